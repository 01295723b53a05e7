"""The dish against Uzair (2018), who gives trends in words and his numbers only in figures."""

import numpy as np
from numpy.typing import ArrayLike

from receiver_fmu import load_receiver

from .checks import CALIBRATION, INDEPENDENT, Check, Section, between, for_information

# Wind onto the back of the dish blows into the aperture.
DISH_BACK, SIDE_ON, DISH_FACE = 0, 90, 180
_TILTS = np.arange(0, 91, 5)[:, None]
_DIRECTIONS = np.arange(0, 181, 5)


def _loss(
    tilt: ArrayLike, speed: float, direction: ArrayLike = 0, correlation: str = "sheltered_dish"
) -> np.ndarray:
    """In kW; angles in degrees."""
    dish = load_receiver("dish_cavity", correlation=correlation, T_wall=873.15, T_amb=293.15)
    result = dish.losses(
        tilt=np.radians(tilt), wind_speed=speed, wind_direction=np.radians(direction)
    )
    return np.asarray(result.Q_conv) / 1e3


def _least_over_greatest(values: np.ndarray) -> float:
    return values.min() / values.max()


def _shelter(speed: float) -> np.ndarray:
    return 100 * (1 - _loss(0, speed, DISH_BACK) / _loss(0, speed, SIDE_ON))


def _built_in() -> list[Check]:
    """What `sheltered_dish` was shaped to show."""
    greatest = _loss(_TILTS, 20, _DIRECTIONS).max()
    breeze = np.max(_loss(_TILTS, 1, _DIRECTIONS) / _loss(_TILTS, 0))
    # fmt: off
    return [
        between("Calm: loss at 30°, 60° and 90° over that 30° before", "falls with tilt (§3.1)",
                _loss([30, 60, 90], 0) / _loss([0, 30, 60], 0), CALIBRATION, high=1),
        between("1 m/s: greatest loss over calm, any tilt and direction", "below calm (§4.3)",
                breeze, CALIBRATION, high=1),
        between("Face-down, 20 m/s: least over greatest of all directions", "no effect (§4.4)",
                _least_over_greatest(_loss(90, 20, _DIRECTIONS)), CALIBRATION, low=0.999),
        between("Face-down, 20 m/s: loss over the greatest of any attitude", "the greatest (§4.4)",
                _loss(90, 20) / greatest, CALIBRATION, low=0.85),
        between("20 m/s: greatest loss, kW", "its plots' scale ends at 6",
                greatest, CALIBRATION, low=3.5, high=7, form=".1f"),
        between("20 m/s, no tilt: % less with wind onto the dish's back than side-on",
                "40 less than with no dish (ch. 5)",
                _shelter(20), CALIBRATION, low=20, high=50, form=".0f"),
        between("20 m/s, side-on: least over greatest of all tilts", "nearly equal (§4.2.1)",
                _least_over_greatest(_loss(_TILTS, 20, SIDE_ON)), CALIBRATION, low=0.7),
    ]
    # fmt: on


def _other_trends() -> list[Check]:
    at_5 = _loss(_TILTS, 5, _DIRECTIONS)
    printed_at_20 = _loss(_TILTS, 20, _DIRECTIONS, "uzair")
    # fmt: off
    return for_information(
        between("5 m/s, face-down: loss over the greatest of any attitude", "the greatest (§3.4)",
                _loss(90, 5) / at_5.max(), INDEPENDENT, low=0.85),
        between("5 m/s, side-on: least over greatest of all tilts", "nearly equal (§4.2.1)",
                _least_over_greatest(_loss(_TILTS, 5, SIDE_ON)), INDEPENDENT, low=0.7),
        between("5 m/s, tilt 45°: side-on loss over that with wind onto the dish's face",
                "side-on loses more (§4.2.2)",
                _loss(45, 5, SIDE_ON) / _loss(45, 5, DISH_FACE), INDEPENDENT, low=1),
        between("5 m/s onto the dish's back, tilt 0° and 30°: loss over calm", "below calm (§4.3)",
                _loss([0, 30], 5, DISH_BACK) / _loss([0, 30], 0), INDEPENDENT, high=1),
        between("3 m/s, no tilt: % less with wind onto the dish's back than side-on",
                "15 less than with no dish (ch. 5)",
                _shelter(3), INDEPENDENT, low=7.5, high=22.5, form=".0f"),
        between("`uzair`, calm, no tilt: loss over `paitoonsurikarn`", "they agree (§3.4)",
                _loss(0, 0, 0, "uzair") / _loss(0, 0, 0, "paitoonsurikarn"),
                INDEPENDENT, low=0.75, high=1.25),
        between("`uzair`, face-down, 20 m/s: loss over the greatest of any attitude",
                "the greatest (§4.4)",
                _loss(90, 20, 0, "uzair") / printed_at_20.max(), INDEPENDENT, low=0.85),
    )
    # fmt: on


def section() -> Section:
    return Section(
        "Uzair (2018): dish in wind",
        "The `dish_cavity` preset at 600 °C in air at 20 °C, with `sheltered_dish` unless a row "
        "names `uzair`, the printed form. The cavity's size is assumed. We have the thesis's text "
        "but not its figures, so only trends are compared. `sheltered_dish` was shaped to the "
        "trends at 1 and 20 m/s; it misses most of those at 3 to 5 m/s, where it stays closer to "
        "its calm-air loss than the thesis does.",
        [*_built_in(), *_other_trends()],
    )
