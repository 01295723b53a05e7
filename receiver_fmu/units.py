"""Units that users may write, and their conversion to SI."""

import math
import re

from .errors import InputError

ZERO_CELSIUS = 273.15
_TORR = 101325 / 760


def _unit(factor: float, spellings: str = "") -> tuple[float, list[str]]:
    return factor, spellings.split()


# SI unit: {unit: its factor and other spellings}. They are compared as `_plain` gives them.
# fmt: off
UNITS = {
    "1": {"1": _unit(1, "- fraction"), "%": _unit(0.01, "percent pct")},
    "K": {"K": _unit(1, "degK kelvin"),
          "C": _unit(1, "°C oC degC degreeC degreesC celsius degCelsius degreeCelsius "
                        "degreesCelsius"),
          "F": _unit(5 / 9, "°F degF degreeF degreesF fahrenheit degreeFahrenheit "
                            "degreesFahrenheit")},
    "m": {"m": _unit(1), "cm": _unit(0.01), "mm": _unit(0.001), "in": _unit(0.0254),
          "ft": _unit(0.3048)},
    "m2": {"m2": _unit(1), "cm2": _unit(1e-4), "ft2": _unit(0.3048**2)},
    "m3": {"m3": _unit(1), "l": _unit(1e-3), "ml": _unit(1e-6)},
    "rad": {"rad": _unit(1, "radian radians"), "mrad": _unit(1e-3),
            "deg": _unit(math.pi / 180, "° degree degrees degN degTrue")},
    "m/s": {"m/s": _unit(1, "ms-1 mps m/sec meters/second metersPerSecond metresPerSecond"),
            "km/h": _unit(1 / 3.6, "kmh-1 km/hr kmph kph"),
            "mph": _unit(0.44704, "mi/h milesPerHour"),
            "kn": _unit(1852 / 3600, "kt kts knot knots")},
    "Pa": {"Pa": _unit(1), "hPa": _unit(100), "kPa": _unit(1e3), "MPa": _unit(1e6),
           "bar": _unit(1e5), "mbar": _unit(100, "mb millibar millibars"), "atm": _unit(101325),
           "mmHg": _unit(_TORR), "inHg": _unit(25.4 * _TORR)},
    # A t or a th marks a thermal watt.
    "W": {"W": _unit(1, "Wt Wth watt watts"), "kW": _unit(1e3, "kWt kWth"),
          "MW": _unit(1e6, "MWt MWth"), "GW": _unit(1e9, "GWt GWth")},
    "W/m2": {"W/m2": _unit(1, "Wm-2 W/sqm watt/m2 watts/m2"), "kW/m2": _unit(1e3)},
    "W/(m2.K)": {"W/m2K": _unit(1, "W/m2/K Wm-2K-1 W/m2degC W/m2C"), "kW/m2K": _unit(1e3)},
    "W/(m.K)": {"W/mK": _unit(1, "W/m/K")},
    "J": {"J": _unit(1), "kJ": _unit(1e3), "MJ": _unit(1e6), "kWh": _unit(3.6e6)},
    "J/K": {"J/K": _unit(1), "kJ/K": _unit(1e3), "MJ/K": _unit(1e6)},
    "kg/s": {"kg/s": _unit(1), "g/s": _unit(1e-3), "kg/h": _unit(1 / 3600), "t/h": _unit(1 / 3.6)},
    "s": {"s": _unit(1), "min": _unit(60), "h": _unit(3600)},
}
# fmt: on
_OFFSETS = {"C": ZERO_CELSIUS, "F": ZERO_CELSIUS - 32 * 5 / 9}
_USUAL = {"K": ("C", "K"), "rad": ("mrad", "rad")}
_LOOK_ALIKES = str.maketrans({"²": "2", "³": "3", "º": "°", "℃": "°c", "−": "-", "⁻": "-"})
_QUANTITY = re.compile(r"\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*([^\d\s.,].*?)?\s*")


def _plain(unit: str) -> str:
    return re.sub(r"[\s().*·^_]", "", unit.lower().translate(_LOOK_ALIKES))


_CONVERSIONS = {
    si_unit: {
        _plain(spelling): (float(factor), _OFFSETS.get(unit, 0.0))
        for unit, (factor, others) in units.items()
        for spelling in (unit, *others)
    }
    for si_unit, units in UNITS.items()
}


def is_unit(text: str) -> bool:
    """Whether `text` spells a known unit of any quantity."""
    return any(_plain(text) in known for known in _CONVERSIONS.values())


def conversion(unit: str, si_unit: str) -> tuple[float, float]:
    """The factor and offset that turn a number in `unit` into `si_unit`.

    >>> conversion("°C", "K")
    (1.0, 273.15)
    """
    if _plain(unit) not in _CONVERSIONS[si_unit]:
        raise InputError(f"unit {unit!r} does not fit: use one of {', '.join(UNITS[si_unit])}")
    return _CONVERSIONS[si_unit][_plain(unit)]


def parse_quantity(text: str, si_unit: str, bare_unit: str | None) -> float:
    """A number with a unit, in SI. One without is in `bare_unit`, or refused if that is None.

    >>> parse_quantity("18 cm", "m", "m")
    0.18
    """
    match = _QUANTITY.fullmatch(text.replace("−", "-"))
    if not match:
        hint = ": write decimals with a point" if "," in text else ""
        raise InputError(f"{text!r} is not a number{hint}")
    unit = match[2] or bare_unit
    if unit is None:
        usual = " or ".join(match[1] + each for each in _USUAL.get(si_unit, (si_unit,)))
        raise InputError(f"{text!r} needs its unit, such as {usual}")
    factor, offset = conversion(unit, si_unit)
    return float(match[1]) * factor + offset


def describe_power(watts: float) -> str:
    """
    >>> describe_power(2.5e6), describe_power(999.96e3)
    ('2.5 MW', '1 MW')
    """
    rounded = float(f"{watts:.3g}")
    unit = "MW" if rounded >= 1e6 else "kW"
    return f"{rounded / conversion(unit, 'W')[0]:g} {unit}"
