"""Heat transfer from the hot surface to the fluid."""

from collections.abc import Mapping
from math import pi

from ...physics.fluids import Fluid
from ...physics.ops import Value


def wall_to_fluid(
    values: Mapping[str, Value], hot_area: Value, fluid: Fluid, T_fluid: Value, m_flow: Value
) -> Value:
    """The whole receiver's conductance, W/K: tubes side by side, heated on their front half."""
    per_tube = m_flow / values["parallel_tubes"]
    film = fluid.film_coefficient(T_fluid, per_tube, values["bore_diameter"])
    return pi / 2 * hot_area / (1 / values["U_tube"] + 1 / film)


def through_wall(values: Mapping[str, Value], hot_area: Value) -> Value:
    """The same without a film."""
    return pi / 2 * hot_area * values["U_tube"]
