"""Files of incident power, as a year takes them."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from receiver_fmu import InputError, load_receiver
from receiver_fmu.operation import run_year
from receiver_fmu.readers import read_power_series
from tests.operation.sites import clear_weather

TOWER = load_receiver("billboard")
WEATHER = clear_weather()
POWER = 1e3 * WEATHER.data["dni"].to_numpy().round()


@pytest.mark.parametrize(
    ("heading", "row", "options"),
    [
        ("", "{w}", {}),
        ("Q_solar [kW]", "{kw}", {}),
        ("hour,dni,incident_kw", "{n},5,{kw}", {}),
        ("Time stamp,Rec. incident thermal power | (MWt)", '"Jun 21, 12:00 am",{mw}', {}),
        ("a,b", "{n},{mw}", {"power_column": "b", "power_unit": "MW"}),
        ("a,b", "{n},{w}", {"power_column": "2"}),
    ],
)
def test_incident_power_from_a_file(write, heading, row, options):
    rows = (row.format(n=n, w=w, kw=w / 1e3, mw=w / 1e6) for n, w in enumerate(POWER))
    frame = run_year(TOWER, WEATHER, incident_power=write(heading, *rows), steady=True, **options)
    assert_allclose(frame["Q_available"], POWER)
    assert frame["Q_solar"].sum() == pytest.approx(POWER.sum())


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        (["power", *map(str, POWER[1:])], "47 values, but the weather has 48 rows"),
        (["power", *map(str, POWER[:24])], "24 values"),
        (["power", "5000", "-9999"], "line 3.*negative"),
        (["power [kWh]", "1", "2"], "kWh"),
        (["power [hp]", "1", "2"], "hp"),
        (["a,b", "1,2"], "column=NAME"),
    ],
)
def test_bad_incident_power_is_refused(write, lines, cause):
    with pytest.raises(InputError, match=cause):
        run_year(TOWER, WEATHER, incident_power=write(*lines))


TIMES = WEATHER.data.index.tz_localize(None)
SERIES = pd.Series(POWER * np.repeat([1, 0.5], 24), TIMES, name="Q_solar")  # two unlike days


def read(write, series, heading="time", stamp=None, weather=WEATHER, **options):
    text = series.to_csv(index_label=heading, date_format=stamp)
    return read_power_series(write(text), weather, **options)


@pytest.mark.parametrize(
    ("series", "options"),
    [
        (SERIES[::-1], {}),
        (pd.concat([SERIES[24:], SERIES[:24]]), {}),
        (SERIES.shift(30, "min"), {}),
        (SERIES.shift(-30, "min"), {"stamp": "%b %d, %I:%M %p"}),
        (pd.concat([SERIES.shift(-2, "D") * 3, SERIES, SERIES.shift(2, "D") * 2]), {}),
        (pd.concat([SERIES, SERIES.shift(2, "D") * 2]).shift(30, "min"), {}),
        (SERIES[SERIES > 0], {}),
        (SERIES.set_axis(TIMES + pd.DateOffset(years=9)), {}),
        (SERIES.set_axis(WEATHER.data.index.tz_convert("Asia/Tokyo")), {}),
        (SERIES.set_axis(WEATHER.data.index.tz_convert(None)), {"heading": "time (UTC)"}),
        (SERIES.set_axis(WEATHER.data.index.tz_convert(None)), {"timezone": 0}),
        (SERIES.shift(7, "h"), {}),
        (SERIES.shift(40, "D"), {"times": "ignore"}),
        (pd.concat([SERIES.shift(-15, "min") * 0.5, SERIES.shift(15, "min") * 1.5]), {}),
    ],
    ids=[
        "newest first",
        "days swapped",
        "ends",
        "as SAM",
        "longer",
        "longer, with ends",
        "no nights",
        "another year",
        "offsets",
        "UTC stated",
        "UTC given",
        "an unstated zone",
        "ignored",
        "finer",
    ],
)
def test_power_goes_by_its_times(write, series, options):
    assert_allclose(read(write, series, **options).power, SERIES)


@pytest.mark.parametrize(
    ("heading", "stamp"),
    [
        ("Leistung,Zeitpunkt", "%d.%m.%Y %H:%M"),
        ("Potencia,Fecha,Hora", "%d/%m/%Y,%H:%M"),
        ("Power,Year,Month,Day,Time", "%Y,%m,%d,%H:%M"),
        ("Power,Month,Day,Hour", "%m,%d,%H"),
    ],
)
def test_times_are_found_under_any_heading(write, heading, stamp):
    rows = (f"{power},{time:{stamp}}" for time, power in SERIES[::-1].items())
    assert_allclose(read_power_series(write(heading, *rows), WEATHER).power, SERIES)


def test_what_is_assumed_of_its_times_is_said(write):
    assert read(write, SERIES).warnings == ()
    assert "by -420 min" in read(write, SERIES.shift(7, "h")).warnings[0]
    assert "dated" in read(write, SERIES.shift(365, "D")).warnings[0]


def test_a_series_of_zeros(write):
    assert not read(write, SERIES * 0).power.any()


def test_a_coarser_series_is_held_over_its_step(write):
    power = read(write, SERIES.shift(30, "min"), weather=clear_weather(minutes=15)).power
    assert_allclose(power, np.repeat(SERIES, 4))


@pytest.mark.parametrize(
    ("series", "cause"),
    [
        (SERIES.shift(1, "D"), "no power for .* sunlit row"),
        (SERIES.drop(TIMES[12]), "no power for 1 sunlit row"),
        (pd.concat([SERIES, SERIES[12:13] * 2]), "same time as line 14"),
        (SERIES.set_axis(np.arange(48) ** 1.5), "does not rise evenly"),
        (SERIES.set_axis(np.roll(np.arange(48), 5)[::-1]), "does not rise evenly"),
    ],
    ids=range(5),
)
def test_times_that_do_not_fit_the_weather(write, series, cause):
    with pytest.raises(InputError, match=cause):
        read(write, series)


@pytest.mark.parametrize(
    ("heading", "is_net"),
    [
        ("Field incident thermal power (MWt),Receiver input (MWt)", False),
        ("Power on the heliostats [MW],Power from the field [MW]", False),
        ("Collector power MW,Power on aperture MW", False),
        ("Receiver thermal power to HTF (MWt),Incident power (MWt)", False),
        ("q_sf_inc (MWt),q_dot_rec_inc (MWt)", True),
        ("Field incident thermal power,Receiver incident power after refl and defocus (MWt)", True),
    ],
)
def test_the_power_on_the_aperture_is_told_from_others(write, heading, is_net):
    series = read_power_series(write(heading, *(f"{w / 5e5},{w / 1e6}" for w in POWER)), WEATHER)
    assert_allclose(series.power, POWER)
    assert (series.reading.columns[0].number, series.is_net_of_absorptance) == (2, is_net)


@pytest.mark.parametrize("watts", [1e6, 1])
def test_sams_series_is_in_megawatts_unless_it_was_converted(write, watts):
    series = read_power_series(write("q_dot_rec_inc", *map(str, POWER / watts)), WEATHER)
    assert_allclose(series.power, POWER)


def test_the_sun_on_the_mirrors_is_not_taken_unasked(write):
    path = write("Field incident thermal power (W)", *map(str, POWER))
    with pytest.raises(InputError, match="power on the mirrors"):
        read_power_series(path, WEATHER)
    assert "power on the mirrors" in read_power_series(path, WEATHER, column="1").warnings[0]


def test_a_decimal_mark_as_an_option(write):
    path = write("n;Q_solar [MW]", *(f"1;{w / 1e6 + 1:.3f}".replace(".", ",") for w in POWER))
    assert_allclose(read_power_series(path, WEATHER, decimal=",").power, POWER + 1e6)
