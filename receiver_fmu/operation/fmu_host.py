"""Driving one of our FMUs with FMPy."""

import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager, suppress
from ctypes import c_double, c_int32, c_uint32
from functools import cached_property, lru_cache, partial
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
from ..receivers.settings import PRESETS

_LEFT_TO_THE_SITE = ("sky_emissivity", "turbulence_intensity", "Q_solar", "azimuth")
_GEOMETRY = {name for kind in KINDS.values() for name in kind.geometry_parameters}


class HostedFmu:
    """A co-simulation instance. `receiver` has the parameters with which it runs."""

    def __init__(self, instance: Any, description: Any, model: Model) -> None:
        self.receiver, self._model, self._instance = model.receiver, model, instance
        self.do_step: Callable[[float, float], object] = instance.doStep
        self._variables = {variable.name: variable for variable in description.modelVariables}
        self._is_fmi2 = description.fmiVersion.startswith("2")
        self._time: float | None = None

    def start(self, time: float, inputs: Mapping[str, float]) -> None:
        parameters = {}
        for variable in self._model.parameters:
            if declared := self._variables.get(variable.name):
                value = self.receiver.settings[variable.name]
                parameters[variable.name] = _choices(declared)[value] if variable.choices else value
        self._set(parameters)
        if self._is_fmi2:
            self._instance.setupExperiment(startTime=time)
            self._instance.enterInitializationMode()
        else:
            self._instance.enterInitializationMode(startTime=time)
        self._set(inputs)
        self._instance.exitInitializationMode()

    def at(self, time: float, inputs: Mapping[str, float]) -> dict[str, float]:
        """Step to `time` with the last inputs held, then set these and read the outputs."""
        if self._time is None:
            self.start(time, inputs)
        else:
            self.do_step(self._time, time - self._time)
            self._set(inputs)
        self._time = time
        return {name: self._call("get", name)[0] for name in self._outputs}

    def channel(self, verb: str, names: Sequence[str]) -> tuple[Any, Callable[[], object]]:
        """An array for variables of one type, and the call that does "Get" or "Set" with it.

        FMPy's own getters and setters make their arrays anew at each call, which takes longer.
        """
        type_, count = self._variables[names[0]].type, len(names)
        references = (c_uint32 * count)(*(self._variables[name].valueReference for name in names))
        values = ((c_int32 if type_.startswith("Int") else c_double) * count)()
        function = getattr(self._instance, f"fmi{2 if self._is_fmi2 else 3}{verb}{type_}")
        arguments = self._instance.component, references, count, values
        return values, partial(function, *arguments, *(() if self._is_fmi2 else (count,)))

    @cached_property
    def _outputs(self) -> list[str]:
        return [variable.name for variable in self._model.outputs]

    def _set(self, values: Mapping[str, float]) -> None:
        for name, value in values.items():
            if name in self._variables:  # an FMU of version 0.1.0 has no sky
                self._call("set", name, [value])

    def _call(self, verb: str, name: str, *values: list[float]) -> Any:
        variable = self._variables[name]
        type_ = variable.type.replace("Enumeration", "Integer" if self._is_fmi2 else "Int64")
        return getattr(self._instance, verb + type_)([variable.valueReference], *values)


@contextmanager
def hosted(model: Model, path: Path) -> Iterator[HostedFmu]:
    """The FMU at `path`, to be run with the parameters of the model's receiver."""
    with co_simulation(path, description := _description(path)) as instance:
        try:
            yield HostedFmu(instance, description, model)
        except FMICallException as error:
            raise InputError(f"{path} stopped: {error}") from None
        with suppress(FMICallException):  # it may never have been started
            instance.terminate()


@contextmanager
def loss_fmu(receiver: Receiver, path: str | os.PathLike[str] | None = None) -> Iterator[HostedFmu]:
    """The FMU at `path`, or else one built for the occasion."""
    with ExitStack() as stack:
        if path is None:
            folder = Path(stack.enter_context(TemporaryDirectory()))
            runtime = "python" if runs_here() else "native"
            path = build_fmu(receiver, folder / f"{receiver.kind.name}.fmu", runtime=runtime)
        receiver = receiver_in(Path(path), Model(receiver))
        yield stack.enter_context(hosted(Model(receiver), Path(path)))


def receiver_in(path: Path, model: Model) -> Receiver:
    """The model's receiver with the FMU's own parameters, except those that the user has set.

    A thermal FMU also gives the design point, by the start values of its inputs.
    """
    receiver, description = model.receiver, _description(path)
    _check(description, path, model)
    taken = {v.name for v in model.parameters + model.inputs * model.is_thermal} - model.fixed
    own: dict[str, Any] = {}
    for variable in description.modelVariables:
        name = variable.name
        if name in ("correlation", "fluid"):
            by_number = {number: choice for choice, number in _choices(variable).items()}
            own[name] = receiver.overrides.get(name, by_number.get(int(variable.start)))
            if name == "correlation" and own[name] not in (
                receiver.correlations.keys() & by_number.values()
            ):
                raise InputError(
                    f"{path} and the receiver do not share the correlation {own[name]!r}: "
                    "give the receiver file that the FMU was built from"
                )
        elif name in taken and name in receiver.settings and name not in receiver.overrides:
            own[name] = float(variable.start)
    # An FMU holds only numbers. One that is the preset's was left to us, and so is again.
    preset = PRESETS[receiver.kind.name]
    own = {name: v for name, v in own.items() if name not in _LEFT_TO_THE_SITE or v != preset[name]}
    if not any(variable.name == "sky_emissivity" for variable in description.modelVariables):
        own["sky_emissivity"] = 1.0
    return receiver.replace(**own)


def _description(path: Path) -> Any:
    if not path.is_file():
        raise InputError(f"cannot read {path}: there is no such file")
    status = path.stat()
    return _parsed(path, status.st_ino, status.st_size, status.st_mtime_ns)


@lru_cache(maxsize=8)  # parsing takes a tenth of a short trial
def _parsed(path: Path, *_version: int) -> Any:
    try:
        return fmpy.read_model_description(path, validate=False)
    except Exception as error:  # FMPy passes on whatever the archive or the XML raises
        raise InputError(f"{path} is not an FMU: {error}") from None


def _check(description: Any, path: Path, model: Model) -> None:
    if description.coSimulation is None or description.fmiVersion.startswith("1"):
        raise InputError(f"{path} is not an FMI 2 or 3 co-simulation FMU")
    causality = {variable.name: variable.causality for variable in description.modelVariables}
    its_model = {"input": "loss", "output": "thermal"}.get(causality.get("T_wall", ""), model.name)
    if its_model != model.name:
        raise InputError(f"{path} is a {its_model} model: build one with `model='{model.name}'`")
    for role, variables in (("input", model.inputs), ("output", model.outputs)):
        if missing := [v.name for v in variables if causality.get(v.name) != role]:
            raise InputError(f"{path} is not a {model.name} FMU: it lacks the {role} {missing[0]}")
    geometry, own_kind = _GEOMETRY & causality.keys(), model.receiver.kind.name
    kinds = [
        name
        for name, kind in KINDS.items()
        if {*geometry, *kind.later_parameters} == set(kind.geometry_parameters)
    ]
    if geometry and own_kind not in kinds:
        other = kinds[0] if kinds else "another receiver"
        raise InputError(f"{path} is an FMU of {other}, not of {own_kind}")


def _choices(variable: Any) -> dict[str, int]:
    if variable.type == "Enumeration":  # as the first release wrote it
        return {item.name: int(item.value) for item in variable.declaredType.items}
    return choices_in(variable.description or "")
