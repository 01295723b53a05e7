"""Stine and McDonald (1989): tests of a dish cavity. Read from public implementations."""

from ..physics.ops import Value, cbrt


def nusselt(grashof: Value, temperature_ratio: Value, cos_tilt: Value, opening: Value) -> Value:
    """Nu = 0.088 Gr^(1/3) r^0.18 cos(t)^2.47 (d/D)^s, s = 1.12 - 0.982 d/D, with ambient air.

    On the cavity diameter, for tilts of 0-90°. `opening` is d/D.

    >>> round(nusselt(1e9, 1.0, 1.0, 1.0), 1)
    88.0
    """
    shape = cos_tilt**2.47 * opening ** (1.12 - 0.982 * opening)
    return 0.088 * cbrt(grashof) * temperature_ratio**0.18 * shape


def wind_coefficient(wind_speed: Value) -> Value:
    """The h that SAM adds for wind, W/(m2 K): 0.1967 V^1.849. Not credible past about 10 m/s."""
    return 0.1967 * wind_speed**1.849
