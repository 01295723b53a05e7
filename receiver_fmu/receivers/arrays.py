"""Running a model on broadcast arrays, in pieces that stay in the processor's cache."""

from collections.abc import Callable, Mapping
from dataclasses import fields
from math import ceil, prod
from typing import Any, TypeVar

import numpy as np

from ..errors import InputError
from ..physics.ops import Value

_PIECE = 8192
_LARGE_BLOCK = 2_000_000  # numbers; it is never touched
Result = TypeVar("Result")


def evaluate(
    result_type: type[Result],
    function: Callable[[Mapping[str, Value]], Result],
    inputs: Mapping[str, Value],
) -> Result:
    """Plain numbers if every input is one, else arrays of the inputs' common shape."""
    shapes = {name: value.shape for name, value in inputs.items() if isinstance(value, np.ndarray)}
    dataclass: Any = result_type
    types = {field.name: int if field.name == "validity" else float for field in fields(dataclass)}
    if not shapes:
        return result_type(**{k: types[k](v) for k, v in vars(function(inputs)).items()})
    try:
        shape = np.broadcast_shapes(*shapes.values())
    except ValueError:
        listing = ", ".join(f"{name} {shape}" for name, shape in shapes.items())
        raise InputError(f"the arrays' shapes do not broadcast: {listing}") from None
    # Once it has freed so large a block, glibc keeps the pieces' memory. That halves the time.
    np.empty(_LARGE_BLOCK)
    flat = {name: np.broadcast_to(inputs[name], shape).reshape(-1) for name in shapes}
    results: dict[str, np.ndarray] = {k: np.empty(prod(shape), type_) for k, type_ in types.items()}
    size = ceil(prod(shape) / max(round(prod(shape) / _PIECE), 1))  # a small rest costs much
    for start in range(0, prod(shape), size or 1):
        piece = slice(start, start + size)
        result = function({**inputs, **{name: array[piece] for name, array in flat.items()}})
        for name, value in vars(result).items():
            results[name][piece] = value
    return result_type(**{name: array.reshape(shape) for name, array in results.items()})
