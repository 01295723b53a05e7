"""Recognising a weather file's format, and what each format fixes."""

import re
from collections.abc import Iterable
from itertools import pairwise
from typing import Any

from ...errors import InputError
from ..tables import Table, parse_table
from ..tables.layout import split
from ..tables.table import MAX_ROWS, plain_name
from .facts import stated_facts
from .source import Source

# The standard height of an anemometer at a weather station.
STATION_WIND_HEIGHT = 10.0
_NSRDB_WIND_HEIGHT = 2.0
_HEAD_CHARACTERS = 50_000
_FLAGS = re.IGNORECASE | re.MULTILINE

_EPW_LOCATION = re.compile(r'^[#" ]*(location[" ]*([,;\t|]).*)', _FLAGS)
_EPW_COLUMNS = {"year": 0, "month": 1, "day": 2, "hour": 3, "minute": 4, "T_amb": 6, "p_amb": 9} | {
    "ghi": 13,
    "dni": 14,
    "dhi": 15,
    "wind_direction": 20,
    "wind_speed": 21,
}
_MOS_COLUMNS = {"elapsed": 0, "T_amb": 1, "p_amb": 4, "ghi": 8, "dni": 9, "dhi": 10} | {
    "wind_direction": 15,
    "wind_speed": 16,
}
_TMY2_SITE = re.compile(
    r"^ *\d{5} +(.*?) +(-?\d+) +([NS]) *(\d+) +(\d+) +([EW]) *(\d+) +(\d+) +(-?\d+)\s*$", _FLAGS
)
# Start and end of each field, counted from the first digit of the year.
_TMY2_FIELDS = {"year": (0, 2), "month": (2, 4), "day": (4, 6), "hour": (6, 8), "ghi": (16, 20)} | {
    "dni": (22, 26),
    "dhi": (28, 32),
    "T_amb": (66, 70),
    "p_amb": (83, 87),
    "wind_direction": (89, 92),
    "wind_speed": (94, 97),
}
_SITE_LABELS = {
    "name": ("city", "name", "location", "site", "station"),
    "latitude": ("latitude", "lat"),
    "longitude": ("longitude", "lon", "long", "lng"),
    "elevation": ("elevation", "elev", "altitude", "el"),
    "timezone": ("timezone", "tz", "tzone"),
    "local_timezone": ("localtimezone",),
}
_PVGIS_OFFSET = re.compile(r'irradiance time offset \(h\)[:,;"\s]*(-?\d+(?:[.,]\d+)?)', _FLAGS)


def recognise(text: str, name: str, decimal: str | None) -> Source:
    """The file's table and facts, whatever its name or extension."""
    head = text[:_HEAD_CHARACTERS]
    if head.lstrip()[:1] in ("{", "<") and re.match(
        r'\s*(\{\s*"|<\?xml|<!doc|<html)', head, _FLAGS
    ):
        raise InputError(f"{name} is JSON, XML or a web page: download the weather as CSV or EPW")
    if re.search(r"^\W*tablelabels", head, _FLAGS):
        return _motab(parse_table(text, name, decimal=decimal, header=False))
    if re.search(r"^\W*(double|float) +\w+ *\(", head, _FLAGS) and _EPW_LOCATION.search(head):
        table = parse_table(text, name, decimal=decimal, header=False)
        return Source("Buildings mos", table, _epw_facts(head, name), dict(_MOS_COLUMNS))
    if _EPW_LOCATION.search(head) and re.search(r"^\W*data periods", head, _FLAGS):
        return _epw(parse_table(text, name, decimal=decimal, header=False), head)
    if site := _TMY2_SITE.search(head):
        return _tmy2(text, name, site)
    table = parse_table(text, name, decimal=decimal)
    return _pvgis(table) or _tmy3(table) or _sam(table) or _plain(table)


def _station(**facts: Any) -> dict[str, Any]:
    return {"wind_height": STATION_WIND_HEIGHT, "stamp": "end"} | facts


def _epw_facts(head: str, name: str) -> dict[str, Any]:
    location = _EPW_LOCATION.search(head)
    assert location
    cells = split(location[1].replace('"', "", location[1].count('"') % 2), location[2])
    while not cells[-1]:
        cells.pop()
    if len(cells) < 10:
        raise InputError(f"{name}: the LOCATION line has {len(cells)} of its 10 fields")
    latitude, longitude, zone, elevation = cells[-4:]  # from the end: a name may hold commas
    return _station(
        name=cells[1], latitude=latitude, longitude=longitude, timezone=zone, elevation=elevation
    )


def _epw(table: Table, head: str) -> Source:
    source = Source("EPW", table, _epw_facts(head, table.source), dict(_EPW_COLUMNS))
    hours, minutes = table.numbers(3), table.numbers(4)
    if (hours[1:] == hours[:-1]).sum() > len(hours) / 4:
        source.offset_s = -3600  # hour 1, minute 15 is 00:15
    elif (minutes == minutes[0]).all():
        del source.columns["minute"]  # 0, 30 or 60 in hourly files, all meaning the whole hour
    offset = _pvgis_offset([head])
    if offset or re.search(r"unknown\W+ecmwf/era\W+unknown", head, _FLAGS):
        # PVGIS names the site's zone in the header, but its hour 1 is 00:00 UTC.
        source.has_doubtful_clock = True
        source.facts |= {"local_timezone": source.facts["timezone"], "timezone": 0}
        source.facts["stamp"], source.offset_s = "middle", offset or -3600
    return source


