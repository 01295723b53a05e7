"""Patil and Chandak: tests of a 0.5 m Scheffler receiver face at 100-110 °C in wind of 1-5 m/s.

Theta is 90° head-on and 0 along the face. The paper states no units: radians and °C fit it best.
"""

from ..physics.ops import Value

DIAMETER = 0.5
EMISSIVITY = 0.91
SKIRT_SAVING = 0.23  # head-on, whatever the skirt's angle


def total_loss(wind_speed: Value, theta: Value, wall_celsius: Value) -> Value:
    """Without a skirt, in W, with radiation and conduction: 47.86 V^0.925 θ^0.0772 T^0.632. Eq. 2.

    >>> round(total_loss(4.0, 1.5708, 110.0), -2)
    3500.0
    """
    return 47.86 * wind_speed**0.925 * theta**0.0772 * wall_celsius**0.632


def nusselt_skirt(reynolds: Value, theta: Value, skirt_angle: Value, skirt_ratio: Value) -> Value:
    """With a skirt of slant length L: Nu = Re^0.32 θ^0.1 β^-0.5 (L/D)^1.22. Eq. 3."""
    return reynolds**0.32 * theta**0.1 * skirt_angle**-0.5 * skirt_ratio**1.22
