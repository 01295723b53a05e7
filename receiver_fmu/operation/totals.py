"""A year's energies, and what they would be under other assumptions.

They are sums of the frame's columns alone, so that any slice or mean of it can be summed.
"""

from itertools import pairwise
from math import pi

import numpy as np
import pandas as pd

from ..errors import InputError
from ..physics.air import GRAVITY
from ..receivers.receiver import Receiver
from ..receivers.schema.variables import LOSS_INPUTS
from ..receivers.temperature_limits import margins
from .surroundings import arrays
from .timeseries import JOULES_PER_KWH

DEFAULT_CONSTANT_H = 10.0  # W/(m2 K); assumed
_FORGONE_BY_DUTY = ("start_up", "below_least_flow", "turned_away")
_DAY_S = 86400
_UNITS = {
    "_kwh": "kWh",
    "_kwh_m2": "kWh/m2",
    "_w_m2k": "W/(m2.K)",
    "_k": "K",
    "hours": "h",
    "days": "d",
}


def check_constant_h(constant_h: float) -> None:
    if not 0 <= constant_h <= 1e4:
        raise InputError(f"the constant coefficient {constant_h:g} must be 0 to 10000 W/m²K")


def useful_with(frame: pd.DataFrame, convection: np.ndarray | pd.Series) -> np.ndarray:
    """The useful heat with another convective loss. Where that is too great, the receiver stops."""
    return np.maximum(frame["Q_useful"].to_numpy() + frame["Q_conv"].to_numpy() - convection, 0.0)


def add_summed_columns(frame: pd.DataFrame, receiver: Receiver, step_s: float) -> None:
    """Those that `year_totals` needs beside the state of each row."""
    on, stowed = frame["operating"].to_numpy(bool), frame["stowed"].to_numpy(bool)
    share, inputs = frame["operating_share"].to_numpy(), arrays(frame, LOSS_INPUTS)
    by_duty = sum(frame[f"Q_{kind}"].to_numpy() for kind in _FORGONE_BY_DUTY)
    forgone = frame["Q_available"].to_numpy() * ~on * (by_duty == 0)
    frame["duration"] = float(step_s)
    frame["Q_stowed"], frame["Q_too_weak"] = forgone * stowed, forgone * ~stowed
    while_on = {name: column[on] for name, column in inputs.items()}
    for case, tilt in (("level", 0.0), ("face_down", pi / 2)):
        convection = np.zeros(len(frame))
        convection[on] = receiver.losses(inputs=while_on, tilt=tilt).Q_conv
        frame[f"Q_conv_{case}"] = convection * share
    excess = inputs["T_wall"] - inputs["T_amb"]
    frame["Q_conv_per_h"] = receiver.geometry.hot_area * excess * share
    frame["Q_loss_out_of_range"] = frame["Q_loss"] * (frame["validity"] != 0)
    if "dp" in frame:
        is_above = np.min([*margins(receiver.settings, frame).values()], axis=0) < 0
        frame["above_limit_share"] = share * is_above
        frame["P_pump"] = _pump_power(receiver, frame["m_flow"].to_numpy(), frame["dp"].to_numpy())


def year_totals(frame: pd.DataFrame, constant_h: float = DEFAULT_CONSTANT_H) -> dict[str, float]:
    """Sum a year's rows into energies in kWh, operating hours and peak temperatures.

    - `frame`: the result of `run_year`. It may also be some of its rows, several such frames
      joined, or one that is resampled.
    - `constant_h` (W/(m² K)): the constant convection coefficient that the correlation is compared
      with.

    Returns a dictionary, whose keys are listed in docs/year.md. Each comparison in it changes the
    convection only, and keeps the operating hours and the wall temperature.

    >>> from receiver_fmu.operation import run_year, year_totals
    >>> june = year_totals(run_year("billboard").loc["1990-06"])
    >>> round(june["useful_kwh"], -3), round(june["efficiency"], 2)
    (156000.0, 0.9)
    """
    check_constant_h(constant_h)
    frame = _summable(frame).copy(deep=False)
    attrs, frame.attrs = frame.attrs, {}  # pandas would copy them with every column
    seconds, on = _durations(frame), frame["operating"].to_numpy(float) > 0

    def total(power: str | np.ndarray | pd.Series) -> float:
        column = frame[power] if isinstance(power, str) else power
        return float(np.einsum("i,i", np.asarray(column, float), seconds)) / JOULES_PER_KWH

    def hours(share: str) -> float:
        return total(share) * JOULES_PER_KWH / 3600

    def ratio(part: float, whole: float) -> float:
        return part / whole if whole else 0.0

    def hottest(name: str) -> float:
        return float(frame[name].to_numpy(float)[on].max(initial=0))

    convection = {case: frame[f"Q_conv_{case}"] for case in ("low", "high", "calm")}
    convection["constant_h"] = constant_h * frame["Q_conv_per_h"]
    convection |= {case: frame[f"Q_conv_{case}"] for case in ("level", "face_down")}
    useful = {case: total(useful_with(frame, power)) for case, power in convection.items()}
    useful["low"], useful["high"] = useful["high"], useful["low"]
    incident, spilled = total("Q_solar"), total("Q_spilled")
    totals = {
        "incident_kwh": incident,
        **{
            f"{n}_kwh": total(f"Q_{n}")
            for n in ("reflected", "conv", "rad", "cond", "useful", "loss")
        },
        "efficiency": ratio(total("Q_useful"), incident),
        **{f"{kind}_kwh": total(f"Q_{kind}") for kind in ("stowed", "too_weak")},
        **{f"conv_{case}_kwh": total(power) for case, power in convection.items()},
        **{f"useful_{case}_kwh": energy for case, energy in useful.items()},
        "constant_h_w_m2k": constant_h,
        "mean_h_w_m2k": ratio(total("Q_conv"), total("Q_conv_per_h")),
        "out_of_range_share": ratio(total("Q_loss_out_of_range"), total("Q_loss")),
        "operating_hours": hours("operating_share"),
        "days": float(seconds.sum()) / _DAY_S,
        "dni_kwh_m2": total("dni"),
        "spilled_kwh": spilled,
        "share_caught": ratio(incident, incident + spilled),
        "spillage_modelled": not attrs.get("why_no_spillage", spilled == 0),
        **{f"{kind}_kwh": total(f"Q_{kind}") for kind in _FORGONE_BY_DUTY},
        "hottest_wall_k": hottest("T_wall_max"),
    }
    if "P_pump" in frame:
        totals |= {f"hottest_{place}_k": hottest(f"T_{place}_max") for place in ("crown", "film")}
        totals |= {"above_limit_hours": hours("above_limit_share"), "pump_kwh": total("P_pump")}
    return totals


