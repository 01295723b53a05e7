"""The power that the mirrors put into the aperture, and past it."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..receivers.automatic import field_azimuth, has_spillage, is_auto
from ..receivers.receiver import Receiver
from .field import TabulatedField
from .mirrors import Optics, collector_area, field_warnings

# What only our own optics read: for the field's layout, and for the light that is sent and spilled.
_OF_THE_LAYOUT = ("attenuation", "field_azimuth")
SPILLAGE_SETTINGS = (
    *("reflectance", "mirror_efficiency", "optical_error", "focal_length", "heliostat_size"),
)
_OF_ANY_MIRRORS = ("stow_wind_speed", "availability", "least_sun_elevation")


@dataclass(frozen=True)
class Sunlight:
    """W in each row, while the mirrors are on the sun."""

    caught: np.ndarray
    spilled: np.ndarray
    why_no_spillage: str | None  # None where it is modelled
    settings: dict[str, float]  # those that it rests on, with the values taken
    warnings: tuple[str, ...]

    def offered(self, sky: pd.DataFrame) -> np.ndarray:
        """What is caught while the wind lets the mirrors stay up."""
        return self.caught * ~sky["stowed"].to_numpy()

    @classmethod
    def after_spillage(
        cls, receiver: Receiver, power: np.ndarray, source: str, **settings: float
    ) -> "Sunlight":
        """Power that the user states, by `source`, to enter the aperture."""
        why = f"{source} gives the power after spillage"
        ours = (name for name in (*SPILLAGE_SETTINGS, *_OF_THE_LAYOUT) if name not in settings)
        unused = [name for name in ours if name in receiver.changed]
        warnings = (f"{', '.join(unused)}: not used, because {why}",) if unused else ()
        return cls(power, np.zeros(len(power)), why, settings, warnings)


def sunlight(
    receiver: Receiver, sky: pd.DataFrame, latitude: float, field: TabulatedField | None
) -> Sunlight:
    """`sky` has the beam and the sun's position."""
    settings, area = receiver.settings, collector_area(receiver)
    beam = sky["dni"].to_numpy() * area * settings["availability"]
    used = {"collector_area": area} | {name: settings[name] for name in _OF_ANY_MIRRORS}
    lit = (sky["sun_elevation"].to_numpy() > settings["least_sun_elevation"]) & (beam > 0)
    elevation, azimuth = (sky[name].to_numpy()[lit] for name in ("sun_elevation", "sun_azimuth"))

    def power(efficiency: np.ndarray | float) -> np.ndarray:
        column = np.zeros(len(sky))
        column[lit] = beam[lit] * efficiency
        return column

    if field is not None:
        caught = power(field.at(elevation, azimuth))
        return Sunlight.after_spillage(receiver, caught, "the field table", **used)
    optics = Optics.of(receiver, latitude)
    sent = optics.sent(elevation, azimuth)
    used |= {name: settings[name] for name in _OF_THE_LAYOUT if name in settings}
    if "field_azimuth" in used:
        used["field_azimuth"] = field_azimuth(settings, latitude)
    if not has_spillage(settings):
        used["optical_efficiency"] = optics.peak_efficiency
        return Sunlight.after_spillage(receiver, power(sent), "optical_efficiency", **used)

    used |= {name: settings[name] for name in SPILLAGE_SETTINGS if name in settings}
    used["mirror_efficiency"] = optics.peak_efficiency
    share = optics.share_caught(elevation, azimuth)
    caught, spilled = power(sent * share), power(sent * (1 - share))
    warnings = field_warnings(receiver, latitude)
    if not warnings and spilled.sum() > caught.sum():
        causes = (*receiver.kind.aperture, "optical_error")
        warnings.append(
            f"most of the mirrors' light misses the receiver: check {', '.join(causes)} and the "
            "size of the mirrors"
        )
    if "reflectance" in receiver.changed and not is_auto(settings["mirror_efficiency"]):
        warnings.append("reflectance: not used, because mirror_efficiency is set and includes it")
    return Sunlight(caught, spilled, None, used, tuple(warnings))
