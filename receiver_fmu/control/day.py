"""A day of real weather as a scenario: drained, preheat, fill, operation and drain."""

import datetime

import numpy as np
import pandas as pd

from ..errors import InputError
from ..operation.day import STEP_S, WALL_RAMP, day_of
from ..operation.sources import readings_of
from ..operation.surroundings import SURROUNDINGS, arrays
from ..operation.year import Year
from ..optics.field import TabulatedField
from ..readers import PowerSeries, Weather
from ..receivers.receiver import Receiver
from ..receivers.schema.variables import FLUXES
from .scenarios import Scenario

# s; assumed.
_FILLING = 60.0
_DEFOCUSING = 30.0
_DRAINING = 30.0
_CATCHING_UP = 15.0  # of the wall with its ramp, after a cloud
_DRAINED = 1800.0  # before the preheat, and after the drain
_WARM_ENOUGH = 2.0  # K below T_in; assumed
_OVERSHOOT = 1.2  # the most of the preheat's power that a returning sun may bring; assumed


def day_scenario(
    receiver: Receiver,
    date: str | datetime.date | None,
    weather: Weather,
    field: TabulatedField | None,
    series: PowerSeries | None,
) -> tuple[Receiver, Scenario, list[str]]:
    """The receiver as a year would rate it, its day, and warnings.

    The tubes are filled once and drained once. Between the two, clouds are the controller's task.
    """
    year, step = Year(weather, field, series), min(weather.step_s, STEP_S)
    receiver = year.reflecting_once(receiver)
    rating = year.duty(receiver, *year.prepare(receiver)).rated_sun
    receiver, sources = receiver.replace(Q_solar=float(rating)), day_of(year, date, step)
    sky, light = sources.prepare(receiver)
    sky["Q_solar"], warnings = light.offered(sky), [*sources.warnings, *light.warnings]
    day = f"{sky.index[0].day} {sky.index[0]:%B}"
    sky = sky.set_index("time")[["Q_solar", *SURROUNDINGS]]
    for name in ("azimuth", "wind_direction"):
        sky[name] = np.unwrap(sky[name])

    flow, rated = receiver.balance(inputs=sky).m_flow, receiver.balance().m_flow
    least_flow = receiver.settings["least_flow"] * rated
    enough = sky.index[(flow > 0) & (flow >= least_flow)]
    preheat = _preheat(receiver, sky.loc[enough[0] : enough[-1]], step) if len(enough) else None
    if preheat is None or preheat.index[-1] + _FILLING >= enough[-1]:
        raise InputError(f"the solar power on {day} is too low for a start-up: give another `date`")
    sequence = _sequence(receiver, preheat, rated, enough[-1], flow[enough[-1]])
    times = sequence.index.union(sky.loc[sequence.index[0] : sequence.index[-1]].index)
    columns = {n: np.interp(times, f.index, f[n]) for f in (sky, sequence) for n in f}
    readings = readings_of(weather, field, series)
    name = f"{day} at {weather.name}"
    return receiver, Scenario(name, pd.DataFrame(columns, times), readings), warnings


def _preheat(receiver: Receiver, sky: pd.DataFrame, step: float) -> pd.Series | None:
    """The focus that takes the empty wall to `T_in` and holds it there while the tubes fill.

    It takes `start_up_time`, or longer if the sun is weak. None if the sun never suffices.
    """
    settings = receiver.settings
    T_wall, T_in, capacity = sky["T_amb"].iloc[0], settings["T_in"], settings["wall_heat_capacity"]
    ramp = min(WALL_RAMP, abs(T_in - T_wall) / max(settings["start_up_time"], step))
    weather, lit = arrays(sky, SURROUNDINGS), receiver.balance(Q_solar=1.0)
    sun = sky["Q_solar"] * (1 - lit.Q_reflected - lit.Q_reradiated) + 1e-9
    absorbed = sun.to_numpy()
    # More mirrors under a cloud would scorch the empty tubes when it leaves.
    brightest = sun.rolling(2 * round(STEP_S / step) + 1, 1, center=True).max()
    reckoned = np.maximum(absorbed, brightest.to_numpy() / _OVERSHOOT)
    focus, target = [], T_wall
    for row in range(len(sky)):
        target = min(target + ramp * step, T_in)
        wanted = max(target - T_wall, 0.0) * min(step / _CATCHING_UP, 1.0)
        now = {name: column[row] for name, column in weather.items()}
        loss = receiver.losses(T_wall=T_wall + wanted / 2, **now).Q_loss
        focus.append(min(max((loss + capacity * wanted / step) / reckoned[row], 0.0), 1.0))
        if T_wall > T_in - _WARM_ENOUGH and focus[-1] < 1:
            return pd.Series(focus, sky.index[: row + 1])
        T_wall += (focus[-1] * absorbed[row] - loss) * step / capacity
        T_wall = max(T_wall, now["T_amb"])
    return None


def _sequence(
    receiver: Receiver, preheat: pd.Series, rated: float, end: float, last_flow: float
) -> pd.DataFrame:
    """What the operator does. Mirrors aim for an even flux while they preheat.

    The handover is at the `rated` flow, so that no sun meets too little.
    """
    start, filling = preheat.index[[0, -1]]
    full, dark = filling + _FILLING, end + _DEFOCUSING
    empty, holding = dark + _DRAINING, preheat.iloc[-1]
    moment, names = 1e-3, ["manual", "manual_flow", "manual_focus", "drained", "even"]
    rows = {
        start - _DRAINED: (1, 0, 0, 1, 1),
        start - moment: (1, 0, 0, 1, 1),
        **{time: (1, 0, focus, 1, 1) for time, focus in preheat.items()},
        filling + moment: (1, rated, holding, 1, 1),
        full - moment: (1, rated, holding, 0, 1),
        full: (0, rated, holding, 0, 0),
        end: (0, last_flow, 0, 0, 0),
        end + moment: (1, last_flow, 0, 0, 0),
        dark: (1, last_flow, 0, 0, 0),
        empty: (1, 0, 0, 1, 0),
        empty + _DRAINED: (1, 0, 0, 1, 0),
    }
    table = pd.DataFrame(rows.values(), list(rows), names, float).sort_index()
    even, fluxes = table.pop("even"), {name: receiver.settings[name] for name in FLUXES}
    if len(set(fluxes.values())) > 1:
        mean = np.mean(list(fluxes.values()))
        table = table.assign(**{name: flux + even * (mean - flux) for name, flux in fluxes.items()})
    return table
