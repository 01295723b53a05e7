import re
from dataclasses import replace
from pathlib import Path

import pytest

from receiver_fmu import load_receiver
from receiver_fmu.cli import main
from receiver_fmu.errors import InputError
from receiver_fmu.export import modelica
from receiver_fmu.export.fmu import NATIVE_HINT
from receiver_fmu.export.model import Model
from receiver_fmu.export.modelica.folder import write_folder
from receiver_fmu.export.modelica.syntax import class_name
from receiver_fmu.physics.ops import where
from receiver_fmu.receivers.kinds import KINDS
from receiver_fmu.receivers.schema.correlation import Convection
from tests.export.modelica.simulation import MODELS, simulate, simulate_loss

pytest.importorskip("casadi")


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and path.name != "weather.txt")
    return {path.relative_to(folder).as_posix(): path.read_text("ascii") for path in files}


def test_the_committed_library_is_current(tmp_path):
    assert main(["modelica", "-o", str(tmp_path)]) == 0
    fresh, committed = (contents(folder / "ReceiverLosses") for folder in (tmp_path, MODELS))
    stale = [name for name in fresh | committed if fresh.get(name) != committed.get(name)]
    assert not stale, "run: python -m scripts.regenerate"


def test_the_library_keeps_the_rules_that_rumoca_does_not_check():
    files = contents(MODELS / "ReceiverLosses")
    classes = [name[:-3] for name in files if name.endswith(".mo") and name != "package.mo"]
    assert sorted(files["package.order"].split()) == sorted(classes)
    assert len({name.lower() for name in files}) == len(files)
    assert 'uses(Modelica(version="4.0.0"))' in files["package.mo"]
    for name in classes:
        assert re.match(f"within ReceiverLosses;\n(package|block) {name} ", files[f"{name}.mo"])
        code = re.sub(r'"(\\.|[^"\\])*"|//.*', "", files[f"{name}.mo"])
        assert not re.search(r"[-+*/^]\s*-", code), "a sign after an operator"
        assert not re.search(r"\^(\d+\.0\b|\(-\d+\.0\))", code), "a whole power as a Real one"
        assert "external" not in re.findall(r"\w+", code)
        assert "assert(noEvent" not in code, "OpenModelica's new backend fails on it"
        assert not re.search(r"\[[^]]*Integer\(", code), "an index fixes a choice at translation"


def test_only_functions_without_kinks_claim_to_be_smooth():
    text = "".join(contents(MODELS / "ReceiverLosses").values())
    bodies = re.findall(r"\balgorithm\n(.*?)annotation \((.*?)\);", text, re.DOTALL)
    smooth = [body for body, annotation in bodies if "smoothOrder" in annotation]
    assert 5 < len(smooth) < len(bodies)
    assert not [body for body in smooth if re.search(r"\b(if|min|max|abs|ReceiverLosses)\b", body)]


def test_arguments_have_units_and_parameters_have_bounds():
    files = contents(MODELS / "ReceiverLosses")
    text = "".join(files.values())
    untyped = re.findall(r"(?:input|output) Real (\w+)[ ;]", text)
    assert set(untyped) == {"bits", "weight", "y", "x"}  # of Internal.bit, and the media's fits
    for preset in KINDS:
        text = files["BaseClasses.mo"] + files[f"{class_name(preset)}.mo"]
        for v in Model(load_receiver(preset), "thermal").parameters:
            if v.type == "Real":
                pattern = rf"parameter \S+ {v.name}\(.*min=(\S+), max=(\S+?)\)"
                bounds = re.search(pattern, text).groups()
                assert [float(x) for x in bounds] == pytest.approx([v.minimum, v.maximum])


@pytest.mark.parametrize("preset", KINDS)
def test_every_correlation_has_its_equation_in_the_documentation(preset):
    text = contents(MODELS / "ReceiverLosses")[f"{class_name(preset)}.mo"]
    equations = dict(re.findall(r"<h4>(\w+)</h4>(?:(?!<h4>).)*<pre>(.*?)</pre>", text, re.DOTALL))
    assert equations.keys() == {each.name for each in KINDS[preset].correlations}
    assert all(" = " in equation for equation in equations.values())


def test_the_library_for_the_older_standard_library_differs_in_two_names_only(tmp_path):
    assert main(["modelica", "--msl", "3", "-o", str(tmp_path)]) == 0
    old, new = (contents(folder / "ReceiverLosses") for folder in (tmp_path, MODELS))
    assert {name for name in new if old[name] != new[name]} == {
        "package.mo",
        "Media.mo",
        "checksums.json",
    }
    assert old["Media.mo"] == new["Media.mo"].replace("R_s = ", "R = ")
    assert 'uses(Modelica(version="3.2.3"))' in old["package.mo"]
    assert not any("Modelica.Units" in text for text in old.values())
    with pytest.raises(InputError, match="msl must be 4, or 3"):
        modelica.write_library(tmp_path, msl=2)


