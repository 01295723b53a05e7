"""modelDescription.xml for FMI 2.0 and 3.0."""

import hashlib
import re
import uuid
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import isfinite, pi
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from ..receivers.schema.variables import Variable
from ..units import ZERO_CELSIUS
from ..version import __version__
from .model import Model, fmi_type

_BASE_UNITS: dict[str, dict[str, int]] = {
    "1": {},
    "m": {"m": 1},
    "m3": {"m": 3},
    "s": {"s": 1},
    "K": {"K": 1},
    "1/s": {"s": -1},
    "K/s": {"s": -1, "K": 1},
    "rad": {"rad": 1},
    "m/s": {"m": 1, "s": -1},
    "kg/s": {"kg": 1, "s": -1},
    "Pa": {"kg": 1, "m": -1, "s": -2},
    "W": {"kg": 1, "m": 2, "s": -3},
    "J": {"kg": 1, "m": 2, "s": -2},
    "J/K": {"kg": 1, "m": 2, "s": -2, "K": -1},
    "W/(m2.K)": {"kg": 1, "s": -3, "K": -1},
}
_DISPLAY_UNITS: dict[str, dict[str, float]] = {
    "degC": {"offset": -ZERO_CELSIUS},
    "deg": {"factor": 180 / pi},
    "kW": {"factor": 1e-3},
    "kWh": {"factor": 1 / 3.6e6},
    "bar": {"factor": 1e-5},
}
_FMI3_TYPES = {"Real": "Float64", "Integer": "Int32"}
LOG_CATEGORIES = ("logStatusWarning", "logStatusError", "logStatusFatal")
_TOOL = f"receiver-fmu {__version__}"


