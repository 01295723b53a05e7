"""What a receiver's own mirrors send it and what it catches, over the sun's position."""

from math import cos, degrees, pi, radians, sqrt
from typing import NamedTuple

import numpy as np

from ..receivers.automatic import field_azimuth, has_spillage, peak_efficiency, pointing
from ..receivers.receiver import Receiver
from ..receivers.schema.kind import Concentrator, Outline
from . import dish, heliostats

DESIGN_LATITUDE = 35.0
_DESIGN_SUN = np.array([radians(90 - DESIGN_LATITUDE)]), np.array([pi])  # noon at the equinox
_MOST_REACH = 11.0  # tower heights; SAM's default field ends at 9.5, and our layout of it at 10


class Optics(NamedTuple):
    """The tables are those of `heliostats.over_the_sun`. One of a single number holds anywhere."""

    peak_efficiency: float
    field_factors: np.ndarray  # the efficiency over its peak
    intercept_factors: np.ndarray

    @classmethod
    def of(cls, receiver: Receiver, latitude: float = DESIGN_LATITUDE) -> "Optics":
        settings, layout, intercept = receiver.settings, np.ones((1, 1)), np.ones((1, 1))
        if receiver.kind.concentrator.is_field:
            layout = heliostats.efficiency_table(
                _field(receiver, latitude), settings["attenuation"]
            )
        if has_spillage(settings):
            intercept = np.clip(_intercept_factors(receiver, latitude), 0.0, 1.0)
        return cls(float(peak_efficiency(settings, layout.max())), layout / layout.max(), intercept)

    def sent(self, elevation: np.ndarray, azimuth: np.ndarray) -> np.ndarray:
        """Over DNI and the area of the mirrors in service."""
        factor = heliostats.over_the_sun(self.field_factors, elevation, azimuth)
        return self.peak_efficiency * factor

    def share_caught(self, elevation: np.ndarray, azimuth: np.ndarray) -> np.ndarray:
        return heliostats.over_the_sun(self.intercept_factors, elevation, azimuth)

    def at_design(self) -> tuple[float, float]:
        """Both of those, at noon at a typical northern site, for when there is no weather."""
        return float(self.sent(*_DESIGN_SUN)[0]), float(self.share_caught(*_DESIGN_SUN)[0])


def collector_area(receiver: Receiver) -> float:
    return receiver.kind.mirror_area(receiver.settings)


def design_share(receiver: Receiver) -> float:
    """The intercept factor at the design point."""
    return Optics.of(receiver).at_design()[1]


def field_warnings(receiver: Receiver, latitude: float) -> list[str]:
    """What is unlikely about the heliostat field that the settings imply."""
    if not receiver.kind.concentrator.is_field:
        return []
    warnings = []
    if (reach := _field(receiver, latitude).reach) > _MOST_REACH:
        warnings.append(
            f"the tower is too low for its field, which would reach {reach:.3g} tower heights "
            "from it and so spill too much: set mounting_height to go with collector_area"
        )
    mirrors = field_azimuth(receiver.settings, latitude)
    if receiver.kind.has_front and cos(pointing(receiver.settings, latitude)[1] - mirrors) < -1e-6:
        warnings.append(
            f"the aperture faces away from the heliostats, which lie at an azimuth of "
            f"{degrees(mirrors) % 360:.0f}°: leave azimuth out, or move them with field_azimuth"
        )
    return warnings


def _intercept_factors(receiver: Receiver, latitude: float) -> np.ndarray:
    kind, settings = receiver.kind, receiver.settings
    size, error = [settings[name] for name in kind.aperture], settings["optical_error"]
    if not kind.concentrator.is_field:
        mirror = sqrt(4 / pi * collector_area(receiver))
        return np.array([[dish.share_caught(size[0], mirror, settings["focal_length"], error)]])
    images = heliostats.Images(_field(receiver, latitude), settings["heliostat_size"], error)
    if kind.outline is Outline.CYLINDER:
        shares = images.on_cylinder(*size)
    elif kind.outline is Outline.DISC:
        shares = images.on_disc(size[0], *pointing(settings, latitude))
    else:
        shares = images.on_rectangle(size[0], size[1], *pointing(settings, latitude))
    return images.field_share(shares)


def _field(receiver: Receiver, latitude: float) -> heliostats.Field:
    return heliostats.lay_out(
        collector_area(receiver),
        receiver.settings["mounting_height"],
        field_azimuth(receiver.settings, latitude),
        surrounds=receiver.kind.concentrator is Concentrator.SURROUNDING_FIELD,
    )
