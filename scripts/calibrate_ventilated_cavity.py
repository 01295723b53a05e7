"""Fit the constants of `ventilated_cavity`: python -m scripts.calibrate_ventilated_cavity.

It sees no held-out case. Four steps follow each other, each with the constants of those before.
"""

from collections.abc import Callable, Sequence
from itertools import product

import numpy as np
from scipy.optimize import least_squares

from receiver_fmu.physics.cavity import Cavity
from receiver_fmu.receivers.kinds.cavity_correlations import SIEBERS_KRAABEL
from receiver_fmu.receivers.kinds.dish_cavity import DishCavity, behind_a_dish
from receiver_fmu.receivers.kinds.tower_cavity import CLAUSING_1987
from receiver_fmu.receivers.kinds.ventilated_cavity import Constants, ventilated_cavity
from receiver_fmu.receivers.schema.conditions import Conditions

from .cfd_results import Results, corrected

_START = Constants(0.3, 0.1, 0.5, 0.15, 3, 0.15, 0.5, 0.015, 0.4, 4, 2, 0.06, 0.6, 1, 0.5)
_CALM, _WIND = Constants._fields[:7], Constants._fields[7:13]
_USUAL_ERROR = 0.15  # larger ones count less
# Flesch et al. (2014): head-on wind of Re²/Gr = 3.9 over calm air, at 60° and 90°. Within this
# share of their ratios, the CFD alone decides.
_FLESCH, _FLESCH_SLACK = np.array([3, 9.5]), 0.22
_UZAIR_SAVING = 0.4  # Uzair (2018): at most, against the same cavity with no dish


def _fitted(
    k: Constants, names: Sequence[str], errors: Callable[[Constants], np.ndarray]
) -> Constants:
    def trial(logs: np.ndarray) -> Constants:
        return k._replace(**dict(zip(names, np.exp(logs).tolist(), strict=True)))

    start = np.log([getattr(k, name) for name in names])
    best = least_squares(lambda x: errors(trial(x)), start, loss="soft_l1", f_scale=_USUAL_ERROR)
    return trial(best.x)


def at_cfd_level(k: Constants) -> Constants:
    return k._replace(tower_level=0.0)


def _against(results: Results) -> Callable[[Constants], np.ndarray]:
    point, per_coefficient = results.point(), results.ratios(np.ones(1))
    return lambda k: np.log(ventilated_cavity(*point, at_cfd_level(k)).h * per_coefficient)


def _beyond_flesch(k: Constants) -> np.ndarray:
    conditions = Conditions(988.0, 293.0, np.radians([60, 90]), 9.34, 0.0, 101325.0)
    in_wind, calm = ventilated_cavity(Cavity(2.1, 2.268, 1.26), conditions, k)
    return 10 * np.maximum(np.abs(in_wind / calm / _FLESCH - 1) - _FLESCH_SLACK, 0.0)


def over_tested_forms(k: Constants) -> dict[str, np.ndarray]:
    """Our loss over theirs, for level cavities as deep as wide: with a lip, and open."""
    ratios = {}
    for form, openings in ((CLAUSING_1987, (0.5, 0.75, 1.0)), (SIEBERS_KRAABEL, (1.0,))):
        size, opening, wall = np.transpose(list(product((2, 4, 6), openings, (600, 800, 1000))))
        point = Cavity(size, size, opening * size), Conditions(wall, 293.15, 0, 0, 0, 101325.0)
        ratios[form.name] = ventilated_cavity(*point, k).h / form.convection(*point).h
    return ratios


def _off_the_tested_level(k: Constants) -> np.ndarray:
    return np.log(np.concatenate(list(over_tested_forms(k).values())))


def _off_uzair(k: Constants) -> np.ndarray:
    """His dish at every tilt, in his strongest wind, which blows onto its back."""
    dish, tilts = DishCavity(0.37, 0.35, 0.2, 5.0), np.radians(np.arange(0, 91, 5))
    wind = Conditions(873.15, 293.15, tilts, 20.0, 0, 101325.0)
    saving = 1 - behind_a_dish(dish, wind, k).h / ventilated_cavity(dish, wind, k).h
    return np.array([saving.max() - _UZAIR_SAVING])


def calibrate() -> Constants:
    fitting = corrected().where(~corrected().is_held_out)
    is_calm = fitting["wind_speed"] == 0
    k = _fitted(_START, _CALM, _against(fitting.where(is_calm)))
    k = _fitted(k, ["tower_level"], _off_the_tested_level)
    in_wind = _against(fitting.where(~is_calm))
    k = _fitted(k, _WIND, lambda k: np.append(in_wind(k), _beyond_flesch(k)))
    return _fitted(k, ["shelter"], _off_uzair)


if __name__ == "__main__":
    for name, value in calibrate()._asdict().items():
        print(f"    {name}={value:.3g},")
