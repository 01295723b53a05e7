"""The record of what a reader understood of a file, which every command shows."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, NamedTuple

# From the surest to the least sure: an option, the file, its format's rule, or our guess.
Basis = Literal["given", "stated", "format", "assumed"]
_BASIS_WORDS = {"format": "by format"}
_OPTION = re.compile(r"--[\w-]+(?: \w+(?==))?")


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


@dataclass(frozen=True)
class Reading:
    """`kind` is "weather", "field table", "flux table", "power series" or "fit data"."""

    kind: str
    file: str
    format: str
    columns: tuple[Column, ...]
    facts: tuple[Fact, ...]
    warnings: tuple[str, ...]

    @property
    def file_name(self) -> str:
        return Path(self.file).name

    def summary(self) -> dict[str, Any]:
        """For JSON."""
        return vars(self) | {
            "columns": [column._asdict() for column in self.columns],
            "facts": [fact._asdict() for fact in self.facts],
            "warnings": list(self.warnings),
        }

    def rows(self) -> list[tuple[str, str]]:
        """Each meaning, and what was taken for it, in words."""
        rows = []
        if times := [column for column in self.columns if column.unit is None]:
            rows.append(("time", ", ".join(map(_place, times))))
        for column in self.columns:
            if column.unit is not None:
                unit = "as a fraction" if column.unit == "1" else f"in {column.unit}"
                rows.append((column.meaning, f"{_place(column)} {_on(unit, column.unit_basis)}"))
        return rows + [(fact.meaning, _on(fact.value, fact.basis)) for fact in self.facts]

    def lines(self) -> list[str]:
        """For the screen, without the warnings."""
        title = f"Read {self.file_name} as {self.kind} ({self.format}):"
        return [title, *(f"  {meaning:20}{text}" for meaning, text in self.rows())]


def _place(column: Column) -> str:
    place = f"column {column.number}" + (f" {column.heading[:60]!r}" if column.heading else "")
    return _on(place, "assumed") if column.basis == "assumed" else place


def _on(text: str, basis: str | None) -> str:
    return f"{text} ({_BASIS_WORDS.get(basis or '', basis)})"


class Findings:
    """A `Reading` in the making. `given` names the options in use, such as "--unit T_amb"."""

    def __init__(self, given: Iterable[str] = ()) -> None:
        self.given = set(given)
        self.columns: list[Column] = []
        self.facts: list[Fact] = []
        self.warnings: list[str] = []

    def fact(self, meaning: str, value: str, basis: Basis) -> None:
        self.facts.append(Fact(meaning, value, basis))

    def warn(self, warning: str) -> None:
        self.warnings.append(warning)

    def advice(self, text: str) -> str:
        """The ending of a message, or nothing if it would advise an option that is in use.

        >>> Findings(["--stamp"]).advice("give --stamp end"), Findings().advice("give --stamp end")
        ('', ': give --stamp end')
        """
        return "" if self.given.intersection(_OPTION.findall(text)) else f": {text}"

    def reading(self, kind: str, file: str, format: str) -> Reading:
        return Reading(
            kind, file, format, tuple(self.columns), tuple(self.facts), tuple(self.warnings)
        )
