"""Units that users may write, and their conversion to SI."""

import math
import re

from .errors import InputError

_TORR = 101325 / 760
# SI unit: {spelling: factor}. Spellings are compared in the form that `_plain` gives them.
_FACTORS: dict[str, dict[str, float]] = {
    "1": {"1": 1, "-": 1, "%": 0.01},
    "m": {"m": 1, "cm": 0.01, "mm": 0.001, "in": 0.0254, "ft": 0.3048},
    "m2": {"m2": 1, "cm2": 1e-4, "ft2": 0.3048**2},
    "m3": {"m3": 1, "l": 1e-3, "ml": 1e-6},
    "rad": {"rad": 1, "radians": 1, "mrad": 1e-3}
    | dict.fromkeys(("deg", "°", "degree", "degrees"), math.pi / 180),
    "m/s": {
        **dict.fromkeys(("m/s", "ms-1", "m/sec", "meters/second"), 1.0),
        **{"km/h": 1 / 3.6, "kph": 1 / 3.6, "mph": 0.44704},
        **dict.fromkeys(("kn", "kt", "kts", "knots"), 1852 / 3600),
    },
    "Pa": {
        **{"pa": 1, "kpa": 1e3, "mpa": 1e6, "bar": 1e5, "atm": 101325},
        **{"mmhg": _TORR, "inhg": 25.4 * _TORR},
        **dict.fromkeys(("hpa", "mbar", "mb", "millibar", "millibars"), 100.0),
    },
    "W": {"w": 1, "kw": 1e3, "mw": 1e6, "gw": 1e9},
    "W/m2": {"w/m2": 1, "wm-2": 1, "kw/m2": 1e3},
    "W/(m2.K)": {"w/m2k": 1, "w/m2/k": 1, "wm-2k-1": 1, "kw/m2k": 1e3},
    "W/(m.K)": {"w/mk": 1, "w/m/k": 1},
    "J": {"j": 1, "kj": 1e3, "mj": 1e6, "kwh": 3.6e6},
    "J/K": {"j/k": 1, "kj/k": 1e3, "mj/k": 1e6},
    "kg/s": {"kg/s": 1, "g/s": 1e-3, "kg/h": 1 / 3600, "t/h": 1 / 3.6},
    "s": {"s": 1, "min": 60, "h": 3600},
}
ZERO_CELSIUS = 273.15
_TEMPERATURES: dict[str, tuple[float, float]] = (
    dict.fromkeys(("k", "kelvin"), (1.0, 0.0))
    | dict.fromkeys(("c", "°c", "degc", "degreesc", "celsius"), (1.0, ZERO_CELSIUS))
    | dict.fromkeys(
        ("f", "°f", "degf", "degreesf", "fahrenheit"), (5 / 9, ZERO_CELSIUS - 32 * 5 / 9)
    )
)
_USUAL = {"K": ("C", "K"), "rad": ("mrad", "rad")}
_LOOK_ALIKES = str.maketrans({"²": "2", "³": "3", "º": "°", "℃": "°c", "−": "-", "⁻": "-"})
_QUANTITY = re.compile(r"\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*([^\d\s.,].*?)?\s*")


def _plain(unit: str) -> str:
    return re.sub(r"[\s().*·^_]", "", unit.lower().translate(_LOOK_ALIKES))


def is_unit(text: str) -> bool:
    """Whether `text` spells a known unit of any quantity."""
    plain = _plain(text)
    return plain in _TEMPERATURES or any(plain in known for known in _FACTORS.values())


def conversion(unit: str, si_unit: str) -> tuple[float, float]:
    """The factor and offset that turn a number in `unit` into `si_unit`.

    >>> conversion("°C", "K")
    (1.0, 273.15)
    """
    if si_unit == "K":
        known = _TEMPERATURES
    else:
        known = {name: (float(factor), 0.0) for name, factor in _FACTORS[si_unit].items()}
    if _plain(unit) not in known:
        raise InputError(f"unit {unit!r} does not fit: use one of {', '.join(known)}")
    return known[_plain(unit)]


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
