"""Our own field: against SolarPILOT's stored tables, and its settings."""

from math import pi, radians
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose

from receiver_fmu import load_receiver
from receiver_fmu.operation import run_year
from receiver_fmu.optics import heliostats
from receiver_fmu.optics.mirrors import Optics
from receiver_fmu.readers import FieldTable
from scripts.solarpilot import fields, yields
from tests.operation.sites import clear_weather

MANUAL = Path(__file__).parents[2] / "docs" / "optics.md"
WEATHER = clear_weather(minutes=10)


@pytest.mark.parametrize("plant", fields.HELD_OUT, ids=str)
def test_a_held_out_field_against_solarpilot(plant):
    assert plant not in fields.CALIBRATION
    for site in fields.HELD_OUT_SITES:
        agreement = yields.compare(plant, site)
        assert abs(agreement.year) < 0.04
        assert abs(agreement.worst_month) < 0.04
    assert yields.manual_row(plant) in MANUAL.read_text(encoding="utf-8")


def test_the_constants_are_those_of_the_calibration():
    assert yields.fitted_shading() == pytest.approx(heliostats.SHADING, rel=0.01)


def test_a_stored_table_is_what_solarpilot_gives():
    pytest.importorskip("PySAM.Solarpilot")
    case = fields.HELD_OUT[0], "Miami south"
    table, (area, stored) = fields.run_solarpilot(*case), fields.stored(*case)
    assert table["area"].iloc[0] == area
    assert_allclose(table["efficiency"], stored.efficiency, atol=2e-4)


def test_without_air_or_shadows_only_the_cosine_is_lost():
    field = heliostats.lay_out(8000, 50, 0.0, surrounds=False)
    sun = heliostats.unit_vector(radians(35), radians(120))
    normal = (sun - field.direction) / np.linalg.norm(sun - field.direction, axis=1)[:, None]
    table = heliostats.efficiency_table(field, 0.0, (0.0, 1.0))
    ours = heliostats.over_the_sun(table, np.radians([35]), np.radians([120]))
    assert ours == pytest.approx(np.average(normal @ sun, weights=field.area))


def test_a_polar_field_is_better_at_noon_in_winter_than_in_summer():
    winter, summer = Optics.of(load_receiver("billboard")).sent(
        np.radians([34, 81]), np.full(2, pi)
    )
    assert winter > summer


def offered(**settings):
    table = settings.pop("table", None)
    return run_year(load_receiver("billboard", **settings), WEATHER, field_efficiency=table)[
        "Q_available"
    ]


@pytest.mark.parametrize("table", [None, FieldTable(np.radians([0, 90]), None, np.full(2, 0.5))])
def test_availability_and_the_least_elevation_act_on_a_table_too(table):
    whole, high = (
        offered(table=table),
        run_year("billboard", WEATHER)["sun_elevation"] > radians(20),
    )
    assert whole[~high].any()
    assert_allclose(
        offered(table=table, availability=0.9, least_sun_elevation="20 deg"), 0.9 * whole * high
    )


def test_mirror_efficiency_is_the_peak_whether_it_is_set_or_not():
    peak = run_year("billboard", WEATHER).attrs["worked_out"]["mirror_efficiency"]
    assert_allclose(offered(mirror_efficiency=peak / 2), offered() / 2)
    assert_allclose(offered(reflectance=0.45), offered() / 2)
    both = run_year(load_receiver("billboard", reflectance=0.8, mirror_efficiency=0.7), WEATHER)
    assert "reflectance: not used" in " ".join(both.attrs["warnings"])


@pytest.mark.parametrize(("area", "height"), [(1e-3, 500), (1e8, 0.5)])
def test_an_absurd_field_still_gives_numbers(area, height):
    power = offered(collector_area=area, mounting_height=height, attenuation=1)
    assert np.isfinite(power).all()
    assert (power <= area * WEATHER.data["dni"]).all()
