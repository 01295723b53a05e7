"""Start-ups, the limits of the flow, and the sky in a year."""

import json
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from receiver_fmu import load_receiver
from receiver_fmu.cli import main
from receiver_fmu.operation import STEADY, run_day, run_year, year_totals
from tests.operation.sites import clear_weather, write_weather
from tests.receivers.heat.plant import LOSSLESS

RATED = 1e6


def year(power, minutes=10, **settings):
    """One day at this share of the rated sun, a function of the hour."""
    weather = clear_weather(days=1, minutes=minutes)
    hours = (np.arange(len(weather.data)) + 0.5) * minutes / 60
    receiver = load_receiver("billboard", **{"Q_solar": RATED} | settings)
    return run_year(receiver, weather, incident_power=RATED * power(hours))


def daylight(hours):
    return 1.0 * ((hours > 8) & (hours < 16))


@pytest.mark.parametrize("minutes", [1, 20, 60])
@pytest.mark.parametrize(("sun", "hours"), [(1.0, 0.5), (0.3, 0.25 / 0.3)])
def test_a_cold_start_takes_its_time_or_its_heat(minutes, sun, hours):
    totals = year_totals(year(lambda h: sun * daylight(h), minutes, **LOSSLESS))
    assert totals["operating_hours"] == pytest.approx(8 - hours)
    assert totals["start_up_kwh"] == pytest.approx(1e3 * sun * hours)
    assert totals["useful_kwh"] == pytest.approx(1e3 * sun * (8 - hours))


@pytest.mark.parametrize(("least_start_flow", "hours"), [(0, 6), (0.25, 5.5), (1, 5.5)])
def test_a_sun_that_is_too_weak_to_operate_on_may_do_for_the_start(least_start_flow, hours):
    settings = LOSSLESS | {"least_start_flow": least_start_flow}
    totals = year_totals(year(lambda h: daylight(h) * np.where(h < 10, 0.2, 1), **settings))
    assert totals["operating_hours"] == pytest.approx(hours)
    parts = (totals[f"{cause}_kwh"] for cause in ("useful", "start_up", "below_least_flow"))
    assert sum(parts) == pytest.approx(6400)


def test_a_short_cloud_costs_less_than_a_long_one():
    def start_up(cloud_hours):
        frame = year(lambda h: daylight(h) * ((h < 10) | (h > 10 + cloud_hours)), minutes=1)
        return year_totals(frame[frame.index.hour >= 10])["start_up_kwh"]

    none, short, long = map(start_up, (0, 1 / 60, 3))
    assert none == 0 < short < 0.2 * long
    assert long == pytest.approx(500, rel=1e-3)


def test_a_start_that_a_cloud_breaks_off_is_not_lost_on_a_wall_that_keeps_its_heat():
    frame = year(lambda h: daylight(h) * ((h < 8.25) | (h > 9)), minutes=5, **LOSSLESS)
    assert year_totals(frame)["start_up_kwh"] == pytest.approx(500)


def test_the_flow_stays_between_its_limits_and_all_sun_is_accounted_for():
    frame = year(lambda h: 1.6 * np.maximum(np.sin((h - 6) / 12 * np.pi), 0))
    rated = frame.attrs["receiver"].balance().m_flow
    on, totals = frame[frame["operating"]], year_totals(frame)
    flow = on["m_flow"] / on["operating_share"] / rated
    assert 0.25 <= flow.min() < 0.33
    assert flow.max() == pytest.approx(1.2, rel=1e-5)
    causes = ("incident", "too_weak", "below_least_flow", "start_up", "turned_away")
    parts = [totals[f"{cause}_kwh"] for cause in causes]
    assert min(parts) > 0
    assert sum(parts) == pytest.approx(frame["Q_available"].sum() / 6e3, rel=1e-9)


def test_a_rating_that_does_not_fit_the_sun_gets_a_warning():
    assert "defocused at the maximum" in " ".join(year(lambda h: 3 * daylight(h)).attrs["warnings"])
    assert "below the minimum" in " ".join(year(lambda h: 0.2 * daylight(h)).attrs["warnings"])


def test_without_a_rating_no_sun_is_turned_away():
    frame = run_year(load_receiver("billboard", collector_area=5000), clear_weather())
    assert frame.attrs["rated_sun"] == frame["Q_available"].max()
    assert not frame["Q_turned_away"].any()


def test_the_steady_year_is_the_balance_of_each_row(tmp_path, capsys):
    receiver, weather = load_receiver("billboard"), clear_weather()
    frame = run_year(receiver, weather, steady=True)
    inputs = ("T_amb", "wind_speed", "wind_direction", "p_amb")
    expected = receiver.balance(Q_solar=frame["Q_available"], **{n: frame[n] for n in inputs})
    assert frame["Q_useful"].to_numpy() == pytest.approx(expected.Q_useful, rel=1e-9)
    pd.testing.assert_frame_equal(frame, run_year(receiver.replace(**STEADY), weather))

    site = str(write_weather(tmp_path / "site.csv", weather))
    command = ["year", "billboard", "--weather", site, "-o", str(tmp_path)]
    assert main([*command, "--steady", "--json"]) == 0
    useful = json.loads(capsys.readouterr().out)["useful_kwh"]
    assert useful == pytest.approx(year_totals(frame)["useful_kwh"], rel=1e-6)
    assert main(command) == 0
    assert "start-ups" in capsys.readouterr().out


@pytest.mark.parametrize("run", [run_year, run_day])
def test_the_dew_point_gives_the_sky_unless_that_is_set(run):
    dry = clear_weather(days=1)
    humid = replace(dry, dew_point=pd.Series(283.15, dry.data.index))
    receiver = load_receiver("billboard", tilt=0)
    noon = [
        run(*case).between_time("12:30", "12:30").iloc[0]
        for case in (
            (receiver, dry),
            (receiver, humid),
            (receiver.replace(sky_emissivity=1), humid),
        )
    ]
    # SAM's formula at 10 °C, half an hour after noon.
    assert [row["sky_emissivity"] for row in noon] == pytest.approx([1, 0.7614, 1], abs=1e-4)
    missing = 0.87 * 1.67 * 1.56 * 0.5 * (1 - 0.7614) * 5.670e-8 * 293.15**4
    assert noon[1]["Q_rad"] - noon[0]["Q_rad"] == pytest.approx(missing, rel=0.03)
    assert noon[2]["Q_rad"] == pytest.approx(noon[0]["Q_rad"])
