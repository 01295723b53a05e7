"""The text of docs/commands.md, from the command line's own help."""

import argparse
from pathlib import Path

from receiver_fmu.cli import COMMANDS, EXAMPLES

from .command_line import parser_of
from .write_reference import NOTICE, table

PAGE = Path(__file__).parents[1] / "docs" / "commands.md"


def spelling(action: argparse.Action) -> str:
    """As in `--help`, whose own layout differs between versions of Python."""
    choices = "{" + ",".join(map(str, action.choices)) + "}" if action.choices else None
    value = "" if action.nargs == 0 else action.metavar or choices or action.dest.upper()
    more = " ..." * (action.nargs in ("*", "+"))
    text = f"{', '.join(action.option_strings)} {value}{more}"
    return f"`{text.strip()}`"


def sentence(text: str) -> str:
    return f"{text[0].upper()}{text[1:]}."


def options(actions: list[argparse.Action]) -> str:
    rows = [(spelling(action), (action.help or "") % vars(action)) for action in actions]
    cells = [[cell.replace("|", r"\|") for cell in row] for row in rows]
    return table(["argument", "meaning"], cells)


def page() -> str:
    parts = [
        "# Commands",
        NOTICE,
        "`receiver-fmu COMMAND --help` prints the same. Angles are in degrees, and a temperature\n"
        "needs its unit, as in `600C`.",
    ]
    first_with: dict[str, str] = {}  # so that a group which commands share is printed once
    for name, summary in COMMANDS.items():
        positional, optional, *groups = parser_of(name)._action_groups
        parts += [
            f"## `{name}`",
            sentence(summary),
            f"```sh\nreceiver-fmu {name} {EXAMPLES[name]}\n```",
            options(positional._group_actions + optional._group_actions),
        ]
        for group in groups:
            rows, title = options(group._group_actions), f"**{sentence(group.title or '')}**"
            first = first_with.setdefault(rows, name)
            if first == name:
                parts += [f"{title} {group.description or ''}".strip(), rows]
            else:
                parts.append(f"{title} See [`{first}`](#{first}).")
    return "\n\n".join(parts) + "\n"
