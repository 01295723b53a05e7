"""The default experiment by the Python equations, for a user to check an import against."""

from collections.abc import Sequence
from math import isfinite
from typing import NamedTuple

import numpy as np

from ...errors import InputError
from ...receivers.heat.integration import FIRST_SUBSTEP, advance, settle
from ...receivers.schema.variables import Variable
from ..model import Model

Row = dict[str, float]
_INTERVALS = 10
# The step lies midway between two rows, so it does not matter which side of it a host records. It
# also lies on the default experiment's steps, so co-simulation meets it exactly.
_STEP_IN_INTERVAL = 4
# Each input changes, by a share of itself and an offset, so that a wrong connection shows.
_STEPS = {
    "Q_solar": (-0.2, 0),
    "m_flow": (-0.1, 0),
    "T_in": (0, 10),
    "T_wall": (-0.1, 0),
    "T_amb": (0, -10),
    "tilt": (0, 0.2),
    "azimuth": (0, 0.5),
    "wind_speed": (0, 6),
    "wind_direction": (0, 1.5),
    "p_amb": (-0.1, 0),
}
# No flags: near a limit, two right answers may differ in them. No Q_useful: where the fluid warms
# little, it magnifies the solver's error in T_out.
_LOSS_COLUMNS = ("Q_loss", "Q_conv", "Q_rad", "Q_cond", "E_loss")
_THERMAL_COLUMNS = ("T_out", "T_wall", "Q_loss", "E_loss")


class ReferenceRuns(NamedTuple):
    """One run at the inputs' start values, and one with a step. Each row begins with `time`.

    `tolerance` is a share of the largest magnitude in a column of results.
    """

    constant_results: list[Row]
    step_inputs: list[Row]
    step_results: list[Row]
    tolerance: float


class _Point(NamedTuple):
    time: float
    values: Row  # of the parameters, inputs and states
    substep: float = FIRST_SUBSTEP


@np.errstate(all="ignore")
def reference_runs(model: Model) -> ReferenceRuns | None:
    """None if the start values cannot be run. The FMU is still of use with other values."""
    if model.clamp(model.inputs, dict(model.starts)):
        return None
    stop = model.default_experiment[0]
    times = [stop * n / _INTERVALS for n in range(1, _INTERVALS + 1)]
    step_time = stop * (_STEP_IN_INTERVAL + 0.5) / _INTERVALS
    before, after = {v.name: model.starts[v.name] for v in model.inputs}, _stepped_inputs(model)
    try:
        constant = _run(model, _start(model), times)
        at_step = _advanced(model, constant[_STEP_IN_INTERVAL], step_time)
        at_step = at_step._replace(values=at_step.values | after)
        stepped = _run(model, at_step, times[_STEP_IN_INTERVAL:])[1:]
        results = [_results(model, point) for point in constant + stepped]
    except (InputError, ArithmeticError):
        return None
    if not all(isfinite(value) for row in results for value in row.values()):
        return None
    corners = ((0.0, before), (step_time, before), (step_time, after), (stop, after))
    return ReferenceRuns(
        results[: len(constant)],
        [{"time": time} | inputs for time, inputs in corners],
        results[: _STEP_IN_INTERVAL + 1] + results[len(constant) :],
        5e-3 if model.is_thermal else 1e-4,
    )


def _stepped_inputs(model: Model) -> Row:
    """A parameter that was made an input keeps its value."""
    return {v.name: _stepped(v, model.starts[v.name]) for v in model.inputs}


def _stepped(variable: Variable, start: float) -> float:
    """Away from a bound in the way, since a host's interpolation may round beyond it."""
    share, offset = _STEPS.get(variable.name, (0, 0))
    change = share * start + offset
    values = (float(f"{value:.5g}") for value in (start + change, start - change) if change)
    return next((v for v in values if variable.minimum < v < variable.maximum), start)


def _start(model: Model) -> _Point:
    values = model.starts | {state.name: 0.0 for state in model.states}
    values |= {state: values[start] for state, start in model.state_starts.items()}
    if values.get("steady_start"):
        names = [state.name for state in model.states]
        surface = model.surface(model.receiver.correlation, values)
        values.update(zip(names, settle(surface, [values[n] for n in names]), strict=True))
    return _Point(0.0, values)


def _run(model: Model, start: _Point, times: Sequence[float]) -> list[_Point]:
    points = [start]
    for time in times:
        points.append(_advanced(model, points[-1], time))
    return points


def _advanced(model: Model, point: _Point, time: float) -> _Point:
    values, duration = point.values, time - point.time
    if not model.is_thermal:
        energy = values["E_loss"] + duration * _results(model, point)["Q_loss"]
        return _Point(time, values | {"E_loss": energy})
    names = [state.name for state in model.states]
    surface = model.surface(model.receiver.correlation, values)
    states, substep = advance(surface, [values[n] for n in names], duration, point.substep)
    return _Point(time, values | dict(zip(names, states, strict=True)), substep)


def _results(model: Model, point: _Point) -> Row:
    results = point.values | model.equations(model.receiver.correlation, point.values)
    names = _THERMAL_COLUMNS if model.is_thermal else _LOSS_COLUMNS
    # Seven digits leave out the last bits, which differ between machines.
    return {"time": point.time} | {name: float(f"{results[name]:.7g}") for name in names}
