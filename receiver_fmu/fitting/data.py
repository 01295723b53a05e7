"""A user's points, from a table or from arrays, as inputs in SI and a measured h."""

import os
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from math import pi
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError
from ..operation.tables import read_table
from ..operation.tables.table import plain_name
from ..receivers.checks import complaint
from ..receivers.receiver import Receiver
from ..receivers.variables import LOSS_INPUTS, VARIABLES

MAX_POINTS = 100_000
MAX_BYTES = 30_000_000
_MEASURED = ("Q_conv", "h_conv", "Q_loss")  # the first that is there is used
_H_RANGE = (1e-4, 1e4)  # W/(m2 K): air gives nothing beyond
_SPELLINGS = {plain_name(name): name for name in VARIABLES} | {
    plain_name(other): name
    for name, others in {
        "T_wall": ("wall", "wall temperature", "T_w", "T_surf", "T_surface"),
        "T_amb": ("ambient", "ambient temperature", "air temperature", "T_air", "T_ambient"),
        "wind_speed": ("wind",),
        "wind_direction": ("wind_dir",),
        "p_amb": ("pressure",),
        "h_conv": ("HTC",),
        "Q_loss": ("Q_total",),
    }.items()
    for other in others
}


@dataclass(frozen=True)
class Points:
    """`ids` are lines of the file or indices of the arrays, as `id_kind` says."""

    source: str
    id_kind: str
    ids: np.ndarray
    inputs: dict[str, np.ndarray]
    h: np.ndarray
    cells: dict[str, Any]  # each column as the user gave it, by its heading
    excluded: tuple[int, ...]
    notes: list[str]

    def __len__(self) -> int:
        return len(self.ids)

    def describe(self, row: int) -> str:
        texts = {name: _short(str(column[row])) for name, column in self.cells.items()}
        return ", ".join(f"{name[:40]} = {text}" for name, text in texts.items() if text)


def _short(cell: str) -> str:
    """As the user wrote it, unless that was with all of a float's digits."""
    return f"{float(cell):.6g}" if re.fullmatch(r"-?\d+\.\d{9,}", cell) else cell[:40]


class _Columns:
    """The rows that are not excluded, of a file or of arrays."""

    def __init__(self, data: Any, exclude: set[int], decimal: str | None) -> None:
        self.table = None
        if isinstance(data, str | os.PathLike):
            self.table = read_table(Path(data), decimal=decimal, max_bytes=MAX_BYTES)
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
        for position, text in enumerate(self.names):
            name = _SPELLINGS.get(plain_name(text))
            if name and self.positions.setdefault(name, position) != position:
                raise InputError(f"{self.source} has two columns for {name}")

    def cells(self, position: int) -> np.ndarray:
        if self.table is None:
            return self._arrays[position][self._kept]
        return np.array(self.table.text(position), dtype=object)[self._kept]

    def numbers(self, name: str) -> np.ndarray:
        position, variable = self.positions[name], VARIABLES[name]
        if self.table is None:
            try:
                values = self.cells(position).astype(float)
            except (TypeError, ValueError):
                raise InputError(f"{name} must be an array of numbers, in SI units") from None
        else:
            values = self.table.numbers(position, variable.unit, allow_missing=True)[self._kept]
        self.require(np.isfinite(values), f"{name} has no number")
        for row in (values.argmin(), values.argmax()) if len(values) else ():
            if problem := complaint(variable, values[row]):
                raise self.error(row, problem + self._unit_hint(name))
        has_unit = self.table is not None and self.table.units[position]
        if variable.unit == "rad" and not has_unit and (np.abs(values) > 4 * pi).any():
            row = np.abs(values).argmax()
            problem = f"{name} = {values[row]:g} rad: is it in degrees instead of radians?"
            raise self.error(row, problem + self._unit_hint(name))
        return values

    def _unit_hint(self, name: str) -> str:
        unit = {"K": "C", "rad": "deg", "Pa": "hPa"}.get(VARIABLES[name].unit)
        if self.table is None or not unit or self.table.units[self.positions[name]]:
            return ""
        return f" The header can give the unit, as in '{name} [{unit}]'"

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


