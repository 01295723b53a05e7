"""A rectangular aperture before an arc of flat tube panels, between a passive floor and roof."""

from dataclasses import dataclass
from functools import cached_property
from math import pi

from ...physics.cavity import Cavity
from ...physics.ops import Value, clip, sin, sqrt
from ...physics.radiation import (
    STEFAN_BOLTZMANN,
    Enclosure,
    Views,
    fourth_power,
    view_at_right_angles,
    view_between_ends,
)
from ..schema.conditions import Conditions
from ..schema.kind import Concentrator, Kind, Lengths, Outline
from ..schema.limit import Limit
from .cavity_correlations import SIEBERS_KRAABEL
from .equivalent_shape import on_equivalent_shape
from .superseded.clausing_wind import CLAUSING_WIND
from .superseded.ventilated_cavity import VENTILATED_CAVITY
from .tower_cavity import CLAUSING_1987
from .ventilated_cavity_2 import VENTILATED_CAVITY_2


@dataclass(frozen=True)
class PanelCavity:
    """The panels are as high as the aperture, and their edges lie on a circle through its sides."""

    width: Value
    height: Value
    span: Value
    panels: Value
    passive_emissivity: Value
    passive_absorptance: Value

    @cached_property
    def _radius(self) -> Value:
        return self.width / (2 * sin(self.span / 2))

    @cached_property
    def _arc(self) -> Value:
        """The panels' widths together."""
        return 2 * self._radius * self.panels * sin(self.span / (2 * self.panels))

    @property
    def hot_area(self) -> Value:
        return self._arc * self.height

    @property
    def aperture_area(self) -> Value:
        return self.width * self.height

    @cached_property
    def passive_area(self) -> Value:
        """Floor and roof."""
        return self._radius**2 * (self.panels * sin(self.span / self.panels) - sin(self.span))

    @cached_property
    def views(self) -> Views:
        """Two factors give the rest. The aperture sees the floor as a rectangle of its area."""
        floor = self.passive_area / 2
        sides = self.height / self.width, floor / self.width**2
        across = view_between_ends(floor, self._arc + self.width, self.height)
        from_passive = self.passive_area * (1 - across)
        # The bounds act only where rounding swamps the factor, at absurd proportions.
        outward = 2 * self.aperture_area * view_at_right_angles(*sides) / from_passive
        to_aperture = clip(outward, 0.01, 0.5) * from_passive
        return Views(self.aperture_area - to_aperture, from_passive - to_aperture, to_aperture)

    def enclosure(self) -> Enclosure:
        return self.views.enclosure(self.hot_area, self.passive_area, self.passive_absorptance)

    @cached_property
    def equivalent(self) -> Cavity:
        """The cylinder with the same aperture area and inner area. Like this one, it has no lip."""
        diameter = sqrt(4 / pi * self.aperture_area)
        side = self.hot_area + self.passive_area - self.aperture_area
        return Cavity(diameter, side / (pi * diameter), diameter)

    def on_hot_area(self, h: Value, c: Conditions) -> Value:
        """What a coefficient on all the walls costs the panels.

        The air also cools floor and roof, and the panels' radiation makes up part of that.
        """
        views, area = self.views, self.passive_area
        grey = STEFAN_BOLTZMANN * views.passive_absorbs(self.passive_emissivity, area)
        inward, outward, to_air = grey * views.hot_passive, grey * views.passive_aperture, h * area
        T_hot, T_air = c.T_amb + c.excess, c.T_amb
        gained = inward * fourth_power(T_hot) + outward * fourth_power(T_air) + to_air * T_air
        T = T_hot
        for _ in range(3):  # Newton's steps to their temperature
            slope = 4 * (inward + outward) * T * T * T
            T = (gained + 0.75 * slope * T + 1e-12 * T_air) / (slope + to_air + 1e-12)
        from_panels = views.hot_passive / (views.hot_passive + views.passive_aperture)
        return h * (1 + from_panels * area / self.hot_area * (T - T_air) / c.excess)


# A round aperture stands for neither a slot nor a tall door.
_NEARLY_SQUARE = Limit("aspect_ratio", 0.5, 2, assumed=True)

KIND = Kind(
    "panel_cavity",
    "Cavity of tube panels",
    PanelCavity,
    (
        on_equivalent_shape(VENTILATED_CAVITY_2, 6, _NEARLY_SQUARE),
        on_equivalent_shape(SIEBERS_KRAABEL, 2, _NEARLY_SQUARE),
        on_equivalent_shape(CLAUSING_1987, 4, _NEARLY_SQUARE),
        on_equivalent_shape(VENTILATED_CAVITY, 1, _NEARLY_SQUARE),
        on_equivalent_shape(CLAUSING_WIND, 3, _NEARLY_SQUARE),
    ),
    default_correlation="ventilated_cavity_2",
    fitted_number=5,
    aperture=("width", "height"),
    outline=Outline.RECTANGLE,
    fit_lengths=lambda cavity, _: Lengths(*[cavity.equivalent.cavity_diameter] * 3),
    concentrator=Concentrator.POLAR_FIELD,
    is_cavity=True,
    position=6,
    enclosure=PanelCavity.enclosure,
)
