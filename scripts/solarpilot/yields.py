"""The power that a field puts on its receiver in a year: ours against SolarPILOT's.

python -m scripts.solarpilot.yields

It prints the constants of shading that fit the fields of the calibration, and then the held-out
fields' rows for docs/optics.md. It reads the stored tables, and so needs no PySAM.
"""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import least_squares

from receiver_fmu.operation.year import Year
from receiver_fmu.optics import heliostats
from receiver_fmu.optics.field import load_field
from receiver_fmu.optics.mirrors import Optics

from .fields import CALIBRATION, CALIBRATION_SITES, HELD_OUT, HELD_OUT_SITES, stored, weather_at
from .program import Plant

# SolarPILOT's tables end at about this elevation, and SAM stows below it.
LEAST_SUN_ELEVATION = "8 deg"


@dataclass(frozen=True)
class Agreement:
    """Our power over SolarPILOT's, less 1. A month's is relative to the year's."""

    year: float
    worst_month: float


def compare(plant: Plant, site: str) -> Agreement:
    area, table = stored(plant, site)
    receiver = plant.receiver(area, plant.size, plant.size)
    receiver = receiver.replace(least_sun_elevation=LEAST_SUN_ELEVATION)
    weather = weather_at(site)
    ours, theirs = (
        np.bincount(weather.data.index.month, Year(weather, field).prepare(receiver)[1].caught)[1:]
        for field in (None, load_field(table))
    )
    year = ours.sum() / theirs.sum()
    return Agreement(year - 1, max(ours / theirs / year - 1, key=abs))


def manual_row(plant: Plant) -> str:
    at_sites = [compare(plant, site) for site in HELD_OUT_SITES]
    worst_month = max((each.worst_month for each in at_sites), key=abs)
    cells = [f"{each:+z.1%}" for each in (*(each.year for each in at_sites), worst_month)]
    return f"| {plant} | {plant.tower_height:g} m | {' | '.join(cells)} |".replace("-", "−")


def fitted_shading() -> np.ndarray:
    """By least squares on the efficiency, at all the positions of the sun."""
    cases = []
    for plant in CALIBRATION:
        for area, table in (stored(plant, site) for site in CALIBRATION_SITES):
            receiver = plant.receiver(area, plant.size, plant.size)
            field = heliostats.lay_out(area, plant.tower_height, 0.0, surrounds=plant.surrounds)
            sun = table.elevation, np.asarray(table.azimuth)
            caught = Optics.of(receiver).share_caught(*sun)
            cases.append((field, receiver.settings, sun, caught, table))

    def misses(shading: np.ndarray) -> np.ndarray:
        parts = []
        for field, settings, sun, caught, table in cases:
            layout = heliostats.efficiency_table(field, settings["attenuation"], tuple(shading))
            sent = heliostats.over_the_sun(layout, *sun)
            parts.append(settings["reflectance"] * sent * caught - table.efficiency)
        return np.concatenate(parts)

    return least_squares(misses, [1.0, 3.0]).x


if __name__ == "__main__":
    print("SHADING = ({:.2f}, {:.1f})".format(*fitted_shading()))
    print(*map(manual_row, HELD_OUT), sep="\n")
