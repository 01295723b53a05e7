"""What a file states about its site, units, codes, heights and clock is what is taken."""

import numpy as np
import pandas as pd
import pytest

from receiver_fmu.errors import InputError
from tests.readers.weather import samples
from tests.readers.weather.samples import HALF_HOUR, SITE, assert_same, read, sky

SOUTH = (-23.5, -70.4, -4)
DAY = sky(rows=24)


def table(frame=DAY, head=(), **headings):
    """A plain table, with some columns under other headings."""
    text = frame.rename(columns=headings).to_csv(index_label=headings.get("time", "time"))
    return "\n".join([*head, text])


@pytest.mark.parametrize(
    "lines",
    [
        "# Latitude (deg S): 23.5\n# Longitude (deg W): 70.4",
        "Lat (°S):,23.5,,\nLong (°W):,70.4,,",
        "# South latitude 23.5; longitude west 70.4",
        "# lat_deg_S = 23.5, lon_deg_W = 70.4",
        "# Latitude: S 23.5, longitude: W70.4",
        "# Latitude: 23.5 (S), longitude: 70.4 (west positive)",
        "Latitude,23.5,S\nLongitude,70.4,W",
        "# Latitude (+N/-S): -23.5\n# Longitude (east positive, west negative): -70.4",
        "# Latitude (N): -23.5\n# Longitude (positive west): 70.4",
        "# Latitude: 23.5 degrees South, longitude: 70.4 deg. West",
        "# Latitude: 23°30'S, longitude: 70°24'W",
        "# Latitude: 23° 30′ 00″ S, longitude: 70° 24’ 0.0” W",
        "# Latitude: 23°30 S, longitude: 70º 24.0' W",
        "# Latitude: 23 30 S  Longitude: 70 24 W",
        "# Latitude: -23:30:00, longitude: -70:24:00",
        "# Latitude: 23d30m00s S, longitude: 70d24m W",
        "# Latitude: 23 deg 30 min S, longitude: 70 deg 24 min W",
        "# Latitude: 23-30S, longitude: 070-24W",
        "# Latitude: −23,5; longitude: –70,4",
        '"Location","Lat, Lng: -23.5, -70.4"',
        "# Lat/Lon: 23.5 S / 70.4 W",
        "# Site: Antofagasta (lat -23.5, lon -70.4)",
        "# Coordinates: 23°30'S, 70°24'W",
        "Station,Latitude (S),Longitude (W)\nOwn,23.5,70.4",
        "Station,Latitude,Longitude\nOwn,23°30'S,70°24'W",
    ],
)
def test_sides_and_minutes_of_arc(tmp_path, lines):
    weather = read(tmp_path, table(sky(rows=24, site=SOUTH), [lines]), timezone=-4, wind_height=10)
    assert (weather.latitude, weather.longitude) == pytest.approx(SOUTH[:2])
    assert weather.warnings == ()


@pytest.mark.parametrize(
    ("line", "metres"),
    [
        ("# Elevation: 2,300 m", 2300),
        ("# Elevation: 2 300 m a.s.l.", 2300),
        ("# Altitude: 2'300m", 2300),
        ("# Elevation: 2.300,5 m", 2300.5),
        ("# Elevation: 2,300.5", 2300.5),
        ("# Elevation: 512,5 m", 512.5),
        ("# Elevation: 2.3 km", 2300),
        ("# Elevation: 7,500 ft", 2286),
        ("# Elevation: 7500'", 2286),
        ("Elev (ft):,7500,,", 2286),
        ("Elevation,7500,feet", 2286),
        ("# elevation_ft = 7500", 2286),
        ("# Elevation in feet above sea level: 7500", 2286),
        ("# Height above sea level: -28 m", -28),
        ("Latitude,Longitude,Elevation (ft)\n37.1,-2.35,7500", 2286),
    ],
)
def test_feet_and_thousands(tmp_path, line, metres):
    assert read(tmp_path, table(head=[line]), **SITE).elevation == pytest.approx(metres)


