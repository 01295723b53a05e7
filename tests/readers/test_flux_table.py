import json

import pytest

from receiver_fmu import InputError, load_receiver
from receiver_fmu.cli import main
from receiver_fmu.operation import run_year, year_totals
from receiver_fmu.readers import read_flux_table, read_weather
from tests.operation.sites import clear_weather, write_weather


def read(tmp_path, text):
    (tmp_path / "flux.csv").write_text(text, encoding="utf-8")
    return read_flux_table(tmp_path / "flux.csv")


@pytest.mark.parametrize(
    "text",
    [
        "flux\n300\n250.5\n100\n",
        "300\n250.5\n100\n",
        "300,250.5,100\n",
        "1 300\n2 250.5\n3 100\n",
        "Panel;Flux [kW/m²];Wall [C]\n3;100;560\n1;300;400\n2;250,5;500\n",
        "# Design point\nposition (m),q\n0.5,300\n1.5,250.5\n2.5,100\n",
    ],
)
def test_usual_layouts(tmp_path, text):
    table = read(tmp_path, text)
    assert table.flux.tolist() == [300, 250.5, 100]
    assert "inlet" in " ".join(table.reading.lines())


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1,2,3\n4,5,6\n7,8,9\n", "one column of flux"),
        ("panel,flux\n1,5\n2,4\n4,3\n", "evenly spaced"),
        ("height,flux\n0,5\n1,4\n4,3\n", "evenly spaced"),
        ("phi,z_m,flux\n0,1,5\n90,1,4\n0,3,3\n90,3,2\n", "of a map"),
        ("flux\n8\n7\n\n4\n3\n", "line 4: the cell is empty"),
        ("flux\n#DIV/0!\n7\n4\n", "line 2"),
        ("flux\nabout 8\n7\n4\n", "line 2"),
        ("panel,flux\n1,5\n", "two or more"),
        ("flux\n5\n-1\n", "none negative"),
        ("panel,flux\n1,5\n2,\n3,1\n", "line 3"),
    ],
)
def test_what_cannot_be_understood_is_refused(tmp_path, text, cause):
    with pytest.raises(InputError, match=cause):
        read(tmp_path, text)


def test_a_command_takes_the_table(tmp_path, capsys):
    read(tmp_path, "flux\n3\n2\n1\n")
    site = write_weather(tmp_path / "site.csv", clear_weather())
    arguments = ["--weather", str(site), "--flux-table", str(tmp_path / "flux.csv"), "--json"]
    assert main(["year", "billboard", *arguments, "-o", str(tmp_path)]) == 0
    printed = capsys.readouterr()
    frame = run_year(load_receiver("billboard", flux_profile="3:2:1"), read_weather(site))
    assert json.loads(printed.out)["loss_kwh"] == pytest.approx(year_totals(frame)["loss_kwh"])
    assert "Read flux.csv as flux table" in printed.err


@pytest.mark.parametrize(
    "text", ["820,5\n655,2\n470,9\n", "# Order: outlet first\nflux\n470.9\n655.2\n820.5\n"]
)
def test_decimal_commas_and_a_stated_order(tmp_path, text):
    assert read(tmp_path, text).flux.tolist() == [820.5, 655.2, 470.9]


def test_a_column_that_is_not_understood_is_named(tmp_path):
    assert "not used: area" in read(tmp_path, "area,flux\n1,5\n4,3\n").reading.warnings[0]
