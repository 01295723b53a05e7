"""What the Python FMU and both native ones do alike, driven by FMPy."""

import math
import zipfile
from pathlib import Path

import fmpy
import numpy as np
import pytest
from fmpy.fmi1 import FMICallException
from fmpy.validation import validate_fmu

from receiver_fmu import load_receiver
from receiver_fmu.export import build_fmu
from receiver_fmu.receivers.kinds import KINDS
from tests.export.driving import FORMS, instance
from tests.receivers.smoothness import random_points

forms = pytest.mark.parametrize(("runtime", "fmi"), FORMS)


@forms
@pytest.mark.parametrize("preset", KINDS)
def test_validation_finds_nothing(fmu, preset, runtime, fmi):
    assert validate_fmu(fmu(preset, runtime, fmi)) == []


@pytest.mark.parametrize(
    ("runtime", "fmi", "kind"),
    [(*form, "CoSimulation") for form in FORMS] + [("native", n, "ModelExchange") for n in (2, 3)],
)
@pytest.mark.parametrize("preset", KINDS)
def test_every_correlation_equals_the_api(fmu, preset, runtime, fmi, kind):
    receiver, points = load_receiver(preset), random_points(25)
    changed = {name: 0.9 * receiver.settings[name] for name in receiver.kind.geometry_parameters}
    changed |= {"convection_factor": 1.5, "emissivity": 0.7, "U_insulation": 2.0}
    with instance(fmu(preset, runtime, fmi), kind) as block:
        for number, name in receiver.variable("correlation").offered.items():
            expected = vars(receiver.replace(correlation=name, **changed).losses(**points))
            block.start(correlation=number, **changed)
            for index in range(25):
                block.set(**{key: values[index] for key, values in points.items()})
                for output, values in expected.items():
                    assert block[output] == pytest.approx(values[index], rel=1e-9, abs=1e-9)
            block.fmu.reset()
        assert block.log == []


@forms
def test_outputs_are_ready_at_once_and_energy_follows_uneven_steps(fmu, runtime, fmi):
    dish = load_receiver("dish_cavity")
    with instance(fmu("dish_cavity", runtime, fmi)) as block:
        block.enter(wind_speed=4.0)
        assert block["Q_loss"] == pytest.approx(dish.losses(wind_speed=4).Q_loss, rel=1e-9)
        block.fmu.exitInitializationMode()
        sizes, winds = [0.001, 60, 3600, 7.5], [4.0, 0.0, 12.0, 2.0]
        for size, wind in zip(sizes, winds, strict=True):
            block.step(size, wind_speed=wind)
        integral = np.dot(sizes, dish.losses(wind_speed=winds).Q_loss)
        assert block["E_loss"] == pytest.approx(integral, rel=1e-9)
        block.fmu.reset()
        assert (block.start()["E_loss"], block["wind_speed"]) == (0, 0)


@forms
def test_zeros_before_initialisation_are_clamped_flagged_and_logged_once(fmu, runtime, fmi):
    with instance(fmu("billboard", runtime, fmi)) as block:
        block.start(T_wall=0.0, T_amb=0.0, p_amb=0.0)
        assert block["validity"] & 32
        block.set(T_wall=math.nan, T_amb=500.0, p_amb=1e5, azimuth=math.inf)
        assert block["Q_loss"] == pytest.approx(
            load_receiver("billboard").losses(T_amb=400, p_amb=1e5).Q_loss
        )
        assert block["T_amb"] == 500
        assert len(block.log) == 1
        assert "T_wall = 0 must be between 150 and 2500 K: is it in °C" in block.log[0]
        block.step(1, T_wall=800.0, T_amb=290.0, azimuth=0.0, wind_speed=-0.01)
        assert block["validity"] == 0
        assert block["Q_conv"] == block["Q_conv_calm"]


@forms
@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"T_amb": 20.0}, "T_amb = 20 must be between 150 and 400 K: is it in °C"),
        ({"tilt": 30.0}, "degrees instead of radians"),
        ({"wind_direction": math.nan}, "wind_direction = nan must be a finite number"),
    ],
)
def test_a_step_with_an_impossible_input_fails(fmu, runtime, fmi, values, message):
    with instance(fmu("dish_cavity", runtime, fmi)) as block:
        block.start().set(**values)
        with pytest.raises(FMICallException):
            block.step(1)
        assert message in block.log[-1]


@forms
@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"aperture_diameter": 0.5}, "aperture_diameter = 0.5 must not exceed cavity_diameter"),
        ({"correlation": 8}, "8 (fitted) needs a receiver file with the [fit] table"),
        ({"correlation": 30}, "7 (clausing)"),
        ({"cavity_length": 0.0}, "cavity_length = 0 must be between"),
    ],
)
def test_an_impossible_parameter_fails_the_initialisation(fmu, runtime, fmi, values, message):
    with instance(fmu("dish_cavity", runtime, fmi)) as block:
        block.enter(**values)
        assert math.isfinite(block["Q_loss"])
        assert block["validity"] & 32
        with pytest.raises(FMICallException):
            block.fmu.exitInitializationMode()
        assert message in block.log[-1]


@forms
def test_instances_and_different_fmus_share_a_process(fmu, tmp_path, runtime, fmi):
    wide = load_receiver("billboard", width=3.0)
    path = fmu("billboard", runtime, fmi)
    namesake = str(build_fmu(wide, tmp_path / Path(path).name, runtime=runtime, fmi=fmi))
    for _ in range(5):
        with instance(path) as first, instance(path) as second, instance(namesake) as third:
            first.start(wind_speed=9.0)
            assert second.start()["Q_loss"] == pytest.approx(
                load_receiver("billboard").losses().Q_loss
            )
            assert third.start()["Q_loss"] == pytest.approx(wide.losses().Q_loss)
            assert first["Q_loss"] > second["Q_loss"]


@pytest.mark.parametrize("model", ["loss", "thermal"])
def test_all_forms_describe_the_same_variables(fmu, model):
    def variables(runtime, fmi):
        described = fmpy.read_model_description(fmu("billboard", runtime, fmi, model))
        return {
            (
                v.name,
                v.valueReference,
                v.causality,
                v.unit,
                v.displayUnit,
                v.min,
                v.max,
                v.start,
                v.description,
            )
            for v in described.modelVariables
            if v.name != "time"
        }

    assert variables("python", 2) == variables("native", 2) == variables("native", 3)


def test_a_users_name_stays_text(tmp_path):
    source = tmp_path / "odd.toml"
    source.write_text('preset = "billboard"\nname = \'<b>"Süd" & {co} */ \\ %s\'', encoding="utf-8")
    receiver = load_receiver(source)
    for runtime in ("python", "native"):
        path = str(build_fmu(receiver, tmp_path / "2 my-fmu ü.fmu", runtime=runtime))
        assert validate_fmu(path) == []
        assert fmpy.read_model_description(path).description.endswith(receiver.name)
        assert fmpy.simulate_fmu(path)["Q_loss"][-1] == pytest.approx(receiver.losses().Q_loss)
        with zipfile.ZipFile(path) as archive:
            assert "&lt;b&gt;" in archive.read("documentation/index.html").decode()


def test_a_program_may_still_set_a_choice_as_an_fmi3_enumeration(fmu):
    with instance(fmu("billboard", "native", 3)) as block:
        block.fmu.setInt64([50], [2])
        expected = load_receiver("billboard", correlation="siebers_kraabel").losses().Q_loss
        assert block.start()["Q_loss"] == pytest.approx(expected)
        assert block.fmu.getInt64([50]) == [2]
