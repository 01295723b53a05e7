from dataclasses import fields

import numpy as np
import pytest

from receiver_fmu import load_receiver
from receiver_fmu.errors import InputError
from receiver_fmu.export.modelica.syntax import class_name
from receiver_fmu.receivers.heat.losses import Losses
from receiver_fmu.receivers.kinds import KINDS
from tests.export.modelica.simulation import (
    SOURCES,
    between_events,
    on_wall,
    simulate,
    simulate_loss,
)

OUTPUTS = [field.name for field in fields(Losses)]
# From calm to storm, from face-up to face-down, and from a cold wall to a glowing one.
SWEEP = {
    "T_amb": "293 + 30*sin(1.3*time)",
    "wind_speed": "max(8 - 9*cos(0.9*time), 0)",
    "tilt_in": "min(max(1.7*sin(0.7*time), -1.5707963267948966), 1.5707963267948966)",
    "azimuth_in": "0.2*time",
    "wind_direction_in": "1.7*time",
    "p_amb_in": "90000 + 1000*time",
}
ALL_CONNECTORS = ", ".join(f"use_{name}=true" for name in SWEEP if name.endswith("_in"))
CALM = "T_amb=293.15, wind_speed=0"


def assert_agrees(result, name, expected, rows=slice(None)):
    for output in OUTPUTS:
        actual = result[f"{name}.{output}"][rows]
        np.testing.assert_allclose(actual, getattr(expected, output), 1e-6, 1e-9, err_msg=output)


@pytest.mark.parametrize("preset", KINDS)
def test_every_correlation_agrees_with_python(preset):
    package, receiver = class_name(preset), load_receiver(preset)
    signals = "".join(f"Real {name} = {formula};\n" for name, formula in SWEEP.items())
    wiring = ", ".join(f"{name}={name}" for name in SWEEP)
    parts = [
        on_wall(
            f"{package}.Loss",
            f"correlation=ReceiverLosses.{package}.Correlation.{name}, {ALL_CONNECTORS}, {wiring}",
            "250 + 100*time",
            name,
        )
        for name in receiver.correlations
    ]
    declarations, equations = ("".join(each) for each in zip(*parts, strict=True))
    result = simulate(f"{signals}{declarations}equation\n{equations}", 10, 0.125, tolerance=1e-4)

    rows = between_events(result)
    assert len(rows) > 70
    inputs = {name.removesuffix("_in"): result[name][rows] for name in SWEEP}
    wall = 250 + 100 * result.time[rows]
    spans = [(each.min(), each.max()) for each in (inputs["wind_speed"], inputs["tilt"], wall)]
    np.testing.assert_allclose(spans, [(0, 17), (-np.pi / 2, np.pi / 2), (250, 1250)], 1e-3)
    for name in receiver.correlations:
        expected = receiver.replace(correlation=name).losses(T_wall=wall, **inputs)
        assert len(set(expected.validity)) > 1
        assert_agrees(result, name, expected, rows)
        np.testing.assert_allclose(result[f"{name}.port.Q_flow"][rows], expected.Q_loss, 1e-6)


@pytest.mark.parametrize(
    ("preset", "settings"),
    [
        ("dish_cavity", {}),
        ("dish_cavity", {"aperture_diameter": 0.37, "cavity_length": 1.2, "emissivity": 0}),
        ("billboard", {"width": 3, "convection_factor": 2, "wind_direction": 2, "p_amb": 8e4}),
        ("scheffler", {"skirt_length": 0.2, "correlation": "patil", "U_insulation": 5}),
        ("external_cylinder", {"tube_diameter": 0}),
    ],
)
def test_parameters_stand_in_for_signals_that_a_plant_lacks(preset, settings):
    package, receiver = class_name(preset), load_receiver(preset, **settings)
    literal = f"ReceiverLosses.{package}.Correlation.{receiver.correlation.name}"
    given = settings | {"correlation": literal} if "correlation" in settings else settings
    modifiers = "".join(f"{name}={value}, " for name, value in given.items())
    result = simulate_loss(f"{package}.Loss", f"{modifiers}T_amb=290, wind_speed=4", 700)
    expected = receiver.losses(T_wall=700, T_amb=290, wind_speed=4)
    assert_agrees(result, "r", expected)
    assert result["r.E_loss"][-1] == pytest.approx(expected.Q_loss, rel=1e-6)


def test_an_enumeration_counts_like_the_fmu():
    choices = {
        f"{class_name(preset)}.Correlation.{name}": load_receiver(preset, correlation=name)
        for preset, kind in KINDS.items()
        for name in (correlation.name for correlation in kind.correlations)
    }
    numbers = {literal: each.numbers()["correlation"] for literal, each in choices.items()}
    for name in load_receiver("billboard").variable("fluid").choices:
        numbers[f"Types.Fluid.{name}"] = load_receiver("billboard", fluid=name).numbers()["fluid"]
    body = "".join(
        f"parameter ReceiverLosses.{x.rpartition('.')[0]} p{n} = ReceiverLosses.{x};"
        f"Real n{n} = Integer(p{n});"
        for n, x in enumerate(numbers)
    )
    result = simulate(body, 1, 1)
    assert [result[f"n{n}"][0] for n in range(len(numbers))] == list(numbers.values())


@pytest.mark.parametrize("power", [2e5, 4e6])
def test_a_solver_finds_the_wall_temperature_for_a_given_loss(power):
    result = simulate(
        f"ReceiverLosses.Billboard.Loss r({CALM});"
        f"{SOURCES}.PrescribedHeatFlow sun(Q_flow={power});"
        "equation connect(sun.port, r.port);",
        1,
        1,
    )
    found = load_receiver("billboard").losses(T_wall=result["r.T_wall"][-1], T_amb=293.15)
    assert found.Q_loss == pytest.approx(power, rel=1e-6)


@pytest.mark.parametrize(
    ("modifiers", "wall", "nearest"),
    [
        ("T_amb=20, wind_speed=3", 800, {"T_amb": 150, "wind_speed": 3, "T_wall": 800}),
        ("T_amb=290, wind_speed=3", 20, {"T_amb": 290, "wind_speed": 3, "T_wall": 150}),
        (
            "T_amb=0, wind_speed=-9, use_p_amb_in=true, p_amb_in=0, use_tilt_in=true, tilt_in=45",
            9000,
            {"T_amb": 150, "wind_speed": 0, "p_amb": 1e4, "tilt": np.pi / 2, "T_wall": 2500},
        ),
    ],
)
def test_an_impossible_input_is_clamped_and_flagged(modifiers, wall, nearest):
    result = simulate_loss("TowerCavity.Loss", modifiers, wall)
    expected = load_receiver("tower_cavity").losses(**nearest)
    assert result["r.Q_loss"][-1] == pytest.approx(expected.Q_loss, rel=1e-6)
    assert result["r.validity"][-1] == expected.validity + 32


@pytest.mark.parametrize(
    ("name", "value"),
    [("cavity_length", 3500), ("cavity_diameter", 0), ("aperture_diameter", 0.5), ("tilt", 30)],
)
def test_an_impossible_parameter_fails_with_the_message_of_python(name, value):
    with pytest.raises(InputError) as in_python:
        load_receiver("dish_cavity", **{name: value})
    with pytest.raises(pytest.importorskip("rumoca").SimulationError) as in_modelica:
        simulate_loss("DishCavity.Loss", f"{name}={value}, {CALM}", 800)
    assert str(in_python.value) in str(in_modelica.value)
