from itertools import cycle

import numpy as np
import pytest

from receiver_fmu import load_receiver
from receiver_fmu.export.model import Model
from receiver_fmu.export.modelica.syntax import class_name
from receiver_fmu.physics.fluids import FLUIDS
from receiver_fmu.receivers.kinds import KINDS
from tests.export.modelica.simulation import between_events, simulate
from tests.receivers.heat.plant import Plant

SIGNALS = ("Q_solar", "m_flow", "T_in", "T_amb", "wind_speed")
# Two of each kind show that the choice arrives. The loss components' tests have them all.
PAIRS = [(preset, each.name) for preset, kind in KINDS.items() for each in kind.correlations[:2]]


def run(receiver, duration, interval, **inputs):
    """Rumoca's result for constant inputs, checked against the Python model at every row."""
    model, package = Model(receiver, "thermal"), f"ReceiverLosses.{class_name(receiver.kind.name)}"
    values, cells = model.starts | inputs, receiver.settings["cells"]
    parts = [f"T_{part}s[{n + 1}]" for part in ("wall", "fluid", "crown") for n in range(cells)]
    names = parts + [state.name for state in model.lumped_states]
    modifiers = [
        f"correlation={package}.Correlation.{receiver.correlation.name}",
        f"fluid=ReceiverLosses.Types.Fluid.{receiver.settings['fluid']}",
        f"steady_start={str(receiver.settings['steady_start']).lower()}",
        f"cells={cells}",
        *(f"{name}={values[name]}" for name in {*SIGNALS, *inputs}),
    ]
    result = simulate(f"{package}.Thermal r({', '.join(modifiers)});", duration, interval)

    plant, time = Plant(receiver, **values), 0.0
    for row in between_events(result):
        plant.step(result.time[row] - time)
        time = result.time[row]
        states = {v.name: result[f"r.{n}"][row] for v, n in zip(model.states, names, strict=True)}
        temperatures = list(states.values())[:-2]
        np.testing.assert_allclose(temperatures, plant.states[:-2], rtol=0, atol=0.5)
        # At one and the same state, the two must agree far more closely.
        for name, expected in model.equations(receiver.correlation, values | states).items():
            if not name.startswith("der("):
                assert result[f"r.{name}"][row] == pytest.approx(expected, 1e-6, 1e-6), name
    return result


@pytest.mark.parametrize(("pair", "fluid"), list(zip(PAIRS, cycle(FLUIDS))), ids=str)
def test_a_cold_start_agrees_with_python(pair, fluid):
    preset, correlation = pair
    receiver = load_receiver(preset, correlation=correlation, fluid=fluid, cells=12)
    result = run(receiver, 40, 4, wind_speed=5.0)
    assert result["r.T_wall"][-1] > result["r.T_wall"][0] + 1
    absorbed = (receiver.settings["Q_solar"] - result["r.Q_reflected"][-1]) * 40
    stored = result["r.E_stored"][-1] - result["r.E_stored"][0]
    spent = stored + result["r.E_loss"][-1] + result["r.E_useful"][-1]
    assert spent == pytest.approx(absorbed, rel=1e-3)


@pytest.mark.parametrize("preset", KINDS)
def test_a_steady_start_stays_where_python_settles(preset):
    result = run(load_receiver(preset, steady_start=True), 100, 50, wind_speed=3.0)
    assert np.ptp(result["r.T_out"]) < 1e-3


def test_a_reversed_flow_at_night_is_flagged_and_freezes():
    result = run(load_receiver("dish_cavity"), 7200, 600, Q_solar=0.0, m_flow=-0.01)
    assert all(int(bits) & 32 for bits in result["r.validity"])
    assert (result["r.alarm"][0], result["r.alarm"][-1]) == (0, 1)
    assert not result["r.Q_useful"].any()


def test_a_drain_and_a_fill_as_signals_agree_with_python():
    receiver = load_receiver("billboard", cells=12, steady_start=True)
    flow, sun = receiver.balance().m_flow, receiver.settings["Q_solar"]
    body = f"""ReceiverLosses.Billboard.Thermal r(cells=12, steady_start=true, T_in=543.15,
        T_amb={receiver.settings["T_amb"]}, wind_speed=0, use_drained_in=true, use_Q_trace_in=true,
        Q_solar=if time < 10 then {sun} else 0, m_flow=if time < 10 then {flow} else 0,
        drained_in=if time < 10 or time >= 2500 then 0 else 1,
        Q_trace_in=if time < 2000 then 0 else 30e3);"""
    result, plant = simulate(body, 2600, 100), Plant(receiver)
    plant.step(10).step(1990, Q_solar=0, m_flow=0, drained=1).step(500, Q_trace=30e3)
    plant.step(100, drained=0)
    assert not result["r.alarm"].any()
    assert result["r.T_wall"].min() < FLUIDS["sodium"].usable_range[0]
    assert result["r.T_out"][-1] == pytest.approx(plant["T_out"], abs=0.5)
    for name in ("E_useful", "E_loss", "E_stored"):
        assert result[f"r.{name}"][-1] == pytest.approx(plant[name], rel=2e-3), name
