"""Uzair (2018): CFD of a cavity on the ANU 20 m² dish in wind. Doctoral thesis.

His theta is 90° less our tilt. His phi is 0 for side-on wind and ±90° for wind onto the dish's face
or back. Air is at film temperature. Fitted for walls of 500-800 °C and wind to 20 m/s.
"""

from ..physics.ops import Value

# Table 2: a, b, c and d. The exponent of Pr is 0.333 in every case.
CASES = {
    "i": (4.65e-7, 0.27, 0.0, 1.33),  # theta = 0: face-down
    "ii": (0.00174, 0.0, 0.872, 0.722),  # phi = 0: side-on
    "iii": (1.7, 1.77, 0.938, 0.174),  # all other angles: the dish shelters the cavity
}


def nusselt_natural(grashof: Value, temperature_ratio: Value, cos_theta: Value) -> Value:
    """Nu = 0.0027 Gr^0.54 (Tw/Ta)^0.47 (2 + 1.8 cos³θ)^-3.62, on the cavity diameter. Eq. 7."""
    return 0.0027 * grashof**0.54 * temperature_ratio**0.47 * (2 + 1.8 * cos_theta**3) ** -3.62


def nusselt_forced(
    case: str, reynolds: Value, prandtl: Value, cos_theta: Value, cos_phi: Value
) -> Value:
    """Nu = a (1.1 + 0.1 cos φ)^b / (1.1 + cos θ)^c Re^d Pr^0.333. Eq. 9.

    The thesis takes Re on the cavity diameter in case i, and on the dish diameter otherwise.

    >>> round(nusselt_forced("ii", 2e6, 0.7, cos_theta=0.0, cos_phi=1.0))
    50
    """
    a, b, c, d = CASES[case]
    return a * (1.1 + 0.1 * cos_phi) ** b / (1.1 + cos_theta) ** c * reynolds**d * prandtl**0.333
