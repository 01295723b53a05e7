import json
import os
import pickle
import re
from pathlib import Path

import numpy as np
import pandas as pd
import pvlib
import pytest

from receiver_fmu.cli import main
from receiver_fmu.errors import InputError
from receiver_fmu.operation.weather import read_weather
from tests.readers.weather import samples
from tests.readers.weather.samples import SITE, assert_same, read, sky

PVLIB_DATA = Path(pvlib.__file__).parent / "data"
WRITERS = {
    "NSRDB CSV": samples.nsrdb,
    "SAM CSV": samples.sam,
    "TMY3": samples.tmy3,
    "TMY2": samples.tmy2,
    "EPW": samples.epw,
    "PVGIS": samples.pvgis,
    "SolarTherm motab": samples.motab,
    "Buildings mos": samples.mos,
}
SAVED_AS = {
    "clean": str.encode,
    "latin-1": lambda text: text.encode("latin-1"),
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "crlf": lambda text: text.replace("\n", "\r\n"),
    "no final newline": str.rstrip,
    "title and empty rows": lambda text: "Our weather\n\n" + text.replace("\n", "\n\n"),
    "upper case": str.upper,
    "lower case": str.lower,
    "tabs": lambda text: text.replace(",", "\t"),
    "decimal commas": lambda text: re.sub(r"(\d)\.(\d)", r"\1,\2", re.sub("[,\t]", ";", text)),
    "short dates": lambda text: re.sub(r"\b0(\d[/:])", r"\1", text),
}


@pytest.mark.parametrize("saved_as", SAVED_AS)
@pytest.mark.parametrize("name", WRITERS)
def test_each_format_however_it_is_saved(tmp_path, name, saved_as):
    weather = read(tmp_path, SAVED_AS[saved_as](WRITERS[name](sky())))
    assert_same(weather, sky())
    assert (weather.format, weather.step_s, weather.warnings) == (name, 3600, ())
    assert (weather.latitude, weather.longitude, weather.elevation) == pytest.approx(
        (samples.LATITUDE, samples.LONGITUDE, samples.ELEVATION)
    )
    assert weather.wind_height == (2 if name == "NSRDB CSV" else 10)
    assert name == "PVGIS" or weather.name.lower().startswith("almería")


# Rows 8760; latitude, longitude, kWh/m², °C, m/s; and the minute of each hour's true instant.
REAL = {
    "sam_psm3_daggett_tmy.csv": (34.85, -116.78, 2798.576, 16.9747, 2.2621, 30),
    "sam_tmy2_tucson.csv": (32.117, -110.933, 2636.320, 20.0544, 3.9353, 30),
    "epw_santiago.epw": (-33.393, -70.786, 1894.182, 15.0485, 2.8575, 30),
    "pvgis_tmy_45n_8e.csv": (45.0, 8.0, 1591.565, 13.5641, 1.2094, 10),
    "solartherm_mildura_2010.motab": (-34.236, 142.087, 2017.749, 17.0615, 3.5153, 54),
    "buildings_denver_tmy3.mos": (39.83, -104.65, 1977.576, 10.8755, 3.9165, 30),
    "723170TYA.CSV": (36.1, -79.95, 1476.549, 14.4218, 3.0544, 30),
    "12839.tm2": (25.8, -80.267, 1504.922, 24.314, 4.3372, 30),
}


@pytest.mark.parametrize("name", REAL)
def test_real_files(name):
    path = PVLIB_DATA / name
    if not path.exists():
        if "RECEIVER_FMU_WEATHER_DIR" not in os.environ:
            pytest.skip("RECEIVER_FMU_WEATHER_DIR is not set")
        path = Path(os.environ["RECEIVER_FMU_WEATHER_DIR"]) / name
    weather = read_weather(path)
    data, (*totals, minute) = weather.data, REAL[name]
    found = (data["dni"].sum() / 1000, data["T_amb"].mean() - 273.15, data["wind_speed"].mean())
    assert (weather.latitude, weather.longitude, *found) == pytest.approx(totals, rel=1e-4)
    assert len(data) == 8760
    assert data.index.year.nunique() == 1
    is_estimated = name.endswith(".motab")
    assert data.index[0].minute == pytest.approx(minute, abs=5 if is_estimated else 0)
    assert len(weather.warnings) == (2 if is_estimated else "psm3" in name)
    # The right hour too: the beam is centred on pvlib's solar noon.
    sun = pvlib.solarposition.ephemeris(data.index, weather.latitude, weather.longitude)
    assert np.average(sun["solar_time"], weights=data["dni"]) == pytest.approx(12, abs=0.4)


def test_default_year_and_tmy2_agree_with_pvlib():
    theirs, _ = pvlib.iotools.read_tmy3(
        PVLIB_DATA / "723170TYA.CSV", coerce_year=1990, map_variables=True
    )
    ours = read_weather().data
    assert (ours.index + samples.HALF_HOUR == theirs.index).all()
    np.testing.assert_allclose(ours["p_amb"], theirs["pressure"] * 100)
    theirs, _ = pvlib.iotools.read_tmy2(str(PVLIB_DATA / "12839.tm2"))
    ours = read_weather(PVLIB_DATA / "12839.tm2").data
    np.testing.assert_allclose(ours["p_amb"], theirs["Pressure"] * 100)
    np.testing.assert_allclose(np.degrees(ours["wind_direction"]), theirs["Wdir"] % 360)
    dew = np.minimum(theirs["DewPoint"], theirs["DryBulb"]) / 10 + 273.15
    np.testing.assert_allclose(read_weather(PVLIB_DATA / "12839.tm2").dew_point, dew)


