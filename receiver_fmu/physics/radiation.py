"""Grey, diffuse radiation: enclosures, view factors and the sky."""

from math import pi
from typing import Any, NamedTuple

from ..units import ZERO_CELSIUS
from .ops import Value, atan, clip, cos, log, minimum, sqrt

STEFAN_BOLTZMANN = 5.670374419e-8


def effective_absorptance(absorptance: Value, opening_ratio: Value) -> Value:
    """Absorptance, or emissivity, of the opening of an isothermal, diffuse enclosure.

    `opening_ratio` is the opening's area over the walls'. It is 1 for a bare surface.

    >>> effective_absorptance(0.5, 1.0), effective_absorptance(0.5, 0.25)
    (0.5, 0.8)
    """
    return absorptance / (absorptance + (1 - absorptance) * opening_ratio)


def fourth_power(temperature: Value) -> Value:
    square = temperature * temperature
    return square * square


class Enclosure(NamedTuple):
    """Where radiation from the hot surface goes, directly or by way of passive walls."""

    radiating_area: Value  # of a black plate that emits as much as the surface would if black
    light_to_aperture: Value  # share of the light that the surface reflects
    light_to_passive: Value = 0.0  # the share of it that passive walls absorb
    passive_to_aperture: Value = 0.0  # share of those walls' heat; the rest falls on the surface

    @classmethod
    def all_hot(cls, geometry: Any) -> "Enclosure":
        """With no passive walls."""
        return cls(geometry.aperture_area, geometry.aperture_area / geometry.hot_area)


class Views(NamedTuple):
    """Area times view factor, m2, between a hot surface, passive walls and an aperture."""

    hot_aperture: Value
    hot_passive: Value
    passive_aperture: Value

    def passive_absorbs(self, absorptance: Value, passive_area: Value) -> Value:
        """The share of what falls on the passive walls, counting their view of themselves."""
        opening = (self.hot_passive + self.passive_aperture) / passive_area
        return effective_absorptance(absorptance, opening)

    def enclosure(self, hot_area: Value, passive_area: Value, absorptance: Value) -> Enclosure:
        """The passive walls have this solar absorptance, and give off all that they absorb."""
        outward = self.passive_aperture / (self.hot_passive + self.passive_aperture)
        absorbed = self.hot_passive * self.passive_absorbs(absorptance, passive_area)
        radiating = self.hot_aperture + self.hot_passive * outward
        escaping = radiating - absorbed * outward
        return Enclosure(radiating, escaping / hot_area, absorbed / hot_area, outward)


def view_at_right_angles(w: Value, h: Value) -> Value:
    """From one rectangle to another that shares an edge with it.

    `w` and `h` are their other sides, over that edge. Exact.

    >>> round(view_at_right_angles(1.0, 1.0), 4)  # a cube's face sees five others, almost alike
    0.2
    """
    ww, hh = w * w, h * h
    ss = ww + hh
    angles = w * atan(1 / w) + h * atan(1 / h) - sqrt(ss) * atan(1 / sqrt(ss))
    logs = log(1 + ww * hh / (1 + ss))
    logs = logs - ww * log(1 + hh / (ww * (1 + ss))) - hh * log(1 + ww / (hh * (1 + ss)))
    return (angles + logs / 4) / (pi * w)


def view_between_ends(area: Value, perimeter: Value, height: Value) -> Value:
    """From one end of a convex prism to the other.

    Ours: the form for two discs, written so that it is right for any shape when the prism is
    very low, where the perimeter counts, and very high, where the area does.

    >>> round(view_between_ends(pi, 2 * pi, 1.0), 3)  # discs a radius apart: (3 - √5)/2
    0.382
    """
    high, low = pi * height * height / (4 * area), height * perimeter / (4 * area)
    return 1 / (1 + 2 * high + 2 * sqrt(low * low + high * high))


def clear_sky_emissivity(T_dew: Value, hour: Value) -> Value:
    """0.711 + 0.0056 Td + 0.000073 Td² + 0.013 cos(15° hour), with Td in °C, as read in SAM.

    >>> round(clear_sky_emissivity(283.15, 12.0), 4)
    0.7613
    """
    dew = clip(T_dew - ZERO_CELSIUS, -38.0, 50.0)  # the parabola turns at -38 °C
    return minimum(0.711 + dew * (0.0056 + 0.000073 * dew) + 0.013 * cos(pi / 12 * hour), 1.0)
