"""The sun's course, and how well the irradiance follows it."""

import warnings
from math import cos, radians, sin
from typing import NamedTuple

import numpy as np
import pandas as pd
from pvlib import solarposition

from ..times.spellings import DAY

# Above this the sun is plainly up, whatever the cloud; assumed.
_LIT_W_M2 = 100.0
_CAP_W_M2 = 200.0
_ENOUGH_DAYS = 15  # for cloud to even out
_KNOT_S = DAY / 4
# Refraction as in NREL's solar position algorithm, at pvlib's default of 1013.25 hPa and 12 °C.
REFRACTION_DEG, SUNRISE_DEG = 1013.25 / 1010 * 283 / 285 * 1.02 / 60, -0.83337


class Lag(NamedTuple):
    """How long after solar noon the lit hours are centred."""

    seconds: float
    days: int  # clear ones, on which it rests
    could_be_cloud: bool


class Sun:
    """pvlib's ephemeris, with its two slow parts interpolated between four instants a day."""

    def __init__(
        self, utc_s: np.ndarray, latitude: float, longitude: float, kind: type = float
    ) -> None:
        """`kind` may be `np.float32`, which is quicker, and close enough for a check."""
        before = pd.unique(np.floor(utc_s / _KNOT_S))
        knots = np.union1d(before, before + 1) * _KNOT_S if len(before) else np.zeros(1)
        # At the pole, the sun's elevation is its declination.
        with warnings.catch_warnings(action="ignore", category=DeprecationWarning):  # of pandas
            pole = solarposition.ephemeris(pd.to_datetime(knots, unit="s", utc=True), 90, 0)
        declination = np.radians(pole["elevation"].to_numpy())
        ahead_s = (3600 * pole["solar_time"].to_numpy() - knots + DAY / 2) % DAY - DAY / 2

        def at_rows(at_knots: np.ndarray) -> np.ndarray:
            return np.interp(utc_s, knots, at_knots).astype(kind, copy=False)

        self._sin_lat, self._cos_lat = sin(radians(latitude)), cos(radians(latitude))
        self._sin_dec, self._cos_dec = at_rows(np.sin(declination)), at_rows(np.cos(declination))
        self.solar_days = (utc_s + 240 * longitude + at_rows(ahead_s)) / DAY
        hour_angle = 2 * np.pi * (self.solar_days - np.floor(self.solar_days) - 0.5).astype(kind)
        self._sin_hour, self._cos_hour = np.sin(hour_angle), np.cos(hour_angle)
        self.cos_zenith = (
            self._sin_lat * self._sin_dec + self._cos_lat * self._cos_dec * self._cos_hour
        )

    @property
    def mirrored_cos_zenith(self) -> np.ndarray:
        """At the same latitude in the other hemisphere."""
        return self.cos_zenith - 2 * self._sin_lat * self._sin_dec

    def position(self) -> tuple[np.ndarray, np.ndarray]:
        """Apparent elevation, and azimuth clockwise from north, in radians."""
        elevation = np.degrees(np.arcsin(np.clip(self.cos_zenith, -1, 1)))
        true = elevation[up := elevation >= SUNRISE_DEG]
        elevation[up] += REFRACTION_DEG / np.tan(np.radians(true + 10.3 / (true + 5.11)))
        north = self._cos_lat * self._sin_dec - self._sin_lat * self._cos_dec * self._cos_hour
        return np.radians(elevation), np.arctan2(-self._cos_dec * self._sin_hour, north)

    def is_down(self, step: float) -> np.ndarray:
        """Whether the sun is below the horizon all through each row's interval."""
        return self.cos_zenith < -0.02 - np.pi * step / DAY

    def lag(self, irradiance: np.ndarray, step: float) -> Lag | None:
        """The irradiance's lag behind the sun, or None if no day shows it.

        Capping the irradiance leaves dawn and dusk to decide, not the afternoon's cloud. Only
        whole days that are lit nearly from sunrise to sunset count.
        """
        lit = np.clip(irradiance / _LIT_W_M2, 0, 1)
        capped = np.clip(irradiance / _CAP_W_M2, 0, 1)
        real, imaginary = capped * self._cos_hour, capped * self._sin_hour
        rough = np.arctan2(np.nansum(imaginary), np.nansum(real))
        days = np.floor(self.solar_days - rough / (2 * np.pi)).astype(int)
        days -= days[0]
        counts = np.bincount(days)
        tan_dec = np.bincount(days, self._sin_dec / self._cos_dec) / np.maximum(counts, 1)
        length = np.arccos(np.clip(-self._sin_lat / self._cos_lat * tan_dec, -1, 1)) / np.pi * DAY
        is_whole = counts * step >= np.minimum(length + 4 * 3600, DAY - step)
        share = np.bincount(days, lit) * step / np.maximum(length, 1)
        usable = is_whole & (share > 0.7) & (length > 4 * 3600) & (length < 22 * 3600)
        if not usable.any():
            return None
        usable &= share >= np.median(share[usable])
        sums = np.bincount(days, real) + 1j * np.bincount(days, imaginary)
        angle = rough + np.median(np.angle(sums[usable] * np.exp(-1j * rough)))
        seconds, clear_days = float(angle / (2 * np.pi) * DAY), int(usable.sum())
        # Cloud at one end of a day moves its centre by half of the time that is lost.
        by_cloud = np.median(((1 - share) * length)[usable]) / 2 + step / 4
        return Lag(seconds, clear_days, clear_days < _ENOUGH_DAYS and abs(seconds) < by_cloud)
