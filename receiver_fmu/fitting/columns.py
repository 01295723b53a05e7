"""The columns of a user's points, from a table or from arrays, in SI."""

import os
from math import pi
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError
from ..readers.cells import plain_name
from ..readers.reading import Basis
from ..readers.tables import read_table
from ..readers.tables.meanings import Quantity, columns_of, only_one, stated_unit
from ..receivers.arrays import aligned
from ..receivers.schema.checks import complaint
from ..receivers.schema.variables import VARIABLES

MAX_POINTS = 100_000
MAX_BYTES = 30_000_000
_OTHER_NAMES = {
    "T_wall": "wall walltemperature walltemp tw tsurf tsurface",
    "T_amb": "ambient ambienttemperature ambienttemp airtemperature airtemp tair tambient",
    "wind_speed": "wind",
    "wind_direction": "winddir",
    "p_amb": "pressure",
    "h_conv": "htc",
    "Q_loss": "qtotal",
}
_ORIGINS = r"\b(?:cfd|test|exp(?:eriment\w*)?|sim(?:ulat\w+)?)\b"
_QUANTITIES = {
    name: Quantity(f"{plain_name(name)} {_OTHER_NAMES.get(name, '')}", variable.unit, _ORIGINS)
    for name, variable in VARIABLES.items()
}
_USUAL_UNITS = {"K": "C", "rad": "deg", "Pa": "hPa", "W": "kW"}  # where SI is not


class Columns:
    """The rows that are not excluded. `positions` has the columns that hold a variable."""

    def __init__(self, data: Any, exclude: set[int], decimal: str | None) -> None:
        is_file = isinstance(data, str | os.PathLike)
        data = data if is_file or isinstance(data, pd.DataFrame) else _frame(data)
        self.table = read_table(data, MAX_BYTES, decimal=decimal)
        self.findings = self.table.findings
        self.source, self.id_kind = self.findings.source, "line" if is_file else "index"
        self.names, self.headings, ids = self.table.names, self.table.headings, self.table.lines
        if len(ids) > MAX_POINTS:
            raise InputError(f"{self.source} has more than the limit of {MAX_POINTS:,} points")
        if absent := exclude - set(ids.tolist()):
            raise InputError(f"cannot exclude {self.id_kind} {min(absent)}: it holds no point")
        self._kept = ~np.isin(ids, list(exclude))
        self.ids = ids[self._kept]
        self._found = {name: columns_of(self.table, each) for name, each in _QUANTITIES.items()}
        self.positions = {name: found[0] for name, found in self._found.items() if found}

    def cells(self, position: int) -> np.ndarray:
        return np.array(self.table.text(position), dtype=object)[self._kept]

    def numbers(self, name: str) -> np.ndarray:
        table, variable, quantity, hint = self.table, VARIABLES[name], _QUANTITIES[name], ""
        advice = f"head one column just {name!r}, with its unit"
        position = only_one(table, name, self._found[name], quantity, advice)
        unit = stated_unit(table, position, quantity)
        values = table.numbers(position, variable.unit, unit=unit, allow_missing=True)[self._kept]
        basis: Basis = "stated" if unit else "assumed"
        table.record(name, position, "stated", unit or variable.unit, basis)
        if not unit and variable.unit in _USUAL_UNITS:
            hint = f" The header can give the unit, as in '{name} [{_USUAL_UNITS[variable.unit]}]'"
        self.require(np.isfinite(values), f"{name} has no number")
        for row in (values.argmin(), values.argmax()) if len(values) else ():
            if problem := complaint(variable, values[row]):
                raise self.error(row, problem + hint)
        if variable.unit == "rad" and len(values):
            self._check_angles(name, values, unit, hint)
        return values

    def _check_angles(self, name: str, angles: np.ndarray, unit: str, hint: str) -> None:
        largest, degrees = np.abs(angles).max(), np.degrees(angles).round(6)
        if not unit and largest > 4 * pi:
            row = np.abs(angles).argmax()
            problem = f"{name} = {angles[row]:g} rad: is it in degrees instead of radians?"
            raise self.error(row, problem + hint)
        if not unit and largest > pi and not (angles % 1).any():
            self.findings.warn(f"took {name} as radians, but its whole numbers look like degrees")
        if unit == "deg" and np.abs(degrees).max() < 6.3 and (degrees * 2 % 1).any():
            self.findings.warn(f"took {name} as degrees, as stated, but it looks like radians")

    def doubt_bare_units(self) -> None:
        """A column with no unit is in SI, which is in doubt beside its like in another unit."""
        columns = self.findings.columns
        for bare in (column for column in columns if column.unit_basis == "assumed"):
            alike = (c for c in columns if VARIABLES[c.meaning].unit == bare.unit != c.unit)
            if other := next(alike, None):
                self.findings.warn(
                    f"took {bare.meaning} as {bare.unit}, since it has no unit, though "
                    f"{other.meaning} is in {other.unit}: if it is too, head it "
                    f"'{bare.meaning} [{other.unit}]'"
                )

    def require(self, good: np.ndarray, problem: str) -> None:
        if not good.all():
            raise self.error(good.argmin(), f"{problem}: correct the point or exclude it")

    def error(self, row: Any, message: str) -> InputError:
        return InputError(f"{self.source}, {self.id_kind} {self.ids[row]}: {message}")


def _frame(data: Any) -> pd.DataFrame:
    try:
        columns, _ = aligned(data)
        arrays = np.broadcast_arrays(*map(np.atleast_1d, columns.values()))
    except InputError:
        raise
    except (TypeError, ValueError, AttributeError):
        arrays = ()
    if not arrays:
        raise InputError("data must be a path or a DataFrame, or map names to arrays of one length")
    return pd.DataFrame(dict(zip(columns, map(np.ravel, arrays), strict=True)))
