"""Names as text: one or more owners, each on a line, and then their members, indented."""

import textwrap
from collections import defaultdict

Name = tuple[str, str]  # an owner, such as a class, and one of its members, which has no spaces
_WORTH_SHARING = 12  # members that several owners have in common


def text_of(names: set[Name]) -> str:
    owners_of, members_of = defaultdict(list), defaultdict(list)
    for owner, member in sorted(names):
        owners_of[member].append(owner)
    for member, owners in owners_of.items():
        members_of[tuple(owners)].append(member)
    for group, members in list(members_of.items()):
        if len(group) > 1 and len(members) < _WORTH_SHARING:
            del members_of[group]
            for owner in group:
                members_of[owner,] += members
    wrapper = textwrap.TextWrapper(100, "  ", "  ", break_long_words=False, break_on_hyphens=False)
    return "".join(
        "\n".join([*group, wrapper.fill(" ".join(sorted(members))), ""])
        for group, members in sorted(members_of.items())
    )


def parse(text: str) -> set[Name]:
    names: set[Name] = set()
    owners: list[str] = []
    after_members = False
    for line in text.splitlines():
        if line.startswith(" "):
            names |= {(owner, member) for owner in owners for member in line.split()}
        else:
            owners = [line] if after_members else [*owners, line]
        after_members = line.startswith(" ")
    return names