def monthly_totals(frame: pd.DataFrame, constant_h: float = DEFAULT_CONSTANT_H) -> pd.DataFrame:
    """Apply `year_totals` to each calendar month.

    - `frame`: the result of `run_year`, with its index of times.
    - `constant_h` (W/(m² K)): as for `year_totals`.

    Returns a DataFrame that is indexed by year and month, with a column for each total.

    >>> from receiver_fmu.operation import monthly_totals, run_year
    >>> months = monthly_totals(run_year("dish_cavity"))
    >>> months.loc[1990, "useful_kwh"].round(-2).tolist()[:6]  # January to June
    [1200.0, 1500.0, 1700.0, 2000.0, 1700.0, 1800.0]
    """
    if not isinstance(frame.index, pd.DatetimeIndex):
        raise InputError("the months need a frame from run_year, with its index of times")
    frame = frame if frame.index.is_monotonic_increasing else frame.sort_index()
    clock = frame.index.tz_localize(None).to_numpy().astype("datetime64[M]").astype(int)
    months, firsts = np.unique(clock, return_index=True)
    parts = pairwise([*firsts, len(frame)])  # slices, since groupby would copy the frame
    index = pd.MultiIndex.from_arrays(
        [1970 + months // 12, months % 12 + 1], names=["year", "month"]
    )
    return pd.DataFrame([year_totals(frame.iloc[a:b], constant_h) for a, b in parts], index)


def unit_of(key: str) -> str:
    """Of one of the totals. A share or a flag has the unit 1."""
    return next((unit for ending, unit in _UNITS.items() if key.endswith(ending)), "1")


def _summable(frame: pd.DataFrame) -> pd.DataFrame:
    """Without the empty rows that resampling leaves, and with any columns that are new to it."""
    is_stored = isinstance(frame.attrs.get("receiver"), Receiver)  # by an earlier version
    if "operating" not in frame or not ("duration" in frame or is_stored):
        raise InputError("the totals need a frame from run_year, with all its columns")
    if frame["operating"].hasnans:
        frame = frame[frame["operating"].notna().to_numpy()]
    if "duration" not in frame:
        later = dict.fromkeys((f"Q_{kind}" for kind in ("spilled", *_FORGONE_BY_DUTY)), 0.0)
        later |= {"operating_share": 1.0 * frame["operating"], "T_wall_max": frame["T_wall"]}
        frame = frame.assign(**{name: later[name] for name in later if name not in frame})
        add_summed_columns(frame, frame.attrs["receiver"], frame.attrs["step_s"])
    return frame


def _durations(frame: pd.DataFrame) -> np.ndarray:
    """The seconds that each row stands for: its own, unless the rows have been resampled."""
    seconds = frame["duration"].to_numpy(float, copy=True)
    is_averaged = frame["operating"].dtype.kind == "f"
    if frame["operating"].to_numpy(float).max(initial=0) > 1:
        raise InputError("the rows are sums of powers: resample with mean(), not sum()")
    if not isinstance(frame.index, pd.DatetimeIndex):
        if is_averaged:
            raise InputError("the rows are means, and without times their length is not known")
        return seconds
    instants = frame.index.as_unit("us").asi8 / 1e6
    for own in pd.unique(seconds):  # joined years may have different steps
        rows = frame["duration"].to_numpy(float) == own
        gaps = np.abs(np.diff(instants[rows]))
        step = gaps[gaps > 0].min(initial=np.inf)
        if is_averaged and len(frame) == 1 and frame.index.freq is not None:
            step = (frame.index[0] + frame.index.freq - frame.index[0]).total_seconds()
        if is_averaged and step > _DAY_S:
            raise InputError(
                "the rows are means over more than a day, and may be of unlike lengths: "
                "take the totals of each period's own rows"
            )
        seconds[rows] = step if is_averaged else min(step, own)
    return seconds


def _pump_power(receiver: Receiver, m_flow: np.ndarray, dp: np.ndarray) -> np.ndarray:
    """Electric. A tower's liquid rises from an open tank, and its fall is not recovered."""
    values = receiver.numbers()
    fluid = receiver.fluid
    is_lifted = receiver.kind.concentrator.is_field and not fluid.inverse_gas_constant
    head = dp / fluid.density(values["T_in"]) + is_lifted * GRAVITY * values["mounting_height"]
    return m_flow * head / values["pump_efficiency"]
