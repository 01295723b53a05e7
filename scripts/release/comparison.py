"""What the releases had, and today's code has not. Each finding is a sentence."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache
from itertools import accumulate
from pathlib import Path
from typing import Any

import numpy as np

from .name_lists import Name
from .records import RECORDS, Values, names_in, releases, values_in


def lost_names(topic: str, today: Iterable[Name], records: Path = RECORDS) -> Iterator[str]:
    today = set(today)
    # A member may gain properties: `tilt:parameter` still offers `tilt`.
    offered = {
        (owner, start)
        for owner, member in today
        for start in accumulate(member.split(":"), lambda left, right: f"{left}:{right}")
    }
    needs = {owner: _needs(member) for owner, member in today if member.startswith("needs=")}
    for release in releases(records):
        for owner, member in sorted(names_in(release, topic) - offered):
            if not member.startswith("needs=") or owner not in needs:
                yield f"{owner} has lost {member}, which {release.name} had"
            elif more := ", ".join(sorted(needs[owner] - _needs(member))):
                yield f"{owner} needs {more}, which {release.name} did not"


def _needs(member: str) -> set[str]:
    return set(member.removeprefix("needs=").split(",")) - {""}


def changed_values(
    pattern: str, read: Callable[[Path], Values], records: Path = RECORDS
) -> Iterator[str]:
    """For the stored files whose names match."""
    read = cache(read)
    for release in releases(records):
        for path, values in values_in(release).items():
            if not Path(path).match(pattern):
                continue
            try:
                today = read(records / path)
            except Exception as error:  # FMPy raises plain Exceptions
                yield f"{path} does not open, as it did in {release.name}: {error}"
                continue
            for key, value in values.items():
                if not _is_same(today.get(key), value):
                    yield f"{path}: {key} was {value} in {release.name}, and is {today.get(key)}"


def _is_same(today: Any, then: Any) -> bool:
    if today is None or isinstance(today, str) or isinstance(then, str):
        return today == then
    return np.allclose(today, then, rtol=1e-7, atol=0)
