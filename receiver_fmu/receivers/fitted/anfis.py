"""The fitted form `anfis`: a first-order Sugeno model on a grid of Gaussian memberships."""

from collections.abc import Mapping
from itertools import product
from math import prod, radians

from ...physics.ops import Value, blend, exp, log, smooth_step
from ..schema.conditions import Conditions
from ..schema.correlation import Convection
from .record import Fit, Membership, hold

INPUTS = ("wind_speed", "wind_angle", "tilt", "T_wall")
MAX_MEMBERSHIPS = 7
MAX_RULES = 24
WIDTH_BOUNDS = (0.05, 4.0)
CENTRE_BOUNDS = (-1.5, 1.5)
_BASE_FLOOR = 0.05  # W/(m2 K): the logarithm of a base near zero would swamp the rules
# Outside the data the base takes over within half the data's span, but no faster than this.
_LEAST_FADE = {"wind_speed": 3.0, "wind_angle": 0.5, "tilt": radians(20), "T_wall": 150.0}


def coefficient_names(memberships: Mapping[str, Membership]) -> list[str]:
    """One for each of `terms`."""
    rules = prod(len(each.centres) for each in memberships.values())
    parts = ("", *(f"_{name}" for name in memberships))
    return ["base_exponent", *(f"rule_{n + 1}{part}" for n in range(rules) for part in parts)]


def scaled_inputs(fit: Fit, c: Conditions, names: tuple[str, ...]) -> dict[str, Value]:
    """From -1 to 1 over the data."""
    scaled = {}
    for name in names:
        value, low, high = _with_range(fit, c, name)
        scaled[name] = hold((2 * value - low - high) / (high - low), -1.0, 1.0, 0.2)
    if "wind_angle" in scaled:
        scaled["wind_angle"] = scaled["wind_angle"] * _has_direction(c)
    return scaled


def log_base(h_base: Value) -> Value:
    return log(h_base + _BASE_FLOOR)


def terms(
    memberships: Mapping[str, Membership], inputs: Mapping[str, Value], log_h_base: Value
) -> list[Value]:
    """ln(h / base) is the sum of these, each times its coefficient."""
    grades = []
    for name, (centres, widths) in memberships.items():
        bells = [
            exp(-0.5 * ((inputs[name] - centre) / width) ** 2) + 1e-12
            for centre, width in zip(centres, widths, strict=True)
        ]
        total = sum(bells)
        grades.append([bell / total for bell in bells])
    strengths = [prod(rule) for rule in product(*grades)]
    linear = (1.0, *(inputs[name] for name in memberships))
    return [log_h_base, *(strength * x for strength in strengths for x in linear)]


def anfis(fit: Fit, c: Conditions, base: Convection) -> Convection:
    calm = Conditions(c.T_wall, c.T_amb, c.tilt, 0.0, 0.0, c.p_amb)
    return Convection(_coefficient(fit, c, base.h), _coefficient(fit, calm, base.h_calm))


def _coefficient(fit: Fit, c: Conditions, h_base: Value) -> Value:
    inputs = scaled_inputs(fit, c, tuple(fit.memberships))
    weights = (fit.coefficients[name] for name in coefficient_names(fit.memberships))
    parts = terms(fit.memberships, inputs, log_base(h_base))
    log_gain = sum(weight * part for weight, part in zip(weights, parts, strict=True))
    # The rules may overshoot where the data leave a corner of their ranges empty.
    low, high = fit.ranges["log_gain"]
    learnt = (h_base + _BASE_FLOOR) * exp(hold(log_gain, low, high, 0.3))
    return blend(_nearness(fit, c), h_base, learnt)


def _nearness(fit: Fit, c: Conditions) -> Value:
    """1 within the ranges of the data, 0 well outside any of them."""
    nearness: Value = 1.0
    for name in (name for name in INPUTS if name in fit.ranges):
        value, low, high = _with_range(fit, c, name)
        fade = max((high - low) / 2, _LEAST_FADE[name])
        near = smooth_step(value, low - fade, low) * smooth_step(value, high + fade, high)
        nearness = nearness * (
            blend(_has_direction(c), 1.0, near) if name == "wind_angle" else near
        )
    return nearness


def _with_range(fit: Fit, c: Conditions, name: str) -> tuple[Value, float, float]:
    if name == "wind_angle":  # its cosine is smooth all round, and the same left and right
        return c.cos_wind, *fit.cos_wind_range
    return getattr(c, name), *fit.ranges[name]


def _has_direction(c: Conditions) -> Value:
    return smooth_step(c.wind_speed, 0.0, 1.0)
