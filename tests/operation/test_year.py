"""Annual yield: its balance, its comparisons, and the command."""

import json
import re
from dataclasses import replace
from functools import cache
from math import pi

import numpy as np
import pandas as pd
import pytest
from CoolProp.CoolProp import PropsSI
from numpy.testing import assert_allclose

from receiver_fmu import load_receiver
from receiver_fmu.cli import main
from receiver_fmu.export import build_fmu
from receiver_fmu.operation import STEADY, read_weather, run_day, run_year, year_totals
from receiver_fmu.operation.surroundings import SURROUNDINGS
from receiver_fmu.receivers.kinds import KINDS
from receiver_fmu.receivers.schema.variables import LOSS_INPUTS
from receiver_fmu.reports.year.plots import wind
from tests.operation.sites import LOSSES, SOUTH, clear_weather, replay, write_weather

PARTS = ("reflected_kwh", "conv_kwh", "rad_kwh", "cond_kwh", "useful_kwh")
greensboro = cache(read_weather)


def totals_of(preset, weather=None, **settings):
    return year_totals(run_year(load_receiver(preset, **settings), weather or greensboro()))


@pytest.mark.parametrize("preset", KINDS)
def test_the_energies_balance(preset):
    receiver = load_receiver(preset)
    frame = run_year(receiver, greensboro())
    totals = year_totals(frame)
    assert sum(totals[part] for part in PARTS) == pytest.approx(totals["incident_kwh"], rel=1e-6)
    assert_allclose(frame.eval("Q_reflected + Q_loss + Q_useful"), frame["Q_solar"], rtol=1e-6)
    assert all(totals[part] > 0 for part in (*PARTS, "spilled_kwh"))
    forgone = ("stowed", "too_weak", "below_least_flow", "start_up", "turned_away")
    offered = totals["incident_kwh"] + sum(totals[f"{cause}_kwh"] for cause in forgone)
    assert offered == pytest.approx(frame["Q_available"].sum() / 1e3)

    unspilled = receiver.replace(optical_efficiency=frame.attrs["optics"]["mirror_efficiency"])
    sent = run_year(unspilled, greensboro())["Q_available"] @ frame["operating_share"] / 1e3
    assert sum(totals[part] for part in (*PARTS, "spilled_kwh")) == pytest.approx(sent, rel=1e-6)


def test_a_receiver_at_one_temperature_needs_no_flow():
    boiler = load_receiver("scheffler", T_in="120 C", T_out="120 C")
    on = run_year(boiler, clear_weather(), steady=True).query("operating")
    assert len(on) > 20
    assert_allclose(on["T_wall"], 393.15, atol=2)
    loss = boiler.losses(**{name: on[name].to_numpy() for name in LOSS_INPUTS}).Q_loss
    assert_allclose(on["Q_useful"], 0.92 * on["Q_solar"] - loss)


def test_hours_above_a_limit_are_counted_and_get_a_warning():
    frame = run_year(load_receiver("external_cylinder", peak_flux_ratio=1.6), greensboro())
    totals, above = year_totals(frame), frame["T_film_max"] > 630 + 273.15
    assert 0 < totals["above_limit_hours"] < totals["operating_hours"]
    assert totals["above_limit_hours"] == pytest.approx(frame["operating_share"][above].sum())
    assert totals["hottest_crown_k"] > totals["hottest_film_k"] == frame["T_film_max"].max()
    (warning,) = frame.attrs["warnings"]
    assert f"reaches {totals['hottest_film_k'] - 273.15:.0f} °C, above T_film_limit" in warning


def test_a_day_warns_of_a_limit():
    frame = run_day(load_receiver("external_cylinder", T_crown_limit="600 C"), date="03-21")
    hottest = frame["T_crown_max"].max() - 273.15
    assert f"reaches {hottest:.0f} °C, above T_crown_limit" in " ".join(frame.attrs["warnings"])
    assert ((frame["dp"] > 0) == (frame["Q_useful"] > 0)).all()


