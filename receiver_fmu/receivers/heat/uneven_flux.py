"""The thermal model's steady state under an uneven flux, by Newton's method.

Arrays have a row for each segment and a column for each operating point, and a segment's heat flows
are scaled up to the whole receiver.
"""

from collections.abc import Callable

import numpy as np

from ...physics.fluids import fluid_by_number
from ..schema.variables import SEGMENTS, VARIABLES
from .losses import Surface
from .roots import Points, select
from .segments import STEEPEST, UPSTREAM, SharedLoss, film_temperature, mean_wall, relative_fluxes
from .tubes import wall_to_fluid

_MAX_ITERATIONS = 60
_SETTLED = 1e-4  # K
_LEAST_FLOW = 1e-4  # of the first guess: below it, the outlet no longer responds
_RANGE = VARIABLES["T_wall"].minimum / 2, 4 * VARIABLES["T_wall"].maximum


def _absorbed(points: Points) -> np.ndarray:
    return np.outer(relative_fluxes(points), points["absorbed"])


def _shared_loss(surface: Surface, temperatures: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each segment's loss, and its slope."""
    rows = list(temperatures)
    h_conv = surface.losses(mean_wall(rows), bare=True).h_conv
    loss = SharedLoss(surface, h_conv, rows)
    least = (1 - STEEPEST) * (h_conv + surface.values["U_insulation"]) * surface.hot_area + 1e-9
    return loss.at(temperatures), np.maximum(loss.slope(temperatures), least)


def still_walls(surface: Surface, conductance: float) -> np.ndarray:
    """The walls over a fluid that stays at `T_out`. With no conductance, they stagnate."""
    absorbed, T_fluid = _absorbed(surface.values), surface.values["T_out"]
    walls = T_fluid + np.zeros_like(absorbed)
    for _ in range(_MAX_ITERATIONS):
        loss, slope = _shared_loss(surface, walls)
        step = (absorbed - loss - conductance * (walls - T_fluid)) / (slope + conductance)
        walls = np.clip(walls + np.minimum(step, walls), *_RANGE)
        if np.abs(step).max() < _SETTLED:
            break
    return walls


def flowing_walls(surface_at: Callable[[Points], Surface], points: Points) -> np.ndarray:
    """The mean and the hottest wall at the greatest flow that gives `T_out`; NaN if none does.

    As the flow falls, the outlet warms ever more slowly, and behind a weakly lit end it peaks and
    cools again. So the steps come from too great a flow, and give up once past the peak.
    """
    fluid = fluid_by_number(points["fluid"], points["p_fluid"])
    absorbed = _absorbed(points)
    found, places = np.full((2, absorbed.shape[1]), np.nan), np.arange(absorbed.shape[1])
    T_in, T_out = points["T_in"], points["T_out"]
    at_inlet = surface_at(points).losses(T_in, bare=True).Q_loss
    most = points["absorbed"] + np.maximum(-at_inlet, 0.0) + 1e-9
    first = most / (fluid.enthalpy(T_out) - fluid.enthalpy(T_in))
    heated = np.cumsum(relative_fluxes(points))[:, None] / SEGMENTS
    fluids = T_in + (T_out - T_in) * heated + np.zeros_like(absorbed)
    points = {**points, "fluids": fluids, "m_flow": first, "first": first, "past": 0 * first}
    for _ in range(_MAX_ITERATIONS):
        walls, correction, warming = _linearised(surface_at(points))
        short = points["T_out"] - points["fluids"][-1] - correction[-1]
        is_past = warming[-1] <= 0
        # The relative change of 1/m_flow, in which the outlet's rise is nearly linear.
        change = np.where(is_past, -0.3, np.clip(short / np.maximum(warming[-1], 1e-12), -0.5, 1))
        step = correction + warming * change
        points["fluids"] = np.clip(points["fluids"] + step, *_RANGE)
        points["m_flow"], points["past"] = points["m_flow"] / (1 + change), points["past"] + is_past
        done = (np.abs(step).max(axis=0) < _SETTLED) & (np.abs(short) < _SETTLED) & ~is_past
        found[:, places[done]] = walls[:, done]
        hopeless = (points["past"] > 3) | (points["m_flow"] < _LEAST_FLOW * points["first"])
        left = np.flatnonzero(~(done | hopeless))
        if not len(left):
            break
        points, places = select(points, left), places[left]
    return found


def _linearised(surface: Surface) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The mean and hottest wall; the fluid's correction; and its change with ln(1/m_flow)."""
    points = surface.values
    fluid = fluid_by_number(points["fluid"], points["p_fluid"])
    fluids, m_flow = points["fluids"], points["m_flow"]
    enthalpies = fluid.enthalpy(np.vstack([points["T_in"] + 0 * m_flow, fluids]))
    carried = SEGMENTS * m_flow * np.diff(enthalpies, axis=0)
    T_film = film_temperature(relative_fluxes(points), list(fluids))
    conductance = wall_to_fluid(points, surface.hot_area, fluid, T_film, m_flow)
    walls = fluids + carried / conductance
    surfaces = walls - UPSTREAM * np.diff(fluids, axis=0, append=fluids[-1:])
    loss, slope = _shared_loss(surface, surfaces)

    capacity = SEGMENTS * m_flow * fluid.heat_capacity(fluids)
    through_film = 1 + slope / conductance
    downstream = UPSTREAM * slope
    downstream[-1] = 0.0
    diagonal = slope + downstream + through_film * capacity
    sides = np.stack([_absorbed(points) - loss - carried, through_film * carried], axis=1)
    for n in range(1, SEGMENTS):  # the system is tridiagonal
        factor = through_film[n] * capacity[n - 1] / diagonal[n - 1]
        diagonal[n] -= factor * downstream[n - 1]
        sides[n] += factor * sides[n - 1]
    sides[-1] /= diagonal[-1]
    for n in reversed(range(SEGMENTS - 1)):
        sides[n] = (sides[n] + downstream[n] * sides[n + 1]) / diagonal[n]
    return np.stack([mean_wall(list(surfaces)), walls.max(axis=0)]), sides[:, 0], sides[:, 1]
