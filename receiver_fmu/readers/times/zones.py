"""Time zones, and what a file says about its clock."""

import re
from datetime import datetime, timedelta, timezone, tzinfo
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

import numpy as np
import pandas as pd

from ...errors import InputError
from ..tables import Table

# Fraction of a step from a row's stamp to the middle of the interval that it stands for.
STAMPS = {"start": 0.5, "middle": 0.0, "end": -0.5}

_OFFSET = r"(?:(?:utc|gmt)\s*)?([-+−]?)\s*(\d\d?(?:[.,]\d+)?)(?::?(\d\d))?(?:\s*h)?"
_UTC = r"\b(?:utc|gmt)(?:\s*[-+−]\s*\d\d?(?:[.,]\d+|:?\d\d)?|\b)"
_BETWEEN = r'\b\.?\s*(?:[(\[][^)\]]*[)\]])?[\s:=,;|"]*'
_ZONE = rf"(?P<zone>[a-z]+/[a-z_/-]+(?:\+?\d+)?|{_UTC}|{_OFFSET})"
_SECONDS_EAST = re.compile(rf"utc[ _]offset[ _]seconds{_BETWEEN}([-+]?\d+)", re.IGNORECASE)
_LOCAL_ZONE = re.compile(rf"\blocal[ _]?time[ _]?zone{_BETWEEN}{_ZONE}", re.IGNORECASE)
_SITE_ZONE = re.compile(
    rf"(?<!local )\b(?:time[ _]?zone|tz|tzone|utc[ _]offset){_BETWEEN}"
    rf"(?:[a-z]{{3,4}} ?\(?(?=utc|gmt))?{_ZONE}",
    re.IGNORECASE,
)
# With no digit on the way, which would make it the time of some event.
_CLOCK_ZONE = re.compile(
    rf"\b(?:time(?:stamp)?s?|stamps?|clock|hours?)\b(?![ _]?zone)[^\d\n;]{{0,60}}?(?P<zone>{_UTC})"
    r"(?![ _]offset)",
    re.IGNORECASE,
)
_PERIOD = r"(?:averaging |time )?(?:interval|period|hour|step)"
_PLACE = r"(end|start|begin|cent(?:er|re)|mid)"
_STAMP = re.compile(
    rf"\b{_PLACE}(?:ning|dle|point)?(?: of (?:the |each )?|[ -]){_PERIOD}"
    rf"|\b{_PERIOD}[ _-]?{_PLACE}(?:n?ing|dle|d)?\b|\b(preceding) {_PERIOD}|\b(instant)",
    re.IGNORECASE,
)
_STAMP_WORDS = {"end": "end", "preceding": "end", "start": "start", "begin": "start"}


def clock_facts(headings: str, notes: str) -> dict[str, str]:
    """The `timezone` and `stamp` of the times, and the site's `local_timezone` if it is another.

    The time columns' headings come first, then what the notes say of the times, then of the site.

    >>> clock_facts("time (UTC)", "Time zone: UTC+1; stamps mark the end of the interval")
    {'timezone': 'UTC', 'local_timezone': 'UTC+1', 'stamp': 'end'}
    """
    zones = re.findall(_UTC, headings, re.IGNORECASE)[:1]
    if match := _SECONDS_EAST.search(notes):
        zones.append(f"{int(match[1]) / 3600:g}")
    zones += [m["zone"] for each in (_CLOCK_ZONE, _SITE_ZONE) if (m := each.search(notes))]
    facts = {"timezone": zones[0]} if zones else {}
    if local := _LOCAL_ZONE.search(notes) or (zones[1:] and _SITE_ZONE.search(notes)):
        facts["local_timezone"] = local["zone"]
        facts.setdefault("timezone", local["zone"])
    if match := _STAMP.search(headings) or _STAMP.search(re.sub("(?i)instant", "", notes)):
        facts["stamp"] = _STAMP_WORDS.get("".join(match.groups("")).lower(), "middle")
    return facts


def parse_timezone(zone: str | float) -> tzinfo:
    """A zone from hours east of UTC, `UTC+05:30` or a name such as `Europe/Madrid`."""
    text = str(zone).strip()
    if text.lower() in ("utc", "gmt", "z"):
        text = "0"
    if match := re.fullmatch(_OFFSET, text, re.IGNORECASE):
        hours = float(match[2].replace(",", ".")) + int(match[3] or 0) / 60
        if hours <= 14:
            minutes = round(60 * hours)
            return timezone(timedelta(minutes=-minutes if match[1] in ("-", "−") else minutes))
    for spelling in (text, text.title()):
        try:
            return ZoneInfo(spelling)
        except (ZoneInfoNotFoundError, ValueError, OSError):
            continue
    raise InputError(
        f"time zone {text!r} is neither hours east of UTC, such as -8 or 5.5, nor a name such as "
        "Europe/Madrid"
    )


def standard_offset(zone: tzinfo, year: int) -> float:
    """Seconds east of UTC, without daylight saving."""
    offsets = (zone.utcoffset(datetime(year, month, 1)) or timedelta() for month in (1, 7))
    return min(offsets).total_seconds()


def as_utc(table: Table, seconds: np.ndarray, zone: tzinfo, option: str) -> np.ndarray:
    """Readings of a clock in `zone`, which the user can set with `option`, as UTC."""
    if isinstance(zone, timezone):
        return seconds - zone.utcoffset(None).total_seconds()
    clock = pd.to_datetime(seconds, unit="s")
    # Of an hour that comes twice, the first is summer time.
    local = clock.tz_localize(zone, ambiguous=~clock.duplicated(), nonexistent="NaT")
    if local.hasnans:
        row = int(local.isna().argmax())
        raise table.error(
            row,
            f"{clock[row]} does not exist in {zone}, so the clock ignores daylight saving and its "
            "zone is a fixed number of hours"
            + table.findings.advice(f"give {option} as hours east of UTC"),
        )
    return (local - pd.Timestamp(0, tz="UTC")).total_seconds().to_numpy()
