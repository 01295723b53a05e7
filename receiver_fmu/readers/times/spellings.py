"""Dates and times in the usual spellings."""

import re
from contextlib import suppress
from datetime import date
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from ...errors import unknown_name
from ..tables import Table

DATE_ORDERS = ("dmy", "mdy", "ymd")
DAY = 86400
# Years given to rows that have none of their own, or several.
COMMON_YEAR, LEAP_YEAR = 1990, 1992
_EPOCH = date(1970, 1, 1).toordinal()
_SPREADSHEET_EPOCH = date(1899, 12, 30).toordinal()
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_AS_ZEROS = bytes.maketrans(b"123456789", b"0" * 9)
_MOST_SHAPES = 2000  # more than the names of days and months can make
_COMPACT = re.compile(r"(\d{8})[Tt:_ ]?(\d{4}(?:\d\d)?(?![\d:]).*)")
_CLOCK_START = re.compile(r"[Tt\s_](?=\d\d?[:h]\d\d|\d\d?\.\d\d(?:\.\d\d)?$|\d\d? ?[AaPp][Mm])")
_CLOCK = re.compile(
    r"(\d\d?)(?:[:h.]?(\d\d(?:[.,]\d+$)?)(?:[:.]?(\d\d(?:[.,]\d+)?))?)?\s*(?:([ap])\.?m\.?)?"
    r"\s*(z|utc|gmt)?\s*(?:([-+])(\d\d?):?(\d\d)?)?"
)


class Times(NamedTuple):
    """Each row's clock reading, as seconds since 1970, and its UTC offset if the rows state one.

    `stamp` is where in its interval a reading lies, if the readings show it, as 24:00 does.
    """

    seconds: np.ndarray
    utc_offset_s: np.ndarray | None = None
    stamp: str | None = None


def read_times(table: Table, column: int, clock_column: int | None = None) -> Times:
    """Reads a column of dates with times, or a column of dates and one of times."""
    first = table.first_cell(column)
    if clock_column is not None:
        date_codes, dates = _distinct(table.time_cells(column))
        clocks = table.time_cells(clock_column)
    elif re.fullmatch(r"(\d{5}|\d{9,10}|\d{13})([.,]\d+)?", first) and not _is_hourly(first):
        return _counted_times(table.numbers(column))
    elif times := _iso_times(table.time_cells(column), first):
        return times
    else:
        date_codes, dates, clocks = _dates_and_clocks(table.time_cells(column))

    clock_s, offset_s = read_clock(table, clocks, is_apart=clock_column is not None)
    stated = ~np.isnan(offset_s)
    table.refuse(
        stated != stated[0], lambda _: "some times state their UTC offset, and some do not"
    )
    seconds = _days(table, date_codes, dates, table.headings[column]) * DAY + clock_s
    return Times(
        seconds, offset_s if stated.all() else None, "end" if clock_s.max() >= DAY else None
    )


def read_clock(table: Table, cells: np.ndarray, *, is_apart: bool = True) -> np.ndarray:
    """Seconds of the day, and UTC offsets or NaN. `is_apart` from dates, they may be numbers."""
    codes, distinct = _distinct(cells)
    if is_apart and all(re.fullmatch(r"\d{1,4}", text) for text in distinct):
        readings = [(each, np.nan) for each in clock_seconds(np.array(distinct, dtype=float))]
    else:
        readings = [_clock(text) or (np.nan, np.nan) for text in distinct]
    clock = np.array(readings, dtype=float).T[:, codes]
    table.refuse(
        np.isnan(clock[0]), lambda row: f"{distinct[codes[row]][:40]!r} is not a time of day"
    )
    return clock


def full_year(year: Any) -> Any:
    """Two digits stand for 1950 to 2049. It takes a number or an array."""
    return year + (year < 50) * 100 + (year < 100) * 1900


