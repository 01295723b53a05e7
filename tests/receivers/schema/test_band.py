from math import radians

import numpy as np
import pytest

from receiver_fmu import Validity, load_receiver
from receiver_fmu.receivers.kinds import KINDS
from tests.receivers.smoothness import check_slopes, random_points

EVERY = [(kind.name, each.name) for kind in KINDS.values() for each in kind.correlations]
# Settings inside the ranges, where the preset or the random points lie wholly outside them.
SMALL_CAVITY = {"cavity_diameter": 1.4, "cavity_length": 1.6, "aperture_diameter": 0.9}
SMALL_PANELS = {"width": 3, "height": 3, "span": radians(240), "T_wall": 800, "tilt": 0}
IN_RANGE = {
    ("dish_cavity", "siebers_kraabel"): SMALL_CAVITY,
    ("tower_cavity", "paitoonsurikarn"): SMALL_CAVITY | {"T_wall": 800},
    ("tower_cavity", "stine_mcdonald"): SMALL_CAVITY,
    ("tower_cavity", "leibfried_ortjohann"): SMALL_CAVITY,
    ("scheffler", "patil"): {"T_wall": 378, "wind_speed": 3, "tilt": 0},
    ("panel_cavity", "siebers_kraabel"): SMALL_PANELS,
    ("panel_cavity", "clausing_1987"): SMALL_PANELS,
    ("panel_cavity", "ventilated_cavity"): SMALL_PANELS,
}
NEVER_IN_RANGE = ("panel_cavity", "clausing_wind")  # it needs a lip, which panels lack


def spread(losses):
    return losses.Q_conv_high / losses.Q_conv_low


def widths(receiver, **inputs):
    """The band over the least stated one, at the points inside the ranges and those outside."""
    (low, high), losses = receiver.correlation.least_band, receiver.losses(**inputs)
    loses = losses.Q_conv > 0
    outside = (losses.validity & ~int(Validity.INCONSISTENT_SOURCE) > 0)[loses]
    ratio = losses.Q_conv_high[loses] / losses.Q_conv_low[loses] / (high / low)
    return ratio[~outside], ratio[outside]


@pytest.mark.parametrize(("preset", "correlation"), EVERY)
def test_band_is_the_stated_one_in_range_and_wider_outside(preset, correlation):
    receiver, points = load_receiver(preset, correlation=correlation), random_points(3000)
    points["T_wall"] = np.maximum(points["T_wall"], 330)
    inside, outside = widths(receiver, **points)
    if settings := IN_RANGE.get((preset, correlation)):
        inside, _ = widths(receiver.replace(**settings), T_amb=points["T_amb"])
    # Unlike `all`, these fail if no point is selected.
    assert outside.min() > 1
    if (preset, correlation) == NEVER_IN_RANGE:
        assert inside.size == 0
        return
    assert inside.min() > 1 - 1e-4
    if not receiver.correlation.local_band:
        assert inside.max() < 1 + 1e-4


@pytest.mark.parametrize(("preset", "correlation"), EVERY)
def test_band_has_no_jump_or_cusp(preset, correlation):
    check_slopes(load_receiver(preset, correlation=correlation), output="Q_conv_high")


def test_band_widens_steadily_with_the_distance_from_the_range():
    sizes = [1.6, 2, 4, 8, 15, 30]
    spreads = [spread(load_receiver("billboard", width=s, height=s).losses()) for s in sizes]
    assert (np.diff(spreads) > 0).all()


def test_dong_on_a_large_billboard_reaches_the_correlation_that_is_in_range():
    large = load_receiver("billboard", width=15, height=15, wind_speed=15)
    dong, plate = large.losses(), large.replace(correlation="siebers_kraabel").losses()
    assert plate.validity == 0
    assert plate.Q_conv > 2 * dong.Q_conv
    assert dong.Q_conv_high > plate.Q_conv


def test_the_cylinders_band_takes_in_sams_factor_of_two():
    cylinder = load_receiver("external_cylinder", wind_speed=8)
    assert cylinder.losses().Q_conv_high > cylinder.replace(convection_factor=2).losses().Q_conv
