"""What the blocks for the mirrors and the sky take from Python."""

from typing import NamedTuple

from ...optics.mirrors import Optics, collector_area
from ...physics.radiation import clear_sky_emissivity
from ...receivers.receiver import Receiver
from ...receivers.schema.variables import Variable
from ..trace import symbols
from .functions import Function, traced_function
from .recording import as_written

_DIGITS = 5


class Mirrors(NamedTuple):
    """The parameters. A table has a row for each elevation and a column for each azimuth."""

    numbers: dict[str, float]
    tables: dict[str, list[list[float]]]

    @classmethod
    def of(cls, receiver: Receiver) -> "Mirrors":
        """At a northern site."""
        optics, names = (
            Optics.of(receiver),
            ("stow_wind_speed", "availability", "least_sun_elevation"),
        )
        numbers = {
            "collector_area": collector_area(receiver),
            "mirror_efficiency": round(optics.peak_efficiency, _DIGITS + 1),
            **{name: receiver.settings[name] for name in names},
        }
        tables = {"intercept_factors": optics.intercept_factors}
        if receiver.kind.concentrator.is_field:
            tables["field_factors"] = optics.field_factors
        return cls(numbers, {name: each.round(_DIGITS).tolist() for name, each in tables.items()})


@as_written()
def surroundings_functions() -> dict[str, Function]:
    """By name."""
    inputs = (
        Variable("T_dew", 0, "K", "Dew point of the air"),
        Variable("hour", 0, "1", "Hours since a midnight"),
    )
    share = {"share": clear_sky_emissivity(*symbols(inputs).values())}
    outputs = [Variable("share", 0, "1", "")]
    about = "Emissivity of a clear sky, with the formula that SAM uses"
    return {"clearSkyEmissivity": traced_function(about, inputs, outputs, share)}
