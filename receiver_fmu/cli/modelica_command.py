import argparse
from pathlib import Path

from ..errors import InputError
from ..export.modelica import MSL_VERSIONS, write_library
from ..receivers.receiver_file import load_receiver
from .options import add_flux_option, add_set_option, settings_from


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "receivers",
        nargs="*",
        metavar="RECEIVER",
        help="receiver files or presets' names, to add as classes under ReceiverLosses.Custom "
        "(default: none; the library always has the presets)",
    )
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        default=Path(),
        metavar="DIR",
        help="the folder in which to write the library ReceiverLosses (default: the current "
        "folder)",
    )
    parser.add_argument(
        "--msl",
        type=int,
        choices=MSL_VERSIONS,
        default=4,
        help="version of the Modelica Standard Library: 4 (default), or 3 for 3.2.3, which "
        "SolarTherm needs",
    )
    add_set_option(parser, "replace a setting of each RECEIVER, such as tilt=30; repeat for each")
    add_flux_option(parser)


def run(args: argparse.Namespace) -> None:
    if (settings := settings_from(args)) and not args.receivers:
        raise InputError("settings need a receiver: name one")
    receivers = [load_receiver(source, **settings) for source in args.receivers]
    packages = write_library(args.output, receivers, msl=args.msl)
    print(f"wrote {args.output / 'ReceiverLosses'}: load its package.mo")
    for source, package in zip(args.receivers, packages, strict=True):
        print(f"{source} is {package}.Loss, .SegmentedLoss, .Thermal, .FluidReceiver and .Mirrors")
