"""The measured columns in SI, with missing-value codes taken out."""

import re

import numpy as np

from ...errors import InputError
from ...units import conversion
from .weather import wrap_direction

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
