"""The share of a field's light that a receiver catches: ours against SolarPILOT's.

python -m scripts.solarpilot_spillage

SolarPILOT lays each field out itself. We are told only its mirror area, the tower's height and the
heliostats' size and error. None of these fields was used to shape ours.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from PySAM import Solarpilot

from receiver_fmu import load_receiver
from receiver_fmu.optics.spillage import share_caught
from receiver_fmu.readers.weather.reader import DEFAULT_WEATHER

LATITUDE = 36.1  # of the default weather
_COSTS = (
    "contingency_rate cost_sf_fixed csp_pt_sf_fixed_land_area csp_pt_sf_land_overhead_factor "
    "heliostat_spec_cost land_spec_cost opt_flux_penalty rec_cost_exp rec_ref_area rec_ref_cost "
    "sales_tax_frac sales_tax_rate site_spec_cost tower_exp tower_fixed_cost"
)
_CATCHES_ALL = 4.0  # times the design's size


@dataclass(frozen=True)
class Plant:
    megawatts: float
    tower_height: float
    heliostat_size: float
    optical_error: float
    size: float  # the width and height of the receiver for which the field is laid out
    surrounds: bool = False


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


def solarpilot(plant: Plant, width: float, height: float, positions: Any = None) -> dict[str, Any]:
    inputs = dict.fromkeys(_COSTS.split(), 1) | {
        "solar_resource_file": str(DEFAULT_WEATHER),
        "q_design": plant.megawatts,
        "h_tower": plant.tower_height,
        "helio_width": plant.heliostat_size,
        "helio_height": plant.heliostat_size,
        "helio_optical_error": plant.optical_error / 2,  # a slope, which reflection doubles
        "helio_reflectance": 0.9,
        **{"helio_active_fraction": 1, "dens_mirror": 1, "dni_des": 950},
        # Focused and canted at the slant range. A single facet crashes it.
        **{"cant_type": 1, "focus_type": 1, "n_facet_x": 2, "n_facet_y": 8},
        **{"land_min": 0.75, "land_max": 9.5, "rec_absorptance": 1, "rec_hl_perm2": 30},
        # On a cylinder, a coarser flux grid moves the aim points off the middle.
        **{"calc_fluxmaps": 1, "n_flux_days": 2, "delta_flux_hrs": 2, "n_flux_x": 12},
    }
    if plant.surrounds:
        inputs |= {"receiver_type": 0, "rec_height": height, "rec_aspect": height / width}
    else:
        inputs |= {"receiver_type": 1, "cav_rec_width": width, "cav_rec_height": height}
        inputs |= {"cav_rec_span": 180, "n_cav_rec_panels": 4, "n_flux_x": 4, "n_flux_y": 4}
    if positions is not None:
        inputs["helio_positions_in"] = positions
    model = Solarpilot.new()
    model.SolarPILOT.assign(inputs)
    model.execute(0)
    return model.Outputs.export()


def compare(plant: Plant, apertures: Any = APERTURES) -> Iterator[Comparison]:
    field = solarpilot(plant, plant.size, plant.size)

    def table(width: float, height: float) -> np.ndarray:
        outputs = solarpilot(plant, width, height, field["heliostat_positions"])
        return np.array(outputs["opteff_table"]).T

    from_south, zenith, sent = table(_CATCHES_ALL * plant.size, _CATCHES_ALL * plant.size)
    sun = np.radians(90 - zenith), np.radians(from_south + 180)
    for width, height in plant.size * np.array(apertures):
        receiver = load_receiver(
            "external_cylinder" if plant.surrounds else "billboard",
            **{"diameter" if plant.surrounds else "width": width},
            height=height,
            tilt=0.0,
            collector_area=field["area_sf"],
            mounting_height=plant.tower_height,
            heliostat_size=plant.heliostat_size,
            optical_error=plant.optical_error,
        )
        theirs = table(width, height)[2] / sent
        yield Comparison(share_caught(receiver, *sun, LATITUDE), theirs, sent, 90 - zenith)


def main() -> None:
    print("| field | receiver, m | SolarPILOT | ours | worst position of the sun | above 15° |")
    for plant in PLANTS:
        field = f"{plant.megawatts:g} MW, {'surrounding' if plant.surrounds else 'polar'}"
        for shares, each in zip(APERTURES, compare(plant), strict=True):
            size = " × ".join(f"{share * plant.size:.3g}" for share in shares)
            ours, theirs = each.means
            worst = f"{each.worst():+.3f} | {each.worst(above=15):+.3f}"
            print(f"| {field} | {size} | {theirs:.3f} | {ours:.3f} | {worst} |")


if __name__ == "__main__":
    main()
