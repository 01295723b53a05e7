"""Made-up weather that follows pvlib's sun, and writers of it in each format."""

from functools import cache

import numpy as np
import pandas as pd
from pvlib.solarposition import ephemeris

from receiver_fmu.operation.weather import read_weather

LATITUDE, LONGITUDE, ELEVATION, ZONE = 37.1, -2.35, 500, 1
SITE = {"latitude": LATITUDE, "longitude": LONGITUDE, "timezone": ZONE, "wind_height": 10}
HALF_HOUR = pd.Timedelta("30min")


def sky(start="1990-06-20 00:30", rows=72, step="1h", site=(LATITUDE, LONGITUDE, ZONE)):
    """Clear days at their true instants in standard time, in the units that files use."""
    return _sky(start, rows, step, site).copy()


@cache
def _sky(start, rows, step, site):
    times = pd.date_range(start, periods=rows, freq=step)
    utc = (times - pd.Timedelta(hours=site[2])).tz_localize("UTC")
    cos_zenith = np.cos(np.radians(ephemeris(utc, *site[:2])["zenith"].to_numpy())).clip(0)
    dni, dhi = np.round(950 * cos_zenith**0.3), np.round(100 * cos_zenith**0.5)
    count = np.arange(rows)
    columns = {
        "dni": dni,
        "ghi": np.round(dni * cos_zenith + dhi),
        "dhi": dhi,
        "temp": np.round(-2.5 + 25 * cos_zenith + count % 3, 1),
        "wspd": np.round(1 + count % 7 * 0.7, 1),
        "wdir": count * 40.0 % 360,
        "pres": 950.0 + count % 5,
    }
    return pd.DataFrame(columns, index=times)


def _lines(head, frame, row, shift=0 * HALF_HOUR):
    rows = [row(values.Index + shift, values) for values in frame.itertuples()]
    return "\n".join([*head, *rows]) + "\n"


def _cells(*values, separator=","):
    return separator.join(value if isinstance(value, str) else f"{value:.10g}" for value in values)


def _seconds_into_year(time, year):
    return (time - pd.Timestamp(year, 1, 1)).total_seconds()


def plain(frame, stamp="%Y-%m-%d %H:%M", head=()):
    names = "Timestamp,DNI (W/m²),GHI,DHI,Air temp (°C),Wind speed,Wind dir,Pressure"
    return _lines([*head, names], frame, lambda t, r: _cells(t.strftime(stamp), *r[1:]))


def nsrdb(frame, name="Almería"):
    head = [
        "Source,Location ID,City,Latitude,Longitude,Time Zone,Elevation,Pressure Units",
        _cells("NSRDB", 1, name, LATITUDE, LONGITUDE, ZONE, ELEVATION, "mbar"),
        "Year,Month,Day,Hour,Minute,DNI,GHI,DHI,Temperature,Wind Speed,Wind Direction,Pressure,,,",
    ]
    return _lines(head, frame, lambda t, r: _cells(*t.timetuple()[:5], *r[1:]))


def sam(frame, first_hour=0):
    head = [
        "source,city,lat,lon,tz,elev",
        _cells("TMY2", "Almería", LATITUDE, LONGITUDE, ZONE, ELEVATION),
        "Year,Month,Day,Hour,Beam,GH,DF,Tdry,Wspd,Wdir,Pres",
    ]
    return _lines(head, frame, lambda t, r: _cells(*t.timetuple()[:3], t.hour + first_hour, *r[1:]))


def tmy3(frame, midnight="24:00"):
    def row(time, values):
        if midnight == "24:00":
            return _cells(f"{time:%m/%d/%Y}", f"{time.hour + 1:02}:00", *values[1:])
        return _cells(f"{time + HALF_HOUR:%m/%d/%Y,%H:%M}", *values[1:])

    head = [
        _cells(123456, '"Almería"', "AN", ZONE, LATITUDE, LONGITUDE, ELEVATION),
        "Date (MM/DD/YYYY),Time (HH:MM),DNI (W/m^2),GHI (W/m^2),DHI (W/m^2),Dry-bulb (C),"
        "Wspd (m/s),Wdir (degrees),Pressure (mbar)",
    ]
    return _lines(head, frame, row)


