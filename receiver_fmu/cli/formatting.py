"""What the commands print alike."""

import json
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from ..receivers.schema.variables import Validity
from ..reports.flags import as_flags

_MEANINGS = {
    Validity.TEMPERATURE: "temperature out of range",
    Validity.WIND: "wind out of range",
    Validity.TILT: "tilt out of range",
    Validity.SHAPE: "size or shape out of range",
    Validity.INCONSISTENT_SOURCE: "the published equation disagrees with its source's own results",
    Validity.CLAMPED: "an input was clamped",
}


def describe_validity(validity: int) -> str:
    meanings = [meaning for bit, meaning in _MEANINGS.items() if validity & bit]
    return "; ".join(meanings) or "inside the correlation's range"


def warn(warnings: Iterable[str]) -> None:
    for warning in warnings:
        print(f"receiver-fmu: warning: {as_flags(warning)}", file=sys.stderr)


def reading_text(reading: Any, verbose: bool) -> str:
    """One line, and one more for each thing that was assumed; or everything."""
    return as_flags("\n".join(reading.lines(only_assumed=not verbose)))


def print_written(folder: Path | None, names: tuple[str, ...]) -> None:
    *first, last = (str(folder / name) if folder else name for name in names)
    listed = f"{', '.join(first)} and {last}" if first else last
    print(f"Wrote {listed}" if folder else f"To write {listed}, add -o DIR")


def print_json(result: dict[str, Any]) -> None:
    def in_flags(part: Any, key: str = "") -> Any:
        if isinstance(part, dict):
            return {name: in_flags(value, name) for name, value in part.items()}
        if isinstance(part, list | tuple):
            return [in_flags(each, key) for each in part]
        return as_flags(part) if key in ("warnings", "notes") else part

    print(json.dumps(in_flags(result), indent=2))
