"""Clausing's zone model of a cavity (1983), and the correlation of Clausing et al. (1987).

Read from public implementations and from Flesch et al. (2014), not from the original papers.
"""

from ..physics.ops import Value, cbrt, clip, minimum, sqrt, where

RATIO_CAP = 2.6
PLANE_SHARE = 2 / 3  # Nu of the plane between the zones, over that of a wall
_LAMINAR_END, _TURBULENT_START = 3.8e8, 1.6e9


def nusselt_wall(rayleigh: Value, temperature_ratio: Value) -> Value:
    """A wall of the convective zone: Nu = 0.082 Ra^(1/3) (-0.9 + 2.4 r - 0.5 r²), r up to 2.6.

    Ra is on the difference of wall and bulk temperature, with air at their mean.

    >>> round(nusselt_wall(1e9, 2.0), 1)
    155.8
    """
    r = minimum(temperature_ratio, RATIO_CAP)
    return 0.082 * cbrt(rayleigh) * (-0.9 + 2.4 * r - 0.5 * r * r)


def aperture_speed(buoyant_speed_squared: Value, wind_speed: Value) -> Value:
    """Mean speed of the air that enters through half of the aperture."""
    return 0.5 * sqrt(buoyant_speed_squared + 0.25 * wind_speed * wind_speed)


def nusselt_constant_properties_1987(rayleigh: Value) -> Value:
    """G: 0.63 Ra^(1/4) up to Ra = 1.6e9, then 0.108 Ra^(1/3).

    The two cross at 1.55e9. Taking the greater avoids a step of 0.3% at 1.6e9.
    """
    laminar, turbulent = 0.63 * sqrt(sqrt(rayleigh)), 0.108 * cbrt(rayleigh)
    return where(laminar > turbulent, laminar, turbulent)


def property_factor_1987(rayleigh: Value, temperature_ratio: Value) -> Value:
    """F: 1 to Ra = 3.8e8, 0.2524 + 0.9163 r - 0.1663 r² from 1.6e9, linear in Ra^(1/3) between."""
    r = temperature_ratio
    start, end = cbrt(_LAMINAR_END), cbrt(_TURBULENT_START)
    weight = clip((cbrt(rayleigh) - start) / (end - start), 0.0, 1.0)
    return 1 + weight * (0.2524 + 0.9163 * r - 0.1663 * r * r - 1)


def bulk_factor_1987(wall_to_aperture: Value) -> Value:
    """b, the root of b = 1 - 1.57 (b X)^(2/3), with X = G F (k/ka) / (√(Ra Pr La/Lc) A_ap/A).

    >>> round(bulk_factor_1987(0.1), 3)
    0.727
    """
    c = 1.57 * wall_to_aperture ** (2 / 3)
    w = 1 / sqrt(1 + c)  # b^(1/3), within 7% of the root of w³ + c w² = 1
    for _ in range(3):
        w = w - (w * w * (w + c) - 1) / (w * (3 * w + 2 * c))
    return w * w * w
