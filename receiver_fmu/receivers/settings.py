"""A receiver's settings: the presets, and checking what a user puts in their place."""

import tomllib
from collections.abc import Mapping
from numbers import Real
from typing import Any

import numpy as np

from ..errors import InputError, unknown_name
from ..units import parse_quantity
from .automatic import AUTO, RULES, from_other_settings, says_auto
from .kinds import KINDS, PRESET_FOLDER
from .schema.checks import complaint, order_complaint
from .schema.variables import FITTED, FLUXES, NEEDS_FIT, SEGMENTS, VARIABLES, Variable

_GEOMETRY = {name for kind in KINDS.values() for name in kind.geometry_parameters}
_COMMON = {
    "convection_factor": 1.0,
    "sky_emissivity": 1.0,
    **dict.fromkeys(FLUXES, 1.0),
    "azimuth": 0.0,
    "wind_speed": 0.0,
    "wind_direction": 0.0,
    "p_amb": 101325.0,
    "p_fluid": 1e6,  # assumed
    "tube_thickness": 0.0012,  # assumed
    "peak_flux_ratio": 1.0,
    "cells": 30,
    "drained": 0.0,
    "Q_trace": 0.0,
    "steady_start": False,
    "roughness_length": 0.003,  # SAM's
    "stow_wind_speed": 15.0,  # assumed
    "availability": 1.0,
    "least_sun_elevation": 0.0,
    # Those of SAM's default tower.
    "start_up_time": 1800.0,
    "start_up_heat": 900.0,
    "least_flow": 0.25,
    "least_start_flow": 0.0,
    "greatest_flow": 1.2,
    "pump_efficiency": 0.85,
}
_OF_A_FIELD = {"reflectance": 0.9, "attenuation": 0.0972}  # SolarPILOT's defaults, as in SAM


def parse_setting(variable: Variable, given: object) -> Any:
    """A float in SI from a number or a text with a unit; a choice's name; a Boolean; or AUTO."""
    name = variable.name
    if says_auto(given):
        if name not in RULES:
            raise InputError(f"{name} cannot be {AUTO}: only {', '.join(RULES)} can")
        return AUTO
    if variable.type == "Enumeration":
        if variable.missing_fit and str(given) in (FITTED, str(variable.missing_fit)):
            raise InputError(f"{name} {FITTED!r} {NEEDS_FIT}")
        if not isinstance(given, str) or given not in variable.choices:
            raise unknown_name(name, given, variable.offered.values())
        return given
    if variable.type == "Boolean":
        if str(given).lower() not in ("true", "false"):
            raise InputError(f"{name} must be true or false, not {given!r}")
        return str(given).lower() == "true"
    if isinstance(given, bool) or not isinstance(given, Real | str):
        hint = ": losses and balance take arrays of it" * (name in _GEOMETRY and np.iterable(given))
        raise InputError(f"{name} must be one number, not {given!r:.60}{hint}")
    try:
        is_text = isinstance(given, str)
        value = (
            parse_quantity(str(given), variable.unit, variable.unit) if is_text else float(given)
        )
    except (InputError, OverflowError) as error:
        raise InputError(f"{name}: {error}") from None
    if problem := complaint(variable, value):
        raise InputError(problem)
    if name == "cells" and value % SEGMENTS:
        raise InputError(f"cells = {value:g} must be a multiple of {SEGMENTS}")
    return int(value) if variable.type == "Integer" else value


def check_together(settings: Mapping[str, Any]) -> None:
    for name in settings:
        if problem := order_complaint(VARIABLES[name], settings):
            raise InputError(problem)
    if not any(settings.get(name, 1.0) for name in FLUXES):
        raise InputError(f"{FLUXES[0]} to {FLUXES[-1]} must not all be zero")


def _read_preset(name: str) -> dict[str, Any]:
    text = (PRESET_FOLDER / f"{name}.toml").read_text(encoding="utf-8")
    given = tomllib.loads(text)
    parsed = {key: parse_setting(VARIABLES[key], value) for key, value in given.items()}
    common = _COMMON | (_OF_A_FIELD if KINDS[name].concentrator.is_field else {})
    settings = {"correlation": KINDS[name].default_correlation} | common | parsed
    return settings | from_other_settings(KINDS[name], settings, settings) | parsed


# Read now, because a host may delete a Python FMU's folder while the code stays loaded.
PRESETS = {name: _read_preset(name) for name in KINDS}
