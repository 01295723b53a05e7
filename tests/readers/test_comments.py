"""A comment changes a number only if it is a statement, and a statement is followed or refused."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from receiver_fmu import InputError
from receiver_fmu.fitting import fit_receiver
from receiver_fmu.readers import (
    read_field_table,
    read_flux_table,
    read_power_series,
    read_weather,
)
from tests.operation.sites import clear_weather
from tests.readers.test_field_table import GRID, assert_is_the_plane, plane
from tests.readers.weather import samples
from tests.readers.weather.samples import SITE, assert_same, read, sky
from tests.readers.weather.test_statements import DAY, table

WEATHER = clear_weather()
POWER = (1e3 * WEATHER.data["dni"]).round().tz_localize(None)


def weather_numbers(path):
    weather = read_weather(path)
    site = weather.latitude, weather.longitude, weather.elevation, weather.wind_height
    return site, weather.data.index[0], weather.data.to_numpy().tolist()


def field_numbers(path):
    return [np.asarray(part).tolist() for part in list(vars(read_field_table(path)).values())[:4]]


def power_numbers(path):
    series = read_power_series(path, WEATHER)
    return series.power.tolist(), series.is_net_of_absorptance


FIELD_ROWS = "".join(f"{a},{90 - e},{plane(a, e)}\n" for a, e in GRID)
FILES = [
    (table(DAY.assign(wspd=4.0), ["# Latitude: 37.1, longitude: -2.35"]), weather_numbers),
    *((write(DAY), weather_numbers) for write in (samples.sam, samples.tmy3, samples.pvgis)),
    (samples.epw(DAY), weather_numbers),
    ("azimuth,zenith,efficiency\n" + FIELD_ROWS, field_numbers),
    (FIELD_ROWS, field_numbers),
    (POWER.rename("Q_solar").to_csv(index_label="time"), power_numbers),
    (POWER.to_csv(index=False, header=False), power_numbers),
    ("4\n3\n2\n0\n", lambda path: read_flux_table(path).flux.tolist()),
    (
        "T_wall,wind_speed,h_conv\n600,0,5\n700,0,5.4\n800,4,9\n900,10,13\n",
        lambda path: fit_receiver("billboard", path).points.h.tolist(),
    ),
]
# Each of these would be a statement, or part of one, if it stood alone.
PHRASES = [
    *("including atmospheric absorption", "after reflection", "incl. absorptance", "absorbed"),
    *("at the end of the period", "start of the interval", "hour ending", "instantaneous"),
    *("max gap = 4 h", "missing records = 0", "no data: -9", "4 marks a missing value"),
    *("latitude 12.5", "elevation 30 m", "23°30'S, 70°24'W", "anemometer height 3 m"),
    *("time zone UTC+5", "times in UTC", "azimuth from south", "counterclockwise", "eta_map"),
    *("wind speed in km/h", "temperature in °F", "wind at 50 m", "power in MW", "PVWatts"),
    *("outlet first", "pressure reduced to sea level", "wind direction towards", "source: NSRDB"),
]
OPENINGS = [
    *(
        "Logger was serviced, ",
        "The old mast had ",
        "Compared with a file with ",
        "See the report on ",
    ),
    *("Wind speed sensor replaced after ", "Temperature probe moved, ", "Efficiency checked for "),
    *("Power outage while ", "Azimuth drive repaired, ", "Time lost to ", "DNI cleaned before "),
]
REMARKS = [
    "Field efficiency including atmospheric absorption",
    "Gaps filled by interpolation, max gap = 4 h",
    "Missing records = 0",
    "Missing values: 4",
    "Flags: 0 = good, 4 = missing",
    "Wind speed: sensor replaced after gusts of 120 km/h",
    "Temperature: checked in a bath at 32 F",
    "Elevation: see the survey",
    "Time: 12:30",
    "End of the period",
    "Checked by the day shift, the night shift, and the vendor",
    "Measured in May (cloudy)",
    "Field test",
    'A 5" pipe,"unclosed',
]
made_up = st.tuples(
    st.sampled_from(OPENINGS), st.sampled_from(PHRASES), st.sampled_from(["", ".", " in May"])
).map("".join)


@pytest.mark.parametrize(("text", "numbers"), FILES, ids=range(len(FILES)))
def test_an_unrelated_remark_changes_no_number(tmp_path, text, numbers):
    path = tmp_path / "file.csv"
    path.write_text(text, encoding="utf-8")
    lines, expected = text.splitlines(), numbers(path)

    def check(remark, place):
        path.write_text("\n".join([*lines[:place], f"# {remark}", *lines[place:]]), "utf-8")
        assert numbers(path) == expected, remark

    for remark in REMARKS:
        check(remark, 0)
    seeded = settings(max_examples=25, derandomize=True, deadline=None, database=None)
    seeded(given(made_up, st.sampled_from([0, 1, 2, 3, len(lines)]))(check))()


@pytest.mark.parametrize(
    ("comment", "written"),
    [
        ("azimuth: from east, counterclockwise", lambda a: (90 - a) % 360),
        ("Azimuth is measured clockwise from west", lambda a: (a + 90) % 360),
        ("Azimuth: 0 = south, 90 = east", lambda a: 180 - a),
        ("Azimuth: 0 = S, -90 = E, 90 = W", lambda a: a - 180),
        ("Azimuth: from south, positive towards east", lambda a: 180 - a),
        ("Solar azimuth: south = 0, west positive", lambda a: a - 180),
        ("Azimuth: degrees from north, anticlockwise", lambda a: 360 - a),
        ("Azimuth convention: north = 0°, east = 90°", lambda a: a),
        ("Field 2; azimuth counterclockwise", lambda a: 360 - a),
    ],
)
def test_a_stated_azimuth_is_followed(write, comment, written):
    rows = (f"{written(a)},{e},{plane(a, e)}" for a, e in GRID)
    assert_is_the_plane(read_field_table(write(f"# {comment}", "azimuth,elevation,eta", *rows)))


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        ("# Azimuth: from east\nazimuth,zenith,eta", "cannot be followed"),
        ("# Azimuth: from the tower's axis\nazimuth,zenith,eta", "cannot be followed"),
        ("# Azimuth: 0 = north, 90 = south\nazimuth,zenith,eta", "cannot be followed"),
        ("# Azimuth: from north\n# Azimuth: from south\nazimuth,zenith,eta", "contradicts"),
        ("azimuth (from east),zenith,eta", "cannot be followed"),
        ("azimuth,zenith,cosine efficiency", "may not be efficiency"),
        ("azimuth,zenith,efficiency (blocking) [-]", "'blocking'"),
        ("heliostat azimuth,zenith,eta", "may not be azimuth"),
    ],
)
def test_what_a_field_table_leaves_unclear_is_refused(write, lines, cause):
    with pytest.raises(InputError, match=cause):
        read_field_table(write(lines, FIELD_ROWS))


@pytest.mark.parametrize(
    ("comment", "is_net"),
    [
        ("Efficiency including the receiver's absorptance", True),
        ("Field efficiency includes cosine, blocking and receiver absorption", True),
        ("Net of absorptance: yes", True),
        ("Net of absorptance: no", False),
        ("Efficiency does not include absorptance", False),
        ("Efficiency including mirror reflection", False),
    ],
)
def test_statements_of_absorptance(write, comment, is_net):
    field = read_field_table(write(f"# {comment}", "azimuth,zenith,eta", FIELD_ROWS))
    assert field.is_net_of_absorptance == is_net


@pytest.mark.parametrize(
    ("line", "hours", "doubt"),
    [
        ("Time zone: CET", 1, None),
        ("Time zone: SAST", 2, None),
        ("Time zone: (UTC+03:00) Riyadh", 3, None),
        ("Logger time: UTC+2", 2, None),
        ("Timestamps are in JST", 9, None),
        ("Time zone: UTC+2 (no daylight saving)", 2, None),
        ("Time zone: IST", 1, "IST is ambiguous"),  # Ireland's is the nearest to Spain
        ("Time zone: local standard time", 0, "not stated"),
    ],
)
def test_a_zones_abbreviation(tmp_path, line, hours, doubt):
    text = table(DAY.shift(60 * (hours - samples.ZONE), "min"), [f"# {line}"])
    weather = read(tmp_path, text, **SITE | {"timezone": None})
    assert_same(weather, DAY)
    assert doubt in weather.warnings[0] if doubt else not weather.warnings


@pytest.mark.parametrize(
    ("line", "shift"),
    [
        ("Timestamps: end of the 60-min averaging period", 1),
        ("Values are hourly means of the preceding hour", 1),
        ("Stamp: start", -1),
        ("Hour ending", 1),
        ("Data are hourly averages, stamped at the end of the hour", 1),
        ("Each timestamp marks the start of its interval", -1),
    ],
)
def test_statements_of_the_stamp(tmp_path, line, shift):
    text = table(DAY.shift(30 * shift, "min"), [f"# {line}"])
    assert_same(read(tmp_path, text, **SITE), DAY)


@pytest.mark.parametrize(
    ("lines", "headings", "cause"),
    [
        (["# Time zone: Central European Time"], {}, "cannot be followed: give `timezone`"),
        (["# Time zone: UTC+1 (UTC+2 in summer)"], {}, "cannot be followed"),
        (["# Time zone: CET/CEST"], {}, "a name such as Europe/Madrid"),
        (["# Times are in true solar time"], {}, "cannot be followed"),
        (["# Time zone: UTC+1", "# Daylight saving: yes"], {}, "cannot be followed"),
        ([], {"time": "time (solar)"}, "cannot follow the clock"),
        (["# Stamps mark the end of whatever came before"], {}, "give `stamp`"),
        (["# Elevation: 500 m", "# Altitude: 1200 m"], {}, "contradicts"),
        (["# Wind direction: 0 = south"], {}, "cannot be followed"),
        (["# wspd - wind speed [Bft]"], {}, "unit 'Bft'"),
        (["# dni - direct on the horizontal [W/m2]"], {}, "may not be dni"),
        ([], {"dni": "Direct (horizontal) [W/m2]"}, "no column of direct normal"),
        ([], {"dni": "DNI (sensor 2) [W/m2]"}, "'sensor 2' is not understood"),
        ([], {"temp": "Temperature (module)"}, "no column of air temperature"),
        ([], {"ghi": "DNI corrected"}, "dni could be"),
        ([], {"ghi": "dni_2"}, "dni could be"),
        ([], {"ghi": "Beam"}, "dni could be"),
        ([], {"dhi": "Air temperature"}, "T_amb could be"),
    ],
)
def test_what_a_weather_file_leaves_unclear_is_refused(tmp_path, lines, headings, cause):
    with pytest.raises(InputError, match=cause):
        read(tmp_path, table(DAY, lines, **headings), **SITE | {"timezone": None})


def test_an_option_settles_what_is_unclear(tmp_path):
    text = table(DAY, ["# Time zone: Central European Time"], dni="DNI (sensor 2) [W/m2]")
    assert_same(read(tmp_path, text, **SITE, columns={"dni": 2}), DAY)


@pytest.mark.parametrize(
    "headings",
    [
        {"ghi": "DNI (clear sky) [W/m2]", "dni": "DNI measured [W/m2]"},
        {"dni": "Direct (normal) [W/m2]", "temp": "Temperature (air) [C]"},
        {"wspd": "WS_ms_S_WVT", "wdir": "WindDir_D1_WVT", "dhi": "WS_ms_Max"},
        {"wspd": "Wind speed (10 min mean) [m/s]", "wdir": "Wind direction (deg from north)"},
        {"dni": "G_Bn", "ghi": "G_Gh", "temp": "Ta", "wspd": "FF", "wdir": "DD"},
    ],
)
def test_qualifiers_that_are_understood(tmp_path, headings):
    assert_same(read(tmp_path, table(**headings), **SITE), DAY)


@pytest.mark.parametrize(
    ("lines", "heading"), [(["# Wind direction: towards"], "wdir"), ([], "wdir (blowing to)")]
)
def test_a_direction_that_the_wind_blows_to(tmp_path, lines, heading):
    text = table(DAY.assign(wdir=(DAY["wdir"] + 180) % 360), lines, wdir=heading)
    assert_same(read(tmp_path, text, **SITE), DAY)


def test_a_code_of_minus_zero_is_not_zero(tmp_path):
    text = table(DAY, ["# Missing value: -0"]).replace(f",{DAY['dni'].iloc[11]},", ",-0,")
    (warning,) = read(tmp_path, text, **SITE).warnings
    assert warning.startswith("filled 1 missing value(s) of dni")


def test_hourly_means_that_are_stamped_on_the_hour(tmp_path):
    text = samples.nsrdb(sky(rows=24 * 8).shift(-30, "min"))
    assert "`time_shift=30`" in read(tmp_path, text).warnings[0]
    assert read(tmp_path, samples.nsrdb(sky("1990-06-20", 24 * 8))).warnings == ()
