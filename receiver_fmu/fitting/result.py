"""What a fit found."""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..receivers.fitted.record import Fit
from ..receivers.receiver import Receiver
from .data import Points


class Coefficient(NamedTuple):
    """With its 95% confidence interval, or None for both ends if it was fixed and not fitted."""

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
    """The result of `fit_receiver`.

    - `receiver`: the `Receiver` with the correlation "fitted" in use. `save_receiver` stores it.
    - `fit`: the record behind the `[fit]` table in docs/fit.md. Its `uncertainty` is the half-width
      of the uncertainty band, as a fraction.
    - `coefficients`: by name, each with its `value` and the `low` and `high` ends of its 95%
      confidence interval. The ends are None if the data could not determine it, so that it was
      fixed.
    - `equations`: the fitted equations, as lines of text.
    - `points`: the data as they were used, with their `inputs` in SI, their `h` in W/(m² K), and
      their `ids`, which are lines of the file or positions in the arrays.
    - `predictions` (W/(m² K)): an array of h at the points, under each of the keys "fitted",
      "cross_validated" and "unfitted". The last is the correlation that the fit started from.
    - `errors`: under the same keys, the `rms` and the `worst` relative error of h.
    - `folds`: the number of folds in the cross-validation.
    - `outliers`: the points that lie off the trend of the others. Each has its id as `point`, its
      relative `deviation`, and its `values` as text. They are still part of the fit.
    - `notes`: a text for each thing that was assumed, or that could not be determined.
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
        """The result as plain dictionaries and lists, as `fit --json` prints it."""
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
