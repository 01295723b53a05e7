"""The loss FMU, driven through a day of real weather."""

import datetime
import os
import re
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError
from ..optics.field import FieldSource, load_field
from ..readers import Weather
from ..receivers.receiver_file import ReceiverSource, as_receiver
from ..receivers.schema.variables import LOSS_INPUTS
from .duty import STEADY, Duty
from .fmu_host import HostedFmu, loss_fmu
from .frame_attrs import describe_run
from .operating_rows import operating_rows
from .sources import PowerSource, WeatherSource, as_power, as_weather, issue_own_warnings
from .surroundings import SURROUNDINGS, arrays
from .timeseries import SKY_COLUMNS, peak_warnings
from .year import Year

STEP_S = 60.0
WALL_RAMP = 20 / 60  # K/s: the fastest warming that the operator allows in a start-up; assumed
_OF_THE_TUBES = ("T_crown_max", "T_film_max", "dp")
_OF_THE_DUTY = (
    *("operating", "operating_share", "m_flow", "Q_available"),
    *("Q_start_up", "Q_below_least_flow", "Q_turned_away"),
)


def run_day(
    receiver: ReceiverSource,
    weather: WeatherSource = None,
    date: str | datetime.date | None = None,
    *,
    fmu: str | os.PathLike[str] | None = None,
    field_efficiency: FieldSource = None,
    incident_power: PowerSource = None,
    steady: bool = False,
    weather_options: Mapping[str, Any] | None = None,
) -> pd.DataFrame:
    """Run the loss FMU through one day of weather, minute by minute, including the night.

    - `receiver`, `weather`, `field_efficiency`, `incident_power`, `steady`, `weather_options`: as
      for `run_year`.
    - `date`: a `datetime.date`, or a text such as "06-21" or "2024-06-21". By default it is the day
      with the most DNI.
    - `fmu`: the path of your own loss FMU. By default one is built.

    Returns a DataFrame in SI, indexed by the site's standard time. A whole day has 1,441 rows, from
    0 to 86,400 s. Its `attrs` are as for `run_year`, and their `receiver` has the parameters that
    the FMU ran with. The columns are:

    - `time` (s): the time since midnight of the first row's day, in standard time.
    - `T_wall`, `T_amb`, `tilt`, `azimuth`, `wind_speed`, `wind_direction`, `p_amb`: the inputs of
      the loss model, as in `Receiver.losses`.
    - `Q_loss` to `validity`: its outputs at those inputs, as in `Losses`.
    - `E_loss` (J): the heat loss so far. Inputs stay constant until the next row, so it is the sum
      of `Q_loss` times the step over all earlier rows.
    - `Q_solar`, `Q_reflected`, `Q_useful` (W): the incident power during operation, its reflected
      part, and the heat to the fluid.
    - `dni` (W/m²), `sun_elevation`, `sun_azimuth` (rad): the direct normal irradiance and the sun's
      position.
    - `stowed`: true while high wind stows the mirrors.
    - `Q_spilled` (W): the spillage, which is the power that misses the aperture.
    - `sky_emissivity`: the value of the loss model's tunable parameter.
    - `T_crown_max`, `T_film_max` (K), `dp` (Pa): the tubes' steady values during operation.
      Otherwise the temperatures equal `T_wall`, and there is no pressure drop.
    - `operating`, `operating_share`: whether the receiver operates in this row, and for what
      fraction of it.
    - `m_flow` (kg/s): the mean flow over the row.
    - `Q_available` (W): the power that the mirrors could put into the aperture.
    - `Q_start_up`, `Q_below_least_flow`, `Q_turned_away` (W): the parts of that which are used for
      start-ups, lost below the minimum flow, and defocused at the maximum flow.

    The commands `day` and `year` write their frames as timeseries.csv. Every cell there is a
    number, with 1 for true, so that FMPy can read it as an input file. These columns replace the
    index:

    - `timestamp` (s): Unix time. In pandas, use `pd.to_datetime(column, unit="s", utc=True)`.
    - `spreadsheet_date`: the standard time as a spreadsheet's serial number. Give the column a date
      format.
    - `year`, `month`, `day`, `hour`, `minute`: the standard time, in parts.

    >>> from receiver_fmu.operation import run_day
    >>> day = run_day("dish_cavity", date="03-21")
    >>> len(day), round(day["E_loss"].iloc[-1] / 3.6e6)  # rows, and the day's heat loss in kWh
    (1441, 17)
    """
    receiver, weather = as_receiver(receiver), as_weather(weather, weather_options)
    year = Year(weather, load_field(field_efficiency), as_power(incident_power, weather))
    day = day_of(year, date, STEP_S)
    receiver = year.reflecting_once(receiver.replace(**STEADY) if steady else receiver)
    with loss_fmu(receiver, fmu) as model:
        receiver = model.receiver
        sky, light = day.prepare(receiver)
        duty = year.duty(receiver, *year.prepare(receiver))
        frame = operating_rows(receiver, sky, light, duty, STEP_S)
        frame["sky_emissivity"] = sky["sky_emissivity"]  # the wall cools under the real sky
        outputs = _co_simulate(model, frame, duty)

    frame[outputs.columns] = outputs
    kept = frame["Q_solar"] - frame["Q_reflected"] - frame["Q_loss"] * frame["operating_share"]
    frame["Q_useful"] = np.maximum(kept, 0.0)
    for name in ("T_crown_max", "T_film_max"):  # with no flow, there is only the wall's temperature
        frame[name] = frame[name].where(frame["operating"], frame["T_wall"])
    columns = ["time", *LOSS_INPUTS, *outputs.columns.drop("T_wall"), "Q_useful", "Q_reflected"]
    columns += ["Q_solar", *SKY_COLUMNS, "Q_spilled", "sky_emissivity"]
    frame = frame[[*columns, *_OF_THE_TUBES, *_OF_THE_DUTY]]
    warnings = [*day.warnings, *light.warnings]
    warnings += peak_warnings(receiver, frame, frame["Q_solar"].to_numpy())
    describe_run(frame, receiver, STEP_S, light, warnings, *year.sources)
    issue_own_warnings(warnings, *year.sources)
    return frame


