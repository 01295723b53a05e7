import numpy as np

from scripts.validation.checks import INDEPENDENT, agrees, between, near


def test_one_bad_point_is_a_miss():
    assert near("", [10, 20], [10.4, 19.5], 0.05, INDEPENDENT).met
    assert not near("", [10, 20], [10.4, 18.9], 0.05, INDEPENDENT).met
    assert not between("", "", [1.5, 2.1], INDEPENDENT, low=1, high=2).met
    assert not between("", "", np.nan, INDEPENDENT, high=2).met
    check = agrees("", "", [100, 100], [100, 97.8], 0.02, INDEPENDENT)
    assert (check.met, check.difference) == (False, "under 3%")
