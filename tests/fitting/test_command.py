"""`receiver-fmu fit`, and what it says of data that cannot give an answer."""

import json

import numpy as np
import pytest

from receiver_fmu import InputError, load_receiver
from receiver_fmu.cli import main
from receiver_fmu.fitting import fit_receiver
from receiver_fmu.fitting.columns import MAX_POINTS
from tests.fitting.samples import TABLE_3_1, TABLE_4_2

ROWS = "T_wall,wind_speed,h_conv\n600,0,5\n700,0,5.4\n800,5,9\n900,10,13\n"


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def run(text, *options):
        (tmp_path / "data.csv").write_text(text, encoding="utf-8")
        status = main(["fit", "billboard", "data.csv", *options])
        out, err = capsys.readouterr()
        return err if status else out

    return run


def test_the_plain_command_writes_a_receiver_that_others_accept(run, tmp_path, capsys):
    printed = run(TABLE_4_2.read_text(), "--form", "power")
    assert "Nu = 581" in printed and "--exclude 11,12" in printed
    assert "Nu = 534" in (tmp_path / "data_fitted.html").read_text(encoding="utf-8")
    assert main(["loss", "data_fitted.toml", "--wind", "5", "--wall", "802K", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["h_conv"] == pytest.approx(7.4, rel=0.03)
    assert main(["list", "data_fitted.toml"]) == 0
    assert "3 fitted (default)" in capsys.readouterr().out


def test_json_and_options(run, tmp_path):
    options = "--form power --temperature-ratio --exclude 11,12 --forced-only --json -o out/a.toml"
    summary = json.loads(run(TABLE_4_2.read_text(), *options.split()))
    assert (summary["points"], summary["excluded"], summary["outliers"]) == (16, [11, 12], [])
    assert summary["errors"]["fitted"]["worst"] <= 0.04
    exponent = summary["coefficients"]["forced_exponent"]
    assert exponent["low"] < exponent["value"] < exponent["high"]
    assert load_receiver(summary["output"]).fit.coefficients["forced_exponent"] == exponent["value"]
    assert (tmp_path / "out" / "a.html").exists()


def test_a_spreadsheets_table_with_units_gives_the_same_fit(run):
    sheet = (
        "\ufeffRig 2\n\nWall (°C);Wind [km/h];HTC [W/m²K];remark\n"
        "326,85;0;5;\n426,85;0;5,4;ok\n526,85;18;9;\n626,85;36;13;\n"
    )
    plain, other = (json.loads(run(text, "--json")) for text in (ROWS, sheet))
    for name, coefficient in plain["coefficients"].items():
        assert other["coefficients"][name] == pytest.approx(coefficient, rel=1e-5)
    assert "Columns not used: remark." in other["notes"]
    assert "T_amb = 24.85 °C" in other["notes"][0]


def test_a_users_text_stays_text_in_the_report(run, tmp_path):
    lines = TABLE_4_2.read_text().splitlines()[2:]
    run("".join(f"{line},<script>$x^$\n" for line in lines))
    page = (tmp_path / "data_fitted.html").read_text(encoding="utf-8")
    assert "<script>" not in page and page.count("&lt;script&gt;") > 2


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("h_conv\n5\n6\n", "", "too few points (2)"),
        (ROWS, "--form power", "4 points cannot determine forced_coefficient, natural_coeff"),
        (ROWS, "--form anfis", "needs at least 15"),
        ("h_conv\n" + "5\n" * 20, "--form anfis", "no input varies"),
        (ROWS.replace("h_conv", "Nu"), "", "needs a column Q_conv, h_conv or Q_loss"),
        (ROWS.replace("5.4", ""), "", "line 3: h_conv has no number"),
        (ROWS.replace("700", "#DIV/0!"), "", "#DIV/0!"),
        (ROWS.replace("5.4", "-2"), "", "line 3: h_conv leaves no loss"),
        (ROWS.replace("h_conv", "Q_loss"), "", "line 2: Q_loss minus Q_rad (from emissivity"),
        (ROWS.replace("h_conv", "Q_conv").replace("700", "298"), "", "line 3: T_wall equals T_amb"),
        (ROWS.replace("700", "90"), "", "as in 'T_wall [C]'"),
        (ROWS.replace("T_wall", "wind_direction"), "", "degrees instead of radians"),
        (ROWS.replace("T_wall", "width"), "", "a fit is for one geometry"),
        (ROWS.replace("T_wall", "wind"), "", "wind_speed could be"),
        (ROWS, "--exclude 1", "cannot exclude line 1"),
        (ROWS, "--exclude 2,3 --exclude 4,5", "too few points (0)"),
        (ROWS, "--temperature-ratio", "not to 'scale'"),
        (ROWS, "--form power --sectors 75", "no point has wind from 75° to 180°"),
        (ROWS, "--form power --sectors 90,60", "sectors must rise"),
        (ROWS, "--form power --sectors 200", "sectors must rise"),
        (ROWS, "-o data.csv", "must end in .toml"),
    ],
)
def test_refusals_name_the_cause_and_write_nothing(run, tmp_path, text, options, message):
    error = run(text, *options.split())
    assert message in error and error.count("\n") == 1
    assert [path.name for path in tmp_path.iterdir()] == ["data.csv"]


def test_a_bad_point_can_be_excluded(run):
    assert json.loads(run(ROWS + "950,3,\n", "--exclude", "6", "--json"))["points"] == 4


@pytest.mark.parametrize(
    ("receiver", "data", "form", "held", "why"),
    [
        ("billboard", TABLE_3_1, "scale", "wind_factor", "no wind"),
        ("billboard", TABLE_3_1, "angular", "natural_tilt_exponent", "tilt hardly varies"),
        ("billboard", {"h_conv": [5, 5.1, 4.9]}, "power", "natural_exponent", "T_wall hardly"),
        (
            "billboard",
            {"T_wall": [500, 700, 900, 1000], "wind_speed": 9, "h_conv": [10, 11, 12, 12]},
            "power",
            "forced_exponent",
            "wind_speed hardly varies",
        ),
        (
            load_receiver("dish_cavity", correlation="paitoonsurikarn"),
            {"wind_speed": [0, 5, 9], "h_conv": [5, 7, 9]},
            "scale",
            "wind_factor",
            "gives the data's wind no effect",
        ),
    ],
)
def test_what_cannot_be_determined_is_held_and_named(receiver, data, form, held, why):
    result = fit_receiver(receiver, data, form)
    assert result.coefficients[held].low is None
    assert any(f"{held} cannot be determined" in note and why in note for note in result.notes)


def test_one_operating_point_scales_both_parts_alike():
    h = 2 * load_receiver("billboard").losses(wind_speed=8).h_conv * np.array([0.99, 1, 1 / 0.99])
    result = fit_receiver("billboard", {"wind_speed": 8, "h_conv": h})
    assert [each.value for each in result.coefficients.values()] == pytest.approx([2, 2], rel=1e-4)
    assert any("cannot be determined apart" in note for note in result.notes)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ({"h_conv": [1, 2, 3], "T_wall": [500, 600]}, "arrays of one length"),
        ([1, 2, 3], "must be a path"),
        ({}, "must be a path"),
        ({"h_conv": ["a", "b", "c"]}, "not a number"),
        ({"h_conv": [5, np.nan, 6]}, "index 1: h_conv has no number"),
        ({"h_conv": np.ones(MAX_POINTS + 1)}, "limit of 100,000 points"),
    ],
)
def test_bad_arrays(data, message):
    with pytest.raises(InputError, match=message):
        fit_receiver("billboard", data)
