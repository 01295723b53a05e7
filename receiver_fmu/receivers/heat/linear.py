"""The thermal model, linearised at a steady state."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...physics.ops import Value
from ..schema.correlation import Correlation
from ..schema.kind import Kind
from ..schema.variables import THERMAL_INPUTS
from . import thermal
from .integration import settle

OUTPUTS = ("T_out", "T_wall", "Q_useful", "Q_loss")
STATES = thermal.WALLS + thermal.FLUIDS
_NOT_NEGATIVE = ("Q_solar", "m_flow", "wind_speed")


def linearize(
    kind: Kind,
    correlation: Correlation,
    values: Mapping[str, float],
    inputs: tuple[str, ...],
    outputs: tuple[str, ...],
) -> Any:
    """A `scipy.signal.StateSpace`, by central differences."""
    from scipy.signal import StateSpace  # slow to import, and not on a Python FMU's host

    settled = settle(
        lambda states, step: thermal.substep(kind, correlation, values, states, step),
        [values["T_in"]] * len(STATES) + [0.0, 0.0],
    )
    point = dict(values) | dict(zip(STATES, settled, strict=False))

    def response(changed: Mapping[str, Value]) -> np.ndarray:
        at = point | dict(changed)
        state = thermal.ThermalState(kind, correlation, at, [at[name] for name in STATES])
        results = state.outputs()
        return np.array(state.derivatives()[: len(STATES)] + [results[name] for name in outputs])

    def slope(name: str) -> np.ndarray:
        step = 1e-6 * max(abs(point[name]), 1.0)
        low, high = point[name] - step, point[name] + step
        if name in _NOT_NEGATIVE and low < 0:  # the model is flat below zero
            low, high = 0.0, step
        return (response({name: high}) - response({name: low})) / (high - low)

    jacobian, n = np.column_stack([slope(name) for name in STATES + inputs]), len(STATES)
    system = StateSpace(jacobian[:n, :n], jacobian[:n, n:], jacobian[n:, :n], jacobian[n:, n:])
    system.state_names, system.input_names, system.output_names = STATES, inputs, outputs
    at_rest = dict(zip(outputs, response({})[n:].tolist(), strict=True))
    system.operating_point = {name: point[name] for name in STATES + THERMAL_INPUTS} | at_rest
    return system
