"""The plots of the annual report. Each takes a frame from `run_year`, or its totals."""

import calendar
from collections.abc import Mapping

import numpy as np
import pandas as pd
from matplotlib import colormaps, dates
from matplotlib.figure import Figure

from ...operation.timeseries import JOULES_PER_KWH
from ..scales import energy_beside, energy_unit, prefixed
from ..style import (
    LOSS_COLOURS,
    LOSS_LABELS,
    PALETTE,
    SPILLAGE_COLOUR,
    USEFUL_COLOUR,
    fixed_figure,
    tidy,
)
from .cascade import cascade_steps

_COLOURS = {"Q_useful": USEFUL_COLOUR, **LOSS_COLOURS, "Q_reflected": PALETTE[4]}
_STEP_COLOURS = _COLOURS | {"Q_spilled": SPILLAGE_COLOUR}
_LABELS = {"Q_useful": "useful heat", **LOSS_LABELS, "Q_reflected": "reflection"}
_COMPASS = ("N", "NE", "E", "SE", "S", "SW", "W", "NW")
_CONVECTION = ("Q_conv", "Q_conv_calm")
_SECTORS = 16
_WIND_EDGES = (0, 2, 4, 6, 9, np.inf)


def cascade(totals: Mapping[str, float]) -> Figure:
    steps = cascade_steps(totals)
    sent = remaining = steps[0].kwh
    size, unit = energy_unit(sent / 100)  # as energy_beside takes it
    figure = fixed_figure(9, 0.7 + 0.33 * len(steps), left=2.3, right=2.0, bottom=0.55)
    axes = figure.subplots()
    for row, (kind, label, kwh, is_loss) in enumerate(steps):
        remaining -= kwh * is_loss
        colour = _STEP_COLOURS.get(f"Q_{kind}", "0.3" if is_loss else PALETTE[5])
        axes.barh(label, kwh / size, left=is_loss * remaining / size, color=colour, height=0.65)
        text = f"{energy_beside(kwh, sent)}  ({kwh / sent:.1%})"
        axes.text(1.01, row, text, transform=axes.get_yaxis_transform(), va="center")
    useful = totals["useful_kwh"]
    band = np.abs([[totals["useful_low_kwh"] - useful], [totals["useful_high_kwh"] - useful]])
    axes.errorbar(useful / size, len(steps) - 1, xerr=band / size, color="black", capsize=5)
    axes.invert_yaxis()
    axes.set(xlabel=unit, xlim=(0, 1.01 * sent / size))
    tidy(axes)
    return figure


def month_labels(months: pd.DataFrame) -> list[str]:
    """A typical year's own number means nothing."""
    return [
        calendar.month_abbr[month] + f" {year}" * (len(months) > 12) for year, month in months.index
    ]


def monthly(months: pd.DataFrame) -> Figure:
    sums = pd.DataFrame({name: months[f"{name[2:]}_kwh"].to_numpy() for name in _COLOURS})
    size, unit = energy_unit(sums.sum(axis=1).max())
    figure = fixed_figure(9, 3.2, left=0.75, right=1.5, bottom=0.5)
    axes = figure.subplots()
    below = np.zeros(len(sums))
    for name, colour in _COLOURS.items():
        axes.bar(sums.index, sums[name] / size, bottom=below, color=colour, label=_LABELS[name])
        below = below + sums[name].to_numpy() / size
    shown, labels = slice(None, None, len(sums) // 14 + 1), month_labels(months)
    axes.set_xticks(sums.index[shown], [label.replace(" ", "\n") for label in labels[shown]])
    axes.set(ylabel=unit, ylim=(0, 1.05 * below.max()))
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False, reverse=True)
    tidy(axes)
    return figure


