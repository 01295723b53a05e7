"""A worker's share of a sweep. It carries its files, since workers may not see ours."""

import hashlib
import os
import warnings
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from ...errors import InputError, ReceiverWarning
from ...files import read_bytes
from ...optics.field import TabulatedField
from ...readers import PowerSeries, Weather, read_weather
from ...readers.tables.table import MAX_BYTES
from ...readers.tables.workbook import split_sheet
from ...receivers.receiver import Receiver
from ...version import __version__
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
        return cls(name, read_bytes(split_sheet(name)[0], MAX_BYTES))

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(self.content).hexdigest()


@dataclass(frozen=True)
class Site:
    """All that goes into a `Year`. Sites with the same `key` are equal."""

    key: str
    label: str = field(compare=False)
    weather: CarriedFile | Weather = field(compare=False)
    weather_options: Mapping[str, Any] = field(compare=False)
    field_table: TabulatedField | None = field(compare=False)
    series: PowerSeries | None = field(compare=False)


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
    site = "" if year.weather.name.startswith(_UNNAMED) else year.weather.name
    readings = (replace(each, file=task.site.label) for each in readings_of(year.weather))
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
    weather = site.weather
    if isinstance(weather, CarriedFile):
        weather = _read(weather, site.weather_options)
    return Year(weather, site.field_table, site.series)


def _read(file: CarriedFile, options: Mapping[str, Any]) -> Weather:
    sheet = split_sheet(file.name)[1]
    quietly = warnings.catch_warnings(action="ignore", category=ReceiverWarning)  # rows have them
    with TemporaryDirectory() as folder, quietly:
        path = Path(folder, f"{_UNNAMED}.xlsx" if sheet else _UNNAMED)
        path.write_bytes(file.content)
        name = f"{path}#{sheet}" if sheet else str(path)
        try:
            return read_weather(name, **options)
        except InputError as error:
            cause = str(error).replace(name, file.name).replace(str(path), file.name)
            raise InputError(cause) from None


def _failure(error: Exception) -> dict[str, Any]:
    cause = str(error) if isinstance(error, InputError) else f"{error!r}"
    return {"error": " ".join(cause.split())}
