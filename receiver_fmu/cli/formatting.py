"""Numbers and flags as the command line prints them."""

from math import degrees

from ..receivers.variables import Validity, Variable
from ..units import ZERO_CELSIUS

_MEANINGS = {
    Validity.TEMPERATURE: "temperature out of range",
    Validity.WIND: "wind out of range",
    Validity.TILT: "tilt out of range",
    Validity.SHAPE: "size or shape out of range",
    Validity.INCONSISTENT_SOURCE: "the published form disagrees with its own source",
    Validity.CLAMPED: "an input was clamped",
}


def describe_validity(validity: int) -> str:
    meanings = [meaning for bit, meaning in _MEANINGS.items() if validity & bit]
    return "; ".join(meanings) or "inside the source's range"


def describe_setting(variable: Variable, value: float | str | bool) -> str:
    if isinstance(value, str | bool):
        return str(value).lower()
    if variable.unit == "K":
        return f"{value - ZERO_CELSIUS:.5g} C"
    if variable.unit == "rad":
        return f"{degrees(value):.4g} deg"
    return f"{value:g}" if variable.unit == "1" else f"{value:g} {variable.unit}"
