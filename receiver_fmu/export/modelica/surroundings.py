"""What the blocks for the mirrors and the sky take from Python."""

from typing import NamedTuple

import numpy as np

from ...optics.field import default_field_share
from ...optics.heliostats import AZIMUTHS, ELEVATIONS
from ...optics.spillage import DESIGN_LATITUDE, collector_area, share_caught
from ...physics.ops import Value
from ...physics.radiation import clear_sky_emissivity
from ...receivers.automatic import has_spillage
from ...receivers.receiver import Receiver
from ...receivers.schema.variables import Variable
from ..trace import symbols
from .functions import Function, traced_function
from .recording import as_written

_DIGITS = 5


class Mirrors(NamedTuple):
    """`intercept_factors` has a row for each elevation and a column for each azimuth."""

    collector_area: float
    mirror_efficiency: float
    stow_wind_speed: float
    intercept_factors: list[list[float]]

    @classmethod
    def of(cls, receiver: Receiver) -> "Mirrors":
        """At a northern site."""
        settings, table = receiver.settings, np.ones((1, 1))
        efficiency = settings["optical_efficiency"]
        if has_spillage(settings):
            efficiency = settings["mirror_efficiency"]
            elevation, azimuth = np.meshgrid(ELEVATIONS, AZIMUTHS, indexing="ij")
            shares = share_caught(receiver, elevation.ravel(), azimuth.ravel(), DESIGN_LATITUDE)
            table = np.clip(shares, 0.0, 1.0).round(_DIGITS).reshape(elevation.shape)
        rows = (table if np.ptp(table) else table[:1, :1]).tolist()
        return cls(collector_area(receiver), efficiency, settings["stow_wind_speed"], rows)


@as_written()
def surroundings_functions() -> dict[str, Function]:
    """By name."""
    inputs = (
        Variable("sun_elevation", 0, "rad", "Negative at night"),
        Variable("T_dew", 0, "K", "Dew point of the air"),
        Variable("hour", 0, "1", "Since a midnight"),
    )
    elevation, T_dew, hour = symbols(inputs).values()

    def function(about: str, share: Value) -> Function:
        return traced_function(about, inputs, [Variable("share", 0, "1", "")], {"share": share})

    return {
        "fieldShare": function(
            "A heliostat field's efficiency over its peak", default_field_share(elevation)
        ),
        "clearSkyEmissivity": function("As read in SAM", clear_sky_emissivity(T_dew, hour)),
    }
