"""The weather at one site."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

COLUMNS = ("dni", "T_amb", "wind_speed", "wind_direction", "p_amb")


def interpolate_direction(x: np.ndarray, known_x: np.ndarray, known: np.ndarray) -> np.ndarray:
    """Directions in [0, 2π), turning the short way between the known ones."""
    return wrap_direction(np.interp(x, known_x, np.unwrap(known)))


def wrap_direction(angle: np.ndarray) -> np.ndarray:
    wrapped = angle % (2 * np.pi)
    return np.where(wrapped > 2 * np.pi - 1e-9, 0.0, wrapped)  # rounding just short of north


@dataclass(frozen=True, eq=False)
class Weather:
    """Evenly spaced weather with no gaps.

    `data` is indexed by the instant that each row's irradiance stands for, in the site's standard
    time. Its columns are `dni` (W/m²), `T_amb` (K), `wind_speed` (m/s at `wind_height` m),
    `wind_direction` (rad, where the wind comes from, clockwise from north) and `p_amb` (Pa).
    `latitude` and `longitude` are degrees north and east; `elevation` is metres.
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

    def at(self, times: Any) -> pd.DataFrame:
        """The weather interpolated to `times`, and held beyond the first and last rows.

        Times without a zone are in the site's standard time.
        """
        known = pd.DatetimeIndex(self.data.index)
        index = pd.DatetimeIndex([times] if np.ndim(times) == 0 else times)
        index = index.tz_localize(known.tz) if index.tz is None else index.tz_convert(known.tz)
        x, known_x = ((i - known[0]).total_seconds().to_numpy() for i in (index, known))
        columns = {}
        for name, values in self.data.items():
            interpolate = interpolate_direction if name == "wind_direction" else np.interp
            columns[name] = interpolate(x, known_x, values.to_numpy())
        return pd.DataFrame(columns, index=index)
