"""What modelDescription.xml says that a host may set, and what the FMU may move."""

import zipfile
from xml.etree.ElementTree import fromstring

import fmpy
import pytest
from fmpy.fmi1 import FMICallException
from fmpy.validation import validate_fmu

from receiver_fmu import load_receiver
from receiver_fmu.cli import main
from tests.export.driving import FORMS, instance

forms = pytest.mark.parametrize(("runtime", "fmi"), FORMS)


@forms
@pytest.mark.parametrize("initialising", [False, True])
@pytest.mark.parametrize("name", ["T_wall_1", "T_fluid_6", "emptied", "T_out"])
def test_a_calculated_value_cannot_be_set_at_the_start(fmu, runtime, fmi, initialising, name):
    with instance(fmu("billboard", runtime, fmi, "thermal")) as block:
        assert block.variables[name].initial == "calculated"
        if initialising:
            block.enter()
        with pytest.raises(FMICallException):
            block.set(**{name: 0.5 if name == "emptied" else 600.0})
        assert "cannot be set now: the model calculates it" in block.log[-1]


@forms
def test_an_energy_may_start_from_any_value(fmu, runtime, fmi):
    with instance(fmu("billboard", runtime, fmi, "thermal")) as block:
        assert block.variables["E_loss"].initial == "exact"
        block.set(E_loss=5.0)
        assert (block.start(E_useful=7.0)["E_loss"], block["E_useful"]) == (5, 7)


@pytest.mark.parametrize("fmi", [2, 3])
def test_the_states_that_a_late_start_moves_declare_reinit(fmu, fmi):
    path = fmu("billboard", "native", fmi, "thermal")
    with instance(path, "ModelExchange") as block:
        before = block.start().states()
        block.set(T_wall_start=600.0, T_fluid_start=610.0, drained=0.5)
        assert block.end_event()
        pairs = zip(block.state_names, before, block.states(), strict=True)
        moved = {name for name, old, new in pairs if old != new}
    with zipfile.ZipFile(path) as archive:  # FMPy does not read this attribute
        root = fromstring(archive.read("modelDescription.xml"))
    declared = root.findall(".//*[@reinit='true']" + ("/.." if fmi == 2 else ""))
    assert moved == {variable.get("name") for variable in declared}


@forms
def test_fixed_parameters_change_only_the_declaration(fmu, tmp_path, runtime, fmi):
    path = str(tmp_path / "fixed.fmu")
    options = ["--runtime", runtime, "--fmi", str(fmi), "--input", "emissivity"]
    main(["build", "billboard", "--fixed-parameters", *options, "-o", path])
    assert validate_fmu(path) == []
    for built, expected in ((path, "fixed"), (fmu("billboard", runtime, fmi), "tunable")):
        variables = fmpy.read_model_description(built).modelVariables
        assert {v.variability for v in variables if v.causality == "parameter"} == {expected}
    values = {"width": 2.0, "emissivity": 0.5}
    loss = fmpy.simulate_fmu(path, start_values=values)["Q_loss"][-1]
    assert loss == pytest.approx(load_receiver("billboard", **values).losses().Q_loss)
    with zipfile.ZipFile(path) as archive:
        assert b"Parameters are fixed" in archive.read("documentation/index.html")
