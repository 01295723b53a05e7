"""The fitted forms `scale`, `power` and `angular`. `base` is the unfitted correlation's result."""

from itertools import pairwise
from math import cos, log, pi, radians

from ...physics import ops
from ...physics.ops import Value, blend, exp, smooth_max, smooth_step
from ..schema.conditions import Conditions
from ..schema.correlation import Convection
from .record import TINY, Fit, hold

# The values that a coefficient may take. Sector n has forced_coefficient_n and forced_exponent_n.
BOUNDS = {
    "calm_factor": (1e-4, 1e4),
    "wind_factor": (1e-4, 1e4),
    "natural_coefficient": (1e-20, 1e12),
    "natural_exponent": (0.0, 0.8),
    "natural_ratio_exponent": (-3.0, 3.0),
    "natural_tilt_exponent": (-12.0, 12.0),
    "forced_coefficient": (1e-20, 1e12),
    "forced_exponent": (0.0, 2.0),
    "forced_ratio_exponent": (-3.0, 3.0),
    "forced_tilt_exponent": (-6.0, 6.0),
    "forced_angle_exponent": (-30.0, 30.0),
    "mixing_exponent": (1.0, 8.0),
}
TURBULENT_EXPONENT = 0.8
CALM_BELOW = 0.5  # m/s: a forced law fades in up to here, since it has no slope at zero
_SECTOR_BLEND = radians(15)  # to each side of an edge: Dong's two groups end at 60° and 90°
_LOG_H_RANGE = (log(TINY), log(1e4))


def family(name: str) -> str:
    """A coefficient's name without its sector's number."""
    return name.rstrip("_0123456789")


def sector_suffixes(fit: Fit) -> list[str]:
    return [f"_{n + 1}" for n in range(len(fit.sectors) + 1)] if fit.sectors else [""]


def natural_names(fit: Fit, with_ratio: bool) -> list[str]:
    names = ["natural_coefficient", "natural_exponent"]
    names += ["natural_tilt_exponent"] * (fit.form == "angular")
    return names + ["natural_ratio_exponent"] * (with_ratio or fit.form == "angular")


def forced_names(fit: Fit, with_ratio: bool) -> list[str]:
    names = [f"forced_{n}{s}" for n in ("coefficient", "exponent") for s in sector_suffixes(fit)]
    names += ["forced_tilt_exponent", "forced_angle_exponent"] * (fit.form == "angular")
    return [*names, *["forced_ratio_exponent"] * with_ratio, "mixing_exponent"]


def scale(fit: Fit, c: Conditions, base: Convection) -> Convection:
    calm, wind = (fit.coefficients[n] / fit.base_factor for n in ("calm_factor", "wind_factor"))
    h_calm = calm * base.h_calm
    return Convection(_add_wind(h_calm, wind, base), h_calm)


def _add_wind(h_calm: Value, factor: float, base: Convection) -> Value:
    """Adds what the wind adds in `base`. Where wind lowers the loss, some of it always remains."""
    least = 0.1 * h_calm * (base.h + TINY) / (base.h_calm + base.h + 2 * TINY)
    wind = factor * (base.h - base.h_calm)
    return h_calm + wind + smooth_max(least - h_calm - wind, 0.0, 0.5 * least + TINY**2)


def power_laws(fit: Fit, c: Conditions, base: Convection) -> Convection:
    """`power` and `angular`. A part that the data did not show is taken from `base`."""
    k = fit.coefficients
    natural = natural_law(fit, c) if "natural_coefficient" in k else base.h_calm + TINY
    if "mixing_exponent" not in k:
        return Convection(_add_wind(natural, 1.0, base), natural)
    buoyant = 1.0
    if fit.forced_alone_from:
        buoyant = 1 - smooth_step(c.wind_speed, 0.0, fit.forced_alone_from) ** 2
    mixing = k["mixing_exponent"]
    forced = smooth_step(c.wind_speed, 0.0, CALM_BELOW) * forced_law(fit, c)
    gain = (buoyant**mixing + (forced / natural) ** mixing) ** (1 / mixing)
    return Convection(natural * gain, natural)


def natural_law(fit: Fit, c: Conditions) -> Value:
    k, air, length = fit.coefficients, c.film, fit.lengths.natural
    buoyancy = (air.grashof if fit.form == "angular" else air.rayleigh)(c.excess, length)
    log_h = ops.log(k["natural_coefficient"] * air.conductivity / length)
    log_h = log_h + k["natural_exponent"] * ops.log(buoyancy)
    if fit.form == "angular":
        cos_theta = c.sin_downward
        cubed = cos_theta * cos_theta * cos_theta
        log_h = log_h + k["natural_tilt_exponent"] * ops.log(2 + 1.8 * cubed)
    return _finish(fit, c, log_h, "natural_ratio_exponent")


def forced_law(fit: Fit, c: Conditions) -> Value:
    k, air, length = fit.coefficients, c.film, fit.lengths
    # Past the data's fastest wind, no law keeps growing faster than turbulent convection.
    fastest = fit.ranges["wind_speed"][1] + 0.1
    clamped_speed = hold(c.speed, 0.0, fastest, 0.25 * fastest)
    log_reynolds = ops.log(air.reynolds(clamped_speed, length.reynolds))
    log_beyond = ops.log(c.speed / clamped_speed)

    def log_nusselt(suffix: str) -> Value:
        exponent = k[f"forced_exponent{suffix}"]
        inside = log(k[f"forced_coefficient{suffix}"]) + exponent * log_reynolds
        return inside + min(exponent, TURBULENT_EXPONENT) * log_beyond

    first, *others = sector_suffixes(fit)
    log_h = log_nusselt(first)
    for suffix, weight in zip(others, sector_steps(fit, c), strict=True):
        log_h = blend(weight, log_h, log_nusselt(suffix))
    log_h = log_h + ops.log(ops.cbrt(air.prandtl) * air.conductivity / length.forced)
    if fit.form == "angular":
        log_h = log_h + k["forced_angle_exponent"] * ops.log(1.1 + 0.1 * c.abs_sin_wind)
        log_h = log_h - k["forced_tilt_exponent"] * ops.log(1.1 + c.sin_downward)
    return _finish(fit, c, log_h, "forced_ratio_exponent")


def sector_steps(fit: Fit, c: Conditions) -> list[Value]:
    """For each edge between sectors: 0 on its head-on side, 1 behind it."""
    narrowest = min(end - start for start, end in pairwise((0.0, *fit.sectors, pi)))
    width = min(_SECTOR_BLEND, narrowest / 2)
    return [smooth_step(c.cos_wind, cos(edge - width), cos(edge + width)) for edge in fit.sectors]


def _finish(fit: Fit, c: Conditions, log_h: Value, ratio_exponent: str) -> Value:
    k = fit.coefficients
    if ratio_exponent in k:
        ratio = hold(c.temperature_ratio, *fit.ranges["temperature_ratio"], 0.5)
        log_h = log_h + k[ratio_exponent] * ops.log(ratio)
    return exp(hold(log_h, *_LOG_H_RANGE, 1.0))
