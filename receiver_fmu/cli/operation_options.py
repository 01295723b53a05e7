"""What `day`, `year`, `sweep`, `optimize`, `table` and `trial` share."""

import argparse
import textwrap
from pathlib import Path
from typing import Any

import pandas as pd

from ..errors import InputError
from ..operation.duty import STEADY
from ..operation.totals import DEFAULT_CONSTANT_H
from ..readers import read_weather
from ..receivers.automatic import DECIDED_BY_A_RUN
from ..receivers.receiver import Receiver
from ..receivers.schema.formatting import describe_setting
from ..receivers.schema.variables import VARIABLES
from ..units import ZERO_CELSIUS, describe_power
from .formatting import reading_text
from .ignored_settings import ignored_settings
from .options import add_receiver_options, receiver_from, split_assignment
from .reader_options import add_field_options, add_power_options, field_from, power_from
from .weather_options import WEATHER_FORMATS, add_weather_options, weather_options


def add_operation_options(
    parser: argparse.ArgumentParser, files: tuple[str, ...], *, many_files: bool = False
) -> None:
    add_receiver_options(parser)
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        metavar="DIR",
        help=f"folder for {', '.join(files[:-1])} and {files[-1]}; without it, the results are "
        "only printed",
    )
    add_site_options(parser, many_files=many_files)


def add_site_options(parser: argparse.ArgumentParser, *, many_files: bool = False) -> None:
    what = "one or more weather files" if many_files else "weather file"
    parser.add_argument(
        "--weather",
        type=Path,
        metavar="FILE",
        nargs="+" if many_files else None,
        action="extend" if many_files else "store",
        help=f"{what}: {WEATHER_FORMATS}",
    )
    add_weather_options(parser)
    add_field_options(parser)
    add_power_options(parser)


def add_date_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--date",
        metavar="MM-DD",
        help="the day of the weather file to run, such as 06-21 or 2024-06-21 (default: the day "
        "with the most DNI)",
    )


def add_worker_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "--workers",
        type=int,
        metavar="N",
        help="number of local processes (default: one for each core, unless the job is small)",
    )
    add(
        "--scheduler",
        metavar="ADDRESS",
        help="run on the Dask cluster at this address instead, such as tcp://127.0.0.1:8786; it "
        "needs the 'cluster' extra",
    )


def add_constant_h_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--constant-h",
        type=float,
        default=DEFAULT_CONSTANT_H,
        metavar="W/M2K",
        help="a constant convection coefficient in W/m2K, whose annual loss is reported for "
        "comparison with the correlation's (default: %(default)g)",
    )


def add_steady_option(parser: argparse.ArgumentParser) -> None:
    """It stands for four settings, so a --set after it still counts."""

    class Steady(argparse.Action):
        def __call__(self, *given: Any, **_: Any) -> None:
            given[1].sets_before_steady = len(given[1].set)

    text = (
        "ignore start-ups and the minimum and maximum flow, so that the receiver "
        "operates whenever the solar power exceeds its losses"
    )
    parser.add_argument("--steady", action=Steady, nargs=0, dest="sets_before_steady", help=text)


def receivers_from(
    args: argparse.Namespace, use: str = "year"
) -> tuple[Receiver, Receiver, list[str]]:
    """The user's receiver, the one to run, and warnings of the settings that the run ignores."""
    own, steady = receiver_from(args), {}
    if (earlier := getattr(args, "sets_before_steady", None)) is not None:
        later = {split_assignment(each)[0] for each in args.set[earlier:]}
        steady = {name: value for name, value in STEADY.items() if name not in later}
    replaced = dict.fromkeys(steady, "--steady comes after it")
    return own, own.replace(**steady), ignored_settings(args, own, use, replaced)


def sources_from(args: argparse.Namespace) -> dict[str, Any]:
    """As keyword arguments of a run."""
    weather = read_weather(args.weather, **weather_options(args))
    field, series = field_from(args), power_from(args, weather)
    return {"weather": weather, "field_efficiency": field, "incident_power": series}


def output_folder(args: argparse.Namespace) -> Path | None:
    """Checked before the work starts, and made when the first file is written."""
    if args.output and args.output.exists() and not args.output.is_dir():
        raise InputError(f"cannot write into {args.output}: it is a file, not a folder")
    return args.output


def print_heading(frame: pd.DataFrame, place: str, verbose: bool) -> None:
    """What was read, what was run, and what the settings that are `auto` came to."""
    receiver = frame.attrs["receiver"]
    for reading in frame.attrs["readings"]:
        print(reading_text(reading, verbose))
    print(f"{receiver.name}, correlation {receiver.correlation.name}, {place}")
    taken = [
        f"{name}={_rounded(name, value)}".replace(" ", "")
        for name, value in frame.attrs["worked_out"].items()
        if verbose or name in DECIDED_BY_A_RUN
    ]
    if taken:
        print(
            textwrap.fill(
                f"Set automatically: {', '.join(taken)}",
                100,
                initial_indent="  ",
                subsequent_indent="    ",
            )
        )


def _rounded(name: str, value: float) -> str:
    variable = VARIABLES[name]
    if variable.unit == "W":
        return describe_power(value)
    return describe_setting(variable, round(value, 3) if variable.unit == "1" else value)


def remarks(frame: pd.DataFrame) -> dict[str, Any]:
    """What a year's JSON has beside its numbers."""
    return {name: frame.attrs[name] for name in ("why_no_spillage", "readings", "worked_out")}


def hottest_text(T_crown: float, T_film: float) -> str:
    crown, film = T_crown - ZERO_CELSIUS, T_film - ZERO_CELSIUS
    return f"Peak tube temperatures: {crown:.0f} °C outside (crown), {film:.0f} °C inside (film)"
