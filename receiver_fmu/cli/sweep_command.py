"""`receiver-fmu sweep`: annual yield over many settings and weather files."""

import argparse
import glob
from pathlib import Path
from typing import Any

import pandas as pd

from ..errors import InputError
from ..files import write_text
from ..operation import run_sweep
from ..operation.sources import readings_of
from ..readers import FieldTable
from ..reports.scales import energy_beside
from ..reports.style import save_figure
from ..reports.sweep_report import displayed, sweep_figure, write_results
from .operation_options import (
    add_constant_h_option,
    add_operation_options,
    add_steady_option,
    output_folder,
    warn,
)
from .options import receiver_from, setting_value, split_assignment
from .reader_options import add_field_options, field_from
from .weather_options import weather_options

_MOST_ROWS_SHOWN = 30
_MOST_WARNINGS = 20
_MOST_READINGS = 3


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_operation_options(parser, many_files=True)
    add_field_options(parser)
    add = parser.add_argument
    add(
        "--vary",
        action="append",
        default=[],
        metavar="NAME=A,B,C",
        help="values of a setting, written as in --set; repeat it for every combination",
    )
    add("--workers", type=int, metavar="N", help="local processes (default: one for each core)")
    add("--scheduler", metavar="ADDRESS", help="run on this Dask cluster instead")
    add_constant_h_option(parser)
    add_steady_option(parser)


def run(args: argparse.Namespace) -> None:
    receiver, folder = receiver_from(args), output_folder(args)
    field = field_from(args)
    table = run_sweep(
        receiver,
        args.weather and [file for pattern in args.weather for file in _matches(pattern)],
        _varied(args.vary),
        journal=folder / "journal.jsonl",
        workers=args.workers,
        scheduler=args.scheduler,
        progress=True,
        field_efficiency=field,
        constant_h=args.constant_h,
        weather_options=weather_options(args),
    )
    write_results(table, folder / "results.csv")
    good = table[table["error"] == ""]
    if good.empty:
        (folder / "sweep.png").unlink(missing_ok=True)  # it would show an earlier sweep
        raise InputError(f"every case failed; the first: {table['error'].iloc[0]}")
    save_figure(sweep_figure(table, receiver.name), folder / "sweep.png")
    warn(_warnings(table))
    _report_readings(table, field, folder / "readings.txt")
    _print_rows(good)
    if not good["spillage_modelled"].all():
        print(
            "Spillage is not modelled: optical_efficiency or a field table gives the power after "
            "it, so a small or turned aperture loses no sun."
        )
    print(
        f"{len(good)} of {len(table)} cases done, {table.attrs['reused']} of them in an earlier "
        f"run. Wrote {folder / 'results.csv'} and {folder / 'sweep.png'}"
    )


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


def _warnings(table: pd.DataFrame) -> list[str]:
    good, errors = table[table["error"] == ""], table["error"][table["error"] != ""]
    lines = [f"{n} case(s) failed: {cause}" for cause, n in errors.value_counts(sort=False).items()]
    for name in table.attrs["varied"]:
        rest = ["weather", *(other for other in table.attrs["varied"] if other != name)]
        results = good.groupby(rest)["useful_kwh"]
        if results.size().max() > 1 and results.nunique().max() == 1:
            lines.append(f"{name} makes no difference to this receiver's year")
    remarks = good.loc[good["warnings"] != "", ["weather", "warnings"]].drop_duplicates()
    lines += [f"{path}: {remark}" for path, remark in remarks.itertuples(index=False)]
    if len(lines) > _MOST_WARNINGS:
        lines[_MOST_WARNINGS:] = [f"{len(lines) - _MOST_WARNINGS} more are in results.csv"]
    return lines


def _report_readings(table: pd.DataFrame, field: FieldTable | None, path: Path) -> None:
    texts = ["\n".join(reading.lines()) for reading in readings_of(field)]
    texts += table.attrs["readings"].values()
    write_text(path, "".join(f"{text}\n" for text in texts))
    print(*texts[:_MOST_READINGS], sep="\n")
    if len(texts) > _MOST_READINGS:
        print(f"{path} says how the other {len(texts) - _MOST_READINGS} file(s) were read.")


def _print_rows(table: pd.DataFrame) -> None:
    if len(table) > _MOST_ROWS_SHOWN:
        print(f"The {_MOST_ROWS_SHOWN} cases with the most useful heat:")
        table = table.nlargest(_MOST_ROWS_SHOWN, "useful_kwh")
    largest = table["useful_kwh"].max()
    shown = displayed(table).assign(
        useful=[energy_beside(kwh, largest) for kwh in table["useful_kwh"]],
        efficiency=table["efficiency"].map("{:.2%}".format),
        convection=[energy_beside(kwh, largest) for kwh in table["conv_kwh"]],
        **{"out of range": table["out_of_range_share"].map("{:.0%}".format)},
    )
    if table["spillage_modelled"].any():
        shown.insert(len(shown.columns) - 3, "caught", table["share_caught"].map("{:.1%}".format))
    print(shown.to_string(index=False))
