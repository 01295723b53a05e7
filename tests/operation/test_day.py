"""Dish and tower days, driven through the FMU by FMPy."""

import runpy
import sys
import zipfile
from dataclasses import replace
from functools import cache
from math import log, pi
from pathlib import Path

import fmpy.util
import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from openpyxl.utils.datetime import from_excel
from pvlib import solarposition

from receiver_fmu import InputError, load_receiver
from receiver_fmu.cli import main
from receiver_fmu.export import build_fmu
from receiver_fmu.operation import read_weather, run_day, run_year
from receiver_fmu.operation.timeseries import ranges_left
from receiver_fmu.receivers.kinds import KINDS
from receiver_fmu.receivers.schema.variables import LOSS_INPUTS
from tests.operation.sites import LOSSES, NORTH, SOUTH, clear_weather, write_weather

each_hemisphere = pytest.mark.parametrize("site", [NORTH, SOUTH], ids=["north", "south"])
dish_and_towers = pytest.mark.parametrize("preset", ["dish_cavity", "tower_cavity", "billboard"])


@cache
def gusty_day(preset, site):
    """A gust at 14:00, and a wind that turns through north at noon."""
    weather = clear_weather(
        site,
        minutes=10,
        wind_speed=lambda hour: 4 + 8 * np.exp(-(((hour - 14) / 0.7) ** 2)),
        wind_direction=lambda hour: np.radians(15 * (hour - 12)) % (2 * pi),
    )
    return run_day(load_receiver(preset), weather, "06-21")


def assert_equals_api(frame, receiver):
    expected = receiver.losses(**{name: frame[name].to_numpy() for name in LOSS_INPUTS})
    for name in (*LOSSES, "h_conv", "validity"):
        assert_allclose(frame[name], getattr(expected, name), rtol=1e-9, atol=1e-9)


@each_hemisphere
@dish_and_towers
def test_every_minute_equals_the_numpy_api(preset, site):
    frame = gusty_day(preset, site)
    assert frame["time"].tolist() == list(range(0, 86401, 60))
    assert frame["T_wall"].max() > 700
    assert_equals_api(frame, load_receiver(preset))


@each_hemisphere
@dish_and_towers
def test_energy_is_the_integral_of_the_loss(preset, site):
    frame = gusty_day(preset, site)
    assert frame["E_loss"].iloc[0] == 0
    assert_allclose(frame["E_loss"][1:], 60 * frame["Q_loss"].cumsum()[:-1], rtol=1e-9, atol=1e-6)


@each_hemisphere
@dish_and_towers
def test_a_gust_and_a_wind_through_north_give_no_jump(preset, site):
    frame = gusty_day(preset, site).between_time("10:00", "15:30")
    assert frame["wind_direction"].diff().min() < -6  # it did pass north
    assert frame["wind_speed"].max() > 2.5 * frame["wind_speed"].min()
    # A steep rise changes each minute about as much as the one before. A jump does not.
    assert (frame["Q_conv"].diff().diff().abs() / frame["Q_conv"]).max() < 0.02


@each_hemisphere
@dish_and_towers
def test_the_day_conserves_energy(preset, site):
    frame = gusty_day(preset, site)
    on, off = frame[frame["operating_share"] == 1], frame[~frame["operating"]]
    assert_allclose(on.eval("Q_reflected + Q_loss + Q_useful"), on["Q_solar"], rtol=1e-6)
    # Out of operation, the wall gains no more than the forgone sun less its loss.
    gain = (
        load_receiver(preset).settings["wall_heat_capacity"] * off["T_wall"].diff().shift(-1) / 60
    )
    most = off.eval("Q_start_up + Q_below_least_flow - Q_loss")
    is_next_off = off["time"].diff().shift(-1) == 60
    assert (gain <= np.maximum(most, 0) + 1e-6)[is_next_off].all()


@pytest.mark.parametrize("preset", KINDS)
def test_a_clear_day_gives_the_heat_that_it_has_in_the_year(preset):
    weather = read_weather()
    year = run_year(preset, weather)
    for date in ("1990-03-21", "1990-06-30", "1990-12-18"):
        assert weather.data.loc[date, "dni"].sum() > 7000
        day = run_day(preset, weather, date)
        assert day.attrs["rated_sun"] == year.attrs["rated_sun"]
        useful = year.loc[date, "Q_useful"].sum()
        assert day["Q_useful"].sum() / 60 == pytest.approx(useful, rel=0.03)


