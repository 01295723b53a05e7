"""Directional derivatives and declared dependencies of the native FMUs."""

import math

import fmpy
import numpy as np
import pytest

from receiver_fmu import load_receiver
from receiver_fmu.receivers.kinds import KINDS
from receiver_fmu.receivers.schema.variables import LOSS_INPUTS
from tests.export.driving import instance

OUTPUTS = ("Q_loss", "Q_conv", "Q_rad", "Q_cond", "Q_conv_calm", "Q_conv_high", "h_conv")
ORDINARY = dict(zip(LOSS_INPUTS, (820.0, 285.0, 0.6, 0.2, 4.3, 1.4, 97e3), strict=True))
AWKWARD = [
    {"wind_speed": 0.0},
    {"T_wall": 285.0},
    {"tilt": math.pi / 2},
    {"tilt": 0.0, "wind_direction": 0.2},
    {"wind_speed": 0.0, "T_wall": 285.0, "tilt": math.pi / 2},
]


def slopes(block, unknowns, known):
    references = [block.variables[name].valueReference for name in unknowns]
    seeded = [block.variables[known].valueReference]
    return np.array(block.fmu.getDirectionalDerivative(references, seeded, [1.0]))


def differences(block, unknowns, known):
    value = block[known]
    step, sides = 1e-5 * max(abs(value), 1), []
    for shifted in (value + step, value - step, value):
        block.set(**{known: shifted})
        sides.append(np.array([block[name] for name in unknowns]))
    return (sides[0] - sides[1]) / (2 * step)


@pytest.mark.parametrize("fmi", [2, 3])
@pytest.mark.parametrize("preset", KINDS)
def test_slopes_match_differences_and_stay_finite(fmu, preset, fmi):
    with instance(fmu(preset, "native", fmi), "ModelExchange") as block:
        for number in (each.number for each in KINDS[preset].correlations):
            block.enter(correlation=number, **ORDINARY)
            for known in (*LOSS_INPUTS, *KINDS[preset].geometry_parameters[:1]):
                expected = differences(block, OUTPUTS, known)
                np.testing.assert_allclose(slopes(block, OUTPUTS, known), expected, 1e-5, 1e-5)
            block.fmu.exitInitializationMode()
            for point in AWKWARD:
                block.set(**ORDINARY | point)
                assert np.isfinite([slopes(block, OUTPUTS, known) for known in LOSS_INPUTS]).all()
            block.fmu.reset()


def test_a_clamped_input_has_no_slope(fmu):
    with instance(fmu("billboard", "native")) as block:
        assert not slopes(block.start(T_amb=20.0), OUTPUTS, "T_amb").any()


@pytest.mark.parametrize("preset", KINDS)
def test_thermal_jacobian(fmu, preset):
    with instance(fmu(preset, "native", 2, "thermal"), "ModelExchange") as block:
        rates = [name for name in block.variables if name.startswith("der(")]
        unknowns = [*rates, "T_out", "T_wall", "Q_useful"]
        knowns = ["Q_solar", "m_flow", "T_in", "wind_speed", *(name[4:-1] for name in rates)]
        block.start(steady_start=True, wind_speed=3.0).set(T_in=block["T_in"] + 3)
        for known in knowns:
            expected = differences(block, unknowns, known)
            np.testing.assert_allclose(slopes(block, unknowns, known), expected, 1e-4, 1e-7)
        block.fmu.reset()
        cold = dict.fromkeys(("T_in", "T_amb", "T_wall_start", "T_fluid_start"), 290.0)
        block.start(m_flow=0.0, Q_solar=0.0, **cold)
        assert np.isfinite([slopes(block, unknowns, known) for known in knowns]).all()


@pytest.mark.parametrize("preset", KINDS)
def test_declared_dependencies_are_the_true_ones(fmu, preset):
    receiver = load_receiver(preset, sky_emissivity=0.8)
    declared = {
        output.variable.name: {variable.name for variable in output.dependencies}
        for output in fmpy.read_model_description(fmu(preset, "native")).outputs
    }
    for output in OUTPUTS:
        felt = {
            known
            for name in receiver.correlations
            for known, value in ORDINARY.items()
            for pair in [
                receiver.replace(correlation=name).losses(
                    **ORDINARY | {known: [value, 1.05 * value]}
                )
            ]
            if np.ptp(getattr(pair, output)) > 0
        }
        assert declared[output] == felt, output
    assert declared["E_loss"] == set()


@pytest.mark.parametrize("fmi", [2, 3])
@pytest.mark.parametrize(
    ("known", "edge", "inward"),
    [("Q_solar", 0.0, 1.0), ("m_flow", 0.0, 1e-7), ("tilt", math.pi / 2, -1e-7)],
)
def test_at_the_edge_of_an_inputs_use_the_slope_is_the_inward_one(fmu, fmi, known, edge, inward):
    unknowns = ("der(T_wall_1)", "der(T_fluid_1)", "Q_useful", "Q_reflected", "Q_conv")
    with instance(fmu("dish_cavity", "native", fmi, "thermal"), "ModelExchange") as block:
        block.start(T_wall_start=700.0, T_fluid_start=700.0, wind_speed=5.0, **{known: edge})
        given, at_edge = slopes(block, unknowns, known), [block[name] for name in unknowns]
        block.set(**{known: edge + inward})
        forward = (np.array([block[name] for name in unknowns]) - at_edge) / inward
        assert np.abs(forward).max() > 0.005
        np.testing.assert_allclose(given, forward, rtol=1e-3, atol=1e-6)