def clock_seconds(hours: np.ndarray) -> np.ndarray:
    """Seconds of the day from hours, or from the HHMM numbers that loggers write."""
    return hours // 100 * 3600 + hours % 100 * 60 if hours.max() >= 100 else hours * 3600


def _is_hourly(cell: str) -> bool:
    return re.fullmatch(r"(19|20)\d\d[01]\d[0-3]\d[0-2]\d", cell) is not None


def _iso_times(cells: np.ndarray, first: str) -> Times | None:
    """The commonest spelling, which NumPy reads ten times as fast, if every row ends alike."""
    match = re.fullmatch(r"(\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d)?)([-+Z][\d:]*)?", first)
    if not match:
        return None
    ends = _letters(cells)[:, len(match[1]) : len(first) + 1]
    clock = _clock(f"0:00{match[2] or ''}")
    if clock and (ends == ends[0]).all() and _letters(cells)[:, len(match[1]) - 1].all():
        with suppress(ValueError):  # such as 24:00
            seconds = cells.astype(f"S{len(match[1])}").astype("M8[s]").astype(float)
            return Times(seconds, np.full(len(cells), clock[1]) if match[2] else None)
    return None


def _counted_times(counts: np.ndarray) -> Times:
    """Days as a spreadsheet counts them, or Unix time in seconds or milliseconds."""
    if counts[0] < 1e5:
        return Times(np.round((counts + _SPREADSHEET_EPOCH - _EPOCH) * DAY))
    return Times(counts / (1000 if counts[0] > 1e11 else 1), np.zeros(len(counts)))


def _letters(cells: np.ndarray) -> np.ndarray:
    return np.ascontiguousarray(cells).view(np.uint8).reshape(len(cells), -1)


def _distinct(cells: np.ndarray) -> tuple[np.ndarray, list[str]]:
    """Each cell's index into the distinct texts, and those. Compares eight bytes at a time."""
    words = _letters(cells.astype(f"S{-(-cells.itemsize // 8) * 8}")).view(np.uint64)
    codes = np.zeros(len(cells), np.int64)
    for word in filter(np.any, words.T):
        codes = pd.factorize(codes * len(cells) + pd.factorize(word)[0])[0]
    samples = np.empty(codes.max() + 1, cells.dtype)
    samples[codes] = cells
    return codes, [cell.decode(errors="replace").strip() for cell in samples.tolist()]


def _dates_and_clocks(cells: np.ndarray) -> tuple[np.ndarray, list[str], np.ndarray]:
    """Each cell's index into the dates, those, and each cell's clock.

    Cells that differ only in their digits part at the same place, so one of each shape is searched.
    """
    letters = _letters(cells)
    shapes = np.frombuffer(letters.tobytes().translate(_AS_ZEROS), cells.dtype)
    shape_codes, distinct = _distinct(shapes)
    dates, clocks = np.zeros_like(letters), np.zeros_like(letters)
    for code in range(min(len(distinct), _MOST_SHAPES)):
        rows = np.flatnonzero(shape_codes == code) if distinct[1:] else slice(None)
        cell = cells[rows][0].decode(errors="replace").rstrip()
        day, clock = _date_and_clock(cell)
        end = len(day.encode())
        dates[rows, :end] = letters[rows, :end]
        if day == cell:
            clocks[rows, :4] = list(clock.encode())
        else:
            start = len(cell.encode()) - len(clock.encode())
            clocks[rows, : cells.itemsize - start] = letters[rows, start:]
    return *_distinct(dates.view(cells.dtype).ravel()), clocks.view(cells.dtype).ravel()


def _date_and_clock(cell: str) -> tuple[str, str]:
    if match := _CLOCK_START.search(cell):
        return cell[: match.start()], cell[match.end() :]
    if match := _COMPACT.fullmatch(cell):
        return match[1], match[2]
    if _is_hourly(cell):
        return cell[:8], cell[8:]
    return cell, "0:00"  # spreadsheets leave midnight out


