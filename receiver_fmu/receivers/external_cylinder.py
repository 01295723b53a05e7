"""An upright cylinder of tubes on a tower. Tilt and wind direction have no effect on it."""

from dataclasses import dataclass
from math import pi

from ..correlations import siebers_kraabel
from ..physics.ops import Value, smooth_step
from .conditions import Conditions
from .registry import Convection, Correlation, Kind, Limit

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
    natural = natural_external(cylinder.height, c)
    nusselt = siebers_kraabel.nusselt_cylinder_forced(
        c.film.reynolds(c.speed, cylinder.diameter),
        cylinder.tube_diameter / (2 * cylinder.diameter),
        transition=lambda reynolds_ratio: smooth_step(reynolds_ratio, 0.8, 1.2),
    )
    forced = c.windy * nusselt * c.film.conductivity / cylinder.diameter
    return Convection(siebers_kraabel.mixed(natural, forced), natural)


EXTERNAL_CYLINDER = Kind(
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
        ),
    ),
)
