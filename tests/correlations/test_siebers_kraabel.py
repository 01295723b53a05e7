import pytest
from pytest import approx

from receiver_fmu.correlations import siebers_kraabel

# S at Re = 282000: 0.3 + 0.488 * 531.037 * 2^0.8, with 2^0.8 = 1.741101
SMOOTH = 0.3 + 0.488 * 531.037 * 1.741101
# At Re = 1e6: 10^5.88 = 758578, 10^5.34 = 218776 and 10^4.86 = 72443.6
ROWS = (2.57e-3 * 758578, 0.0135 * 218776, 0.0455 * 72443.6)


def test_mixed():
    # 2^3.2 = 9.18959, and 10.18959^(1/3.2) = 2.06561
    assert siebers_kraabel.mixed(5.0, 10.0) == approx(5 * 2.06561, rel=1e-5)


def test_external_natural():
    # 2^-0.14 = 0.907519
    assert siebers_kraabel.nusselt_external_natural(1e12, 2.0) == approx(980 * 0.907519, rel=1e-5)


def test_plate():
    # (1e5)^0.8 = 1e4; 0.7^0.6 = 0.807344; 2^-0.4 = 0.757858
    expected = 307 * 0.807344 * 0.757858
    assert siebers_kraabel.nusselt_plate_forced(1e5, 0.7, 2.0) == approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("reynolds", "roughness", "expected"),
    [
        (282000, 0, SMOOTH),
        (282000, 75e-5, SMOOTH),
        (1e4, 0, 0.3 + 48.8 * 1.09805),  # (1e4 / 282000)^0.625 = 0.124049; 1.124049^0.8
        (1e6, 75e-5, ROWS[0]),
        (1e6, 300e-5, ROWS[1]),
        (1e6, 600e-5, (ROWS[1] + ROWS[2]) / 2),
        (1e6, 900e-5, ROWS[2]),
        (1e6, 0.05, ROWS[2]),
        (1e7, 300e-5, 0.0455 * 467735),  # 10^5.67
        (1e8, 75e-5, 0.0455 * 3019952),  # 10^6.48
    ],
)
def test_cylinder(reynolds, roughness, expected):
    nusselt = siebers_kraabel.nusselt_cylinder_forced(reynolds, roughness)
    assert nusselt == approx(expected, rel=1e-4)


@pytest.mark.parametrize(("roughness", "start"), [(75e-5, 7e5), (300e-5, 1.8e5), (900e-5, 1e5)])
def test_each_roughness_leaves_the_smooth_curve_at_its_own_reynolds(roughness, start):
    nusselt = siebers_kraabel.nusselt_cylinder_forced
    assert nusselt(0.99 * start, roughness) == approx(nusselt(0.99 * start, 0.0))
    assert nusselt(1.01 * start, roughness) > 1.4 * nusselt(1.01 * start, 0.0)


def test_cavity_natural():
    # 2^0.18 = 1.132884
    assert siebers_kraabel.nusselt_cavity_natural(1e12, 2.0) == approx(880 * 1.132884, rel=1e-5)


def test_cavity_area_factor():
    # A1 / A2 = 10 / 8; (5 / 10)^0.63 = 0.646176
    factor = siebers_kraabel.cavity_area_factor(10.0, 2.0, 5.0, 0.63)
    assert factor == approx(1.25 * 0.646176, rel=1e-5)


def test_cavity_forced():
    assert siebers_kraabel.nusselt_cavity_forced(1e5, 0.729) == approx(0.0287 * 1e4 * 0.9)
