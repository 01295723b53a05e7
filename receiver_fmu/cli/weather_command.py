"""`receiver-fmu weather`: what is understood of a weather file."""

import argparse
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..readers.weather import Weather, read_weather
from ..reports.flags import as_flags
from ..units import ZERO_CELSIUS
from .formatting import print_json, reading_text, warn
from .ignored_settings import ignored_settings
from .options import add_decimal_option, add_set_option, receiver_from
from .weather_options import WEATHER_FORMATS, add_weather_options, weather_options

_TEXT = """\
Site         {name}
Format       {format}
Position     latitude {latitude:g}°, longitude {longitude:g}°, elevation {elevation_m:g} m
Rows         {rows}, every {step_min:g} min
First        {start}
Last         {end}
DNI          {dni_kwh_m2:.1f} kWh/m² in total
Temperature  mean {mean_temp_c:.1f} °C
Wind         mean {mean_wind_m_s:.2f} m/s, measured at {wind_height_m:g} m
Pressure     mean {mean_pressure_pa:.0f} Pa"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file",
        type=Path,
        nargs="?",
        metavar="FILE",
        help=f"weather file: {WEATHER_FORMATS}",
    )
    parser.add_argument("--json", action="store_true", help="print the summary as JSON")
    table_options = parser.add_argument_group("a table for Modelica")
    add = table_options.add_argument
    add(
        "--modelica",
        type=Path,
        metavar="OUT.txt",
        help="write the weather as a table for a CombiTimeTable, with the sun's position and the "
        "wind at the receiver's height; it needs --receiver",
    )
    add(
        "--receiver",
        help="a preset's name or a receiver file, whose mounting_height and roughness_length scale "
        "the wind",
    )
    add_set_option(table_options, "replace a setting of the receiver, such as mounting_height=80")
    add_weather_options(parser)
    add_decimal_option(parser)


def run(args: argparse.Namespace) -> None:
    _check_table_options(args)
    receiver = receiver_from(args) if args.modelica else None
    weather = read_weather(args.file, **weather_options(args))
    summary = _summary(weather)
    if receiver is not None:
        from .weather_table import write_modelica_table  # imports all of `operation`

        warn(ignored_settings(args, receiver, "wind"))
        write_modelica_table(weather, receiver, args.modelica)
        summary["modelica"] = str(args.modelica)
    if args.json:
        print_json(summary)
        return
    assert weather.reading
    print(
        _TEXT.format(**summary, step_min=weather.step_s / 60),
        "",
        reading_text(weather.reading, verbose=True),
        sep="\n",
    )
    for warning in weather.warnings:
        print(f"Warning      {as_flags(warning)}")
    if args.modelica:
        print(f"Wrote {args.modelica}")


def _check_table_options(args: argparse.Namespace) -> None:
    if args.modelica is None and (args.receiver or args.set):
        raise InputError("a receiver is needed only for a table: give --modelica OUT.txt")
    if args.modelica is not None and args.receiver is None:
        raise InputError("the table has the wind at a receiver's height: give --receiver")
    if args.modelica and args.file and args.modelica.resolve() == args.file.resolve():
        raise InputError(f"the table would replace the weather file, {args.file}")


def _summary(weather: Weather) -> dict[str, Any]:
    data = weather.data
    return {
        "name": weather.name,
        "format": weather.format,
        "rows": len(data),
        "step_s": round(weather.step_s),
        "start": data.index[0].isoformat(),
        "end": data.index[-1].isoformat(),
        "latitude": weather.latitude,
        "longitude": weather.longitude,
        "elevation_m": weather.elevation,
        "dni_kwh_m2": round(data["dni"].sum() * weather.step_s / 3.6e6, 6),
        "mean_temp_c": round(data["T_amb"].mean() - ZERO_CELSIUS, 6),
        "mean_wind_m_s": round(data["wind_speed"].mean(), 6),
        "wind_height_m": weather.wind_height,
        "mean_pressure_pa": round(data["p_amb"].mean(), 1),
        "warnings": list(weather.warnings),
        "readings": [weather.reading.summary()] if weather.reading else [],
    }
