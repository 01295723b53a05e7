"""Vendors' layouts, with made-up values, and the command's account of them."""

import json

import numpy as np
import pandas as pd
import pvlib
import pytest

from receiver_fmu.cli import main
from tests.readers.weather import samples
from tests.readers.weather.samples import HALF_HOUR, assert_same, read, sky

DAY = sky(rows=24)


def rows(frame, stamp, shift, *columns):
    shifted = frame[list(columns)].shift(1, shift)
    return shifted.to_csv(header=False, date_format=stamp).replace('"', "")


def test_solaranywhere(tmp_path):
    head = (
        '0,Own site,NA,1,37.1,-2.35,500,"Type: Timeseries / Averaging Method: End of Period"\n'
        "ObservationTime(LST),Direct Normal Irradiance (DNI) W/m2,AmbientTemperature (deg C),"
        "WindSpeed (m/s),WindDirection (degrees),Pressure (mbar),Clear Sky DNI\n"
    )
    body = rows(DAY, "%m/%d/%Y %H:%M", HALF_HOUR, "dni", "temp", "wspd", "wdir", "pres", "ghi")
    assert_same(read(tmp_path, head + body), DAY)


def test_tmy3_with_a_remark_after_its_site(tmp_path):
    weather = read(
        tmp_path, samples.tmy3(DAY).replace(",500\n", ',500,"a remark, 2"\nA title\n', 1)
    )
    assert (weather.format, weather.longitude, weather.elevation) == ("TMY3", -2.35, 500)


def test_pvwatts(tmp_path):
    head = (
        'PVWatts: Hourly PV Performance Data\nLocation:,"Lat, Lon: 37.1, -2.35"\n'
        "Lat (deg N):,37.1\nLong (deg W):,2.35\nElev (m):,500\nArray Azimuth (deg):,180\n\n"
        "Month,Day,Hour,Beam Irradiance (W/m^2),Ambient Temperature (C),Wind Speed (m/s),"
        "Cell Temperature (C)\n"
    )
    body = rows(DAY, "%m,%d,%H", -HALF_HOUR, "dni", "temp", "wspd", "dhi")
    weather = read(tmp_path, f"{head}{body}Totals, , ,9000,200,70,900\n", timezone=1)
    assert (weather.format, weather.longitude) == ("PVWatts", -2.35)
    assert list(weather.data.index.tz_localize(None)) == list(DAY.index)
    assert weather.data["dni"].tolist() == DAY["dni"].tolist()


@pytest.mark.parametrize(("suffix", "shift"), [("", HALF_HOUR), ("_instant", 0 * HALF_HOUR)])
def test_open_meteo_keeps_one_offset_through_daylight_saving(tmp_path, suffix, shift):
    frame = sky("2023-03-25 00:30", 48)
    head = (
        "latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation\n"
        "37.1,-2.35,500.0,7200,Europe/Madrid,GMT+2\n\n"
        f"time,direct_normal_irradiance{suffix} (W/m²),temperature_2m (°C),wind_speed_10m (m/s),"
        "wind_direction_10m (°),surface_pressure (hPa)\n"
    )
    columns = ("dni", "temp", "wspd", "wdir", "pres")
    weather = read(tmp_path, head + rows(frame, "%Y-%m-%dT%H:%M", shift + 2 * HALF_HOUR, *columns))
    assert_same(weather, frame)
    assert (weather.data.index[0].isoformat(), weather.warnings) == (
        "2023-03-25T00:30:00+01:00",
        (),
    )


@pytest.mark.parametrize(
    "head",
    [
        "PeriodEnd,Dni,AirTemp,WindSpeed10m,WindDirection10m,SurfacePressure,Period",
        "period_end,dni,air_temp,wind_speed_10m,wind_direction_10m,surface_pressure,period",
    ],
)
def test_solcast(tmp_path, head):
    columns = ("dni", "temp", "wspd", "wdir", "pres", "period")
    body = rows(DAY.assign(period="PT60M"), "%Y-%m-%dT%H:%M:%SZ", -HALF_HOUR, *columns)
    weather = read(tmp_path, f"{head}\n{body}", latitude=37.1, longitude=-2.35)
    assert_same(weather, DAY)
    assert weather.warnings == ()


@pytest.mark.parametrize("late", [0, 15], ids=["middle", "end"])
def test_sam_hours_from_one_with_minutes_in_a_cut_leap_year(tmp_path, late):
    frame = sky("2020-02-28 00:15", 144, "30min")
    frame = frame[frame.index.day != 29]
    head, _, _ = samples.sam(frame).partition("Hour,")
    lines = (
        f"{t:%Y,%m,%d},{t.hour + 1},{t.minute + late},{r.dni},{r.temp},{r.wspd},{r.wdir},{r.pres}"
        for t, r in frame.iterrows()
    )
    weather = read(tmp_path, "\n".join([f"{head}Hour,Minute,DNI,Tdry,Wspd,Wdir,Pres", *lines]))
    assert_same(
        weather, frame.set_axis(pd.date_range("2019-02-28 00:15", periods=96, freq="30min"))
    )


