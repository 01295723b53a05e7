"""Recognising a weather file's format, and what each format fixes."""

import re
from itertools import pairwise

from ..cells import is_value, to_number
from ..reading import Findings
from ..statements import Statements, labelled
from ..tables import Table, parse_table
from ..tables.layout import split
from ..tables.table import MAX_ROWS
from .draft import Draft

STATION_WIND_HEIGHT = 10.0  # the standard height of an anemometer
_STATION = {"wind_height": STATION_WIND_HEIGHT, "stamp": "end"}
_CENTRED = _STATION | {"stamp": "middle"}
_HEAD_CHARACTERS = 50_000
_MEASURED = ("T_amb", "T_dew", "wind_speed", "p_amb", "ghi", "dni", "dhi", "wind_direction")
_DATED = (*_MEASURED, "year", "month", "day", "hour")
_EPW = dict(zip((*_DATED, "minute"), (6, 7, 21, 9, 13, 14, 15, 20, *range(5)), strict=True))
_MOS = dict(zip((*_MEASURED, "elapsed"), (1, 2, 16, 4, 8, 9, 10, 15, 0), strict=True))
# The start and width of each field, from the year's first digit. The first three are in tenths.
_TMY2_STARTS, _TMY2_WIDTHS = (66, 72, 94, 83, 16, 22, 28, 89, 0, 2, 4, 6), "443444432222"
_TMY2_SITE = r"(?im)^ *\d{5} +(.*?) +(-?\d+) +([NS] *\d+ +\d+) +([EW] *\d+ +\d+) +(-?\d+)\s*$"
_TMY_SITE = ("name", "time zone", "latitude", "longitude", "elevation")
_SITE_HEADING = re.compile(
    r"(?i)(lat|lon|lng|elevation|altitude)(?:itude|gitude|g)?(?![a-z]|.*[:=])"
)


def recognise(text: str, findings: Findings) -> Draft:
    """The file's table and facts, whatever its name or extension."""
    head = text[:_HEAD_CHARACTERS]
    location = re.search(r'(?im)^[#" ]*(location[" ]*([,;\t|]).*)', head)
    if re.match(r'(?i)\s*(\{\s*"|<\?xml|<!doc|<html)', head):
        raise findings.error(" is JSON, XML or a web page: download the weather as CSV or EPW")
    if re.search(r"(?im)^[^\w\n]*tablelabels", head):
        return _motab(parse_table(text, findings, header=False))
    is_mos = re.search(r"(?im)^ *(double|float) +\w+ *\(", head) is not None
    if location and (is_mos or re.search(r"(?im)^[^\w\n]*data periods", head)):
        return _energyplus(parse_table(text, findings, header=False), head, location, is_mos)
    if site := re.search(_TMY2_SITE, head):
        rows = [""] * text.count("\n", 0, site.end())
        rows += map(_tmy2_row, text[site.end() :].split("\n", MAX_ROWS + 1))
        table = parse_table("\n".join(rows), findings, header=False)
        table.take_notes(labelled(_TMY_SITE, [" ".join(cell.split()) for cell in site.groups()]))
        return Draft("TMY2", table, _STATION, {name: at for at, name in enumerate(_DATED)})
    return with_header(parse_table(text, findings))


def _energyplus(table: Table, head: str, location: re.Match[str], is_mos: bool) -> Draft:
    line = location[1].replace('"', "", location[1].count('"') % 2)
    cells = split(line.rstrip(f" {location[2]}"), location[2])
    if len(cells) < 10:
        raise table.findings.error(f": the LOCATION line has {len(cells)} of its 10 fields")
    draft = Draft("Buildings mos" if is_mos else "EPW", table, _STATION, _MOS if is_mos else _EPW)
    labels = ["name", "source", "station id", "latitude", "longitude", "time zone", "elevation"]
    offset = _pvgis_offset(head)
    if not is_mos and (offset or re.search(r"(?i)unknown\W+ecmwf/era\W+unknown", head)):
        # PVGIS names the site's zone in the header, but its hour 1 is 00:00 UTC.
        labels[5], draft.defaults = "local time zone", _CENTRED | {"timezone": 0}
        draft.has_doubtful_clock, draft.offset_s = True, offset or -3600
    # Otherwise the comments tell of the data that it was made from, and not of itself.
    comments = Statements(re.findall(r"(?im)^\W{0,2}comments \d(.{0,1000})", head))
    heights = [said.text for said in comments if said.fact == "wind_height"]
    table.take_notes(labelled(labels, [cells[1], *cells[-6:]]) + heights)  # a name may hold commas
    return draft


def _tmy2_row(line: str) -> str:
    line, places = line.strip(), zip(_TMY2_STARTS, map(int, _TMY2_WIDTHS), strict=True)
    cells = [line[start : start + width].strip() for start, width in places]
    cells[:3] = [cell and f"{cell}e-1" for cell in cells[:3]]
    return "" if line.startswith("#") else "\t".join(cells)