@pytest.mark.parametrize(
    ("line", "option"),
    [
        ("# Elevation: 2.300 m", "`elevation`"),
        ("# Longitude (deg W): -2.35", "`longitude`"),
        ("# Longitude: 2.35 O", "`longitude`"),
    ],
)
def test_a_doubtful_site_line_gets_a_warning(tmp_path, line, option):
    options = {name: value for name, value in SITE.items() if name not in option}
    assert option in read(tmp_path, table(head=[line]), **options).warnings[0]


@pytest.mark.parametrize(
    ("heading", "head"),
    [
        ("Wind speed, km/h", []),
        ("Wind speed in km/h", []),
        ("WindSpeedKmh", []),
        ("ws_10m_kph_avg", []),
        ("Wind (10 m, km/h)", []),
        ("Wind (km/h) at 10 m", []),
        ("WS / km h-1", []),
        ("WS", ["# WS - wind speed [km/h]"]),
        ("WS", ["WS    Wind Speed at 10 Meters (km/h)"]),
        ("wspd", ["# Wind speed is in km/h, temperature in °C"]),
        ("wspd", ["# Units: DNI W/m2; wind km/h; temp C"]),
        ("wspd", ["# Wind speeds are in km/h"]),
        ("WS", ["# WS - horizontal wind speed [km/h]"]),
        ("WS (km/h)", ["# WS: wind speed in knots"]),
        ("WS", ["# WG - wind gust [mph]", "# Column 6: WS, in km/h"]),
    ],
)
def test_a_unit_in_a_name_or_a_legend(tmp_path, heading, head):
    text = table(DAY.assign(wspd=DAY["wspd"] * 3.6, WG=9), head, wspd=heading)
    weather = read(tmp_path, text, **SITE)
    assert_same(weather, DAY)
    (wind,) = (each for each in weather.reading.columns if each.meaning == "wind_speed")
    assert wind == ("wind_speed", heading, 6, "stated", "km/h", "stated")


@pytest.mark.parametrize(
    ("heading", "head", "written"),
    [
        ("TempF", [], lambda celsius: celsius * 1.8 + 32),
        ("T / °F", [], lambda celsius: celsius * 1.8 + 32),
        ("T", ["# T = Temperature (in 0.1 degrees Celsius) at 1.50 m"], lambda c: c * 10),
    ],
)
def test_units_of_temperature(tmp_path, heading, head, written):
    text = table(DAY.assign(temp=written(DAY["temp"])), head, temp=heading)
    assert_same(read(tmp_path, text, **SITE), DAY)


def test_a_row_of_mostly_unknown_units(tmp_path):
    text = table(DAY.assign(wspd=DAY["wspd"] * 3.6, battery=12, rh=40, rain=0))
    names, rows = text.split("\n", 1)
    units = "local,W/m2,,,,km/h,deg N,,V,%RH,mm/h"
    assert_same(read(tmp_path, f"{names}\n{units}\n{rows}", **SITE), DAY)


@pytest.mark.parametrize(
    ("column", "code", "line"),
    [
        ("dni", -1, "#dni - beam [Wh/m2], -1 marks a missing value"),
        ("dni", -1, "#ghi - global [Wh/m2], no data value -1"),
        ("dni", -9, "# Nothing is declared"),
        ("temp", -77, "# Missing values: -77"),
        ("wspd", 88, "# Missing = 88.0"),
        ("wdir", -1, "NODATA_value,-1"),
    ],
)
def test_declared_codes_are_gaps(tmp_path, column, code, line):
    frame = DAY.copy()
    frame.loc[frame.index[12], column] = code
    (warning,) = read(tmp_path, table(frame, [line]), **SITE).warnings
    assert warning.startswith("filled 1 missing value")


def test_another_columns_code_can_be_a_temperature(tmp_path):
    frame = DAY.assign(temp=np.arange(24.0) - 12)
    assert_same(read(tmp_path, table(frame, ["# dni: -9 is missing"]), **SITE), frame)


