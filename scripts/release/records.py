"""The layout of tests/releases. A version's folder has only what the earlier ones lack.

names/TOPIC.txt   the names that it added
files/            the files that it wrote, unless an earlier version wrote the same bytes
values.json       what it read from each of its files, by the path under which that is kept
"""

import json
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from . import name_lists
from .name_lists import Name

ROOT = Path(__file__).parents[2]
RECORDS = ROOT / "tests" / "releases"
Values = dict[str, Any]


def number_of(version: str) -> list[int]:
    return [int(part) for part in re.findall(r"\d+", version)]


def releases(records: Path = RECORDS) -> list[Path]:
    """The oldest first."""
    return sorted(records.glob("[0-9]*/"), key=lambda folder: number_of(folder.name))


def names_in(release: Path, topic: str) -> set[Name]:
    path = release / "names" / f"{topic}.txt"
    return name_lists.parse(path.read_text(encoding="utf-8")) if path.exists() else set()


def values_in(release: Path) -> dict[str, Values]:
    return json.loads((release / "values.json").read_text(encoding="utf-8"))


def files_like(pattern: str, records: Path = RECORDS) -> list[Path]:
    """The files of all releases whose names match, the oldest first."""
    return [file for each in releases(records) for file in sorted(each.glob(f"files/{pattern}"))]


def values_text(values: Iterable[tuple[str, Values]]) -> str:
    """JSON with one line for each value or list of values."""
    blocks = []
    for path, own in values:
        lines = ",\n".join(f" {json.dumps(key)}: {json.dumps(value)}" for key, value in own.items())
        blocks.append(f"{json.dumps(path)}: {{\n{lines}\n}}")
    return "{\n" + ",\n".join(blocks) + "\n}\n"
