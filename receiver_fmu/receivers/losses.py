"""The loss model: convection, radiation and conduction at a given wall temperature."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ..physics.ops import Value, absolute, clip
from ..physics.radiation import STEFAN_BOLTZMANN, effective_absorptance, fourth_power
from .conditions import Conditions
from .registry import Correlation, Kind
from .variables import VARIABLES


@dataclass(frozen=True)
class Losses:
    """In W, positive when heat leaves; `h_conv` in W/(m2 K). See `Validity` for `validity`."""

    Q_loss: Value
    Q_conv: Value
    Q_rad: Value
    Q_cond: Value
    Q_conv_calm: Value
    Q_conv_low: Value
    Q_conv_high: Value
    h_conv: Value
    validity: Value


class Surface:
    """A receiver's hot surface in its weather. `values` has the parameters and weather inputs."""

    def __init__(self, kind: Kind, correlation: Correlation, values: Mapping[str, Value]) -> None:
        self.correlation, self.values = correlation, values
        self.geometry: Any = kind.geometry(*(values[name] for name in kind.geometry_parameters))
        self.hot_area = self.geometry.hot_area
        self._opening = self.geometry.aperture_area / self.hot_area
        emissivity = effective_absorptance(values["emissivity"], self._opening)
        self.radiation_factor = emissivity * STEFAN_BOLTZMANN * self.geometry.aperture_area

    def absorbed(self, solar_power: Value) -> Value:
        return solar_power * effective_absorptance(self.values["absorptance"], self._opening)

    def conditions(self, T_wall: Value) -> Conditions:
        bounds = VARIABLES["T_wall"]
        wall = clip(T_wall, bounds.minimum, bounds.maximum)  # a solver's trial may lie beyond
        return Conditions.of(wall, self.values)

    def losses(self, T_wall: Value, with_validity: bool = True) -> Losses:
        v, conditions = self.values, self.conditions(T_wall)
        h, h_calm = self.correlation.convection(self.geometry, conditions)
        h = h * v["convection_factor"]
        drive = self.hot_area * (T_wall - v["T_amb"])
        convection, conduction = h * drive, v["U_insulation"] * drive
        radiation = self.radiation_factor * (fourth_power(T_wall) - fourth_power(v["T_amb"]))
        band = self.correlation.uncertainty * absolute(convection)
        return Losses(
            Q_loss=convection + radiation + conduction,
            Q_conv=convection,
            Q_rad=radiation,
            Q_cond=conduction,
            Q_conv_calm=h_calm * v["convection_factor"] * drive,
            Q_conv_low=convection - band,
            Q_conv_high=convection + band,
            h_conv=h,
            validity=self.correlation.validity(self.geometry, conditions) if with_validity else 0.0,
        )
