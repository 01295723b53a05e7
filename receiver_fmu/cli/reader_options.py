"""The options of the readers of field tables and power series."""

import argparse
from pathlib import Path

from ..errors import InputError
from ..readers import FieldTable, PowerSeries, Weather, read_field_table, read_power_series
from ..readers.field_table import AZIMUTH_ORIGINS
from ..readers.power_series import POWER_TIMES
from .options import decimal_from

_ANSWERS = {"yes": True, "no": False}


def add_field_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("your own field").add_argument
    add(
        "--field-efficiency",
        type=Path,
        metavar="FILE",
        help="table of the mirrors' efficiency over the sun's azimuth and elevation",
    )
    add("--azimuth-origin", choices=AZIMUTH_ORIGINS, help="where the table's azimuth is zero")
    add(
        "--net-of-absorptance",
        choices=tuple(_ANSWERS),
        help="whether your file already has the receiver's reflection taken off, as SAM's have",
    )


def add_power_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("your own incident power").add_argument
    add(
        "--incident-power",
        type=Path,
        metavar="FILE",
        help="power onto the aperture over the weather's period, instead of our optics",
    )
    add("--power-column", metavar="NAME", help="its column: a name, or a number from 1")
    add("--power-unit", metavar="UNIT", help="W, kW or MW; by default the file's, or else W")
    add(
        "--power-times",
        choices=POWER_TIMES,
        help="where in its interval a time lies; 'ignore' pairs the rows by position",
    )
    add(
        "--power-timezone",
        metavar="ZONE",
        help="of its times, as for --timezone; by default the site's standard time",
    )
    add(
        "--net-of-start-ups",
        choices=tuple(_ANSWERS),
        help="whether it has paid for start-ups and the flow's limits already, as SAM's has",
    )


def field_from(args: argparse.Namespace) -> FieldTable | None:
    if args.field_efficiency is None:
        _refuse_without_file(args, "field-efficiency", "azimuth-origin")
        if args.incident_power is None:
            _refuse_without_file(args, "field-efficiency", "net-of-absorptance")
        return None
    return read_field_table(
        args.field_efficiency,
        azimuth_origin=args.azimuth_origin,
        net_of_absorptance=_ANSWERS.get(args.net_of_absorptance),
        decimal=decimal_from(args),
    )


def power_from(args: argparse.Namespace, weather: Weather | None) -> PowerSeries | None:
    if args.incident_power is None or weather is None:
        flags = ("power-column", "power-unit", "power-times", "power-timezone", "net-of-start-ups")
        _refuse_without_file(args, "incident-power", *flags)
        return None
    return read_power_series(
        args.incident_power,
        weather,
        column=args.power_column,
        unit=args.power_unit,
        times=args.power_times,
        timezone=args.power_timezone,
        net_of_absorptance=_ANSWERS.get(args.net_of_absorptance),
        decimal=decimal_from(args),
        date_order=args.date_order,
        net_of_start_ups=_ANSWERS.get(args.net_of_start_ups),
    )


def _refuse_without_file(args: argparse.Namespace, file_flag: str, *flags: str) -> None:
    for flag in flags:
        if getattr(args, flag.replace("-", "_")) is not None:
            raise InputError(f"--{flag} needs a file: give --{file_flag}")
