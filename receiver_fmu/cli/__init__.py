"""The `receiver-fmu` command: one module for each subcommand."""

import argparse
import importlib
import io
import re
import sys
from collections.abc import Sequence
from typing import Any, NoReturn

from ..errors import InputError
from ..version import __version__

# Each has a module with `add_arguments(parser)` and `run(args)`, imported only when it is called.
COMMANDS = {
    "list": "show the receivers, their parameters and their correlations",
    "new": "write a receiver file, scaled to a rating",
    "loss": "heat loss at one operating point",
    "build": "build an FMU",
    "modelica": "write the Modelica library",
    "day": "drive the FMU through a day of real weather",
    "year": "annual yield, with a report",
    "sweep": "annual yield over many parameter values and weather files",
    "optimize": "find the aperture, tilt and azimuth that give the most heat in a year",
    "weather": "show what is understood of a weather file",
    "compare": "compare the correlations on one receiver",
    "fit": "fit a correlation to test or CFD data",
}


class _Parser(argparse.ArgumentParser):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        # Lets `--ambient -5C` through, which argparse would take for an option.
        self._negative_number_matcher = re.compile(r"-\.?\d")

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"receiver-fmu: error: {message} (see '{self.prog} --help')\n")


def main(argv: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a legacy code page lacks some of our signs
    parser = _Parser(prog="receiver-fmu", description="Heat loss of concentrating-solar receivers.")
    parser.add_argument("--version", action="version", version=f"receiver-fmu {__version__}")
    subparsers = parser.add_subparsers(metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        subparser = subparsers.add_parser(name, help=summary, description=summary)
        if arguments[:1] == [name]:
            command = importlib.import_module(f".{name}_command", __name__)
            command.add_arguments(subparser)
            subparser.set_defaults(run=command.run)
    args = parser.parse_args(arguments)
    try:
        return args.run(args) or 0
    except (InputError, OSError) as error:
        print("receiver-fmu: error:", " ".join(str(error).splitlines()), file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("receiver-fmu: interrupted", file=sys.stderr)
        return 130
