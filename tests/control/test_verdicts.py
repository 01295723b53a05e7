"""Trials must fail what a real tube would not bear, and pass the reference."""

import os
from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from receiver_fmu import InputError
from receiver_fmu.control import Plant, ReferencePI, run_trial
from receiver_fmu.operation import read_weather, run_year
from receiver_fmu.receivers.kinds import KINDS
from tests.receivers.heat.fine_tube import FineTube, ultimate_gain

receivers = pytest.mark.parametrize("name", [*KINDS, "670 MW"])
OMEGA = np.geomspace(1e-4, 2, 700)
greensboro = cache(read_weather)


class PI:
    def __init__(self, gain, integral_time=np.inf):
        self.gain, self.integral_time, self.integral, self.first = gain, integral_time, 0.0, None

    def __call__(self, now):
        self.first = self.first or now
        error = now.T_out - now.set_point
        self.integral += error * now.step / self.integral_time
        feed_forward = self.first.m_flow * now.Q_solar / self.first.Q_solar
        return feed_forward + self.gain * (error + self.integral)


def fine_tube(receiver, load=1.0):
    return FineTube(receiver, load * receiver.settings["Q_solar"])


def test_a_proportional_controller_rings_only_above_the_ultimate_gain(trial, named):
    gain = ultimate_gain(OMEGA, fine_tube(named("670 MW")).flow_response(OMEGA), 5, 5, 1)
    assert gain == pytest.approx(23.2, rel=0.02)  # of another program for the same tube
    nudge = pd.DataFrame({"dni": [900, 900, 880, 880]}, [0, 10, 10, 1500])
    low, high = (trial("670 MW", PI(each * gain), nudge).frame["T_out"] for each in (0.5, 1.8))
    late = [np.ptp(each.loc[1200:]) for each in (low, high)]
    print(f"swing at the end: {late[0]:.2g} K at 0.5, {late[1]:.0f} K at 1.8")
    assert late[0] < 0.01 * np.ptp(low)
    assert late[1] > 10 * np.ptp(low)
    assert late[1] == pytest.approx(65, abs=1)


def test_a_pi_that_was_tuned_on_mixed_segments_fails(trial):
    """Tyreus and Luyben's rule, for the ultimate gain and period of version 0.2.0's model."""
    gust = pd.DataFrame({"wind_speed": [0, 0, 12, 12]}, [0, 10, 20, 2000])
    result = trial("670 MW", PI(80.7 / 3.2, 2.2 * 42.3), gust)
    error = result.frame["T_out"].loc[1700:] - 838.15
    print(f"swings from {error.min():.0f} to {error.max():+.0f} K: {result.failures}")
    assert (error.min(), error.max()) == pytest.approx((-31, 22), abs=1)
    assert not result.passed
    assert "peak film temperature" in result.failures[0]


def test_a_cloud_overheats_a_cautious_pi_as_it_does_the_fine_tube(trial, named):
    result = trial("670 MW", PI(3.0, 60), "cloud")
    means = result.frame[["Q_solar", "m_flow"]].rolling(2).mean().iloc[1:451]
    exact = fine_tube(named("670 MW")).outlets(means["Q_solar"], means["m_flow"], 1.0).max()
    peak = result.scores["peak_outlet_k"]
    print(f"peak {peak - 273.15:.1f} °C, the fine tube {exact - 273.15:.1f} °C")
    assert peak == pytest.approx(exact, abs=0.1)
    assert exact - 273.15 == pytest.approx(596.4, abs=0.1)
    assert not result.passed
    assert "against a limit of 593.0 °C" in result.failures[0]


@receivers
def test_the_reference_passes_untuned(trial, name):
    for scenario in ("cloud", "gust", "inlet_step", "random_clouds"):
        result = trial(name, None, scenario)
        assert result.passed, result
        assert result.scores["heat_over_ideal"] > 0.95
        assert result.frame["T_out"].iloc[-1] == pytest.approx(
            result.frame["set_point"].max(), abs=1
        )


@receivers
def test_the_reference_fails_only_where_the_manual_says(trial, name):
    excesses = {}
    for scenario in ("crossing_cloud", "pump_trip"):
        if not (result := trial(name, None, scenario)).passed:
            excesses[scenario] = result.scores["peak_film_k"] - result.bench.limits["peak_film_k"]
    print(name, excesses)
    stated = {
        "external_cylinder": {"crossing_cloud": 41},
        "panel_cavity": {"crossing_cloud": 73, "pump_trip": 3},
        "670 MW": {"crossing_cloud": 80, "pump_trip": 1},
    }
    assert excesses == pytest.approx(stated.get(name, {}), abs=0.5)


