"""Recognising a weather file's format, and what each format fixes."""

import re
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from ...errors import InputError
from ..reading import Findings
from ..tables import Table, parse_table
from ..tables.cells import to_number
from ..tables.layout import split
from ..tables.table import MAX_ROWS
from .facts import labelled, site_notes

# The standard height of an anemometer at a weather station.
STATION_WIND_HEIGHT = 10.0
_STATION = {"wind_height": STATION_WIND_HEIGHT, "stamp": "end"}
_NSRDB = {"wind_height": 2.0}
_HEAD_CHARACTERS = 50_000
_FLAGS = re.IGNORECASE | re.MULTILINE

_EPW_LOCATION = re.compile(r'^[#" ]*(location[" ]*([,;\t|]).*)', _FLAGS)
_EPW_COLUMNS = {"year": 0, "month": 1, "day": 2, "hour": 3, "minute": 4, "T_amb": 6, "p_amb": 9} | {
    "ghi": 13,
    "dni": 14,
    "dhi": 15,
    "wind_direction": 20,
    "wind_speed": 21,
    "T_dew": 7,
}
_MOS_COLUMNS = {"elapsed": 0, "T_amb": 1, "p_amb": 4, "ghi": 8, "dni": 9, "dhi": 10} | {
    "wind_direction": 15,
    "wind_speed": 16,
    "T_dew": 2,
}
_TMY2_SITE = re.compile(
    r"^ *\d{5} +(.*?) +(-?\d+) +([NS] *\d+ +\d+) +([EW] *\d+ +\d+) +(-?\d+)\s*$", _FLAGS
)
# Start and end of each field, counted from the first digit of the year.
_TMY2_FIELDS = {"year": (0, 2), "month": (2, 4), "day": (4, 6), "hour": (6, 8), "ghi": (16, 20)} | {
    "dni": (22, 26),
    "dhi": (28, 32),
    "T_amb": (66, 70),
    "p_amb": (83, 87),
    "wind_direction": (89, 92),
    "wind_speed": (94, 97),
    "T_dew": (72, 76),
}
_TMY_SITE = ("name", "time zone", "latitude", "longitude", "elevation")
_PVGIS_OFFSET = re.compile(r'irradiance time offset \(h\)[:,;"\s]*(-?\d+(?:[.,]\d+)?)', _FLAGS)
# The older NSRDB sets are station data, and say TMY2 or TMY3.
_FROM_NSRDB = re.compile(r"^source: (?:nsrdb|psm)(?!.*tmy[23]\b)", _FLAGS)


@dataclass
class Source:
    """What a file says, before its times and values are checked."""

    format: str
    table: Table
    # The lines that tell of the site; a format's unlabelled fields are given labels.
    notes: list[str]
    # What holds in this format unless the file says otherwise: wind_height, stamp or timezone.
    defaults: dict[str, Any] = field(default_factory=dict)
    # Positions that the format fixes; the rest are found from the header.
    columns: dict[str, int] = field(default_factory=dict)
    # From a row's stamp to its instant, where the file states it.
    offset_s: float = 0.0
    # Whether files of this kind often misstate their times, so that the sun may overrule them.
    has_doubtful_clock: bool = False

    def says(self, pattern: str) -> bool:
        return re.search(pattern, "\n".join(self.notes), _FLAGS) is not None


def recognise(text: str, name: str, decimal: str | None, findings: Findings) -> Source:
    """The file's table and facts, whatever its name or extension."""
    head = text[:_HEAD_CHARACTERS]
    parse = partial(parse_table, source=name, decimal=decimal, findings=findings)
    if re.match(r'\s*(\{\s*"|<\?xml|<!doc|<html)', head, _FLAGS):
        raise InputError(f"{name} is JSON, XML or a web page: download the weather as CSV or EPW")
    if re.search(r"^[^\w\n]*tablelabels", head, _FLAGS):
        source = _motab(parse(text, header=False))
    elif _EPW_LOCATION.search(head) and re.search(r"^ *(double|float) +\w+ *\(", head, _FLAGS):
        table = parse(text, header=False)
        source = Source("Buildings mos", table, _epw_notes(head, name), _STATION, _MOS_COLUMNS)
    elif _EPW_LOCATION.search(head) and re.search(r"^[^\w\n]*data periods", head, _FLAGS):
        source = _epw(parse(text, header=False), head)
    elif site := _TMY2_SITE.search(head):
        table = parse(_tmy2_as_table(text, name, site.end()), header=False, decimal=".")
        notes = labelled(_TMY_SITE, [" ".join(cell.split()) for cell in site.groups()])
        source = Source("TMY2", table, notes, _STATION, {k: i for i, k in enumerate(_TMY2_FIELDS)})
    else:
        source = _with_header(parse(text))
    if source.says(_FROM_NSRDB.pattern):
        source.defaults = source.defaults | _NSRDB
        source.format = source.format.replace("SAM", "NSRDB")
    return source


