"""`table`: the grid, its three files, and the numbers for SAM and SolarPILOT."""

import json
import re
from math import radians

import numpy as np
import openpyxl
import pandas as pd
import pytest
from numpy.polynomial.polynomial import polyval
from numpy.testing import assert_allclose

from receiver_fmu import load_receiver, save_receiver
from receiver_fmu.cli import main
from receiver_fmu.export.tables import loss_table
from receiver_fmu.operation import loss_equivalents, read_weather, run_year
from receiver_fmu.receivers.kinds import KINDS
from receiver_fmu.receivers.receiver import Receiver
from tests.operation.sites import clear_weather

SMALL = ["--load=1,0.5", "--ambient=-5C,30C", "--wind=0,7", "--wind-angle=0,90", "--tilt=10,45"]


@pytest.fixture(autouse=True)
def _in_an_empty_folder(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("preset", KINDS)
def test_every_row_balances(preset):
    table, has_front = loss_table(preset), KINDS[preset].has_front
    assert_allclose(table.eval("Q_useful + Q_loss + Q_reflected"), table["Q_solar"], rtol=1e-6)
    assert table["efficiency"].between(0, 1).all()
    assert ("tilt" in table, "wind_angle" in table) == (has_front, has_front)
    if has_front:
        assert np.isclose(table["tilt"], load_receiver(preset).settings["tilt"]).any()


def test_the_three_files_hold_the_balance(tmp_path):
    receiver = Receiver("dish_cavity", {"azimuth": 2.0}, name="=1+1 é")
    save_receiver(receiver, "dish.toml")
    assert main(["table", "dish.toml", *SMALL, "-ot.csv", "-ot.xlsx", "-ot.txt"]) == 0
    expected = receiver.balance(
        Q_solar=7500, T_amb=303.15, wind_speed=7, wind_direction=2 + radians(90), tilt=radians(10)
    )
    table = pd.read_csv("t.csv")
    row = table.set_index(list(table)[:5]).loc[0.5, 30, 7, 90, 10]
    assert len(table) == 32
    assert row["Q_loss [W]"] == pytest.approx(expected.Q_loss)
    assert row["efficiency [1]"] == pytest.approx(expected.Q_useful / 7500)
    assert row["T_wall [degC]"] == pytest.approx(expected.T_wall - 273.15)

    pd.testing.assert_frame_equal(pd.read_excel("t.xlsx"), table, check_dtype=False)
    name = openpyxl.load_workbook("t.xlsx")["Notes"]["B1"]
    assert (name.value, name.data_type) == ("=1+1 é", "s")

    text = (tmp_path / "t.txt").read_text(encoding="ascii")
    grid = np.loadtxt(re.search(r"double Q_loss_2_2_1\(3,3\)\n([^d]*)", text)[1].splitlines())
    assert (grid[0].tolist(), grid[:, 0].tolist()) == ([0, 0, 7], [0, 0.5, 1])
    assert grid[1, 2] == pytest.approx(expected.Q_loss)


@pytest.mark.parametrize("preset", ["billboard", "external_cylinder"])
def test_solarpilots_formula_gives_the_years_loss_with_the_stated_errors(preset):
    weather = read_weather(wind_height=2)
    pilot, year = loss_equivalents(preset, weather)["solarpilot"], run_year(preset, weather)
    of_wind = polyval(weather.data["wind_speed"].to_numpy(), pilot["therm_loss_wind"])
    loss = 1e3 * pilot["therm_loss_base"] * pilot["absorber_area_m2"] * of_wind
    theirs, ours, share = loss * year["operating_share"], year["Q_loss"], year["operating_share"]
    assert pilot["therm_loss_wind"][0] == 1
    assert theirs.sum() == pytest.approx(ours.sum())
    months = theirs.groupby(year.index.month).sum() / ours.groupby(year.index.month).sum() - 1
    assert pilot["worst_month_error"] == pytest.approx(max(months, key=abs))
    on = share > 0
    rms = np.sqrt(np.average((loss[on] - (ours / share)[on]) ** 2, weights=share[on]))
    assert pilot["rms_error"] == pytest.approx(rms / (ours.sum() / share.sum()))


def test_one_wind_gives_no_polynomial():
    pilot = loss_equivalents("billboard", clear_weather())["solarpilot"]
    assert pilot["therm_loss_wind"] == [1, 0, 0, 0]


def test_a_cavity_is_told_that_sams_cavity_has_no_such_factor(capsys):
    assert main(["table", "panel_cavity", *SMALL]) == 0
    assert "SAM's cavity ignores hl_ffact" in capsys.readouterr().out
    assert main(["table", "panel_cavity", *SMALL, "--json"]) == 0
    sam = json.loads(capsys.readouterr().out)["sam"]
    area = np.pi * sam["D_rec"] * sam["rec_height"]
    assert area == pytest.approx(load_receiver("panel_cavity").geometry.hot_area)
    assert sam["hl_ffact"] < 1


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("billboard -o t.csv -o t.pdf", "must end in .csv"),
        ("billboard -o t.csv --load 0,1", "above 0"),
        ("billboard -o t.csv --load 50,100", "1 at the design point"),
        ("billboard -o t.csv --ambient 20", "needs its unit"),
        ("billboard -o t.csv --wind 1,,2", "--wind: '' is not a number"),
        ("billboard -o t.csv --wind 500", "wind_speed"),
        ("billboard -o t.csv --tilt 120", "between -90 and 90"),
        ("billboard -o t.csv --weather t.csv", "would replace"),
        ("billboard -o t.csv --set collector_area=1", "never operates"),
        ("external_cylinder -o t.csv --tilt 30", "the same from every side"),
        (f"billboard -o t.csv --wind {','.join(str(n / 10) for n in range(300))}", "the limit is"),
    ],
    ids=lambda text: text[:45],
)
def test_errors_are_one_line_and_write_nothing(capsys, tmp_path, line, cause):
    assert main(["table", *line.split()]) == 1
    [error] = capsys.readouterr().err.splitlines()
    assert cause in error
    assert not list(tmp_path.iterdir())
