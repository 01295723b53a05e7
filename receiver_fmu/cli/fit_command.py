import argparse
import json
import textwrap
from pathlib import Path

from ..errors import InputError
from ..files import write_text
from ..fitting import FitResult, fit_receiver
from ..receivers.fitted.correlation import FORMS
from ..receivers.receiver_file import save_receiver
from ..reports.fit_report import ERROR_LABELS, fit_report
from ..units import parse_quantity
from .options import (
    add_condition_options,
    add_decimal_option,
    add_receiver_options,
    decimal_from,
    receiver_from,
)

_LISTED = 12  # outliers on the screen; the report has them all


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_receiver_options(parser)
    add = parser.add_argument
    add(
        "data",
        type=Path,
        metavar="DATA",
        help="a table as text or .xlsx, with columns named as the model's inputs, and Q_conv, "
        "h_conv or Q_loss; in SI unless the header gives a unit, as in 'T_wall [C]'",
    )
    add(
        "-o",
        "--output",
        type=Path,
        metavar="FITTED.toml",
        help="default: named for the data; the HTML report goes beside it",
    )
    add(
        "--form",
        choices=tuple(FORMS),
        default="scale",
        help="scale (default): factors on the correlation's calm and wind parts; power: power "
        "laws in Ra and Re; angular: those with tilt and wind angle; anfis: neuro-fuzzy",
    )
    add("--temperature-ratio", action="store_true", help="add a power of T_wall/T_amb")
    add(
        "--sectors",
        default="",
        metavar="DEG,...",
        help="wind angles off the azimuth at which one forced law gives way to another, such as 75",
    )
    add("--forced-only", action="store_true", help="the points with wind had gravity off")
    add(
        "--exclude",
        type=_lines,
        action="extend",
        default=[],
        metavar="LINE,...",
        help="leave out these lines of the file",
    )
    add_decimal_option(parser)
    add("--json", action="store_true", help="print the result as JSON")
    add_condition_options(parser)
    parser.epilog = "--wall, --wind and their like give an input that has no column."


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
    result = fit_receiver(
        receiver_from(args),
        args.data,
        args.form,
        temperature_ratio=args.temperature_ratio,
        sectors=[parse_quantity(edge, "rad", "deg") for edge in args.sectors.split(",") if edge],
        forced_only=args.forced_only,
        exclude=args.exclude,
        decimal=decimal_from(args),
        name=output.stem,
    )
    page = fit_report(result)
    save_receiver(result.receiver, output)
    write_text(report, page)
    if args.json:
        paths = {"output": str(output), "report": str(report)}
        print(json.dumps(result.summary() | paths, indent=2))
        return
    _show(result)
    print(f"\nwrote {output} and {report}")


def _show(result: FitResult) -> None:
    fit = result.fit
    if result.points.reading:
        print(*result.points.reading.lines(), "", sep="\n")
    print(f"form {fit.form}, {fit.points} points, starting from {fit.base}")
    for line in result.equations:
        print(f"  {line}")
    if fit.form != "anfis":  # its many coefficients mean little one by one
        print(f"\n  {'coefficient':24}{'value':>10}   95% interval")
        for name, (value, low, high) in result.coefficients.items():
            interval = "held" if low is None else f"{low:.4g} to {high:.4g}"
            print(f"  {name:24}{value:10.4g}   {interval}")
    print(f"\n  {'error of h':24}{'rms':>10}{'worst':>10}")
    for name, errors in result.errors.items():
        print(f"  {ERROR_LABELS[name]:24}{errors.rms:10.1%}{errors.worst:10.1%}")
    print(f"  {'band':24}{f'±{fit.uncertainty:.1%}':>10}\n")
    for point, deviation, values in result.outliers[:_LISTED]:
        print(f"outlier: line {point} is {deviation:+.0%} off the others' trend: {values}")
    if len(result.outliers) > _LISTED:
        print(f"The report names {len(result.outliers) - _LISTED} more.")
    elif result.outliers:
        lines = sorted([*result.points.excluded, *(each.point for each in result.outliers)])
        print(f"Outliers stay in the fit; --exclude {','.join(map(str, lines))} leaves them out.")
    for note in result.notes:
        print(textwrap.fill(f"note: {note}", 100, subsequent_indent="      "))
