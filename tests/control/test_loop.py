"""The pump, mirrors and thermometers around the FMU, and what a controller can get wrong."""

import pickle
import sys

import numpy as np
import pandas as pd
import pytest
from scipy import signal

from receiver_fmu import InputError, ReceiverWarning, load_receiver
from receiver_fmu.control import TrialError, run_trial
from receiver_fmu.export import build_fmu

CYLINDER = load_receiver("external_cylinder")
RATED, SUN = CYLINDER.balance().m_flow, CYLINDER.settings["Q_solar"]


def table(times, **columns):
    return pd.DataFrame(columns, times)


def steady(seconds=60, **columns):
    return table([0, seconds], **{"Q_solar": SUN} | columns)


def holding(measured):
    return measured.m_flow, measured.focus


@pytest.mark.parametrize(
    "first",
    [
        {},
        {"Q_solar": SUN / 2, "wind_speed": 9, "T_in": 580, "set_point": 800},
        {"Q_solar": 1.5 * SUN},
    ],
)
def test_a_run_starts_at_rest_at_the_set_point(first):
    run = run_trial(CYLINDER, holding, steady(**first)).frame
    assert np.ptp(run["T_out"]) < 1e-4
    assert run["T_out"].iloc[0] == pytest.approx(run["set_point"].iloc[0], abs=1.5)
    assert run["m_flow"].max() <= 1.2 * RATED


def test_the_pump_and_the_mirrors_follow_their_lags():
    run = run_trial(CYLINDER, lambda _: (0.9 * RATED, 0.5), steady(), pump_lag=7, focus_lag=3).frame
    np.testing.assert_allclose(run["m_flow"] / RATED, 0.9 + 0.1 * np.exp(-run.index / 7))
    np.testing.assert_allclose(run["Q_solar"] / SUN, 0.5 + 0.5 * np.exp(-run.index / 3))


@pytest.mark.parametrize(("command", "end"), [(-5.0, 0.25), (1e9, 1.2)])
def test_the_pump_keeps_its_rate_and_its_range(command, end):
    run = run_trial(
        CYLINDER, lambda _: (command, command), steady(), pump_lag=0, pump_rate=0.02
    ).frame
    expected = np.clip(1 + np.sign(command) * 0.02 * run.index, 0.25, 1.2)
    np.testing.assert_allclose(run["m_flow"] / RATED, expected)
    assert expected[-1] == end
    assert run["focus"].between(0, 1).all()


@pytest.mark.parametrize(("lag", "delay"), [(5, 1), (12, 7.3), (0, 0)])
def test_the_thermometer_is_a_delay_and_a_lag(lag, delay):
    seen = []
    run = run_trial(
        CYLINDER, lambda now: seen.append(now) or RATED, "cloud", sensor_lag=lag, delay=delay
    ).frame
    rise, times = run["T_out"] - run["T_out"].iloc[0], run.index.to_numpy()
    expected = np.interp(times - delay, times, rise)
    expected = signal.lsim(([1], [lag, 1]), expected, times)[1] if lag else expected
    assert rise.min() < -100
    np.testing.assert_allclose([now.T_out - seen[0].T_out for now in seen], expected, atol=1e-6)
    np.testing.assert_array_equal([now.Q_solar for now in seen], run["Q_available"])


def test_the_noise_has_its_size_and_follows_the_seed():
    runs = [run_trial(CYLINDER, holding, steady(3000), noise=0.5, seed=n).frame for n in (1, 1, 2)]
    noises = [run["T_out_measured"] - run["T_out"] for run in runs]
    assert noises[0].std() == pytest.approx(0.5, rel=0.05)
    pd.testing.assert_frame_equal(runs[0], runs[1], check_exact=True)
    assert abs(noises[0].corr(noises[2])) < 0.1


def test_the_step_hardly_changes_an_open_loop():
    coarse, fine = (
        run_trial(CYLINDER, lambda _: (0.8 * RATED, 0.7), "cloud", step=step).frame["T_out"]
        for step in (1, 0.125)
    )
    assert np.abs(coarse - fine[coarse.index]).max() < 0.2


@pytest.mark.parametrize(("runtime", "fmi"), [("python", 2), ("native", 3)])
def test_every_form_of_the_fmu_gives_the_same_run(fmu, runtime, fmi):
    receiver = load_receiver("billboard", width=2.0, fluid="solar_salt", T_in=563.15)
    scenario = table([0, 5, 20], dni=[900, 900, 500], flux_6=[1, 1, 0.5], wind_speed=[0, 9, 9])
    own = run_trial(receiver, holding, scenario, fmu=fmu("billboard", runtime, fmi, "thermal"))
    cached = run_trial(receiver, holding, scenario)
    assert np.ptp(own.frame["T_out"]) > 5
    np.testing.assert_allclose(own.frame["T_out"], cached.frame["T_out"], atol=1e-3)


