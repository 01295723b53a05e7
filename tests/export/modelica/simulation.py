"""Running the library with rumoca, a Modelica compiler that we did not write."""

import os
from functools import cache
from pathlib import Path

import pytest

HERE = Path(__file__).parent
MODELS = HERE.parents[2] / "models"
SOURCES = "Modelica.Thermal.HeatTransfer.Sources"


def standard_library():
    """The folder that holds Modelica: the real one if MODELICAPATH has it, or else our stand-in."""
    for entry in filter(None, os.environ.get("MODELICAPATH", "").split(os.pathsep)):
        if any(Path(entry).glob("Modelica*/Blocks/package.mo")):
            return Path(entry)
    return HERE / "standin"


@cache
def _session(folder):
    rumoca = pytest.importorskip("rumoca")
    return rumoca.Session(roots=[str(standard_library()), str(folder / "ReceiverLosses")])


def compile_model(body, folder=MODELS):
    # rumoca reads only the libraries that the model's own text names.
    source = f"model Trial\nimport Modelica.Units.SI;\n{body}\nend Trial;"
    return _session(folder).loads(source, model="Trial")


def simulate(body, duration, interval, folder=MODELS, tolerance=1e-7):
    model = compile_model(body, folder)
    config = pytest.importorskip("rumoca").SimConfig(rtol=tolerance, atol=tolerance)
    result = model.simulate(duration, dt=interval, config=config)
    assert result.time[-1] == pytest.approx(duration)
    return result


def on_wall(component, modifiers, T_wall, name="r"):
    """The declarations and the equation for a loss component on a wall at this temperature."""
    declarations = (
        f"ReceiverLosses.{component} {name}({modifiers});\n"
        f"{SOURCES}.PrescribedTemperature {name}_wall(T={T_wall});\n"
    )
    return declarations, f"connect({name}_wall.port, {name}.port);\n"


def simulate_loss(component, modifiers, T_wall, folder=MODELS):
    return simulate("equation\n".join(on_wall(component, modifiers, T_wall)), 1, 0.5, folder)


def between_events(result):
    """The rows that are not one side of an event, where a threshold is met to rounding."""
    time = list(result.time)
    rows = [n for n, t in enumerate(time) if sum(abs(t - other) < 1e-6 for other in time) == 1]
    assert len(rows) > 1, "too few rows to compare"
    return rows
