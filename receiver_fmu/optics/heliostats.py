"""The share of a heliostat field's light that a receiver on a tower catches.

Directions are unit vectors (east, north, up) in the last axis of an array.
"""

from dataclasses import dataclass
from math import pi

import numpy as np
from scipy.interpolate import RegularGridInterpolator
from scipy.optimize import brentq
from scipy.special import erf, erfinv, ndtr

from .dish import SUN_RADIUS

# The field's outline and density, in tower heights. Read from five layouts by SolarPILOT, none of
# which is among those that the tests compare with.
_INNER_RADIUS = 0.75
_COVER, _COVER_RADIUS = 0.9, 1.8  # mirror over ground is _COVER / hypot(_COVER_RADIUS, radius)
_POLEWARD_BULGE = 0.6  # of a surrounding field

ELEVATIONS, AZIMUTHS = np.linspace(0, pi / 2, 10), np.linspace(0, 2 * pi, 19)
_BEARINGS, _RINGS, _STRIPS = 16, 5, 6


@dataclass(frozen=True)
class Field:
    """Groups of heliostats, as seen from the receiver."""

    direction: np.ndarray
    distance: np.ndarray  # m
    area: np.ndarray  # m2 of mirrors
    ground: np.ndarray  # m2
    reach: float  # from the tower's foot to the far edge, in tower heights


def lay_out(area: float, tower_height: float, azimuth: float, *, surrounds: bool) -> Field:
    """A field with `area` of mirrors, which reaches furthest towards `azimuth`."""
    span = 2 * pi if surrounds else pi
    bearing = span * ((np.arange(_BEARINGS) + 0.5) / _BEARINGS - 0.5)
    outline = np.cos(bearing)
    if surrounds:
        outline = (1 + _POLEWARD_BULGE * outline) / (1 + _POLEWARD_BULGE)
    nodes, weights = _gauss(_RINGS)

    def rings(depth: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        depths = depth * outline[:, None]
        radius = _INNER_RADIUS + depths * nodes
        ground = span / _BEARINGS * radius * depths * weights * tower_height**2
        return radius, ground * _COVER / np.hypot(_COVER_RADIUS, radius), ground

    # Each tower height of depth holds more than half a square tower height of mirrors.
    depth = brentq(
        lambda d: rings(d)[1].sum() / area - 1, 0, 2 * area / tower_height**2, xtol=1e-20
    )
    radius, mirrors, ground = rings(depth)
    direction = unit_vector(-np.arctan2(1, radius), azimuth + bearing[:, None])
    distance = tower_height * np.hypot(1, radius)
    reach = _INNER_RADIUS + depth
    return Field(direction.reshape(-1, 3), distance.ravel(), mirrors.ravel(), ground.ravel(), reach)


def unit_vector(elevation: np.ndarray | float, azimuth: np.ndarray | float) -> np.ndarray:
    level = np.cos(elevation)
    parts = level * np.sin(azimuth), level * np.cos(azimuth), np.sin(elevation)
    return np.stack(np.broadcast_arrays(*parts), axis=-1)


class Images:
    """A round Gaussian image from each group of heliostats, on a grid of the sun's positions.

    Each heliostat is focused at its own distance and aims at the receiver's middle.
    """

    def __init__(self, field: Field, heliostat_size: float, optical_error: float) -> None:
        sun = unit_vector(ELEVATIONS[:, None], AZIMUTHS)
        cosine = np.sqrt(np.maximum(1 - sun @ field.direction.T, 1e-12) / 2)
        # A uniform disc has a deviation of half its radius, and a square of its side over √12.
        blur = field.distance * np.hypot(SUN_RADIUS / 2, optical_error)
        astigmatism = heliostat_size * (1 - cosine) / np.sqrt(12)
        self._deviation = np.hypot(blur, astigmatism)  # m, across the beam
        # Under a low sun the mirrors shade each other: they get no more than their ground would.
        self._power = np.minimum(field.area * cosine, field.ground * (sun[..., 2:] + 1e-9))
        self._direction = field.direction

    def on_disc(self, diameter: float, tilt: float, azimuth: float) -> np.ndarray:
        """The share caught of each image."""
        facing = np.maximum(self._direction @ unit_vector(-tilt, azimuth), 0.0)
        inside, x, weights = _strips(diameter / 2, self._deviation)
        half_chord = np.sqrt(np.maximum(diameter**2 / 4 - x * x, 0.0))
        return inside * (
            _within(half_chord * facing[:, None], self._deviation[..., None]) @ weights
        )

    def on_rectangle(self, width: float, height: float, tilt: float, azimuth: float) -> np.ndarray:
        """A slanting beam draws its image out, in general along neither side."""
        facing = np.maximum(self._direction @ unit_vector(-tilt, azimuth), 1e-9)
        across = self._direction @ unit_vector(0.0, azimuth + pi / 2)
        upward = self._direction @ unit_vector(pi / 2 - tilt, azimuth)
        level = np.hypot(facing, across)
        inside, x, weights = _strips(width / 2, self._deviation * level / facing)
        middle = x * (across * upward / level**2)[:, None]
        spread = (self._deviation / level)[..., None]
        column = ndtr((height / 2 - middle) / spread) - ndtr((-height / 2 - middle) / spread)
        return inside * (column @ weights)

    def on_cylinder(self, diameter: float, height: float) -> np.ndarray:
        seen_height = height * np.hypot(*self._direction[:, :2].T)
        return _within(diameter / 2, self._deviation) * _within(seen_height / 2, self._deviation)

    def field_share(
        self, shares: np.ndarray, elevation: np.ndarray, azimuth: np.ndarray
    ) -> np.ndarray:
        """The mean of the images' shares by their power, at these positions of the sun."""
        table = np.average(shares, axis=-1, weights=self._power)
        sun = np.clip(elevation, 0, pi / 2), azimuth % (2 * pi)
        return RegularGridInterpolator((ELEVATIONS, AZIMUTHS), table)(sun)


def _within(half_width: np.ndarray | float, deviation: np.ndarray) -> np.ndarray:
    return erf(half_width / (np.sqrt(2) * deviation))


def _strips(half_width: float, deviation: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """A Gaussian's share within ±`half_width`, and points and weights to average half of it."""
    inside, (nodes, weights) = _within(half_width, deviation), _gauss(_STRIPS)
    return inside, np.sqrt(2) * deviation[..., None] * erfinv(inside[..., None] * nodes), weights


def _gauss(count: int) -> tuple[np.ndarray, np.ndarray]:
    """Gauss-Legendre points between 0 and 1, and their weights."""
    nodes, weights = np.polynomial.legendre.leggauss(count)
    return (nodes + 1) / 2, weights / 2
