"""Draining, preheating and filling, and parameters that a host drives as inputs."""

import fmpy
import numpy as np
import pytest
from fmpy.fmi1 import FMICallException
from fmpy.validation import validate_fmu

from receiver_fmu import Alarm, InputError, load_receiver
from receiver_fmu.cli import main
from receiver_fmu.export import build_fmu
from receiver_fmu.physics.fluids import FLUIDS
from tests.export.driving import FORMS, instance
from tests.receivers.heat.plant import LOSSLESS

CYLINDER = load_receiver("external_cylinder")
SUN, FLOW, T_AMB = (
    CYLINDER.settings["Q_solar"],
    CYLINDER.balance().m_flow,
    CYLINDER.settings["T_amb"],
)
# The seconds that each lasts, and what changes at its start.
NIGHT = {
    "evening": (10, {}),
    "sunset": (30, {"Q_solar": 0.0}),
    "drain": (60, {"drained": 1.0, "m_flow": 0.0}),
    "night": (36_000, {}),
    "trace heating": (3600, {"Q_trace": 3e5}),
    "preheating": (900, {"Q_trace": 0.0, "Q_solar": 0.02 * SUN}),
    "fill": (60, {"drained": 0.0, "m_flow": 0.3 * FLOW}),
    "day": (900, {"Q_solar": SUN, "m_flow": FLOW}),
}
DRIVEN = ("drained", "Q_trace", "flux_6", "correlation", "fluid")


@pytest.fixture(scope="module", params=FORMS, ids=str)
def driven(request, tmp_path_factory):
    (runtime, fmi), path = request.param, tmp_path_factory.mktemp("driven") / "driven.fmu"
    options = ["--model=thermal", f"--runtime={runtime}", f"--fmi={fmi}", "-o", str(path)]
    assert main(["build", "external_cylinder", *options, *(f"--input={n}" for n in DRIVEN)]) == 0
    return str(path)


def test_energy_closes_through_a_drained_night_with_no_alarm(driven):
    with instance(driven) as block:
        block.start(steady_start=True, m_flow=FLOW)
        stored, outlet, heated, walls = block["E_stored"], block["T_out"], 0.0, {}
        for phase, (seconds, changes) in NIGHT.items():
            for _ in range(10):
                block.step(seconds / 10, **changes)
                heated += (
                    seconds / 10 * (block["Q_solar"] - block["Q_reflected"] + block["Q_trace"])
                )
                assert block["alarm"] == 0, phase
            accounted = block["E_loss"] + block["E_useful"] + block["E_stored"] - stored
            assert accounted == pytest.approx(heated, abs=1e-3 * max(stored, heated)), phase
            walls[phase] = block["T_wall"]
        assert walls["night"] == pytest.approx(T_AMB, abs=0.5)
        assert CYLINDER.losses(T_wall=walls["trace heating"]).Q_loss == pytest.approx(3e5, rel=0.01)
        assert block["T_out"] == pytest.approx(outlet, abs=0.01)


def test_draining_takes_out_the_fluids_heat_and_a_cold_fill_freezes(driven):
    salt, T = FLUIDS["solar_salt"], 600.0
    mass = CYLINDER.settings["fluid_volume"] * salt.density(np.mean(salt.fitted_range))
    with instance(driven) as block:
        block.start(T_wall_start=T, T_fluid_start=T, Q_solar=0.0, m_flow=0.0, **LOSSLESS)
        block.step(60, drained=1.0)
        heat = mass * (salt.enthalpy(T) - salt.enthalpy(298.15))
        assert block["E_useful"] == pytest.approx(heat, rel=1e-3)
    with instance(driven) as block:
        block.start(drained=1.0, T_wall_start=T_AMB, Q_solar=0.0).step(60)
        assert (block["alarm"], block["Q_useful"], block["dp"]) == (0, 0, 0)
        block.step(1, drained=0.0)
        assert block["alarm"] == Alarm.FREEZING


def test_an_empty_tube_in_full_sun_overheats(driven):
    with instance(driven) as block:
        block.start(drained=1.0).step(20)
        assert block["alarm"] == Alarm.OVERHEATING


def test_a_table_drives_the_new_inputs(driven):
    assert validate_fmu(driven) == []
    description = fmpy.read_model_description(driven)
    assert {v.name for v in description.modelVariables if v.causality == "input"} >= set(DRIVEN)
    table = np.array([(0, 1), (10, 1), (20, 2), (400, 2)], [("time", float), ("flux_6", float)])
    expected = CYLINDER.replace(flux_6=2).balance()
    for kind in ("CoSimulation", "ModelExchange")[: 1 + bool(description.modelExchange)]:
        options = {"stop_time": 400, "output_interval": 10, "fmi_type": kind}
        result = fmpy.simulate_fmu(
            driven, input=table, start_values={"m_flow": expected.m_flow}, **options
        )
        assert result["T_crown_max"][-1] == pytest.approx(expected.T_crown_max, abs=1)


def test_a_driven_choice_acts_and_an_impossible_value_fails_the_step(driven):
    with instance(driven) as block:
        block.start().step(1, fluid=2)
        assert block["dp"] > 1.2 * CYLINDER.balance().dp  # sodium is less dense
        with pytest.raises(FMICallException):
            block.step(1, drained=2.0)
        assert "drained" in block.log[-1]


@pytest.mark.parametrize("runtime", ["python", "native"])
def test_a_driven_size_keeps_to_the_one_that_bounds_it(tmp_path, runtime):
    dish = load_receiver("dish_cavity")
    path = build_fmu(dish, tmp_path / "dish.fmu", runtime=runtime, inputs=["cavity_diameter"])
    with instance(str(path)) as block:
        block.start().step(1, cavity_diameter=0.4)
        assert block["Q_loss"] == pytest.approx(dish.replace(cavity_diameter=0.4).losses().Q_loss)
        with pytest.raises(FMICallException):
            block.step(1, cavity_diameter=0.01)
        assert "must not exceed cavity_diameter" in block.log[-1]


@pytest.mark.parametrize(
    ("model", "name", "message"),
    [
        ("thermal", "draind", "did you mean 'drained'"),
        ("thermal", "cells", "fixed before a run"),
        ("thermal", "T_wall_start", "fixed before a run"),
        ("thermal", "m_flow", "an input already"),
        ("loss", "drained", "model='thermal'"),
    ],
)
def test_what_cannot_be_an_input_is_refused(tmp_path, model, name, message):
    with pytest.raises(InputError, match=message):
        build_fmu(CYLINDER, tmp_path / "no.fmu", model=model, inputs=[name])
    assert not list(tmp_path.iterdir())
