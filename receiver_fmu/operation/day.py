"""The loss FMU, driven through a day of real weather."""

import datetime
import os
import re
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError
from ..optics.field import FieldSource, TabulatedField, load_field
from ..optics.power import Sunlight, sunlight
from ..readers import PowerSeries, Weather
from ..receivers.automatic import pointing
from ..receivers.receiver import Receiver
from ..receivers.receiver_file import ReceiverSource, as_receiver
from ..receivers.schema.variables import LOSS_INPUTS
from .fmu_host import HostedFmu, loss_fmu
from .frame_attrs import describe_run
from .pointing import slewing_dish
from .sources import (
    PowerSource,
    WeatherSource,
    as_power,
    as_weather,
    check_power,
    issue_own_warnings,
    reflecting_once,
    warnings_of,
)
from .surroundings import SURROUNDINGS, arrays, at_receiver, with_sun
from .timeseries import SKY_COLUMNS, peak_warnings

STEP_S = 60.0
WALL_RAMP = 20 / 60  # K/s: the fastest change that the operator allows; assumed
_OF_THE_TUBES = ("T_crown_max", "T_film_max", "dp")


def run_day(
    receiver: ReceiverSource,
    weather: WeatherSource = None,
    date: str | datetime.date | None = None,
    *,
    fmu: str | os.PathLike[str] | None = None,
    field_efficiency: FieldSource = None,
    incident_power: PowerSource = None,
    weather_options: Mapping[str, Any] | None = None,
) -> pd.DataFrame:
    """The loss FMU through one day: a row for each minute, in SI.

    date : such as "06-21" or "2024-06-21"; by default the sunniest day.
    fmu : the path of a loss FMU to drive; by default one is built.

    The other arguments, and `attrs` of the result, are as for `run_year`. The `receiver` there has
    the parameters that the FMU ran with.

    >>> day = run_day("dish_cavity", date="03-21")
    >>> round(day["E_loss"].iloc[-1] / 3.6e6), len(day)
    (18, 1441)
    """
    receiver, weather = as_receiver(receiver), as_weather(weather, weather_options)
    field, series = load_field(field_efficiency), as_power(incident_power, weather)
    check_power(weather, field, series)
    with loss_fmu(reflecting_once(receiver, field or series), fmu) as model:
        receiver = model.receiver
        frame, light, warnings = day_conditions(receiver, date, STEP_S, weather, field, series)
        results = _co_simulate(model, frame)

    outputs = [name for name in results if name not in ("T_wall", *_OF_THE_TUBES)]
    columns = ["time", *LOSS_INPUTS, *outputs, "Q_solar", *SKY_COLUMNS]
    columns += ["Q_spilled", "sky_emissivity", *_OF_THE_TUBES]
    frame = frame.join(results)[columns]
    warnings += peak_warnings(receiver, frame, frame["Q_solar"].to_numpy())
    frame.attrs = {}
    describe_run(frame, receiver, STEP_S, light, warnings, weather, field, series)
    issue_own_warnings(warnings, weather, field, series)
    return frame


def day_conditions(
    receiver: Receiver,
    date: str | datetime.date | None,
    step_s: float,
    weather: Weather,
    field: TabulatedField | None,
    series: PowerSeries | None,
) -> tuple[pd.DataFrame, Sunlight, list[str]]:
    """The weather, the pointing and the sun on the receiver through a day, with warnings."""
    times, warnings = _times(weather, date, step_s), warnings_of(weather, field, series)
    if times[-1] - times[0] < pd.Timedelta(days=1):
        warnings.append(f"the weather covers only {times[0]:%H:%M} to {times[-1]:%H:%M} of the day")
    frame = at_receiver(receiver, weather, with_sun(weather, weather.at(times)))
    if series is None:
        light = sunlight(receiver, frame, weather.latitude, field)
    else:
        seconds, rows = (each.as_unit("s").asi8 for each in (times, weather.data.index))
        power, frame["stowed"] = np.interp(seconds, rows, series.power), False
        light = Sunlight.after_spillage(receiver, power, "the power series")
    if receiver.kind.tracks_sun:
        frame["tilt"], frame["azimuth"], on_sun = slewing_dish(frame, step_s)
    else:
        frame["tilt"], frame["azimuth"] = pointing(receiver.settings, weather.latitude)
        on_sun = ~frame["stowed"].to_numpy()
    frame["Q_solar"], frame["Q_spilled"] = light.caught * on_sun, light.spilled * on_sun
    return frame, light, [*warnings, *(field.misfits(frame) if field else ()), *light.warnings]


