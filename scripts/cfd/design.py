"""The study's cases, and which of them are held out of the fit."""

from dataclasses import replace
from math import radians, sqrt

import numpy as np
from scipy.stats import qmc

from receiver_fmu.physics.air import GRAVITY

from .case import Case

CALM_CASES, WIND_CASES = 130, 60
_AIR = 293.15
_FINE_CALM, _FINE_WIND = 1.5, 1.25  # in wind the time step shrinks too
# Two of dish size and three of tower size, all symmetric, since a half mesh costs half.
_REFINED_WIND = ("wind_001", "wind_003", "wind_019", "wind_024", "wind_025")
_MAX_WIND = 40.0
# The share of the wind cases that each direction gets, and its range in degrees.
_DIRECTIONS = ((0.25, 0, 0), (0.2, 30, 60), (0.22, 90, 90), (0.11, 120, 150), (0.22, 180, 180))


def is_held_out(name: str) -> bool:
    """Every fifth case of both space-filling series, by a rule set before any was run."""
    series, _, number = name.partition("_")
    return series in ("calm", "wind") and int(number) % 5 == 0


def study_cases() -> list[Case]:
    calm = [_calm(f"calm_{n:03}", *u) for n, u in enumerate(_sobol(5, CALM_CASES), 1)]
    wind = [_wind(f"wind_{n:03}", *u) for n, u in enumerate(_sobol(7, WIND_CASES), 1)]
    refined = [replace(case, refinement=_FINE_CALM) for case in calm[:14]]
    refined += [replace(case, refinement=_FINE_WIND) for case in wind if case.name in _REFINED_WIND]
    return [*calm, *wind, *_named(), *refined]


def _sobol(dimensions: int, count: int) -> np.ndarray:
    return qmc.Sobol(dimensions, seed=1).random(256)[:count]


def _between(u: float, low: float, high: float) -> float:
    return low + u * (high - low)


def _by_ratio(u: float, low: float, high: float) -> float:
    return low * (high / low) ** u


def _case(name: str, D: float, depth: float, opening: float, T_wall: float, tilt: float) -> Case:
    D, opening = float(f"{D:.3g}"), 1.0 if opening > 0.95 else opening
    L, d = (float(f"{D * ratio:.3g}") for ratio in (depth, opening))
    return Case(name, D, L, d, round(T_wall), _AIR, radians(min(round(tilt), 90)))


def _calm(name: str, size: float, tilt: float, opening: float, depth: float, wall: float) -> Case:
    # The range of tilt overshoots, so that some cases face straight down.
    return _case(
        name,
        _by_ratio(size, 0.07, 6),
        _between(depth, 0.5, 2.2),
        _between(opening, 0.15, 1),
        _between(wall, 400, 1200),
        _between(tilt, -30, 95),
    )


def _wind(
    name: str,
    direction: float,
    strength: float,
    tilt: float,
    size: float,
    opening: float,
    depth: float,
    wall: float,
) -> Case:
    D = _by_ratio(2 * size, 0.2, 0.7) if size < 0.5 else _by_ratio(2 * size - 1, 1.5, 5)
    case = _case(
        name,
        D,
        _between(depth, 0.7, 1.7),
        _between(opening, 0.3, 1),
        _between(wall, 550, 1100),
        _between(tilt, -10, 95),
    )
    return _in_wind(case, _by_ratio(strength, 0.3, 55), _direction(direction))


def _direction(u: float) -> int:
    for share, low, high in _DIRECTIONS:
        if u < share:
            return round(_between(u / share, low, high))
        u -= share
    return 180


def _in_wind(case: Case, wind_to_buoyancy: float, direction: float) -> Case:
    buoyancy = 2 * (case.T_wall - case.T_amb) / (case.T_wall + case.T_amb)
    speed = min(sqrt(wind_to_buoyancy * GRAVITY * buoyancy * case.cavity_diameter), _MAX_WIND)
    return replace(case, wind_speed=round(speed, 2), wind_direction=radians(direction))


def _named() -> list[Case]:
    """Cavities that publications speak of. They check the CFD itself."""
    laboratory = [Case(f"laboratory_{d}mm", 0.07, 0.155, d / 1e3, 718.15, 300.15) for d in (70, 35)]
    towers = [Case(f"flesch_{t}", 2.1, 2.268, 1.26, 988, 293, radians(t)) for t in (0, 60, 90)]
    in_wind = [_in_wind(replace(case, name=f"{case.name}_wind"), 3.9, 0) for case in towers]
    return [*laboratory, *towers, *in_wind]
