"""The site: what the options say, else what the file says, else a stated assumption."""

import re
from dataclasses import dataclass
from datetime import timedelta, timezone, tzinfo
from pathlib import Path
from typing import Any

import numpy as np

from ...errors import InputError
from .columns import stated_height
from .facts import parse_timezone, stated_stamp
from .formats import STATION_WIND_HEIGHT, number
from .source import Source

_LIMITS = {
    "latitude": (-90, 90),
    "longitude": (-180, 360),
    "elevation": (-500, 9000),
    "wind_height": (0.1, 1000),
}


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

    @property
    def zone_by_longitude(self) -> tzinfo:
        return timezone(timedelta(hours=round(self.longitude / 15)))


def find_site(
    source: Source, columns: dict[str, int], options: dict[str, Any], warnings: list[str]
) -> Site:
    table = source.table
    facts = _header_facts(source, columns) | source.facts
    facts |= {name: value for name, value in options.items() if value is not None}
    if "wind_height" not in facts:
        facts["wind_height"] = STATION_WIND_HEIGHT
        warnings.append("the wind's height is not stated: took 10 m (set it with --wind-height)")
    for name, short in (("latitude", "lat"), ("longitude", "lon"), ("elevation", "altitude")):
        if name not in facts and (position := table.find(name, short)) is not None:
            values = table.numbers(position, allow_missing=True)
            if (values == values[0]).all():
                facts[name] = values[0]
    if "latitude" not in facts or "longitude" not in facts:
        raise InputError(f"{table.source} does not state its site: give --latitude and --longitude")
    for name, (low, high) in _LIMITS.items():
        if name in facts:
            facts[name] = number(facts[name], name, table.source)
            if not (np.isfinite(facts[name]) and low <= facts[name] <= high):
                raise InputError(
                    f"{table.source}: {name} is {facts[name]:g}, outside {low} to {high}: "
                    f"give --{name.replace('_', '-')}"
                )
    return Site(
        name=facts.get("name") or Path(table.source).stem,
        latitude=facts["latitude"],
        longitude=facts["longitude"] - (360 if facts["longitude"] > 180 else 0),
        elevation=facts.get("elevation"),
        wind_height=facts["wind_height"],
        clock_zone=parse_timezone(facts["timezone"]) if "timezone" in facts else None,
        local_zone=parse_timezone(facts["local_timezone"]) if "local_timezone" in facts else None,
        stamp=facts.get("stamp"),
    )


def _header_facts(source: Source, columns: dict[str, int]) -> dict[str, Any]:
    """What headings such as `WS10m`, `time (UTC+1)` and `period_end` say."""
    table = source.table
    clock = " ".join(
        f"{table.headings[columns[name]]} {table.units[columns[name]]}"
        for name in ("time", "date", "hour")
        if name in columns
    )
    zone = re.search(r"(?:utc|gmt)(?:\s*[-+]\d[\d:.]*)?", clock, re.IGNORECASE)
    facts = {
        "wind_height": stated_height(table.headings[table.position(columns["wind_speed"])]),
        "timezone": zone and zone[0],
        "stamp": stated_stamp(clock),
    }
    return {name: value for name, value in facts.items() if value}
