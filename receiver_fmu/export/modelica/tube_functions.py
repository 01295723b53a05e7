"""The thermal model's equations as Modelica functions: those of one cell, and of the whole.

templates/base/tube.j2 calls them in a loop, and ties the cells together as `Tube` does. They take
the fluid's properties as arguments, so that they serve any medium.
"""

from functools import partial
from types import SimpleNamespace
from typing import Any

from ...physics.fluids import FLUIDS, Fluid
from ...physics.ops import Value, choose, log, maximum, where
from ...receivers.heat import cell as one_cell
from ...receivers.heat import thermal
from ...receivers.heat.loss_curve import LossCurve, probe_temperatures
from ...receivers.heat.losses import Surface
from ...receivers.heat.tubes import Tubes
from ...receivers.schema.variables import VARIABLES, Variable
from ...receivers.temperature_limits import LIMITED, default_limits
from ..model import Model
from .functions import RERADIATED, Function, any_receiver, traced_function
from .recording import as_written
from .syntax import function_name

_LIQUID_METAL_BELOW = 0.1  # Prandtl number, assumed: far from both sodium's and the gases'
# fmt: off
QUANTITIES = {name: Variable(name, 0, unit, about) for name, unit, about in (
    ("Q_absorbed", "W", "Solar power that the wall absorbs"),
    ("G", "W/K", "From the whole hot surface to the fluid"),
    ("viscosity", "Pa.s", "Of the fluid"),
    ("conductivity", "W/(m.K)", "Of the fluid"),
    ("heat_capacity", "J/(kg.K)", "Of the fluid"),
    ("density", "kg/m3", "Of the fluid"),
    ("enthalpy", "J/kg", "Of the fluid"),
    ("h_datum", "J/kg", "Enthalpy at 25 degC"),
    ("T_fluid_min", "K", "Lower end of the fluid's range"),
    ("T_fluid_max", "K", "Upper end of the fluid's range"),
    ("film_coefficient", "W/(m2.K)", "Inside the tubes"),
    ("fluid_mass", "kg", "When the tubes are full"),
    ("cell_count", "1", "Number of cells"),
    ("flux", "1", "On the cell, over the mean"),
    ("T_cell_wall", "K", "Of the cell's wall"),
    ("T_fluid", "K", "Of the cell's fluid"),
    ("T_crown", "K", "Of the cell's crown"),
    ("T_leaving", "K", "Of the fluid where it leaves the cell"),
    ("T_wall_end", "K", "Of the wall there"),
    ("T_film", "K", "Of the inner surface behind the crown"),
    ("wall_rate", "K/s", "Of the cell's wall"),
    ("fluid_rate", "K/s", "Of the cell's fluid"),
    ("crown_rate", "K/s", "Of the cell's crown"),
    ("cell_loss", "W", "If all of the wall were as hot as the cell's"),
    ("h_inlet", "J/kg", "Enthalpy at the inlet"),
    ("h_entering", "J/kg", "Of the fluid that enters the cell"),
    ("h_leaving", "J/kg", "Of the fluid that leaves it"),
    ("rise", "J/kg", "Of the enthalpy"),
    ("far_behind", "J/kg", "Rise into the cell before"),
    ("behind", "J/kg", "Rise into the cell"),
    ("ahead", "J/kg", "Rise into the next cell"),
    ("far_ahead", "J/kg", "Rise into the cell after that"),
    ("T_cold_probe", "K", "Where the correlation is evaluated beside the hottest wall"),
    ("h_hot_probe", "W/(m2.K)", "The correlation's coefficient at the hottest wall"),
    ("h_cold_probe", "W/(m2.K)", "The correlation's coefficient at T_cold_probe"),
    ("T_equivalent", "K", "First estimate of T_wall"),
    ("coldest_wall", "K", "Of the cells"),
    ("hottest_wall", "K", "Of the cells"),
    ("mean_wall", "K", "Of the cells"),
    ("mean_loss", "W", "Of the cells"),
    ("coldest_fluid", "K", "Of the cells"),
    ("hottest_fluid", "K", "Of the cells"),
    ("mean_enthalpy", "J/kg", "Of the cells"),
    ("h_outlet", "J/kg", "Enthalpy at the outlet"),
    ("emptying", "1/s", "Rate of change of emptied"),
    ("Q_draining", "W", "Heat that draining takes out, or filling brings in if negative"),
    ("bits", "1", "Sum of the bits that are set"),
)}
# fmt: on


