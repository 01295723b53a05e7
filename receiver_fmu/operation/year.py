"""A receiver through every row of a weather file."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from ..optics.field import FieldSource, TabulatedField, load_field
from ..optics.power import Sunlight, sunlight
from ..readers import PowerSeries, Weather
from ..receivers.automatic import pointing
from ..receivers.receiver import Receiver
from ..receivers.receiver_file import ReceiverSource, as_receiver
from ..units import describe_power
from .duty import STEADY, Duty
from .frame_attrs import describe_run
from .operating_rows import operating_rows
from .pointing import dish_pointing
from .sources import (
    PowerSource,
    WeatherSource,
    as_power,
    as_weather,
    check_power,
    issue_own_warnings,
    readings_of,
    warnings_of,
)
from .surroundings import at_receiver, with_sun
from .timeseries import peak_warnings
from .totals import add_summed_columns

_MUCH_NOT_COLLECTED = 0.2  # of the sun; assumed


def run_year(
    receiver: ReceiverSource,
    weather: WeatherSource = None,
    *,
    field_efficiency: FieldSource = None,
    incident_power: PowerSource = None,
    power_column: str | None = None,
    power_unit: str | None = None,
    steady: bool = False,
    weather_options: Mapping[str, Any] | None = None,
) -> pd.DataFrame:
    """Run a receiver through a year of weather, as a steady balance in each row, with start-ups.

    - `receiver`: a `Receiver`, a preset's name or a receiver file.
    - `weather`: a `Weather`, a file, a DataFrame, or the pair of frame and site that a pvlib reader
      returns. By default it is pvlib's typical year for Greensboro, North Carolina.
    - `field_efficiency`: a table of the field's optical efficiency against the sun's position: a
      file, a DataFrame or a `FieldTable`. By default the built-in optical model is used.
    - `incident_power`: the solar power on the aperture, in place of the optics and of stowing: an
      array or a Series in W, a file, a DataFrame or a `PowerSeries`.
    - `power_column`, `power_unit`: the column and the unit of that file or DataFrame, if its
      headings do not show them.
    - `steady`: if true, ignore start-ups and the minimum and maximum flow.
    - `weather_options`: arguments for `read_weather`, such as `{"latitude": 37.1}`.

    Returns a DataFrame in SI, with the weather's index. `year_totals` sums it, and the command
    writes it as timeseries.csv. It has the columns that `run_day` lists, and these:

    - `T_wall_max` (K): the maximum wall temperature along the flow path.
    - `Q_stowed`, `Q_too_weak` (W): the parts of `Q_available` that are lost to stowing in high
      wind, and to being below the threshold power, which just covers the losses.
    - `Q_conv_level`, `Q_conv_face_down` (W): the convective loss if the aperture faced the horizon,
      or straight down.
    - `Q_conv_per_h` (m² K): the convective loss for each W/(m² K) of a constant coefficient.
    - `Q_loss_out_of_range` (W): `Q_loss` where `validity` is not 0, and else zero.
    - `above_limit_share`: the fraction of the row in which the film or the crown is above its
      limit.
    - `P_pump` (W): the pump's electric power.
    - `duration` (s): the time that the row stands for.

    Powers and `m_flow` are means over the row. While the receiver does not operate, `Q_solar` is
    zero, `T_wall` equals `T_amb` and `sky_emissivity` is 1. The loss FMU's losses, times
    `operating_share`, therefore reproduce every row, except that a `panel_cavity` adds
    `Q_reradiated` to them.

    The frame's `attrs` describe the run:

    - `receiver`, `step_s`: the receiver as it ran, and the time step in s.
    - `warnings`, `readings`: the texts of the warnings, and a `Reading` for each file.
    - `why_no_spillage`: why spillage is not modelled, or None if it is.
    - `optics`: the optical settings that were used.
    - `rated_sun` (W): the incident power for which the receiver is rated.
    - `worked_out`: the value that each `auto` setting took.

    >>> from receiver_fmu.operation import run_year
    >>> year = run_year("billboard")
    >>> len(year), round(float(year["Q_useful"].max()) / 1e6, 2)  # rows, and the peak in MW
    (8760, 1.55)
    """
    receiver, weather = as_receiver(receiver), as_weather(weather, weather_options)
    series = as_power(incident_power, weather, power_column, power_unit)
    year = Year(weather, load_field(field_efficiency), series)
    frame = year.run(receiver.replace(**STEADY) if steady else receiver)
    issue_own_warnings(frame.attrs["warnings"], *year.sources)
    return frame


class Year:
    """A site's weather and sun, worked out once for any number of receivers."""

    def __init__(
        self,
        weather: Weather,
        field: TabulatedField | None = None,
        series: PowerSeries | None = None,
    ) -> None:
        check_power(weather, field, series)
        self.weather, self._field, self._series = self.sources = weather, field, series
        self._sky = with_sun(weather, weather.data)
        self.warnings = warnings_of(weather, field, series)
        self.warnings += field.misfits(self._sky) if field else []

    def at(self, times: pd.DatetimeIndex, step_s: float) -> "Year":
        """The same sources, interpolated to these even times."""
        weather, series = self.weather, self._series
        if series is not None:
            seconds, known = (each.as_unit("s").asi8 for each in (times, weather.data.index))
            series = replace(series, power=np.interp(seconds, known, series.power))
        return Year(replace(weather, data=weather.at(times), step_s=step_s), self._field, series)

    def run(self, receiver: Receiver) -> pd.DataFrame:
        """The frame of `run_year`."""
        frame, light = self.operate(receiver)
        receiver, days = self.reflecting_once(receiver), len(frame) * self.weather.step_s / 86400
        solar = light.offered(frame) - frame["Q_turned_away"].to_numpy()
        share = frame["operating_share"].to_numpy()  # a row of a series may be a mean
        np.divide(frame["Q_solar"].to_numpy(), share, out=solar, where=share > 0)
        warnings = list(self.warnings)
        if not 364.5 < days < 366.5:
            warnings.append(f"the weather covers {days:.4g} days, so the totals are not one year's")
        warnings += [*light.warnings, *peak_warnings(receiver, frame, solar)]
        warnings += _rating_warnings(frame)
        if not frame["operating"].any():
            columns = (c for reading in readings_of(self._series) for c in reading.columns)
            is_assumed = any(column.unit_basis == "assumed" for column in columns)
            hint = (
                " (is its unit W? If not, give `read_power_series(unit=UNIT)`)"
                if is_assumed
                else ""
            )
            warnings.append(
                "the receiver never operates: the maximum incident power, "
                f"{solar.max():.4g} W{hint}, does not cover its losses and start-ups"
            )
        add_summed_columns(frame, receiver, self.weather.step_s)
        describe_run(frame, receiver, self.weather.step_s, light, warnings, *self.sources)
        return frame

    def operate(self, receiver: Receiver, *, calm: bool = False) -> tuple[pd.DataFrame, Sunlight]:
        """The rows alone. With `calm` no wind reaches the receiver, but the mirrors still stow."""
        receiver = self.reflecting_once(receiver)
        sky, light = self.prepare(receiver)
        if calm:
            sky["wind_speed"] = 0.0
        duty = self.duty(receiver, sky, light)
        return operating_rows(receiver, sky, light, duty, self.weather.step_s), light

    def prepare(self, receiver: Receiver) -> tuple[pd.DataFrame, Sunlight]:
        """The weather at the receiver with its pointing, and the sun on it."""
        sky, latitude = at_receiver(receiver, self.weather, self._sky), self.weather.latitude
        if self._series is None:
            light = sunlight(receiver, sky, latitude, self._field)
        else:
            light = Sunlight.after_spillage(receiver, self._series.power, "the power series")
            sky["stowed"] = False
        if not receiver.kind.tracks_sun:
            sky["tilt"], sky["azimuth"] = pointing(receiver.settings, latitude)
            return sky, light
        sky["tilt"], sky["azimuth"], astray = dish_pointing(
            sky, light.caught > 0, self.weather.step_s
        )
        if self._series is None:
            light = replace(light, caught=light.caught * ~astray, spilled=light.spilled * ~astray)
        return sky, light

    def duty(self, receiver: Receiver, sky: pd.DataFrame, light: Sunlight) -> Duty:
        """Unless `Q_solar` is set, the receiver is rated for the most of this sun."""
        duty = Duty.of(receiver, float(light.offered(sky).max()))
        if self._series is not None and self._series.is_net_of_start_ups:
            return duty.already_done(receiver.settings["least_flow"])
        return duty

    def reflecting_once(self, receiver: Receiver) -> Receiver:
        """A black receiver, if the user's table or series has its reflection taken off already."""
        source = self._field or self._series
        if source is None or (source.unless_cavity and receiver.kind.is_cavity):
            return receiver
        return receiver.replace(absorptance=1.0) if source.is_net_of_absorptance else receiver


def _rating_warnings(frame: pd.DataFrame) -> list[str]:
    """A `Q_solar` that was meant as an FMU's start value would cost much sun without a word."""
    rating, offered = describe_power(frame.attrs["rated_sun"]), frame["Q_available"].sum()
    limits = {
        "Q_turned_away": "defocused at the maximum",
        "Q_below_least_flow": "below the minimum",
    }
    return [
        f"{frame[name].sum() / offered:.0%} of the available solar energy is {limit} flow of a "
        f"receiver rated for Q_solar = {rating}: check that rating, or give `steady=True`"
        for name, limit in limits.items()
        if frame[name].sum() > _MUCH_NOT_COLLECTED * offered
    ]
