"""The class that runs inside a Python FMU. It may import only what `python_fmu.py` packs."""

import ctypes
import json
import sys
from collections.abc import Mapping, Sequence
from functools import partial
from math import isfinite
from typing import Any, ClassVar, NoReturn

from pythonfmu.enums import Fmi2Status
from pythonfmu.fmi2slave import Fmi2Slave

from ..errors import InputError
from ..receivers import thermal
from ..receivers.integration import FIRST_SUBSTEP, SETTLING_TIME, advance
from ..receivers.registry import Correlation
from ..receivers.variables import Validity
from .model import Model

STATE_FORMAT_VERSION = 1


def keep_alive(*objects: object) -> None:
    """Add a reference to objects that pythonfmu's binary releases once too often.

    It does so with the entry module's globals at each instantiation, and with the class, the
    instance and its log when an instance is freed after an exception. The host would crash.
    """
    for each in objects:
        ctypes.pythonapi.Py_IncRef(ctypes.py_object(each))


class ReceiverSlave(Fmi2Slave):
    model: ClassVar[Model]  # set by each FMU's entry module

    def __init__(self, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self._by_reference = {variable.reference: variable for variable in self.model.variables}
        self._values = self.model.starts | {state.name: 0.0 for state in self.model.states}
        self._substep = FIRST_SUBSTEP
        self._initialised = False
        self._warned = False
        self._results: dict[str, float] | None = None

    def exit_initialization_mode(self) -> None:
        if problem := self.model.clamp(self.model.parameters, dict(self._values)):
            self._fail(problem)
        self._refresh()
        self._initialised = True

    def do_step(self, current_time: float, step_size: float) -> bool:
        if problem := self.model.clamp(self.model.inputs, dict(self._values)):
            self._fail(problem)
        if not (isfinite(step_size) and step_size >= 0):
            self._fail(f"the step size {step_size} must be finite and not negative")
        if self.model.is_thermal:
            self._advance(self._values, step_size)
            self._results = None
        else:
            self._values["E_loss"] += step_size * self._read("Q_loss")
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
        variable = self._by_reference.get(reference)
        if variable is None or variable.type.replace("Enumeration", "Integer") != type_:
            self._fail(f"no {type_} variable has the value reference {reference}")
        return variable.name

    def _write(self, type_: str, references: list[int], values: Sequence[float]) -> None:
        for reference, value in zip(references, values, strict=True):
            name = self._name(reference, type_)
            if self._settable(reference):
                self._values[name], self._results = float(value), None
            elif value != self._values.get(name):
                # An exception would be fatal to the instance, which is too much for this.
                self._tell(f"{name} cannot be set now, and keeps its value", Fmi2Status.error)

    def _settable(self, reference: int) -> bool:
        variable, model = self._by_reference[reference], self.model
        if self._initialised:
            return variable in model.inputs
        return variable.name in self._values and variable.name not in model.state_starts

    def _read(self, name: str) -> float:
        results = {} if name in self.model.starts else self._refresh()
        return self._values[name] if name in self._values else results[name]

    def _refresh(self) -> dict[str, float]:
        """Calculate if a value has changed. During initialisation, that also starts the states."""
        if self._results is None:
            values, problem = self._possible_values()
            if not self._initialised:
                self._start_states(values)
            self._results = self.model.equations(self._correlation(values), values)
            if problem:
                self._results["validity"] = int(self._results["validity"]) | Validity.CLAMPED
        return self._results

    def _possible_values(self) -> tuple[dict[str, float], str | None]:
        values = dict(self._values)
        checked = self.model.inputs + (() if self._initialised else self.model.parameters)
        problem = self.model.clamp(checked, values)
        if problem and not self._warned:
            self._warned = True
            self._tell(f"clamped to the nearest possible value: {problem}", Fmi2Status.warning)
        return values, problem

    def _correlation(self, values: Mapping[str, float]) -> Correlation:
        return self.model.correlations[int(values["correlation"]) - 1]

    def _start_states(self, values: dict[str, float]) -> None:
        if not self.model.is_thermal:
            return
        values |= {state: values[start] for state, start in self.model.state_starts.items()}
        if values["steady_start"]:
            self._advance(values, SETTLING_TIME)
            self._substep = FIRST_SUBSTEP
            values |= {energy: self._values[energy] for energy in ("E_loss", "E_useful")}
        self._values |= {state: values[state] for state in self.model.state_starts}

    def _advance(self, values: dict[str, float], duration: float) -> None:
        step = partial(thermal.substep, self.model.receiver.kind, self._correlation(values), values)
        try:
            start = [values[name] for name in thermal.STATES]
            states, self._substep = advance(step, start, duration, self._substep)
        except (InputError, ArithmeticError) as error:
            self._fail(str(error))
        values.update(zip(thermal.STATES, states, strict=True))

    def _tell(self, message: str, status: Fmi2Status) -> None:
        self.log(message.replace("%", "%%"), status)  # the host takes it as a format string

    def _fail(self, message: str) -> NoReturn:
        # pythonfmu logs nothing unless the host has switched logging on.
        if sys.stderr:
            print(f"{self.instance_name}: {message}", file=sys.stderr)
        keep_alive(type(self), self, self.log_queue)
        raise InputError(message.replace("%", "%%"))

    def _get_fmu_state(self) -> dict[str, Any]:
        return {
            "format_version": STATE_FORMAT_VERSION,
            "model": self.model.tag,
            "initialised": self._initialised,
            "substep": self._substep,
            "values": dict(self._values),
        }

    def _set_fmu_state(self, state: dict[str, Any]) -> None:
        try:
            values = {name: float(state["values"][name]) for name in self._values}
            substep, initialised = float(state["substep"]), bool(state["initialised"])
            if (state["format_version"], state["model"]) != (
                STATE_FORMAT_VERSION,
                self.model.tag,
            ):
                raise ValueError
            if not substep > 0 or (initialised and self.model.clamp(self.model.parameters, values)):
                raise ValueError
        except (KeyError, TypeError, ValueError):
            self._fail("this state is damaged, or is from another model or a newer release")
        self._values, self._substep, self._initialised = values, substep, initialised
        self._results = None

    @staticmethod
    def _fmu_state_from_bytes(state: bytes) -> dict[str, Any]:
        try:
            return json.loads(state)
        except (ValueError, RecursionError):
            return {}  # refused when it is set, where the instance can fail safely
