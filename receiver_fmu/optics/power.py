"""The power that the mirrors put into the aperture, and past it."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..receivers.automatic import has_spillage
from ..receivers.receiver import Receiver
from .field import TabulatedField, default_field_share
from .spillage import OPTICS_SETTINGS, collector_area, field_warnings, optics_of, share_caught


@dataclass(frozen=True)
class Sunlight:
    """W in each row, while the mirrors are on the sun."""

    caught: np.ndarray
    spilled: np.ndarray
    why_no_spillage: str | None  # None where it is modelled
    settings: dict[str, float]  # those that it rests on, with the values taken
    warnings: tuple[str, ...]

    @classmethod
    def after_spillage(
        cls, receiver: Receiver, power: np.ndarray, source: str, **settings: float
    ) -> "Sunlight":
        """Power that the user states, by `source`, to enter the aperture."""
        why = f"{source} gives the power after spillage"
        unused = [name for name in OPTICS_SETTINGS if name in receiver.changed]
        warnings = (f"{', '.join(unused)}: not used, because {why}",) if unused else ()
        return cls(power, np.zeros(len(power)), why, settings, warnings)


def sunlight(
    receiver: Receiver, sky: pd.DataFrame, latitude: float, field: TabulatedField | None
) -> Sunlight:
    """`sky` has the beam and the sun's position."""
    area = collector_area(receiver)
    beam = sky["dni"].to_numpy() * area
    common = {"collector_area": area, "stow_wind_speed": receiver.settings["stow_wind_speed"]}
    lit = (sky["sun_elevation"].to_numpy() > 0) & (beam > 0)
    elevation, azimuth = (sky[name].to_numpy()[lit] for name in ("sun_elevation", "sun_azimuth"))

    def power(efficiency: np.ndarray | float) -> np.ndarray:
        column = np.zeros(len(sky))
        column[lit] = beam[lit] * efficiency
        return column

    if field is not None:
        caught = power(field.at(elevation, azimuth))
        return Sunlight.after_spillage(receiver, caught, "the field table", **common)
    of_peak = default_field_share(elevation) if receiver.kind.concentrator.is_field else 1.0
    if not has_spillage(receiver.settings):
        common["optical_efficiency"] = peak = receiver.settings["optical_efficiency"]
        caught = power(peak * of_peak)
        return Sunlight.after_spillage(receiver, caught, "optical_efficiency", **common)

    sent = receiver.settings["mirror_efficiency"] * of_peak
    share = np.clip(share_caught(receiver, elevation, azimuth, latitude), 0.0, 1.0)
    caught, spilled = power(sent * share), power(sent * (1 - share))
    warnings = field_warnings(receiver, latitude)
    if not warnings and spilled.sum() > caught.sum():
        causes = (*receiver.kind.aperture, "optical_error")
        warnings.append(
            f"most of the mirrors' light misses the receiver: check {', '.join(causes)} and the "
            "size of the mirrors"
        )
    return Sunlight(caught, spilled, None, common | optics_of(receiver, latitude), tuple(warnings))
