"""The ways in which files spell units, beyond those that `units.py` takes."""

import re
from unicodedata import normalize

from ...errors import InputError
from ...units import conversion, is_unit
from .cells import plain_name

# SI unit: {unit: its spellings without punctuation, as at the end of a column's name}
_SPELLINGS = {
    "1": {"%": "percent pct", "1": "fraction"},
    "K": {
        "C": "c oc degc degreec degreesc celsius degcelsius degreecelsius degreescelsius",
        "F": "f degf degreef degreesf fahrenheit degreefahrenheit degreesfahrenheit",
        "K": "k degk kelvin",
    },
    "m/s": {
        "m/s": "ms ms1 mps msec meterspersecond metrespersecond",
        "km/h": "kmh kmh1 kmhr kmph kph",
        "mph": "mph mih milesperhour",
        "kn": "kn kt kts knot knots",
    },
    "rad": {
        "deg": "deg degree degrees degn degfromn degfromnorth degreesfromnorth degtrue",
        "rad": "rad radian radians",
    },
    "Pa": {unit: unit.lower() for unit in ("Pa", "hPa", "kPa", "bar", "mmHg", "inHg")}
    | {"mbar": "mbar mb millibar millibars"},
    # SAM writes MWt for thermal megawatts.
    "W": {"W": "w wt wth watt watts", "kW": "kw kwt kwth", "MW": "mw mwt mwth"},
    "W/m2": {"W/m2": "wm2 wsqm wattm2 wattsm2"}
    | {f"{unit}/m2": f"{unit.lower()}m2" for unit in ("kW", "Wh", "kWh", "J", "kJ", "MJ")}
    | {"J/cm2": "jcm2"},
    "W/(m2.K)": {"W/m2K": "wm2k wm2degc wm2c"},
}
_UNITS = {
    si_unit: {spelling: unit for unit, spellings in units.items() for spelling in spellings.split()}
    for si_unit, units in _SPELLINGS.items()
}
# Irradiation over a row's interval, in J/m².
_ENERGIES = {"Wh/m2": 3600, "kWh/m2": 3.6e6, "J/m2": 1, "kJ/m2": 1e3, "MJ/m2": 1e6, "J/cm2": 1e4}
_TENTHS = re.compile(r"\s*(?:0[.,]1|1/10|tenths(?: of)?)\s*", re.IGNORECASE)


def plain_unit(text: str) -> str:
    """As `plain_name`, but the signs that are units become words."""
    text = normalize("NFKC", text.replace("º", "°"))
    return plain_name(text.replace("%", "percent").replace("°", "deg"))


def unit_named(text: str, si_unit: str) -> str:
    """The unit of this quantity that the text spells, or "".

    >>> unit_named("deg from N", "rad"), unit_named("tenths of °C", "K"), unit_named("kW", "K")
    ('deg', '0.1 C', '')
    """
    if tenths := _TENTHS.match(text):
        unit = _UNITS.get(si_unit, {}).get(plain_unit(text[tenths.end() :]))
        return f"0.1 {unit}" if unit else ""
    return _UNITS.get(si_unit, {}).get(plain_unit(text), "")


def is_unit_name(text: str) -> bool:
    return is_unit(text) or any(unit_named(text, si_unit) for si_unit in _UNITS)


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
