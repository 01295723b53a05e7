"""Series, masked arrays and arrays of the geometry as inputs."""

import inspect

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import receiver_fmu
from receiver_fmu import InputError, Receiver, export, fitting, load_receiver, operation, readers
from receiver_fmu.receivers.kinds import KINDS

DISH = load_receiver("dish_cavity")
WIND = pd.Series([0.0, 5.0, 10.0], list("abc"))
WALL = pd.Series([900.0, 800.0, 700.0], list("cba"))


def test_series_are_paired_by_their_labels():
    losses = DISH.losses(wind_speed=WIND, T_wall=WALL)
    for label in "abc":
        assert losses.Q_loss[label] == pytest.approx(
            DISH.losses(wind_speed=WIND[label], T_wall=WALL[label]).Q_loss
        )
    frame = pd.DataFrame({"wind_speed": WIND, "T_wall": WALL})
    pd.testing.assert_frame_equal(
        DISH.losses(inputs=frame).to_frame(), losses.to_frame().sort_index()
    )
    assert DISH.balance(wind_speed=WIND).to_frame()["m_flow"].index.equals(WIND.index)


@pytest.mark.parametrize("labels", ["abd", "aab"])
def test_series_of_other_labels_are_refused(labels):
    with pytest.raises(InputError, match="do not have the same labels"):
        DISH.losses(wind_speed=WIND, T_wall=WALL.set_axis(list(labels)))


def test_a_masked_input_masks_the_results():
    losses = DISH.losses(wind_speed=np.ma.masked_equal([3, -999, 5], -999), T_wall=[[800], [900]])
    assert losses.Q_conv.mask.tolist() == [[False, True, False]] * 2
    assert losses.Q_conv[1, 2] == pytest.approx(DISH.losses(wind_speed=5, T_wall=900).Q_conv)
    assert losses.to_frame()["Q_conv"].isna().tolist() == [False, True, False] * 2


@pytest.mark.parametrize("preset", KINDS)
def test_arrays_of_the_geometry_are_as_many_receivers(preset):
    receiver = load_receiver(preset, wind_speed=6, wind_direction=2)
    for name in (*receiver.kind.geometry_parameters, "emissivity"):
        values = receiver.settings[name] * np.array([0.9, 1.0])
        if name == "cavity_diameter":
            values += values[1] - values[0]
        for method in ("losses", "balance"):
            each = [getattr(receiver.replace(**{name: v}), method)().Q_loss for v in values]
            assert_allclose(getattr(receiver, method)(**{name: values}).Q_loss, each, rtol=1e-6)


def test_an_impossible_geometry_in_an_array_is_named():
    with pytest.raises(InputError, match="aperture_diameter = 5 must not exceed cavity_diameter"):
        DISH.losses(aperture_diameter=[0.1, 5])


def test_reprs_are_short():
    weather = readers.read_weather()
    sized = operation.size_receiver("billboard", "5 MW")
    for thing in (
        sized,
        sized.kind,
        sized.correlation,
        DISH.balance(wind_speed=np.arange(99)),
        weather,
        weather.reading,
    ):
        assert len(repr(thing)) < 140


def test_each_public_function_has_named_arguments_and_an_example():
    assert "wind_speed" in inspect.signature(DISH.losses).parameters
    modules = (receiver_fmu, operation, readers, fitting, export)
    public = [getattr(module, name) for module in modules for name in module.__all__]
    public += [getattr(Receiver, name) for name in ("losses", "balance", "linearize", "replace")]
    assert [f.__name__ for f in filter(inspect.isfunction, public) if ">>>" not in f.__doc__] == []
