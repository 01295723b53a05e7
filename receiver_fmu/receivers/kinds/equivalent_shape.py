"""Correlations for a cylindrical cavity, lent to a cavity of another shape.

The borrower's geometry has `equivalent`, a `Cavity`, and `on_hot_area(h, conditions)`, which turns
a coefficient on that cavity's walls into one on its own absorber area.
"""

from dataclasses import astuple, replace
from inspect import getdoc
from typing import Any

from ...physics.ops import Value
from ..schema.conditions import Conditions
from ..schema.correlation import Convection, Correlation
from ..schema.limit import Limit


class _OnEquivalent(Limit):
    def exceeded(self, geometry: Any, conditions: Conditions) -> Value:
        return super().exceeded(geometry.equivalent, conditions)

    def distance(self, geometry: Any, conditions: Conditions) -> Value:
        return super().distance(geometry.equivalent, conditions)

    def __str__(self) -> str:
        return ("equivalent " if self.bit.name == "SHAPE" else "") + super().__str__()


# For a correlation that states no depth. Tests at this size were of cubes, whose L/D is 1.
_LIKE_A_CUBE = Limit("depth_ratio", 0.5, 1.5, assumed=True)


def on_equivalent_shape(correlation: Correlation, number: int, *own_limits: Limit) -> Correlation:
    """Its ranges and band hold on the equivalent. `own_limits` cover what that does not show."""
    limits, local = correlation.limits, correlation.local_band
    if all(limit.quantity != _LIKE_A_CUBE.quantity for limit in limits):
        limits += (_LIKE_A_CUBE,)

    def convection(geometry: Any, c: Conditions) -> Convection:
        on_walls = correlation.convection(geometry.equivalent, c)
        return Convection(*(geometry.on_hot_area(h, c) for h in on_walls))

    convection.__doc__ = f"On the equivalent cylinder:\n\n{getdoc(correlation.convection)}"
    return replace(
        correlation,
        convection=convection,
        limits=(*(_OnEquivalent(*astuple(limit)) for limit in limits), *own_limits),
        local_band=local and (lambda geometry, c: local(geometry.equivalent, c)),
        number=number,
    )
