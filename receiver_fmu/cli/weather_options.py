"""The weather reader's options, shared by every command that reads weather."""

import argparse
from typing import Any

from .options import decimal_from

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
        "weather file", "Needed only where the file does not say; they override it where it does."
    )
    add = group.add_argument
    add("--latitude", type=float, metavar="DEG", help="degrees north")
    add("--longitude", type=float, metavar="DEG", help="degrees east")
    add("--elevation", type=float, metavar="M", help="of the site, above sea level")
    add(
        "--timezone",
        metavar="ZONE",
        help="of the stamps: hours east of UTC, or a name such as Europe/Madrid for a clock that "
        "follows daylight saving",
    )
    add("--wind-height", type=float, metavar="M", help="height at which the wind was measured")
    add("--stamp", choices=("start", "middle", "end"), help="where in its interval a stamp lies")
    add(
        "--time-shift",
        type=_minutes,
        metavar="MIN",
        help="minutes to add to every time, or 'auto' to line the irradiance up with the sun",
    )
    add("--date-order", choices=("dmy", "mdy", "ymd"), help="how to read 01/02/2024")
    add(
        "--column",
        type=_pair,
        action="append",
        metavar="QUANTITY=NAME",
        help="the column (name, or number from 1) of time, date, dni, ghi, dhi, T_amb, "
        "wind_speed, wind_direction, p_amb or T_dew; none leaves one out; repeat for each",
    )
    add(
        "--unit",
        type=_pair,
        action="append",
        metavar="QUANTITY=UNIT",
        help="a column's unit, such as wind_speed=km/h; repeat for each",
    )
    add("--max-gap", type=float, metavar="HOURS", help="longest gap to fill (default: 3)")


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
