"""The models' equations, cut into Modelica functions that receivers can share.

A correlation gives `h` and some details, and a geometry gives a few numbers. All the rest is
traced once, with symbols in their place. What a solver may have to invert has one output, because
tools tear such calls best, and OpenModelica's new backend fails on a loop through any other.
"""

import inspect
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from types import SimpleNamespace
from typing import Any

from ...physics.ops import Value
from ...physics.radiation import Enclosure
from ...receivers.heat.losses import Surface
from ...receivers.schema.correlation import Band, Convection, Correlation
from ...receivers.schema.variables import Variable
from ..model import Model
from ..trace import symbols
from .algorithm import Algorithm
from .recording import HELPERS, RECORDING, as_written
from .syntax import function_name, unit_constant

AREAS = (
    Variable("hot_area", 0, "m2", "Absorber area"),
    Variable("aperture_area", 0, "m2", "Area that radiates to the surroundings"),
)
# What else a geometry gives: its `Enclosure`, and whether it faces one way.
VIEWS = (
    Variable("radiating_area", 0, "m2", "Effective radiating area if the absorber were black"),
    Variable("light_to_aperture", 0, "1", "Fraction of the reflected light that escapes"),
    Variable("light_to_passive", 0, "1", "Fraction of that light absorbed by passive walls"),
    Variable("passive_to_aperture", 0, "1", "Fraction of passive walls' radiation that escapes"),
    Variable("has_front", 0, "1", "1 if the tilt changes the view of the sky, else 0"),
)
RERADIATED = Variable("Q_reradiated", 0, "W", "Solar power re-radiated by passive walls")
H = Variable("h", 0, "W/(m2.K)", "The correlation's coefficient, before convection_factor")
# What else a correlation gives. No heat flow depends on it.
DETAILS = (
    Variable("h_calm", 0, "W/(m2.K)", "The coefficient h if there were no wind"),
    Variable("band_low", 0, "1", "Lower bound of the uncertainty band, relative to Q_conv"),
    Variable("band_high", 0, "1", "Upper bound of the uncertainty band, relative to Q_conv"),
    Variable("range_bits", 0, "1", "Bits of validity for the correlation's ranges"),
)
_RADIATION = Variable("radiation_factor", 0, "W/K4", "Q_rad / (T_wall^4 - T_radiant^4)")
_RADIANT = Variable("T_radiant", 0, "K", "Radiant temperature of the sky and the ground")


@dataclass(frozen=True)
class Function:
    """It takes only the inputs that it uses."""

    description: str
    inputs: tuple[Variable, ...]
    outputs: tuple[Variable, ...]
    units: tuple[str, ...]  # for which it needs a constant
    locals: Mapping[str, list[str]]
    statements: list[str]
    is_smooth: bool


def traced_function(
    description: str,
    inputs: Sequence[Variable],
    outputs: Sequence[Variable],
    results: Mapping[str, Value],
) -> Function:
    units = {v.name: v.unit for v in (*inputs, *outputs)}
    algorithm = Algorithm(
        {v.name: results[v.name] for v in outputs},
        {name: unit_constant(unit) for name, unit in units.items() if unit != "1"},
    )
    return Function(
        description,
        tuple(variable for variable in inputs if variable.name in algorithm.symbols),
        tuple(outputs),
        tuple(sorted({u for u in units.values() if unit_constant(u) in algorithm.symbols})),
        algorithm.locals,
        algorithm.statements,
        algorithm.is_smooth,
    )


def helper_functions() -> dict[str, Function]:
    """Blends and rounded corners, by name. They take pure numbers."""
    functions = {}
    for helper in HELPERS:
        inputs = [Variable(name, 0, "1", "") for name in inspect.signature(helper).parameters]
        about = (inspect.getdoc(helper) or "").splitlines()[0].replace("`", "").rstrip(".")
        with as_written():
            result = helper(*symbols(inputs).values())
            del RECORDING.get().calls[result.element_hash()]
            traced = traced_function(about, inputs, [Variable("y", 0, "1", "")], {"y": result})
        functions[function_name(helper.__name__)] = traced
    return functions


@as_written()
def areas(model: Model) -> Function:
    surface = Surface(model.receiver.kind, model.correlations[0], symbols(model.parameters))
    results = {area.name: getattr(surface.geometry, area.name) for area in AREAS}
    results |= surface.enclosure._asdict() | {"has_front": float(model.receiver.kind.has_front)}
    return traced_function(
        "Areas and view factors of the receiver", model.parameters, AREAS + VIEWS, results
    )


@as_written()
def correlation_functions(model: Model, correlation: Correlation) -> tuple[Function, Function]:
    """Its `H` and its `DETAILS`. `model` is a loss model."""
    inputs = model.parameters + model.inputs
    values = symbols(inputs)
    surface = Surface(model.receiver.kind, correlation, values)
    point = surface.geometry, surface.conditions(values["T_wall"])
    results = correlation.convection(*point)._asdict()
    results["band_low"], results["band_high"] = correlation.band(*point)
    results["range_bits"] = correlation.validity(*point)
    return (
        traced_function(f"Convection after {correlation.source}", inputs, [H], results),
        traced_function(
            f"Calm-air coefficient, uncertainty band and range check of {correlation.name}",
            inputs,
            DETAILS,
            results,
        ),
    )


@dataclass(frozen=True)
class _Areas:
    hot_area: Value
    aperture_area: Value


def any_receiver(model: Model, *more: Variable) -> tuple[tuple[Variable, ...], tuple[Any, ...]]:
    """The inputs of a shared function, and a kind, a correlation and values made of them."""
    inputs: tuple[Variable, ...] = (*AREAS, *VIEWS, RERADIATED, H, *DETAILS)
    inputs += (*model.parameters, *model.inputs, *more)
    values = symbols(inputs)
    correlation = SimpleNamespace(
        convection=lambda *_: Convection(values["h"], values["h_calm"]),
        band=lambda *_: Band(values["band_low"], values["band_high"]),
        validity=lambda *_: 0.0,
    )
    enclosure = Enclosure(*(values[name] for name in Enclosure._fields))
    kind = replace(
        model.receiver.kind,
        geometry=_Areas,
        enclosure=lambda _: enclosure,
        has_front=values["has_front"],
    )
    return inputs, (kind, correlation, values)


@as_written()
def loss_functions(loss: Model) -> dict[str, Function]:
    """Those that all receivers use, by name."""
    inputs, (kind, correlation, values) = any_receiver(loss)
    surface = Surface(kind, correlation, values)
    losses = vars(surface.losses(values["T_wall"], reradiated=values[RERADIATED.name]))
    radiation = {_RADIATION.name: surface.radiation_factor, _RADIANT.name: surface.T_surroundings}
    total, *parts = (v for v in loss.outputs if v.name in losses and v.type == "Real")
    return {
        "totalLoss": traced_function("Total heat loss", inputs, [total], losses),
        "lossParts": traced_function("The parts of the heat loss", inputs, parts, losses),
        "radiationFactor": traced_function(
            "Coefficient of the radiative loss", inputs, [_RADIATION], radiation
        ),
        "radiantTemperature": traced_function(
            "Temperature of the surroundings that the absorber radiates to",
            inputs,
            [_RADIANT],
            radiation,
        ),
    }
