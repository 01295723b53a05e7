"""What the frames of a day and of a year have in common."""

from pathlib import Path

import numpy as np
import orjson
import pandas as pd

from ..files import replacing
from ..receivers.receiver import Receiver
from ..receivers.schema.conditions import Conditions
from ..receivers.schema.variables import LOSS_INPUTS
from ..receivers.temperature_limits import margins
from .surroundings import SURROUNDINGS, arrays

SKY_COLUMNS = ("dni", "sun_elevation", "sun_azimuth", "stowed")
JOULES_PER_KWH = 3.6e6
_CLOCK = ("year", "month", "day", "hour", "minute")
_SPREADSHEET_1970 = 25569  # the days that a spreadsheet counts up to 1 January 1970
_ROWS_AT_ONCE = 1_000


def kwh(frame: pd.DataFrame, power: np.ndarray | pd.Series | float) -> float:
    """The energy of a power in W, with each row held for one step."""
    return float(np.sum(power)) * frame.attrs["step_s"] / JOULES_PER_KWH


def peak_warnings(receiver: Receiver, frame: pd.DataFrame, solar: np.ndarray) -> list[str]:
    """What is implausible about the receiver in its sunniest row and its hottest ones."""
    hottest = (
        each.argmin() for each in margins(receiver.settings, frame).values() if each.min() < 0
    )
    rows = [solar.argmax(), *hottest]
    weather = {name: column[rows] for name, column in arrays(frame, SURROUNDINGS).items()}
    return receiver.warnings(Q_solar=solar[rows], **weather)


def ranges_left(receiver: Receiver, frame: pd.DataFrame) -> dict[str, np.ndarray]:
    """For each of the correlation's ranges that is ever left, the rows that lie outside it."""
    inputs = arrays(frame, LOSS_INPUTS)
    conditions = Conditions.of(inputs["T_wall"], {**receiver.settings, **inputs})
    outside = {
        f"outside the range: {limit}": limit.exceeded(receiver.geometry, conditions)
        for limit in receiver.correlation.limits
    } | {"from a form that disagrees with its own source": receiver.correlation.inconsistent}
    masks = {label: np.broadcast_to(rows, len(frame)) > 0 for label, rows in outside.items()}
    return {label: rows for label, rows in masks.items() if rows.any()}


def loss_outside_ranges(frame: pd.DataFrame) -> dict[str, float]:
    """For each range that a year leaves while it operates, the share of the loss outside it."""
    on = frame.loc[frame["operating"], [*LOSS_INPUTS, "Q_loss"]]
    loss = on["Q_loss"].to_numpy()
    left = ranges_left(frame.attrs["receiver"], on)
    return {label: loss[rows].sum() / (loss.sum() or 1.0) for label, rows in left.items()}


def write_timeseries(frame: pd.DataFrame, path: Path) -> None:
    """The frame's columns and then the clock, if it is indexed by one, as CSV.

    Every cell is a number, because FMPy reads no other input file.
    """
    columns = arrays(frame, tuple(frame.columns))
    if isinstance(frame.index, pd.DatetimeIndex):
        clock = frame.index.tz_localize(None)
        columns["timestamp"] = frame.index.as_unit("s").asi8
        columns["spreadsheet_date"] = _SPREADSHEET_1970 + clock.as_unit("s").asi8 / 86400
        columns |= {name: getattr(clock, name).to_numpy() for name in _CLOCK}
    is_whole = np.array([column.dtype.kind != "f" for column in columns.values()])
    with replacing(path) as scratch, scratch.open("wb") as file:
        file.write(",".join(columns).encode() + b"\n")
        for start in range(0, len(frame), _ROWS_AT_ONCE):
            piece = [column[start : start + _ROWS_AT_ONCE] for column in columns.values()]
            file.write(_csv_rows(np.array(piece, float).T, is_whole))


def _csv_rows(matrix: np.ndarray, is_whole: np.ndarray) -> bytes:
    """orjson writes numbers many times faster than Python does, and a JSON list is nearly CSV."""
    listed = orjson.dumps(matrix.ravel(), option=orjson.OPT_SERIALIZE_NUMPY)
    text = np.frombuffer(listed, np.uint8)[1:].copy()
    text[-1] = ord(",")
    cell_ends = np.flatnonzero(text == ord(",")).reshape(matrix.shape)
    text[cell_ends[:, -1]] = ord("\n")
    kept, whole_ends = np.ones(len(text), bool), cell_ends[:, is_whole]
    kept[whole_ends - 2] = kept[whole_ends - 1] = False  # the ".0" of a whole number
    return text[kept].tobytes()
