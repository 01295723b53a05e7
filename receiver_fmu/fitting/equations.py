"""A fit written out for people."""

from itertools import pairwise
from math import degrees, pi, prod

from ..receivers.fitted import laws
from ..receivers.fitted.record import Fit


def equations(fit: Fit) -> list[str]:
    k = fit.coefficients
    if fit.form == "scale":
        calm, wind = k["calm_factor"], k["wind_factor"]
        return [f"h = {calm:.4g} h_calm + {wind:.4g} (h_wind - h_calm), both from {fit.base}"]
    if fit.form == "anfis":
        counts = {name: len(each.centres) for name, each in fit.memberships.items()}
        grid = " x ".join(f"{count} in {name}" for name, count in counts.items())
        return [
            f"ln(h / h_base) = {k['base_exponent']:.3g} ln h_base + a weighted mean of linear "
            f"rules, with h_base from {fit.base}",
            f"rules: {prod(counts.values())}, from Gaussian memberships ({grid})",
        ]
    lines = [_natural(fit)] if "natural_coefficient" in k else []
    if "mixing_exponent" in k:
        lines += _forced(fit)
        if not fit.forced_alone_from:
            m = f"{k['mixing_exponent']:.3g}"
            lines.append(f"h = (h_natural^{m} + h_forced^{m})^(1/{m})")
    return lines


def _powers(fit: Fit, bases: dict[str, str]) -> str:
    k = fit.coefficients
    return "".join(f" {base}^{k[name]:.4g}" for name, base in bases.items() if k.get(name))


def _natural(fit: Fit) -> str:
    bases = {
        "natural_exponent": "Gr" if fit.form == "angular" else "Ra",
        "natural_ratio_exponent": "(T_wall/T_amb)",
        "natural_tilt_exponent": "(2 + 1.8 sin(tilt)^3)",
    }
    level, length = fit.coefficients["natural_coefficient"], fit.lengths.natural
    return f"natural: Nu = {level:.4g}{_powers(fit, bases)}, on a length of {length:.4g} m"


def _forced(fit: Fit) -> list[str]:
    length = fit.lengths
    on = f"on a length of {length.forced:.4g} m"
    if length.reynolds != length.forced:
        on += f", with Re on {length.reynolds:.4g} m"
    bases = {
        "forced_ratio_exponent": "(T_wall/T_amb)",
        "forced_angle_exponent": "(1.1 + 0.1 |sin(wind angle)|)",
        "forced_tilt_exponent": "/ (1.1 + sin(tilt))",
    }
    lines = []
    edges = pairwise(degrees(edge) for edge in (0.0, *fit.sectors, pi))
    for suffix, (start, end) in zip(laws.sector_suffixes(fit), edges, strict=True):
        where = f", {start:.0f} to {end:.0f}° from head-on" if suffix else ""
        level, reynolds = (
            fit.coefficients[f"forced_coefficient{suffix}"],
            f"forced_exponent{suffix}",
        )
        powers = f"{_powers(fit, {reynolds: 'Re'})} Pr^(1/3){_powers(fit, bases)}"
        lines.append(f"forced{where}: Nu = {level:.4g}{powers}, {on}")
    return lines
