"""Dong (2021): CFD of the Jemalong billboard receiver. MSc thesis, Politecnico di Torino.

The surface is 1.56 m high and 1.67 m wide, tilted 20°, with side wings and an overhang.
Air is at film temperature throughout.
"""

from ..physics.ops import Value, cbrt, sqrt

HEIGHT = 1.56
WIDTH = 1.67


def nusselt_natural(rayleigh: Value) -> Value:
    """Calm air, on the height: Nu = 13.6 Ra^0.114. One size, walls of 502-1002 K. Eq. 11.

    >>> round(nusselt_natural(1.96e10))
    203
    """
    return 13.6 * rayleigh**0.114


def nusselt_head_on(reynolds: Value, prandtl: Value) -> Value:
    """Head-on wind of 5-15 m/s: Nu = 0.479 Re^0.540 Pr^(1/3). Eq. 14.

    >>> round(nusselt_head_on(1e6, 0.7))
    739
    """
    return 0.479 * reynolds**0.540 * cbrt(prandtl)


def nusselt_front(reynolds: Value, prandtl: Value) -> Value:
    """Wind 0-60° off head-on: Nu = 0.454 Re^0.555 Pr^(1/3). Eq. 21."""
    return 0.454 * reynolds**0.555 * cbrt(prandtl)


def nusselt_back(reynolds: Value, prandtl: Value) -> Value:
    """Wind 90-180° off head-on: Nu = 0.0236 Re^0.794 Pr^(1/3). Eq. 22."""
    return 0.0236 * reynolds**0.794 * cbrt(prandtl)


def forced_lengths(width: Value, height: Value) -> tuple[Value, Value, Value, Value]:
    """Length in Re and Nu for wind 0°, 30°, 60° and 90° off the normal, front or back. Table 4.3.

    >>> [round(length, 2) for length in forced_lengths(1.67, 1.56)]
    [1.77, 2.29, 1.84, 1.67]
    """
    w2, h2 = width * width, height * height
    return sqrt(h2 + w2 / 4), sqrt(h2 + w2), sqrt(w2 + h2 / 4), width
