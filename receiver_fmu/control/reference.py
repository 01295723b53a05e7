"""The controller to beat: PI with feed-forward, anti-windup and defocus."""

from functools import lru_cache
from math import expm1, inf

import numpy as np

from .controller import Measured
from .plant import Plant

# All assumed.
_MAX_SENSITIVITY = 1.4  # leaves a gain margin of 3.5 and a phase margin of 42°
_MAX_GAIN = 3.0  # share of the flow for each share of the rise; more would only chase noise
_COLD_BAND = 0.02  # of the rise: a colder outlet takes no more flow away
_FLUSHES = 1.5  # response times, for the fluid that met too little sun to leave
_FLOW_SLACK = 0.03  # the fraction that the flow may fall short before mirrors defocus
_DEFOCUS_GAIN = 3.0  # overdrives the focus, whose lag is long beside a tube's crown
_FREEZE_MARGIN = 0.5  # of the way from the inlet to freezing, that the fluid may cool in the dark
_TUNING_CELLS = 30


class ReferencePI:
    """The default controller: a PI with feed-forward, anti-windup and defocus.

    - `plant`: the `Plant` for which it tunes itself; see docs/trials.md.

    Its members `gain` (kg/s per K) and `integral_time` (s) are those at the rated flow. The gain is
    scheduled in proportion to the flow and the integral time to its inverse, to match the tube's
    response. Called with a `Measured`, it returns the flow and the focus.

    >>> from receiver_fmu import load_receiver
    >>> from receiver_fmu.control import Plant, ReferencePI
    >>> reference = ReferencePI(Plant(load_receiver("external_cylinder")))
    >>> round(reference.gain, 2), round(reference.integral_time)
    (0.21, 29)
    """

    def __init__(self, plant: Plant) -> None:
        self.plant = plant
        self.gain, self.integral_time = _tuning(plant)
        self._suns, self._flows = _steady_flows(plant)
        self._dark_flow = _flow_against_freezing(plant)
        # Inverts the pump's lag, for the feed-forward alone.
        self._lead = 1 / expm1(min(plant.step / plant.pump_lag, 50)) if plant.pump_lag else 0.0
        self._integral = self._to_flush = self._feed_forward = self._T_in = 0.0
        self._time = -inf

    def __call__(self, measured: Measured) -> tuple[float, float]:
        plant, step = self.plant, measured.step
        is_taking_over = not 0 < measured.time - self._time < 1.5 * step
        self._time, load = measured.time, measured.m_flow / plant.rated_flow

        # A warmer inlet needs more flow at once. A colder one needs less when it has come through.
        settling = 1.0 if is_taking_over else min(load * step / plant.response_time, 1.0)
        self._T_in = max(self._T_in + (measured.T_in - self._T_in) * settling, measured.T_in)
        stretch = plant.rise / max(measured.set_point - self._T_in, 0.05 * plant.rise)
        feed_forward = stretch * float(np.interp(measured.Q_solar, self._suns, self._flows))
        if is_taking_over:
            self._feed_forward, self._integral = feed_forward, 0.0
        lead, self._feed_forward = self._lead * (feed_forward - self._feed_forward), feed_forward

        darkness = 1 - measured.Q_solar / (self._suns[0] + 1.0)
        min_flow = max(plant.min_flow, self._dark_flow * darkness)
        error, band = measured.T_out - measured.set_point, _COLD_BAND * plant.rise
        # Anti-windup: less flow cannot warm fluid that met too little sun, and overheats the next.
        is_too_weak = feed_forward + self._integral < min_flow
        if is_too_weak or (is_taking_over and error < -band):
            self._to_flush = _FLUSHES * plant.response_time
        self._to_flush = max(self._to_flush - load * step, 0.0)
        error = max(error, 0.0 if self._to_flush else -band)
        proportional = self.gain * load * error
        if measured.focus > 0.01 or error < 0:
            self._integral += proportional * load * step / self.integral_time
        trim = proportional + self._integral
        flow = min(max(feed_forward + trim + lead, min_flow), plant.max_flow)
        return flow, self._focus(measured, trim, stretch)

    def _focus(self, measured: Measured, trim: float, stretch: float) -> float:
        """As much sun as the measured flow can carry. So the PI acts here once the pump cannot."""
        flow = min(measured.m_flow * (1 + _FLOW_SLACK), self.plant.max_flow)
        carried = float(np.interp((flow - trim) / stretch, self._flows, self._suns))
        if carried >= measured.Q_solar:
            return 1.0
        focus = carried / measured.Q_solar
        return max(focus - _DEFOCUS_GAIN * max(measured.focus - focus, 0.0), 0.0)


@lru_cache(maxsize=16)
def _tuning(plant: Plant) -> tuple[float, float]:
    """The loop's mean response time as integral time, and the greatest gain that is robust."""
    receiver = plant.receiver.replace(cells=_TUNING_CELLS, drained=0)
    tube = receiver.linearize("m_flow", "T_out")
    delay = plant.delay + plant.step / 2
    slowest = plant.response_time + plant.pump_lag + plant.sensor_lag + delay
    s = 1j * np.geomspace(1e-3, 100, 300) / slowest
    states = (np.linalg.solve(each * np.eye(len(tube.A)) - tube.A, tube.B) for each in s)
    response = -np.array([(tube.C @ each).item() for each in states])
    response *= np.exp(-s * delay) / ((1 + plant.pump_lag * s) * (1 + plant.sensor_lag * s))
    integral_time = float(-np.angle(response[0]) / s[0].imag)
    gains = np.geomspace(0.01, 1, 200) * _MAX_GAIN * plant.rated_flow / plant.rise
    loops = np.outer(gains, response * (1 + 1 / (integral_time * s)))
    # From the least gain up, since a loop that has passed -1 also keeps clear of it.
    is_robust = np.minimum.accumulate(np.abs(1 + loops).min(axis=1)) > 1 / _MAX_SENSITIVITY
    return float(gains[max(is_robust.sum() - 1, 0)]), integral_time


def _steady_flows(plant: Plant) -> tuple[np.ndarray, np.ndarray]:
    """Rising suns, and the flow that holds the design outlet at each, in the design weather."""
    settings = plant.receiver.settings
    loads = np.linspace(0, min(1.5 * settings["greatest_flow"], 5), 100)
    suns = np.minimum(np.union1d(loads, 1.0) * settings["Q_solar"], 1e10)
    flows = plant.receiver.balance(Q_solar=suns).m_flow
    first = np.flatnonzero(flows > 0)[0] - 1
    return suns[first:], flows[first:]


def _flow_against_freezing(plant: Plant) -> float:
    T_in, fluid = plant.receiver.settings["T_in"], plant.receiver.fluid
    cooling = _FREEZE_MARGIN * max(T_in - fluid.usable_range[0], 1.0)
    loss = plant.receiver.losses(T_wall=T_in).Q_loss
    return float(loss / (fluid.heat_capacity(T_in) * cooling))
