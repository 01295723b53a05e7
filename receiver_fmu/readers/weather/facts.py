"""Facts about the site, from the lines around a file's table."""

import re
from collections.abc import Iterable
from itertools import pairwise
from typing import Any

from ..tables import Table
from ..tables.cells import is_blank, is_value, to_number
from ..tables.layout import split
from ..tables.meanings import METRES

_LATITUDE, _LONGITUDE = "latitude|lat", "longitude|long|lon|lng"
_ELEVATION = r"elevation|elev|altitude|alt|^el(?=:)|height(?= above sea| a\.?m?\.?s\.?l)"
_WIND_HEIGHT = (
    r"(?:wind|anemometer|mast)(?: speeds?| sensor)?(?: (?:is |was )?measur\w+)? (?:height|at)"
    r"|height of (?:the )?(?:wind|anemometer)\w*(?: \w+ment)?|(?:anemometer|measurement height)"
)
_SIDE = "north|south|east|west"
# What may stand between a label and its number: "(deg S)", "in feet", "west".
_TAG = (
    rf"\b\.?(?P<tag>(?:\s*[(\[][^)\]]*[)\]]|[ ,]+(?:{_SIDE}|in|of|is|deg\w*|dd|decimal|m|ft|feet"
    r"|met\w+s|[nsew]|above (?:mean )?sea level|above ground|a\.?m?\.?[sg]\.?l\.?)\b|\s*°){0,6})"
    r'[\s:=,;|"]*'
)
_DECIMAL = r"\d+(?:[.,]\d+)?"
_SIXTIETHS = r"\d\d?(?:[.,]\d+)?(?![\d.]*\d)"
_ANGLE = (
    r"(?:(?P<before>[nsew])\s*)?(?P<sign>[-+−–]?)\s?"
    r"(?:(?P<degrees>\d{1,3})(?:\s*(?:[°º˚*:]|d(?:eg\w*)?\.?)\s*|[ -]+)"
    rf"(?P<minutes>{_SIXTIETHS})(?:\s*(?:['′’´:-]|min\w*|(?P<m>m))?\s*(?P<seconds>{_SIXTIETHS}))?"
    rf"|(?P<decimal>{_DECIMAL}(?:e[-+]?\d+)?))"
    r"""(?:(?(m)(?-i:s)|(?!))|[\s°º˚'′’´"″”]|(?:deg|min|sec)\w*\.?|m\b)*"""
    rf"(?P<after>[,;|\s\"]*(?:{_SIDE}|[nsewo])\b(?![./]\w)|[(\[][^)\]]*[)\]])?"
)
_LENGTH = (
    r"(?P<number>[-+−]?(?:[1-9]\d?[ ,.'’\xa0\u202f]\d{3}(?!\d)|\d+)(?:[.,]\d+)?(?:e[-+]?\d+)?)"
    r"[\s,;\"(\[]*(?P<unit>(?:km|cm|ft|feet|foot)\b|(?<=\d)['′’])?"
)
_BOTH = re.compile(
    rf"\b(?:{_LATITUDE})\W{{1,3}}(?:{_LONGITUDE})\b{_TAG}(?P<first>[^a-z\d]{{0,3}}"
    r"\d[^,;/]{0,20}?(?:,\d+)?)"
    r"(?:[;/]|,\s|,(?=-|\d+\.)|\s(?=[-\d][\d.,]*\W*$))(?P<second>.*)",
    re.IGNORECASE,
)
_UNLABELLED = re.compile(
    r"""(?<![\w.])(?P<first>\d[\d.,°º'′’"″” ]{0,20}[NS])\b[\s,;/]*"""
    r"""(?P<second>\d[\d.,°º'′’"″” ]{0,20}[EW])\b"""
)
_NAME_LABELS = (
    "city",
    "(?:(?:site|station|location)[ _])?name",
    "site|station",
    "(?:requested )?location",
)
_NEXT_FACT = re.compile(r"[,;\s(]*\b(?:latitude|lat)\b.*", re.IGNORECASE)


def labelled(labels: Iterable[str], values: Iterable[str]) -> list[str]:
    """As notes: `label: value`."""
    pairs = zip(labels, values, strict=False)
    return [f"{label}: {value}" for label, value in pairs if label and not is_blank(value)]


def site_notes(table: Table) -> tuple[list[str], bool]:
    """The notes, with a line of labels over a line of values paired off, and whether it was."""
    rows = [split(note.lstrip("# "), table.separator) for note in table.notes[:50]]
    for index, (labels, values) in enumerate(pairwise(rows)):
        has_both = all(
            any(re.match(rf"(?:{label})(?![a-z])[^:=]*$", cell, re.IGNORECASE) for cell in labels)
            for label in (_LATITUDE, _LONGITUDE)
        )
        if has_both and not any(map(is_value, labels)) and any(map(is_value, values)):
            return [
                *labelled(labels, values),
                *table.notes[:index],
                *table.notes[index + 2 :],
            ], True
    return table.notes, False


