from math import radians

import numpy as np
import pytest
from pytest import approx

from receiver_fmu.correlations import leibfried_ortjohann


# For a = 0.1 the peak is at -49°, so u = (90° - t) / 139°, and 1 - cos(π u^0.85) is
# 1.5650 at 0°, 0.9674 at 30° and 0.3422 at 60°.
@pytest.mark.parametrize(("tilt", "expected"), [(0, 1), (30, 0.618), (60, 0.219), (90, 0)])
def test_tilt_factor(tilt, expected):
    assert leibfried_ortjohann.tilt_factor(radians(tilt), 0.1) == approx(expected, abs=5e-4)


@pytest.mark.parametrize(("area_ratio", "peak"), [(0.05, -36), (0.1, -49), (0.2, -75)])
def test_loss_peaks_facing_upward(area_ratio, peak):
    tilts = np.arange(-90, 91)
    assert tilts[leibfried_ortjohann.tilt_factor(np.radians(tilts), area_ratio).argmax()] == peak


def test_nusselt():
    # 2^0.18 = 1.132884; s = 0.56 - 1.01 * 0.2 = 0.358; 0.17024^0.358 = 0.53054
    expected = 0.106 * 1000 * 1.132884 * 0.53054
    assert leibfried_ortjohann.nusselt(1e9, 2.0, 0.0, 0.04) == approx(expected, rel=1e-4)
