"""The loss of SAM's external receiver, as read in the source of SSC, under an even flux.

It has our cylinder's correlation, but rough tubes and so a cooler wall. That is some 5% of the
loss, which `hl_ffact` has to make up for.
"""

from collections.abc import Mapping
from math import pi

import numpy as np

from ...correlations import siebers_kraabel
from ...physics.radiation import STEFAN_BOLTZMANN
from ...readers.sam.case import SAM_CONVECTION_FACTOR
from ...receivers.kinds.external_cylinder import natural_external
from ...receivers.receiver import Receiver
from ...receivers.schema.conditions import Conditions

_ROUGHNESS = 4.5e-5  # m, inside the tubes
_LAMINAR_NUSSELT = 3.66
_PANELS = (np.arange(10)[:, None] + 0.5) / 10  # their middles, along the flow


def sam_loss(
    cylinder: Receiver, useful: np.ndarray, weather: Mapping[str, np.ndarray]
) -> np.ndarray:
    """In W at `hl_ffact` = 1, while it gives this useful heat."""
    settings, area = cylinder.settings, cylinder.geometry.hot_area
    diameter, T_air = settings["diameter"], weather["T_amb"]
    resistance = 1 / settings["U_tube"] + 1 / _film_coefficient(cylinder, useful)
    T_fluid = settings["T_in"] + _PANELS * (settings["T_out"] - settings["T_in"])
    T_wall = T_fluid + useful / (pi / 2 * area) * resistance

    values = {**settings, **weather}
    outlet = Conditions.of(settings["T_out"], values)  # SAM's air for the wind is at this film
    reynolds = outlet.film.reynolds(outlet.speed, diameter)
    nusselt = siebers_kraabel.nusselt_cylinder_forced(
        reynolds, settings["tube_diameter"] / (2 * diameter)
    )
    natural = natural_external(settings["height"], Conditions.of(T_wall, values))
    h = siebers_kraabel.mixed(natural, nusselt * outlet.film.conductivity / diameter)
    surroundings = T_air**4 * (1 + weather["sky_emissivity"]) / 2
    radiation = settings["emissivity"] * STEFAN_BOLTZMANN * (T_wall**4 - surroundings)
    return area * np.mean(SAM_CONVECTION_FACTOR * h * (T_wall - T_air) + radiation, axis=0)


def _film_coefficient(cylinder: Receiver, useful: np.ndarray) -> np.ndarray:
    """Gnielinski's for a rough tube, on the tube's outer surface. SAM's flow is turbulent."""
    settings, fluid = cylinder.settings, cylinder.fluid
    T, bore = (settings["T_in"] + settings["T_out"]) / 2, settings["bore_diameter"]
    m_flow = useful / (fluid.heat_capacity(T) * max(settings["T_out"] - settings["T_in"], 1.0))
    reynolds = 4 * m_flow / (pi * bore * settings["parallel_tubes"] * fluid.viscosity(T))
    reynolds = np.maximum(reynolds, 2300.0)
    prandtl = fluid.heat_capacity(T) * fluid.viscosity(T) / fluid.conductivity(T)
    rough = _ROUGHNESS / bore / 3.7
    friction = (2 * np.log10(rough - 5.02 / reynolds * np.log10(rough + 13 / reynolds))) ** -2
    # The bounds are for sodium, which lies outside the formula's range.
    divisor = np.maximum(1 + 12.7 * np.sqrt(friction / 8) * (prandtl ** (2 / 3) - 1), 0.1)
    nusselt = np.maximum(friction / 8 * (reynolds - 1000) * prandtl / divisor, _LAMINAR_NUSSELT)
    entrance = 1 + (bore / settings["height"]) ** 0.7
    return entrance * nusselt * fluid.conductivity(T) / (bore + 2 * settings["tube_thickness"])
