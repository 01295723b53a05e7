"""Siebers and Kraabel (1984): convection from external and cavity central receivers.

Read from public implementations, chiefly NREL's SAM, not from the original report.
"""

from collections.abc import Callable
from itertools import pairwise

from ..physics.ops import Value, blend, cbrt, clip, exp, log, minimum, sqrt, where

MIXING_EXPONENT = 3.2


def mixed(natural: Value, forced: Value) -> Value:
    """h of an external receiver: (natural^3.2 + forced^3.2)^(1/3.2), for natural above zero."""
    return natural * (1 + (forced / natural) ** MIXING_EXPONENT) ** (1 / MIXING_EXPONENT)


def nusselt_external_natural(grashof: Value, temperature_ratio: Value) -> Value:
    """On the height, with ambient air: Nu = 0.098 Gr^(1/3) r^-0.14."""
    return 0.098 * cbrt(grashof) * temperature_ratio**-0.14


def nusselt_plate_forced(reynolds: Value, prandtl: Value, temperature_ratio: Value) -> Value:
    """On the width: Nu = 0.0307 Re^0.8 Pr^0.6 r^-0.4."""
    return 0.0307 * reynolds**0.8 * prandtl**0.6 * temperature_ratio**-0.4


def _sharp(reynolds_ratio: Value) -> Value:
    return where(reynolds_ratio > 1, 1.0, 0.0)


def nusselt_cylinder_forced(
    reynolds: Value, roughness: Value, transition: Callable[[Value], Value] = _sharp
) -> Value:
    """Cross-flow, on the diameter, with film air. Roughness is tube radius over diameter.

    Each row of the table jumps off the smooth curve at its own Re. `transition` gives the weight of
    the rough curve from Re over that value.

    >>> round(nusselt_cylinder_forced(1e6, 0.01))
    3296
    """
    ln_re = log(reynolds)  # its four powers share this, which saves a third of the time
    smooth = 0.3 + 0.488 * sqrt(reynolds) * (1 + exp(0.625 * (ln_re - log(282000)))) ** 0.8
    rough = 0.0455 * exp(0.81 * ln_re)
    # The middle curves meet the fully rough one at Re = 2.2e7 and 4e6, and follow it from there.
    rough_rows = [
        (75e-5, 7e5, minimum(2.57e-3 * exp(0.98 * ln_re), rough)),
        (300e-5, 1.8e5, minimum(0.0135 * exp(0.89 * ln_re), rough)),
        (900e-5, 1e5, rough),
    ]
    rows = [(0.0, smooth)]
    rows += [(e, blend(transition(reynolds / start), smooth, nu)) for e, start, nu in rough_rows]
    nusselt = smooth
    for (low, below), (high, above) in pairwise(rows):
        nusselt = nusselt + clip((roughness - low) / (high - low), 0.0, 1.0) * (above - below)
    return nusselt


def nusselt_cavity_natural(grashof: Value, temperature_ratio: Value) -> Value:
    """With ambient air: Nu = 0.088 Gr^(1/3) r^0.18."""
    return 0.088 * cbrt(grashof) * temperature_ratio**0.18


def cavity_area_factor(interior: Value, lower_lip: Value, below_lip: Value, n: Value) -> Value:
    """(A1/A2)(A3/A1)^n: A1 is all the interior, A2 that less the lower lip, and A3 the part below
    the upper lip. n is 0.63 for tilts to 30° and 0.8 above.
    """
    return interior / (interior - lower_lip) * (below_lip / interior) ** n


def nusselt_cavity_forced(reynolds: Value, prandtl: Value) -> Value:
    """On the aperture's height and area, with film air: Nu = 0.0287 Re^0.8 Pr^(1/3)."""
    return 0.0287 * reynolds**0.8 * cbrt(prandtl)
