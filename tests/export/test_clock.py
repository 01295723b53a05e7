"""Time in co-simulation, by the rules for DoStep and for the stop time in FMI 2.0 and 3.0."""

import math

import fmpy
import numpy as np
import pytest
from fmpy.fmi1 import FMICallException

from receiver_fmu import load_receiver
from tests.export.driving import FORMS, instance

pytestmark = pytest.mark.parametrize(("runtime", "fmi"), FORMS)
Q_LOSS = load_receiver("billboard").losses().Q_loss


@pytest.mark.parametrize("model", ["loss", "thermal"])
@pytest.mark.parametrize(
    ("start", "stop", "steps", "message"),
    [
        (0, 90, [(0, 60), (60, 60)], "ends at 120 s, after the stop time of 90 s"),
        (-60, 0, [(-60, 60), (0, 0.001)], "ends at 0.001 s, after the stop time of 0 s"),
        (0, None, [(0, 60), (61, 60)], "starts at 61 s, but the FMU has only reached 60 s"),
        (-30, None, [(0, 60)], "starts at 0 s, but the FMU has only reached -30 s"),
        (1.8e9, None, [(1.8e9, 1), (1.8e9 + 2, 1)], "has only reached 1800000001 s"),
        (0, None, [(math.inf, 1)], "the time inf must be finite"),
    ],
)
def test_a_step_out_of_time_is_refused(fmu, runtime, fmi, model, start, stop, steps, message):
    with instance(fmu("billboard", runtime, fmi, model)) as block:
        block.start(start_time=start, stop_time=stop)
        for step in steps[:-1]:
            block.fmu.doStep(*step)
        energy = block["E_loss"]
        with pytest.raises(FMICallException):
            block.fmu.doStep(*steps[-1])
        assert message in block.log[-1]
        if runtime == "native":  # a Python FMU's failures are fatal
            assert block["E_loss"] == energy


@pytest.mark.parametrize("start", [0.0, -50.0, 3e7, 1.8e9])
def test_rounding_is_not_refused(fmu, runtime, fmi, start):
    summed = np.cumsum([start] + [0.1] * 999)
    multiplied = start + 0.1 * np.arange(1000)
    single = [multiplied.astype(np.float32)] if abs(start) < 1e3 else []
    with instance(fmu("billboard", runtime, fmi)) as block:
        for times in (summed, multiplied, *single):
            block.start(start_time=start, stop_time=start + 100)
            for time in times.tolist():
                block.fmu.doStep(time, 0.1)
            assert block["E_loss"] == pytest.approx(100 * Q_LOSS)
            block.fmu.reset()
        assert block.log == []


def test_a_step_back_goes_on_and_warns_once(fmu, runtime, fmi):
    with instance(fmu("billboard", runtime, fmi)) as block:
        block.start()
        for _ in range(3):
            block.fmu.doStep(0, 60)
        assert block["E_loss"] == pytest.approx(180 * Q_LOSS)
        block.set(T_amb=20.0)
        assert block["validity"] & 32
        assert len(block.log) == 2
        assert "starts at 0 s, but the FMU has already reached 60 s" in block.log[0]
        assert "is it in °C" in block.log[1]


@pytest.mark.parametrize("time", [0.0, 60.0, 500.0])
def test_a_restored_state_goes_on_at_any_time_up_to_the_new_stop(fmu, runtime, fmi, time):
    with instance(fmu("billboard", runtime, fmi)) as block:
        block.start(stop_time=60.0).step(60)
        state = block.serialised()
    for wrong, message in (((time + 120, 60), "only reached"), ((time + 60, 1000), "stop time")):
        with instance(fmu("billboard", runtime, fmi)) as block:
            block.start(stop_time=1000.0).restore(state)
            block.fmu.doStep(time, 60)
            assert (block["E_loss"], block.log) == (pytest.approx(120 * Q_LOSS), [])
            with pytest.raises(FMICallException):
                block.fmu.doStep(*wrong)
            assert message in block.log[-1]


def test_a_reset_forgets_the_stop_time(fmu, runtime, fmi):
    with instance(fmu("billboard", runtime, fmi)) as block:
        block.start(stop_time=1.0).fmu.reset()
        block.start().step(60)
        assert block["E_loss"] == pytest.approx(60 * Q_LOSS)


def test_fmpy_reaches_a_stop_time_between_its_steps(fmu, runtime, fmi):
    path = fmu("billboard", runtime, fmi)
    for kind in ["CoSimulation", "ModelExchange"][: 2 if runtime == "native" else 1]:
        times = {"start_time": -1.1, "stop_time": 10, "output_interval": 0.7}
        result = fmpy.simulate_fmu(path, fmi_type=kind, **times)
        assert result["E_loss"][-1] == pytest.approx(11.1 * Q_LOSS)
