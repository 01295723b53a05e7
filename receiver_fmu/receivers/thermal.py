"""The thermal model: wall and fluid energy balances in segments along the flow."""

from collections.abc import Mapping, Sequence
from functools import reduce

from ..physics.fluids import fluid_by_number
from ..physics.ops import Value, absolute, maximum, minimum, sqrt, where
from ..physics.radiation import fourth_power
from .losses import Surface
from .registry import Correlation, Kind
from .tubes import wall_to_fluid
from .variables import SEGMENTS, Alarm, Validity

WALLS = tuple(f"T_wall_{n}" for n in range(1, SEGMENTS + 1))
FLUIDS = tuple(f"T_fluid_{n}" for n in range(1, SEGMENTS + 1))
STATES = (*WALLS, *FLUIDS, "E_loss", "E_useful")

_T_DATUM = 298.15  # of E_stored
_GAMMA = 1 + 0.5**0.5  # makes the method L-stable
_TOLERANCE = 0.05  # K, on the first-order estimate; the second-order result is much closer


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
        self.fluid = fluid = fluid_by_number(values["fluid"])
        self.m_flow = maximum(values["m_flow"], 0.0)  # as behind a non-return valve
        self.solar = maximum(values["Q_solar"], 0.0)

        # A state is the temperature at its segment's end. The surface that loses heat is, on
        # average, half a segment further upstream. Taking that off in proportion to the excess
        # over the air leaves a cold segment as it is.
        half_rise = (self.walls[-1] - self.walls[0]) / (2 * (SEGMENTS - 1))
        excesses = [wall - values["T_amb"] for wall in self.walls]
        share = half_rise * sum(excesses) / sum(excess * excess + 1 for excess in excesses)
        self.surfaces = [values["T_amb"] + (1 - share) * excess for excess in excesses]
        self.T_wall = sqrt(sqrt(sum(map(fourth_power, self.surfaces)) / SEGMENTS))
        self.losses = surface.losses(self.T_wall, with_validity=False)
        self.air_conductance = (self.losses.h_conv + values["U_insulation"]) * surface.hot_area

        T_fluid = sum(self.fluids) / SEGMENTS
        self.conductance = wall_to_fluid(values, surface.hot_area, fluid, T_fluid, self.m_flow)
        self.enthalpies = [fluid.enthalpy(T) for T in (values["T_in"], *self.fluids)]
        self.heat_capacities = [fluid.heat_capacity(T) for T in self.fluids]
        self.fluid_mass = values["fluid_volume"] * fluid.density(sum(fluid.fitted_range) / 2)
        self.Q_useful = self.m_flow * (self.enthalpies[-1] - self.enthalpies[0])

    def derivatives(self) -> list[Value]:
        """In the order of STATES. Each segment's flows are scaled up to the whole receiver."""
        absorbed, T_amb = self.surface.absorbed(self.solar), self.values["T_amb"]
        # Q_loss is for T_wall, which lies above the plain mean. The hot segments bear that part.
        weights = [(T - T_amb) ** 2 + 1e-6 for T in self.surfaces]
        above_mean = (SEGMENTS * self.T_wall - sum(self.surfaces)) / sum(weights)
        walls, fluids = [], []
        for n, T in enumerate(self.surfaces):
            loss = self.air_conductance * (T - T_amb + above_mean * weights[n])
            loss += self.surface.radiation_factor * (fourth_power(T) - fourth_power(T_amb))
            to_fluid = self.conductance * (self.walls[n] - self.fluids[n])
            carried = SEGMENTS * self.m_flow * (self.enthalpies[n + 1] - self.enthalpies[n])
            walls.append((absorbed - loss - to_fluid) / self.values["wall_heat_capacity"])
            fluids.append((to_fluid - carried) / (self.fluid_mass * self.heat_capacities[n]))
        return [*walls, *fluids, self.losses.Q_loss, self.Q_useful]

    def outputs(self) -> dict[str, Value]:
        surface, values = self.surface, self.values
        validity = surface.correlation.validity(surface.geometry, surface.conditions(self.T_wall))
        coldest, hottest = reduce(minimum, self.fluids), reduce(maximum, self.fluids)
        low, high = self.fluid.usable_range
        in_wall = values["wall_heat_capacity"] * (sum(self.walls) / SEGMENTS - _T_DATUM)
        specific = sum(self.enthalpies[1:]) / SEGMENTS - self.fluid.enthalpy(_T_DATUM)
        return vars(self.losses) | {
            "validity": validity + where(values["m_flow"] < 0, float(Validity.CLAMPED), 0.0),
            "T_out": self.fluids[-1],
            "T_wall": self.T_wall,
            "Q_useful": self.Q_useful,
            "Q_reflected": self.solar - surface.absorbed(self.solar),
            "E_stored": in_wall + self.fluid_mass * specific,
            "alarm": where(coldest < low, float(Alarm.FREEZING), 0.0)
            + where(hottest > high, float(Alarm.OVERHEATING), 0.0),
        }

    def solve_implicit(self, step: Value, rates: Sequence[Value]) -> list[Value]:
        """Solve (I - step J) k = rates, for a Jacobian J that keeps only the stiff couplings.

        Heat moves downstream only, so one pass over the segments does it.
        """
        wall_rate = step / self.values["wall_heat_capacity"]
        walls, fluids, upstream, lost = [], [], 0.0, 0.0
        for n, T in enumerate(self.surfaces):
            loss_slope = self.air_conductance + 4 * self.surface.radiation_factor * T * T * T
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
    """The states after `step` seconds, and the step's error over the tolerance.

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