def _epw_notes(head: str, name: str) -> list[str]:
    location = _EPW_LOCATION.search(head)
    assert location
    cells = split(location[1].replace('"', "", location[1].count('"') % 2), location[2])
    while not cells[-1]:
        cells.pop()
    if len(cells) < 10:
        raise InputError(f"{name}: the LOCATION line has {len(cells)} of its 10 fields")
    labels = ("name", "source", "station id", "latitude", "longitude", "time zone", "elevation")
    comments = re.findall(r"^\W{0,2}comments \d.{0,1000}", head, _FLAGS)
    return labelled(labels, [cells[1], *cells[-6:]]) + comments  # a name may hold commas


def _epw(table: Table, head: str) -> Source:
    source = Source("EPW", table, _epw_notes(head, table.source), _STATION, _EPW_COLUMNS)
    offset = _pvgis_offset(head)
    if offset or re.search(r"unknown\W+ecmwf/era\W+unknown", head, _FLAGS):
        # PVGIS names the site's zone in the header, but its hour 1 is 00:00 UTC.
        source.notes = [re.sub("^time zone", "local time zone", note) for note in source.notes]
        source.defaults = _STATION | {"stamp": "middle", "timezone": 0}
        source.has_doubtful_clock, source.offset_s = True, offset or -3600
    return source


def _tmy2_as_table(text: str, name: str, start: int) -> str:
    """Line for line, with tenths as an exponent."""
    if text.count("\n") > MAX_ROWS:
        raise InputError(f"{name} has more than the limit of {MAX_ROWS:,} lines")
    rows = [""] * text.count("\n", 0, start)
    for line in text[start:].split("\n"):
        line = line.strip()
        cells = {key: line[start:end].strip() for key, (start, end) in _TMY2_FIELDS.items()}
        for key in ("T_amb", "T_dew", "wind_speed"):
            cells[key] += "e-1" if cells[key] else ""
        rows.append("" if line.startswith("#") else ",".join(cells.values()))
    return "\n".join(rows)


def _motab(table: Table) -> Source:
    def line(label: str) -> list[str]:
        for note in table.notes:
            if match := re.match(rf'\W*{label}"?\s*([,;\t|]?)(.*)', note, re.IGNORECASE):
                return split(match[2], match[1] or " ")
        return []

    notes, blanks = labelled(line("metalabels"), line("metadata")), [""] * len(table.names)
    labels, units = ((line(each) + blanks)[: len(blanks)] for each in ("tablelabels", "tableunits"))
    table.has_header, table.notes = True, notes
    table.name_columns(labels, units)
    written = re.search(r"^tstart: (.*)", "\n".join(notes), _FLAGS)
    start = to_number(written[1], ".") if written else 0.0
    if written and start is None:
        raise InputError(f"{table.source}: tstart is {written[1]!r}, not a number")
    # A start is the first stamp of the TMY3 file that it was made from.
    defaults = _STATION if start else _STATION | {"stamp": "middle"}
    columns = {"elapsed": table.position("time")}
    return Source("SolarTherm motab", table, notes, defaults, columns, start or 0.0, True)


def _pvgis_offset(text: str) -> float:
    match = _PVGIS_OFFSET.search(text)
    return round(float(match[1].replace(",", ".")) * 3600) if match else 0


def _with_header(table: Table) -> Source:
    notes, has_site_labels = site_notes(table)
    station = [] if has_site_labels else _station_notes(table)
    source = Source("table", table, notes + station)

    def has(*names: str) -> bool:
        return all(name in table for name in names)

    if has("T2m", "WS10m", "time(UTC)"):
        source.format, source.defaults = "PVGIS", _STATION | {"stamp": "middle"}
        source.offset_s = _pvgis_offset("\n".join(notes))
    elif station and has("Dry-bulb", "Wspd", "Date"):
        source.format, source.defaults = "TMY3", _STATION
    elif has("month", "hour") and (has_site_labels or source.says(r"\bpvwatts\b")):
        source.defaults = {"stamp": "start" if table.find("minute", "min") is None else "middle"}
        source.format = "SAM CSV" if has_site_labels else "PVWatts"
        if has_site_labels:
            source.defaults["wind_height"] = STATION_WIND_HEIGHT
    elif source.says("^utc.offset.seconds"):
        source.format, source.defaults = "Open-Meteo", {"stamp": "end"}
    return source


def _station_notes(table: Table) -> list[str]:
    """TMY3's first line: number, name, state, then zone, latitude, longitude and elevation."""
    for note in table.notes:
        cells = split(note, table.separator)
        is_number = [to_number(cell, ".") is not None for cell in cells]
        for at in range(3, len(cells) - 3):  # a name may hold commas
            if cells[0].isdigit() and not is_number[1] and all(is_number[at : at + 4]):
                return labelled(_TMY_SITE, [cells[1], *cells[at : at + 4]])
    return []
