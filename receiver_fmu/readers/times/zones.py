"""Time zones by their offsets, abbreviations and names."""

import re
from collections import defaultdict
from contextlib import suppress
from datetime import datetime, timedelta, timezone, tzinfo
from functools import cache
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError, available_timezones

from ..reading import Findings

_OFFSET = r"(?i)(?:(?:utc|gmt)\s*)?([-+−]?)\s*(\d\d?(?:[.,]\d+)?)(?::?(\d\d))?(?:\s*h\w*)?"


@cache
def abbreviations() -> dict[str | None, set[timedelta]]:
    """The offsets that each has stood for lately, by the time zone database."""
    offsets = defaultdict(set)
    for zone in map(ZoneInfo, available_timezones()):
        for moment in (datetime(2020, month, 15, tzinfo=zone) for month in (1, 7)):
            offsets[moment.tzname()].add(moment.utcoffset() or timedelta())
    return dict(offsets)


def zone_of(zone: str | float, longitude: float, findings: Findings, option: str) -> tzinfo:
    """From hours east of UTC, `UTC+05:30`, an abbreviation or a name such as `Europe/Madrid`."""
    text = re.sub(r"(?i)^(utc|gmt|z)$", "0", str(zone).strip())
    if match := re.fullmatch(_OFFSET, text):
        minutes = round(60 * float(match[2].replace(",", ".")) + int(match[3] or 0))
        if minutes <= 14 * 60:
            return timezone(timedelta(minutes=-minutes if match[1] in ("-", "−") else minutes))
    # To the database, CET follows daylight saving. In a file it is a fixed offset.
    for name in (text, text.title()) if "/" in text or "timezone" in findings.options else ():
        with suppress(ZoneInfoNotFoundError, ValueError, OSError):
            return ZoneInfo(name)
    if not (offsets := abbreviations().get(text.upper())):
        neither = "neither hours east of UTC, such as -8 or 5.5, nor a name such as Europe/Madrid"
        raise findings.error(f": time zone {text!r} is {neither}", f"give {option}")
    nearest = timezone(min(offsets, key=lambda each: abs(each.total_seconds() - 240 * longitude)))
    if len(offsets) > 1:
        meanings = " or ".join(str(timezone(each)) for each in sorted(offsets))
        findings.warn(f"{text} is ambiguous ({meanings}): took {nearest}", f"give {option}")
    return nearest


def standard_offset(zone: tzinfo, year: int) -> float:
    """Seconds east of UTC, without daylight saving."""
    offsets = (zone.utcoffset(datetime(year, month, 1)) or timedelta() for month in (1, 7))
    return min(offsets).total_seconds()
