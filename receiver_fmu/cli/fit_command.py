import argparse
import textwrap
from pathlib import Path

from ..errors import InputError
from ..files import write_text
from ..fitting import FitResult, fit_receiver
from ..receivers.fitted.correlation import FORMS
from ..receivers.receiver import Receiver
from ..receivers.receiver_file import load_receiver, save_receiver
from ..reports.fit_report import ERROR_LABELS, fit_report
from ..reports.flags import as_flags
from ..units import parse_quantity
from .formatting import print_json, reading_text, warn
from .options import (
    add_condition_options,
    add_receiver_options,
    conditions_from,
    decimal_from,
    receiver_from,
    set_settings,
)

_LISTED = 12  # outliers on the screen; the report has them all


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_receiver_options(parser)
    add = parser.add_argument
    add(
        "data",
        type=Path,
        metavar="DATA",
        help="the measured or computed points, as a text table or .xlsx. It has a column Q_conv, "
        "h_conv or Q_loss, and any of T_wall, T_amb, wind_speed, wind_direction, azimuth, tilt, "
        "p_amb, turbulence_intensity, Q_rad and Q_cond. Values are in SI unless a heading gives a "
        "unit, as in 'T_wall [C]'",
    )
    add(
        "-o",
        "--output",
        type=Path,
        metavar="FITTED.toml",
        help="the receiver file to write, with an HTML report of the same name beside it (default: "
        "DATA's name with _fitted.toml, in the current folder)",
    )
    add(
        "--form",
        choices=tuple(FORMS),
        default="scale",
        help="scale (default): one factor on the receiver's correlation in calm air and one on "
        "what wind adds, from 3 points; power: power laws in Ra and Re, for data at one tilt; "
        "angular: power laws with terms for tilt and wind angle; anfis: a neuro-fuzzy model, for "
        "many points",
    )
    add(
        "--temperature-ratio",
        action="store_true",
        help="for the forms power and angular: multiply each law by a fitted power of T_wall/T_amb",
    )
    add(
        "--sectors",
        default="",
        metavar="DEG,...",
        help="for the forms power and angular: wind angles in degrees from head-on, such as 75, "
        "that divide the wind into sectors with a forced-convection law each. The laws blend over "
        "15 degrees to each side, so put an edge between two tested angles (default: one law for "
        "all)",
    )
    add(
        "--forced-only",
        action="store_true",
        help="for the forms power and angular: the points with wind are pure forced convection, as "
        "from CFD with gravity off. The fitted receiver adds natural convection, and so loses more "
        "than they show",
    )
    add(
        "--exclude",
        type=_lines,
        action="extend",
        default=[],
        metavar="LINE,...",
        help="line numbers of DATA to leave out of the fit, such as 9,10",
    )
    add("--json", action="store_true", help="print the result as JSON")
    add_condition_options(parser)
    parser.epilog = "--wall, --wind and the like supply an input that DATA has no column for."


def _lines(text: str) -> list[int]:
    try:
        return [int(part) for part in text.split(",")]
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} must be line numbers, such as 9,10") from None


def run(args: argparse.Namespace) -> None:
    output = args.output or Path(f"{args.data.stem}_fitted.toml")
    if output.suffix.lower() != ".toml":
        raise InputError(f"the output {output} must end in .toml")
    report = output.with_suffix(".html")
    if args.data.resolve() in (output.resolve(), report.resolve()):
        raise InputError(f"the output would replace the data, {args.data}")
    receiver, conditions = receiver_from(args), conditions_from(args)
    result = fit_receiver(
        receiver,
        args.data,
        args.form,
        temperature_ratio=args.temperature_ratio,
        sectors=[parse_quantity(edge, "rad", "deg") for edge in args.sectors.split(",") if edge],
        forced_only=args.forced_only,
        exclude=args.exclude,
        decimal=decimal_from(args),
        name=output.stem,
    )
    columns = (
        {column.meaning for column in result.points.reading.columns}
        if result.points.reading
        else ()
    )
    warn(
        f"{name} is ignored: the data have a column of it" for name in conditions if name in columns
    )
    page = fit_report(result)
    # The conditions describe the data, and not the receiver.
    own = {**load_receiver(args.receiver).overrides, **set_settings(args)}
    fitted = result.receiver
    kept = {k: v for k, v in fitted.overrides.items() if k not in conditions}
    kept |= {name: own[name] for name in conditions if name in own}
    save_receiver(Receiver(fitted.kind.name, kept, fitted.name, fitted.fit), output)
    write_text(report, page)
    if args.json:
        paths = {"output": str(output), "report": str(report)}
        print_json(result.summary() | paths)
        return
    _show(result, args.verbose)
    print(f"\nwrote {output} and {report}")


def _show(result: FitResult, verbose: bool) -> None:
    fit = result.fit
    if result.points.reading:
        print(reading_text(result.points.reading, verbose), end="\n\n")
    print(f"form {fit.form}, {fit.points} points, starting from {fit.base}")
    for line in result.equations:
        print(f"  {line}")
    if fit.form != "anfis":  # its many coefficients mean little one by one
        print(f"\n  {'coefficient':24}{'value':>10}   95% interval")
        for name, (value, low, high) in result.coefficients.items():
            interval = "fixed, not fitted" if low is None else f"{low:.4g} to {high:.4g}"
            print(f"  {name:24}{value:10.4g}   {interval}")
    print(f"\n  {'error of h':24}{'rms':>10}{'worst':>10}")
    for name, errors in result.errors.items():
        print(f"  {ERROR_LABELS[name]:24}{errors.rms:10.1%}{errors.worst:10.1%}")
    print(f"  {'uncertainty band':24}{f'±{fit.uncertainty:.1%}':>10}\n")
    for point, deviation, values in result.outliers[:_LISTED]:
        print(
            f"outlier: line {point} is {deviation:+.0%} off the trend of the other points: {values}"
        )
    if len(result.outliers) > _LISTED:
        print(f"The report names {len(result.outliers) - _LISTED} more.")
    elif result.outliers:
        lines = sorted([*result.points.excluded, *(each.point for each in result.outliers)])
        print(f"Outliers stay in the fit; --exclude {','.join(map(str, lines))} leaves them out.")
    for note in result.notes:
        print(textwrap.fill(f"note: {as_flags(note)}", 100, subsequent_indent="      "))
