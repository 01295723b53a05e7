"""Units as files write them: at the end of a name, in tenths, or as an energy for each row."""

import re

from ..errors import InputError
from ..units import UNITS, conversion, is_unit
from .cells import plain_name

# Irradiation over a row's interval, in J/m².
_ENERGIES = {"Wh/m2": 3600, "kWh/m2": 3.6e6, "J/m2": 1, "kJ/m2": 1e3, "MJ/m2": 1e6, "J/cm2": 1e4}
_TENTHS = re.compile(r"\s*(?:0[.,]1|1/10|tenths(?: of)?)\s*", re.IGNORECASE)


def plain_unit(text: str) -> str:
    """As `plain_name`, but the signs that are units become words."""
    return plain_name(re.sub("[°º]", "deg", text.replace("%", "percent").replace("℃", "c")))


_NAMED = {
    si_unit: {plain_unit(each): unit for unit, (_, more) in units.items() for each in (unit, *more)}
    for si_unit, units in UNITS.items()
}
_NAMED["W/m2"] |= {plain_unit(unit): unit for unit in _ENERGIES}


def unit_named(text: str, si_unit: str) -> str:
    """The unit of this quantity that the text spells, or "". "tenths of °C" is "0.1 C"."""
    tenths = _TENTHS.match(text)
    unit = _NAMED.get(si_unit, {}).get(plain_unit(text[tenths.end() if tenths else 0 :]) or "?", "")
    return f"0.1 {unit}" if unit and tenths else unit


def is_unit_name(text: str) -> bool:
    return is_unit(text) or any(unit_named(text, si_unit) for si_unit in _NAMED)


def to_si(unit: str, si_unit: str, step_s: float | None = None) -> tuple[float, float]:
    """As `units.conversion`. With the rows' `step_s`, irradiance may be an energy for each row."""
    unit = unit_named(unit, si_unit) or unit
    if unit.startswith("0.1 "):
        factor, offset = to_si(unit[4:], si_unit, step_s)
        return factor / 10, offset
    if unit in _ENERGIES and si_unit == "W/m2":
        if step_s is None:
            raise InputError(f"unit {unit!r} is an energy, not a power")
        return _ENERGIES[unit] / step_s, 0.0
    return conversion(unit, si_unit)
