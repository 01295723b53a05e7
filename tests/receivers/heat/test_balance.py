import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from scipy.integrate import quad, solve_ivp

from receiver_fmu import InputError, load_receiver
from receiver_fmu.receivers.heat.cells import States
from receiver_fmu.receivers.kinds import KINDS
from tests.receivers.heat.plant import at_rest, least_sun
from tests.receivers.smoothness import random_points
from tests.receivers.test_properties import PAIRS

THIN_WALL = {"U_tube": 1e7, "bore_diameter": 1e-4, "parallel_tubes": 1}


def sodium_heat_capacity(T):
    return PropsSI("C", "T", T, "P", 1e6, "INCOMP::LiqNa")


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
        receiver.losses(T_wall=result.T_wall, **weather).Q_loss + result.Q_reradiated, result.Q_loss
    )
    assert (result.m_flow >= 0).all()
    assert result.T_wall[0] == pytest.approx(weather["T_amb"][0])


@pytest.mark.parametrize("preset", KINDS)
def test_useful_heat_rises_from_zero_once_the_sun_can_hold_the_outlet(preset):
    receiver = load_receiver(preset)
    least, design = least_sun(receiver), receiver.settings["Q_solar"]
    assert receiver.balance(Q_solar=0.9999 * least).m_flow == 0
    # The outlet nears stagnation exponentially, so the flow falls only with a logarithm.
    assert 0 < receiver.balance(Q_solar=(1 + 1e-9) * least).Q_useful < 2 * least / np.log(1e9)
    useful = receiver.balance(Q_solar=least + np.geomspace(1e-5 * least, design, 4000)).Q_useful
    assert (np.diff(useful) > 0).all()
    assert 0.6 < receiver.balance().Q_useful / design < 0.95


@pytest.mark.parametrize("sun", [1.01, 1.1, 1.5, 3, 20])
def test_radiation_alone_matches_the_integral_along_the_tube(sun):
    """With wall and fluid at one temperature, m cp dT = (absorbed - loss) dx."""
    receiver = load_receiver("billboard", convection_factor=0, U_insulation=0, **THIN_WALL)
    solar, T_in, T_out = sun * least_sun(receiver), *map(receiver.settings.get, ("T_in", "T_out"))
    flow = receiver.balance(Q_solar=solar).m_flow

    def warming(_, T):
        gain = 0.95 * solar - receiver.losses(T_wall=T[0]).Q_loss
        return gain / (flow * sodium_heat_capacity(T[0]))

    outlet = solve_ivp(warming, (0, 1), [T_in], rtol=1e-6, first_step=0.01).y[0, -1]
    assert outlet - T_in == pytest.approx(T_out - T_in, rel=0.01)
    length, _ = quad(lambda T: 1 / warming(0, [T]), T_in, T_out, epsrel=1e-5)
    assert length == pytest.approx(1, rel=0.02)  # and so is the flow itself


def test_the_flow_carries_the_useful_heat():
    result = load_receiver("billboard").balance(T_in=550, T_out=850)
    rise, _ = quad(sodium_heat_capacity, 550, 850)
    assert result.m_flow * rise == pytest.approx(result.Q_useful, rel=1e-3)


@pytest.mark.parametrize(("fluid", "name"), [("air", "Air"), ("co2", "CO2"), ("helium", "Helium")])
@pytest.mark.parametrize("pressure", [3e5, 8.1e6, 2.5e7])
def test_a_gas_takes_up_the_enthalpy_that_coolprop_gives(fluid, name, pressure):
    T_in, T_out = np.array([430, 430, 800]), np.array([470, 1000, 1250])
    receiver = load_receiver("dish_cavity", fluid=fluid, p_fluid=pressure)
    result = receiver.balance(T_in=T_in, T_out=T_out)
    inlet, outlet = (PropsSI("H", "T", T, "P", pressure, name) for T in (T_in, T_out))
    np.testing.assert_allclose(result.Q_useful / result.m_flow, outlet - inlet, rtol=0.01)


