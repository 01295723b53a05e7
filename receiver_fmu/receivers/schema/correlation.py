"""What a correlation consists of: its formula, its ranges and its band."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from ...physics.ops import Value, sqrt, where
from .conditions import Conditions
from .limit import Limit
from .variables import Validity

# Assumed: beyond its ranges a band's edges move apart by the factor 1 + 0.7 times the distance,
# which sets in over a distance of 0.1.
_WIDENING, _ONSET = 0.7, 0.1


class Convection(NamedTuple):
    """Heat transfer coefficients on the absorber area, W/(m2 K): in this wind, and without it."""

    h: Value
    h_calm: Value


class Band(NamedTuple):
    """The edges of the uncertainty band, as multiples of Q_conv."""

    low: Value
    high: Value


@dataclass(frozen=True, repr=False)
class Correlation:
    name: str
    convection: Callable[[Any, Conditions], Convection]  # of the kind's geometry
    summary: str
    source: str
    limits: tuple[Limit, ...]
    uncertainty: float  # half the band's width inside the ranges, as a share of Q_conv
    uncertainty_basis: str = "assumed"
    inconsistent: bool = False  # the printed form disagrees with its own source
    models_wind: bool = True
    number: int = 0  # in FMUs and Modelica; it never changes
    uncertainty_above: float | None = None  # where the band reaches further up than down
    # Takes the place of `uncertainty`, which is then its least value, where that is not one number.
    local_band: Callable[[Any, Conditions], Band] | None = None
    superseded: bool = False  # ours, and kept only for those who rely on its values

    def __repr__(self) -> str:
        return f"<Correlation {self.number} {self.name}>"

    @property
    def least_band(self) -> Band:
        return Band(1 - self.uncertainty, 1 + (self.uncertainty_above or self.uncertainty))

    @property
    def band_text(self) -> str:
        """Inside the ranges, with what it rests on."""
        span = f"±{self.uncertainty:.0%}"
        if self.uncertainty_above:
            span = f"-{self.uncertainty:.0%} to +{self.uncertainty_above:.0%}"
        return f"{'at least ' * bool(self.local_band)}{span} ({self.uncertainty_basis})"

    def numbered(self, number: int) -> "Correlation":
        """The entry of a correlation that several kinds share."""
        return replace(self, number=number)

    def band(self, geometry: Any, conditions: Conditions) -> Band:
        """It widens by a factor, so that its lower edge never reaches zero."""
        low, high = self.local_band(geometry, conditions) if self.local_band else self.least_band
        distances = (limit.distance(geometry, conditions) for limit in self.limits)
        beyond = sqrt(sum((each * each for each in distances), _ONSET**2)) - _ONSET
        factor = 1 + _WIDENING * beyond
        return Band(low / factor, high * factor)

    def validity(self, geometry: Any, conditions: Conditions) -> Value:
        """The sum of the bits of every range that is exceeded, as a float."""
        counts: dict[Validity, Value] = {}
        for limit in self.limits:
            counts[limit.bit] = counts.get(limit.bit, 0.0) + limit.exceeded(geometry, conditions)
        always = float(Validity.INCONSISTENT_SOURCE) if self.inconsistent else 0.0
        return sum((where(count > 0, float(bit), 0.0) for bit, count in counts.items()), always)
