"""Facts about the site, from a file's header and comment lines."""

import re
from collections.abc import Iterable
from datetime import timedelta, timezone, tzinfo
from typing import Any
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from ...errors import InputError

_LABELS = {
    "latitude": "latitude|lat",
    "longitude": "longitude|long|lon|lng",
    "elevation": "elevation|elev|altitude|alt",
    "wind_height": r"(?:wind|anemometer|mast)(?:[ _]speed)?(?:[ _]measur\w+)?[ _](?:height|at)",
}
_BETWEEN = r"""\.?\s*(?:[(\[][^)\]]*[)\]])?[\s:=,;|"]*"""
_DECIMAL = r"\d+(?:[.,]\d+)?"
_NUMBER = (
    rf"(?P<sign>[-+−]?)(?P<whole>{_DECIMAL})"
    rf"""(?:\s*[°º]\s*(?P<minutes>{_DECIMAL})\s*['′](?:\s*(?P<seconds>{_DECIMAL})\s*["″]+)?)?"""
    r"\s*(?:°|º|deg\w*)?\s*(?P<suffix>(?:[nsew]|north|south|east|west|ft|feet)\b)?"
)
_OFFSET = r"(?:(?:utc|gmt)\s*)?([-+−]?)\s*(\d\d?(?:[.,]\d+)?)(?::?(\d\d))?(?:\s*h)?"
_ZONE = re.compile(
    rf"\b(?:time[ _]?zone|tz|tzone|utc[ _]offset"
    r"|time(?:stamp)?s?(?: are)?(?: in)?(?=\W+(?:utc|gmt)))"
    rf"\b{_BETWEEN}(?P<zone>[a-z]+/[a-z_/-]+|{_OFFSET}|utc|gmt)",
    re.IGNORECASE,
)
_NAME = re.compile(
    r"""^[\W_]*(?:(?:site|station|location)(?:[ _]name)?|name|city)\s*[:=,;\t][\s"]*(.+)""",
    re.IGNORECASE,
)
_NEXT_FACT = re.compile(r"[,;\s(]+(?:latitude|lat)\b.*", re.IGNORECASE)
_STAMP = re.compile(
    r"\b(end|start|beginning) of (?:the |each )?(?:averaging )?(?:interval|period|hour)"
    r"|\b(?:interval|period|hour)[ _-](end|start|beginning)(?:ing)?\b",
    re.IGNORECASE,
)


def stated_facts(notes: Iterable[str]) -> dict[str, Any]:
    """What lines such as `# Latitude: 34.85 N` say.

    >>> stated_facts(["# lat = 23.5 S, lon = 70,4 W", "Time zone: UTC-4"])
    {'latitude': -23.5, 'longitude': -70.4, 'timezone': 'UTC-4'}
    """
    facts: dict[str, Any] = {}
    for note in notes:
        note = note[:500]
        for fact, label in _LABELS.items():
            pattern = rf"\b(?:{label})(?:_deg|_m)?\b{_BETWEEN}{_NUMBER}"
            if match := re.search(pattern, note, re.IGNORECASE):
                facts.setdefault(fact, _measure(match))
        if match := _ZONE.search(note):
            facts.setdefault("timezone", match["zone"])
        if match := _NAME.match(note):
            facts.setdefault("name", _NEXT_FACT.sub("", match[1]).rstrip(',;\t" '))
        if stamp := stated_stamp(note):
            facts.setdefault("stamp", stamp)
    return facts


def stated_stamp(text: str) -> str | None:
    match = _STAMP.search(text)
    return match and ("end" if (match[1] or match[2]).lower() == "end" else "start")


def _measure(match: re.Match[str]) -> float:
    whole, minutes, seconds = (
        float((match[part] or "0").replace(",", ".")) for part in ("whole", "minutes", "seconds")
    )
    value = whole + minutes / 60 + seconds / 3600
    suffix = (match["suffix"] or " ").lower()[0]
    if suffix == "f":
        value *= 0.3048
    return -value if match["sign"] in ("-", "−") or suffix in "sw" else value


def parse_timezone(zone: str | float) -> tzinfo:
    """A zone from hours east of UTC, `UTC+05:30` or a name such as `Europe/Madrid`."""
    text = str(zone).strip()
    if text.lower() in ("utc", "gmt", "z"):
        text = "0"
    if match := re.fullmatch(_OFFSET, text, re.IGNORECASE):
        hours = float(match[2].replace(",", ".")) + int(match[3] or 0) / 60
        if hours <= 14:
            return timezone(timedelta(hours=-hours if match[1] in ("-", "−") else hours))
    for spelling in (text, text.title()):
        try:
            return ZoneInfo(spelling)
        except (ZoneInfoNotFoundError, ValueError, OSError):
            continue
    raise InputError(
        f"time zone {text!r} is not known: give --timezone as hours east of UTC, such as -8 or "
        "5.5, or as a name such as Europe/Madrid"
    )
