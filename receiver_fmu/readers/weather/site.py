"""The site: what the options say, else the headings, the notes, the format, or an assumption."""

import re
from dataclasses import dataclass
from datetime import timedelta, timezone, tzinfo
from pathlib import Path
from typing import Any

from ...errors import InputError
from ..reading import Basis
from ..tables import Table
from ..tables.cells import to_number
from ..times.stamps import time_headings
from ..times.zones import clock_facts, parse_timezone
from .columns import column_height, column_legends
from .facts import labelled, site_facts, stated_wind_height
from .formats import STATION_WIND_HEIGHT, Source

_LIMITS = {
    "latitude": (-90, 90, "°"),
    "longitude": (-180, 360, "°"),
    "elevation": (-500, 9000, " m"),
    "wind_height": (0.1, 1000, " m"),
}
_SITE_HEADING = re.compile(r"(?:lat|latitude|lon|long|lng|longitude|elevation|altitude)(?![a-z])")
_WIND_HEADING = re.compile(r"wind|gust|\bw[sgd]|\bff", re.IGNORECASE)


@dataclass(frozen=True)
class Site:
    name: str
    latitude: float
    longitude: float
    elevation: float | None
    wind_height: float
    clock_zone: tzinfo | None  # of the stamps
    local_zone: tzinfo | None  # of the site, where the stamps are in another
    stamp: str | None
    bases: dict[str, Basis]  # of each fact, by the name of its option

    @property
    def zone_by_longitude(self) -> tzinfo:
        return timezone(timedelta(hours=round(self.longitude / 15)))


def find_site(source: Source, columns: dict[str, int], options: dict[str, Any]) -> Site:
    table, findings = source.table, source.table.findings
    doubts: dict[str, str] = {}
    layers: dict[Basis, dict[str, Any]] = {
        "assumed": {"wind_height": STATION_WIND_HEIGHT},
        "format": source.defaults,
        "stated": _stated_facts(source, columns, doubts),
        "given": {name: value for name, value in options.items() if value is not None},
    }
    facts = {name: value for layer in layers.values() for name, value in layer.items()}
    bases = {name: basis for basis, layer in layers.items() for name in layer}
    if absent := [name for name in ("latitude", "longitude") if name not in facts]:
        flags = " and ".join(f"--{name}" for name in absent)
        raise InputError(f"{table.source} does not state its {' or '.join(absent)}: give {flags}")
    if bases["wind_height"] == "assumed":
        findings.warn("the wind's height is not stated: took 10 m (set it with --wind-height)")
    for name, (low, high, unit) in _LIMITS.items():
        if name not in facts:
            continue
        value = facts[name] = _number(facts[name], name, table.source)
        flag = f"--{name.replace('_', '-')}"
        if not low <= value <= high:
            advice = findings.advice(f"give {flag}")
            raise InputError(
                f"{table.source}: {name} is {value:g}, outside {low} to {high}{advice}"
            )
        findings.fact(name, f"{value:g}{unit}", bases[name])
        if name in doubts and bases[name] == "stated":
            findings.warn(f"{doubts[name]}: took {name} {value:g}{unit} (set it with {flag})")
    return Site(
        name=facts.get("name") or Path(table.source).stem,
        latitude=facts["latitude"],
        longitude=facts["longitude"] - (360 if facts["longitude"] > 180 else 0),
        elevation=facts.get("elevation"),
        wind_height=facts["wind_height"],
        clock_zone=_zone(table, facts.get("timezone")),
        local_zone=_zone(table, facts.get("local_timezone")),
        stamp=facts.get("stamp"),
        bases=bases,
    )


def _stated_facts(
    source: Source, columns: dict[str, int], doubts: dict[str, str]
) -> dict[str, Any]:
    table = source.table
    facts = site_facts(source.notes + _constant_columns(table), table.decimal, doubts)
    # An EPW file's comments tell of the data that it was made from, not of its own clock.
    is_comment = re.compile(r"\W*comments \d", re.IGNORECASE).match
    notes = "\n".join(note for note in source.notes if not is_comment(note))
    facts |= clock_facts(time_headings(table, columns), notes)
    if "timezone" in source.defaults:
        del facts["timezone"]
    if re.search("instant", table.headings[columns["dni"]], re.IGNORECASE):
        facts["stamp"] = "middle"

    wind, legends = columns["wind_speed"], column_legends(source, columns)
    not_of_other_winds = (
        text
        for at, text in legends.items()
        if at is None or at == wind or not _WIND_HEADING.search(table.headings[at])
    )
    height = column_height(table, wind, legends[wind])
    if height := height or stated_wind_height("".join(not_of_other_winds)):
        facts["wind_height"] = height
    return facts


def _constant_columns(table: Table) -> list[str]:
    """Columns that repeat the site in every row, as notes."""
    named = [i for i, name in enumerate(table.names) if _SITE_HEADING.match(name.lower())]
    constant = [i for i in named if len(set(table.text(i))) == 1]
    return labelled((table.headings[i] for i in constant), map(table.first_cell, constant))


def _zone(table: Table, zone: str | float | None) -> tzinfo | None:
    try:
        return None if zone is None else parse_timezone(zone)
    except InputError as error:
        raise InputError(
            f"{table.source}: {error}{table.findings.advice('give --timezone')}"
        ) from None


def _number(value: str | float, what: str, name: str) -> float:
    number = to_number(value, ".") if isinstance(value, str) else float(value)
    if number is None:
        raise InputError(f"{name}: {what} is {value!r}, not a number")
    return number
