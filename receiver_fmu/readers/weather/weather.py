"""The weather at one site."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ...units import ZERO_CELSIUS
from ..reading import Reading
from .sun import Sun

COLUMNS = ("dni", "T_amb", "wind_speed", "wind_direction", "p_amb")
_SITE = ("name", "latitude", "longitude", "elevation", "wind_height")


def interpolated(name: str, x: np.ndarray, known_x: np.ndarray, known: np.ndarray) -> np.ndarray:
    """A direction turns the short way."""
    if name == "wind_direction":
        return wrap_direction(np.interp(x, known_x, np.unwrap(known)))
    return np.interp(x, known_x, known)


def wrap_direction(angle: np.ndarray) -> np.ndarray:
    wrapped = angle - 2 * np.pi * np.floor(angle / (2 * np.pi))  # quicker than %
    return np.where(np.abs(wrapped - np.pi) > np.pi - 1e-9, 0.0, wrapped)  # rounding near north


def _seconds(times: pd.Index) -> np.ndarray:
    """Since 1970 began in UTC."""
    return pd.DatetimeIndex(times).as_unit("us").asi8 / 1e6


@dataclass(frozen=True, eq=False, repr=False)
class Weather:
    """Evenly spaced weather with no gaps, from `read_weather` or `Weather.from_frame`.

    - `data`: a DataFrame, indexed by the instant that each row's irradiance stands for, in the
      site's standard time. Its columns are `dni` (W/m²), `T_amb` (K), `wind_speed` (m/s),
      `wind_direction` (rad, where the wind comes from, clockwise from north) and `p_amb` (Pa).
    - `step_s` (s): the time step.
    - `name`, `format`: the name of the site, and the file's format.
    - `latitude`, `longitude` (degrees north and east), `elevation` (m): the site.
    - `wind_height` (m): the height at which the wind was measured.
    - `warnings`: a text for each thing that was corrected or is doubtful.
    - `reading`: the `Reading` of the file, if there was one.
    - `dew_point` (K): a Series on the index of `data`, or None if the file has no usable one.
    """

    data: pd.DataFrame
    step_s: float
    name: str
    format: str
    latitude: float
    longitude: float
    elevation: float
    wind_height: float
    warnings: tuple[str, ...] = ()
    reading: Reading | None = None
    dew_point: pd.Series | None = None

    def __post_init__(self) -> None:
        # So that a part of `data` is weather too.
        object.__setattr__(self, "data", self.data.copy(deep=False))
        self.data.attrs = self._statements("rad")

    def __repr__(self) -> str:
        place = f"{self.name:.40} ({self.latitude:g}, {self.longitude:g})"
        return f"<Weather at {place}: {len(self.data):,} rows of {self.step_s / 60:g} min>"

    @classmethod
    def from_frame(
        cls,
        frame: pd.DataFrame,
        *,
        latitude: float | None = None,
        longitude: float | None = None,
        **options: Any,
    ) -> "Weather":
        """Make weather from a DataFrame, which is checked as a file would be.

        - `frame`: it has pvlib's columns `dni` (W/m²), `temp_air` (°C) and `wind_speed` (m/s), and
          optionally `wind_direction` (degrees), `pressure` (Pa) and `temp_dew` (°C). Any headings
          that a weather file may have work too. The index holds instants, or the middles of the
          steps, unless `stamp` says otherwise.
        - `latitude`, `longitude` (degrees north and east): by default those in `frame.attrs`.
        - `options`: arguments of `read_weather`, such as `elevation`, `wind_height` and `stamp`.

        >>> import pandas as pd
        >>> noon = pd.date_range("2024-06-21 12:00", periods=3, freq="10min", tz="Etc/GMT-1")
        >>> frame = pd.DataFrame({"dni": 900, "temp_air": 31, "wind_speed": 4}, noon)
        >>> weather = Weather.from_frame(frame, latitude=37.1, longitude=-2.35)
        >>> weather.data["T_amb"].round(2).tolist()
        [304.15, 304.15, 304.15]
        """
        from .reader import read_weather  # which needs this class

        return read_weather(frame, latitude=latitude, longitude=longitude, **options)

    def to_frame(self) -> pd.DataFrame:
        """The weather as a DataFrame in pvlib's names and units, with the site in its `attrs`."""
        frame = self.data.rename(columns={"T_amb": "temp_air", "p_amb": "pressure"})
        frame["temp_air"] = frame["temp_air"] - ZERO_CELSIUS
        frame["wind_direction"] = np.degrees(frame["wind_direction"])
        if self.dew_point is not None:
            frame["temp_dew"] = self.dew_point - ZERO_CELSIUS
        frame.attrs = self._statements("deg")
        return frame

    def at(self, times: Any) -> pd.DataFrame:
        """Interpolate the weather to `times`, as a DataFrame with the columns of `data`.

        Times without a zone are in the site's standard time. The wind direction turns the short
        way. Before the first row and after the last, the values are clamped.
        """
        index = self._in_site_time(times)
        x, known_x = map(_seconds, (index, self.data.index))
        columns = {n: interpolated(n, x, known_x, v.to_numpy()) for n, v in self.data.items()}
        return pd.DataFrame(columns, index=index)

    def dew_point_at(self, times: Any) -> np.ndarray | None:
        """The dew point in K, interpolated to `times` as by `at`; None if there is none."""
        if self.dew_point is None:
            return None
        x, known_x = map(_seconds, (self._in_site_time(times), self.dew_point.index))
        return np.interp(x, known_x, self.dew_point.to_numpy())

    def sun_position(self, times: Any) -> tuple[np.ndarray, np.ndarray]:
        """The sun's apparent elevation and its azimuth at `times`, as two arrays in rad.

        The azimuth is clockwise from north.
        """
        utc_s = _seconds(self._in_site_time(times))
        elevation, azimuth = Sun(utc_s, self.latitude, self.longitude).position()
        return elevation, wrap_direction(azimuth)

    def _statements(self, angle: str) -> dict[str, Any]:
        return {name: getattr(self, name) for name in _SITE} | {"wind_direction": f"in {angle}"}

    def _in_site_time(self, times: Any) -> pd.DatetimeIndex:
        zone = pd.DatetimeIndex(self.data.index).tz
        index = pd.DatetimeIndex([times] if np.ndim(times) == 0 else times)
        return index.tz_localize(zone) if index.tz is None else index.tz_convert(zone)
