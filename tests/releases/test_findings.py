"""The comparison finds each kind of break, and takes no harmless change for one."""

import shutil
from dataclasses import replace

import pytest

import receiver_fmu
from receiver_fmu import operation
from receiver_fmu.cli import loss_command
from receiver_fmu.correlations import dong
from receiver_fmu.receivers.schema.variables import VARIABLES
from scripts.release import receiver_files
from scripts.release.comparison import changed_values, lost_names
from scripts.release.names import TOPICS, modelica


@pytest.fixture
def caused():
    """Gives what is found after a change, and was not before it."""

    def findings(topic, change, *arguments):
        before = set(lost_names(topic, TOPICS[topic](*arguments)))
        change()
        return set(lost_names(topic, TOPICS[topic](*arguments))) - before

    return findings


def test_a_lost_function(caused, monkeypatch):
    found = caused("python", lambda: monkeypatch.delattr(operation, "size_receiver"))
    assert "receiver_fmu.operation has lost size_receiver, which 0.2.0 had" in found


def test_a_lost_member(caused, monkeypatch):
    found = caused("python", lambda: monkeypatch.delattr(receiver_fmu.Receiver, "geometry"))
    assert found == {"receiver_fmu.Receiver has lost geometry, which 0.1.0 had"}


@pytest.mark.parametrize(
    ("function", "expected"),
    [
        (lambda path, receiver: None, ["has lost path@1", "has lost receiver@0"]),
        (lambda receiver, *, path: None, ["has lost path@1"]),
        (lambda receiver, path, /: None, ["has lost path=", "has lost receiver="]),
        (lambda receiver, path, style: None, ["needs style"]),
        (lambda receiver, path=None, style=None: None, []),
    ],
)
def test_changed_arguments(caused, monkeypatch, function, expected):
    found = caused("python", lambda: monkeypatch.setattr(receiver_fmu, "save_receiver", function))
    owner = "receiver_fmu.save_receiver()"
    assert sorted(each.split(",")[0] for each in found) == [f"{owner} {e}" for e in expected]


def test_a_lost_flag(caused, monkeypatch):
    found = caused(
        "commands", lambda: monkeypatch.setattr(loss_command, "add_condition_options", id)
    )
    assert "receiver-fmu loss has lost --wind:value, which 0.1.0 had" in found


def test_a_moved_value_reference(caused, monkeypatch):
    moved = replace(VARIABLES["T_out"], reference=49)
    found = caused("fmus", lambda: monkeypatch.setitem(VARIABLES, "T_out", moved))
    assert "billboard thermal FMI 2 has lost T_out:30:output:Real, which 0.1.0 had" in found


@pytest.fixture
def edited(caused, tmp_path):
    """Gives what is found after each (file, old, new) is replaced once in the library."""
    library = shutil.copytree(modelica.LIBRARY, tmp_path / modelica.LIBRARY.name)

    def edit(edits):
        for name, old, new in edits:
            text = (library / name).read_text(encoding="utf-8")
            assert old in text
            (library / name).write_text(text.replace(old, new, 1), encoding="utf-8")

    return lambda *edits: caused("modelica", lambda: edit(edits), library)


@pytest.mark.parametrize("new", ["parameter Real w", "final parameter Real width", "Real width"])
def test_a_parameter_that_one_modelica_class_has_lost(edited, new):
    assert edited(("Billboard.mo", "parameter SI.Length width", new)) == {
        "ReceiverLosses.Billboard.Loss has lost width:parameter, which 0.1.0 had"
    }


def test_a_parameter_that_moves_to_a_base_class_is_not_lost(edited):
    base = "partial model PartialLoss"
    assert not edited(
        ("Billboard.mo", "parameter SI.Length width", "parameter Real w"),
        ("BaseClasses.mo", base, f"{base} parameter SI.Length width;"),
    )


@pytest.mark.parametrize(
    ("edit", "lost"),
    [
        (("BaseClasses.mo", "RealInput T_amb", "RealOutput T_amb"), "T_amb:RealInput"),
        (("Billboard.mo", "PartialLoss(", "PartialLoss(final p_amb=1e5, "), "p_amb:parameter"),
        (
            ("Billboard.mo", "parameter SI.Length width", "protected parameter Real width"),
            "width:parameter",
        ),
    ],
)
def test_a_modelica_element_that_can_no_longer_be_set(edited, edit, lost):
    assert f"ReceiverLosses.Billboard.Loss has lost {lost}, which 0.1.0 had" in edited(edit)


def test_a_renumbered_enumeration_literal(edited):
    found = edited(("Types.mo", "enumeration(", "enumeration(lead, "))
    assert "ReceiverLosses.Types.Fluid has lost sodium:2, which 0.1.0 had" in found


def test_a_changed_correlation(monkeypatch):
    usual = dong.nusselt_natural
    monkeypatch.setattr(dong, "nusselt_natural", lambda rayleigh: 1.000001 * usual(rayleigh))
    found = list(changed_values("correlations-*", receiver_files.read))
    assert all("Q_conv by dong was" in each for each in found)
    assert found[0].startswith("0.1.0/files/correlations-billboard.toml")


def test_a_setting_that_is_dropped_on_reading():
    def read(file):
        return {key: value for key, value in receiver_files.read(file).items() if key != "T_in"}

    first = next(changed_values("settings-dish_cavity.toml", read))
    assert "T_in was" in first and first.endswith("in 0.1.0, and is None")


def test_a_file_that_is_refused(monkeypatch):
    monkeypatch.setattr("receiver_fmu.receivers.receiver_file.FORMAT_VERSION", 2)
    first = next(changed_values("fit-power.toml", receiver_files.read))
    assert first.startswith("0.1.0/files/fit-power.toml does not open, as it did in 0.1.0")
