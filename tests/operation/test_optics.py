"""The user's own field efficiency and incident power."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from receiver_fmu import InputError, load_receiver
from receiver_fmu.operation import run_year
from tests.operation.sites import SOUTH, clear_weather

TOWER = load_receiver("billboard")
WEATHER = clear_weather()
POWER = 1e3 * WEATHER.data["dni"].to_numpy().round()


@pytest.fixture
def write(tmp_path):
    def to_file(*lines):
        (tmp_path / "table.csv").write_text("\n".join(lines))
        return tmp_path / "table.csv"

    return to_file


def plane(azimuth, elevation):
    return 0.3 + azimuth / 2000 + elevation / 400


@pytest.mark.parametrize(
    ("heading", "row"),
    [
        ("azimuth,elevation,efficiency", lambda a, e: f"{a},{e},{plane(a, e)}"),
        ("Zenith [deg];Azimuth;Eta [%]", lambda a, e: f"{90 - e};{a};{100 * plane(a, e):.2f}"),
        ("", lambda a, e: f"{a},{90 - e},{plane(a, e)}"),
    ],
    ids=["plain", "per cent", "as SAM"],
)
def test_a_field_table_is_linear_between_its_points(write, heading, row):
    table = write(heading, *(row(a, e) for a in range(30, 331, 30) for e in range(0, 91, 15)))
    frame = run_year(TOWER, WEATHER, field_efficiency=table).query("operating")
    efficiency = plane(np.degrees(frame["sun_azimuth"]), np.degrees(frame["sun_elevation"]))
    assert_allclose(frame["Q_solar"], frame["dni"] * 2050 * efficiency)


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


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        (("a,b,c", "1,2,3"), "needs the columns"),
        (("azimuth,zenith,eta", "-70,80,0.3", "0,10,0.6"), "line 2.*add 180"),
        (("zenith,eta", "80,30", "10,60"), "per cent"),
        (("azimuth,zenith,eta", "90,40,0.3", "180,40,0.6"), "two or more elevations"),
    ],
)
def test_a_bad_field_table_is_refused(write, lines, cause):
    with pytest.raises(InputError, match=cause):
        run_year(TOWER, WEATHER, field_efficiency=write(*lines))


@pytest.mark.parametrize(
    ("heading", "row", "options"),
    [
        ("", "{w}", {}),
        ("Q_solar [kW]", "{kw}", {}),
        ("hour,dni,incident_kw", "{n},5,{kw}", {}),
        ("Time stamp,Rec. incident thermal power | (MWt)", '"Jun 21, 12:00 am",{mw}', {}),
        ("a,b", "{n},{mw}", {"power_column": "b", "power_unit": "MW"}),
        ("a,b", "{n},{w}", {"power_column": "2"}),
    ],
)
def test_incident_power_from_a_file(write, heading, row, options):
    rows = (row.format(n=n, w=w, kw=w / 1e3, mw=w / 1e6) for n, w in enumerate(POWER))
    frame = run_year(TOWER, WEATHER, incident_power=write(heading, *rows), **options)
    assert_allclose(frame["Q_available"], POWER)
    assert frame["Q_solar"].sum() == pytest.approx(POWER.sum())


def test_incident_power_at_another_step_keeps_its_energy():
    finer = run_year(TOWER, WEATHER, incident_power=np.repeat(POWER, 4))
    coarser = run_year(TOWER, clear_weather(minutes=15), incident_power=POWER)
    assert_allclose(finer["Q_available"], POWER)
    assert_allclose(coarser["Q_available"], np.repeat(POWER, 4))


@pytest.mark.parametrize(
    ("lines", "doubt"),
    [
        (["power", *map(str, np.roll(POWER, 8))], "while the sun is down"),
        (["power", *map(str, POWER / 1e6)], "--power-unit"),
        (["q_dot_rec_inc", *map(str, POWER)], "absorptance=1"),
    ],
)
def test_doubtful_incident_power_gets_a_warning(write, lines, doubt):
    frame = run_year(TOWER, WEATHER, incident_power=write(*lines))
    assert doubt in " ".join(frame.attrs["warnings"])


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        (["power", *map(str, POWER[1:])], "47 values, but the weather has 48 rows"),
        (["power", *map(str, POWER[:24])], "24 values"),
        (["power", "5000", "-9999"], "line 3.*negative"),
        (["power [kWh]", "1", "2"], "kWh"),
        (["power [GW]", "1", "2"], "GW"),
        (["a,b", "1,2"], "--power-column"),
    ],
)
def test_bad_incident_power_is_refused(write, lines, cause):
    with pytest.raises(InputError, match=cause):
        run_year(TOWER, WEATHER, incident_power=write(*lines))
