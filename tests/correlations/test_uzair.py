import pytest
from pytest import approx

from receiver_fmu.correlations import uzair


def test_natural():
    # (1e8)^0.54 = 20893.0; 3^0.47 = 1.67590; 2 + 1.8 / 8 = 2.225; 2.225^-3.62 = 0.055292
    expected = 0.0027 * 20893.0 * 1.67590 * 0.055292
    assert uzair.nusselt_natural(1e8, 3.0, 0.5) == approx(expected, rel=1e-4)


# Re = 1e6, cos θ = 0.9 and cos φ = 1, so the two bases are 1.2 and 2. 0.7^0.333 = 0.888010.
@pytest.mark.parametrize(
    ("case", "expected"),
    [
        ("i", 4.65e-7 * 1.05046 * 9.54993e7),  # 1.2^0.27, 10^7.98
        ("ii", 0.00174 / 1.83020 * 21478.3),  # 2^0.872, 10^4.332
        ("iii", 1.7 * 1.38086 / 1.91587 * 11.0662),  # 1.2^1.77, 2^0.938, 10^1.044
    ],
)
def test_forced(case, expected):
    nusselt = uzair.nusselt_forced(case, 1e6, 0.7, cos_theta=0.9, cos_phi=1.0)
    assert nusselt == approx(expected * 0.888010, rel=1e-4)
