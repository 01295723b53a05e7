from pytest import approx

from receiver_fmu.correlations import stine_mcdonald


def test_nusselt():
    # 2^0.18 = 1.132884; cos(60°)^2.47 = 0.180491; s = 0.629; 0.5^0.629 = 0.646624
    expected = 0.088 * 1000 * 1.132884 * 0.180491 * 0.646624
    assert stine_mcdonald.nusselt(1e9, 2.0, 0.5, 0.5) == approx(expected, rel=1e-5)


def test_wind():
    # 10^1.849 = 70.6318
    assert stine_mcdonald.wind_coefficient(10.0) == approx(0.1967 * 70.6318, rel=1e-5)
