"""Adaptive substeps for the thermal model. `advance` in export/c/calculation.c is the C twin."""

from collections.abc import Callable, Sequence

from ..errors import InputError

FIRST_SUBSTEP = 0.1  # s
MAX_SUBSTEPS = 100_000
SETTLING_TIME = 1e9  # s: what a steady start runs for, in a few dozen ever longer substeps

Substep = Callable[[Sequence[float], float], tuple[list[float], float]]


def advance(
    substep: Substep, states: Sequence[float], duration: float, proposed: float
) -> tuple[list[float], float]:
    """The states after `duration`, and the substep to propose next time."""
    current = list(states)
    for _ in range(MAX_SUBSTEPS):
        if duration <= 0:
            return current, proposed
        step = min(proposed, duration)
        trial, error = substep(current, step)
        growth = max(0.2, 0.9 / (error + 0.01) ** 0.5)
        if error <= 1:
            current, duration = trial, duration - step
        # A step that the interval's end cut short says nothing against a longer one.
        if step == proposed or growth < 1:
            proposed = step * growth
    raise InputError("the thermal model does not settle: are the inputs and parameters plausible?")
