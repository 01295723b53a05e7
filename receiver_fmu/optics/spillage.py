"""The share of its mirrors' light that a receiver catches."""

from math import cos, degrees, pi, radians, sqrt

import numpy as np

from ..receivers.automatic import field_azimuth, pointing
from ..receivers.receiver import Receiver
from ..receivers.schema.kind import Concentrator, Outline
from . import dish, heliostats

# What only the model of spillage reads.
OPTICS_SETTINGS = (
    "mirror_efficiency",
    "optical_error",
    "focal_length",
    "heliostat_size",
    "field_azimuth",
)
DESIGN_LATITUDE = 35.0
_DESIGN_ELEVATION = radians(90 - DESIGN_LATITUDE)  # noon at the equinox
_MOST_REACH = 10.0  # tower heights; SAM lays its fields out to 9.5


def collector_area(receiver: Receiver) -> float:
    return receiver.kind.mirror_area(receiver.settings)


def optics_of(receiver: Receiver, latitude: float) -> dict[str, float]:
    """The receiver's `OPTICS_SETTINGS`, as they are taken at this site."""
    values = {name: value for name, value in receiver.settings.items() if name in OPTICS_SETTINGS}
    if "field_azimuth" in values:
        values["field_azimuth"] = field_azimuth(receiver.settings, latitude)
    return values


def share_caught(
    receiver: Receiver, elevation: np.ndarray, azimuth: np.ndarray, latitude: float
) -> np.ndarray:
    """At each of these positions of the sun."""
    kind, error = receiver.kind, receiver.settings["optical_error"]
    size = tuple(receiver.settings[name] for name in kind.aperture)
    if not kind.concentrator.is_field:
        mirror = sqrt(4 / pi * collector_area(receiver))
        share = dish.share_caught(size[0], mirror, receiver.settings["focal_length"], error)
        return np.full(len(elevation), share)
    field = _field(receiver, latitude)
    images = heliostats.Images(field, receiver.settings["heliostat_size"], error)
    if kind.outline is Outline.CYLINDER:
        shares = images.on_cylinder(*size)
    elif kind.outline is Outline.DISC:
        shares = images.on_disc(size[0], *pointing(receiver.settings, latitude))
    else:
        shares = images.on_rectangle(size[0], size[1], *pointing(receiver.settings, latitude))
    return images.field_share(shares, elevation, azimuth)


def design_share(receiver: Receiver) -> float:
    """The share caught at noon at a typical northern site, for when there is no weather."""
    sun = np.array([_DESIGN_ELEVATION]), np.array([pi])
    return float(share_caught(receiver, *sun, DESIGN_LATITUDE)[0])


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


def _field(receiver: Receiver, latitude: float) -> heliostats.Field:
    return heliostats.lay_out(
        collector_area(receiver),
        receiver.settings["mounting_height"],
        field_azimuth(receiver.settings, latitude),
        surrounds=receiver.kind.concentrator is Concentrator.SURROUNDING_FIELD,
    )
