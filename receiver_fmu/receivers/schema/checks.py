"""Impossible values: what they are, and what the user most likely meant."""

from collections.abc import Mapping
from math import isfinite
from typing import Any

import numpy as np

from ...errors import InputError
from ...physics.ops import Value
from .variables import VARIABLES, Variable

_DEGREES = "is it in degrees instead of radians?"
_CAUSES_IF_LOW = {
    "K": "is it in °C instead of kelvin?",
    "rad": _DEGREES,
    "Pa": "is it in bar or hPa instead of pascal?",
}
_CAUSES_IF_HIGH = {"rad": _DEGREES, "m": "is it in mm instead of metres?"}


def requirement(variable: Variable, too_low: bool) -> str:
    """What a value must be, such as 'must be between 150 and 400 K: is it in °C ...?'."""
    if not isfinite(variable.minimum):
        return "must be a finite number"
    unit = "" if variable.unit == "1" else f" {variable.unit}"
    low, high = (f"{bound:.4g}" for bound in (variable.minimum, variable.maximum))
    cause = (_CAUSES_IF_LOW if too_low else _CAUSES_IF_HIGH).get(variable.unit)
    if variable.is_fine_angle and not too_low:
        cause = "is it in mrad instead of radians?"
    return f"must be between {low} and {high}{unit}" + (f": {cause}" if cause else "")


def complaint(variable: Variable, value: float, place: str = "") -> str | None:
    """Why this value is impossible, or None if it is not."""
    if not isfinite(value):
        return f"{variable.name} = {value}{place} must be a finite number"
    if not variable.minimum <= value <= variable.maximum:
        return (
            f"{variable.name} = {value:g}{place} {requirement(variable, value < variable.minimum)}"
        )
    return None


def order_complaint(variable: Variable, values: Mapping[str, Any]) -> str | None:
    """Why this value does not keep to the one that bounds it, or None if it does."""
    name, other = variable.at_least or variable.name, variable.at_most or variable.name
    is_beyond = name != other and values[name] > values[other]
    if is_beyond is False or not np.any(is_beyond):
        return None
    low, high = (np.extract(is_beyond, values[each] + 0 * is_beyond)[0] for each in (name, other))
    return f"{name} = {low:g} must not exceed {other} = {high:g}"


def checked_input(name: str, given: object) -> Value:
    """A float or an array of floats, or an InputError if any value is impossible."""
    variable = VARIABLES[name]
    try:
        array = np.asarray(given)
        if array.dtype.kind not in "iufO":
            raise TypeError
        array = array.astype(float, copy=False)
    except (TypeError, ValueError, OverflowError):
        raise InputError(f"{name} must be a number or an array of numbers, in SI units") from None
    if array.size and any(complaint(variable, end) for end in (array.min(), array.max())):
        possible = np.isfinite(array) & (array >= variable.minimum) & (array <= variable.maximum)
        first = int(np.argmin(possible))
        place = f" (at index {first})" if array.ndim else ""
        raise InputError(complaint(variable, array.flat[first], place))
    return array if array.ndim else float(array)
