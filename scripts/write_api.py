"""The text of docs/api.md, from the docstrings of the public functions and classes."""

import importlib
import inspect
import re
import textwrap
from collections.abc import Iterator
from enum import Enum
from pathlib import Path
from typing import Any

from .write_reference import NOTICE

PAGE = Path(__file__).parents[1] / "docs" / "api.md"
# A name that several of these export is listed under the first.
MODULES = (
    "receiver_fmu",
    "receiver_fmu.readers",
    "receiver_fmu.operation",
    "receiver_fmu.control",
    "receiver_fmu.reports.trial",
    "receiver_fmu.fitting",
    "receiver_fmu.export",
    "receiver_fmu.export.hosting",
    "receiver_fmu.export.modelica",
    "receiver_fmu.export.tables",
)
_WIDTH = 88  # of a signature


def entries() -> dict[str, dict[str, Any]]:
    """By module, its functions and then its classes, each followed by its methods."""
    modules: dict[str, dict[str, Any]] = {}
    seen: list[Any] = []
    for module in map(importlib.import_module, MODULES):
        exported = {name: getattr(module, name) for name in module.__all__}
        modules[module.__name__] = own = {}
        for name in sorted(exported, key=lambda name: _rank(exported[name])):
            for title, each in ((name, exported[name]), *_methods(name, exported[name])):
                if callable(each) and each not in seen:
                    seen.append(each)
                    own[title] = each
    return modules


def _rank(exported: Any) -> tuple[bool, int]:
    """Functions first, a class after its bases, and exceptions and flags last."""
    return _has_no_arguments(exported), len(getattr(exported, "__mro__", ()))


def _has_no_arguments(entry: Any) -> bool:
    """Nobody calls these, and Python's versions disagree on their signatures."""
    return inspect.isclass(entry) and issubclass(entry, Exception | Enum)


def _methods(name: str, exported: Any) -> Iterator[tuple[str, Any]]:
    for owner in exported.__mro__ if inspect.isclass(exported) else ():
        for method, value in vars(owner).items():
            function = getattr(value, "__func__", value)
            is_ours = inspect.isfunction(function) and function.__module__.startswith(MODULES[0])
            if is_ours and not method.startswith("_"):
                yield f"{name}.{method}", getattr(exported, method)


def arguments(entry: Any) -> list[inspect.Parameter]:
    """Without annotations, whose text depends on the versions of Python and NumPy."""
    if _has_no_arguments(entry):
        return []
    parameters = inspect.signature(entry).parameters.values()
    return [each.replace(annotation=each.empty) for each in parameters if each.name != "self"]


def _signature(name: str, entry: Any) -> str:
    if _has_no_arguments(entry):
        return f"class {name}({entry.__base__.__name__})"
    text = f"{'class ' * inspect.isclass(entry)}{name}{inspect.Signature(arguments(entry))}"
    return textwrap.fill(text, _WIDTH, subsequent_indent="    ")


def _markdown(entry: Any, own_name: str, names: set[str]) -> str:
    """The docstring, with its examples fenced, and with links to other entries and pages."""

    def link(mention: re.Match[str]) -> str:
        if mention[1] not in names - {own_name}:
            return mention[0]
        return f"[{mention[0]}](#{mention[1].replace('.', '').lower()})"

    def paragraph(text: str) -> str:
        if text.startswith(">>>"):
            return f"```pycon\n{text.replace('  # doctest: +SKIP', '')}\n```"
        return re.sub(r"docs/(\w+\.md)", r"[\1](\1)", re.sub(r"`([\w.]+)`", link, text))

    return "\n\n".join(map(paragraph, inspect.cleandoc(entry.__doc__).split("\n\n")))


def page() -> str:
    modules = entries()
    names = {name for own in modules.values() for name in own}
    parts = [
        "# Python API",
        NOTICE,
        "This page has the docstrings, which `help()` shows too. Each signature gives the "
        "arguments' defaults.",
    ]
    for module, own in modules.items():
        parts += [f"## `{module}`", _markdown(importlib.import_module(module), module, names)]
        for name, entry in own.items():
            parts += [
                f"{'####' if '.' in name else '###'} `{name}`",
                f"```python\n{_signature(name, entry)}\n```",
                _markdown(entry, name, names),
            ]
    return "\n\n".join(parts) + "\n"
