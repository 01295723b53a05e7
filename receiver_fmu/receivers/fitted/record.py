"""What is stored of a fit, and the pieces that all fitted formulas share."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from math import cos
from typing import NamedTuple

from ...physics.ops import Value, clip, sqrt
from ..schema.kind import Lengths

TINY = 1e-6  # W/(m2 K): keeps powers and ratios finite where a correlation gives zero
UNKNOWN_LENGTHS = Lengths(0.0, 0.0, 0.0)  # in a fit of format 1, until it is migrated


class Membership(NamedTuple):
    """Gaussians on one input of the neuro-fuzzy model, whose range in the data is -1 to 1."""

    centres: tuple[float, ...]
    widths: tuple[float, ...]


@dataclass(frozen=True)
class Fit:
    """The `[fit]` table of a receiver file, in SI. docs/fit.md describes each key."""

    form: str
    base: str
    base_factor: float
    geometry: Mapping[str, float]
    ranges: Mapping[str, tuple[float, float]]
    source: str
    points: int
    uncertainty: float = 0.0
    coefficients: Mapping[str, float] = field(default_factory=dict)
    sectors: tuple[float, ...] = ()
    forced_alone_from: float = 0.0  # 0: natural convection is mixed in at every wind speed
    memberships: Mapping[str, Membership] = field(default_factory=dict)
    lengths: Lengths = UNKNOWN_LENGTHS

    @property
    def cos_wind_range(self) -> tuple[float, float]:
        nearest, farthest = self.ranges["wind_angle"]
        return cos(farthest), cos(nearest)


def hold(x: Value, low: float, high: float, margin: float) -> Value:
    """`x` from `low` to `high`. Beyond, it levels off smoothly within `margin`.

    >>> hold(0.5, 0.0, 1.0, 0.1), round(hold(50.0, 0.0, 1.0, 0.1), 3)
    (0.5, 1.1)
    """
    inside = clip(x, low, high)
    beyond = x - inside
    return inside + beyond / sqrt(1 + (beyond / margin) ** 2)
