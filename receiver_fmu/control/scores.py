"""How well a controller did, and whether that passes."""

from collections.abc import Mapping
from math import isfinite, nan
from numbers import Real
from typing import NamedTuple

import numpy as np
import pandas as pd

from ..errors import InputError, unknown_name
from ..operation.timeseries import JOULES_PER_KWH
from ..receivers.schema.variables import WEATHER_INPUTS, Alarm
from ..units import ZERO_CELSIUS
from .plant import Plant

_COLDEST_USEFUL = 0.2  # of the rise, below the set point; colder fluid is sent back. Assumed.
_EMPTY = 0.99  # drained


class Score(NamedTuple):
    label: str
    unit: str
    more_is_better: bool = False

    def text(self, value: float) -> str:
        """Temperatures are in °C, and fractions in per cent."""
        if not isfinite(value):
            return "none"
        if self.unit == "K":
            return f"{value - ZERO_CELSIUS:.1f} °C"
        if self.unit == "1":
            return f"{value:z.1%}"
        return (
            f"{value:z,.0f} {self.unit}"
            if abs(value) >= 100
            else f"{round(value, 3):z.3g} {self.unit}"
        )


SCORES = {
    "peak_outlet_k": Score("Peak outlet temperature", "K"),
    "peak_film_k": Score("Peak film temperature", "K"),
    "peak_crown_k": Score("Peak crown temperature", "K"),
    "outlet_excess_k_s": Score("Outlet above its limit", "K·s"),
    "film_excess_k_s": Score("Film above its limit", "K·s"),
    "crown_excess_k_s": Score("Crown above its limit", "K·s"),
    "overheating_s": Score("Overheating alarm", "s"),
    "freezing_s": Score("Freezing alarm", "s"),
    "steepest_ramp_k_per_s": Score("Steepest ramp of the outlet", "K/s"),
    "integrated_error_k_s": Score("Integrated absolute error", "K·s"),
    "heat_kwh": Score("Heat delivered", "kWh", more_is_better=True),
    "heat_over_ideal": Score("Heat relative to the ideal", "1", more_is_better=True),
    "defocused_share": Score("Solar energy defocused", "1"),
    "pump_travel": Score("Pump travel", "× rated"),
}
# The column that each part's peak is taken from.
PARTS = {"outlet": "T_out", "film": "T_film_max", "crown": "T_crown_max"}


def limits_of(plant: Plant, given: Mapping[str, float] | None) -> dict[str, float]:
    """The receiver's limits and the user's, by the scores that they bound."""
    for name, value in (given or {}).items():
        if name not in SCORES:
            raise unknown_name("score", name, SCORES)
        if not (isinstance(value, Real) and isfinite(value)):
            raise InputError(f"the limit of {name} must be a finite number, not {value!r}")
    settings = plant.receiver.settings
    limits = {
        "peak_outlet_k": plant.receiver.fluid.usable_range[1],
        "peak_film_k": settings["T_film_limit"],
        "peak_crown_k": settings["T_crown_limit"],
        "overheating_s": 0.0,
        "freezing_s": 0.0,
    }
    return {name: float(value) for name, value in {**limits, **(given or {})}.items()}


def scores_of(frame: pd.DataFrame, plant: Plant, limits: Mapping[str, float]) -> dict[str, float]:
    """Limits count throughout. The others count while the controller is in charge."""
    if len(frame) < 2:
        return dict.fromkeys(SCORES, nan)
    run = {str(name): column.to_numpy() for name, column in frame.items()}
    in_charge, scores = ~run["manual"], {}

    def integral(values: np.ndarray) -> float:
        return float(np.trapezoid(values.astype(float), dx=plant.step))

    for part, name in PARTS.items():
        counts = (run["drained"] < _EMPTY) | (part == "crown")  # empty tubes have no fluid to spoil
        scores[f"peak_{part}_k"] = run[name][counts].max() if counts.any() else nan
        excess = np.maximum(run[name] - limits[f"peak_{part}_k"], 0.0)
        scores[f"{part}_excess_k_s"] = integral(excess * counts)
    for alarm in Alarm:
        scores[f"{str(alarm.name).lower()}_s"] = integral(run["alarm"] & alarm > 0)

    error, rise = run["T_out"] - run["set_point"], run["set_point"] - run["T_in"]
    heat = integral(run["Q_useful"] * (in_charge & (error > -_COLDEST_USEFUL * rise)))
    ideal, sun = (integral(each * in_charge) for each in (_ideal(run, plant), run["Q_available"]))
    ramp, travel = (np.abs(np.diff(run[name])) * in_charge[:-1] for name in ("T_out", "m_flow"))
    defocused = integral((run["Q_available"] - run["Q_solar"]) * in_charge)
    scores |= {
        "steepest_ramp_k_per_s": ramp.max() / plant.step,
        "integrated_error_k_s": integral(np.abs(error) * in_charge),
        "heat_kwh": heat / JOULES_PER_KWH,
        "heat_over_ideal": heat / ideal if ideal else nan,
        "defocused_share": defocused / sun if sun else 0.0,
        "pump_travel": travel.sum() / plant.rated_flow,
    }
    return {name: float(scores[name]) for name in SCORES}


def _ideal(run: Mapping[str, np.ndarray], plant: Plant) -> np.ndarray:
    """The useful heat of a steady state at the set point, up to the pump's maximum flow."""
    names = [n for n in ("T_in", *WEATHER_INPUTS, "sky_emissivity") if n in run]
    point = {"Q_solar": run["Q_available"], "T_out": run["set_point"]} | {n: run[n] for n in names}
    is_new = np.r_[True, np.any([np.diff(column) != 0 for column in point.values()], axis=0)]
    steady = plant.receiver.balance(**{name: column[is_new] for name, column in point.items()})
    useful = steady.Q_useful * plant.max_flow / np.maximum(steady.m_flow, plant.max_flow)
    return useful[np.cumsum(is_new) - 1]


def is_exceeded(name: str, scores: Mapping[str, float], limits: Mapping[str, float]) -> bool:
    """Whether this score has a limit, and is on the wrong side of it."""
    if name not in limits:
        return False
    score, limit = scores[name], limits[name]
    return score < limit if SCORES[name].more_is_better else score > limit


def failures_of(scores: Mapping[str, float], limits: Mapping[str, float]) -> list[str]:
    return [
        f"{score.label.lower()} {score.text(scores[name])}, "
        f"against a limit of {score.text(limits[name])}"
        for name, score in SCORES.items()
        if is_exceeded(name, scores, limits)
    ]
