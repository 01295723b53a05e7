"""Clausing's two-zone model of a cavity, solved for the temperature of the air that leaves."""

from collections.abc import Callable

from ...correlations import clausing
from ...physics.air import GRAVITY, air_at
from ...physics.cavity import Cavity
from ...physics.ops import Value, smooth_abs, smooth_min
from ..schema.conditions import Conditions
from ..schema.correlation import Convection, Correlation
from ..schema.limit import Limit
from .cavity_correlations import DOWNWARD

_NEWTON_STEPS = 2  # leaves under 0.1% of error


def zone_coefficient(
    cavity: Cavity,
    c: Conditions,
    opening_height: Value,
    wind_speed: Value = 0.0,
    lift: Value = 0.0,
    throttle: Value = 1.0,
) -> Value:
    """h on the absorber area, for an aperture whose vertical extent is `opening_height`.

    `lift` raises the plane between the zones, and `throttle` scales the flow through the aperture.
    """
    zone = cavity.below_plane(c.sin_downward, c.cos_downward, lift)
    area = zone.wall_area + clausing.PLANE_SHARE * zone.plane_area
    ratio = smooth_min(c.temperature_ratio, clausing.RATIO_CAP, 0.05)
    buoyancy = 2 * GRAVITY * opening_height * c.excess / c.T_amb
    capacity = throttle * c.ambient.density * c.ambient.heat_capacity * cavity.aperture_area
    half_difference = 0.5 * (c.T_wall - c.T_amb)

    # `share` is the part of the temperature difference that lies between bulk and ambient air.
    def walls(share: Value) -> Value:
        air = air_at(c.T_film + half_difference * share, c.p_amb)
        # The length in Nu and Ra cancels.
        nusselt = clausing.nusselt_wall(air.rayleigh(c.excess * (1 - share), 1.0), ratio)
        return nusselt * air.conductivity * area

    def aperture(share: Value) -> Value:
        return capacity * clausing.aperture_speed(buoyancy * share, wind_speed)

    def slope(share: Value) -> Value:
        """Nearly d ln(odds * aperture / walls) / d ln(odds); 0.6 is the properties' exponent."""
        buoyant = buoyancy * share / (buoyancy * share + 0.25 * wind_speed * wind_speed)
        properties = 0.6 * share * half_difference / (c.T_film + half_difference * share)
        return 1 + share / 3 + (1 - share) * (0.5 * buoyant + properties)

    return _in_series(walls, aperture, slope) / cavity.hot_area


def _in_series(
    walls: Callable[[Value], Value],
    aperture: Callable[[Value], Value],
    slope: Callable[[Value], Value],
) -> Value:
    """Two conductances in series, each a function of the aperture's share of the difference.

    At the solution the odds share / (1 - share) equal walls / aperture. That equation is nearly
    linear in ln(odds), so Newton's method needs few steps from any start.
    """
    odds = 0.25
    for _ in range(_NEWTON_STEPS):
        share = odds / (1 + odds)
        odds = odds * (walls(share) / (aperture(share) * odds)) ** (1 / slope(share))
    share = odds / (1 + odds)
    return 1 / (1 / walls(share) + 1 / aperture(share))


def aperture_height(cavity: Cavity, c: Conditions, face_down: float) -> Value:
    """d cos(tilt), rounded off to d * `face_down` at 90°, where its root would have no slope."""
    extent = c.cos_downward**2 / smooth_abs(c.cos_downward, 0.1) + face_down * c.sin_downward**2
    return cavity.aperture_diameter * extent


def _clausing(cavity: Cavity, c: Conditions) -> Convection:
    """h A_hot = 1/(1/G_walls + 1/G_aperture), solved for the bulk temperature T_b between them.

    G_walls = 0.082 Ra^(1/3) (-0.9 + 2.4 r - 0.5 r²) (k/L) A, with Ra on T_wall - T_b, and
    r = T_wall/T_amb up to 2.6. A is the wall below the upper lip, and 2/3 of the plane there.
    G_aperture = ρ cp A_aperture √(2 g H (T_b - T_amb)/T_amb + V²/4)/2, for the aperture's
    vertical extent H and the wind V.
    """
    height = aperture_height(cavity, c, face_down=1e-6)
    return Convection(
        zone_coefficient(cavity, c, height, c.eased_wind), zone_coefficient(cavity, c, height)
    )


ZONE_MODEL_LIMITS = (
    Limit("T_wall", 500, 1200, assumed=True),
    Limit("wind_to_buoyancy", 0, 4),
    DOWNWARD,
)
CLAUSING = Correlation(
    "clausing",
    _clausing,
    "Stagnant and convective zones; typically 43% to 75% off our CFD in calm air, and misses most "
    "of the effect of wind",
    "Clausing (1983), as read in Flesch et al. (2014) and public implementations",
    ZONE_MODEL_LIMITS,
    0.3,
)
