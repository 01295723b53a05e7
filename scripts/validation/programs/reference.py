"""The receivers' formulas a second time, to check the first.

Nothing here comes from `receiver_fmu`: air is CoolProp's, areas are integrated numerically,
implicit equations go to a root finder, and nothing is smoothed. Each model gives Q_conv in W.
"""

from dataclasses import dataclass
from math import cos, pi, radians, sin, sqrt
from typing import NamedTuple

import numpy as np
from CoolProp.CoolProp import PropsSI
from scipy.constants import atm, g
from scipy.optimize import brentq


class Air:
    def __init__(self, T: float) -> None:
        self.T = T
        self.rho, self.cp, self.k, mu = (PropsSI(key, "T", T, "P", atm, "Air") for key in "DCLV")
        self.nu, self.pr = mu / self.rho, mu * self.cp / self.k

    def gr(self, dT: float, length: float) -> float:
        return g * dT / self.T * length**3 / self.nu**2


@dataclass(frozen=True)
class Case:
    """A cavity of diameter D, length L and aperture d, at tilt t in wind V."""

    D: float
    L: float
    d: float
    Tw: float
    Ta: float
    t: float = 0.0
    V: float = 0.0

    @property
    def dT(self) -> float:
        return self.Tw - self.Ta

    @property
    def r(self) -> float:
        return self.Tw / self.Ta

    @property
    def film(self) -> Air:
        return Air((self.Tw + self.Ta) / 2)

    @property
    def hot(self) -> float:
        return pi * self.D * self.L + pi * self.D**2 / 4

    @property
    def aperture(self) -> float:
        return pi * self.d**2 / 4


class Areas(NamedTuple):
    """Below the level plane through the upper lip."""

    walls: float  # side and back
    ring: float  # around the aperture
    plane: float
    lower_lip: float  # the ring below the aperture


def areas(c: Case, strips: int = 20_000) -> Areas:
    """Sums of thin strips. x runs from the aperture to the back, y across the axis and upward."""
    R, lip = c.D / 2, c.d / 2
    middles = (np.arange(strips) + 0.5) / strips

    def below(x: float, y: np.ndarray) -> np.ndarray:
        return x * sin(c.t) + y * cos(c.t) < lip * cos(c.t)

    def chord(y: np.ndarray, radius: float) -> np.ndarray:
        return 2 * np.sqrt(np.maximum(radius**2 - y**2, 0))

    around = R * np.cos(pi * middles)
    depth = np.clip((lip - around) * cos(c.t) / max(sin(c.t), 1e-12), 0, c.L)
    y = R * (2 * middles - 1)
    back = np.mean(chord(y, R) * below(c.L, y)) * c.D
    ring = chord(y, R) - chord(y, lip)
    # The plane runs from the upper lip until it meets the back wall or the floor.
    reach = min(c.L / cos(c.t), (R + lip) / max(sin(c.t), 1e-12))
    return Areas(
        walls=np.mean(depth) * pi * c.D + back,
        ring=np.mean(ring * below(0, y)) * c.D,
        plane=np.mean(chord(lip - reach * middles * sin(c.t), R)) * reach,
        lower_lip=np.mean(ring * (y < -lip)) * c.D,
    )


def clausing(c: Case) -> float:
    zone, ambient, r = areas(c), Air(c.Ta), min(c.r, 2.6)

    def from_walls(Tc: float) -> float:
        Tb = (Tc + c.Ta) / 2
        air = Air((c.Tw + Tb) / 2)
        nu = 0.082 * (air.gr(c.Tw - Tb, c.D) * air.pr) ** (1 / 3) * (-0.9 + 2.4 * r - 0.5 * r**2)
        return nu * air.k / c.D * (zone.walls + 2 / 3 * zone.plane) * (c.Tw - Tb)

    def through_aperture(Tc: float) -> float:
        va = 0.5 * sqrt(g * c.d * cos(c.t) * (Tc - c.Ta) / c.Ta + (c.V / 2) ** 2)
        return ambient.rho * ambient.cp * va * c.aperture / 2 * (Tc - c.Ta)

    hottest = c.Ta + 1.999 * c.dT  # the bulk is then as hot as the wall
    return from_walls(brentq(lambda Tc: from_walls(Tc) - through_aperture(Tc), c.Ta, hottest))


