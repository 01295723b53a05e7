"""What a fit says that it took from its file."""

import json
import re

import pytest

from receiver_fmu import load_receiver
from receiver_fmu.cli import main
from receiver_fmu.fitting.data import read_points

BILLBOARD = load_receiver("billboard")
ROWS = "400,20,0,3.6\n600,19,5,10.4\n550,25,10,14.9\n500,22,2,6.1\n"


def points(folder, text):
    (folder / "data.csv").write_text(text, encoding="utf-8")
    return read_points(BILLBOARD, folder / "data.csv")


@pytest.mark.parametrize(
    "head",
    [
        "T_wall_C,T_amb_degC,wind_speed,Q_conv_kW",
        "T_wall / °C,Air temperature in °C,wind,Q_conv kW",
        "# T_wall in °C; T_amb: air, in °C\n# Q_conv - loss [kW]\nT_wall,T_amb,wind_speed,Q_conv",
        "# T_wall in K\nT_wall [C],T_amb [C],wind_speed,Q_conv [kW]",
    ],
)
def test_units_in_names_and_legends(tmp_path, head):
    found = points(tmp_path, f"{head}\n{ROWS}")
    assert found.inputs["T_wall"][0] == pytest.approx(673.15)
    assert found.h[0] == pytest.approx(3600 / 380 / BILLBOARD.geometry.hot_area)
    assert found.reading.warnings == ()


@pytest.mark.parametrize(
    ("text", "doubt"),
    [
        (f"T_wall,T_amb [C],wind_speed,Q_conv [kW]\n{ROWS}", "T_wall as K.*T_amb is in C"),
        (f"T_wall [C],T_amb [C],wind_speed,Q_conv\n{ROWS}", "times the correlation's.*Q_conv as W"),
        ("wind_direction,h_conv\n0,8\n5,9\n10,9\n", "look like degrees"),
        ("wind_direction [deg],h_conv\n0,8\n0.785,9\n1.571,9\n", "looks like radians"),
        ("run,h_conv\n#1,8\n#2,9\n3,9\n", "for a label"),
    ],
)
def test_doubts_become_notes(tmp_path, text, doubt):
    assert any(re.search(doubt, note) for note in points(tmp_path, text).notes)


def test_the_summary_the_json_and_the_report(tmp_path, capsys):
    (tmp_path / "data.csv").write_text(f"T_wall [C],T_amb [C],wind,Q_conv [kW]\n{ROWS}")
    arguments = ["fit", "billboard", str(tmp_path / "data.csv"), "-o", str(tmp_path / "fit.toml")]
    assert main(arguments) == 0
    assert "column 3 'wind' in m/s (assumed)" in capsys.readouterr().out
    assert "column 3 &#39;wind&#39; in m/s (assumed)" in (tmp_path / "fit.html").read_text("utf-8")
    assert main([*arguments, "--json"]) == 0
    (reading,) = json.loads(capsys.readouterr().out)["readings"]
    wall = {"meaning": "T_wall", "heading": "T_wall [C]", "number": 1, "basis": "stated"}
    assert wall | {"unit": "C", "unit_basis": "stated"} in reading["columns"]
