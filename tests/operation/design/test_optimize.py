"""Optima, against brute force and against physics, and the command."""

import json
import re
import runpy
import sys
from dataclasses import replace
from functools import cache
from math import pi, radians
from pathlib import Path

import numpy as np
import pytest

from receiver_fmu import InputError, load_receiver
from receiver_fmu.cli import main
from receiver_fmu.operation import optimize, read_weather, run_sweep, run_year, year_totals
from receiver_fmu.receivers.kinds import KINDS
from tests.operation.sites import SOUTH, clear_weather, write_weather

WEATHER = clear_weather(days=1, wind_speed=lambda hour: hour / 2)
CAVITIES = [
    name for name in KINDS if (g := load_receiver(name).geometry).aperture_area < 0.99 * g.hot_area
]


@pytest.fixture
def site(tmp_path):
    return write_weather(tmp_path / "site.csv", replace(WEATHER, name="<b>Site"))


@cache
def best_aperture(preset, **settings):
    return optimize(load_receiver(preset, **settings), WEATHER, KINDS[preset].aperture[0])


@pytest.mark.parametrize("preset", CAVITIES)
def test_the_best_aperture_is_inside_its_bounds_and_equals_a_sweeps(preset, site):
    name, optimum = KINDS[preset].aperture[0], best_aperture(preset)
    sizes, step = np.linspace(*optimum.bounds[name], 31, retstep=True)
    heat = run_sweep(load_receiver(preset), site, {name: sizes})["useful_kwh"].to_numpy()
    assert not optimum.at_bound
    assert 0 < heat.argmax() < len(sizes) - 1
    assert optimum.settings[name] == pytest.approx(sizes[heat.argmax()], abs=step)
    assert 1 - 1e-6 <= optimum.totals["useful_kwh"] / heat.max() < 1.002


def test_two_settings_equal_a_sweeps_and_work_out_the_sun_once(site, sun_calls):
    tower, bounds = load_receiver("tower_cavity"), {"aperture_diameter": (1.0, 2.0), "tilt": None}
    optimum = optimize(tower, site, bounds)
    assert len(sun_calls) == 1
    grid = {name: np.linspace(*ends, 8) for name, ends in optimum.bounds.items()}
    best = run_sweep(tower, site, grid).nlargest(1, "useful_kwh").iloc[0]
    assert not optimum.at_bound
    assert 1 - 1e-6 <= optimum.totals["useful_kwh"] / best["useful_kwh"] < 1.002
    for name, values in grid.items():
        assert optimum.settings[name] == pytest.approx(best[name], abs=values[1] - values[0])


@pytest.mark.parametrize("preset", CAVITIES)
def test_a_hotter_receiver_wants_a_smaller_aperture(preset):
    hot = best_aperture(preset, fluid="sodium", T_in="700 C", T_out="800 C")
    assert max(hot.settings.values()) < 0.95 * max(best_aperture(preset).settings.values())


@pytest.mark.parametrize(("limit", "value"), [("T_film_limit", 873.15), ("T_crown_limit", 893.15)])
def test_a_limit_binds_and_the_optimum_equals_a_sweeps_within_it(site, limit, value):
    cylinder = load_receiver("external_cylinder", **{limit: value})
    optimum = optimize(cylinder, site, {"diameter": (4, 9), "height": (4, 9)})
    assert optimum.binding_limits == (limit,)
    margins = optimum.profiles["height"]["margin_k"]
    assert margins[4.0] < 0 < margins[9.0]
    assert any(f"constrained by {limit}" in warning for warning in optimum.warnings)
    assert optimum.totals["above_limit_hours"] == 0
    assert value - 0.5 < optimum.totals[f"hottest_{limit.split('_')[1]}_k"] <= value
    grid = run_sweep(cylinder, site, dict.fromkeys(optimum.bounds, np.linspace(5, 7.5, 9)))
    within = grid.query("above_limit_hours == 0")["useful_kwh"].max()
    assert within * (1 - 5e-4) < optimum.totals["useful_kwh"] < grid["useful_kwh"].max()
    for other in optimum.alternatives.values():
        year = run_year(cylinder.replace(**other.settings), site)
        assert year_totals(year)["above_limit_hours"] == 0


def test_a_limit_that_no_design_keeps_is_named():
    free, hopeless = best_aperture("dish_cavity"), best_aperture("dish_cavity", T_film_limit=800)
    assert (free.binding_limits, hopeless.binding_limits) == ((), ("T_film_limit",))
    assert hopeless.settings == free.settings
    assert any("between the bounds that stays within T_film_limit" in w for w in hopeless.warnings)


def test_the_flat_span_ends_one_percent_below_the_optimum():
    optimum = best_aperture("dish_cavity")
    for size in optimum.within_one_percent["aperture_diameter"]:
        totals = year_totals(run_year(optimum.receiver.replace(aperture_diameter=size), WEATHER))
        assert totals["useful_kwh"] / optimum.totals["useful_kwh"] == pytest.approx(0.99, abs=3e-4)


