"""One step of the thermal model in time, by a two-stage Rosenbrock method.

It is of second order with any approximate Jacobian, and ours keeps only the stiff couplings.
"""

from collections.abc import Callable

from ...physics.ops import Value, sqrt
from .cell import DRAIN_LAG
from .cells import Cells, States
from .losses import Surface
from .thermal import Tube, heat_of_a_fill

_GAMMA = 1 + 0.5**0.5  # makes the method L-stable
_USUAL_TEMPERATURE = 500.0  # K, to which a tolerance is relative


def substep(surface: Surface, cells: Cells, states: States, step: Value) -> tuple[States, Value]:
    """The states after `step` seconds, and the relative error of a first-order step.

    The error is a root mean square over the cells. The second-order result is much closer.
    """
    start = Tube(surface, cells, states)
    solve = _implicit_solver(start, _GAMMA * step)
    first = solve(start.rates())
    trial = _plus(states, step, first)
    second = solve(_plus(Tube(surface, cells, trial).rates(), -2, first))
    both = _plus(first, 1, second)
    squares = cells.mean(sum(x * x for x in both[:3])) / (3 * _USUAL_TEMPERATURE**2)
    return _plus(trial, step / 2, both), step / 2 * sqrt(squares + both.emptied * both.emptied)


def _plus(states: States, factor: Value, others: States) -> States:
    return States(*(x + factor * y for x, y in zip(states, others, strict=True)))


def _implicit_solver(tube: Tube, step: Value) -> Callable[[States], States]:
    """Solves (I - step J) k = rates. In J heat moves downstream only, so one pass does it."""
    cells, cell = tube.cells, tube.cell
    filled, inflow, _, m_flow = cell.filling
    on_wall = step / cell.values["wall_heat_capacity"]
    conductance, loss_slope = 1 / cell.resistances.wall, cell.wall_loss[1]
    wall_keeps = 1 / (1 + on_wall * (filled * conductance + loss_slope))
    wall_follows = on_wall * filled * conductance * wall_keeps
    to_crown = on_wall * filled / cell.resistances.crown
    crown_keeps = 1 / (1 + to_crown + on_wall * cell.crown_loss[1])

    # The fluid's equation is in enthalpy, which is what one cell hands to the next.
    heating = step / cell.fluid_mass * conductance
    flushing = step / cell.fluid_mass * cells.count * m_flow / filled
    cooling = heating * (1 - wall_follows) / cell.heat_capacity
    fluid_keeps = 1 / (1 + flushing + step * inflow / filled + cooling)
    of_a_fill = heat_of_a_fill(tube.contents, cell.filling, tube.mean_enthalpy)

    def solve(rates: States) -> States:
        free_wall = wall_keeps * rates.T_wall
        own = fluid_keeps * (cell.heat_capacity * rates.T_fluid + heating * free_wall)
        enthalpy = cells.carried(own, fluid_keeps * flushing)
        fluid = enthalpy / cell.heat_capacity
        wall = free_wall + wall_follows * fluid
        emptied = rates.emptied / (1 + step / DRAIN_LAG)
        useful = m_flow * cells.last(enthalpy) - of_a_fill / DRAIN_LAG * emptied
        return States(
            wall,
            fluid,
            crown_keeps * (rates.T_crown + to_crown * fluid),
            emptied,
            rates.E_loss + step * cells.mean(loss_slope * wall),
            rates.E_useful + step * useful,
        )

    return solve
