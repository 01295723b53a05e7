"""A sheet of an Excel workbook as the text of a table, with a line for each of its rows."""

import warnings
import zipfile
from datetime import datetime, time, timedelta
from itertools import islice
from pathlib import Path
from typing import Any

from ...errors import InputError
from ..reading import Findings
from .cells import is_ambiguous, is_value
from .table import MAX_COLUMNS

MAX_SHEET_ROWS = 1_048_576  # Excel's own
MAX_CELLS = 20_000_000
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
    """None if the file is no workbook."""
    try:
        path, sheet_name = split_sheet(path)
        if not path.is_file():  # a pipe can be read only once
            return None
        file = path.open("rb")
    except OSError:
        return None  # reading it as text will name the cause
    with file, warnings.catch_warnings():
        start = file.read(4)
        if start not in (b"PK\x03\x04", _OLD_EXCEL):
            return None
        warnings.simplefilter("ignore")  # about styles and other parts that are not read
        import openpyxl  # slow to import, and seldom needed

        try:
            if sum(part.file_size for part in zipfile.ZipFile(file).infolist()) > max_bytes:
                raise InputError(f"{path} unpacks to more than the limit of {max_bytes / 1e6:g} MB")
            book = openpyxl.load_workbook(file, read_only=True, data_only=True, keep_links=False)
            return _sheet_text(_choose_sheet(book, sheet_name, path, findings), path)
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
            f"for another, give the file as {path.name}#SHEET"
        )
    return chosen


def _sheet_text(sheet: Any, path: Path) -> str:
    lines: list[str] = []
    count = 0
    for row in sheet.rows:
        count += len(row)
        if len(lines) >= MAX_SHEET_ROWS or count > MAX_CELLS:
            raise InputError(f"{path} has more than the limit of {MAX_CELLS:,} cells")
        lines.append("\t".join(map(_text, row[: MAX_COLUMNS + 1])).rstrip("\t"))
    return "\n".join(lines)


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