def test_the_loss_is_that_of_the_profile_along_the_flow():
    """With a thin wall, a strong film and a huge flux, the enthalpy rises evenly."""
    receiver = load_receiver("billboard", **THIN_WALL)
    result = receiver.balance(Q_solar=1e8, T_in=500, T_out=900)
    mean, _ = quad(
        lambda T: receiver.losses(T_wall=T + 2.5).Q_loss * sodium_heat_capacity(T), 500, 900
    )
    mean /= quad(sodium_heat_capacity, 500, 900)[0]
    assert result.Q_loss == pytest.approx(mean, rel=0.005)
    assert result.Q_rad > 1.15 * receiver.losses(T_wall=700).Q_rad


@pytest.mark.parametrize("load", [1.0, 0.3])
@pytest.mark.parametrize("preset", KINDS)
def test_radiation_at_the_one_wall_temperature_is_a_little_under_the_profiles(preset, load):
    """Stefan and Boltzmann's law, summed over the thermal model's cells."""
    receiver = load_receiver(preset)
    solar = load * receiver.settings["Q_solar"]
    balance = receiver.balance(Q_solar=solar)
    walls = States.of(at_rest(receiver, Q_solar=solar, m_flow=balance.m_flow).states).T_wall
    profile = receiver.losses(T_wall=np.array(walls)).Q_rad.mean()
    assert 1 - 0.035 < (balance.Q_rad - balance.Q_reradiated) / profile < 1


@pytest.mark.parametrize("preset", KINDS)
def test_at_one_temperature_the_heat_crosses_only_the_tube_wall(preset):
    receiver = load_receiver(preset)
    T, area = receiver.settings["T_out"], receiver.geometry.hot_area
    solar = np.array([0, 0.999, 1.001, 2, 5]) * least_sun(receiver)
    result = receiver.balance(Q_solar=solar, T_in=T, T_out=T)
    assert (result.Q_useful > 0).tolist() == [False, False, True, True, True]
    assert not result.m_flow.any()
    crossing = np.pi / 2 * area * receiver.settings["U_tube"] * (result.T_wall - T)
    np.testing.assert_allclose(result.Q_useful[2:], crossing[2:], rtol=1e-6)
    np.testing.assert_allclose(result.Q_reflected + result.Q_loss + result.Q_useful, solar)


def test_one_temperature_is_the_limit_of_a_small_rise():
    useful = load_receiver("dish_cavity").balance(T_in=800, T_out=[800, 800.001]).Q_useful
    assert useful[0] == pytest.approx(useful[1], rel=1e-5)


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
    with pytest.raises(InputError, match="needs a flow"):
        receiver.linearize(T_in=700, T_out=700)
    with pytest.raises(InputError, match="one operating point"):
        receiver.linearize(m_flow=[1, 2])
    with pytest.raises(InputError, match="too weak for any flow"):
        receiver.linearize(Q_solar=0.9 * least_sun(receiver))


@pytest.mark.parametrize(("name", "step"), [("flux_6", 0.01), ("Q_trace", 1e4), ("m_flow", 0.1)])
def test_the_linear_model_has_the_steady_gains_of_the_tubes_outputs(name, step):
    receiver, outputs = (
        load_receiver("external_cylinder", flux_6=1.2),
        ("T_crown_max", "T_film_max", "dp"),
    )
    system, before = receiver.linearize(name, outputs), at_rest(receiver)
    after = at_rest(receiver, **{name: before.values[name] + step})
    gains = (system.D - system.C @ np.linalg.solve(system.A, system.B)).ravel()
    assert step * gains == pytest.approx([after[n] - before[n] for n in outputs], rel=0.02)


@pytest.mark.parametrize("cells", [0, 7, 30.5, 306, "many"])
def test_an_impossible_number_of_cells_is_refused(cells):
    with pytest.raises(InputError, match="cells"):
        load_receiver("billboard", cells=cells)
