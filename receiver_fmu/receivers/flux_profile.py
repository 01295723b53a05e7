"""A flux profile of any length, as the settings of the flow path's segments."""

import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..errors import InputError
from .schema.variables import FLUXES, SEGMENTS

FLUX_PROFILE = "flux_profile"
MAX_PANELS = 10_000


def without_profile(settings: Mapping[str, object]) -> dict[str, object]:
    """With `flux_profile` replaced by the settings that it stands for. The later of two wins."""
    expanded: dict[str, object] = {}
    for name, value in settings.items():
        expanded |= segment_fluxes(value) if name == FLUX_PROFILE else {name: value}
    return expanded


def segment_fluxes(profile: Any) -> dict[str, float]:
    """From the flux on equal panels, inlet first: a list, or a text such as "1:2:3".

    Each segment gets the heat of the stretch that it covers. The mean is 1.

    >>> list(segment_fluxes("1:3").values())
    [0.5, 0.5, 0.5, 1.5, 1.5, 1.5]
    """
    try:
        cells = re.split(r"\s*:\s*|\s+", profile.strip()) if isinstance(profile, str) else profile
        fluxes = np.array(cells, dtype=float)
    except (TypeError, ValueError, OverflowError):
        fluxes = np.empty(0)
    if fluxes.ndim != 1 or not 1 < len(fluxes) <= MAX_PANELS:
        raise InputError(
            f"{FLUX_PROFILE} must be 2 to {MAX_PANELS:,} numbers, such as 1:2:3:3:2:1, "
            f"not {profile!r:.60}"
        )
    if not (np.isfinite(fluxes).all() and fluxes.min() >= 0 and fluxes.max() > 0):
        raise InputError(f"{FLUX_PROFILE} must be finite and not negative, and not all zero")
    heat = np.concatenate([[0.0], np.cumsum(fluxes / fluxes.max())])
    ends = np.interp(np.linspace(0, len(fluxes), SEGMENTS + 1), range(len(heat)), heat)
    means = np.diff(ends) * SEGMENTS / heat[-1]
    return dict(zip(FLUXES, means.round(6).tolist(), strict=True))
