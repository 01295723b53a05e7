"""The cavities' default of versions 0.2.0 and 0.3.0."""

from dataclasses import replace
from inspect import getdoc
from math import pi, radians
from typing import NamedTuple

from ....physics.air import GRAVITY
from ....physics.cavity import Cavity, DishCavity
from ....physics.ops import Value, blend, cbrt, exp, minimum, smooth_abs, smooth_step, sqrt
from ...schema.conditions import Conditions
from ...schema.correlation import Band, Convection, Correlation
from ...schema.limit import Limit


class Constants(NamedTuple):
    # Calm air
    laminar: float  # the walls' Nu over Ra^(1/4)
    turbulent: float  # and over Ra^(1/3)
    plane: float  # the share of the plane between the zones that counts as wall
    discharge: float  # the aperture's exchange over its buoyant speed
    tilt_exponent: float  # 3 if it acted by its upright projection alone
    face_down: float  # Nu over Ra^(1/4) of the still air's underside, on the aperture
    upward: float  # the gain from facing up
    # Wind
    forced: float  # the walls' Nu over Re^0.8
    stirring: float  # 1 over the Re²/Gr that flushes half of an open cavity's stagnant zone
    scoop: float  # how much sooner that comes when wind blows into the aperture
    curtain: float  # how much wind along the aperture holds back the buoyant exchange
    entrainment: float  # an open cavity's exchange over the wind's speed
    stagnation: float  # the share of both forced terms that wind along the axis does not give
    # Not from the CFD
    tower_level: float  # how far the walls of a large, open cavity lie above the CFD, by tests
    shelter: float  # the share of the wind along its axis that a dish keeps off


# Fitted to the series `calm` and `wind` of our CFD study, whose wind has 1% turbulence.
CALIBRATED = Constants(
    laminar=0.329,
    turbulent=0.0848,
    plane=0.671,
    discharge=0.161,
    tilt_exponent=3.17,
    face_down=0.143,
    upward=0.467,
    forced=0.018,
    stirring=0.366,
    scoop=4.07,
    curtain=2.48,
    entrainment=0.062,
    stagnation=0.739,
    tower_level=0.707,
    shelter=0.52,
)
# Assumed: in wind, no aperture acts as if it were much smaller than the CFD's, which end at 0.3.
_LEAST_OPENING = 0.2
# Assumed: the Re²/Gr from which the curtain grows no more, so that stronger wind only adds loss.
_FULL_CURTAIN = 10.0
_CALM_UNCERTAINTY = 0.15


