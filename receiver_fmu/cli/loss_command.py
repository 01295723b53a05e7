import argparse
import json

from ..receivers.schema.formatting import describe_setting
from ..receivers.schema.variables import LOSS_INPUTS, VARIABLES
from .formatting import describe_validity, warn
from .ignored_settings import ignored_settings
from .options import add_condition_options, add_receiver_options, receiver_from


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_receiver_options(parser)
    add_condition_options(parser)
    parser.add_argument(
        "--json", action="store_true", help="print the outputs as JSON, in SI units"
    )


def run(args: argparse.Namespace) -> None:
    receiver = receiver_from(args)
    warn(ignored_settings(args, receiver, "loss"))
    losses = receiver.losses()
    if args.json:
        print(json.dumps(vars(losses), indent=2))
        return
    print(f"{receiver.name}, correlation {receiver.correlation.name}")
    for name in receiver.kind.felt(LOSS_INPUTS):
        print(f"  {name:15}{describe_setting(VARIABLES[name], receiver.settings[name])}")
    print()
    for name, value in vars(losses).items():
        if name == "validity":
            print(f"  {name:15}{value}: {describe_validity(value)}")
        else:
            shown = f"{value:10.2f} W/m2K" if name == "h_conv" else f"{value / 1e3:10.3f} kW"
            print(f"  {name:13}{shown:18}  {VARIABLES[name].description}")
