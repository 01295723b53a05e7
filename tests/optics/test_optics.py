"""The user's own field efficiency and incident power."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from receiver_fmu import load_receiver
from receiver_fmu.operation import run_day, run_year
from receiver_fmu.readers import read_field_table, read_power_series
from tests.operation.sites import SOUTH, clear_weather

TOWER = load_receiver("billboard")
WEATHER = clear_weather()
POWER = 1e3 * WEATHER.data["dni"].to_numpy().round()


def test_a_field_table_holds_above_its_points_and_fades_below(write):
    table = write("elevation,efficiency", "60,0.6", "20,0.4")
    frame = run_year(TOWER, WEATHER, field_efficiency=table).query("dni > 0")
    efficiency = np.interp(np.degrees(frame["sun_elevation"]), [0, 20, 60], [0, 0.4, 0.6])
    assert_allclose(frame["Q_available"], frame["dni"] * 2050 * efficiency)


def test_a_table_for_the_other_hemisphere_runs_through_north_with_a_warning(write):
    rows = (f"{a},{e},0.5" for a in (90, 180, 270) for e in (0, 30, 60))
    table = write("azimuth,elevation,efficiency", *rows)
    frame = run_year(TOWER, clear_weather(SOUTH), field_efficiency=table)
    assert_allclose(frame["Q_available"], frame["dni"] * 2050 * 0.5)
    assert "off every point" in frame.attrs["warnings"][0]


def test_incident_power_at_another_step_keeps_its_energy():
    finer = run_year(TOWER, WEATHER, incident_power=np.repeat(POWER, 4))
    coarser = run_year(TOWER, clear_weather(minutes=15), incident_power=POWER)
    assert_allclose(finer["Q_available"], POWER)
    assert_allclose(coarser["Q_available"], np.repeat(POWER, 4))


@pytest.mark.parametrize(
    ("lines", "doubt"),
    [
        (["power", *map(str, np.roll(POWER, 8))], "while the sun is down"),
        (["power", *map(str, POWER / 1e6)], "unit=UNIT"),
        (["q_dot_rec_inc", *map(str, POWER)], "absorptance=1"),
    ],
)
def test_doubtful_incident_power_gets_a_warning(write, lines, doubt):
    frame = run_year(TOWER, WEATHER, incident_power=write(*lines))
    assert doubt in " ".join(frame.attrs["warnings"])


@pytest.mark.parametrize("run", [run_year, run_day])
def test_a_table_that_is_net_of_absorptance_is_not_reflected_again(write, run):
    path = write("elevation,efficiency", "60,0.6", "20,0.4")
    frame = run(TOWER, WEATHER, field_efficiency=read_field_table(path, net_of_absorptance=True))
    assert frame["Q_useful"].any()
    assert not frame["Q_reflected"].any()
    assert [reading.kind for reading in frame.attrs["readings"]] == ["field table"]


@pytest.mark.parametrize(("preset", "reflects"), [("billboard", False), ("tower_cavity", True)])
def test_sams_files_are_net_of_reflection_except_for_a_cavity(write, preset, reflects):
    rows = (
        f"{azimuth},{zenith},{0.7 - zenith / 300}"
        for azimuth in (90, 180, 270)
        for zenith in (10, 80)
    )
    by_table = run_year(preset, WEATHER, field_efficiency=write(*rows))
    label = "Receiver incident power after refl and defocus (W)"
    by_series = run_year(preset, WEATHER, incident_power=write(label, *map(str, POWER)))
    assert by_table["Q_reflected"].any() == by_series["Q_reflected"].any() == reflects


@pytest.mark.parametrize("run", [run_year, run_day])
def test_sams_series_pays_for_no_second_start_up(write, run):
    path = write("q_dot_rec_inc", *map(str, POWER))
    frame = run(TOWER, WEATHER, incident_power=path)
    assert not frame[["Q_start_up", "Q_below_least_flow", "Q_turned_away"]].any(axis=None)
    assert "net_of_start_ups=False" in " ".join(frame.attrs["warnings"])
    gross = read_power_series(path, WEATHER, net_of_start_ups=False)
    assert run(TOWER, WEATHER, incident_power=gross)["Q_start_up"].any()


def test_a_weak_row_of_sams_series_is_a_part_of_an_hour_at_the_least_flow(write):
    power = np.where(POWER > 0, 1e6, 0.0)
    power[8] = 5e4
    frame = run_year(TOWER, WEATHER, incident_power=write("q_dot_rec_inc", *map(str, power)))
    assert_allclose(frame["Q_solar"], power)
    assert frame["operating_share"].iloc[8] == pytest.approx(0.05 / 0.25)
    assert_allclose(frame.eval("Q_loss + Q_useful"), power, rtol=1e-6)