@pytest.mark.parametrize("load", [1.0, 0.5, 0.3])
@pytest.mark.parametrize("delay", [1, 40])
def test_the_reference_keeps_its_margin_on_the_fine_tube(named, load, delay):
    plant, tube = Plant(named("670 MW"), delay=delay), fine_tube(named("670 MW"), load)
    reference, share, s = ReferencePI(plant), tube.flow / plant.rated_flow, 1j * OMEGA
    pi = reference.gain * share * (1 + share / (reference.integral_time * s))
    loop = -pi * tube.flow_response(OMEGA) * np.exp(-s * (delay + 0.5)) / (1 + 5 * s) ** 2
    assert np.abs(1 + loop).min() > 1 / 1.45


def test_the_reference_defocuses_what_the_pump_cannot_carry(trial, named):
    result = trial(
        "external_cylinder", None, pd.DataFrame({"dni": [900, 1350, 1350]}, [0, 60, 600])
    )
    last = result.frame.iloc[-1]
    assert result.passed
    assert last["m_flow"] == pytest.approx(1.2 * named("external_cylinder").balance().m_flow)
    assert last["focus"] == pytest.approx(0.8, abs=0.02)
    assert last["T_out"] == pytest.approx(838.15, abs=0.1)


@receivers
def test_the_reference_passes_a_day_with_the_heat_of_a_year(trial, named, name):
    result = trial(name, None, "day", weather=greensboro())
    year, run = run_year(named(name), greensboro()), result.frame
    days = year.groupby(year.index.date)[["dni", "Q_useful"]].sum()
    ratio = result.scores["heat_kwh"] / (days["Q_useful"][days["dni"].idxmax()] / 1e3)
    print(f"{name}: {ratio:.3f} of the year's heat")
    assert result.passed, result
    assert 0.98 <= round(ratio, 2) <= 1.01

    assert run["drained"].iloc[[0, -1]].tolist() == [1, 1]
    assert run["T_wall"].iloc[0] == pytest.approx(run["T_amb"].iloc[0], abs=15)
    filling = (run["drained"] < 1).idxmax()
    assert run["T_wall"][filling] == pytest.approx(run["T_in"][filling], abs=10)
    assert run["manual"][filling]


def test_an_uneven_flux_is_preheated_without_freezing(named):
    receiver = named("external_cylinder").replace(flux_5=0.6, flux_6=0.3)
    result = run_trial(receiver, None, "day", weather=greensboro(), date="01-15", step=2)
    assert result.passed, result
    assert set(result.frame.loc[~result.frame["manual"], "flux_6"].round(9)) == {0.3}


def test_a_day_without_sun_is_refused(named):
    with pytest.raises(InputError, match="solar power on 21 June is too low for a start-up"):
        power = np.where(greensboro().data.index.month == 6, 0, 5e4 * greensboro().data["dni"])
        run_trial("external_cylinder", None, "day", incident_power=power, date="06-21")


def test_a_day_keeps_the_step_of_fine_weather():
    times = pd.date_range("2024-06-21", periods=8640, freq="10s", tz="Etc/GMT+7")
    dni = np.where((times.hour >= 9) & (times.hour < 15), 900.0, 0.0)
    dni[4322:4325] = 100  # between two whole minutes
    frame = pd.DataFrame({"dni": dni, "temp_air": 25.0, "wind_speed": 2.0}, times)
    site = {"latitude": 32.1, "longitude": -110.9}
    result = run_trial(
        "external_cylinder", None, "day", weather=frame, weather_options=site, step=2
    )
    noon = result.frame["Q_available"].loc[43_100:43_400]
    assert noon.min() / noon.max() == pytest.approx(1 / 9, rel=0.01)


def test_broken_cloud_neither_scorches_nor_stalls_the_preheat():
    times = pd.date_range("2024-06-21", periods=8640, freq="10s", tz="Etc/GMT+7")
    dni = 900.0 * ((times.hour == 9) & (np.arange(8640) % 11 < 5))
    frame = pd.DataFrame({"dni": dni, "temp_air": 25.0, "wind_speed": 4.0}, times)
    weather = read_weather(frame, latitude=32.1, longitude=-110.9)
    result = run_trial("external_cylinder", None, "day", weather=weather)
    preheat = result.frame.loc[: (result.frame["drained"] < 1).idxmax()]
    assert result.passed, result
    assert 553 < preheat["T_wall"].iloc[-1] <= preheat["T_crown_max"].max() < 663


def test_the_reference_passes_a_day_of_other_real_weather():
    if not (folder := os.environ.get("RECEIVER_FMU_WEATHER_DIR")):
        pytest.skip("needs RECEIVER_FMU_WEATHER_DIR")
    weather = Path(folder) / "epw_santiago.epw"
    assert run_trial("external_cylinder", None, "day", weather=weather, date="07-15").passed
