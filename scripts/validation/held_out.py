"""Every cavity correlation against the CFD cases that `ventilated_cavity` was not fitted to."""

from functools import cache
from typing import NamedTuple

import numpy as np

from receiver_fmu.receivers.kinds import KINDS
from receiver_fmu.receivers.kinds.ventilated_cavity import CALIBRATED, ventilated_cavity
from receiver_fmu.receivers.schema.correlation import Correlation

from ..calibrate_ventilated_cavity import at_cfd_level, over_tested_forms
from ..cfd_results import Results, corrected
from .checks import CALIBRATION, INDEPENDENT, Check, Section, between, for_information

DEFAULT = "ventilated_cavity"


class Score(NamedTuple):
    name: str
    errors: list[str]  # for each group
    covered: str


@cache
def cases() -> Results:
    return corrected().where(corrected().is_held_out)


def groups() -> dict[str, np.ndarray]:
    is_calm, is_small = cases()["wind_speed"] == 0, cases()["cavity_diameter"] <= 1
    return {
        "calm, up to 1 m": is_calm & is_small,
        "calm, larger": is_calm & ~is_small,
        "wind": ~is_calm,
    }


def correlations() -> dict[str, Correlation]:
    """The CFD has no dish, so a correlation that both kinds offer is the tower's."""
    return {c.name: c for kind in ("dish_cavity", "tower_cavity") for c in KINDS[kind].correlations}


def ratios(name: str) -> np.ndarray:
    return cases().ratios(correlations()[name].convection(*cases().point()).h)


def _is_covered(name: str) -> np.ndarray:
    low, high = correlations()[name].band(*cases().point())
    return (low * ratios(name) <= 1) & (high * ratios(name) >= 1)


def scores() -> list[Score]:
    """The best first."""
    errors = {name: np.abs(ratios(name) - 1) for name in correlations()}

    def score(name: str) -> Score:
        by_group = (errors[name][group] for group in groups().values())
        spans = [f"{np.median(each):.0%} ({each.max():.0%})" for each in by_group]
        return Score(name, spans, f"{_is_covered(name).sum()} of {len(cases().cases)}")

    return [score(name) for name in sorted(errors, key=lambda name: np.median(errors[name]))]


def _error(case: str, ratios: np.ndarray, percentile: int, limit: float) -> Check:
    error = np.percentile(100 * np.abs(ratios - 1), percentile)
    return between(case, f"{ratios.size} cases", error, INDEPENDENT, high=limit, form=".1f")


def _level(name: str, shapes: str) -> Check:
    over = over_tested_forms(CALIBRATED)[name]
    case = f"2 to 6 m, {shapes}: least and greatest loss over `{name}`"
    return between(case, "from tests", [over.min(), over.max()], CALIBRATION, low=0.8, high=1.2)


def section() -> Section:
    small, large, wind = groups().values()
    ours = ratios(DEFAULT)
    trend = cases().ratios(ventilated_cavity(*cases().point(), at_cfd_level(CALIBRATED)).h)
    covered = 100 * _is_covered(DEFAULT).mean()
    return Section(
        "Our CFD: `ventilated_cavity`",
        "The held-out cases again, against our targets. Above 1 m the level comes from tests, "
        "which lie above the CFD, so rows marked “at the CFD's level” leave that term out. The "
        "last two rows check the level: calm air, no tilt, L = D and walls of 600 to 1000 K.",
        [
            _error("Calm, up to 1 m: median error, %", ours[small], 50, 7),
            _error("Calm, up to 1 m: error that nine in ten stay within, %", ours[small], 90, 15),
            *for_information(
                _error("Calm, larger, at the CFD's level: median error, %", trend[large], 50, 7),
                _error("Wind: median error, %", ours[wind], 50, 15),
                _error("Wind, at the CFD's level: median error, %", trend[wind], 50, 15),
            ),
            between(
                "% in the band", f"{ours.size} cases", covered, CALIBRATION, low=90, form=".0f"
            ),
            _level("clausing_1987", "d/D 0.5 to 1"),
            _level("siebers_kraabel", "open"),
        ],
    )
