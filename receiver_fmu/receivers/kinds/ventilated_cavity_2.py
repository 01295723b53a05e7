"""The cavities' default: our own correlation, calibrated to the CFD of scripts/cfd."""

from math import pi, radians
from typing import NamedTuple

from ...physics.air import GRAVITY
from ...physics.cavity import Cavity
from ...physics.ops import (
    Value,
    blend,
    cbrt,
    exp,
    maximum,
    minimum,
    smooth_abs,
    sqrt,
)
from ..schema.conditions import Conditions
from ..schema.correlation import Band, Convection, Correlation
from ..schema.limit import Limit


class Constants(NamedTuple):
    """`EQUATION` shows where each one stands."""

    # Calm air
    laminar: float
    turbulent: float
    side_wall: float
    interface: float
    discharge: float
    tilt_exponent: float
    face_down: float
    upward: float
    # Wind
    entrainment: float
    stratification: float
    self_entrainment: float
    transition: float
    windward_width: float
    lee_width: float
    pulsation: float
    buffeting: float
    pulsation_decay: float
    curtain: float
    opposing: float
    ram: float
    flushing: float
    least_flushing: float
    scoop: float
    scoop_width: float
    swirl: float
    forced: float
    # Measured over computed heat of turbulent walls. With 0, the loss is at the CFD's own level.
    measured_level: float


# From scripts/calibrate_ventilated_cavity.py.
CALIBRATED = Constants(
    laminar=0.322,
    turbulent=0.0875,
    side_wall=25.2,
    interface=0.64,
    discharge=0.162,
    tilt_exponent=3.19,
    face_down=0.142,
    upward=0.411,
    entrainment=0.0648,
    stratification=0.0879,
    self_entrainment=0.0267,
    transition=6300.0,
    windward_width=0.242,
    lee_width=0.138,
    pulsation=0.00909,
    buffeting=0.0429,
    pulsation_decay=0.696,
    curtain=0.658,
    opposing=4.57,
    ram=4.02,
    flushing=90400.0,
    least_flushing=0.00916,
    scoop=0.481,
    scoop_width=0.158,
    swirl=4.55,
    forced=0.0837,
    measured_level=1.3,
)
# Assumed. In the form of Clausing, Waldvogel and Lister (1987), hot cubes turn turbulent between
# Ra = 3.8e8 and 1.6e9.
_TURBULENT_FROM = 8e8
_FULL_CURTAIN = 10.0  # assumed: from this Fr², more wind only adds loss
_CALM_UNCERTAINTY, _WIND_UNCERTAINTY = 0.15, 0.3

EQUATION = """\
The walls (W) and the aperture (G) are conductances in series:
  h A_hot = U (W^-1.25 + G^-1.25)^-0.8
  W = (h_natural³ + h_forced³)^(1/3) (A_c + (A_hot - A_c) S²/(1 + S²))
  G² = G_stack²/(1 + C) + G_face_down² + (St rho_amb cp_amb a V)²

Walls
  side-wall fraction  w = 1/(1 + 1/(0.01 + {side_wall} (L/D)²))
  natural convection  h_natural = M (k/D) (r ({laminar}^4 R + {turbulent}^4 R^(4/3)))^(1/4),
                      laminar and turbulent, with R = Ra sqrt(cos²t + w sin²t)
  convective zone     A_c = A_below + {interface} A_plane
  raise to the tests  M = 1 + o² (((1 + z²)/(1 + z²/M_full^24))^(1/24) - 1), with z = Ra/8e8
                      and M_full = {measured_level} (1 + w (r - 1))^(1/3)
  forced convection   h_forced = {forced} (k/D) Re^0.8 (a/A_hot)^0.4
                          * (w St + (1 - w) {pulsation})^0.2
  flushing of the     S = {flushing:g} Fr² St²/((1 + {swirl} v²) (L/D + 0.25))
  stagnant zone           * ({least_flushing} + bell((n - {scoop})/{scoop_width}))
Aperture
  stack flow          G_stack = {discharge} rho cp a sqrt(g d (r - 1) cos(t)^{tilt_exponent})
  face-down           G_face_down = {face_down} k d (Ra o³)^(1/4)
  upward tilt         U = 1 + {upward} p/sqrt(1 + p²), for p radians upward
  air curtain         C = {curtain} (y - y²/20) exp({opposing} u - {ram} n (o - 0.6)/(o + 0.6)),
                      with y = min(Fr², 10)
  Stanton number      St = St_pulsation + (St_mixing - St_pulsation) bell(n/N),
                      with N = {windward_width} for n > 0, and else {lee_width}
  mixing layer        St_mixing = {entrainment} sqrt(o (I + 0.001))
                          /(1 + {stratification} (L/D)³ sin t)
                          + {self_entrainment} o^4 Re/(Re + {transition:g})
  pulsating flow      St_pulsation = ({pulsation} + {buffeting} I max(n, 0)²)
                          /(1 + {pulsation_decay} n² L/D)

D and L are the cavity's diameter and depth, d and a the aperture's diameter and area, and o = d/D.
A_below is the wall below the upper lip, and A_plane the horizontal plane that closes it.
t is the downward tilt, r = T_wall/T_amb, V the wind's speed and I its turbulence intensity.
Ra, Re and the densimetric Froude number Fr² = Re²/Gr are on D, with film air.
For wind at the angle b off head-on, n = cos(tilt) cos(b) goes into the aperture, u = sin(t) cos(b)
runs down its face, against the rising air, and v = cos(t) sin(b) runs across the tilted plane.
bell(x) = 1/(1 + x² + x^4)."""


