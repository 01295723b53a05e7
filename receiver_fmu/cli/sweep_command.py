"""`receiver-fmu sweep`: annual yield over many settings and weather files."""

import argparse
import glob
from pathlib import Path
from typing import Any

import pandas as pd

from ..errors import InputError
from ..files import write_text
from ..operation import read_weather, run_sweep
from ..operation.sources import readings_of
from ..operation.sweep.cases import sweep_warnings
from ..reports.flags import as_flags
from ..reports.scales import energy_beside
from ..reports.style import save_figure
from ..reports.sweep_report import displayed, sweep_figure, write_results
from .formatting import print_written, warn
from .operation_options import (
    add_constant_h_option,
    add_operation_options,
    add_steady_option,
    add_worker_options,
    output_folder,
    receivers_from,
)
from .options import setting_value, split_assignment, typed_settings
from .reader_options import field_from, power_from
from .weather_options import weather_options

_FILES = ("results.csv", "sweep.png")
_MOST_ROWS_SHOWN = 30
_MOST_READINGS = 3


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_operation_options(parser, (*_FILES, "readings.txt", "journal.jsonl"), many_files=True)
    parser.epilog = "To resume or extend a sweep, run it again with the same -o."
    parser.add_argument(
        "--vary",
        action="append",
        default=[],
        metavar="NAME=A,B,C",
        help="the values of a setting to run, written as in --set; repeat for more settings, and "
        "every combination is run on every weather file, up to 100,000 cases",
    )
    add_worker_options(parser)
    add_constant_h_option(parser)
    add_steady_option(parser)


def run(args: argparse.Namespace) -> None:
    (_, receiver, ignored), folder = receivers_from(args), output_folder(args)
    varied, options = _varied(args.vary), weather_options(args)
    ignored += [
        f"--set {name} is ignored: it is varied" for name in typed_settings(args) if name in varied
    ]
    files = [file for pattern in args.weather or () for file in _matches(pattern)]
    field, weather = field_from(args), None
    if args.incident_power:  # it is paired with the weather here, so that is read here
        if len(files) > 1:
            raise InputError("a series of incident power belongs to one weather file")
        weather, options = read_weather(*files, **options), {}
    series = power_from(args, weather)
    table = run_sweep(
        receiver,
        weather or files or None,
        varied,
        journal=folder and folder / "journal.jsonl",
        workers=args.workers,
        scheduler=args.scheduler,
        progress=True,
        field_efficiency=field,
        incident_power=series,
        constant_h=args.constant_h,
        weather_options=options,
    )
    good = table[table["error"] == ""]
    readings = ["\n".join(reading.lines()) for reading in readings_of(field, series)]
    readings += table.attrs["readings"].values()
    if folder:
        write_results(table, folder / _FILES[0])
        write_text(folder / "readings.txt", as_flags("".join(f"{text}\n" for text in readings)))
        if good.empty:
            (folder / _FILES[1]).unlink(missing_ok=True)  # it would show an earlier sweep
        else:
            save_figure(sweep_figure(table, receiver.name), folder / _FILES[1])
    if good.empty:
        raise InputError(f"every case failed; the first: {table['error'].iloc[0]}")
    warn([*ignored, *sweep_warnings(table)])
    _print_readings(readings, args.verbose)
    _print_rows(good)
    if not good["spillage_modelled"].all():
        print(
            "Spillage is not modelled: optical_efficiency or a field table gives the power after "
            "spillage, so the aperture's size and direction do not change the incident power."
        )
    reused = f", {table.attrs['reused']} of them in an earlier run" * bool(folder)
    print(f"{len(good)} of {len(table)} cases done{reused}.")
    print_written(folder, _FILES)


def _matches(pattern: Path) -> list[str]:
    """Windows' shells leave *.csv to the program."""
    found = [] if pattern.exists() else sorted(glob.glob(str(pattern)))  # noqa: PTH207
    return found or [str(pattern)]


def _varied(assignments: list[str]) -> dict[str, list[Any]]:
    varied: dict[str, list[Any]] = {}
    for name, texts in map(split_assignment, assignments):
        if name in varied:
            raise InputError(f"{name} is varied twice: give all its values in one --vary")
        varied[name] = [setting_value(name, text.strip()) for text in texts.split(",")]
    return varied


def _print_readings(texts: list[str], verbose: bool) -> None:
    for text in texts if verbose else texts[:_MOST_READINGS]:
        title, *rows = text.split("\n")
        rows = [as_flags(row) for row in rows if verbose or "(assumed)" in row]
        print(title if rows else title.removesuffix(":"), *rows, sep="\n")
    if len(texts) > _MOST_READINGS and not verbose:
        print(f"--verbose says how the other {len(texts) - _MOST_READINGS} file(s) were read.")


def _print_rows(table: pd.DataFrame) -> None:
    if len(table) > _MOST_ROWS_SHOWN:
        print(f"The {_MOST_ROWS_SHOWN} cases with the most useful heat:")
        table = table.nlargest(_MOST_ROWS_SHOWN, "useful_kwh")
    largest = table["useful_kwh"].max()
    shown = displayed(table).assign(
        useful=[energy_beside(kwh, largest) for kwh in table["useful_kwh"]],
        efficiency=table["efficiency"].map("{:.2%}".format),
        convection=[energy_beside(kwh, largest) for kwh in table["conv_kwh"]],
        **{"loss out of range": table["out_of_range_share"].map("{:.0%}".format)},
    )
    if table["spillage_modelled"].any():
        shown.insert(
            len(shown.columns) - 3, "intercept factor", table["share_caught"].map("{:.1%}".format)
        )
    # Two spaces between columns, since their headings have spaces of their own.
    widths = {name: max(len(str(cell)) for cell in (name, *shown[name])) + 1 for name in shown}
    print(shown.to_string(index=False, col_space=widths))
