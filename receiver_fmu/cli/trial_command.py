"""`receiver-fmu trial`: a controller on the thermal model, with scores and a verdict."""

import argparse
from pathlib import Path
from typing import Any

import orjson

from ..control import SCENARIOS, Plant, Trials, run_trials
from ..control.plant import EQUIPMENT
from ..control.scores import SCORES
from ..errors import InputError, unknown_name
from ..files import write_text
from ..operation.timeseries import write_timeseries
from ..readers import read_scenario
from ..reports.trial.report import Row, score_rows, trial_report
from ..units import describe_power, parse_quantity
from .formatting import print_json, print_written, reading_text, warn
from .operation_options import (
    add_date_option,
    add_operation_options,
    add_worker_options,
    output_folder,
    receivers_from,
    sources_from,
)
from .options import split_assignment
from .reader_options import field_from, power_from
from .weather_options import weather_options

FAILED = 3  # the exit status; an error has 1, and a wrong command line 2
_FILES = ("timeseries.csv", "scores.csv", "report.html")
_OF_A_TABLE = ("columns", "units", "decimal", "date_order")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        f"exit status: 0 all runs passed, {FAILED} a limit was exceeded, 1 an error, "
        "2 a wrong command line"
    )
    add = parser.add_argument
    add(
        "--scenario",
        default="cloud",
        metavar="NAME|FILE",
        help=f"the disturbance to run: {', '.join(SCENARIOS)}, or a file with a table of inputs "
        "over time (default: %(default)s). Only 'day' uses --date, --weather and the optics; a "
        "table may use --decimal and --date-order, and --column and --unit for its inputs",
    )
    add(
        "--controller",
        metavar="FILE.py:NAME",
        help="your controller: a Python file, and the name of a function, callable object or class "
        "in it (default: the reference PI controller)",
    )
    add(
        "--limit",
        action="append",
        default=[],
        metavar="SCORE=VALUE",
        help="add or replace a limit for passing, such as peak_outlet_k=580C or "
        "heat_over_ideal=0.95; repeat for each. It is a minimum for the two heats and a maximum "
        f"otherwise. The scores are {', '.join(SCORES)}",
    )
    add(
        "--seed",
        type=int,
        default=0,
        metavar="N",
        help="random seed of the noise and of random_clouds (default: 0)",
    )
    add(
        "--seeds",
        type=int,
        default=1,
        metavar="COUNT",
        help="number of runs, with consecutive seeds from --seed (default: 1)",
    )
    add_worker_options(parser)
    add(
        "--fmu",
        type=Path,
        metavar="FILE",
        help="your own thermal FMU (default: one is built and cached)",
    )
    add("--json", action="store_true", help="print the scores as JSON")
    group = parser.add_argument_group("pump, mirrors and sensors")
    for name, (unit, meaning) in EQUIPMENT.items():
        group.add_argument(
            f"--{name.replace('_', '-')}",
            type=float,
            default=getattr(Plant, name),
            metavar=unit.upper(),
            help=f"{meaning}, in {unit} (default: %(default)g)",
        )
    add_date_option(parser)
    add_operation_options(parser, _FILES)


def run(args: argparse.Namespace) -> int:
    use = "trial's day" if args.scenario == "day" else "trial"
    (_, receiver, ignored), folder = receivers_from(args, use), output_folder(args)
    warn(ignored)
    trials = run_trials(
        receiver,
        args.controller,
        **_scenario(args),
        seeds=range(args.seed, args.seed + args.seeds),
        workers=args.workers,
        scheduler=args.scheduler,
        progress=args.seeds > 1,
        limits=dict(map(_limit, args.limit)),
        fmu=args.fmu,
        **{name: getattr(args, name) for name in EQUIPMENT},
    )
    worst = trials.worst
    warn(worst.bench.warnings)
    if folder:
        report = trial_report(trials)
        write_timeseries(worst.frame.reset_index(), folder / _FILES[0])
        write_text(folder / _FILES[1], trials.scores.to_csv(lineterminator="\n"))
        write_text(folder / _FILES[2], report)
    if args.json:
        print_json(_summary(trials, ignored))
    elif not worst.error:
        _print_scores(trials, args.verbose)
        print_written(folder, _FILES)
    if worst.error:
        seed = f"with seed {worst.seed}, " * (args.seeds > 1)
        kept = f"The run until then is in {folder}" if folder else "To keep the run, add -o DIR"
        raise InputError(f"{seed}{worst.error}. {kept}")
    return 0 if trials.passed else FAILED


def _scenario(args: argparse.Namespace) -> dict[str, Any]:
    """The weather reader's options serve a table too, as far as they can."""
    if args.scenario == "day":
        return {"scenario": "day", "date": args.date, **sources_from(args)}
    options, is_file = weather_options(args), Path(args.scenario).is_file()
    is_table = is_file and args.scenario not in SCENARIOS
    of_a_day = {name: getattr(args, name) for name in ("weather", "date", "incident_power")}
    of_a_day |= {"field_efficiency": args.field_efficiency} | options
    for name, value in of_a_day.items():
        if value is not None and name != "decimal" and not (is_table and name in _OF_A_TABLE):
            flag = name.removesuffix("s").replace("_", "-")
            raise InputError(f"--{flag} applies only to --scenario day")
    field_from(args), power_from(args, None)  # they refuse options that have no file
    return {"scenario": read_scenario(args.scenario, **options) if is_table else args.scenario}


def _limit(assignment: str) -> tuple[str, float]:
    name, text = split_assignment(assignment)
    if name not in SCORES:
        raise unknown_name("score", name, SCORES)
    unit = "K" if SCORES[name].unit == "K" else "1"
    try:
        return name, parse_quantity(text, unit, None if unit == "K" else unit)
    except InputError as error:
        raise InputError(f"--limit {name}: {error}") from None


def _summary(trials: Trials, ignored: list[str]) -> dict[str, Any]:
    worst = trials.worst
    summary = {
        "passed": trials.passed,
        "failures": worst.failures,
        "error": worst.error,
        "seed": worst.seed,
        "scores": worst.scores,
        "limits": worst.bench.limits,
        "reference": (trials.reference or worst).scores,
        "runs": trials.scores.reset_index().to_dict("records"),
        "warnings": [*ignored, *worst.bench.warnings],
        "readings": [each.summary() for each in worst.bench.scenario.readings],
    }
    return orjson.loads(orjson.dumps(summary))  # which makes null of NaN, as JSON needs


def _print_scores(trials: Trials, verbose: bool) -> None:
    worst, bench, count = trials.worst, trials.worst.bench, len(trials.scores)
    for reading in bench.scenario.readings:
        print(reading_text(reading, verbose))
    receiver = bench.plant.receiver
    rating = f"{describe_power(receiver.settings['Q_solar'])}, {bench.plant.rated_flow:.4g} kg/s"
    which = f"; the worst of {count} runs, seed {worst.seed}" * (count > 1)
    print(f"{receiver.name} (rated {rating}), scenario {bench.scenario.name}{which}")
    heading = Row("", worst.controller, "reference", "limit", fails=False)
    for row in (heading, *score_rows(trials)):
        reference = f"{row.reference:>17}" if trials.reference else ""
        mark = "  fails" if row.fails else ""
        print(f"  {row.label:30}{row.own:>17}{reference}{row.limit:>17}{mark}".rstrip())
    print("Passed" if trials.passed else f"Failed: {'; '.join(worst.failures)}")
    if count > 1:
        others = trials.reference_scores
        beside = "" if others is None else f", and {others['passed'].sum()} of the reference's"
        print(f"{trials.scores['passed'].sum()} of {count} runs passed{beside}")
