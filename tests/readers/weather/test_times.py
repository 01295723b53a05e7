import pandas as pd
import pytest

from receiver_fmu.errors import InputError
from tests.readers.weather import samples
from tests.readers.weather.samples import HALF_HOUR, SITE, assert_same, read, sky


@pytest.mark.parametrize(
    "stamp",
    [
        "%Y-%m-%dT%H:%M:%S.000",
        "%Y/%m/%d %H:%M",
        "%d/%m/%Y %H:%M",
        "%m/%d/%y %I:%M %p",
        "%d.%m.%Y %H.%M",
        "%d-%b-%y %H:%M",
        '"%a, %B %d, %Y %H:%M"',
        "%y-%m-%d %H:%M",
        "%Y%m%d%H%M",
        "%Y%m%dT%H%M%S+0100",
    ],
)
def test_date_spellings(tmp_path, stamp):
    frame = sky("2024-03-01 00:30")
    assert_same(read(tmp_path, samples.plain(frame, stamp), **SITE), frame)


def test_spreadsheet_serials_and_unix_time(tmp_path):
    frame = sky("2024-03-01 00:30")
    days = (frame.index - pd.Timestamp("1899-12-30")) / pd.Timedelta("1D")
    unix = (frame.index - pd.Timestamp("1970-01-01 01:00")) // pd.Timedelta("1s")
    for stamps in (days.round(6), unix, unix * 1000):
        text = frame.set_index(stamps).to_csv(index_label="time")
        assert_same(read(tmp_path, text, **SITE), frame)


def test_day_of_year_and_hhmm(tmp_path):
    frame = sky("2024-03-01 00:30")
    times = frame.index
    text = frame.assign(year=2024, doy=times.day_of_year, hour=times.hour * 100 + 30)
    assert_same(read(tmp_path, text.to_csv(index=False), **SITE), frame)


def test_one_ambiguous_day_needs_its_order(tmp_path):
    frame = sky("2024-02-01 00:30", 24)
    text = samples.plain(frame, "%d/%m/%Y %H:%M")
    with pytest.raises(InputError, match=r"line 2: '01/02/2024' .*date_order="):
        read(tmp_path, text, **SITE)
    assert_same(read(tmp_path, text, **SITE, date_order="dmy"), frame)


def test_midnight_as_zero_and_hours_from_one(tmp_path):
    assert_same(read(tmp_path, samples.tmy3(sky(), midnight="00:00")), sky())
    assert_same(read(tmp_path, samples.tmy3(sky()).replace("24:00", "0:00")), sky())
    assert_same(read(tmp_path, samples.sam(sky(), first_hour=1)), sky())


def test_fractional_minutes(tmp_path):
    frame = sky("1990-06-20 00:02:30", 288, "5min")
    lines = [line.split(",") for line in samples.nsrdb(frame).splitlines()]
    for cells in lines[3:]:
        cells[4] += ".5"
    assert_same(read(tmp_path, "\n".join(map(",".join, lines))), frame)


def test_half_hour_zone(tmp_path):
    frame = sky(site=(26.9, 75.8, 5.5))
    weather = read(tmp_path, samples.sam(frame).replace("37.1,-2.35,1,", "26.9,75.8,5.5,"))
    assert_same(weather, frame, zone=5.5)
    assert (weather.data.index[0].isoformat(), weather.warnings) == (
        "1990-06-20T00:30:00+05:30",
        (),
    )


def test_utc_stamps_are_shown_in_the_sites_time(tmp_path):
    frame = sky(site=(35, -117, -8))
    text = samples.plain(frame.shift(8, "h"), "%Y-%m-%dT%H:%MZ")
    weather = read(tmp_path, text, latitude=35, longitude=-117)
    assert weather.data.index[0].isoformat() == "1990-06-20T00:30:00-08:00"


@pytest.mark.parametrize(("stamp", "shift"), [("start", -HALF_HOUR), ("end", HALF_HOUR)])
def test_stamp_convention(tmp_path, stamp, shift):
    text = samples.plain(sky().shift(1, shift))
    assert "stamp=" in read(tmp_path, text, **SITE).warnings[0]
    assert_same(read(tmp_path, text, **SITE, stamp=stamp), sky())
    assert_same(read(tmp_path, f"# Stamps mark the {stamp} of the interval\n{text}", **SITE), sky())


