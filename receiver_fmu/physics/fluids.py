"""Heat transfer fluids: polynomials fitted to CoolProp by scripts/fit_properties.py."""

from dataclasses import dataclass, fields
from math import pi

from .ops import Value, choose, clip, exp, polynomial

# Nu = a + b Re^0.8 Pr^n in a tube. Ordinary liquids: the laminar 48/11 plus Dittus and Boelter's
# form, both read in the `ht` library (adding them is ours). Liquid metal: Lyon and Martinelli's
# form, read in ORNL's TRANSFORM library.
_ORDINARY = (48 / 11, 0.023, 0.4)
_LIQUID_METAL = (7.0, 0.025, 0.8)


@dataclass(frozen=True)
class Fluid:
    """A liquid. Beyond `fitted_range` its properties are held, so it never freezes or boils."""

    usable_range: tuple[Value, ...]
    fitted_range: tuple[Value, ...]
    tube_nusselt: tuple[Value, ...]
    density_fit: tuple[Value, ...]
    heat_capacity_fit: tuple[Value, ...]
    conductivity_fit: tuple[Value, ...]
    log_viscosity_fit: tuple[Value, ...]

    def _held(self, temperature: Value) -> Value:
        return clip(temperature, *self.fitted_range) * 1e-3

    def density(self, temperature: Value) -> Value:
        return polynomial(self._held(temperature), self.density_fit)

    def heat_capacity(self, temperature: Value) -> Value:
        return polynomial(self._held(temperature), self.heat_capacity_fit)

    def conductivity(self, temperature: Value) -> Value:
        return polynomial(self._held(temperature), self.conductivity_fit)

    def viscosity(self, temperature: Value) -> Value:
        return exp(polynomial(1 / self._held(temperature), self.log_viscosity_fit))

    def enthalpy(self, temperature: Value) -> Value:
        """The integral of the heat capacity, J/kg. Only differences have meaning."""
        x = self._held(temperature)
        integral = [1e3 * c / power for power, c in enumerate(self.heat_capacity_fit, 1)]
        beyond = self.heat_capacity(temperature) * (temperature - 1e3 * x)
        return x * polynomial(x, integral) + beyond

    def film_coefficient(self, temperature: Value, m_flow: Value, bore: Value) -> Value:
        """Heat transfer coefficient, W/(m2 K), inside one tube that carries `m_flow`."""
        viscosity, conductivity = self.viscosity(temperature), self.conductivity(temperature)
        reynolds = 4 * m_flow / (pi * bore * viscosity) + 1  # + 1: a finite slope at rest
        prandtl = viscosity * self.heat_capacity(temperature) / conductivity
        laminar, factor, power = self.tube_nusselt
        return (laminar + factor * reynolds**0.8 * prandtl**power) * conductivity / bore


# The order gives each fluid its number in an FMU: add new ones at the end.
FLUIDS = {
    "solar_salt": Fluid(
        usable_range=(511.15, 866.15),  # SAM's limits for nitrate salt
        fitted_range=(573.15, 873.15),
        tube_nusselt=_ORDINARY,
        density_fit=(2263.7234, -636.0, 0.0),
        heat_capacity_fit=(1396.0182, 172.0, 0.0, 0.0),
        conductivity_fit=(0.3911015, 0.19, 0.0, 0.0),
        log_viscosity_fit=(-480.57912, 1598.0253, -2144.29904, 1429.92123, -473.682822, 62.4127594),
    ),
    "sodium": Fluid(
        usable_range=(371.0, 1150.0),  # assumed: melting, and just short of boiling at 1 bar
        fitted_range=(400.0, 1150.0),
        tube_nusselt=_LIQUID_METAL,
        density_fit=(1006.78345, -212.936474, -12.7707787),
        heat_capacity_fit=(1585.57121, -633.452451, 216.666715, 83.33333),
        conductivity_fit=(124.659715, -113.789415, 55.209376, -11.83826),
        log_viscosity_fit=(
            -9.83351362,
            1.47055676,
            -0.307985697,
            0.0571256091,
            -0.00776497896,
            0.000535402729,
        ),
    ),
    "thermal_oil": Fluid(
        usable_range=(285.15, 670.15),  # CoolProp's limits for Therminol VP-1
        fitted_range=(285.15, 670.15),
        tube_nusselt=_ORDINARY,
        density_fit=(1204.44073, -296.928125, -669.131405),
        heat_capacity_fit=(342.533331, 5500.10614, -6027.38396, 4253.06261),
        conductivity_fit=(0.148642658, 0.00975505732, -0.178033411, 0.003523508),
        log_viscosity_fit=(
            -10.620117,
            1.08225887,
            0.081450471,
            0.0120844998,
            -0.00063213059,
            0.000217320645,
        ),
    ),
    "water": Fluid(
        usable_range=(273.15, 523.15),  # liquid at 50 bar
        fitted_range=(274.0, 523.15),
        tube_nusselt=_ORDINARY,
        density_fit=(872.599367, 1164.82928, -2487.62285),
        heat_capacity_fit=(2498.35298, 16436.5126, -54023.4325, 59501.4006),
        conductivity_fit=(-0.924911239, 9.56756503, -17.7557337, 9.77098284),
        log_viscosity_fit=(
            -22.9754728,
            23.7613059,
            -17.2701995,
            6.47959822,
            -1.20034576,
            0.0894275571,
        ),
    ),
}


def fluid_by_number(number: Value) -> Fluid:
    """The fluid with this number, from 1. A symbol gives one that follows the symbol's value."""
    if isinstance(number, float | int):
        return list(FLUIDS.values())[int(number) - 1]
    tables = ([getattr(fluid, field.name) for fluid in FLUIDS.values()] for field in fields(Fluid))
    return Fluid(
        *(tuple(choose(number, column) for column in zip(*table, strict=True)) for table in tables)
    )
