"""`receiver-fmu year`: annual yield, with a report."""

import argparse
from collections.abc import Mapping

from ..files import write_text
from ..operation import monthly_totals, run_year, year_totals
from ..operation.timeseries import write_timeseries
from ..operation.totals import check_constant_h
from ..receivers.schema.kind import Kind
from ..reports.scales import energy_beside
from ..reports.year.cascade import BAND_NOTE, cascade_steps
from ..reports.year.report import comparisons, year_report
from ..reports.year.tables import monthly_csv, totals_csv
from .formatting import print_json, print_written, warn
from .operation_options import (
    add_constant_h_option,
    add_operation_options,
    add_steady_option,
    hottest_text,
    output_folder,
    print_heading,
    receivers_from,
    remarks,
    sources_from,
)

_FILES = ("timeseries.csv", "totals.csv", "monthly.csv", "report.html")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_operation_options(parser, _FILES)
    add_constant_h_option(parser)
    add_steady_option(parser)
    parser.add_argument("--json", action="store_true", help="print the totals as JSON")


def run(args: argparse.Namespace) -> None:
    (_, receiver, ignored), folder = receivers_from(args), output_folder(args)
    check_constant_h(args.constant_h)
    sources = sources_from(args)
    frame = run_year(receiver, **sources)
    totals = year_totals(frame, args.constant_h)
    frame.attrs["warnings"] = warnings = (*ignored, *frame.attrs["warnings"])
    warn(warnings)
    if folder:
        months = monthly_totals(frame, args.constant_h)
        report = year_report(frame, totals, months, sources["weather"])
        write_timeseries(frame, folder / _FILES[0])
        texts = totals_csv(totals), monthly_csv(months), report
        for name, text in zip(_FILES[1:], texts, strict=True):
            write_text(folder / name, text)
    if args.json:
        print_json(totals | {"warnings": warnings} | remarks(frame))
        return
    print_heading(frame, sources["weather"].name, args.verbose)
    if why := frame.attrs["why_no_spillage"]:
        print(f"  Spillage is not modelled: {why}")
    _print_totals(totals, receiver.kind)
    print_written(folder, _FILES)


def _print_totals(totals: Mapping[str, float], kind: Kind) -> None:
    steps = cascade_steps(totals)
    sent = steps[0].kwh

    def energy(kwh: float, sign: str = "") -> str:
        return energy_beside(kwh, sent, sign)

    for key, label, kwh, is_loss in steps:
        line = f"  {'  ' * is_loss + label:38}{energy(kwh):>14}{kwh / (sent or 1):8.1%}"
        if f"{key}_low_kwh" in totals:
            low, high = (energy(totals[f"{key}_{edge}_kwh"]) for edge in ("low", "high"))
            line += f"   ({low} to {high})"
        print(line)
    print("  Change in useful heat if only the convection differed:")
    for label, (_, useful) in comparisons(totals, kind).items():
        change = energy(useful - totals["useful_kwh"], "+")
        print(f"    {label[0].lower() + label[1:]:36}{change:>14}")
    print(f"  In brackets: {BAND_NOTE}")
    hours, efficiency = totals["operating_hours"], totals["efficiency"]
    print(f"  {hours:,.0f} operating hours, at a receiver efficiency of {efficiency:.1%}")
    outside = totals["out_of_range_share"]
    print(f"  {outside:.0%} of the heat loss is computed outside the correlation's range")
    if totals["operating_hours"]:
        hottest = hottest_text(totals["hottest_crown_k"], totals["hottest_film_k"])
        hours = totals["above_limit_hours"]
        print(f"  {hottest}" + (f"; {hours:,.4g} hours above a limit" if hours else ""))
    if pump := totals["pump_kwh"]:
        print(f"  The pump uses {energy_beside(pump, pump)} of electricity")
