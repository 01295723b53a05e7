"""From the rows' stamps to one evenly spaced timeline."""

import calendar
from dataclasses import dataclass
from datetime import datetime, timedelta

import numpy as np

from ..tables import Table
from ..tables.table import MAX_ROWS
from .spellings import COMMON_YEAR, DAY, LEAP_YEAR
from .stamps import year_start

_YEAR_JUMP = 300 * DAY
_MARCH = 59 * DAY  # from New Year to 1 March, or to 29 February
_STEPS = np.array([step for step in range(1, 3601) if 3600 % step == 0])


@dataclass
class Timeline:
    """`rows` holds the table's row at each step from `start`, or -1 where it has none."""

    start: float
    step: float
    rows: np.ndarray
    is_typical: bool
    utc_offset: float = 0.0  # s, of the time that `start` is in

    def steps_into_year(self) -> int:
        """By which to roll a whole year that has no real ends, so that it starts at New Year."""
        span = len(self.rows) * self.step
        first, last = (year_start(year_of(self.start + span / 2) + n) for n in (0, 1))
        is_whole = span == last - first and abs(self.start - first) <= DAY
        return int((self.start - first) // self.step) if is_whole else 0


def year_of(seconds: float) -> int:
    return (datetime(1970, 1, 1) + timedelta(seconds=float(seconds))).year


def build_timeline(
    table: Table, seconds: np.ndarray, values: list[np.ndarray], option: str
) -> Timeline:
    """Orders the rows. The columns of `values` tell a repeated row from a clash."""
    warnings = table.findings.warnings
    wrong = (seconds < year_start(1800)) | (seconds > year_start(2200))
    table.refuse(wrong, lambda _: "the time is outside the years 1800 to 2199")
    typical = _as_typical_year(seconds, warnings)
    seconds = seconds if typical is None else typical
    rows = np.argsort(seconds, kind="stable")
    seconds = seconds[rows]
    step = _step(table, seconds)
    # The commonest phase, so that one odd stamp is the one that gets named.
    phase = np.bincount(np.round(seconds).astype(np.int64) % int(step)).argmax()
    places = np.round((seconds - phase) / step).astype(np.int64)
    uneven = np.abs(seconds - phase - places * step) > 0.2 * step
    if uneven.any():
        raise table.error(rows[uneven.argmax()], f"the time is off the file's step of {step:g} s")

    repeats = np.flatnonzero(np.diff(places) == 0) + 1
    later, earlier = rows[repeats], rows[repeats - 1]
    same = np.all([np.isclose(v[later], v[earlier], equal_nan=True) for v in values], axis=0)
    if not same.all():
        at = same.argmin()
        problem = (
            f"same time as {table.place(earlier[at])} but other values, as with daylight saving"
        )
        raise table.error(later[at], problem, f"give {option} a name such as Europe/Madrid")
    if len(repeats):
        warnings.append(f"left out {len(repeats)} repeated row(s)")
        rows, places = np.delete(rows, repeats), np.delete(places, repeats)
    if places[-1] - places[0] >= 2 * MAX_ROWS:
        after = int(np.diff(places).argmax())
        raise table.error(rows[after + 1], f"a long gap after {table.place(rows[after])}")
    grid = np.full(places[-1] - places[0] + 1, -1)
    grid[places - places[0]] = rows
    start = float(phase + places[0] * step)
    _repeat_leap_days(grid, start, step, warnings)
    return Timeline(start, step, grid, typical is not None)


def _step(table: Table, seconds: np.ndarray) -> float:
    gaps = np.diff(seconds)
    gaps = np.sort(gaps[gaps >= 0.5])
    if not len(gaps):
        raise table.findings.error(" needs rows at two or more different times")
    usual = gaps[(len(gaps) - 1) // 2]
    if usual > 3600 * 1.05:
        raise table.findings.error(f" has a step of {usual / 3600:g} h: the longest is 1 h")
    nearest = _STEPS[np.abs(_STEPS - usual).argmin()]  # stamps are often rounded
    return float(nearest if abs(nearest - usual) <= 0.05 * nearest else round(usual))


def _as_typical_year(seconds: np.ndarray, warnings: list[str]) -> np.ndarray | None:
    """The stamps moved into one year, if the file mixes years or is a leap year cut to 365 days."""
    if (np.abs(np.diff(seconds)) < DAY).all():
        return None
    years = seconds.astype("datetime64[s]").astype("datetime64[Y]")
    into_year = seconds - years.astype("datetime64[s]").astype(np.int64)
    numbers = years.astype(np.int64) + 1970
    is_leap = (numbers % 4 == 0) & ((numbers % 100 != 0) | (numbers % 400 == 0))
    # Midnight itself may be the end of 28 February or the start of 1 March.
    has_leap_day = (is_leap & (into_year > _MARCH) & (into_year < _MARCH + DAY)).any()
    ordered = np.sort(seconds)
    mixes_years = (np.abs(np.diff(seconds)) > _YEAR_JUMP).any() and (
        ordered[-1] - ordered[0] > 367 * DAY or (np.diff(ordered) > _YEAR_JUMP).any()
    )
    before, after = is_leap & (into_year < _MARCH), is_leap & (into_year > _MARCH + DAY)
    is_cut = not has_leap_day and before.any() and after.any() and np.ptp(numbers[is_leap]) == 0
    if not mixes_years and not (is_cut and np.ptp(seconds) < 366 * DAY):
        return None

    if has_leap_day:
        year = LEAP_YEAR
        into_year = into_year + DAY * (~is_leap & (into_year >= _MARCH))
    else:
        year = COMMON_YEAR if mixes_years else int(numbers[is_leap][0]) - 1
        into_year = into_year - DAY * (is_leap & (into_year >= _MARCH + DAY))
    distinct = np.unique(into_year)
    if len(distinct) < 0.99 * len(np.unique(ordered)) or len(distinct) < 2:
        return None  # several years, not months of one
    # Begin after the longest pause, so that a part of a year may run over New Year.
    length = (365 + has_leap_day) * DAY
    pauses = np.diff(distinct, prepend=distinct[-1] - length)
    first = distinct[pauses.argmax()] if pauses.max() > 31 * DAY else into_year[0]
    if not mixes_years:
        warnings.append(f"29 February {year + 1} is left out, so the rows are dated {year}")
    return year_start(year) + into_year + length * (into_year < first)


def _repeat_leap_days(grid: np.ndarray, start: float, step: float, warnings: list[str]) -> None:
    """Several years cannot be both evenly spaced and true to the sun without their leap days."""
    per_day, end = round(DAY / step), start + step * len(grid)
    for year in filter(calendar.isleap, range(year_of(start), year_of(end) + 1)):
        midnight = int(np.ceil((year_start(year) + _MARCH - start) / step))
        for first in (midnight, midnight + 1):  # the second, where stamps end their interval
            day = grid[first : first + per_day]
            if first >= per_day and len(day) == per_day and (day < 0).all():
                day[:] = grid[first - per_day : first]
                warnings.append(f"29 February {year} is left out, so 28 February is repeated")
