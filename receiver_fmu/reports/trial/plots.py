"""A trial over time, and the spread of many."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator, PercentFormatter

from ...control import Trial, Trials
from ...control.scores import SCORES
from ...receivers.schema.variables import FLUXES
from ...units import ZERO_CELSIUS
from ..scales import prefixed
from ..style import PALETTE, new_figure, plain, tidy

_OWN, _LIMIT, _REFERENCE = PALETTE[0], PALETTE[1], PALETTE[7]
_NEAR = 60.0  # K: an outlet's limit that is further off would flatten its plot
_MOST_VECTOR_POINTS = 10_000
_SPREADS = ("peak_outlet_k", "peak_film_k", "integrated_error_k_s", "heat_over_ideal")


def trial_figure(trial: Trial, reference: Trial | None = None) -> Figure:
    """The outlet, the tubes, the flow and the sun, and any other input that changes."""
    plant, limits, times = trial.bench.plant, trial.bench.limits, trial.frame.index
    seconds, time_unit = (3600, "h") if times[-1] - times[0] > 3 * 3600 else (1, "s")
    others = _other_inputs(trial.frame)
    heights = [3, 2.6, 2, 1.6, *[1.1] * len(others)]
    figure = new_figure(9.5, 0.8 * sum(heights) + 0.5)
    column = figure.subplots(len(heights), sharex=True, height_ratios=heights)
    outlet, tubes, flow, sun = column[:4]

    def draw(axes: Axes, values: pd.Series, label: str, colour: str, **style: Any) -> None:
        style["rasterized"] = len(values) > _MOST_VECTOR_POINTS
        axes.plot(values.index / seconds, values, label=label, color=colour, lw=1.3, **style)

    def draw_limit(axes: Axes, name: str, label: str, colour: str) -> None:
        text = f"{label}, {SCORES[name].text(limits[name])}"
        if axes is outlet and limits[name] > trial.frame["T_out"].max() + _NEAR:
            axes.plot([], [], " ", label=f"{text}, far above")
        else:
            axes.axhline(limits[name] - ZERO_CELSIUS, color=colour, ls="--", lw=1.2, label=text)

    frame, (watts, power_unit) = trial.frame, prefixed(trial.frame["Q_available"].max(), "W")
    draw(outlet, frame["set_point"] - ZERO_CELSIUS, "set point", "black", ls=":")
    draw(sun, frame["Q_available"] / watts, "at full focus", PALETTE[4], ls="--")
    for each, colour in ((reference, _REFERENCE), (trial, _OWN)):
        if each:
            label = "reference" if each is reference else plain(each.controller)
            draw(outlet, each.frame["T_out"] - ZERO_CELSIUS, label, colour)
            draw(flow, each.frame["m_flow"], label, colour)
            draw(sun, each.frame["Q_solar"] / watts, label, colour)
    draw_limit(outlet, "peak_outlet_k", "limit", _LIMIT)
    for part, colour in (("crown", _LIMIT), ("film", _OWN)):
        draw(tubes, frame[f"T_{part}_max"] - ZERO_CELSIUS, part, colour)
        draw_limit(tubes, f"peak_{part}_k", f"{part}'s limit", colour)
    for end, label in ((plant.min_flow, "pump's range"), (plant.max_flow, "")):
        if end < 2 * plant.rated_flow:
            flow.axhline(end, color="black", ls=":", lw=1, label=label)

    labels = ["Outlet, °C", "Hottest tube, °C", "Flow, kg/s", f"Solar power, {power_unit}", *others]
    for axes, lines in zip(column[4:], others.values(), strict=True):
        for (name, values), colour in zip(lines.items(), PALETTE, strict=False):
            draw(axes, values, str(name), colour)
    for axes, label in zip(column, labels, strict=True):
        if frame["manual"].any():
            span = {"transform": axes.get_xaxis_transform(), "color": "0.92", "lw": 0}
            edges = frame["manual"][(frame["manual"].diff() != 0) | (times == times[-1])]
            legend = "manual operation" * (axes is outlet)
            axes.fill_between(edges.index / seconds, edges * 1.0, step="post", label=legend, **span)
        if len(axes.get_lines()) > 1:
            axes.legend(loc="center left", bbox_to_anchor=(1, 0.5), frameon=False, fontsize=8.5)
        axes.set_ylabel(label)
        axes.ticklabel_format(useOffset=False)
        tidy(axes)
    column[-1].set(xlabel=f"Time, {time_unit}", xlim=times[[0, -1]] / seconds)
    figure.align_ylabels()
    return figure


def _other_inputs(frame: pd.DataFrame) -> dict[str, pd.DataFrame]:
    fluxes = frame.filter(FLUXES).rename(columns=lambda name: name.replace("flux_", "segment "))
    panels = {
        "Inlet, °C": frame[["T_in"]] - ZERO_CELSIUS,
        "Wind, m/s": frame[["wind_speed"]],
        "Wind from, °": np.degrees(frame[["wind_direction"]]) % 360,
        "Flux ratios": fluxes,
        "Drained": frame[["drained"]],
        "Pump": frame.filter(["pump"]),
        "Trace heat, kW": frame.filter(["Q_trace"]) / 1e3,
    }
    return {label: lines for label, lines in panels.items() if (lines.nunique() > 1).any()}


def spread_figure(trials: Trials) -> Figure:
    """The cumulative distribution of four scores over the seeds."""
    figure, limits = new_figure(9.5, 5), trials.worst.bench.limits
    tables = {"reference": trials.reference_scores, plain(trials.worst.controller): trials.scores}
    for axes, name in zip(figure.subplots(2, 2).flat, _SPREADS, strict=True):
        score = SCORES[name]
        factor, offset, unit = {"K": (1, -ZERO_CELSIUS, "°C"), "1": (100, 0, "%")}.get(
            score.unit, (1, 0, score.unit)
        )
        for (label, table), colour in zip(tables.items(), (_REFERENCE, _OWN), strict=True):
            if table is not None and len(values := table[name].dropna() * factor + offset):
                axes.ecdf(values.round(3), color=colour, lw=1.8, label=label)
        if name in limits and (limit := limits[name] * factor + offset) < axes.dataLim.x1 + _NEAR:
            axes.axvline(limit, color=_LIMIT, ls="--", lw=1.2, label="limit")
        axes.set(xlabel=f"{score.label}, {unit}", ylabel="Runs at or below")
        axes.yaxis.set_major_formatter(PercentFormatter(1))
        axes.use_sticky_edges = False
        axes.xaxis.set_major_locator(MaxNLocator(nbins=5))
        axes.ticklabel_format(axis="x", useOffset=False)
        tidy(axes)
    handles = {h.get_label(): h for a in figure.axes for h in a.get_legend_handles_labels()[0]}
    figure.legend(handles=handles.values(), loc="outside upper center", ncols=3, frameon=False)
    return figure
