"""Which steps of co-simulation fit the experiment's time. c/clock.c is the twin."""

from dataclasses import dataclass
from math import inf, isfinite


@dataclass
class Clock:
    """It is no part of a saved state. While `now` is None, the next step may start at any time."""

    now: float | None = None
    stop: float = inf
    warned: bool = False

    def refusal(self, time: float, step: float) -> str | None:
        if not (isfinite(step) and step >= 0):
            return f"the step size {step} must be finite and not negative"
        if not isfinite(end := time + step):
            return f"the time {end} must be finite"
        if end - self.stop > _rounding(end, step):
            return f"the step ends at {end:.12g} s, after the stop time of {self.stop:.12g} s"
        if self.now is not None and time - self.now > _rounding(time, step):
            return (
                f"the step starts at {time:.12g} s, but the FMU has only reached {self.now:.12g} s"
            )
        return None

    def warning(self, time: float, step: float) -> str | None:
        """For the first step that goes back in time."""
        if self.warned or self.now is None or self.now - time <= _rounding(time, step):
            return None
        self.warned = True
        return (
            f"the step starts at {time:.12g} s, but the FMU has already reached "
            f"{self.now:.12g} s: it goes on from its present state"
        )


def _rounding(time: float, step: float) -> float:
    """How far two times may differ by rounding alone."""
    scale = max(1, abs(time))
    return min(max(step / 2, 1e-12 * scale), 1e-5 * scale)
