"""Adaptive substeps for the thermal model. export/c/integration.c has their twins in C."""

from collections.abc import Callable, Sequence

from ...errors import InputError
from ..schema.variables import SEGMENTS, VARIABLES

FIRST_SUBSTEP = 0.1  # s
MAX_SUBSTEPS = 100_000
# Relative to a temperature of 500 K. The number of substeps goes with the inverse square root.
DEFAULT_TOLERANCE = 1e-4
TIGHTEST_TOLERANCE = 1e-8
LOOSEST_TOLERANCE = 1e-3

SETTLING_TIME = 1e9  # s: what a steady start runs for, in a few dozen ever longer substeps
SETTLED_DRIFT = 0.01  # K in as long again
HOTTEST_STEADY = VARIABLES["T_wall"].maximum
NO_STEADY_STATE = (
    f"these inputs have no steady state below {HOTTEST_STEADY:g} K: "
    "is there sun with too little flow and loss to carry it off?"
)

# From the states and a step: the next states, and the error over the default tolerance.
Substep = Callable[[Sequence[float], float], tuple[list[float], float]]


def usable_tolerance(host_value: float | None) -> float:
    """The nearest tolerance that the integrator offers, or the default if the host gave none."""
    if host_value is None or not host_value > 0:
        return DEFAULT_TOLERANCE
    return min(max(host_value, TIGHTEST_TOLERANCE), LOOSEST_TOLERANCE)


def advance(
    substep: Substep,
    states: Sequence[float],
    duration: float,
    proposed: float,
    tolerance: float = DEFAULT_TOLERANCE,
) -> tuple[list[float], float]:
    """The states after `duration`, and the substep to propose next time."""
    current, strictness = list(states), DEFAULT_TOLERANCE / usable_tolerance(tolerance)
    for _ in range(MAX_SUBSTEPS):
        if duration <= 0:
            return current, proposed
        step = min(proposed, duration)
        trial, error = substep(current, step)
        error *= strictness
        growth = max(0.2, 0.9 / (error + 0.01) ** 0.5)
        if error <= 1:
            current, duration = trial, duration - step
        # A step that the interval's end cut short says nothing against a longer one.
        if step == proposed or growth < 1:
            proposed = step * growth
    raise InputError("the thermal model does not settle: are the inputs and parameters plausible?")


def settle(substep: Substep, states: Sequence[float]) -> list[float]:
    """The steady temperatures that these states lead to. The energies stay as they are."""
    try:
        earlier, proposed = advance(substep, states, SETTLING_TIME, FIRST_SUBSTEP)
        later, _ = advance(substep, earlier, SETTLING_TIME, proposed)
    except (InputError, ArithmeticError):
        raise InputError(NO_STEADY_STATE) from None
    temperatures = later[: 2 * SEGMENTS]
    for before, after in zip(earlier, temperatures, strict=False):
        if not (abs(after - before) <= SETTLED_DRIFT and after <= HOTTEST_STEADY):
            raise InputError(NO_STEADY_STATE)
    return [*temperatures, *states[2 * SEGMENTS :]]
