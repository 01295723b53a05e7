"""The share of a paraboloid's light that a round aperture in its focal plane catches."""

from math import pi

import numpy as np
from scipy.special import chndtr

SUN_RADIUS = 4.65e-3  # rad; the sun is taken as an evenly bright disc
_RINGS = _DIRECTIONS = 48
_SUN_RINGS, _TABLE_POINTS = 32, 200


def share_caught(
    aperture_diameter: float, dish_diameter: float, focal_length: float, optical_error: float
) -> float:
    """Each ring of the mirror sends a cone of light to the focus, and sees the aperture aslant.

    >>> round(share_caught(0.2, 5.0, 3.0, 0.008), 2)
    0.99
    """
    radius = dish_diameter / 2 * np.sqrt(_midpoints(_RINGS))[:, None]  # rings of equal area
    below_focus = focal_length - radius**2 / (4 * focal_length)
    # The aperture's edge, from the ring: along the beam, and across it in two directions.
    distance, turn = np.hypot(radius, below_focus), np.linspace(0, pi, _DIRECTIONS + 1)
    x, y = aperture_diameter / 2 * np.cos(turn), aperture_diameter / 2 * np.sin(turn)
    along = distance - x * radius / distance
    across = x * np.maximum(below_focus, 0.0) / distance
    # It encloses sectors of the cone.
    widths = np.abs(np.diff(np.arctan2(y, across)))
    within = _share_within(np.arctan2(np.hypot(across, y), along), optical_error)
    shares = np.sum(widths * (within[:, 1:] + within[:, :-1]) / 2, axis=1) / pi
    return float(np.mean(shares * (below_focus[:, 0] > 0)))


def _share_within(angle: np.ndarray, optical_error: float) -> np.ndarray:
    """The share of a reflected cone's light that lies within `angle` of its axis."""
    if optical_error < SUN_RADIUS / 50:
        return np.minimum(angle / SUN_RADIUS, 1.0) ** 2
    squares = np.linspace(0, SUN_RADIUS + 6 * optical_error, _TABLE_POINTS) ** 2
    offsets = SUN_RADIUS**2 * _midpoints(_SUN_RINGS)  # squared, of the sun's rings of equal area
    # About a point off the axis, a round Gaussian's squared radius is a non-central chi-square.
    shares = chndtr(squares[:, None] / optical_error**2, 2, offsets / optical_error**2)
    return np.interp(angle**2, squares, shares.mean(axis=1))


def _midpoints(count: int) -> np.ndarray:
    return (np.arange(count) + 0.5) / count
