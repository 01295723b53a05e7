"""Columns that a file lacks, and gaps in those that it has."""

import numpy as np
import pvlib

from ...errors import InputError
from ..reading import Findings
from ..tables import Table
from ..times.timeline import Timeline
from .sun import Sun
from .weather import COLUMNS, interpolate_direction

_DEW_OVER_AIR_K, _DEW_OVER_AIR_SHARE = 2.0, 0.02  # more than sensors disagree by; assumed


def assume_absent(
    values: dict[str, np.ndarray], elevation: float | None, findings: Findings
) -> None:
    def is_absent(quantity: str) -> bool:
        return quantity not in values or bool(np.isnan(values[quantity]).all())

    if is_absent("p_amb"):
        pressure = pvlib.atmosphere.alt2pres(elevation or 0.0)
        values["p_amb"] = np.full(len(values["dni"]), pressure)
        where = "sea level (set --elevation)" if elevation is None else f"{elevation:g} m"
        findings.warn(f"no pressure in the file: took the standard {pressure:.0f} Pa at {where}")
        findings.fact("p_amb", f"{pressure:.0f} Pa", "assumed")
    if is_absent("wind_direction"):
        values["wind_direction"] = np.zeros(len(values["dni"]))
        findings.warn("no wind direction in the file: took all wind as from the north")
        findings.fact("wind_direction", "north", "assumed")


def usable_dew_point(dew: np.ndarray, air: np.ndarray, longest_gap: float) -> np.ndarray:
    """Without gaps, and no warmer than the air. `longest_gap` is in steps."""
    missing = np.isnan(dew)
    if missing.all() or np.diff(_runs(missing), axis=0).max(initial=0) > longest_gap:
        raise InputError("it has long gaps")
    if (dew > air + _DEW_OVER_AIR_K).mean() > _DEW_OVER_AIR_SHARE:
        raise InputError("it is often above the air's temperature")
    return np.minimum(_interpolate_gaps(dew, "T_dew"), air)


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
) -> None:
    warnings = table.findings.warnings
    rows, limit = timeline.rows, max_gap * 3600 / timeline.step
    absent, is_dark = rows < 0, sun.is_down(timeline.step)
    _refuse_long_gaps(table, rows, "rows are", absent, absent, limit)
    if absent.any():
        warnings.append(f"filled {absent.sum()} missing row(s) by interpolation")
    # Where a gap is no reason to refuse: the beam at night, direction, and pressure.
    always = np.ones(len(rows), dtype=bool)
    harmless = {"dni": is_dark, "wind_direction": always, "p_amb": always}
    for quantity in COLUMNS:
        column = values[quantity]
        missing = np.isnan(column)
        if not missing.any():
            continue
        if missing.all():
            lines = f"lines {table.lines[0]} to {table.lines[-1]}"
            raise InputError(f"{table.source}: {quantity} is missing in every row ({lines})")
        needed = missing & ~harmless.get(quantity, ~always)
        _refuse_long_gaps(table, rows, f"{quantity} is", missing, needed, limit)
        if quantity == "dni":
            column[missing & is_dark] = 0
        values[quantity] = _interpolate_gaps(column, quantity)
        if len(filled := rows[missing & ~absent]):
            warnings.append(
                f"filled {len(filled)} missing value(s) of {quantity}, "
                f"the first in line {table.lines[filled[0]]}"
            )
            if quantity == "wind_direction":
                warnings[-1] += _extent(missing & (values["wind_speed"] > 0), timeline.step, limit)


def _extent(unknown: np.ndarray, step: float, limit: float) -> str:
    longest = np.diff(_runs(unknown), axis=0).max(initial=0)
    if longest <= limit:
        return ""
    return (
        f": it is interpolated in {unknown.mean():.1%} of the rows, for up to "
        f"{longest * step / 3600:.3g} h on end, so results that depend on it are less sure"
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
        f"{table.source}: {what} missing for {end - start} steps {place}, more than the "
        f"{limit:g} that may be filled"
        + table.findings.advice("mend the file, or allow longer gaps with --max-gap HOURS")
    )


def _interpolate_gaps(values: np.ndarray, quantity: str) -> np.ndarray:
    known = np.flatnonzero(~np.isnan(values))
    interpolate = interpolate_direction if quantity == "wind_direction" else np.interp
    filled = interpolate(np.arange(len(values)), known, values[known])
    return np.where(np.isnan(values), filled, values)
