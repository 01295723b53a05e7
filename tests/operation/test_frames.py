"""A run takes frames and gives plain ones, and warns as Python does."""

import json
import pickle
import warnings

import numpy as np
import pandas as pd
import pytest
from openpyxl import Workbook

from receiver_fmu import InputError, Receiver, ReceiverWarning, load_receiver
from receiver_fmu.operation import optimize, run_day, run_sweep, run_year, year_totals
from receiver_fmu.readers import read_weather
from tests.operation.sites import clear_weather, write_weather

TOWER = load_receiver("billboard")
WEATHER = clear_weather(days=4, wind_speed=lambda hour: 3 + hour % 14)
POWER = 1e3 * WEATHER.data["dni"]
ENERGIES = [f"{name}_kwh" for name in ("useful", "loss", "stowed", "pump", "conv_level")]


@pytest.fixture(scope="module")
def year(tmp_path_factory):
    return run_year(TOWER, write_weather(tmp_path_factory.mktemp("site") / "site.csv", WEATHER))


def energies(frame):
    totals = year_totals(frame)
    return pytest.approx({name: totals[name] for name in (*ENERGIES, "operating_hours")})


@pytest.mark.parametrize(
    "reshape",
    [
        lambda frame: frame.resample("30min").ffill(),
        lambda frame: frame.resample("10min").mean(),
        lambda frame: frame.resample("3h").mean(),
        lambda frame: frame.resample("D").mean(),
        lambda frame: pd.concat([frame.iloc[50:], frame.iloc[:50]]),
        lambda frame: pd.concat([rows for _, rows in frame.groupby(frame.index.hour)]),
        lambda frame: frame.reset_index(),
        lambda frame: pickle.loads(pickle.dumps(frame)),
    ],
    ids=range(8),
)
def test_the_energies_survive(year, reshape):
    assert year_totals(year)["stowed_kwh"] > 0
    assert energies(reshape(year)).expected == energies(year)


def test_slices_and_other_years_add_up(year):
    noon = year[year.index.hour == 12]
    assert year_totals(noon)["useful_kwh"] == pytest.approx(noon["Q_useful"].sum() / 1000)
    other = run_year("dish_cavity", clear_weather(minutes=10))
    both = year_totals(pd.concat([year, other]))
    assert both["useful_kwh"] == pytest.approx(
        sum(year_totals(f)["useful_kwh"] for f in (year, other))
    )


def test_what_cannot_be_summed_is_refused(year):
    for frame, cause in (
        (year.resample("D").sum(), "resample with mean"),
        (year.resample("MS").mean(), "more than a day"),
        (year[["Q_useful"]], "with all its columns"),
    ):
        with pytest.raises(InputError, match=cause):
            year_totals(frame)


def test_attrs_are_objects_and_also_json(year):
    joined = pd.concat([year.iloc[:9], year.iloc[9:]])
    assert isinstance(joined.attrs["receiver"], Receiver)
    assert joined.attrs["receiver"] == TOWER
    assert pickle.loads(pickle.dumps(year)).attrs == year.attrs
    stored = json.loads(json.dumps(year.attrs))
    assert stored["receiver"]["preset"] == "billboard"
    assert stored["readings"][0]["kind"] == year.attrs["readings"][0].kind == "weather"


def test_parquet(year, tmp_path):
    pytest.importorskip("pyarrow")
    sweep = run_sweep(TOWER, WEATHER, {"azimuth": ["auto", 0.5], "flux_profile": ["1:2", [2, 1]]})
    for frame in (run_day(TOWER, WEATHER), sweep, year):
        frame.to_parquet(tmp_path / "frame.parquet")
        back = pd.read_parquet(tmp_path / "frame.parquet")
        pd.testing.assert_frame_equal(back.reset_index(drop=True), frame.reset_index(drop=True))
    assert year_totals(back) == year_totals(year)


def test_a_frame_that_an_earlier_version_stored(year):
    earlier = year.loc[:, :"dp"]
    earlier.attrs = {"receiver": TOWER, "step_s": 3600.0, "why_no_spillage": None}
    assert year_totals(earlier) == year_totals(year)


def test_every_run_takes_weather_in_every_form(tmp_path):
    frame, book = WEATHER.to_frame(), Workbook()
    site, frame.attrs = frame.attrs, {}
    book.create_sheet("Site")
    for row in (
        *map(list, site.items()),
        ["time", *frame],
        *([str(t), *v] for t, *v in frame.itertuples()),
    ):
        book["Site"].append(row)
    book.save(tmp_path / "book.xlsx")
    forms = [WEATHER, WEATHER.data, (frame, site), f"{tmp_path / 'book.xlsx'}#Site"]
    expected = pytest.approx(year_totals(run_year(TOWER, WEATHER))["useful_kwh"])
    assert all(year_totals(run_year(TOWER, form))["useful_kwh"] == expected for form in forms)
    assert all(each == expected for each in run_sweep(TOWER, forms)["useful_kwh"])
    assert (
        year_totals(run_year(TOWER, frame, weather_options={"latitude": 35, "longitude": -117}))[
            "useful_kwh"
        ]
        == expected
    )


def test_every_run_takes_a_series_of_power_by_its_times():
    given = {"incident_power": POWER[::-1]}
    year = run_year(TOWER, WEATHER, **given)
    np.testing.assert_allclose(year["Q_available"], POWER)
    useful = pytest.approx(year_totals(year)["useful_kwh"])
    assert run_sweep(TOWER, WEATHER, **given)["useful_kwh"][0] == useful
    assert (
        optimize(TOWER, WEATHER, {"emissivity": (0.5, 0.9)}, **given).given_totals["useful_kwh"]
        == useful
    )
    day = run_day(TOWER, WEATHER, "06-22", **given)
    assert day["Q_available"].sum() / 60 == pytest.approx(POWER["2021-06-22"].sum())


def test_a_steady_optimum_is_the_users_own_receiver():
    best = optimize(TOWER, WEATHER, "tilt", steady=True)
    assert best.receiver == TOWER.replace(**best.settings)
    assert best.totals["start_up_kwh"] == 0


def test_each_warning_is_issued_once_in_pythons_words():
    frame = WEATHER.to_frame().tz_localize(None)
    with warnings.catch_warnings(record=True, action="always") as caught:
        year = run_year(TOWER.replace(Q_solar="20 MW"), read_weather(frame))
    ours = [each for each in caught if each.category is ReceiverWarning]
    texts = [str(each.message) for each in ours]
    assert (texts, {each.filename for each in ours}) == (list(year.attrs["warnings"]), {__file__})
    assert "`timezone`" in texts[0]
    assert "--" not in " ".join(texts)
