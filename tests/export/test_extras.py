"""The icon and the reference runs that an FMU carries."""

import re
from pathlib import Path

import fmpy
import numpy as np
import pytest
from fmpy.util import read_csv
from lxml import etree
from PIL import Image

from receiver_fmu import load_receiver
from receiver_fmu.export import build_fmu
from receiver_fmu.export.pictures import picture
from receiver_fmu.receivers.kinds import KINDS
from tests.export.driving import FORMS
from tests.receivers.heat.plant import LOSSLESS

forms = pytest.mark.parametrize(("runtime", "fmi"), FORMS)
models = pytest.mark.parametrize("model", ["loss", "thermal"])
REFERENCES = "extra/org.fmi-standard.fmi-ls-ref"


def unpacked(path, folder):
    return Path(fmpy.extract(str(path), str(folder / "unpacked")))


def replay(folder, **options):
    """Runs the default experiment as the files say, and holds it to the tolerance they state."""
    description, files = fmpy.read_model_description(folder), folder / REFERENCES
    manifest = (files / "fmi-ls-manifest.xml").read_text()
    tolerance = float(re.search(r"Tolerance: ([\d.]+)%", manifest)[1]) / 100
    assert tolerance in (0.01 / 100, 0.5 / 100)  # as docs/hosts.md says
    runs = {"constant_out.csv": None, "step_out.csv": read_csv(files / "step_in.csv")}
    for kind in ["CoSimulation", "ModelExchange"][: 2 if description.modelExchange else 1]:
        for file, inputs in runs.items():
            result = fmpy.simulate_fmu(str(folder), fmi_type=kind, input=inputs, **options)
            expected = read_csv(files / file)
            assert expected["time"][-1] == float(description.defaultExperiment.stopTime)
            for name in expected.dtype.names[1:]:
                values = np.interp(expected["time"], result["time"], result[name])
                allowed = tolerance * np.abs(expected[name]).max()
                assert values == pytest.approx(expected[name], abs=allowed), (kind, file, name)


@models
@pytest.mark.parametrize("preset", KINDS)
def test_every_preset_gives_its_reference_results(fmu, tmp_path, preset, model):
    folder = unpacked(fmu(preset, "native", 2, model), tmp_path)
    replay(folder)
    replay(folder, output_interval=30)


@models
@pytest.mark.parametrize(("runtime", "fmi"), [("python", 2), ("native", 3)])
def test_the_other_forms_give_them_too(fmu, tmp_path, runtime, fmi, model):
    replay(unpacked(fmu("billboard", runtime, fmi, model), tmp_path))


@pytest.mark.parametrize(
    ("model", "settings", "inputs"),
    [
        ("loss", {"T_amb": 160, "T_wall": 155, "tilt": np.pi / 2}, ["correlation", "width"]),
        ("thermal", {"steady_start": True, "correlation": "dong"}, ["fluid", "drained"]),
        ("thermal", {"drained": 1.0, "Q_solar": 5e4}, []),
    ],
)
def test_the_runs_follow_a_users_settings_and_inputs(tmp_path, model, settings, inputs):
    receiver = load_receiver("billboard", **settings)
    path = build_fmu(receiver, tmp_path / "mine.fmu", model=model, inputs=inputs)
    folder = unpacked(path, tmp_path)
    variables = fmpy.read_model_description(folder).modelVariables
    starts = {v.name: float(v.start) for v in variables if v.causality == "input"}
    table = read_csv(folder / REFERENCES / "step_in.csv")
    assert dict(zip(table.dtype.names, table[0], strict=True)) == {"time": 0} | starts
    replay(folder, output_interval=30)


def test_the_results_are_those_of_the_api(fmu, tmp_path):
    files = unpacked(fmu("dish_cavity"), tmp_path) / REFERENCES
    inputs, results = read_csv(files / "step_in.csv"), read_csv(files / "step_out.csv")
    assert all(inputs[name][0] != inputs[name][-1] for name in inputs.dtype.names)
    assert inputs["time"][1] not in results["time"]
    points = {name: inputs[name][[0, -1]] for name in inputs.dtype.names[1:]}
    loss = load_receiver("dish_cavity").losses(**points).Q_loss
    assert results["Q_loss"][[0, -1]] == pytest.approx(loss, rel=1e-6)
    assert results["E_loss"][-1] == pytest.approx(np.diff(inputs["time"])[::2] @ loss, rel=1e-6)


def test_a_receiver_with_no_steady_state_builds_without_them(tmp_path):
    receiver = load_receiver("billboard", **LOSSLESS, drained=1.0, steady_start=True)
    folder = unpacked(build_fmu(receiver, tmp_path / "hot.fmu", model="thermal"), tmp_path)
    assert not (folder / "extra").exists()
    assert "no reference results" in (folder / "documentation" / "index.html").read_text("utf-8")


def test_the_manifest_and_the_page_name_the_files(fmu, tmp_path):
    folder = unpacked(fmu("billboard", model="thermal"), tmp_path)
    root = etree.parse(folder / REFERENCES / "fmi-ls-manifest.xml").getroot()
    own = "{http://fmi-standard.org/fmi-ls-manifest}fmi-ls-"
    assert root.tag == "fmiReferences"
    assert dict(root.attrib) == {  # as fmi3LayeredStandardReferenceManifest.xsd requires them
        f"{own}name": "org.fmi-standard.fmi-ls-ref",
        f"{own}version": "1.0.0-alpha.1",
        f"{own}description": "Layered Standard providing information on related files included in "
        "an FMU.",
    }
    assert {(each.tag, each.get("role")) for each in root} == {
        ("Related", "result"),
        ("Related", "testcase"),
    }
    sources = {each.get("source") for each in root}
    assert sources == {path.name for path in (folder / REFERENCES).glob("*.csv")}
    page = (folder / "documentation" / "index.html").read_text("utf-8")
    assert all(name in page for name in sources)
    assert f"<td>{read_csv(folder / REFERENCES / 'step_out.csv')['T_out'][-1]}</td>" in page


@forms
def test_the_icon_is_where_the_standard_puts_it(fmu, tmp_path, runtime, fmi):
    folder = unpacked(fmu("billboard", runtime, fmi), tmp_path)
    with Image.open(folder / ("model.png" if fmi == 2 else "terminalsAndIcons/icon.png")) as icon:
        tower, plate = picture("billboard")
        middle, quarter = icon.width // 2, icon.height // 4
        assert icon.format == "PNG"
        assert icon.getpixel((middle, quarter)) == (*plate.fill, 255)
        assert icon.getpixel((middle, 3 * quarter)) == (*tower.fill, 255)
        assert icon.getpixel((0, 0))[3] == 0
    if fmi == 3:
        schema = next(Path(fmpy.__file__).parent.rglob("fmi3TerminalsAndIcons.xsd"))
        placement = etree.parse(folder / "terminalsAndIcons" / "terminalsAndIcons.xml")
        etree.XMLSchema(file=str(schema)).assertValid(placement)


def test_each_kind_has_its_own_icon(fmu, tmp_path):
    icons = {(unpacked(fmu(kind), tmp_path / kind) / "model.png").read_bytes() for kind in KINDS}
    assert len(icons) == len(KINDS)


def test_a_second_build_gives_the_same_file(fmu, tmp_path):
    first = Path(fmu("billboard", model="thermal"))
    second = build_fmu("billboard", tmp_path / first.name, model="thermal")
    assert second.read_bytes() == first.read_bytes()