def ventilated_cavity(cavity: Cavity, c: Conditions, exposure: Value = 1.0) -> Convection:
    """h A_hot = (W^-1.25 + G^-1.25)^-0.8: the walls and the aperture in series, with film air.

    Walls: W = h_w (A + plane P) in calm air, with A the wall below the upper lip, P the level
    plane above it, and (h_w D/k)^4 = r (laminar^4 Ra + turbulent^4 Ra^(4/3)).
    Aperture: G = discharge rho cp a sqrt(g d cos(t)^tilt_exponent dT/T_amb), and a little more.
    Wind flushes the stagnant zone, adds Nu = forced Re^0.8 to the walls, holds back the buoyant
    exchange where it runs along the aperture, and entrains air through it. Both forced
    terms are weaker for wind along the axis.
    """
    k = CALIBRATED
    D, L, d = cavity.cavity_diameter, cavity.cavity_length, cavity.aperture_diameter
    air, opening = c.film, cavity.opening_ratio
    rayleigh = air.rayleigh(c.excess, 1.0)  # on one metre
    nusselt_4 = k.laminar**4 * rayleigh / D + k.turbulent**4 * rayleigh * cbrt(rayleigh)
    h_walls = air.conductivity * sqrt(sqrt(nusselt_4 * c.temperature_ratio))
    h_walls = h_walls * (1 + k.tower_level * tower_share(cavity) * opening * opening)
    zone = cavity.below_plane(c.sin_downward, c.cos_downward)
    active = zone.wall_area + k.plane * zone.plane_area

    capacity = air.density * air.heat_capacity * cavity.aperture_area
    head = GRAVITY * d * c.excess / c.T_amb * c.cos_downward**k.tilt_exponent
    still = (k.face_down * air.conductivity * d) ** 2 * sqrt(rayleigh * d * d * d)
    buoyant = (k.discharge * capacity) ** 2 * head + still  # like `entrained`, a square

    x, inward = c.wind_to_buoyancy(D) * exposure * exposure, c.head_on
    stirring = k.stirring * x * opening**4 * D / L * exp(k.scoop * inward)
    flushed = blend(1 / (1 + stirring * stirring * stirring), cavity.hot_area, active)
    sweep_factor = 1 - k.stagnation * inward * inward
    nusselt = k.forced * sweep_factor * c.windy * air.reynolds(exposure * c.speed, D) ** 0.8
    forced = nusselt * air.conductivity / (sqrt(D * L) * h_walls)
    clamped_opening = smooth_abs(opening, _LEAST_OPENING)
    curtain_strength = minimum(x, _FULL_CURTAIN)
    curtain_strength = curtain_strength * (1 - curtain_strength * (0.5 / _FULL_CURTAIN))
    curtain = (
        1
        + k.curtain
        * curtain_strength
        / (clamped_opening * clamped_opening)
        * (1 - inward * inward)
        * (1 + inward) ** 2
    )
    entrained = (
        k.entrainment * sweep_factor * capacity * exposure * c.eased_wind
    ) ** 2 * clamped_opening**3

    upward = c.downward_tilt - c.tilt
    level = (1 + k.upward * upward / smooth_abs(upward, 1.0)) / cavity.hot_area

    def in_series(walls: Value, aperture: Value) -> Value:
        # The exponent would be 1 if neither conductance depended on the air between them.
        ratio = aperture / walls
        return level * aperture * (1 + ratio * sqrt(sqrt(ratio))) ** -0.8

    in_wind = h_walls * flushed * cbrt(1 + forced * forced * forced)
    return Convection(
        in_series(in_wind, sqrt(buoyant / curtain + entrained)),
        in_series(h_walls * active, sqrt(buoyant)),
    )


def _behind_a_dish(dish: DishCavity, c: Conditions) -> Convection:
    """The wind that reaches the cavity is V (1 - shelter n² (2 - n²) B²/(B² + 9 D²)).

    B is the dish's diameter, and n the wind's component along its axis.
    """
    along_axis, mirror = c.head_on * c.head_on, dish.dish_diameter**2
    # Both shapes are assumed: a dish shelters half as much if it is three cavities across.
    covered = along_axis * (2 - along_axis) * mirror / (mirror + 9 * dish.cavity_diameter**2)
    return ventilated_cavity(dish, c, 1 - CALIBRATED.shelter * covered)


_behind_a_dish.__doc__ = f"{getdoc(ventilated_cavity)}\n\n{getdoc(_behind_a_dish)}"  # for Modelica


def tower_share(cavity: Cavity) -> Value:
    """0 up to 1 m across, where the CFD gives the level, and 1 from 2 m, where tests do."""
    return smooth_step(cavity.cavity_diameter, 1.0, 2.0)


def _band(cavity: Cavity, c: Conditions) -> Band:
    """Calm air's, the gap between CFD and tests at tower size, and wind's, as independent."""
    opening = cavity.opening_ratio
    level = tower_share(cavity) * (0.1 + 0.35 * opening * opening)
    x = c.wind_to_buoyancy(cavity.cavity_diameter)
    wind = 0.5 * x / (x + 0.5)
    share = sqrt(_CALM_UNCERTAINTY**2 + level * level + wind * wind)
    return Band(1 - share, 1 + share)


VENTILATED_CAVITY = Correlation(
    "ventilated_cavity",
    ventilated_cavity,
    "Ours: walls and aperture in series, calibrated to CFD in smooth wind, with the dish's shelter "
    "assumed",
    "Our CFD study",
    (
        Limit("T_wall", 400, 1200),
        Limit("wind_to_buoyancy", 0, 55),
        Limit("tilt", radians(-30), pi / 2),
        Limit("cavity_diameter", 0.07, 6),
        Limit("depth_ratio", 0.5, 2.2),
        Limit("opening_ratio", 0.15, 1),
    ),
    _CALM_UNCERTAINTY,
    "from CFD cases; wider in wind and above 1 m",
    local_band=_band,
    superseded=True,
)
VENTILATED_DISH = replace(VENTILATED_CAVITY, convection=_behind_a_dish)
