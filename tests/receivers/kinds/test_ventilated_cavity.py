"""What the laws of physics ask of `ventilated_cavity`, and where its constants come from."""

from math import pi, sqrt

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from receiver_fmu import load_receiver
from receiver_fmu.physics.air import GRAVITY, air_at
from receiver_fmu.receivers.kinds.ventilated_cavity import CALIBRATED
from scripts.calibrate_ventilated_cavity import calibrate

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=60)
kinds = st.sampled_from(["dish_cavity", "tower_cavity"])


@st.composite
def cavities(draw):
    diameter = draw(st.floats(0.07, 6))
    return {
        "cavity_diameter": diameter,
        "cavity_length": diameter * draw(st.floats(0.5, 2.2)),
        "aperture_diameter": diameter * draw(st.floats(0.15, 1)),
        "T_wall": draw(st.floats(400, 1200)),
        "T_amb": 293.15,
        "tilt": draw(st.floats(-pi / 6, pi / 2)),
        "azimuth": 0.0,
        "wind_speed": draw(st.floats(0, 40)),
        "wind_direction": draw(st.floats(0, pi)),
    }


def loss(kind, cavity, **changes):
    cavity = cavity | changes
    if kind == "dish_cavity":
        cavity.setdefault("dish_diameter", 5 + 5 * cavity["cavity_diameter"])
    return load_receiver(kind, **cavity).losses().Q_conv


@seeded
@given(kinds, cavities())
def test_the_loss_goes_to_zero_with_the_aperture(kind, cavity):
    diameter = cavity["cavity_diameter"]
    wide, narrow, hole = (
        loss(kind, cavity, aperture_diameter=s * diameter) for s in (1, 0.1, 0.02)
    )
    assert 0 < hole < narrow / 5
    assert hole < wide / 100


def test_a_hole_of_one_centimetre_loses_a_few_watts():
    assert load_receiver("dish_cavity", aperture_diameter=0.01, tilt=0.0).losses().Q_conv < 5


@seeded
@given(kinds, cavities())
def test_the_loss_is_no_more_than_the_air_can_carry(kind, cavity):
    """Air enters by half of the aperture, at the speed that wind and buoyancy can give it, and
    leaves as hot as the wall.
    """
    d, excess = cavity["aperture_diameter"], cavity["T_wall"] - cavity["T_amb"]
    speed = sqrt(cavity["wind_speed"] ** 2 + GRAVITY * d * excess / cavity["T_amb"])
    air = air_at(cavity["T_amb"] + excess / 2)
    assert loss(kind, cavity) < air.density * air.heat_capacity * pi / 8 * d * d * speed * excess


@seeded
@given(kinds, cavities())
def test_in_calm_air_the_loss_rises_with_the_aperture(kind, cavity):
    apertures = np.linspace(0.05, 1, 12) * cavity["cavity_diameter"]
    losses = [loss(kind, cavity, wind_speed=0.0, aperture_diameter=d) for d in apertures]
    assert (np.diff(losses) > 0).all()


@seeded
@given(kinds, cavities())
def test_the_loss_keeps_rising_in_strong_wind(kind, cavity):
    """Strong is from Re²/Gr of about 15, and from 15 m/s, at the cavity: a dish halves the wind."""
    start = max(15, sqrt(15 * GRAVITY * cavity["cavity_diameter"]))
    start *= 2 if kind == "dish_cavity" else 1
    losses = [loss(kind, cavity, wind_speed=start * factor) for factor in (1, 1.25, 1.5, 1.75)]
    assert (np.diff(losses) > 0).all()
    # Forced convection does not level off: the last of these equal steps still counts.
    assert np.diff(losses)[-1] > np.diff(losses).max() / 4


@seeded
@given(cavities())
def test_a_dish_of_any_size_only_slows_the_wind(cavity):
    sizes = np.array([2, 10, 30, 60]) * cavity["cavity_diameter"]
    losses = np.array([loss("dish_cavity", cavity, dish_diameter=size) for size in sizes])
    bare = load_receiver("tower_cavity", **cavity)
    slower = bare.losses(wind_speed=np.linspace(0, 1, 400) * cavity["wind_speed"]).Q_conv
    assert (0.99 * slower.min() < losses).all() and (losses < 1.01 * slower.max()).all()
    assert abs(losses[-1] / losses[-2] - 1) < 0.05


def test_the_constants_are_those_of_the_script():
    assert calibrate()._asdict() == pytest.approx(CALIBRATED._asdict(), rel=0.01)
