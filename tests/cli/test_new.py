"""`new`: a receiver file for a rating."""

from math import pi

import pytest

from receiver_fmu import load_receiver
from receiver_fmu.cli import main
from receiver_fmu.operation import run_year, year_totals
from receiver_fmu.operation.sizing import size_receiver
from receiver_fmu.optics.mirrors import Optics, collector_area
from receiver_fmu.receivers.kinds import KINDS

GASES = [("dish_cavity", 4e4, "air"), ("tower_cavity", 2e7, "co2"), ("billboard", 2e7, "helium")]


def new(line):
    return main(["new", *line.split()])


@pytest.fixture(autouse=True)
def _in_an_empty_folder(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("growth", [0.2, 10])
@pytest.mark.parametrize("preset", KINDS)
def test_the_parts_belong_together(preset, growth):
    model = load_receiver(preset)
    power = growth * model.balance().Q_useful
    assert new(f"{preset} --power {power}W") == 0
    receiver = load_receiver(f"{preset}.toml")
    settings, (sent, share) = receiver.settings, Optics.of(receiver).at_design()
    assert receiver.balance().Q_useful == pytest.approx(power, rel=0.002)
    assert receiver.warnings() == []
    assert share > 0.94
    caught = 900 * collector_area(receiver) * sent * share
    assert caught == pytest.approx(settings["Q_solar"], rel=0.01)
    capacities = [r.settings["wall_heat_capacity"] / r.geometry.hot_area for r in (receiver, model)]
    assert capacities[0] == pytest.approx(capacities[1], rel=0.01)
    assert "optical_efficiency" not in receiver.overrides  # it would switch spillage off


@pytest.mark.parametrize(
    ("line", "area"),
    [
        ("dish_cavity --dish-diameter 12m", 36 * pi),
        ("dish_cavity --mirror-area 100", 100),
        ("scheffler --dish-diameter 4", 4 * pi),
        ("tower_cavity --mirror-area 40000m2", 4e4),
        ("external_cylinder --set collector_area=1e6 --set availability=0.9", 1e6),
    ],
)
def test_it_starts_from_the_mirrors_and_prints_the_design_point(capsys, line, area):
    assert new(f"{line} -o r.toml") == 0
    receiver = load_receiver("r.toml")
    settings, balance, (sent, share) = (
        receiver.settings,
        receiver.balance(),
        Optics.of(receiver).at_design(),
    )
    assert collector_area(receiver) == pytest.approx(area)
    assert 900 * area * settings["availability"] * sent * share == pytest.approx(
        settings["Q_solar"], rel=0.005
    )
    assert share > 0.94
    assert receiver.warnings() == []
    printed = capsys.readouterr().out
    assert f"{balance.Q_useful / settings['Q_solar']:.1%}" in printed
    assert f"{settings['Q_solar'] / receiver.geometry.aperture_area / 1e3:,.0f} kW/m2" in printed
    assert f"film {balance.T_film_max - 273.15:.0f} °C" in printed


def test_the_tubes_cover_the_wall_and_hold_the_fluid():
    receiver = size_receiver("external_cylinder", "500 MW")
    length = receiver.geometry.hot_area / receiver.settings["tube_diameter"]
    volume = length * pi / 4 * receiver.settings["bore_diameter"] ** 2
    assert receiver.settings["fluid_volume"] == pytest.approx(volume, rel=0.1)


def test_a_large_tower_reaches_its_rating_in_a_real_year():
    year = run_year(size_receiver("tower_cavity", "100 MW"))
    assert 0.9 < year["Q_useful"].max() / 100e6 < 1.15
    totals = year_totals(year)
    assert totals["spilled_kwh"] < 0.08 * totals["incident_kwh"]


@pytest.mark.parametrize(("preset", "power", "fluid"), [*GASES, ("billboard", 5e6, "thermal_oil")])
def test_another_fluid_gets_tubes_and_temperatures_that_suit_it(preset, power, fluid):
    receiver = size_receiver(preset, power, fluid=fluid)
    assert receiver.balance().Q_useful == pytest.approx(power, rel=0.002)
    assert receiver.warnings() == []


@pytest.mark.parametrize(
    ("preset", "power", "settings"),
    [
        ("billboard", 2e5, {"fluid": "solar_salt"}),
        ("panel_cavity", 5e7, {"fluid": "thermal_oil"}),
        ("external_cylinder", 6.7e8, {"peak_flux_ratio": 1.6}),
        ("external_cylinder", 1e8, {"T_crown_limit": "620 C"}),
    ],
)
def test_it_keeps_its_own_limits_through_a_year(preset, power, settings):
    receiver = size_receiver(preset, power, **settings)
    assert receiver.balance().Q_useful == pytest.approx(power, rel=0.002)
    assert year_totals(run_year(receiver))["above_limit_hours"] == 0


def test_a_limit_that_no_size_keeps_gets_a_warning(capsys):
    assert new("external_cylinder --power 100MW --set T_film_limit=560C") == 0
    assert "above T_film_limit = 560 °C" in capsys.readouterr().err


def test_given_settings_are_kept_and_every_line_is_explained(tmp_path):
    options = "--set aperture_diameter=81.25cm --set T_in=720C --set T_out=720C --set tilt=12"
    assert new(f"dish_cavity --power 300kW -o R&D/dish.toml {options}") == 0
    receiver = load_receiver("R&D/dish.toml")
    kept = {"aperture_diameter": 0.8125, "T_in": 993.15, "T_out": 993.15, "tilt": pi / 15}
    assert {name: receiver.settings[name] for name in kept} == pytest.approx(kept)
    assert receiver.warnings() == []
    lines = (tmp_path / "R&D/dish.toml").read_text(encoding="utf-8").splitlines()
    bare = [line.split()[0] for line in lines if line and "#" not in line]
    assert bare == ["format_version", "preset", "name"]


def test_an_implausible_request_is_written_with_warnings(capsys):
    assert new("dish_cavity --power 5MW --set T_out=900C") == 0
    printed = capsys.readouterr().err
    assert "1 kW to 500 kW" in printed
    assert "outside the usable range of solar_salt" in printed


def test_an_existing_file_is_replaced_only_on_request(capsys, tmp_path):
    path = tmp_path / "billboard.toml"
    path.write_text("mine")
    assert new("billboard --power 2MW") == 1
    assert "--force" in capsys.readouterr().err
    assert path.read_text() == "mine"
    assert new("billboard --power 2MW --force") == 0
    assert load_receiver(path).name.endswith("2 MW")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("tower --power 1MW", "unknown preset"),
        ("--power 1MW", "name a preset"),
        ("billboard", "give the power"),
        ("billboard --dish-diameter 3", "give --mirror-area"),
        ("billboard --mirror-area 0", "must be between"),
        ("billboard --mirror-area 500 --set absorptance=0", "loses too much"),
        ("billboard --power 1MW --set collector_area=900", "follows from the power"),
        ("billboard --power -1MW", "must be between"),
        ("billboard --power 1MJ", "does not fit"),
        ("billboard --power 1MW -o x.fmu", "must end in .toml"),
        ("billboard --power 1MW --set Q_solar=2MW", "follows from the power"),
        ("billboard --power 1MW --set fluid=air --set T_out=1200C", "loses too much"),
        ("billboard --power 1MW --set absorptance=0", "loses too much"),
        ("billboard --power 1MW --set mirror_efficiency=0", "almost no light"),
    ],
)
def test_errors_are_one_line_and_write_nothing(capsys, tmp_path, line, message):
    assert new(line) == 1
    [error] = capsys.readouterr().err.splitlines()
    assert message in error
    assert not list(tmp_path.iterdir())
