"""The form `scale`: one factor on the correlation's calm part and one on what the wind adds."""

from dataclasses import replace

import numpy as np

from .problem import Problem, Solution
from .regression import Regression

_LEAST_SHARE = 0.03  # of h, at one point at least, for the wind's part to count as seen
_MAX_ERROR = 0.35  # of a factor's logarithm: beyond, its interval is wider than half to double


def fit_scale(problem: Problem) -> Solution:
    base, blank = problem.base, problem.blank
    names = ("calm_factor", "wind_factor")
    start = replace(blank, coefficients=dict.fromkeys(names, blank.base_factor))
    if not (np.abs(base.h - base.h_calm) > _LEAST_SHARE * base.h).any():
        why = "the data have no wind"
        if problem.windy.any():
            why = f"{blank.base} gives the data's wind no effect (try the form 'power')"
        note = f"wind_factor cannot be determined, because {why}: it stays {blank.base_factor:g}."
        return Regression(problem, start, names[:1]).solve().solution([note])

    # One order shows how well the wind's factor stands apart from the other, and one the calm's.
    estimates = [Regression(problem, start, order).solve() for order in (names, names[::-1])]
    if all(max(each.errors_in_order().values()) <= _MAX_ERROR for each in estimates):
        return estimates[0].solution([])
    note = (
        "calm_factor and wind_factor cannot be determined apart, so both take one value. "
        "Points in calm air and in strong wind would separate them."
    )
    return Regression(problem, start, names[:1], {names[1]: names[0]}).solve().solution([note])
