"""A table whose rows are lines of text, parsed by pandas as its columns are needed."""

import io
import warnings
from typing import Any

import numpy as np
import pandas as pd

from ..cells import is_value
from ..reading import Findings
from .layout import SPACES, Layout, filled_width, split
from .lines import Lines
from .table import Table


class TextTable(Table):
    def __init__(self, layout: Layout, rows: Lines, findings: Findings) -> None:
        sample = [split(row, layout.separator) for row in rows[:: len(rows) // 500 + 1]]
        super().__init__(layout, rows.numbers, sample, findings)
        self._check_widths(rows)
        # A full first row tells pandas the width, which short rows would not.
        self._body = rows.joined(self.separator.join("0" * len(self.names)))

    def _parse(self, **options: Any) -> Any:
        separator = r"\s+" if self.separator == SPACES else self.separator
        options |= {"header": None, "skipinitialspace": True, "skip_blank_lines": False}
        try:
            with warnings.catch_warnings(action="ignore", category=pd.errors.DtypeWarning):
                frame = pd.read_csv(io.BytesIO(self._body), sep=separator, **options).iloc[1:]
        except pd.errors.ParserError:
            frame = pd.DataFrame()
        if len(frame) != len(self):
            raise self.findings.error(" has a quotation mark that is never closed")
        return frame

    def _check_widths(self, rows: Lines) -> None:
        """Cells beyond the header mean that the columns have slipped, or are a note beside it."""
        width, separator, beside = len(self.names), self.separator, []
        if separator == SPACES:
            counts = np.fromiter(map(len, map(bytes.split, rows.data.split(b"\n"))), int)
            doubtful = counts[rows.numbers - 1] != width
        else:
            doubtful = rows.cell_counts(separator, width) > width
        for row in np.flatnonzero(doubtful).tolist():
            cells = split(rows[row], separator)
            count = filled_width(cells)
            if row == len(rows) - 1 and len(cells) > width and not any(map(is_value, cells)):
                raise self.error(row, "no rows of numbers follow these names")
            # After a column of numbers, a word cannot have slipped out of the table.
            ends_in_numbers = is_value(self.first_cell(width - 1))
            if count > width and (
                not cells[width] or (ends_in_numbers and not is_value(cells[width]))
            ):
                beside.append(self.lines[row])
            elif count > width or (count < width and separator == SPACES):
                hint = " (decimal commas need semicolons between cells)" if separator == "," else ""
                raise self.error(row, f"{count} cells, but the table has {width} columns{hint}")
        if beside:
            self.findings.warn(f"left out the cells beside the table in {listed(beside)}")


def listed(lines: Any) -> str:
    more = f" and {len(lines) - 5} more" if len(lines) > 5 else ""
    return f"line(s) {', '.join(map(str, lines[:5]))}{more}"