@dataclass(frozen=True)
class Description:
    """`dependencies` names what each result depends on. It and `sources` are for native FMUs.

    `fixed_parameters` declares every parameter fixed, though the binary would take new values.
    """

    model: Model
    fmi: int
    identifier: str
    guid: str
    dependencies: Mapping[str, frozenset[str]] | None = None
    sources: Sequence[str] = ()
    fixed_parameters: bool = False

    def xml(self) -> bytes:
        root = _element(
            None,
            "fmiModelDescription",
            fmiVersion=f"{self.fmi}.0",
            modelName=self.identifier,
            **{"guid" if self.fmi == 2 else "instantiationToken": self.guid},
            description=f"{self.model.receiver.kind.title}, {self.model.name} model: "
            + self.model.receiver.name,
            version=__version__,
            generationTool=_TOOL + ("" if self.sources else " with PythonFMU"),
            variableNamingConvention="structured",
            numberOfEventIndicators=int(bool(self.sources)) if self.fmi == 2 else None,
        )
        self._interfaces(root)
        self._units(SubElement(root, "UnitDefinitions"))
        categories = SubElement(root, "LogCategories")
        for name in LOG_CATEGORIES:
            _element(categories, "Category", name=name)
        stop, step = self.model.default_experiment
        _element(root, "DefaultExperiment", startTime=0, stopTime=stop, stepSize=step)
        variables = SubElement(root, "ModelVariables")
        for variable in self.model.variables:
            self._variable(variables, variable)
        if self.fmi == 3:
            time = {"causality": "independent", "variability": "continuous", "unit": "s"}
            _element(
                variables, "Float64", name="time", valueReference=0, description="Time", **time
            )
        self._structure(SubElement(root, "ModelStructure"))
        return _serialise(root)

    def build_xml(self) -> bytes:
        """FMI 3.0's sources/buildDescription.xml."""
        root = _element(None, "fmiBuildDescription", fmiVersion="3.0")
        configuration = _element(root, "BuildConfiguration", modelIdentifier=self.identifier)
        files = _element(configuration, "SourceFileSet", language="C99")
        for name in self.sources:
            _element(files, "SourceFile", name=name)
        return _serialise(root)

    def _interfaces(self, root: Element) -> None:
        native, state = bool(self.sources), "FMUstate" if self.fmi == 2 else "FMUState"
        derivatives = "providesDirectionalDerivative" + ("" if self.fmi == 2 else "s")
        shared = {
            "modelIdentifier": self.identifier,
            "canNotUseMemoryManagementFunctions": True if self.fmi == 2 else None,
            f"canGetAndSet{state}": True,
            f"canSerialize{state}": True,
            derivatives: native,
        }
        interfaces = []
        if native:
            needs_call = {"needsCompletedIntegratorStep": True} if self.fmi == 3 else {}
            interfaces.append(_element(root, "ModelExchange", **shared, **needs_call))
        interfaces.append(
            _element(root, "CoSimulation", **shared, canHandleVariableCommunicationStepSize=True)
        )
        if native and self.fmi == 2:
            for interface in interfaces:
                files = SubElement(interface, "SourceFiles")
                for name in self.sources:
                    _element(files, "File", name=name)

    def _units(self, parent: Element) -> None:
        units = {variable.unit: variable.display_unit for variable in self.model.variables}
        for name, display in (units | {"s": None}).items():
            unit = _element(parent, "Unit", name=name)
            _element(unit, "BaseUnit", **_BASE_UNITS[name])
            if display:
                _element(unit, "DisplayUnit", name=display, **_DISPLAY_UNITS[display])

    def _variable(self, parent: Element, variable: Variable) -> None:
        model, name, is_real = self.model, variable.name, variable.type == "Real"
        is_energy = variable in model.lumped_states and name not in model.state_starts
        if variable in model.parameters:
            is_fixed = self.fixed_parameters or name in model.fixed
            causality, variability = "parameter", "fixed" if is_fixed else "tunable"
        else:
            variability = "continuous" if is_real else "discrete"
            causality = "output" if variable in model.outputs else "local"
            causality = "input" if variable in model.inputs else causality
        header = {
            "name": name,
            "valueReference": variable.reference,
            "description": _with_choices(variable),
            "causality": causality,
            "variability": variability,
            "initial": None if name in model.starts else "exact" if is_energy else "calculated",
        }
        start = 0.0 if is_energy else model.starts.get(name)
        details: dict[str, object] = {"start": start}
        if variable.type == "Boolean":
            details = {"start": bool(start)}
        elif variable.choices:
            details = {"start": int(model.starts[name]), "min": 1, "max": max(variable.offered)}
        elif is_real:
            bounds = {"min": variable.minimum, "max": variable.maximum}
            details |= {"unit": variable.unit, "displayUnit": variable.display_unit}
            details |= {key: bound for key, bound in bounds.items() if isfinite(bound)}
            if is_energy or name in model.state_starts:
                details["nominal"] = model.nominal(variable)
            if name in model.state_starts and self.sources:
                details["reinit"] = True  # a late start moves it in an event of model exchange
            if name.startswith("der("):
                details["derivative"] = self._keys[name[4:-1]]
        type_ = fmi_type(variable)
        if self.fmi == 2:
            _element(_element(parent, "ScalarVariable", **header), type_, **details)
        else:
            _element(parent, _FMI3_TYPES.get(type_, type_), **header, **details)

    @cached_property
    def _keys(self) -> dict[str, int]:
        """How the model structure refers to each variable."""
        numbered = enumerate(self.model.variables, 1)
        return {v.name: n if self.fmi == 2 else v.reference for n, v in numbered}

    def _structure(self, parent: Element) -> None:
        model = self.model
        names = {v.name for v in model.results} | model.state_starts.keys()
        calculated = [v for v in model.variables if v.name in names]
        for group, tag, unknowns in (
            ("Outputs", "Output", model.outputs),
            ("Derivatives", "ContinuousStateDerivative", model.derivatives),
            ("InitialUnknowns", "InitialUnknown", calculated),
        ):
            holder = SubElement(parent, group) if self.fmi == 2 else parent
            for unknown in unknowns:
                keys = self._known_keys(unknown, initially=group == "InitialUnknowns")
                if self.fmi == 2:
                    _element(holder, "Unknown", index=self._keys[unknown.name], dependencies=keys)
                else:
                    _element(holder, tag, valueReference=unknown.reference, dependencies=keys)

    def _known_keys(self, unknown: Variable, initially: bool) -> str | None:
        """None stands for all the knowns."""
        model = self.model
        if unknown in model.lumped_states and not initially:
            return ""
        if self.dependencies is None or unknown.name not in self.dependencies:
            return None
        names = self.dependencies[unknown.name]
        if initially and names & model.state_starts.keys():
            return None  # a steady start makes the temperatures depend on everything
        counts_parameters = initially or self.fmi == 3
        knowns = model.inputs + model.states + (model.parameters if counts_parameters else ())
        return " ".join(map(str, sorted(self._keys[v.name] for v in knowns if v.name in names)))


def _with_choices(variable: Variable) -> str:
    """An Integer has no items, so its description names them."""
    choices = ", ".join(f"{number} = {name}" for number, name in variable.offered.items())
    return variable.description + (choices and f": {choices}")


def choices_in(description: str) -> dict[str, int]:
    """The numbers of the choices that a variable's description names.

    >>> choices_in("Convection correlation: 1 = dong, 2 = siebers_kraabel")
    {'dong': 1, 'siebers_kraabel': 2}
    """
    return {name: int(number) for number, name in re.findall(r"(\d+) = (\w+)", description)}


def digest(files: Mapping[str, bytes]) -> str:
    hasher = hashlib.sha256()
    for name in sorted(files):
        hasher.update(name.encode() + files[name])
    return hasher.hexdigest()


def guid_of(files: Mapping[str, bytes]) -> str:
    return f"{{{uuid.UUID(digest(files)[:32])}}}"


def _element(parent: Element | None, tag: str, /, **attributes: object) -> Element:
    texts = {
        key: str(value).lower() if isinstance(value, bool) else str(value)
        for key, value in attributes.items()
        if value is not None
    }
    return Element(tag, texts) if parent is None else SubElement(parent, tag, texts)


def _serialise(root: Element) -> bytes:
    indent(root)
    return b'<?xml version="1.0" encoding="UTF-8"?>\n' + tostring(root, "utf-8") + b"\n"
