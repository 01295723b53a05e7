"""Our fluids as media of Modelica.Media."""

from typing import NamedTuple

import numpy as np

from ...physics.fluids import FLUIDS, Fluid
from .syntax import class_name

# The Standard Library has these gases, as ideal ones.
GASES = {
    "air": "Modelica.Media.Air.DryAirNasa",
    "co2": "Modelica.Media.IdealGases.SingleGases.CO2",
    "helium": "Modelica.Media.IdealGases.SingleGases.He",
}
_ROWS = 9
_MARGIN = 50.0  # K: a medium stops the simulation at its bounds, which a transient may graze


class Liquid(NamedTuple):
    """What Modelica.Media.Incompressible.TableBased needs. A table's rows are (K, value)."""

    title: str
    usable_range: tuple[float, ...]
    bounds: tuple[float, float]
    tables: dict[str, list[tuple[float, float]]]


def _liquid(name: str, fluid: Fluid) -> Liquid:
    properties = {
        "Density": fluid.density,
        "HeatCapacity": fluid.heat_capacity,
        "Conductivity": fluid.conductivity,
        "Viscosity": fluid.viscosity,
    }
    temperatures = np.linspace(fluid.fitted_range[0], fluid.fitted_range[1], _ROWS).tolist()
    tables = {
        label: [(T, float(f"{at(T):.7g}")) for T in temperatures]
        for label, at in properties.items()
    }
    low, high = fluid.usable_range
    title = name.replace("_", " ").capitalize()
    return Liquid(title, fluid.usable_range, (low - _MARGIN, high + _MARGIN), tables)


LIQUIDS = {
    class_name(n): _liquid(n, fluid)
    for n, fluid in FLUIDS.items()
    if not fluid.inverse_gas_constant
}


def medium(fluid: str) -> str:
    """The full name of the medium that stands for this fluid."""
    return GASES.get(fluid, f"ReceiverLosses.Media.{class_name(fluid)}")
