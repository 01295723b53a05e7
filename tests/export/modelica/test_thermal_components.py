from itertools import cycle

import numpy as np
import pytest

from receiver_fmu import load_receiver
from receiver_fmu.export.model import Model
from receiver_fmu.export.modelica.syntax import class_name
from receiver_fmu.physics.fluids import FLUIDS
from receiver_fmu.receivers.heat import thermal
from receiver_fmu.receivers.kinds import KINDS
from tests.export.modelica.plant import Plant
from tests.export.modelica.simulation import between_events, simulate

SIGNALS = ("Q_solar", "m_flow", "T_in", "T_amb", "wind_speed")
PAIRS = [(preset, each.name) for preset, kind in KINDS.items() for each in kind.correlations]


def run(receiver, duration, interval, **inputs):
    """Rumoca's result for constant inputs, checked against the Python model at every row."""
    model, package = Model(receiver, "thermal"), f"ReceiverLosses.{class_name(receiver.kind.name)}"
    values = model.starts | inputs
    modifiers = [
        f"correlation={package}.Correlation.{receiver.correlation.name}",
        f"fluid=ReceiverLosses.Types.Fluid.{receiver.settings['fluid']}",
        f"steady_start={str(receiver.settings['steady_start']).lower()}",
        *(f"{name}={values[name]}" for name in SIGNALS),
    ]
    result = simulate(f"{package}.Thermal r({', '.join(modifiers)});", duration, interval)

    plant, time = Plant(receiver, **inputs), 0.0
    for row in between_events(result):
        plant.step(result.time[row] - time)
        time = result.time[row]
        states = {name: result[f"r.{name}"][row] for name in thermal.STATES}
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
    receiver = load_receiver(preset, correlation=correlation, fluid=fluid)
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
