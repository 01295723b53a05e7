"""When a receiver really operates: between its minimum and maximum flow, and after a start-up."""

from collections.abc import Mapping
from dataclasses import dataclass
from math import exp

import numpy as np

from ..receivers.automatic import rated_sun
from ..receivers.receiver import Receiver

# The settings with which it gives heat whenever the sun makes up for its losses.
STEADY = {"start_up_time": 0.0, "start_up_heat": 0.0, "least_flow": 0.0, "greatest_flow": 1000.0}
_MOST_ITERATIONS = 30
_TINY = 1e-9


@dataclass(frozen=True)
class Duty:
    """The limits are useful heats in W, since the flow is proportional to that."""

    rated_sun: float
    least: float
    least_to_start: float
    greatest: float
    start_up_s: float
    start_up_joules: float
    cooling_rate: float  # 1/s
    least_mean_sun: float = 0.0  # a row with less has this sun for a part of its time

    @classmethod
    def of(cls, receiver: Receiver, peak_sun: float) -> "Duty":
        settings, sun = receiver.settings, rated_sun(receiver.settings, peak_sun)
        rated = receiver.balance(Q_solar=sun)
        stored = _heat_capacity(receiver) * (rated.T_wall - settings["T_amb"])
        return cls(
            sun,
            settings["least_flow"] * rated.Q_useful,
            settings["least_start_flow"] * rated.Q_useful,
            settings["greatest_flow"] * (rated.Q_useful or np.inf),
            settings["start_up_time"],
            settings["start_up_heat"] * rated.Q_useful,
            abs(rated.Q_loss) / (abs(stored) + _TINY),
        )

    def already_done(self, least_flow: float) -> "Duty":
        """For a series of means, from a plant that has been through all these rules."""
        return Duty(self.rated_sun, 0.0, 0.0, np.inf, 0.0, 0.0, 0.0, least_flow * self.rated_sun)

    def started_share(self, useful: np.ndarray, step_s: float) -> np.ndarray:
        """The part of each row that follows a start-up, from the useful heat that it could give.

        A start from cold takes both its time and its heat. One from warm takes a part of each.
        """
        share = (useful > 0).astype(float)
        if not (self.start_up_s or self.start_up_joules):
            return share
        runs = np.flatnonzero(np.diff(share, prepend=0.0, append=0.0)).reshape(-1, 2)
        gained = (
            np.concatenate([[0.0], np.cumsum(useful)]) * step_s / (self.start_up_joules + _TINY)
        )
        cold_rows = self.start_up_s / step_s + _TINY
        coldness, stopped = float(not share[0]), 0  # weather that begins in the sun begins warm
        for first, end in runs.tolist():
            coldness = 1 - (1 - coldness) * exp(-self.cooling_rate * step_s * (first - stopped))
            heat, rows = gained[first : end + 1] - gained[first], np.arange(end - first + 1)
            needed = max(coldness * cold_rows, np.interp(coldness, heat, rows))
            share[first:end] = np.clip(rows[1:] - needed, 0.0, 1.0)
            coldness, stopped = max(coldness - min(rows[-1] / cold_rows, heat[-1]), 0.0), end
        return share

    def sun_at_greatest_flow(
        self, receiver: Receiver, solar: np.ndarray, weather: Mapping[str, np.ndarray]
    ) -> np.ndarray:
        """For rows in which `solar` is too much."""
        for _ in range(_MOST_ITERATIONS):
            state = receiver.balance(Q_solar=solar, **weather)
            excess = state.Q_useful - self.greatest
            solar = solar - excess / (1 - state.Q_reflected / solar)
            if np.abs(excess).max() < 1e-5 * self.greatest:
                break
        return solar


def _heat_capacity(receiver: Receiver) -> float:
    """J/K, of the wall and the fluid. A receiver at one temperature has none of the latter."""
    values, fluid = receiver.settings, receiver.fluid
    T = (values["T_in"] + values["T_out"]) / 2
    of_fluid = values["fluid_volume"] * fluid.density(T) * fluid.heat_capacity(T)
    return values["wall_heat_capacity"] + of_fluid * (values["T_out"] > values["T_in"])
