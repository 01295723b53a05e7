"""Every cavity correlation against the CFD cases that were set aside before any fit."""

from functools import cache
from typing import NamedTuple

import numpy as np

from receiver_fmu.receivers.kinds import KINDS, dish_wake
from receiver_fmu.receivers.kinds.ventilated_cavity_2 import CALIBRATED, ventilated_cavity_2
from receiver_fmu.receivers.schema.correlation import Correlation

from ..calibrate_ventilated_cavity import at_cfd_level, wake_errors
from ..cfd.dish_wind import HELD_OUT
from ..cfd_results import Results, bare_dishes, corrected
from .checks import CALIBRATION, INDEPENDENT, Check, Evidence, Section, between, for_information

DEFAULT = "ventilated_cavity_2"


class Score(NamedTuple):
    name: str
    errors: list[str]  # for each group
    covered: str


@cache
def cases() -> Results:
    return corrected().where(corrected().is_held_out)


def groups() -> dict[str, np.ndarray]:
    is_calm, is_small = cases()["wind_speed"] == 0, cases()["cavity_diameter"] <= 1
    is_turbulent = cases()["eddy_size"] > 0
    return {
        "calm, up to 1 m": is_calm & is_small,
        "calm, larger": is_calm & ~is_small,
        "turbulent wind": is_turbulent,
        "smooth wind": ~is_calm & ~is_turbulent,
    }


def correlations() -> dict[str, Correlation]:
    """These cases have no dish, so a correlation that both kinds offer is the tower's."""
    return {c.name: c for kind in ("dish_cavity", "tower_cavity") for c in KINDS[kind].correlations}


def ratios(name: str) -> np.ndarray:
    return cases().ratios(correlations()[name].convection(*cases().point()).h)


def ratios_at_cfd_level() -> np.ndarray:
    return cases().ratios(ventilated_cavity_2(*cases().point(), at_cfd_level(CALIBRATED)).h)


def _is_covered(correlation: Correlation, results: Results) -> np.ndarray:
    ratio = results.ratios(correlation.convection(*results.point()).h)
    low, high = correlation.band(*results.point())
    return (low * ratio <= 1) & (high * ratio >= 1)


def scores() -> list[Score]:
    """The best first."""
    errors = {name: np.abs(ratios(name) - 1) for name in correlations()}

    def score(name: str) -> Score:
        by_group = (errors[name][group] for group in groups().values())
        spans = [f"{np.median(each):.0%} ({each.max():.0%})" for each in by_group]
        covered = _is_covered(correlations()[name], cases())
        return Score(name, spans, f"{covered.sum()} of {covered.size}")

    return [score(name) for name in sorted(errors, key=lambda name: np.median(errors[name]))]


def _error(case: str, ratios: np.ndarray, percentile: int, limit: float) -> Check:
    error = np.percentile(100 * np.abs(ratios - 1), percentile)
    return between(case, f"{ratios.size} cases", error, INDEPENDENT, high=limit, form=".1f")


def _worst(case: str, ratios: np.ndarray) -> Check:
    factor = np.exp(np.abs(np.log(ratios)).max())
    return between(case, f"{ratios.size} cases", factor, INDEPENDENT, high=1.5)


def _in_band(case: str, covered: np.ndarray) -> Check:
    share = 100 * covered.mean()
    return between(case, f"{covered.size} cases", share, INDEPENDENT, low=90, form=".0f")


def section() -> Section:
    small, large, turbulent, smooth = groups().values()
    ours, trend = ratios(DEFAULT), ratios_at_cfd_level()
    nine = "error that nine in ten stay within, %"
    return Section(
        f"Our CFD: `{DEFAULT}`",
        "The held-out cases again, against our targets. From about 0.7 m up, we raise the "
        "correlation above the CFD to match measurements. Rows marked “not raised” leave that out.",
        [
            _error("Calm, up to 1 m: median error, %", ours[small], 50, 7),
            _error(f"Calm, up to 1 m: {nine}", ours[small], 90, 15),
            *for_information(
                _error("Calm, larger, not raised: median error, %", trend[large], 50, 7),
                _error("Turbulent wind: median error, %", ours[turbulent], 50, 10),
                _error(f"Turbulent wind: {nine}", ours[turbulent], 90, 25),
                _error("Turbulent wind, not raised: median error, %", trend[turbulent], 50, 10),
                _worst("Turbulent wind: worst factor", ours[turbulent]),
                _error("Smooth wind: median error, %", ours[smooth], 50, 10),
            ),
            _in_band("% in the band", _is_covered(correlations()[DEFAULT], cases())),
        ],
    )


def with_a_dish() -> Results:
    return corrected().where(corrected()["mirror_diameter"] > 0)


def ratios_with_a_dish(name: str) -> np.ndarray:
    correlation = next(each for each in KINDS["dish_cavity"].correlations if each.name == name)
    return with_a_dish().ratios(correlation.convection(*with_a_dish().point()).h)


def dish_section() -> Section:
    dishes = bare_dishes().query(f"focal_ratio == {HELD_OUT}")
    errors = np.sqrt(np.mean(wake_errors(dishes, dish_wake.CALIBRATED) ** 2, axis=1))
    ours, earlier = (ratios_with_a_dish(name) for name in (DEFAULT, "ventilated_cavity"))
    is_blind = np.char.startswith(with_a_dish()["name"], "mirror_blind")
    covered = _is_covered(dish_wake.BEHIND_A_DISH, with_a_dish())

    def together(case: str, ratios: np.ndarray, evidence: Evidence = INDEPENDENT) -> Check:
        return between(case, f"{ratios.size} cases", ratios, evidence, low=0.67, high=1.5)

    bare = f"Bare dish, f/B = {HELD_OUT}: root-mean-square error of V_n, V_t and s"
    return Section(
        "Our CFD: the dish",
        "The dish's loss takes two steps: the wind at the focus of a bare dish, then the cavity in "
        "that wind. The first row checks the first step, on a dish that was held out. The others "
        "check both against the dish preset's cavity and its mirror in one mesh. No constant is "
        "fitted to those cases, but we changed the form once after we had seen eight of them.",
        [
            between(bare, f"{len(dishes)} angles", errors, INDEPENDENT, high=0.1),
            *for_information(
                together("Run after that change: our loss over the CFD's", ours[is_blind]),
                together("The eight before it", ours[~is_blind], CALIBRATION),
                _in_band("% of them all in the band", covered),
                together("All of them by `ventilated_cavity`", earlier),
            ),
        ],
    )
