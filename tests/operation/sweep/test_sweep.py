"""Sweeps: on processes and on a cluster, with bad files, and resumed."""

import socket
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from pandas.testing import assert_frame_equal

from receiver_fmu import InputError, load_receiver
from receiver_fmu.cli import main
from receiver_fmu.operation import run_sweep, run_year, year_totals
from receiver_fmu.operation.sweep import cases, workers
from receiver_fmu.readers import PowerSeries
from tests.operation.sites import NORTH, SOUTH, clear_weather, write_weather

TOWER = load_receiver("tower_cavity")
VARY = {"tilt": [0.0, 0.5], "correlation": ["clausing_wind", "clausing"]}


@pytest.fixture
def files(tmp_path):
    return [
        write_weather(tmp_path / "north.csv", clear_weather(NORTH, name="=A1")),
        write_weather(tmp_path / "south.csv", clear_weather(SOUTH)),
    ]


def test_each_row_is_that_cases_year(files):
    table = run_sweep(TOWER, files, VARY)
    assert len(table.drop_duplicates(["weather", *VARY])) == len(table) == 8
    for row in table.to_dict("records"):
        receiver = TOWER.replace(tilt=row["tilt"], correlation=row["correlation"])
        totals = year_totals(run_year(receiver, row["weather"]))
        assert {key: row[key] for key in totals} == totals


def test_the_sun_is_worked_out_once_for_each_file(files, sun_calls):
    table = run_sweep(TOWER, files, {"tilt": np.linspace(0, 1, 20)}, workers=1)  # two tasks a file
    assert table["useful_kwh"].nunique() == 40
    assert len(sun_calls) == 2


def test_local_processes_give_the_same_table(files):
    assert_frame_equal(run_sweep(TOWER, files, VARY, workers=2), run_sweep(TOWER, files, VARY))


def test_a_dask_cluster_needs_none_of_our_files(files, tmp_path, monkeypatch):
    distributed = pytest.importorskip("distributed")
    with distributed.LocalCluster(
        n_workers=1,
        threads_per_worker=2,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},  # its health page: any free port
    ) as cluster:
        monkeypatch.chdir(tmp_path)  # the worker stays behind, where these names mean nothing
        Path("field.csv").write_text("elevation,efficiency\n10,0.3\n80,0.6")
        arguments = (TOWER, [file.name for file in files], VARY)
        address = cluster.scheduler_address
        table = run_sweep(*arguments, field_efficiency="field.csv", scheduler=address)
    assert (table["error"] == "").all()
    assert_frame_equal(table, run_sweep(*arguments, field_efficiency="field.csv"))


def test_a_scheduler_that_does_not_answer_is_named(files, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr(workers, "_CONNECT_TIMEOUT_S", 0.3)
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        with pytest.raises(InputError, match="cannot reach a Dask scheduler"):
            run_sweep(TOWER, files, VARY, scheduler=f"127.0.0.1:{ours.getsockname()[1]}")


def test_a_bad_file_or_combination_costs_only_its_own_rows(files, tmp_path):
    (tmp_path / "bad.csv").write_text("no weather here")
    paths = [tmp_path / "bad.csv", files[0], tmp_path / "absent.csv"]
    table = run_sweep(TOWER, paths, {"aperture_diameter": [1.0, 3.0]})
    assert table["useful_kwh"].notna().tolist() == [False, False, True, False, False, False]
    assert table["error"][0].startswith(str(paths[0]))
    assert "must not exceed cavity_diameter" in table["error"][3]
    assert "cannot read" in table["error"][4]


def test_an_interrupted_sweep_resumes(files, tmp_path, monkeypatch):
    journal, run_task, done = tmp_path / "journal.jsonl", cases.run_task, []

    def counted(task):
        done.extend(task.receivers)
        return run_task(task)

    def interrupted(task):
        if "south" in task.site.weather.name:
            raise KeyboardInterrupt
        return run_task(task)

    whole = run_sweep(TOWER, files, VARY)
    monkeypatch.setattr(cases, "run_task", interrupted)
    with pytest.raises(KeyboardInterrupt):
        run_sweep(TOWER, files, VARY, journal=journal)
    journal.write_bytes(journal.read_bytes()[:-40])  # and its last line was cut short
    monkeypatch.setattr(cases, "run_task", counted)
    assert_frame_equal(run_sweep(TOWER, files, VARY, journal=journal), whole)
    assert len(done) == 5
    assert run_sweep(TOWER, files, VARY, journal=journal).attrs["reused"] == 8


def test_no_row_is_reused_once_its_inputs_change(files, tmp_path):
    field = tmp_path / "field.csv"

    def reused(receiver=TOWER, **options):
        table = run_sweep(receiver, files[1], journal=tmp_path / "journal.jsonl", **options)
        assert table["error"][0] == ""
        return table.attrs["reused"]

    assert [reused(), reused()] == [0, 1]
    assert not reused(TOWER.replace(emissivity=0.5))
    assert not reused(TOWER.replace(azimuth=0.0))  # the preset's value, but not the pole's
    assert not reused(constant_h=5.0)
    assert not reused(weather_options={"wind_height": 2.0})
    for efficiency in (0.5, 0.6):
        field.write_text(f"elevation,efficiency\n10,0.3\n80,{efficiency}")
        assert not reused(field_efficiency=field)
    power = 1e3 * clear_weather().data["dni"].to_numpy()
    for flags in ({}, {"is_net_of_start_ups": True}, {"unless_cavity": True}):
        assert not reused(incident_power=PowerSeries(power, True, **flags))
    write_weather(files[1], clear_weather(SOUTH, wind_speed=5.0))
    assert not reused()


def test_the_command_writes_a_table_and_a_plot(files, tmp_path, capsys):
    out = tmp_path / "out"
    weather = ["--weather", str(tmp_path / "*th.csv"), str(tmp_path / "absent.csv")]
    vary = ["--vary", "tilt=0,30", "--vary", "T_wall=500C,600C"]
    assert main(["sweep", "tower_cavity", *weather, *vary, "-o", str(out)]) == 0
    table, messages = pd.read_csv(out / "results.csv"), capsys.readouterr().err
    assert table["tilt_deg"].tolist() == [0, 0, 30, 30] * 3
    assert table["tilt"].max() == pytest.approx(0.5235988)
    assert table["site"][0].startswith("'=A1")
    assert (out / "sweep.png").read_bytes().startswith(b"\x89PNG")
    assert "Read south.csv as weather" in (out / "readings.txt").read_text(encoding="utf-8")
    for expected in ("12/12", "4 case(s) failed", "T_wall makes no difference"):
        assert expected in messages


MANY = ",".join(str(n / 1000) for n in range(1, 401))


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--vary", "tilt"], "NAME=VALUE"),
        (["--vary", "tlit=1,2"], "did you mean 'tilt'"),
        (["--vary", "tilt=0,120"], "between -90 and 90"),
        (["--vary", "tilt=0,"], "not a number"),
        (["--vary", "tilt=0", "--vary", "tilt=1"], "varied twice"),
        (["--vary", f"emissivity={MANY}", "--vary", f"absorptance={MANY}"], "has 160,000"),
        (["--workers", "0"], "number of workers"),
        (["--weather", "absent.csv"], "every case failed"),
    ],
)
def test_bad_options_are_refused(tmp_path, capsys, options, cause):
    assert main(["sweep", "tower_cavity", *options, "-o", str(tmp_path)]) == 1
    assert cause in capsys.readouterr().err.splitlines()[-1]
