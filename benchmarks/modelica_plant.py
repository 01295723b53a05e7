"""Three days of TowerPlant in OpenModelica: python -m benchmarks.modelica_plant. It needs `omc`."""

import tempfile
import time
from pathlib import Path

from tests.export.modelica.omc.compiler import Simulation
from tests.export.modelica.omc.tower_plant import DAY, PLANT, with_thermal

ROUNDS = 3


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        plants = {}
        for name, body in (("Thermal", with_thermal()), ("FluidReceiver", f"{PLANT};")):
            (folder := Path(scratch, name)).mkdir()
            plants[name] = Simulation(folder, body, 3 * DAY, 432, variables="receiver.E_useful")
        seconds: dict[str, list[float]] = {name: [] for name in plants}
        heat = {}
        for _ in range(ROUNDS):
            for name, plant in plants.items():
                began = time.perf_counter()
                heat[name] = plant.run()["receiver.E_useful"].iloc[-1] / 3.6e9
                seconds[name].append(time.perf_counter() - began)
    for name, plant in plants.items():
        ratio = min(seconds[name]) / min(seconds["Thermal"])
        print(f"{name:14} time {ratio:.2f}, {plant.state_events} events, {heat[name]:.2f} MWh")


if __name__ == "__main__":
    main()
