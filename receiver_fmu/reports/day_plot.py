"""A day on one sheet: sun, pointing, useful heat, wind, wall, losses, and the ranges left."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..operation.timeseries import ranges_left
from ..receivers.receiver import Receiver
from ..units import ZERO_CELSIUS
from .scales import prefixed
from .style import LOSS_COLOURS, LOSS_LABELS, PALETTE, USEFUL_COLOUR, new_figure, plain, tidy

_BLUE, _RED, _GREEN, _PINK, _ORANGE, _SKY, _BLACK, _GREY = PALETTE


def day_figure(frame: pd.DataFrame, site: str) -> Figure:
    """`frame` is from `run_day`."""
    receiver: Receiver = frame.attrs["receiver"]
    hours = frame["time"].to_numpy() / 3600
    outside = ranges_left(receiver, frame)
    heights = [1.25, 1.6, 1.25, 1.0, 2.2] + ([0.2 * len(outside)] if outside else [])
    figure = new_figure(9.5, sum(heights) + 1.3)
    panels = figure.subplots(len(heights), sharex=True, height_ratios=heights)
    day = frame.index[0]
    figure.suptitle(
        plain(f"{receiver.name} ({receiver.correlation.name}), {site:.60}, {day.day} {day:%B}")
    )
    _sun(panels[0], hours, frame)
    _heat(panels[1], hours, frame)
    _wind(panels[2], hours, frame, receiver)
    panels[3].plot(hours, frame["T_wall"] - ZERO_CELSIUS, color=_RED, label="wall temperature")
    panels[3].plot(hours, frame["T_amb"] - ZERO_CELSIUS, color=_GREY, label="air temperature")
    panels[3].set_ylabel("°C")
    _legend(panels[3])
    _losses(panels[4], hours, frame)
    if outside:
        _ranges(panels[5], hours, outside)
    for panel in panels:
        tidy(panel)
    panels[-1].set(xlim=(0, 24), xticks=range(0, 25, 3), xlabel="Hour, local standard time")
    figure.align_ylabels()
    return figure


def _legend(axes: Axes, *others: Axes) -> None:
    handles = [handle for each in (axes, *others) for handle in each.get_legend_handles_labels()[0]]
    axes.legend(
        handles=handles, loc="upper left", bbox_to_anchor=(1.09, 1), frameon=False, fontsize=9
    )


def _second_axis(axes: Axes, label: str, ticks: list[float]) -> Axes:
    second = axes.twinx()
    margin = 0.04 * (ticks[-1] - ticks[0])
    second.set(ylabel=label, yticks=ticks, ylim=(ticks[0] - margin, ticks[-1] + margin))
    second.spines["top"].set_visible(False)
    return second


def _sun(axes: Axes, hours: np.ndarray, frame: pd.DataFrame) -> None:
    axes.fill_between(hours, frame["dni"], color=_ORANGE, alpha=0.45, linewidth=0, label="DNI")
    axes.set(ylabel="DNI, W/m²", ylim=(-40, max(1040, frame["dni"].max())))
    tilt, elevation = np.degrees(frame["tilt"]), np.degrees(frame["sun_elevation"])
    angles = _second_axis(axes, "Angle, °", [0, 45, 90] if tilt.min() >= 0 else [-90, 0, 90])
    if frame.attrs["receiver"].kind.has_front:
        angles.plot(hours, tilt, color=_BLUE, label="aperture's tilt")
    angles.plot(hours, elevation.where(elevation > 0), ":", color=_BLACK, label="sun's elevation")
    _legend(axes, angles)


def _heat(axes: Axes, hours: np.ndarray, frame: pd.DataFrame) -> None:
    size, unit = prefixed(frame["Q_available"].max(), "W")
    axes.plot(
        hours, frame["Q_available"] / size, color=_BLACK, linewidth=1, label="available solar power"
    )
    for name, colour, label in (
        ("Q_useful", USEFUL_COLOUR, "useful heat"),
        ("Q_start_up", _ORANGE, "used for start-up"),
    ):
        axes.fill_between(hours, frame[name] / size, color=colour, linewidth=0, label=label)
    axes.set_ylabel(f"Power, {unit}")
    _legend(axes)


def _wind(axes: Axes, hours: np.ndarray, frame: pd.DataFrame, receiver: Receiver) -> None:
    speed = frame["wind_speed"]
    label = f"wind at {receiver.settings['mounting_height']:g} m"
    axes.fill_between(hours, speed, color=_GREEN, alpha=0.3, linewidth=0, label=label)
    if frame["stowed"].any():
        stowed = frame["stowed"].tolist()
        axes.fill_between(hours, speed, where=stowed, color=_GREEN, label="mirrors stowed")
    top = 1.05 * max(speed.max(), 1.0)
    axes.set(ylabel="Wind, m/s", ylim=(-0.04 * top, top))
    if not receiver.kind.has_front:
        _legend(axes)
        return
    angles = _second_axis(axes, "Angle, °", [0, 90, 180])
    off = np.degrees(np.arccos(np.cos(frame["wind_direction"] - frame["azimuth"])))
    angles.plot(hours, off.where(speed > 0), color=_PINK, label="wind angle from head-on")
    _legend(axes, angles)


def _losses(axes: Axes, hours: np.ndarray, frame: pd.DataFrame) -> None:
    size, unit = prefixed(frame["Q_loss"].max(), "W")
    kinds = ("Q_cond", "Q_rad", "Q_conv")
    axes.stackplot(
        hours,
        *(frame[name] / size for name in kinds),
        colors=[LOSS_COLOURS[name] for name in kinds],
        labels=[LOSS_LABELS[name] for name in kinds],
        alpha=0.75,
    )
    low, high, calm = (
        (frame["Q_loss"] - frame["Q_conv"] + frame[name]) / size
        for name in ("Q_conv_low", "Q_conv_high", "Q_conv_calm")
    )
    axes.plot(hours, calm, color=_BLACK, linewidth=1.2, label="total with no wind")
    axes.plot(
        hours, high, "--", color=_BLACK, linewidth=0.7, label="uncertainty band\n(convection only)"
    )
    axes.plot(hours, low, "--", color=_BLACK, linewidth=0.7)
    axes.set_ylabel(f"Heat loss, {unit}")
    if frame["validity"].any():
        axes.fill_between(
            hours,
            0,
            1,
            where=(frame["validity"] != 0).tolist(),
            transform=axes.get_xaxis_transform(),
            color="0.92",
            linewidth=0,
            zorder=0,
            label="out of range",
        )
    _legend(axes)


def _ranges(axes: Axes, hours: np.ndarray, outside: dict[str, np.ndarray]) -> None:
    """A strip for each range that is left, with its name on it."""
    for row, (label, rows) in enumerate(outside.items()):
        axes.fill_between(hours, row - 0.4, row + 0.4, where=rows.tolist(), color="0.8", lw=0)
        place = axes.get_yaxis_transform()
        axes.text(0.005, row, label, transform=place, fontsize=8, va="center")
    axes.set(yticks=[], ylim=(len(outside) - 0.4, -0.6))
