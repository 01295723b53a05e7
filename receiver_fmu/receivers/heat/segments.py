"""The receiver's loss, shared among the equal segments of its flow path."""

from collections.abc import Mapping, Sequence

from ...physics.ops import Value, sqrt
from ...physics.radiation import fourth_power
from ..schema.variables import FLUXES, SEGMENTS
from .losses import Surface

# The correlation gives one h, at the mean wall. With that h alone, a cold inlet would lower the
# hot end's loss and let it pass the stagnation temperature. So a segment's h rises with its excess
# over the air, by this power, which is as steep as any preset gets with any of its correlations.
STEEPEST = 0.6
# How far upstream of a segment's end its surface lies, in rises of the next segment. Calibrated. It
# is over half: the last has no next one, and the profile flattens.
UPSTREAM = 0.7


def relative_fluxes(values: Mapping[str, Value]) -> list[Value]:
    """Each segment's flux over the mean. In an FMU all may be zero, which counts as even."""
    fluxes = [values[name] + 1e-30 for name in FLUXES]
    mean = sum(fluxes) / SEGMENTS
    return [flux / mean for flux in fluxes]


def film_temperature(fluxes: Sequence[Value], fluids: Sequence[Value]) -> Value:
    """The fluid's, for its film: that matters most where the flux is high."""
    return sum(flux * T for flux, T in zip(fluxes, fluids, strict=True)) / SEGMENTS


def mean_wall(temperatures: Sequence[Value]) -> Value:
    """The fourth-power mean, which radiates as the segments do together."""
    return sqrt(sqrt(sum(map(fourth_power, temperatures)) / SEGMENTS))


class SharedLoss:
    """A segment's loss, scaled up to the whole receiver.

    Its mean over `temperatures` is the loss at their `mean_wall`, where `h_conv` holds.
    """

    def __init__(self, surface: Surface, h_conv: Value, temperatures: Sequence[Value]) -> None:
        self._radiation, self._T_amb = surface.radiation_factor, surface.values["T_amb"]
        self._T_surroundings = surface.T_surroundings
        conductance = (h_conv + surface.values["U_insulation"]) * surface.hot_area
        excesses = [T - self._T_amb for T in temperatures]
        self._linear = (1 - STEEPEST) * conductance
        rest = conductance * (mean_wall(temperatures) - self._T_amb)
        rest = SEGMENTS * rest - self._linear * sum(excesses)
        self._square = rest / sum(map(self._weight, excesses))

    @staticmethod
    def _weight(excess: Value) -> Value:
        return excess * excess + 1e-6

    def at(self, T: Value) -> Value:
        excess = T - self._T_amb
        to_air = self._linear * excess + self._square * self._weight(excess)
        return to_air + self._radiation * (fourth_power(T) - fourth_power(self._T_surroundings))

    def slope(self, T: Value) -> Value:
        """W/K, while the other segments make up for the change."""
        return self._linear + 2 * self._square * (T - self._T_amb) + 4 * self._radiation * T * T * T
