from pytest import approx

from receiver_fmu.correlations import patil


def test_total_loss():
    # 4^0.925 = 3.60500; 0.5^0.0772 = 0.947896; 100^0.632 = 18.3654
    expected = 47.86 * 3.60500 * 0.947896 * 18.3654
    assert patil.total_loss(4.0, 0.5, 100.0) == approx(expected, rel=1e-5)


def test_skirt():
    # (1e5)^0.32 = 39.8107; 0.5^0.1 = 0.933033; (1 / 0.25)^0.5 = 2; 0.1^1.22 = 0.0602560
    expected = 39.8107 * 0.933033 * 2 * 0.0602560
    assert patil.nusselt_skirt(1e5, 0.5, 0.25, 0.1) == approx(expected, rel=1e-5)
