"""`receiver-fmu day`: the loss FMU through a day of real weather."""

import argparse
from pathlib import Path

import pandas as pd

from ..operation import run_day
from ..operation.timeseries import kwh, ranges_left, write_timeseries
from ..reports.day_plot import day_figure
from ..reports.scales import energy_beside
from ..reports.style import save_figure
from ..reports.year.cascade import BAND_NOTE
from .formatting import print_written, warn
from .operation_options import (
    add_date_option,
    add_operation_options,
    add_steady_option,
    hottest_text,
    output_folder,
    print_heading,
    receivers_from,
    sources_from,
)

_FILES = ("timeseries.csv", "day.png")
_NOT_COLLECTED = {
    "Q_below_least_flow": "Below the minimum flow",
    "Q_start_up": "Start-ups",
    "Q_turned_away": "Defocused at maximum flow",
}
_ENERGIES = {
    "Q_spilled": "Spillage",
    "Q_solar": "Incident on the aperture",
    "Q_useful": "Useful heat",
    "Q_reflected": "Reflection",
    "Q_loss": "Heat loss",
    "Q_conv": "  convection",
    "Q_rad": "  radiation",
    "Q_cond": "  conduction",
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_operation_options(parser, _FILES)
    add_date_option(parser)
    add_steady_option(parser)
    parser.add_argument(
        "--fmu",
        type=Path,
        metavar="FILE",
        help="your own loss FMU for co-simulation, of the same kind as RECEIVER; it keeps its "
        "geometry, correlation and surface unless the receiver file or --set gives them (default: "
        "one is built for the run)",
    )


def run(args: argparse.Namespace) -> None:
    (_, receiver, ignored), folder = receivers_from(args, "day"), output_folder(args)
    sources = sources_from(args)
    frame = run_day(receiver, date=args.date, fmu=args.fmu, **sources)
    site = sources["weather"].name
    warn([*ignored, *frame.attrs["warnings"]])
    if folder:
        write_timeseries(frame, folder / _FILES[0])
        save_figure(day_figure(frame, site), folder / _FILES[1])
    print_heading(frame, f"{site}, {frame.index[0].day} {frame.index[0]:%B}", args.verbose)
    _print_energies(frame)
    print_written(folder, _FILES)


def _print_energies(frame: pd.DataFrame) -> None:
    receiver = frame.attrs["receiver"]
    steps = frame.iloc[:-1]  # the last row ends the day, and has no duration

    def total(name: str, share: pd.Series | float = 1.0) -> str:
        return energy_beside(kwh(frame, steps[name] * share), kwh(frame, steps["Q_available"]))

    not_collected = {name: label for name, label in _NOT_COLLECTED.items() if steps[name].any()}
    for name, label in (not_collected | _ENERGIES).items():
        line = f"  {label:26}{total(name):>14}"
        if name == "Q_spilled" and (why := frame.attrs["why_no_spillage"]):
            line = f"  Spillage is not modelled: {why}"
        if name == "Q_loss":
            line += f"   of which {total(name, steps['operating_share'])} in operation"
        if name == "Q_conv":
            line += f"   ({total('Q_conv_low')} to {total('Q_conv_high')}), "
            line += f"with no wind {total('Q_conv_calm')}"
        print(line)
    print(f"  In brackets: {BAND_NOTE}")
    print(f"  {hottest_text(steps['T_crown_max'].max(), steps['T_film_max'].max())}")
    loss = steps["Q_loss"].abs()
    for label, rows in ranges_left(receiver, steps).items():
        share = loss[rows].sum() / max(loss.sum(), 1e-9)
        print(f"  {share:.0%} of the heat loss ({rows.sum() / 60:.1f} h) is computed {label}")
