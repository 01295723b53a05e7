"""The fields that calibrate our model of a field, and those that judge it.

python -m scripts.solarpilot.fields

This runs SolarPILOT on them all, for about twelve minutes, and writes its tables to fields.csv.
"""

from dataclasses import replace
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pandas as pd

from receiver_fmu.readers import FieldTable, Weather, read_weather
from receiver_fmu.readers.weather.reader import DEFAULT_WEATHER

from .program import Plant, solarpilot

TABLES = Path(__file__).with_suffix(".csv")
# Typical years that come with pvlib. A southern site is one of them, mirrored in the equator.
_FILES = {"Greensboro": DEFAULT_WEATHER, "Miami": DEFAULT_WEATHER.with_name("12839.tm2")}
CALIBRATION_SITES = ("Greensboro", "Miami")
CALIBRATION = (
    Plant(2, 28, 2.5, 0.003, 2.0),
    Plant(10, 55, 5.0, 0.003, 4.0),
    Plant(50, 100, 6.0, 0.003, 8.0),
    Plant(200, 190, 10.0, 0.003, 15.0),
    Plant(20, 55, 6.0, 0.003, 4.5, surrounds=True),
    Plant(120, 110, 8.0, 0.003, 9.0, surrounds=True),
    Plant(400, 170, 11.0, 0.003, 15.0, surrounds=True),
)
HELD_OUT_SITES = ("Greensboro", "Greensboro south", "Miami south")
HELD_OUT = (
    Plant(5, 35, 4.0, 0.003, 3.0),
    Plant(25, 80, 8.0, 0.004, 6.0),
    Plant(100, 150, 12.0, 0.003, 11.0),
    Plant(670, 300, 12.0, 0.003, 25.0),
    Plant(5, 28, 3.0, 0.003, 2.4, surrounds=True),
    Plant(50, 76, 10.0, 0.003, 6.5, surrounds=True),
    Plant(250, 140, 10.0, 0.004, 13.0, surrounds=True),
    Plant(670, 195, 12.2, 0.003, 19.0, surrounds=True),
)


@cache
def weather_at(site: str) -> Weather:
    name, _, is_south = site.partition(" ")
    weather = read_weather(_FILES[name])
    if not is_south:
        return weather
    half_a_year_on = np.roll(weather.data.to_numpy(), 182 * 24, axis=0)
    data = pd.DataFrame(half_a_year_on, weather.data.index, weather.data.columns)
    return replace(weather, data=data, latitude=-weather.latitude, dew_point=None)


def write_for_sam(weather: Weather, path: Path) -> Path:
    data, times = weather.to_frame(), pd.DatetimeIndex(weather.data.index)
    clock = {name: getattr(times, name) for name in ("year", "month", "day", "hour", "minute")}
    rows = pd.DataFrame(clock, times).assign(
        dni=data["dni"], dhi=0, tdry=data["temp_air"], wspd=data["wind_speed"], pres=1000
    )
    zone = times[0].utcoffset().total_seconds() / 3600
    site = f"lat,lon,tz,elev\n{weather.latitude},{weather.longitude},{zone},0\n"
    path.write_text(site + rows.to_csv(index=False, lineterminator="\n"))
    return path


def run_solarpilot(plant: Plant, site: str) -> pd.DataFrame:
    """The efficiency at each hour of eight days, with the azimuth in degrees from south."""
    with TemporaryDirectory() as folder:
        file = write_for_sam(weather_at(site), Path(folder, "weather.csv"))
        outputs = solarpilot(plant, plant.size, plant.size, file, n_flux_days=8, delta_flux_hrs=1)
    table = pd.DataFrame(outputs["opteff_table"], columns=["azimuth", "zenith", "efficiency"])
    table = table.round({"azimuth": 2, "zenith": 2, "efficiency": 4})
    return table.assign(plant=str(plant), site=site, area=round(outputs["area_sf"]))


def stored(plant: Plant, site: str) -> tuple[float, FieldTable]:
    """The mirror area and the table that SolarPILOT gave."""
    rows = _tables().loc[str(plant), site]
    sun = np.radians([90 - rows["zenith"], rows["azimuth"] + 180])
    return float(rows["area"].iloc[0]), FieldTable(sun[0], sun[1], rows["efficiency"].to_numpy())


@cache
def _tables() -> pd.DataFrame:
    return pd.read_csv(TABLES, index_col=["plant", "site"]).sort_index()


def main() -> None:
    cases = [(plant, site) for plant in CALIBRATION for site in CALIBRATION_SITES]
    cases += [(plant, site) for plant in HELD_OUT for site in HELD_OUT_SITES]
    tables = pd.concat(run_solarpilot(*case) for case in cases)
    tables.set_index(["plant", "site", "area"]).to_csv(TABLES, lineterminator="\n")


if __name__ == "__main__":
    main()
