"""The models' equations, cut into Modelica functions that receivers can share.

A correlation gives `h` and `h_calm`, and a geometry gives two areas. All the rest is traced once,
with symbols in their place.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...physics.ops import Value
from ...receivers.losses import Surface
from ...receivers.registry import Convection, Correlation
from ...receivers.thermal import ThermalState
from ...receivers.variables import Variable
from ..model import Model
from ..trace import symbols
from .algorithm import Algorithm, as_written

AREAS = (
    Variable("hot_area", 0, "m2", "Area of the hot surface"),
    Variable("aperture_area", 0, "m2", "Area that radiates to the surroundings"),
)
COEFFICIENTS = (
    Variable("h", 0, "W/(m2.K)", "The correlation's coefficient, before convection_factor"),
    Variable("h_calm", 0, "W/(m2.K)", "The same if there were no wind"),
)
_UNCERTAINTY = Variable("uncertainty", 0, "1", "Half the band's width, as a share of Q_conv")
_BITS = Variable("bits", 0, "1", "Sum of the bits that are set")


@dataclass(frozen=True)
class Function:
    """It takes only the inputs that it uses. With `vector`, the outputs are that one array."""

    description: str
    inputs: tuple[Variable, ...]
    outputs: tuple[Variable, ...]
    locals: Mapping[str, list[str]]
    statements: list[str]
    is_smooth: bool
    vector: str | None


def _function(
    description: str,
    inputs: Sequence[Variable],
    outputs: Sequence[Variable],
    results: Mapping[str, Value],
    vector: str | None = None,
) -> Function:
    algorithm = Algorithm(
        {f"{vector}[{n}]" if vector else v.name: results[v.name] for n, v in enumerate(outputs, 1)}
    )
    used = tuple(variable for variable in inputs if variable.name in algorithm.symbols)
    body = algorithm.locals, algorithm.statements
    return Function(description, used, tuple(outputs), *body, _BITS not in outputs, vector)


@as_written()
def areas(model: Model) -> Function:
    surface = Surface(model.receiver.kind, model.correlations[0], symbols(model.parameters))
    results = {area.name: getattr(surface.geometry, area.name) for area in AREAS}
    return _function("Areas of the receiver", model.parameters, AREAS, results)


@as_written()
def correlation_functions(model: Model, correlation: Correlation) -> tuple[Function, Function]:
    """Its coefficients, and the bits of the ranges that are exceeded. `model` is a loss model."""
    inputs = model.parameters + model.inputs
    values = symbols(inputs)
    surface = Surface(model.receiver.kind, correlation, values)
    point = surface.geometry, surface.conditions(values["T_wall"])
    coefficients = correlation.convection(*point)._asdict()
    bits = {"bits": correlation.validity(*point)}
    return (
        _function(f"Convection after {correlation.source}", inputs, COEFFICIENTS, coefficients),
        _function(f"The exceeded ranges of {correlation.name}", inputs, [_BITS], bits),
    )


@dataclass(frozen=True)
class _Areas:
    hot_area: Value
    aperture_area: Value


def _any_receiver(model: Model) -> tuple[tuple[Variable, ...], tuple[Any, ...]]:
    """The inputs of a shared function, and a kind, a correlation and values made of them."""
    inputs = (*AREAS, *COEFFICIENTS, _UNCERTAINTY, *model.parameters, *model.inputs, *model.states)
    values = symbols(inputs)
    correlation = replace(
        model.correlations[0],
        convection=lambda *_: Convection(values["h"], values["h_calm"]),
        uncertainty=values["uncertainty"],
        limits=(),
        inconsistent=False,
    )
    return inputs, (replace(model.receiver.kind, geometry=_Areas), correlation, values)


@as_written()
def shared_functions(loss: Model, thermal: Model) -> dict[str, Function]:
    """What a solver may have to invert has one output, because tools tear such calls best."""
    inputs, (kind, correlation, values) = _any_receiver(loss)
    losses = vars(Surface(kind, correlation, values).losses(values["T_wall"]))
    total, *parts = (v for v in loss.outputs if v.name in losses and v.type == "Real")
    functions = {
        "totalLoss": _function("The whole heat loss", inputs, [total], losses),
        "lossParts": _function("The parts of the heat loss", inputs, parts, losses),
    }

    inputs, (kind, correlation, values) = _any_receiver(thermal)
    state = ThermalState(kind, correlation, values, [values[v.name] for v in thermal.states])
    results = state.outputs()
    results |= zip((v.name for v in thermal.derivatives), state.derivatives(), strict=True)
    own = [v for v in thermal.outputs if v.name in results and v not in loss.outputs]
    wall, outlet = ([v for v in own if v.name == name] for name in ("T_wall", "T_out"))
    flows = [v for v in own if v.type == "Real" and v not in wall + outlet]
    rates = [v for v in thermal.derivatives if v.unit == "K/s"]
    return functions | {
        "wallTemperature": _function("Mean temperature of the surface", inputs, wall, results),
        "outletTemperature": _function("Temperature at the outlet", inputs, outlet, results),
        "temperatureRates": _function("Wall and fluid balances", inputs, rates, results, "rates"),
        "heatFlows": _function("Useful, reflected and stored heat", inputs, flows, results),
        "alarmBits": _function("Bits of alarm", inputs, [_BITS], {"bits": results["alarm"]}),
        "flowBits": _function(
            "The bit of validity for a reversed flow",
            inputs,
            [_BITS],
            {"bits": results["validity"]},
        ),
    }
