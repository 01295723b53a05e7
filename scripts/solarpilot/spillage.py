"""The share of a field's light that a receiver catches: ours against SolarPILOT's.

python -m scripts.solarpilot.spillage

SolarPILOT lays each field out itself. We are told only its mirror area, the tower's height and the
heliostats' size and error. None of these fields was used to shape ours.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from receiver_fmu.optics.mirrors import Optics

from .program import Plant, solarpilot

LATITUDE = 36.1  # of the default weather
_CATCHES_ALL = 4.0  # times the design's size
PLANTS = (
    Plant(5, 35, 4.0, 0.003, 3.0),
    Plant(25, 80, 8.0, 0.004, 6.0),
    Plant(100, 150, 12.0, 0.003, 11.0),
    Plant(50, 76, 10.0, 0.003, 6.5, surrounds=True),
)
# Widths and heights, over the design's size.
APERTURES = ((0.5, 0.5), (0.6, 0.9), (1.0, 0.7), (1.0, 1.0), (1.5, 1.5))


@dataclass(frozen=True)
class Comparison:
    """At each of SolarPILOT's positions of the sun, with the power that the field then sends."""

    ours: np.ndarray
    theirs: np.ndarray
    sent: np.ndarray
    elevation: np.ndarray  # degrees

    @property
    def means(self) -> tuple[float, float]:
        ours, theirs = np.average([self.ours, self.theirs], axis=1, weights=self.sent)
        return ours, theirs

    def worst(self, above: float = 0.0) -> float:
        return float(max((self.ours - self.theirs)[self.elevation > above], key=abs))


def compare(plant: Plant, apertures: Any = APERTURES) -> Iterator[Comparison]:
    field = solarpilot(plant, plant.size, plant.size)

    def table(width: float, height: float) -> np.ndarray:
        outputs = solarpilot(plant, width, height, helio_positions_in=field["heliostat_positions"])
        return np.array(outputs["opteff_table"]).T

    from_south, zenith, sent = table(_CATCHES_ALL * plant.size, _CATCHES_ALL * plant.size)
    sun = np.radians(90 - zenith), np.radians(from_south + 180)
    for width, height in plant.size * np.array(apertures):
        receiver = plant.receiver(field["area_sf"], width, height)
        theirs = table(width, height)[2] / sent
        yield Comparison(
            Optics.of(receiver, LATITUDE).share_caught(*sun), theirs, sent, 90 - zenith
        )


def main() -> None:
    print("| field | receiver, m | SolarPILOT | ours | worst position of the sun | above 15° |")
    for plant in PLANTS:
        for shares, each in zip(APERTURES, compare(plant), strict=True):
            size = " × ".join(f"{share * plant.size:.3g}" for share in shares)
            ours, theirs = each.means
            worst = f"{each.worst():+.3f} | {each.worst(above=15):+.3f}"
            print(f"| {plant} | {size} | {theirs:.3f} | {ours:.3f} | {worst} |")


if __name__ == "__main__":
    main()
