import argparse
from pathlib import Path

from ..errors import InputError
from ..files import write_text
from ..operation.sizing import DESIGN_DNI, size_receiver, sizing_warnings
from ..optics.spillage import collector_area, design_share
from ..receivers.automatic import has_spillage
from ..receivers.commented_file import commented_file
from ..receivers.kinds import KINDS
from ..receivers.receiver import Receiver
from ..units import describe_power
from .formatting import warn
from .options import add_flux_option, add_set_option, settings_from


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("preset", metavar="PRESET", help=f"one of {', '.join(KINDS)}")
    parser.add_argument(
        "--power", required=True, help="useful heat at the design point, such as 50kW or 100MW"
    )
    parser.add_argument(
        "-o", "--output", type=Path, metavar="FILE.toml", help="default: named for the preset"
    )
    add_set_option(parser, "keep a setting and size the rest around it, such as fluid=air")
    add_flux_option(parser)
    parser.add_argument("--force", action="store_true", help="replace the file if it exists")


def run(args: argparse.Namespace) -> None:
    receiver = size_receiver(args.preset, args.power, **settings_from(args))
    path = args.output or Path(f"{args.preset}.toml")
    if path.suffix.lower() != ".toml":
        raise InputError(f"the name {path} must end in .toml")
    if path.is_file() and not args.force:
        raise InputError(f"{path} exists: choose another name, or add --force to replace it")
    summary = _summary(receiver)
    advice = (
        "The sizes follow from assumed rules, so check them against your design. A setting left "
        "out keeps the preset's value: 'receiver-fmu list FILE' shows them all."
    )
    write_text(path, commented_file(receiver, f"{summary} {advice}"))
    print(f"{summary}\nwrote {path}")
    warn(sizing_warnings(receiver))


def _summary(receiver: Receiver) -> str:
    balance, area = receiver.balance(), float(f"{collector_area(receiver):.3g}")
    text = (
        f"Sized for {describe_power(balance.Q_useful)} of useful heat, from "
        f"{describe_power(receiver.settings['Q_solar'])} of sun in the aperture and "
        f"{area:,.10g} m2 of mirrors at a DNI of {DESIGN_DNI:g} W/m2."
    )
    if has_spillage(receiver.settings):
        text += f" The aperture catches {design_share(receiver):.0%} of their light."
    if "correlation" in receiver.changed:
        text += f" Convection is by {receiver.correlation.name}."
    return text
