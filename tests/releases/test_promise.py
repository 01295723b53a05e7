"""What each release offered still works, and what it stored still opens."""

import re
import tomllib

import pytest

from receiver_fmu import __version__, load_receiver, save_receiver
from receiver_fmu.version import EARLIER_VERSIONS
from scripts.release import stored_files
from scripts.release.comparison import changed_values, lost_names
from scripts.release.names import TOPICS
from scripts.release.records import RECORDS, ROOT, files_like, names_in, releases, values_in
from tests.releases.differences import KNOWN

KINDS_OF_FILE = ("correlations", "sample", "settings", "fit", "state")


def check(topic, findings):
    findings, known = list(findings), KNOWN.get(topic, {})
    new = [each for each in findings if not any(re.fullmatch(k, each) for k in known)]
    assert not new, "\n".join(new)
    stale = [k for k in known if not any(re.fullmatch(k, each) for each in findings)]
    assert not stale, "these no longer differ, so take them out of differences.py"


def test_every_earlier_version_has_a_record():
    recorded = {release.name for release in releases()} - {__version__}
    assert recorded == set(EARLIER_VERSIONS), "run python -m scripts.release at each release"


def test_no_part_of_a_record_goes_unchecked():
    assert all(names_in(RECORDS / "0.1.0", topic) for topic in TOPICS)
    assert {file.stem for file in RECORDS.glob("*/names/*")} == set(TOPICS)
    assert {file.name.partition("-")[0] for file in files_like("*")} == set(KINDS_OF_FILE)
    with_values = {RECORDS / path for release in releases() for path in values_in(release)}
    assert with_values == set(files_like("*"))


@pytest.mark.parametrize("topic", TOPICS)
def test_released_names_still_work(topic):
    check(topic, lost_names(topic, TOPICS[topic]()))


@pytest.mark.parametrize("kind", KINDS_OF_FILE)
def test_stored_files_give_their_values(fmus, kind):
    check(kind, changed_values(f"{kind}-*", lambda file: stored_files.read(file, fmus)))


def leaves(table, path=""):
    for key, value in table.items():
        if isinstance(value, dict):
            yield from leaves(value, f"{path}{key}.")
        elif key != "format_version":
            yield path + key, value


def test_a_stored_fit_loses_nothing_when_it_is_saved_again(tmp_path):
    copy = tmp_path / "fit.toml"
    for file in files_like("fit-*.toml"):
        save_receiver(load_receiver(file), copy)
        then, now = (dict(leaves(tomllib.loads(f.read_text("utf-8")))) for f in (file, copy))
        assert {key: now.get(key) for key in then} == then, file


def test_what_the_manual_and_the_examples_import_counts_as_public():
    files = [ROOT / "README.md", *ROOT.glob("docs/*.md"), *ROOT.glob("examples/*.py")]
    text = "\n".join(file.read_text(encoding="utf-8") for file in files)
    imports = re.findall(r"from (receiver_fmu[\w.]*) import (\([^)]*|.*)", text)
    shown = {(module, name) for module, names in imports for name in re.findall(r"\w+", names)}
    unlisted = shown - set(TOPICS["python"]()) - {("receiver_fmu", "cli")}
    assert shown and not unlisted, "add these to DEEPER in scripts/release/names/python.py"
