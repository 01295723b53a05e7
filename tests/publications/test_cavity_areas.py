"""The closed forms for the parts of a cavity below its upper lip, against numerical integration."""

from math import cos, pi, radians, sin

import pytest
from pytest import approx

from receiver_fmu.physics.cavity import Cavity
from scripts.validation.programs.reference import Case, areas


@pytest.mark.parametrize("tilt", [0, 5, 20, 45, 70, 89])
@pytest.mark.parametrize("opening", [0.2, 0.6, 0.95])
@pytest.mark.parametrize("depth", [0.5, 1.08, 2.5])
def test_areas(depth, opening, tilt):
    cavity, t = Cavity(1.0, depth, opening), radians(tilt)
    expected = areas(Case(1.0, depth, opening, Tw=800, Ta=300, t=t))
    zone, slack = cavity.below_plane(sin(t), cos(t)), 0.01 * cavity.hot_area
    assert zone.wall_area == approx(expected.walls, abs=slack)
    assert zone.plane_area == approx(expected.plane, abs=slack)
    assert cavity.lip_area == approx(expected.lower_lip, abs=1e-4)


def test_the_integration_itself_on_half_a_cylinder():
    # With a pinhole and no tilt, the plane holds the axis.
    half = areas(Case(D=2, L=3, d=1e-9, Tw=800, Ta=300))
    assert tuple(half) == approx((3 * pi + pi / 2, pi / 2, 6, pi / 2), rel=1e-4)
