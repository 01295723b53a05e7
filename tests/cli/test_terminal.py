"""What a person reads in the terminal, and the settings and files that every command takes."""

import json
import re
import shlex
from pathlib import Path

import pytest

from receiver_fmu import load_receiver
from receiver_fmu.cli import COMMANDS, EXAMPLES, main
from receiver_fmu.cli.ignored_settings import unused_settings
from receiver_fmu.operation import run_year, year_totals
from receiver_fmu.receivers.kinds import KINDS
from receiver_fmu.reports.flags import as_flags
from tests.operation.sites import clear_weather, write_weather

PACKAGE = Path(__file__).parents[2] / "receiver_fmu"


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Gives a command's standard output and error, in a folder with site.csv and flux.csv."""
    monkeypatch.chdir(tmp_path)
    write_weather(tmp_path / "site.csv", clear_weather())
    Path("flux.csv").write_text("flux\n3\n1\n")

    def command(line, status=0):
        try:
            assert main(shlex.split(line)) == status
        except SystemExit as exit_:
            assert exit_.code == status
        return capsys.readouterr()

    return command


@pytest.mark.parametrize(
    "line",
    [
        "year billboard",
        "day billboard",
        "sweep billboard --vary azimuth=auto,20",
        "optimize billboard --vary tilt",
    ],
)
def test_a_clean_file_takes_one_line_and_no_folder_is_needed(run, line):
    printed = run(f"{line} --weather site.csv").out
    assert re.match(r"Read site.csv as weather \(SAM CSV\)\n(?! {2}\w+ +column)", printed)
    assert "add -o DIR" in printed
    assert sorted(path.name for path in Path().iterdir()) == ["flux.csv", "site.csv"]


def test_the_detail_is_there_on_request(run):
    printed = run("year billboard --weather site.csv --verbose").out
    assert "column 6 'DNI'" in printed
    assert "azimuth=0deg" in printed


@pytest.mark.parametrize("command", COMMANDS)
def test_help_has_an_example_with_flags_that_exist(run, command):
    printed = run(f"{command} --help").out
    assert f"receiver-fmu {command} {EXAMPLES[command]}" in printed
    assert all(
        f"  {flag}" in printed or f", {flag}" in printed
        for flag in re.findall(r" (-[-a-z]+)", EXAMPLES[command])
    )


@pytest.mark.parametrize(
    ("line", "status", "hint"),
    [
        ("yaer billboard", 2, "did you mean year?"),
        ("year billboard --wether site.csv", 2, "did you mean --weather?"),
        ("build billboard --model termal", 2, "did you mean thermal?"),
        ("loss dish_cavity --set diameter=1", 1, "'aperture_diameter'"),
        ("year billboard --weather flux.csv", 1, "name it with --column dni=NAME"),
    ],
)
def test_a_mistake_gets_the_nearest_names(run, line, status, hint):
    assert hint in run(line, status).err


def test_every_option_that_a_message_names_has_a_flag():
    named = r"\b(?:give|with|try|set|or|is) (`[a-z_]+(?:\([^`]*|=[^`]*)?`)"
    texts = (line for path in PACKAGE.rglob("*.py") for line in path.read_text("utf-8").split("\n"))
    messages = (line for line in texts if line.count('"') == 2 and "#" not in line)
    mentions = {each for line in messages for each in re.findall(named, line)}
    assert len(mentions) > 15
    assert [each for each in mentions if as_flags(each) == each] == []


@pytest.mark.parametrize(
    ("line", "name"),
    [
        ("year billboard --weather site.csv --set T_wall=900C", "T_wall"),
        ("year dish_cavity --weather site.csv --set tilt=10", "tilt"),
        ("year billboard --weather site.csv --set least_flow=0.1 --steady", "least_flow"),
        ("day billboard --weather site.csv --set pump_efficiency=0.5", "pump_efficiency"),
        ("sweep billboard --weather site.csv --set tilt=5 --vary tilt=0,9", "tilt"),
        ("loss billboard --flux-table flux.csv", "flux_profile"),
        ("loss external_cylinder --tilt 30", "tilt"),
        ("build billboard --set fluid=air", "fluid"),
        ("weather site.csv --modelica t.txt --receiver billboard --set width=2", "width"),
    ],
)
def test_a_setting_that_is_ignored_gets_a_warning(run, line, name):
    assert f"{name} is ignored" in run(line).err


@pytest.mark.parametrize("preset", KINDS)
def test_what_is_called_ignored_changes_nothing(preset):
    receiver, weather = load_receiver(preset), clear_weather(days=1)

    def changed(use, but=""):
        reasons = unused_settings(receiver, use)
        numbers = {n: receiver.settings[n] for n in reasons if not (but and but in reasons[n])}
        numbers = {n: v for n, v in numbers.items() if type(v) is float and v != 1}
        return receiver.replace(**{name: 0.95 * value + 1e-4 for name, value in numbers.items()})

    assert changed("loss").losses() == receiver.losses()
    years = (run_year(each, weather) for each in (receiver, changed("year", but="design point")))
    assert year_totals(next(years)) == year_totals(next(years))


def test_list_shows_auto_and_typing_it_changes_nothing(run):
    assert re.search(r"Q_solar +auto .*\n +auto: the maximum", run("list tower_cavity").out)
    years = (
        json.loads(run(f"year tower_cavity --weather site.csv --json {more}").out)
        for more in ("", "--set Q_solar=1MW --set Q_solar=auto --set azimuth=auto")
    )
    assert next(years) == next(years)


def test_a_written_file_has_none_of_the_runs_options(run):
    run("optimize dish_cavity --weather site.csv --steady --set emissivity=0.5 -o best")
    assert load_receiver("best/receiver.toml").changed.keys() == {"aperture_diameter", "emissivity"}
    Path("data.csv").write_text("T_wall,h_conv\n500,4.3\n700,5\n1000,5.8\n")
    run("fit billboard data.csv --azimuth 0 --ambient 5C --set emissivity=0.5 -o fit.toml")
    assert load_receiver("fit.toml").overrides == {"emissivity": 0.5, "correlation": "fitted"}


@pytest.mark.parametrize("flux", ["--set flux_profile=3:1", "--flux-table flux.csv"])
def test_new_takes_a_flux_profile_and_thermal_megawatts(run, flux):
    run(f"new billboard --power 2MWth {flux}")
    receiver = load_receiver("billboard.toml")
    assert (receiver.settings["flux_1"], receiver.settings["flux_6"]) == (1.5, 0.5)
    assert receiver.balance().Q_useful == pytest.approx(2e6, rel=0.002)


def test_a_sweep_over_flux_profiles_and_auto(run):
    varied = "--vary flux_profile=1:1,3:1 --vary azimuth=auto,0"
    run(f"sweep billboard --weather site.csv {varied} -o out")
    rows = [line.split(",")[2:6] for line in Path("out/results.csv").read_text().splitlines()]
    assert [row[:3] for row in rows[1:3]] == [["1:1", "auto", "auto"], ["1:1", "0.0", "0.0"]]
    assert rows[1][3] == rows[2][3]  # in the north, it faces north


def test_a_native_fmu_is_built(run):
    pytest.importorskip("ziglang")
    assert run("build billboard --runtime native").out == "wrote billboard_native.fmu\n"