def tmy2(frame):
    def row(t, r):
        return (
            f" {t:%y%m%d}{t.hour + 1:02}{0:08}{r.ghi:04.0f}?0{r.dni:04.0f}?0{r.dhi:04.0f}?0"
            f"{'0' * 32}{r.temp * 10:04.0f}A7{'0' * 11}{r.pres:04.0f}A7{r.wdir:03.0f}A7"
            f"{r.wspd * 10:03.0f}A7{'0' * 42}"
        )

    return _lines([" 12345 Almería                AN   1 N 37  6 W   2 21   500"], frame, row)


_LOCATION = _cells("LOCATION,Almería,AN,ESP,own,1", LATITUDE, LONGITUDE, ZONE, ELEVATION)


def _energyplus_fields(r):
    return (r.temp, 0, 50, r.pres * 100, 0, 0, 0, r.ghi, r.dni, r.dhi, 0, 0, 0, 0, r.wdir, r.wspd)


def epw(frame, minute=lambda time: 60, comment="", shift=0 * HALF_HOUR):
    def row(t, r):
        return _cells(t.year, t.month, t.day, t.hour + 1, minute(t), "?9", *_energyplus_fields(r))

    head = [_LOCATION, f"COMMENTS 2,{comment}", "DATA PERIODS,1,1,Data,Sunday,1/1,12/31"]
    return _lines(head, frame, row, shift)


def mos(frame):
    def row(t, r):
        return _cells(_seconds_into_year(t, 1990), *_energyplus_fields(r), separator="\t")

    unwrapped = frame.assign(wdir=np.unwrap(frame["wdir"], period=360))
    head = ["#1", f"double tab1({len(frame)},17)", f"#{_LOCATION}"]
    return _lines(head, unwrapped, row, HALF_HOUR)


def pvgis(frame):
    head = [
        f"Latitude (decimal degrees): {LATITUDE}",
        f"Longitude (decimal degrees): {LONGITUDE}",
        f"Elevation (m): {ELEVATION}",
        "Irradiance Time Offset (h): 0.5",
        "month,year",
        "6,1990",
        "time(UTC),Gb(n),G(h),Gd(h),T2m,WS10m,WD10m,SP",
    ]
    rows = frame.assign(pres=frame["pres"] * 100)
    text = _lines(head, rows, lambda t, r: _cells(f"{t:%Y%m%d:%H%M}", *r[1:]), -3 * HALF_HOUR)
    return text + "\nT2m: 2-m air temperature (degree Celsius)\n\nMade up, 2001-2025\n"


def motab(frame, tstart=3600):
    head = [
        "#1",
        f"double weather({len(frame)},8)",
        "#METALABELS,name,lat,lon,elev,tzone,tstart",
        "#TABLELABELS,time,dni,ghi,dhi,dry,wspd,wdir,p",
        "#TABLEUNITS,s,W/m2,W/m2,W/m2,degC,m/s,deg,mbar",
        _cells("#METADATA,Almería", LATITUDE, LONGITUDE, ELEVATION, ZONE, tstart),
    ]
    return _lines(head, frame, lambda t, r: _cells(_seconds_into_year(t, 1990), *r[1:]), -HALF_HOUR)


def read(folder, content, **options):
    path = folder / "weather.txt"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_weather(path, **options)


def assert_same(weather, frame, zone=ZONE):
    """The weather holds the frame's values, in SI, at the frame's instants."""
    data = weather.data
    assert list(data.index.tz_convert(None)) == list(frame.index - pd.Timedelta(hours=zone))
    expected = [
        frame["dni"],
        frame["temp"] + 273.15,
        frame["wspd"],
        np.radians(frame["wdir"]),
        frame["pres"] * 100,
    ]
    np.testing.assert_allclose(data.to_numpy(), np.transpose(expected), atol=1e-8)
