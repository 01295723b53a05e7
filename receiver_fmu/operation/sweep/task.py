"""A worker's share of a sweep. It carries its files, since workers may not see ours."""

import hashlib
import os
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from ...errors import InputError
from ...files import read_bytes
from ...readers.tables.table import MAX_BYTES
from ...readers.weather import read_weather
from ...receivers.receiver import Receiver
from ...version import __version__
from ..optics.field import TabulatedField
from ..sources import readings_of
from ..totals import year_totals
from ..year import Year

_UNNAMED = "unnamed site"  # a file that names no site is known by its own name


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


@dataclass(frozen=True)
class Site:
    """All that goes into a `Year`. Sites with the same `key` are equal."""

    key: str
    weather: CarriedFile = field(compare=False)
    weather_options: Mapping[str, Any] = field(compare=False)
    field_table: TabulatedField | None = field(compare=False)


@dataclass(frozen=True)
class SweepTask:
    """Some receivers, by their keys in the journal, on one weather file."""

    receivers: Mapping[str, Receiver]
    site: Site
    constant_h: float
    version: str = __version__


def run_task(task: SweepTask) -> dict[str, dict[str, Any]]:
    """A row for each key: the site and the totals, or an `error`."""
    if task.version != __version__:
        raise RuntimeError(f"it runs receiver-fmu {__version__}, not {task.version}")
    try:
        year = year_at(task.site)
    except Exception as error:  # whatever one file does, the others go on
        return dict.fromkeys(task.receivers, _failure(error))
    site = "" if year.weather.name == _UNNAMED else year.weather.name
    readings = (replace(each, file=task.site.weather.name) for each in readings_of(year.weather))
    about = {"site": site, "reading": "\n".join(line for each in readings for line in each.lines())}
    rows = {}
    for key, receiver in task.receivers.items():
        try:
            frame = year.run(receiver)
            totals = year_totals(frame, task.constant_h)
            rows[key] = {**about, **totals, "warnings": "; ".join(frame.attrs["warnings"])}
        except Exception as error:
            rows[key] = _failure(error)
    return rows


@lru_cache(maxsize=1)  # tasks come file by file, so a process reads each file once
def year_at(site: Site) -> Year:
    with TemporaryDirectory() as folder:
        path = Path(folder, _UNNAMED)
        path.write_bytes(site.weather.content)
        try:
            return Year(read_weather(path, **site.weather_options), site.field_table)
        except InputError as error:
            raise InputError(str(error).replace(str(path), site.weather.name)) from None


def _failure(error: Exception) -> dict[str, Any]:
    cause = str(error) if isinstance(error, InputError) else f"{error!r}"
    return {"error": " ".join(cause.split())}
