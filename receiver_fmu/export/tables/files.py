"""A loss table as CSV, as a workbook, or as a text file for Modelica's tables."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.utils import get_column_letter

from ...errors import InputError
from ...files import ascii_line, replacing, write_text
from ...units import ZERO_CELSIUS
from .grid import AXES, UNITS

FORMAT_VERSION = 1
_MODELICA = (".txt", ".motab")
SUFFIXES = (".csv", ".xlsx", *_MODELICA)
_MOST_MODELICA_TABLES = 10_000


def check_suffix(path: Path) -> None:
    if path.suffix.lower() not in SUFFIXES:
        raise InputError(f"{path} must end in .csv, in .xlsx, or for Modelica in .txt or .motab")


def write_loss_table(
    table: pd.DataFrame, path: str | os.PathLike[str], notes: Mapping[str, Any] | None = None
) -> None:
    """Write a loss table for a spreadsheet or for Modelica.

    - `table`: the result of `loss_table`.
    - `path`: the file to write. A .csv or .xlsx file is in °C and degrees, with the units in the
      headings. A .txt or .motab file is in Modelica's text format, in SI.
    - `notes`: a mapping from labels to texts, numbers or lists, for a workbook's second sheet or
      the comments of a Modelica table. A CSV file has only the table. By default there are none.

    >>> from pathlib import Path
    >>> from receiver_fmu.export.tables import loss_table, write_loss_table
    >>> write_loss_table(loss_table("external_cylinder", load=1, wind_speed=5), "loss.csv")
    >>> Path("loss.csv").read_text().split(",")[:4]
    ['load [1]', 'T_amb [degC]', 'wind_speed [m/s]', 'Q_solar [W]']
    """
    check_suffix(path := Path(path))
    if path.suffix.lower() in _MODELICA:
        write_text(path, "\n".join(_modelica_lines(table, notes or {})) + "\n")
    elif path.suffix.lower() == ".xlsx":
        _write_workbook(_for_people(table), path, notes or {})
    else:
        text = _for_people(table).to_csv(index=False, lineterminator="\n", float_format="%.8g")
        write_text(path, text)


def _for_people(table: pd.DataFrame) -> pd.DataFrame:
    """In °C and degrees, with the units in the headings."""
    columns = {}
    for name, values in table.items():
        unit = UNITS[str(name)]
        if unit == "K":
            values, unit = (values - ZERO_CELSIUS).round(8), "degC"
        elif unit == "rad":
            values, unit = np.degrees(values).round(8), "deg"
        columns[f"{name} [{unit}]"] = values
    return pd.DataFrame(columns)


def _write_workbook(table: pd.DataFrame, path: Path, notes: Mapping[str, Any]) -> None:
    book = Workbook(write_only=True)
    sheet, about = book.create_sheet("Table"), book.create_sheet("Notes")
    sheet.freeze_panes = "A2"
    for column, heading in enumerate(table.columns, 1):
        sheet.column_dimensions[get_column_letter(column)].width = max(len(heading) + 2, 12)
    sheet.append(list(table.columns))
    for row in table.itertuples(index=False):
        sheet.append(row)
    about.column_dimensions["A"].width = 48
    for label, value in notes.items():
        cells = [WriteOnlyCell(about, each) for each in (label, *_listed(value))]
        for cell in cells:
            if isinstance(cell.value, str):
                cell.data_type = "s"  # a name that starts with = is no formula
        about.append(cells)
    with replacing(path) as scratch:
        book.save(scratch)


def _modelica_lines(table: pd.DataFrame, notes: Mapping[str, Any]) -> Iterable[str]:
    """The Standard Library interpolates in two dimensions, so the other axes number the tables."""
    others = [name for name in AXES if name in table and name not in ("load", "wind_speed")]
    slices = table.groupby(others)
    if 2 * len(slices) > _MOST_MODELICA_TABLES:
        raise InputError(
            f"Modelica would get over {_MOST_MODELICA_TABLES:,} tables: give fewer values"
        )
    axes = {name: np.unique(table[name]).tolist() for name in others}
    ending = "".join(f"_{letter}" for letter in "ijk"[: len(others)])
    yield "#1"
    yield f"# receiver-fmu loss table, format {FORMAT_VERSION}"
    for label, value in notes.items():
        yield f"# {ascii_line(label)}: {ascii_line(', '.join(map(_text, _listed(value))))}"
    yield f"# Q_loss{ending} [W] and efficiency{ending} [1] are for a CombiTable2D."
    yield "# Its u1 is the load, and its u2 the wind at the receiver in m/s."
    for letter, (name, values) in zip("ijk", axes.items(), strict=False):
        listed = ", ".join(f"{n}: {value:.6g}" for n, value in enumerate(values, 1))
        yield f"# {letter} counts {name} [{UNITS[name]}]. {listed}"
    for place, rows in slices:
        numbers = (axes[name].index(at) + 1 for name, at in zip(others, place, strict=True))
        suffix = "".join(f"_{number}" for number in numbers)
        for quantity in ("Q_loss", "efficiency"):
            grid = rows.pivot(index="load", columns="wind_speed", values=quantity)
            yield f"double {quantity}{suffix}({len(grid) + 1},{len(grid.columns) + 1})"
            for row in ((0, *grid.columns), *grid.itertuples()):
                yield " ".join(map(_text, row))


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _text(value: Any) -> str:
    return value if isinstance(value, str) else f"{value:.8g}"
