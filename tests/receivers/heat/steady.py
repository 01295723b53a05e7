"""Steady states of the thermal model, without an FMU."""

from functools import partial

from receiver_fmu.receivers.heat import thermal
from receiver_fmu.receivers.heat.integration import settle


def least_sun(receiver):
    """At which the stagnation temperature is the design outlet's."""
    watt = receiver.balance(Q_solar=1.0)
    absorbed_share = 1 - watt.Q_reflected - watt.Q_reradiated
    return receiver.losses(T_wall=receiver.settings["T_out"]).Q_loss / absorbed_share


def substep(receiver, **inputs):
    values = receiver.numbers() | {name: float(value) for name, value in inputs.items()}
    return partial(thermal.substep, receiver.kind, receiver.correlation, values)


def steady_states(receiver, **inputs):
    return settle(substep(receiver, **inputs), [receiver.settings["T_in"]] * 12 + [0.0, 0.0])


def outlet(states):
    return states[thermal.STATES.index(thermal.FLUIDS[-1])]
