"""What Python calls each value of a formula, noted while CasADi traces it."""

import dis
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from types import CodeType, FrameType
from typing import Any, NamedTuple

import casadi

from ...physics import ops, radiation

_FORMULAS = tuple(
    f"receiver_fmu.{part}." for part in ("physics", "correlations", "receivers", "optics")
)
# These stay calls in Modelica, in place of being written out.
HELPERS = (ops.blend, ops.smooth_step, ops.smooth_abs, ops.smooth_max, ops.smooth_min)
_KEPT = {each.__code__ for each in (*HELPERS, ops.choose, radiation.fourth_power)}
# Which name is best. Of two equally good ones, the first counts.
_ASSIGNED, _RETURNED, _PASSED = range(3)


class Call(NamedTuple):
    function: str
    arguments: tuple[Any, ...]


class Recording:
    """By the hash of CasADi's node."""

    def __init__(self) -> None:
        self.names: dict[int, tuple[int, str]] = {}
        self.calls: dict[int, Call] = {}
        self._nodes: list[Any] = []  # a hash is an address, and stays unique while its node lives

    def on_call(self, frame: FrameType, *_: Any) -> Callable[..., Any] | None:
        code, module = frame.f_code, frame.f_globals.get("__name__", "")
        if code in _KEPT:
            names = code.co_varnames[: code.co_argcount]
            return self._on_return_of(Call(code.co_name, tuple(frame.f_locals[n] for n in names)))
        if module == ops.__name__ or not module.startswith(_FORMULAS) or code.co_name[0] == "<":
            return None
        passed = {name: id(value) for name, value in frame.f_locals.items()}

        def on_line(frame: FrameType, event: str, result: Any) -> Callable[..., Any]:
            for name, value in frame.f_locals.items():
                if name not in _of_comprehensions(code):
                    self._note(value, _PASSED if passed.get(name) == id(value) else _ASSIGNED, name)
            if event == "return":
                self._note(result, _RETURNED, code.co_name)
                for owner in (result, frame.f_locals.get("self")):
                    for name, value in _fields(owner).items():
                        self._note_field(value, name)
            return on_line

        return on_line

    def _on_return_of(self, call: Call) -> Callable[..., Any]:
        def on_line(frame: FrameType, event: str, result: Any) -> Callable[..., Any]:
            if event == "return" and isinstance(result, casadi.SX):
                self._nodes.append(result)
                self.calls[result.element_hash()] = call
            return on_line

        return on_line

    def _note_field(self, value: Any, name: str) -> None:
        self._note(value, _ASSIGNED, name)
        for place, item in enumerate(value if type(value) is tuple else ()):
            self._note_field(item, f"{name}_{place}")

    def _note(self, value: Any, rank: int, name: str) -> None:
        if isinstance(value, casadi.SX) and (name := name.strip("_")):
            key = value.element_hash()
            if key not in self.names or rank < self.names[key][0]:
                self._nodes.append(value)
                self.names[key] = rank, name


@cache
def _of_comprehensions(code: CodeType) -> set[str]:
    """From Python 3.12 on, their variables show among the function's. The text must not differ."""
    steps = dis.get_instructions(code)
    return {step.argval for step in steps if step.opname == "LOAD_FAST_AND_CLEAR"}


def _fields(owner: Any) -> dict[str, Any]:
    return owner._asdict() if hasattr(owner, "_fields") else getattr(owner, "__dict__", {})


RECORDING: ContextVar[Recording] = ContextVar("recording")


@contextmanager
def as_written() -> Iterator[None]:
    """Within this, CasADi does not rewrite formulas, and `RECORDING` gathers their names."""
    simplifies, tracer = casadi.GlobalOptions.getSimplificationOnTheFly(), sys.gettrace()
    token = RECORDING.set(Recording())
    casadi.GlobalOptions.setSimplificationOnTheFly(False)
    sys.settrace(RECORDING.get().on_call)
    try:
        yield
    finally:
        sys.settrace(tracer)
        casadi.GlobalOptions.setSimplificationOnTheFly(simplifies)
        RECORDING.reset(token)
