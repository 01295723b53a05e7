"""The plots of the comparison page. A line is solid where its `validity` is 0, else dashed."""

from itertools import cycle
from math import degrees
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator

from ..scales import prefixed
from ..style import PALETTE, new_figure, tidy
from .comparison import Comparison

_DASHES = (0, (3, 2))
_BAND_OPACITY = 0.16
_COMPASS = ("head-on", "45°", "90°", "135°", "from behind", "225°", "270°", "315°")


class Plots:
    """Each plot has one correlation in focus, which is drawn with its band."""

    def __init__(self, comparison: Comparison) -> None:
        self.comparison = comparison
        self.colours = dict(zip(comparison.receiver.offered, cycle(PALETTE), strict=False))
        largest = max(abs(each.Q_conv[0]) for each in comparison.curves["point"].losses.values())
        size, self.unit = prefixed(largest, "W")
        self.scale = comparison.sign / size  # a cold wall's gain is drawn upward too
        self.quantity = f"Convective {'loss' if comparison.sign > 0 else 'gain'}, {self.unit}"

    def at_point(self, names: list[str]) -> Figure:
        figure = new_figure(9, 0.9 + 0.34 * len(names))
        axes = figure.subplots()
        for row, name in enumerate(names):
            losses, colour = self.comparison.curves["point"].losses[name], self.colours[name]
            band = self.scale * np.concatenate([losses.Q_conv_low, losses.Q_conv_high])
            axes.plot(band, [row, row], color=colour, lw=9, alpha=0.3, solid_capstyle="butt")
            face = "white" if losses.validity[0] else colour
            axes.plot(self.scale * losses.Q_conv, [row], "o", color=colour, mfc=face, ms=8, mew=2)
        axes.set_yticks(range(len(names)), names)
        axes.set(xlabel=self.quantity, xlim=(0, None), ylim=(len(names) - 0.4, -0.6))
        tidy(axes)
        return figure

    def against_tilt(self, focus: str) -> Figure:
        figure = new_figure(9, 4.2)
        calm, windy = figure.subplots(1, 2, sharey=True)
        self._cartesian(calm, "tilt_calm", focus)
        self._cartesian(windy, "tilt", focus)
        calm.set_title("Calm air", fontsize=11)
        windy.set_title(f"Wind of {self.comparison.wind:g} m/s", fontsize=11)
        windy.set_ylabel("")
        calm.set_ylim(0, 1.05 * max(calm.dataLim.ymax, windy.dataLim.ymax))
        return self._with_legend(figure, focus)

    def against_wind(self, focus: str) -> Figure:
        figure = new_figure(9, 4.2)
        axes = figure.subplots()
        self._cartesian(axes, "wind_speed", focus)
        axes.set_ylim(bottom=0)
        return self._with_legend(figure, focus)

    def against_direction(self, focus: str) -> Figure:
        figure = new_figure(9, 5)
        axes = figure.add_subplot(projection="polar")
        self._polar(axes, focus)
        axes.set_title(f"{self.quantity} (radius), by wind direction", fontsize=11)
        return self._with_legend(figure, focus)

    def alone(self, name: str) -> Figure:
        """One correlation with its band, on its own scale."""
        figure = new_figure(9, 2.5)
        for place, curve in ((1, "tilt"), (2, "wind_speed")):
            axes = figure.add_subplot(1, 3, place)
            self._cartesian(axes, curve, name, others=False)
            axes.set_ylim(bottom=0)
        polar = figure.add_subplot(1, 3, 3, projection="polar")
        self._polar(polar, name, others=False)
        polar.set_xticks(np.radians([0, 90, 180, 270]), _COMPASS[::2])
        polar.set_xlabel(f"Wind direction; radius in {self.unit}")
        return figure

    def _cartesian(self, axes: Axes, curve: str, focus: str, others: bool = True) -> None:
        x, settings = self.comparison.curves[curve].x, self.comparison.receiver.settings
        self._lines(axes, x, curve, focus, others)
        if curve == "wind_speed":
            axes.set_xlabel("Wind speed, m/s")
            axes.locator_params(axis="x", nbins=5, steps=[1, 2, 5, 10])
            here = settings["wind_speed"]
        else:
            axes.set(xlabel="Tilt, ° (90 faces down)", xticks=range(-90, 91, 30))
            here = degrees(settings["tilt"])
        axes.axvline(here, color="0.5", lw=0.8, zorder=1)
        axes.set(xlim=(x[0], x[-1]), ylabel=self.quantity)
        tidy(axes)

    def _polar(self, axes: Any, focus: str, others: bool = True) -> None:
        angles = np.radians(self.comparison.curves["wind_direction"].x)
        self._lines(axes, angles, "wind_direction", focus, others)
        axes.set(theta_zero_location="N", theta_direction=-1, rlabel_position=157.5)
        axes.set_xticks(np.radians(range(0, 360, 45)), _COMPASS)
        top = 1.08 * axes.dataLim.ymax
        rings = MaxNLocator(5 if others else 3, steps=[1, 2, 5, 10]).tick_values(0, top)
        axes.set(yticks=[ring for ring in rings if 0 < ring < top], ylim=(0, top))
        axes.grid(alpha=0.4)
        axes.spines["polar"].set_color("0.7")

    def _lines(self, axes: Axes, x: np.ndarray, curve: str, focus: str, others: bool) -> None:
        every = self.comparison.curves[curve].losses
        low, high = self.scale * every[focus].Q_conv_low, self.scale * every[focus].Q_conv_high
        low = np.maximum(low, 0)  # a fit's band can be wider than its value
        axes.fill_between(x, low, high, color=self.colours[focus], alpha=_BAND_OPACITY, lw=0)
        # The thick line goes underneath, so that a thin one with the same values still shows.
        for name in [focus] + [name for name in every if others and name != focus]:
            y, inside = self.scale * every[name].Q_conv, every[name].validity == 0
            colour, width = self.colours[name], 3.2 if name == focus else 1.6
            axes.plot(x, y, color=colour, lw=0.6 + 0.4 * width, ls=_DASHES)
            axes.plot(x, np.where(inside, y, np.nan), color=colour, lw=width)
            if inside.sum() == 1:  # such as calm air, on the axis of wind speed
                axes.plot(x[inside], y[inside], "o", color=colour, ms=4, clip_on=False)

    def _with_legend(self, figure: Figure, focus: str) -> Figure:
        handles: list[Any] = [
            Line2D([], [], color=colour, lw=3.2 if name == focus else 1.6, label=name)
            for name, colour in self.colours.items()
        ]
        handles += [
            Patch(
                color=self.colours[focus],
                alpha=_BAND_OPACITY,
                lw=0,
                label=f"uncertainty band of\n{focus}",
            ),
            Line2D(
                [], [], color="0.3", lw=1, ls=_DASHES, label="out of range, or\ninconsistent source"
            ),
        ]
        figure.legend(handles=handles, loc="outside right center", frameon=False, fontsize=9)
        return figure
