"""The points that lie off the trend of the others."""

from itertools import combinations_with_replacement

import numpy as np
from scipy import linalg, stats

from .problem import Problem, Solution

_FALSE_ALARM = 0.05  # the chance of naming any point at all in data with normal scatter
_LEAST_DEVIATION = 0.03  # however exact the other points are
_SPARE_POINTS = 8  # that the trend must leave over to show the scatter


def find_outliers(problem: Problem, solution: Solution) -> dict[int, float]:
    """Rows that stand out, each with measured over expected, less 1.

    The worst point is set aside again and again, so that two outliers cannot hide each other.
    All that went up to the last significant one are suspects, and each is then tested against the
    trend of the rest.
    """
    basis = _trend_basis(problem, solution)
    count, size = basis.shape
    residuals = solution.residuals - basis @ (solution.residuals @ basis)
    kept, suspects = np.ones(count, dtype=bool), 0
    order: list[int] = []
    for _ in range(min(max(count // 5, 1), 20, count - size - 2)):
        _, excess = _test(basis, residuals, kept)
        order.append(int(np.argmax(np.where(kept, excess, -1.0))))
        suspects = len(order) if excess[order[-1]] > 1 else suspects
        kept[order[-1]] = False
    kept = ~np.isin(np.arange(count), order[:suspects])
    for _ in range(3):  # a long table may have more than were set aside
        misses, excess = _test(basis, residuals, kept)
        kept = (excess <= 1) | (np.abs(misses) < _LEAST_DEVIATION)
    return {int(row): float(np.expm1(-misses[row])) for row in np.flatnonzero(~kept)}


def _trend_basis(problem: Problem, solution: Solution) -> np.ndarray:
    """The fit's own freedom, made linear, and a polynomial in the inputs if there is room.

    Without the polynomial, a form that misses a smooth trend would hide outliers in its own error.
    """
    c, inputs = problem.conditions, []
    for name, values in {
        "T_wall": np.log(c.temperature_ratio),
        "wind_speed": np.log1p(c.wind_speed),
        "tilt": c.tilt,
        "wind_angle": c.cos_wind * problem.windy,
    }.items():
        if problem.varies(name, problem.everywhere) and values.std() > 0:
            inputs.append((values - values.mean()) / values.std())
    columns = list(solution.design.T)
    linear = [np.ones(len(problem.points)), *inputs]
    for extra in (linear, [a * b for a, b in combinations_with_replacement(inputs, 2)]):
        if len(columns) + len(extra) + _SPARE_POINTS > len(problem.points):
            break
        columns += extra
    return linalg.orth(np.column_stack(columns), rcond=1e-6)


def _test(basis: np.ndarray, residuals: np.ndarray, kept: np.ndarray) -> tuple[np.ndarray, ...]:
    """Each point's residual from the trend of the other kept points, and its t over critical t."""
    spread = basis @ np.linalg.pinv(basis[kept].T @ basis[kept], rcond=1e-9, hermitian=True)
    leverage = np.einsum("ij,ij->i", spread, basis)
    residuals = residuals - spread @ (residuals[kept] @ basis[kept])
    variance_share = np.where(kept, np.maximum(1 - leverage, 1e-6), 1 + leverage)
    own_square = residuals**2 / variance_share
    squares = np.maximum(residuals[kept] @ residuals[kept] - kept * own_square, 1e-12)
    freedom = kept.sum() - basis.shape[1] - np.array([0, 1])  # for a point set aside, and one kept
    if freedom[1] < 1:
        return residuals, np.zeros(len(kept))
    critical = stats.t.isf(_FALSE_ALARM / 2 / len(kept), freedom) / np.sqrt(freedom)
    excess = np.sqrt(own_square / squares) / critical[kept.astype(int)]
    return np.where(kept, residuals / variance_share, residuals), excess
