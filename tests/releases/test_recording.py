"""The command that records a release."""

import shutil

import pytest

from scripts.release import __main__ as command
from scripts.release import name_lists, recording, stored_files
from scripts.release.comparison import changed_values
from scripts.release.records import RECORDS, names_in, releases, values_in

NAMES = {("billboard", "width"), ("billboard", "colour")}


@pytest.fixture(autouse=True)
def _few_names(monkeypatch):
    """test_promise.py runs the real lists, which are slow."""
    monkeypatch.setattr(recording, "TOPICS", {"settings": lambda: NAMES})


def test_a_record_has_only_what_is_new_and_passes_the_check(fmus, tmp_path):
    shutil.copytree(RECORDS / "0.1.0", tmp_path / "0.1.0")
    for version in ("0.9.0", "0.10.0"):
        recording.record_release(tmp_path / version, fmus)
    _, first, second = releases(tmp_path)
    assert names_in(first, "settings") == {("billboard", "colour")}
    assert "0.9.0/files/state-billboard-native-thermal.bin" in values_in(first)
    assert [file.name for file in second.rglob("*.*")] == ["values.json"]
    assert values_in(second) == {}
    found = changed_values("*", lambda file: stored_files.read(file, fmus), tmp_path)
    assert not [each for each in found if "in 0.9.0" in each]


def test_a_failure_leaves_nothing_behind(monkeypatch, tmp_path):
    def fail(folder, fmus):
        (folder / "half.toml").touch()
        raise KeyboardInterrupt

    monkeypatch.setattr(stored_files, "write", fail)
    with pytest.raises(KeyboardInterrupt):
        recording.record_release(tmp_path / "1.0.0")
    assert not list(tmp_path.iterdir())


def test_a_record_is_never_replaced(monkeypatch, tmp_path):
    (folder := tmp_path / command.__version__).mkdir()
    monkeypatch.setattr(command, "RECORDS", tmp_path)
    monkeypatch.setattr("sys.argv", ["release"])
    with pytest.raises(SystemExit, match=r"recorded already.*raise the version"):
        command.main()
    assert list(tmp_path.rglob("*")) == [folder]


def test_names_survive_their_text():
    shared = {(owner, f"member_{n}") for owner in ("a b", "c") for n in range(40)}
    names = shared | {("c", "--long-flag:value"), ("d()", "member_1")}
    text = name_lists.text_of(names)
    assert name_lists.parse(text) == names
    assert text.count("member_39") == 1
