"""The share caught, against ray traces and SolarPILOT, and what a user's own optics do to it."""

import json
from math import pi, radians, tan

import numpy as np
import pytest
from numpy.testing import assert_allclose

from receiver_fmu import load_receiver
from receiver_fmu.cli import main
from receiver_fmu.operation import run_year, year_totals
from receiver_fmu.optics import heliostats
from receiver_fmu.optics.mirrors import design_share
from tests.operation.sites import NORTH, SOUTH, clear_weather, write_weather

RAYS = 100_000
UP = np.array([0.0, 0.0, 1.0])


def unit(vectors):
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)


def dot(a, b):
    return np.sum(a * b, axis=-1, keepdims=True)


def axes_across(direction):
    first = unit(np.cross([0.0, 1e-9, 1.0], direction))
    return first, np.cross(direction, first)


def in_disc(random, radius):
    point = radius * np.sqrt(random.random(RAYS)) * np.exp(2j * pi * random.random(RAYS))
    return point.real, point.imag


def deflected(direction, angles):
    first, second = axes_across(direction)
    return unit(direction + angles[0][:, None] * first + angles[1][:, None] * second)


def reflected(random, sun, normal, error):
    """Rays from all over the sun's disc, mirrored and then scattered."""
    to_sun = deflected(sun, in_disc(random, 4.65e-3))
    return deflected(2 * dot(to_sun, normal) * normal - to_sun, random.normal(0, error, (2, RAYS)))


def traced_dish(diameter, focal_length, error):
    """How far from the focus each ray meets the focal plane."""
    random = np.random.default_rng(1)
    x, y = in_disc(random, diameter / 2)
    point = np.column_stack([x, y, (x * x + y * y) / (4 * focal_length)])
    normal = unit(np.column_stack([-x, -y, np.full(RAYS, 2 * focal_length)]))
    ray = reflected(random, UP, normal, error)
    hit = point + ray * (focal_length - point[:, 2:]) / ray[:, 2:]
    return np.hypot(hit[:, 0], hit[:, 1])


@pytest.mark.parametrize("error", [0.0, 0.002, 0.008, 0.03])
@pytest.mark.parametrize("rim_angle", [30, 45, 60, 70])
def test_a_dish_against_a_ray_trace(rim_angle, error):
    focal_length = 5.0 / (4 * tan(radians(rim_angle) / 2))
    dish = load_receiver(
        "dish_cavity", cavity_diameter=2.0, focal_length=focal_length, optical_error=error
    )
    shares = [0.1, 0.3, 0.5, 0.7, 0.9, 0.99]
    radii = np.quantile(traced_dish(5.0, focal_length, error), shares)
    ours = [design_share(dish.replace(aperture_diameter=2 * radius)) for radius in radii]
    print(f"at most {np.abs(np.subtract(ours, shares)).max():.4f} off")
    assert_allclose(ours, shares, rtol=0, atol=0.005)


def test_a_scheffler_reflector_is_a_round_mirror_of_its_area():
    face = load_receiver("scheffler", diameter=0.3, focal_length=2.0, optical_error=0.02)
    traced = np.mean(traced_dish(np.sqrt(40 / pi), 2.0, 0.02) < 0.15)
    assert design_share(face) == pytest.approx(traced, abs=0.005)


def test_a_larger_dish_keeps_its_rim_angle_unless_its_focal_length_is_set():
    large = load_receiver("dish_cavity", dish_diameter=20, cavity_diameter=2, aperture_diameter=0.8)
    assert design_share(large) == pytest.approx(design_share(load_receiver("dish_cavity")))
    # Only the mirror in front of the focal plane can be seen from the aperture.
    assert design_share(large.replace(focal_length=2.5)) < (2 * 2.5 / 10) ** 2


def traced_field(field, sun, size, error, normal):
    """Where rays from spherical heliostats cross the aperture's plane: sideways, and upward."""
    random = np.random.default_rng(2)
    mirror = unit(sun - field.direction)
    power = field.area * (mirror @ sun)
    group = random.choice(len(power), RAYS, p=power / power.sum())
    distance, mirror = field.distance[group, None], mirror[group]
    first, second = axes_across(mirror)
    offset = sum(size * random.uniform(-0.5, 0.5, (RAYS, 1)) * axis for axis in (first, second))
    ray = reflected(random, sun, unit(mirror - offset / (2 * distance)), error)
    start = distance * field.direction[group] + offset
    hit = start - ray * dot(start, normal) / dot(ray, normal)
    hit[dot(ray, normal)[:, 0] >= 0] = 1e9  # from behind
    return tuple(hit @ axis for axis in axes_across(normal))


@pytest.mark.parametrize(("tilt", "azimuth"), [(0, 0), (30, 0), (75, 0), (20, 50), (45, -120)])
def test_a_tilted_and_turned_aperture_against_a_ray_trace(tilt, azimuth):
    tilt, azimuth, sun = radians(tilt), radians(azimuth), np.radians([[48.0], [130.0]])
    field = heliostats.lay_out(8000, 50, 0.0, surrounds=False)
    normal = np.array([np.sin(azimuth), np.cos(azimuth), -np.tan(tilt)]) * np.cos(tilt)
    x, y = traced_field(field, heliostats.unit_vector(*sun)[0], 5.0, 0.003, normal)
    images = heliostats.Images(field, 5.0, 0.003)

    def at_sun(shares):
        return heliostats.over_the_sun(images.field_share(shares), *sun)

    for size in (1.2, 2.5, 4.0):
        disc = at_sun(images.on_disc(size, tilt, azimuth))
        assert disc[0] == pytest.approx(np.mean(np.hypot(x, y) < size / 2), abs=0.025)
        slot = at_sun(images.on_rectangle(size, size / 2, tilt, azimuth))
        traced = np.mean((abs(x) < size / 2) & (abs(y) < size / 4))
        assert slot[0] == pytest.approx(traced, abs=0.025)


