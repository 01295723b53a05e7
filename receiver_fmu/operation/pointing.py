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


def dish_pointing(
    sky: pd.DataFrame, is_lit: np.ndarray, step_s: float
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Tilt and azimuth of a dish's aperture, and the rows in which it is still turning to the sun.

    The aperture faces the mirror, and so away from the sun.
    """
    elevation, most = sky["sun_elevation"].to_numpy(), SLEW_RATE * step_s
    takes_rows = most < STOW_TILT  # to get from stow to the horizon
    tracking = (is_lit | (elevation > _WAKE_ELEVATION * takes_rows)) & ~sky["stowed"].to_numpy()
    wanted_tilt = np.where(tracking, np.maximum(elevation, 0.0), STOW_TILT)
    wanted_azimuth = wrap_direction(sky["sun_azimuth"].to_numpy() + pi)
    if not takes_rows:
        return wanted_tilt, wanted_azimuth, np.zeros(len(sky), bool)
    tilt, azimuth = _follow(wanted_tilt, most), _follow(wanted_azimuth, most)
    miss = np.hypot(tilt - wanted_tilt, _turn(azimuth, wanted_azimuth) * np.cos(elevation))
    return tilt, wrap_direction(azimuth), tracking & (miss >= _ON_SUN)


def _turn(start: np.ndarray, end: np.ndarray) -> np.ndarray:
    """The short way round."""
    return (end - start + pi) % (2 * pi) - pi


def _follow(wanted: np.ndarray, most: float) -> np.ndarray:
    """Only the rows after a jump need a loop."""
    actual = wanted.copy()
    for row in np.flatnonzero(np.abs(_turn(wanted[:-1], wanted[1:])) > most) + 1:
        while row < len(actual) and abs(turn := _turn(actual[row - 1], wanted[row])) > most:
            actual[row] = actual[row - 1] + np.copysign(most, turn)
            row += 1
    return actual
