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
        help="a table of the field's optical efficiency against the sun's azimuth and elevation, "
        "such as SAM or SolarPILOT export; it includes spillage (default: the built-in optical "
        "model)",
    )
    add(
        "--azimuth-origin",
        choices=AZIMUTH_ORIGINS,
        help="the direction from which that table counts its azimuth (default: as the file states, "
        "else north)",
    )
    add(
        "--net-of-absorptance",
        choices=tuple(_ANSWERS),
        help="whether the field table or power series is already net of the receiver's reflection "
        "(default: as the file states; for SAM's outputs yes, unless the receiver is a cavity; "
        "else no)",
    )


def add_power_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("your own incident power").add_argument
    add(
        "--incident-power",
        type=Path,
        metavar="FILE",
        help="a time series of the solar power on the aperture, covering the weather file's period "
        "(default: the built-in optical model)",
    )
    add(
        "--power-column",
        metavar="NAME",
        help="the column of power, by its heading or its number from 1 (default: found from the "
        "headings)",
    )
    add(
        "--power-unit",
        metavar="UNIT",
        help="unit of the power: W, kW or MW (default: as the file states, else W; MW for SAM's)",
    )
    add(
        "--power-times",
        choices=POWER_TIMES,
        help="where each timestamp lies in its interval; 'ignore' pairs the rows with the "
        "weather's by position (default: as the file states, else what fits the weather best)",
    )
    add(
        "--power-timezone",
        metavar="ZONE",
        help="time zone of the series, written as for --timezone (default: as the file states, "
        "else the site's standard time)",
    )
    add(
        "--net-of-start-ups",
        choices=tuple(_ANSWERS),
        help="whether the series is already net of start-ups and of the minimum and maximum flow "
        "(default: yes for SAM's q_dot_rec_inc, else no)",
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
