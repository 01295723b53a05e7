"""A cavity at the focus of a tracking dish, which shelters it from some winds."""

from dataclasses import dataclass
from math import radians, sin

from ..correlations import uzair
from ..physics.cavity import Cavity
from ..physics.ops import Value, absolute, blend, smooth_step
from . import cavity_correlations as shared
from .conditions import Conditions
from .registry import Convection, Correlation, Kind, Limit
from .zone_model import CLAUSING

_BREEZE_SAVING = 0.1  # assumed: Uzair finds that a breeze acts as a curtain, but gives no figure
_SHELTERED_FROM = sin(radians(30))  # wind this far off the aperture's plane is blocked by the dish
_CASE_WIDTH = radians(10)  # over which Uzair's cases i and ii give way to case iii


@dataclass(frozen=True)
class DishCavity(Cavity):
    dish_diameter: Value


def _sheltered_dish(dish: DishCavity, c: Conditions) -> Convection:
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

DISH_CAVITY = Kind(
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
        ),
        shared.PAITOONSURIKARN,
        Correlation(
            "uzair",
            _uzair,
            "As printed: far too low in calm air and face-down",
            "Uzair (2018), Eqs. 7 and 9",
            (Limit("T_wall", 773.15, 1073.15), *_UZAIR_LIMITS),
            0.25,
            "holds most of the source's points",
            inconsistent=True,
        ),
        shared.STINE_MCDONALD,
        shared.LEIBFRIED_ORTJOHANN,
        shared.SIEBERS_KRAABEL,
        CLAUSING,
    ),
    tracks_sun=True,
)