def _tmy2(text: str, name: str, site: re.Match[str]) -> Source:
    if text.count("\n") > MAX_ROWS:
        raise InputError(f"{name} has more than the limit of {MAX_ROWS:,} lines")
    # Rewritten as a delimited table, line for line, with tenths as an exponent.
    rows = [""] * text.count("\n", 0, site.end())
    for line in text[site.end() :].split("\n"):
        line = line.strip()
        cells = {key: line[start:end].strip() for key, (start, end) in _TMY2_FIELDS.items()}
        for key in ("T_amb", "wind_speed"):
            cells[key] += "e-1" if cells[key] else ""
        rows.append("" if line.startswith("#") else ",".join(cells.values()))
    facts = _station(
        name=re.sub(r"\s+", " ", site[1]),
        timezone=site[2],
        latitude=(int(site[4]) + int(site[5]) / 60) * (1 if site[3] in "Nn" else -1),
        longitude=(int(site[7]) + int(site[8]) / 60) * (1 if site[6] in "Ee" else -1),
        elevation=site[9],
    )
    table = parse_table("\n".join(rows), name, header=False)
    return Source("TMY2", table, facts, {key: i for i, key in enumerate(_TMY2_FIELDS)})


def _motab(table: Table) -> Source:
    def line(label: str) -> list[str]:
        for note in table.notes:
            if match := re.match(rf'\W*{label}"?\s*([,;\t|]?)(.*)', note, re.IGNORECASE):
                return split(match[2], match[1] or " ")
        return []

    meta = dict(zip(map(plain_name, line("metalabels")), line("metadata"), strict=False))
    width = len(table.names)
    table.headings = table.names = (line("tablelabels") + [""] * width)[:width]
    table.units = (line("tableunits") + [""] * width)[:width]
    source = Source("SolarTherm motab", table, _station(stamp="middle") | _labelled_facts(meta))
    source.has_doubtful_clock = True
    source.columns["elapsed"] = table.position("time")
    source.offset_s = number(meta.get("tstart") or 0, "tstart", table.source)
    if source.offset_s:  # the first stamp of the TMY3 file that it was made from
        source.facts["stamp"] = "end"
    return source


def _pvgis_offset(notes: Iterable[str]) -> float:
    match = _PVGIS_OFFSET.search("\n".join(notes))
    return round(float(match[1].replace(",", ".")) * 3600) if match else 0


def _pvgis(table: Table) -> Source | None:
    if not ("T2m" in table and "WS10m" in table and "time(UTC)" in table):
        return None
    facts = stated_facts(table.notes) | _station(stamp="middle", timezone=0)
    return Source("PVGIS", table, facts, offset_s=_pvgis_offset(table.notes))


def _tmy3(table: Table) -> Source | None:
    if not ("Dry-bulb" in table and "Wspd" in table and "Date" in table):
        return None
    for note in table.notes:
        cells = split(note.rstrip(table.separator), table.separator)
        if len(cells) >= 7 and cells[0].isdigit():
            keys = ("timezone", "latitude", "longitude", "elevation")
            site = dict(zip(keys, cells[-4:], strict=True))
            return Source("TMY3", table, _station(name=cells[1], **site))
    return None


def _sam(table: Table) -> Source | None:
    """A line of labels over a line of values, above the table."""
    notes = [split(note.lstrip("# "), table.separator) for note in table.notes[:50]]
    for labels, values in pairwise(notes):
        meta = dict(zip(map(plain_name, labels), values, strict=False))
        facts = _labelled_facts(meta)
        if "latitude" not in facts or "longitude" not in facts:
            continue
        if "month" not in table or "hour" not in table:
            return Source("table", table, facts)
        # The older NSRDB sets are station data, and say TMY2 or TMY3 here.
        is_nsrdb = meta.get("source", "").lower().startswith(("nsrdb", "psm"))
        facts["wind_height"] = _NSRDB_WIND_HEIGHT if is_nsrdb else STATION_WIND_HEIGHT
        facts["default_stamp"] = "middle" if table.find("minute", "min") is not None else "start"
        for position, name in enumerate(table.names):
            table.units[position] = table.units[position] or meta.get(
                plain_name(name) + "units", ""
            )
        return Source("NSRDB CSV" if is_nsrdb else "SAM CSV", table, facts)
    return None


def _plain(table: Table) -> Source:
    return Source("table", table, stated_facts(table.notes[:200]))


def _labelled_facts(meta: dict[str, str]) -> dict[str, Any]:
    return {
        fact: meta[label]
        for fact, labels in _SITE_LABELS.items()
        for label in reversed(labels)
        if meta.get(label, "") not in ("", "-")
    }


def number(value: str | float, what: str, name: str) -> float:
    try:
        return float(str(value).replace(",", ".").replace("−", "-"))
    except ValueError:
        raise InputError(f"{name}: {what} is {value!r}, not a number") from None
