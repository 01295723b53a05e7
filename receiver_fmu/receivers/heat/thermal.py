"""The thermal model: one cell's equations, repeated along the flow."""

from collections.abc import Mapping
from typing import NamedTuple

from ...physics.fluids import Fluid
from ...physics.ops import Value, blend, clip, maximum, minimum, where
from ..schema.variables import VARIABLES, Alarm, Validity
from .cell import Cell, Filling, emptying, rise_past_outlet, rise_to_face
from .cells import Cells, States
from .loss_curve import LossCurve
from .losses import Surface
from .tubes import Tubes, relative_fluxes

T_DATUM = 298.15  # of E_stored
_FARTHEST = 50.0  # K: bounds a step where the loss has hardly any slope
_WET = 0.01  # the filled share below which the fluid raises no alarm; assumed
_DEAD_BAND = 2.0  # kg/(m2 s) of reversed flow in the tubes: about 1 mm/s of salt; assumed


class Summary(NamedTuple):
    """Extremes and means over the cells."""

    coldest_wall: Value
    hottest_wall: Value
    mean_wall: Value
    mean_loss: Value
    coldest_fluid: Value
    hottest_fluid: Value
    mean_enthalpy: Value
    h_outlet: Value
    T_film_max: Value
    T_crown_max: Value


class Contents(NamedTuple):
    """What the whole tube needs to know of its fluid."""

    fluid_mass: Value  # when it is full
    h_inlet: Value
    h_datum: Value  # at `T_DATUM`
    T_fluid_min: Value
    T_fluid_max: Value


class Tube:
    """Every heat flow at one state. The surface's values have the parameters and inputs."""

    def __init__(self, surface: Surface, cells: Cells, states: States) -> None:
        self.surface, self.cells, self.states = surface, cells, states
        values, T_fluid = surface.values, states.T_fluid
        tubes, filling = Tubes(values, surface.hot_area), Filling.of(values, states.emptied)
        self.sun = surface.sun(maximum(values["Q_solar"], 0.0))
        self.wall_range = cells.least(states.T_wall), cells.greatest(states.T_wall)

        h_inlet, h = tubes.fluid.enthalpy(values["T_in"]), tubes.fluid.enthalpy(T_fluid)
        mass, h_datum = fluid_mass(values, tubes.fluid), tubes.fluid.enthalpy(T_DATUM)
        self.contents = Contents(mass, h_inlet, h_datum, *tubes.fluid.usable_range)
        # The inlet lies half a cell before the first.
        behind = h - cells.upstream(h, 2 * h_inlet - h)
        far_behind = cells.upstream(behind, behind)
        ahead = cells.downstream(behind, rise_past_outlet(far_behind, behind))
        far_ahead = cells.downstream(ahead, rise_past_outlet(behind, ahead))
        h_leaving = h + rise_to_face(far_behind, behind, ahead, far_ahead)
        self.cell = Cell(
            {**values, "cells": cells.count},
            tubes,
            LossCurve.between(surface, *self.wall_range),
            filling,
            mass,
            h_inlet,
            self.sun.absorbed * cells.by_sixth(*relative_fluxes(values)),
            *states[:3],
            h,
            tubes.fluid.heat_capacity(T_fluid),
            tubes.film_coefficient(T_fluid, filling.m_through),
            cells.upstream(h_leaving, h_inlet),
            h_leaving,
        )
        self.mean_loss = cells.mean(self.cell.wall_loss[0])
        self.mean_enthalpy, self.h_outlet = cells.mean(h), cells.last(h_leaving)

    def rates(self) -> States:
        values, cell = self.surface.values, self.cell
        useful = useful_heat(cell.filling, cell.h_inlet, self.h_outlet)
        useful += draining_heat(self.contents, cell.filling, self.mean_enthalpy)
        loss = self.mean_loss + self.sun.reradiated
        return States(*cell.rates(), emptying(values, self.states.emptied), loss, useful)

    def outputs(self) -> dict[str, Value]:
        surface, cells, cell = self.surface, self.cells, self.cell
        T_wall_max, T_film_max = map(cells.greatest, cell.at_end())
        summary = Summary(
            *self.wall_range,
            cells.mean(cell.T_wall),
            self.mean_loss,
            cells.least(cell.T_fluid),
            cells.greatest(cell.T_leaving),
            self.mean_enthalpy,
            self.h_outlet,
            T_film_max,
            cells.greatest(cell.T_crown),
        )
        results = tube_results(surface.values, self.contents, cell.filling, summary)
        T_wall = equivalent_wall(cell.curve, summary)
        loss_there = surface.losses(T_wall, bare=True).Q_loss
        T_wall = exact_wall(cell.curve, self.mean_loss, T_wall, loss_there)
        losses = surface.losses(T_wall, reradiated=self.sun.reradiated)
        return {
            **vars(losses),
            **results,
            "validity": losses.validity + clamped_bit(surface.values, cell.tubes, T_wall),
            "T_out": cells.last(cell.T_leaving),
            "T_wall": T_wall,
            "T_wall_max": T_wall_max,
            "T_film_max": T_film_max,
            "T_crown_max": summary.T_crown_max,
            "Q_reflected": self.sun.reflected,
            "dp": cells.mean(cell.tubes.pressure_drop(cell.T_fluid, cell.filling.m_through)),
        }