def test_own_receivers_get_components_with_their_settings(tmp_path, capsys):
    first, second = tmp_path / "a.toml", tmp_path / "b.toml"
    name = '20 m² "Süd" \\ </html>"); end X; // 塔 ${x}'
    first.write_text(
        f"preset = 'dish_cavity'\nname = '{name}'\naperture_diameter = '18 cm'\n"
        "correlation = 'stine_mcdonald'\ntilt = '10 deg'\nfluid = 'sodium'\n",
        encoding="utf-8",
    )
    second.write_text("preset = 'billboard'\nname = 'BILLBOARD'\nwidth = 2\n")
    assert main(["modelica", "-o", str(tmp_path), str(first), "billboard", str(second)]) == 0
    packages = re.findall(r"ReceiverLosses\.(Custom\.\w+)\.Loss", capsys.readouterr().out)
    assert packages[1:] == ["Custom.Billboard", "Custom.BILLBOARD_2"]
    for source, package in zip((first, "billboard", second), packages, strict=True):
        result = simulate_loss(f"{package}.Loss", "T_amb=290, wind_speed=4", 800, tmp_path)
        expected = load_receiver(source).losses(T_wall=800, T_amb=290, wind_speed=4)
        assert result["r.Q_loss"][-1] == pytest.approx(expected.Q_loss, rel=1e-6)
    inputs = "Q_solar=0, m_flow=0, T_in=600, T_amb=290, wind_speed=4"
    body = f"ReceiverLosses.{packages[0]}.Thermal r({inputs}); Real n = Integer(r.fluid);"
    assert simulate(body, 1, 1, tmp_path)["n"][0] == load_receiver(first).numbers()["fluid"]
    assert (
        "S&#252;d&quot; &#92; &lt;/html&gt;" in contents(tmp_path / "ReceiverLosses")["Custom.mo"]
    )


def test_an_added_correlation_is_one_more_choice(tmp_path):
    def convection(_, c):
        calm = 3 - (-2.0) * (c.tilt - 1) ** 3 + (c.tilt - 1) ** -2
        return Convection(calm + where(c.wind_speed > 2, c.wind_speed**0.5, -c.tilt), calm)

    receiver = load_receiver("billboard")
    added = replace(
        receiver.correlation, name="end", number=5, convection=convection, source='a "b" \\ é'
    )
    receiver.correlations["end"] = added
    modelica.write_library(tmp_path, [receiver])
    choice = "correlation=ReceiverLosses.Custom.Billboard.Correlation.end_2"
    modifiers = f"{choice}, tilt=0.5, T_amb=290, wind_speed=9*time"
    result = simulate_loss("Custom.Billboard.Loss", modifiers, 800, tmp_path)
    assert result["r.h_conv"][[0, -1]] == pytest.approx([6.75 - 0.5, 6.75 + 3])


@pytest.mark.parametrize("text", ["", "塔", "9", "model", "Modelica", "SI", "a" * 200, "a\\'b"])
def test_any_name_becomes_an_identifier(text):
    name = class_name(text)
    assert re.fullmatch(r"[A-Z]\w{0,70}", name, re.ASCII)
    assert name not in ("Modelica", "SI")


def test_without_casadi_the_error_says_how_to_get_it(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(modelica, "find_spec", lambda name: None)
    assert main(["modelica", "-o", str(tmp_path)]) == 1
    assert NATIVE_HINT in capsys.readouterr().err
    assert not any(tmp_path.iterdir())


def test_a_bad_receiver_writes_nothing(tmp_path, capsys):
    assert main(["modelica", "-o", str(tmp_path), "bilboard"]) == 1
    assert "did you mean 'billboard'" in capsys.readouterr().err
    assert not any(tmp_path.iterdir())


def test_writing_again_replaces_our_files_and_keeps_the_others(tmp_path):
    folder = tmp_path / "new" / "Library"
    write_folder(folder, {"A.mo": "one\n", "Gone.mo": "one\n"})
    (folder / "A.mo").write_bytes(b"one\r\n")  # as Git checks it out on Windows
    (folder / "notes").mkdir()
    (folder / "notes" / "Mine.mo").write_text("mine")
    write_folder(folder, {"A.mo": "two\n"})
    after = contents(folder)
    del after["checksums.json"]
    assert after == {"A.mo": "two\n", "notes/Mine.mo": "mine"}
    assert list(folder.parent.iterdir()) == [folder]


@pytest.mark.parametrize("name", ["A.mo", "Gone.mo", "New.mo", "new.mo", "checksums.json"])
def test_a_file_that_we_did_not_write_is_never_lost(tmp_path, name):
    write_folder(tmp_path / "Library", {"A.mo": "one", "Gone.mo": "one"})
    (tmp_path / "Library" / name).write_text("mine")
    before = contents(tmp_path)
    with pytest.raises(InputError, match=f"{name} was edited or is not from receiver-fmu"):
        write_folder(tmp_path / "Library", {"A.mo": "two", "New.mo": "two"})
    assert contents(tmp_path) == before


@pytest.mark.parametrize(("method", "fails_at"), [("write_text", 2), ("rename", 1), ("rename", 2)])
def test_a_failure_leaves_the_old_library_whole(tmp_path, monkeypatch, method, fails_at):
    write_folder(tmp_path / "Library", {"A.mo": "one", "B.mo": "one"})
    before, original, calls = contents(tmp_path), getattr(Path, method), []

    def failing(*args, **kwargs):
        calls.append(args)
        if len(calls) == fails_at:
            raise OSError("no space left")
        return original(*args, **kwargs)

    monkeypatch.setattr(Path, method, failing)
    with pytest.raises(OSError, match="no space"):
        write_folder(tmp_path / "Library", {"A.mo": "two", "B.mo": "two"})
    assert contents(tmp_path) == before
