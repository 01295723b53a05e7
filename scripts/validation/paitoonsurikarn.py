"""Calm-air cavity correlations against Paitoonsurikarn and Lovegrove (2006)."""

import numpy as np

from receiver_fmu import load_receiver

from .checks import INDEPENDENT, Check, Section, between, for_information


def _aperture_effect(correlation: str) -> Check:
    dish = load_receiver("dish_cavity", correlation=correlation, tilt=0.0, wind_speed=0.0)
    diameter = dish.settings["cavity_diameter"]
    half, whole = (dish.replace(aperture_diameter=d * diameter).losses().Q_conv for d in (0.5, 1))
    saving = np.array(100 * (1 - half / whole))
    case = f"`{correlation}`: % less loss with half the aperture diameter"
    return between(case, "almost 70", saving, INDEPENDENT, low=60, high=75, form=".0f")


def section() -> Section:
    return Section(
        "Paitoonsurikarn and Lovegrove (2006): the aperture",
        "Their tests and CFD of a small cavity at no tilt, with d/D going from 1 to 0.5 (§3.1). "
        "We lack that cavity's dimensions, so these rows use the `dish_cavity` preset. No "
        "correlation gives the whole effect. Their own gives none of it, nor does our default, "
        "which is built on it: **do not size an aperture with `sheltered_dish`, `paitoonsurikarn` "
        "or `uzair`.**",
        for_information(*map(_aperture_effect, load_receiver("dish_cavity").correlations)),
    )
