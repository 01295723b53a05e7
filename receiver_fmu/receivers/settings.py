"""A receiver's settings: the presets, and checking what a user puts in their place."""

import tomllib
from collections.abc import Mapping
from numbers import Real
from pathlib import Path
from typing import Any

from ..errors import InputError, unknown_name
from ..units import parse_quantity
from .checks import complaint, order_complaint
from .kinds import KINDS
from .variables import VARIABLES, Variable

_COMMON = {
    "convection_factor": 1.0,
    "azimuth": 0.0,
    "wind_speed": 0.0,
    "wind_direction": 0.0,
    "p_amb": 101325.0,
    "steady_start": False,
    "roughness_length": 0.003,  # SAM's
    "stow_wind_speed": 15.0,  # assumed
}


def parse_setting(variable: Variable, given: object) -> Any:
    """A float in SI from a number or a text with a unit; a name for a choice; or a Boolean."""
    name = variable.name
    if variable.type == "Enumeration":
        if not isinstance(given, str) or given not in variable.choices:
            raise unknown_name(name, given, variable.choices)
        return given
    if variable.type == "Boolean":
        if str(given).lower() not in ("true", "false"):
            raise InputError(f"{name} must be true or false, not {given!r}")
        return str(given).lower() == "true"
    if isinstance(given, bool) or not isinstance(given, Real | str):
        raise InputError(f"{name} must be one number, not {given!r:.60}")
    try:
        is_text = isinstance(given, str)
        value = (
            parse_quantity(str(given), variable.unit, variable.unit) if is_text else float(given)
        )
    except (InputError, OverflowError) as error:
        raise InputError(f"{name}: {error}") from None
    if problem := complaint(variable, value):
        raise InputError(problem)
    return value


def check_together(settings: Mapping[str, Any]) -> None:
    for name in settings:
        if problem := order_complaint(VARIABLES[name], settings):
            raise InputError(problem)


def _read_preset(name: str) -> dict[str, Any]:
    text = (Path(__file__).parent / "presets" / f"{name}.toml").read_text(encoding="utf-8")
    given = tomllib.loads(text)
    parsed = {key: parse_setting(VARIABLES[key], value) for key, value in given.items()}
    return {"correlation": KINDS[name].correlations[0].name} | _COMMON | parsed


# Read now, because a host may delete a Python FMU's folder while the code stays loaded.
PRESETS = {name: _read_preset(name) for name in KINDS}