@pytest.mark.parametrize("start", ["2024-03-30 00:30", "2024-10-26 00:30"])
def test_daylight_saving(tmp_path, start):
    frame = sky(start)
    local = frame.tz_localize("Etc/GMT-1").tz_convert("Europe/Madrid")
    assert_same(read(tmp_path, samples.plain(local), **SITE | {"timezone": "Europe/Madrid"}), frame)
    assert_same(read(tmp_path, samples.plain(local, "%Y-%m-%d %H:%M%z"), **SITE), frame)


def test_repeated_hour_names_daylight_saving(tmp_path):
    local = sky("2024-10-26 00:30").tz_localize("Etc/GMT-1").tz_convert("Europe/Madrid")
    with pytest.raises(InputError, match=r"same time as line .* daylight saving"):
        read(tmp_path, samples.plain(local), **SITE)


def test_rows_newest_first_and_repeated(tmp_path):
    weather = read(tmp_path, samples.nsrdb(pd.concat([sky(), sky()[-5:]])[::-1]))
    assert_same(weather, sky())
    assert weather.warnings == ("left out 5 repeated row(s)",)


def test_stamp_off_the_step(tmp_path):
    with pytest.raises(InputError, match="line 9: the time is off"):
        read(tmp_path, samples.nsrdb(sky()).replace("6,20,5,30", "6,20,5,50"))


@pytest.mark.parametrize("write", [samples.tmy3, lambda frame: samples.tmy3(frame, "00:00")])
@pytest.mark.parametrize(("year", "rows"), [(1990, 8760), (1992, 8784)])
def test_typical_year_with_and_without_leap_day(tmp_path, write, year, rows):
    frame = sky(f"{year}-01-01 00:30", rows)
    years = [1988, 1996, 2003, 1980, 1981, 1981, 2000, 1977, 1999, 2004, 1985, 1980]
    mixed = frame.set_axis([time.replace(year=years[time.month - 1]) for time in frame.index])
    weather = read(tmp_path, write(mixed))
    assert_same(weather, frame)
    assert weather.warnings == ()


def without_leap_day(frame):
    return frame[(frame.index.month != 2) | (frame.index.day != 29)]


def test_leap_year_keeps_its_dates_or_its_totals(tmp_path):
    frame = sky("2020-02-27 00:30", 120)
    assert_same(read(tmp_path, samples.nsrdb(frame)), frame)
    cut = without_leap_day(frame)
    weather = read(tmp_path, samples.nsrdb(cut))
    assert_same(weather, cut.set_axis(sky("2019-02-27 00:30", 96).index))
    assert "29 February 2020" in weather.warnings[0]


def test_several_years_without_leap_days(tmp_path):
    frame = sky("2019-02-01 00:30", 24 * 400)
    weather = read(tmp_path, samples.nsrdb(without_leap_day(frame)))
    frame.loc["2020-02-29"] = frame.loc["2020-02-28"].to_numpy()
    assert_same(weather, frame)
    assert "28 February is repeated" in weather.warnings[0]


@pytest.mark.parametrize(("minutes", "word"), [(60, "lags"), (-50, "leads"), (480, "lags")])
def test_irradiance_off_the_sun(tmp_path, minutes, word):
    text = samples.nsrdb(sky().shift(minutes, "min"))
    (warning,) = read(tmp_path, text).warnings
    assert f"{word} the sun" in warning
    assert float(warning.split("time_shift=")[1][:-1]) == pytest.approx(-minutes, abs=10)
    corrected = read(tmp_path, text, time_shift=-minutes)
    assert_same(corrected, sky())
    assert corrected.warnings == ()
    error = read(tmp_path, text, time_shift="auto").data.index[0] - corrected.data.index[0]
    assert abs(error) <= pd.Timedelta("10min")


def test_cloudy_morning_is_not_a_clock_error(tmp_path):
    frame = sky(rows=24)
    frame.iloc[:8, :3] = 0
    assert read(tmp_path, samples.nsrdb(frame)).warnings == ()


def test_motab_start_time_is_overruled_by_the_sun(tmp_path):
    frame = sky(rows=24 * 90)
    weather = read(tmp_path, samples.motab(frame, tstart=6600))
    assert abs(weather.data.index[0].tz_localize(None) - frame.index[0]) <= pd.Timedelta("10min")
    assert "moved the times" in weather.warnings[0]
