import pytest
from pytest import approx

from receiver_fmu.correlations import dong
from scripts.validation.dong import TABLE_3_1

PRANDTL = 0.729  # its cube root is 0.9


@pytest.mark.parametrize(
    ("rayleigh", "printed"), list(zip(TABLE_3_1["Ra"], TABLE_3_1["Nu"], strict=True))
)
def test_natural_gives_table_3_1(rayleigh, printed):
    assert dong.nusselt_natural(rayleigh) == approx(printed, rel=0.02)


def test_natural():
    # (1e10)^0.114 = 10^1.14 = 13.8038
    assert dong.nusselt_natural(1e10) == approx(13.6 * 13.8038, rel=1e-5)


def test_head_on():
    # (1e6)^0.540 = 10^3.24 = 1737.80
    assert dong.nusselt_head_on(1e6, PRANDTL) == approx(0.479 * 1737.80 * 0.9, rel=1e-5)


def test_front():
    # (1e6)^0.555 = 10^3.33 = 2137.96
    assert dong.nusselt_front(1e6, PRANDTL) == approx(0.454 * 2137.96 * 0.9, rel=1e-5)


def test_back():
    # (1e6)^0.794 = 10^4.764 = 58076.4
    assert dong.nusselt_back(1e6, PRANDTL) == approx(0.0236 * 58076.4 * 0.9, rel=1e-5)


def test_lengths_of_table_4_3():
    # W = 8, H = 6: √(36 + 16), √(36 + 64), √(64 + 9) and W
    assert dong.forced_lengths(8.0, 6.0) == approx((7.21110, 10, 8.54400, 8), rel=1e-5)
