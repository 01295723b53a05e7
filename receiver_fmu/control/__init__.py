"""Closed-loop trials of a controller on the thermal model.

`SCENARIOS` has the names of the built-in scenarios: "cloud", "crossing_cloud", "random_clouds",
"gust", "inlet_step", "pump_trip" and "day". docs/trials.md describes them.
"""

from .controller import Measured
from .plant import Plant
from .reference import ReferencePI
from .scenarios import SCENARIOS
from .trial import Trial, TrialError, run_trial
from .trials import Trials, run_trials

__all__ = [
    "SCENARIOS",
    "Measured",
    "Plant",
    "ReferencePI",
    "Trial",
    "TrialError",
    "Trials",
    "run_trial",
    "run_trials",
]
