import argparse
from pathlib import Path

from ..export.compiler import PLATFORMS
from ..export.fmu import RUNTIMES, SLOW_FIRST_BUILD, build_fmu, default_file_name
from ..export.model import MODELS
from .formatting import warn
from .ignored_settings import ignored_settings
from .options import add_receiver_options, receiver_from


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_receiver_options(parser)
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        metavar="FILE.fmu",
        help="the FMU to write (default: a name made from RECEIVER and the options, in the current "
        "folder)",
    )
    parser.add_argument(
        "--runtime",
        choices=RUNTIMES,
        default="python",
        help="python (default) needs Python on the machine that runs the FMU; native is compiled "
        "and needs nothing there, but building it needs the 'native' extra",
    )
    parser.add_argument(
        "--fmi",
        type=int,
        choices=(2, 3),
        default=2,
        help="FMI version (default: 2); 3 needs --runtime native",
    )
    parser.add_argument(
        "--model",
        choices=MODELS,
        default="loss",
        help="loss (default) gives the heat loss at a given wall temperature; thermal is the "
        "transient model of wall and fluid, which gives the outlet temperature from the solar "
        "power and the flow",
    )
    parser.add_argument(
        "--input",
        action="append",
        default=[],
        metavar="NAME",
        help="make this tunable parameter an input, such as drained or flux_1; repeat it for each",
    )
    parser.add_argument(
        "--fixed-parameters",
        action="store_true",
        help="declare the parameters as fixed instead of tunable, which OpenModelica's FMU import "
        "needs",
    )
    parser.add_argument(
        "--platform",
        default="host",
        metavar="NAME",
        help="the platforms to compile a native FMU for: host (this machine, the default), all, "
        f"or a comma-separated list of {', '.join(PLATFORMS)}",
    )


def run(args: argparse.Namespace) -> None:
    default = default_file_name(Path(args.receiver).stem, args.model, args.runtime, args.fmi)
    receiver = receiver_from(args)
    warn(ignored_settings(args, receiver, f"{args.model} FMU"))
    if args.runtime == "native" and args.platform != "host":
        print(SLOW_FIRST_BUILD, flush=True)
    path = build_fmu(
        receiver,
        args.output or default,
        runtime=args.runtime,
        fmi=args.fmi,
        model=args.model,
        platform=args.platform,
        inputs=args.input,
        fixed_parameters=args.fixed_parameters,
    )
    print(f"wrote {path}")
