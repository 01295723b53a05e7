"""Options that several subcommands share. Here angles are degrees and temperatures have a unit."""

import argparse
import sys
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..receivers.automatic import says_auto
from ..receivers.kinds import KINDS
from ..receivers.receiver import Receiver
from ..receivers.receiver_file import load_receiver
from ..receivers.schema.formatting import in_shown_unit
from ..receivers.schema.variables import VARIABLES
from ..units import parse_quantity
from .formatting import reading_text, warn

_DECIMALS = {"point": ".", "comma": ","}
# flag: the input that it sets, and its help
_CONDITIONS = {
    "wall": ("T_wall", "wall temperature with its unit, such as 600C or 873K"),
    "ambient": ("T_amb", "air temperature with its unit, such as 20C"),
    "wind": ("wind_speed", "wind speed at the receiver's height, in m/s"),
    "wind-direction": (
        "wind_direction",
        "where the wind comes from, in degrees clockwise from north",
    ),
    "tilt": ("tilt", "tilt of the aperture in degrees: 0 faces the horizon, 90 straight down"),
    "azimuth": ("azimuth", "where the aperture faces, in degrees clockwise from north"),
    "pressure": ("p_amb", "air pressure in Pa, or with a unit such as 950hPa"),
}


def add_receiver_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "receiver",
        metavar="RECEIVER",
        help=f"a receiver file (.toml), or a preset: {', '.join(KINDS)}",
    )
    add_set_option(
        parser,
        "replace a setting, such as aperture_diameter=18cm, T_out=565C or azimuth=auto; repeat for "
        "each. A bare number is in SI, except that angles are in degrees; temperatures and "
        "optical_error need their unit. 'receiver-fmu list RECEIVER' shows every setting",
    )
    add_flux_option(parser)


def add_flux_option(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "--flux-table",
        type=Path,
        metavar="FILE",
        help="a table of the solar flux on each panel, from inlet to outlet; only the ratios count "
        "(default: the receiver's own profile, which is uniform in the presets)",
    )
    add_decimal_option(parser)
    add(
        "-v",
        "--verbose",
        action="store_true",
        help="show in full how each file was read, not only what had to be assumed",
    )


def add_set_option(parser: argparse._ActionsContainer, help_text: str) -> None:
    parser.add_argument("--set", action="append", default=[], metavar="NAME=VALUE", help=help_text)


def add_condition_options(parser: argparse.ArgumentParser) -> None:
    """Flags such as --wall and --tilt, which `receiver_from` applies like --set."""
    group = parser.add_argument_group("operating point", "Each defaults to the receiver's setting.")
    for flag, (name, help_text) in _CONDITIONS.items():
        group.add_argument(f"--{flag}", dest=f"condition_{name}", metavar="VALUE", help=help_text)


def add_decimal_option(parser: argparse._ActionsContainer) -> None:
    parser.add_argument(
        "--decimal",
        choices=tuple(_DECIMALS),
        help="the decimal mark in your files, for numbers such as 1,234 that could be read either "
        "way (default: detected)",
    )


def decimal_from(args: argparse.Namespace) -> str | None:
    return _DECIMALS.get(args.decimal)


def receiver_from(args: argparse.Namespace) -> Receiver:
    return load_receiver(args.receiver, **settings_from(args))


def settings_from(args: argparse.Namespace) -> dict[str, Any]:
    """Those that are typed, after a flux table's."""
    if not getattr(args, "flux_table", None):
        return typed_settings(args)
    from ..readers import read_flux_table  # pandas would slow every command's start

    table = read_flux_table(args.flux_table, decimal=decimal_from(args))
    print(reading_text(table.reading, args.verbose), file=sys.stderr)  # the output may be JSON
    warn(table.reading.warnings)
    return {"flux_profile": table.flux} | typed_settings(args)


def typed_settings(args: argparse.Namespace) -> dict[str, Any]:
    return set_settings(args) | conditions_from(args)


def set_settings(args: argparse.Namespace) -> dict[str, Any]:
    texts = dict(split_assignment(assignment) for assignment in args.set)
    return {name: setting_value(name, text) for name, text in texts.items()}


def conditions_from(args: argparse.Namespace) -> dict[str, Any]:
    texts = {name: getattr(args, f"condition_{name}", None) for name, _ in _CONDITIONS.values()}
    return {name: setting_value(name, text) for name, text in texts.items() if text is not None}


def split_assignment(assignment: str) -> tuple[str, str]:
    name, equals, text = assignment.partition("=")
    if not equals:
        raise InputError(f"{assignment!r} must have the form NAME=VALUE")
    return name.strip(), text.strip()


def setting_value(name: str, text: str) -> Any:
    """What to pass to `Receiver.replace` for a value typed on the command line."""
    variable = VARIABLES.get(name)
    if variable is None or variable.unit not in ("rad", "K") or says_auto(text):
        return text
    in_degrees = variable.unit == "rad" and not variable.is_fine_angle
    try:
        value = parse_quantity(text, variable.unit, "deg" if in_degrees else None)
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    if variable.unit == "rad" and not variable.minimum <= value <= variable.maximum:
        low, high = (
            in_shown_unit(variable, end)[0] for end in (variable.minimum, variable.maximum)
        )
        unit = "degrees" if in_degrees else "mrad"
        raise InputError(f"{name} = {text} must be between {low:.0f} and {high:.0f} {unit}")
    return value