def _co_simulate(model: HostedFmu, frame: pd.DataFrame) -> pd.DataFrame:
    """The wall is one heat capacity that moves towards its steady temperature."""
    settings = model.receiver.settings
    capacity, solar = settings["wall_heat_capacity"], frame["Q_solar"].to_numpy()
    steady = model.receiver.balance(Q_solar=solar, **arrays(frame, SURROUNDINGS))
    absorbed = solar - steady.Q_reflected - steady.Q_reradiated
    targets, can_run = np.asarray(steady.T_wall), np.asarray(steady.Q_useful) > 0
    weather = frame[list(SURROUNDINGS)].to_dict("records")

    rows, T_wall = [], float(targets[0])
    for row, time in enumerate(frame["time"].tolist()):
        outputs = model.at(time, {"T_wall": T_wall} | weather[row])
        surplus = absorbed[row] - outputs["Q_loss"]
        flowing = can_run[row] and T_wall >= min(settings["T_in"], targets[row])
        # The surplus warms or cools the wall. A flow can also cool it, and so hold its temperature.
        rise = min(max(surplus / capacity, 0.0), WALL_RAMP)
        fall = WALL_RAMP if flowing else max(-surplus / capacity, 0.0)
        change = float(np.clip(targets[row] - T_wall, -fall * STEP_S, rise * STEP_S))
        useful = max(surplus - capacity * change / STEP_S, 0.0) if flowing else 0.0
        rows.append({"T_wall": T_wall} | outputs | {"Q_useful": useful})
        T_wall += change
    results = pd.DataFrame(rows, index=frame.index).assign(Q_reflected=steady.Q_reflected)
    # With no flow, the day knows only the wall's one temperature.
    flows = results["Q_useful"] > 0
    results["T_crown_max"] = np.where(flows, steady.T_crown_max, results["T_wall"])
    results["T_film_max"] = np.where(flows, steady.T_film_max, results["T_wall"])
    results["dp"] = np.where(flows, steady.dp, 0.0)
    # The loss model sees no sun, and so misses what passive walls give off of it.
    reradiated = np.asarray(steady.Q_reradiated)
    results[["Q_rad", "Q_loss"]] += reradiated[:, None]
    results["E_loss"] += STEP_S * (np.cumsum(reradiated) - reradiated)
    return results


def _midnight(weather: Weather, date: str | datetime.date | None) -> pd.Timestamp:
    """The start of the day; of the first whole one, if the file has that date in several years."""
    times = pd.DatetimeIndex(weather.data.index)
    days = weather.data["dni"].groupby(times.normalize())
    if date is None:
        return days.sum().idxmax()
    text = date.strftime("%Y-%m-%d") if isinstance(date, datetime.date) else str(date).strip()
    match = re.fullmatch(r"(?:(\d{4})-)?(\d\d?)-(\d\d?)", text)
    try:
        year, month, day = (int(part or 2000) for part in (match.groups() if match else ()))
        datetime.date(year, month, day)
    except ValueError:
        raise InputError(f"{text!r} is not a date: give MM-DD or YYYY-MM-DD, as in 06-21") from None
    counts = days.size()
    known = pd.DatetimeIndex(counts.index)
    found = (known.month == month) & (known.day == day)
    if match and match[1]:
        found &= known.year == year
    if not found.any():
        raise InputError(
            f"the weather has no {text}: it runs from {times[0]:%Y-%m-%d} to {times[-1]:%Y-%m-%d}"
        )
    return counts[found].idxmax()


def _times(weather: Weather, date: str | datetime.date | None, step_s: float) -> pd.DatetimeIndex:
    """From midnight to midnight, but no more than a step beyond the weather's ends."""
    midnight = _midnight(weather, date)
    times = pd.date_range(midnight, midnight + pd.Timedelta(days=1), freq=f"{step_s:.0f}s")
    margin, known = pd.Timedelta(seconds=max(weather.step_s, step_s)), weather.data.index
    return times[(times >= known[0] - margin) & (times <= known[-1] + margin)]
