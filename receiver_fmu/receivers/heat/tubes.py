"""The tubes: side by side over the absorber area, smooth, and heated on their front half."""

from collections.abc import Mapping
from math import pi
from typing import NamedTuple

from ...physics.fluids import fluid_by_number
from ...physics.ops import Value, blend, exp, log, maximum, smooth_step
from ..schema.variables import FLUXES

# The Reynolds numbers between which the Modelica Standard Library's pipe turns turbulent.
_LAMINAR, _TURBULENT = 2000.0, 4000.0


class Resistances(NamedTuple):
    """To the fluid, in K for each watt that the whole receiver would take at the local flux."""

    wall: Value  # from the mean of the tube's front half
    crown: Value  # from the line that faces the sun
    film: Value  # from the inner surface behind the crown


class Tubes:
    """A flow is the whole receiver's."""

    def __init__(self, values: Mapping[str, Value], hot_area: Value) -> None:
        self.fluid = fluid_by_number(values["fluid"], values["p_fluid"])
        self._area, self._U = hot_area, values["U_tube"]
        self._bore, self._thickness = values["bore_diameter"], values["tube_thickness"]
        self._count, self._outer = values["parallel_tubes"], self._bore + 2 * self._thickness
        self.flow_area = self._count * pi / 4 * self._bore * self._bore

    def film_coefficient(self, T_fluid: Value, m_flow: Value) -> Value:
        return self.fluid.film_coefficient(T_fluid, m_flow / self._count, self._bore)

    def wall_resistance(self, film_coefficient: Value) -> Value:
        front = pi / 2 * self._area
        return 1 / (front * self._U) + 1 / front / film_coefficient

    def resistances(self, film_coefficient: Value) -> Resistances:
        """Behind the crown, heat flows straight inwards, onto a smaller surface."""
        widening = self._outer / self._bore
        film = widening / self._area / film_coefficient
        metal = self._outer / (2 * self._thickness) * log(widening) / (self._U * self._area)
        return Resistances(self.wall_resistance(film_coefficient), film + metal, film)

    def pressure_drop(self, T_fluid: Value, m_flow: Value) -> Value:
        """By friction, if the whole path had this temperature."""
        return self.friction(self.fluid.log_viscosity(T_fluid), m_flow) / self.fluid.density(
            T_fluid
        )

    def friction(self, log_viscosity: Value, m_flow: Value) -> Value:
        """The pressure drop times the density.

        The friction factor is 64/Re, or Haaland's (1983) as read in the `fluids` library.
        """
        mass_flux = m_flow / self.flow_area
        log_reynolds = log(mass_flux * self._bore + 1e-12) - log_viscosity
        turbulence = smooth_step(log_reynolds, log(_LAMINAR), log(_TURBULENT))
        root = maximum(log_reynolds, log(_LAMINAR)) - log(6.9)
        # Each is the friction factor times the mass flux, which stays finite at rest.
        laminar = 64 / self._bore * exp(log_viscosity)
        turbulent = (log(10.0) / 1.8) ** 2 * mass_flux / (root * root)
        length = self._area / (self._count * self._outer)
        return length / (2 * self._bore) * mass_flux * blend(turbulence, laminar, turbulent)


def relative_fluxes(values: Mapping[str, Value]) -> list[Value]:
    """Each sixth's flux over the mean. In an FMU all may be zero, which counts as even."""
    fluxes = [values[name] + 1e-30 for name in FLUXES]
    mean = sum(fluxes) / len(fluxes)
    return [flux / mean for flux in fluxes]
