"""A delimited table's columns, with their units and the line of each row."""

import io
import re
import warnings
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ...errors import InputError, unknown_name
from ...files import read_text
from ...units import conversion
from .cells import decimal_mark, is_ambiguous, is_blank, is_value, to_number
from .layout import COMMENT, SPACES, Layout, find_layout, join_date_and_time, name_and_unit, split

MAX_BYTES = 200_000_000
MAX_ROWS = 3_000_000
MAX_COLUMNS = 1000
_CONTENT = re.compile(r'[^\s,;|"\x1a=`-]')
_OPEN_QUOTE = re.compile(r'(?:^|[,;\t|])"[^"]*$')


def plain_name(name: str) -> str:
    """The form in which names are compared: without case, spaces or punctuation."""
    return re.sub(r"[\W_]", "", name.casefold())


class Table:
    """A column is given by its name (case, spaces and punctuation aside) or its position from 0.

    `headings` are as written, `names` are without their `units` ("" where there is none), and
    `lines` holds each row's line in the file, from 1. A table with no header has the names "1",
    "2"... `notes` are the title, comment and footer lines.
    """

    def __init__(
        self,
        source: str,
        layout: Layout,
        rows: list[str],
        lines: np.ndarray,
        notes: list[str],
        decimal: str | None,
    ) -> None:
        self.source, self.lines, self.notes = source, lines, notes
        self.separator = layout.separator
        self.has_header = layout.header is not None
        self.headings = layout.headings or [str(i + 1) for i in range(layout.width)]
        self.names = [name_and_unit(heading)[0] for heading in self.headings]
        self.units = [
            name_and_unit(heading)[1] or "".join(layout.units[i : i + 1])
            for i, heading in enumerate(self.headings)
        ]
        self._check_widths(rows)
        self._body = "\n".join(rows).encode(errors="replace")
        sample = [c for row in rows[:: len(rows) // 500 + 1] for c in split(row, self.separator)]
        self._given_decimal = decimal
        self._decimal = decimal or decimal_mark(sample)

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

    def text(self, column: str | int) -> list[str]:
        position = self.position(column)
        cells = self._parse(usecols=[position], dtype=object, na_filter=False)[position]
        return [cell.strip() for cell in cells.tolist()]

    def numbers(
        self, column: str | int, si_unit: str | None = None, *, allow_missing: bool = False
    ) -> np.ndarray:
        """The column as floats; converted to `si_unit` if that is given and it states a unit.

        Empty cells, NaN and the like are an error, or NaN with `allow_missing`.
        """
        position = self.position(column)
        parsed = self._frame[position]
        mark_is_known = self._decimal or self.separator != ";"
        if parsed.dtype.kind in "iu" or (parsed.dtype.kind == "f" and mark_is_known):
            values = parsed.to_numpy(dtype=float, copy=True)
        else:
            values = self._spelled_numbers(position)
        missing = ~np.isfinite(values)
        if missing.any() and not allow_missing:
            row = int(missing.argmax())
            cell = self.text(position)[row]
            found = f"is {cell!r}, not a number" if cell else "is empty"
            raise self.error(row, f"{self.names[position]} {found}")
        values[missing] = np.nan
        if si_unit is None or is_blank(self.units[position]):
            return values
        try:
            factor, offset = conversion(self.units[position], si_unit)
        except InputError as error:
            raise InputError(f"{self.source}, column {self.names[position]}: {error}") from None
        return values * factor + offset

    def _spelled_numbers(self, position: int) -> np.ndarray:
        codes, cells = pd.factorize(np.array(self.text(position), dtype=object))
        decimal = self._given_decimal or decimal_mark(cells) or self._decimal
        values = np.full(len(cells), np.nan)
        for code, cell in enumerate(cells):
            if is_blank(cell) or cell.lower().lstrip("+-") == "inf":
                continue
            value, problem = to_number(cell, decimal or "."), "not a number"
            if not decimal and is_ambiguous(cell) and ("," in cell or self.separator == ";"):
                value = None
                problem = "which may have decimals or thousands: give --decimal point or comma"
            if value is None:
                row = int((codes == code).argmax())
                raise self.error(row, f"{self.names[position]} is {cell[:40]!r}, {problem}")
            values[code] = value
        return values[codes]

    @cached_property
    def _frame(self) -> pd.DataFrame:
        return self._parse(usecols=range(len(self.names)), decimal=self._decimal or ".")

    def _parse(self, **options: Any) -> pd.DataFrame:
        separator = r"\s+" if self.separator == SPACES else self.separator
        # A full first row tells pandas the width, which short rows would not.
        first_row = self.separator.join("0" * len(self.names)).encode() + b"\n"
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", pd.errors.DtypeWarning)
                frame = pd.read_csv(
                    io.BytesIO(first_row + self._body),
                    sep=separator,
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

    def _check_widths(self, rows: list[str]) -> None:
        """Cells beyond the header mean that the columns have slipped."""
        width, separator = len(self.names), self.separator
        if width > MAX_COLUMNS:
            raise InputError(f"{self.source} has more than the limit of {MAX_COLUMNS} columns")
        for row, line in enumerate(rows):
            if separator == SPACES:
                count = len(split(line, separator) if '"' in line else line.split())
            elif line.rstrip(separator + " ").count(separator) >= width:
                count = max(i + 1 for i, cell in enumerate(split(line, separator)) if cell)
            else:
                continue
            if count > width or (count < width and separator == SPACES):
                hint = " (decimal commas need semicolons between cells)" if separator == "," else ""
                raise self.error(row, f"{count} cells, but the table has {width} columns{hint}")


def read_table(
    path: str | Path, *, decimal: str | None = None, header: bool = True, max_bytes: int = MAX_BYTES
) -> Table:
    """Reads a table in any usual encoding and separator, past titles, comments and empty rows.

    `decimal` ("." or ",") is needed only where the numbers do not show it. With `header=False`
    no line is taken for names.
    """
    return parse_table(read_text(Path(path), max_bytes), str(path), decimal=decimal, header=header)


def parse_table(
    text: str, source: str, *, decimal: str | None = None, header: bool = True
) -> Table:
    """As `read_table`, for the text of the file that messages call `source`."""
    if decimal not in (None, ".", ","):
        raise InputError(f"decimal must be '.' or ',', not {decimal!r}")
    if text.count("\n") > MAX_ROWS:
        raise InputError(f"{source} has more than the limit of {MAX_ROWS:,} lines")
    lines = text.split("\n")
    if '"' in text:
        _join_quoted_lines(lines)
    numbers = np.flatnonzero([_CONTENT.search(line) is not None for line in lines])
    lines = [lines[number] for number in numbers.tolist()]
    layout = find_layout(lines, header)
    if layout and layout.separator == SPACES and 0 < len(layout.headings) < layout.width:
        lines = [join_date_and_time(line) for line in lines]
        layout = find_layout(lines, header)
    if layout is None:
        raise InputError(f"{source} has no rows of numbers" if lines else f"{source} is empty")

    end = len(lines)
    while end > layout.start + 1 and _is_footer(lines[end - 1], layout):
        end -= 1
    first_heading = layout.start if layout.header is None else layout.header
    repeated = set(lines[first_heading : layout.start])  # files that were joined end to end
    is_row = np.zeros(len(lines), dtype=bool)
    is_row[layout.start : end] = [
        not (line in repeated or COMMENT.match(line)) for line in lines[layout.start : end]
    ]
    notes = [lines[i] for i in np.flatnonzero(~is_row).tolist() if i != layout.header]
    rows = [lines[i] for i in np.flatnonzero(is_row).tolist()]
    return Table(source, layout, rows, numbers[is_row] + 1, notes, decimal)


def _is_footer(line: str, layout: Layout) -> bool:
    cells = [cell for cell in split(line, layout.separator) if cell]
    if layout.separator == SPACES:
        return bool(cells) and not is_value(cells[0]) and len(cells) != layout.width
    if any(to_number(cell, ".") is not None for cell in cells) or all(map(is_value, cells)):
        return False
    # In a narrow table, a single word is more likely a faulty row.
    return 2 * len(cells) <= layout.width and (layout.width > 3 or " " in cells[0])


def _join_quoted_lines(lines: list[str]) -> None:
    """Moves a quoted cell's later lines onto its first, so that line numbers stay true."""
    for first, line in enumerate(lines):
        if line.count('"') % 2 and _OPEN_QUOTE.search(line):
            for last in range(first + 1, min(first + 20, len(lines))):
                if lines[last].count('"') % 2:
                    lines[first] = " ".join(lines[first : last + 1])
                    lines[first + 1 : last + 1] = [""] * (last - first)
                    break
