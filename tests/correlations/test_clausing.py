import pytest
from pytest import approx

from receiver_fmu.correlations import clausing


def test_wall():
    # Ra^(1/3) = 2000; -0.9 + 2.4 * 1.5 - 0.5 * 2.25 = 1.575
    assert clausing.nusselt_wall(8e9, 1.5) == approx(0.082 * 2000 * 1.575)


def test_wall_holds_the_temperature_ratio_at_2_6():
    # -0.9 + 6.24 - 3.38 = 1.96
    assert clausing.nusselt_wall(8e9, 4.0) == approx(0.082 * 2000 * 1.96)


def test_aperture_speed():
    # ½ √(3² + (8/2)²)
    assert clausing.aperture_speed(9.0, 8.0) == approx(2.5)


@pytest.mark.parametrize(("rayleigh", "expected"), [(1e8, 0.63 * 100), (8e9, 0.108 * 2000)])
def test_1987_laminar_and_turbulent(rayleigh, expected):
    assert clausing.nusselt_constant_properties_1987(rayleigh) == approx(expected)


# At r = 2 the turbulent factor is 0.2524 + 1.8326 - 0.6652 = 1.4198. Ra = 1e9 lies
# (1000 - 724.316) / (1169.607 - 724.316) = 0.61911 of the way through the transition.
@pytest.mark.parametrize(
    ("rayleigh", "expected"), [(1e8, 1), (1e9, 1 + 0.61911 * 0.4198), (1e10, 1.4198)]
)
def test_1987_property_factor(rayleigh, expected):
    assert clausing.property_factor_1987(rayleigh, 2.0) == approx(expected, rel=1e-5)


@pytest.mark.parametrize("b", [0.001, 0.05, 0.3, 0.7, 0.99])
def test_1987_bulk_factor_is_the_root(b):
    # b = 1 - 1.57 (b X)^(2/3), solved for X
    x = ((1 - b) / 1.57) ** 1.5 / b
    assert clausing.bulk_factor_1987(x) == approx(b, rel=1e-6)
