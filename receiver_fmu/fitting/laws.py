"""The forms `power` and `angular`: choosing the coefficients that the data can determine."""

from dataclasses import replace
from math import degrees, pi

import numpy as np

from ..errors import InputError
from ..receivers.fitted import laws
from ..receivers.fitted.laws import family
from ..receivers.fitted.record import TINY, Fit
from .problem import Problem, Solution
from .regression import Estimate, Regression

# In the order of their claim on the data. Each has the input that must vary, the value that it is
# held at otherwise, and the greatest standard error (of its logarithm, for a level or the mixing
# exponent) at which a fitted value is still worth more than the held one. All three are assumed.
_TERMS = {
    "forced_coefficient": (None, 1.0, 1.0),
    "natural_coefficient": (None, 1.0, 1.0),
    "forced_exponent": ("wind_speed", laws.TURBULENT_EXPONENT, 0.4),
    "natural_exponent": ("T_wall", 1 / 3, 0.2),
    "natural_tilt_exponent": ("tilt", 0.0, 2.0),
    "forced_tilt_exponent": ("tilt", 0.0, 1.0),
    "forced_angle_exponent": ("wind_angle", 0.0, 4.0),
    "forced_ratio_exponent": ("T_wall", 0.0, 0.5),
    "natural_ratio_exponent": ("T_wall", 0.0, 0.5),
    "mixing_exponent": (None, 3.2, 0.35),
}
_BUOYANT_BELOW = 1.0  # Re²/Gr
_DECISIVE = 0.5  # a second reading of the data must cut the scatter to this share


def fit_laws(
    problem: Problem, with_ratio: bool, sectors: tuple[float, ...], forced_only: bool
) -> Solution:
    c, windy = problem.conditions, problem.windy
    blank = replace(problem.blank, sectors=sectors)
    natural, forced = laws.natural_names(blank, with_ratio), laws.forced_names(blank, with_ratio)
    if not windy.any():
        estimate, notes = _fit(problem, replace(blank, sectors=()), natural)
        note = f"The data have no wind, so no forced law can be determined: {blank.base} adds it."
        return estimate.solution([note, *notes])

    slowest = float(c.wind_speed[windy].min())
    is_buoyant = c.wind_to_buoyancy(blank.lengths.natural) < _BUOYANT_BELOW
    if blank.form == "power" and not forced_only and (is_buoyant | ~windy).any():
        estimate, notes = _fit(problem, blank, natural + forced)
        return estimate.solution(notes)

    names = forced if windy.all() else natural + forced
    estimate, notes = _fit(problem, replace(blank, forced_alone_from=slowest), names)
    if not forced_only and len(problem.points) >= 3 * len(natural + forced):
        mixed, mixed_notes = _fit(problem, blank, natural + forced)
        if mixed.scatter < _DECISIVE * estimate.scatter and estimate.scatter > 0.005:
            return mixed.solution(mixed_notes)
    if windy.all():
        note = (
            f"No point is calm, so no natural law can be determined: that of {blank.base} is kept."
        )
        notes.insert(0, note)
    if not forced_only:
        note = (
            f"From {slowest:g} m/s the forced law stands alone; natural convection fades by then."
        )
        return estimate.solution([*notes, note])
    note = (
        "The points with wind are taken as forced convection alone. The fitted receiver mixes "
        "natural convection in, and so loses more than they show."
    )
    solution = estimate.solution([*notes, note])
    return replace(solution, fit=replace(solution.fit, forced_alone_from=0.0))


def _fit(problem: Problem, blank: Fit, names: list[str]) -> tuple[Estimate, list[str]]:
    """Holds what the data cannot determine, the least important first, and says why."""
    start = replace(blank, coefficients={name: _TERMS[family(name)][1] for name in names})
    rows = _rows_by_name(problem, start)
    start = _with_levels(problem, start, rows)
    free: list[str] = []
    notes = []

    def hold(name: str, why: str) -> None:
        value = start.coefficients[name]
        notes.append(f"{name} cannot be determined, because {why}: it is fixed at {value:.3g}.")

    for name in sorted(names, key=lambda name: list(_TERMS).index(family(name))):
        variable = _TERMS[family(name)][0]
        if variable and not problem.varies(variable, rows[name]):
            shown = "wind_direction" if variable == "wind_angle" else variable
            among = " among the points that it acts on" * problem.varies(
                variable, problem.everywhere
            )
            hold(name, f"{shown} hardly varies{among}")
        elif name == "mixing_exponent" and len(problem.points) < len(free) + 4:
            hold(name, "there are too few points")
        elif name != "mixing_exponent" or not blank.forced_alone_from:
            free.append(name)
    while True:
        estimate = Regression(problem, start, tuple(free)).solve()
        errors = estimate.errors_in_order()
        vague = [name for name in free[1:] if errors[name] > _TERMS[family(name)][2]]
        if not vague:
            return estimate, notes
        free.remove(vague[-1])
        hold(vague[-1], "its effect is lost in the scatter or among the other coefficients")


def _rows_by_name(problem: Problem, fit: Fit) -> dict[str, np.ndarray]:
    """The points that each coefficient acts on."""
    natural = ~problem.windy if fit.forced_alone_from else problem.everywhere
    rows = {n: natural if n.startswith("natural") else problem.windy for n in fit.coefficients}
    sector = sum(step > 0.5 for step in laws.sector_steps(fit, problem.conditions))
    edges = [f"{degrees(edge):.0f}°" for edge in (0.0, *fit.sectors, pi)]
    for n, suffix in enumerate(laws.sector_suffixes(fit) if fit.sectors else ()):
        inside = problem.windy & (sector == n)
        if not inside.any():
            raise InputError(
                f"no point has wind from {edges[n]} to {edges[n + 1]} from head-on, "
                "so that sector's law cannot be determined"
            )
        rows[f"forced_coefficient{suffix}"] = rows[f"forced_exponent{suffix}"] = inside
    return rows


def _with_levels(problem: Problem, fit: Fit, rows: dict[str, np.ndarray]) -> Fit:
    """Starts each law near the data, sharing h between the two as the base does."""
    c, base = problem.conditions, problem.base
    # A small level keeps h clear of its ceiling while it is measured.
    levels = [name for name in fit.coefficients if family(name).endswith("_coefficient")]
    trial = replace(fit, coefficients=dict(fit.coefficients) | dict.fromkeys(levels, 0.01))
    calm_share = np.clip(base.h_calm / (base.h + TINY), 0.2, 1.0)
    values = dict(fit.coefficients)
    for name in levels:
        if name.startswith("natural"):
            ratios = problem.points.h * calm_share / laws.natural_law(trial, c)
        else:
            ratios = problem.points.h / laws.forced_law(trial, c)
        values[name] = 0.01 * float(np.median(ratios[rows[name]]))
    return replace(fit, coefficients=values)
