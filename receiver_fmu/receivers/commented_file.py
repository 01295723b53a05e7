"""A receiver file for people to edit: settings in groups, with their units and meanings."""

import textwrap

from .automatic import AUTO, has_spillage, is_auto
from .receiver import Receiver
from .receiver_file import FORMAT_VERSION
from .schema.formatting import in_shown_unit
from .schema.variables import VARIABLES, Variable

_GROUPS = {
    "The design point": ("Q_solar", "fluid", "p_fluid", "T_in", "T_out"),
    "Tubes and heat capacities": (
        *("bore_diameter", "parallel_tubes", "tube_thickness", "U_tube"),
        *("wall_heat_capacity", "fluid_volume", "cells"),
    ),
    "Limits": ("peak_flux_ratio", "T_film_limit", "T_crown_limit"),
    "Mirrors": (
        *("collector_area", "dish_diameter", "focal_length", "heliostat_size", "mounting_height"),
        *("reflectance", "attenuation", "mirror_efficiency", "optical_error"),
        *("optical_efficiency", "field_azimuth", "availability", "least_sun_elevation"),
        "stow_wind_speed",
    ),
    "Operation": (
        *("start_up_time", "start_up_heat", "least_start_flow", "least_flow", "greatest_flow"),
        "pump_efficiency",
    ),
    "Start values": ("T_wall", "T_wall_start", "T_fluid_start", "steady_start"),
}
_OFTEN_CHANGED = ("emissivity", "absorptance", "U_insulation", "peak_flux_ratio", "availability")
_MULTIPLES = {"W": {"MW": 1e6, "kW": 1e3}, "J/K": {"MJ/K": 1e6, "kJ/K": 1e3}, "Pa": {"bar": 1e5}}


def commented_file(receiver: Receiver, introduction: str) -> str:
    """It has the receiver's own settings, and those of the preset that users often change."""
    import tomli_w  # not on a Python FMU's host

    shown = {*receiver.overrides, *receiver.kind.geometry_parameters, *_OFTEN_CHANGED}
    if has_spillage(receiver.settings):
        is_laid_out = is_auto(receiver.settings["mirror_efficiency"])
        shown |= {"reflectance" if is_laid_out else "mirror_efficiency", "optical_error"}
    if receiver.kind.has_front and not receiver.kind.tracks_sun:
        shown.add("tilt")
    grouped = {name for names in _GROUPS.values() for name in names}
    geometry = [name for name in receiver.kind.geometry_parameters if name not in grouped]
    others = [name for name in VARIABLES if name not in grouped and name not in geometry]
    header = {"format_version": FORMAT_VERSION, "preset": receiver.kind.name, "name": receiver.name}

    lines = textwrap.wrap(introduction, 100, initial_indent="# ", subsequent_indent="# ")
    lines.append(tomli_w.dumps(header))
    for title, names in ({"Geometry and surface": (*geometry, *others)} | _GROUPS).items():
        if shown.isdisjoint(names):
            continue
        lines.append(f"# {title}")
        for name in (name for name in names if name in shown):
            setting = tomli_w.dumps({name: _as_written(VARIABLES[name], receiver.settings[name])})
            lines.append(f"{setting.strip():33} # {VARIABLES[name].description}")
        lines.append("")
    return "\n".join(lines)


def _as_written(variable: Variable, value: float | str | bool) -> float | str | bool:
    if is_auto(value):
        return AUTO
    if not isinstance(value, float):
        return value
    number, unit = in_shown_unit(variable, value)
    if unit == "1":
        return int(number) if number.is_integer() else float(f"{number:.10g}")
    for name, factor in _MULTIPLES.get(unit, {}).items():
        if number >= factor:
            return f"{number / factor:.10g} {name}"
    return f"{number:.10g} {unit.removeprefix('°')}"
