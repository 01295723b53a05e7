"""The page of a controller's trials, and the rows of its table."""

from typing import NamedTuple

from ...control import Trial, Trials
from ...control.plant import EQUIPMENT
from ...control.scores import SCORES, is_exceeded
from ...receivers.schema.formatting import describe_setting
from ...units import describe_power
from ..page import figure_svg, render_page
from .plots import spread_figure, trial_figure


class Row(NamedTuple):
    """A score of the worst run, as text."""

    label: str
    own: str
    reference: str
    limit: str
    fails: bool


def trial_report(result: Trial | Trials) -> str:
    """Return a self-contained HTML page, as text, with the plots, the scores and the verdict.

    - `result`: a `Trial` or `Trials`. For a single `Trial`, the reference controller is run too,
      for comparison.

    >>> from receiver_fmu.control import run_trial
    >>> from receiver_fmu.reports.trial import trial_report
    >>> "Passed" in trial_report(run_trial("external_cylinder", None, "gust"))
    True
    """
    trials = Trials.of(result) if isinstance(result, Trial) else result
    worst, receiver = trials.worst, trials.worst.bench.plant.receiver
    plots = {}
    if len(worst.frame) > 1:
        figure = trial_figure(worst, trials.reference)
        plots["run"] = figure_svg(figure, "Temperatures, flow and solar power over time")
    if len(trials.scores) > 1:
        plots["spread"] = figure_svg(spread_figure(trials), "Four scores over the seeds")
    return render_page(
        "trial.html",
        trials=trials,
        rows=score_rows(trials),
        scores=SCORES,
        equipment=EQUIPMENT,
        plots=plots,
        rating=describe_power(receiver.settings["Q_solar"]),
        changed={
            n: describe_setting(receiver.variable(n), v, True) for n, v in receiver.changed.items()
        },
    )


def score_rows(trials: Trials) -> list[Row]:
    own, reference, limits = trials.worst.scores, trials.reference, trials.worst.bench.limits
    return [
        Row(
            score.label,
            score.text(own[name]),
            score.text(reference.scores[name]) if reference else "",
            ("≥ " * score.more_is_better + score.text(limits[name])) if name in limits else "",
            is_exceeded(name, own, limits),
        )
        for name, score in SCORES.items()
    ]
