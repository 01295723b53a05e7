"""Dates and times in the usual spellings."""

import calendar
import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np
import pandas as pd

from ...errors import unknown_name
from .table import Table

DATE_ORDERS = ("dmy", "mdy", "ymd")
DAY = 86400
_EPOCH = date(1970, 1, 1).toordinal()
_SPREADSHEET_EPOCH = date(1899, 12, 30).toordinal()
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_COMPACT = re.compile(r"(\d{8})[Tt:_ ]?(\d{4}(?:\d\d)?(?![\d:]).*)")
_CLOCK_START = re.compile(r"[Tt\s_](?=\d\d?[:h]\d\d|\d\d?\.\d\d(?:\.\d\d)?$|\d\d? ?[AaPp][Mm])")
_CLOCK = re.compile(
    r"(\d\d?)(?:[:h.]?(\d\d(?:[.,]\d+$)?)(?:[:.]?(\d\d(?:[.,]\d+)?))?)?\s*(?:([ap])\.?m\.?)?"
    r"\s*(z|utc|gmt)?\s*(?:([-+])(\d\d?):?(\d\d)?)?"
)


@dataclass(frozen=True)
class Times:
    """Each row's clock reading, as seconds since 1970, and its UTC offset if the rows state one."""

    seconds: np.ndarray
    utc_offset_s: np.ndarray | None = None
    has_hour_24: bool = False


def read_times(
    table: Table,
    column: str | int,
    clock_column: str | int | None = None,
    *,
    date_order: str | None = None,
) -> Times:
    """Reads a column of dates with times, or a column of dates and one of times.

    Day and month are told apart by the dates themselves, else by a header such as
    `Date (MM/DD/YYYY)`; failing both, `date_order` is needed.
    """
    if date_order not in (None, *DATE_ORDERS):
        raise unknown_name("date order", date_order, DATE_ORDERS)
    cells = table.text(column)
    if clock_column is not None:
        dates, clocks = cells, table.text(clock_column)
    elif re.fullmatch(r"(\d{5}|\d{9,10}|\d{13})([.,]\d+)?", cells[0]) and not _is_hourly(cells[0]):
        return _counted_times(table.numbers(column))
    else:
        dates, clocks = [], []
        known: dict[str, str] = {}  # one copy of each text keeps a long file small
        for day, clock in map(_date_and_clock, cells):
            dates.append(known.setdefault(day, day))
            clocks.append(known.setdefault(clock, clock))

    codes, distinct = pd.factorize(np.array(clocks, dtype=object))
    readings = [_clock(text) for text in distinct]
    if None in readings:
        row = int((codes == readings.index(None)).argmax())
        raise table.error(row, f"{clocks[row][:40]!r} is not a time of day")
    clock_s, offset_s = np.array(readings, dtype=float)[codes].T
    if clock_column is not None and all(re.fullmatch(r"\d{1,4}", text) for text in distinct):
        clock_s = clock_seconds(table.numbers(clock_column))
    stated = ~np.isnan(offset_s)
    if stated.any() and not stated.all():
        row = int((stated != stated[0]).argmax())
        raise table.error(row, "some times state their UTC offset and others do not")
    days = _days(table, dates, date_order, table.unit(column))
    return Times(days * DAY + clock_s, offset_s if stated.all() else None, clock_s.max() >= DAY)


def clock_seconds(hours: np.ndarray) -> np.ndarray:
    """Seconds of the day from hours, or from the HHMM numbers that loggers write."""
    if hours.max() >= 100:
        return hours // 100 * 3600 + hours % 100 * 60
    return hours * 3600


def _is_hourly(cell: str) -> bool:
    return re.fullmatch(r"(19|20)\d\d[01]\d[0-3]\d[0-2]\d", cell) is not None


def _counted_times(counts: np.ndarray) -> Times:
    """Days as a spreadsheet counts them, or Unix time in seconds or milliseconds."""
    if counts[0] < 1e5:
        return Times(np.round((counts + _SPREADSHEET_EPOCH - _EPOCH) * DAY))
    return Times(counts / (1000 if counts[0] > 1e11 else 1), np.zeros(len(counts)))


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


def _days(table: Table, dates: Sequence[str], order: str | None, header_hint: str) -> np.ndarray:
    codes, distinct = pd.factorize(np.array(dates, dtype=object))
    readings = {
        candidate: np.array([_day(text, candidate) for text in distinct], dtype=float)
        for candidate in ([order] if order else DATE_ORDERS)
    }
    valid = {name: days for name, days in readings.items() if not np.isnan(days).any()}
    if not valid:
        nearest = min(readings.values(), key=lambda days: np.isnan(days).sum())
        row = int(np.isnan(nearest)[codes].argmax())
        raise table.error(row, f"{dates[row][:40]!r} is not a date")
    # The right order is the one in which a day follows a day.
    runs = {name: int((np.abs(np.diff(days)) == 1).sum()) for name, days in valid.items()}
    best = [name for name in valid if runs[name] == max(runs.values())]
    best = [name for name in best if name != "ymd"] or best
    if len(best) > 1 and (differs := valid["dmy"] != valid["mdy"]).any():
        hint = re.match(r"dd|mm", header_hint.lower())
        if hint:
            best = ["dmy" if hint[0] == "dd" else "mdy"]
        elif "." not in distinct[0]:  # dotted dates always start with the day
            row = int(differs[codes].argmax())
            message = "may start with the day or the month: give --date-order dmy or mdy"
            raise table.error(row, f"{dates[row]!r} {message}")
    return valid[best[0]][codes]


def _day(text: str, order: str) -> int | None:
    """Days since 1970. `order` applies only where the spelling leaves it open."""
    text = _date_and_clock(text)[0].lower()
    parts = re.findall(r"\d+", text)
    named = [word[:3] for word in re.findall("[a-z]{3,}", text) if word[:3] in _MONTHS]
    if len(parts) == 1 and len(parts[0]) == 5:
        return int(parts[0]) + _SPREADSHEET_EPOCH - _EPOCH
    if len(parts) == 1 and len(parts[0]) == 8:
        parts = [parts[0][:4], parts[0][4:6], parts[0][6:]]
    if len(parts) == 2 and named:
        parts.insert(1, str(_MONTHS.index(named[0]) + 1))
        order = "dmy"
    if len(parts) != 3 or max(map(len, parts)) > 4:
        return None
    fields = dict(zip("ymd" if len(parts[0]) == 4 else order, map(int, parts), strict=True))
    year, month, day = full_year(fields["y"]), fields["m"], fields["d"]
    if not (1800 < year < 2200 and 1 <= month <= 12):
        return None
    if not 1 <= day <= calendar.monthrange(year, month)[1]:
        return None
    return date(year, month, day).toordinal() - _EPOCH


def full_year(year: int) -> int:
    """Two-digit years stand for 1950 to 2049."""
    return year if year >= 100 else year + (1900 if year >= 50 else 2000)
