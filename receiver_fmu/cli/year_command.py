"""`receiver-fmu year`: annual yield, with a report."""

import argparse
import json
from collections.abc import Mapping
from pathlib import Path

from ..files import write_text
from ..operation import read_weather, run_year, year_totals
from ..operation.optics import collector_area
from ..operation.timeseries import write_timeseries
from ..operation.totals import check_constant_h
from ..receivers.receiver import Receiver
from ..reports.scales import energy_beside
from ..reports.year_report import comparisons, year_report
from .operation_options import add_constant_h_option, add_operation_options, output_folder, warn
from .options import receiver_from
from .weather_options import weather_options

_DIGITS = 12  # writing all 17 would take most of a one-minute year's time
_CASCADE = {
    "incident": "Sun on the aperture",
    "reflected": "  reflection",
    "conv": "  convection",
    "rad": "  radiation",
    "cond": "  conduction",
    "useful": "Useful heat",
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_operation_options(parser)
    add = parser.add_argument
    add(
        "--incident-power",
        type=Path,
        metavar="FILE",
        help="your own power onto the aperture over the weather's period, instead of our optics",
    )
    add("--power-column", metavar="NAME", help="its column: a name, or a number from 1")
    add("--power-unit", metavar="UNIT", help="W, kW or MW; by default the heading's, or else W")
    add_constant_h_option(parser)
    add("--json", action="store_true", help="print the totals as JSON")


def run(args: argparse.Namespace) -> None:
    receiver, folder = receiver_from(args), output_folder(args)
    check_constant_h(args.constant_h)
    weather = read_weather(args.weather, **weather_options(args))
    frame = run_year(
        receiver,
        weather,
        field_efficiency=args.field_efficiency,
        incident_power=args.incident_power,
        power_column=args.power_column,
        power_unit=args.power_unit,
    )
    totals = year_totals(frame, args.constant_h)
    warn(frame.attrs["warnings"])
    report = year_report(frame, totals, weather, _optics(receiver, args))
    write_timeseries(frame, folder / "timeseries.csv", _DIGITS)
    write_text(folder / "report.html", report)
    if args.json:
        print(json.dumps(totals | {"warnings": frame.attrs["warnings"]}, indent=2))
        return
    print(f"{receiver.name}, correlation {receiver.correlation.name}, {weather.name}")
    _print_totals(totals)
    print(f"Wrote {folder / 'timeseries.csv'} and {folder / 'report.html'}")


def _optics(receiver: Receiver, args: argparse.Namespace) -> dict[str, str]:
    if args.incident_power:
        return {"incident power": args.incident_power.name}
    lines = {
        "collector_area": f"{collector_area(receiver):.6g} m2",
        "stow_wind_speed": f"{receiver.settings['stow_wind_speed']:g} m/s",
    }
    if args.field_efficiency:
        return lines | {"field efficiency": args.field_efficiency.name}
    return lines | {"optical_efficiency": f"{receiver.settings['optical_efficiency']:g}"}


def _print_totals(totals: Mapping[str, float]) -> None:
    def energy(kwh: float, sign: str = "") -> str:
        return energy_beside(kwh, totals["incident_kwh"], sign)

    for kind, label in _CASCADE.items():
        amount = totals[f"{kind}_kwh"]
        line = f"  {label:28}{energy(amount):>14}{amount / (totals['incident_kwh'] or 1):8.1%}"
        if f"{kind}_low_kwh" in totals:
            low, high = (energy(totals[f"{kind}_{edge}_kwh"]) for edge in ("low", "high"))
            line += f"   ({low} to {high})"
        print(line)
    for label, (_, useful) in comparisons(totals).items():
        change = energy(useful - totals["useful_kwh"], "+")
        print(f"    {label[0].lower() + label[1:]:26}{change:>14}")
    print(
        f"  {totals['operating_hours']:,.0f} operating hours; "
        f"{totals['out_of_range_share']:.0%} of the loss is computed out of range"
    )