def read_points(
    receiver: Receiver,
    data: str | os.PathLike[str] | Mapping[str, Any],
    exclude: Iterable[int] = (),
    decimal: str | None = None,
) -> Points:
    excluded = set(exclude)
    columns = _Columns(data, excluded, decimal)
    given = columns.positions
    measured = next((name for name in _MEASURED if name in given), None)
    if measured is None:
        raise InputError(
            f"{columns.source} needs a column Q_conv, h_conv or Q_loss; "
            f"it has {', '.join(columns.names)[:200]}"
        )
    inputs = {
        name: columns.numbers(name)
        if name in given
        else np.full(len(columns.ids), receiver.settings[name])
        for name in LOSS_INPUTS
    }
    sizes = [name for name in receiver.kind.geometry_parameters if name in given]
    for name in sizes:
        differs = ~np.isclose(columns.numbers(name), receiver.settings[name], rtol=1e-3)
        if differs.any():
            raise columns.error(
                differs.argmax(),
                f"{name} is not the receiver's {receiver.settings[name]:g}: "
                "a fit is for one geometry, which the receiver's settings must give",
            )

    notes = []
    if missing := [name for name in LOSS_INPUTS if name not in given]:
        values = ", ".join(f"{name} = {_shown(name, receiver.settings[name])}" for name in missing)
        notes.append(f"Not in the data, so taken from the receiver: {values}.")
    used = [*LOSS_INPUTS, measured, *sizes, *(("Q_rad", "Q_cond") if measured == "Q_loss" else ())]
    positions = {given[name] for name in used if name in given}
    if unused := [text for n, text in enumerate(columns.names) if n not in positions and text]:
        notes.append(f"Columns not used: {', '.join(unused)[:300]}.")
    if excluded:
        listing = ", ".join(map(str, sorted(excluded)))
        notes.append(f"Excluded as asked: {columns.id_kind} {listing}.")
    h = _measured_h(receiver, columns, measured, inputs, notes)
    shown = sorted({*positions, *range(min(len(columns.names), 8))})
    return Points(
        columns.source,
        columns.id_kind,
        columns.ids,
        inputs,
        h,
        {columns.headings[position]: columns.cells(position) for position in shown},
        tuple(sorted(excluded)),
        notes,
    )


def _shown(name: str, value: float) -> str:
    unit = VARIABLES[name].unit
    return f"{np.degrees(value):.4g}°" if unit == "rad" else f"{value:g} {unit}"


def _measured_h(
    receiver: Receiver,
    columns: _Columns,
    measured: str,
    inputs: dict[str, np.ndarray],
    notes: list[str],
) -> np.ndarray:
    values, what = columns.numbers(measured), measured
    if measured == "Q_loss" and len(values):
        total, model, origins = values, receiver.losses(**inputs), []
        for name, setting in (("Q_rad", "emissivity"), ("Q_cond", "U_insulation")):
            is_given = name in columns.positions
            values = values - (columns.numbers(name) if is_given else getattr(model, name))
            origin = "its column" if is_given else f"{setting} = {receiver.settings[setting]:g}"
            origins.append(f"{name} (from {origin})")
        what = f"Q_loss less {' and '.join(origins)}"
        share = np.median(values / np.where(total == 0, 1.0, total))
        notes.append(
            f"Convection is {what}. It is typically {share:.0%} of Q_loss, "
            "and takes up any error in those two."
        )
    if measured != "h_conv":
        difference = inputs["T_wall"] - inputs["T_amb"]
        columns.require(np.abs(difference) > 1e-6, "T_wall equals T_amb, so the loss gives no h")
        values = values / (receiver.geometry.hot_area * difference)
    columns.require(values > 0, f"{what} leaves no loss by convection")
    low, high = _H_RANGE
    columns.require(
        (values > low) & (values < high),
        f"{what} gives an h outside {low:g} to {high:g} W/m2K, so its unit may be wrong",
    )
    return values