@as_written()
def tube_functions(model: Model) -> dict[str, Function]:
    """By name. `model` is any thermal model."""
    results = (VARIABLES[name] for name in ("emptied", "T_wall", *LIMITED))
    inputs, (kind, correlation, v) = any_receiver(model, *QUANTITIES.values(), *results)
    known = VARIABLES | QUANTITIES | {RERADIATED.name: RERADIATED}

    def function(about: str, **outputs: Value) -> Function:
        return traced_function(about, inputs, [known[name] for name in outputs], outputs)

    surface, tubes = Surface(kind, correlation, v), Tubes(v, v["hot_area"])
    fluid, sun = tubes.fluid, surface.sun(maximum(v["Q_solar"], 0.0))
    tubes.fluid = _any_medium(v)
    contents = thermal.Contents(*(v[name] for name in thermal.Contents._fields))
    filling = one_cell.Filling.of(v, v["emptied"])
    probes = v["hottest_wall"], v["T_cold_probe"]
    curve = LossCurve.through(surface, probes, (v["h_hot_probe"], v["h_cold_probe"]))
    cell = one_cell.Cell(
        v | {"cells": v["cell_count"]},
        *(tubes, curve, filling, v["fluid_mass"], v["h_inlet"], v["Q_absorbed"] * v["flux"]),
        *(v["T_cell_wall"], v["T_fluid"], v["T_crown"], v["enthalpy"], v["heat_capacity"]),
        *(v["film_coefficient"], v["h_entering"], v["h_leaving"]),
    )
    summary = thermal.Summary(*(v[name] for name in thermal.Summary._fields))
    whole = thermal.tube_results(v, contents, filling, summary)
    draining = thermal.draining_heat(contents, filling, v["mean_enthalpy"])
    loss_there = surface.losses(v["T_equivalent"], bare=True).Q_loss
    (wall_rate, fluid_rate, crown_rate), (T_wall_end, T_film) = cell.rates(), cell.at_end()
    rises = [v[name] for name in ("far_behind", "behind", "ahead", "far_ahead")]
    limits = {
        f"{name}_of": function(
            f"The fluid's own {name}",
            **{name: choose(v["fluid"], [default_limits(each)[name] for each in FLUIDS])},
        )
        for name in LIMITED.values()
    }
    properties = {
        function_name(f"fluid_{name}"): function(
            f"{name.replace('_', ' ').capitalize()} of the fluid",
            **{name: getattr(fluid, name)(v["T_fluid"])},
        )
        for name in ("enthalpy", "heat_capacity", "viscosity", "conductivity", "density")
    }
    film = tubes.film_coefficient(None, filling.m_through)
    conductance = 1 / tubes.wall_resistance(tubes.film_coefficient(None, v["m_flow"]))
    low, high = fluid.usable_range
    return {
        **limits,
        **properties,
        "fluidRange": function("Usable range of the fluid", T_fluid_min=low, T_fluid_max=high),
        "absorbedPower": function("Sunlight into the hot surface", Q_absorbed=sun.absorbed),
        "reradiatedPower": function("Sunlight lost by passive walls", Q_reradiated=sun.reradiated),
        "reflectedPower": function("Sunlight that leaves again", Q_reflected=sun.reflected),
        "tubeConductance": function("Through the tube's wall and film", G=conductance),
        "fluidMass": function("Mass of the fluid", fluid_mass=thermal.fluid_mass(v, fluid)),
        "filmCoefficient": function("Heat transfer inside the tubes", film_coefficient=film),
        "pressureDrop": function(
            "Friction, if the whole path were like this cell",
            dp=tubes.pressure_drop(None, filling.m_through),
        ),
        "riseToFace": function("From a cell to its outflow", rise=one_cell.rise_to_face(*rises)),
        "risePastOutlet": function(
            "Into a further cell", rise=one_cell.rise_past_outlet(*rises[:2])
        ),
        "coldProbe": function(
            "The second temperature of the loss curve",
            T_cold_probe=probe_temperatures(v["coldest_wall"], v["hottest_wall"])[1],
        ),
        "wallRate": function("Balance of a cell's wall", wall_rate=wall_rate),
        "fluidRate": function("Balance of a cell's fluid", fluid_rate=fluid_rate),
        "crownRate": function("Balance of a cell's crown", crown_rate=crown_rate),
        "cellLoss": function("Loss at a cell's temperature", cell_loss=cell.wall_loss[0]),
        "leavingTemperature": function("The fluid at a cell's end", T_leaving=cell.T_leaving),
        "wallAtEnd": function("The wall at a cell's end", T_wall_end=T_wall_end),
        "filmTemperature": function("The film at a cell's end", T_film=T_film),
        "equivalentWall": function(
            "Where the loss curve has the cells' loss",
            T_equivalent=thermal.equivalent_wall(curve, summary),
        ),
        "wallTemperature": function(
            "Where the loss model has the cells' loss",
            T_wall=thermal.exact_wall(curve, v["mean_loss"], v["T_equivalent"], loss_there),
        ),
        "emptyingRate": function("Draining", emptying=one_cell.emptying(v, v["emptied"])),
        "usefulHeat": function("Heat carried off by the flow", Q_useful=whole["Q_useful"]),
        "drainingHeat": function("Heat carried off by draining", Q_draining=draining),
        "storedHeat": function("Heat in the wall and the fluid", E_stored=whole["E_stored"]),
        "alarmBits": function("Bits of alarm", bits=whole["alarm"]),
        "flowBits": function(
            "The bit of validity for a reversed flow",
            bits=thermal.clamped_bit(v, tubes, v["T_wall"]),
        ),
    }


def _any_medium(v: dict[str, Value]) -> Any:
    """Stands in for a `Fluid`, with the properties that the model passes in."""
    is_metal = v["viscosity"] * v["heat_capacity"] / v["conductivity"] < _LIQUID_METAL_BELOW
    pairs = zip(FLUIDS["sodium"].tube_nusselt, FLUIDS["solar_salt"].tube_nusselt, strict=True)
    medium: Any = SimpleNamespace(
        log_viscosity=lambda _: log(v["viscosity"]),
        conductivity=lambda _: v["conductivity"],
        heat_capacity=lambda _: v["heat_capacity"],
        density=lambda _: v["density"],
        tube_nusselt=[where(is_metal, *pair) for pair in pairs],
    )
    medium.film_coefficient = partial(Fluid.film_coefficient, medium)
    return medium
