"""The page of an optimum."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..operation.design import Optimum
from ..receivers.schema.formatting import describe_setting, in_shown_unit
from ..receivers.schema.variables import VARIABLES
from .page import figure_svg, render_page
from .scales import energy_beside, energy_unit
from .style import (
    LOSS_COLOURS,
    LOSS_LABELS,
    PALETTE,
    SPILLAGE_COLOUR,
    USEFUL_COLOUR,
    new_figure,
    tidy,
)
from .year.report import inputs_of

_LOSSES = ("missed", "unused", "reflected", "rad", "conv", "cond")
CASE_LABELS = {
    "low_convection": "with the low estimate of convection",
    "high_convection": "with the high estimate of convection",
    "calm": "with wind ignored",
}


def optimum_report(optimum: Optimum) -> str:
    plots = [
        figure_svg(_trade(optimum, name), f"Useful heat and losses against {name}")
        for name in optimum.settings
    ]
    return render_page(
        "optimum.html",
        optimum=optimum,
        plots=plots,
        labels=CASE_LABELS,
        why_no_spillage=optimum.year.attrs["why_no_spillage"],
        inputs=inputs_of(optimum.year),
        shown=lambda name, value: rounded(name, value, typeset=True),
        span=lambda name, ends: " to ".join(rounded(name, end, typeset=True) for end in ends),
        energy_beside=energy_beside,
    )


def rounded(name: str, value: float, typeset: bool = False) -> str:
    """To the digits that the search settles: a tenth of a degree, or three figures."""
    variable = VARIABLES[name]
    if in_shown_unit(variable, value)[1] == "deg":
        value = float(np.radians(round(np.degrees(value), 1))) + 0.0
    elif variable.unit != "K":
        value = float(f"{value:.3g}")
    text = describe_setting(variable, value, typeset)
    return text.replace(" ", "\N{NO-BREAK SPACE}") if typeset else text


def _trade(optimum: Optimum, name: str) -> Figure:
    def shown(values: object) -> np.ndarray:
        return np.asarray(in_shown_unit(VARIABLES[name], np.asarray(values))[0])

    profile, most = optimum.profiles[name], optimum.totals["useful_kwh"]
    size, unit = energy_unit(most / 10)
    x, energies = shown(profile.index), profile / size
    figure = new_figure(9.5, 4.0)
    heat, losses = figure.subplots(1, 2, sharex=True)

    band = energies["useful_low_kwh"], energies["useful_high_kwh"]
    heat.plot(x, energies["useful_kwh"], color=USEFUL_COLOUR, linewidth=2, label="useful heat")
    heat.fill_between(
        x, *band, color=USEFUL_COLOUR, alpha=0.18, lw=0, label="uncertainty of convection"
    )
    heat.plot(x, energies["useful_calm_kwh"], "--", color="black", lw=1, label="wind ignored")
    best = shown(optimum.settings[name])
    heat.plot(best, most / size, "o", color="black", label="optimum")
    # Close to the top: far down the flanks there is nothing to choose.
    top = max(band[1].max(), energies["useful_calm_kwh"].max())
    bottom = max(band[0].min(), min(0.8 * most / size, 0.95 * band[0].max()))
    margin = 0.05 * (top - bottom) + 1e-3 * top
    heat.set(ylabel=f"Useful heat, {unit}", ylim=(bottom - margin, top + margin))

    losses.plot(x, energies["missed_kwh"], color=SPILLAGE_COLOUR, label="spillage")
    losses.plot(x, energies["unused_kwh"], color=PALETTE[4], label="not collected")
    for column, colour in LOSS_COLOURS.items():
        losses.plot(x, energies[f"{column[2:]}_kwh"], color=colour, label=LOSS_LABELS[column])
    total = energies[[f"{kind}_kwh" for kind in _LOSSES]].sum(axis=1)
    losses.plot(x, total, color="black", linewidth=2, label="total, with reflection")
    at_optimum = np.interp(best, x, total)
    losses.set(ylabel=f"Losses, {unit}", ylim=(0, 1.05 * min(total.max(), 2.5 * at_optimum) or 1))

    fine = np.linspace(x[0], x[-1], 400)
    too_hot = (np.interp(fine, x, profile["margin_k"]) < 0).tolist()
    hatching = {"hatch": "//", "facecolor": "none", "edgecolor": "0.7", "linewidth": 0}
    for axes in (heat, losses):
        axes.fill_between(
            fine, 0, 1, where=too_hot, transform=axes.get_xaxis_transform(), **hatching
        )
        axes.axvspan(*shown(optimum.within_one_percent[name]), color="0.93", zorder=0)
        axes.axvline(float(best), color="black", linewidth=0.6)
        _finish(axes, name, x)
    return figure


def _finish(axes: Axes, name: str, x: np.ndarray) -> None:
    unit = in_shown_unit(VARIABLES[name], 0.0)[1]
    axes.set(xlabel=name if unit == "1" else f"{name}, {unit}", xlim=(x[0], x[-1]))
    axes.ticklabel_format(useOffset=False)
    axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=2, frameon=False, fontsize=9)
    tidy(axes)
