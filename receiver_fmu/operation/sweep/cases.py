"""Annual yield for every combination of some settings' values, on many weather files."""

import hashlib
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product
from math import ceil, nan, prod
from pathlib import Path
from typing import Any

import pandas as pd
from tqdm import tqdm

from ...errors import InputError, issue_warnings
from ...optics.field import FieldSource, TabulatedField, load_field
from ...readers import PowerSeries, Weather
from ...readers.weather.reader import DEFAULT_WEATHER
from ...receivers.automatic import AUTO
from ...receivers.flux_profile import FLUX_PROFILE
from ...receivers.receiver import Receiver
from ...receivers.receiver_file import ReceiverSource, as_receiver, to_document
from ..duty import STEADY
from ..sources import PowerSource, WeatherSource, as_power, as_weather, check_power, is_pvlib_pair
from ..totals import DEFAULT_CONSTANT_H, check_constant_h
from .journal import Journal, fingerprint
from .task import CarriedFile, Site, SweepTask, run_task, year_at
from .workers import Workers

MAX_CASES = 100_000
# A task carries its weather, so it should be long; an interruption loses it, so not too long.
_MOST_CASES_A_TASK = 16
_BYTES_A_TASK = 50e6  # of weather, times the cases
_BYTES_A_ROW = 60  # of weather that is read already, as if it were a file
_MOST_WARNINGS = 20
_TOO_FEW_FOR_PROCESSES = 30e6  # bytes too; starting them takes longer than this much work

FilePath = str | os.PathLike[str]


def run_sweep(
    receiver: ReceiverSource,
    weather: Iterable[WeatherSource] | WeatherSource = None,
    vary: Mapping[str, Iterable[Any]] | None = None,
    *,
    journal: FilePath | None = None,
    workers: int | None = None,
    scheduler: str | None = None,
    progress: bool = False,
    field_efficiency: FieldSource = None,
    constant_h: float = DEFAULT_CONSTANT_H,
    weather_options: Mapping[str, Any] | None = None,
    incident_power: PowerSource = None,
    steady: bool = False,
) -> pd.DataFrame:
    """Calculate a year's totals for every combination of settings, on one or many sites.

    - `receiver`, `field_efficiency`, `incident_power`, `steady`, `weather_options`: as for
      `run_year`, and the same in every case. `incident_power` needs a single weather.
    - `weather`: one or a list, each in any form that `run_year` takes.
    - `vary`: a mapping from each setting to its values, in SI, as texts with a unit, or "auto". By
      default nothing varies. The limit is 100,000 cases.
    - `journal`: a file that keeps the finished cases, so that a later call reuses them. By default
      none is kept.
    - `workers`: the number of local processes. By default there is one for each core, unless the
      sweep is small. A script that starts processes needs an `if __name__ == "__main__":` guard.
    - `scheduler`: the address of a Dask cluster to run on instead.
    - `progress`: whether to show a progress bar.
    - `constant_h` (W/(m² K)): as for `year_totals`.

    Returns a DataFrame with a row for each case, and these columns:

    - `weather`, `site`: the weather file, and the name of its site.
    - the varied settings, in SI, with NaN for "auto".
    - the keys of `year_totals`.
    - `warnings`, `error`: texts, which are empty if there are none. A case that fails has no
      totals, and does not stop the others.

    Its `attrs["readings"]` says how each weather file was read.

    >>> from receiver_fmu.operation import run_sweep
    >>> table = run_sweep("billboard", vary={"emissivity": [0.5, 0.9]}, workers=1)
    >>> (table["useful_kwh"] / 1000).round().tolist()  # MWh
    [1699.0, 1656.0]
    """
    receiver = as_receiver(receiver).replace(**STEADY if steady else {})
    options, field, series = dict(weather_options or {}), load_field(field_efficiency), None
    files = _labelled(weather, options, must_read=incident_power is not None)
    if incident_power is not None:
        if len(files) != 1:
            raise InputError("a series of incident power belongs to one weather, not to several")
        only = as_weather(next(iter(files.values())))
        check_power(only, field, series := as_power(incident_power, only))
    values = {name: _values(receiver, name, given) for name, given in (vary or {}).items()}
    count = len(files) * prod(map(len, values.values()))
    if not 0 < count <= MAX_CASES:
        raise InputError(f"a sweep takes 1 to {MAX_CASES:,} cases, and this one has {count:,}")
    check_constant_h(constant_h)
    cases = [dict(zip(values, each, strict=True)) for each in product(*values.values())]
    book = Journal(None if journal is None else Path(journal))

    with (
        Workers(workers, scheduler) as pool,
        tqdm(total=count, unit="case", disable=not progress) as bar,
    ):
        pool.callback(year_at.cache_clear)
        plan = _Plan(receiver, cases, book, bar, (options, field, series, constant_h))
        tasks = plan.tasks(files, ceil(count / pool.count))
        work = len(cases) * sum(map(_size, files.values()))
        alone = workers is None and work < _TOO_FEW_FOR_PROCESSES
        for rows in pool.run(run_task, tasks, alone=alone):
            book.add({key: row for key, row in rows.items() if "error" not in row})
            plan.rows |= rows
            bar.update(len(rows))
    table = plan.table(list(files))
    issue_warnings(sweep_warnings(table))
    return table