def test_the_users_fmu_brings_its_own_size_and_sun(named, tmp_path):
    path = build_fmu(named("670 MW"), tmp_path / "tower.fmu", model="thermal")
    own = run_trial("external_cylinder", holding, table([0, 2], dni=900), fmu=path)
    assert own.frame["m_flow"].iloc[0] == pytest.approx(named("670 MW").balance().m_flow)
    assert own.frame["T_out"].iloc[-1] == pytest.approx(838.15, abs=0.5)
    with pytest.raises(InputError, match="is an FMU of external_cylinder, not of billboard"):
        run_trial("billboard", fmu=path)


def test_a_sun_that_was_meant_for_another_receiver_gets_a_warning(named):
    with pytest.warns(
        ReceiverWarning, match="reaches 1.3 MW, but the receiver is rated for 749 MW"
    ):
        run_trial(named("670 MW"), holding, steady(Q_solar=1.3e6))


@pytest.mark.parametrize(
    "answer", [100, np.float32(100), np.array([[100.0]]), [100, 1], (np.array([100]), True)]
)
def test_an_answer_may_be_of_any_numbers(answer):
    run = run_trial(CYLINDER, lambda _: answer, steady(2)).frame
    assert run[["m_flow_command", "focus_command"]].iloc[-1].tolist() == [100, 1]


@pytest.mark.parametrize(
    ("fault", "message"),
    [
        (lambda: 1 / 0, r"raised ZeroDivisionError: division by zero \(test_loop.py, line \d+\)"),
        (lambda: sys.exit(0), "raised SystemExit"),
        (lambda: np.nan, "returned nan"),
        (lambda: (100.0, np.inf), r"returned \(100.0, inf\)"),
        (lambda: None, "returned None"),
        (lambda: "100", "returned '100'"),
        (lambda: 1j, "returned 1j"),
        (lambda: [], r"returned \[\]"),
        (lambda: np.ones((3, 1)), r"returned array\(\[\[1.\], \[1.\]"),
        (lambda: {"m_flow": 100}, "returned {'m_flow'"),
    ],
)
def test_a_fault_names_its_time_and_keeps_the_run(fault, message):
    with pytest.raises(TrialError, match=f"at 70 s the controller {message}") as caught:
        run_trial(CYLINDER, lambda now: RATED if now.time < 70 else fault(), "cloud")
    kept = pickle.loads(pickle.dumps(caught.value)).trial
    assert kept.frame.index.tolist() == list(range(70))
    assert kept.frame["T_out"].iloc[-1] < kept.frame["T_out"].iloc[0] - 1
    assert not kept.passed


def test_a_fault_at_the_first_call_keeps_its_cause():
    with pytest.raises(TrialError, match="at 0 s the controller raised TypeError") as caught:
        run_trial(CYLINDER, lambda: RATED)
    assert caught.value.frame.empty
    assert isinstance(caught.value.__cause__, TypeError)


def test_a_class_gets_the_plant_only_if_it_needs_an_argument():
    class Scaled:
        def __init__(self, plant):
            self.flow = plant.max_flow

        def __call__(self, _):
            return self.flow

    class Fixed(Scaled):
        def __init__(self, flow=90.0):
            self.flow = flow

    runs = (run_trial(CYLINDER, each, steady(1)).frame for each in (Scaled, Fixed))
    assert [run["m_flow_command"].iloc[0] for run in runs] == pytest.approx([1.2 * RATED, 90])


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"scenario": "clouds"}, "did you mean 'cloud'"),
        ({"scenario": "no/such.csv"}, "cannot read"),
        ({"scenario": steady(1e7)}, "10,000,000 steps of 1 s, but a trial takes 1 to 1,000,000"),
        ({"scenario": steady(T_in=900)}, "T_in must stay below the set point"),
        ({"scenario": steady(**{f"flux_{n}": 0 for n in range(1, 7)})}, "never all be zero"),
        ({"step": 0}, "`step` must be a number between"),
        ({"delay": np.nan}, "`delay` must be a number between"),
        ({"noise": "1 K"}, "`noise` must be a number between"),
        ({"pump_lags": 3}, "did you mean 'pump_lag'"),
        ({"seed": -1}, "a seed must be a whole number"),
        ({"date": "06-21"}, "applies only to the scenario 'day'"),
        ({"limits": {"peak_film": 900}}, "did you mean 'peak_film_k'"),
        ({"limits": {"peak_film_k": np.nan}}, "must be a finite number"),
        ({"controller": 3.0}, "must be callable"),
        ({"controller": "mine.py"}, "FILE.py:NAME"),
        ({"receiver": CYLINDER.replace(T_out=563.15)}, "needs a flow to control"),
        ({"receiver": CYLINDER.replace(Q_solar=1e5)}, "too weak for any flow"),
    ],
)
def test_bad_input_is_named(options, message):
    with pytest.raises(InputError, match=message):
        run_trial(**{"receiver": CYLINDER} | options)


def test_a_loss_fmu_is_refused(fmu):
    with pytest.raises(InputError, match="is a loss model"):
        run_trial("billboard", fmu=fmu("billboard"))