def day_of(year: Year, date: str | datetime.date | None, step_s: float) -> Year:
    """One day of the year, at a finer step."""
    times = _times(year.weather, date, step_s)
    day = year.at(times, step_s)
    if times[-1] - times[0] < pd.Timedelta(days=1):
        span = f"{times[0]:%H:%M} to {times[-1]:%H:%M}"
        day.warnings.append(f"the weather covers only {span} of the day")
    return day


def _co_simulate(model: HostedFmu, rows: pd.DataFrame, duty: Duty) -> pd.DataFrame:
    """`T_wall` and the FMU's outputs.

    In operation the wall is at its steady temperature, as in a year. Otherwise it is one heat
    capacity, which the FMU's loss cools. A sun that would do for a start-up warms it and keeps it
    warm, at the day's lowest steady temperature.
    """
    receiver, weather = model.receiver, arrays(rows, SURROUNDINGS)
    is_on = rows["operating"].to_numpy()
    solar = rows[["Q_solar", "Q_start_up", "Q_below_least_flow"]].sum(axis=1).to_numpy()
    solar = np.where(is_on, np.maximum(solar, duty.least_mean_sun), solar)
    can_start = receiver.balance(Q_solar=solar, **weather).Q_useful > duty.least_to_start
    is_warmed = is_on | can_start | (rows["Q_start_up"].to_numpy() > 0)
    steady = receiver.balance(Q_solar=solar * is_warmed, **weather)
    absorbed = solar * is_warmed - steady.Q_reflected - steady.Q_reradiated
    warm = np.minimum(steady.T_wall, steady.T_wall[is_warmed].min(initial=np.inf))
    targets: list[float] = list(np.where(is_on, steady.T_wall, warm))
    capacity, times = receiver.settings["wall_heat_capacity"], rows["time"].tolist()

    records, T_wall = [], targets[0]
    for row, inputs in enumerate(rows[list(SURROUNDINGS)].to_dict("records")):
        T_wall = targets[row] if is_on[row] else T_wall
        outputs = model.at(times[row], {"T_wall": T_wall} | inputs)
        records.append({"T_wall": T_wall} | outputs)
        gain = absorbed[row] * (T_wall < targets[row]) - outputs["Q_loss"]
        change = min(gain / capacity, WALL_RAMP) * STEP_S
        T_wall = sorted((T_wall, T_wall + change, targets[row]))[1]  # never past the target
    results = pd.DataFrame(records, index=rows.index)
    # The loss model sees no sun, and so misses what passive walls give off of it.
    reradiated = steady.Q_reradiated * is_on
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
