"""Columns that a file lacks, and gaps in those that it has."""

import numpy as np
import pvlib

from ...errors import InputError
from ..tables import Table
from .sun import Sun
from .timeline import Timeline
from .weather import COLUMNS, interpolate_direction


def assume_absent(
    values: dict[str, np.ndarray], elevation: float | None, warnings: list[str]
) -> None:
    def is_absent(quantity: str) -> bool:
        return quantity not in values or bool(np.isnan(values[quantity]).all())

    if is_absent("p_amb"):
        pressure = pvlib.atmosphere.alt2pres(elevation or 0.0)
        values["p_amb"] = np.full(len(values["dni"]), pressure)
        where = "sea level (set --elevation)" if elevation is None else f"{elevation:g} m"
        warnings.append(f"no pressure in the file: took the standard {pressure:.0f} Pa at {where}")
    if is_absent("wind_direction"):
        values["wind_direction"] = np.zeros(len(values["dni"]))
        warnings.append("no wind direction in the file: took all wind as from the north")


def drop_coded_dni(values: dict[str, np.ndarray], sun: Sun, step: float) -> None:
    """Takes out a DNI of 999 that is a code: one at night, for hours on end, or far above GHI."""
    dni = values["dni"]
    is_999 = np.isin(dni, (999, 999.9))
    starts, ends = _runs(is_999)
    if (is_999 & sun.is_down(step)).any() or ((ends - starts) * step > 2 * 3600).any():
        dni[is_999] = np.nan
    elif "ghi" in values:
        dni[is_999 & (dni * sun.cos_zenith > values["ghi"] + 200)] = np.nan


def _runs(flags: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Where each run of true flags starts, and where it has ended."""
    edges = np.flatnonzero(np.diff(flags, prepend=False, append=False))
    return edges[::2], edges[1::2]


def fill_gaps(
    table: Table,
    timeline: Timeline,
    values: dict[str, np.ndarray],
    sun: Sun,
    max_gap: float,
    warnings: list[str],
) -> None:
    rows, limit = timeline.rows, max_gap * 3600 / timeline.step
    absent, is_dark = rows < 0, sun.is_down(timeline.step)
    _refuse_long_gaps(table, rows, "rows are", absent, absent, limit)
    if absent.any():
        warnings.append(f"filled {absent.sum()} missing row(s) by interpolation")
    # Where a gap does no harm: the beam at night, a direction in calm, and pressure.
    harmless = {"dni": is_dark, "wind_direction": values["wind_speed"] == 0, "p_amb": np.True_}
    for quantity in COLUMNS:
        column = values[quantity]
        missing = np.isnan(column)
        if not missing.any():
            continue
        if missing.all():
            lines = f"lines {table.lines[0]} to {table.lines[-1]}"
            raise InputError(f"{table.source}: {quantity} is missing in every row ({lines})")
        needed = missing & ~harmless.get(quantity, np.False_)
        _refuse_long_gaps(table, rows, f"{quantity} is", missing, needed, limit)
        if quantity == "dni":
            column[missing & is_dark] = 0
        values[quantity] = _interpolate_gaps(column, quantity)
        if len(filled := rows[missing & ~absent]):
            warnings.append(
                f"filled {len(filled)} missing value(s) of {quantity}, "
                f"the first in line {table.lines[filled[0]]}"
            )


def _refuse_long_gaps(
    table: Table, rows: np.ndarray, what: str, missing: np.ndarray, needed: np.ndarray, limit: float
) -> None:
    """Raises for the first run of `missing` steps that has more than `limit` `needed` ones."""
    starts, ends = _runs(missing)
    needed_before = np.concatenate(([0], np.cumsum(needed)))
    too_long = needed_before[ends] - needed_before[starts] > limit
    if not too_long.any():
        return
    start, end = starts[too_long][0], ends[too_long][0]
    inside = rows[start:end][rows[start:end] >= 0]
    if len(inside):
        place = f"in lines {table.lines[inside[0]]} to {table.lines[inside[-1]]}"
    else:
        place = f"between lines {table.lines[rows[start - 1]]} and {table.lines[rows[end]]}"
    raise InputError(
        f"{table.source}: {what} missing for {end - start} steps {place}: "
        "mend the file, or allow longer gaps with --max-gap HOURS"
    )


def _interpolate_gaps(values: np.ndarray, quantity: str) -> np.ndarray:
    known = np.flatnonzero(~np.isnan(values))
    interpolate = interpolate_direction if quantity == "wind_direction" else np.interp
    filled = interpolate(np.arange(len(values)), known, values[known])
    return np.where(np.isnan(values), filled, values)
