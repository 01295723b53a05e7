"""Leibfried and Ortjohann (1995): cavities facing down or up. Read from public implementations.

`area_ratio` is aperture area over absorber area, up to 0.2. Air is at ambient temperature.
"""

from math import pi, radians

from ..physics.ops import Value, cbrt, cos, maximum, sqrt

MAX_AREA_RATIO = 0.2


def tilt_factor(tilt: Value, area_ratio: Value) -> Value:
    """Loss at this tilt over loss at no tilt. It peaks at -23° - 260° a, facing upward.

    >>> round(tilt_factor(radians(30), 0.1), 3), round(tilt_factor(radians(60), 0.1), 3)
    (0.618, 0.219)
    """
    span = radians(113) + radians(260) * area_ratio  # from face-down to the peak

    def shape(angle: Value) -> Value:
        u = maximum((pi / 2 - angle) / span, 1e-6)  # the power has no slope at zero
        return 1 - cos(pi * u**0.85)

    return shape(tilt) / shape(0.0)


def nusselt(grashof: Value, temperature_ratio: Value, tilt: Value, area_ratio: Value) -> Value:
    """Nu = 0.106 Gr^(1/3) r^0.18 (4.256 a)^s f(t), with s = 0.56 - 1.01 √a."""
    opening = (4.256 * area_ratio) ** (0.56 - 1.01 * sqrt(area_ratio))
    return 0.106 * cbrt(grashof) * temperature_ratio**0.18 * opening * tilt_factor(tilt, area_ratio)
