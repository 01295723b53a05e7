"""Hosts that send parameters and inputs after initialisation, replayed call by call."""

from ctypes import c_double

import fmpy
import numpy as np
import pytest
from fmpy.fmi1 import FMICallException

from receiver_fmu import load_receiver
from receiver_fmu.receivers.kinds import KINDS
from tests.export.driving import FORMS, instance

WEATHER = {"T_amb": 280.0, "tilt": 0.3, "wind_speed": 7.0, "wind_direction": 1.0}
INTERFACES = [(*form, "CoSimulation") for form in FORMS]
INTERFACES += [("native", fmi, "ModelExchange") for fmi in (2, 3)]
interfaces = pytest.mark.parametrize(("runtime", "fmi", "kind"), INTERFACES)
natives = pytest.mark.parametrize("fmi", [2, 3])


def send_as_openmodelica(block, causality, values):
    """All such variables, changed or not, in one call a type. An Enumeration is never sent."""
    for types, convert in (
        (("Real", "Float64"), float),
        (("Integer", "Int32"), int),
        (("Boolean",), lambda value: value in (True, "true")),
    ):
        batch = {
            name: convert(values.get(name, variable.start))
            for name, variable in block.variables.items()
            if variable.causality == causality and variable.type in types
        }
        if batch:
            block.set_together(**batch)


def start_as_openmodelica(block, kind, values):
    """The order of the model that importFMU writes, in OpenModelica 1.20 to 1.27.

    That takes only model exchange. In co-simulation, the same order ends with a short step.
    """
    block.start()
    send_as_openmodelica(block, "parameter", values)
    if kind == "CoSimulation":
        send_as_openmodelica(block, "input", values)
        block.step(1e-10)
        return
    states = block.states()
    for time in (0.0, 1e-10):  # it moves on a little before it leaves the first event
        block.fmu.setTime(time)
        send_as_openmodelica(block, "input", values)
        block.set_states(states)
        assert np.isfinite(block["Q_loss"])
    block.fmu.enterEventMode()
    send_as_openmodelica(block, "input", values)
    if block.end_event():
        states = block.states()
    block.fmu.setTime(1e-3)
    send_as_openmodelica(block, "input", values)
    block.set_states(states)
    assert not block.asks_for_event()


def changed(preset, **more):
    receiver = load_receiver(preset)
    smaller = {name: 0.9 * receiver.settings[name] for name in receiver.kind.geometry_parameters}
    return receiver.replace(**smaller, convection_factor=1.5, emissivity=0.7, **WEATHER, **more)


@interfaces
@pytest.mark.parametrize("preset", KINDS)
def test_openmodelica_gets_the_loss_of_its_parameters(fmu, preset, runtime, fmi, kind):
    with instance(fmu(preset, runtime, fmi), kind) as block:
        for correlation in KINDS[preset].correlations:
            receiver = changed(preset, correlation=correlation.name)
            start_as_openmodelica(block, kind, receiver.numbers())
            assert block["Q_loss"] == pytest.approx(receiver.losses().Q_loss, rel=1e-9)
            block.fmu.reset()
        assert block.log == []


@interfaces
@pytest.mark.parametrize("preset", KINDS)
def test_openmodelica_starts_where_its_parameters_say(fmu, preset, runtime, fmi, kind):
    design = load_receiver(preset).settings
    receiver = changed(
        preset,
        correlation=KINDS[preset].correlations[-1].name,
        fluid="sodium" if design["fluid"] != "sodium" else "solar_salt",
        Q_solar=3 * design["Q_solar"],
        T_in=design["T_in"] + 20,
    )
    balance = receiver.balance()
    assert balance.m_flow > 0
    values = receiver.numbers() | {"m_flow": balance.m_flow}
    with instance(fmu(preset, runtime, fmi, "thermal"), kind) as block:
        start_as_openmodelica(block, kind, values | {"steady_start": True})
        assert block["Q_useful"] == pytest.approx(balance.Q_useful, rel=0.01)
        assert block["T_out"] == pytest.approx(design["T_out"], abs=1.5)
        assert abs(block["der(T_fluid_6)"]) < 1e-6
        block.fmu.reset()
        start_as_openmodelica(block, kind, values | {"T_wall_start": 610, "T_fluid_start": 600})
        assert (block["T_wall_1"], block["T_out"]) == pytest.approx((610, 600))
        assert block.log == []


