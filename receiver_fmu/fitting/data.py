"""A user's points, from a table or from arrays, as inputs in SI and a measured h."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..errors import InputError
from ..readers.reading import Reading
from ..readers.tables import TableSource
from ..receivers.receiver import Receiver
from ..receivers.schema.formatting import describe_setting
from ..receivers.schema.variables import LOSS_INPUTS, VARIABLES
from .columns import Columns

_MEASURED = ("Q_conv", "h_conv", "Q_loss")  # the first that is there is used
_H_RANGE = (1e-4, 1e4)  # W/(m2 K): air gives nothing beyond
_FAR_FROM_THE_MODEL = 8  # times; assumed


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
    reading: Reading | None = None

    def __len__(self) -> int:
        return len(self.ids)

    def describe(self, row: int) -> str:
        texts = {name: _short(str(column[row])) for name, column in self.cells.items()}
        return ", ".join(f"{name[:40]} = {text}" for name, text in texts.items() if text)


def _short(cell: str) -> str:
    """As the user wrote it, unless that was with all of a float's digits."""
    return f"{float(cell):.6g}" if re.fullmatch(r"-?\d+\.\d{9,}", cell) else cell[:40]


def read_points(
    receiver: Receiver,
    data: TableSource | Mapping[str, Any],
    exclude: Iterable[int] = (),
    decimal: str | None = None,
) -> Points:
    excluded = set(exclude)
    columns = Columns(data, excluded, decimal)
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
        for name in (*LOSS_INPUTS, "turbulence_intensity")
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
    used = [*inputs, measured, *sizes, *(("Q_rad", "Q_cond") if measured == "Q_loss" else ())]
    positions = {given[name] for name in used if name in given}
    if unused := [text for n, text in enumerate(columns.names) if n not in positions and text]:
        notes.append(f"Columns not used: {', '.join(unused)[:300]}.")
    if excluded:
        listing = ", ".join(map(str, sorted(excluded)))
        notes.append(f"Excluded as asked: {columns.id_kind} {listing}.")
    h = _measured_h(receiver, columns, measured, inputs, notes)
    _doubt_units(receiver, columns, inputs, h)
    notes += [f"{text[0].upper()}{text[1:]}." for text in columns.findings.warnings]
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
        columns.findings.reading("fit data", "table"),
    )


def _doubt_units(
    receiver: Receiver, columns: Columns, inputs: dict[str, np.ndarray], h: np.ndarray
) -> None:
    columns.doubt_bare_units()
    bare = [
        f"{c.meaning} as {c.unit}" for c in columns.findings.columns if c.unit_basis == "assumed"
    ]
    if bare and len(h):
        ratio = np.median(h / np.maximum(receiver.losses(**inputs).h_conv, _H_RANGE[0]))
        if not 1 / _FAR_FROM_THE_MODEL < ratio < _FAR_FROM_THE_MODEL:
            columns.findings.warn(
                f"the data's h is typically {ratio:.2g} times the correlation's: check the "
                f"receiver's size, and the units that were assumed ({', '.join(bare)})"
            )


def _shown(name: str, value: float) -> str:
    return describe_setting(VARIABLES[name], value, typeset=True)


def _measured_h(
    receiver: Receiver,
    columns: Columns,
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
        what = f"Q_loss minus {' and '.join(origins)}"
        share = np.median(values / np.where(total == 0, 1.0, total))
        notes.append(
            f"Convection is {what}. It is typically {share:.0%} of Q_loss, "
            "and includes any error in those two."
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