@pytest.mark.parametrize(
    ("heading", "head", "metres"),
    [
        ("WS50M", ["# Anemometer height: 10 m"], 50),
        ("Wind Speed @ 33 ft [m/s]", [], 10.0584),
        ("WindSpeed80m", [], 80),
        ("WS", ["# Anemometer height: 10 m", "# WS - wind speed at 6 m [m/s]"], 6),
        ("WS", ["# WG: wind speed at 3 m, in gusts", "# WS: 50-m wind speed"], 50),
        ("wspd", ["# Wind speed in m/s; elevation: 500 m; mast height (ft): 20"], 6.096),
        ("wspd", ["# Wind was measured at 2.5 metres above ground"], 2.5),
    ],
)
def test_the_winds_height(tmp_path, heading, head, metres):
    text = table(DAY.assign(WG=9), head, wspd=heading)
    weather = read(tmp_path, text, **SITE | {"wind_height": None})
    assert (weather.wind_height, weather.warnings) == (pytest.approx(metres), ())


def test_a_stated_height_beats_the_formats(tmp_path):
    assert read(tmp_path, samples.sam(DAY).replace("Wspd", "Wind Speed 2m")).wind_height == 2
    assert read(tmp_path, samples.nsrdb(DAY).replace("Wind Speed", "WS10m")).wind_height == 10
    assert read(tmp_path, samples.epw(DAY, comment="Anemometer height 6 m")).wind_height == 6
    assert read(tmp_path, samples.epw(DAY).replace(",own,", ",NSRDB 2020,")).wind_height == 2


def test_of_several_heights_the_direction_goes_with_the_speed(tmp_path):
    frame = DAY.assign(WS100m=DAY["wspd"] * 2, WD100m=90)
    text, site = table(frame, wspd="WS10m", wdir="WD10m"), SITE | {"wind_height": None}
    low, high = (read(tmp_path, text, **site, columns=c) for c in ({}, {"wind_speed": "WS100m"}))
    assert_same(low, DAY)
    assert "took the wind at 10 m" in low.warnings[0]
    assert (high.wind_height, high.data["wind_direction"].mean()) == pytest.approx((100, np.pi / 2))


@pytest.mark.parametrize(
    ("heading", "line", "hours"),
    [
        ("time", "#Time - time reference UTC+5.5, centre of the interval", 5.5),
        ("time", "# All times are local standard time (UTC-03:30)", -3.5),
        ("time", "# Time zone: IST (UTC+5:30)", 5.5),
        ("time", "# Time zone: Etc/GMT+3", -3),
        ("time", "# Made at a time 12:00 UTC; time zone 2", 2),
        ("time", "# Time zone: UTC+2. Timestamps are in UTC", 0),
        ("time (UTC)", "# Time zone: UTC+2", 0),
        ("time_utc", "# Time zone: Europe/Madrid", 0),
    ],
)
def test_the_clocks_zone(tmp_path, heading, line, hours):
    text = table(DAY.shift(60 * (hours - samples.ZONE), "min"), [line], time=heading)
    assert_same(read(tmp_path, text, **SITE | {"timezone": None}), DAY)


@pytest.mark.parametrize(("heading", "shift"), [("PeriodEnd", 1), ("interval_start", -1)])
def test_a_heading_places_the_stamp(tmp_path, heading, shift):
    head = ["# Stamps mark the middle of each interval"]
    assert_same(read(tmp_path, table(DAY.shift(shift, HALF_HOUR), head, time=heading), **SITE), DAY)


def test_the_dew_point(tmp_path):
    dew = (DAY["temp"] - 5).to_numpy(copy=True)
    dew[0] += 6
    weather = read(tmp_path, table(DAY.assign(dew_point_2m=dew)), **SITE)
    assert_same(weather, DAY)
    expected = np.minimum(dew, DAY["temp"]).to_numpy() + 273.15
    np.testing.assert_allclose(weather.dew_point, expected)
    assert weather.dew_point_at(["1990-06-20 02:00"]) == pytest.approx(expected[1:3].mean())


@pytest.mark.parametrize("dew", ["wet", 99.9, 35, [-9] * 12 + [-9900] * 12])
def test_a_faulty_dew_point_is_only_left_out(tmp_path, dew):
    weather = read(tmp_path, table(DAY.assign(Tdew=dew)), **SITE)
    assert (weather.dew_point, weather.dew_point_at("1990-06-20"), weather.warnings) == (
        None,
        None,
        (),
    )
    assert "left out" in dict(weather.reading.rows())["T_dew"]


