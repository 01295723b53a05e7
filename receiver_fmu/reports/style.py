"""The look that all plots share. Figures are made without pyplot, so no screen is needed."""

from pathlib import Path

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..files import replacing

# Okabe and Ito's colours, which readers with any colour vision can tell apart.
PALETTE = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#999999")
LOSS_COLOURS = {"Q_conv": PALETTE[0], "Q_rad": PALETTE[1], "Q_cond": PALETTE[7]}
LOSS_LABELS = {"Q_conv": "convection", "Q_rad": "radiation", "Q_cond": "conduction"}
SPILLAGE_COLOUR, USEFUL_COLOUR = PALETTE[3], PALETTE[2]


def new_figure(width: float = 9.0, height: float = 4.5) -> Figure:
    """In inches."""
    return Figure(figsize=(width, height), layout="constrained")


def fixed_figure(
    width: float, height: float, left: float, right: float, bottom: float = 0.4, top: float = 0.1
) -> Figure:
    """With margins in inches, for labels of a known length. It draws in half the time."""
    figure = Figure(figsize=(width, height))
    figure.subplots_adjust(left / width, bottom / height, 1 - right / width, 1 - top / height)
    return figure


def tidy(axes: Axes) -> None:
    axes.grid(alpha=0.25)
    axes.set_axisbelow(True)
    axes.spines[["top", "right"]].set_visible(False)


def plain(text: str) -> str:
    """A user's text, safe from Matplotlib's reading of $...$ as mathematics."""
    return text.replace("$", r"\$")


def save_figure(figure: Figure, path: Path) -> None:
    with replacing(path) as scratch:
        figure.savefig(scratch, dpi=120)
