"""What happens to a receiver in a trial. Every depth, speed and duration here is assumed."""

from collections.abc import Callable
from dataclasses import dataclass
from math import ceil, radians

import numpy as np
import pandas as pd

from ..errors import InputError
from ..operation.sizing import DESIGN_DNI
from ..readers import Reading
from ..readers.scenario_table import DISTURBANCES
from ..receivers.schema.variables import FLUXES, SEGMENTS
from .plant import Plant

MAX_STEPS = 1_000_000
_ONSET, _EDGE, _SHADE = 60.0, 20.0, 0.3  # s, s, and the share of the sun that a cloud leaves
_CROSSING = 60.0  # s, from the first segment's mirrors to the last's
_GUST, _GUST_EDGE, _VEER = 12.0, 10.0, radians(150)  # m/s more than before, s
_INLET_STEP = 0.05  # of the rise
_OUTAGE = 30.0  # s


def _pace(plant: Plant) -> float:
    """Events last some of these, so that a slow receiver settles as far as a quick one."""
    return 10.0 * ceil(max(plant.response_time + plant.delay, 30) / 10)


def _event(plant: Plant, edge: float, length: float | None = None) -> np.ndarray:
    """The times of the start, of an event's four corners, and of the end."""
    plateau = 4 * _pace(plant) if length is None else length
    return np.cumsum([0, _ONSET, edge, plateau, edge, 6 * _pace(plant)])


def _pulse(usual: float, during: float) -> np.ndarray:
    return np.array([usual, usual, during, during, usual, usual])


def _cloud(plant: Plant, _: np.random.Generator) -> pd.DataFrame:
    sun = plant.receiver.settings["Q_solar"]
    return pd.DataFrame({"Q_solar": sun * _pulse(1, _SHADE)}, _event(plant, _EDGE))


def _crossing_cloud(plant: Plant, _: np.random.Generator) -> pd.DataFrame:
    """Each segment has mirrors of its own, and the shadow reaches those of the inlet first."""
    settings, corners = plant.receiver.settings, _event(plant, _EDGE)
    lags = np.linspace(0, _CROSSING, SEGMENTS)
    times = np.unique(np.add.outer(lags, corners))
    fluxes = pd.DataFrame(index=times)
    for name, lag in zip(FLUXES, lags, strict=True):
        fluxes[name] = settings[name] * np.interp(times - lag, corners, _pulse(1, _SHADE))
    share = fluxes.sum(axis=1) / sum(settings[name] for name in FLUXES)
    return fluxes.assign(Q_solar=settings["Q_solar"] * share)


def _random_clouds(plant: Plant, random: np.random.Generator) -> pd.DataFrame:
    count, pace = 8, _pace(plant)
    spans = random.exponential(2 * pace, (count, 4))  # of sun, an edge, shade and an edge
    spans[:, 1::2], spans[0, 0] = random.uniform(10, 60, (count, 2)), _ONSET
    shares = np.ones((count, 4))
    shares[:, 1:3] = random.uniform(0, 0.8, (count, 1))
    sun = plant.receiver.settings["Q_solar"] * np.r_[1, shares.ravel(), 1]
    return pd.DataFrame({"Q_solar": sun}, np.cumsum(np.r_[0, spans.ravel(), 6 * pace]))


def _gust(plant: Plant, _: np.random.Generator) -> pd.DataFrame:
    settings, times = plant.receiver.settings, _event(plant, _GUST_EDGE)
    speed = settings["wind_speed"] + _pulse(0, _GUST)
    direction = settings["wind_direction"] + np.interp(times, times[[1, 3]], [0, _VEER])
    return pd.DataFrame({"wind_speed": speed, "wind_direction": direction}, times)


def _inlet_step(plant: Plant, _: np.random.Generator) -> pd.DataFrame:
    T_in = plant.receiver.settings["T_in"] + _pulse(0, _INLET_STEP * plant.rise)
    return pd.DataFrame({"T_in": T_in}, _event(plant, 0.0))


def _pump_trip(plant: Plant, _: np.random.Generator) -> pd.DataFrame:
    return pd.DataFrame({"pump": _pulse(1, 0)}, _event(plant, 0.0, _OUTAGE))


SCALED: dict[str, Callable[[Plant, np.random.Generator], pd.DataFrame]] = {
    "cloud": _cloud,
    "crossing_cloud": _crossing_cloud,
    "random_clouds": _random_clouds,
    "gust": _gust,
    "inlet_step": _inlet_step,
    "pump_trip": _pump_trip,
}
SCENARIOS = (*SCALED, "day")


@dataclass(frozen=True, eq=False)
class Scenario:
    """One of `SCALED`, or a `table` that is indexed by seconds."""

    name: str
    table: pd.DataFrame | None = None
    readings: tuple[Reading, ...] = ()

    def sampled(self, plant: Plant, random: np.random.Generator) -> "Inputs":
        table = SCALED[self.name](plant, random) if self.table is None else self.table
        return Inputs(plant, table)


class Inputs:
    """A scenario at each of the `times` at which the controller is called."""

    def __init__(self, plant: Plant, table: pd.DataFrame) -> None:
        settings, self._step = plant.receiver.settings, plant.step
        self._corners = table.index.to_numpy(float)
        steps = int(np.ptp(self._corners) / plant.step + 1e-9)
        if not 1 <= steps <= MAX_STEPS:
            raise InputError(
                f"the scenario lasts {steps:,} steps of {plant.step:g} s, but a trial takes 1 to "
                f"{MAX_STEPS:,}: give another `step`"
            )
        self.times = self._corners[0] + plant.step * np.arange(steps + 1)
        self._usual = {name: float(settings[name]) for name in ("Q_solar", *DISTURBANCES)}
        self._usual |= {"set_point": settings["T_out"], "pump": 1.0, "manual": 0.0}
        self._usual |= {"manual_flow": 0.0, "manual_focus": 0.0}
        self._given = {str(name): column.to_numpy(float) for name, column in table.items()}
        if (dni := self._given.pop("dni", None)) is not None:
            self._given["Q_solar"] = dni * settings["Q_solar"] / DESIGN_DNI
        if (clash := self["set_point"] <= self["T_in"]).any():
            T_in, set_point = (self[name][clash][0] for name in ("T_in", "set_point"))
            raise InputError(
                f"the scenario's T_in must stay below the set point, but they are {T_in:g} K and "
                f"{set_point:g} K. For a column in °C, write a heading such as 'set_point [C]'"
            )
        if not np.all(sum(self[name] for name in FLUXES)):
            raise InputError(
                "the scenario's fluxes must never all be zero: only their ratios count"
            )

    def __getitem__(self, name: str) -> np.ndarray:
        return self._at(name, self.times)

    def mid_step(self, name: str) -> np.ndarray:
        """What the FMU holds during the step from each time."""
        return self._at(name, self.times + self._step / 2)

    def first(self, names: tuple[str, ...]) -> dict[str, float]:
        """Of the first row, which counts even if a second at the same time makes a step."""
        return {n: float(self._given[n][0]) if n in self._given else self._usual[n] for n in names}

    def given(self, names: tuple[str, ...]) -> list[str]:
        return [name for name in names if name in self._given]

    def _at(self, name: str, times: np.ndarray) -> np.ndarray:
        if name in self._given:
            return np.interp(times, self._corners, self._given[name])
        return np.full(len(times), self._usual[name])
