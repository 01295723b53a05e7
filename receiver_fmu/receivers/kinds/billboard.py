"""A flat rectangular receiver on a tower."""

from dataclasses import dataclass
from itertools import pairwise
from math import pi, radians

from ...correlations import dong, siebers_kraabel
from ...physics.ops import Value, acos, blend, smooth_step
from ..schema.conditions import Conditions
from ..schema.correlation import Convection, Correlation
from ..schema.kind import Concentrator, Kind, Lengths, Outline
from ..schema.limit import Limit
from .bare_plate import BARE_PLATE
from .external_cylinder import SIEBERS_KRAABEL_LIMITS, SIEBERS_KRAABEL_SOURCE, natural_external


@dataclass(frozen=True)
class Plate:
    width: Value
    height: Value

    @property
    def hot_area(self) -> Value:
        return self.width * self.height

    aperture_area = hot_area


def _dong(plate: Plate, c: Conditions) -> Convection:
    """h = (h_nat^3.2 + h_forced^3.2)^(1/3.2), with air at film temperature.

    Nu_nat = 13.6 Ra^0.114, on the source's height of 1.56 m whatever the receiver's.
    Nu_forced = 0.454 Re^0.555 Pr^(1/3) for wind up to 60° off head-on, and 0.0236 Re^0.794
    Pr^(1/3) from 90°, blended between. Its length goes with the wind's angle: √(H² + W²/4) at 0°,
    √(H² + W²) at 30°, √(W² + H²/4) at 60° and W at 90°, and the same from behind.
    """
    air = c.film
    # Ra^0.114 was fitted at one size. On another height it would make h fall as H^-0.66, where
    # turbulent natural convection does not depend on size at all.
    rayleigh = air.rayleigh(c.excess, dong.HEIGHT)
    natural = dong.nusselt_natural(rayleigh) * air.conductivity / dong.HEIGHT

    angle = acos(c.cos_wind * (1 - 1e-12))  # 0 to pi, short of the ends where acos has no slope
    lengths = dong.forced_lengths(plate.width, plate.height)
    length = lengths[0]
    for n, (start, end) in enumerate(pairwise(lengths + lengths[-2::-1])):
        length = length + (end - start) * smooth_step(angle, n * pi / 6, (n + 1) * pi / 6)
    reynolds = air.reynolds(c.speed, length)
    nusselt = blend(
        smooth_step(angle, pi / 3, pi / 2),
        dong.nusselt_front(reynolds, air.prandtl),
        dong.nusselt_back(reynolds, air.prandtl),
    )
    forced = c.windy * nusselt * air.conductivity / length
    return Convection(siebers_kraabel.mixed(natural, forced), natural)


def _siebers_kraabel(plate: Plate, c: Conditions) -> Convection:
    """h = (h_nat^3.2 + h_forced^3.2)^(1/3.2), with ambient air and r = T_wall/T_amb.

    Nu_nat = 0.098 Gr^(1/3) r^-0.14, on the height.
    Nu_forced = 0.0307 Re^0.8 Pr^0.6 r^-0.4, on the width.
    """
    air = c.ambient  # assumed: the form has its own correction for the wall's temperature
    natural = natural_external(plate.height, c)
    reynolds = air.reynolds(c.speed, plate.width)
    nusselt = siebers_kraabel.nusselt_plate_forced(reynolds, air.prandtl, c.temperature_ratio)
    forced = c.windy * nusselt * air.conductivity / plate.width
    return Convection(siebers_kraabel.mixed(natural, forced), natural)


def _fit_lengths(plate: Plate, _form: str) -> Lengths:
    head_on = dong.forced_lengths(plate.width, plate.height)[0]
    return Lengths(plate.height, head_on, head_on)


KIND = Kind(
    "billboard",
    "Billboard receiver",
    Plate,
    (
        Correlation(
            "dong",
            _dong,
            "CFD of the Jemalong billboard with its wings and overhang, in wind from any side",
            "Dong (2021), Eqs. 11, 21, 22 and 24",
            (
                Limit("T_wall", 502, 1002),
                Limit("wind_speed", 0, 15),
                Limit("tilt", radians(15), radians(25), assumed=True),
                Limit("width", 0.9 * dong.WIDTH, 1.1 * dong.WIDTH, assumed=True),
                Limit("height", 0.9 * dong.HEIGHT, 1.1 * dong.HEIGHT, assumed=True),
            ),
            0.11,
            "the largest error in the source's Table 5.2",
            number=1,
        ),
        BARE_PLATE.numbered(4),
        Correlation(
            "siebers_kraabel",
            _siebers_kraabel,
            "A bare upright plate, with the wind assumed to blow along its width",
            SIEBERS_KRAABEL_SOURCE,
            (
                *SIEBERS_KRAABEL_LIMITS,
                Limit("tilt", radians(-30), radians(30), assumed=True),
                Limit("height", 1, 30, assumed=True),
            ),
            0.4,
            number=2,
        ),
    ),
    default_correlation="dong",
    fitted_number=3,
    aperture=("width", "height"),
    outline=Outline.RECTANGLE,
    fit_lengths=_fit_lengths,
    concentrator=Concentrator.POLAR_FIELD,
    position=3,
    general_correlation="bare_plate",
)
