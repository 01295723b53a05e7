import json
import math
import struct

import numpy as np
import pytest
from fmpy.fmi1 import FMICallException

from receiver_fmu import load_receiver
from receiver_fmu.export import build_fmu
from receiver_fmu.physics.fluids import FLUIDS
from receiver_fmu.receivers.schema.variables import VARIABLES, cell_states
from scripts.release.records import RECORDS, files_like
from tests.export.driving import FORMS, instance

forms = pytest.mark.parametrize(("runtime", "fmi"), FORMS)
KNOWN = VARIABLES | {state.name: state for state in cell_states(30)}


def thermal_state(version, runtime):
    return (RECORDS / version / "files" / f"state-billboard-{runtime}-thermal.bin").read_bytes()


def continue_run(block):
    for size, wind in ((0.3, 2.0), (60, 11.0), (1, 0.0)):
        block.step(size, wind_speed=wind)
    return {name: block[name] for name in block.variables if name != "time"}


@forms
@pytest.mark.parametrize("model", ["loss", "thermal"])
def test_restoring_gives_identical_bits(fmu, runtime, fmi, model):
    path = fmu("billboard", runtime, fmi, model)
    with instance(path) as block, instance(path) as other:
        block.start(tolerance=1e-6, width=1.8, correlation=2).step(7.0, wind_speed=5.0)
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


@pytest.mark.parametrize(
    ("file", "runtime", "fmi"),
    [
        pytest.param(file, runtime, fmi, id=f"{file.parents[1].name}-{file.stem}-{fmi}")
        for runtime, fmi in FORMS
        for file in files_like(f"state-billboard-{runtime}-*")
    ],
)
def test_a_released_state_opens_whole_and_runs_on(fmu, file, runtime, fmi):
    data, model = file.read_bytes(), file.stem.rpartition("-")[2]
    with instance(fmu("billboard", runtime, fmi, model)) as block:
        block.start().restore(data)
        values = {name: value for name, value in values_in(data).items() if value is not None}
        assert {name: block[name] for name in values} == values
        stored_energy = block["E_loss"]
        block.step(1)
        assert 0 < stored_energy < block["E_loss"]
        if model == "thermal":  # its run has begun, and so is not started again
            with pytest.raises(FMICallException):
                block.set(T_wall_start=400.0)


@forms
@pytest.mark.parametrize("version", ["0.1.0", "0.2.0"])
def test_a_state_of_six_segments_keeps_its_outlet_and_its_heat(fmu, runtime, fmi, version):
    data = thermal_state(version, runtime)
    stored, sodium = values_in(data), FLUIDS["sodium"]
    walls, fluids = (
        np.array([stored[f"T_{part}_{n}"] for n in range(1, 7)]) for part in ("wall", "fluid")
    )
    mass = stored["fluid_volume"] * sodium.density(np.mean(sodium.fitted_range))
    heat = stored["wall_heat_capacity"] * (walls.mean() - 298.15)
    heat += mass * (sodium.enthalpy(fluids).mean() - sodium.enthalpy(298.15))
    with instance(fmu("billboard", runtime, fmi, "thermal")) as block:
        block.start().restore(data)
        assert block["T_out"] == fluids[-1]
        assert (block["E_loss"], block["E_useful"]) == (stored["E_loss"], stored["E_useful"])
        assert block["E_stored"] == pytest.approx(heat, rel=1e-9)


@pytest.mark.parametrize("runtime", ["python", "native"])
def test_a_state_opens_with_another_number_of_cells(fmu, tmp_path, runtime):
    receiver, path = load_receiver("billboard", cells=48), tmp_path / "finer.fmu"
    build_fmu(receiver, path, runtime=runtime, model="thermal")
    with instance(fmu("billboard", runtime, 2, "thermal")) as usual, instance(str(path)) as finer:
        usual.start().step(30)
        finer.start().restore(usual.serialised())
        assert finer["E_stored"] == pytest.approx(usual["E_stored"], rel=1e-5)
        for block in (usual, finer):
            block.time = 30
            block.step(30)
        assert finer["T_out"] == pytest.approx(usual["T_out"], abs=0.1)


@forms
def test_a_parameter_is_stored_or_takes_its_start_if_the_state_is_older(fmu, runtime, fmi):
    older = thermal_state("0.1.0", runtime)
    with instance(fmu("billboard", runtime, fmi, "thermal")) as block:
        start = block["p_fluid"]
        newer = block.start(p_fluid=3 * start).serialised()
        block.restore(older)
        assert block["p_fluid"] == start
        block.restore(newer)
        assert block["p_fluid"] == 3 * start


def values_in(data):
    if not data.startswith(b"RFMU"):
        return json.loads(data)["values"]
    entries = dict(struct.iter_unpack("<Id", data[36:-4]))
    return {name: entries.get(variable.reference) for name, variable in KNOWN.items()}


def edited(data, name, value):
    """The serialised state with another value for a variable, or with none."""
    if not data.startswith(b"RFMU"):
        document = json.loads(data)
        del document["values"][name]
        document["values"] |= {} if value is None else {name: value}
        return json.dumps(document).encode()
    entries = dict(struct.iter_unpack("<Id", data[36:-4])) | {KNOWN[name].reference: value}
    packed = [struct.pack("<Id", *entry) for entry in entries.items() if entry[1] is not None]
    body, checksum = data[:16] + struct.pack("<I", len(packed)) + data[20:36], 2166136261
    body += b"".join(packed)
    for byte in body:
        checksum = (checksum ^ byte) * 16777619 % 2**32
    return body + struct.pack("<I", checksum)


@forms
@pytest.mark.parametrize(
    ("name", "value", "message"),
    [
        ("T_wall_3", math.nan, "not finite"),
        ("E_loss", math.inf, "not finite"),
        ("wind_speed", math.nan, "not finite"),
        ("correlation", 3, "3 (fitted) needs"),
    ],
)
def test_a_state_with_an_impossible_value_is_refused(fmu, runtime, fmi, name, value, message):
    with instance(fmu("billboard", runtime, fmi, "thermal")) as block:
        data = block.start().serialised()
        with pytest.raises(FMICallException):
            block.restore(edited(data, name, value))
        assert message in block.log[-1]
        assert block.serialised() == data


def test_a_python_state_that_has_lost_a_parameter_is_refused(fmu):
    with instance(fmu("billboard")) as block, pytest.raises(FMICallException):
        block.restore(edited(block.start().serialised(), "width", None))


@forms
def test_a_state_saved_before_the_first_inputs_still_waits_for_them(fmu, runtime, fmi):
    with instance(fmu("billboard", runtime, fmi, "thermal")) as block:
        data = block.start(steady_start=True).serialised()
        block.step(10)
        block.restore(data)
        block.set(Q_solar=0.0)
        assert block["T_out"] < block["T_in"]


@pytest.mark.parametrize("fmi", [2, 3])
def test_a_roll_back_keeps_the_event_that_validity_asks_for(fmu, fmi):
    with instance(fmu("billboard", "native", fmi), "ModelExchange") as block:
        block.start().end_event()
        saved, data = block.state_call("get"), block.serialised()
        for roll_back in (lambda: block.state_call("set", saved), lambda: block.restore(data)):
            block.set(wind_speed=100.0)
            assert block.asks_for_event()
            block.fmu.enterEventMode()
            block.end_event()
            assert not block.asks_for_event()
            roll_back()
            assert not block.asks_for_event()
        block.set(wind_speed=100.0)
        assert block.asks_for_event()
        block.state_call("free", saved)