class Wind(NamedTuple):
    """At the aperture. The components are shares of the speed: n, u and v² of `EQUATION`."""

    speed_ratio: Value  # over the free stream's speed
    inward: Value
    downward: Value
    sideways_squared: Value
    turbulence_intensity: Value

    @classmethod
    def undisturbed(cls, c: Conditions) -> "Wind":
        # Face-down no direction differs from another, so `sideways` fades with the tilt.
        sideways_squared = c.cos_downward * c.cos_downward * (1 - c.cos_wind * c.cos_wind)
        downward = c.sin_downward * c.cos_wind
        return cls(1.0, c.head_on, downward, sideways_squared, c.turbulence_intensity)


def ventilated_cavity_2(
    cavity: Cavity, c: Conditions, k: Constants = CALIBRATED, wind: Wind | None = None
) -> Convection:
    wind = wind or Wind.undisturbed(c)
    D, d, opening = cavity.cavity_diameter, cavity.aperture_diameter, cavity.opening_ratio
    air, hot_area, aperture_area = c.film, cavity.hot_area, cavity.aperture_area

    side_wall = _side_wall_share(cavity, k)
    h_natural = _natural_convection(cavity, c, side_wall, k)
    zone = cavity.below_plane(c.sin_downward, c.cos_downward)
    convective_zone = zone.wall_area + k.interface * zone.plane_area
    head = GRAVITY * d * c.excess / c.T_amb * c.cos_downward**k.tilt_exponent
    stack_squared = (k.discharge * aperture_area * air.density * air.heat_capacity) ** 2 * head
    face_down_squared = (k.face_down * d * air.conductivity) ** 2 * sqrt(c.rayleigh(d))

    speed = wind.speed_ratio * c.eased_wind
    froude_squared = c.wind_to_buoyancy(D) * wind.speed_ratio**2
    reynolds = air.reynolds(speed, D)
    stanton = stanton_number(cavity, c.sin_downward, wind, reynolds, k)
    exchange = stanton * speed * aperture_area * c.ambient.density * c.ambient.heat_capacity
    narrowness = (0.6 - opening) / (0.6 + opening)
    against_the_stack = k.opposing * wind.downward + k.ram * narrowness * wind.inward
    clamped_froude = minimum(froude_squared, _FULL_CURTAIN)
    curtain = (
        clamped_froude
        * (k.curtain - k.curtain / (2 * _FULL_CURTAIN) * clamped_froude)
        * exp(against_the_stack)
    )
    on_the_depth = froude_squared * (1 / (cavity.cavity_length / D + 0.25))
    flushed = blend(_flushed_share(on_the_depth, stanton, wind, k), convective_zone, hot_area)
    # Its cube, which unlike Re^0.8 has a slope in calm air.
    stirring = reynolds * reynolds * (aperture_area / hot_area)
    stirring = stirring * sqrt(blend(side_wall, k.pulsation, stanton))
    forced = k.forced / D * air.conductivity
    h_cubed = h_natural * h_natural * h_natural + forced * forced * forced * stirring**1.2

    upward = c.downward_tilt - c.tilt
    per_area = (1 + k.upward * upward / smooth_abs(upward, 1.0)) / hot_area

    def in_series(walls: Value, aperture_squared: Value) -> Value:
        # The exponent would be 1 if neither conductance depended on the air between them.
        aperture = sqrt(aperture_squared)
        ratio = aperture / walls
        return per_area * aperture * (1 + ratio * sqrt(sqrt(ratio))) ** -0.8

    in_wind = stack_squared / (1 + curtain) + face_down_squared + exchange * exchange
    return Convection(
        in_series(cbrt(h_cubed) * flushed, in_wind),
        in_series(h_natural * convective_zone, stack_squared + face_down_squared),
    )


ventilated_cavity_2.__doc__ = EQUATION.format(**CALIBRATED._asdict())


def _side_wall_share(cavity: Cavity, k: Constants) -> Value:
    """About 0 for a plate, and 1 once the side wall rules the flow."""
    depth = cavity.cavity_length / cavity.cavity_diameter
    return 1 - 1 / (1.01 + k.side_wall * depth * depth)


