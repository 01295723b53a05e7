"""The thermal model's steady states, down to no flow."""

import numpy as np
import pytest
from scipy.optimize import brentq

from receiver_fmu import InputError, load_receiver
from receiver_fmu.receivers.kinds import KINDS
from tests.receivers.heat.plant import Plant, at_rest, least_sun
from tests.receivers.test_properties import PAIRS

NO_AIR = {"convection_factor": 0, "U_insulation": 0}
CASES = [
    *((preset, {}) for preset in KINDS),
    ("billboard", NO_AIR),
    ("scheffler", {"wind_speed": 15}),
    ("tower_cavity", {"correlation": "clausing", "emissivity": 0, "T_in": 300, "T_out": 420}),
]
cases = pytest.mark.parametrize(("preset", "settings"), CASES, ids=str)


@cases
def test_more_flow_gives_a_cooler_outlet_from_stagnation_on(preset, settings):
    receiver = load_receiver(preset, **settings)
    solar = 1.2 * least_sun(receiver)
    balance = receiver.balance(Q_solar=solar)
    absorbed = solar - balance.Q_reflected - balance.Q_reradiated
    stagnation = brentq(lambda T: receiver.losses(T_wall=T).Q_loss - absorbed, 300, 2000)
    flows = balance.m_flow * np.array([0, 0.003, 0.03, 0.1, 0.2, 0.4, 1, 4])
    outlets = [at_rest(receiver, Q_solar=solar, m_flow=flow)["T_out"] for flow in flows]
    assert outlets[0] == pytest.approx(stagnation, abs=1e-5)
    assert (np.diff(outlets) < 1e-6).all()


@pytest.mark.parametrize("fluid", ["sodium", "air"])
def test_no_change_of_flow_takes_the_outlet_past_stagnation(fluid):
    receiver = load_receiver("billboard", fluid=fluid, Q_solar=65e3, **NO_AIR)
    stagnation = at_rest(receiver, m_flow=0)["T_out"]
    plant = Plant(receiver)
    for flow in (0.03, 0.0, 0.003):
        for duration in np.geomspace(1, 3000, 12):
            assert plant.step(duration, m_flow=flow)["T_out"] < stagnation + 0.01


@cases
def test_the_steady_state_matches_the_balance_down_to_the_least_sun(preset, settings):
    receiver = load_receiver(preset, **settings)
    T_in, T_out = receiver.settings["T_in"], receiver.settings["T_out"]
    weak = least_sun(receiver) * np.array([1.0001, 1.02, 1.07, 1.2, 1.6, 4])
    for solar in (*weak, receiver.settings["Q_solar"]):
        flow = receiver.balance(Q_solar=solar).m_flow
        rise = at_rest(receiver, Q_solar=solar, m_flow=flow)["T_out"] - T_in
        assert rise == pytest.approx(T_out - T_in, rel=0.01)


@pytest.mark.parametrize(("preset", "correlation"), PAIRS)
def test_the_steady_state_matches_the_balance_with_any_correlation(preset, correlation, request):
    if correlation == "patil":
        reason = "its h falls with the wall's temperature, with corners"
        request.applymarker(pytest.mark.xfail(reason=reason, strict=True))
    point = {"fluid": "thermal_oil", "T_in": 330, "T_out": 400, "T_amb": 290, "wind_speed": 6}
    receiver = load_receiver(preset, correlation=correlation, wind_direction=1, tilt=0.4, **point)
    s, size = receiver.settings, receiver.kind.geometry_parameters[0]
    receiver = receiver.replace(Q_solar=2 * s["Q_solar"], emissivity=0.6, **{size: 1.2 * s[size]})
    assert at_rest(receiver)["T_out"] == pytest.approx(400, abs=1)


@pytest.mark.parametrize("emissivity", [0, 1e-4])
def test_no_steady_state_is_an_error(emissivity):
    receiver = load_receiver("billboard", emissivity=emissivity, **NO_AIR)
    for solar in (1e6, 1e3 if emissivity else 0.01):  # the last warms by only 100 K in 30 years
        with pytest.raises(InputError, match="no steady state"):
            receiver.linearize(Q_solar=solar, m_flow=0)


def test_a_tight_tolerance_resolves_a_tiny_flow_step():
    receiver = load_receiver("dish_cavity")
    system = receiver.linearize("m_flow", "T_out")
    flow = system.operating_point["m_flow"]
    plant = at_rest(receiver, m_flow=flow)
    start = plant["T_out"]
    _, response = system.step(T=[0, 60])
    plant.step(60, tolerance=1e-8, m_flow=1.0001 * flow)
    assert plant["T_out"] - start == pytest.approx(1e-4 * flow * response[-1], rel=0.005)
