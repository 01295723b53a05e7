from pathlib import Path

import pytest
from fmpy.fmi1 import FMICallException

from tests.fmu.driving import FORMS, instance

forms = pytest.mark.parametrize(("runtime", "fmi"), FORMS)


def continue_run(block):
    for size, wind in ((0.3, 2.0), (60, 11.0), (1, 0.0)):
        block.step(size, wind_speed=wind)
    return {name: block[name] for name in block.variables if name != "time"}


@forms
@pytest.mark.parametrize("model", ["loss", "thermal"])
def test_restoring_gives_identical_bits(fmu, runtime, fmi, model):
    path = fmu("billboard", runtime, fmi, model)
    with instance(path) as block, instance(path) as other:
        block.start(width=1.8, correlation=2).step(7.0, wind_speed=5.0)
        saved, data = block.state_call("get"), block.serialised()
        first = continue_run(block)
        block.state_call("set", saved)
        block.state_call("free", saved)
        assert continue_run(block) == first
        other.start().restore(data)
        assert continue_run(other) == first


@forms
@pytest.mark.parametrize("fault", ["cut short", "another model"])
def test_a_wrong_state_is_refused(fmu, runtime, fmi, fault):
    with instance(fmu("billboard", runtime, fmi)) as block:
        data = block.start().serialised()
    preset = "billboard" if fault == "cut short" else "scheffler"
    with instance(fmu(preset, runtime, fmi)) as block:
        with pytest.raises(FMICallException):
            block.start().restore(data[:-9] if fault == "cut short" else data)
        assert "state" in block.log[-1]


@forms
@pytest.mark.parametrize("model", ["loss", "thermal"])
def test_format_1_still_opens(fmu, runtime, fmi, model):
    """Never write these files again: they stand for what users have stored."""
    data = (Path(__file__).parent / "states" / f"{runtime}_{model}_1.bin").read_bytes()
    with instance(fmu("billboard", runtime, fmi, model)) as block:
        block.start().restore(data)
        assert (block["width"], block["correlation"], block["wind_speed"]) == (1.8, 2, 5.0)
        stored_energy = block["E_loss"]
        block.step(1)
        assert 0 < stored_energy < block["E_loss"]
