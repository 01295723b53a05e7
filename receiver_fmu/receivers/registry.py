"""What a kind of receiver and a correlation consist of. `kinds.py` lists them all."""

from collections.abc import Callable
from dataclasses import dataclass, fields
from math import degrees
from typing import Any, NamedTuple

from ..physics.ops import Value, where
from .conditions import Conditions
from .variables import VARIABLES, Validity


class Convection(NamedTuple):
    """Heat transfer coefficients on the hot area, W/(m2 K): in this wind, and without it."""

    h: Value
    h_calm: Value


class _Quantity(NamedTuple):
    bit: Validity
    label: str
    unit: str
    measure: Callable[[Any, Conditions], Value]


_QUANTITIES = {
    "T_wall": _Quantity(Validity.TEMPERATURE, "wall", "K", lambda _, c: c.T_wall),
    "T_amb": _Quantity(Validity.TEMPERATURE, "air", "K", lambda _, c: c.T_amb),
    "wind_speed": _Quantity(Validity.WIND, "wind", "m/s", lambda _, c: c.wind_speed),
    "wind_incidence": _Quantity(
        Validity.WIND, "wind off head-on", "rad", lambda _, c: c.wind_incidence
    ),
    "wind_to_buoyancy": _Quantity(
        Validity.WIND, "Re²/Gr", "1", lambda g, c: c.wind_to_buoyancy(g.cavity_diameter)
    ),
    "tilt": _Quantity(Validity.TILT, "tilt", "rad", lambda _, c: c.tilt),
    "depth_ratio": _Quantity(
        Validity.SHAPE, "L/D", "1", lambda g, _: g.cavity_length / g.cavity_diameter
    ),
    "opening_ratio": _Quantity(
        Validity.SHAPE, "d/D", "1", lambda g, _: g.aperture_diameter / g.cavity_diameter
    ),
    "area_ratio": _Quantity(
        Validity.SHAPE, "aperture/hot area", "1", lambda g, _: g.aperture_area / g.hot_area
    ),
}


@dataclass(frozen=True)
class Limit:
    """The range, in SI, of a name in `_QUANTITIES` or of a geometry parameter."""

    quantity: str
    low: float
    high: float
    assumed: bool = False  # ours, because the source that we read gives none

    @property
    def _definition(self) -> _Quantity:
        name = self.quantity
        if name in _QUANTITIES:
            return _QUANTITIES[name]
        return _Quantity(Validity.SHAPE, name, VARIABLES[name].unit, lambda g, _: getattr(g, name))

    @property
    def bit(self) -> Validity:
        return self._definition.bit

    def exceeded(self, geometry: Any, conditions: Conditions) -> Value:
        """1.0 outside the range, else 0.0. A value rounded to four digits is still inside."""
        value = self._definition.measure(geometry, conditions)
        slack = 5e-4 * max(abs(self.low), abs(self.high)) + 1e-9
        return where(value < self.low - slack, 1.0, where(value > self.high + slack, 1.0, 0.0))

    def __str__(self) -> str:
        _, label, unit, _ = self._definition
        ends = [degrees(end) if unit == "rad" else end for end in (self.low, self.high)]
        span = " to ".join(dict.fromkeys(f"{end:.4g}" for end in ends))
        suffix = {"rad": "°", "1": ""}.get(unit, f" {unit}")
        return f"{label} {span}{suffix}" + (" (assumed)" if self.assumed else "")


@dataclass(frozen=True)
class Correlation:
    name: str
    convection: Callable[[Any, Conditions], Convection]  # of the kind's geometry
    summary: str
    source: str
    limits: tuple[Limit, ...]
    uncertainty: float  # half the band's width, as a share of Q_conv
    uncertainty_basis: str = "assumed"
    inconsistent: bool = False  # the printed form disagrees with its own source
    models_wind: bool = True

    def validity(self, geometry: Any, conditions: Conditions) -> Value:
        """The sum of the bits of every range that is exceeded, as a float."""
        counts: dict[Validity, Value] = {}
        for limit in self.limits:
            counts[limit.bit] = counts.get(limit.bit, 0.0) + limit.exceeded(geometry, conditions)
        always = float(Validity.INCONSISTENT_SOURCE) if self.inconsistent else 0.0
        return sum((where(count > 0, float(bit), 0.0) for bit, count in counts.items()), always)


@dataclass(frozen=True)
class Kind:
    """A kind of receiver.

    `geometry` is a dataclass of the geometry parameters, with `hot_area` and `aperture_area`.
    A correlation's place in `correlations`, from 1, is its number in FMUs and never changes. Hosts
    map enumerations by position, so the numbers have no gaps. A fitted correlation takes the next.
    """

    name: str
    title: str
    geometry: type
    correlations: tuple[Correlation, ...]  # the default first
    tracks_sun: bool = False

    @property
    def geometry_parameters(self) -> tuple[str, ...]:
        return tuple(field.name for field in fields(self.geometry))
