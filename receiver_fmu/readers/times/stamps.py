"""The rows' time stamps, from whichever columns hold them."""

import re
from collections.abc import Collection
from functools import partial

import numpy as np

from ..cells import is_value, to_number
from ..tables import Table
from ..tables.meanings import Quantity, columns_of
from .spellings import (
    COMMON_YEAR,
    DAY,
    LEAP_YEAR,
    Times,
    clock_seconds,
    full_year,
    read_clock,
    read_times,
)

_COUNT = re.compile(r"\d{5}[.,]\d{2,}|\d{8,14}([.,]\d+)?")
TIME_OF_DAY = re.compile(r"\d\d?(:\d\d)+( ?[ap]m)?", re.IGNORECASE)
_NAMES = {
    "time": "timestamp datetime time periodend periodstart observationtime intervalend "
    "intervalstart endtime starttime localtime stamp dateandtime utc hhmm mst pst cst est",
    **{"date": "date", "year": "year yr yyyy y", "month": "month mo mon m", "day": "day dm dy"},
    **{"day_of_year": "doy dayofyear", "hour": "hour hr hourending h", "minute": "minute min"},
}
TIME_QUANTITIES = {name: Quantity(names) for name, names in _NAMES.items()}


def with_time_columns(table: Table, columns: dict[str, int]) -> dict[str, int]:
    """`columns` and those that the times are read from, without the spare ones."""
    if table.is_indexed_by_time and columns.keys().isdisjoint(TIME_QUANTITIES):
        return {"time": 0} | columns
    given, columns = set(columns), dict(columns)
    for name, quantity in TIME_QUANTITIES.items():
        # Of two, such as the local time and UTC, either will do.
        if name not in columns and (at := columns_of(table, quantity, columns.values())):
            columns[name] = at[0]
    has_day = {"month", "day"} <= columns.keys() or "day_of_year" in columns
    if not ((has_day and "hour" in columns) or {"time", "date", "elapsed"} & columns.keys()):
        columns |= _unnamed_times(table, columns.values())
    is_whole = "time" in columns and len(table.first_cell(columns["time"])) > 12
    if has_day and "time" in columns and "hour" not in columns and not is_whole:
        columns["hour"] = columns.pop("time")
    if "elapsed" in columns:
        used: tuple[str, ...] = ()
    elif has_day and "hour" in columns and not (is_whole and "time" in given):
        by_month = {"month", "day"} <= columns.keys()
        used = ("year", "hour", "minute", *(("month", "day") if by_month else ("day_of_year",)))
    elif "date" in columns and not is_whole:
        used = ("date", "time") if "time" in columns else ("date", "hour", "minute")
    else:
        used = ("time",)
    return {name: at for name, at in columns.items() if name in used or name not in _NAMES}


def _unnamed_times(table: Table, taken: Collection[int]) -> dict[str, int]:
    """The first column that holds dates, whatever its name, and a column of times after it."""
    cells = table.first_row
    for at, cell in enumerate(cells[: len(table.names)]):
        # A count of days or seconds passes only where pandas writes an index.
        is_count = at == 0 and len(cells) > 1 and _COUNT.fullmatch(cell)
        is_date = is_value(cell) and len(cell) >= 8 and to_number(cell, ".") is None
        if at not in taken and (is_count or (is_date and not TIME_OF_DAY.fullmatch(cell))):
            has_clock = TIME_OF_DAY.fullmatch("".join(cells[at + 1 : at + 2]))
            return {"date": at, "time": at + 1} if has_clock else {"time": at}
    return {}


def year_start(year: int) -> float:
    """Seconds from 1970 to the start of this year."""
    return float(np.datetime64(f"{year}-01-01", "s").astype(np.int64))


