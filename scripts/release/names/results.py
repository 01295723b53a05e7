"""The keys and columns of results, found by running each function and command on a small case."""

import csv
import json
from collections.abc import Callable, Iterator, Mapping
from contextlib import chdir, redirect_stderr, redirect_stdout
from io import StringIO
from pathlib import Path
from shutil import copyfile
from tempfile import TemporaryDirectory
from typing import Any
from warnings import catch_warnings

import pandas as pd

from receiver_fmu import cli, control, fitting, load_receiver, operation
from receiver_fmu.export import build_fmu, tables
from receiver_fmu.readers.weather.reader import DEFAULT_WEATHER

from ..name_lists import Name
from ..records import ROOT
from .python import members

COMMANDS = [
    "loss billboard --json",
    "weather site.csv --json",
    "year billboard --weather site.csv --json -o .",
    "day billboard --weather site.csv --date 01-02 -o .",
    "sweep billboard --weather site.csv --vary tilt=10 --workers 1 -o .",
    "optimize billboard --weather site.csv --vary tilt --json -o .",
    "table billboard --weather site.csv --json -o table.csv",
    "trial billboard --scenario steps.csv --fmu thermal.fmu --json -o .",
    "compare billboard -o .",
    "fit billboard tests.csv --json -o fitted.toml",
]
# Each takes a receiver and weather.
CALLS: dict[str, Callable[[Any, Any], Any]] = {
    "Receiver.correlation": lambda r, _: r.correlation,
    "Receiver.geometry": lambda r, _: r.geometry,
    "Receiver.fluid": lambda r, _: r.fluid,
    "Receiver.linearize()": lambda r, _: _linear(r.linearize()),
    "Balance.to_frame()": lambda r, _: r.balance(wind_speed=[0, 1]).to_frame(),
    "Weather.data": lambda _, w: w.data,
    "Weather.to_frame()": lambda _, w: w.to_frame(),
    "run_year()": lambda r, w: operation.run_year(r, w),
    "year_totals()": lambda r, w: operation.year_totals(operation.run_year(r, w)),
    "monthly_totals()": lambda r, w: operation.monthly_totals(operation.run_year(r, w)),
    "run_day()": lambda r, w: operation.run_day(r, w, "01-02"),
    "run_sweep()": lambda r, _: operation.run_sweep(r, ["site.csv"], {"tilt": [0.2]}, workers=1),
    "loss_equivalents()": lambda r, w: operation.loss_equivalents(r, w),
    "loss_table()": lambda r, _: tables.loss_table(r),
    "fit_receiver()": lambda r, _: _fit(fitting.fit_receiver(r, "tests.csv")),
    "run_trial()": lambda r, _: _trial(control.run_trial(r, None, "steps.csv", fmu="thermal.fmu")),
}
_KEYED_BY_FINDINGS = ("out_of_range", "worked_out")  # their keys are data, and no names


def names() -> Iterator[Name]:
    found: list[Name] = []
    with TemporaryDirectory() as folder, chdir(folder), catch_warnings(action="ignore"):
        receiver = _write_inputs()
        weather = operation.read_weather("site.csv")
        for owner, call in CALLS.items():
            found += _keys(owner, call(receiver, weather))
        for line in COMMANDS:
            found += _outputs(line.split())
    # A heading's spaces, as before its unit, would split it in a list of names.
    return ((owner, member.replace(" ", "")) for owner, member in found)


def _write_inputs() -> Any:
    year = DEFAULT_WEATHER.read_bytes().splitlines(keepends=True)
    Path("site.csv").write_bytes(b"".join(year[: 2 + 7 * 24]))
    Path("steps.csv").write_text("time [s],wind_speed [m/s]\n0,0\n3,5\n", encoding="utf-8")
    copyfile(ROOT / "examples" / "data" / "dong_table_4_2.csv", "tests.csv")
    receiver = load_receiver("billboard")
    build_fmu(receiver, "thermal.fmu", model="thermal")
    return receiver


def _outputs(arguments: list[str]) -> Iterator[Name]:
    """The keys of a command's JSON, the files that it writes, and the headings of its tables."""
    owner, before = f"receiver-fmu {arguments[0]}", set(Path().iterdir())
    with redirect_stdout(StringIO()) as printed, redirect_stderr(StringIO()) as complaints:
        if cli.main(arguments):
            raise RuntimeError(f"{owner} has failed: {complaints.getvalue()}")
    if "--json" in arguments:
        yield from _keys(f"{owner} --json", json.loads(printed.getvalue()))
    for file in set(Path().iterdir()) - before:
        yield owner, file.name
        if file.suffix == ".csv":
            headings, *rows = csv.reader(file.read_text(encoding="utf-8").splitlines())
            quantities = [row[0] for row in rows] if headings[0] == "quantity" else []
            yield from ((f"{owner}: {file.name}", each) for each in headings + quantities)
        file.unlink()


def _keys(owner: str, result: Any) -> Iterator[Name]:
    if isinstance(result, pd.DataFrame):
        yield from ((owner, name) for name in (*result.index.names, *result.columns) if name)
        yield from ((f"{owner}.attrs", name) for name in result.attrs)
    elif isinstance(result, Mapping):
        for key, value in result.items():
            yield owner, key
            if key not in _KEYED_BY_FINDINGS:
                yield from _keys(f"{owner}.{key}", value)
    elif isinstance(result, list):
        for each in result:
            yield from _keys(f"{owner}[]", each)
    else:
        yield from ((owner, name) for name in members(type(result)))


def _linear(system: Any) -> dict[str, Any]:
    """The order of the inputs and outputs is that of the matrices' columns and rows."""
    ordered = {
        kind: {f"{name}@{n}": None for n, name in enumerate(getattr(system, kind))}
        for kind in ("input_names", "output_names")
    }
    return {name: v for name, v in vars(system).items() if not name.startswith("_")} | ordered


def _fit(result: Any) -> dict[str, Any]:
    return {n: getattr(result, n) for n in ("fit", "coefficients", "errors", "predictions")}


def _trial(trial: Any) -> dict[str, Any]:
    return {"frame": trial.frame, "scores": trial.scores}
