import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from scipy.integrate import quad

from receiver_fmu import InputError, load_receiver
from receiver_fmu.receivers.kinds import KINDS
from tests.receivers.smoothness import random_points
from tests.receivers.test_properties import PAIRS


@pytest.mark.parametrize(("preset", "correlation"), PAIRS)
def test_energy_closes_and_the_loss_model_agrees(preset, correlation):
    receiver, weather = load_receiver(preset, correlation=correlation), random_points(500)
    del weather["T_wall"]
    solar = receiver.settings["Q_solar"] * np.linspace(0, 1.2, 500) ** 2
    result = receiver.balance(Q_solar=solar, **weather)
    np.testing.assert_allclose(
        result.Q_reflected + result.Q_loss + result.Q_useful, solar, 1e-7, 1e-6
    )
    np.testing.assert_allclose(
        receiver.losses(T_wall=result.T_wall, **weather).Q_loss, result.Q_loss
    )
    assert (result.m_flow >= 0).all()
    assert result.T_wall[0] == pytest.approx(weather["T_amb"][0])


@pytest.mark.parametrize("preset", KINDS)
def test_useful_heat_rises_from_zero_with_the_sun(preset):
    receiver = load_receiver(preset)
    solar = receiver.settings["Q_solar"] * np.linspace(0, 1, 4000)
    useful = receiver.balance(Q_solar=solar).Q_useful
    assert useful[0] == 0
    assert (np.diff(useful) >= 0).all()
    assert np.diff(useful).max() < 3 * solar[1]
    assert 0.6 < useful[-1] / solar[-1] < 0.95


def test_the_flow_carries_the_useful_heat():
    result = load_receiver("billboard").balance(T_in=550, T_out=850)
    rise, _ = quad(lambda T: PropsSI("C", "T", T, "P", 1e6, "INCOMP::LiqNa"), 550, 850)
    assert result.m_flow * rise == pytest.approx(result.Q_useful, rel=1e-3)


def test_radiation_is_that_of_the_profile_along_the_flow():
    """With a thin wall, a strong film and a huge flux, the wall is the fluid's linear profile."""
    receiver = load_receiver("billboard", U_tube=1e7, bore_diameter=1e-4, parallel_tubes=1)
    result = receiver.balance(Q_solar=1e8, T_in=500, T_out=900)
    mean, _ = quad(lambda T: receiver.losses(T_wall=T + 2.5).Q_rad / 400, 500, 900)
    assert result.Q_rad == pytest.approx(mean, rel=0.005)
    assert result.Q_rad > 1.15 * receiver.losses(T_wall=700).Q_rad


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"T_in": 800, "T_out": [900, 700]}, "T_out must be above T_in"),
        ({"Q_solar": -500}, "Q_solar"),
        ({"T_in": 90}, "°C"),
        ({"T_wall": 800}, "unknown input 'T_wall'"),
    ],
)
def test_impossible_inputs_are_named(inputs, message):
    with pytest.raises(InputError, match=message):
        load_receiver("billboard").balance(**inputs)


def test_linearize_names_its_signals_and_refuses_others():
    receiver = load_receiver("billboard")
    system = receiver.linearize(m_flow=3.0)
    assert system.B.shape == (len(system.state_names), len(system.input_names))
    # At rest, a watt more of sun leaves as useful heat or loss, less the 5% that is reflected.
    gains = (system.D - system.C @ np.linalg.solve(system.A, system.B))[:, 0]
    leaving = sum(gains[system.output_names.index(name)] for name in ("Q_useful", "Q_loss"))
    assert leaving == pytest.approx(0.95, rel=1e-5)
    with pytest.raises(InputError, match="did you mean 'm_flow'"):
        receiver.linearize(inputs=["mflow"])
    with pytest.raises(InputError, match="one operating point"):
        receiver.linearize(m_flow=[1, 2])
