"""The rows' time stamps, from whichever columns hold them."""

import numpy as np

from ...errors import InputError
from ..tables import Table, read_times
from ..tables.cells import is_value
from ..tables.times import DAY, Times, clock_seconds, full_year

# Years given to rows that have none of their own, or several.
COMMON_YEAR, LEAP_YEAR = 1990, 1992


def year_start(year: int) -> float:
    """Seconds from 1970 to the start of this year."""
    return float(np.datetime64(f"{year}-01-01", "s").astype(np.int64))


def read_stamps(table: Table, columns: dict[str, int], date_order: str | None) -> Times:
    times = _read(table, columns, date_order)
    seconds = times.seconds
    # A spreadsheet saves 24:00 as 0:00 and leaves the date, so the day seems to end at its start.
    back = -np.diff(seconds, prepend=seconds[0])
    ends_its_day = (seconds % DAY == 0) & (back >= DAY - 3600) & (back < DAY)
    if ends_its_day.any():
        return Times(seconds + DAY * ends_its_day, times.utc_offset_s, has_hour_24=True)
    return times


def _read(table: Table, columns: dict[str, int], date_order: str | None) -> Times:
    if "elapsed" in columns:
        elapsed = table.numbers(columns["elapsed"], "s")
        is_leap = 365 * DAY < elapsed.max() - elapsed.min() <= 366 * DAY
        return Times(year_start(LEAP_YEAR if is_leap else COMMON_YEAR) + elapsed)
    has_day = {"month", "day"} <= columns.keys() or "day_of_year" in columns
    if has_day and "hour" in columns:
        return _from_numbers(table, columns)
    if "date" in columns:
        clock = columns.get("time", columns.get("hour"))
        if "time" in columns and len(table.text(columns["time"])[0]) > 15:
            return read_times(table, columns["time"], date_order=date_order)
        times = read_times(table, columns["date"], clock, date_order=date_order)
        if "minute" in columns and "time" not in columns:
            minutes = table.numbers(columns["minute"])
            return Times(times.seconds + 60 * minutes, None, times.has_hour_24)
        return times
    if "time" not in columns:
        first = table.text(0)[0]
        if not (is_value(first) and len(first) >= 8 and 0 not in columns.values()):
            raise InputError(f"{table.source} has no time column: name it with --column time=NAME")
        columns["time"] = 0  # as pandas writes an index: first, with no name
    return read_times(table, columns["time"], date_order=date_order)


def _from_numbers(table: Table, columns: dict[str, int]) -> Times:
    def field(name: str, low: int, high: int, default: int = 1) -> np.ndarray:
        if name not in columns:
            return np.full(len(table), float(default))
        values = table.numbers(columns[name])
        wrong = (values < low) | (values > high)
        if wrong.any():
            row = int(wrong.argmax())
            raise table.error(row, f"{name} is {values[row]:g}, outside {low} to {high}")
        return values

    month = field("month", 1, 12).astype(int)
    by_month = "month" in columns and "day" in columns
    day = (field("day", 1, 31) if by_month else field("day_of_year", 1, 366)).astype(int)
    has_leap_day = ((month == 2) & (day == 29) | (day == 366)).any()
    years = field("year", 0, 2199, LEAP_YEAR if has_leap_day else COMMON_YEAR).astype(int)
    distinct, codes = np.unique(years, return_inverse=True)
    years = np.array([full_year(year) for year in distinct.tolist()])[codes]
    if (years < 1800).any():
        row = int(years.argmin())
        raise table.error(row, f"year is {years[row]}, before 1800")
    months = ((years - 1970) * 12 + (month - 1 if by_month else 0)).astype("datetime64[M]")
    dates = months.astype("datetime64[D]") + (day - 1).astype("timedelta64[D]")
    if by_month and (wrong := dates.astype("datetime64[M]") != months).any():
        row = int(wrong.argmax())
        raise table.error(row, f"{months[row]} has no day {day[row]}")
    hours = field("hour", 0, 2400 if table.numbers(columns["hour"]).max() % 100 < 60 else 24)
    clock = clock_seconds(hours)
    if clock.max() > DAY:
        row = int(clock.argmax())
        raise table.error(row, f"hour is {hours[row]:g}, outside 0 to 24")
    has_hour_24 = bool(clock.max() >= DAY)
    clock = clock + 60 * field("minute", 0, 60, 0)
    if has_hour_24 and (clock % 3600 == 1800).all() and clock.min() > 3600:
        return Times(dates.astype(np.int64) * DAY + clock - 3600)  # hour 1, minute 30 is 00:30
    return Times(dates.astype(np.int64) * DAY + clock, None, has_hour_24)
