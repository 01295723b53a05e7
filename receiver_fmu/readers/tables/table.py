"""A table's columns, with their units and the line of each row."""

import re
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np
import pandas as pd

from ...errors import InputError, unknown_name
from ..cells import decimal_mark, is_ambiguous, is_blank, plain_name, to_number
from ..reading import Basis, Column, Findings, Reading
from ..statements import Statements
from ..unit_names import to_si
from .layout import Layout, name_and_unit

MAX_BYTES = 200_000_000
MAX_ROWS = 3_000_000
MAX_COLUMNS = 1000


class Table:
    """A column is given by its name (case, spaces and punctuation aside) or its position from 0.

    `headings` are as written, and `names` are without their units; with no header they are "1",
    "2"... `lines` has each row's place in its source. `notes` are the lines around the table.
    """

    noun, is_indexed_by_time = "line", False

    def __init__(
        self, layout: Layout, lines: np.ndarray, sample: list[list[str]], findings: Findings
    ) -> None:
        self.source, self.lines, self.findings = findings.source, lines, findings
        self.separator, self.has_header = layout.separator, layout.header is not None
        headings = layout.headings or [str(i + 1) for i in range(layout.width)]
        if len(headings) > MAX_COLUMNS:
            raise findings.error(f" has more than the limit of {MAX_COLUMNS} columns")
        self.first_row = sample[0]
        per_cent = {i for cells in sample for i, cell in enumerate(cells) if cell.endswith("%")}
        units = layout.units + [""] * len(headings)
        self.name_columns(
            headings, ["%" if i in per_cent else units[i] for i in range(len(headings))]
        )
        self.take_notes(layout.notes)
        self._parsed: dict[int, pd.Series] = {}
        self._bytes: dict[int, np.ndarray] = {}
        cells = (cell for row in sample for cell in row)
        self.decimal = findings.options.get("decimal") or decimal_mark(cells)

    def _parse(self, **options: Any) -> Any:
        """The columns by their positions, for these options of `pandas.read_csv`."""
        raise NotImplementedError

    def name_columns(self, headings: list[str], unit_row: list[str]) -> None:
        self.headings, self.unit_row = headings, unit_row
        self.names = [name_and_unit(heading)[0] for heading in headings]

    def take_notes(self, notes: list[str]) -> None:
        self.notes, self.statements = notes, Statements(notes, self.findings)

    def statements_on(self, position: int, subject: str = "") -> Statements:
        """Those that a heading makes, as "azimuth (0 = south)" does; or else those of the notes."""
        parts = re.split(r"[][()]", self.headings[position].replace("_", " "))
        notes = [
            *parts,
            *(f"{subject}: {part}" for part in (*parts[1:], parts[0].partition(" ")[2])),
        ]
        said = Statements(notes, self.findings)
        return said if not subject or any(s.fact == subject for s in said) else self.statements

    def record(self, meaning: str, position: int, basis: Basis, *unit: Any) -> None:
        """Of a column that was taken: perhaps also its unit, and the basis of that."""
        heading = self.headings[position] if self.has_header else ""
        self.findings.columns.append(Column(meaning, heading, position + 1, basis, *unit))

    def unused(self) -> list[str]:
        used = {column.number - 1 for column in self.findings.columns}
        return [self.label(at) for at, name in enumerate(self.names) if name and at not in used]

    def reading(self, kind: str, format: str) -> Reading:
        if format != "grid" and self.findings.columns and (unused := self.unused()):
            self.findings.fact("not used", f"{', '.join(unused):.200}", "stated")
        return self.findings.reading(kind, format)

    def __len__(self) -> int:
        return len(self.lines)

    def __contains__(self, name: str) -> bool:
        return self.find(name) is not None

    def find(self, *names: str) -> int | None:
        """The position of the first of these names that the table has."""
        for name in names:
            for known in (self.headings, self.names):
                found = [i for i, text in enumerate(known) if plain_name(text) == plain_name(name)]
                found = [i for i in found if known[i] == name] or found
                if len(found) > 1:
                    raise InputError(f"{self.source} has {len(found)} columns named {name!r}")
                if found:
                    return found[0]
        return None

    def position(self, column: str | int) -> int:
        position = column if isinstance(column, int) else self.find(column)
        if position is None:
            raise InputError(f"{self.source}: {unknown_name('column', column, self.names)}")
        if not 0 <= position < len(self.names):
            raise InputError(f"{self.source} has no column {position + 1}: only {len(self.names)}")
        return position

    def chosen(self, column: str) -> int:
        """The position of a column as a user gives it: its name, or else its number from 1."""
        is_number = column.isdecimal() and column not in self
        return self.position(int(column) - 1 if is_number else column)

    def place(self, row: int) -> str:
        return f"{self.noun} {self.lines[row]}"

    def refuse(self, is_wrong: np.ndarray, problem: Callable[[int], str], advice: str = "") -> None:
        """Raises for the first row that is wrong, if any is."""
        if is_wrong.any():
            row = int(is_wrong.argmax())
            raise self.error(row, problem(row), advice)

    def error(self, row: int, problem: str, advice: str = "") -> InputError:
        return self.findings.error(f", {self.place(row)}: {problem}", advice)

    def load(self, numbers: Iterable[int], times: Iterable[int] = ()) -> None:
        """Parses these columns in one pass, which is quicker than one by one as they are used."""
        texts = set(times) - self._bytes.keys()
        if wanted := sorted(set(numbers) - self._parsed.keys() | texts):
            # With room for a longer month and day than the first row's.
            types = {at: f"S{min(len(self.first_cell(at)), 48) + 16}" for at in texts}
            frame = self._parse(usecols=wanted, decimal=self.decimal or ".", dtype=types)
            self._bytes |= {at: np.asarray(frame[at], dtype=types[at]) for at in texts}
            self._parsed |= {at: frame[at] for at in wanted if at not in texts}

    def time_cells(self, column: str | int) -> np.ndarray:
        """As an array of bytes, since a string for each row would take most of the time."""
        self.load((), [position := self.position(column)])
        return self._bytes[position]

    def first_cell(self, position: int) -> str:
        return "".join(self.first_row[position : position + 1])

    def text(self, column: str | int) -> list[str]:
        at = self.position(column)
        cells = self._parse(usecols=[at], dtype={at: object}, na_filter=False)[at]
        return list(map(str.strip, cells.tolist()))

    def numbers(
        self,
        column: str | int,
        si_unit: str | None = None,
        *,
        unit: str | None = None,
        allow_missing: bool = False,
        **spelling: Any,
    ) -> np.ndarray:
        """The column as floats; converted to `si_unit` from `unit`, or from that in its heading.

        Empty cells, NaN and the file's own codes are an error, or NaN with `allow_missing`.
        """
        self.load([at := self.position(column)])
        kind, label = self._parsed[at].dtype.kind, self.label(at)
        if kind in "iu" or (kind == "f" and (self.decimal or self.separator != ";")):
            values = self._parsed[at].to_numpy(dtype=float, copy=True, na_value=np.nan)
        else:
            values = self._spelled_numbers(at, **spelling)
        missing = ~np.isfinite(values) | self._is_declared_code(at, values)
        if missing.any() and not allow_missing:
            cell = self.text(at)[row := int(missing.argmax())]
            what = "the file's code for no value" if np.isfinite(values[row]) else "not a number"
            raise self.error(row, f"{label} is {cell!r}, {what}" if cell else f"{label} is empty")
        values[missing] = np.nan
        unit = name_and_unit(self.headings[at])[1] or self.unit_row[at] if unit is None else unit
        try:
            factor, offset = (1, 0) if si_unit is None or is_blank(unit) else to_si(unit, si_unit)
        except InputError as error:
            raise self.findings.error(f", column {self.names[at]}: {error}") from None
        return values * factor + offset

    def label(self, position: int) -> str:
        """The column as a message calls it."""
        return self.names[position] if self.has_header else f"column {position + 1}"

    def _is_declared_code(self, position: int, values: np.ndarray) -> np.ndarray:
        codes: list[float] = []
        labels = {plain_name(name): at for at, name in enumerate(self.names)}
        for said in (*self.statements, *self.statements_on(position)):
            if said.fact == "code":
                stated = [*map(float, re.findall(r"-?\d+(?:\.\d+)?", said.value.replace("−", "-")))]
                is_own = labels.get(plain_name(said.label), position) == position
                # Another column's code holds here too, where no reading is negative.
                is_shared = np.isin(values[values < 0], stated).all()
                codes += [code for code in stated if is_own or (is_shared and code < 0)]
        is_code = np.isin(values, codes)
        if any(code == 0 and np.signbit(code) for code in codes):  # -0 is not 0
            is_code &= (values != 0) | np.char.startswith(self.text(position), "-")
        for code in np.unique(values[is_code]):
            self.findings.fact("code for no value", f"{code:g} in {self.label(position)}", "stated")
        return is_code

    def _spelled_numbers(self, at: int, words: Any = None, advice: str = "") -> np.ndarray:
        """`words` gives the numbers that some plain names stand for."""
        codes, cells = pd.factorize(np.array(self.text(at), dtype=object))
        cells = [
            cell.rstrip("% \xa0\u202f") if self.unit_row[at] == "%" else cell for cell in cells
        ]
        decimal = self.findings.options.get("decimal") or decimal_mark(cells) or self.decimal
        values = np.full(len(cells), np.nan)
        for code, cell in enumerate(cells):
            value, problem = to_number(cell, decimal or "."), "not a number"
            if not decimal and is_ambiguous(cell) and ("," in cell or self.separator == ";"):
                value, problem = None, "which may have decimals or thousands"
                advice = "give `decimal='.'` or `decimal=','`"
            value = (words or {}).get(plain_name(cell)) if value is None else value
            if value is not None:
                values[code] = value
            elif not is_blank(cell) and cell.lower().lstrip("+-") != "inf":
                problem = f"{self.label(at)} is {cell[:40]!r}, {problem}"
                raise self.error(int((codes == code).argmax()), problem, advice)
        return values[codes]