def fluid_mass(values: Mapping[str, Value], fluid: Fluid) -> Value:
    return values["fluid_volume"] * fluid.density(sum(fluid.fitted_range) / 2)


def useful_heat(filling: Filling, h_inlet: Value, h_outlet: Value) -> Value:
    return filling.m_through * (h_outlet - h_inlet)


def draining_heat(contents: Contents, filling: Filling, mean: Value) -> Value:
    """W, taken out of a fluid of this mean enthalpy. Filling counts as negative draining."""
    return (filling.outflow - filling.inflow) * heat_of_a_fill(contents, filling, mean)


def heat_of_a_fill(contents: Contents, filling: Filling, mean: Value) -> Value:
    """J, over the datum of `E_stored`: of the fluid that is entering or leaving."""
    entering = (filling.inflow + 1e-12) / (filling.inflow + filling.outflow + 2e-12)
    return contents.fluid_mass * (blend(entering, mean, contents.h_inlet) - contents.h_datum)


def equivalent_wall(curve: LossCurve, tube: Summary) -> Value:
    """The one temperature at which the curve has the loss of the cells together."""
    T = tube.mean_wall
    for _ in range(2):
        T = clip(curve.towards(tube.mean_loss, T), tube.coldest_wall - 1, tube.hottest_wall + 1)
    return T


def exact_wall(curve: LossCurve, mean_loss: Value, T: Value, loss_there: Value) -> Value:
    """From `equivalent_wall` and the loss model's loss there: where that model has `mean_loss`."""
    return clip(curve.towards(mean_loss, T, loss_there), T - _FARTHEST, T + _FARTHEST)


def tube_results(
    values: Mapping[str, Value], contents: Contents, filling: Filling, tube: Summary
) -> dict[str, Value]:
    mass, h_inlet, h_datum, low, high = contents
    wet = where(filling.filled > _WET, 1.0, 0.0)
    too_cold = low - minimum(tube.coldest_fluid, tube.coldest_wall)
    too_hot = maximum(tube.hottest_fluid - high, tube.T_film_max - values["T_film_limit"])
    too_hot = maximum(wet * too_hot, tube.T_crown_max - values["T_crown_limit"])
    in_wall = values["wall_heat_capacity"] * (tube.mean_wall - T_DATUM)
    return {
        "Q_useful": useful_heat(filling, h_inlet, tube.h_outlet),
        "E_stored": in_wall + filling.filled * mass * (tube.mean_enthalpy - h_datum),
        "alarm": where(wet * too_cold > 0, float(Alarm.FREEZING), 0.0)
        + where(too_hot > 0, float(Alarm.OVERHEATING), 0.0),
    }


def clamped_bit(values: Mapping[str, Value], tubes: Tubes, T_wall: Value) -> Value:
    """Of `validity`. A solver's noise around no flow does not set it."""
    bit = float(Validity.CLAMPED)
    too_hot = where(T_wall > VARIABLES["T_wall"].maximum, bit, 0.0)
    return where(values["m_flow"] < -_DEAD_BAND * tubes.flow_area, bit, too_hot)
