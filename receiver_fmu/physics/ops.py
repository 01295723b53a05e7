"""The operations that formulas may use. Each takes floats, NumPy arrays and CasADi symbols alike.

A formula is traced to C and Modelica, so it has no Python `if` on a physical value. Both arms of
`where` are evaluated, and must be finite.
"""

import math
import sys
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

import numpy as np

Value: TypeAlias = Any  # float, numpy.ndarray or casadi.SX
_Operation: TypeAlias = Callable[..., Value]


def _for_all_types(on_floats: Callable[..., Any], name: str, on_arrays: Any = None) -> _Operation:
    on_arrays = on_arrays or getattr(np, name)

    def operation(x: Value, *more: Value) -> Value:
        if isinstance(x, float | int) and (not more or isinstance(more[0], float | int)):
            return on_floats(x, *more)
        if type(x) is not np.ndarray and _any_symbol(x, *more):
            return getattr(sys.modules["casadi"], name)(x, *more)
        return on_arrays(x, *more)

    return operation


def _any_symbol(*values: Value) -> bool:
    return any(type(value).__name__ == "SX" for value in values)


sqrt = _for_all_types(math.sqrt, "sqrt")
exp = _for_all_types(math.exp, "exp")
log = _for_all_types(math.log, "log")
sin = _for_all_types(math.sin, "sin")
cos = _for_all_types(math.cos, "cos")
acos = _for_all_types(math.acos, "arccos")
atan = _for_all_types(math.atan, "arctan")
absolute = _for_all_types(math.fabs, "fabs")
minimum = _for_all_types(min, "fmin", np.minimum)  # NumPy's fmin is several times slower
maximum = _for_all_types(max, "fmax", np.maximum)


def where(condition: Value, if_true: Value, if_false: Value) -> Value:
    if isinstance(condition, bool | np.bool_):
        return if_true if condition else if_false
    if _any_symbol(condition):
        return sys.modules["casadi"].if_else(condition, if_true, if_false)
    return np.where(condition, if_true, if_false)


def choose(number: Value, options: Sequence[float]) -> Value:
    """The option with this number, counted from 1."""
    return sum((number == index) * option for index, option in enumerate(options, 1))


def clip(x: Value, low: Value, high: Value) -> Value:
    return minimum(maximum(x, low), high)


def cbrt(x: Value) -> Value:
    """Cube root of a positive value."""
    return np.cbrt(x) if isinstance(x, np.ndarray) else x ** (1 / 3)


def polynomial(x: Value, coefficients: Sequence[Value]) -> Value:
    """Lowest power first."""
    result = coefficients[-1]
    for coefficient in reversed(coefficients[:-1]):
        result = result * x + coefficient
    return result


def blend(weight: Value, at_zero: Value, at_one: Value) -> Value:
    """Linear in `weight`."""
    return at_zero + weight * (at_one - at_zero)


def smooth_step(x: Value, low: Value, high: Value) -> Value:
    """0 up to `low`, 1 from `high`, with a continuous slope."""
    s = clip((x - low) / (high - low), 0.0, 1.0)
    return s * s * (3 - 2 * s)


def smooth_abs(x: Value, least: Value) -> Value:
    """|x| with its corner rounded, so that it is `least` at zero."""
    return sqrt(x * x + least * least)


def smooth_max(x: Value, limit: Value, width: Value) -> Value:
    """max(x, limit) with a continuous slope: exact except within `width` above the limit.

    >>> smooth_max(-1.0, 0.0, 0.1), smooth_max(2.0, 0.0, 0.1)
    (0.0, 2.0)
    """
    excess = maximum(x - limit, 0.0)
    s = minimum(excess / width, 1.0)
    return limit + excess * s * (2 - s)


def smooth_min(x: Value, limit: Value, width: Value) -> Value:
    """min(x, limit) with a continuous slope: exact except within `width` below the limit."""
    return -smooth_max(-x, -limit, width)