def test_each_alternative_is_the_optimum_of_a_receiver_that_is_really_so():
    face = load_receiver("scheffler")  # whose convection grows with its size
    optimum = optimize(face, WEATHER)
    totals, calm = optimum.totals, replace(WEATHER, data=WEATHER.data.assign(wind_speed=0.0))
    really = {"calm": optimize(face, calm)}
    for edge in ("low", "high"):
        scaled = face.replace(convection_factor=totals[f"conv_{edge}_kwh"] / totals["conv_kwh"])
        really[f"{edge}_convection"] = optimize(scaled, WEATHER)
    main_size = optimum.settings["diameter"]
    for case, other in optimum.alternatives.items():
        moves = really[case].settings["diameter"] - main_size
        assert other.settings["diameter"] - main_size == pytest.approx(moves, rel=0.05)
        assert (moves < 0) == (case == "high_convection")
        assert 0 < other.forgone_kwh < 0.01 * other.useful_kwh


def test_in_the_south_a_tower_faces_its_field_from_any_start():
    plate = load_receiver("billboard", azimuth=0.0)
    optimum = optimize(plate, clear_weather(SOUTH, days=1), {"azimuth": ("0 deg", "360 deg")})
    assert optimum.given_totals["useful_kwh"] < 0.01 * optimum.totals["useful_kwh"]
    assert optimum.settings["azimuth"] == pytest.approx(pi, abs=radians(3))


def test_an_optimum_at_a_bound_or_out_of_range_says_so():
    plate = load_receiver("billboard", correlation="dong")
    optimum = optimize(plate, WEATHER, {"width": (0.5, 0.9), "T_wall": ("500 C", "600 C")})
    assert optimum.at_bound == ("width",)
    said = " ".join(optimum.warnings)
    assert "high bound of width, 0.9 m" in said
    assert "100% of the loss is computed outside the range: width" in said
    assert "T_wall makes no difference" in said


def test_the_command_writes_a_receiver_and_a_page(site, tmp_path, capsys):
    options = [f"--weather={site}", "-o", str(tmp_path / "out"), "--set=emissivity=0.8"]
    assert main(["optimize", "tower_cavity", "--vary=tilt=10:80", *options, "--json"]) == 0
    result = json.loads(capsys.readouterr().out)
    assert result["bounds"] == {"tilt": pytest.approx([radians(10), radians(80)])}
    file = tmp_path / "out" / "receiver.toml"
    written = load_receiver(file)
    assert written.settings["emissivity"] == 0.8
    assert written.settings["tilt"] == pytest.approx(result["settings"]["tilt"])
    assert year_totals(run_year(written, read_weather(site))) == pytest.approx(result["totals"])
    page = (tmp_path / "out" / "report.html").read_text(encoding="utf-8")
    assert "&lt;b&gt;Site" in page
    assert "<b>Site" not in page
    assert re.findall(r'(?:src|href)="(\w+)', page) == ["data"]
    assert main(["optimize", str(file), *options]) == 1
    assert "would replace" in capsys.readouterr().err


def test_the_example_designs_a_dish_and_a_tower(site, tmp_path, monkeypatch, capsys):
    script = Path(__file__).parents[3] / "examples" / "design_receivers.py"
    monkeypatch.setattr(sys, "argv", [str(script), f"--weather={site}", "-o", str(tmp_path)])
    runpy.run_path(str(script), run_name="__main__")
    assert "bound" not in capsys.readouterr().out
    for name, fluid in (("dish_brayton", "air"), ("salt_tower", "solar_salt")):
        receiver = load_receiver(tmp_path / name / "receiver.toml")
        assert receiver.settings["fluid"] == fluid
        assert receiver.warnings() == []
        assert (tmp_path / name / "report.html").exists()


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("dish_cavity --vary tilt", "follows the sun"),
        ("external_cylinder --vary azimuth", "same from every side"),
        ("tower_cavity --vary tlit", "did you mean 'tilt'"),
        ("tower_cavity --vary tilt=10,20", "NAME=LOW:HIGH"),
        ("tower_cavity --vary tilt=40:20", "must be below"),
        ("tower_cavity --vary tilt --vary tilt", "varied twice"),
        ("tower_cavity --vary correlation", "with a sweep"),
        ("tower_cavity --vary cavity_length", "no default bounds"),
        ("tower_cavity --vary aperture_diameter=1:3", "must not exceed cavity_diameter"),
        ("tower_cavity --set optical_efficiency=0.7", "set mirror_efficiency"),
        ("tower_cavity --vary tilt --set collector_area=0.01", "no heat anywhere"),
    ],
)
def test_bad_options_are_refused(site, tmp_path, capsys, arguments, cause):
    out = tmp_path / "out"
    assert main(["optimize", *arguments.split(), f"--weather={site}", "-o", str(out)]) == 1
    assert cause in capsys.readouterr().err
    assert not out.exists()


@pytest.mark.parametrize("bounds", [1.0, "1:2", (1, 1.5, 2)])
def test_bounds_are_a_pair(bounds):
    with pytest.raises(InputError, match="a low and a high bound"):
        optimize(load_receiver("tower_cavity"), WEATHER, {"aperture_diameter": bounds})


def test_a_design_that_stops_does_not_seem_to_lose_less():
    optimum = optimize("dish_cavity", clear_weather(), {"aperture_diameter": (0.005, 0.3)})
    profile = optimum.profiles["aperture_diameter"]
    kinds = ("missed", "unused", "reflected", "rad", "conv", "cond", "useful")
    sent = 0.865 * np.pi * 2.5**2 * clear_weather().data["dni"].sum() / 1e3
    assert profile["useful_kwh"].min() == 0
    assert profile[[f"{kind}_kwh" for kind in kinds]].sum(axis=1).tolist() == pytest.approx(
        [sent] * len(profile)
    )
