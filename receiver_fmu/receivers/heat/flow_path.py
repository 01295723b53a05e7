"""The steady temperatures along the flow path, in the thermal model's segments.

Arrays have a row for each segment and a column for each operating point. A segment's gain is the
heat that it gives to the fluid, scaled up to the whole receiver.
"""

from itertools import accumulate
from operator import mul

import numpy as np

from ...physics.fluids import fluid_by_number
from ...physics.ops import Value, blend
from ...physics.radiation import fourth_power
from ..schema.variables import SEGMENTS
from .losses import Surface
from .segments import SharedLoss, mean_wall
from .tubes import through_wall, wall_to_fluid

# Calibrated to the thermal model at low flow. Its profile levels off sooner than an exponential,
# because its segments are mixed, and because its hot end bears more of the loss to the air.
_MIXING = 1.04
_SHARING = 1.5


class FlowPath:
    """The fluid's way from `T_in` to `T_out`, behind this surface."""

    def __init__(self, surface: Surface) -> None:
        self._surface, values = surface, surface.values
        self._fluid = fluid = fluid_by_number(values["fluid"], values["p_fluid"])
        self._T_in, self._rise = values["T_in"], values["T_out"] - values["T_in"]
        self._T_mean = self._T_in + self._rise / 2
        inlet, outlet = fluid.enthalpy(self._T_in), fluid.enthalpy(values["T_out"])
        self._enthalpy_rise = np.maximum(outlet - inlet, 1e-6)
        # Where the heat capacity grows, the first half of the heat gives over half of the rise.
        self._bow = 2 * (outlet + inlet - 2 * fluid.enthalpy(self._T_mean)) / self._enthalpy_rise

    def _conductance(self, useful: Value) -> Value:
        """From the wall to the fluid. At one temperature there is no film."""
        values, area = self._surface.values, self._surface.hot_area
        m_flow = useful / self._enthalpy_rise
        with_film = wall_to_fluid(values, area, self._fluid, self._T_mean, m_flow)
        return np.where(self._rise > 0, with_film, through_wall(values, area))

    def estimate(self, outlet_gain: Value, h_conv: Value) -> tuple[Value, Value, Value]:
        """From the gain and the coefficient of a wall at `T_out`: a first guess at the useful heat,
        the gain at `T_in`, and the loss's slope, W/K, at each segment's end.

        The guess joins the two ends' gains by an exponential, as if the loss were linear.
        """
        surface, T_out = self._surface, self._T_in + self._rise
        to_air = (h_conv + surface.values["U_insulation"]) * surface.hot_area
        # The coefficient goes about with the fourth root of the excess over the air.
        excesses = [np.abs(T - surface.values["T_amb"]) + 0.1 for T in (self._T_in, T_out)]
        h_inlet = h_conv * np.sqrt(np.sqrt(np.minimum(excesses[0] / excesses[1], 1.0)))
        radiation = surface.radiation_factor * (fourth_power(T_out) - fourth_power(self._T_in))
        inlet_gain = outlet_gain + to_air * self._rise + radiation
        decay = np.log(inlet_gain / outlet_gain) + 1e-9
        useful = -inlet_gain * np.expm1(-decay) / decay
        air_share = to_air / (to_air + 4 * surface.radiation_factor * T_out**3 + 1e-9)
        ratio = np.exp(-decay * (1 + _SHARING * air_share) / SEGMENTS)
        remaining = np.array(list(accumulate([ratio] * SEGMENTS, mul)))
        heated = np.array(list(accumulate(remaining)))
        heated /= heated[-1]
        walls = self._T_in + self._rise * heated
        walls += remaining * (inlet_gain / self._conductance(useful))
        h_conv = blend(heated[:-1].mean(axis=0), h_inlet, h_conv)
        slopes = np.maximum(SharedLoss(surface, h_conv, walls).slope(walls), 0.0)
        return useful, inlet_gain, _MIXING * slopes * (1 + self._bow * (1 - 2 * heated))

    def wall(self, useful: Value, slopes: Value) -> tuple[Value, Value]:
        """The mean and the hottest wall at this useful heat, with the slopes of `estimate`."""
        conductance = self._conductance(useful)
        # The gain decays along the flow, because a warmer wall loses more.
        rise_per_watt = self._rise / (SEGMENTS * useful + 1e-12)
        decay = slopes / (slopes + conductance) * (conductance * rise_per_watt)
        # How much of its rise a segment's mean lies below its end: half, or less if it levels off.
        upstream = 1 / (2 + decay)
        shares = np.ones_like(decay)
        for n in range(SEGMENTS - 1):
            shares[n + 1] = shares[n] * 2 * upstream[n] / (1 + decay[n] * (1 - upstream[n + 1]))
        shares /= shares.sum(axis=0)
        heated, film_drop, surfaces = 0.0, useful * SEGMENTS / conductance, []
        for share, back in zip(shares, upstream, strict=True):
            heated = heated + share
            mean = heated - back * share
            fluid = self._T_in + self._rise * mean * (1 + self._bow * (1 - mean))
            surfaces.append(fluid + share * film_drop)
        # The wall also warms within each segment, which adds this part to the spread.
        wall = mean_wall(surfaces)
        wall += (wall - sum(surfaces) / SEGMENTS) / (SEGMENTS**2 - 1)
        at_outlet = shares[-1] * 2 * upstream[-1] * film_drop
        return wall, self._T_in + self._rise + at_outlet