@pytest.mark.parametrize("surrounds", [False, True])
@pytest.mark.parametrize(("area", "height"), [(1e-3, 500), (8000, 50), (1e8, 0.5)])
def test_a_field_holds_its_mirrors(area, height, surrounds):
    field = heliostats.lay_out(area, height, 0.0, surrounds=surrounds)
    assert field.area.sum() == pytest.approx(area)
    assert (field.area < field.ground / 2).all()


@pytest.mark.parametrize(
    ("number", "worst"),
    [
        pytest.param(0, (0.022, 0.030, 0.076), id="5 MW"),
        pytest.param(1, (0.010, 0.020, 0.059), id="25 MW"),
        pytest.param(2, (0.012, 0.021, 0.061), id="100 MW"),
        pytest.param(3, (0.014, 0.017, 0.063), id="surrounding"),
    ],
)
def test_a_tower_against_solarpilot(number, worst):
    """`worst` is the manual's row: the mean, a sun above 15°, and any sun."""
    pytest.importorskip("PySAM.Solarpilot")
    from scripts.solarpilot.spillage import APERTURES, PLANTS, compare

    plant = PLANTS[number]
    for each in compare(plant, APERTURES[:1] if plant.surrounds else APERTURES[::4]):
        ours, theirs = each.means
        assert 0.5 < theirs < 0.99
        misses = np.abs([ours - theirs, each.worst(above=15), each.worst()])
        assert (misses.round(3) <= worst).all(), misses


def year(preset="tower_cavity", site=NORTH, **settings):
    return run_year(load_receiver(preset, **settings), clear_weather(site))


@pytest.mark.parametrize(
    "worse",
    [
        {"aperture_diameter": 0.8},
        {"tilt": pi / 2},
        {"azimuth": 1.0},
        {"heliostat_size": 4.0},
        {"optical_error": 0.006},
        {"collector_area": 5000},
    ],
    ids=lambda worse: next(iter(worse)),
)
def test_what_makes_a_tower_spill(worse):
    assert year_totals(year(**worse))["share_caught"] < year_totals(year())["share_caught"] - 0.03


@pytest.mark.parametrize(("site", "away"), [(NORTH, pi), (SOUTH, 0.0)])
def test_the_field_lies_towards_the_pole_unless_it_is_moved(site, away):
    assert year_totals(year(site=site))["share_caught"] > 0.9
    turned = year(site=site, azimuth=away)
    assert year_totals(turned)["share_caught"] < 0.1
    assert "field_azimuth" in " ".join(turned.attrs["warnings"])
    moved = year(site=site, field_azimuth=away)
    assert (moved["azimuth"] == away).all()
    assert year_totals(moved)["share_caught"] > 0.8


@pytest.mark.parametrize(
    ("preset", "settings", "doubt"),
    [
        ("external_cylinder", {"collector_area": 1.3e6}, "tower is too low"),
        ("dish_cavity", {"aperture_diameter": 0.02}, "most of the mirrors' light misses"),
        ("dish_cavity", {"optical_efficiency": 0.8, "optical_error": 0.002}, "not used"),
    ],
)
def test_doubtful_optics_get_a_warning(preset, settings, doubt):
    assert doubt in " ".join(year(preset, **settings).attrs["warnings"])


def test_optical_efficiency_is_the_power_after_spillage():
    frame = year("dish_cavity", optical_efficiency=0.85, aperture_diameter=0.02).query("operating")
    assert len(frame) > 0
    assert_allclose(frame["Q_available"], frame["dni"] * pi * 2.5**2 * 0.85)
    assert not frame["Q_spilled"].any()


@pytest.mark.parametrize("source", ["optical_efficiency", "field table", "power series"])
def test_the_year_says_when_spillage_is_not_modelled(source, tmp_path, capsys):
    weather = clear_weather()
    table, series = tmp_path / "field.csv", tmp_path / "power.csv"
    table.write_text("elevation,efficiency\n10,0.3\n80,0.6")
    series.write_text("\n".join(["Q_solar [kW]", *map(str, weather.data["dni"])]))
    options = {
        "optical_efficiency": "--set=optical_efficiency=0.7",
        "field table": f"--field-efficiency={table}",
        "power series": f"--incident-power={series}",
    }
    site = f"--weather={write_weather(tmp_path / 'site.csv', weather)}"
    assert main(["year", "billboard", site, options[source], "-o", str(tmp_path), "--json"]) == 0
    totals = json.loads(capsys.readouterr().out)
    assert (totals["spilled_kwh"], totals["spillage_modelled"]) == (0, False)
    assert source in totals["why_no_spillage"]
    assert "Spillage is not modelled" in (tmp_path / "report.html").read_text(encoding="utf-8")
