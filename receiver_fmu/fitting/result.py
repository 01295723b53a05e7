"""What a fit found."""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..receivers.fitted.record import Fit
from ..receivers.receiver import Receiver
from .data import Points


class Coefficient(NamedTuple):
    """With its 95% confidence interval, or None for both ends if it was held and not fitted."""

    value: float
    low: float | None
    high: float | None


class Errors(NamedTuple):
    """Of predicted over measured h, less 1."""

    rms: float
    worst: float


class Outlier(NamedTuple):
    point: int  # the line in the file, or the index in the arrays
    deviation: float  # measured over what the other points lead one to expect, less 1
    values: str


@dataclass(frozen=True, repr=False)
class FitResult:
    """`predictions` (h at each point) and `errors` have the keys `fitted`, `cross_validated` and
    `unfitted`. The outliers are part of the fit.
    """

    receiver: Receiver
    coefficients: dict[str, Coefficient]
    equations: list[str]
    points: Points
    predictions: dict[str, np.ndarray]
    folds: int
    outliers: list[Outlier]
    notes: list[str]

    def __repr__(self) -> str:
        error = self.errors["cross_validated"].rms
        return f"<FitResult {self.fit.form}, {len(self.points)} points, error {error:.1%}>"

    @property
    def fit(self) -> Fit:
        assert self.receiver.fit is not None
        return self.receiver.fit

    @property
    def errors(self) -> dict[str, Errors]:
        misses = {name: np.abs(h / self.points.h - 1) for name, h in self.predictions.items()}
        return {
            name: Errors(float(np.sqrt(np.mean(each**2))), float(each.max()))
            for name, each in misses.items()
        }

    def summary(self) -> dict[str, Any]:
        """What `fit --json` prints."""
        return {
            "form": self.fit.form,
            "base": self.fit.base,
            "points": len(self.points),
            "equations": self.equations,
            "coefficients": {name: each._asdict() for name, each in self.coefficients.items()},
            "errors": {name: each._asdict() for name, each in self.errors.items()},
            "folds": self.folds,
            "uncertainty": self.fit.uncertainty,
            "outliers": [each._asdict() for each in self.outliers],
            "excluded": list(self.points.excluded),
            "notes": self.notes,
            "readings": [self.points.reading.summary()] if self.points.reading else [],
        }
