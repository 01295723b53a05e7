"""What the frame of a day or a year says of its run, in `attrs`.

Parquet stores `attrs` as JSON, so the receiver and the readings there are also dictionaries.
"""

from collections.abc import Iterable
from typing import Any

import numpy as np
import pandas as pd

from ..optics.power import Sunlight
from ..readers import Reading
from ..receivers.automatic import DECIDED_BY_A_RUN, is_auto
from ..receivers.receiver import Receiver
from ..receivers.receiver_file import to_document
from .sources import Source, readings_of


class StoredReceiver(Receiver, dict[str, Any]):  # type: ignore[misc]
    """Its items are those of its receiver file."""

    def __init__(self, *arguments: Any) -> None:
        Receiver.__init__(self, *arguments)
        self.update(to_document(self))

    __ne__ = object.__ne__


class StoredReading(Reading, dict[str, Any]):
    """Its items are those of its summary."""

    def __init__(self, *arguments: Any) -> None:
        Reading.__init__(self, *arguments)
        self.update(self.summary())

    def __reduce__(self) -> tuple[Any, ...]:
        return StoredReading, tuple(vars(self).values())

    def __deepcopy__(self, memo: object) -> "StoredReading":
        return self

    def __eq__(self, other: object) -> bool:
        return dict(self) == (other.summary() if isinstance(other, Reading) else other)

    __ne__ = object.__ne__
    __hash__ = Reading.__hash__  # type: ignore[assignment]


def describe_run(
    frame: pd.DataFrame,
    receiver: Receiver,
    step_s: float,
    light: Sunlight,
    warnings: Iterable[str],
    *sources: Source,
) -> None:
    identity = receiver.kind.name, receiver.overrides, receiver.name, receiver.fit
    frame.attrs |= {
        "receiver": StoredReceiver(*identity),
        "step_s": step_s,
        "warnings": tuple(warnings),
        "readings": tuple(StoredReading(*vars(each).values()) for each in readings_of(*sources)),
        "why_no_spillage": light.why_no_spillage,
        "optics": {name: float(value) for name, value in light.settings.items()},
        "worked_out": _worked_out(frame, receiver, light),
    }


def _worked_out(frame: pd.DataFrame, receiver: Receiver, light: Sunlight) -> dict[str, float]:
    """What the run took for each `auto`. One that changes is its mean, weighted by the sun."""
    kind, settings, sun = receiver.kind, receiver.settings, frame["Q_solar"].to_numpy()
    taken = {name: settings[name] for name in settings if name not in DECIDED_BY_A_RUN}
    if kind.has_front and not kind.tracks_sun:
        taken["azimuth"] = frame["azimuth"].iloc[0]
    taken |= light.settings
    if "rated_sun" in frame.attrs:
        taken["Q_solar"] = frame.attrs["rated_sun"]
    if sun.any():
        taken["sky_emissivity"] = round(np.average(frame["sky_emissivity"], weights=sun), 9)
        if light.why_no_spillage is None:
            caught = sun.sum() / (sun.sum() + frame["Q_spilled"].sum())
            taken["optical_efficiency"] = taken["mirror_efficiency"] * caught
    return {name: float(value) for name, value in taken.items() if is_auto(settings.get(name))}
