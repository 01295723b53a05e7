"""A correlation's number is the one stated, also for a default that comes after `fitted`."""

from dataclasses import replace

import pytest
from fmpy import read_model_description
from fmpy.fmi1 import FMICallException

from receiver_fmu import InputError, load_receiver
from receiver_fmu.export import build_fmu
from receiver_fmu.export.modelica import write_library
from receiver_fmu.receivers.kinds import KINDS
from receiver_fmu.receivers.schema.correlation import Convection
from receiver_fmu.receivers.settings import PRESETS
from scripts.release.records import RECORDS
from tests.export.driving import instance
from tests.export.modelica.simulation import simulate_loss

FITTED_BILLBOARD = RECORDS / "0.1.0" / "files" / "fit-power.toml"
NO_FIT = "correlation = 3 (fitted) needs a receiver file with the [fit] table"


@pytest.fixture
def billboard(monkeypatch):
    """With a new default, number 4, of h = 7."""
    kind = KINDS["billboard"]
    late = replace(
        kind.correlations[0],
        name="late",
        number=4,
        convection=lambda _, c: Convection(7 + 0 * c.T_wall, 7 + 0 * c.T_wall),
    )
    earlier = (each for each in kind.correlations if each.number < kind.fitted_number)
    kind = replace(kind, correlations=(late, *earlier), default_correlation="late")
    monkeypatch.setitem(KINDS, "billboard", kind)
    monkeypatch.setitem(PRESETS["billboard"], "correlation", "late")
    return load_receiver("billboard")


@pytest.mark.parametrize("number", [0, 2, 3, 99])
def test_a_missing_repeated_or_distant_number_is_refused(number):
    kind = KINDS["billboard"]
    with pytest.raises(ValueError, match="must count from 1"):
        replace(kind, correlations=(*kind.correlations, kind.correlations[0].numbered(number)))


def test_numbers_are_the_same_with_and_without_a_fit(billboard):
    fitted = load_receiver(FITTED_BILLBOARD)
    assert fitted.numbers()["correlation"] == 3
    for receiver in (billboard, fitted.replace(correlation="late")):
        assert receiver.numbers()["correlation"] == 4
        assert receiver.variable("correlation").choices[2:] == ("fitted", "late")
    for choice in ("fitted", 3):
        with pytest.raises(InputError, match="'fitted' needs a receiver file with"):
            billboard.replace(correlation=choice)


def assert_refuses_fitted(block):
    block.enter(correlation=3)
    assert block["validity"] & 32
    with pytest.raises(FMICallException):
        block.fmu.exitInitializationMode()
    assert NO_FIT in block.log[-1]


def test_a_python_fmu_refuses_fitted_without_a_fit(fmu):
    with instance(fmu("billboard")) as block:
        assert_refuses_fitted(block)


def test_a_native_fmu_keeps_the_place_of_fitted(billboard, tmp_path):
    path = str(build_fmu(billboard, tmp_path / "late.fmu", runtime="native"))
    (choice,) = (v for v in read_model_description(path).modelVariables if v.name == "correlation")
    assert choice.description.endswith(": 1 = dong, 2 = siebers_kraabel, 4 = late")
    with instance(path) as block:
        assert (block.start()["correlation"], block["h_conv"]) == (4, 7)
        block.fmu.reset()
        assert_refuses_fitted(block)


def test_modelica_keeps_the_place_of_fitted(billboard, tmp_path):
    write_library(tmp_path)
    inputs = "T_amb=290, wind_speed=4"
    assert simulate_loss("Billboard.Loss", inputs, 800, tmp_path)["r.h_conv"][-1] == 7
    fitted = "correlation=ReceiverLosses.Billboard.Correlation.fitted"
    with pytest.raises(pytest.importorskip("rumoca").SimulationError) as error:
        simulate_loss("Billboard.Loss", f"{fitted}, {inputs}", 800, tmp_path)
    assert NO_FIT in str(error.value)