def clausing_1987(c: Case) -> float:
    air, ambient = c.film, Air(c.Ta)
    Lc, A = c.d + c.D / 2, areas(c).walls + c.aperture
    ra = air.gr(c.dT, Lc) * air.pr
    G = 0.63 * ra**0.25 if ra <= 1.6e9 else 0.108 * ra ** (1 / 3)
    turbulent = 0.2524 + 0.9163 * c.r - 0.1663 * c.r**2
    F = np.interp(np.cbrt(ra), np.cbrt([3.8e8, 1.6e9]), [1, turbulent])
    inflow = sqrt(ambient.gr(c.dT, Lc) * ambient.pr**2 * c.d / Lc) * c.aperture / A
    b = brentq(lambda b: 1 - 1.57 * (G * F * b * air.k / ambient.k / inflow) ** (2 / 3) - b, 0, 1)
    return G * F * b * air.k * A * c.dT / Lc


def siebers_kraabel(c: Case) -> float:
    zone, ambient, air = areas(c), Air(c.Ta), c.film
    A1 = c.hot + pi * c.D**2 / 4 - c.aperture
    A2, A3 = A1 - zone.lower_lip, zone.walls + zone.ring
    factor = A1 / A2 * (A3 / A1) ** (0.63 if c.t <= radians(30) else 0.8)
    natural = 0.088 * ambient.gr(c.dT, c.D) ** (1 / 3) * c.r**0.18 * factor * ambient.k / c.D
    forced = 0.0287 * (c.V * c.d / air.nu) ** 0.8 * air.pr ** (1 / 3) * air.k / c.d
    return (natural * c.hot + forced * c.aperture) * c.dT


def paitoonsurikarn(c: Case) -> float:
    air = c.film
    Ls = abs(
        4.08 * cos(c.t - 0.11) ** 5.41 * c.D
        - 1.17 * cos(c.t - 0.30) ** 7.17 * c.L
        + 0.07 * cos(c.t - 0.08) ** 1.99 * c.d
    )
    return 0.0196 * (air.gr(c.dT, Ls) * air.pr) ** 0.41 * air.pr**0.13 * air.k / Ls * c.hot * c.dT


def stine_mcdonald(c: Case) -> float:
    air, s = Air(c.Ta), 1.12 - 0.982 * c.d / c.D
    nu = 0.088 * air.gr(c.dT, c.D) ** (1 / 3) * c.r**0.18 * cos(c.t) ** 2.47 * (c.d / c.D) ** s
    return (nu * air.k / c.D + 0.1967 * c.V**1.849) * c.hot * c.dT


def leibfried_ortjohann(c: Case) -> float:
    air, a = Air(c.Ta), c.aperture / c.hot
    peak = radians(-23 - 260 * a)
    f, f0 = (1 - cos(pi * ((t - pi / 2) / (peak - pi / 2)) ** 0.85) for t in (c.t, 0))
    nu = 0.106 * air.gr(c.dT, c.D) ** (1 / 3) * c.r**0.18 * (4.256 * a) ** (0.56 - 1.01 * sqrt(a))
    return nu * f / f0 * air.k / c.D * c.hot * c.dT


def uzair_calm(c: Case) -> float:
    air, theta = c.film, pi / 2 - c.t
    nu = 0.0027 * air.gr(c.dT, c.D) ** 0.54 * c.r**0.47 * (2 + 1.8 * cos(theta) ** 3) ** -3.62
    return nu * air.k / c.D * c.hot * c.dT


def siebers_kraabel_plate(width: float, height: float, Tw: float, Ta: float, V: float) -> float:
    air, r = Air(Ta), Tw / Ta
    natural = 0.098 * air.gr(Tw - Ta, height) ** (1 / 3) * r**-0.14 * air.k / height
    forced = 0.0307 * (V * width / air.nu) ** 0.8 * air.pr**0.6 * r**-0.4 * air.k / width
    return (natural**3.2 + forced**3.2) ** (1 / 3.2) * width * height * (Tw - Ta)
