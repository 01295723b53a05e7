"""Settings as people read them: temperatures in Celsius, angles in degrees, the rest in SI."""

from math import pi

from ...physics.ops import Value
from ...units import ZERO_CELSIUS
from .variables import Variable


def in_shown_unit(variable: Variable, value: Value) -> tuple[Value, str]:
    """A number or an array, converted, and the unit that it is then in."""
    if variable.unit == "K":
        return value - ZERO_CELSIUS, "°C"
    if variable.is_fine_angle:
        return value * 1e3, "mrad"
    if variable.unit == "rad":
        return value * (180 / pi), "deg"
    return value, variable.unit


def describe_setting(variable: Variable, value: float | str | bool, typeset: bool = False) -> str:
    """In ASCII, as one would type it, or `typeset` with degree signs.

    >>> from receiver_fmu.receivers.schema.variables import VARIABLES
    >>> [describe_setting(VARIABLES["tilt"], pi / 6, typeset) for typeset in (False, True)]
    ['30 deg', '30°']
    """
    if isinstance(value, str | bool):
        return str(value).lower()
    number, unit = in_shown_unit(variable, value)
    if unit == "°C":
        return f"{number:.5g} {unit if typeset else 'C'}"
    if unit == "deg":
        return f"{number:.4g}{'°' if typeset else ' deg'}"
    return f"{number:g}" if unit == "1" else f"{number:g} {unit}"


def describe_with_auto(variable: Variable, value: float | str | bool) -> str:
    """An automatic setting has, in brackets, the value that it takes outside a day or a year."""
    text = describe_setting(variable, value)
    return f"auto ({text})" if value == "auto" else text
