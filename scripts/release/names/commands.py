"""Commands with their flags, the flags' choices, and their arguments by position."""

import argparse
import re
from collections.abc import Iterator

from receiver_fmu import cli

from ...command_line import parser_of
from ..name_lists import Name
from ..records import ROOT


def names() -> Iterator[Name]:
    for command in cli.COMMANDS:
        parser = parser_of(command)
        yield "receiver-fmu", command
        yield from ((f"receiver-fmu {command}", member) for member in _members(parser._actions))
    # These two make their parsers as they run.
    for owner, path in (("receiver-fmu", "receiver_fmu/cli/__init__.py"), ("build_fmu.py",) * 2):
        source = (ROOT / path).read_text(encoding="utf-8")
        yield from ((owner, flag) for flag in re.findall(r'"(--?[a-z-]+)",', source))


def _members(actions: list[argparse.Action]) -> Iterator[str]:
    positional = [action for action in actions if not action.option_strings]
    for action in actions:
        for name in action.option_strings or [f"{action.dest}@{positional.index(action)}"]:
            yield f"{name}:switch" if action.nargs == 0 else f"{name}:value"
            yield from (f"{name}={choice}" for choice in action.choices or ())
    yield f"needs={','.join(action.dest for action in actions if action.required)}"