def _clock(text: str) -> tuple[float, float] | None:
    """Seconds of the day, and the UTC offset in seconds or NaN."""
    match = _CLOCK.fullmatch(text.lower().zfill(4) if text.isdigit() and text[2:] else text.lower())
    if not match:
        return None
    hour, minute, second = (float((part or "0").replace(",", ".")) for part in match.groups()[:3])
    if match[4]:
        hour = hour % 12 + (12 if match[4] == "p" else 0)
    if (hour > 24 and not text.isdigit()) or minute > 60 or second > 60:
        return None
    offset = 0.0 if match[5] else np.nan
    if match[6]:
        offset = int(match[6] + "1") * (int(match[7]) * 3600 + int(match[8] or 0) * 60)
    return hour * 3600 + minute * 60 + second, offset


def _days(table: Table, codes: np.ndarray, distinct: list[str], heading: str) -> np.ndarray:
    """The dates tell day from month, or else the heading, as in `Date (MM/DD/YYYY)`."""
    if (order := table.findings.options.get("date_order")) not in (None, *DATE_ORDERS):
        raise unknown_name("date order", order, DATE_ORDERS)
    has_leap_day = any(re.search(r"feb\w*\W+29|29\W+feb", text.lower()) for text in distinct)
    year = LEAP_YEAR if has_leap_day else COMMON_YEAR
    readings = {
        candidate: np.array([_day(text, candidate, year) for text in distinct], dtype=float)
        for candidate in ([order] if order else DATE_ORDERS)
    }
    valid = {name: days for name, days in readings.items() if not np.isnan(days).any()}
    if not valid:
        nearest = min(readings.values(), key=lambda days: np.isnan(days).sum())
        table.refuse(
            np.isnan(nearest)[codes], lambda r: f"{distinct[codes[r]][:40]!r} is not a date"
        )
    # The right order is the one in which a day follows a day.
    runs = {name: int((np.abs(np.diff(days)) == 1).sum()) for name, days in valid.items()}
    best = [name for name in valid if runs[name] == max(runs.values())]
    best = [name for name in best if name != "ymd"] or best
    if len(best) > 1 and (differs := valid["dmy"] != valid["mdy"]).any():
        if hint := re.search(r"\b(dd|mm)\W", heading.lower()):
            best = ["dmy" if hint[1] == "dd" else "mdy"]
        elif "." not in distinct[0]:  # dotted dates always start with the day
            problem = "may start with the day or the month"
            advice = "give `date_order='dmy'` or mdy"
            table.refuse(differs[codes], lambda row: f"{distinct[codes[row]]!r} {problem}", advice)
    return valid[best[0]][codes]


def _day(text: str, order: str, usual_year: int) -> int | None:
    """Days since 1970. `order` applies only where the spelling leaves it open."""
    text = _date_and_clock(text)[0].lower()
    parts = re.findall(r"\d+", text)
    named = [word[:3] for word in re.findall("[a-z]{3,}", text) if word[:3] in _MONTHS]
    if len(parts) == 1 and len(parts[0]) == 5:
        return int(parts[0]) + _SPREADSHEET_EPOCH - _EPOCH
    if len(parts) == 1 and len(parts[0]) == 8:
        parts = [parts[0][:4], parts[0][4:6], parts[0][6:]]
    if len(parts) == 1 and named:  # SAM's "Jan 1"
        parts.append(str(usual_year))
    if len(parts) == 2 and named:
        parts.insert(1, str(_MONTHS.index(named[0]) + 1))
        order = "dmy"
    if len(parts) != 3 or max(map(len, parts)) > 4:
        return None
    fields = dict(zip("ymd" if len(parts[0]) == 4 else order, map(int, parts), strict=True))
    if 1800 < (year := full_year(fields["y"])) < 2200:
        with suppress(ValueError):  # there is no such day
            return date(year, fields["m"], fields["d"]).toordinal() - _EPOCH
    return None