@interfaces
def test_openmodelica_fills_the_receiver_with_a_gas_at_its_pressure(fmu, runtime, fmi, kind):
    """An ideal gas holds twice the heat at twice the pressure, and the wall is at the datum."""
    values, stored = load_receiver("billboard", fluid="helium").numbers(), []
    with instance(fmu("billboard", runtime, fmi, "thermal"), kind) as block:
        for pressure in (1e5, 2e5):
            start = {"p_fluid": pressure, "T_wall_start": 298.15, "T_fluid_start": 700.0}
            start_as_openmodelica(block, kind, values | start)
            stored.append(block["E_stored"])
            block.fmu.reset()
    assert stored[1] == pytest.approx(2 * stored[0], rel=0.01)


@interfaces
@pytest.mark.parametrize("model", ["loss", "thermal"])
@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"correlation": 3}, "correlation = 3 (fitted) needs a receiver file with the [fit] table"),
        ({"width": 1670}, "width = 1670 must be between"),
    ],
)
def test_openmodelica_is_told_of_a_bad_parameter(fmu, runtime, fmi, kind, model, values, message):
    with instance(fmu("billboard", runtime, fmi, model), kind) as block:
        with pytest.raises(FMICallException):
            start_as_openmodelica(block, kind, values)
        assert message in block.log[-1]


@pytest.mark.parametrize(("runtime", "fmi"), FORMS)
def test_choices_are_integers_that_show_their_names(fmu, runtime, fmi):
    description = fmpy.read_model_description(fmu("billboard", runtime, fmi, "thermal"))
    variables = {variable.name: variable for variable in description.modelVariables}
    assert variables["correlation"].description.endswith(
        ": 1 = dong, 2 = siebers_kraabel, 4 = bare_plate"
    )
    assert "1 = solar_salt, 2 = sodium" in variables["fluid"].description
    fixed = {name for name, variable in variables.items() if variable.variability == "fixed"}
    assert fixed == {"T_wall_start", "T_fluid_start", "steady_start"}
    assert not description.coSimulation.needsExecutionTool


def night(block):
    """No sun, so a steady outlet lies just under the inlet's 540 K; in the sun it is 833 K."""
    block.set(Q_solar=0.0, T_in=540.0)


@natives
@pytest.mark.parametrize("inputs_in_the_event", [True, False])
def test_a_host_that_overlooks_the_first_event_is_asked_for_another(fmu, fmi, inputs_in_the_event):
    """As Simulink's FMI Kit, which reads the states before its first event and after later ones."""
    with instance(fmu("billboard", "native", fmi, "thermal"), "ModelExchange") as block:
        states = block.start(steady_start=True).states()
        if inputs_in_the_event:
            night(block)
        block.end_event()
        block.fmu.setTime(0.0)
        block.set_states(states)
        night(block)
        assert block.asks_for_event()
        block.fmu.enterEventMode()
        assert block.end_event()
        block.set_states(block.states())
        assert 530 < block["T_out"] < 540
        assert not block.asks_for_event()


@natives
def test_an_input_that_comes_later_is_a_step(fmu, fmi):
    with instance(fmu("billboard", "native", fmi, "thermal"), "ModelExchange") as block:
        states = block.start(steady_start=True).states()
        assert not block.end_event()
        block.fmu.setTime(5.0)
        night(block)
        block.fmu.enterEventMode()
        assert not block.end_event()
        assert block.states() == states


@pytest.mark.parametrize("start", [-300.0, 0.0, 86400.0])
def test_the_event_indicator_turns_only_if_time_moves_on_within_an_event(fmu, start):
    """Which gets OpenModelica out of its first event. The standard lets no host do that."""
    with instance(fmu("billboard", "native"), "ModelExchange") as block:

        def sign_at(time=None):
            if time is not None:
                block.fmu.setTime(time)
            block.fmu.getEventIndicators(indicators := (c_double * 1)(), 1)
            return np.sign(indicators[0])

        block.start(start_time=start)
        assert [sign_at(), sign_at(start + 1e-6), sign_at(start)] == [1, -1, 1]
        block.end_event()
        assert sign_at(start + 5) == 1
        block.fmu.enterEventMode()
        assert sign_at() == 1
        block.fmu.getEventIndicators(None, 0)  # as programs written for earlier FMUs do
