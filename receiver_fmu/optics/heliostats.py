"""A heliostat field: its layout, the light that it sends, and the share that a receiver catches.

Directions are unit vectors (east, north, up) in the last axis of an array.
"""

from dataclasses import dataclass
from functools import lru_cache
from math import pi

import numpy as np
from scipy.ndimage import map_coordinates
from scipy.optimize import brentq
from scipy.special import erf, erfinv, ndtr

from .dish import SUN_RADIUS

# The field's outline and density, in tower heights. Read from layouts by SolarPILOT, none of
# which is among those that judge the model.
_INNER_RADIUS = 0.75
_COVER, _COVER_RADIUS = 0.9, 1.8  # mirror over ground is _COVER / hypot(_COVER_RADIUS, radius)
# A surrounding field bulges towards the pole: half as much with this area of mirrors as with few.
_ROUNDER_AREA = 22.0

# SolarPILOT's default loss in the air, as a polynomial of the range in km.
_ATTENUATION = np.polynomial.Polynomial([0.006789, 0.1046, -0.017, 0.002845])
# A shadow's factor and the sharpness of its onset, from `python -m scripts.solarpilot.yields`.
SHADING = (0.72, 4.5)

# A table over the sun has even rows from the horizon to the zenith, and even columns from north
# round to north. Shading changes faster with the elevation than spillage does.
_SPILLAGE_ROWS, _EFFICIENCY_ROWS, _COLUMNS = 10, 19, 19
_BEARINGS, _RINGS, _STRIPS = 16, 5, 6


@dataclass(frozen=True, eq=False)
class Field:
    """Groups of heliostats, as seen from the receiver."""

    direction: np.ndarray
    distance: np.ndarray  # m
    area: np.ndarray  # m2 of mirrors
    ground: np.ndarray  # m2
    reach: float  # from the tower's foot to the far edge, in tower heights


@lru_cache(maxsize=8)  # an optimum tries hundreds of receivers in one field
def lay_out(area: float, tower_height: float, azimuth: float, *, surrounds: bool) -> Field:
    """A field with `area` of mirrors, which reaches furthest towards `azimuth`."""
    span = 2 * pi if surrounds else pi
    bearing = span * ((np.arange(_BEARINGS) + 0.5) / _BEARINGS - 0.5)
    outline = np.cos(bearing)
    if surrounds:
        bulge = 1 / (1 + (area / tower_height**2 / _ROUNDER_AREA) ** 2)
        outline = (1 + bulge * outline) / (1 + bulge)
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


def over_the_sun(table: np.ndarray, elevation: np.ndarray, azimuth: np.ndarray) -> np.ndarray:
    """Linear between a table's positions. `overTheSun` in Internal.mo.j2 is the twin."""
    last_row, last_column = np.array(table.shape) - 1
    row = last_row * np.clip(elevation / (pi / 2), 0.0, 1.0)
    column = last_column * (azimuth / (2 * pi) % 1.0)
    return map_coordinates(table, [row, column], order=1, mode="nearest")


def efficiency_table(
    field: Field, attenuation: float, shading: tuple[float, float] = SHADING
) -> np.ndarray:
    """The power that perfect mirrors bring to the tower, over DNI and their area."""
    over_1_km = _ATTENUATION(field.distance / 1e3) / _ATTENUATION(1.0)
    through_air = np.maximum(1 - attenuation * over_1_km, 1e-9)
    lit = _lit_area(field, _EFFICIENCY_ROWS, shading)
    return lit @ through_air / field.area.sum()


def _incidence(field: Field, rows: int) -> tuple[np.ndarray, np.ndarray]:
    """Over the sun and the groups: the cosine of the incidence, and the sine of the elevation."""
    sun = unit_vector(np.linspace(0, pi / 2, rows)[:, None], np.linspace(0, 2 * pi, _COLUMNS))
    return np.sqrt(np.maximum(1 - sun @ field.direction.T, 1e-12) / 2), sun[..., 2:] + 1e-9


@lru_cache(maxsize=8)
def _lit_area(field: Field, rows: int, shading: tuple[float, float] = SHADING) -> np.ndarray:
    """Each group's unshaded area, as the sun sees it."""
    (cosine, sine), (factor, sharpness) = _incidence(field, rows), shading
    # The length of a heliostat's shadow over the distance to its neighbour.
    shadow = factor * cosine / sine * np.sqrt(field.area / field.ground)
    return field.area * cosine * (1 + shadow**sharpness) ** (-1 / sharpness)


class Images:
    """A round Gaussian image from each group of heliostats, on a grid of the sun's positions.

    Each heliostat is focused at its own distance and aims at the receiver's middle.
    """

    def __init__(self, field: Field, heliostat_size: float, optical_error: float) -> None:
        cosine, _ = _incidence(field, _SPILLAGE_ROWS)
        # A uniform disc has a deviation of half its radius, and a square of its side over √12.
        blur = field.distance * np.hypot(SUN_RADIUS / 2, optical_error)
        astigmatism = heliostat_size * (1 - cosine) / np.sqrt(12)
        self._deviation = np.hypot(blur, astigmatism)  # m, across the beam
        self._power = _lit_area(field, _SPILLAGE_ROWS)
        self._direction = field.direction

    def on_disc(self, diameter: float, tilt: float, azimuth: float) -> np.ndarray:
        """The intercept factor of each image."""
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

    def field_share(self, shares: np.ndarray) -> np.ndarray:
        """The mean of the images' shares by their power, as a table over the sun."""
        return np.average(shares, axis=-1, weights=self._power)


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
