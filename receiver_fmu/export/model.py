"""A receiver as a block of variables and equations: what FMUs and Modelica are made of."""

from collections.abc import Mapping
from dataclasses import replace
from math import inf, isfinite, isnan

from ..errors import unknown_name
from ..physics.ops import Value
from ..receivers.heat import thermal
from ..receivers.heat.losses import Surface
from ..receivers.receiver import Receiver
from ..receivers.schema.checks import complaint, order_complaint
from ..receivers.schema.correlation import Correlation
from ..receivers.schema.variables import (
    BALANCE_PARAMETERS,
    FITTED,
    LOSS_INPUTS,
    LOSS_PARAMETERS,
    NEEDS_FIT,
    THERMAL_INPUTS,
    THERMAL_PARAMETERS,
    VARIABLES,
    Variable,
)

MODELS = ("loss", "thermal")
_DERIVATIVE_OFFSET = 200  # from a state's value reference to its derivative's
_LOSS_OUTPUTS = (
    *("Q_loss", "Q_conv", "Q_rad", "Q_cond", "Q_conv_calm", "Q_conv_low", "Q_conv_high"),
    *("h_conv", "E_loss", "validity"),
)
_THERMAL_OUTPUTS = (
    *("T_out", "T_wall", "Q_useful", "Q_reflected", "E_useful", "E_stored", "alarm"),
    "T_wall_max",
)


class Model:
    """`starts` has the start value of each parameter and input. An energy is state and output."""

    def __init__(self, receiver: Receiver, name: str = "loss") -> None:
        if name not in MODELS:
            raise unknown_name("model", name, MODELS)
        self.receiver, self.name, self.is_thermal = receiver, name, name == "thermal"
        parameters: tuple[str, ...] = (*receiver.kind.geometry_parameters, *LOSS_PARAMETERS)
        inputs: tuple[str, ...] = LOSS_INPUTS
        outputs: tuple[str, ...] = _LOSS_OUTPUTS
        states: tuple[str, ...] = ("E_loss",)
        starts = receiver.numbers()
        self.tag = f"{receiver.kind.name}.{name}"  # tells saved states of different models apart
        # The parameter that each state starts from. The others start at zero.
        self.state_starts: dict[str, str] = {}
        self.fixed: set[str] = set()  # the parameters that only say how to start
        if self.is_thermal:
            parameters += (*BALANCE_PARAMETERS, *THERMAL_PARAMETERS)
            inputs = THERMAL_INPUTS
            outputs, states = _THERMAL_OUTPUTS + outputs, thermal.STATES
            starts["m_flow"] = float(f"{receiver.balance().m_flow:.4g}")
            self.state_starts = dict.fromkeys(thermal.WALLS, "T_wall_start")
            self.state_starts |= dict.fromkeys(thermal.FLUIDS, "T_fluid_start")
            self.fixed = {*self.state_starts.values(), "steady_start"}

        self.parameters = tuple(receiver.variable(name) for name in parameters)
        self.inputs = tuple(VARIABLES[name] for name in inputs)
        self.input_names = frozenset(inputs)
        # Hosts enforce bounds, and must not stop because of a result.
        self.outputs = tuple(replace(VARIABLES[n], minimum=-inf, maximum=inf) for n in outputs)
        self.states = tuple(VARIABLES[name] for name in states)
        self.derivatives = tuple(_derivative(state) for state in self.states)
        self.starts = {v.name: starts[v.name] for v in self.parameters + self.inputs}

    @property
    def variables(self) -> tuple[Variable, ...]:
        hidden = tuple(state for state in self.states if state not in self.outputs)
        return self.inputs + self.outputs + self.parameters + hidden + self.derivatives

    @property
    def results(self) -> tuple[Variable, ...]:
        """What `equations` gives."""
        return tuple(v for v in self.outputs if v not in self.states) + self.derivatives

    @property
    def correlations(self) -> tuple[Correlation, ...]:
        """In the order of their numbers."""
        return tuple(self.receiver.correlations.values())

    def correlation(self, number: float) -> Correlation:
        return next(each for each in self.correlations if each.number == number)

    def nominal(self, state: Variable) -> float:
        """A state's usual size, for a solver's error control."""
        return 500.0 if state.unit == "K" else 1e4 * float(f"{self.receiver.geometry.hot_area:.0e}")

    def equations(self, correlation: Correlation, values: Mapping[str, Value]) -> dict[str, Value]:
        """The results from possible values of the parameters, inputs and states."""
        kind = self.receiver.kind
        if not self.is_thermal:
            losses = Surface(kind, correlation, values).losses(values["T_wall"])
            return vars(losses) | {"der(E_loss)": losses.Q_loss}
        state = thermal.ThermalState(kind, correlation, values, [values[n] for n in thermal.STATES])
        names = (variable.name for variable in self.derivatives)
        return state.outputs() | dict(zip(names, state.derivatives(), strict=True))

    def clamp(self, variables: tuple[Variable, ...], values: dict[str, float]) -> str | None:
        """Replace impossible values by the nearest possible ones, and say why for the first.

        `clamp` in c/bounds.c is its twin.
        """
        problems = []
        for variable in variables:
            name, value = variable.name, values[variable.name]
            if variable.missing_fit and value == variable.missing_fit:
                problems.append(missing_fit_complaint(variable))
                values[name] = self.starts[name]
            elif variable.choices and not 1 <= value <= len(variable.choices):
                problems.append(f"{name} = {value:g} {choice_requirement(variable)}")
                values[name] = self.starts[name]
            elif problem := complaint(variable, value):
                problems.append(problem)
                nearest = min(max(value, variable.minimum), variable.maximum)
                values[name] = (
                    self.starts[name] if isnan(value) or not isfinite(nearest) else nearest
                )
            if variable.at_most and (problem := order_complaint(variable, values)):
                problems.append(problem)
                values[name] = values[variable.at_most]
        return problems[0] if problems else None


def fmi_type(variable: Variable) -> str:
    """A choice is an Integer: OpenModelica, libcosim and Ecos never send an Enumeration."""
    return "Integer" if variable.choices else variable.type


def choice_requirement(variable: Variable) -> str:
    return "must be one of " + ", ".join(f"{n} ({c})" for n, c in variable.offered.items())


def missing_fit_complaint(variable: Variable) -> str:
    return f"{variable.name} = {variable.missing_fit} ({FITTED}) {NEEDS_FIT}"


def _derivative(state: Variable) -> Variable:
    unit = {"J": "W", "K": "K/s"}[state.unit]
    reference = state.reference + _DERIVATIVE_OFFSET
    return Variable(f"der({state.name})", reference, unit, f"Rate of change of {state.name}")
