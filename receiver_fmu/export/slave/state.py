"""All that a Python FMU must save and restore, and its stored form in JSON."""

from dataclasses import asdict, dataclass
from math import isfinite
from typing import Any

from ...errors import InputError
from ...receivers.heat.integration import DEFAULT_TOLERANCE, FIRST_SUBSTEP, usable_tolerance
from ..model import Model

FORMAT_VERSION = 2
# How far the start has come, as `Start` in c/instance.c has it.
AWAITING_INPUTS, DUE, CHOSEN, BEGUN = STAGES = ("awaiting inputs", "due", "chosen", "begun")
# A stored state may lack any other parameter, which then takes its start value. So adding one needs
# no new format.
_PARAMETERS_OF_FORMAT_1 = {*range(50, 64), *range(70, 80)}  # by value reference
_DAMAGED = "this state is damaged, or is from another model or a newer release"


@dataclass
class State:
    """`values` has the parameters, inputs and states."""

    values: dict[str, float]
    initialised: bool = False
    start: str = AWAITING_INPUTS
    substep: float = FIRST_SUBSTEP
    tolerance: float = DEFAULT_TOLERANCE


def first_state(model: Model) -> State:
    return State(model.starts | {state.name: 0.0 for state in model.states})


def to_document(state: State, model: Model) -> dict[str, Any]:
    return {"format_version": FORMAT_VERSION, "model": model.tag} | asdict(state)


def from_document(document: Any, model: Model, tolerance: float) -> State:
    """`tolerance` is for a state that has none of its own."""
    try:
        if document["format_version"] == 1:
            document = _from_format_1(document, tolerance)
        state = _parse(document, model)
    except (KeyError, TypeError, ValueError, OverflowError):
        raise InputError(_DAMAGED) from None
    for name, value in state.values.items():
        if not isfinite(value):
            raise InputError(f"this state holds {name} = {value}, which is not finite")
    if state.initialised and (problem := model.clamp(model.parameters, dict(state.values))):
        raise InputError(f"in this state, {problem}")
    return state


def _from_format_1(document: dict[str, Any], tolerance: float) -> dict[str, Any]:
    """Its runs began when initialisation ended."""
    start = BEGUN if document["initialised"] else DUE
    return document | {"format_version": 2, "start": start, "tolerance": tolerance}


def _parse(document: dict[str, Any], model: Model) -> State:
    added = (v.name for v in model.parameters if v.reference not in _PARAMETERS_OF_FORMAT_1)
    values = {name: model.starts[name] for name in added} | document["values"]
    state = State(
        {name: float(value) for name, value in values.items()},
        bool(document["initialised"]),
        document["start"],
        float(document["substep"]),
        usable_tolerance(float(document["tolerance"])),
    )
    if not (
        (document["format_version"], document["model"]) == (FORMAT_VERSION, model.tag)
        and values.keys() == first_state(model).values.keys()
        and state.start in STAGES
        and state.substep > 0
    ):
        raise ValueError
    return state
