"""Adaptive substeps for the thermal model. export/c/integration.c has their twins in C."""

from collections.abc import Sequence

import numpy as np

from ...errors import InputError
from ..schema.variables import VARIABLES
from .cells import Cells, States
from .losses import Surface
from .substep import substep

FIRST_SUBSTEP = 0.1  # s
MAX_SUBSTEPS = 100_000
# The number of substeps goes with the inverse square root.
DEFAULT_TOLERANCE = 1e-4
TIGHTEST_TOLERANCE = 1e-8
LOOSEST_TOLERANCE = 1e-3

# A steady start runs for this long, again and again, until the states no longer move.
SETTLING_TIME = 1e9  # s
SETTLING_ROUNDS = 200
SETTLED_DRIFT, GREATEST_DRIFT = 1e-8, 1e-3  # K in a round; the second counts in the last
HOTTEST_STEADY = VARIABLES["T_wall"].maximum
NO_STEADY_STATE = (
    f"these inputs have no steady state below {HOTTEST_STEADY:g} K: "
    "is the solar power too high for the flow and the losses to carry off?"
)
UNSETTLED = "the thermal model does not settle: are the inputs and parameters plausible?"


def usable_tolerance(host_value: float | None) -> float:
    """The nearest tolerance that the integrator offers, or the default if the host gave none."""
    if host_value is None or not host_value > 0:
        return DEFAULT_TOLERANCE
    return min(max(host_value, TIGHTEST_TOLERANCE), LOOSEST_TOLERANCE)


@np.errstate(all="ignore")  # a step that overflows is taken again, shorter
def advance(
    surface: Surface,
    states: Sequence[float],
    duration: float,
    proposed: float,
    tolerance: float = DEFAULT_TOLERANCE,
) -> tuple[list[float], float]:
    """The states after `duration`, and the substep to propose next time."""
    current = States.of(states)
    cells = Cells(len(current.T_wall))
    for _ in range(MAX_SUBSTEPS):
        if duration <= 0:
            return current.vector(), proposed
        step = min(proposed, duration)
        trial, error = substep(surface, cells, current, step)
        error /= tolerance
        growth = max(0.2, 0.9 / (error + 0.01) ** 0.5)
        if error <= 1:
            current, duration = trial, duration - step
        # A step that the interval's end cut short says nothing against a longer one.
        if step == proposed or growth < 1:
            proposed = step * growth
    raise InputError(UNSETTLED)


def settle(surface: Surface, states: Sequence[float]) -> list[float]:
    """The steady state that these states lead to. The energies stay as they are."""
    later, proposed = list(states), FIRST_SUBSTEP
    for left in reversed(range(SETTLING_ROUNDS)):
        earlier = later
        try:
            later, proposed = advance(surface, earlier, SETTLING_TIME, proposed, LOOSEST_TOLERANCE)
        except (InputError, ArithmeticError):
            break
        if States.of(later).T_wall.max() > HOTTEST_STEADY:
            break
        if np.abs(np.subtract(later, earlier)[:-2]).max() <= (
            SETTLED_DRIFT if left else GREATEST_DRIFT
        ):
            return [*later[:-2], *states[-2:]]
    raise InputError(NO_STEADY_STATE)
