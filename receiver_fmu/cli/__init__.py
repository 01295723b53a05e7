"""The `receiver-fmu` command: one module for each subcommand."""

import argparse
import importlib
import io
import re
import sys
import warnings
from collections.abc import Sequence
from typing import Any, NoReturn

from ..errors import InputError, ReceiverWarning, nearest_names
from ..reports.flags import as_flags
from ..version import __version__

# Each has a module with `add_arguments(parser)` and `run(args)`, imported only when it is called.
COMMANDS = {
    "list": "show the presets, with their settings and convection correlations",
    "new": "write a receiver file, sized for a thermal power or a mirror size, or from a SAM case",
    "loss": "calculate the heat loss at one wall temperature and wind",
    "build": "build an FMU of the loss model or the thermal model",
    "modelica": "write the Modelica library",
    "day": "run the loss FMU through one day of weather, minute by minute",
    "year": "calculate the annual yield and losses at a site, with a report",
    "sweep": "calculate the annual yield for many values of settings and many weather files",
    "optimize": "find the aperture size, tilt and azimuth that give the most useful heat in a year",
    "table": "tabulate heat loss and efficiency, and derive the loss inputs of SAM and SolarPILOT",
    "trial": "test a controller in closed loop with the thermal model, and score it",
    "weather": "show how a weather file is read, or convert it for Modelica",
    "compare": "compare the convection correlations on one receiver, and recommend one",
    "fit": "fit a convection correlation to test or CFD data",
}
EXAMPLES = {
    "list": "dish_cavity",
    "new": "tower_cavity --power 20MW --set fluid=sodium -o tower.toml",
    "loss": "dish_cavity --wall 600C --ambient 20C --wind 5 --tilt 30",
    "build": "tower_cavity --model thermal --runtime native",
    "modelica": "tower.toml -o libraries",
    "day": "dish_cavity --date 03-21 -o results/day",
    "year": "tower_cavity --weather site.epw --set tilt=45 -o results/year",
    "sweep": "tower_cavity --vary tilt=0,30,60 --vary fluid=sodium,solar_salt -o results/sweep",
    "optimize": "dish_cavity --vary aperture_diameter=5cm:25cm -o results/best",
    "table": "external_cylinder --weather site.csv -o loss.xlsx",
    "trial": "external_cylinder --scenario cloud --controller mine.py:control -o results/trial",
    "weather": "mast.csv --latitude 37.1 --longitude -2.35 --timezone 1 --stamp end",
    "compare": "tower_cavity --wind 8 --tilt 30 -o results/compare",
    "fit": "billboard tests.csv --form power -o fitted.toml",
}


class _Parser(argparse.ArgumentParser):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.formatter_class = argparse.RawDescriptionHelpFormatter
        # Lets `--ambient -5C` through, which argparse would take for an option.
        self._negative_number_matcher = re.compile(r"-\.?\d")

    def error(self, message: str) -> NoReturn:
        if typed := re.search(r"invalid choice: '?(.*?)'? \(choose from (.*)\)", message):
            message += _hint(typed[1], re.findall(r"[\w-]+", typed[2]))
            message = re.sub(r" \(choose from .*\)(?=: did)", "", message)
        self.exit(2, f"receiver-fmu: error: {message} (see '{self.prog} --help')\n")

    def refuse_unknown(self, arguments: list[str]) -> NoReturn:
        flags = re.findall(r"--[\w-]+", self.format_usage())
        hint = _hint(arguments[0].partition("=")[0], flags)
        self.error(f"unrecognized arguments: {' '.join(arguments)}{hint}")


def _hint(typed: str, known: list[str]) -> str:
    nearest = nearest_names(typed, known)
    return f": did you mean {' or '.join(nearest)}?" if nearest else ""


def main(argv: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a legacy code page lacks some of our signs
    parser = chosen = _Parser(
        prog="receiver-fmu",
        description="Heat loss of concentrating-solar receivers.",
        epilog="example:\n  receiver-fmu year billboard",
    )
    parser.add_argument(
        "--version",
        action="version",
        version=f"receiver-fmu {__version__}",
        help="show the version and exit",
    )
    subparsers = parser.add_subparsers(metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        example = f"example:\n  receiver-fmu {name} {EXAMPLES[name]}"
        subparser = subparsers.add_parser(name, help=summary, description=f"{summary}\n\n{example}")
        if arguments[:1] == [name]:
            command, chosen = importlib.import_module(f".{name}_command", __name__), subparser
            command.add_arguments(subparser)
            subparser.set_defaults(run=command.run)
    args, unknown = parser.parse_known_args(arguments)
    if unknown:
        chosen.refuse_unknown(unknown)
    try:
        # Each command prints the warnings of its result, in its own words.
        with warnings.catch_warnings(action="ignore", category=ReceiverWarning):
            return args.run(args) or 0
    except BrokenPipeError:  # as after `| head`
        sys.stdout = io.StringIO()
        return 1
    except (InputError, OSError) as error:
        print("receiver-fmu: error:", as_flags(" ".join(str(error).splitlines())), file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("receiver-fmu: interrupted", file=sys.stderr)
        return 130
