"""The weather as the receiver meets it."""

import os
from math import log

import numpy as np
import pandas as pd

from ..errors import InputError
from ..receivers.receiver import Receiver
from .pointing import sun_position
from .weather import Weather, read_weather

WeatherSource = Weather | str | os.PathLike[str] | None
_STOW_WIND_HEIGHT = 10.0


def as_weather(source: WeatherSource) -> Weather:
    if isinstance(source, Weather):
        return source
    return read_weather(None if source is None else os.fspath(source))


def shear_factor(height: float, measured_at: float, roughness_length: float) -> float:
    """Wind at `height` over wind at the height where it was measured, by the logarithmic law.

    >>> round(shear_factor(100, 10, 0.1), 3)
    1.5
    """
    if measured_at <= roughness_length:
        raise InputError(
            f"the wind's measuring height, {measured_at:g} m, must be above "
            f"roughness_length = {roughness_length:g} m"
        )
    return log(height / roughness_length) / log(measured_at / roughness_length)


def surroundings(receiver: Receiver, weather: Weather, rows: pd.DataFrame) -> pd.DataFrame:
    """`rows` of the weather, with `time`, the sun, the wind at the receiver, and `stowed` by wind.

    `time` is seconds since midnight of the first row's day, in the site's standard time.
    """
    settings, times = receiver.settings, pd.DatetimeIndex(rows.index, name="timestamp")

    def wind_at(height: float) -> np.ndarray:
        factor = shear_factor(height, weather.wind_height, settings["roughness_length"])
        return factor * rows["wind_speed"].to_numpy()

    elevation, azimuth = sun_position(weather, times)
    return rows.set_axis(times).assign(
        time=(times - times[0].normalize()).total_seconds().to_numpy(),
        sun_elevation=elevation,
        sun_azimuth=azimuth,
        wind_speed=wind_at(settings["mounting_height"]),
        stowed=wind_at(_STOW_WIND_HEIGHT) > settings["stow_wind_speed"],
    )


def arrays(frame: pd.DataFrame, names: tuple[str, ...]) -> dict[str, np.ndarray]:
    """Columns as keyword arguments for the receiver's methods."""
    return {name: frame[name].to_numpy() for name in names}
