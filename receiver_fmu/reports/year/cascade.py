"""The steps from the sun on offer to the useful heat, for the screen and for the report."""

from collections.abc import Mapping
from typing import NamedTuple

_FORGONE = {
    "stowed": "stowed in wind",
    "too_weak": "too weak a sun",
    "below_least_flow": "below the least flow",
    "start_up": "start-ups",
    "turned_away": "above the greatest flow",
}
BAND_NOTE = "convection only: not the optics, the weather or the surface"
_LOST = {"reflected": "reflection", "conv": "convection", "rad": "radiation", "cond": "conduction"}


class Step(NamedTuple):
    kind: str  # as the key of the totals begins
    label: str
    kwh: float
    is_loss: bool = True  # else it is what remains


def cascade_steps(totals: Mapping[str, float]) -> list[Step]:
    """The first is the whole. Causes that cost no sun are left out."""

    def steps(labels: Mapping[str, str]) -> list[Step]:
        return [Step(kind, label, totals[f"{kind}_kwh"]) for kind, label in labels.items()]

    before = [step for step in steps(_FORGONE | {"spilled": "spillage"}) if step.kwh > 0]
    offered = totals["incident_kwh"] + sum(step.kwh for step in before)
    return [
        *([Step("offered", "Sun on offer", offered, False), *before] if before else []),
        Step("incident", "Sun on the aperture", totals["incident_kwh"], False),
        *steps(_LOST),
        Step("useful", "Useful heat", totals["useful_kwh"], False),
    ]