def test_epw_with_four_rows_an_hour(tmp_path):
    frame = sky("1990-06-20 00:07:30", 192, "15min")
    assert_same(read(tmp_path, samples.epw(frame, lambda time: time.minute + 8)), frame)


def test_epw_from_pvgis_is_in_utc(tmp_path):
    frame = sky("1990-06-20 01:15")
    comment = "Irradiance Time Offset (h):-0.75"
    text = samples.epw(frame, comment=comment, shift=-2 * samples.HALF_HOUR)
    assert_same(read(tmp_path, text), frame)


def test_older_epw_from_pvgis_states_no_offset(tmp_path):
    frame = sky("1990-06-20 01:00")
    text = samples.epw(frame, shift=-2 * samples.HALF_HOUR)
    assert_same(read(tmp_path, text.replace("ESP,own,1", "unknown,ECMWF/ERA,unknown")), frame)


def test_site_from_comments(tmp_path):
    head = [
        "# Station: Tabernas, mast 2",
        "# Latitude: 37°06' N, longitude = 2.35 W, altitude 500 m",
        "# Time zone: UTC+01:00; anemometer height: 6 m",
    ]
    weather = read(tmp_path, samples.plain(sky(), head=head))
    assert_same(weather, sky())
    assert (weather.name, weather.wind_height, weather.warnings) == ("Tabernas, mast 2", 6, ())
    assert (weather.latitude, weather.longitude, weather.elevation) == (37.1, -2.35, 500)


def test_logger_table_with_rows_of_units_and_sampling(tmp_path):
    head = '"TOA5","mast","CR1000"\n"TIMESTAMP","DNI_Avg","AirTC_Avg","WS_3m_Avg"\n'
    head += '"TS","W/m^2","Deg F","km/h"\n"","Avg","Avg","Avg"\n'
    rows = '"2024-06-20 12:00:00",800,68,36\n"2024-06-20 12:01:00",810,"NAN",18\n'
    weather = read(tmp_path, head + rows, **SITE | {"wind_height": None})
    assert weather.data.iloc[0, :3].tolist() == pytest.approx([800, 293.15, 10])
    assert (weather.step_s, weather.wind_height) == (60, 3)


def test_columns_and_units_from_options(tmp_path):
    text = "2024-06-20T12:00 0.8 293 10\n2024-06-20T12:10 0.7 294 20\n"
    with pytest.raises(InputError, match="'dni': NAME"):
        read(tmp_path, text, **SITE)
    columns = {"dni": 2, "t_amb": 3, "wind_speed": "4"}
    weather = read(tmp_path, text, **SITE, columns=columns, units={"dni": "kW/m2"})
    assert weather.data.iloc[1, :3].tolist() == pytest.approx([700, 294, 20])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "is empty"),
        ("just some words\n", "no rows of numbers"),
        ('{"inputs": {}}', "JSON"),
        (samples.plain(sky()), "`latitude` and `longitude`"),
        (samples.nsrdb(sky()).replace("37.1", "137.1"), "latitude is 137.1"),
        (samples.nsrdb(sky()).replace("GHI", "DNI"), "choose with `columns={'dni': 6}`"),
        (samples.nsrdb(sky()).replace("1990,6,21,5,", "1990,6,31,5,"), "line 33: .* no day 31"),
        (samples.nsrdb(sky(step="3h")), "step of 3 h"),
        (samples.nsrdb(sky(rows=1)), "two or more"),
    ],
    ids=lambda value: value[:20],
)
def test_refusals_name_the_cause(tmp_path, text, cause):
    with pytest.raises(InputError, match=cause):
        read(tmp_path, text)


def test_file_past_the_size_limit(tmp_path):
    with (tmp_path / "large.csv").open("wb") as file:
        file.truncate(200_000_001)
    with pytest.raises(InputError, match="limit of 200 MB"):
        read_weather(tmp_path / "large.csv")


def test_weather_survives_pickling(tmp_path):
    assert_same(pickle.loads(pickle.dumps(read(tmp_path, samples.epw(sky())))), sky())


@pytest.mark.parametrize("name", ["<b>", "=A1", "{0}"])
def test_command_prints_what_was_understood(tmp_path, capsys, name):
    path = tmp_path / "site.csv"
    path.write_text(samples.nsrdb(sky(), name), encoding="utf-8")
    assert main(["weather", str(path)]) == 0
    assert re.search(f"Site +{re.escape(name)}\n.*measured at 2 m", capsys.readouterr().out, re.S)
    options = ["--json", "--wind-height", "30", "--unit", "wind_speed=km/h"]
    assert main(["weather", str(path), *options]) == 0
    summary = json.loads(capsys.readouterr().out)
    expected = {
        "rows": 72,
        "step_s": 3600,
        "latitude": 37.1,
        "longitude": -2.35,
        "dni_kwh_m2": sky()["dni"].sum() / 1000,
        "mean_temp_c": sky()["temp"].mean(),
        "mean_wind_m_s": sky()["wspd"].mean() / 3.6,
        "wind_height_m": 30,
    }
    assert {key: summary[key] for key in expected} == pytest.approx(expected, abs=1e-5)
    assert (summary["name"], summary["warnings"]) == (name, [])
    assert pd.Timestamp(summary["start"]) == pd.Timestamp("1990-06-20 00:30+01:00")
