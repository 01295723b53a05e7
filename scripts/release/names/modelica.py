"""The Modelica library's classes, each with its own and its inherited public elements."""

from collections.abc import Iterator
from pathlib import Path

from ..name_lists import Name
from ..records import ROOT
from .modelica_source import Classes, classes_in

LIBRARY = ROOT / "models" / "ReceiverLosses"
_FREE_TO_CHANGE = {"Internal", "Equations", "UsersGuide"}


def names(library: Path = LIBRARY) -> Iterator[Name]:
    files = (f for f in library.glob("*.mo") if f.stem not in (*_FREE_TO_CHANGE, "package"))
    classes = classes_in("\n".join(f.read_text(encoding="utf-8") for f in files), library.name)
    for name in classes:
        if _FREE_TO_CHANGE.isdisjoint(name.split(".")):
            yield from ((name, each) for each in _elements(name, classes) - _FREE_TO_CHANGE)


def _elements(name: str, classes: Classes) -> set[str]:
    elements = set(classes[name].elements)
    for base in classes[name].bases:
        if own := _looked_up(base, name, classes):
            elements |= _elements(own, classes)
        elif ".Icons." not in base:  # it stands for the elements that it brings
            elements.add(f"extends({base})")
    final = {f"{each}:parameter": each for each in classes[name].made_final}
    return {final.get(each, each) for each in elements}


def _looked_up(base: str, scope: str, classes: Classes) -> str | None:
    """As Modelica does it, from the inside out."""
    outer = scope.split(".")
    candidates = (".".join([*outer[:depth], base]) for depth in reversed(range(len(outer))))
    return next((each for each in candidates if each in classes and each != scope), None)
