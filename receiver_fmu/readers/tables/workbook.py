"""A sheet of an Excel workbook as the text of a table, with a line for each of its rows."""

import warnings
import zipfile
from datetime import datetime, time, timedelta
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

from ...errors import InputError
from ..cells import is_ambiguous, is_value
from ..reading import Findings
from .table import MAX_BYTES, MAX_COLUMNS

MAX_SHEET_ROWS = 1_048_576  # Excel's own
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_DAY_ZERO = datetime(1899, 12, 31)


def split_sheet(path: str | Path) -> tuple[Path, str | None]:
    """The file and the sheet that `book.xlsx#Name` stands for."""
    path = Path(path)
    mark = path.name.lower().find(".xlsx#")
    if mark < 0 or path.exists():
        return path, None
    return path.with_name(path.name[: mark + 5]), path.name[mark + 6 :]


def workbook_text(path: Path, max_bytes: int, findings: Findings) -> str | None:
    """None if the file is no workbook. `max_bytes` is for the sheet's text."""
    try:
        path, sheet_name = split_sheet(path)
        if not path.is_file():  # a pipe can be read only once
            return None
        file = path.open("rb")
    except OSError:
        return None  # reading it as text will name the cause
    with file, warnings.catch_warnings(action="ignore"):  # of styles, which are not read
        if file.read(4) not in (b"PK\x03\x04", _OLD_EXCEL):
            return None
        import openpyxl  # slow to import, and seldom needed

        load = partial(openpyxl.load_workbook, file, read_only=True, keep_links=False)
        try:
            if sum(part.file_size for part in zipfile.ZipFile(file).infolist()) > MAX_BYTES:
                raise InputError(f"{path} unpacks to more than the limit of {MAX_BYTES / 1e6:g} MB")
            sheet = _choose_sheet(load(data_only=True), sheet_name, path, findings)
            text, empty = _sheet_text(sheet, max_bytes, findings)
            if empty:
                _refuse_formulas(load()[sheet.title], empty, findings)
            return text
        except InputError:
            raise
        except Exception:  # a damaged archive fails in many ways, in three libraries
            raise InputError(
                f"{path} is damaged, locked or no .xlsx workbook: save it as .xlsx or CSV"
            ) from None


def _choose_sheet(book: Any, name: str | None, path: Path, findings: Findings) -> Any:
    """The named sheet, or the visible one that starts with the most numbers."""
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # some programs misstate them
        if name is not None and sheet.title.lower() == name.lower():
            findings.fact("sheet", sheet.title, "given")
            return sheet
    if name is not None:
        raise InputError(f"{path} has no sheet {name!r}, only {', '.join(book.sheetnames):.200}")
    visible = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    counts = [
        sum(is_value(_text(cell)) for row in islice(sheet.rows, 100) for cell in row)
        for sheet in visible
    ]
    chosen = visible[counts.index(max(counts))]
    others = [s.title for s, count in zip(visible, counts, strict=True) if count and s != chosen]
    findings.fact("sheet", chosen.title, "assumed" if others else "stated")
    if others:
        findings.warn(
            f"read the sheet {chosen.title!r}, not {', '.join(map(repr, others)):.200}: "
            f"for another, end the file's name in .xlsx#SHEET"
        )
    return chosen


def _sheet_text(sheet: Any, max_bytes: int, findings: Findings) -> tuple[str, set[str]]:
    """Also the cells that are stored, but with no value."""
    lines, empty, size = [], set(), 0
    for row in sheet.rows:
        lines.append("\t".join(map(_text, row[: MAX_COLUMNS + 1])).rstrip("\t"))
        empty |= {
            c.coordinate
            for c in row
            if c.value is None and c.data_type == "n" and hasattr(c, "row")
        }
        size += len(lines[-1]) + 10 * len(row)  # an empty cell takes time too
        if size > max_bytes or len(lines) > MAX_SHEET_ROWS:
            raise findings.error(f" has a sheet of more than the limit of {max_bytes / 1e6:g} MB")
    return "\n".join(lines), empty


def _refuse_formulas(sheet: Any, empty: set[str], findings: Findings) -> None:
    sheet.reset_dimensions()
    formulas = (cell.coordinate for row in sheet.rows for cell in row if cell.data_type == "f")
    if lost := [place for place in formulas if place in empty]:
        problem = f": the formulas in {', '.join(lost):.100} have no stored value"
        raise findings.error(problem, "open the workbook in a spreadsheet program, and save it")


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, datetime) and value.year <= 1900:  # 24:00 is stored as day 1
        value -= _DAY_ZERO
    if isinstance(value, time):
        value = datetime.combine(_DAY_ZERO, value) - _DAY_ZERO
    if isinstance(value, timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    if isinstance(value, datetime):
        return (value + timedelta(seconds=0.5)).isoformat(" ", "seconds")
    if isinstance(value, int | float) and not isinstance(value, bool):
        is_per_cent = "%" in cell.number_format and not {'"', "\\"} & set(cell.number_format)
        text = f"{100 * value:.12g}" if is_per_cent else repr(value)
        # With a fourth decimal, 1.234 cannot be taken for thousands.
        return text + "0" * is_ambiguous(text) + "%" * is_per_cent
    return "" if value is None else " ".join(str(value).split())
