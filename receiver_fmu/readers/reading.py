"""The record of what a reader understood of a file, which every command shows."""

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, NamedTuple

import pandas as pd

from ..errors import InputError, issue_warnings

# From the surest to the least sure: an option, the file, its format's rule, or our guess.
Basis = Literal["given", "stated", "format", "assumed"]
_OPTION = re.compile(r"`(?:\w+\()?(\w+)(?:=\{'(\w+))?")


class Column(NamedTuple):
    meaning: str
    heading: str  # "" if the table has none
    number: int  # from 1
    basis: Basis  # of its meaning
    unit: str | None = None  # None for a column of times
    unit_basis: Basis | None = None


class Fact(NamedTuple):
    meaning: str
    value: str
    basis: Basis


@dataclass(frozen=True, repr=False)
class Reading:
    """The record of how a file was read. In a command's JSON, `readings` has one for each file.

    The members are also the JSON keys:

    - `kind`: "weather", "field table", "flux table", "power series", "scenario" or "fit data".
    - `file`: the path, or "DataFrame". In Python, `file_name` is its last part.
    - `format`: the format that was recognised, such as "TMY3".
    - `columns`: the columns that were used. Each has its `meaning`, its `heading`, its `number`
      from 1, the `basis` of that meaning, its `unit` and the `unit_basis`. A column of times has no
      unit.
    - `facts`: everything else that was settled, such as the time zone. Each has a `meaning`, a
      `value` and a `basis`.
    - `warnings`: a text for each thing that was corrected or is doubtful.

    A basis is, from the most certain to the least: "given" as an option, "stated" in the file, the
    rule of its "format", or "assumed".

    >>> import pandas as pd
    >>> from receiver_fmu.readers import read_flux_table
    >>> reading = read_flux_table(pd.DataFrame({"flux [kW/m2]": [820, 640]})).reading
    >>> for line in reading.lines():
    ...     print(line)
    Read DataFrame as flux table (table):
      flux                column 1 'flux [kW/m2]' in any unit (by format)
      order               the first row is the inlet (assumed)
    """

    kind: str
    file: str
    format: str
    columns: tuple[Column, ...]
    facts: tuple[Fact, ...]
    warnings: tuple[str, ...]

    def __repr__(self) -> str:
        return f"<Reading of {self.file_name} as {self.kind}, {len(self.warnings)} warning(s)>"

    @property
    def file_name(self) -> str:
        return Path(self.file).name

    def summary(self) -> dict[str, Any]:
        """The record as plain dictionaries and lists, for JSON."""
        return vars(self) | {
            "columns": [column._asdict() for column in self.columns],
            "facts": [fact._asdict() for fact in self.facts],
            "warnings": list(self.warnings),
        }

    def rows(self) -> list[tuple[str, str]]:
        """A pair of texts for each column and fact: its meaning, and what was taken for it."""
        rows = []
        if times := [column for column in self.columns if column.unit is None]:
            rows.append(("time", ", ".join(map(_place, times))))
        for column in self.columns:
            if column.unit is not None:
                unit = "as a fraction" if column.unit == "1" else f"in {column.unit}"
                rows.append((column.meaning, f"{_place(column)} {_on(unit, column.unit_basis)}"))
        for meaning, value, basis in self.facts:
            label = "timestamp" if meaning == "stamp" else meaning  # JSON keeps the option's name
            rows.append((label, value if meaning == "not used" else _on(value, basis)))
        return rows

    def lines(self, *, only_assumed: bool = False) -> list[str]:
        """The lines that `--verbose` prints; with `only_assumed`, only those of assumptions."""
        rows = [row for row in self.rows() if "(assumed)" in row[1] or not only_assumed]
        title = f"Read {self.file_name} as {self.kind} ({self.format}){':' * bool(rows)}"
        return [title, *(f"  {meaning:20}{text}" for meaning, text in rows)]


def _place(column: Column) -> str:
    place = f"column {column.number}" + (f" {column.heading[:60]!r}" if column.heading else "")
    return _on(place, "assumed") if column.basis == "assumed" else place


def _on(text: str, basis: str | None) -> str:
    return f"{text} ({'by format' if basis == 'format' else basis})"


def surest(**layers: Any) -> tuple[Any, Any]:
    """The last value that is not None and its basis, of arguments that are named for the bases."""
    return [(None, "assumed"), *((v, basis) for basis, v in layers.items() if v is not None)][-1]


class Findings:
    """A `Reading` in the making, with the reader's options that were given."""

    def __init__(self, source: Any = "", options: Mapping[str, Any] | None = None) -> None:
        if not isinstance(source, str | os.PathLike | pd.DataFrame):
            raise InputError(f"a table is a path or a DataFrame, not {type(source).__name__}")
        self.source = "DataFrame" if isinstance(source, pd.DataFrame) else os.fspath(source)
        self.options = {name: v for name, v in (options or {}).items() if v is not None}
        if self.options.get("decimal", ".") not in (".", ","):
            raise InputError(f"decimal must be '.' or ',', not {self.options['decimal']!r}")
        self.columns: list[Column] = []
        self.facts: list[Fact] = []
        self.warnings: list[str] = []

    def fact(self, meaning: str, value: str, basis: Basis) -> None:
        self.facts.append(Fact(meaning, value, basis))

    def warn(self, warning: str, advice: str = "") -> None:
        self.warnings.append(warning + self.advice(advice))

    def error(self, problem: str, advice: str = "") -> InputError:
        return InputError(f"{self.source}{problem}{self.advice(advice)}")

    def advice(self, text: str) -> str:
        """The ending of a message, or nothing if it would advise an option that is in use."""
        options, named = self.options, _OPTION.findall(text)
        is_used = any(
            key in options.get(name, ()) if key else name in options for name, key in named
        )
        return f": {text}" if text and not is_used else ""

    def reading(self, kind: str, format: str) -> Reading:
        """Ends the reading, and issues its warnings."""
        issue_warnings(self.warnings)
        parts = tuple(self.columns), tuple(self.facts), tuple(self.warnings)
        return Reading(kind, self.source, format, *parts)
