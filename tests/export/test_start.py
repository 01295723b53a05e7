"""The start of a co-simulation, parameters changed in mid-run, and the host's tolerance."""

import numpy as np
import pytest
from fmpy.fmi1 import FMICallException
from scipy.signal import lsim

from receiver_fmu import load_receiver
from tests.export.driving import FORMS, instance

forms = pytest.mark.parametrize(("runtime", "fmi"), FORMS)
NO_LOSS = {"convection_factor": 0.0, "emissivity": 0.0, "U_insulation": 0.0}
NIGHT = {"Q_solar": 0.0, "T_in": 540.0}


@pytest.fixture
def block(fmu, runtime, fmi):
    with instance(fmu("billboard", runtime, fmi, "thermal")) as opened:
        yield opened


@forms
@pytest.mark.parametrize("stand_ins", [{}, {"T_in": 0.0, "T_amb": 0.0}])
def test_a_steady_start_waits_for_the_first_inputs(block, stand_ins):
    expected = block.start(steady_start=True, T_amb=290.0, **NIGHT)["T_out"]
    assert 530 < expected < 540
    block.fmu.reset()
    block.start(steady_start=True, **stand_ins).set(T_amb=290.0, T_in=540.0)
    block.step(0.0)
    block.set(Q_solar=0.0)
    assert block["T_out"] == expected
    block.step(1)
    assert block["T_out"] == pytest.approx(expected, abs=1e-6)


@forms
def test_after_inputs_during_initialisation_the_next_are_a_step(block):
    outlet = block.start(steady_start=True, wind_speed=0.0)["T_out"]
    block.set(**NIGHT, emissivity=0.5)
    assert block["T_out"] == outlet > 800


@forms
@pytest.mark.parametrize(
    "values",
    [
        NO_LOSS,
        NO_LOSS | {"U_insulation": 10.0},  # steady at 46,000 K
        NO_LOSS | {"Q_solar": 1.0, "wall_heat_capacity": 1e9},  # still warming after decades
    ],
)
@pytest.mark.parametrize("late", [False, True])
def test_no_steady_state_is_an_error(block, values, late):
    block.enter(steady_start=True)
    if late:
        block.fmu.exitInitializationMode()
    block.set(m_flow=0.0, **values)
    assert block["validity"] & 32
    assert block["T_out"] == block["T_fluid_start"]
    with pytest.raises(FMICallException):
        block.step(1) if late else block.fmu.exitInitializationMode()
    assert "no steady state" in block.log[-1]


@forms
def test_a_start_parameter_is_refused_once_the_run_has_begun(block):
    block.start().set(T_fluid_start=600.0)
    block.step(1)
    block.set(T_fluid_start=600.0)
    with pytest.raises(FMICallException):
        block.set(T_fluid_start=650.0)
    assert "T_fluid_start cannot be set now: the run has begun" in block.log[-1]


@forms
@pytest.mark.parametrize("refused", ["T_wall_start", "Q_loss", "T_wall_1"])
def test_a_refused_call_sets_none_of_its_values(block, refused):
    block.start().step(1)
    before = block.serialised()
    with pytest.raises(FMICallException):
        block.set_together(wind_speed=9.0, emissivity=0.5, **{refused: 700.0}, T_amb=280.0)
    assert block.serialised() == before


@forms
def test_a_parameter_changed_in_mid_run_acts_at_once(fmu, runtime, fmi):
    dish = load_receiver("dish_cavity")
    # Larger than the old cavity, so the pair is impossible between the two calls.
    values = {"aperture_diameter": 0.6, "cavity_diameter": 0.8, "emissivity": 0.5}
    first, second = dish.losses(), dish.replace(correlation="clausing", **values).losses()
    with instance(fmu("dish_cavity", runtime, fmi)) as block:
        block.start().step(10)
        block.step(20, correlation=7, **values)
        assert block["E_loss"] == pytest.approx(10 * first.Q_loss + 20 * second.Q_loss, rel=1e-9)
        assert block.log == []
        block.set(correlation=8)
        assert block["validity"] & 32
        with pytest.raises(FMICallException):
            block.step(1)
        assert "8 (fitted) needs" in block.log[-1]


@forms
def test_retuning_moves_no_temperature_and_leads_to_the_new_balance(block):
    outlet = block.start(steady_start=True)["T_out"]
    block.step(1)
    balance = load_receiver("billboard", absorptance=0.6).balance()
    block.set(absorptance=0.6, m_flow=balance.m_flow)
    assert block["T_out"] == pytest.approx(outlet)
    block.step(3600)
    assert block["Q_useful"] == pytest.approx(balance.Q_useful, rel=0.01)


@forms
@pytest.mark.parametrize(
    ("size", "quiet", "percents"),
    [
        (60.0, 0.0, {None: 2}),
        (60.0, 1e4, {None: 13, 1e-6: 0.01, 1e-8: 0.01}),
        (2.0, 1e4, {None: 2, 1e-8: 0.03}),
    ],
)
def test_the_hosts_tolerance_resolves_a_tiny_flow_step(block, size, quiet, percents):
    """The exact response of the linear model is the truth for a step of 0.01%.

    A quiet time before it lets the substep grow. The errors are compared as the manual rounds them.
    """
    system = load_receiver("billboard").linearize("m_flow", "T_out")
    flow, times = system.operating_point["m_flow"], size * np.arange(4)
    expected = lsim(system, np.full(4, 1e-4 * flow), times)[1][1:]
    errors = {}
    for tolerance, percent in percents.items():
        block.fmu.reset()
        outlet = block.start(tolerance=tolerance, steady_start=True, m_flow=flow)["T_out"]
        block.step(quiet)
        changes = [block.step(size, m_flow=1.0001 * flow) or block["T_out"] - outlet for _ in "123"]
        errors[tolerance] = np.abs(changes / expected - 1).max()
        assert round(100 * errors[tolerance], 2 if tolerance else 0) <= percent, tolerance
    if quiet:
        assert errors[1e-8] < errors[None] / 10


@pytest.mark.parametrize(("runtime", "fmi"), FORMS[1:])  # Python takes long at the tightest
def test_the_hosts_tolerance_has_a_default_and_bounds(block):
    def wall(tolerance):
        block.fmu.reset()
        block.start(tolerance=tolerance, T_wall_start=900.0).step(1)
        return block["T_wall_1"]

    loosest, default, tightest = map(wall, (1e-3, 1e-4, 1e-8))
    assert loosest != default != tightest
    assert [wall(1.0), wall(None), wall(1e-12)] == [loosest, default, tightest]
