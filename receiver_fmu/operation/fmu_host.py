"""Driving a loss FMU with FMPy."""

import os
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import fmpy
from fmpy.fmi1 import FMICallException

from ..errors import InputError
from ..export import build_fmu
from ..export.hosting import co_simulation
from ..export.model import Model
from ..export.model_description import choices_in
from ..export.python_fmu import runs_here
from ..receivers.kinds import KINDS
from ..receivers.receiver import Receiver
from ..receivers.schema.variables import LOSS_INPUTS
from ..receivers.settings import PRESETS

_LEFT_TO_THE_SITE = ("sky_emissivity", "turbulence_intensity")
_GEOMETRY = {name for kind in KINDS.values() for name in kind.geometry_parameters}


class LossFmu:
    """A co-simulation instance. `receiver` has the parameters with which it runs."""

    def __init__(self, instance: Any, description: Any, receiver: Receiver) -> None:
        self.receiver, self._instance = receiver, instance
        self._variables = {variable.name: variable for variable in description.modelVariables}
        self._is_fmi2 = description.fmiVersion.startswith("2")
        self._outputs = [variable.name for variable in Model(receiver).outputs]
        self._time: float | None = None

    def at(self, time: float, inputs: Mapping[str, float]) -> dict[str, float]:
        """Step to `time` with the last inputs held, then set these and read the outputs."""
        if self._time is None:
            self._initialise(time, inputs)
        else:
            self._instance.doStep(self._time, time - self._time)
            self._set(inputs)
        self._time = time
        return {name: self._call("get", name)[0] for name in self._outputs}

    def _initialise(self, time: float, inputs: Mapping[str, float]) -> None:
        parameters = {}
        for variable in Model(self.receiver).parameters:
            if held := self._variables.get(variable.name):
                value = self.receiver.settings[variable.name]
                parameters[variable.name] = _choices(held)[value] if variable.choices else value
        self._set(parameters)
        if self._is_fmi2:
            self._instance.setupExperiment(startTime=time)
            self._instance.enterInitializationMode()
        else:
            self._instance.enterInitializationMode(startTime=time)
        self._set(inputs)
        self._instance.exitInitializationMode()

    def _set(self, values: Mapping[str, float]) -> None:
        for name, value in values.items():
            if name in self._variables:  # an FMU of version 0.1.0 has no sky
                self._call("set", name, [value])

    def _call(self, verb: str, name: str, *values: list[float]) -> Any:
        variable = self._variables[name]
        type_ = variable.type.replace("Enumeration", "Integer" if self._is_fmi2 else "Int64")
        return getattr(self._instance, verb + type_)([variable.valueReference], *values)


@contextmanager
def loss_fmu(receiver: Receiver, path: str | os.PathLike[str] | None = None) -> Iterator[LossFmu]:
    """The FMU at `path`, or else one built for the occasion.

    An FMU keeps its own parameters, except those that the user has set on `receiver`.
    """
    with ExitStack() as stack:
        if path is None:
            folder = Path(stack.enter_context(TemporaryDirectory()))
            runtime = "python" if runs_here() else "native"
            path = build_fmu(receiver, folder / f"{receiver.kind.name}.fmu", runtime=runtime)
        description = _describe(Path(path), receiver)
        receiver = _with_parameters_of(description, Path(path), receiver)
        instance = stack.enter_context(co_simulation(path))
        try:
            yield LossFmu(instance, description, receiver)
        except FMICallException as error:
            raise InputError(f"{path} stopped: {error}") from None
        with suppress(FMICallException):  # it may never have been started
            instance.terminate()


def _describe(path: Path, receiver: Receiver) -> Any:
    if not path.is_file():
        raise InputError(f"cannot read {path}: there is no such file")
    try:
        description = fmpy.read_model_description(path, validate=False)
    except Exception as error:  # FMPy passes on whatever the archive or the XML raises
        raise InputError(f"{path} is not an FMU: {error}") from None
    if description.coSimulation is None or description.fmiVersion.startswith("1"):
        raise InputError(f"{path} is not an FMI 2 or 3 co-simulation FMU")
    causality = {variable.name: variable.causality for variable in description.modelVariables}
    if causality.get("T_wall") == "output":
        raise InputError(f"{path} is a thermal model: build one with `model='loss'`")
    outputs = tuple(variable.name for variable in Model(receiver).outputs)
    for role, names in (("input", LOSS_INPUTS), ("output", outputs)):
        if missing := [name for name in names if causality.get(name) != role]:
            raise InputError(f"{path} is not a loss FMU: it lacks the {role} {missing[0]}")
    geometry = _GEOMETRY & causality.keys()
    kinds = [
        name
        for name, kind in KINDS.items()
        if {*geometry, *kind.later_parameters} == set(kind.geometry_parameters)
    ]
    if geometry and receiver.kind.name not in kinds:
        other = kinds[0] if kinds else "another receiver"
        raise InputError(f"{path} is an FMU of {other}, not of {receiver.kind.name}")
    return description


def _choices(variable: Any) -> dict[str, int]:
    if variable.type == "Enumeration":  # as the first release wrote it
        return {item.name: int(item.value) for item in variable.declaredType.items}
    return choices_in(variable.description or "")


def _with_parameters_of(description: Any, path: Path, receiver: Receiver) -> Receiver:
    parameters = {variable.name for variable in Model(receiver).parameters}
    own: dict[str, Any] = {}
    for variable in description.modelVariables:
        name = variable.name
        if name == "correlation":
            by_number = {number: choice for choice, number in _choices(variable).items()}
            own[name] = receiver.overrides.get(name, by_number.get(int(variable.start)))
            if own[name] not in by_number.values() or own[name] not in receiver.correlations:
                raise InputError(
                    f"{path} and the receiver do not share the correlation {own[name]!r}: "
                    "give the receiver file that the FMU was built from"
                )
        elif name in parameters and name not in receiver.overrides:
            own[name] = float(variable.start)
    # An FMU holds only numbers. One that is the preset's was left to us, and so is again.
    preset = PRESETS[receiver.kind.name]
    own = {name: v for name, v in own.items() if name not in _LEFT_TO_THE_SITE or v != preset[name]}
    if not any(variable.name == "sky_emissivity" for variable in description.modelVariables):
        own["sky_emissivity"] = 1.0
    return receiver.replace(**own)