def sweep_warnings(table: pd.DataFrame) -> list[str]:
    good, errors = table[table["error"] == ""], table["error"][table["error"] != ""]
    lines = [f"{n} case(s) failed: {cause}" for cause, n in errors.value_counts(sort=False).items()]
    for name in table.attrs["varied"] if len(good) else ():
        rest = ["weather", *(other for other in table.attrs["varied"] if other != name)]
        results = good.groupby(rest, dropna=False)["useful_kwh"]
        if results.size().max() > 1 and results.nunique().max() == 1:
            lines.append(f"{name} makes no difference to this receiver's year")
    remarks = good.loc[good["warnings"] != "", ["weather", "warnings"]].drop_duplicates()
    lines += [f"{path}: {remark}" for path, remark in remarks.itertuples(index=False)]
    if len(lines) > _MOST_WARNINGS:
        lines[_MOST_WARNINGS:] = [f"{len(lines) - _MOST_WARNINGS} more are in the results"]
    return lines


def _labelled(given: Any, options: Mapping[str, Any], must_read: bool) -> dict[str, Path | Weather]:
    """A file is left for the workers to read. Weather that is read already goes by its name."""
    is_one = isinstance(given, str | os.PathLike | Weather | pd.DataFrame | None)
    sources: dict[str, Path | Weather] = {}
    for source in [given] if is_one or is_pvlib_pair(given) else given:
        source = DEFAULT_WEATHER if source is None else source
        if isinstance(source, str | os.PathLike) and not must_read:
            sources[os.fspath(source)] = Path(source)
        else:
            weather = as_weather(source, options)
            is_taken = weather.name in sources
            sources[f"{weather.name} ({len(sources) + 1})" if is_taken else weather.name] = weather
    return sources


def _size(source: Path | Weather) -> int:
    if isinstance(source, Weather):
        return _BYTES_A_ROW * len(source.data)
    return source.stat().st_size if source.is_file() else 0


def _digest(weather: Weather, series: PowerSeries | None) -> str:
    """Changes with anything in them that affects a year."""
    rows = weather.to_frame().assign(power=0.0 if series is None else series.power)
    power = series and {k: v for k, v in vars(series).items() if k not in ("power", "reading")}
    about = repr((rows.attrs, str(rows.index[0]), weather.step_s, weather.warnings, power))
    return hashlib.sha256(rows.to_numpy(float).tobytes() + about.encode()).hexdigest()


def _values(receiver: Receiver, name: str, given: Iterable[Any]) -> list[Any]:
    if isinstance(given, str) or not isinstance(given, Iterable):
        raise InputError(f"{name} needs a list of values, not {given!r}")
    values = []
    for value in given:
        parsed = receiver.parse({name: value})
        if name == FLUX_PROFILE:  # as a text, which a table's cell can hold
            parsed[name] = value if isinstance(value, str) else ":".join(map(str, value))
        values.append(parsed.get(name, AUTO))
    return list(dict.fromkeys(values))


class _Plan:
    """Sorts the cases into those that are known, impossible, or still to run."""

    def __init__(
        self,
        receiver: Receiver,
        cases: Sequence[dict[str, Any]],
        journal: Journal,
        bar: Any,
        options: tuple[dict[str, Any], TabulatedField | None, PowerSeries | None, float],
    ) -> None:
        self._receiver, self._cases, self._journal = receiver, cases, journal
        self._bar, self._options = bar, options
        self._keys: list[str] = []
        self.rows: dict[str, dict[str, Any]] = {}
        self._reused = 0

    def tasks(self, files: Mapping[str, Path | Weather], most_cases: int) -> Iterator[SweepTask]:
        options, field, series, constant_h = self._options
        for label, source in files.items():
            try:
                carried = source if isinstance(source, Weather) else CarriedFile.read(label)
            except InputError as error:
                for _ in self._cases:
                    self._fail(error)
                continue
            digest = _digest(carried, series) if isinstance(carried, Weather) else carried.digest
            key = fingerprint(label, digest, options, field and field.digest)
            site = Site(key, label, carried, options, field, series)
            to_run = list(self._unfinished((site.key, constant_h)))
            fitting = int(_BYTES_A_TASK / (_size(source) + 1))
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
        cases = [{k: nan if v is AUTO else v for k, v in case.items()} for case in self._cases]
        places = zip(product(files, cases), self._keys, strict=True)
        table = pd.DataFrame(
            {"weather": path, "site": "", **case, **self.rows[key]} for (path, case), key in places
        )
        read = table.reindex(columns=["weather", "reading"]).dropna()
        readings = dict(zip(read["weather"], read["reading"], strict=True))
        remarks = table.reindex(columns=["warnings", "error"]).astype(object).fillna("").astype(str)
        table = table.drop(columns=["reading", *remarks.columns], errors="ignore").join(remarks)
        table.attrs = {
            "varied": tuple(self._cases[0]),
            "reused": self._reused,
            "readings": readings,
        }
        return table