def test_compass_points(tmp_path):
    points = ["N", "nne", "South-West", "WNW", "calm", "WNW"] * 4
    weather = read(tmp_path, table(DAY.assign(wdir=points)), **SITE)
    assert np.degrees(weather.data["wind_direction"][:5]).tolist() == [0, 22.5, 225, 292.5, 292.5]
    text = table(DAY.assign(wdir="ONO"))
    with pytest.raises(InputError, match=r"'ONO', not a number.*{'wind_direction': 'none'}"):
        read(tmp_path, text, **SITE)
    without = read(tmp_path, text, **SITE, columns={"wind_direction": "none"})
    assert "no wind direction" in without.warnings[0]


def test_a_long_gap_in_direction_is_only_a_warning(tmp_path):
    frame = DAY.assign(wdir=[10, *[999] * 7, *[90] * 16])
    weather = read(tmp_path, samples.sam(frame))
    assert np.degrees(weather.data["wind_direction"].iloc[4]) == pytest.approx(50)
    assert "29.2% of the rows, for up to 7 h" in weather.warnings[0]


def test_directions_that_look_like_radians(tmp_path):
    weather = read(tmp_path, table(DAY.assign(wdir=np.radians(DAY["wdir"]))), **SITE)
    assert_same(weather, DAY)
    assert "taken as radians" in weather.warnings[0]


def test_a_wind_that_looks_like_km_per_hour(tmp_path):
    (warning,) = read(tmp_path, table(DAY.assign(wspd=15)), **SITE).warnings
    assert "units={'wind_speed': 'km/h'}" in warning


@pytest.mark.parametrize(
    ("heading", "hectopascals", "elevation", "pascals", "doubt"),
    [
        ("pres", 1013.25, 2000, 79495, "sea-level"),  # the standard atmosphere's
        ("pressure_msl", 1013.25, 200, 98945, "sea-level"),
        ("surface_pressure", 1013.25, 2000, 101325, "check the elevation"),
        ("pres", 795, 6560, 79500, "check the elevation"),
    ],
)
def test_pressure_against_elevation(tmp_path, heading, hectopascals, elevation, pascals, doubt):
    text = table(DAY.assign(pres=hectopascals), pres=heading)
    weather = read(tmp_path, text, **SITE, elevation=elevation)
    assert weather.data["p_amb"].mean() == pytest.approx(pascals, abs=5)
    assert doubt in weather.warnings[0]


def test_the_sun_shows_the_wrong_hemisphere(tmp_path):
    text = table(sky("1990-12-20 00:30", site=SOUTH).drop(columns=["ghi", "dhi"]))
    weather = read(tmp_path, text, latitude=23.5, longitude=-70.4, timezone=-4, wind_height=10)
    assert "fit latitude -23.5" in weather.warnings[0]


@pytest.mark.parametrize(("version", "count"), [("v3.0.0", 1), ("3.0.1", 1), ("v3.2.2", 0)])
def test_the_direction_in_nsrdb_3_0(tmp_path, version, count):
    text = samples.nsrdb(DAY).replace("Units", "Units,Version").replace("mbar", f"mbar,{version}")
    assert sum("NSRDB version 3.0" in each for each in read(tmp_path, text).warnings) == count


@pytest.mark.parametrize(
    ("text", "options"),
    [
        (table(), SITE | {"latitude": 95}),
        (table(), {"latitude": 37}),
        (table(), SITE | {"timezone": "Mars"}),
        (table(), SITE | {"units": {"wind_speed": "furlongs"}}),
        (table(), SITE | {"units": {"T_amb": "K"}}),
        (table(), SITE | {"time_shift": 180}),
        (table(), SITE | {"columns": {"dni": "none"}}),
        (table(DAY.drop(DAY.index[9:15])), SITE | {"max_gap": 4}),
        (table(pd.concat([DAY, DAY[:1] + 1])), SITE | {"timezone": "Europe/Madrid"}),
        (table(sky("2024-03-30 00:30")), SITE | {"timezone": "Europe/Madrid"}),
        (table(sky(rows=240).assign(dni=0)), SITE | {"columns": {"dni": 2}}),
    ],
    ids=range(11),
)
def test_no_message_advises_an_option_in_use(tmp_path, text, options):
    try:
        (message,) = read(tmp_path, text, **options).warnings
    except InputError as error:
        message = str(error)
    assert not [name for name in options if f"`{name}" in message]
