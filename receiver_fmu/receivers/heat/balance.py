"""The steady balance: the flow that takes the fluid from its inlet to its outlet temperature."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...physics.fluids import fluid_by_number
from ...physics.ops import Value
from ...physics.radiation import fourth_power
from ..schema.correlation import Correlation
from ..schema.kind import Kind
from ..schema.variables import FLUXES, VARIABLES, Validity
from .flow_path import FlowPath
from .losses import Losses, Surface
from .roots import Points, falling_root, select
from .segments import mean_wall
from .tubes import through_wall
from .uneven_flux import flowing_walls, still_walls

_PRECISION = 1e-7  # of the absorbed heat; the last step gains several digits more
SurfaceAt = Callable[[Points], Surface]


@dataclass(frozen=True)
class Balance(Losses):
    """`Q_solar` = `Q_reflected` + `Q_loss` + `Q_useful`.

    `T_wall` is the fourth-power mean along the flow, so the loss model gives these losses at it,
    except for `Q_reradiated`: the sun that passive walls give off as heat, a part of `Q_rad`.
    `T_wall_max` is the wall's where it is hottest.

    Where the sun cannot hold the outlet temperature, the flow and `Q_useful` are zero, and the wall
    settles where it loses what it absorbs. At one temperature, `T_out` equal to `T_in`, `m_flow`
    is always zero.
    """

    T_wall: Value
    Q_useful: Value
    Q_reflected: Value
    m_flow: Value
    T_wall_max: Value
    Q_reradiated: Value


def steady_balance(kind: Kind, correlation: Correlation, values: Mapping[str, Value]) -> Balance:
    surface_at = partial(Surface, kind, correlation)
    surface = surface_at(values)
    shape = np.broadcast_shapes(*map(np.shape, values.values()))
    solar = np.maximum(np.broadcast_to(values["Q_solar"], shape), 0.0).reshape(-1)
    sun = surface.sun(solar)
    at_outlet = surface.losses(values["T_out"], bare=True)
    points = {**values, "absorbed": sun.absorbed, "h_outlet": at_outlet.h_conv}
    points["outlet_gain"] = sun.absorbed - at_outlet.Q_loss
    is_even = len({values[name] for name in FLUXES}) == 1
    running, walls = (_even_walls if is_even else _uneven_walls)(surface_at, points)

    T_wall, T_wall_max = (each.reshape(shape) for each in walls)
    absorbed, reradiated, reflected = (each.reshape(shape) for each in sun)
    losses = surface.losses(T_wall, reradiated=reradiated)
    surplus = np.maximum(absorbed + reradiated - losses.Q_loss, 0.0)
    useful = np.where(running.reshape(shape), surplus, 0.0)
    too_hot = (T_wall > VARIABLES["T_wall"].maximum) * float(Validity.CLAMPED)
    fluid = fluid_by_number(values["fluid"], values["p_fluid"])
    enthalpy_rise = fluid.enthalpy(values["T_out"]) - fluid.enthalpy(values["T_in"])
    return Balance(
        **vars(losses) | {"validity": losses.validity + too_hot},
        T_wall=T_wall,
        Q_useful=useful,
        Q_reflected=reflected,
        m_flow=useful / np.where(enthalpy_rise > 0, enthalpy_rise, np.inf),
        T_wall_max=T_wall_max,
        Q_reradiated=reradiated,
    )


def _gain(surface: Surface, T_wall: Value) -> Value:
    return surface.values["absorbed"] - surface.losses(T_wall, bare=True).Q_loss


def _even_walls(surface_at: SurfaceAt, points: Points) -> tuple[np.ndarray, np.ndarray]:
    """Where there is a flow, and a row each for the mean and the hottest wall."""
    running = points["outlet_gain"] > 0
    walls = np.empty((2, len(running)))
    if running.any():
        walls[:, running] = _running_walls(surface_at, select(points, np.flatnonzero(running)))
    if not running.all():
        idle = select(points, np.flatnonzero(~running))
        walls[:, ~running] = _idle_wall(surface_at, idle, idle["T_out"])
    return running, walls


def _uneven_walls(surface_at: SurfaceAt, points: Points) -> tuple[np.ndarray, np.ndarray]:
    """As `_even_walls`."""
    walls = np.full((2, len(points["absorbed"])), np.nan)
    flows = np.broadcast_to(points["T_out"] > points["T_in"], len(points["absorbed"]))
    if flows.any():
        walls[:, flows] = flowing_walls(surface_at, select(points, np.flatnonzero(flows)))
    if not flows.all():
        surface = surface_at(select(points, np.flatnonzero(~flows)))
        each = still_walls(surface, through_wall(points, surface.hot_area))
        mean = mean_wall(list(each))
        walls[:, ~flows] = np.where(_gain(surface, mean) > 0, [mean, each.max(axis=0)], np.nan)
    running = ~np.isnan(walls[0])
    if not running.all():
        idle = select(points, np.flatnonzero(~running))
        hottest = still_walls(surface_at(idle), 0.0).max(axis=0)
        mean = _idle_wall(surface_at, idle, hottest + 1)
        walls[:, ~running] = mean, np.maximum(hottest, mean)
    return running, walls


def _running_walls(surface_at: SurfaceAt, points: Points) -> tuple[Value, Value]:
    """The walls at the useful heat that leaves nothing over."""

    def surplus(points: Points, useful: np.ndarray) -> np.ndarray:
        surface = surface_at(points)
        return _gain(surface, FlowPath(surface).wall(useful, points["slopes"])[0]) - useful

    surface, least, absorbed = surface_at(points), points["outlet_gain"], points["absorbed"]
    path = FlowPath(surface)
    guess, most, slopes = path.estimate(least, points["h_outlet"])
    # An error in the useful heat moves the loss by about this share of it. Where that is small, a
    # rough root leaves under 1e-5 of the absorbed heat in the result.
    feedback = np.clip(0.3 * np.abs(absorbed - least) / least, 0.047, 1.0)
    tolerance = _PRECISION * np.maximum(absorbed, least) / fourth_power(feedback)
    useful = falling_root(surplus, {**points, "slopes": slopes}, guess, 2 * most, least, tolerance)
    return path.wall(useful, slopes)


def _idle_wall(surface_at: SurfaceAt, points: Points, hottest: Value) -> np.ndarray:
    """The stagnation temperature, which lies between the surroundings' and `hottest`."""

    def surplus(points: Points, excess: np.ndarray) -> np.ndarray:
        surface = surface_at(points)
        return _gain(surface, surface.T_surroundings + excess)

    surface = surface_at(points)
    coldest = surface.T_surroundings
    most, at_coldest = np.maximum(hottest - coldest, 0.0), _gain(surface, coldest)
    guess = most * np.sqrt(at_coldest / (at_coldest - _gain(surface, coldest + most) + 1e-300))
    tolerance = _PRECISION * at_coldest + 1e-9
    return coldest + falling_root(surplus, points, guess, most, at_coldest, tolerance)
