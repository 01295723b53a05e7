"""An upright cylinder of tubes on a tower. Tilt and wind direction have no effect on it."""

from dataclasses import dataclass
from math import pi

from ...correlations import siebers_kraabel
from ...physics.ops import Value, smooth_step
from ..schema.conditions import Conditions
from ..schema.correlation import Convection, Correlation
from ..schema.kind import Concentrator, Kind, Lengths, Outline
from ..schema.limit import Limit

SIEBERS_KRAABEL_SOURCE = "Siebers and Kraabel (1984), as read in public implementations"
SIEBERS_KRAABEL_LIMITS = (
    Limit("T_wall", 350, 1100, assumed=True),
    Limit("wind_speed", 0, 25, assumed=True),
)


@dataclass(frozen=True)
class Cylinder:
    diameter: Value
    height: Value
    tube_diameter: Value

    @property
    def hot_area(self) -> Value:
        """The envelope: the tubes' own curvature is not counted."""
        return pi * self.diameter * self.height

    aperture_area = hot_area


def natural_external(height: Value, c: Conditions) -> Value:
    """Siebers and Kraabel's h for an upright surface in calm air."""
    grashof = c.ambient.grashof(c.excess, height)
    nusselt = siebers_kraabel.nusselt_external_natural(grashof, c.temperature_ratio)
    return nusselt * c.ambient.conductivity / height


def _siebers_kraabel(cylinder: Cylinder, c: Conditions) -> Convection:
    """h = (h_nat^3.2 + h_forced^3.2)^(1/3.2).

    Nu_nat = 0.098 Gr^(1/3) (T_wall/T_amb)^-0.14, on the height, with ambient air.
    Nu_forced, on the diameter and with film air, is linear in e = tube radius/diameter between:
      e = 0:        0.3 + 0.488 Re^0.5 (1 + (Re/282000)^0.625)^0.8
      e = 0.00075:  0.00257 Re^0.98 from Re = 7e5
      e = 0.003:    0.0135 Re^0.89 from Re = 1.8e5
      e = 0.009:    0.0455 Re^0.81 from Re = 1e5
    Below its Re a row follows the first, and no rough row exceeds the last.
    """
    natural = natural_external(cylinder.height, c)
    nusselt = siebers_kraabel.nusselt_cylinder_forced(
        c.film.reynolds(c.speed, cylinder.diameter),
        cylinder.tube_diameter / (2 * cylinder.diameter),
        transition=lambda reynolds_ratio: smooth_step(reynolds_ratio, 0.8, 1.2),
    )
    forced = c.windy * nusselt * c.film.conductivity / cylinder.diameter
    return Convection(siebers_kraabel.mixed(natural, forced), natural)


KIND = Kind(
    "external_cylinder",
    "External cylindrical receiver",
    Cylinder,
    (
        Correlation(
            "siebers_kraabel",
            _siebers_kraabel,
            "A rough cylinder in cross-flow; SAM doubles it, so use convection_factor = 2 to match",
            SIEBERS_KRAABEL_SOURCE,
            (*SIEBERS_KRAABEL_LIMITS, Limit("height", 1, 40, assumed=True)),
            0.4,
            "the lower bound is assumed; the upper covers SAM's factor of 2 from the Solar Two "
            "tests",
            number=1,
            uncertainty_above=1.2,
        ),
    ),
    default_correlation="siebers_kraabel",
    fitted_number=2,
    aperture=("diameter", "height"),
    outline=Outline.CYLINDER,
    fit_lengths=lambda cylinder, _: Lengths(cylinder.height, *[cylinder.diameter] * 2),
    concentrator=Concentrator.SURROUNDING_FIELD,
    position=5,
    has_front=False,
)
