"""`receiver-fmu optimize`: the aperture, tilt and azimuth that give the most heat in a year."""

import argparse
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..files import write_text
from ..operation import Optimum, optimize
from ..receivers.commented_file import commented_file
from ..receivers.receiver_file import save_receiver
from ..reports.optimum_report import CASE_LABELS, optimum_report, rounded
from ..reports.scales import energy_beside
from .formatting import print_json, print_written, warn
from .operation_options import (
    add_operation_options,
    add_steady_option,
    output_folder,
    print_heading,
    receivers_from,
    remarks,
    sources_from,
)
from .options import setting_value

_FILES = ("receiver.toml", "report.html")
_AS_THEY_ARE = (
    "settings",
    "totals",
    "given_settings",
    "given_totals",
    "bounds",
    "at_bound",
    "binding_limits",
    "within_one_percent",
    "out_of_range",
    "warnings",
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_operation_options(parser, _FILES)
    add_steady_option(parser)
    parser.add_argument(
        "--vary",
        action="append",
        metavar="NAME[=LOW:HIGH]",
        help="a setting to optimise, with bounds written as in --set; repeat for up to five "
        "(default: the aperture's size, and on a tower its tilt and azimuth). Without bounds, "
        "aperture_diameter runs from an eighth of cavity_diameter (or a quarter of its own value, "
        "if less) to cavity_diameter; width, height and diameter from a quarter to twice their "
        "value; tilt from 0 to 90 degrees; and azimuth 90 degrees to either side of the mirrors. "
        "Other settings need bounds. To pass through north, write azimuth=-40:40",
    )
    parser.add_argument(
        "--json", action="store_true", help="print the result as JSON, in SI units and kWh"
    )


def run(args: argparse.Namespace) -> None:
    (own, receiver, ignored), folder = receivers_from(args), output_folder(args)
    if folder and (folder / _FILES[0]).resolve() == Path(args.receiver).resolve():
        raise InputError(f"the result would replace {args.receiver}: give another folder to -o")
    optimum = optimize(receiver, vary=args.vary and _varied(args.vary), **sources_from(args))
    optimum = replace(
        optimum, receiver=own.replace(**optimum.settings), warnings=(*ignored, *optimum.warnings)
    )
    warn(optimum.warnings)
    if folder:
        report = optimum_report(optimum)
        _save(optimum, folder / _FILES[0])
        write_text(folder / _FILES[1], report)
    if args.json:
        print_json(_summary(optimum) | remarks(optimum.year))
        return
    print_heading(optimum.year, optimum.weather.name, args.verbose)
    _print_table(optimum)
    print_written(folder, _FILES)


def _varied(texts: list[str]) -> dict[str, tuple[Any, Any] | None]:
    varied: dict[str, tuple[Any, Any] | None] = {}
    for text in texts:
        name, equals, bounds = (part.strip() for part in text.partition("="))
        if name in varied:
            raise InputError(f"{name} is varied twice")
        varied[name] = None
        if equals:
            if bounds.count(":") != 1:
                raise InputError(f"{text!r} must have the form NAME or NAME=LOW:HIGH")
            low, high = (setting_value(name, end.strip()) for end in bounds.split(":"))
            varied[name] = low, high
    return varied


def _save(optimum: Optimum, path: Path) -> None:
    if optimum.receiver.fit is not None:  # which a commented file does not hold
        save_receiver(optimum.receiver, path)
        return
    site = ascii(optimum.weather.name)
    about = f"For the most useful heat at {site}, 'optimize' chose {', '.join(optimum.settings)}."
    write_text(path, commented_file(optimum.receiver, about))


def _summary(optimum: Optimum) -> dict[str, Any]:
    alternatives = {case: asdict(other) for case, other in optimum.alternatives.items()}
    return {name: getattr(optimum, name) for name in _AS_THEY_ARE} | {"alternatives": alternatives}


def _print_table(optimum: Optimum) -> None:
    most, flat = optimum.totals["useful_kwh"], optimum.within_one_percent
    rows = [
        ("As given", optimum.given_settings, optimum.given_totals["useful_kwh"]),
        ("Optimum", optimum.settings, most),
        ("  within 1% of that heat, from", {name: ends[0] for name, ends in flat.items()}, None),
        ("  to", {name: ends[1] for name, ends in flat.items()}, None),
        *(
            (f"  {CASE_LABELS[case]}", other.settings, other.useful_kwh)
            for case, other in optimum.alternatives.items()
        ),
    ]

    def line(label: str, cells: list[str], heat: str) -> str:
        widths = (max(len(name), 9) + 2 for name in optimum.settings)
        return f"  {label:39}{''.join(map(str.rjust, cells, widths))}{heat:>15}".rstrip()

    print(line("", list(optimum.settings), "useful heat"))
    for label, settings, useful in rows:
        cells = [rounded(name, value) for name, value in settings.items()]
        print(line(label, cells, "" if useful is None else energy_beside(useful, most)))
    if why := optimum.year.attrs["why_no_spillage"]:
        print(f"  Spillage is not modelled: {why}")
    else:
        print(f"  Annual intercept factor at the optimum: {optimum.totals['share_caught']:.1%}")
