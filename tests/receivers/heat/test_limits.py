"""The crown, the film, their limits, and the pressure drop."""

from math import log, pi

import numpy as np
import pytest
from scipy.optimize import brentq

from receiver_fmu import Alarm, load_receiver
from receiver_fmu.operation import size_receiver
from receiver_fmu.physics.fluids import FLUIDS
from receiver_fmu.receivers.kinds import KINDS
from tests.receivers.heat.plant import LOSSLESS, Plant, at_rest


def test_crown_and_film_of_a_large_tower_are_those_of_nashtubestress():
    """That program solves the conduction around and through a tube."""
    receiver = size_receiver("external_cylinder", "670 MW")
    for results in (vars(receiver.balance()), at_rest(receiver)):
        assert results["T_crown_max"] - 273.15 == pytest.approx(642.6, abs=5)
        assert results["T_film_max"] - 273.15 == pytest.approx(617.5, abs=5)


@pytest.mark.parametrize("ratio", [1, 1.7])
def test_without_losses_the_peak_flux_crosses_the_metal_and_the_film(ratio):
    receiver = load_receiver("external_cylinder", peak_flux_ratio=ratio, **LOSSLESS)
    s, balance = receiver.settings, receiver.balance()
    inner, flux = s["bore_diameter"] / 2, ratio * s["Q_solar"] / receiver.geometry.hot_area
    outer, conductivity = inner + s["tube_thickness"], s["U_tube"] * s["tube_thickness"]
    h = FLUIDS["solar_salt"].film_coefficient(
        s["T_out"], balance.m_flow / s["parallel_tubes"], 2 * inner
    )
    film = s["T_out"] + flux * outer / (inner * h)
    assert balance.T_film_max == pytest.approx(film, abs=0.1)
    crown = film + flux * outer * log(outer / inner) / conductivity
    assert balance.T_crown_max == pytest.approx(crown, abs=0.1)
    assert balance.Q_useful == pytest.approx(s["Q_solar"])


def test_a_viscous_fluid_has_its_hottest_film_at_the_inlet():
    receiver = load_receiver("billboard", fluid="thermal_oil", T_in=295, T_out=660, cells=120)
    balance, plant = receiver.balance(), at_rest(receiver)
    assert np.argmax(plant["T_crown"]) == 0
    assert balance.T_film_max == pytest.approx(plant["T_film_max"], rel=0.01)


@pytest.mark.parametrize(
    ("preset", "within"), [("external_cylinder", 1), ("panel_cavity", 1), ("billboard", 15)]
)
def test_a_pump_trip_raises_the_alarm_within_seconds(preset, within):
    receiver = load_receiver(preset)
    s, plant, seconds = receiver.settings, at_rest(receiver), 0.0
    while plant["alarm"] == 0 and seconds < 15:
        assert plant["T_film_max"] <= s["T_film_limit"]
        assert plant["T_crown_max"] <= s["T_crown_limit"]
        plant.step(0.1, m_flow=0)
        seconds += 0.1
    print(f"{preset}: alarm after {seconds:.1f} s")
    assert plant["alarm"] == Alarm.OVERHEATING
    assert 0 < seconds < within
    assert plant["T_wall_max"] < s["T_crown_limit"]


@pytest.mark.parametrize(
    ("limit", "result"), [("T_film_limit", "T_film_max"), ("T_crown_limit", "T_crown_max")]
)
def test_a_limit_raises_the_alarm_and_a_warning(limit, result):
    receiver = load_receiver("external_cylinder")
    reached = getattr(receiver.balance(), result)
    within, beyond = (receiver.replace(**{limit: reached + step}) for step in (1, -1))
    assert (at_rest(within)["alarm"], within.warnings()) == (0, [])
    assert at_rest(beyond)["alarm"] == Alarm.OVERHEATING
    (warning,) = beyond.warnings()
    assert f"reaches {reached - 273.15:.0f} °C, above {limit}" in warning


def test_limits_follow_the_fluid_unless_they_are_set():
    oil = load_receiver("billboard").replace(fluid="thermal_oil")
    assert oil.settings["T_film_limit"] == pytest.approx(425 + 273.15)
    kept = load_receiver("billboard", T_film_limit=900).replace(fluid="thermal_oil")
    assert kept.settings["T_film_limit"] == 900


def test_an_engines_head_has_a_crown_limit_but_no_film_limit():
    assert load_receiver("dish_cavity", T_in=993, T_out=993).warnings() == []
    (warning,) = load_receiver("dish_cavity", T_in=1030, T_out=1030).warnings()
    assert "T_crown_limit" in warning


def test_the_freeze_alarm_watches_the_wall():
    plant = at_rest(load_receiver("external_cylinder"))
    while not plant.step(2, Q_solar=0, m_flow=0)["alarm"]:
        pass
    lowest = FLUIDS["solar_salt"].usable_range[0]
    assert plant["alarm"] == Alarm.FREEZING
    assert lowest - 2 < plant.states[0] < lowest < plant["T_fluid"].min()


@pytest.mark.parametrize("reynolds", [100, 1500, 1e4, 1e5, 1e6])
def test_friction_is_that_of_poiseuille_and_of_colebrook(reynolds):
    receiver, salt, T = load_receiver("external_cylinder"), FLUIDS["solar_salt"], 700.0
    bore, count = map(receiver.settings.get, ("bore_diameter", "parallel_tubes"))
    length = receiver.geometry.hot_area / (count * (bore + 2 * receiver.settings["tube_thickness"]))
    speed = reynolds * salt.viscosity(T) / (salt.density(T) * bore)
    colebrook = brentq(lambda f: f**-0.5 + 2 * np.log10(2.51 / (reynolds * f**0.5)), 1e-3, 1)
    factor = 64 / reynolds if reynolds < 2000 else colebrook
    flow = count * salt.density(T) * speed * pi / 4 * bore**2
    dp = Plant(receiver, T_fluid_start=T, m_flow=flow)["dp"]
    assert dp == pytest.approx(factor * length / bore * salt.density(T) * speed**2 / 2, rel=0.015)


@pytest.mark.parametrize("preset", KINDS)
def test_the_pressure_drop_rises_with_the_flow_from_none(preset):
    receiver = load_receiver(preset)
    flows = receiver.balance().m_flow * np.r_[0, np.geomspace(1e-3, 2, 60)]
    plant = Plant(receiver)
    drops = [plant.step(0, m_flow=flow)["dp"] for flow in flows]
    assert drops[0] == 0
    assert (np.diff(drops) > 0).all()


def test_a_gas_that_loses_much_of_its_pressure_gets_a_warning():
    warnings = load_receiver("dish_cavity", fluid="air", p_fluid=4e5).warnings()
    assert any("pressure drop" in each for each in warnings)
