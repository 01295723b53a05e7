"""An uneven flux along the flow, and a cold sky."""

from math import pi

import numpy as np
import pytest

from receiver_fmu import InputError, load_receiver, save_receiver
from receiver_fmu.physics.fluids import FLUIDS
from receiver_fmu.physics.radiation import STEFAN_BOLTZMANN
from receiver_fmu.receivers.kinds import KINDS
from tests.receivers.heat.plant import LOSSLESS, at_rest


@pytest.mark.parametrize("profile", ["1:1", "1:2:3:3:2:1", "5:1", "0:1:4"])
@pytest.mark.parametrize("preset", KINDS)
def test_the_thermal_model_settles_at_the_balance(preset, profile):
    receiver = load_receiver(preset, flux_profile=profile)
    balance, values = receiver.balance(), receiver.numbers()
    outputs = at_rest(receiver)
    rise = values["T_out"] - values["T_in"]
    assert outputs["T_out"] == pytest.approx(values["T_out"], abs=0.002 * rise)
    assert outputs["Q_useful"] == pytest.approx(balance.Q_useful, rel=0.01)
    for name in ("T_wall_max", "T_crown_max", "T_film_max"):
        assert outputs[name] == pytest.approx(getattr(balance, name), abs=0.01 * rise), name
    partly_laminar = preset == "dish_cavity" and profile != "1:1"
    assert outputs["dp"] == pytest.approx(balance.dp, rel=0.03 if partly_laminar else 0.01)


@pytest.mark.parametrize(("profile", "tolerance"), [("1:1", 0.01), ("5:1", 0.06), ("0:1:4", 0.06)])
@pytest.mark.parametrize(("preset", "load"), [("dish_cavity", 0.3), ("tower_cavity", 0.2)])
def test_in_laminar_flow_the_pressure_drop_is_near_the_balances(preset, load, profile, tolerance):
    receiver = load_receiver(preset, flux_profile=profile)
    solar = load * receiver.settings["Q_solar"]
    balance = receiver.balance(Q_solar=solar)
    assert balance.m_flow > 0
    cells = at_rest(receiver, Q_solar=solar, m_flow=balance.m_flow)
    assert balance.dp == pytest.approx(cells["dp"], rel=tolerance)


@pytest.mark.parametrize("preset", KINDS)
def test_a_flux_that_is_all_but_even_acts_as_an_even_one(preset):
    even, uneven = (vars(load_receiver(preset, flux_1=x).balance()) for x in (1, 1 + 1e-9))
    assert uneven == pytest.approx(even, rel=1e-7)


def test_without_losses_the_hottest_wall_follows_from_the_flux():
    """The last segment has a flux of twice the mean, over fluid at the outlet's temperature."""
    receiver = load_receiver("billboard", flux_profile="1:1:4", **LOSSLESS)
    s, balance = receiver.settings, receiver.balance()
    assert balance.Q_useful == pytest.approx(s["Q_solar"])
    per_tube = balance.m_flow / s["parallel_tubes"]
    film = FLUIDS["sodium"].film_coefficient(s["T_out"], per_tube, s["bore_diameter"])
    flux = 2 * s["Q_solar"] / (pi / 2 * receiver.geometry.hot_area)
    drop = flux * (1 / s["U_tube"] + 1 / film)
    assert balance.T_wall_max - s["T_out"] == pytest.approx(drop, rel=0.01)


def test_heat_that_comes_early_costs_more_but_spares_the_hot_end():
    early, even, late = (
        load_receiver("external_cylinder", flux_profile=p).balance() for p in ("2:1", "1:1", "1:2")
    )
    assert early.Q_loss > even.Q_loss > late.Q_loss
    assert early.T_wall_max < even.T_wall_max < late.T_wall_max


@pytest.mark.parametrize("settings", [{}, {"T_in": 838.15}])
@pytest.mark.parametrize("profile", ["1:2:3:3:2:1", "1:0", "0:0:1"])
def test_energy_closes_from_darkness_to_full_sun(profile, settings):
    solar = np.linspace(0, 1e6, 201)
    state = load_receiver("tower_cavity", flux_profile=profile, **settings).balance(Q_solar=solar)
    assert state.Q_reflected + state.Q_loss + state.Q_useful == pytest.approx(solar, abs=0.1)
    assert state.Q_useful[0] == 0 < state.Q_useful[-1]
    assert (np.diff(state.Q_useful) >= 0).all()
    assert (state.T_wall_max >= state.T_wall).all()


def test_a_profile_of_any_length_keeps_its_heat_and_is_stored(tmp_path):
    receiver = load_receiver("billboard", flux_profile=[4, 4, 1, 1, 1, 1, 0, 0, 0, 0, 3, 3])
    save_receiver(receiver, tmp_path / "uneven.toml")
    settings = load_receiver(tmp_path / "uneven.toml").settings
    fluxes = [settings[f"flux_{n}"] for n in range(1, 7)]
    assert fluxes == pytest.approx(np.array([4, 1, 1, 0, 0, 3]) / 1.5, abs=1e-6)


@pytest.mark.parametrize(
    "profile", ["", "1", "1:x", "1:-1", "0:0", "1:nan", [[1, 2]], [1] * 10_001]
)
def test_a_bad_profile_is_refused(profile):
    with pytest.raises(InputError, match="flux_profile must"):
        load_receiver("billboard", flux_profile=profile)


@pytest.mark.parametrize(
    ("preset", "tilt", "sky_view"),
    [
        ("billboard", -pi / 2, 1),
        ("billboard", 0, 0.5),
        ("billboard", pi / 6, 0.25),
        ("billboard", pi / 2, 0),
        ("external_cylinder", pi / 2, 0.5),
    ],
)
def test_a_cold_sky_counts_as_far_as_it_is_seen(preset, tilt, sky_view):
    black = load_receiver(preset, emissivity=1, T_amb=300, tilt=tilt)
    cold, warm = (black.losses(sky_emissivity=sky).Q_rad for sky in (0.7, 1))
    missing = 0.3 * STEFAN_BOLTZMANN * 300**4 * black.geometry.hot_area
    assert cold - warm == pytest.approx(sky_view * missing, abs=1e-6)


def test_in_the_dark_a_wall_settles_below_the_air():
    night = load_receiver("billboard", tilt=0).balance(Q_solar=0, sky_emissivity=0.7)
    assert night.Q_loss == pytest.approx(0, abs=1e-3)
    assert 298 * 0.85**0.25 < night.T_wall < 297
