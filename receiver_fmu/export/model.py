"""A receiver as a block of variables and equations: what FMUs and Modelica are made of."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from math import inf, isfinite, isnan

from ..errors import InputError, unknown_name
from ..physics.ops import Value
from ..receivers.heat.cells import Cells, States
from ..receivers.heat.losses import Surface
from ..receivers.heat.thermal import Tube
from ..receivers.receiver import Receiver
from ..receivers.schema.checks import complaint, order_complaint
from ..receivers.schema.correlation import Correlation
from ..receivers.schema.variables import (
    BALANCE_PARAMETERS,
    FITTED,
    LOSS_INPUTS,
    LOSS_PARAMETERS,
    NEEDS_FIT,
    START_PARAMETERS,
    THERMAL_INPUTS,
    THERMAL_PARAMETERS,
    VARIABLES,
    Variable,
    cell_states,
)

MODELS = ("loss", "thermal")
_LOSS_OUTPUTS = (
    *("Q_loss", "Q_conv", "Q_rad", "Q_cond", "Q_conv_calm", "Q_conv_low", "Q_conv_high"),
    *("h_conv", "E_loss", "validity"),
)
_THERMAL_OUTPUTS = (
    *("T_out", "T_wall", "Q_useful", "Q_reflected", "E_useful", "E_stored", "alarm"),
    *("T_wall_max", "T_crown_max", "T_film_max", "dp"),
)


class Model:
    """`starts` has the start value of each parameter and input. An energy is state and output.

    `more_inputs` names tunable parameters that are inputs instead.
    """

    def __init__(
        self, receiver: Receiver, name: str = "loss", more_inputs: Sequence[str] = ()
    ) -> None:
        if name not in MODELS:
            raise unknown_name("model", name, MODELS)
        self.receiver, self.name, self.is_thermal = receiver, name, name == "thermal"
        parameters: tuple[str, ...] = (*receiver.kind.geometry_parameters, *LOSS_PARAMETERS)
        inputs: tuple[str, ...] = LOSS_INPUTS
        outputs: tuple[str, ...] = _LOSS_OUTPUTS
        self.cell_states: tuple[Variable, ...] = ()
        self.lumped_states: tuple[Variable, ...] = (VARIABLES["E_loss"],)
        starts = receiver.numbers()
        self.tag = f"{receiver.kind.name}.{name}"  # tells saved states of different models apart
        # The parameter that each state starts from. The others start at zero.
        self.state_starts: dict[str, str] = {}
        self.fixed: frozenset[str] = frozenset()
        if self.is_thermal:
            parameters += (*BALANCE_PARAMETERS, *THERMAL_PARAMETERS)
            inputs, outputs = THERMAL_INPUTS, _THERMAL_OUTPUTS + outputs
            self.cell_states = cell_states(receiver.settings["cells"])
            self.lumped_states = tuple(VARIABLES[name] for name in States._fields[3:])
            starts["m_flow"] = float(f"{receiver.balance().m_flow:.4g}")
            self.state_starts = {
                v.name: "T_fluid_start" if v.name.startswith("T_fluid") else "T_wall_start"
                for v in self.cell_states
            } | {"emptied": "drained"}
            self.fixed = frozenset(START_PARAMETERS)

        self.more_inputs = self._tunable(more_inputs, parameters)
        given = _bounded_by_earlier(
            [receiver.variable(name) for name in parameters if name not in self.more_inputs]
            + [VARIABLES[name] for name in inputs]
            + [receiver.variable(name) for name in self.more_inputs]
        )
        self.input_names = frozenset({*inputs, *self.more_inputs})
        self.parameters = tuple(v for v in given if v.name not in self.input_names)
        self.inputs = tuple(v for v in given if v.name in self.input_names)
        # Hosts enforce bounds, and must not stop because of a result.
        self.outputs = tuple(replace(VARIABLES[n], minimum=-inf, maximum=inf) for n in outputs)
        self.states = self.cell_states + self.lumped_states
        self.derivatives = tuple(map(derivative, self.states))
        self.starts = {v.name: starts[v.name] for v in given}

    def _tunable(self, names: Sequence[str], parameters: tuple[str, ...]) -> tuple[str, ...]:
        """In the order of the parameters."""
        tunable = [name for name in parameters if name not in self.fixed]
        for name in (names := [names] if isinstance(names, str) else names):
            if name in (*START_PARAMETERS, "cells"):
                raise InputError(f"{name} cannot be an input: it is fixed before a run begins")
            if name in (*BALANCE_PARAMETERS, *THERMAL_PARAMETERS) and name not in tunable:
                raise InputError(f"{name} belongs to the thermal model: give `model='thermal'`")
            if name in (THERMAL_INPUTS if self.is_thermal else LOSS_INPUTS):
                raise InputError(f"{name} is an input already")
            if name not in tunable:
                raise unknown_name("tunable parameter", name, tunable)
        return tuple(name for name in tunable if name in names)

    @cached_property
    def variables(self) -> tuple[Variable, ...]:
        hidden = tuple(state for state in self.states if state not in self.outputs)
        return self.inputs + self.outputs + self.parameters + hidden + self.derivatives

    @cached_property
    def results(self) -> tuple[Variable, ...]:
        """What `equations` gives."""
        return tuple(v for v in self.outputs if v not in self.lumped_states) + self.derivatives

    @property
    def correlations(self) -> tuple[Correlation, ...]:
        """In the order of their numbers."""
        return tuple(self.receiver.correlations.values())

    @property
    def default_experiment(self) -> tuple[int, int]:
        """The stop time and the step, in s."""
        return (600, 1) if self.is_thermal else (3600, 60)

    def correlation(self, number: float) -> Correlation:
        return next(each for each in self.correlations if each.number == number)

    def nominal(self, state: Variable) -> float:
        """A state's usual size, for a solver's error control."""
        energy = 1e4 * float(f"{self.receiver.geometry.hot_area:.0e}")
        return {"K": 500.0, "1": 1.0, "J": energy}[state.unit]

    def surface(self, correlation: Correlation, values: Mapping[str, Value]) -> Surface:
        return Surface(self.receiver.kind, correlation, values)

    def equations(self, correlation: Correlation, values: Mapping[str, Value]) -> dict[str, Value]:
        """The results from possible values of the parameters, inputs and states."""
        surface = self.surface(correlation, values)
        if not self.is_thermal:
            losses = surface.losses(values["T_wall"])
            return vars(losses) | {"der(E_loss)": losses.Q_loss}
        states = States.of([values[state.name] for state in self.states])
        tube = Tube(surface, Cells(len(states.T_wall)), states)
        names = (variable.name for variable in self.derivatives)
        return tube.outputs() | dict(zip(names, tube.rates().vector(), strict=True))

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
            other = variable.at_most or variable.at_least
            if other and (problem := order_complaint(variable, values)):
                problems.append(problem)
                values[name] = values[other]
        return problems[0] if problems else None


def fmi_type(variable: Variable) -> str:
    """A choice is an Integer: OpenModelica, libcosim and Ecos never send an Enumeration."""
    return "Integer" if variable.choices else variable.type


def choice_requirement(variable: Variable) -> str:
    return "must be one of " + ", ".join(f"{n} ({c})" for n, c in variable.offered.items())


def missing_fit_complaint(variable: Variable) -> str:
    return f"{variable.name} = {variable.missing_fit} ({FITTED}) {NEEDS_FIT}"


def derivative(state: Variable) -> Variable:
    unit = {"J": "W", "K": "K/s", "1": "1/s"}[state.unit]
    reference = state.reference + (200 if state.reference < 1000 else 1000)  # as in c/slots.c
    return Variable(f"der({state.name})", reference, unit, f"Rate of change of {state.name}")


def _bounded_by_earlier(variables: list[Variable]) -> list[Variable]:
    """Of two that bound each other, the later one gives way. That is the input, if only one is."""
    by_name = {variable.name: variable for variable in variables}
    order = list(by_name)
    for v in variables:
        if v.at_most and order.index(v.at_most) > order.index(v.name):
            by_name[v.name] = replace(v, at_most=None)
            by_name[v.at_most] = replace(by_name[v.at_most], at_least=v.name)
    return list(by_name.values())
