"""A table's clock: its zone, and where in a row's interval its stamp lies."""

import re
from datetime import timezone, tzinfo
from typing import Any

import numpy as np
import pandas as pd

from ..reading import surest
from ..statements import Statement
from ..statements.grammar import STAMP, UTC
from ..tables import Table
from ..tables.meanings import words_of
from .spellings import Times
from .stamps import TIME_QUANTITIES
from .timeline import Timeline, build_timeline, year_of
from .zones import abbreviations, standard_offset, zone_of

# Fraction of a step from a row's stamp to the middle of the interval that it stands for.
STAMPS = {"start": 0.5, "middle": 0.0, "end": -0.5}


class Clock:
    """The time columns' headings come first, then what is stated of the times, then of the site.

    `zone` is None if nothing tells it. `local_zone` is the site's, where the times are in another.
    """

    def __init__(
        self,
        table: Table,
        columns: dict[str, int],
        longitude: float,
        option: str,
        usual: dict[str, Any],
    ) -> None:
        self._table, self._option = table, option
        said, findings = table.statements, table.findings
        positions = (columns[name] for name in TIME_QUANTITIES if name in columns)
        headings = words_of(
            "; ".join(f"{table.headings[at]} {table.unit_row[at]}" for at in positions)
        )
        if (
            re.search(r"(?i)\b(?:solar|tst|dst|summer)\b", headings)
            and "timezone" not in findings.options
        ):
            raise findings.error(
                f": cannot follow the clock of {headings.strip()!r}", f"give {option}"
            )
        zones = re.findall(f"(?i){UTC}", headings)
        zones += [
            name for name in re.findall(r"\b[A-Z]{1,3}T\b", headings) if name in abbreviations()
        ]
        zones += [
            said.one(f"{of} zone", _zone_text, "timezone") for of in ("seconds", "clock", "site")
        ]
        local, zones = said.one("local zone", _zone_text), [each for each in zones if each]
        stated = None if usual.get("timezone") == 0 else next(iter(zones), local or None)
        zone, self.zone_basis = surest(
            format=usual.get("timezone"), stated=stated, given=findings.options.get("timezone")
        )
        local = local or (zones[1:] and said.one("site zone", _zone_text, "timezone"))
        self.zone = None if zone is None else zone_of(zone, longitude, findings, option)
        self.local_zone = zone_of(local, longitude, findings, option) if local else None
        in_heading = re.search(f"(?i){STAMP}", headings)
        self.stamp = (
            _place(in_heading[0])
            if in_heading
            else said.one("stamp", lambda s: _place(s.value), "stamp")
        )

    def timeline(
        self, times: Times, values: list[np.ndarray], usual_zone: tzinfo
    ) -> tuple[Timeline, float]:
        """The rows in the clock's standard time, and that time's seconds east of UTC."""
        table, zone, seconds = self._table, self.zone or usual_zone, times.seconds
        offset = standard_offset(zone, year_of(float(np.clip(seconds[0], 0, 4e9))))
        if times.utc_offset_s is not None:
            offset = float(times.utc_offset_s.min())
            seconds, self.zone_basis = seconds - times.utc_offset_s + offset, "stated"
        elif not isinstance(zone, timezone):
            clock = pd.to_datetime(seconds, unit="s")
            # Of an hour that comes twice, the first is summer time.
            local = clock.tz_localize(zone, ambiguous=~clock.duplicated(), nonexistent="NaT")
            problem = f"does not exist in {zone}, so the clock ignores daylight saving"
            advice = f"give its zone as hours east of UTC, with {self._option}"
            table.refuse(local.isna(), lambda row: f"{clock[row]} {problem}", advice)
            seconds = (local - pd.Timestamp(0, tz="UTC")).total_seconds().to_numpy() + offset
        name = str(zone) if times.utc_offset_s is None else "in each row"
        table.findings.fact("time zone", name, self.zone_basis)
        return build_timeline(table, seconds, values, self._option), offset


def _zone_text(statement: Statement) -> str:
    """Empty if it names no zone, as "local time" does not."""
    if statement.fact == "seconds zone":
        return f"{int(statement.value) / 3600:g}"
    if match := re.search(f"(?i)(?<!/){UTC}", statement.value):
        return match[0]
    return "" if re.match("(?i)local|lst|unknown", statement.value) else statement.value


def _place(words: str) -> str:
    if re.search(r"(?i)(?:\b|period|hour)end|preceding|previous", words):
        return "end"
    return "start" if re.search("(?i)start|begin|following", words) else "middle"
