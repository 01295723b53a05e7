"""Settings have one truth: what a receiver shows, given back to it, changes nothing."""

import pickle
from math import pi

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from receiver_fmu import InputError, load_receiver, save_receiver
from receiver_fmu.operation import run_year, year_totals
from receiver_fmu.receivers.automatic import RULES
from receiver_fmu.receivers.kinds import KINDS
from tests.operation.sites import NORTH, SOUTH, clear_weather

SITES = [clear_weather(site, days=1) for site in (NORTH, SOUTH)]
for site in SITES:
    object.__setattr__(site, "dew_point", site.data["T_amb"] - 15)
CHOICES = {
    "fluid": ["sodium", "solar_salt", "air"],
    "mounting_height": [8.0, 60.0],
    "azimuth": [0.0, 0.4, "auto"],
    "Q_solar": [2e4, 1e6, "auto"],
    "sky_emissivity": [1.0, 0.8, "auto"],
    "optical_efficiency": [0.7, "auto"],
    "T_film_limit": [900.0, "auto"],
}
some_settings = st.fixed_dictionaries(
    {}, optional={k: st.sampled_from(v) for k, v in CHOICES.items()}
)


@settings(max_examples=30, derandomize=True, deadline=None, database=None)
@given(st.sampled_from(list(KINDS)), some_settings, st.sampled_from(SITES))
def test_its_own_settings_change_no_result(preset, chosen, weather):
    receiver = load_receiver(preset, **chosen)
    again = receiver.replace(**receiver.settings)
    assert again == receiver == load_receiver(preset, **receiver.settings)
    assert (again.balance(), again.warnings()) == (receiver.balance(), receiver.warnings())
    year, year_again = run_year(receiver, weather), run_year(again, weather)
    pd.testing.assert_frame_equal(year, year_again)
    assert year.attrs == year_again.attrs


@pytest.mark.parametrize("preset", KINDS)
def test_auto_shows_as_such_and_unsets(preset, tmp_path):
    receiver = load_receiver(preset)
    for name in RULES.keys() & receiver.settings.keys():
        value = receiver.settings[name]
        pinned = receiver.replace(**{name: float(value)})
        assert (repr(value)[:4], float(f"{value}")) == ("auto", pinned.settings[name])
        assert value == "auto" != pinned.settings[name]
        assert pinned != receiver == pinned.replace(**{name: "auto"})
    save_receiver(receiver.replace(**receiver.settings), tmp_path / "all.toml")
    assert load_receiver(tmp_path / "all.toml") == receiver
    assert pickle.loads(pickle.dumps(dict(receiver.settings)))["azimuth"] == "auto"


def test_an_automatic_value_is_still_a_number():
    dish, tower = load_receiver("dish_cavity"), load_receiver("tower_cavity")
    assert tower.replace(Q_solar=2 * tower.settings["Q_solar"]).settings["Q_solar"] == 2e6
    copied = tower.replace(turbulence_intensity=dish.settings["turbulence_intensity"])
    assert copied.settings["turbulence_intensity"] == dish.settings["turbulence_intensity"]
    with pytest.raises(InputError, match="tilt cannot be auto"):
        tower.replace(tilt="auto")


def test_a_year_says_what_it_worked_out():
    year = run_year("billboard", SITES[1])
    taken = year.attrs["worked_out"]
    assert (taken["azimuth"], taken["field_azimuth"]) == (pi, pi)  # towards the south pole
    assert taken["Q_solar"] == year["Q_available"].max()
    assert 0.7 < taken["sky_emissivity"] < 0.8  # a clear sky at a dew point of 5 °C
    typed = {name: taken[name] for name in ("azimuth", "field_azimuth", "Q_solar")}
    again = run_year(load_receiver("billboard", **typed), SITES[1])
    assert year_totals(again) == year_totals(year)
    assert not typed.keys() & again.attrs["worked_out"].keys()


def test_equal_receivers():
    one, other = (load_receiver("billboard", tilt=tilt) for tilt in ("30 deg", pi / 6))
    assert (one == other, len({one, other}), one == one.replace(tilt=0)) == (True, 1, False)
