"""The docstrings are the API reference, so they must be complete."""

import enum
import inspect
import re
from functools import cached_property

from scripts import write_api

ENTRIES = {name: each for own in write_api.entries().values() for name, each in own.items()}


def names_to_describe(entry):
    names = {argument.name for argument in write_api.arguments(entry)}
    if not inspect.isclass(entry):
        return names
    if issubclass(entry, enum.Enum):
        return set(entry.__members__)
    properties = {n for n, v in vars(entry).items() if isinstance(v, property | cached_property)}
    inherited = getattr(entry.__base__, "__dataclass_fields__", {})
    return {name for name in names | properties if name[0] != "_" and name not in inherited}


def test_every_docstring_names_each_argument_and_member():
    assert {"run_year", "Receiver.losses", "Weather.from_frame", "co_simulation"} <= set(ENTRIES)
    assert [name for name, entry in ENTRIES.items() if not entry.__doc__] == []
    missing = [
        f"{name}: {each}"
        for name, entry in ENTRIES.items()
        for each in names_to_describe(entry)
        if f"`{each}`" not in entry.__doc__
    ]
    assert missing == []


def test_the_page_has_unique_anchors_and_nothing_that_depends_on_the_machine():
    page = write_api.page()
    anchors = [name.replace(".", "").lower() for name in re.findall(r"(?m)^##+ `(.*)`$", page)]
    assert len(anchors) == len(set(anchors))
    assert set(re.findall(r"\]\(#(\w+)\)", page)) <= set(anchors)
    assert not re.search(r" at 0x|numpy\.|\{variables", page)
