"""Where a dish's aperture faces."""

from math import pi, radians

import numpy as np
import pandas as pd

from ..readers.weather.weather import wrap_direction

# How a dish moves. All assumed.
STOW_TILT = pi / 2  # the mirror faces the zenith, so the aperture faces the ground
SLEW_RATE = radians(10) / 60  # rad/s, of each axis
_WAKE_ELEVATION = radians(-4)  # early enough to be at the horizon when the sun is
_ON_SUN = radians(0.5)


def dish_pointing(sky: pd.DataFrame, tracking: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Tilt and azimuth of a dish's aperture, which faces the mirror and so away from the sun."""
    tilt = np.where(tracking, np.maximum(sky["sun_elevation"], 0.0), STOW_TILT)
    return tilt, wrap_direction(sky["sun_azimuth"].to_numpy() + pi)


def slewing_dish(sky: pd.DataFrame, step_s: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Tilt and azimuth of a dish that moves at a finite rate, and whether it is on the sun."""
    elevation = sky["sun_elevation"].to_numpy()
    tracking = (elevation > _WAKE_ELEVATION) & ~sky["stowed"].to_numpy()
    wanted_tilt, wanted_azimuth = dish_pointing(sky, tracking)
    tilt, azimuth = (_follow(each, SLEW_RATE * step_s) for each in (wanted_tilt, wanted_azimuth))
    miss = np.hypot(tilt - elevation, _turn(azimuth, wanted_azimuth) * np.cos(elevation))
    return tilt, wrap_direction(azimuth), tracking & (miss < _ON_SUN)


def _turn(start: np.ndarray, end: np.ndarray) -> np.ndarray:
    """The short way round."""
    return (end - start + pi) % (2 * pi) - pi


def _follow(wanted: np.ndarray, most: float) -> np.ndarray:
    actual = wanted.copy()
    for row in range(1, len(actual)):
        turn = _turn(actual[row - 1], wanted[row])
        if abs(turn) > most:
            actual[row] = actual[row - 1] + np.copysign(most, turn)
    return actual
