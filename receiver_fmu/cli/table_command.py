"""`receiver-fmu table`: the loss for a spreadsheet, a Modelica table, SAM and SolarPILOT."""

import argparse
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..export.tables import loss_table, write_loss_table
from ..export.tables.files import check_suffix
from ..export.tables.grid import AXES
from ..operation import run_year
from ..operation.exchange.equivalents import equivalents_of
from ..readers import Reading
from ..receivers.receiver import Receiver
from ..receivers.schema.formatting import describe_setting
from ..receivers.schema.kind import Outline
from ..receivers.schema.variables import VARIABLES
from ..units import parse_quantity
from .formatting import print_json, reading_text, warn
from .operation_options import add_site_options, add_steady_option, receivers_from, sources_from
from .options import add_receiver_options, setting_value

# axis: its flag, the setting that is typed in the same way, and its help
_FLAGS = {
    "load": (
        "--load",
        None,
        "incident power as a fraction of the design Q_solar (default: "
        "0.2,0.3,0.4,0.5,0.6,0.8,1,1.25)",
    ),
    "T_amb": ("--ambient", "T_amb", "air temperatures with their unit (default: 0C,20C,40C)"),
    "wind_speed": (
        "--wind",
        "wind_speed",
        "wind speeds at the receiver's height, in m/s (default: 0,1,2,3,4,6,8,10,12,15,20)",
    ),
    "wind_angle": (
        "--wind-angle",
        "wind_direction",
        "wind angles in degrees: 0 is head-on, 180 from behind (default: every 30)",
    ),
    "tilt": (
        "--tilt",
        "tilt",
        "tilts in degrees: 0 faces the horizon, 90 straight down (default: every 15, and the "
        "receiver's own)",
    ),
}
_FIXED = ("Q_solar", "fluid", "T_in", "T_out", "p_amb", "sky_emissivity", "turbulence_intensity")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_receiver_options(parser)
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        action="append",
        default=[],
        metavar="FILE",
        help="the file to write: .csv, .xlsx, or for Modelica .txt or .motab; repeat for several. "
        "Without it, only a summary is printed",
    )
    about = "It has a row for every combination. An external cylinder has no wind angle or tilt."
    add = parser.add_argument_group("the table's axes", about).add_argument
    for name, (flag, _, help_text) in _FLAGS.items():
        add(flag, dest=f"axis_{name}", metavar="A,B,C", help=help_text)
    add_site_options(parser)
    add_steady_option(parser)
    parser.add_argument(
        "--json", action="store_true", help="print the inputs for SAM and SolarPILOT as JSON"
    )


def run(args: argparse.Namespace) -> None:
    for path in args.output:
        check_suffix(path)
        if path.resolve() in (each.resolve() for each in _files_read(args)):
            raise InputError(f"the table would replace {path}: give another name to -o")
    _, receiver, warnings = receivers_from(args, "table")
    table = loss_table(receiver, **{name: _values(name, vars(args)) for name in AXES})
    site: dict[str, Any] = {}
    readings: tuple[Reading, ...] = ()
    if receiver.kind.concentrator.is_field:
        sources = sources_from(args)
        year = run_year(receiver, **sources)
        site = {"site": sources["weather"].name} | equivalents_of(year, sources["weather"])
        readings, warnings = year.attrs["readings"], [*warnings, *year.attrs["warnings"]]
    elif _files_read(args):
        warnings.append("the site is ignored: SAM's tower and SolarPILOT take no such receiver")
    warn(warnings)
    notes = _site_notes(receiver, site) if site else {}
    for path in args.output:
        write_loss_table(table, path, _receiver_notes(receiver) | notes)
    if args.json:
        print_json(site | {"rows": len(table), "warnings": warnings, "readings": readings})
        return

    for reading in readings:
        print(reading_text(reading, args.verbose))
    sizes = ", ".join(f"{table[name].nunique()} of {name}" for name in AXES if name in table)
    print(f"{receiver.name}, correlation {receiver.correlation.name}")
    print(f"  {len(table):,} rows, one for each combination of the values: {sizes}")
    print(f"  {(table['validity'] != 0).mean():.0%} of them are outside the correlation's range")
    for label, value in notes.items():
        print(f"  {label:43}{_shown(value)}")
    written = ", ".join(map(str, args.output))
    print(f"Wrote {written}" if written else "To write the table, add -o FILE.csv, .xlsx or .txt")


def _files_read(args: argparse.Namespace) -> list[Path]:
    return [path for path in (args.weather, args.field_efficiency, args.incident_power) if path]


def _values(name: str, given: dict[str, Any]) -> list[float] | None:
    (flag, setting, _), text = _FLAGS[name], given[f"axis_{name}"]
    if text is None:
        return None
    try:
        if setting in (None, "wind_speed"):
            unit = "m/s" if setting else "1"
            return [parse_quantity(each, unit, unit) for each in text.split(",")]
        return [setting_value(setting, each) for each in text.split(",")]
    except InputError as error:
        raise InputError(f"{flag}: {str(error).removeprefix(f'{setting}: ')}") from None


def _receiver_notes(receiver: Receiver) -> dict[str, Any]:
    names = ("correlation", *receiver.kind.geometry_parameters, *_FIXED)
    fixed = {n: describe_setting(receiver.variable(n), receiver.settings[n]) for n in names}
    return {
        "Receiver": receiver.name,
        **fixed,
        "load": "incident power as a fraction of the design Q_solar",
        "efficiency": "Q_useful divided by the incident power; Q_loss excludes reflection",
        "Q_conv_low, Q_conv_high": "the uncertainty band of the convective loss",
        "validity": VARIABLES["validity"].description,
    }


def _site_notes(receiver: Receiver, site: dict[str, Any]) -> dict[str, Any]:
    sam, pilot = site["sam"], site["solarpilot"]

    def error(of: dict[str, Any]) -> str:
        worst = f"{of['worst_month_error']:+.1%} in the worst month"
        return f"{of['rms_error']:.1%} per time step (rms), {worst}"

    notes = {
        "Inputs that match the annual heat loss at": " ".join(
            filter(str.isprintable, site["site"].split())
        ),
        "SAM: heat loss factor, hl_ffact": round(sam["hl_ffact"], 3),
        "  error of that factor": error(sam),
    }
    if receiver.kind.outline is not Outline.CYLINDER:
        notes["  for an external receiver of"] = (
            f"D_rec = rec_height = {sam['D_rec']:.4g} m; SAM's cavity ignores hl_ffact"
        )
    return notes | {
        "SolarPILOT: design loss, kW/m2": float(f"{pilot['therm_loss_base']:.4g}"),
        "  on an absorber area of, m2": float(f"{pilot['absorber_area_m2']:.4g}"),
        "  wind polynomial, constant first": [float(f"{c:.4g}") for c in pilot["therm_loss_wind"]],
        "  for the weather file's wind up to, m/s": round(pilot["most_wind_m_s"], 1),
        "  error of that polynomial": error(pilot),
    }


def _shown(value: Any) -> str:
    return ", ".join(f"{each:g}" for each in value) if isinstance(value, list) else str(value)
