"""Pickles that an earlier release wrote still open."""

import pickle

import pytest

from receiver_fmu import Balance, Losses, Validity, load_receiver
from receiver_fmu.operation.weather import Weather
from scripts.release.records import RECORDS


@pytest.mark.parametrize("form", ["scale", "anfis"])
def test_a_receiver_with_a_fit(form):
    file = RECORDS / "0.1.0" / "files" / f"fit-{form}.pickle"
    receiver, expected = pickle.loads(file.read_bytes()), load_receiver(file.with_suffix(".toml"))
    assert receiver.fit == expected.fit
    assert receiver.losses(wind_speed=4) == expected.losses(wind_speed=4)


@pytest.mark.parametrize(
    ("module", "kind"),
    [
        ("receivers.losses", Losses),
        ("receivers.balance", Balance),
        ("receivers.variables", Validity),
        ("operation.weather.weather", Weather),
    ],
)
def test_a_class_is_found_where_a_pickle_names_it(module, kind):
    assert pickle.loads(f"creceiver_fmu.{module}\n{kind.__name__}\n.".encode()) is kind
