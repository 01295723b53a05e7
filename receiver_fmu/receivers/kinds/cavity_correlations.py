"""The explicit correlations that dish and tower cavities share."""

from math import pi, radians

from ...correlations import leibfried_ortjohann, paitoonsurikarn, siebers_kraabel, stine_mcdonald
from ...physics.cavity import Cavity
from ...physics.ops import Value, blend, smooth_min, smooth_step, sqrt
from ..schema.conditions import Conditions
from ..schema.correlation import Convection, Correlation
from ..schema.limit import Limit
from .external_cylinder import SIEBERS_KRAABEL_LIMITS, SIEBERS_KRAABEL_SOURCE

DOWNWARD = Limit("tilt", 0, pi / 2)
CALM = Limit("wind_speed", 0, 0)
_DISH_SIZED = Limit("cavity_diameter", 0.07, 1.5, assumed=True)
PAITOONSURIKARN_SHAPES = (
    _DISH_SIZED,
    Limit("depth_ratio", 0.5, 1.4, assumed=True),  # deeper, the length scale fails near 60°
    Limit("opening_ratio", 0.5, 1),
)
UZAIR_LIMITS = (
    Limit("wind_speed", 0, 20),
    DOWNWARD,
    Limit("dish_diameter", 4, 6, assumed=True),
    Limit("cavity_diameter", 0.25, 0.5, assumed=True),
)


def calm_paitoonsurikarn(cavity: Cavity, c: Conditions) -> Value:
    diameter = cavity.cavity_diameter
    terms = paitoonsurikarn.length_terms(
        c.downward_tilt, diameter, cavity.cavity_length, cavity.aperture_diameter
    )
    # The sum passes through zero for deep cavities and near face-down. Two floors round that cusp.
    length = sqrt(sqrt(sum(terms) ** 4 + (0.15 * terms[0]) ** 4 + (3e-4 * diameter) ** 4))
    nusselt = paitoonsurikarn.nusselt(c.film.rayleigh(c.excess, length), c.film.prandtl)
    return nusselt * c.film.conductivity / length


def _paitoonsurikarn(cavity: Cavity, c: Conditions) -> Convection:
    """Nu = 0.0196 Ra^0.41 Pr^0.13, with film air, on the length

    |4.08 cos(t - 0.11)^5.41 D - 1.17 cos(t - 0.30)^7.17 L + 0.07 cos(t - 0.08)^1.99 d|
    for the tilt t, the cavity's diameter D and length L, and the aperture's diameter d.
    """
    h = calm_paitoonsurikarn(cavity, c)
    return Convection(h, h)


def _stine_mcdonald(cavity: Cavity, c: Conditions) -> Convection:
    """h = Nu k/D + 0.1967 V^1.849, with ambient air. Past 10 m/s the wind's term eases to V^0.8.

    Nu = 0.088 Gr^(1/3) (T_wall/T_amb)^0.18 cos(tilt)^2.47 (d/D)^(1.12 - 0.982 d/D)
    for the cavity's diameter D and the aperture's d.
    """
    diameter = cavity.cavity_diameter
    grashof, opening = c.ambient.grashof(c.excess, diameter), cavity.opening_ratio
    nusselt = stine_mcdonald.nusselt(grashof, c.temperature_ratio, c.cos_downward, opening)
    calm = nusselt * c.ambient.conductivity / diameter
    # Past 10 m/s the wind term grows only as turbulent forced convection does.
    clamped_speed = smooth_min(c.speed, 12.0, 2.0)
    wind = (
        c.windy * stine_mcdonald.wind_coefficient(clamped_speed) * (c.speed / clamped_speed) ** 0.8
    )
    return Convection(calm + wind, calm)


