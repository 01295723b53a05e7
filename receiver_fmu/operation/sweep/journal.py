"""The finished cases of a sweep, kept so that an interrupted one can resume."""

import hashlib
import json
from contextlib import suppress
from pathlib import Path
from typing import Any

from ...version import __version__

FORMAT_VERSION = 1


def fingerprint(*inputs: object) -> str:
    """A key that changes with any of the inputs, and with the release."""
    text = json.dumps([__version__, *inputs], sort_keys=True, default=repr)
    return hashlib.sha256(text.encode()).hexdigest()


class Journal:
    """A line of JSON for each case. With no path, it keeps nothing."""

    def __init__(self, path: Path | None) -> None:
        self._path = path
        self.rows: dict[str, dict[str, Any]] = {}
        if path is None or not path.exists():
            return
        with path.open("rb") as file:
            for line in file:
                # A line that was cut short, or is from another release, is computed again.
                with suppress(ValueError, KeyError, TypeError, RecursionError):
                    entry = json.loads(line)
                    if entry["format_version"] == FORMAT_VERSION and entry["check"] == fingerprint(
                        entry["key"], entry["row"]
                    ):
                        self.rows[entry["key"]] = entry["row"]

    def add(self, rows: dict[str, dict[str, Any]]) -> None:
        if self._path is None or not rows:
            return
        entries = (
            {"format_version": FORMAT_VERSION, "key": k, "row": row, "check": fingerprint(k, row)}
            for k, row in rows.items()
        )
        self._path.parent.mkdir(parents=True, exist_ok=True)
        with self._path.open("a", encoding="ascii", newline="\n") as file:
            # The newline comes first, to end a line that an interruption left open.
            file.write("".join("\n" + json.dumps(entry) for entry in entries))
