"""The steady balance: the flow that takes the fluid from its inlet to its outlet temperature."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

import numpy as np

from ...physics.fluids import fluid_by_number
from ...physics.ops import Value
from ...physics.radiation import fourth_power
from ..arrays import Numbers
from ..schema.correlation import Correlation
from ..schema.kind import Kind
from ..schema.variables import VARIABLES, Validity, lists_variables
from .losses import Losses, Surface
from .roots import Points, falling_root, select
from .steady_tube import RESULTS, Arrays, steady_tube
from .tubes import relative_fluxes

_PRECISION = 1e-7  # of the absorbed heat; the last step gains several digits more
_HOTTEST = 4 * VARIABLES["T_wall"].maximum
_UNKNOWN: Any = float("nan")
SurfaceAt = Callable[[Points], Surface]


@lists_variables
@dataclass(frozen=True, repr=False)
class Balance(Losses[Numbers]):
    """The result of `Receiver.balance`, in which `Q_solar` = `Q_reflected` + `Q_loss` + `Q_useful`.

    It has every member of `Losses`, with its `to_frame`, and these:

    {variables: Q_useful Q_reflected T_wall_max T_crown_max T_film_max dp}
    - `m_flow` (kg/s): Mass flow that takes the fluid from `T_in` to `T_out`.
    - `T_wall` (K): The uniform wall temperature that would give the same heat loss.
      `Receiver.losses` gives these losses at it, except for `Q_reradiated`.
    - `Q_reradiated` (W): Solar power that a cavity's passive walls absorb and give off as thermal
      radiation. It is part of `Q_rad`.

    If the incident power is too low to reach `T_out`, then `m_flow` and `Q_useful` are zero, and
    the wall is at its stagnation temperature. For an isothermal receiver, with `T_out` equal to
    `T_in`, `m_flow` and `dp` are always zero.
    """

    T_wall: Numbers
    Q_useful: Numbers
    Q_reflected: Numbers
    m_flow: Numbers
    # Programs for earlier releases make a Balance without these.
    T_wall_max: Numbers = _UNKNOWN
    Q_reradiated: Numbers = _UNKNOWN
    T_crown_max: Numbers = _UNKNOWN
    T_film_max: Numbers = _UNKNOWN
    dp: Numbers = _UNKNOWN

    def __repr__(self) -> str:
        return self._summary(Q_useful="W", Q_loss="W", m_flow="kg/s")


def steady_balance(kind: Kind, correlation: Correlation, values: Mapping[str, Value]) -> Balance:
    surface_at = partial(Surface, kind, correlation)
    surface = surface_at(values)
    shape = np.broadcast_shapes(*(getattr(value, "shape", ()) for value in values.values()))
    sun = surface.sun(np.maximum(np.broadcast_to(values["Q_solar"], shape), 0.0).reshape(-1))
    points = {**values, "absorbed": sun.absorbed}

    tube: Arrays = {name: np.full(len(sun.absorbed), np.nan) for name in RESULTS}
    # Radiation alone rules out most points that are too dark, at little cost.
    brightest = max(relative_fluxes(values)) * sun.absorbed
    emission = fourth_power(values["T_out"]) - fourth_power(surface.T_surroundings)
    is_lit = (brightest > surface.radiation_factor * emission) | (values["T_out"] < values["T_amb"])
    _fill(tube, partial(steady_tube, surface_at), points, is_lit)
    is_idle = np.isnan(tube["T_wall"])
    _fill(tube, partial(_without_flow, surface_at), points, is_idle)

    tube = {name: each.reshape(shape) for name, each in tube.items()}
    absorbed, reradiated, reflected = (each.reshape(shape) for each in sun)
    losses = surface.losses(tube["T_wall"], reradiated=reradiated)
    useful = np.maximum(absorbed + reradiated - losses.Q_loss, 0.0) * ~is_idle.reshape(shape)
    too_hot = (tube["T_wall"] > VARIABLES["T_wall"].maximum) * float(Validity.CLAMPED)
    fluid = fluid_by_number(values["fluid"], values["p_fluid"])
    enthalpy_rise = fluid.enthalpy(values["T_out"]) - fluid.enthalpy(values["T_in"])
    return Balance(
        **vars(losses) | {"validity": losses.validity + too_hot},
        **tube | {"dp": tube["dp"] * (enthalpy_rise > 0)},
        Q_useful=useful,
        Q_reflected=reflected,
        m_flow=useful / np.where(enthalpy_rise > 0, enthalpy_rise, np.inf),
        Q_reradiated=reradiated,
    )


def _fill(
    results: Points, solve: Callable[[Points], Points], points: Points, chosen: np.ndarray
) -> None:
    if chosen.any():
        some = points if chosen.all() else select(points, np.flatnonzero(chosen))
        for name, values in solve(some).items():
            results[name][chosen] = values


def _without_flow(surface_at: SurfaceAt, points: Points) -> Points:
    @cache
    def under(flux: float) -> np.ndarray:
        return _stagnation(surface_at, {**points, "absorbed": flux * points["absorbed"]})

    brightest = round(max(relative_fluxes(points)), 12)
    wall, crown = under(brightest), under(brightest * points["peak_flux_ratio"])
    return dict(zip(RESULTS, (under(1.0), wall, crown, crown, 0.0), strict=True))


def _stagnation(surface_at: SurfaceAt, points: Points) -> np.ndarray:
    """The temperature at which the wall loses what it absorbs."""

    def surplus(points: Points, excess: Value) -> np.ndarray:
        surface = surface_at(points)
        return (
            points["absorbed"] - surface.losses(surface.T_surroundings + excess, bare=True).Q_loss
        )

    surface = surface_at(points)
    coldest, at_coldest = surface.T_surroundings, surplus(points, 0.0)
    by_radiation = fourth_power(points["T_amb"]) + at_coldest / (surface.radiation_factor + 1e-30)
    most = np.minimum(np.sqrt(np.sqrt(by_radiation)), _HOTTEST) - coldest
    guess = most * np.sqrt(at_coldest / (at_coldest + np.abs(surplus(points, most)) + 1e-300))
    tolerance = _PRECISION * at_coldest + 1e-9
    return coldest + falling_root(surplus, points, guess, most, at_coldest, tolerance)
