"""SAM's variables by name, from any of the shapes in which SAM and PySAM export them."""

import json
import os
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, TypeAlias

from ...errors import InputError
from ...files import read_text

MAX_BYTES = 100_000_000  # an export with its outputs has some hundred series of 8,760 values
SamSource: TypeAlias = str | os.PathLike[str] | Mapping[str, Any]


class SamInputs:
    """The names are PySAM's: `csp.pt.rec.max_oper_frac` is `csp_pt_rec_max_oper_frac`."""

    def __init__(self, source: SamSource) -> None:
        self.file = "" if isinstance(source, Mapping) else os.fspath(source)
        document = source if isinstance(source, Mapping) else self._parsed()
        if not isinstance(document, Mapping):
            raise self.error("it must hold SAM's inputs by their names")
        self._values = {re.sub("[.:]", "_", str(name)): v for name, v in _flattened(document)}

    def __contains__(self, name: str) -> bool:
        return self._values.get(name) is not None

    def text(self, name: str) -> str:
        return value if isinstance(value := self._values.get(name), str) else ""

    def number(self, name: str, default: float | None = None) -> float:
        value = self._values[name] if name in self else default
        if value is None:
            raise self.error(f"it lacks {name}, an input of SAM's molten-salt tower")
        if not isinstance(value, int | float) or not abs(value) < 1e30:
            raise self.error(f"{name} must be a number, not {value!r:.40}")
        return float(value)

    def positive(self, name: str) -> float:
        if (value := self.number(name)) <= 0:
            raise self.error(f"{name} = {value:g} must be above 0")
        return value

    def rows(self, name: str) -> int:
        table = self._values.get(name)
        if isinstance(table, list | tuple) and {*map(type, table)} in ({list}, {tuple}):
            return len(table)
        raise self.error(f"{name} must be a table with a row for each heliostat")

    def error(self, problem: str) -> InputError:
        return InputError(f"{self.file or 'the SAM case'}: {problem}")

    def _parsed(self) -> Any:
        if Path(self.file).suffix.lower() == ".sam":
            raise self.error("this is SAM's project file: export the case's inputs as JSON")
        text = read_text(Path(self.file), MAX_BYTES)
        try:
            return json.loads(text)
        except (ValueError, RecursionError) as error:
            raise self.error(f"it is not valid JSON: {error}") from None


def _flattened(document: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
    """PySAM has a table for each group of inputs, and older versions of SAM one for `sf_adjust`."""
    for name, value in document.items():
        if not isinstance(value, Mapping):
            yield name, value
        else:
            prefix = f"{name}_" if str(name).endswith("adjust") else ""
            yield from ((f"{prefix}{inner}", each) for inner, each in value.items())
