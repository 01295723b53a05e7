"""Running a model on numbers, arrays or Series, in pieces that stay in the processor's cache."""

import sys
from collections.abc import Callable, Mapping
from dataclasses import fields
from math import ceil, prod
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np

from ..errors import InputError
from ..physics.ops import Value

if TYPE_CHECKING:
    from pandas import DataFrame
else:  # a Python FMU's host has no pandas
    DataFrame = Any

Numbers = TypeVar("Numbers")  # float, ndarray or Series, as the inputs are
_PIECE = 8192
_LARGE_BLOCK = 2_000_000  # numbers; it is never touched
Result = TypeVar("Result")


class Outputs:
    """The base of a dataclass whose members are all numbers, all arrays or all Series."""

    def to_frame(self) -> DataFrame:
        """The result as a DataFrame, with a column for each member and a row for each point.

        If the inputs were Series, it has their index.

        >>> from receiver_fmu import load_receiver
        >>> frame = load_receiver("billboard").losses(wind_speed=[0, 5, 10]).to_frame()
        >>> print((frame[["Q_conv", "Q_rad"]] / 1e3).round(1))  # kW
           Q_conv  Q_rad
        0     6.9   52.2
        1    11.8   52.2
        2    16.7   52.2
        """
        import pandas as pd

        first = next(iter(vars(self).values()))
        index = first.index if isinstance(first, pd.Series) else None
        if np.ndim(first) > 1:
            index = pd.MultiIndex.from_product([range(size) for size in first.shape])
        columns = {name: np.ravel(np.asanyarray(each)) for name, each in vars(self).items()}
        return pd.DataFrame(columns, index=index)

    def _summary(self, **units: str) -> str:
        def span(values: Value) -> str:
            ends = (np.min(values), np.max(values)) if np.ma.count(values) else ()
            return " to ".join(dict.fromkeys(f"{end:.5g}" for end in ends)) or "none"

        shape = np.shape(next(iter(vars(self).values())))
        points = f" at {' x '.join(map(str, shape))} points" if shape else ""
        spans = (f"{name} {span(getattr(self, name))} {unit}" for name, unit in units.items())
        return f"<{type(self).__name__}{points}: {', '.join(each.strip() for each in spans)}>"


def aligned(inputs: Mapping[str, Any]) -> tuple[dict[str, Any], Any]:
    """With every Series in the order of the first, and the index of that, or None."""
    pandas = sys.modules.get("pandas")
    series = {k: v for k, v in inputs.items() if pandas and isinstance(v, pandas.Series)}
    if not series:
        return dict(inputs), None
    first, index = next((name, each.index) for name, each in series.items())
    for name, each in series.items():
        if not each.index.equals(index):
            has_same_labels = len(each) == len(index) and index.isin(each.index).all()
            if not (has_same_labels and index.is_unique):
                raise InputError(
                    f"the Series {first} and {name} do not have the same labels, each once: "
                    "align them first, or pass arrays to pair them by position"
                )
            series[name] = each.reindex(index)
    return {**inputs, **series}, index


def like_inputs(result: Result, index: Any, masks: list[np.ndarray]) -> Result:
    """As Series on `index`, or masked wherever an input was."""
    outputs = vars(result)
    shape = np.shape(next(iter(outputs.values())))
    if masks:
        mask = np.any([np.broadcast_to(each, shape) for each in masks], axis=0)
        outputs = {name: np.ma.array(each, mask=mask) for name, each in outputs.items()}
    if index is not None and shape == (len(index),):
        as_series = sys.modules["pandas"].Series
        outputs = {name: as_series(each, index, name=name) for name, each in outputs.items()}
    return type(result)(**outputs)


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
