"""Many seeds, the command, its page, and the manual's examples."""

import json
import re
from html.parser import HTMLParser
from pathlib import Path
from threading import Lock

import numpy as np
import pandas as pd
import pytest

from receiver_fmu import InputError, ReceiverWarning
from receiver_fmu.cli import main
from receiver_fmu.control import run_trial, run_trials
from receiver_fmu.reports.trial import trial_report
from tests.receivers.heat.fine_tube import FineTube, ultimate_gain

CONTROLLERS = """
import sys
calls = []

def stuck(measured):
    print("chatter")
    return 50.0

def tiring(measured):
    calls.append(measured.time)
    return measured.m_flow + 1e-3 * len(calls)

def broken(measured):
    return 100 / (measured.time < 70)
"""


@pytest.fixture
def command(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(tmp_path)
    Path("mine.py").write_text(CONTROLLERS)

    def run(line):
        status = main(["trial", "external_cylinder", *line.split()])
        return status, *capsys.readouterr()

    return run


def integrating():
    integral = [0.0]

    def control(now):
        integral[0] += 0.002 * (now.T_out - now.set_point)
        return now.Q_solar / 4.65e5 + integral[0]

    return control


def test_a_seed_gives_the_same_run_alone_and_on_one_worker_or_many():
    given = {"receiver": "external_cylinder", "scenario": "random_clouds", "noise": 0.3}
    one, many = (run_trials(controller=integrating(), seeds=4, workers=n, **given) for n in (1, 2))
    pd.testing.assert_frame_equal(one.scores, many.scores, check_exact=True)
    pd.testing.assert_frame_equal(one.reference_scores, many.reference_scores, check_exact=True)
    assert one.scores["peak_film_k"].nunique() == 4
    assert many.worst.seed == many.reference.seed == many.scores["peak_film_k"].idxmax()
    alone = run_trial(controller=integrating(), seed=many.worst.seed, **given)
    pd.testing.assert_frame_equal(alone.frame, many.worst.frame, check_exact=True)


def test_seeds_that_change_nothing_get_a_warning():
    with pytest.warns(ReceiverWarning, match="every seed gives the same run"):
        run_trials("external_cylinder", None, "gust", seeds=2)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"seeds": 0}, "1 to 100,000 seeds"),
        ({"seeds": 10**12}, "1 to 100,000 seeds"),
        ({"seeds": [0.5]}, "whole number"),
        ({"controller": Lock()}, "cannot be copied for each run"),
    ],
)
def test_bad_input_is_named(options, message):
    with pytest.raises(InputError, match=message):
        run_trials("external_cylinder", **options)


def test_the_exit_status_tells_a_pass_from_a_failure_and_an_error(command):
    status, printed, _ = command("--scenario gust")
    assert (status, printed.splitlines()[-2]) == (0, "Passed")

    status, printed, _ = command("--controller mine.py:stuck --json")
    result = json.loads(printed)  # so the chatter went elsewhere
    assert (status, result["passed"], result["error"]) == (3, False, None)
    assert result["scores"]["peak_film_k"] > 903.15 > result["reference"]["peak_film_k"]

    status, _, error = command("--controller mine.py:broken -o kept")
    assert status == 1
    assert "at 70 s the controller raised ZeroDivisionError" in error
    assert "(mine.py, line 14)" in error
    assert pd.read_csv("kept/timeseries.csv")["time"].tolist() == list(range(70))
    assert "Stopped" in Path("kept/report.html").read_text(encoding="utf-8")


def test_a_limit_on_the_command_line_can_fail_the_reference(command):
    status, printed, _ = command("--limit peak_outlet_k=566C --limit heat_over_ideal=95%")
    assert status == 3
    assert re.search(
        r"Failed: peak outlet temperature 56\d.\d °C, against a limit of 566.0 °C", printed
    )


def test_a_file_is_run_anew_for_each_seed(command):
    status, printed, error = command("--controller mine.py:tiring --seeds 3 --scenario gust -o out")
    scores = pd.read_csv("out/scores.csv", index_col="seed")
    assert len(scores) == 3
    assert len(scores.drop_duplicates()) == 1
    assert "3/3" in error
    assert (status, "3 of 3 runs passed, and 3 of the reference's" in printed) == (0, True)
    assert Path("out/report.html").read_text(encoding="utf-8").count("<img") == 2


def test_a_table_of_irradiance_goes_through_the_readers_options(command):
    Path("sky.csv").write_text("Zeit;Strahlung\n12:00:00;0,9\n12:00:30;0,45\n12:03:00;0,45\n")
    line = "--scenario sky.csv --column time=Zeit --column dni=Strahlung --unit dni=kW/m2 -o out"
    status, printed, _ = command(line)
    run = pd.read_csv("out/timeseries.csv", index_col="time")
    assert (status, printed.startswith("Read sky.csv as scenario")) == (0, True)
    assert run["Q_available"][[0, 15, 180]].tolist() == pytest.approx([48e6, 36e6, 24e6])


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("--controller mine.py:stuk", "did you mean 'stuck'"),
        ("--controller other.py:f", "cannot read other.py"),
        ("--weather site.epw", "--weather applies only to --scenario day"),
        ("--column dni=2", "--column applies only to --scenario day"),
        ("--pump-lag -1", "--pump-lag must be a number between"),
        ("--limit peak_film_k=600", "needs its unit"),
        ("--limit film=600C", "unknown score 'film'"),
        ("--seeds 0", "1 to 100,000 seeds"),
    ],
)
def test_the_command_names_bad_input(command, line, message):
    status, _, error = command(f"{line} -o out")
    assert (status, message in error, Path("out").exists()) == (1, True, False), error


def test_a_file_that_does_not_load_is_an_error(command):
    Path("typo.py").write_text("def control(:\n")
    status, _, error = command("--controller typo.py:control")
    assert (status, "typo.py raised SyntaxError" in error) == (1, True)


def test_the_page_is_self_contained_and_keeps_text_as_text():
    def control(_):
        return 60.0

    control.__name__ = text = r"<script>$\x$</script>"
    page = trial_report(run_trial("external_cylinder", control, "gust"))
    tags, texts, parser = [], [], HTMLParser()
    parser.handle_starttag = lambda tag, attributes: tags.append((tag, dict(attributes)))
    parser.handle_data = texts.append
    parser.feed(page)
    assert text in texts
    assert not {"script", "link", "a"} & {tag for tag, _ in tags}
    assert [each["src"][:5] for tag, each in tags if tag == "img"] == ["data:"]
    assert "Failed:" in texts
    assert "The reference passed" in page


def test_the_manuals_examples_run(capsys):
    manual, names = Path(__file__).parents[2] / "docs" / "trials.md", {}
    for block in re.findall(r"```python\n(.*?)```", manual.read_text(encoding="utf-8"), re.DOTALL):
        exec(block, names)
        assert block.endswith(f"# prints {capsys.readouterr().out}")
    assert all(names[name].passed for name in ("designed", "predicted"))

    plant, omega = names["designed"].bench.plant, np.geomspace(1e-3, 1, 500)
    response = FineTube(plant.receiver, plant.receiver.settings["Q_solar"]).flow_response(omega)
    exact = ultimate_gain(omega, response, 5, 5, 1.5)
    assert names["DesignedPI"](plant).ultimate_gain == pytest.approx(exact, rel=0.05)
    for name in ("designed", "predicted"):
        assert names[name].frame["T_out"].iloc[-1] == pytest.approx(838.15, abs=1)