@pytest.mark.parametrize(
    ("preset", "fluid", "density", "is_lifted"),
    [
        (
            "external_cylinder",
            "solar_salt",
            PropsSI("D", "T", 573.15, "P", 1e6, "INCOMP::NaK"),
            True,
        ),
        ("dish_cavity", "solar_salt", PropsSI("D", "T", 573.15, "P", 1e6, "INCOMP::NaK"), False),
        ("tower_cavity", "co2", PropsSI("D", "T", 573.15, "P", 2e7, "CO2"), False),
    ],
)
def test_the_pump_overcomes_friction_and_lifts_a_towers_liquid(preset, fluid, density, is_lifted):
    settings = {"fluid": fluid, "T_in": 573.15, "p_fluid": 2e7, "mounting_height": 80}
    frame = run_year(load_receiver(preset, pump_efficiency=0.7, **settings), clear_weather())
    work = frame["m_flow"] * (frame["dp"] / density + is_lifted * 9.81 * 80) * frame.attrs["step_s"]
    assert year_totals(frame)["pump_kwh"] == pytest.approx(work.sum() / 0.7 / 3.6e6, rel=0.02)
    assert work.sum() > 0


def test_salt_at_900_degrees_gets_a_warning():
    frame = run_year(load_receiver("tower_cavity", T_out="900 C"), clear_weather())
    assert "outside the usable range of solar_salt" in " ".join(frame.attrs["warnings"])


def test_the_fmu_gives_the_same_losses_through_the_year(tmp_path, capsys):
    assert main(["year", "dish_cavity", "-o", str(tmp_path), "--json"]) == 0
    totals, frame = json.loads(capsys.readouterr().out), pd.read_csv(tmp_path / "timeseries.csv")
    fmu = build_fmu(load_receiver("dish_cavity"), tmp_path / "dish.fmu")
    outputs = replay(fmu, frame, tmp_path)
    assert len(frame) == 8760
    outputs = outputs[list(LOSSES)].mul(frame["operating_share"], axis=0)
    assert_allclose(frame["E_loss"][1:], 3600 * outputs["Q_loss"].cumsum()[:-1], 1e-9, 1e-3)
    for name in LOSSES:
        assert_allclose(outputs[name], frame[name], rtol=1e-9)
    for kind in ("conv", "rad", "cond", "loss"):
        assert outputs[f"Q_{kind}"].sum() / 1e3 == pytest.approx(totals[f"{kind}_kwh"], rel=1e-9)


def test_a_dish_collects_its_share_of_the_beam():
    frame = run_year(load_receiver("dish_cavity", mirror_efficiency=0.9), greensboro())
    on = frame[frame["operating"]]
    assert_allclose(
        on["Q_solar"] + on["Q_spilled"], on["dni"] * pi * 2.5**2 * 0.9 * on["operating_share"]
    )
    assert_allclose(on["tilt"], on["sun_elevation"])
    assert_allclose(np.cos(on["azimuth"] - on["sun_azimuth"]), -1)


def test_no_operation_when_the_losses_exceed_the_gain():
    frame = run_year(load_receiver("dish_cavity"), greensboro(), steady=True)
    weak = frame[(frame["Q_available"] > 0) & ~frame["operating"]]
    assert len(weak) > 100
    weather = {name: weak[name].to_numpy() for name in SURROUNDINGS}
    assert not frame.attrs["receiver"].balance(Q_solar=weak["Q_available"], **weather).m_flow.any()
    assert not weak[["Q_solar", "Q_loss", "Q_useful", "m_flow"]].any(axis=None)
    assert (frame.loc[frame["operating"], "Q_useful"] > 0).all()


@pytest.mark.parametrize("preset", ["dish_cavity", "external_cylinder"])
def test_stowing_goes_by_the_wind_at_ten_metres(preset):
    weather = clear_weather(wind_speed=lambda hour: np.where(hour < 24, 15.1, 14.9))
    frame = run_year(load_receiver(preset), weather)
    assert not frame["operating"][:24].any()
    assert frame["operating"][30:42].all()
    assert year_totals(frame)["stowed_kwh"] == pytest.approx(frame["Q_available"][:24].sum() / 1e3)


def test_a_tower_in_the_south_faces_south():
    assert (run_year(load_receiver("billboard"), clear_weather(SOUTH))["azimuth"] == pi).all()


def test_the_totals_do_not_depend_on_the_step():
    hourly, fine = (totals_of("billboard", clear_weather(minutes=step)) for step in (60, 5))
    assert hourly["useful_kwh"] == pytest.approx(fine["useful_kwh"], rel=0.01)


