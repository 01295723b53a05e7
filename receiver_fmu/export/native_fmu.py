"""The files of a native FMU: the traced equations in C, the layer around them, and its binaries."""

import sys
import zlib
from collections.abc import Sequence
from pathlib import Path

from jinja2 import Environment, StrictUndefined

from ..receivers.heat import integration
from ..receivers.schema.checks import requirement
from ..receivers.schema.variables import MAX_CELLS, Validity, Variable
from .c_equations import c_equations
from .compiler import binaries
from .model import Model, choice_requirement, derivative, missing_fit_complaint
from .model_description import Description, guid_of

_C_FOLDER = Path(__file__).parent / "c"
_LAYER = (
    *("model.h", "cells.h", "instance.c", "slots.c", "bounds.c", "integration.c", "start.c"),
    *("clock.c", "calculation.c", "values.c", "saved_state.c"),
)
_SHARED_WITH_C = (
    *("FIRST_SUBSTEP", "MAX_SUBSTEPS", "SETTLING_TIME", "SETTLING_ROUNDS", "SETTLED_DRIFT"),
    *("GREATEST_DRIFT", "HOTTEST_STEADY"),
    *("DEFAULT_TOLERANCE", "TIGHTEST_TOLERANCE", "LOOSEST_TOLERANCE"),
)


def native_files(
    model: Model, fmi: int, identifier: str, platform: str | Sequence[str]
) -> tuple[dict[str, bytes], Description]:
    """The FMU's sources and binaries, by their path in it, and its description."""
    equations, dependencies = c_equations(model)
    sources = {name: (_C_FOLDER / name).read_bytes() for name in (*_LAYER, f"fmi{fmi}.c")}
    sources["equations.c"] = equations.encode()
    guid = guid_of(sources | {"model.c": _main_source(model, fmi, identifier, "")})
    sources["model.c"] = _main_source(model, fmi, identifier, guid)

    description = Description(model, fmi, identifier, guid, dependencies, ("model.c",))
    files = {f"sources/{name}": text for name, text in sources.items()}
    if fmi == 3:
        files["sources/buildDescription.xml"] = description.build_xml()
    return files | binaries(sources, fmi, identifier, platform), description


def _main_source(model: Model, fmi: int, identifier: str, guid: str) -> bytes:
    variables = model.parameters + model.inputs + model.states + model.results
    slots = {variable.name: slot for slot, variable in enumerate(variables)}
    cell_values = {*model.cell_states, *model.derivatives[: len(model.cell_states)]}
    by_reference = {v.reference: slots[v.name] for v in variables if v not in cell_values}
    firsts = model.cell_states[:: model.receiver.settings["cells"]]
    shared_rows = {*firsts, *map(derivative, firsts)}
    rows = [
        _row(model, v, slots, "a cell's temperature, or its rate," if v in cell_values else v.name)
        for v in variables
        if v in shared_rows or v not in cell_values
    ]
    choice = model.receiver.variable("correlation")
    constants = {
        "FMI_VERSION": fmi,
        "MODEL_TAG": f"{zlib.crc32(model.tag.encode())}u",
        "IS_THERMAL": int(model.is_thermal),
        "N_PARAMETERS": len(model.parameters),
        "N_INPUTS": len(model.inputs),
        "HAS_BOUNDED_INPUT": int(any(v.at_most or v.at_least for v in model.inputs)),
        "CELL_PARTS": len(firsts),
        "MAX_CELLS": MAX_CELLS,
        "N_STATES": len(model.states),
        "N_RESULTS": len(model.results),
        "N_REFERENCES": max(by_reference) + 1,
        "CORRELATION_SLOT": slots["correlation"],
        "MISSING_FIT": choice.missing_fit,
        "MISSING_FIT_COMPLAINT": _string(missing_fit_complaint(choice)),
        "STEADY_START_SLOT": f"({slots.get('steady_start', -1)})",
        "VALIDITY_SLOT": slots["validity"],
        "CLAMPED_BIT": int(Validity.CLAMPED),
        "NO_STEADY_STATE": _string(integration.NO_STEADY_STATE),
        "UNSETTLED": _string(integration.UNSETTLED),
    } | {name: getattr(integration, name) for name in _SHARED_WITH_C}
    environment = Environment(
        trim_blocks=True, keep_trailing_newline=True, undefined=StrictUndefined
    )
    template = environment.from_string((_C_FOLDER / "model.c.jinja").read_text(encoding="utf-8"))
    return template.render(
        model=model,
        fmi=fmi,
        identifier=identifier,
        guid=guid,
        constants=constants,
        rows=rows,
        slots=[by_reference.get(reference, -1) for reference in range(max(by_reference) + 1)],
    ).encode()


def _row(model: Model, variable: Variable, slots: dict[str, int], name: str) -> list[object]:
    """The fields of `Variable` in c/model.h."""
    low, high = (
        max(variable.minimum, -sys.float_info.max),
        min(variable.maximum, sys.float_info.max),
    )
    rules = [requirement(variable, too_low) for too_low in (True, False)]
    if variable.choices:
        low, high, rules = 1, len(variable.choices), [choice_requirement(variable)] * 2
    bounded = variable.name in model.starts
    return [
        _string(name),
        variable.reference,
        variable.type.upper(),
        int(variable.name in model.fixed),
        model.starts.get(variable.name, 0),
        *((low, high) if bounded else (0, 0)),
        model.nominal(variable) if variable in model.states else 0,
        *(map(_string, rules) if bounded else (0, 0)),
        *(slots.get(other or "", -1) for other in (variable.at_most, variable.at_least)),
        slots.get(model.state_starts.get(variable.name, ""), -1),
    ]


def _string(text: str) -> str:
    plain = set(range(32, 127)) - set(b'"\\')
    return '"' + "".join(chr(b) if b in plain else f"\\{b:03o}" for b in text.encode()) + '"'
