"""The optimum of some settings, how flat it is, and how far it moves under other assumptions."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from ...errors import InputError
from ...optics.field import FieldSource, load_field
from ...readers.weather import Weather
from ...receivers.receiver import Receiver
from ...receivers.receiver_file import ReceiverSource, as_receiver
from ...receivers.schema.formatting import describe_setting
from ..duty import STEADY
from ..sources import PowerSource, WeatherSource, as_power, as_weather, issue_own_warnings
from ..timeseries import loss_outside_ranges
from ..totals import year_totals
from ..year import Year
from .bounds import POINTING, Bounds, Vary, bounds_of
from .designs import Designs
from .search import Margin, Point, Search, moved

_FLAT_SHARE = 0.01
_NEAR_A_BOUND = 2e-3  # of the span between the bounds
_NEAR_A_LIMIT = 0.5  # K


@dataclass(frozen=True)
class Alternative:
    """The optimum under another assumption about convection."""

    settings: Mapping[str, float]
    useful_kwh: float
    forgone_kwh: float  # by keeping the main optimum, if this assumption is the true one


@dataclass(frozen=True, eq=False, repr=False)
class Optimum:
    """The result of `optimize`. Settings are in SI, and energies in kWh.

    `optimize --json` prints these members, with the year's `readings`, `worked_out` and
    `why_no_spillage`:

    - `settings`, `totals`: the optimal value of each varied setting, and the `year_totals` there.
    - `given_settings`, `given_totals`: the same for the receiver as you gave it.
    - `bounds`: the low and the high bound of each varied setting.
    - `at_bound`: the settings whose optimum lies at a bound.
    - `binding_limits`: the temperature limits that constrain the optimum, or that no design meets.
    - `within_one_percent`: for each setting, the interval in which the useful heat is at least 99%
      of the maximum, with the others at their optimum. It shows how flat the optimum is.
    - `alternatives`: the optimum under three other assumptions. "low_convection" and
      "high_convection" scale the convection to the bounds of its uncertainty band over the
      optimum's year. In "calm" no wind reaches the receiver, but the mirrors still stow. Each has
      its own `settings` and `useful_kwh`. Its `forgone_kwh` is the useful heat that you would lose
      by building the main optimum, if that assumption turned out to be right.
    - `out_of_range`: for each of the correlation's ranges that the optimum leaves, the fraction of
      the heat loss that is computed outside it.
    - `warnings`: those of the year, and one for an optimum at a bound, at a limit or out of range,
      or for a setting that makes no difference.

    These are only in Python:

    - `receiver`: the `Receiver` with the optimal settings.
    - `year`, `weather`: its frame from `run_year`, and the `Weather` of that.
    - `years_solved`: how many designs the search evaluated.
    - `profiles`: for each setting, a DataFrame of annual energies, indexed by the setting's value.
      Beside some keys of `year_totals` it has `margin_k`, the margin to the nearer temperature
      limit in K; `missed_kwh`, the spillage in all hours; and `unused_kwh`, the rest of the solar
      energy that is not collected. Those two count the hours without operation too, so that a
      design which seldom operates does not seem to lose less.
    """

    receiver: Receiver
    settings: Mapping[str, float]
    totals: Mapping[str, float]
    given_settings: Mapping[str, float]
    given_totals: Mapping[str, float]
    bounds: Bounds
    at_bound: tuple[str, ...]
    within_one_percent: Bounds
    alternatives: Mapping[str, Alternative]
    profiles: Mapping[str, pd.DataFrame]
    out_of_range: Mapping[str, float]
    warnings: tuple[str, ...]
    weather: Weather
    year: pd.DataFrame
    years_solved: int
    binding_limits: tuple[str, ...] = ()

    def __repr__(self) -> str:
        settings = ", ".join(f"{name}={value:.4g}" for name, value in self.settings.items())
        return f"<Optimum {settings}: {self.totals['useful_kwh']:,.0f} kWh>"


def optimize(
    receiver: ReceiverSource,
    weather: WeatherSource = None,
    vary: Vary = None,
    *,
    field_efficiency: FieldSource = None,
    incident_power: PowerSource = None,
    steady: bool = False,
    weather_options: Mapping[str, Any] | None = None,
) -> Optimum:
    """Find the values of some settings that give the most useful heat in a year.

    - `receiver`, `weather`, `field_efficiency`, `incident_power`, `steady`, `weather_options`: as
      for `run_year`.
    - `vary`: up to five settings, as a list of names, or as a mapping from each name to its bounds
      `(low, high)` or to None for the default bounds in docs/optimize.md. A bound is in SI, or a
      text with its unit. By default the aperture's size varies, and on a tower its tilt and azimuth
      too.

    Returns an `Optimum`. It stays within `T_film_limit` and `T_crown_limit` all year, or else a
    warning says that no such design was found.

    >>> from receiver_fmu.operation import optimize
    >>> best = optimize("dish_cavity", vary={"aperture_diameter": ("5 cm", "25 cm")})
    >>> round(best.settings["aperture_diameter"], 2)
    0.16
    >>> [round(end, 2) for end in best.within_one_percent["aperture_diameter"]]
    [0.13, 0.18]
    """
    own, weather = as_receiver(receiver), as_weather(weather, weather_options)
    receiver = own.replace(**STEADY) if steady else own
    year = Year(weather, load_field(field_efficiency), as_power(incident_power, weather))
    bounds = bounds_of(receiver, vary, weather.latitude)
    as_given = year.run(receiver)
    _require_spillage(receiver, bounds, as_given.attrs["why_no_spillage"])
    taken = {**receiver.settings, **as_given.attrs["worked_out"]}
    given = {name: float(taken[name]) for name in bounds}
    designs = Designs(year, receiver, bounds)
    search = Search(lambda point: designs.energies(point)["useful_kwh"], designs.point_of(given))
    unlimited = search.highest_peak()
    if search.at(unlimited) <= 0:
        causes = "".join(f"; {each}" for each in as_given.attrs["warnings"])
        raise InputError(f"the receiver gains no heat anywhere between the bounds{causes}")
    allowed = search.best_within(designs.margin)
    peak, margin = (allowed, designs.margin) if allowed else (unlimited, lambda _: 1.0)
    most = search.at(peak)
    binding, about_limits = _binding_limits(designs, allowed, unlimited)

    flat, profiles = {}, {}
    for axis, name in enumerate(bounds):
        search.scan(peak, axis)
        span = search.span_above((1 - _FLAT_SHARE) * most, peak, axis, margin)
        low, high = (designs.settings_at(moved(peak, axis, x))[name] for x in span)
        flat[name] = low, high
        line = _filled_line(search, peak, axis, span)
        values = pd.Index([designs.settings_at(point)[name] for point in line], name=name)
        profiles[name] = pd.DataFrame(map(designs.energies, line), index=values)
        profiles[name]["margin_k"] = [designs.margin(point) for point in line]

    best = designs.receiver_at(peak)
    frame = year.run(best)
    totals = year_totals(frame)
    idle = [
        name for name, profile in profiles.items() if np.ptp(profile["useful_kwh"]) < 1e-9 * most
    ]
    at_bound = tuple(
        name
        for name, x in zip(bounds, peak, strict=True)
        if min(x, 1 - x) < _NEAR_A_BOUND and name not in idle
    )
    outside = loss_outside_ranges(frame)
    doubts = _doubts(best, bounds, at_bound, idle, outside)
    warnings = (*frame.attrs["warnings"], *about_limits, *doubts)
    issue_own_warnings(warnings, *year.sources)
    return Optimum(
        receiver=own.replace(**designs.settings_at(peak)),
        settings=designs.settings_at(peak),
        totals=totals,
        given_settings=given,
        given_totals=year_totals(as_given),
        bounds=bounds,
        at_bound=at_bound,
        within_one_percent=flat,
        alternatives=_alternatives(designs, peak, totals, margin),
        profiles=profiles,
        out_of_range=outside,
        warnings=warnings,
        weather=year.weather,
        year=frame,
        years_solved=designs.years_solved,
        binding_limits=binding,
    )


def _binding_limits(
    designs: Designs, allowed: Point | None, unlimited: Point
) -> tuple[tuple[str, ...], list[str]]:
    """The limits that keep the optimum from the `unlimited` one, and the warning about them."""
    if allowed == unlimited:
        return (), []
    margins = designs.margins(allowed or unlimited)
    nearest = max(min(margins.values()), 0.0) + _NEAR_A_LIMIT
    limits = tuple(name for name, margin in margins.items() if margin < nearest)
    named = " and ".join(limits)
    if allowed is None:
        return limits, [
            f"found no design between the bounds that stays within {named}: this optimum ignores "
            "the limits"
        ]
    heat, most = (designs.energies(point)["useful_kwh"] for point in (allowed, unlimited))
    return limits, [
        f"the optimum is constrained by {named}: with no limits the year would give "
        f"{most / heat - 1:.1%} more heat"
    ]


def _require_spillage(receiver: Receiver, bounds: Bounds, why_not: str | None) -> None:
    if "optical_efficiency" in bounds:
        why_not = "optical_efficiency gives the power after spillage"
    if why_not and bounds.keys() & {*receiver.kind.aperture, *POINTING}:
        raise InputError(
            f"{why_not}, so the aperture's size and direction would not change the incident power: "
            "vary other settings, or use the built-in optical model and set mirror_efficiency"
        )


def _filled_line(search: Search, peak: Point, axis: int, flat: tuple[float, float]) -> list[Point]:
    """The points along one setting, with more of them around the peak, where the curves bend."""
    for edge in flat:
        for stretch in (0.5, 1.6):
            search.at(moved(peak, axis, peak[axis] + stretch * (edge - peak[axis])))
    return search.line(peak, axis)


def _alternatives(
    designs: Designs, peak: Point, totals: Mapping[str, float], margin: Margin
) -> dict[str, Alternative]:
    """Each is solved afresh: a year's comparisons keep its hours, and so jump as hours come and go.

    The band is held at its width at the optimum, lest a search seek out where it is widest.
    """
    low, high = (totals[f"conv_{e}_kwh"] / (totals["conv_kwh"] or 1.0) for e in ("low", "high"))
    cases = {
        "low_convection": partial(designs.useful_if, convection=low),
        "high_convection": partial(designs.useful_if, convection=high),
        "calm": partial(designs.useful_if, calm=True),
    }
    alternatives = {}
    for case, useful in cases.items():
        search = Search(useful, peak)
        search.climb()
        point = search.best_within(margin) or peak
        most = search.at(point)
        alternatives[case] = Alternative(designs.settings_at(point), most, most - search.at(peak))
    return alternatives


def _doubts(
    best: Receiver,
    bounds: Bounds,
    at_bound: tuple[str, ...],
    idle: list[str],
    outside: Mapping[str, float],
) -> list[str]:
    doubts = [f"{name} makes no difference to this receiver's year" for name in idle]
    for name in at_bound:
        value, (low, high) = best.settings[name], bounds[name]
        side, bound = ("low", low) if value - low < high - value else ("high", high)
        doubts.append(
            f"the optimum lies at the {side} bound of {name}, "
            f"{describe_setting(best.variable(name), bound)}: it is only the best within the bounds"
        )
    doubts += [
        f"at the optimum, {share:.0%} of the loss is computed {label}"
        for label, share in outside.items()
        if share >= 0.01
    ]
    if not best.kind.concentrator.is_field and bounds.keys() & set(POINTING):
        doubts.append("the mirror is assumed to face the aperture, so turning it adds no spillage")
    return doubts
