"""The HTML report of a fit."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import LogFormatter, PercentFormatter

from ..fitting import FitResult
from ..units import ZERO_CELSIUS
from .page import figure_svg, render_page
from .style import PALETTE, new_figure, tidy

ERROR_LABELS = {"fitted": "fitted", "cross_validated": "cross-validated", "unfitted": "unfitted"}
_MANY = 500  # points, from which they are drawn small and as pixels
_LABELLED_OUTLIERS = 12


def fit_report(result: FitResult) -> str:
    """A self-contained page."""
    return render_page(
        "fit.html",
        result=result,
        fit=result.fit,
        labels=ERROR_LABELS,
        limits=result.receiver.correlation.limits,
        parity=figure_svg(_parity(result), "Predicted against measured heat transfer coefficient"),
        trends=figure_svg(_trends(result), "The fit's error against each input"),
    )


def _parity(result: FitResult) -> Figure:
    measured, fitted = result.points.h, result.predictions["fitted"]
    unfitted, band = result.predictions["unfitted"], result.fit.uncertainty
    figure = new_figure(6.5, 5.5)
    axes = figure.subplots()
    # An unfitted correlation that is far off may leave the plot, rather than squeeze the fit.
    own = np.concatenate([measured, np.maximum(fitted, measured.min() / 10)])
    shown = np.clip(np.concatenate([own, unfitted]), own.min() / 3, own.max() * 3)
    ends = np.array([shown.min() / 1.08, shown.max() * 1.08])
    label = f"uncertainty band, ±{band:.1%}"
    axes.fill_betweenx(ends, ends * (1 - band), ends * (1 + band), alpha=0.12, lw=0, label=label)
    axes.plot(ends, ends, color="black", lw=0.8)
    _scatter(axes, measured, unfitted, PALETTE[7], "x", f"unfitted ({result.fit.base})")
    _scatter(axes, measured, fitted, PALETTE[0], "o", "fitted")
    _ring_outliers(axes, result, measured, fitted)
    if ends[1] > 8 * ends[0]:
        axes.set(xscale="log", yscale="log")
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_formatter("{x:g}")
            axis.set_minor_formatter(LogFormatter(minor_thresholds=(2, 0.4)))
    axes.set(xlim=ends, ylim=ends, box_aspect=1)
    axes.set(xlabel="measured h, W/(m²K)", ylabel="predicted h, W/(m²K)")
    axes.legend(loc="upper left")
    tidy(axes)
    return figure


def _trends(result: FitResult) -> Figure:
    inputs = result.points.inputs
    angle = np.degrees(np.arccos(np.cos(inputs["wind_direction"] - inputs["azimuth"])))
    columns = {
        "wall, °C": inputs["T_wall"] - ZERO_CELSIUS,
        "wind, m/s": inputs["wind_speed"],
        "tilt, °": np.degrees(inputs["tilt"]),
        "wind angle from head-on, °": angle,
    }
    varying = {label: x for label, x in columns.items() if np.ptp(x) > 1e-6}
    varying = varying or {result.points.id_kind: result.points.ids}
    deviation = result.points.h / result.predictions["fitted"] - 1
    figure = new_figure(min(9.0, 1 + 4 * len(varying)), 3.2)
    panels = figure.subplots(1, len(varying), sharey=True, squeeze=False)[0]
    for axes, (label, x) in zip(panels, varying.items(), strict=True):
        axes.axhspan(-result.fit.uncertainty, result.fit.uncertainty, alpha=0.12, lw=0)
        axes.axhline(0, color="black", lw=0.8)
        _scatter(axes, x, deviation, PALETTE[0], "o", "fitted")
        _ring_outliers(axes, result, x, deviation)
        axes.set_xlabel(label)
        axes.margins(0.1)
        tidy(axes)
    panels[0].set_ylabel("measured h / fitted h − 1")
    panels[0].yaxis.set_major_formatter(PercentFormatter(1))
    return figure


def _scatter(axes: Axes, x: np.ndarray, y: np.ndarray, colour: str, mark: str, label: str) -> None:
    many = len(x) > _MANY
    axes.plot(x, y, mark, color=colour, ms=1.5 if many else 5, label=label, rasterized=many)


def _ring_outliers(axes: Axes, result: FitResult, x: np.ndarray, y: np.ndarray) -> None:
    points = result.points
    rows = np.flatnonzero(np.isin(points.ids, [each.point for each in result.outliers]))
    if rows.size:
        axes.plot(x[rows], y[rows], "o", ms=11, mfc="none", color=PALETTE[1], label="outlier")
    labelled = rows[np.argsort(y[rows])] if rows.size <= _LABELLED_OUTLIERS else rows[:0]
    for rank, row in enumerate(labelled):
        axes.annotate(
            f"{points.id_kind} {points.ids[row]}",
            (x[row], y[row]),
            (8, 4 if rank % 2 else -10),  # neighbours' labels part
            textcoords="offset points",
            color=PALETTE[1],
            fontsize=9,
        )
