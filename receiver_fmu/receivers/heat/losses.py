"""The loss model: convection, radiation and conduction at a given wall temperature."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Generic, NamedTuple

from ...physics.ops import Value, clip, maximum, minimum, sin, sqrt
from ...physics.radiation import STEFAN_BOLTZMANN, effective_absorptance, fourth_power
from ..arrays import Numbers, Outputs
from ..schema.conditions import Conditions
from ..schema.correlation import Convection, Correlation
from ..schema.kind import Kind
from ..schema.variables import VARIABLES, lists_variables


@lists_variables
@dataclass(frozen=True, repr=False)
class Losses(Outputs, Generic[Numbers]):
    """The result of `Receiver.losses`. A loss is positive when heat leaves the receiver.

    The members are numbers, arrays or Series, as the inputs were:

    {variables: Q_loss Q_conv Q_rad Q_cond Q_conv_calm Q_conv_low Q_conv_high h_conv validity}

    `Validity` has names for the bits of `validity`.
    """

    Q_loss: Numbers
    Q_conv: Numbers
    Q_rad: Numbers
    Q_cond: Numbers
    Q_conv_calm: Numbers
    Q_conv_low: Numbers
    Q_conv_high: Numbers
    h_conv: Numbers
    validity: Numbers

    def __repr__(self) -> str:
        return self._summary(Q_loss="W", Q_conv="W", validity="")


class Sun(NamedTuple):
    """Where the sun in the aperture goes."""

    absorbed: Value  # by the hot surface
    reradiated: Value  # absorbed by passive walls, and lost from them as heat
    reflected: Value


class Surface:
    """A receiver's hot surface in its weather. `values` has the parameters and weather inputs."""

    def __init__(self, kind: Kind, correlation: Correlation, values: Mapping[str, Value]) -> None:
        self.correlation, self.values = correlation, values
        self.geometry: Any = kind.geometry(*(values[name] for name in kind.geometry_parameters))
        self.hot_area = self.geometry.hot_area
        self.enclosure, self._has_front = kind.enclosure(self.geometry), kind.has_front
        area = self.enclosure.radiating_area
        self._emissivity = effective_absorptance(values["emissivity"], area / self.hot_area)
        self.radiation_factor = self._emissivity * STEFAN_BOLTZMANN * area

    @cached_property
    def T_surroundings(self) -> Value:
        """For radiation: the sky as far as the aperture sees it, and the ground at `T_amb`."""
        v = self.values
        sky_view = 0.5 - 0.5 * self._has_front * sin(v["tilt"])
        return v["T_amb"] * sqrt(sqrt(1 - sky_view * (1 - v["sky_emissivity"])))

    def sun(self, power: Value) -> Sun:
        _, escaping, to_passive, outward = self.enclosure
        direct = effective_absorptance(self.values["absorptance"], escaping + to_passive)
        on_passive = (1 - direct) * to_passive / (escaping + to_passive)
        regained = on_passive * (1 - outward) * self._emissivity
        absorbed, reradiated = power * (direct + regained), power * (on_passive - regained)
        return Sun(absorbed, reradiated, power - absorbed - reradiated)

    def conditions(self, T_wall: Value) -> Conditions:
        bounds = VARIABLES["T_wall"]
        wall = clip(T_wall, bounds.minimum, bounds.maximum)  # a solver's trial may lie beyond
        return Conditions.of(wall, self.values)

    def convection(self, T_wall: Value) -> Convection:
        """The correlation's own, before `convection_factor`."""
        return self.correlation.convection(self.geometry, self.conditions(T_wall))

    def losses(self, T_wall: Value, *, reradiated: Value = 0.0, bare: bool = False) -> Losses:
        """`bare` saves a solver's iterations the band and the validity."""
        v, conditions = self.values, self.conditions(T_wall)
        h, h_calm = self.correlation.convection(self.geometry, conditions)
        h = h * v["convection_factor"]
        drive = self.hot_area * (T_wall - v["T_amb"])
        convection, conduction = h * drive, v["U_insulation"] * drive
        emission = fourth_power(T_wall) - fourth_power(self.T_surroundings)
        radiation = self.radiation_factor * emission + reradiated
        low = high = convection
        if not bare:
            edges = [convection * edge for edge in self.correlation.band(self.geometry, conditions)]
            low, high = minimum(*edges), maximum(*edges)  # they swap on a cold wall
        return Losses(
            Q_loss=convection + radiation + conduction,
            Q_conv=convection,
            Q_rad=radiation,
            Q_cond=conduction,
            Q_conv_calm=h_calm * v["convection_factor"] * drive,
            Q_conv_low=low,
            Q_conv_high=high,
            h_conv=h,
            validity=0.0 if bare else self.correlation.validity(self.geometry, conditions),
        )
