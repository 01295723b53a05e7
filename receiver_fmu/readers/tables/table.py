"""A table's columns, with their units and the line of each row."""

import io
import warnings
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from ...errors import InputError, unknown_name
from ..reading import Findings
from .cells import decimal_mark, is_ambiguous, is_blank, is_value, plain_name, to_number
from .layout import SPACES, Layout, name_and_unit, split
from .legend import legends, missing_codes
from .lines import Lines
from .unit_names import to_si

MAX_BYTES = 200_000_000
MAX_ROWS = 3_000_000
MAX_COLUMNS = 1000


class Table:
    """A column is given by its name (case, spaces and punctuation aside) or its position from 0.

    `headings` are as written, `names` are without their `units` ("" where there is none), and
    `lines` holds each row's line in the file, from 1. A table with no header has the names "1",
    "2"... `notes` are the title, comment and footer lines, and `legends` what they say of each
    column. `findings` tells of rows that were left out, and of codes that were met.
    """

    def __init__(
        self,
        source: str,
        layout: Layout,
        rows: Lines,
        notes: list[str],
        decimal: str | None,
        findings: Findings,
    ) -> None:
        self.source, self.lines, self.notes, self.findings = source, rows.numbers, notes, findings
        self.separator = layout.separator
        self.has_header = layout.header is not None
        headings = layout.headings or [str(i + 1) for i in range(layout.width)]
        if len(headings) > MAX_COLUMNS:
            raise InputError(f"{source} has more than the limit of {MAX_COLUMNS} columns")
        sample = [split(row, self.separator) for row in rows[:: len(rows) // 500 + 1]]
        self.first_row = sample[0]
        per_cent = {i for cells in sample for i, cell in enumerate(cells) if cell.endswith("%")}
        units = layout.units + [""] * len(headings)
        self.name_columns(
            headings, ["%" if i in per_cent else units[i] for i in range(len(headings))]
        )
        self._check_widths(rows)
        # A full first row tells pandas the width, which short rows would not.
        self._body = rows.joined(self.separator.join("0" * len(headings)))
        self._parsed: dict[int, pd.Series] = {}
        self._bytes: dict[int, np.ndarray] = {}
        self._given_decimal = decimal
        self.decimal = decimal or decimal_mark(cell for cells in sample for cell in cells)

    def name_columns(self, headings: list[str], unit_row: list[str]) -> None:
        self.headings, self.unit_row = headings, unit_row
        parts = list(map(name_and_unit, headings))
        self.names = [name for name, _ in parts]
        self.units = [unit or below for (_, unit), below in zip(parts, unit_row, strict=True)]
        self.legends = legends(self.notes, self.positions_by_name(), len(headings))

    def positions_by_name(self) -> dict[str, int]:
        return {plain_name(name): i for i, name in enumerate(self.names) if self.has_header}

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

    def unit(self, column: str | int) -> str:
        return self.units[self.position(column)]

    def error(self, row: int, message: str) -> InputError:
        """An error that names the file and the line of this row."""
        return InputError(f"{self.source}, line {self.lines[row]}: {message}")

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
        position = self.position(column)
        try:
            return list(map(str.strip, np.asarray(self._parsed[position]).tolist()))
        except (KeyError, TypeError):  # not yet parsed, or not as text
            cells = self._parse(usecols=[position], dtype=object, na_filter=False)[position]
            return list(map(str.strip, cells.tolist()))

    def numbers(
        self,
        column: str | int,
        si_unit: str | None = None,
        *,
        unit: str | None = None,
        allow_missing: bool = False,
        words: Mapping[str, float] | None = None,
    ) -> np.ndarray:
        """The column as floats; converted to `si_unit` from `unit`, or from that in its heading.

        Empty cells, NaN and the codes that the file declares are an error, or NaN with
        `allow_missing`. `words` gives the numbers that some plain names stand for.
        """
        position = self.position(column)
        self.load([position])
        parsed = self._parsed[position]
        mark_is_known = self.decimal or self.separator != ";"
        if parsed.dtype.kind in "iu" or (parsed.dtype.kind == "f" and mark_is_known):
            values = parsed.to_numpy(dtype=float, copy=True)
        else:
            values = self._spelled_numbers(position, words or {})
        missing = ~np.isfinite(values) | self._is_declared_code(position, values)
        if missing.any() and not allow_missing:
            row = int(missing.argmax())
            cell = self.text(position)[row]
            what = "the file's code for no value" if np.isfinite(values[row]) else "not a number"
            found = f"is {cell!r}, {what}" if cell else "is empty"
            raise self.error(row, f"{self.label(position)} {found}")
        values[missing] = np.nan
        unit = self.units[position] if unit is None else unit
        if si_unit is None or is_blank(unit):
            return values
        try:
            factor, offset = to_si(unit, si_unit)
        except InputError as error:
            raise InputError(f"{self.source}, column {self.names[position]}: {error}") from None
        return values * factor + offset

    def label(self, position: int) -> str:
        """The column as a message calls it."""
        return self.names[position] if self.has_header else f"column {position + 1}"

    def _is_declared_code(self, position: int, values: np.ndarray) -> np.ndarray:
        own = (self.headings[position], self.legends[position], self.legends[None])
        codes = missing_codes("\n".join(own))
        # Another column's code holds here too, where no reading is negative.
        others = [code for code in missing_codes("".join(self.legends.values())) if code < 0]
        if others and np.isin(values[values < 0], others).all():
            codes += others
        is_code = np.isin(values, codes)
        for code in np.unique(values[is_code]):
            self.findings.fact("code for no value", f"{code:g} in {self.label(position)}", "stated")
        return is_code

    def _spelled_numbers(self, position: int, words: Mapping[str, float]) -> np.ndarray:
        codes, cells = pd.factorize(np.array(self.text(position), dtype=object))
        if self.unit_row[position] == "%":
            cells = [cell.rstrip("% \xa0\u202f") for cell in cells]
        decimal = self._given_decimal or decimal_mark(cells) or self.decimal
        values = np.full(len(cells), np.nan)
        for code, cell in enumerate(cells):
            if is_blank(cell) or cell.lower().lstrip("+-") == "inf":
                continue
            value, problem = to_number(cell, decimal or "."), "not a number"
            if value is None:
                value = words.get(plain_name(cell))
            elif not decimal and is_ambiguous(cell) and ("," in cell or self.separator == ";"):
                value = None
                problem = "which may have decimals or thousands: give --decimal point or comma"
            if value is None:
                row = int((codes == code).argmax())
                raise self.error(row, f"{self.label(position)} is {cell[:40]!r}, {problem}")
            values[code] = value
        return values[codes]

    def _parse(self, **options: Any) -> pd.DataFrame:
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", pd.errors.DtypeWarning)
                frame = pd.read_csv(
                    io.BytesIO(self._body),
                    sep=r"\s+" if self.separator == SPACES else self.separator,
                    header=None,
                    skipinitialspace=True,
                    skip_blank_lines=False,
                    **options,
                ).iloc[1:]
        except pd.errors.ParserError:
            frame = pd.DataFrame()
        if len(frame) != len(self):
            raise InputError(f"{self.source} has a quotation mark that is never closed")
        return frame

    def _check_widths(self, rows: Lines) -> None:
        """Cells beyond the header mean that the columns have slipped."""
        width, separator = len(self.names), self.separator
        if separator == SPACES:
            doubtful = rows.word_counts() != width
        else:
            doubtful = rows.cell_counts(separator, width) > width
        for row in np.flatnonzero(doubtful).tolist():
            cells = split(rows[row], separator)
            if row == len(rows) - 1 and len(cells) > width and not any(map(is_value, cells)):
                raise self.error(row, "no rows of numbers follow these names")
            count = max((i + 1 for i, cell in enumerate(cells) if cell), default=0)
            if count > width or (count < width and separator == SPACES):
                hint = " (decimal commas need semicolons between cells)" if separator == "," else ""
                raise self.error(row, f"{count} cells, but the table has {width} columns{hint}")
