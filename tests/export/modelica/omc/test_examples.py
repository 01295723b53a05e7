import numpy as np
import pytest

from receiver_fmu import load_receiver
from receiver_fmu.cli import main
from receiver_fmu.export.modelica import write_library
from receiver_fmu.operation import run_year
from tests.export.modelica.omc.compiler import (
    Simulation,
    SimulationError,
    needs_omc,
    needs_real_library,
)

pytestmark = needs_omc


def example(folder, name, stop, rows, **options):
    return Simulation(folder, f"extends ReceiverLosses.Examples.{name};", stop, rows, **options)


@pytest.mark.parametrize(
    ("name", "preset"), [("DishDay", "dish_cavity"), ("TowerDay", "tower_cavity")]
)
def test_a_day_agrees_with_python(tmp_path, name, preset, libraries):
    result = example(tmp_path, name, 86400, 144, **libraries).run()
    receiver = load_receiver(preset)
    sources = {name: f"day.{name}" for name in ("T_amb", "wind_speed", "wind_direction")}
    if receiver.kind.tracks_sun:
        sources |= {"tilt": "day.elevation", "azimuth": "day.away_from_sun"}
    inputs = {name: result[source].to_numpy() for name, source in sources.items()}
    expected = receiver.losses(T_wall=result["wall.T"].to_numpy(), **inputs)
    np.testing.assert_allclose(result["receiver.Q_loss"], expected.Q_loss, 1e-9)
    assert np.ptp(result["wall.T"]) > 100


@pytest.mark.parametrize(
    "name", ["ControllerTest", pytest.param("PumpedLoop", marks=needs_real_library)]
)
def test_a_controller_holds_the_outlet(tmp_path, name, libraries):
    simulation = example(tmp_path, name, 600, 600, **libraries)
    result = simulation.run()
    assert not simulation.warned
    assert 5 < np.ptp(result["receiver.T_out"]) < 40
    last = result.iloc[-1]
    assert last["receiver.T_out"] == pytest.approx(833.15, abs=0.05)
    spent = sum(last[f"receiver.{name}"] for name in ("Q_useful", "Q_loss", "Q_reflected"))
    assert spent == pytest.approx(1.3e6, rel=1e-3)
    if name == "PumpedLoop":
        assert -last["tubes.Q_flow"] == pytest.approx(last["receiver.Q_useful"], rel=1e-3)


def test_a_year_on_real_weather_agrees_with_python(tmp_path, libraries):
    write_library(tmp_path, msl=int(libraries["msl"][0]))
    options = libraries | {"library": tmp_path}
    wanted = "time|load.E|wall.T|weather.*|dish.*|receiver.(Q|E)_loss"
    table = tmp_path / "ReceiverLosses" / "weather.txt"
    assert main(["weather", "--receiver", "dish_cavity", "--modelica", str(table)]) == 0
    simulation = example(tmp_path, "DishYear", 365 * 86400, 365 * 48, variables=wanted, **options)
    result, receiver = simulation.run(), load_receiver("dish_cavity")
    assert not simulation.warned

    sources = {n: f"weather.{n}" for n in ("T_amb", "wind_speed", "wind_direction", "p_amb")}
    sources |= {"tilt": "dish.tilt", "azimuth": "dish.azimuth", "T_wall": "wall.T"}
    expected = receiver.losses(**{n: result[source].to_numpy() for n, source in sources.items()})
    np.testing.assert_allclose(result["receiver.Q_loss"], expected.Q_loss, 1e-6, 1e-6)

    last = result.iloc[-1]
    no_spillage = receiver.replace(optical_efficiency=receiver.settings["optical_efficiency"])
    steady = run_year(no_spillage, steady=True)
    absorbed = 1800 * result["dish.Q_absorbed"].sum()
    assert last["load.E"] + last["receiver.E_loss"] == pytest.approx(absorbed, rel=5e-3)
    # The steady year has no wall to warm up each morning, and nothing to lose under cloud.
    assert 0.85 < last["load.E"] / (3600 * steady["Q_useful"].sum()) < 1

    table.unlink()
    with pytest.raises(SimulationError, match="receiver-fmu weather SITE"):
        simulation.run()