@pytest.mark.parametrize("preset", ["dish_cavity", "panel_cavity"])
def test_on_weather_by_the_minute_a_day_is_the_year(preset):
    weather = clear_weather(minutes=1, wind_speed=lambda hour: np.where(abs(hour - 10) < 1, 20, 3))
    weather = replace(weather, data=weather.data.shift(-30, "s"))
    day, year = run_day(preset, weather, "06-21"), run_year(preset, weather)[:1441]
    assert day["stowed"].any()
    for name in ("Q_useful", "Q_start_up", "Q_solar", "m_flow", "tilt"):
        assert_allclose(day[name], year[name], rtol=1e-6, atol=1e-9)


@pytest.mark.parametrize("preset", KINDS)
def test_the_wall_does_not_heat_up_as_the_sun_fades(preset):
    frame = run_day(preset, clear_weather(), "06-21")
    assert frame["T_wall"][frame["time"] > 13 * 3600].diff().max() < 2
    flow = frame["m_flow"][frame["operating_share"] == 1]
    assert flow.min() > 0.99 * load_receiver(preset).settings["least_flow"] * flow.max()


@each_hemisphere
def test_a_dish_follows_the_sun_and_stows_at_night(site):
    frame = gusty_day("dish_cavity", site)
    sun = solarposition.spa_python(frame.index, *site[:2])
    up, night = sun["apparent_elevation"] > 1, sun["elevation"] < -10
    assert_allclose(np.degrees(frame["tilt"][up]), sun["apparent_elevation"][up], atol=0.03)
    assert_allclose(np.cos(frame["azimuth"] - np.radians(sun["azimuth"]))[up], -1, atol=1e-5)
    assert (frame["tilt"][night] == pi / 2).all()
    assert np.degrees(frame["tilt"].diff().abs().max()) == pytest.approx(10)


@pytest.mark.parametrize(("site", "azimuth"), [(NORTH, 0), (SOUTH, pi)])
def test_a_tower_faces_the_pole_unless_told_otherwise(site, azimuth):
    frame = gusty_day("billboard", site)
    assert_allclose(frame[["tilt", "azimuth"]], [[np.radians(20), azimuth]] * len(frame))
    told = run_day(load_receiver("billboard", azimuth=0.0), clear_weather(site), "06-21")
    assert (told["azimuth"] == 0).all()


def test_wind_is_scaled_to_the_receivers_height():
    at_midnight = gusty_day("tower_cavity", NORTH)["wind_speed"].iloc[0]
    assert at_midnight == pytest.approx(4 * log(30 / 0.003) / log(10 / 0.003))


def test_the_wall_starts_cold_holds_its_steady_temperature_and_cools():
    frame, tower = gusty_day("tower_cavity", NORTH), load_receiver("tower_cavity")
    noon = frame.iloc[720]
    steady = tower.balance(**noon[["Q_solar", *LOSS_INPUTS[1:]]].to_dict())
    assert frame["T_wall"].iloc[240] == pytest.approx(293.15)
    assert noon["T_wall"] == pytest.approx(steady.T_wall, abs=0.1)
    assert noon["Q_useful"] == pytest.approx(steady.Q_useful, rel=1e-3)
    assert frame["T_wall"].diff().max() <= 20 + 1e-9
    evening = frame.between_time("20:00", "21:00")
    assert_allclose(-300e3 * evening["T_wall"].diff()[1:], 60 * evening["Q_loss"][:-1])


def test_a_boiler_gives_heat_once_it_is_warm_and_the_day_counts_spillage():
    boiler = load_receiver("scheffler", T_in="120 C", T_out="120 C")
    noon = run_day(boiler, clear_weather(minutes=10), "06-21").iloc[720]
    assert noon["T_wall"] == pytest.approx(393.15, abs=2)
    assert noon["Q_useful"] == pytest.approx(0.92 * noon["Q_solar"] - noon["Q_loss"], rel=1e-3)
    assert noon["Q_spilled"] > 0
    sent = noon["dni"] * 10 * boiler.settings["mirror_efficiency"]
    assert noon["Q_solar"] + noon["Q_spilled"] == pytest.approx(sent)


def test_a_dish_stows_in_a_storm_and_returns():
    storm = clear_weather(minutes=10, wind_speed=lambda hour: np.where(abs(hour - 10) < 1, 20, 3))
    frame = run_day(load_receiver("dish_cavity"), storm, "06-21")
    stowed, after = frame.between_time("9:20", "10:50"), frame.between_time("11:20", "13:00")
    assert (stowed["tilt"] == pi / 2).all()
    assert (stowed["Q_solar"] == 0).all()
    assert stowed["T_wall"].is_monotonic_decreasing
    assert_allclose(after["tilt"], after["sun_elevation"])
    assert np.degrees(frame["tilt"].diff().abs().max()) <= 10 + 1e-9