def hour_by_day(frame: pd.DataFrame) -> Figure:
    """Hourly means, blank where the receiver does not operate."""
    day, second = np.divmod(frame["time"].to_numpy(), 86400)
    cells = (24 * day + second // 3600).astype(int)
    count = 24 * (int(day[-1]) + 1)
    rows = np.maximum(np.bincount(cells, minlength=count), 1)
    is_off = np.bincount(cells, frame["operating"], count) == 0
    first = dates.date2num(frame.index[0].date())
    figure = fixed_figure(9, 4.6, left=0.6, right=0.7)
    panels = figure.subplots(2, sharex=True, gridspec_kw={"hspace": 0.12})
    for axes, name, colours in zip(
        panels, ("Q_useful", "Q_conv"), ("viridis", "plasma"), strict=True
    ):
        means = np.ma.masked_where(is_off, np.bincount(cells, frame[name], count) / rows)
        size, unit = prefixed(means.max(), "W")
        image = axes.imshow(
            means.reshape(-1, 24).T / size,
            origin="lower",
            aspect="auto",
            extent=(first, first + count / 24, 0, 24),
            cmap=colours,
            interpolation="nearest",
        )
        figure.colorbar(image, label=f"{_LABELS[name]}, {unit}", pad=0.01, fraction=0.03)
        axes.set(ylabel="Hour", yticks=range(0, 25, 6))
    locator = dates.AutoDateLocator()
    panels[-1].xaxis.set_major_locator(locator)
    formats = ["%Y", "%b", "%d", "%H:%M", "%H:%M", "%S"]
    # A typical year's own number means nothing.
    zeros = ["", "%Y" if count > 24 * 368 else "%b", "%b", "%d %b", "%H:%M", "%H:%M"]
    panels[-1].xaxis.set_major_formatter(
        dates.ConciseDateFormatter(locator, None, formats, None, zeros, show_offset=False)
    )
    return figure


def wind(frame: pd.DataFrame) -> Figure:
    """Where the convective loss comes from, and how it grows with the wind."""
    columns = ["wind_speed", "wind_direction", "azimuth", "operating_share", *_CONVECTION]
    on = frame.loc[frame["operating"], columns]
    if frame.attrs["receiver"].kind.has_front:
        figure = fixed_figure(9, 4.2, left=0.4, right=0.1, bottom=0.55, top=0.55)
        figure.subplots_adjust(wspace=0.55)
        _rose(figure, on)
        axes, head_on = figure.add_subplot(1, 2, 2), np.cos(on["wind_direction"] - on["azimuth"])
        sides = {
            "from the front": head_on > 0.5,
            "from the side": head_on.abs() <= 0.5,
            "from behind": head_on < -0.5,
        }
    else:
        figure = fixed_figure(9, 3.2, left=0.75, right=1.5, bottom=0.55)
        axes, sides = figure.subplots(), {"from any side": on["wind_speed"].notna()}
    size, unit = prefixed(on["Q_conv"].max(), "W")
    for (label, rows), colour in zip(sides.items(), PALETTE, strict=False):
        side = on[rows]
        means = side.groupby(np.ceil(side["wind_speed"].to_numpy())).mean()  # a calm stands alone
        # A row's power is its mean, which is less if the receiver operates for only a part of it.
        loss, calm = (means[name] / means["operating_share"] / size for name in _CONVECTION)
        axes.plot(means["wind_speed"], loss, ".-", color=colour, label=label)
        axes.plot(means["wind_speed"], calm, "--", color=colour, linewidth=1)
    axes.plot([], [], "--", color="black", linewidth=1, label="the same hours with no wind")
    axes.set(xlabel="Wind at the receiver, m/s", ylabel=f"Convective loss in operation, {unit}")
    axes.set_ylim(bottom=0)
    axes.legend(frameon=False)
    tidy(axes)
    return figure


def _rose(figure: Figure, on: pd.DataFrame) -> None:
    axes = figure.add_subplot(
        1, 2, 1, projection="polar", theta_offset=np.pi / 2, theta_direction=-1
    )
    width = 2 * np.pi / _SECTORS
    sector = np.round(on["wind_direction"].to_numpy() / width).astype(int) % _SECTORS
    loss = on["Q_conv"].to_numpy() * on.attrs["step_s"] / JOULES_PER_KWH
    speed = on["wind_speed"].to_numpy()
    size, unit = energy_unit(loss.sum() / 4)
    below = np.zeros(_SECTORS)
    shades = colormaps["YlGnBu"](np.linspace(0.2, 0.95, len(_WIND_EDGES) - 1))
    for low, high, colour in zip(_WIND_EDGES, _WIND_EDGES[1:], shades, strict=False):
        sums = np.bincount(sector, loss * (speed > low) * (speed <= high), _SECTORS)
        if low == 0:  # a calm has no direction, though files write it as north
            sums += loss[speed == 0].sum() / _SECTORS
        label = f"{low}–{high}" if np.isfinite(high) else f"over {low}"
        axes.bar(
            np.arange(_SECTORS) * width, sums / size, 0.9 * width, below, color=colour, label=label
        )
        below = below + sums / size
    axes.set_xticks(np.arange(8) * np.pi / 4, _COMPASS)
    axes.set_title(
        f"Convective loss, {unit}, by where the wind comes from", fontsize=10, pad=28, loc="left"
    )
    axes.tick_params(axis="y", labelsize=8)
    axes.grid(alpha=0.3)
    axes.legend(
        title="m/s", loc="upper left", bbox_to_anchor=(1.0, 1.05), frameon=False, fontsize=8
    )
