"""The scores of a made-up run, against sums done on paper; and the scenarios' shapes."""

import numpy as np
import pandas as pd
import pytest

from receiver_fmu import load_receiver
from receiver_fmu.control import Plant, run_trial
from receiver_fmu.control.scores import failures_of, limits_of, scores_of

PLANT = Plant(load_receiver("external_cylinder"), step=0.5)
TIMES = np.arange(0, 100.5, 0.5)
DESIGN = PLANT.receiver.balance()


def scored(**columns):
    usual = {"T_out": 838.15, "set_point": 838.15, "T_in": 563.15, "T_film_max": 880.0}
    usual |= {"T_crown_max": 900.0, "alarm": 0, "drained": 0.0, "manual": False}
    usual |= {"Q_available": 48e6, "Q_solar": 48e6, "Q_useful": DESIGN.Q_useful, "m_flow": 100.0}
    return scores_of(pd.DataFrame(usual | columns, TIMES), PLANT, limits_of(PLANT, None))


def test_a_triangle_of_overheating():
    triangle = np.interp(TIMES, [10, 30, 70], [0, 40, 0])
    scores = scored(T_out=838.15 + triangle, T_film_max=903.15 + triangle, m_flow=100 + triangle)
    assert scores["peak_outlet_k"] == pytest.approx(878.15)
    assert scores["outlet_excess_k_s"] == pytest.approx(12 * (6 + 12) / 2)  # above 866.15 K
    assert scores["film_excess_k_s"] == scores["integrated_error_k_s"] == pytest.approx(1200)
    assert scores["crown_excess_k_s"] == 0
    assert scores["steepest_ramp_k_per_s"] == pytest.approx(2)
    assert scores["pump_travel"] == pytest.approx(80 / DESIGN.m_flow)


def test_heat_counts_only_while_it_is_hot_and_the_controller_in_charge():
    scores = scored(Q_solar=36e6, T_out=np.where(TIMES < 25, 780, 838.15), manual=TIMES > 75)
    assert scores["heat_kwh"] == pytest.approx(DESIGN.Q_useful * 50.5 / 3.6e6)
    assert scores["heat_over_ideal"] == pytest.approx(50.5 / 75.25)
    assert scores["defocused_share"] == pytest.approx(0.25)


def test_the_ideal_is_what_the_pump_can_carry():
    assert scored(Q_available=96e6)["heat_over_ideal"] == pytest.approx(1 / 1.2)


def test_empty_tubes_have_only_the_crowns_limit():
    hot = np.where(TIMES > 50, 1100.0, 838.15)
    scores = scored(T_out=hot, T_film_max=hot, T_crown_max=hot, drained=1.0 * (TIMES > 50))
    assert failures_of(scores, limits_of(PLANT, None)) == [
        "peak crown temperature 826.9 °C, against a limit of 750.0 °C"
    ]


def test_the_users_limits_bound_heat_from_below():
    scores = scored(Q_useful=0.9 * DESIGN.Q_useful)
    assert not failures_of(scores, limits_of(PLANT, {"heat_over_ideal": 0.85, "pump_travel": 1}))
    assert failures_of(scores, limits_of(PLANT, {"heat_over_ideal": 0.95})) == [
        "heat relative to the ideal 90.0%, against a limit of 95.0%"
    ]


def test_a_night_with_full_tubes_and_no_pump_fails_by_freezing():
    night = pd.DataFrame({"dni": [900, 0, 0, 0], "pump": [1, 1, 0, 0]}, [0, 30, 120, 600])
    [failure] = run_trial("external_cylinder", None, night).failures
    assert failure.startswith("freezing alarm")


def run(scenario, **options):
    receiver = PLANT.receiver.replace(flux_1=2)
    return run_trial(receiver, lambda _: DESIGN.m_flow, scenario, **options).frame


def test_a_crossing_cloud_shades_the_segments_in_turn():
    frame = run("crossing_cloud")
    fluxes = frame.filter(like="flux_")
    assert (fluxes < 0.9 * fluxes.iloc[0]).idxmax().tolist() == [63, 75, 87, 99, 111, 123]
    np.testing.assert_allclose(frame["Q_solar"], 48e6 * fluxes.sum(axis=1) / 7)
    assert frame["Q_solar"].min() == pytest.approx(0.3 * 48e6)


def test_the_other_scenarios_reach_the_receiver():
    gust, inlet, trip = map(run, ("gust", "inlet_step", "pump_trip"))
    assert np.degrees(gust["wind_direction"].iloc[-1]) == pytest.approx(150)
    assert gust["Q_loss"].max() > 1.1 * gust["Q_loss"].iloc[0]
    assert np.ptp(inlet["T_out"]) == pytest.approx(0.05 * 275, rel=0.1)
    assert trip["m_flow"].min() < 0.01 * DESIGN.m_flow
    assert trip["m_flow"].iloc[-1] == pytest.approx(DESIGN.m_flow)


def test_random_clouds_follow_the_seed_and_not_the_noise():
    first, noisy, other = (
        run("random_clouds", seed=seed, noise=noise)["Q_available"].iloc[:500]
        for seed, noise in ((4, 0), (4, 1), (5, 0))
    )
    assert first.equals(noisy)
    assert not first.equals(other)
