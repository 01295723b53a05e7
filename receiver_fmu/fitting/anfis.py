"""Training the form `anfis`: the rules by ridge regression, the memberships by least squares."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from math import prod

import numpy as np
from scipy import stats
from scipy.optimize import least_squares

from ..errors import InputError
from ..receivers.fitted import anfis as model
from ..receivers.fitted.record import Fit, Membership
from .problem import SEED, Problem, Solution

_RIDGES = np.array([1e-4, 1e-3, 1e-2, 0.1, 1.0])
_SEARCH_POINTS = 800  # a sample this large settles the memberships; the rules use every point
_POINTS_PER_INPUT = 5
_WORTHWHILE = 0.95  # more rules, or moved memberships, must cut the squared error to this share
Memberships = Mapping[str, Membership]


@dataclass(frozen=True)
class _Sample:
    inputs: dict[str, np.ndarray]
    log_base: np.ndarray
    log_gain: np.ndarray

    def take(self, rows: np.ndarray) -> "_Sample":
        inputs = {name: values[rows] for name, values in self.inputs.items()}
        return _Sample(inputs, self.log_base[rows], self.log_gain[rows])

    def levels(self, name: str) -> int:
        """How many clearly different values an input takes."""
        return len(np.unique(self.inputs[name].round(1)))

    def design(self, memberships: Memberships) -> np.ndarray:
        return np.column_stack(model.terms(memberships, self.inputs, self.log_base))


class _Rules:
    """The rules' coefficients, with the ridge that gives the least leave-one-out error."""

    def __init__(self, sample: _Sample, memberships: Memberships) -> None:
        self.memberships, self.design = memberships, sample.design(memberships)
        squares, axes = np.linalg.eigh(self.design.T @ self.design)
        rotated = self.design @ axes
        shrink = 1 / (np.maximum(squares, 0)[:, None] + _RIDGES)
        weights = shrink * (sample.log_gain @ rotated)[:, None]
        misses = rotated @ weights - sample.log_gain[:, None]
        leverages = rotated**2 @ shrink
        scores = np.mean((misses / (1 - leverages)) ** 2, axis=0)
        best = scores.argmin()
        self.score, self.ridge = float(scores[best]), float(_RIDGES[best])
        self.weights = axes @ weights[:, best]
        self.freedom = max(len(misses) - leverages[:, best].sum(), 1.0)
        variance = misses[:, best] @ misses[:, best] / self.freedom
        self.errors = np.sqrt(variance * (axes**2 @ shrink[:, best]))


def fit_anfis(problem: Problem) -> Solution:
    names, notes = [], []
    for name in model.INPUTS:
        if problem.varies(name, problem.windy if name == "wind_angle" else problem.everywhere):
            names.append(name)
        elif name in problem.blank.ranges:
            shown = "wind_direction" if name == "wind_angle" else name
            notes.append(
                f"The effect of {shown} cannot be determined, because it hardly varies: "
                f"away from the data's value, the model fades into {problem.blank.base}."
            )
    if not names:
        raise InputError("no input varies, so the form 'anfis' has nothing to learn: use 'scale'")
    needed = _POINTS_PER_INPUT * (len(names) + 1)
    if len(problem.points) < needed:
        raise InputError(
            f"{len(problem.points)} points cannot determine fuzzy rules in {', '.join(names)}: "
            f"the form 'anfis' needs at least {needed} here; 'scale' needs 3"
        )
    log_base = model.log_base(problem.base.h)
    inputs = model.scaled_inputs(problem.blank, problem.conditions, tuple(names))
    sample = _Sample(inputs, log_base, problem.log_h - log_base)

    def train(rows: np.ndarray) -> tuple[Fit, _Rules]:
        seen = sample.take(rows)
        few = np.random.default_rng(SEED).permutation(len(seen.log_gain))[:_SEARCH_POINTS]
        rules = _Rules(seen, _tuned(seen.take(few), _grown(seen.take(few))).memberships)
        coefficients = model.coefficient_names(rules.memberships)
        gains = float(seen.log_gain.min()), float(seen.log_gain.max())
        return replace(
            problem.blank,
            ranges=dict(problem.blank.ranges) | {"log_gain": gains},
            memberships=rules.memberships,
            coefficients=dict(zip(coefficients, rules.weights.tolist(), strict=True)),
        ), rules

    fit, rules = train(problem.everywhere)
    for name, (centres, _) in fit.memberships.items():
        if len(centres) > 1 and sample.levels(name) <= 2 * len(centres):
            notes.append(
                f"{name} takes only {sample.levels(name)} values, which the rules match freely. "
                "Between them the error may be far above the cross-validated one and the "
                "uncertainty band."
            )
    half_widths = stats.t.ppf(0.975, rules.freedom) * rules.errors
    intervals = {
        name: (value - float(half_width), value + float(half_width))
        for (name, value), half_width in zip(fit.coefficients.items(), half_widths, strict=True)
    }
    return Solution(
        fit,
        problem.residuals(fit),
        rules.design,
        intervals,
        lambda rows: problem.residuals(train(rows)[0]),
        notes,
    )


