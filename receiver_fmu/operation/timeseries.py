"""What the frames of a day and of a year have in common."""

from pathlib import Path

import numpy as np
import pandas as pd

from ..files import replacing
from ..receivers.conditions import Conditions
from ..receivers.receiver import Receiver
from ..receivers.variables import LOSS_INPUTS
from .surroundings import arrays

SKY_COLUMNS = ("dni", "sun_elevation", "sun_azimuth", "stowed")
JOULES_PER_KWH = 3.6e6
_CLOCK = ("year", "month", "day", "hour", "minute")
_ROWS_AT_ONCE = 20_000


def kwh(frame: pd.DataFrame, power: np.ndarray | pd.Series) -> float:
    """The energy of a power in W, with each row held for one step."""
    return float(np.sum(power)) * frame.attrs["step_s"] / JOULES_PER_KWH


def ranges_left(receiver: Receiver, frame: pd.DataFrame) -> dict[str, np.ndarray]:
    """For each of the correlation's ranges that is ever left, the rows that lie outside it."""
    inputs = arrays(frame, LOSS_INPUTS)
    conditions = Conditions.of(inputs["T_wall"], inputs)
    outside = {
        f"outside the range: {limit}": limit.exceeded(receiver.geometry, conditions)
        for limit in receiver.correlation.limits
    } | {"from a form that disagrees with its own source": receiver.correlation.inconsistent}
    masks = {label: np.broadcast_to(rows, len(frame)) > 0 for label, rows in outside.items()}
    return {label: rows for label, rows in masks.items() if rows.any()}


def write_timeseries(frame: pd.DataFrame, path: Path, digits: int = 17) -> None:
    """The frame's columns and then the clock, as CSV. pandas takes five times as long.

    Every cell is a number, because FMPy reads no other input file.
    """
    columns = arrays(frame, tuple(frame.columns))
    columns |= {name: getattr(frame.index, name).to_numpy() for name in _CLOCK}
    number = "%r" if digits >= 17 else f"%.{digits}g"
    line = ",".join(number if each.dtype.kind == "f" else "%d" for each in columns.values()) + "\n"
    with replacing(path) as scratch, scratch.open("w", encoding="ascii", newline="\n") as file:
        file.write(",".join(columns) + "\n")
        for start in range(0, len(frame), _ROWS_AT_ONCE):
            cells = (each[start : start + _ROWS_AT_ONCE].tolist() for each in columns.values())
            file.writelines(map(line.__mod__, zip(*cells, strict=True)))
