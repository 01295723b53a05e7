"""What a file says, before its times and values are checked."""

from dataclasses import dataclass, field
from typing import Any

from ..tables import Table

# Fraction of a step from a row's stamp to the middle of the interval that it stands for.
STAMPS = {"start": 0.5, "middle": 0.0, "end": -0.5}


@dataclass
class Source:
    format: str
    table: Table
    # Any of name, latitude, longitude, elevation, timezone, local_timezone, wind_height, stamp
    # and default_stamp (which hours from 1 to 24 overrule).
    facts: dict[str, Any]
    # Positions that the format fixes; the rest are found from the header.
    columns: dict[str, int] = field(default_factory=dict)
    # From a row's stamp to its instant, where the file states it.
    offset_s: float = 0.0
    # Whether files of this kind often misstate their times, so that the sun may overrule them.
    has_doubtful_clock: bool = False