def site_facts(notes: list[str], decimal: str | None, doubts: dict[str, str]) -> dict[str, Any]:
    """What lines such as `# Latitude: 34.85 N` say. `doubts` gains what may be read otherwise.

    >>> site_facts(["# Lat (deg S): 23°30', lon = 70,4 W", "Elevation: 1,000 ft"], ".", {})
    {'latitude': -23.5, 'longitude': -70.4, 'elevation': 304.8}
    """
    name, notes = _name(notes), [note.replace("_", " ") for note in notes]
    pairs = [m for note in notes if (m := _BOTH.search(note) or _UNLABELLED.search(note))]
    lines = [_BOTH.sub("", note) for note in notes]
    lines += [f"lat: {pair['first']}; lon: {pair['second']}" for pair in pairs]
    facts: dict[str, Any] = {"name": name} if name else {}
    for fact, label in (("latitude", _LATITUDE), ("longitude", _LONGITUDE)):
        if match := _first(rf"(?P<side>\b(?:{_SIDE})\w* )?\b(?:{label}){_TAG}{_ANGLE}", lines):
            facts[fact] = _degrees(match, fact, doubts)
    if match := _first(rf"(?<!sun )(?<!solar )\b(?:{_ELEVATION}){_TAG}{_LENGTH}", notes):
        facts["elevation"] = _metres(match, decimal)
        if re.fullmatch(r"[1-9][.,]\d\d\d", match["number"]) and facts["elevation"] < 10:
            doubts["elevation"] = f"{match['number']!r} may mean thousands"
    return facts


def _name(notes: list[str]) -> str | None:
    for label in _NAME_LABELS:
        match = _first(rf'^\W*(?:{label})"?\s*[:=,;\t][\s",;]*(.+)', notes)
        if match and (name := _NEXT_FACT.sub("", match[1]).rstrip(",;\t ")):
            return name.removesuffix('"') if name.count('"') % 2 else name
    return None


def stated_wind_height(text: str) -> float | None:
    """
    >>> stated_wind_height("Anemometer height (ft): 100")
    30.48
    """
    match = _first(rf"\b(?:{_WIND_HEIGHT}){_TAG}{_LENGTH}", text.replace("_", " ").split("\n"))
    return match and _metres(match, ".")


def _first(pattern: str, lines: list[str]) -> re.Match[str] | None:
    return next(filter(None, map(re.compile(pattern, re.IGNORECASE).search, lines)), None)


def _degrees(match: re.Match[str], fact: str, doubts: dict[str, str]) -> float:
    whole, minutes, seconds = (
        float((part or "0").replace(",", "."))
        for part in (match["decimal"] or match["degrees"], match["minutes"], match["seconds"])
    )
    value = whole + minutes / 60 + seconds / 3600
    is_negative, text = match["sign"] not in ("", "+"), match[0].strip(' ,;"')
    own = f"{match['before'] or ''} {match['after'] or ''}".lower().strip(' ,;|"\t')
    label = f"{match['side'] or ''} {match['tag']}".lower()
    if max(minutes, seconds) >= 60:
        doubts[fact] = f"{text!r} has more than 60 minutes or seconds"
    elif own == "o":
        doubts[fact] = f"the O of {text!r} may be east or west"
    # The number's own letter comes before its label's.
    sides = own if re.search(rf"\b(?:{_SIDE}|[nsew])\b", own) else label
    if not _counts_backwards(
        sides, *(("south", "north") if fact == "latitude" else ("west", "east"))
    ):
        return -value if is_negative else value
    if is_negative and re.search(r"pos|\+", sides):
        return value
    if is_negative and sides is label:
        doubts[fact] = f"{text!r} has both a minus sign and a side"
    return -value


def _counts_backwards(text: str, backwards: str, forwards: str) -> bool:
    """Whether a positive number is south or west, as for "deg W" or "west positive"."""
    for part in re.split(r"[,;/]", text):
        if re.search(rf"(?:\b|deg)(?:{backwards}\w*|{backwards[0]})\b", part):
            if re.search(r"neg|minus|-|<", part):
                return False
            is_alone = not re.search(rf"\b(?:{forwards}|{forwards[0]})\b", text)
            return is_alone or bool(re.search(r"pos|\+|>", part))
    return False


def _metres(match: re.Match[str], decimal: str | None) -> float:
    text, in_label = match["number"], re.search(r"\b(km|cm|ft|feet)\b", match["tag"].lower())
    unit = (match["unit"] or (in_label[1] if in_label else "m")).lower()
    marks = re.findall("[.,]", text)
    # The file's own decimal mark decides 2,300, unless the number has both marks.
    mark = marks[-1] if len(marks) > 1 or (unit == "km" and marks) else decimal or "."
    return round((to_number(text, mark) or 0.0) * METRES.get(unit, METRES["ft"]), 6)
