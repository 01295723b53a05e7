"""Where a printed formula disagrees with its own source, we give the printed value and say so."""

from math import pi, radians

import pytest
from pytest import approx

from receiver_fmu import load_receiver
from receiver_fmu.correlations import patil, uzair
from receiver_fmu.receivers.schema.variables import Validity
from scripts.validation.programs.reference import Air


@pytest.mark.parametrize(
    ("case", "tilt", "direction", "length", "cos_theta", "cos_phi"),
    [("i", 90, 0, 0.37, 1, 0), ("ii", 30, 90, 5, 0.5, 1), ("iii", 30, 150, 5, 0.5, 0.5)],
)
def test_uzair_takes_each_case_at_its_own_angles(case, tilt, direction, length, cos_theta, cos_phi):
    air = Air((873.15 + 293.15) / 2)
    nusselt = uzair.nusselt_forced(case, 20 * length / air.nu, air.pr, cos_theta, cos_phi)
    result = load_receiver("dish_cavity", correlation="uzair").losses(
        tilt=radians(tilt), wind_speed=20, wind_direction=radians(direction)
    )
    assert result.h_conv == approx(nusselt * air.k / 0.37, rel=0.01)
    assert result.validity == Validity.INCONSISTENT_SOURCE


@pytest.mark.parametrize("theta", [pi / 2, pi / 4])
def test_patil_does_not_count_radiation_twice(theta):
    result = load_receiver("scheffler", correlation="patil").losses(
        T_wall=383.15, wind_speed=4, wind_direction=pi / 2 - theta
    )
    assert result.Q_loss == approx(patil.total_loss(4, theta, 110), rel=0.01)
    assert result.validity == Validity.INCONSISTENT_SOURCE


def test_patil_with_a_skirt():
    air = Air((383.15 + 298.15) / 2)
    nusselt = patil.nusselt_skirt(4 * 0.5 / air.nu, pi / 2, radians(30), 0.5)
    receiver = load_receiver("scheffler", correlation="patil", skirt_length=0.25)
    assert receiver.losses(wind_speed=4).h_conv == approx(nusselt * air.k / 0.5, rel=0.01)


@pytest.mark.parametrize(
    ("preset", "settings", "bit"),
    [
        ("billboard", {"height": 3.0}, Validity.SHAPE),
        ("billboard", {"tilt": 0.0}, Validity.TILT),
        ("billboard", {"T_wall": 1100.0}, Validity.TEMPERATURE),
        (
            "tower_cavity",
            {"correlation": "clausing_wind", "wind_speed": 3.0, "wind_direction": pi},
            Validity.WIND,
        ),
    ],
)
def test_what_the_source_did_not_study_is_flagged(preset, settings, bit):
    assert load_receiver(preset).losses().validity == 0
    assert load_receiver(preset, **settings).losses().validity == bit