@pytest.mark.parametrize(
    ("case", "settings"),
    [
        ("low", {}),
        ("high", {}),
        ("level", {"tilt": 0.0}),
        ("face_down", {"tilt": pi / 2}),
        ("calm", {}),
    ],
)
def test_each_comparison_is_close_to_solving_the_same_hours_again(case, settings):
    # With optical_efficiency the sun does not follow the tilt.
    fixed = {"stow_wind_speed": 99, "optical_efficiency": 0.7, "correlation": "clausing_wind"}
    tower, weather = load_receiver("tower_cavity", **fixed, **STEADY), greensboro()
    base = run_year(tower, weather)
    if case == "calm":
        weather = replace(weather, data=weather.data.assign(wind_speed=0.0))
    totals = year_totals(base)
    if edge := {"low": "high", "high": "low"}.get(case):
        settings = {"convection_factor": totals[f"conv_{edge}_kwh"] / totals["conv_kwh"]}
    again = run_year(tower.replace(**settings), weather)
    same = base["operating"] & again["operating"]
    totals, again = year_totals(base[same]), again[same]
    change = year_totals(again)["useful_kwh"] - totals["useful_kwh"]
    assert totals[f"useful_{case}_kwh"] - totals["useful_kwh"] == pytest.approx(change, rel=0.05)


def test_the_mean_coefficient_gives_the_computed_convection():
    frame = run_year(load_receiver("billboard"), greensboro())
    totals = year_totals(frame, constant_h=year_totals(frame)["mean_h_w_m2k"])
    assert totals["conv_constant_h_kwh"] == pytest.approx(totals["conv_kwh"])


def test_the_share_out_of_range():
    assert totals_of("billboard", clear_weather())["out_of_range_share"] == 0
    assert totals_of("billboard", clear_weather(), width=3.0)["out_of_range_share"] == 1


def test_the_report_is_self_contained_and_keeps_text_as_text(tmp_path, capsys):
    weather = write_weather(tmp_path / "site.csv", clear_weather(name="<b>Site"))
    assert main(["year", "tower_cavity", "--weather", str(weather), "-o", str(tmp_path)]) == 0
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "&lt;b&gt;Site" in page
    assert "<b>Site" not in page
    assert re.findall(r'(?:src|href)="(\w+)', page) == ["data"] * 4
    assert "covers 2 days" in page
    assert "What was read" in page
    printed = capsys.readouterr()
    assert "covers 2 days" in printed.err
    assert "Read site.csv as weather" in printed.out


def test_a_receiver_that_never_operates_says_so(tmp_path, capsys):
    weather = write_weather(tmp_path / "site.csv", clear_weather())
    arguments = ["year", "billboard", "--weather", str(weather), "--set", "collector_area=1"]
    assert main([*arguments, "-o", str(tmp_path), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["useful_kwh"] == 0
    assert "never operates" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_the_totals_and_the_months_are_written_with_units(tmp_path, capsys):
    assert main(["year", "billboard", "-o", str(tmp_path), "--json"]) == 0
    printed = json.loads(capsys.readouterr().out)
    totals = pd.read_csv(tmp_path / "totals.csv", index_col="quantity")
    assert totals["value"].to_dict() == pytest.approx(
        {key: 1.0 * printed[key] for key in totals.index}
    )
    keys = ["useful_kwh", "dni_kwh_m2", "mean_h_w_m2k", "hottest_film_k", "operating_hours"]
    assert totals["unit"][keys].tolist() == ["kWh", "kWh/m2", "W/(m2.K)", "K", "h"]
    months, series = (pd.read_csv(tmp_path / f"{name}.csv") for name in ("monthly", "timeseries"))
    assert months["days [d]"].tolist() == [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
    assert_allclose(months["useful_kwh [kWh]"], series.groupby("month")["Q_useful"].sum() / 1e3)


@pytest.mark.parametrize(
    ("preset", "has_front"), [("billboard", True), ("external_cylinder", False)]
)
def test_only_a_receiver_with_a_front_is_told_of_tilt_and_direction(
    tmp_path, capsys, preset, has_front
):
    weather = write_weather(tmp_path / "site.csv", clear_weather())
    assert main(["year", preset, "--weather", str(weather), "-o", str(tmp_path)]) == 0
    page, printed = (tmp_path / "report.html").read_text(encoding="utf-8"), capsys.readouterr().out
    prose = re.sub(r'src="[^"]*"', "", page)
    for text in (prose, printed):
        assert bool(re.search(r"(?i)tilt|facing|behind", text)) == has_front
        assert "convection only" in text


def test_the_plot_of_the_wind_starts_on_its_calm_line():
    *_, axes = wind(run_year("billboard", greensboro())).axes
    loss, calm = (line.get_xydata() for line in axes.lines[:2])
    assert loss[0, 0] == 0
    assert loss[0, 1] == pytest.approx(calm[0, 1])
    assert loss[-1, 1] > 1.5 * calm[-1, 1]