def read_stamps(table: Table, columns: dict[str, int], *, hours_from_one: bool = False) -> Times:
    """`hours_from_one` says that hour 1 is the day's first even if no hour 24 shows it."""
    table.load(columns.values(), [columns[name] for name in ("date", "time") if name in columns])
    times = _read(table, columns, hours_from_one)
    seconds = times.seconds
    # A spreadsheet saves 24:00 as 0:00 and leaves the date, so the day seems to end at its start.
    back = -np.diff(seconds, prepend=seconds[0])
    ends_its_day = (back >= DAY - 3600) & (back < DAY)
    ends_its_day[ends_its_day] = seconds[ends_its_day] % DAY == 0
    if ends_its_day.any():
        return Times(seconds + DAY * ends_its_day, times.utc_offset_s, "end")
    return times


def _read(table: Table, columns: dict[str, int], hours_from_one: bool) -> Times:
    if "elapsed" in columns:
        elapsed = table.numbers(columns["elapsed"], "s")
        is_leap = 365 * DAY < elapsed.max() - elapsed.min() <= 366 * DAY
        return Times(year_start(LEAP_YEAR if is_leap else COMMON_YEAR) + elapsed)
    if "date" in columns and "minute" in columns:
        days = read_times(table, columns["date"]).seconds
    elif "date" in columns:
        clock = columns.get("time", columns.get("hour"))
        return read_times(table, columns["date"], clock)
    elif "hour" in columns:
        days = _dates(table, columns).astype(np.int64) * DAY
    elif "time" in columns:
        return read_times(table, columns["time"])
    else:
        raise table.findings.error(" has no time column: name it with `columns={'time': NAME}`")
    clock_s, stamp = _clock(table, columns, hours_from_one)
    return Times(days + clock_s, None, stamp)


def _field(table: Table, columns: dict[str, int], name: str, low: int, high: int) -> np.ndarray:
    values = table.numbers(columns[name]) if name in columns else np.full(len(table), float(low))
    is_wrong = (values < low) | (values > high)
    table.refuse(is_wrong, lambda row: f"{name} is {values[row]:g}, outside {low} to {high}")
    return values


def _dates(table: Table, columns: dict[str, int]) -> np.ndarray:
    field, by_month = partial(_field, table, columns), "month" in columns
    month = field("month", 1, 12).astype(int)
    day = (field("day", 1, 31) if by_month else field("day_of_year", 1, 366)).astype(int)
    usual = LEAP_YEAR if ((month == 2) & (day == 29) | (day == 366)).any() else COMMON_YEAR
    years = full_year(field("year", 0, 2199).astype(int) + usual * ("year" not in columns))
    table.refuse(years < 1800, lambda row: f"year is {years[row]}, before 1800")
    months = ((years - 1970) * 12 + month - 1).astype("datetime64[M]")
    dates = months.astype("datetime64[D]") + (day - 1).astype("timedelta64[D]")
    is_wrong = by_month & (dates.astype("datetime64[M]") != months)
    table.refuse(is_wrong, lambda row: f"{months[row]} has no day {day[row]}")
    return dates


def _clock(table: Table, columns: dict[str, int], from_one: bool) -> tuple[np.ndarray, str | None]:
    """Seconds of the day, and the stamp that the hours and minutes show."""
    if "hour" in columns and ":" in table.first_cell(columns["hour"]):
        clock, _ = read_clock(table, table.time_cells(columns["hour"]))
        return clock, "end" if clock.max() >= DAY else None
    clock = clock_seconds(hours := _field(table, columns, "hour", 0, 2400))
    is_wrong = (clock > DAY) | (hours % 100 >= 60)
    table.refuse(is_wrong, lambda row: f"hour is {hours[row]:g}, outside 0 to 24")
    minutes = _field(table, columns, "minute", 0, 60) if hours.max() < 100 else 0 * hours
    if from_one and not np.ptp(minutes):
        return clock, None  # 0, 30 or 60 in hourly files, all meaning the whole hour
    if from_one or (hours.min() >= 1 and minutes[hours == 24].any()):
        # Hour 1, minute 15 is 00:15.
        stamp = "end" if minutes.max() == 60 else "middle" if minutes.min() > 0 else None
        return clock - 3600 + 60 * minutes, stamp or ("start" if from_one else None)
    return clock + 60 * minutes, "end" if clock.max() >= DAY else None
