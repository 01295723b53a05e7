"""The receivers between some bounds, and the year of each."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ...optics.power import Sunlight
from ...receivers.receiver import Receiver
from ...receivers.temperature_limits import least_margins
from ..timeseries import JOULES_PER_KWH
from ..totals import useful_with
from ..year import Year
from .bounds import Bounds
from .search import Point

_WIDEST_MARGIN = 1000.0  # K: stands in where the receiver never operates
_KINDS = ("useful", "spilled", "reflected", "rad", "conv", "cond")
# As in a year's totals, the least useful heat goes with the most convection.
_COMPARISONS = {
    "useful_low": "Q_conv_high",
    "useful_high": "Q_conv_low",
    "useful_calm": "Q_conv_calm",
}


class Designs:
    """A point has a coordinate for each setting, from 0 at its low bound to 1 at its high one."""

    def __init__(self, year: Year, receiver: Receiver, bounds: Bounds) -> None:
        self._year, self._receiver, self._bounds = year, receiver, bounds
        self._energies: dict[Point, dict[str, float]] = {}
        self._margins: dict[Point, dict[str, float]] = {}
        self.years_solved = 0

    def point_of(self, settings: Mapping[str, float]) -> Point:
        """The nearest one, if they lie outside the bounds."""
        return tuple(
            float(np.interp(settings[n], ends, (0, 1))) for n, ends in self._bounds.items()
        )

    def settings_at(self, point: Point) -> dict[str, float]:
        places = zip(self._bounds.items(), point, strict=True)
        return {name: float(np.interp(x, (0, 1), ends)) for (name, ends), x in places}

    def receiver_at(self, point: Point) -> Receiver:
        return self._receiver.replace(**self.settings_at(point))

    def energies(self, point: Point) -> dict[str, float]:
        """Some keys of `year_totals`, all the spillage, and the rest of the sun that is forgone."""
        if point not in self._energies:
            receiver = self.receiver_at(point)
            frame, light = self._operate(receiver)
            self._margins[point] = least_margins(receiver.settings, frame)
            powers = {kind: frame[f"Q_{kind}"].to_numpy() for kind in _KINDS}
            # These two count every hour, so that a design which stops does not seem to lose less.
            powers["missed"], powers["unused"] = (
                light.spilled,
                light.caught - frame["Q_solar"].to_numpy(),
            )
            for case, convection in _COMPARISONS.items():
                powers[case] = useful_with(frame, frame[convection].to_numpy())
            self._energies[point] = {f"{name}_kwh": self._kwh(p) for name, p in powers.items()}
        return self._energies[point]

    def margins(self, point: Point) -> dict[str, float]:
        """By each limit's name, the kelvin by which the year stays below it."""
        self.energies(point)
        return self._margins[point]

    def margin(self, point: Point) -> float:
        return min(*self.margins(point).values(), _WIDEST_MARGIN)

    def useful_if(self, point: Point, convection: float = 1.0, calm: bool = False) -> float:
        """The useful heat, in kWh, with a multiple of the convection or in `calm` air."""
        receiver = self.receiver_at(point)
        most = receiver.variable("convection_factor").maximum
        factor = min(convection * receiver.settings["convection_factor"], most)
        frame, _ = self._operate(receiver.replace(convection_factor=factor), calm)
        return self._kwh(frame["Q_useful"].to_numpy())

    def _operate(self, receiver: Receiver, calm: bool = False) -> tuple[pd.DataFrame, Sunlight]:
        self.years_solved += 1
        return self._year.operate(receiver, calm=calm)

    def _kwh(self, power: np.ndarray) -> float:
        return float(power.sum()) * self._year.weather.step_s / JOULES_PER_KWH
