"""One comparison with a source: a row of the validation page, and a case of the tests."""

from dataclasses import dataclass, replace
from enum import StrEnum
from math import ceil, inf
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike


class Evidence(StrEnum):
    REPRODUCTION = "reproduction"
    CALIBRATION = "calibration"
    INDEPENDENT = "independent"


REPRODUCTION, CALIBRATION, INDEPENDENT = Evidence


@dataclass(frozen=True)
class Check:
    case: str
    reported: str
    ours: str
    difference: str
    criterion: str
    met: bool
    evidence: Evidence
    required: bool = True  # the tests fail if it is not met


class Section(NamedTuple):
    title: str
    introduction: str
    checks: list[Check]


def for_information(*checks: Check) -> list[Check]:
    """Rows that the page shows, met or missed, but that no model is required to meet."""
    return [replace(check, required=False) for check in checks]


def not_fitted(*checks: Check) -> list[Check]:
    """Rows that one model was fitted to, for another that was not."""
    return [replace(check, evidence=INDEPENDENT, required=False) for check in checks]


def near(
    case: str,
    reported: ArrayLike,
    ours: ArrayLike,
    tolerance: float,
    evidence: Evidence,
    form: str = ".2f",
) -> Check:
    """Our figures beside printed ones. `tolerance` is a share of the printed figure."""
    errors = np.atleast_1d(np.divide(ours, reported) - 1)
    difference = _span(errors, "+.1%" if tolerance < 0.05 else "+.0%")
    met = bool(np.all(np.abs(errors) <= tolerance))
    printed = ", ".join(f"{value:g}" for value in np.ravel(reported))
    criterion = f"±{100 * tolerance:g}%"
    return Check(case, printed, _listed(ours, form), difference, criterion, met, evidence)


def between(
    case: str,
    reported: str,
    ours: ArrayLike,
    evidence: Evidence,
    *,
    low: float = -inf,
    high: float = inf,
    form: str = ".2f",
) -> Check:
    """Our figures against a statement in words, which we read as a range."""
    values = np.ravel(ours)
    met = bool(np.all((low <= values) & (values <= high)))
    outside = np.max(np.maximum(low - values, values - high))
    if low == -inf or high == inf:
        criterion = f"≤ {high:g}" if low == -inf else f"≥ {low:g}"
    else:
        criterion = f"{low:g} to {high:g}"
    difference = "in range" if met else f"{outside:{form}} outside"
    return Check(case, reported, _listed(values, form), difference, criterion, met, evidence)


def agrees(
    case: str, tool: str, theirs: ArrayLike, ours: ArrayLike, tolerance: float, evidence: Evidence
) -> Check:
    """Many points against another program.

    The largest difference is rounded up to a whole per cent, with room to spare, so that the page
    does not change with that program's version.
    """
    errors = np.abs(np.divide(ours, theirs) - 1)
    worst = float(np.max(errors))
    difference = f"under {ceil(100 * worst + 0.25)}%"
    count = f"{errors.size} points"
    return Check(
        case, tool, count, difference, f"±{100 * tolerance:g}%", worst <= tolerance, evidence
    )


def _listed(values: ArrayLike, form: str) -> str:
    return ", ".join(_number(value, form) for value in np.ravel(values))


def _span(values: np.ndarray, form: str) -> str:
    return " to ".join(dict.fromkeys(_number(end, form) for end in (values.min(), values.max())))


def _number(value: float, form: str) -> str:
    """Without the sign of a zero, which rounding noise decides."""
    text = format(value, form)
    return text if text.strip("+-0.%") else text.lstrip("+-")
