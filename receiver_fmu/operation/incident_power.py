"""The user's own series of power onto the aperture, as SAM or SolarPILOT gives."""

import re
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..receivers.checks import checked_input
from ..units import conversion
from .tables import Table, read_table
from .weather import Weather

_POWER = re.compile(r"q_?solar|incident|rec_?inc|power", re.IGNORECASE)
_AFTER_REFLECTION = re.compile(r"q_dot_rec_inc|after refl", re.IGNORECASE)
# SAM writes MWt for thermal megawatts.
_UNIT_AT_END = re.compile(r"(?<![a-z])([km]?w)(?:_?th?)?\W*$", re.IGNORECASE)


def read_incident_power(
    path: str | Path, column: str | None = None, unit: str | None = None
) -> tuple[np.ndarray, bool]:
    """The power in W, and whether its heading says that reflection is already taken off.

    `column` is a name, or a number from 1. `unit` overrides the heading's, and is W without either.
    """
    table = read_table(path)
    position = _power_column(table, column)
    heading = table.headings[position]
    stated = table.unit(position)
    match = _UNIT_AT_END.search(unit or stated or heading)
    try:
        factor, _ = conversion(match[1] if match else unit or stated or "W", "W")
    except InputError as error:
        raise InputError(f"{path}, {table.names[position]}: {error} (see --power-unit)") from None
    power = table.numbers(position) * factor
    # A sensor reads a little below zero at night.
    if (wrong := power < -0.01 * power.max()).any():
        raise table.error(int(wrong.argmax()), "the power onto the aperture is negative")
    return np.maximum(power, 0.0), bool(_AFTER_REFLECTION.search(heading))


def _power_column(table: Table, column: str | None) -> int:
    if column is not None:
        return table.chosen(column)
    if len(table.names) == 1:
        return 0
    likely = [position for position, name in enumerate(table.headings) if _POWER.search(name)]
    if len(likely) != 1:
        raise InputError(
            f"{table.source}: name the column of incident power with --power-column: "
            f"{', '.join(table.names):.200}"
        )
    return likely[0]


def on_weather_rows(power: ArrayLike, weather: Weather) -> np.ndarray:
    """A series over the same period as the weather, averaged or repeated to the weather's step."""
    values, rows = np.asarray(checked_input("Q_solar", power)), len(weather.data)
    if values.ndim == 1 and len(values) >= rows and len(values) % rows == 0:
        return np.maximum(values, 0.0).reshape(rows, -1).mean(axis=1)
    if values.ndim == 1 and len(values) and rows % len(values) == 0:
        repeats = rows // len(values)
        if repeats * weather.step_s <= 3600:
            return np.repeat(np.maximum(values, 0.0), repeats)
    raise InputError(
        f"the incident power has {values.size:,} values, but the weather has {rows:,} rows: "
        "give one series over the same period"
    )
