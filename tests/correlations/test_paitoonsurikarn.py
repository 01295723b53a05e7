from pytest import approx

from receiver_fmu.correlations import paitoonsurikarn

# At 0.8 rad: cos(0.69)^5.41 = 0.771246^5.41 = 0.24531, cos(0.5)^7.17 = 0.877583^7.17 = 0.39208,
# and cos(0.72)^1.99 = 0.751806^1.99 = 0.56683.
TERMS = (4.08 * 0.24531, -1.17 * 0.39208, 0.07 * 0.56683)


def test_each_term_takes_its_own_length():
    expected = [2 * TERMS[0], 3 * TERMS[1], TERMS[2]]
    assert paitoonsurikarn.length_terms(0.8, 2.0, 3.0, 1.0) == approx(expected, rel=1e-4)


def test_length_is_the_size_of_a_negative_sum():
    expected = -(TERMS[0] + 4 * TERMS[1] + TERMS[2])
    assert paitoonsurikarn.length_scale(0.8, 1.0, 4.0, 1.0) == approx(expected, rel=1e-4)


def test_nusselt():
    # (1e10)^0.41 = 12589.25; 0.7^0.13 = 0.954691
    assert paitoonsurikarn.nusselt(1e10, 0.7) == approx(0.0196 * 12589.25 * 0.954691, rel=1e-5)
