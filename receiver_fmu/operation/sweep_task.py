"""A worker's share of a sweep. It carries its files, since workers may not see ours."""

import hashlib
import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from ..errors import InputError
from ..files import read_bytes
from ..receivers.receiver import Receiver
from ..version import __version__
from .tables.table import MAX_BYTES
from .totals import year_totals
from .weather import read_weather
from .year import run_year


@dataclass(frozen=True)
class CarriedFile:
    name: str  # as the user gave it
    content: bytes = field(repr=False)

    @classmethod
    def read(cls, path: str | os.PathLike[str]) -> "CarriedFile":
        name = os.fspath(path)
        return cls(name, read_bytes(name, MAX_BYTES))

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(self.content).hexdigest()

    def unpack(self, path: Path) -> Path:
        path.write_bytes(self.content)
        return path


@dataclass(frozen=True)
class SweepTask:
    """Some receivers, by their keys in the journal, on one weather file."""

    receivers: Mapping[str, Receiver]
    weather: CarriedFile
    weather_options: Mapping[str, Any]
    field_efficiency: CarriedFile | None
    constant_h: float
    version: str = __version__


def run_task(task: SweepTask) -> dict[str, dict[str, Any]]:
    """A row for each key: the site and the totals, or an `error`."""
    if task.version != __version__:
        raise RuntimeError(f"it runs receiver-fmu {__version__}, not {task.version}")
    with TemporaryDirectory() as folder:
        path = task.weather.unpack(Path(folder, "unnamed site"))
        table = None
        if task.field_efficiency is not None:
            table = task.field_efficiency.unpack(Path(folder, "field"))

        def failure(error: Exception) -> dict[str, Any]:
            cause = str(error) if isinstance(error, InputError) else f"{error!r}"
            return {"error": " ".join(cause.replace(str(path), task.weather.name).split())}

        try:
            weather = read_weather(path, **task.weather_options)
        except Exception as error:  # whatever one file does, the others go on
            return dict.fromkeys(task.receivers, failure(error))
        site = "" if weather.name == path.stem else weather.name
        rows = {}
        for key, receiver in task.receivers.items():
            try:
                frame = run_year(receiver, weather, field_efficiency=table)
                totals = year_totals(frame, task.constant_h)
                rows[key] = {"site": site, **totals, "warnings": "; ".join(frame.attrs["warnings"])}
            except Exception as error:
                rows[key] = failure(error)
        return rows
