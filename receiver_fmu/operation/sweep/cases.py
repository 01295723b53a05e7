"""Annual yield for every combination of some settings' values, on many weather files."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product
from math import ceil, prod
from pathlib import Path
from typing import Any

import pandas as pd
from tqdm import tqdm

from ...errors import InputError
from ...readers.weather.reader import DEFAULT_WEATHER
from ...receivers.receiver import Receiver
from ...receivers.receiver_file import to_document
from ...receivers.settings import parse_setting
from ..optics.field import FieldSource, TabulatedField, load_field
from ..totals import DEFAULT_CONSTANT_H, check_constant_h
from .journal import Journal, fingerprint
from .task import CarriedFile, Site, SweepTask, run_task, year_at
from .workers import Workers

MAX_CASES = 100_000
# A task carries its weather, so it should be long; an interruption loses it, so not too long.
_MOST_CASES_A_TASK = 16
_BYTES_A_TASK = 50e6  # of weather, times the cases
_TOO_FEW_FOR_PROCESSES = 30e6  # likewise; starting them takes longer than this much work

FilePath = str | os.PathLike[str]


def run_sweep(
    receiver: Receiver,
    weather: Iterable[FilePath] | FilePath | None = None,
    vary: Mapping[str, Iterable[Any]] | None = None,
    *,
    journal: FilePath | None = None,
    workers: int | None = None,
    scheduler: str | None = None,
    progress: bool = False,
    field_efficiency: FieldSource = None,
    constant_h: float = DEFAULT_CONSTANT_H,
    weather_options: Mapping[str, Any] | None = None,
) -> pd.DataFrame:
    """A row for each weather file and each combination of the values in `vary`.

    The columns are `weather`, `site`, the varied settings in SI, those of `year_totals`,
    `warnings` and `error`. Finished cases are kept in the file `journal` and taken from it.
    `workers` is a number of local processes, and `scheduler` the address of a Dask cluster.
    `weather_options` go to `read_weather`, and `attrs["readings"]` says how each file was read.
    """
    weather = DEFAULT_WEATHER if weather is None else weather
    paths = [weather] if isinstance(weather, str | os.PathLike) else weather
    files = list(dict.fromkeys(os.fspath(path) for path in paths))
    values = {name: _values(receiver, name, given) for name, given in (vary or {}).items()}
    count = len(files) * prod(map(len, values.values()))
    if not 0 < count <= MAX_CASES:
        raise InputError(f"a sweep takes 1 to {MAX_CASES:,} cases, and this one has {count:,}")
    check_constant_h(constant_h)
    field = load_field(field_efficiency)
    cases = [dict(zip(values, each, strict=True)) for each in product(*values.values())]
    book = Journal(None if journal is None else Path(journal))

    with (
        Workers(workers, scheduler) as pool,
        tqdm(total=count, unit="case", disable=not progress) as bar,
    ):
        pool.callback(year_at.cache_clear)
        plan = _Plan(receiver, cases, book, bar, (dict(weather_options or {}), field, constant_h))
        tasks = plan.tasks(files, ceil(count / pool.count))
        work = len(cases) * sum(Path(f).stat().st_size for f in files if Path(f).is_file())
        alone = workers is None and work < _TOO_FEW_FOR_PROCESSES
        for rows in pool.run(run_task, tasks, alone=alone):
            book.add({key: row for key, row in rows.items() if "error" not in row})
            plan.rows |= rows
            bar.update(len(rows))
    return plan.table(files)


def _values(receiver: Receiver, name: str, given: Iterable[Any]) -> list[Any]:
    variable = receiver.variable(name)
    if isinstance(given, str) or not isinstance(given, Iterable):
        raise InputError(f"{name} needs a list of values, not {given!r}")
    return list(dict.fromkeys(parse_setting(variable, value) for value in given))


class _Plan:
    """Sorts the cases into those that are known, impossible, or still to run."""

    def __init__(
        self,
        receiver: Receiver,
        cases: Sequence[dict[str, Any]],
        journal: Journal,
        bar: Any,
        options: tuple[dict[str, Any], TabulatedField | None, float],
    ) -> None:
        self._receiver, self._cases, self._journal = receiver, cases, journal
        self._bar, self._options = bar, options
        self._keys: list[str] = []
        self.rows: dict[str, dict[str, Any]] = {}
        self._reused = 0

    def tasks(self, files: Sequence[str], most_cases: int) -> Iterator[SweepTask]:
        weather_options, field, constant_h = self._options
        for path in files:
            try:
                file = CarriedFile.read(path)
            except InputError as error:
                for _ in self._cases:
                    self._fail(error)
                continue
            key = fingerprint(file.name, file.digest, weather_options, field and field.digest)
            site = Site(key, file, weather_options, field)
            to_run = list(self._unfinished((site.key, constant_h)))
            fitting = int(_BYTES_A_TASK / (len(file.content) + 1))
            size = max(min(most_cases, _MOST_CASES_A_TASK, fitting), 1)
            for start in range(0, len(to_run), size):
                yield SweepTask(dict(to_run[start : start + size]), site, constant_h)

    def _unfinished(self, shared: object) -> Iterator[tuple[str, Receiver]]:
        for case in self._cases:
            try:
                receiver = self._receiver.replace(**case)
            except InputError as error:
                self._fail(error)
                continue
            key = fingerprint(to_document(receiver), dict(receiver.settings), shared)
            if key in self._journal.rows:
                self._reused += 1
                self._settle(key, self._journal.rows[key])
            else:
                self._keys.append(key)
                yield key, receiver

    def _fail(self, error: InputError) -> None:
        self._settle(str(error), {"error": str(error)})

    def _settle(self, key: str, row: dict[str, Any]) -> None:
        self._keys.append(key)
        self.rows[key] = row
        self._bar.update()

    def table(self, files: Sequence[str]) -> pd.DataFrame:
        places = zip(product(files, self._cases), self._keys, strict=True)
        table = pd.DataFrame(
            {"weather": path, "site": "", **case, **self.rows[key]} for (path, case), key in places
        )
        read = table.reindex(columns=["weather", "reading"]).dropna()
        readings = dict(zip(read["weather"], read["reading"], strict=True))
        remarks = table.reindex(columns=["warnings", "error"]).astype(object).fillna("")
        table = table.drop(columns=["reading", *remarks.columns], errors="ignore").join(remarks)
        table.attrs = {
            "varied": tuple(self._cases[0]),
            "reused": self._reused,
            "readings": readings,
        }
        return table
