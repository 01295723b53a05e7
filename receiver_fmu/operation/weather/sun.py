"""Checks of the irradiance against the sun's course."""

from dataclasses import dataclass

import numpy as np
from pvlib import solarposition

from ..tables.times import DAY

# Above this the sun is plainly up, whatever the cloud; assumed.
_LIT_W_M2 = 100.0
_CAP_W_M2 = 200.0
_ENOUGH_DAYS = 15  # for cloud to even out
_DAYS_A_YEAR = 365.2425


@dataclass(frozen=True)
class Lag:
    """How long after solar noon the lit hours are centred."""

    seconds: float
    days: int  # clear ones, on which it rests
    could_be_cloud: bool


class Sun:
    """Spencer's series: good to a fraction of a degree, and quick enough for every row."""

    def __init__(self, utc_s: np.ndarray, latitude: float, longitude: float) -> None:
        day_of_year = utc_s / DAY % _DAYS_A_YEAR + 1
        declination = solarposition.declination_spencer71(day_of_year)
        ahead_s = 240 * longitude + 60 * solarposition.equation_of_time_spencer71(day_of_year)
        self.solar_s = utc_s + ahead_s
        self.hour_angle = 2 * np.pi * (self.solar_s / DAY % 1 - 0.5)
        steady = np.sin(np.radians(latitude)) * np.sin(declination)
        swing = np.cos(np.radians(latitude)) * np.cos(declination)
        self.cos_zenith = steady + swing * np.cos(self.hour_angle)
        self.day_length_s = np.arccos(np.clip(-steady / swing, -1, 1)) / np.pi * DAY

    def is_down(self, step: float) -> np.ndarray:
        """Whether the sun is below the horizon all through each row's interval."""
        return self.cos_zenith < -0.02 - np.pi * step / DAY

    def lag(self, irradiance: np.ndarray, step: float) -> Lag | None:
        """The irradiance's lag behind the sun, or None if no day shows it.

        Capping the irradiance leaves dawn and dusk to decide, not the afternoon's cloud. Only
        whole days that are lit nearly from sunrise to sunset count.
        """
        lit = np.clip(irradiance / _LIT_W_M2, 0, 1)
        phasors = np.clip(irradiance / _CAP_W_M2, 0, 1) * np.exp(1j * self.hour_angle)
        rough = np.angle(np.nansum(phasors))
        days = ((self.solar_s - rough / (2 * np.pi) * DAY) // DAY).astype(int)
        days -= days[0]
        counts = np.bincount(days)
        length = np.bincount(days, self.day_length_s) / np.maximum(counts, 1)
        is_whole = counts * step >= np.minimum(length + 4 * 3600, DAY - step)
        share = np.bincount(days, lit) * step / np.maximum(length, 1)
        usable = is_whole & (share > 0.7) & (length > 4 * 3600) & (length < 22 * 3600)
        if not usable.any():
            return None
        usable &= share >= np.median(share[usable])
        sums = np.bincount(days, phasors.real) + 1j * np.bincount(days, phasors.imag)
        angle = rough + np.median(np.angle(sums[usable] * np.exp(-1j * rough)))
        seconds, clear_days = float(angle / (2 * np.pi) * DAY), int(usable.sum())
        # Cloud at one end of a day moves its centre by half of the time that is lost.
        by_cloud = np.median(((1 - share) * length)[usable]) / 2 + step / 4
        return Lag(seconds, clear_days, clear_days < _ENOUGH_DAYS and abs(seconds) < by_cloud)

    def closure_error(self, dni: np.ndarray, ghi: np.ndarray, dhi: np.ndarray | None) -> float:
        """How far the rows are from GHI = DNI cos z + DHI, as a share of GHI.

        Without DHI, only a beam that exceeds GHI can be seen.
        """
        beam = dni * self.cos_zenith
        error = np.maximum(beam - ghi, 0) if dhi is None else np.abs(beam + dhi - ghi)
        rows = (self.cos_zenith > 0.2) & ~np.isnan(error)
        total = ghi[rows].sum()
        return float(error[rows].sum() / total) if total > 0 else 0.0
