"""How good a fit is: its error on points that it has not seen, and the band that follows."""

import numpy as np
from scipy import stats

from .problem import SEED, Solution

_LEAVE_ONE_OUT_UP_TO = 30
_BAND_LIMITS = (0.01, 1.0)  # above 1, the lower edge would turn the loss into a gain


def fold_count(points: int) -> int:
    return points if points <= _LEAVE_ONE_OUT_UP_TO else 10 if points <= 500 else 5


def cross_validate(solution: Solution) -> np.ndarray:
    """Each point's residual in a fit that was made without it."""
    count = len(solution.residuals)
    folds = np.random.default_rng(SEED).permutation(count) % fold_count(count)
    residuals = np.empty(count)
    for fold in range(fold_count(count)):
        unseen = folds == fold
        residuals[unseen] = solution.retrain(~unseen)[unseen]
    return residuals


def band(unseen_residuals: np.ndarray) -> float:
    """Half the width, as a share of the fitted value, that holds about 95% of new points."""
    deviations = np.abs(np.expm1(-unseen_residuals))
    count = len(deviations)
    if count >= 100:
        width = np.quantile(deviations, 0.95)
    else:  # too few to show their own tail
        width = stats.t.ppf(0.975, count - 1) * np.sqrt(np.mean(deviations**2))
    return float(np.clip(width, *_BAND_LIMITS))