def test_the_named_ranges_are_the_rows_that_the_fmu_flags():
    frame = gusty_day("tower_cavity", NORTH)
    left = ranges_left(load_receiver("tower_cavity"), frame)
    assert any("wall" in label for label in left)
    assert (np.any(list(left.values()), axis=0) == (frame["validity"] != 0)).all()


@pytest.mark.parametrize(("runtime", "fmi"), [("python", 2), ("native", 2), ("native", 3)])
def test_the_users_fmu_keeps_its_parameters_unless_they_are_set(tmp_path, runtime, fmi):
    if runtime == "native":
        pytest.importorskip("ziglang")
    built = load_receiver("billboard", width=2.0, emissivity=0.5, correlation="siebers_kraabel")
    path = build_fmu(built, tmp_path / "mine.fmu", runtime=runtime, fmi=fmi)
    frame = run_day(load_receiver("billboard", emissivity=0.7), clear_weather(), "06-21", fmu=path)
    assert_equals_api(frame, built.replace(emissivity=0.7))
    assert frame["E_loss"].iloc[-1] == pytest.approx(60 * frame["Q_loss"][:-1].sum())


def test_an_unsuitable_fmu_is_refused_by_its_cause(tmp_path):
    dish = load_receiver("dish_cavity")
    (tmp_path / "text.fmu").write_text("not an archive")
    build_fmu(dish, tmp_path / "thermal.fmu", model="thermal")
    build_fmu(load_receiver("tower_cavity"), tmp_path / "tower.fmu")
    with (
        zipfile.ZipFile(build_fmu(dish, tmp_path / "whole.fmu")) as whole,
        zipfile.ZipFile(tmp_path / "bare.fmu", "w") as bare,
    ):
        bare.writestr("modelDescription.xml", whole.read("modelDescription.xml"))
    causes = {
        "absent": "no such file",
        "text": "is not an FMU",
        "thermal": "model='loss'",
        "tower": "of tower_cavity, not of dish_cavity",
        "bare": "does not load on this machine",
    }
    for name, cause in causes.items():
        with pytest.raises(InputError, match=cause):
            run_day(dish, clear_weather(), "06-21", fmu=tmp_path / f"{name}.fmu")


@pytest.mark.parametrize(
    ("date", "cause"),
    [
        ("21-06", "not a date"),
        ("June", "not a date"),
        ("02-30", "not a date"),
        ("07-01", "runs from 2021-06-21 to 2021-06-22"),
        ("2020-06-21", "has no 2020-06-21"),
    ],
)
def test_a_wrong_date_is_refused(date, cause):
    with pytest.raises(InputError, match=cause):
        run_day(load_receiver("billboard"), clear_weather(), date)


def test_the_command_writes_a_series_that_can_be_replayed(tmp_path, capsys):
    weather = write_weather(tmp_path / "site.csv", clear_weather(SOUTH, name="$a_{$"))
    arguments = ["day", "dish_cavity", "--weather", str(weather), "--date", "06-22"]
    assert main([*arguments, "-o", str(tmp_path / "out")]) == 0
    frame = pd.read_csv(tmp_path / "out" / "timeseries.csv")
    assert list(frame)[:8] == ["time", *LOSS_INPUTS]
    assert frame.loc[61, "year":].tolist() == [2021, 6, 22, 1, 1]
    assert frame.loc[61, "timestamp"] == pd.Timestamp("2021-06-22 01:01+10:00").timestamp()
    assert from_excel(frame.loc[61, "spreadsheet_date"]) == pd.Timestamp("2021-06-22 01:01")
    assert_equals_api(frame, load_receiver("dish_cavity"))
    assert f"{frame['E_loss'].iloc[-1] / 3.6e6:.2f} kWh" in capsys.readouterr().out
    replayed = fmpy.simulate_fmu(
        build_fmu(load_receiver("dish_cavity"), tmp_path / "dish.fmu"),
        input=fmpy.util.read_csv(tmp_path / "out" / "timeseries.csv"),
        stop_time=86400,
        output_interval=60,
    )
    assert_allclose(replayed["E_loss"], frame["E_loss"], rtol=1e-9)
    assert (tmp_path / "out" / "day.png").read_bytes().startswith(b"\x89PNG")


def test_the_example_makes_fmus_and_plots(tmp_path, monkeypatch):
    script = Path(__file__).parents[2] / "examples" / "operation_days.py"
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "argv", [str(script)])
    assert runpy.run_path(str(script))["main"]() == 0
    for preset in ("dish_cavity", "tower_cavity", "billboard"):
        made = {path.name for path in (tmp_path / "results" / preset).iterdir()}
        assert made == {f"{preset}.fmu", "timeseries.csv", "day.png"}
