"""One controller on many seeds, beside the reference."""

import sys
from collections.abc import Iterable
from contextlib import redirect_stdout
from dataclasses import dataclass, replace
from itertools import islice
from math import inf, isnan
from typing import Any

import cloudpickle
import pandas as pd
from tqdm import tqdm

from ..errors import InputError, issue_warnings
from ..operation.sweep.workers import Workers
from ..receivers.receiver_file import ReceiverSource
from .bench import Bench, ScenarioSource
from .controller import fault_text
from .reference import ReferencePI
from .scores import PARTS
from .trial import Trial, as_controller, checked_seed, run_on

MAX_SEEDS = 100_000
_TOO_FEW_FOR_PROCESSES = 20  # seeds; starting processes takes longer than these
_ALL_ALIKE = "every seed gives the same run: give `noise`, or take random_clouds"
Pair = tuple[Trial, Trial | None]  # the user's, and the reference's unless that is the same


@dataclass(frozen=True, eq=False, repr=False)
class Trials:
    """The result of `run_trials`.

    - `passed`: whether every run passed.
    - `scores`: a DataFrame with a row for each seed. It has the scores, `passed` and `error`.
    - `worst`: the `Trial` with the smallest margin to a temperature limit. It is chosen from the
      runs that stopped early if any did, and else from those that failed if any did.
    - `reference_scores`, `reference`: the scores of `ReferencePI` on every seed, and its `Trial` on
      the seed of `worst`. Both are None if the reference is itself on trial.
    """

    scores: pd.DataFrame
    worst: Trial
    reference_scores: pd.DataFrame | None
    reference: Trial | None

    @property
    def passed(self) -> bool:
        return self.worst.passed

    def __repr__(self) -> str:
        passed = f"{self.scores['passed'].sum()} of {len(self.scores)} passed"
        return f"<Trials of {self.worst.controller} in {self.worst.bench.scenario.name}, {passed}>"

    @classmethod
    def of(cls, trial: Trial) -> "Trials":
        """Make `Trials` of a single `trial`, by running the reference on the same scenario."""
        return _collected([_with_reference(trial)])


def run_trials(
    receiver: ReceiverSource,
    controller: Any = None,
    scenario: ScenarioSource = "random_clouds",
    *,
    seeds: int | Iterable[int] = 20,
    workers: int | None = None,
    scheduler: str | None = None,
    progress: bool = False,
    **options: Any,
) -> Trials:
    """Run `run_trial` for many random seeds, and the reference controller beside it.

    - `receiver`, `controller`, `scenario`, `options`: as for `run_trial`. Each run gets a fresh
      copy of the controller.
    - `seeds`: the seeds, or their number, counted from 0. The limit is 100,000.
    - `workers`: the number of local processes. By default there is one for each core from 20 seeds
      on. A script that starts processes needs an `if __name__ == "__main__":` guard.
    - `scheduler`: the address of a Dask cluster to run on instead.
    - `progress`: whether to show a progress bar.

    Returns `Trials`. A run that stops early raises nothing: it has an `error`, and does not pass.

    >>> from receiver_fmu.control import run_trials
    >>> run_trials("external_cylinder", None, "cloud", seeds=3, noise=0.2)
    <Trials of ReferencePI in cloud, 3 of 3 passed>
    """
    listed = seeds if isinstance(seeds, Iterable) else range(checked_seed(seeds))
    seeds = list(dict.fromkeys(map(checked_seed, islice(listed, MAX_SEEDS + 1))))
    if not 1 <= len(seeds) <= MAX_SEEDS:
        raise InputError(f"give 1 to {MAX_SEEDS:,} seeds")
    controller = as_controller(controller)
    try:  # unlike pickle, it carries lambdas and what a notebook defines
        packed = cloudpickle.dumps(controller)
    except Exception as error:
        problem = f"the controller cannot be copied for each run ({fault_text(error)})"
        raise InputError(f"{problem}: give its class, or FILE.py:NAME") from error
    with Workers(workers, scheduler) as pool:
        bench = Bench.of(receiver, scenario, **options)
        if len(seeds) > 1 and not bench.plant.noise and bench.scenario.name != "random_clouds":
            issue_warnings([_ALL_ALIKE])
            bench = replace(bench, warnings=(*bench.warnings, _ALL_ALIKE))
        is_few = len(seeds) < (_TOO_FEW_FOR_PROCESSES if workers is None else 2)
        pairs = pool.run(_run_seed, ((bench, packed, seed) for seed in seeds), alone=is_few)
        return _collected(tqdm(pairs, total=len(seeds), unit="seed", disable=not progress))


def _run_seed(task: tuple[Bench, bytes, int]) -> Pair | InputError:
    """The user's errors are returned, since one that is raised counts as a worker's failure."""
    bench, packed, seed = task
    try:
        with redirect_stdout(sys.stderr):  # a command's output may be JSON
            return _with_reference(run_on(bench, cloudpickle.loads(packed), seed)[0])
    except InputError as error:
        return error


def _with_reference(trial: Trial) -> Pair:
    return trial, None if trial.is_reference else run_on(trial.bench, ReferencePI, trial.seed)[0]


def _collected(pairs: Iterable[Pair | InputError]) -> Trials:
    """Only the worst pair keeps its frames."""
    rows: tuple[dict[int, Any], ...] = {}, {}
    worst: list[Pair] = []
    for pair in pairs:
        if isinstance(pair, InputError):
            raise pair
        for table, trial in zip(rows, pair, strict=True):
            if trial:
                table[trial.seed] = trial.scores | {
                    "passed": trial.passed,
                    "error": trial.error or "",
                }
        worst = [max([*worst, pair], key=lambda each: _badness(each[0]))]
    own, reference = (
        pd.DataFrame.from_dict(table, orient="index").sort_index().rename_axis("seed")
        for table in rows
    )
    return Trials(own, worst[0][0], None if reference.empty else reference, worst[0][1])


def _badness(trial: Trial) -> tuple[Any, ...]:
    """The seed settles ties, so that the order in which workers finish plays no part."""
    excesses = (trial.scores[f"peak_{p}_k"] - trial.bench.limits[f"peak_{p}_k"] for p in PARTS)
    hottest = max((each for each in excesses if not isnan(each)), default=inf)
    return bool(trial.error), not trial.passed, hottest, -trial.seed
