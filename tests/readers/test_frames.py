"""Whatever a file may be, a DataFrame may be, with the same result."""

from pathlib import Path

import numpy as np
import pandas as pd
import pvlib
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from receiver_fmu import InputError, ReceiverWarning
from receiver_fmu.fitting import fit_receiver
from receiver_fmu.readers import (
    Weather,
    read_field_table,
    read_flux_table,
    read_power_series,
    read_weather,
)
from tests.operation.sites import clear_weather
from tests.readers.test_field_table import GRID, assert_is_the_plane, plane
from tests.readers.weather.samples import LATITUDE, LONGITUDE, SITE, assert_same, sky

PVLIB_DATA = Path(pvlib.__file__).parent / "data"
SEEDED = settings(max_examples=25, derandomize=True, deadline=None, database=None)
PLACE = {"latitude": LATITUDE, "longitude": LONGITUDE, "wind_height": 10}
PVLIB_NAMES = {"temp": "temp_air", "wspd": "wind_speed", "wdir": "wind_direction"}


def assert_alike(one, other):
    pd.testing.assert_frame_equal(one.data, other.data)
    assert len(one.warnings) == len(other.warnings)


def test_a_weather_file_and_its_frame_agree(tmp_path):
    @SEEDED
    @given(
        temperature=st.sampled_from([("T [K]", 1, 273.15), ("temp_air", 1, 0), ("T_F", 1.8, 32)]),
        wind=st.sampled_from([("wind_speed", 1), ("WS (km/h)", 3.6), ("WS50M", 1)]),
        stamp=st.sampled_from(["%Y-%m-%d %H:%M", "%d.%m.%Y %H:%M", "%Y-%m-%dT%H:%M+01:00"]),
        gaps=st.sets(st.integers(0, 23), max_size=3),
        code=st.sampled_from([np.nan, -9999]),
        order=st.permutations(range(7)),
        as_index=st.booleans(),
    )
    def check(temperature, wind, stamp, gaps, code, order, as_index):
        rows = sky(rows=24)
        rows["temp"], rows["wspd"] = (
            rows["temp"] * temperature[1] + temperature[2],
            rows["wspd"] * wind[1],
        )
        rows.iloc[list(gaps), 3] = code
        rows = rows.rename(columns={"temp": temperature[0], "wspd": wind[0]}).iloc[:, order]
        rows.to_csv(path := tmp_path / "site.csv", index_label="time", date_format=stamp)
        frame = pd.read_csv(path)
        if as_index:
            frame.index = pd.to_datetime(frame.pop("time"), format=stamp.replace("+01:00", "%z"))
        assert_alike(Weather.from_frame(frame, **SITE), read_weather(path, **SITE))

    check()


def test_other_files_and_their_frames_agree(tmp_path):
    weather, path = clear_weather(), tmp_path / "table.csv"

    def both(table, read):
        table.to_csv(path, index=False)
        return read(path), read(pd.read_csv(path))

    @SEEDED
    @given(seed=st.integers(0, 999), scaled=st.booleans())
    def check(seed, scaled):
        random = np.random.default_rng(seed)
        field = pd.DataFrame(GRID, columns=["azimuth", "zenith" if scaled else "elevation"])
        field["eta [%]" if scaled else "eta"] = random.uniform(0.2, 0.7, 15) * (
            100 if scaled else 1
        )
        one, other = both(field, read_field_table)
        assert_allclose([one.elevation, one.efficiency], [other.elevation, other.efficiency])
        flux = pd.DataFrame({"panel": random.permutation(5), "flux": random.uniform(1, 9, 5)})
        assert_allclose(*(each.flux for each in both(flux, read_flux_table)))
        power = (
            weather.data["dni"].rename("Power [kW]" if scaled else "Q_solar").rename_axis("time")
        )
        power = power.sample(frac=1, random_state=seed).reset_index()
        assert_allclose(*(s.power for s in both(power, lambda p: read_power_series(p, weather))))
        wall = {"T_wall [C]" if scaled else "T_wall [K]": random.uniform(500, 700, 6)}
        data = pd.DataFrame(wall | {"h_conv": random.uniform(4, 6, 6)})
        one, other = (f.points for f in both(data, lambda d: fit_receiver("billboard", d)))
        assert_allclose([one.h, one.inputs["T_wall"]], [other.h, other.inputs["T_wall"]])

    check()


def test_pvlibs_names_on_an_index_with_daylight_saving():
    rows = sky("2024-03-30 00:30")
    frame = rows.rename(columns=PVLIB_NAMES | {"pres": "pressure"}).assign(dni_clear=1000.0)
    frame["pressure"] *= 100
    weather = Weather.from_frame(
        frame.tz_localize("Etc/GMT-1").tz_convert("Europe/Madrid"), **PLACE
    )
    assert_same(weather, rows)
    assert (weather.warnings, weather.data.index[0].isoformat()) == (
        (),
        "2024-03-30T00:30:00+01:00",
    )


def test_a_frame_is_checked_as_a_file_is():
    frame = sky().rename(columns=PVLIB_NAMES).tz_localize("Etc/GMT-1")
    frame.loc[frame.index[9:15], "temp_air"] = np.nan
    with pytest.raises(InputError, match="T_amb is missing for 6 steps in rows 9 to 14"):
        Weather.from_frame(frame, **PLACE)
    with pytest.warns(ReceiverWarning, match="filled 6 missing") as caught:
        Weather.from_frame(frame, **PLACE, max_gap=6)
    assert caught[0].filename == __file__
    with pytest.raises(InputError, match=r"give `latitude` and `longitude` to Weather\.from_frame"):
        Weather.from_frame(frame)


def test_what_pvlib_reads_is_what_we_read():
    path = PVLIB_DATA / "723170TYA.CSV"
    frame, frame.attrs = pvlib.iotools.read_tmy3(path, map_variables=True)
    ours, theirs = read_weather(path), Weather.from_frame(frame, stamp="end", wind_height=10)
    assert_alike(ours, theirs)
    assert_allclose(ours.dew_point, theirs.dew_point)
    assert (theirs.latitude, theirs.elevation) == (ours.latitude, ours.elevation)
    assert "`time_shift=-30`" in Weather.from_frame(frame, wind_height=10).warnings[0]


def test_weather_comes_back_from_its_frames():
    weather = read_weather()
    again = Weather.from_frame(weather.to_frame())
    assert_alike(weather, again)
    assert_allclose(weather.dew_point, again.dew_point)
    june = read_weather(weather.data.loc["1990-06"])
    pd.testing.assert_frame_equal(june.data, weather.data.loc["1990-06"])
    assert (june.name, june.latitude, june.warnings) == (weather.name, weather.latitude, ())


def test_a_grid_as_a_pivot_table():
    points = pd.DataFrame(
        [(a, e, plane(a, e)) for a, e in GRID], columns=["az", "elevation", "eta"]
    )
    assert_is_the_plane(
        read_field_table(points.pivot(index="elevation", columns="az", values="eta"))
    )
