"""The steady balance: the flow that takes the fluid from its inlet to its outlet temperature."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from ..physics.fluids import fluid_by_number
from ..physics.ops import Value
from ..physics.radiation import fourth_power
from .losses import Losses, Surface
from .registry import Correlation, Kind
from .tubes import wall_to_fluid
from .variables import VARIABLES, Validity

# Three Gauss points along the flow path, from 0 at the inlet to 1 at the outlet, and their weights.
_PATH = ((0.5 - 0.15**0.5, 5 / 18), (0.5, 8 / 18), (0.5 + 0.15**0.5, 5 / 18))
_MAX_ITERATIONS = 100


@dataclass(frozen=True)
class Balance(Losses):
    """`Q_solar` = `Q_reflected` + `Q_loss` + `Q_useful`.

    `T_wall` is the fourth-power mean along the flow, so the loss model gives these losses at it.
    Where the sun cannot hold the outlet temperature, the flow and `Q_useful` are zero, and the wall
    settles where it loses what it absorbs.
    """

    T_wall: Value
    Q_useful: Value
    Q_reflected: Value
    m_flow: Value


def steady_balance(kind: Kind, correlation: Correlation, values: Mapping[str, Value]) -> Balance:
    surface, fluid = Surface(kind, correlation, values), fluid_by_number(values["fluid"])
    T_in, T_out, T_amb = values["T_in"], values["T_out"], values["T_amb"]
    solar = np.maximum(values["Q_solar"], 0.0)
    absorbed = surface.absorbed(solar)
    enthalpy_rise = fluid.enthalpy(T_out) - fluid.enthalpy(T_in)

    def loss(T_wall: Value) -> Value:
        return surface.losses(T_wall, with_validity=False).Q_loss

    least_loss = loss(T_in)
    loss_rise = loss(T_out) - least_loss

    def wall_temperature(useful: Value) -> Value:
        conductance = wall_to_fluid(
            values, surface.hot_area, fluid, (T_in + T_out) / 2, useful / enthalpy_rise
        )
        # The cold end loses less and so gains more, which bends the fluid's profile upward.
        bend = loss_rise / np.hypot(2 * useful + 1e-9, loss_rise)
        mean = 0.0
        for s, weight in _PATH:
            T_fluid = T_in + (T_out - T_in) * (s + bend * s * (1 - s))
            gain = useful * (1 + bend * (1 - 2 * s))
            mean = mean + weight * fourth_power(T_fluid + gain / conductance)
        return np.sqrt(np.sqrt(mean))

    T_idle = wall_temperature(0.0)
    running = absorbed > loss(T_idle)
    most_useful = np.maximum(absorbed - least_loss, 0.0)

    # One unknown from 0 to 1 serves both cases: it sets the useful heat, or the idle wall.
    def state(unknown: Value) -> tuple[Value, Value]:
        useful = np.where(running, unknown * most_useful, 0.0)
        idle_wall = T_amb + unknown * np.maximum(T_idle - T_amb, 0.0)
        return useful, np.where(running, wall_temperature(useful), idle_wall)

    def surplus(unknown: Value) -> Value:
        useful, T_wall = state(unknown)
        return absorbed - loss(T_wall) - useful

    _, T_wall = state(_falling_root(surplus, 1e-11 * (absorbed + np.abs(least_loss))))
    losses = surface.losses(T_wall)
    useful = np.where(running, np.maximum(absorbed - losses.Q_loss, 0.0), 0.0)
    too_hot = (T_wall > VARIABLES["T_wall"].maximum) * float(Validity.CLAMPED)
    return Balance(
        **vars(losses) | {"validity": losses.validity + too_hot},
        T_wall=T_wall,
        Q_useful=useful,
        Q_reflected=solar - absorbed,
        m_flow=useful / enthalpy_rise,
    )


def _falling_root(function: Callable[[Value], Value], tolerance: Value) -> Value:
    """Where a falling function crosses zero between 0 and 1, at each point: the Illinois method.

    SciPy's array root finders are not at hand, because the Python FMU carries this package.
    """
    old: Value = 0.0
    new: Value = 1.0
    f_old, f_new = np.maximum(function(old), 0.0), np.minimum(function(new), 0.0)
    for _ in range(_MAX_ITERATIONS):
        unsettled = np.abs(f_new) > tolerance
        if not unsettled.any():
            break
        step = np.where(unsettled, f_new / np.where(unsettled, f_new - f_old, 1.0), 0.0)
        trial = new - step * (new - old)
        f_trial = np.where(unsettled, function(trial), f_new)
        crossed = f_trial * f_new < 0
        old, f_old = np.where(crossed, new, old), np.where(crossed, f_new, f_old / 2)
        new, f_new = trial, f_trial
    return new
