"""The steps from the available solar energy to the useful heat, for the screen and the report."""

from collections.abc import Mapping
from typing import NamedTuple

_NOT_COLLECTED = {
    "stowed": "stowed in high wind",
    "too_weak": "too weak to cover the losses",
    "below_least_flow": "below the minimum flow",
    "start_up": "start-ups",
    "turned_away": "defocused at maximum flow",
}
BAND_NOTE = "the uncertainty band of convection only, not of the optics, weather or surface"
_LOST = {"reflected": "reflection", "conv": "convection", "rad": "radiation", "cond": "conduction"}


class Step(NamedTuple):
    kind: str  # as the key of the totals begins
    label: str
    kwh: float
    is_loss: bool = True  # else it is what remains


def cascade_steps(totals: Mapping[str, float]) -> list[Step]:
    """The first is the whole. Causes that cost no energy are left out."""

    def steps(labels: Mapping[str, str]) -> list[Step]:
        return [Step(kind, label, totals[f"{kind}_kwh"]) for kind, label in labels.items()]

    before = [step for step in steps(_NOT_COLLECTED | {"spilled": "spillage"}) if step.kwh > 0]
    offered = totals["incident_kwh"] + sum(step.kwh for step in before)
    return [
        *([Step("offered", "Available solar energy", offered, False), *before] if before else []),
        Step("incident", "Incident on the aperture", totals["incident_kwh"], False),
        *steps(_LOST),
        Step("useful", "Useful heat", totals["useful_kwh"], False),
    ]
