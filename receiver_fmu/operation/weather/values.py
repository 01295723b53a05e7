"""The measured columns in SI, with missing-value codes taken out and short gaps filled."""

import re

import numpy as np

from ...errors import InputError
from ...units import conversion
from ..tables import Table
from .weather import interpolate_direction, wrap_direction

# SI unit, and the limits beyond which a value cannot be weather; assumed.
MEASURED = {
    "dni": ("W/m2", -50.0, 1500.0),
    "ghi": ("W/m2", -50.0, 2000.0),
    "dhi": ("W/m2", -50.0, 1500.0),
    "T_amb": ("K", 183.15, 338.15),
    "wind_speed": ("m/s", -0.5, 90.0),
    "wind_direction": ("rad", -2 * np.pi, 4 * np.pi),
    "p_amb": ("Pa", 40e3, 115e3),
}
_CODES = (-9999, -9900, -999, -99, -99.9, 9999, 9999.9, 999.9, 999)
_ENERGY = re.compile(r"(k?wh|[km]?j)\W*m\W*2|(k?wh|[km]?j)\W*m\W*²", re.IGNORECASE)
_JOULES = {"wh": 3600, "kwh": 3.6e6, "j": 1, "kj": 1e3, "mj": 1e6}


def to_si(
    raw: np.ndarray, quantity: str, unit: str, step: float, where: str, *, unwrapped: bool = False
) -> np.ndarray:
    """The values in SI, and NaN where they are a code or cannot be weather."""
    si_unit, low, high = MEASURED[quantity]
    if unwrapped:  # any angle can be true here
        return wrap_direction(np.radians(raw))
    is_code = np.isin(raw, _CODES)
    readings = raw[~is_code & ~np.isnan(raw)]
    if si_unit in ("W/m2", "Pa"):
        # 999 is also a fair irradiance or pressure, if the other readings come near it.
        near = 100 if si_unit == "W/m2" else 10
        if (np.abs(readings - 999) <= near).any():
            is_code &= (raw != 999) & (raw != 999.9)
    if not len(readings):
        return np.full(len(raw), np.nan)
    unit = unit or _usual_unit(si_unit, float(np.median(readings)))
    advice = f"give its unit with --unit {quantity}=UNIT"
    if si_unit == "W/m2" and (energy := _ENERGY.fullmatch(unit)):
        factor, offset = _JOULES[(energy[1] or energy[2]).lower()] / step, 0.0
    else:
        try:
            factor, offset = conversion(unit, si_unit)
        except InputError as error:
            raise InputError(f"{where}: {error}; {advice}") from None
    values = np.where(is_code, np.nan, raw * factor + offset)
    impossible = (values < low) | (values > high)
    # Codes repeat one value; a wrong unit gives many.
    if impossible.sum() > 0.1 * len(readings) and len(np.unique(raw[impossible])) > 3:
        raise InputError(f"{where}: {raw[impossible][0]:g} {unit} cannot be weather: {advice}")
    values[impossible] = np.nan
    return wrap_direction(values) if si_unit == "rad" else np.maximum(values, 0) + 0.0


def _usual_unit(si_unit: str, median: float) -> str:
    if si_unit == "K":
        return "K" if median > 150 else "C"
    if si_unit == "Pa":
        return "Pa" if median > 2e4 else "hPa" if median > 200 else "kPa" if median > 35 else "bar"
    return "deg" if si_unit == "rad" else si_unit


def refuse_long_gaps(
    table: Table, rows: np.ndarray, what: str, missing: np.ndarray, needed: np.ndarray, limit: float
) -> None:
    """Raises for the first run of `missing` steps that has more than `limit` `needed` ones."""
    edges = np.flatnonzero(np.diff(missing, prepend=False, append=False))
    starts, ends = edges[::2], edges[1::2]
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


def interpolate_gaps(values: np.ndarray, quantity: str) -> np.ndarray:
    known = np.flatnonzero(~np.isnan(values))
    interpolate = interpolate_direction if quantity == "wind_direction" else np.interp
    filled = interpolate(np.arange(len(values)), known, values[known])
    return np.where(np.isnan(values), filled, values)