def _even(count: int) -> Membership:
    if count == 1:
        return Membership((0.0,), (1.0,))
    return Membership(tuple(np.linspace(-1, 1, count).tolist()), (1 / (count - 1),) * count)


def _grown(sample: _Sample) -> _Rules:
    """From one rule, adds memberships to whichever input gains most, while that pays."""
    best = _Rules(sample, dict.fromkeys(sample.inputs, _even(1)))
    most_rules = min(model.MAX_RULES, len(sample.log_gain) // (len(sample.inputs) + 2))
    while True:
        counts = {name: len(each.centres) for name, each in best.memberships.items()}
        # A narrow dip may show only after several steps, so all larger counts are tried.
        trials = [
            _Rules(sample, {**best.memberships, name: _even(more)})
            for name, count in counts.items()
            for more in range(count + 1, min(model.MAX_MEMBERSHIPS, sample.levels(name) - 1) + 1)
            if prod(counts.values()) // count * more <= most_rules
        ]
        better = [trial for trial in trials if trial.score < _WORTHWHILE * best.score]
        if not better:
            return best
        # The most gain for its size, so that one input does not use up every rule.
        gains = [
            np.log(best.score / trial.score) / np.log(trial.weights.size / best.weights.size)
            for trial in better
        ]
        best = better[int(np.argmax(gains))]


def _tuned(sample: _Sample, rules: _Rules) -> _Rules:
    """Moves the memberships, solving for the rules at each step."""
    moving = {name: each for name, each in rules.memberships.items() if len(each.centres) > 1}
    first = np.hstack([np.empty((2, 0)), *map(np.array, moving.values())])  # centres over widths
    if not moving or len(sample.log_gain) < 2 * (first.size + rules.weights.size):
        return rules
    ends = np.cumsum([len(each.centres) for each in moving.values()])[:-1]

    def memberships(x: np.ndarray) -> Memberships:
        parts = zip(moving, np.hsplit(x.reshape(2, -1), ends), strict=True)
        moved = {name: Membership(*map(tuple, part.tolist())) for name, part in parts}
        return {**rules.memberships, **moved}

    def misses(x: np.ndarray) -> np.ndarray:
        design = sample.design(memberships(x))
        normal = design.T @ design + rules.ridge * np.eye(design.shape[1])
        return design @ np.linalg.solve(normal, sample.log_gain @ design) - sample.log_gain

    # Narrower memberships could switch rules between two points, where no datum objects.
    low = np.array([np.full_like(first[0], model.CENTRE_BOUNDS[0]), first[1] / 2])
    high = np.array([np.full_like(first[0], model.CENTRE_BOUNDS[1]), first[1] * 2])
    result = least_squares(misses, first.ravel(), bounds=(low.ravel(), high.ravel()), max_nfev=6)
    tuned = _Rules(sample, memberships(result.x))
    return tuned if tuned.score < _WORTHWHILE * rules.score else rules
