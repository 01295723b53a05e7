"""The wind at a dish's focus, from our CFD of bare dishes, and the cavity's loss in that wind."""

from dataclasses import replace
from typing import NamedTuple

from ...physics.cavity import DishCavity
from ...physics.ops import Value, clip, exp, maximum, minimum, sqrt
from ..schema.conditions import Conditions
from ..schema.correlation import Band, Convection
from ..schema.limit import Limit
from .ventilated_cavity_2 import VENTILATED_CAVITY_2, Wind, band, ventilated_cavity_2


class WakeConstants(NamedTuple):
    """`EQUATION` shows where each one stands."""

    rim_slope: float
    rim_offset: float
    layer_width: float
    blockage: float
    blockage_width: float
    blockage_across: float
    speed_up: float
    return_flow: float
    wake_turbulence: float
    core_turbulence: float
    layer_turbulence: float


# From scripts/calibrate_ventilated_cavity.py.
CALIBRATED = WakeConstants(
    rim_slope=1.23,
    rim_offset=0.208,
    layer_width=0.0681,
    blockage=0.141,
    blockage_width=0.203,
    blockage_across=0.373,
    speed_up=1.32,
    return_flow=0.403,
    wake_turbulence=0.113,
    core_turbulence=0.133,
    layer_turbulence=0.111,
)
_FOCAL_RATIOS = Limit("focal_ratio", 0.3, 0.7)
_WIND_UNCERTAINTY = 0.4

EQUATION = """\
A dish of diameter B and focal length f changes the wind that the cavity gets. Over the free
stream's speed, the mean flow at the focus and the fluctuation that the dish adds are:
  into the aperture   V_n = (1 - E) n (1 - K) - {return_flow} E n^6
  along it            V_t = (1 - E) sqrt(1 - n²) (1 + {speed_up} max(n, 0)² - {blockage_across} K)
  fluctuation         s² = E ({wake_turbulence}² + {core_turbulence}² n^8 + 4 (1 - E) \
{layer_turbulence}²)
  fraction in wake    E = 1/(1 + exp(({rim_slope} cos(rim angle) - {rim_offset} - n)/{layer_width}))
  blockage            K = {blockage} (f/B)^-1.5 m²/(m² + {blockage_width}²), with m = min(n, 0)
The cavity gets the speed V sqrt(V_n² + V_t² + s²), the direction of the mean flow, and the
fluctuation V sqrt(I² + s²). f/B is clamped to 0.3 to 0.7. E and K fade by B^4/(B^4 + (2 D)^4),
which is assumed, so that a dish no larger than its cavity does nothing."""


class Flow(NamedTuple):
    """At the focus, over the free stream."""

    inward: Value  # over its speed
    along: Value  # over its component along the aperture
    added_variance: Value  # of one component, over its speed squared


def flow_at_focus(
    focal_ratio: Value, head_on: Value, cover: Value = 1.0, k: WakeConstants = CALIBRATED
) -> Flow:
    """`head_on` is 1 for wind onto the dish's back, which puts the focus in its wake. As the wind
    turns past the rim angle, the rim's shear layer crosses the focus. Wind onto the mirror slows.
    """
    cos_rim = 1 - 2 / (16 * focal_ratio * focal_ratio + 1)
    edge = k.rim_slope * cos_rim - k.rim_offset
    in_wake = cover / (1 + exp((edge - head_on) * (1 / k.layer_width)))
    onto_mirror, onto_back = minimum(head_on, 0.0) ** 2, maximum(head_on, 0.0) ** 2
    blockage = cover * k.blockage / (focal_ratio * sqrt(focal_ratio))
    blockage = blockage * onto_mirror / (onto_mirror + k.blockage_width**2)
    exposed, core = 1 - in_wake, onto_back * onto_back
    variance = k.wake_turbulence**2 + k.core_turbulence**2 * core * core
    return Flow(
        exposed * head_on * (1 - blockage) - k.return_flow * in_wake * core * onto_back,
        exposed * (1 + cover * k.speed_up * onto_back - k.blockage_across * blockage),
        in_wake * (variance + 4 * k.layer_turbulence**2 * exposed),
    )


def wind_at_focus(dish: DishCavity, c: Conditions) -> Wind:
    """The wake's eddies are larger than the cavity, so they count as wind as well as turbulence."""
    free, diameter = Wind.undisturbed(c), dish.dish_diameter
    focal_ratio = clip(dish.focal_length / diameter, _FOCAL_RATIOS.low, _FOCAL_RATIOS.high)
    cover = 1 / (1 + (2 * dish.cavity_diameter / diameter) ** 4)
    inward, along, added = flow_at_focus(focal_ratio, free.inward, cover)
    speed = sqrt(inward * inward + along * along * (1 - free.inward * free.inward) + added + 1e-6)
    per_speed = 1 / speed
    along = along * per_speed
    return Wind(
        speed,
        inward * per_speed,
        along * free.downward,
        along * along * free.sideways_squared,
        sqrt(free.turbulence_intensity**2 + added + 1e-12) * per_speed,
    )


def _behind_a_dish(dish: DishCavity, c: Conditions) -> Convection:
    return ventilated_cavity_2(dish, c, wind=wind_at_focus(dish, c))


DISH_EQUATION = EQUATION.format(**CALIBRATED._asdict())
_behind_a_dish.__doc__ = f"{ventilated_cavity_2.__doc__}\n\n{DISH_EQUATION}"


def _band(dish: DishCavity, c: Conditions) -> Band:
    return band(dish, c, _WIND_UNCERTAINTY)


BEHIND_A_DISH = replace(
    VENTILATED_CAVITY_2,
    convection=_behind_a_dish,
    limits=(*VENTILATED_CAVITY_2.limits, _FOCAL_RATIOS, Limit("dish_ratio", 0, 0.2, assumed=True)),
    local_band=_band,
)
