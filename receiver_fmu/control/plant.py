"""A receiver with its pump, mirrors and sensors."""

from dataclasses import dataclass
from functools import cached_property
from numbers import Real

from ..errors import InputError
from ..receivers.heat.thermal import fluid_mass
from ..receivers.receiver import Receiver

# Each one's unit and meaning. Their defaults are assumed.
EQUIPMENT = {
    "step": ("s", "time between two calls of the controller"),
    "pump_lag": ("s", "time constant of the pump"),
    "pump_rate": ("1/s", "maximum rate of change of the flow, as a fraction of the rated flow"),
    "focus_lag": ("s", "time constant of focusing and defocusing the mirrors"),
    "sensor_lag": ("s", "time constant of the temperature sensors"),
    "noise": ("K", "standard deviation of the white noise on the temperature sensors"),
    "delay": ("s", "transport delay from the outlet to its temperature sensor"),
}
_MAXIMUM = 1e6


@dataclass(frozen=True)
class Plant:
    """A receiver with its pump, mirrors and sensors: what a controller's designer may know.

    If a controller is a class whose constructor needs an argument, it gets this. The defaults are
    assumed, so give your own plant's values to `run_trial`.

    - `receiver`: a `Receiver`.
    - `step` (s, default 1): the time between two calls of the controller. A command stays constant
      for that long, which adds half a step of delay.
    - `pump_lag`, `focus_lag`, `sensor_lag` (s, default 5): the time constants of the flow, of the
      focus, and of both temperature sensors.
    - `pump_rate` (1/s, default 0.1): the maximum rate of change of the flow, as a fraction of the
      rated flow.
    - `noise` (K, default 0): the standard deviation of the white noise on both sensors.
    - `delay` (s, default 1): the transport delay from the outlet to its sensor. It does not change
      with the flow.

    These members follow from the receiver:

    - `rated_flow` (kg/s): the flow at the design point.
    - `min_flow`, `max_flow` (kg/s): the pump's range, which is `least_flow` and `greatest_flow`
      times the rated flow. The controller's commands are clamped to it.
    - `rise` (K): the design temperature rise from inlet to outlet.
    - `response_time` (s): the heat capacity of fluid and wall, divided by the heat capacity rate of
      the rated flow.

    >>> from receiver_fmu import load_receiver
    >>> from receiver_fmu.control import Plant
    >>> plant = Plant(load_receiver("external_cylinder"), delay=20)
    >>> round(plant.rated_flow), round(plant.min_flow), round(plant.response_time)
    (103, 26, 33)
    """

    receiver: Receiver
    step: float = 1.0
    pump_lag: float = 5.0
    pump_rate: float = 0.1
    focus_lag: float = 5.0
    sensor_lag: float = 5.0
    noise: float = 0.0
    delay: float = 1.0

    def __post_init__(self) -> None:
        for name, (unit, _) in EQUIPMENT.items():
            value, least = getattr(self, name), 1e-3 if name in ("step", "pump_rate") else 0
            if not (isinstance(value, Real) and least <= float(value) <= _MAXIMUM):
                bounds = f"between {least:g} and {_MAXIMUM:g} {unit}"
                raise InputError(f"`{name}` must be a number {bounds}, not {value!r}")
            object.__setattr__(self, name, float(value))
        if self.rise <= 0:
            raise InputError("a trial needs a flow to control: set T_out above T_in")
        if self.rated_flow <= 0:
            sun = self.receiver.settings["Q_solar"]
            raise InputError(f"Q_solar = {sun:g} W is too weak for any flow to reach T_out")

    @property
    def rise(self) -> float:
        """K, from the inlet to the outlet at the design point."""
        return self.receiver.settings["T_out"] - self.receiver.settings["T_in"]

    @cached_property
    def rated_flow(self) -> float:
        return float(self.receiver.balance().m_flow)

    @cached_property
    def min_flow(self) -> float:
        return self.receiver.settings["least_flow"] * self.rated_flow

    @cached_property
    def max_flow(self) -> float:
        return self.receiver.settings["greatest_flow"] * self.rated_flow

    @cached_property
    def response_time(self) -> float:
        """Seconds in which the rated flow carries off the heat capacity of fluid and wall."""
        values, fluid = self.receiver.settings, self.receiver.fluid
        heat_capacity = fluid.heat_capacity(values["T_in"] + self.rise / 2)
        mass = fluid_mass(values, fluid) + values["wall_heat_capacity"] / heat_capacity
        return float(mass / self.rated_flow)
