"""The thermal model: wall and fluid energy balances in segments along the flow."""

from collections.abc import Mapping, Sequence
from functools import reduce
from itertools import pairwise

from ...physics.fluids import fluid_by_number
from ...physics.ops import Value, absolute, maximum, minimum, where
from ..schema.correlation import Correlation
from ..schema.kind import Kind
from ..schema.variables import SEGMENTS, VARIABLES, Alarm, Validity
from .integration import DEFAULT_TOLERANCE
from .losses import Surface
from .segments import UPSTREAM, SharedLoss, film_temperature, mean_wall, relative_fluxes
from .tubes import wall_to_fluid

WALLS = tuple(f"T_wall_{n}" for n in range(1, SEGMENTS + 1))
FLUIDS = tuple(f"T_fluid_{n}" for n in range(1, SEGMENTS + 1))
STATES = (*WALLS, *FLUIDS, "E_loss", "E_useful")

_T_DATUM = 298.15  # of E_stored
_GAMMA = 1 + 0.5**0.5  # makes the method L-stable
# K at the default tolerance, on the first-order estimate; the second-order result is much closer
_TOLERANCE = 500 * DEFAULT_TOLERANCE


class ThermalState:
    """Every heat flow at one state. `values` has the parameters and inputs."""

    def __init__(
        self,
        kind: Kind,
        correlation: Correlation,
        values: Mapping[str, Value],
        states: Sequence[Value],
    ) -> None:
        self.values = values
        self.walls, self.fluids = states[:SEGMENTS], states[SEGMENTS : 2 * SEGMENTS]
        self.surface = surface = Surface(kind, correlation, values)
        self.fluid = fluid = fluid_by_number(values["fluid"], values["p_fluid"])
        self.m_flow = maximum(values["m_flow"], 0.0)  # as behind a non-return valve
        self.sun = surface.sun(maximum(values["Q_solar"], 0.0))

        # A state lies at its segment's end, and the surface that loses heat lies upstream of it.
        # Judging how far by the *next* segment's rise pulls it only towards a neighbour, so no
        # segment passes the stagnation temperature, however low the flow.
        rises = [after - before for before, after in pairwise(self.fluids)] + [0.0]
        self.surfaces = [T - UPSTREAM * rise for T, rise in zip(self.walls, rises, strict=True)]
        self.T_wall = mean_wall(self.surfaces)
        self.losses = surface.losses(self.T_wall, bare=True, reradiated=self.sun.reradiated)

        self.fluxes = relative_fluxes(values)
        T_fluid = film_temperature(self.fluxes, self.fluids)
        self.conductance = wall_to_fluid(values, surface.hot_area, fluid, T_fluid, self.m_flow)
        self.enthalpies = [fluid.enthalpy(T) for T in (values["T_in"], *self.fluids)]
        self.heat_capacities = [fluid.heat_capacity(T) for T in self.fluids]
        self.fluid_mass = values["fluid_volume"] * fluid.density(sum(fluid.fitted_range) / 2)
        self.Q_useful = self.m_flow * (self.enthalpies[-1] - self.enthalpies[0])

    def derivatives(self) -> list[Value]:
        """In the order of STATES. Each segment's flows are scaled up to the whole receiver."""
        loss = SharedLoss(self.surface, self.losses.h_conv, self.surfaces)
        walls, fluids = [], []
        for n, T in enumerate(self.surfaces):
            absorbed = self.sun.absorbed * self.fluxes[n]
            to_fluid = self.conductance * (self.walls[n] - self.fluids[n])
            carried = SEGMENTS * self.m_flow * (self.enthalpies[n + 1] - self.enthalpies[n])
            walls.append((absorbed - loss.at(T) - to_fluid) / self.values["wall_heat_capacity"])
            fluids.append((to_fluid - carried) / (self.fluid_mass * self.heat_capacities[n]))
        return [*walls, *fluids, self.losses.Q_loss, self.Q_useful]

    def outputs(self) -> dict[str, Value]:
        surface, values = self.surface, self.values
        losses = surface.losses(self.T_wall, reradiated=self.sun.reradiated)
        coldest, hottest = reduce(minimum, self.fluids), reduce(maximum, self.fluids)
        low, high = self.fluid.usable_range
        in_wall = values["wall_heat_capacity"] * (sum(self.walls) / SEGMENTS - _T_DATUM)
        specific = sum(self.enthalpies[1:]) / SEGMENTS - self.fluid.enthalpy(_T_DATUM)
        bit = float(Validity.CLAMPED)
        too_hot = where(self.T_wall > VARIABLES["T_wall"].maximum, bit, 0.0)
        return vars(losses) | {
            "validity": losses.validity + where(values["m_flow"] < 0, bit, too_hot),
            "T_out": self.fluids[-1],
            "T_wall": self.T_wall,
            "T_wall_max": reduce(maximum, self.walls),
            "Q_useful": self.Q_useful,
            "Q_reflected": self.sun.reflected,
            "E_stored": in_wall + self.fluid_mass * specific,
            "alarm": where(coldest < low, float(Alarm.FREEZING), 0.0)
            + where(hottest > high, float(Alarm.OVERHEATING), 0.0),
        }

    def solve_implicit(self, step: Value, rates: Sequence[Value]) -> list[Value]:
        """Solve (I - step J) k = rates, for a Jacobian J that keeps only the stiff couplings.

        Heat moves downstream only, so one pass over the segments does it.
        """
        wall_rate = step / self.values["wall_heat_capacity"]
        to_air = (self.losses.h_conv + self.values["U_insulation"]) * self.surface.hot_area
        walls, fluids, upstream, lost = [], [], 0.0, 0.0
        for n, T in enumerate(self.surfaces):
            loss_slope = to_air + 4 * self.surface.radiation_factor * T * T * T
            flow = SEGMENTS * self.m_flow * self.heat_capacities[n]
            fluid_rate = step / (self.fluid_mass * self.heat_capacities[n])
            wall_diagonal = 1 + wall_rate * (self.conductance + loss_slope)
            pull = wall_rate * self.conductance / wall_diagonal
            free_wall = rates[n] / wall_diagonal
            fluid = rates[SEGMENTS + n] + fluid_rate * (upstream + self.conductance * free_wall)
            fluid /= 1 + fluid_rate * (flow + self.conductance * (1 - pull))
            walls.append(free_wall + pull * fluid)
            fluids.append(fluid)
            upstream, lost = flow * fluid, lost + loss_slope * walls[-1]
        energies = [rates[-2] + step * lost / SEGMENTS, rates[-1] + step * upstream / SEGMENTS]
        return [*walls, *fluids, *energies]


def substep(
    kind: Kind,
    correlation: Correlation,
    values: Mapping[str, Value],
    states: Sequence[Value],
    step: Value,
) -> tuple[list[Value], Value]:
    """The states after `step` seconds, and the step's error over the default tolerance.

    A two-stage Rosenbrock method, which is of second order with any approximate Jacobian.
    """
    start = ThermalState(kind, correlation, values, states)
    first = start.solve_implicit(_GAMMA * step, start.derivatives())
    trial = [x + step * k for x, k in zip(states, first, strict=True)]
    rates = ThermalState(kind, correlation, values, trial).derivatives()
    second = start.solve_implicit(
        _GAMMA * step, [rate - 2 * k for rate, k in zip(rates, first, strict=True)]
    )
    corrections = [0.5 * step * (k1 + k2) for k1, k2 in zip(first, second, strict=True)]
    error = reduce(maximum, map(absolute, corrections[: 2 * SEGMENTS])) / _TOLERANCE
    return [x + dx for x, dx in zip(trial, corrections, strict=True)], error
