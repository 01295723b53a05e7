"""The tower cavity against Flesch et al. (2014)."""

from itertools import product

import numpy as np
from numpy.typing import ArrayLike

from receiver_fmu import load_receiver
from receiver_fmu.physics.air import GRAVITY, air_at

from .checks import (
    CALIBRATION,
    INDEPENDENT,
    REPRODUCTION,
    Check,
    Section,
    between,
    for_information,
    near,
)

HEAD_ON, SIDE_ON = 0, 90
# Re²/Gr. The paper's text does not give its lightest wind, so that one is assumed.
LIGHT, MEDIUM, STRONG = 0.16, 1.4, 3.9
_TOWER = load_receiver("tower_cavity")
_WALL, _AIR, _DIAMETER = (_TOWER.settings[name] for name in ("T_wall", "T_amb", "cavity_diameter"))
_FILM = (_WALL + _AIR) / 2


def _loss(
    tilt: ArrayLike, x: ArrayLike = 0, direction: ArrayLike = HEAD_ON, model: str = "clausing_wind"
) -> np.ndarray:
    """In kW, at Re²/Gr = x; angles in degrees."""
    speed = np.sqrt(np.multiply(x, GRAVITY * (_WALL - _AIR) / _FILM * _DIAMETER))
    result = _TOWER.replace(correlation=model).losses(
        tilt=np.radians(tilt), wind_speed=speed, wind_direction=np.radians(direction)
    )
    return np.asarray(result.Q_conv) / 1e3


def _ratio(
    tilt: ArrayLike, x: float, direction: float = HEAD_ON, model: str = "clausing_wind"
) -> np.ndarray:
    return _loss(tilt, x, direction, model) / _loss(tilt, 0, direction, model)


def _calm() -> list[Check]:
    grashof = air_at(_FILM).grashof(_WALL - _AIR, _DIAMETER)
    tilts = [0, 30, 60]
    # fmt: off
    return [
        near("Gr / 10¹⁰, which sets the preset's size", 2.9, grashof / 1e10, 0.05, CALIBRATION),
        between("Calm: loss at 30°, 60° and 90° over that 30° before", "falls with tilt",
                _loss([30, 60, 90]) / _loss(tilts), REPRODUCTION, high=1),
        between("Calm, 0°, 30° and 60°: loss over `clausing`", "CFD agrees with Clausing",
                _loss(tilts) / _loss(tilts, model="clausing"), CALIBRATION, low=0.8, high=1.2),
        between("Calm: face-down loss over that at 0°", "small, but not zero",
                _loss(90) / _loss(0), CALIBRATION, low=0.01, high=0.15),
    ]
    # fmt: on


def _wind() -> list[Check]:
    cases = product((0, 30, 60, 90), (0, LIGHT, MEDIUM, STRONG), (HEAD_ON, SIDE_ON))
    greatest_other = max(float(_loss(*case)) for case in cases if case != (0, STRONG, HEAD_ON))
    face_down = _loss(90, STRONG, np.arange(0, 360, 15))
    # fmt: off
    return [
        near("Head-on, x = 3.9, 60° and 90°: loss over calm", (3, 9.5),
             _ratio([60, 90], STRONG), 0.15, CALIBRATION),
        between("Head-on, x = 3.9, 0°: loss over calm", "little change",
                _ratio(0, STRONG), CALIBRATION, low=1, high=1.25),
        between("Head-on, x = 3.9, 0°: loss over the greatest of the other cases", "the greatest",
                _loss(0, STRONG) / greatest_other, CALIBRATION, low=1),
        between("Head-on, x = 1.4, 30°: loss over calm", "reduced",
                _ratio(30, MEDIUM), CALIBRATION, high=1),
        between("Head-on, 30°: loss at x = 3.9 over that at 1.4", "rises again",
                _loss(30, STRONG) / _loss(30, MEDIUM), CALIBRATION, low=1),
        between("Side-on, x = 1.4, 0° and 30°: loss over calm", "reduced",
                _ratio([0, 30], MEDIUM, SIDE_ON), CALIBRATION, high=1),
        between("Side-on, x = 1.4: that ratio at 30° over the one at 0°", "less reduced at 30°",
                _ratio(30, MEDIUM, SIDE_ON) / _ratio(0, MEDIUM, SIDE_ON), CALIBRATION, low=1),
        between("Side-on, x = 1.4, 60°: loss over calm", "not reduced",
                _ratio(60, MEDIUM, SIDE_ON), CALIBRATION, low=1),
        between("Side-on, 0°, 30° and 60°: loss at x = 3.9 over that at 1.4", "rises again",
                _loss([0, 30, 60], STRONG, SIDE_ON) / _loss([0, 30, 60], MEDIUM, SIDE_ON),
                CALIBRATION, low=1),
        between("Face-down, x = 3.9: least over greatest of all directions", "no effect",
                face_down.min() / face_down.max(), CALIBRATION, low=0.999),
    ]
    # fmt: on


def _not_fitted() -> list[Check]:
    gain = _ratio([0, 30, 60], STRONG, model="clausing")
    # fmt: off
    return for_information(
        between("Side-on, x = 3.9, 0°: loss over calm", "still below calm (§3.2)",
                _ratio(0, STRONG, SIDE_ON), INDEPENDENT, high=1),
        between("Side-on, light wind, 0°: loss over calm", "a slight rise",
                _ratio(0, LIGHT, SIDE_ON), INDEPENDENT, low=1.01, high=1.15, form=".3f"),
        between("Head-on, light wind, 30°: loss over calm", "reduced",
                _ratio(30, LIGHT), INDEPENDENT, high=1, form=".3f"),
        between("`clausing`, x = 3.9, 0°, 30° and 60°: loss over calm", "a slight rise at most",
                gain, REPRODUCTION, low=1, high=1.15),
        between("`clausing`, face-down, calm and x = 3.9: loss over calm loss at 0°", "always zero",
                _loss(90, [0, STRONG], model="clausing") / _loss(0, model="clausing"),
                REPRODUCTION, high=0.01),
    )
    # fmt: on


def section() -> Section:
    return Section(
        "Flesch et al. (2014): tower cavity in wind",
        "The `tower_cavity` preset, with `clausing_wind` unless a row names `clausing`. Angles "
        f"are tilts, x is Re²/Gr, and light wind is x = {LIGHT} (assumed). The statements are from "
        "§3.1 and the abstract. The paper gives no correlation: "
        "`scripts/calibrate_clausing_wind.py` fits four constants to these same statements, so "
        "**nothing here validates `clausing_wind`**.",
        [*_calm(), *_wind(), *_not_fitted()],
    )
