import argparse
from pathlib import Path

from ..receivers.schema.formatting import describe_setting
from ..receivers.schema.variables import LOSS_INPUTS
from ..reports.compare.comparison import Comparison
from ..reports.compare.recommendation import recommend
from ..reports.compare.report import FILES, factor, write_comparison
from ..reports.scales import prefixed
from .formatting import print_written, warn
from .ignored_settings import ignored_settings
from .options import add_condition_options, add_receiver_options, receiver_from


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_receiver_options(parser)
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        metavar="DIR",
        help="folder for compare.html and compare.csv; without it, the results are only printed",
    )
    add_condition_options(parser)


def run(args: argparse.Namespace) -> None:
    receiver = receiver_from(args)
    warn(ignored_settings(args, receiver, "loss"))
    comparison, advice = Comparison(receiver), recommend(receiver)
    shown = (*receiver.kind.geometry_parameters, *receiver.kind.felt(LOSS_INPUTS))
    shown += ("turbulence_intensity", "convection_factor")
    settings = {
        name: describe_setting(receiver.variable(name), receiver.settings[name]) for name in shown
    }
    if args.output:
        write_comparison(comparison, advice, settings, args.output)

    point = comparison.curves["point"]
    size, unit = prefixed(max(abs(each.Q_conv[0]) for each in point.losses.values()), "W")
    print(f"{receiver.name}: convective loss (Q_conv) at the operating point")
    for candidate in advice.ranking:
        loss = point.losses[candidate.name].Q_conv[0] / size
        objections = "; ".join(candidate.objections) or "in range"
        print(f"  {candidate.name:20}{loss:8.2f} {unit}  {objections}")
    if len(advice.ranking) > 1:
        print(f"Ratio of the highest to the lowest: {factor(point.spread(0).of_all)}")
    print(f"\n{advice.headline}", *advice.reasons, sep="\n  ")
    print()
    print_written(args.output, FILES)
