"""The settings that are worked out unless the user sets them. All their rules are here."""

from collections.abc import Mapping
from math import e, log, pi
from typing import Any

import numpy as np

from ..physics.ops import Value
from .schema.kind import Kind
from .schema.variables import VARIABLES
from .temperature_limits import default_limits

AUTO = "auto"
# What decides each in a day or a year. Outside one, as in `balance` or an FMU, it is the preset's.
DECIDED_BY_A_RUN = {
    "azimuth": "faces the mirrors",
    "field_azimuth": "towards the pole",
    "Q_solar": "the maximum incident power in the year",
    "sky_emissivity": "from the weather's dew point",
    "mirror_efficiency": (
        "reflectance, times a field's peak cosine, shading and attenuation efficiencies"
    ),
    "optical_efficiency": "from mirror_efficiency and spillage",
}
RULES = DECIDED_BY_A_RUN | {
    "turbulence_intensity": "from mounting_height and roughness_length",
    "focal_length": "keeps the preset's rim angle",
    "T_film_limit": "from the fluid",
    "T_crown_limit": "from the fluid",
}
Settings = Mapping[str, Any]


class Auto(float):
    """A setting that is left to us. It shows as, and equals, "auto".

    As a number it is the value that holds outside a day or a year. Given to a receiver that would
    come to the same number, it stays automatic; `float()` of it sets that number.
    """

    __slots__ = ()

    def __str__(self) -> str:
        return float.__repr__(self)  # programs write settings into Modelica and CSV

    def __repr__(self) -> str:
        return f"{AUTO} ({self:g})"

    def __eq__(self, other: object) -> bool:
        return other == AUTO if isinstance(other, str) else super().__eq__(other)

    def __ne__(self, other: object) -> bool:
        return other != AUTO if isinstance(other, str) else super().__ne__(other)

    __hash__ = float.__hash__


def is_auto(value: object) -> bool:
    return isinstance(value, Auto)


def says_auto(given: object) -> bool:
    return isinstance(given, str) and given.strip().lower() == AUTO


def without_automatic(
    kind: Kind, preset: Settings, parsed: Settings, typed: Settings
) -> dict[str, Any]:
    """The `parsed` settings, less those that are left to us as they were `typed`."""
    given = {name: value for name, value in parsed.items() if not says_auto(value)}
    if handed_back := [name for name in given if name in RULES and is_auto(typed[name])]:
        numbers = {**preset, **from_other_settings(kind, preset, {**preset, **given})}
        return {k: v for k, v in given.items() if k not in handed_back or v != numbers[k]}
    return given


def with_automatic(kind: Kind, preset: Settings, given: Settings) -> dict[str, Any]:
    """Every setting: as given, else by its rule, else the preset's."""
    settings = {**preset, **given}
    settings |= from_other_settings(kind, preset, settings)
    automatic = {name: Auto(settings[name]) for name in RULES if name in settings}
    return settings | automatic | dict(given)


def from_other_settings(kind: Kind, preset: Settings, settings: Settings) -> dict[str, Value]:
    """The mirror's size may be an array."""
    values: dict[str, Value] = dict(default_limits(settings["fluid"]))
    # A neutral surface layer has about this intensity.
    height_ratio = settings["mounting_height"] / settings["roughness_length"]
    values["turbulence_intensity"] = round(1 / log(max(height_ratio, e)), 4)
    if not kind.concentrator.is_field:
        growth = np.sqrt(kind.mirror_area(settings) / kind.mirror_area(preset))
        bounds = VARIABLES["focal_length"]
        focal_length = preset["focal_length"] * growth
        values["focal_length"] = np.clip(focal_length, bounds.minimum, bounds.maximum)
    return values


def field_azimuth(settings: Settings, latitude: float) -> float:
    """Where the mirrors lie from a fixed receiver."""
    towards_pole = 0.0 if latitude >= 0 else pi
    given = settings.get("field_azimuth")
    return towards_pole if given is None or is_auto(given) else given


def pointing(settings: Settings, latitude: float) -> tuple[float, float]:
    """Tilt and azimuth of a fixed receiver."""
    azimuth = settings["azimuth"]
    return settings["tilt"], field_azimuth(settings, latitude) if is_auto(azimuth) else azimuth


def rated_sun(settings: Settings, most_sun: float) -> float:
    return most_sun if is_auto(settings["Q_solar"]) else settings["Q_solar"]


def sky_emissivity(settings: Settings, from_dew_point: Value | None) -> Value:
    given = settings["sky_emissivity"]
    return from_dew_point if is_auto(given) and from_dew_point is not None else float(given)


def has_spillage(settings: Settings) -> bool:
    """Whether the share that the aperture catches is modelled, and not given."""
    return is_auto(settings["optical_efficiency"])


def peak_efficiency(settings: Settings, of_layout: float) -> float:
    """The most that the mirrors send over DNI and their area. `of_layout` is for perfect ones."""
    if not has_spillage(settings):
        return settings["optical_efficiency"]
    given = settings["mirror_efficiency"]
    return settings["reflectance"] * of_layout if is_auto(given) else given
