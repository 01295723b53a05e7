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
    ("G", "W/K", "Conductance from the whole absorber surface to the fluid"),
    ("viscosity", "Pa.s", "Viscosity of the fluid"),
    ("conductivity", "W/(m.K)", "Thermal conductivity of the fluid"),
    ("heat_capacity", "J/(kg.K)", "Heat capacity of the fluid"),
    ("density", "kg/m3", "Density of the fluid"),
    ("enthalpy", "J/kg", "Enthalpy of the fluid"),
    ("h_datum", "J/kg", "Enthalpy at 25 degC"),
    ("T_fluid_min", "K", "Lower end of the fluid's range"),
    ("T_fluid_max", "K", "Upper end of the fluid's range"),
    ("film_coefficient", "W/(m2.K)", "Heat transfer coefficient inside the tubes"),
    ("fluid_mass", "kg", "Mass of the fluid when the tubes are full"),
    ("cell_count", "1", "Number of cells"),
    ("flux", "1", "Flux on the cell, relative to the mean"),
    ("T_cell_wall", "K", "Temperature of the cell's wall"),
    ("T_fluid", "K", "Temperature of the cell's fluid"),
    ("T_crown", "K", "Temperature of the cell's crown"),
    ("T_leaving", "K", "Temperature of the fluid where it leaves the cell"),
    ("T_wall_end", "K", "Wall temperature at the cell's outlet"),
    ("T_film", "K", "Film temperature: the inner surface behind the crown"),
    ("wall_rate", "K/s", "Rate of temperature change of the cell's wall"),
    ("fluid_rate", "K/s", "Rate of temperature change of the cell's fluid"),
    ("crown_rate", "K/s", "Rate of temperature change of the cell's crown"),
    ("cell_loss", "W", "Heat loss if the whole wall were at this cell's temperature"),
    ("h_inlet", "J/kg", "Enthalpy at the inlet"),
    ("h_entering", "J/kg", "Enthalpy of the fluid that enters the cell"),
    ("h_leaving", "J/kg", "Enthalpy of the fluid that leaves the cell"),
    ("rise", "J/kg", "Enthalpy rise"),
    ("far_behind", "J/kg", "Enthalpy rise into the cell before"),
    ("behind", "J/kg", "Enthalpy rise into the cell"),
    ("ahead", "J/kg", "Enthalpy rise into the next cell"),
    ("far_ahead", "J/kg", "Enthalpy rise into the cell after that"),
    ("T_cold_probe", "K", "Second wall temperature at which the correlation is evaluated"),
    ("h_hot_probe", "W/(m2.K)", "The correlation's coefficient at the hottest wall"),
    ("h_cold_probe", "W/(m2.K)", "The correlation's coefficient at T_cold_probe"),
    ("T_equivalent", "K", "First estimate of T_wall"),
    ("coldest_wall", "K", "Minimum wall temperature of the cells"),
    ("hottest_wall", "K", "Maximum wall temperature of the cells"),
    ("mean_wall", "K", "Mean wall temperature of the cells"),
    ("mean_loss", "W", "Mean heat loss of the cells"),
    ("coldest_fluid", "K", "Minimum fluid temperature of the cells"),
    ("hottest_fluid", "K", "Maximum fluid temperature of the cells"),
    ("mean_enthalpy", "J/kg", "Mean enthalpy of the cells"),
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
            f"The fluid's default {name}",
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
        "absorbedPower": function("Absorbed solar power", Q_absorbed=sun.absorbed),
        "reradiatedPower": function(
            "Solar power re-radiated by passive walls", Q_reradiated=sun.reradiated
        ),
        "reflectedPower": function("Reflected solar power", Q_reflected=sun.reflected),
        "tubeConductance": function(
            "Conductance from the absorber surface to the fluid", G=conductance
        ),
        "fluidMass": function("Mass of the fluid", fluid_mass=thermal.fluid_mass(v, fluid)),
        "filmCoefficient": function("Heat transfer inside the tubes", film_coefficient=film),
        "pressureDrop": function(
            "Pressure drop by friction, if the whole path were like this cell",
            dp=tubes.pressure_drop(None, filling.m_through),
        ),
        "riseToFace": function(
            "Enthalpy rise from a cell's mean to its outlet", rise=one_cell.rise_to_face(*rises)
        ),
        "risePastOutlet": function(
            "Enthalpy rise extrapolated past the outlet", rise=one_cell.rise_past_outlet(*rises[:2])
        ),
        "coldProbe": function(
            "Second wall temperature at which the correlation is evaluated",
            T_cold_probe=probe_temperatures(v["coldest_wall"], v["hottest_wall"])[1],
        ),
        "wallRate": function("Energy balance of a cell's wall", wall_rate=wall_rate),
        "fluidRate": function("Energy balance of a cell's fluid", fluid_rate=fluid_rate),
        "crownRate": function("Energy balance of a cell's crown", crown_rate=crown_rate),
        "cellLoss": function("Loss at a cell's temperature", cell_loss=cell.wall_loss[0]),
        "leavingTemperature": function(
            "Fluid temperature at a cell's outlet", T_leaving=cell.T_leaving
        ),
        "wallAtEnd": function("Wall temperature at a cell's outlet", T_wall_end=T_wall_end),
        "filmTemperature": function("Film temperature at a cell's outlet", T_film=T_film),
        "equivalentWall": function(
            "First estimate of the isothermal wall temperature that gives the cells' heat loss",
            T_equivalent=thermal.equivalent_wall(curve, summary),
        ),
        "wallTemperature": function(
            "Isothermal wall temperature that gives the cells' heat loss",
            T_wall=thermal.exact_wall(curve, v["mean_loss"], v["T_equivalent"], loss_there),
        ),
        "emptyingRate": function("Rate of draining", emptying=one_cell.emptying(v, v["emptied"])),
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
