"""The weather as the receiver meets it."""

from math import log

import numpy as np
import pandas as pd

from ..errors import InputError
from ..physics.radiation import clear_sky_emissivity
from ..readers.weather import Weather
from ..receivers import automatic
from ..receivers.receiver import Receiver
from ..receivers.schema.variables import WEATHER_INPUTS

SURROUNDINGS = (*WEATHER_INPUTS, "sky_emissivity")
STOW_WIND_HEIGHT = 10.0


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


def wind_at(height: float, receiver: Receiver, weather: Weather, rows: pd.DataFrame) -> np.ndarray:
    """The wind of `rows` of the weather, at `height` over the receiver's ground."""
    factor = shear_factor(height, weather.wind_height, receiver.settings["roughness_length"])
    return factor * rows["wind_speed"].to_numpy()


def with_sun(weather: Weather, rows: pd.DataFrame) -> pd.DataFrame:
    """`rows` of the weather, with `time`, the sun's position, and the sky if it has a dew point.

    `time` is seconds since midnight of the first row's day, in the site's standard time.
    """
    times = pd.DatetimeIndex(rows.index, name="timestamp")
    elevation, azimuth = weather.sun_position(times)
    seconds = (times - times[0].normalize()).total_seconds().to_numpy()
    added = {"time": seconds, "sun_elevation": elevation, "sun_azimuth": azimuth}
    if (T_dew := weather.dew_point_at(times)) is not None:
        added["sky_emissivity"] = clear_sky_emissivity(T_dew, seconds / 3600)
    sky = rows.set_axis(times).assign(**added)
    sky.attrs = {}  # pandas would copy them at every step
    return sky


def at_receiver(receiver: Receiver, weather: Weather, rows: pd.DataFrame) -> pd.DataFrame:
    """`rows` of the weather, with the wind at the receiver's height, and `stowed` by wind."""
    settings = receiver.settings
    return rows.assign(
        sky_emissivity=automatic.sky_emissivity(settings, rows.get("sky_emissivity")),
        wind_speed=wind_at(settings["mounting_height"], receiver, weather, rows),
        stowed=wind_at(STOW_WIND_HEIGHT, receiver, weather, rows) > settings["stow_wind_speed"],
    )


def arrays(frame: pd.DataFrame, names: tuple[str, ...]) -> dict[str, np.ndarray]:
    """Columns as keyword arguments for the receiver's methods."""
    return {name: frame[name].to_numpy() for name in names}
