"""Files of a field's efficiency, as a year takes them."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from receiver_fmu import InputError, load_receiver
from receiver_fmu.operation import run_year
from receiver_fmu.readers import read_field_table
from tests.operation.sites import clear_weather

TOWER = load_receiver("billboard")
WEATHER = clear_weather()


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
    frame = run_year(TOWER, WEATHER, field_efficiency=table, steady=True).query("operating")
    efficiency = plane(np.degrees(frame["sun_azimuth"]), np.degrees(frame["sun_elevation"]))
    assert_allclose(frame["Q_solar"], frame["dni"] * 2050 * efficiency)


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


GRID = [(a, e) for a in range(60, 301, 60) for e in (10, 40, 70)]


def assert_is_the_plane(field):
    azimuth, elevation = np.degrees(field.azimuth), np.degrees(field.elevation)
    assert sorted(zip(azimuth.round(3), elevation.round(3), strict=True)) == GRID
    assert_allclose(field.efficiency, plane(azimuth, elevation), atol=1e-5)


@pytest.mark.parametrize(
    ("heading", "angles", "doubt"),
    [
        ("Azimuth angle (deg),Sun elevation angle,Total eff.", lambda a, e: (a, e), None),
        ("SolarAzimuth,SolarZenith,eta_opt", lambda a, e: (a, 90 - e), None),
        ("az_rad,el_rad,eta", lambda a, e: np.radians([a, e]), None),
        ("azimuth (0 = south),elevation,eta", lambda a, e: (a - 180, e), None),
        ("# Azimuth counts from south\nazimuth,elevation,eta", lambda a, e: (a - 180, e), None),
        ("azimuth [deg from north],elevation,eta", lambda a, e: ((a + 180) % 360 - 180, e), None),
        ("# Azimuth 180 = south\nazimuth,elevation,eta", lambda a, e: (a, e), None),
        ("az (ccw from south),elevation,eta", lambda a, e: (180 - a, e), None),
        ("azimuth,elevation,eta", lambda a, e: np.radians([a, e]), "as radians"),
        ("", lambda a, e: (a, e), "as the sun's elevation"),
        ("", lambda a, e: (a - 180, 90 - e), "from south"),
    ],
)
def test_spellings_of_one_field(write, heading, angles, doubt):
    rows = ("{:.7f},{:.7f},{}".format(*angles(a, e), plane(a, e)) for a, e in GRID)
    field = read_field_table(write(heading, *rows))
    assert_is_the_plane(field)
    assert doubt in field.warnings[0] if doubt else not field.warnings


def test_a_grid_either_way_round(write):
    azimuths, zeniths = range(60, 301, 60), (20, 50, 80)
    rows = (",".join(map(str, [z, *(plane(a, 90 - z) for a in azimuths), ""])) for z in zeniths)
    assert_is_the_plane(read_field_table(write(",60.00,120.00,180.00,240.00,300.00,", *rows)))
    rows = (",".join(map(str, [a, *(plane(a, e) for e in (10, 40, 70))])) for a in azimuths)
    assert_is_the_plane(read_field_table(write("azimuth/elevation,10,40,70", *rows)))


def test_the_origin_of_azimuth_as_an_option(write):
    path = write("azimuth,elevation,eta", *(f"{a - 180},{e},{plane(a, e)}" for a, e in GRID))
    assert_is_the_plane(read_field_table(path, azimuth_origin="south"))


def test_a_stated_angle_against_the_trend(write):
    field = read_field_table(write("elevation,eta", "10,0.6", "70,0.3"))
    assert "falls as the sun rises" in field.warnings[0]


@pytest.mark.parametrize(
    ("heading", "option", "is_net", "basis"),
    [
        ("", None, True, "assumed"),
        ("", False, False, "given"),
        ("azimuth,zenith,eta", None, False, "assumed"),
        ("azimuth,zenith,efficiency incl. absorptance", None, True, "stated"),
        ("# Before the receiver's reflection", None, False, "stated"),
        ("# With a mirror reflectivity of 0.93\nazimuth,zenith,eta", None, False, "assumed"),
    ],
)
def test_whether_it_is_net_of_absorptance(write, heading, option, is_net, basis):
    path = write(heading, *(f"{a},{90 - e},{plane(a, e)}" for a, e in GRID))
    field = read_field_table(path, net_of_absorptance=option)
    bases = {fact.meaning: fact.basis for fact in field.reading.facts}
    assert (field.is_net_of_absorptance, bases["net of absorptance"]) == (is_net, basis)
    assert bool(field.warnings) == is_net


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        (("gamma,elevation,eta", "90,10,0.3", "180,10,0.4", "90,60,0.6"), "line 3.*as in line 2"),
        (("zenith,eta_cos,eta_block", "80,0.3,0.4", "10,0.6,0.7"), "could be 'eta_cos' .* or"),
        (("zenith [deg],eta", "1.4,0.3", "0.1,0.6"), "looks like radians"),
        (("zenith,eta [%]", "80,0.3", "10,0.6"), "never passes 1%"),
    ],
)
def test_what_cannot_be_a_field_is_refused(write, lines, cause):
    with pytest.raises(InputError, match=cause):
        read_field_table(write(*lines))
