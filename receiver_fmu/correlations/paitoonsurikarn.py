"""Paitoonsurikarn and Lovegrove (2006): free convection from dish cavities, fitted to CFD.

Air is at film temperature. 90% of the 210 points lie within ±50%.
"""

from ..physics.ops import Value, absolute, cos

_TABLE_1 = ((4.08, 5.41, -0.11), (-1.17, 7.17, -0.30), (0.07, 1.99, -0.08))


def length_terms(tilt: Value, diameter: Value, length: Value, aperture: Value) -> list[Value]:
    """The three terms a cos(tilt + psi)^b L of Eq. 1, for tilts of 0-90°."""
    sizes = (diameter, length, aperture)
    return [
        a * cos(tilt + psi) ** b * size for (a, b, psi), size in zip(_TABLE_1, sizes, strict=True)
    ]


def length_scale(tilt: Value, diameter: Value, length: Value, aperture: Value) -> Value:
    """The ensemble length: the size of the terms' sum. Eq. 1.

    >>> round(length_scale(0.0, 0.37, 0.35, 0.2), 2)
    1.18
    """
    return absolute(sum(length_terms(tilt, diameter, length, aperture)))


def nusselt(rayleigh: Value, prandtl: Value) -> Value:
    """On the ensemble length: Nu = 0.0196 Ra^0.41 Pr^0.13. Eq. 2."""
    return 0.0196 * rayleigh**0.41 * prandtl**0.13
