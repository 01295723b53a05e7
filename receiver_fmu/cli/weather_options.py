"""The weather reader's options, shared by every command that reads weather."""

import argparse
from typing import Any

from .options import decimal_from

WEATHER_FORMATS = (
    "NSRDB, SAM, TMY3, TMY2, EPW, PVGIS, motab, mos, or a table as text or "
    ".xlsx (default: pvlib's typical year for Greensboro, North Carolina)"
)
_PASSED_AS_GIVEN = (
    "latitude",
    "longitude",
    "elevation",
    "timezone",
    "wind_height",
    "stamp",
    "time_shift",
    "date_order",
    "max_gap",
)


def add_weather_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group(
        "weather file", "Each defaults to what the file states, and overrides it if given."
    )
    add = group.add_argument
    add("--latitude", type=float, metavar="DEG", help="latitude of the site, in degrees north")
    add("--longitude", type=float, metavar="DEG", help="longitude of the site, in degrees east")
    add("--elevation", type=float, metavar="M", help="elevation of the site above sea level, in m")
    add(
        "--timezone",
        metavar="ZONE",
        help="time zone of the timestamps: hours east of UTC, or a name such as Europe/Madrid for "
        "a clock that follows daylight saving (if the file states none: from the longitude)",
    )
    add(
        "--wind-height",
        type=float,
        metavar="M",
        help="height above ground at which the wind was measured, in m (if the file states none: "
        "10, or 2 for the NSRDB)",
    )
    add(
        "--stamp",
        choices=("start", "middle", "end"),
        help="where each timestamp lies in its row's interval (if the file states none: the rule "
        "of its format, else middle)",
    )
    add(
        "--time-shift",
        type=_minutes,
        metavar="MIN",
        help="minutes to add to every time, or 'auto' to align the irradiance with the sun's "
        "position (default: 0, but motab and PVGIS EPW files that are clearly off are aligned)",
    )
    add(
        "--date-order",
        choices=("dmy", "mdy", "ymd"),
        help="order of day, month and year, for dates such as 01/02/2024 that could be read either "
        "way",
    )
    add(
        "--column",
        type=_pair,
        action="append",
        metavar="QUANTITY=NAME",
        help="the column of a quantity, by its heading or its number from 1, such as T_amb=Temp2; "
        "repeat for each. QUANTITY is time, date, year, month, day, day_of_year, hour, minute, "
        "dni, ghi, dhi, T_amb, wind_speed, wind_direction, p_amb or T_dew. The NAME 'none' leaves "
        "a quantity out",
    )
    add(
        "--unit",
        type=_pair,
        action="append",
        metavar="QUANTITY=UNIT",
        help="the unit of a column, such as wind_speed=km/h; repeat for each. Irradiance may also "
        "be an energy per row, in Wh/m2 or kJ/m2",
    )
    add(
        "--max-gap",
        type=float,
        metavar="HOURS",
        help="the longest gap in the data to fill by interpolation, in hours (default: 3)",
    )


def weather_options(args: argparse.Namespace) -> dict[str, Any]:
    """The options that were given, as keyword arguments of `read_weather`."""
    options = {name: getattr(args, name) for name in _PASSED_AS_GIVEN}
    options["decimal"] = decimal_from(args)
    options["columns"] = args.column and dict(args.column)
    options["units"] = args.unit and dict(args.unit)
    return {name: value for name, value in options.items() if value is not None}


def _pair(text: str) -> tuple[str, str]:
    quantity, _, value = text.partition("=")
    if not value.strip():
        raise argparse.ArgumentTypeError(f"{text!r} needs the form QUANTITY=VALUE")
    return quantity.strip(), value.strip()


def _minutes(text: str) -> float | str:
    try:
        return text if text == "auto" else float(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is neither minutes nor 'auto'") from None