def test_epw_whose_minutes_start_their_step(tmp_path):
    frame = sky("1990-06-20 00:15", 48, "30min")
    assert_same(read(tmp_path, samples.epw(frame, lambda time: time.minute - 15)), frame)


@pytest.mark.parametrize("site", [(37.1, -2.35, 1), (-33.4, -70.8, -4), (78.0, 15.0, 1)])
def test_the_suns_position_against_nrels_algorithm(tmp_path, site):
    options = dict(zip(("latitude", "longitude", "timezone"), site, strict=True))
    weather = read(tmp_path, samples.plain(DAY), **options)
    times = pd.date_range("2021-01-01", periods=400, freq="1319min", tz="UTC")
    theirs = pvlib.solarposition.spa_python(times, *site[:2])
    elevation, azimuth = np.degrees(weather.sun_position(times))
    up = theirs["elevation"].to_numpy() > 0
    np.testing.assert_allclose(elevation[up], theirs["apparent_elevation"][up], atol=0.02)
    np.testing.assert_allclose((azimuth - theirs["azimuth"] + 180) % 360, 180, atol=0.06)


def test_the_command_tells_stated_from_assumed(tmp_path, capsys):
    path = tmp_path / "site.csv"
    path.write_text(samples.plain(DAY, head=["# Lat 37.1, lon -2.35"]), encoding="utf-8")
    assert main(["weather", str(path), "--timezone", "1"]) == 0
    printed = capsys.readouterr().out
    assert "column 5 'Air temp (°C)' in C (stated)" in printed
    assert "column 6 'Wind speed' in m/s (assumed)" in printed
    assert main(["weather", str(path), "--timezone", "1", "--json"]) == 0
    (reading,) = json.loads(capsys.readouterr().out)["readings"]
    bases = {fact["meaning"]: fact["basis"] for fact in reading["facts"]}
    assert [bases[name] for name in ("latitude", "time zone", "wind_height")] == [
        "stated",
        "given",
        "assumed",
    ]


def test_the_table_for_modelica(tmp_path, capsys):
    path, output = tmp_path / "site.csv", tmp_path / "new" / "table.txt"
    path.write_text(samples.nsrdb(sky(), "Almería"), encoding="utf-8")
    arguments = ["weather", str(path), "--modelica", str(output)]
    assert main(arguments) == 1
    assert "give --receiver" in capsys.readouterr().err
    settings = ["--set", "mounting_height=200", "--set", "roughness_length=0.02"]
    settings += ["--set", "sky_emissivity=0.8"]
    assert main([*arguments, "--receiver", "billboard", *settings]) == 0
    assert "ignored" not in capsys.readouterr().err
    head, body = output.read_text(encoding="ascii").split("double weather(73,10)\n")
    assert head.startswith("#1\n")
    assert "Site: Almeria" in head
    table = np.loadtxt(body.splitlines())
    time, dni, _, wind, direction, _, elevation, azimuth, _, emissivity = table[:-1].T
    assert table[-1, :4].tolist() == [time[0] + 3 * 86400, *table[0, 1:4]], "the closing row"
    assert set(emissivity) == {0.8}
    assert (time.tolist(), dni.tolist()) == (list(range(1800, 259200, 3600)), sky()["dni"].tolist())
    np.testing.assert_allclose(wind, 2 * sky()["wspd"], rtol=1e-5)  # ln 10⁴ over ln 10²
    np.testing.assert_allclose(np.diff(direction), np.radians(40), atol=1e-4)
    assert np.degrees(elevation.max()) == pytest.approx(90 - 37.1 + 23.44, abs=0.6)
    assert azimuth[-1] - azimuth[23] == pytest.approx(4 * np.pi, abs=0.01)


def test_a_campbell_logger_with_blank_units(tmp_path):
    head = "TOA5,Mast,CR1000\nTIMESTAMP,DNI_Avg,AirTC_Avg,WS_Avg,WD_Avg,BP_Avg\nTS,,,,Deg,\n"
    body = rows(DAY, "%Y-%m-%d %H:%M", 0 * HALF_HOUR, "dni", "temp", "wspd", "wdir", "pres")
    assert_same(read(tmp_path, f"{head},Avg,Avg,Avg,WVc,SMM\n{body}", **samples.SITE), DAY)


def test_meteonorm(tmp_path):
    body = rows(DAY, "%m,%d,%H", -HALF_HOUR, "dni", "temp", "wspd", "wdir", "pres")
    text = f"m,dm,h,G_Bn,Ta,FF,DD,p\n{body}".replace(",", "\t")
    assert_same(read(tmp_path, text, **samples.SITE, stamp="start"), DAY)


def test_a_second_table_is_left_out_aloud(tmp_path):
    text = f"{samples.plain(DAY)}\ntime,temperature_2m_max\n1990-06-20,31.0\n"
    weather = read(tmp_path, text, **samples.SITE)
    assert_same(weather, DAY)
    assert weather.warnings == ("left out the second table, from line 27 on",)