def _natural_convection(cavity: Cavity, c: Conditions, side_wall: Value, k: Constants) -> Value:
    # Only the gravity along a wall drives its air: a plate that faces down has little.
    level_part = (1 - side_wall) * c.sin_downward * c.sin_downward
    rayleigh = c.rayleigh(cavity.cavity_diameter) * sqrt(1 - level_part)
    both = k.laminar**4 + k.turbulent**4 * cbrt(rayleigh)
    nusselt = sqrt(sqrt(both * rayleigh * c.temperature_ratio))
    if k.measured_level:
        nusselt = nusselt * _level(cavity, c, side_wall, k)
    return nusselt / cavity.cavity_diameter * c.film.conductivity


def _level(cavity: Cavity, c: Conditions, side_wall: Value, k: Constants) -> Value:
    """What measurements add to the CFD's walls. It grows by at most 19% for twice the size.

    A lip takes most of it away: the tests of cavities with one lie near the CFD.
    """
    hotter = 1 + side_wall * (c.temperature_ratio - 1)
    hotter_8 = ((hotter * hotter) ** 2) ** 2
    z = c.rayleigh(cavity.cavity_diameter) * (1 / _TURBULENT_FROM)
    z_squared = z * z
    when_open = ((1 + z_squared) / (1 + z_squared / (k.measured_level**24 * hotter_8))) ** (1 / 24)
    return 1 + cavity.opening_ratio**2 * (when_open - 1)


def stanton_number(
    cavity: Cavity, sin_tilt: Value, wind: Wind, reynolds: Value, k: Constants = CALIBRATED
) -> Value:
    """The air that wind exchanges through the aperture, over what would cross that area freely.

    Wind along the aperture spans it with a mixing layer, which feeds on the wind's own turbulence.
    The hot air of a deep, tilted cavity damps that. From other directions the air only pulses
    in and out.
    """
    opening, depth = cavity.opening_ratio, cavity.cavity_length / cavity.cavity_diameter
    from_the_wind = k.entrainment * sqrt(opening * (wind.turbulence_intensity + 0.001))
    from_the_wind = from_the_wind / (1 + k.stratification * depth**3 * sin_tilt)
    its_own = k.self_entrainment * opening**4 * reynolds / (reynolds + k.transition)
    from_ahead, from_behind = maximum(wind.inward, 0.0) ** 2, minimum(wind.inward, 0.0) ** 2
    pulsation = k.pulsation + k.buffeting * wind.turbulence_intensity * from_ahead
    pulsation = pulsation / (1 + k.pulsation_decay * depth * (from_ahead + from_behind))
    grazing = _bell(from_ahead * (1 / k.windward_width**2) + from_behind * (1 / k.lee_width**2))
    return blend(grazing, pulsation, from_the_wind + its_own)


def _flushed_share(froude_squared: Value, stanton: Value, wind: Wind, k: Constants) -> Value:
    """Of the stagnant zone. The far lip scoops a slanting wind in, and drives a vortex with it.

    A vortex about an upright axis only swirls below the hot air, and flushes little.
    """
    scooped = k.least_flushing + _bell(((wind.inward - k.scoop) * (1 / k.scoop_width)) ** 2)
    strength = k.flushing * froude_squared * stanton * stanton * scooped
    strength = strength / (1 + k.swirl * wind.sideways_squared)
    return 1 - 1 / (1 + strength * strength)


def _bell(x_squared: Value) -> Value:
    """Much like exp(-x²), and quicker."""
    return 1 / (1 + x_squared * (1 + x_squared))


def band(cavity: Cavity, c: Conditions, in_wind: float = _WIND_UNCERTAINTY) -> Band:
    """The error against the CFD, on a level that may lie anywhere from the CFD's to the tests'."""
    froude_squared = c.wind_to_buoyancy(cavity.cavity_diameter)
    windy = in_wind * froude_squared / (froude_squared + 0.3)
    share = sqrt(_CALM_UNCERTAINTY**2 + windy * windy)
    # The gap between the two, roughly and cheaply. It matters less as wind takes over the walls.
    rayleigh = c.rayleigh(cavity.cavity_diameter)
    gap = cavity.opening_ratio**2 * 3 / (3 + froude_squared)
    risen = rayleigh / (rayleigh + 2e10)
    below = 1 + 0.7 * gap * risen
    above = 1 + 0.5 * gap * rayleigh / (rayleigh + _TURBULENT_FROM) * (1 - 0.8 * risen)
    return Band((1 - share) / below, (1 + share) * above)


VENTILATED_CAVITY_2 = Correlation(
    "ventilated_cavity_2",
    ventilated_cavity_2,
    "Ours: wall convection in series with air exchange through the aperture, for any size, depth, "
    "tilt, wind and turbulence",
    "Our CFD study, scaled to match published tests",
    (
        Limit("T_wall", 400, 1200),
        Limit("wind_to_buoyancy", 0, 70),
        Limit("turbulence_intensity", 0, 0.2),
        Limit("tilt", radians(-30), pi / 2),
        Limit("cavity_diameter", 0.07, 15),
        Limit("depth_ratio", 0.02, 2.2),
        Limit("opening_ratio", 0.15, 1),
    ),
    _CALM_UNCERTAINTY,
    "from CFD cases; wider in wind and for a large, open cavity",
    local_band=band,
)
