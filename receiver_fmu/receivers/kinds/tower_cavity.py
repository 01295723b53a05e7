"""A large cavity on a tower, at a fixed tilt and azimuth."""

from math import radians

from ...correlations import clausing
from ...physics.cavity import Cavity
from ...physics.ops import smooth_min, sqrt
from ..schema.conditions import Conditions
from ..schema.correlation import Convection, Correlation
from ..schema.kind import Concentrator, Kind, Lengths, Outline
from ..schema.limit import Limit
from . import cavity_correlations as shared
from .superseded.clausing_wind import CLAUSING_WIND
from .superseded.ventilated_cavity import VENTILATED_CAVITY
from .ventilated_cavity_2 import VENTILATED_CAVITY_2
from .zone_model import CLAUSING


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
        VENTILATED_CAVITY_2.numbered(10),
        CLAUSING.numbered(2),
        CLAUSING_1987.numbered(3),
        shared.SIEBERS_KRAABEL.numbered(4),
        shared.PAITOONSURIKARN.numbered(5),
        shared.STINE_MCDONALD.numbered(6),
        shared.LEIBFRIED_ORTJOHANN.numbered(7),
        CLAUSING_WIND.numbered(1),
        VENTILATED_CAVITY.numbered(9),
    ),
    default_correlation="ventilated_cavity_2",
    fitted_number=8,
    aperture=("aperture_diameter",),
    outline=Outline.DISC,
    fit_lengths=lambda cavity, _: Lengths(*[cavity.cavity_diameter] * 3),
    concentrator=Concentrator.POLAR_FIELD,
    is_cavity=True,
    position=2,
)
