"""A cavity at the focus of a tracking dish, which shelters it from some winds."""

from math import radians, sin

from ...correlations import uzair
from ...physics.cavity import DishCavity
from ...physics.ops import Value, absolute, blend, smooth_step
from ..schema.conditions import Conditions
from ..schema.correlation import Convection, Correlation
from ..schema.kind import Concentrator, Kind, Lengths, Outline
from ..schema.limit import Limit
from . import cavity_correlations as shared
from .dish_wake import BEHIND_A_DISH
from .superseded.sheltered_dish import SHELTERED_DISH
from .superseded.ventilated_cavity import VENTILATED_DISH
from .zone_model import CLAUSING

_CASE_WIDTH = radians(10)  # over which Uzair's cases i and ii give way to case iii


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


def _fit_lengths(cavity: DishCavity, form: str) -> Lengths:
    """The form `angular` is Uzair's, whose Reynolds number is the dish's."""
    diameter = cavity.cavity_diameter
    return Lengths(diameter, diameter, cavity.dish_diameter if form == "angular" else diameter)


KIND = Kind(
    "dish_cavity",
    "Dish cavity receiver",
    DishCavity,
    (
        BEHIND_A_DISH.numbered(10),
        shared.PAITOONSURIKARN.numbered(2),
        Correlation(
            "uzair",
            _uzair,
            "As published: far too low in calm air and face-down",
            "Uzair (2018), Eqs. 7 and 9",
            (Limit("T_wall", 773.15, 1073.15), *shared.UZAIR_LIMITS),
            0.25,
            "covers most of the source's points",
            inconsistent=True,
            number=3,
        ),
        shared.STINE_MCDONALD.numbered(4),
        shared.LEIBFRIED_ORTJOHANN.numbered(5),
        shared.SIEBERS_KRAABEL.numbered(6),
        CLAUSING.numbered(7),
        SHELTERED_DISH.numbered(1),
        VENTILATED_DISH.numbered(9),
    ),
    default_correlation="ventilated_cavity_2",
    fitted_number=8,
    aperture=("aperture_diameter",),
    outline=Outline.DISC,
    fit_lengths=_fit_lengths,
    concentrator=Concentrator.DISH,
    is_cavity=True,
    position=1,
)
