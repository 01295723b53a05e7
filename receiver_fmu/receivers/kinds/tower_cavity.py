"""A large cavity on a tower, at a fixed tilt and azimuth."""

from math import pi, radians
from typing import NamedTuple

from ...correlations import clausing
from ...physics.cavity import Cavity
from ...physics.ops import smooth_min, sqrt
from ..schema.conditions import Conditions
from ..schema.correlation import Convection, Correlation
from ..schema.kind import Concentrator, Kind
from ..schema.limit import Limit
from . import cavity_correlations as shared
from .ventilated_cavity import VENTILATED_CAVITY
from .zone_model import CLAUSING, ZONE_MODEL_LIMITS, aperture_height, zone_coefficient

_DIP_AT = 1.4  # Re²/Gr at which Flesch et al. find the least loss


class WindEffects(NamedTuple):
    face_down_opening: float  # the aperture's effective height at 90°, over its diameter
    full_lift: float  # how far strong wind lifts the plane between the zones, 0 to 1
    half_lift_at: float  # Re²/Gr
    throttling: float  # how much flow along the aperture cuts the exchange at the dip, 0 to 1


# Calibrated to Flesch et al. (2014) by scripts/calibrate_clausing_wind.py.
CALIBRATED = WindEffects(0.000154, 0.86, 2.83, 0.833)


def clausing_wind(cavity: Cavity, c: Conditions, effects: WindEffects = CALIBRATED) -> Convection:
    """The two conductances of `clausing`, changed by x = Re²/Gr on the cavity's diameter.

    The plane between the zones is lifted by the share full_lift x³/(x³ + half_lift_at³).
    G_aperture is scaled by 1 - throttling (1 - cos(incidence)^24) (2.8 x/(1.96 + x²))².
    Calibrated: full_lift = 0.86, half_lift_at = 2.83 and throttling = 0.833.
    """
    height = aperture_height(cavity, c, effects.face_down_opening)
    x = c.wind_to_buoyancy(cavity.cavity_diameter)
    lift = effects.full_lift * x * x * x / (x * x * x + effects.half_lift_at**3)
    # The front wall turns a slanting wind along the aperture: 30° off head-on gives nearly the
    # full effect. Wind from behind was not studied, and acts like its mirror image in front.
    along = 1 - (c.head_on * c.head_on) ** 12
    dip = 2 * _DIP_AT * x / (_DIP_AT**2 + x * x)
    throttle = 1 - effects.throttling * along * dip * dip
    return Convection(
        zone_coefficient(cavity, c, height, c.eased_wind, lift, throttle),
        zone_coefficient(cavity, c, height),
    )


def _clausing_1987(cavity: Cavity, c: Conditions) -> Convection:
    """Nu = G F b, on the length Lc = d + D/2 and the area A below the upper lip, with film air.

    G is the greater of 0.63 Ra^(1/4) and 0.108 Ra^(1/3).
    F is 1 up to Ra = 3.8e8, and 0.2524 + 0.9163 r - 0.1663 r² from 1.6e9; r = T_wall/T_amb.
    b = 1 - 1.57 (b X)^(2/3), with X = G F (k/k_amb) A/(√(Ra_amb Pr_amb d/Lc) A_aperture).
    """
    opening = cavity.aperture_diameter
    length = opening + cavity.cavity_diameter / 2
    # Published for no tilt. At other tilts we keep only the walls that stay below the upper lip.
    area = cavity.below_plane(c.sin_downward, c.cos_downward).wall_area + cavity.aperture_area
    rayleigh = c.film.rayleigh(c.excess, length)
    ratio = smooth_min(c.temperature_ratio, 3.6, 0.1)  # the parabola in r ends up negative
    nusselt = clausing.nusselt_constant_properties_1987(rayleigh)
    nusselt = nusselt * clausing.property_factor_1987(rayleigh, ratio)
    inflow = sqrt(c.ambient.rayleigh(c.excess, length) * c.ambient.prandtl * opening / length)
    walls = nusselt * c.film.conductivity * area
    bulk = clausing.bulk_factor_1987(
        walls / (c.ambient.conductivity * inflow * cavity.aperture_area)
    )
    h = bulk * walls / (length * cavity.hot_area)
    return Convection(h, h)


CLAUSING_WIND = Correlation(
    "clausing_wind",
    clausing_wind,
    "Ours: Clausing's zones with the two wind effects of Flesch et al., calibrated to them",
    "Clausing (1983); Flesch et al. (2014)",
    (
        *ZONE_MODEL_LIMITS,
        Limit("wind_incidence", 0, pi / 2),
        Limit("cavity_diameter", 1, 10, assumed=True),
        Limit("depth_ratio", 0.8, 1.4, assumed=True),
        Limit("opening_ratio", 0.45, 0.75, assumed=True),
    ),
    0.3,
)
CLAUSING_1987 = Correlation(
    "clausing_1987",
    _clausing_1987,
    "Calm air, from tests of side-facing cubical cavities",
    "Clausing, Waldvogel and Lister (1987), as read in public implementations",
    (
        Limit("T_wall", 350, 1000, assumed=True),
        shared.CALM,
        Limit("tilt", radians(-2), radians(2), assumed=True),
    ),
    0.3,
    models_wind=False,
)

KIND = Kind(
    "tower_cavity",
    "Tower cavity receiver",
    Cavity,
    (
        CLAUSING_WIND.numbered(1),
        CLAUSING.numbered(2),
        CLAUSING_1987.numbered(3),
        shared.SIEBERS_KRAABEL.numbered(4),
        shared.PAITOONSURIKARN.numbered(5),
        shared.STINE_MCDONALD.numbered(6),
        shared.LEIBFRIED_ORTJOHANN.numbered(7),
        VENTILATED_CAVITY.numbered(9),
    ),
    default_correlation="ventilated_cavity",
    fitted_number=8,
    aperture=("aperture_diameter",),
    concentrator=Concentrator.POLAR_FIELD,
    position=2,
)
