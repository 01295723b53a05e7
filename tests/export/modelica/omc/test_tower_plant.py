import numpy as np
import pytest

from receiver_fmu import load_receiver
from receiver_fmu.cli import main
from receiver_fmu.operation import run_year
from tests.export.modelica.omc.compiler import Simulation, needs_omc
from tests.export.modelica.omc.tower_plant import DAY, PLANT, with_thermal

pytestmark = needs_omc
WANTED = "time|receiver.[A-Za-z_]*|controller.phase|.*tank.[mhT]|steam_generator.E"
DRAINED, RUN = 1, 4


@pytest.fixture(autouse=True)
def _optimisation():
    """OpenModelica's own, which runs of days repay."""


@pytest.fixture(scope="module")
def three_days(tmp_path_factory, libraries):
    folder = tmp_path_factory.mktemp("plant")
    simulation = Simulation(folder, f"{PLANT};", 3 * DAY, 3 * 1440, variables=WANTED, **libraries)
    return simulation, simulation.run().drop_duplicates("time")


def test_the_plant_runs_by_day_and_is_drained_by_night(three_days):
    simulation, result = three_days
    assert not simulation.messages.strip()
    assert not simulation.warned
    assert simulation.state_events < 150
    assert not result["receiver.alarm"].any()

    hour = result["time"] % DAY / 3600
    night, running = result[(hour < 5) | (hour > 20)], result[result["controller.phase"] == RUN]
    assert (night["controller.phase"] == DRAINED).all()
    assert night["receiver.emptied"].min() > 0.999
    assert night["receiver.T_wall"].max() < 310
    assert running["receiver.T_out"].median() == pytest.approx(838.15, abs=0.5)
    assert running["receiver.T_out"].min() < 700, "no cloud has passed"


def test_the_plant_conserves_mass_and_energy(three_days):
    _, result = three_days
    assert np.ptp(result["hot_tank.m"] + result["cold_tank.m"]) < 1
    stored = sum(result[f"{name}_tank.m"] * result[f"{name}_tank.h"] for name in ("hot", "cold"))
    spent = stored.iloc[-1] - stored.iloc[0] + result["steam_generator.E"].iloc[-1]
    # What draining takes out of the tubes does not reach the tanks.
    assert spent == pytest.approx(result["receiver.E_useful"].iloc[-1], rel=1e-3)


def test_thermal_in_its_place_gives_the_same_heat_and_does_not_chatter(tmp_path, three_days):
    fluid_receiver, expected = three_days
    simulation = Simulation(tmp_path, with_thermal(), 3 * DAY, 72, variables=WANTED)
    heat = simulation.run()["receiver.E_useful"].iloc[-1]
    assert heat == pytest.approx(expected["receiver.E_useful"].iloc[-1], rel=1e-4)
    assert simulation.state_events <= fluid_receiver.state_events


@pytest.fixture(scope="module")
def at_greensboro(tmp_path_factory, libraries):
    table = tmp_path_factory.mktemp("week") / "weather.txt"
    assert main(["weather", "--receiver", "external_cylinder", "--modelica", str(table)]) == 0
    body = f'{PLANT}(redeclare ReceiverLosses.WeatherTable weather(fileName="{table}"));'
    simulation = Simulation(table.parent, body, 7 * DAY, 168, variables=WANTED, **libraries)
    receiver = load_receiver("external_cylinder")
    # The plant is rated for the design point, and a year for its most sun unless it is told.
    return simulation, run_year(receiver.replace(Q_solar=float(receiver.settings["Q_solar"])))


@pytest.mark.parametrize("first_day", [0, 90, 181, 273])
def test_the_first_week_of_a_quarter_gives_the_heat_of_a_year(at_greensboro, first_day):
    (simulation, year), start, stop = at_greensboro, first_day * DAY, (first_day + 7) * DAY
    result = simulation.run(flags=[f"-startTime={start}", f"-stopTime={stop}"])
    expected = 3600 * year["Q_useful"][year["time"].between(start, stop)].sum()
    assert not result["receiver.alarm"].any()
    assert result["receiver.E_useful"].iloc[-1] == pytest.approx(expected, rel=0.05)
