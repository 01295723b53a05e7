"""One run of one controller."""

from dataclasses import dataclass
from numbers import Integral
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError
from ..export.cache import thermal_fmu
from ..export.model import Model
from ..operation.fmu_host import hosted
from ..receivers.receiver_file import ReceiverSource
from .bench import Bench, ScenarioSource
from .controller import ControllerFile, name_of, ready
from .loop import close_loop
from .plant import Plant
from .reference import ReferencePI
from .scores import failures_of, scores_of


@dataclass(frozen=True, eq=False, repr=False)
class Trial:
    """The result of `run_trial`.

    - `passed`: whether the run reached its end within every limit.
    - `failures`: a text for each limit that was exceeded.
    - `scores`: a dictionary of the scores in docs/trials.md. They are in SI, except `heat_kwh`.
    - `frame`: a DataFrame with a row for each step, indexed by seconds.
    - `error`: why the run stopped early, or None.
    - `controller`, `is_reference`: the controller's name, and whether it is `ReferencePI`.
    - `seed`: the random seed.
    - `bench`: the set-up, with its `plant`, `scenario`, `limits`, `warnings`, and `fmu` if given.

    The columns of `frame`, and of the command's timeseries.csv, are:

    - `T_out`, `T_film_max`, `T_crown_max`, `T_wall` (K), `Q_useful`, `Q_loss` (W), `dp` (Pa),
      `alarm`, `validity`: the thermal model's outputs. `T_out` is at the outlet itself, before the
      delay.
    - `T_out_measured` (K): the sensor's reading, which the controller saw.
    - `m_flow_command` (kg/s), `focus_command`: what the controller asked for.
    - `m_flow` (kg/s), `focus`: what the pump and the mirrors delivered.
    - `Q_available`, `Q_solar` (W): the solar power at full focus, and that on the aperture.
    - `manual`: true while the scenario's operator takes the controller's place.
    - `set_point`, `T_in`, `T_amb` (K), `tilt`, `azimuth`, `wind_direction` (rad), `wind_speed`
      (m/s), `p_amb` (Pa), `drained`: the scenario's inputs. Any others that it changes, such as
      `pump` or `flux_1`, have a column too.
    """

    frame: pd.DataFrame
    scores: dict[str, float]
    bench: Bench
    controller: str
    is_reference: bool
    seed: int
    error: str | None = None

    @property
    def failures(self) -> list[str]:
        """A phrase for each limit that was passed."""
        return failures_of(self.scores, self.bench.limits)

    @property
    def passed(self) -> bool:
        return not (self.error or self.failures)

    def __repr__(self) -> str:
        verdict = self.error or "; ".join(self.failures)
        verdict = f"failed: {verdict}" if verdict else "passed"
        return f"<Trial of {self.controller} in {self.bench.scenario.name}, {verdict}>"


class TrialError(InputError):
    """Raised by `run_trial` when a run stops early, as when the controller raises an exception.

    The message names the time. `trial` is the `Trial` up to then, and `frame` is its frame.
    """

    def __init__(self, trial: Trial) -> None:
        super().__init__(trial.error)
        self.trial, self.frame = trial, trial.frame

    def __reduce__(self) -> tuple[Any, ...]:
        return TrialError, (self.trial,)


def run_trial(
    receiver: ReceiverSource,
    controller: Any = None,
    scenario: ScenarioSource = "cloud",
    *,
    step: float = Plant.step,
    pump_lag: float = Plant.pump_lag,
    pump_rate: float = Plant.pump_rate,
    focus_lag: float = Plant.focus_lag,
    sensor_lag: float = Plant.sensor_lag,
    noise: float = Plant.noise,
    delay: float = Plant.delay,
    seed: int = 0,
    **options: Any,
) -> Trial:
    """Run a controller in closed loop with the thermal FMU, and score it.

    - `receiver`: a `Receiver`, a preset's name or a receiver file.
    - `controller`: a callable that gets a `Measured` at each step. It returns the flow in kg/s, or
      the flow and the focus from 0 (all defocused) to 1. It may also be a class of such callables,
      or "FILE.py:NAME". By default it is `ReferencePI`.
    - `scenario`: a name from `SCENARIOS`; or a file, a DataFrame or a `ScenarioTable` of inputs
      over time. A table is linear between its rows, and starts at steady state.
    - `step`, `pump_lag`, `focus_lag`, `sensor_lag`, `delay` (s), `pump_rate` (1/s), `noise` (K):
      the equipment, as in `Plant`.
    - `seed`: the random seed of the noise and of "random_clouds".
    - `options`: any of the following.
      - `limits`: further or other limits on the scores, such as `{"heat_over_ideal": 0.95}`.
      - `fmu`: the path of your own thermal FMU. By default one is built and cached.
      - `weather`, `date`, `field_efficiency`, `incident_power`, `weather_options`: for the scenario
        "day", as for `run_day`.

    Returns a `Trial`. If the controller raises an exception, or returns anything but one or two
    finite numbers, a `TrialError` is raised.

    >>> from receiver_fmu.control import run_trial
    >>> def feed_forward(measured):
    ...     return measured.Q_solar / 4.65e5  # kg/s
    >>> trial = run_trial("external_cylinder", feed_forward, "cloud")
    >>> trial.passed, round(trial.scores["peak_outlet_k"])
    (True, 858)
    """
    options |= {"step": step, "pump_lag": pump_lag, "pump_rate": pump_rate, "noise": noise}
    options |= {"focus_lag": focus_lag, "sensor_lag": sensor_lag, "delay": delay}
    controller, seed = as_controller(controller), checked_seed(seed)
    bench = Bench.of(receiver, scenario, **options)
    trial, cause = run_on(bench, controller, seed)
    if trial.error:
        raise TrialError(trial) from cause
    return trial


def as_controller(given: Any) -> Any:
    if given is None:
        return ReferencePI
    return ControllerFile.read(given) if isinstance(given, str) else given


def checked_seed(seed: object) -> int:
    if not isinstance(seed, Integral) or not 0 <= int(seed) < 2**63:
        raise InputError(f"a seed must be a whole number from 0, not {seed!r}")
    return int(seed)


def run_on(bench: Bench, controller: Any, seed: int) -> tuple[Trial, BaseException | None]:
    """The trial, also if it stopped early, and what the controller raised."""
    plant = bench.plant
    # Apart, so that a seed gives the same clouds with and without noise.
    weather, noise = np.random.default_rng(seed).spawn(2)
    inputs, callable_ = bench.scenario.sampled(plant, weather), ready(controller, plant)
    model = Model(plant.receiver.replace(steady_start=True), "thermal")
    with hosted(model, bench.fmu or thermal_fmu(plant.receiver)[0]) as fmu:
        frame, stopped = close_loop(fmu, plant, callable_, inputs, noise)
    scores, error = scores_of(frame, plant, bench.limits), str(stopped) if stopped else None
    trial = Trial(frame, scores, bench, name_of(controller), controller is ReferencePI, seed, error)
    return trial, stopped and stopped.__cause__
