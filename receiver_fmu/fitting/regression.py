"""Least squares on ln h for the forms with named coefficients."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy import stats
from scipy.optimize import OptimizeResult, least_squares

from ..errors import InputError
from ..receivers.fitted.laws import BOUNDS, family
from ..receivers.fitted.record import Fit
from .problem import Problem, Solution

_FRESH_START_UP_TO = 200  # points. With more, no single one decides a coefficient
_LEAST_SCATTER = 0.005  # even exact data do not determine what moves h by less than this


def _is_positive(name: str) -> bool:
    """These are fitted by their logarithms."""
    return family(name).endswith(("_factor", "_coefficient")) or name == "mixing_exponent"


def _encode(name: str, value: float) -> float:
    return float(np.log(value)) if _is_positive(name) else value


def _decode(name: str, value: float) -> float:
    low, high = BOUNDS[family(name)]
    plain = np.exp(np.clip(value, -100, 100)) if _is_positive(name) else value
    return float(np.clip(plain, low, high))


@dataclass(frozen=True)
class Regression:
    """Fits the `free` coefficients, and holds the others at their values in `start`.

    `followers` maps a coefficient to a free one whose value it takes.
    """

    problem: Problem
    start: Fit
    free: Sequence[str]
    followers: Mapping[str, str] | None = None

    def solve(self) -> "Estimate":
        count, needed = len(self.problem.points), len(self.free) + 1
        if count < needed:
            raise InputError(
                f"{count} points cannot determine {', '.join(self.free)} and their errors: "
                f"the form {self.start.form!r} needs at least {needed} here; 'scale' needs 3"
            )
        result = self._minimise(self.problem.everywhere, self.start)
        return Estimate(self, self._fit_at(result.x), result.fun, result.jac)

    def residuals_after_training(self, rows: np.ndarray, optimum: Fit) -> np.ndarray:
        # Starting from the optimum would let a point that is left out keep its influence.
        start = self.start if len(rows) <= _FRESH_START_UP_TO else optimum
        return self.problem.residuals(self._fit_at(self._minimise(rows, start).x))

    def _fit_at(self, x: np.ndarray) -> Fit:
        values = dict(self.start.coefficients)
        values |= {name: _decode(name, each) for name, each in zip(self.free, x, strict=True)}
        values |= {name: values[leader] for name, leader in (self.followers or {}).items()}
        return replace(self.start, coefficients=values)

    def _minimise(self, rows: np.ndarray, start: Fit) -> OptimizeResult:
        low, high = np.array([[_encode(n, end) for end in BOUNDS[family(n)]] for n in self.free]).T
        first = np.clip([_encode(n, start.coefficients[n]) for n in self.free], low, high)
        return least_squares(
            lambda x: self.problem.residuals(self._fit_at(x))[rows],
            first,
            bounds=(low, high),
            ftol=1e-7,
            max_nfev=150,
        )


@dataclass(frozen=True)
class Estimate:
    regression: Regression
    fit: Fit
    residuals: np.ndarray
    jacobian: np.ndarray

    @property
    def freedom(self) -> int:
        return self.jacobian.shape[0] - self.jacobian.shape[1]

    @property
    def scatter(self) -> float:
        return float(np.sqrt(self.residuals @ self.residuals / self.freedom))

    def errors_in_order(self) -> dict[str, float]:
        """Each coefficient's standard error if those after it were known."""
        sizes = np.abs(np.diag(np.linalg.qr(self.jacobian, mode="r"))) + 1e-12
        errors = max(self.scatter, _LEAST_SCATTER) / sizes
        return dict(zip(self.regression.free, errors.tolist(), strict=True))

    def solution(self, notes: list[str]) -> Solution:
        _, sizes, axes = np.linalg.svd(self.jacobian, full_matrices=False)
        errors = self.scatter * np.linalg.norm(axes.T / (sizes + 1e-12), axis=1)
        intervals, notes = {}, list(notes)
        half_widths = stats.t.ppf(0.975, self.freedom) * errors
        for name, half_width in zip(self.regression.free, half_widths, strict=True):
            value = self.fit.coefficients[name]
            centre = _encode(name, value)
            intervals[name] = _decode(name, centre - half_width), _decode(name, centre + half_width)
            if any(abs(centre - _encode(name, end)) < 1e-3 for end in BOUNDS[family(name)]):
                notes.append(
                    f"{name} is at its limit of {value:.3g}: the form may not suit the data."
                )
        intervals |= {n: intervals[lead] for n, lead in (self.regression.followers or {}).items()}

        def retrain(rows: np.ndarray) -> np.ndarray:
            return self.regression.residuals_after_training(rows, self.fit)

        return Solution(self.fit, self.residuals, self.jacobian, intervals, retrain, notes)