def _leibfried_ortjohann(cavity: Cavity, c: Conditions) -> Convection:
    """Nu = 0.106 Gr^(1/3) (T_wall/T_amb)^0.18 (4.256 a)^(0.56 - 1.01 √a) f(tilt)/f(0).

    On the cavity's diameter, with ambient air; a is the aperture's area over the absorber area.
    f(t) = 1 - cos(π u^0.85), with u = (90° - t)/(113° + 260° a).
    """
    ratio = cavity.aperture_area / cavity.hot_area
    clamped_ratio = smooth_min(ratio, leibfried_ortjohann.MAX_AREA_RATIO + 0.01, 0.01)
    grashof = c.ambient.grashof(c.excess, cavity.cavity_diameter)
    nusselt = leibfried_ortjohann.nusselt(grashof, c.temperature_ratio, c.tilt, clamped_ratio)
    h = nusselt * c.ambient.conductivity / cavity.cavity_diameter
    return Convection(h, h)


def _siebers_kraabel(cavity: Cavity, c: Conditions) -> Convection:
    """h = h_nat + h_forced A_aperture/A_hot.

    Nu_nat = 0.088 Gr^(1/3) (T_wall/T_amb)^0.18 (A1/A2) (A3/A1)^n, on the cavity's diameter, with
    ambient air. A1 is all the interior, A2 that less the lower lip, and A3 the part below the upper
    lip; n is 0.63 up to a tilt of 30° and 0.8 from 35°.
    Nu_forced = 0.0287 Re^0.8 Pr^(1/3), on the aperture's diameter, with film air.
    """
    interior = cavity.hot_area + cavity.ring_area
    walls = cavity.below_plane(c.sin_downward, c.cos_downward).wall_area
    factor = siebers_kraabel.cavity_area_factor(
        interior,
        cavity.lip_area,
        walls + cavity.ring_area - cavity.lip_area,
        blend(smooth_step(c.tilt, radians(30), radians(35)), 0.63, 0.8),
    )
    grashof = c.ambient.grashof(c.excess, cavity.cavity_diameter)
    nusselt = factor * siebers_kraabel.nusselt_cavity_natural(grashof, c.temperature_ratio)
    calm = nusselt * c.ambient.conductivity / cavity.cavity_diameter

    aperture = cavity.aperture_diameter
    forced = siebers_kraabel.nusselt_cavity_forced(
        c.film.reynolds(c.speed, aperture), c.film.prandtl
    )
    wind = c.windy * forced * c.film.conductivity / aperture
    return Convection(calm + wind * cavity.aperture_area / cavity.hot_area, calm)


PAITOONSURIKARN = Correlation(
    "paitoonsurikarn",
    _paitoonsurikarn,
    "Calm air, from CFD of three dish cavities; hardly responds to the aperture",
    "Paitoonsurikarn and Lovegrove (2006), Eqs. 1-3",
    (Limit("T_wall", 723, 923), CALM, DOWNWARD, *PAITOONSURIKARN_SHAPES),
    0.5,
    "covers 90% of the source's points",
    models_wind=False,
)
STINE_MCDONALD = Correlation(
    "stine_mcdonald",
    _stine_mcdonald,
    "Tests of one dish cavity, with the wind term that SAM adds",
    "Stine and McDonald (1989), as read in public implementations",
    (
        Limit("T_wall", 350, 1000, assumed=True),
        Limit("wind_speed", 0, 10, assumed=True),
        DOWNWARD,
        _DISH_SIZED,
    ),
    0.5,
)
LEIBFRIED_ORTJOHANN = Correlation(
    "leibfried_ortjohann",
    _leibfried_ortjohann,
    "Calm air, from tests of small cavities that face up as well as down",
    "Leibfried and Ortjohann (1995), as read in public implementations",
    (
        Limit("T_wall", 350, 1000, assumed=True),
        CALM,
        Limit("area_ratio", 0, leibfried_ortjohann.MAX_AREA_RATIO),
        _DISH_SIZED,
    ),
    0.5,
    models_wind=False,
)
SIEBERS_KRAABEL = Correlation(
    "siebers_kraabel",
    _siebers_kraabel,
    "Large cavities, from the fraction of the wall below the upper lip, with a small wind term",
    SIEBERS_KRAABEL_SOURCE,
    (*SIEBERS_KRAABEL_LIMITS, DOWNWARD, Limit("cavity_diameter", 1, 30, assumed=True)),
    0.4,
)
