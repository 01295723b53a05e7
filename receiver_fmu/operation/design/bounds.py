"""Which settings to vary, and between what."""

from collections.abc import Iterable, Mapping
from itertools import product
from math import pi
from typing import Any

from ...errors import InputError
from ...receivers.automatic import AUTO, field_azimuth
from ...receivers.receiver import Receiver
from ...receivers.settings import parse_setting

MAX_SETTINGS = 5
POINTING = ("tilt", "azimuth")
Bounds = dict[str, tuple[float, float]]
Vary = Mapping[str, tuple[Any, Any] | None] | Iterable[str] | None


def bounds_of(receiver: Receiver, vary: Vary, latitude: float) -> Bounds:
    """In SI. With nothing named: the aperture, and on a tower its tilt and azimuth."""
    kind = receiver.kind
    if vary is None:
        vary = (
            *kind.aperture,
            *(POINTING if kind.concentrator.is_field and kind.has_front else ()),
        )
    if not isinstance(vary, Mapping):
        vary = dict.fromkeys([vary] if isinstance(vary, str) else vary)
    if not 0 < len(vary) <= MAX_SETTINGS:
        raise InputError(f"vary 1 to {MAX_SETTINGS} settings at once, not {len(vary)}")
    bounds = {name: _bounds(receiver, name, given, latitude) for name, given in vary.items()}
    for corner in product(*bounds.values()):
        try:
            receiver.replace(**dict(zip(bounds, corner, strict=True)))
        except InputError as error:
            raise InputError(f"the bounds include an impossible receiver: {error}") from None
    return bounds


def _bounds(receiver: Receiver, name: str, given: Any, latitude: float) -> tuple[float, float]:
    variable, kind = receiver.variable(name), receiver.kind
    if variable.type != "Real":
        raise InputError(f"{name} cannot vary smoothly: compare its values with a sweep")
    if name in POINTING and (kind.tracks_sun or not kind.has_front):
        cause = "follows the sun" if kind.tracks_sun else "is the same from every side"
        raise InputError(f"{name} cannot be chosen: this receiver {cause}")
    if given is None:
        return _usual_bounds(receiver, name, latitude)
    if isinstance(given, str) or not isinstance(given, Iterable) or len(ends := [*given]) != 2:
        raise InputError(f"{name} needs a low and a high bound, not {given!r:.60}")
    low, high = (parse_setting(variable, end) for end in ends)
    if AUTO in (low, high):
        raise InputError(f"the bounds of {name} must be numbers, not {AUTO}")
    if low >= high:
        hint = "; to pass through north, start below zero" if name == "azimuth" else ""
        raise InputError(f"the low bound of {name} must be below its high bound{hint}")
    if name == "azimuth" and high - low > 2 * pi + 1e-9:
        raise InputError("the bounds of azimuth span more than a turn: are they in degrees?")
    return low, high


def _usual_bounds(receiver: Receiver, name: str, latitude: float) -> tuple[float, float]:
    if name == "tilt":
        return 0.0, pi / 2
    if name == "azimuth":
        middle = field_azimuth(receiver.settings, latitude)
        return middle - pi / 2, middle + pi / 2
    if name not in receiver.kind.aperture:
        raise InputError(f"{name} has no default bounds: give them, as in {name}=LOW:HIGH")
    variable, size = receiver.variable(name), receiver.settings[name]
    low, high = size / 4, size * 2
    if variable.at_most is not None:
        high = receiver.settings[variable.at_most]
        low = min(low, high / 8)
    return max(low, variable.minimum), min(high, variable.maximum)
