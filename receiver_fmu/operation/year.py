"""A receiver through every row of a weather file."""

import os
from pathlib import Path

import pandas as pd
from numpy.typing import ArrayLike

from ..errors import InputError
from ..readers import PowerSeries, Weather, array_series, read_power_series
from ..receivers.receiver import Receiver
from ..units import describe_power
from .duty import STEADY
from .optics.field import FieldSource, TabulatedField, load_field
from .optics.power import Sunlight, sunlight
from .pointing import dish_pointing, fixed_pointing
from .sources import readings_of, reflecting_once, warnings_of
from .surroundings import WeatherSource, as_weather, at_receiver, with_sun
from .timeseries import peak_warnings
from .year_rows import year_rows

_MUCH_FORGONE = 0.2  # of the sun; assumed


def run_year(
    receiver: Receiver,
    weather: WeatherSource = None,
    *,
    field_efficiency: FieldSource = None,
    incident_power: PowerSeries | ArrayLike | str | Path | None = None,
    power_column: str | None = None,
    power_unit: str | None = None,
    steady: bool = False,
) -> pd.DataFrame:
    """A row for each row of the weather, in SI. `year_totals` sums it.

    `field_efficiency` is a table over the sun's position. `incident_power` replaces the optics
    and the stowing: an array in W, or a file, for which `power_column` and `power_unit` may be
    needed. Either may be what its reader returns. A `steady` year has no start-ups and no limits
    on the flow. `attrs` of the result has the `receiver`, `step_s`, `warnings`, the files'
    `readings`, `why_no_spillage` and `rated_sun`.
    """
    if field_efficiency is not None and incident_power is not None:
        raise InputError("give the incident power or the field's efficiency, not both")
    is_file = isinstance(incident_power, str | os.PathLike)
    if not is_file and (power_column or power_unit):
        raise InputError("a column or unit of power needs a file: give --incident-power")
    weather = as_weather(weather)
    if isinstance(incident_power, str | os.PathLike):
        series: PowerSeries | None = read_power_series(
            incident_power, weather, column=power_column, unit=power_unit
        )
    elif incident_power is None or isinstance(incident_power, PowerSeries):
        series = incident_power
    else:
        series = array_series(incident_power, weather)
    year = Year(weather, load_field(field_efficiency), series)
    return year.run(receiver.replace(**STEADY) if steady else receiver)


class Year:
    """A site's weather and sun, worked out once for any number of receivers."""

    def __init__(
        self,
        weather: Weather,
        field: TabulatedField | None = None,
        series: PowerSeries | None = None,
    ) -> None:
        if series is not None and len(series.power) != len(weather.data):
            raise InputError("the power series was read for another weather file")
        self.weather, self._field, self._series = weather, field, series
        self._sky = with_sun(weather, weather.data)
        self._warnings = warnings_of(weather, field, series)
        self._warnings += field.misfits(self._sky) if field else []
        days = len(self._sky) * weather.step_s / 86400
        if not 364.5 < days < 366.5:
            self._warnings.append(
                f"the weather covers {days:.4g} days, so the totals are not one year's"
            )

    def run(self, receiver: Receiver) -> pd.DataFrame:
        """The frame of `run_year`."""
        receiver = reflecting_once(receiver, self._field or self._series)
        frame, light = self.operate(receiver)
        solar = light.caught * ~frame["stowed"].to_numpy() - frame["Q_turned_away"].to_numpy()
        warnings = [*self._warnings, *light.warnings, *peak_warnings(receiver, frame, solar)]
        warnings += _rating_warnings(frame)
        if not frame["operating"].any():
            columns = (c for reading in readings_of(self._series) for c in reading.columns)
            is_assumed = any(column.unit_basis == "assumed" for column in columns)
            hint = " (is its unit W? If not, give --power-unit)" if is_assumed else ""
            warnings.append(
                "the receiver never operates: the greatest power on it, "
                f"{solar.max():.4g} W{hint}, does not make up for its losses and start-ups"
            )
        frame.attrs |= {
            "receiver": receiver,
            "step_s": self.weather.step_s,
            "warnings": tuple(warnings),
            "readings": readings_of(self.weather, self._field, self._series),
            "why_no_spillage": light.why_no_spillage,
            "optics": light.settings,
        }
        return frame

    def operate(self, receiver: Receiver, *, calm: bool = False) -> tuple[pd.DataFrame, Sunlight]:
        """The rows alone. With `calm` no wind reaches the receiver, but the mirrors still stow."""
        sky, latitude = at_receiver(receiver, self.weather, self._sky), self.weather.latitude
        if calm:
            sky["wind_speed"] = 0.0
        if self._series is None:
            light = sunlight(receiver, sky, latitude, self._field)
        else:
            light = Sunlight.after_spillage(receiver, self._series.power, "the power series")
            sky["stowed"] = False
        if receiver.kind.tracks_sun:
            tracking = ((light.caught > 0) | (sky["sun_elevation"] > 0)) & ~sky["stowed"]
            sky["tilt"], sky["azimuth"] = dish_pointing(sky, tracking.to_numpy())
        else:
            sky["tilt"], sky["azimuth"] = fixed_pointing(receiver, latitude)
        return year_rows(receiver, sky, light, self.weather.step_s), light


def _rating_warnings(frame: pd.DataFrame) -> list[str]:
    """A `Q_solar` that was meant as an FMU's start value would cost much sun without a word."""
    rating, offered = describe_power(frame.attrs["rated_sun"]), frame["Q_available"].sum()
    limits = {"Q_turned_away": "above the greatest", "Q_below_least_flow": "below the least"}
    return [
        f"{frame[name].sum() / offered:.0%} of the sun is {limit} flow of a receiver rated for "
        f"Q_solar = {rating}: check that, or give --steady"
        for name, limit in limits.items()
        if frame[name].sum() > _MUCH_FORGONE * offered
    ]
