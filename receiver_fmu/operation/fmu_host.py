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
from ..export.model import Model
from ..export.python_fmu import runs_here
from ..receivers.kinds import KINDS
from ..receivers.receiver import Receiver
from ..receivers.variables import LOSS_INPUTS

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
        # Windows will not delete a library that is still loaded.
        folder = Path(stack.enter_context(TemporaryDirectory(ignore_cleanup_errors=True)))
        if path is None:
            runtime = "python" if runs_here() else "native"
            path = build_fmu(receiver, folder / f"{receiver.kind.name}.fmu", runtime=runtime)
        description = _describe(Path(path), receiver)
        receiver = _with_parameters_of(description, Path(path), receiver)
        instance = _instantiate(Path(path), description, folder / "fmu")
        try:
            yield LossFmu(instance, description, receiver)
        except FMICallException as error:
            raise InputError(f"{path} stopped: {error}") from None
        else:
            with suppress(FMICallException):  # it may never have been started
                instance.terminate()
        finally:
            instance.freeInstance()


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
        raise InputError(f"{path} is a thermal model: build one with --model loss")
    outputs = tuple(variable.name for variable in Model(receiver).outputs)
    for role, names in (("input", LOSS_INPUTS), ("output", outputs)):
        if missing := [name for name in names if causality.get(name) != role]:
            raise InputError(f"{path} is not a loss FMU: it lacks the {role} {missing[0]}")
    geometry = _GEOMETRY & causality.keys()
    if geometry and geometry != set(receiver.kind.geometry_parameters):
        kinds = [kind.name for kind in KINDS.values() if set(kind.geometry_parameters) == geometry]
        other = kinds[0] if kinds else "another receiver"
        raise InputError(f"{path} is an FMU of {other}, not of {receiver.kind.name}")
    return description


def _choices(variable: Any) -> dict[str, int]:
    return {item.name: int(item.value) for item in variable.declaredType.items}


def _with_parameters_of(description: Any, path: Path, receiver: Receiver) -> Receiver:
    parameters = {variable.name for variable in Model(receiver).parameters}
    own: dict[str, Any] = {}
    for variable in description.modelVariables:
        name = variable.name
        if name == "correlation":
            by_number = {number: choice for choice, number in _choices(variable).items()}
            own[name] = receiver.overrides.get(name, by_number[int(variable.start)])
            if own[name] not in by_number.values() or own[name] not in receiver.correlations:
                raise InputError(
                    f"{path} and the receiver do not share the correlation {own[name]!r}: "
                    "give the receiver file that the FMU was built from"
                )
        elif name in parameters and name not in receiver.overrides:
            own[name] = float(variable.start)
    return receiver.replace(**own)


def _instantiate(path: Path, description: Any, folder: Path) -> Any:
    working_folder = Path.cwd()
    try:
        if fmpy.platform not in (platforms := fmpy.supported_platforms(path)):
            raise InputError(f"it has binaries only for {', '.join(platforms) or 'no platform'}")
        return fmpy.instantiate_fmu(str(fmpy.extract(path, folder)), description, "CoSimulation")
    except Exception as error:  # FMPy raises plain Exceptions
        raise InputError(f"{path} does not load on this machine: {error}") from None
    finally:
        os.chdir(working_folder)  # FMPy leaves it changed when a library fails to load
