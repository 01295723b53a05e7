"""The columns of a user's points, from a table or from arrays, in SI."""

import os
from math import pi
from typing import Any

import numpy as np

from ..errors import InputError
from ..readers.reading import Basis, Findings
from ..readers.tables import Table, read_table
from ..readers.tables.cells import plain_name
from ..readers.tables.meanings import Quantity, column_record, columns_of, stated_unit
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
_QUANTITIES = {
    name: Quantity(f"{plain_name(name)} {_OTHER_NAMES.get(name, '')}", variable.unit)
    for name, variable in VARIABLES.items()
}
_USUAL_UNITS = {"K": "C", "rad": "deg", "Pa": "hPa", "W": "kW"}  # where SI is not


class Columns:
    """The rows that are not excluded. `positions` has the columns that hold a variable."""

    def __init__(self, data: Any, exclude: set[int], decimal: str | None) -> None:
        self.table: Table | None = None
        self.findings = Findings()
        if isinstance(data, str | os.PathLike):
            self.table = read_table(
                os.fspath(data), decimal=decimal, max_bytes=MAX_BYTES, findings=self.findings
            )
            self.source, self.id_kind, ids = str(data), "line", self.table.lines
            self.names, self.headings = self.table.names, self.table.headings
        else:
            self._arrays = _arrays(data)
            self.names = self.headings = [str(name) for name in data]
            self.source, self.id_kind, ids = "arrays", "index", np.arange(len(self._arrays[0]))
        if len(ids) > MAX_POINTS:
            raise InputError(f"{self.source} has more than the limit of {MAX_POINTS:,} points")
        if absent := exclude - set(ids.tolist()):
            raise InputError(f"cannot exclude {self.id_kind} {min(absent)}: it holds no point")
        self._kept = ~np.isin(ids, list(exclude))
        self.ids = ids[self._kept]
        self.positions: dict[str, int] = {}
        for name, quantity in _QUANTITIES.items():
            found = self._columns_of(quantity)
            if len(found) > 1:
                raise InputError(f"{self.source} has two columns for {name}")
            if found:
                self.positions[name] = found[0]

    def _columns_of(self, quantity: Quantity) -> list[int]:
        names = quantity.names.split()
        if self.table is None:
            return [at for at, name in enumerate(self.names) if plain_name(name) in names]
        each = (columns_of(self.table, Quantity(name, quantity.si_unit)) for name in names)
        return sorted({position for found in each for position in found})

    def cells(self, position: int) -> np.ndarray:
        if self.table is None:
            return self._arrays[position][self._kept]
        return np.array(self.table.text(position), dtype=object)[self._kept]

    def numbers(self, name: str) -> np.ndarray:
        position, variable, hint = self.positions[name], VARIABLES[name], ""
        if self.table is None:
            unit = ""
            try:
                values = self.cells(position).astype(float)
            except (TypeError, ValueError):
                raise InputError(f"{name} must be an array of numbers, in SI units") from None
        else:
            unit = stated_unit(self.table, position, _QUANTITIES[name])
            values = self.table.numbers(position, variable.unit, unit=unit, allow_missing=True)
            values = values[self._kept]
            basis: Basis = "stated" if unit else "assumed"
            self.findings.columns.append(
                column_record(self.table, name, position, "stated", unit or variable.unit, basis)
            )
            if not unit and variable.unit in _USUAL_UNITS:
                usual = _USUAL_UNITS[variable.unit]
                hint = f" The header can give the unit, as in '{name} [{usual}]'"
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
            raise self.error(good.argmin(), f"{problem}: mend the point or exclude it")

    def error(self, row: Any, message: str) -> InputError:
        return InputError(f"{self.source}, {self.id_kind} {self.ids[row]}: {message}")


def _arrays(data: Any) -> list[np.ndarray]:
    try:
        arrays = np.broadcast_arrays(*(np.atleast_1d(data[name]) for name in data))
    except (TypeError, ValueError, LookupError):
        arrays = ()
    if not arrays:
        raise InputError("data must be a path, or map column names to arrays of one length")
    return [array.ravel() for array in arrays]
