import numpy as np
import pandas as pd
import pytest

from receiver_fmu.errors import InputError
from tests.readers.weather import samples
from tests.readers.weather.samples import SITE, read, sky

NAMES = {"dni": "dni", "temp": "T_amb", "wspd": "wind_speed", "pres": "p_amb"}


def with_values(column, rows, value):
    frame = sky()
    frame.iloc[rows, frame.columns.get_loc(column)] = value
    return frame


@pytest.mark.parametrize("code", [999, 9999, -9900, np.nan])
@pytest.mark.parametrize("column", NAMES)
def test_short_gap_is_filled_and_counted(tmp_path, column, code):
    weather = read(tmp_path, samples.nsrdb(with_values(column, [12, 26], code)))
    values = weather.data[NAMES[column]].to_numpy()
    assert values[[12, 26]] == pytest.approx((values[[11, 25]] + values[[13, 27]]) / 2)
    assert weather.warnings == (
        f"filled 2 missing value(s) of {NAMES[column]}, the first in line 16",
    )


def test_999_can_be_a_reading(tmp_path):
    frame = with_values("dni", [12], 999).assign(pres=995.0 + np.arange(72) % 5)
    samples.assert_same(read(tmp_path, samples.nsrdb(frame)), frame)


@pytest.mark.parametrize("column", ["dni", "temp", "wspd"])
def test_long_gap_is_refused_with_its_lines(tmp_path, column):
    text = samples.nsrdb(with_values(column, slice(9, 15), -9900))
    with pytest.raises(InputError, match=r"6 steps in lines 13 to 18.*max_gap="):
        read(tmp_path, text)
    assert "filled 6" in read(tmp_path, text, max_gap=6).warnings[0]


def test_run_of_999_is_not_a_reading(tmp_path):
    with pytest.raises(InputError, match="lines 13 to 18"):
        read(tmp_path, samples.nsrdb(with_values("dni", slice(9, 15), 999)))


def test_blank_dni_at_night_is_zero(tmp_path):
    frame = sky()
    frame.loc[frame["dni"] == 0, "dni"] = np.nan
    night = read(tmp_path, samples.nsrdb(frame)).data.between_time("22:00", "04:00")
    assert (night["dni"] == 0).all()


def test_absent_rows(tmp_path):
    weather = read(tmp_path, samples.nsrdb(sky().drop(sky().index[10:12])))
    assert (len(weather.data), weather.warnings[0][:22]) == (72, "filled 2 missing row(s")
    with pytest.raises(InputError, match="20 steps between lines 13 and 14"):
        read(tmp_path, samples.nsrdb(sky().drop(sky().index[10:30])))


def test_no_pressure_column(tmp_path):
    weather = read(tmp_path, sky().drop(columns="pres").to_csv(), **SITE, elevation=1000)
    assert weather.data["p_amb"].to_numpy() == pytest.approx(89875, abs=5)  # standard atmosphere
    assert "no pressure" in weather.warnings[0]


def test_direction_turns_through_north(tmp_path):
    frame = with_values("wdir", [0, 1, 2, 3], [350, 999, 10, 330])
    weather = read(tmp_path, samples.nsrdb(frame))
    assert weather.data["wind_direction"].iloc[1] == pytest.approx(0, abs=1e-9)
    between = weather.at(["1990-06-20 01:00", "1990-06-20 03:00"])
    assert np.degrees(between["wind_direction"]).tolist() == pytest.approx([355, 350])


def test_at_interpolates_and_holds_the_ends(tmp_path):
    weather = read(tmp_path, samples.nsrdb(sky()))
    found = weather.at(
        pd.to_datetime(["1980-01-01 00:00", "1990-06-20 07:00", "2000-01-01 00:00"], utc=True)
    )
    data = weather.data
    expected = [data.iloc[0], (data.iloc[7] + data.iloc[8]) / 2, data.iloc[-1]]
    np.testing.assert_allclose(found, expected)


def test_dni_all_zero(tmp_path):
    assert "DNI is zero" in read(tmp_path, samples.nsrdb(sky().assign(dni=0))).warnings[-1]
    with pytest.raises(InputError, match="DNI is zero in every row"):
        read(tmp_path, samples.nsrdb(sky(rows=240).assign(dni=0)))


@pytest.mark.parametrize("other", ["GHI", "DHI"])
def test_swapped_irradiance_columns(tmp_path, other):
    text = samples.nsrdb(sky()).replace("DNI", "?").replace(other, "DNI").replace("?", other)
    assert "GHI = DNI cos z + DHI" in read(tmp_path, text).warnings[0]


def test_fahrenheit_without_its_unit(tmp_path):
    text = samples.nsrdb(sky().assign(temp=sky()["temp"] * 1.8 + 32))
    with pytest.raises(InputError, match="'T_amb': UNIT"):
        read(tmp_path, text)
    samples.assert_same(read(tmp_path, text, units={"T_amb": "F"}), sky())


def test_irradiation_for_each_step(tmp_path):
    frame = sky("1990-06-20 00:05", 144, "10min")
    text = samples.plain(frame.assign(dni=frame["dni"] * 0.6)).replace("W/m²", "kJ/m²")
    samples.assert_same(read(tmp_path, text, **SITE), frame)
