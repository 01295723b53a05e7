"""Loading receivers, and what the API does with good and bad values."""

import math
import pickle
from pathlib import Path

import numpy as np
import pytest

from receiver_fmu import InputError, Validity, load_receiver, save_receiver
from receiver_fmu.receivers.kinds import KINDS

SAMPLES = sorted((Path(__file__).parents[2] / "models").glob("*.toml"))


@pytest.fixture
def load_text(tmp_path):
    def load(text, encoding="utf-8"):
        (tmp_path / "mine.toml").write_bytes(text.encode(encoding))
        return load_receiver(tmp_path / "mine.toml")

    return load


def test_arrays_broadcast_and_scalars_stay_plain():
    dish = load_receiver("dish_cavity")
    grid = dish.losses(T_wall=[[800], [900]], wind_speed=np.linspace(0, 9, 9000))
    assert grid.Q_rad.shape == grid.validity.shape == (2, 9000)
    single = dish.losses(T_wall=900, wind_speed=9)
    assert (type(single.Q_loss), type(single.validity)) == (float, int)
    assert grid.Q_loss[1, -1] == pytest.approx(single.Q_loss)
    assert dish.losses(wind_speed=[]).Q_loss.shape == (0,)


def test_radiation_and_conduction_follow_their_laws():
    sigma, inputs = 5.670374419e-8, {"T_wall": 900.0, "T_amb": 300.0}
    plate = load_receiver("billboard", width=2, height=3, emissivity=0.5, U_insulation=2)
    assert plate.losses(**inputs).Q_rad == pytest.approx(0.5 * sigma * 6 * (900**4 - 300**4))
    assert plate.losses(**inputs).Q_cond == pytest.approx(2 * 6 * 600)
    # The walls' surface resistance in series with the aperture's.
    walls, aperture = math.pi * 0.37 * 0.35 + math.pi * 0.185**2, math.pi * 0.1**2
    network = sigma * (900**4 - 300**4) / ((1 - 0.3) / (0.3 * walls) + 1 / aperture)
    assert load_receiver("dish_cavity", emissivity=0.3).losses(**inputs).Q_rad == pytest.approx(
        network
    )


FLESCH = {"correlation": "clausing_wind"}


@pytest.mark.parametrize(
    ("preset", "changes", "expected"),
    [
        *((preset, {}, 0) for preset in KINDS),
        ("panel_cavity", {"correlation": "ventilated_cavity"}, Validity.SHAPE),
        ("billboard", {"T_wall": 400}, Validity.TEMPERATURE),
        ("billboard", {"wind_speed": 20, "tilt": 0}, Validity.WIND | Validity.TILT),
        ("billboard", {"height": 5, "width": 5}, Validity.SHAPE),
        ("dish_cavity", {"correlation": "uzair"}, Validity.INCONSISTENT_SOURCE),
        ("dish_cavity", {"correlation": "paitoonsurikarn", "wind_speed": 2}, Validity.WIND),
        ("dish_cavity", {"tilt": 1.5708}, 0),
        ("tower_cavity", {"wind_speed": 3, "wind_direction": "150 deg"}, 0),
        ("tower_cavity", FLESCH | {"wind_speed": 3, "wind_direction": "90 deg"}, 0),
        ("tower_cavity", FLESCH | {"wind_speed": 3, "wind_direction": "150 deg"}, Validity.WIND),
        ("tower_cavity", FLESCH | {"wind_direction": "150 deg"}, 0),
    ],
)
def test_validity(preset, changes, expected):
    assert load_receiver(preset, **changes).losses().validity == expected


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"T_amb": 20}, "T_amb = 20 must be between 150 and 400 K: is it in °C"),
        ({"T_wall": [900, 2600]}, r"T_wall = 2600 \(at index 1\)"),
        ({"tilt": 30}, "tilt.*degrees"),
        ({"p_amb": 1013}, "p_amb.*hPa"),
        ({"wind_speed": -3}, "wind_speed"),
        ({"wind_speed": [1, math.nan]}, "wind_speed = nan .* finite"),
        ({"azimuth": math.inf}, "azimuth = inf"),
        ({"T_wall": "hot"}, "T_wall must be a number"),
        ({"T_wall": [900, None]}, "T_wall"),
        ({"windspeed": 3}, "did you mean 'wind_speed'"),
        ({"tilt": [0, 1], "wind_speed": [1, 2, 3]}, "do not broadcast"),
    ],
)
def test_impossible_inputs_are_named(inputs, message):
    with pytest.raises(InputError, match=message):
        load_receiver("dish_cavity").losses(**inputs)


def test_slightly_negative_wind_is_calm():
    dish = load_receiver("dish_cavity")
    assert dish.losses(wind_speed=-0.05) == dish.losses(wind_speed=0)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_file_takes_units(load_text, encoding):
    text = 'preset = "dish_cavity"\r\naperture_diameter = "18 cm"\ntilt = "45°"\nT_wall = "650 °C"'
    receiver = load_text(text, encoding)
    expected = {"aperture_diameter": 0.18, "tilt": math.pi / 4, "T_wall": 923.15}
    assert dict(receiver.overrides) == pytest.approx(expected)
    assert receiver.name == "mine"


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("aperture_diamter = 0.1", "mine.toml.*did you mean 'aperture_diameter'"),
        ("aperture_diameter = 0.5", "must not exceed cavity_diameter"),
        ("aperture_diameter = 18 cm", "line 2.*needs quotes"),
        ('aperture_diameter = "18 kg"', "aperture_diameter: unit 'kg' does not fit"),
        ('aperture_diameter = "0,18"', "decimals with a point"),
        ("aperture_diameter = nan", "finite"),
        ("emissivity = true", "must be one number"),
        ("width = 1", "dish_cavity setting 'width'"),
        ('correlation = "usair"', "did you mean 'uzair'"),
        ("format_version = 2", "newer receiver-fmu"),
        ("[parameters]\nemissivity = 0.5", "under no heading"),
        ('name = "two\\nlines"', "one line"),
        ("#" * 1_000_000, "limit of 1 MB"),
    ],
    ids=lambda value: value[:20],
)
def test_faults_in_a_file_are_named(load_text, line, message):
    with pytest.raises(InputError, match=message):
        load_text(f'preset = "dish_cavity"\n{line}')


def test_wrong_sources_are_named(load_text):
    with pytest.raises(InputError, match="did you mean 'dish_cavity'"):
        load_receiver("dish_cavty")
    with pytest.raises(InputError, match=r"cannot read nowhere\.toml"):
        load_receiver("nowhere.toml")
    with pytest.raises(InputError, match="'preset' is missing"):
        load_text("emissivity = 0.5")


def test_saving_and_pickling_keep_everything(tmp_path):
    receiver = load_receiver(
        "tower_cavity", tilt="1 deg", correlation="clausing", steady_start=True
    )
    save_receiver(receiver, tmp_path / "saved.toml")
    for copy in (load_receiver(tmp_path / "saved.toml"), pickle.loads(pickle.dumps(receiver))):
        assert (copy.name, copy.settings) == (receiver.name, receiver.settings)


def test_there_is_a_working_sample_of_each_kind():
    receivers = [load_receiver(path) for path in SAMPLES]
    assert {receiver.kind.name for receiver in receivers} == set(KINDS)
    assert all(receiver.balance().Q_useful > 0 for receiver in receivers)


def test_a_name_may_hold_any_script(load_text):
    name = "Süd\u00a0皿 👩\u200d💻"
    assert load_text(f'preset = "billboard"\nname = "{name}"').name == name
