"""The closed loop: controller, pump, mirrors, thermal FMU, pipe and thermometers."""

from array import array
from math import expm1

import numpy as np
import pandas as pd
from fmpy.fmi1 import FMICallException
from scipy.optimize import brentq

from ..operation.fmu_host import HostedFmu
from ..readers.scenario_table import DISTURBANCES
from ..receivers.schema.variables import WEATHER_INPUTS
from .controller import FAULTS, Controller, Measured, fault_text, flow_and_focus
from .plant import Plant
from .scenarios import Inputs

_OUTPUTS = ("T_out", "T_film_max", "T_crown_max", "T_wall", "Q_useful", "Q_loss", "dp")
_FLAGS = ("alarm", "validity")
_OF_THE_LOOP = ("T_out_measured", "m_flow", "focus", "m_flow_command", "focus_command")


class Stopped(Exception):
    """Why a run could not go on."""


def close_loop(
    fmu: HostedFmu,
    plant: Plant,
    controller: Controller,
    inputs: Inputs,
    random: np.random.Generator,
) -> tuple[pd.DataFrame, Stopped | None]:
    """A row for each call of the controller, up to the end or to what stopped the run."""
    record, stopped = array("d"), None
    try:
        _step_through(fmu, plant, controller, inputs, random, record)
    except Stopped as error:
        stopped = error
    names = (*_OUTPUTS, *_FLAGS, *_OF_THE_LOOP)
    columns = dict(zip(names, np.frombuffer(record).reshape(-1, len(names)).T, strict=True))
    rows = slice(len(record) // len(names))
    columns |= {name: columns[name].astype(int) for name in _FLAGS}
    columns |= {"Q_available": inputs["Q_solar"][rows], "manual": inputs["manual"][rows] > 0.5}
    columns["Q_solar"] = columns["Q_available"] * columns["focus"]
    shown = (
        "set_point",
        "T_in",
        *WEATHER_INPUTS,
        "drained",
        *inputs.given(("pump", *DISTURBANCES)),
    )
    columns |= {name: inputs[name][rows] for name in shown}
    return pd.DataFrame(columns, pd.Index(inputs.times[rows], name="time")), stopped


def _lag(time_constant: float, step: float) -> tuple[float, float]:
    """The share of the way to a held target that a lag has gone after a step, and on its mean."""
    if time_constant == 0:
        return 1.0, 1.0
    gone = -expm1(-step / time_constant)
    return gone, 1 - gone * time_constant / step


def _steady_start(plant: Plant, inputs: Inputs) -> tuple[float, float]:
    """The flow and the focus that hold the set point at the start, as far as the pump allows."""
    first = inputs.first(("set_point", "pump", "manual", "manual_flow", "manual_focus"))
    if first["manual"] > 0.5:
        return first["manual_flow"] * first["pump"], first["manual_focus"]
    point = inputs.first(("Q_solar", "T_in", *WEATHER_INPUTS, "sky_emissivity"))
    point["T_out"] = first["set_point"]

    def flow_at(focus: float) -> float:
        focused = point | {"Q_solar": focus * point["Q_solar"]}
        return float(plant.receiver.balance(**focused).m_flow)

    needed = plant.rated_flow if point.items() <= plant.receiver.settings.items() else flow_at(1)
    flow = min(max(needed, plant.min_flow), plant.max_flow) * first["pump"]
    return flow, brentq(lambda focus: flow_at(focus) - flow, 0, 1) if flow < needed else 1.0


def _step_through(
    fmu: HostedFmu,
    plant: Plant,
    controller: Controller,
    inputs: Inputs,
    random: np.random.Generator,
    record: array,
) -> None:
    """Written out in one piece, since a call of a function costs a tenth of the FMU's step."""
    step, min_flow, max_flow = plant.step, plant.min_flow, plant.max_flow
    most_change = plant.pump_rate * plant.rated_flow * step
    lags = (plant.pump_lag, plant.focus_lag, plant.sensor_lag)
    (pump_gone, pump_mean), (focus_gone, focus_mean), (sensor_gone, sensor_mean) = (
        _lag(each, step) for each in lags
    )
    whole_delay, part_delay = int(plant.delay // step), plant.delay % step / step

    flow, focus = _steady_start(plant, inputs)
    first = inputs.first(("Q_solar", *DISTURBANCES))
    varying = inputs.given(DISTURBANCES)
    fmu_inputs, send = fmu.channel("Set", ["Q_solar", "m_flow", *varying])
    (outputs, read), (flags, read_flags) = (fmu.channel("Get", each) for each in (_OUTPUTS, _FLAGS))
    fmu.start(inputs.times[0], {**first, "Q_solar": first["Q_solar"] * focus, "m_flow": flow})
    read()
    T_out = T_piped = outputs[0]
    T_in, pipe = first["T_in"], [T_out] * (min(whole_delay, len(inputs.times)) + 1)

    now = [inputs[n] for n in ("Q_solar", "set_point", "manual", "manual_flow", "manual_focus")]
    noise = list(plant.noise * random.standard_normal((2, len(inputs.times))))
    during = [inputs.mid_step(name) for name in ("pump", "T_in", "Q_solar", *varying)]
    # A memoryview yields Python's floats, which are much quicker than NumPy's.
    rows = zip(*(each.data for each in (inputs.times, *now, *noise)), strict=True)
    steps = zip(*(each.data for each in during), strict=True)
    for at, (row, (pump, inlet, sun_during, *others)) in enumerate(zip(rows, steps, strict=True)):
        time, sun, set_point, manual, flow_command, focus_command, noise_out, noise_in = row
        read()
        read_flags()
        pipe.append(outputs[0])
        # The thermometer's lag is exact for a temperature that is linear over the step.
        T_before, T_piped = T_piped, pipe[at + 1] + part_delay * (pipe[at] - pipe[at + 1])
        T_out += sensor_gone * (T_before - T_out) + sensor_mean * (T_piped - T_before)
        T_seen, target = T_out + noise_out, flow_command
        if manual <= 0.5:
            measured = Measured(time, T_seen, T_in + noise_in, sun, flow, focus, set_point, step)
            try:
                answer = controller(measured)
            except FAULTS as error:
                raise Stopped(
                    f"at {time:.10g} s the controller raised {fault_text(error)}"
                ) from error
            if (command := flow_and_focus(answer)) is None:
                raise Stopped(
                    f"at {time:.10g} s the controller returned {' '.join(repr(answer).split()):.80}"
                    ": it must return the flow, or the flow and the focus, as finite numbers"
                )
            flow_command, focus_command = command
            target = min(max(flow_command, min_flow), max_flow)
        record.extend((*outputs[:], *flags[:], T_seen, flow, focus, flow_command, focus_command))

        change = min(max((target * pump - flow) * pump_gone, -most_change), most_change)
        turn = min(max(focus_command, 0.0), 1.0) - focus
        mean_flow = flow + change * pump_mean / pump_gone
        fmu_inputs[:] = sun_during * (focus + turn * focus_mean), mean_flow, *others
        flow, focus = flow + change, focus + turn * focus_gone
        T_in += sensor_gone * (inlet - T_in)
        try:
            send()
            fmu.do_step(time, step)
        except FMICallException as error:
            raise Stopped(f"at {time:.10g} s the FMU stopped: {error}") from None
