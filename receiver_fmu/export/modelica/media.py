"""Our liquids as media of Modelica.Media, and what we know of other libraries' media."""

from typing import NamedTuple

from ...physics.fluids import FLUIDS
from ...receivers.schema.variables import VARIABLES
from ...receivers.temperature_limits import default_limits
from .syntax import class_name

# The Standard Library has these gases, as ideal ones.
GASES = {
    "air": "Modelica.Media.Air.DryAirNasa",
    "co2": "Modelica.Media.IdealGases.SingleGases.CO2",
    "helium": "Modelica.Media.IdealGases.SingleGases.He",
}
LIQUIDS = {name: fluid for name, fluid in FLUIDS.items() if name not in GASES}
_COLDEST_GAS = 230.0  # K; assumed, and above the triple point of CO2
_NO_LIMIT = VARIABLES["T_film_limit"].maximum


class Temperatures(NamedTuple):
    """FluidReceiver's defaults for a medium. At `typical` it takes the fluid's mass."""

    T_fluid_min: float
    T_fluid_max: float
    T_film_limit: float
    T_crown_limit: float
    typical: float


def _temperatures(name: str) -> Temperatures:
    (low, high), typical = FLUIDS[name].usable_range, sum(FLUIDS[name].fitted_range) / 2
    low = _COLDEST_GAS if name in GASES else low
    return Temperatures(low, high, **default_limits(name), typical=typical)


def medium_name(fluid: str) -> str:
    return fluid.replace("_", " ").capitalize()


# A zero stands for "not known".
UNKNOWN_MEDIUM = Temperatures(0.0, 0.0, _NO_LIMIT, default_limits("water")["T_crown_limit"], 0.0)
# By `mediumName`. MoltenSalt is SolarTherm's, and the others are the Standard Library's.
KNOWN_MEDIA = {medium_name(name): _temperatures(name) for name in LIQUIDS} | {
    "MoltenSalt": _temperatures("solar_salt"),
    "Air": _temperatures("air"),
    "CO2": _temperatures("co2"),
    "He": _temperatures("helium"),
    "WaterIF97": UNKNOWN_MEDIUM._replace(T_fluid_min=273.5, T_fluid_max=1073.0),  # just inside IF97
}


def medium(fluid: str) -> str:
    """The full name of the medium that stands for this fluid."""
    return GASES.get(fluid, f"ReceiverLosses.Media.{class_name(fluid)}")
