"""`receiver-fmu new`: a receiver file from a rating, a mirror's size or a case in SAM."""

import argparse
from math import pi, sqrt
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..files import ascii_line, write_text
from ..operation.exchange.from_sam import receiver_of
from ..operation.sizing import DESIGN_DNI, size_receiver, sizing_warnings
from ..optics.mirrors import Optics, collector_area
from ..readers.sam import SamCase, read_sam_case
from ..receivers.automatic import has_spillage
from ..receivers.commented_file import commented_file
from ..receivers.kinds import KINDS
from ..receivers.receiver import Receiver
from ..receivers.schema.formatting import describe_setting
from ..receivers.schema.variables import VARIABLES
from ..receivers.settings import parse_setting
from ..units import ZERO_CELSIUS, describe_power
from .formatting import warn
from .options import add_flux_option, add_set_option, settings_from

_THE_REST = "A setting left out keeps the preset's value: 'receiver-fmu list FILE' shows them all."


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "preset", nargs="?", metavar="PRESET", help=f"the kind of receiver: {', '.join(KINDS)}"
    )
    add = (
        parser.add_argument_group("what to size it from (give one)")
        .add_mutually_exclusive_group()
        .add_argument
    )
    add(
        "--power",
        help="useful heat at the design point, in W or with a unit, such as 50kW or 100MW",
    )
    add(
        "--mirror-area",
        metavar="M2",
        help="total area of the heliostats, or area of one dish, in m2",
    )
    add("--dish-diameter", metavar="M", help="diameter of a dish or a Scheffler reflector, in m")
    add(
        "--from-sam",
        type=Path,
        metavar="CASE.json",
        help="the inputs of a molten-salt tower, as SAM or PySAM export them; it needs no PRESET",
    )
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        metavar="FILE.toml",
        help="the receiver file to write (default: PRESET.toml)",
    )
    add_set_option(
        parser,
        "fix a setting and size the rest around it, such as fluid=air or T_out=850C; repeat for "
        "each",
    )
    add_flux_option(parser)
    parser.add_argument("--force", action="store_true", help="replace the file if it exists")


def run(args: argparse.Namespace) -> None:
    case, settings = args.from_sam and read_sam_case(args.from_sam), settings_from(args)
    if case:
        if args.preset not in (None, case.preset):
            raise InputError(f"{args.from_sam} holds a {case.preset}, not a {args.preset}")
        receiver = receiver_of(case, **settings)
        origin = f"From SAM. Not taken: {'; '.join(case.not_taken)}."
    elif args.preset:
        receiver = size_receiver(args.preset, args.power, **settings | _mirror_size(args))
        origin = "The sizes follow from assumed rules, so check them against your design."
    else:
        raise InputError(f"name a preset, or give --from-sam: choose from {', '.join(KINDS)}")
    path = args.output or Path(f"{receiver.kind.name}.toml")
    if path.suffix.lower() != ".toml":
        raise InputError(f"the name {path} must end in .toml")
    if path.is_file() and not args.force:
        raise InputError(f"{path} exists: choose another name, or add --force to replace it")
    summary = _summary(receiver)
    write_text(path, commented_file(receiver, f"{summary} {origin} {_THE_REST}"))
    if case:
        _print_case(case, receiver, settings)
    print(summary, *_design_point(receiver), f"wrote {path}", sep="\n")
    warn(sizing_warnings(receiver))


def _mirror_size(args: argparse.Namespace) -> dict[str, float]:
    """Either flag, as the setting that the preset has."""
    if args.mirror_area is not None:
        area = parse_setting(VARIABLES["collector_area"], args.mirror_area)
        diameter = sqrt(4 / pi * area)
    elif args.dish_diameter is not None:
        if Receiver(args.preset).kind.concentrator.is_field:
            raise InputError(f"a {args.preset} has heliostats and no dish: give --mirror-area")
        diameter = parse_setting(VARIABLES["dish_diameter"], args.dish_diameter)
        area = pi / 4 * diameter**2
    else:
        return {}
    is_dish = Receiver(args.preset).kind.tracks_sun
    return {"dish_diameter": diameter} if is_dish else {"collector_area": area}


def _print_case(case: SamCase, receiver: Receiver, replaced: dict[str, Any]) -> None:
    print(f"Taken from SAM, for the preset {case.preset}:")
    print(f"  {'rating':21}{describe_power(case.rating.value):18}{case.rating.origin}")
    for name, taken in case.settings.items():
        value = describe_setting(VARIABLES[name], receiver.settings[name])
        print(f"  {name:21}{value:18}{'--set' if name in replaced else taken.origin}")
    print("Not taken:")
    weather = f" {ascii_line(case.weather_file)}" * bool(case.weather_file)
    for text in (*case.not_taken, f"the weather: give{weather or ' its file'} to --weather"):
        print(f"  - {text}")


def _summary(receiver: Receiver) -> str:
    area = float(f"{collector_area(receiver):.3g}")
    text = (
        f"Sized for {describe_power(receiver.balance().Q_useful)} of useful heat, from "
        f"{describe_power(receiver.settings['Q_solar'])} of solar power on the aperture. "
        f"It has {area:,.10g} m2 of mirrors."
    )
    if "correlation" in receiver.changed:
        text += f" The convection correlation is {receiver.correlation.name}."
    return text


def _design_point(receiver: Receiver) -> list[str]:
    settings, geometry, balance = receiver.settings, receiver.geometry, receiver.balance()
    solar, (sent, intercepted) = settings["Q_solar"], Optics.of(receiver).at_design()
    optical = sent * intercepted * settings["availability"]
    of_mirrors = describe_power(DESIGN_DNI * collector_area(receiver) * optical)
    intercept = f", with an intercept factor of {intercepted:.1%}" * has_spillage(settings)
    hottest = {"wall": balance.T_wall_max, "crown": balance.T_crown_max, "film": balance.T_film_max}
    absorbed = (solar - balance.Q_reflected) / geometry.hot_area
    rows = {
        "optical efficiency": f"{optical:.1%}{intercept}",
        "from the mirrors": f"{of_mirrors} at a DNI of {DESIGN_DNI:g} W/m2",
        "receiver efficiency": f"{balance.Q_useful / (solar or 1):.1%}, in calm air",
        "mean flux": f"{solar / geometry.aperture_area / 1e3:,.0f} kW/m2 in the aperture, and "
        f"{absorbed / 1e3:,.0f} kW/m2 into the absorber",
        "peak temperatures": ", ".join(
            f"{part} {T - ZERO_CELSIUS:.0f} °C" for part, T in hottest.items()
        ),
    }
    return ["At the design point:", *(f"  {label:21}{text}" for label, text in rows.items())]
