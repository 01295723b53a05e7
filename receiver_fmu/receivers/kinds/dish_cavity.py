"""A cavity at the focus of a tracking dish, which shelters it from some winds."""

from dataclasses import dataclass, replace
from inspect import getdoc
from math import radians, sin

from ...correlations import uzair
from ...physics.cavity import Cavity
from ...physics.ops import Value, absolute, blend, smooth_step
from ..schema.conditions import Conditions
from ..schema.correlation import Convection, Correlation
from ..schema.kind import Concentrator, Kind
from ..schema.limit import Limit
from . import cavity_correlations as shared
from .ventilated_cavity import CALIBRATED, VENTILATED_CAVITY, Constants, ventilated_cavity
from .zone_model import CLAUSING

_BREEZE_SAVING = 0.1  # assumed: Uzair finds that a breeze acts as a curtain, but gives no figure
_SHELTERED_FROM = sin(radians(30))  # wind this far off the aperture's plane is blocked by the dish
_CASE_WIDTH = radians(10)  # over which Uzair's cases i and ii give way to case iii


@dataclass(frozen=True)
class DishCavity(Cavity):
    dish_diameter: Value


def behind_a_dish(dish: DishCavity, c: Conditions, k: Constants = CALIBRATED) -> Convection:
    """The wind that reaches the cavity is V (1 - shelter n² (2 - n²) B²/(B² + 9 D²)).

    B is the dish's diameter, and n the wind's component along its axis.
    """
    along_axis, mirror = c.head_on * c.head_on, dish.dish_diameter**2
    # Both shapes are assumed: a dish shelters half as much if it is three cavities across.
    covered = along_axis * (2 - along_axis) * mirror / (mirror + 9 * dish.cavity_diameter**2)
    return ventilated_cavity(dish, c, k, 1 - k.shelter * covered)


behind_a_dish.__doc__ = f"{getdoc(ventilated_cavity)}\n\n{getdoc(behind_a_dish)}"  # for Modelica


def _sheltered_dish(dish: DishCavity, c: Conditions) -> Convection:
    """h = b h_calm + w Nu_wind k/D, with h_calm of `paitoonsurikarn` and the cavity's diameter D.

    b falls from 1 to 0.9 up to 1 m/s, and w rises from 0 to 1 between 1 and 5 m/s.
    Nu_wind is Eq. 9 of `uzair`, with Re on the dish's diameter: cases i and ii, weighted by
    sin²(tilt) and cos²(tilt), for wind along the aperture's plane, and case iii from 30° off it.
    """
    calm = shared.calm_paitoonsurikarn(dish, c)
    reynolds, cos_theta = c.film.reynolds(c.speed, dish.dish_diameter), c.sin_downward

    def case(name: str, cos_phi: Value) -> Value:
        return uzair.nusselt_forced(name, reynolds, c.film.prandtl, cos_theta, cos_phi)

    # Cases i and ii both have the wind along the aperture's plane, for which cos(phi) is 1.
    exposed = blend(cos_theta * cos_theta, case("ii", 1.0), case("i", 1.0))
    shelter = smooth_step(absolute(c.head_on), 0.0, _SHELTERED_FROM)
    nusselt = blend(shelter, exposed, case("iii", c.abs_sin_wind))
    wind = smooth_step(c.wind_speed, 1.0, 5.0) * nusselt * c.film.conductivity
    breeze = 1 - _BREEZE_SAVING * smooth_step(c.wind_speed, 0.0, 1.0)
    return Convection(breeze * calm + wind / dish.cavity_diameter, calm)


def _uzair(dish: DishCavity, c: Conditions) -> Convection:
    """Eq. 7 in calm air and Eq. 9 from 1 m/s, on the cavity's diameter, with film air.

    Eq. 7: Nu = 0.0027 Gr^0.54 (T_wall/T_amb)^0.47 (2 + 1.8 cos³θ)^-3.62, with θ = 90° - tilt.
    Eq. 9: Nu = a (1.1 + 0.1 cos φ)^b (1.1 + cos θ)^-c Re^d Pr^0.333, with φ = 0 in side-on wind.
      i, face-down:     a = 4.65e-7, b = 0.27, c = 0, d = 1.33
      ii, side-on:      a = 0.00174, b = 0, c = 0.872, d = 0.722
      iii, elsewhere:   a = 1.7, b = 1.77, c = 0.938, d = 0.174
    Re is on the cavity's diameter in case i, and on the dish's otherwise.
    """
    air, diameter, cos_theta = c.film, dish.cavity_diameter, c.sin_downward
    calm = uzair.nusselt_natural(air.grashof(c.excess, diameter), c.temperature_ratio, cos_theta)

    def case(name: str, length: Value) -> Value:
        reynolds = air.reynolds(c.speed, length)
        return uzair.nusselt_forced(name, reynolds, air.prandtl, cos_theta, c.abs_sin_wind)

    off_side_on = smooth_step(absolute(c.cos_wind), 0.0, sin(_CASE_WIDTH))
    tilted = blend(off_side_on, case("ii", dish.dish_diameter), case("iii", dish.dish_diameter))
    forced = blend(smooth_step(c.cos_downward, 0.0, sin(_CASE_WIDTH)), case("i", diameter), tilted)
    # Eq. 9 was fitted to mixed convection, so it takes the place of Eq. 7 and is not added to it.
    nusselt = blend(smooth_step(c.wind_speed, 0.0, 1.0), calm, forced)
    return Convection(nusselt * air.conductivity / diameter, calm * air.conductivity / diameter)


_UZAIR_LIMITS = (
    Limit("wind_speed", 0, 20),
    shared.DOWNWARD,
    Limit("dish_diameter", 4, 6, assumed=True),
    Limit("cavity_diameter", 0.25, 0.5, assumed=True),
)

KIND = Kind(
    "dish_cavity",
    "Dish cavity receiver",
    DishCavity,
    (
        Correlation(
            "sheltered_dish",
            _sheltered_dish,
            "Ours: Paitoonsurikarn in calm air, plus Uzair's wind with the shelter of the dish",
            "Paitoonsurikarn and Lovegrove (2006); Uzair (2018), Eq. 9, corrected",
            (Limit("T_wall", 723, 1073.15), *_UZAIR_LIMITS, *shared.PAITOONSURIKARN_SHAPES[1:]),
            0.5,
            number=1,
        ),
        shared.PAITOONSURIKARN.numbered(2),
        Correlation(
            "uzair",
            _uzair,
            "As printed: far too low in calm air and face-down",
            "Uzair (2018), Eqs. 7 and 9",
            (Limit("T_wall", 773.15, 1073.15), *_UZAIR_LIMITS),
            0.25,
            "holds most of the source's points",
            inconsistent=True,
            number=3,
        ),
        shared.STINE_MCDONALD.numbered(4),
        shared.LEIBFRIED_ORTJOHANN.numbered(5),
        shared.SIEBERS_KRAABEL.numbered(6),
        CLAUSING.numbered(7),
        replace(VENTILATED_CAVITY, convection=behind_a_dish, number=9),
    ),
    default_correlation="ventilated_cavity",
    fitted_number=8,
    aperture=("aperture_diameter",),
    concentrator=Concentrator.DISH,
    position=1,
)
