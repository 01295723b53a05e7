from pytest import approx

from receiver_fmu.correlations import flat_plate


def test_natural():
    # Ra^(1/6) = 100. At Pr = 0.492 the denominator is 2^(8/27) = 1.227988.
    assert flat_plate.nusselt_natural(1e12, 0.492) == approx(
        (0.825 + 38.7 / 1.227988) ** 2, rel=1e-5
    )


def test_natural_prandtl_exponent():
    # (2^16)^(9/16) = 512, and 513^(8/27) = 6.35328
    expected = (0.825 + 38.7 / 6.35328) ** 2
    assert flat_plate.nusselt_natural(1e12, 0.492 / 2**16) == approx(expected, rel=1e-5)


def test_laminar():
    assert flat_plate.nusselt_laminar(4e4, 0.729) == approx(0.664 * 200 * 0.9)


def test_turbulent():
    # (1e5)^0.8 = 1e4
    assert flat_plate.nusselt_turbulent(1e5, 0.729) == approx(0.036 * 1e4 * 0.9)
