"""Public functions with their arguments, and classes with their members.

`path@1` is an argument at that position, and `path=` one that can be given by name.
"""

import inspect
import pkgutil
import re
from collections.abc import Iterator
from enum import Enum
from importlib import import_module
from types import ModuleType
from typing import Any

import receiver_fmu
from receiver_fmu import correlations

from ..name_lists import Name

# Public are the `__all__` of the package and of those right under it, the published formulas, and
# what the manual and the examples take from deeper down. Never shorten this table.
DEEPER = {
    "cli": "main",
    "export.hosting": "co_simulation",
    "export.modelica": "write_library",
    "export.python_fmu": "runs_here",
    "export.tables": "loss_table write_loss_table",
    "files": "write_text",
    "operation.weather": "Weather read_weather",
    "reports.fit_report": "fit_report",
    "reports.optimum_report": "CASE_LABELS optimum_report rounded",
    "reports.style": "PALETTE new_figure save_figure tidy",
    "reports.trial": "trial_report",
}


def names() -> Iterator[Name]:
    for module, public in _public():
        for name in public:
            if hasattr(module, name):
                yield module.__name__, name
                yield from _parts(f"{module.__name__}.{name}", getattr(module, name))


def members(kind: type) -> set[str]:
    """With inherited ones, fields, and attributes that its methods set."""
    found: set[str] = set()
    for each in kind.__mro__:
        if each.__module__.startswith("receiver_fmu"):
            found |= {*vars(each), *inspect.get_annotations(each)}
            if inspect.isfunction(init := vars(each).get("__init__")) and _is_written(init):
                found |= set(re.findall(r"\bself\.(\w+)", inspect.getsource(init)))
    return {name for name in found if not name.startswith("_") or name == "__call__"}


def _is_written(function: Any) -> bool:
    """A dataclass's `__init__` has no source."""
    return function.__code__.co_filename.endswith(".py")


def _public() -> Iterator[tuple[ModuleType, list[str]]]:
    packages = (each.name for each in pkgutil.iter_modules(receiver_fmu.__path__) if each.ispkg)
    for module in (receiver_fmu, *(import_module(f"receiver_fmu.{name}") for name in packages)):
        yield module, getattr(module, "__all__", [])
    for each in pkgutil.iter_modules(correlations.__path__):
        module = import_module(f"{correlations.__name__}.{each.name}")
        own = (n for n, v in vars(module).items() if inspect.getmodule(v) is module)
        yield module, [name for name in own if not name.startswith("_")]
    for name, public in DEEPER.items():
        try:
            module = import_module(f"receiver_fmu.{name}")
        except ModuleNotFoundError:  # the comparison then names what has gone with it
            continue
        yield module, [*public.split(), *getattr(module, "__all__", [])]


def _parts(owner: str, thing: Any) -> Iterator[Name]:
    if inspect.isfunction(thing) or inspect.ismethod(thing):
        yield from _arguments(f"{owner}()", thing)
    elif inspect.isclass(thing) and issubclass(thing, Enum):
        yield from ((owner, f"{name}:{each.value}") for name, each in thing.__members__.items())
    elif inspect.isclass(thing) and issubclass(thing, Exception):
        yield from ((owner, name) for name in members(thing))
        yield from ((owner, f"is({base.__name__})") for base in thing.__mro__[1:-2])
    elif inspect.isclass(thing):
        yield from _arguments(f"{owner}()", thing)
        for name in members(thing):
            yield owner, name
            if inspect.isroutine(member := getattr(thing, name, None)):
                yield from _parts(f"{owner}.{name}", member)
    elif isinstance(thing, tuple | dict):
        yield from ((owner, each) for each in thing if str(each).isidentifier())


def _arguments(owner: str, function: Any) -> Iterator[Name]:
    arguments = [p for p in inspect.signature(function).parameters.values() if p.name != "self"]
    needed = []
    for position, each in enumerate(arguments):
        if each.kind in (each.VAR_POSITIONAL, each.VAR_KEYWORD):
            yield owner, "*" if each.kind is each.VAR_POSITIONAL else "**"
            continue
        if each.kind is not each.KEYWORD_ONLY:
            yield owner, f"{each.name}@{position}"
        if each.kind is not each.POSITIONAL_ONLY:
            yield owner, f"{each.name}="
        if each.default is each.empty:
            needed.append(each.name)
    yield owner, f"needs={','.join(needed)}"
