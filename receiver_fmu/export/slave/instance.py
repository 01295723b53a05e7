"""An instance of a model in a Python FMU. It behaves as the native one in c/ does."""

from collections.abc import Mapping, Sequence
from functools import cache
from math import inf
from typing import Any, ClassVar

from ...errors import InputError
from ...receivers.heat.integration import NO_STEADY_STATE, advance, settle, usable_tolerance
from ...receivers.heat.losses import Surface
from ...receivers.schema.variables import Validity, Variable
from ..model import Model, fmi_type
from .binding import Fmi2Slave
from .clock import Clock
from .state import AWAITING_INPUTS, BEGUN, CHOSEN, DUE, first_state, from_document, to_document


@cache
def _by_reference(model: Model) -> dict[int, Variable]:
    return {variable.reference: variable for variable in model.variables}


class ReceiverSlave(Fmi2Slave):
    model: ClassVar[Model]  # set by each FMU's entry module

    def __init__(self, **arguments: Any) -> None:
        super().__init__(**arguments)
        self._state, self._clock = first_state(self.model), Clock()
        self._results: dict[str, float] | None = None
        # Whether the results come from clamped values, or from a steady start that failed.
        self._clamped = self._unsteady = False
        self._parameters_checked = self._warned = False

    def setup_experiment(self, start: float, stop: float | None, tolerance: float | None) -> None:
        self._state.tolerance = usable_tolerance(tolerance)
        self._clock = Clock(start, inf if stop is None else stop)

    def exit_initialization_mode(self) -> None:
        state = self._state
        if problem := self.model.clamp(self.model.parameters, dict(state.values)):
            self.fail(problem)
        self._refresh()
        # Impossible inputs stand in for some that are yet to come, and so do the start values.
        if state.start == DUE and not (self._clamped and state.values.get("steady_start")):
            self._require_start()
            state.start = CHOSEN
        elif self._unsteady:
            state.start = DUE
        state.initialised = True

    def do_step(self, current_time: float, step_size: float) -> bool:
        state = self._state
        if problem := self._clock.refusal(current_time, step_size) or self._possible_values()[1]:
            self.fail(problem)
        if warning := self._clock.warning(current_time, step_size):
            self.warn(warning)
        if self.model.is_thermal:
            self._require_start()
            self._advance(step_size)
        else:
            state.values["E_loss"] += step_size * self._read("Q_loss")
        self._clock.now = current_time + step_size
        if step_size > 0:
            state.start = BEGUN
        return True

    def get_real(self, references: list[int]) -> list[float]:
        return [float(self._read(self._name(r, "Real"))) for r in references]

    def get_integer(self, references: list[int]) -> list[int]:
        return [int(self._read(self._name(r, "Integer"))) for r in references]

    def get_boolean(self, references: list[int]) -> list[bool]:
        return [bool(self._read(self._name(r, "Boolean"))) for r in references]

    def set_real(self, references: list[int], values: Sequence[float]) -> None:
        self._write("Real", references, values)

    def set_integer(self, references: list[int], values: Sequence[float]) -> None:
        self._write("Integer", references, values)

    def set_boolean(self, references: list[int], values: Sequence[float]) -> None:
        self._write("Boolean", references, values)

    def _name(self, reference: int, type_: str) -> str:
        variable = _by_reference(self.model).get(reference)
        if variable is None or fmi_type(variable) != type_:
            self.fail(f"no {type_} variable has the value reference {reference}")
        return variable.name

    def _write(self, type_: str, references: list[int], values: Sequence[float]) -> None:
        """Set all of the values or none."""
        state, model = self._state, self.model
        given = {self._name(r, type_): float(v) for r, v in zip(references, values, strict=True)}
        for name, value in given.items():
            # Some hosts set every parameter again at each step.
            if value != state.values.get(name) and (why := self._why_not_settable(name)):
                self.fail(f"{name} cannot be set now: {why}")
        for name, value in given.items():
            if model.is_thermal and state.start != BEGUN:
                self._note_before_start(name, value)
            if name not in model.input_names:
                self._parameters_checked = False
            state.values[name], self._results = value, None

    def _why_not_settable(self, name: str) -> str | None:
        if name in self.model.fixed and self._state.start == BEGUN:
            return "the run has begun"
        is_energy = name in self._state.values and name not in self.model.state_starts
        settable = name in self.model.starts or (is_energy and not self._state.initialised)
        return None if settable else "the model calculates it"

    def _note_before_start(self, name: str, value: float) -> None:
        """c/start.c tells why the start stays open after initialisation."""
        state, is_input = self._state, name in self.model.input_names
        retuned = not is_input and value != state.values[name]
        awaited = state.start == AWAITING_INPUTS and state.values["steady_start"]
        late = (retuned and name in self.model.fixed) or (awaited and (is_input or retuned))
        if late if state.initialised else is_input:
            state.start = DUE

    def _read(self, name: str) -> float:
        results = {} if name in self.model.starts else self._refresh()
        return self._state.values[name] if name in self._state.values else results[name]

    def _refresh(self) -> dict[str, float]:
        """Calculate if a value has changed. Before the run begins, that also starts the states."""
        if self._results is None:
            values, problem = self._possible_values()
            if problem:
                self._warn_once(f"clamped to the nearest possible value: {problem}")
            starting = not self._state.initialised or self._state.start == DUE
            self._clamped = bool(problem)
            self._unsteady = self.model.is_thermal and starting and not self._start(values)
            results = self.model.equations(self.model.correlation(values["correlation"]), values)
            if self._clamped or self._unsteady:
                results["validity"] = int(results["validity"]) | Validity.CLAMPED
            self._results = results
        return self._results

    def _possible_values(self) -> tuple[dict[str, float], str | None]:
        values, problem = dict(self._state.values), None
        if not self._parameters_checked:
            problem = self.model.clamp(self.model.parameters, values)
            self._parameters_checked = not problem
        of_inputs = self.model.clamp(self.model.inputs, values)
        return values, problem or of_inputs

    def _start(self, values: dict[str, float]) -> bool:
        """Start the temperatures, in `values` too. False if a steady state is wanted in vain."""
        found = True
        values |= {state: values[start] for state, start in self.model.state_starts.items()}
        if values["steady_start"]:
            try:
                names = [state.name for state in self.model.states]
                steady = settle(self._surface(values), [values[name] for name in names])
                values.update(zip(names, steady, strict=True))
            except InputError:
                self._warn_once(f"taking T_wall_start and T_fluid_start for now: {NO_STEADY_STATE}")
                found = False
        self._state.values |= {state: values[state] for state in self.model.state_starts}
        return found

    def _require_start(self) -> None:
        if self._state.start == DUE or not self._state.initialised:
            self._refresh()
            if self._unsteady:
                self.fail(NO_STEADY_STATE)

    def _surface(self, values: Mapping[str, float]) -> Surface:
        return self.model.surface(self.model.correlation(values["correlation"]), values)

    def _advance(self, duration: float) -> None:
        state, names = self._state, [each.name for each in self.model.states]
        start = [state.values[name] for name in names]
        try:
            states, state.substep = advance(
                self._surface(state.values), start, duration, state.substep, state.tolerance
            )
        except (InputError, ArithmeticError) as error:
            self.fail(str(error))
        state.values.update(zip(names, states, strict=True))
        self._results = None

    def _warn_once(self, message: str) -> None:
        if not self._warned:
            self._warned = True
            self.warn(message)

    def _get_fmu_state(self) -> dict[str, Any]:
        return to_document(self._state, self.model)

    def _set_fmu_state(self, document: object) -> None:
        try:
            self._state = from_document(document, self.model, self._state.tolerance)
        except InputError as error:
            self.fail(str(error))
        self._results, self._parameters_checked = None, False
        self._clock.now = None  # a warm start may go on at another time
