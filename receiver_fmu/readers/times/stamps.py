"""The rows' time stamps, from whichever columns hold them."""

import re
from collections.abc import Collection
from functools import partial

import numpy as np

from ...errors import InputError
from ..tables import Table
from ..tables.cells import is_value, to_number
from ..tables.meanings import Quantity, columns_of, words_of
from .spellings import (
    COMMON_YEAR,
    DAY,
    LEAP_YEAR,
    Times,
    clock_seconds,
    full_year,
    read_clock,
    read_times,
    stamp_shown_by,
)

_COUNT = re.compile(r"\d{5}[.,]\d{2,}|\d{8,14}([.,]\d+)?")
TIME_OF_DAY = re.compile(r"\d\d?(:\d\d)+( ?[ap]m)?", re.IGNORECASE)
TIME_QUANTITIES = {
    "time": Quantity(
        "timestamp datetime time periodend periodstart observationtime intervalend intervalstart "
        "endtime starttime localtime stamp dateandtime utc hhmm mst pst cst est"
    ),
    "date": Quantity("date"),
    "year": Quantity("year yr yyyy"),
    "month": Quantity("month mo mon"),
    "day": Quantity("day dy"),
    "day_of_year": Quantity("doy dayofyear"),
    "hour": Quantity("hour hr hourending"),
    "minute": Quantity("minute min"),
}


def add_time_columns(table: Table, columns: dict[str, int], taken: Collection[int] = ()) -> None:
    """Completes `columns` with those that the times are read from, and drops the spare ones."""
    given = set(columns)
    for name, quantity in TIME_QUANTITIES.items():
        # Of two, such as the local time and UTC, either will do.
        if name not in columns and (at := columns_of(table, quantity, {*taken, *columns.values()})):
            columns[name] = at[0]
    has_day = {"month", "day"} <= columns.keys() or "day_of_year" in columns
    if not ((has_day and "hour" in columns) or {"time", "date", "elapsed"} & columns.keys()):
        columns |= _unnamed_times(table, {*taken, *columns.values()})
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
    for name in TIME_QUANTITIES.keys() - used:
        columns.pop(name, None)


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


def load_with_times(table: Table, columns: dict[str, int]) -> None:
    """Parses all these columns in one pass."""
    times = [columns[name] for name in ("date", "time") if name in columns]
    table.load(columns.values(), times)


def time_headings(table: Table, columns: dict[str, int]) -> str:
    positions = [columns[name] for name in TIME_QUANTITIES if name in columns]
    return " ; ".join(words_of(f"{table.headings[at]} {table.unit_row[at]}") for at in positions)


def year_start(year: int) -> float:
    """Seconds from 1970 to the start of this year."""
    return float(np.datetime64(f"{year}-01-01", "s").astype(np.int64))


def read_stamps(
    table: Table, columns: dict[str, int], date_order: str | None, *, hours_from_one: bool = False
) -> Times:
    """`hours_from_one` says that hour 1 is the day's first even if no hour 24 shows it."""
    times = _read(table, columns, date_order, hours_from_one)
    seconds = times.seconds
    # A spreadsheet saves 24:00 as 0:00 and leaves the date, so the day seems to end at its start.
    back = -np.diff(seconds, prepend=seconds[0])
    ends_its_day = (back >= DAY - 3600) & (back < DAY)
    ends_its_day[ends_its_day] = seconds[ends_its_day] % DAY == 0
    if ends_its_day.any():
        return Times(seconds + DAY * ends_its_day, times.utc_offset_s, "end")
    return times


def _read(
    table: Table, columns: dict[str, int], date_order: str | None, hours_from_one: bool
) -> Times:
    if "elapsed" in columns:
        elapsed = table.numbers(columns["elapsed"], "s")
        is_leap = 365 * DAY < elapsed.max() - elapsed.min() <= 366 * DAY
        return Times(year_start(LEAP_YEAR if is_leap else COMMON_YEAR) + elapsed)
    if "date" in columns and "minute" in columns:
        days = read_times(table, columns["date"], date_order=date_order).seconds
    elif "date" in columns:
        clock = columns.get("time", columns.get("hour"))
        return read_times(table, columns["date"], clock, date_order=date_order)
    elif "hour" in columns:
        days = _dates(table, columns).astype(np.int64) * DAY
    elif "time" in columns:
        return read_times(table, columns["time"], date_order=date_order)
    else:
        raise InputError(f"{table.source} has no time column: name it with --column time=NAME")
    clock_s, stamp = _clock(table, columns, hours_from_one)
    return Times(days + clock_s, None, stamp)


def _field(
    table: Table, columns: dict[str, int], name: str, low: int, high: int, default: int = 1
) -> np.ndarray:
    if name not in columns:
        return np.full(len(table), float(default))
    values = table.numbers(columns[name])
    wrong = (values < low) | (values > high)
    if wrong.any():
        row = int(wrong.argmax())
        raise table.error(row, f"{name} is {values[row]:g}, outside {low} to {high}")
    return values


def _dates(table: Table, columns: dict[str, int]) -> np.ndarray:
    field = partial(_field, table, columns)
    month = field("month", 1, 12).astype(int)
    by_month = "month" in columns
    day = (field("day", 1, 31) if by_month else field("day_of_year", 1, 366)).astype(int)
    has_leap_day = ((month == 2) & (day == 29) | (day == 366)).any()
    years = field("year", 0, 2199, LEAP_YEAR if has_leap_day else COMMON_YEAR).astype(int)
    years = np.array([full_year(year) for year in range(2200)])[years]
    if (years < 1800).any():
        row = int(years.argmin())
        raise table.error(row, f"year is {years[row]}, before 1800")
    months = ((years - 1970) * 12 + (month - 1 if by_month else 0)).astype("datetime64[M]")
    dates = months.astype("datetime64[D]") + (day - 1).astype("timedelta64[D]")
    if by_month and (wrong := dates.astype("datetime64[M]") != months).any():
        row = int(wrong.argmax())
        raise table.error(row, f"{months[row]} has no day {day[row]}")
    return dates


def _clock(
    table: Table, columns: dict[str, int], hours_from_one: bool
) -> tuple[np.ndarray, str | None]:
    """Seconds of the day, and the stamp that the hours and minutes show."""
    if "hour" in columns and ":" in table.first_cell(columns["hour"]):
        clock, _ = read_clock(table, table.time_cells(columns["hour"]))
        return clock, stamp_shown_by(clock)
    hours, minutes = _field(table, columns, "hour", 0, 2400, 0), np.zeros(len(table))
    clock = clock_seconds(hours)
    if clock.max() > DAY or hours.max() % 100 >= 60:
        row = int(clock.argmax())
        raise table.error(row, f"hour is {hours[row]:g}, outside 0 to 24")
    if hours.max() < 100:  # else the hour holds them
        minutes = _field(table, columns, "minute", 0, 60, 0)
    if hours_from_one and not np.ptp(minutes):
        return clock, None  # 0, 30 or 60 in hourly files, all meaning the whole hour
    if hours_from_one or (hours.min() >= 1 and minutes[hours == 24].any()):
        # Hour 1, minute 15 is 00:15.
        stamp = "end" if minutes.max() == 60 else "middle" if minutes.min() > 0 else None
        return clock - 3600 + 60 * minutes, stamp or ("start" if hours_from_one else None)
    return clock + 60 * minutes, stamp_shown_by(clock)
