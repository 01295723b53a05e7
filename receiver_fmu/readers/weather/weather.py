"""The weather at one site."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ..reading import Reading
from .sun import Sun

COLUMNS = ("dni", "T_amb", "wind_speed", "wind_direction", "p_amb")


def interpolate_direction(x: np.ndarray, known_x: np.ndarray, known: np.ndarray) -> np.ndarray:
    """Directions in [0, 2π), turning the short way between the known ones."""
    return wrap_direction(np.interp(x, known_x, np.unwrap(known)))


def wrap_direction(angle: np.ndarray) -> np.ndarray:
    wrapped = angle - 2 * np.pi * np.floor(angle / (2 * np.pi))  # quicker than %
    return np.where(np.abs(wrapped - np.pi) > np.pi - 1e-9, 0.0, wrapped)  # rounding near north


def _seconds(times: pd.Index) -> np.ndarray:
    """Since 1970 began in UTC."""
    return pd.DatetimeIndex(times).as_unit("us").asi8 / 1e6


@dataclass(frozen=True, eq=False)
class Weather:
    """Evenly spaced weather with no gaps.

    `data` is indexed by the instant that each row's irradiance stands for, in the site's standard
    time. Its columns are `dni` (W/m²), `T_amb` (K), `wind_speed` (m/s at `wind_height` m),
    `wind_direction` (rad, where the wind comes from, clockwise from north) and `p_amb` (Pa).
    `latitude` and `longitude` are degrees north and east; `elevation` is metres. `reading` says
    what was taken from the file, if there was one. `dew_point` (K) is on the rows of `data`, if the
    file has a usable one.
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

    def at(self, times: Any) -> pd.DataFrame:
        """The weather interpolated to `times`, and held beyond the first and last rows.

        Times without a zone are in the site's standard time.
        """
        index = self._in_site_time(times)
        x, known_x = map(_seconds, (index, self.data.index))
        columns = {}
        for name, values in self.data.items():
            interpolate = interpolate_direction if name == "wind_direction" else np.interp
            columns[name] = interpolate(x, known_x, values.to_numpy())
        return pd.DataFrame(columns, index=index)

    def dew_point_at(self, times: Any) -> np.ndarray | None:
        """In K, interpolated as by `at`; None if there is none."""
        if self.dew_point is None:
            return None
        x, known_x = map(_seconds, (self._in_site_time(times), self.dew_point.index))
        return np.interp(x, known_x, self.dew_point.to_numpy())

    def sun_position(self, times: Any) -> tuple[np.ndarray, np.ndarray]:
        """The sun's apparent elevation, and its azimuth clockwise from north, in radians."""
        utc_s = _seconds(self._in_site_time(times))
        elevation, azimuth = Sun(utc_s, self.latitude, self.longitude).position()
        return elevation, wrap_direction(azimuth)

    def _in_site_time(self, times: Any) -> pd.DatetimeIndex:
        zone = pd.DatetimeIndex(self.data.index).tz
        index = pd.DatetimeIndex([times] if np.ndim(times) == 0 else times)
        return index.tz_localize(zone) if index.tz is None else index.tz_convert(zone)
