"""The points beside the unfitted correlation, and what a form has to offer to be judged."""

from collections.abc import Callable
from dataclasses import dataclass
from math import radians
from pathlib import PurePath

import numpy as np

from ..receivers.fitted.correlation import FORMS
from ..receivers.fitted.laws import CALM_BELOW
from ..receivers.fitted.record import TINY, Fit
from ..receivers.fitted.table import MAX_SOURCE_LENGTH
from ..receivers.receiver import Receiver
from ..receivers.schema.conditions import Conditions
from ..receivers.schema.correlation import Convection
from ..receivers.schema.variables import FITTED
from .data import Points

SEED = 0
# Less than this is an instrument's jitter, from which no exponent should be taken.
_LEAST_RATIO = 1.15
_LEAST_ANGLE = radians(8)


class Problem:
    """`blank` is a fit that lacks only its coefficients and its band."""

    def __init__(self, receiver: Receiver, points: Points, form: str) -> None:
        self.points, self.log_h, self.notes = points, np.log(points.h), list(points.notes)
        self.conditions = c = Conditions.of(points.inputs["T_wall"], points.inputs)
        self.windy = c.wind_speed >= CALM_BELOW
        self.everywhere = np.ones(len(points), dtype=bool)

        name, factor = receiver.correlation.name, receiver.settings["convection_factor"]
        if receiver.fit is not None:
            if name == FITTED:
                name, factor = receiver.fit.base, factor * receiver.fit.base_factor
            self.notes.append(f"The receiver's earlier fit is replaced; this starts from {name}.")
        factor = float(np.clip(factor or 1.0, 1e-4, 1e4))
        if factor != 1:
            self.notes.append(
                f"The unfitted correlation is {name} with convection_factor = {factor:g}. "
                "The fit includes that, so the fitted receiver has convection_factor = 1."
            )
        base = receiver.correlations[name].convection(receiver.geometry, c)
        self.base = Convection(*(factor * h * np.ones(len(points)) for h in base))

        self._angle = np.arccos(c.cos_wind)
        spans = {"T_wall": c.T_wall, "temperature_ratio": c.temperature_ratio}
        spans["wind_speed"] = c.wind_speed
        if receiver.kind.has_front:
            spans["tilt"] = c.tilt
            if (c.wind_speed > 0).any():
                spans["wind_angle"] = self._angle[c.wind_speed > 0]
        source = "".join(filter(str.isprintable, PurePath(points.source).name))
        self.blank = Fit(
            form,
            name,
            factor,
            {n: float(receiver.settings[n]) for n in receiver.kind.geometry_parameters},
            {name: (float(each.min()), float(each.max())) for name, each in spans.items()},
            source[:MAX_SOURCE_LENGTH],
            len(points),
            lengths=receiver.kind.fit_lengths(receiver.geometry, form),
        )

    def residuals(self, fit: Fit) -> np.ndarray:
        """ln(fitted / measured) at every point."""
        h = FORMS[fit.form](fit, self.conditions, self.base).h
        return np.log(h + TINY) - self.log_h

    def varies(self, name: str, rows: np.ndarray) -> bool:
        """Whether T_wall, wind_speed, tilt or wind_angle changes enough in these rows."""
        c = self.conditions
        if not rows.any():
            return False
        if name in ("tilt", "wind_angle"):
            angles = c.tilt if name == "tilt" else self._angle
            return name in self.blank.ranges and bool(np.ptp(angles[rows]) >= _LEAST_ANGLE)
        values = (c.excess if name == "T_wall" else np.maximum(c.wind_speed, CALM_BELOW))[rows]
        return bool(values.max() >= _LEAST_RATIO * values.min())


@dataclass(frozen=True)
class Solution:
    """A form's answer.

    `design` is the slope of the residuals in each fitted coefficient. `retrain` fits the rows of
    a mask, and gives the residuals at every point.
    """

    fit: Fit
    residuals: np.ndarray
    design: np.ndarray
    intervals: dict[str, tuple[float, float]]  # 95%, of the coefficients that were fitted
    retrain: Callable[[np.ndarray], np.ndarray]
    notes: list[str]
