"""A sweep's results, as a CSV table and a plot."""

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from ..files import write_text
from ..receivers.automatic import AUTO
from ..receivers.flux_profile import FLUX_PROFILE
from ..receivers.schema.formatting import in_shown_unit
from ..receivers.schema.variables import FLUXES, VARIABLES
from .flags import as_flags
from .scales import energy_unit
from .style import PALETTE, new_figure, plain, tidy

_LINE_STYLES = ("-", "--", ":")
_MOST_LINES = len(PALETTE) * len(_LINE_STYLES)
_MOST_TICKS = 40
_PANELS = {"useful": "Useful heat", "conv": "Convective loss", "spilled": "Spillage in operation"}


def write_results(table: pd.DataFrame, path: Path) -> None:
    """Settings are in SI, and an angle is in degrees too."""
    table = table.assign(**{name: table[name].map(as_flags) for name in ("warnings", "error")})
    table, varied = table.map(_inert), list(table.attrs["varied"])
    for name in list(varied):
        if name in VARIABLES and VARIABLES[name].unit == "rad":
            varied.append(f"{name}_deg")
            place = list(table.columns).index(name) + 1
            table.insert(place, f"{name}_deg", np.degrees(table[name]).round(9))
    table[varied] = table[varied].map(_with_auto)
    write_text(path, table.to_csv(index=False, lineterminator="\n"))


def _with_auto(value: Any) -> Any:
    return AUTO if pd.isna(value) else value


def _inert(cell: Any) -> Any:
    """Text that a spreadsheet will not take for a formula."""
    if not isinstance(cell, str):
        return cell
    text = "".join(letter if letter.isprintable() else " " for letter in cell)
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text


def displayed(table: pd.DataFrame) -> pd.DataFrame:
    """What tells the rows apart, in the command line's units: the varied settings and weather."""
    columns = {}
    for name in table.attrs["varied"]:
        variable = VARIABLES[FLUXES[0] if name == FLUX_PROFILE else name]
        values, unit = in_shown_unit(variable, table[name])
        if unit != variable.unit:
            values = values.round(9)
        columns[name if unit == "1" else f"{name} [{unit}]"] = values.map(_with_auto)
    paths = table["weather"]
    names = paths.map(lambda path: Path(path).name)
    columns["weather"] = names if names.nunique() == paths.nunique() else paths
    return pd.DataFrame(columns)


def sweep_figure(table: pd.DataFrame, title: str) -> Figure:
    """Along the first setting that is a number, with a line for each combination of the rest."""
    table = table[table["error"] == ""]
    labels = displayed(table)
    varying = [name for name in labels if labels[name].nunique() > 1] or [labels.columns[0]]
    numeric = [name for name in varying if labels[name].dtype.kind == "f"]
    along = (numeric or varying)[0]
    others = [name for name in varying if name != along]
    names = labels[others].apply(_line_name, axis=1) if others else pd.Series("", labels.index)
    lines = list(table.groupby(names, sort=False))
    ticks = list(dict.fromkeys(labels[along]))
    position = labels[along] if numeric else labels[along].map({v: n for n, v in enumerate(ticks)})

    kinds = [kind for kind in _PANELS if kind != "spilled" or table["spillage_modelled"].any()]
    figure = new_figure(10, 2.5 + 2 * len(kinds))
    panels = figure.subplots(len(kinds), sharex=True)
    for axes, kind in zip(panels, kinds, strict=True):
        size, unit = energy_unit(table[f"{kind}_kwh"].max())
        if len(lines) > _MOST_LINES:  # too many to tell apart
            axes.plot(position, table[f"{kind}_kwh"] / size, ".", color=PALETTE[0], alpha=0.4)
        for number, (name, rows) in enumerate(lines if len(lines) <= _MOST_LINES else []):
            rows = rows.loc[position[rows.index].sort_values().index]
            x = position[rows.index] + (0 if numeric else 0.5 * ((number + 0.5) / len(lines) - 0.5))
            y = rows[f"{kind}_kwh"] / size
            colour = PALETTE[number % len(PALETTE)]
            style = _LINE_STYLES[number // len(PALETTE)] if numeric else ""
            # The space keeps a name that starts with _ in the legend.
            axes.plot(x, y, f"o{style}", color=colour, markersize=4, label=f" {name}")
            if kind == "spilled":  # which has no band
                continue
            low, high = (rows[f"{kind}_{edge}_kwh"] / size for edge in ("low", "high"))
            if not numeric:
                axes.vlines(x, low, high, color=colour, alpha=0.5)
            elif len(lines) <= 3:
                axes.fill_between(x, low, high, color=colour, alpha=0.12, linewidth=0)
        axes.set_ylabel(f"{_PANELS[kind]}, {unit}")
        tidy(axes)
    has_band = len(lines) <= (3 if numeric else _MOST_LINES)
    figure.suptitle(
        plain(title) + (", with the uncertainty band of convection only" if has_band else "")
    )
    panels[-1].set_xlabel(along)
    if not numeric:
        step = len(ticks) // _MOST_TICKS + 1
        shown = [_short(tick) for tick in ticks[::step]]
        panels[-1].set_xticks(range(0, len(ticks), step), shown, rotation=25, ha="right")
    if 1 < len(lines) <= _MOST_LINES:
        handles = panels[0].get_lines()
        heading = ", ".join(others)
        figure.legend(handles=handles, title=heading, loc="outside right center", frameon=False)
    return figure


def _line_name(values: pd.Series) -> str:
    return ", ".join(_short(value) for value in values)


def _short(value: Any) -> str:
    text = f"{value:.10g}" if isinstance(value, float) else str(value)
    return plain(text if len(text) <= 40 else f"{text[:14]}…{text[-25:]}")
