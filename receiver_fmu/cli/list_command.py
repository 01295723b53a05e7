import argparse
import textwrap

from ..errors import InputError
from ..receivers.automatic import AUTO, DECIDED_BY_A_RUN, RULES, is_auto
from ..receivers.kinds import KINDS
from ..receivers.receiver import Receiver
from ..receivers.receiver_file import load_receiver
from ..receivers.schema.formatting import describe_setting
from ..receivers.schema.variables import VARIABLES
from .options import add_flux_option, add_set_option, receiver_from

_ONLY_IN_A_RUN = ("mirror_efficiency", "optical_efficiency", "field_azimuth")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "receiver",
        nargs="?",
        metavar="RECEIVER",
        help="a preset's name or a receiver file, to show with all its settings (default: every "
        "preset, with its geometry only)",
    )
    add_set_option(
        parser, "show RECEIVER with this setting replaced, such as tilt=30; repeat for each"
    )
    add_flux_option(parser)


def run(args: argparse.Namespace) -> None:
    if args.receiver:
        receiver = receiver_from(args)
        _show(receiver, tuple(name for name in VARIABLES if name in receiver.settings))
        return
    if args.set or args.flux_table:
        raise InputError("settings need a receiver: name one")
    for name, kind in KINDS.items():
        _show(load_receiver(name), kind.geometry_parameters)
    print("'receiver-fmu list RECEIVER' shows every setting of one.")


def _show(receiver: Receiver, settings: tuple[str, ...]) -> None:
    print(f"{receiver.name}: {receiver.kind.title}")
    for name in settings:
        variable = receiver.variable(name)
        value = receiver.settings[name]
        text = describe_setting(variable, value)
        print(f"  {name:21}{AUTO if is_auto(value) else text:20}{variable.description}")
        if is_auto(value):
            outside = "; without a weather file, " if name in DECIDED_BY_A_RUN else ": "
            taken = f"{outside}{text}" * (name not in _ONLY_IN_A_RUN)
            print(f"{'':43}auto: {RULES[name]}{taken}")
    print("  Convection correlations, by number:")
    for correlation in receiver.offered.values():
        default = " (default)" if correlation is receiver.correlation else ""
        print(f"  {correlation.number} {correlation.name}{default}")
        for line in (
            correlation.summary,
            f"source: {correlation.source}",
            f"range: {'; '.join(map(str, correlation.limits))}",
            f"uncertainty band: {correlation.band_text}",
        ):
            print(textwrap.fill(line, 100, initial_indent=" " * 6, subsequent_indent=" " * 8))
    if others := [c for c in receiver.correlations.values() if c.name not in receiver.offered]:
        print(f"  superseded, but selectable: {', '.join(f'{c.number} {c.name}' for c in others)}")
    print()
