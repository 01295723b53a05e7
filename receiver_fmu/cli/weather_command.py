"""`receiver-fmu weather`: what is understood of a weather file."""

import argparse
import json
from pathlib import Path
from typing import Any

from ..operation.weather import Weather, read_weather
from ..units import ZERO_CELSIUS
from .weather_options import add_weather_options, weather_options

_TEXT = """\
Site         {name}
Format       {format}
Position     latitude {latitude:g}°, longitude {longitude:g}°, elevation {elevation_m:g} m
Rows         {rows}, every {step_min:g} min
First        {start}
Last         {end}
DNI          {dni_kwh_m2:.1f} kWh/m² in all
Temperature  mean {mean_temp_c:.1f} °C
Wind         mean {mean_wind_m_s:.2f} m/s, measured at {wind_height_m:g} m
Pressure     mean {mean_pressure_pa:.0f} Pa"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file",
        type=Path,
        metavar="FILE",
        help="NSRDB, SAM, TMY3, TMY2, EPW, PVGIS, motab or mos file, or a plain table",
    )
    parser.add_argument("--json", action="store_true", help="print JSON")
    add_weather_options(parser)


def run(args: argparse.Namespace) -> None:
    weather = read_weather(args.file, **weather_options(args))
    summary = _summary(weather)
    if args.json:
        print(json.dumps(summary, indent=2))
        return
    print(_TEXT.format(**summary, step_min=weather.step_s / 60))
    for warning in weather.warnings:
        print(f"Warning      {warning}")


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
    }