def _motab(table: Table) -> Draft:
    def line(label: str) -> list[str]:
        matches = (re.match(rf'(?i)\W*{label}"?\s*([,;\t|]?)(.*)', note) for note in table.notes)
        return next((split(match[2], match[1] or " ") for match in matches if match), [])

    blanks, table.has_header = [""] * len(table.names), True
    labels, units = ((line(each) + blanks)[: len(blanks)] for each in ("tablelabels", "tableunits"))
    table.name_columns(labels, units)
    table.take_notes(labelled(line("metalabels"), line("metadata")))
    written = re.search(r"(?im)^tstart: (.*)|\Z", "\n".join(table.notes))
    if not written or (start := to_number(written[1] or "0", ".")) is None:
        raise table.findings.error(": tstart is not a number")
    # A start is the first stamp of the TMY3 file that it was made from.
    defaults, columns = _STATION if start else _CENTRED, {"elapsed": table.position("time")}
    return Draft("SolarTherm motab", table, defaults, columns, start, has_doubtful_clock=True)


def _pvgis_offset(text: str) -> float:
    match = re.search(r'(?i)irradiance.time.offset(?: \(h\))?[:,;"\s]*(-?\d+(?:[.,]\d+)?)', text)
    return round(float(match[1].replace(",", ".")) * 3600) if match else 0


def with_header(table: Table) -> Draft:
    paired, station = _paired_off(table), _station_notes(table)
    named = [at for at, name in enumerate(table.names) if _SITE_HEADING.match(name)]
    constant = [at for at in named if len(set(table.text(at))) == 1]  # the site, in every row
    repeated = labelled((table.headings[at] for at in constant), map(table.first_cell, constant))
    table.take_notes((paired or table.notes + station) + repeated)
    draft = Draft("table", table)

    def has(*names: str) -> bool:
        return all(name in table for name in names)

    if table.is_indexed_by_time:
        draft.format, draft.defaults = "pvlib" if has("temp_air") else "table", {"stamp": "middle"}
        draft.offset_s = _pvgis_offset("\n".join(table.notes))
        if has("DryBulbSource"):  # pvlib leaves the tenths of a TMY2 file
            tenths = {"DryBulb": "0.1 C", "DewPoint": "0.1 C", "Wspd": "0.1 m/s"}
            table.name_columns(table.headings, [tenths.get(name, "") for name in table.names])
    elif has("T2m", "WS10m", "time(UTC)"):
        draft = Draft("PVGIS", table, _CENTRED, offset_s=_pvgis_offset("\n".join(table.notes)))
    elif station and not paired and has("Dry-bulb", "Wspd", "Date"):
        draft = Draft("TMY3", table, _STATION)
    elif has("month", "hour") and (paired or draft.says(r"^\W*pvwatts\W+hourly")):
        stamp = {"stamp": "start" if table.find("minute", "min") is None else "middle"}
        draft = (
            Draft("SAM CSV", table, _STATION | stamp) if paired else Draft("PVWatts", table, stamp)
        )
    elif draft.says("^utc.offset.seconds"):
        draft = Draft("Open-Meteo", table, {"stamp": "end"})
    return draft


def _paired_off(table: Table) -> list[str]:
    """The notes, if a line of labels over a line of values gives the site, with those as one."""
    cells = (split(note.lstrip("# "), table.separator) for note in table.notes[:50])
    lines = [(at, row) for at, row in enumerate(cells) if len(row) > 1]
    for (above, labels), (below, values) in pairwise(lines):
        named = {match[1].lower() for match in map(_SITE_HEADING.match, labels) if match}
        is_site = "lat" in named and named & {"lon", "lng"} and not any(map(is_value, labels))
        if is_site and any(re.search(r"\d", cell) for cell in values):
            others = [note for at, note in enumerate(table.notes) if at not in (above, below)]
            return labelled(labels, values) + others
    return []


def _station_notes(table: Table) -> list[str]:
    """TMY3's first line: number, name, state, then zone, latitude, longitude and elevation."""
    for cells in (split(note, table.separator) for note in table.notes):
        is_number = [to_number(cell, ".") is not None for cell in cells]
        for at in range(3, len(cells) - 3):  # a name may hold commas
            if cells[0].isdigit() and not is_number[1] and all(is_number[at : at + 4]):
                return labelled(_TMY_SITE, [cells[1], *cells[at : at + 4]])
    return []


def heed_the_source(draft: Draft) -> None:
    """The NSRDB's wind is at 2 m, but for its older sets: station data, which say TMY2 or TMY3."""
    if draft.says(r"^source: (?:nsrdb|psm)(?!.*tmy[23]\b)"):
        draft.defaults = draft.defaults | {"wind_height": 2.0}
        draft.format = draft.format.replace("SAM", "NSRDB")
        if "wind_direction" in draft.columns and draft.says(r"^(version|source):\D*3\.0\b"):
            draft.findings.warn(
                "the wind direction of NSRDB version 3.0 is unreliable (at Daggett it misses the "
                "prevailing west wind): for a receiver that feels the direction, use a newer file"
            )
