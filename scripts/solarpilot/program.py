"""SolarPILOT's layout and efficiency table for a plant, and our receiver for the same."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from receiver_fmu import Receiver, load_receiver
from receiver_fmu.readers.weather.reader import DEFAULT_WEATHER

_COSTS = (
    "contingency_rate cost_sf_fixed csp_pt_sf_fixed_land_area csp_pt_sf_land_overhead_factor "
    "heliostat_spec_cost land_spec_cost opt_flux_penalty rec_cost_exp rec_ref_area rec_ref_cost "
    "sales_tax_frac sales_tax_rate site_spec_cost tower_exp tower_fixed_cost"
)


@dataclass(frozen=True)
class Plant:
    megawatts: float
    tower_height: float
    heliostat_size: float
    optical_error: float
    size: float  # the width and height of the receiver for which the field is laid out
    surrounds: bool = False

    def __str__(self) -> str:
        return f"{self.megawatts:g} MW {'surrounding' if self.surrounds else 'polar'}"

    def receiver(self, mirror_area: float, width: float, height: float) -> Receiver:
        """Ours is told nothing of the layout but its area."""
        return load_receiver(
            "external_cylinder" if self.surrounds else "billboard",
            **{"diameter" if self.surrounds else "width": width},
            height=height,
            tilt=0.0,
            collector_area=mirror_area,
            mounting_height=self.tower_height,
            heliostat_size=self.heliostat_size,
            optical_error=self.optical_error,
        )


def solarpilot(
    plant: Plant, width: float, height: float, weather: Path = DEFAULT_WEATHER, **others: Any
) -> dict[str, Any]:
    """Its outputs. `others` are inputs by its own names."""
    from PySAM import Solarpilot

    inputs = dict.fromkeys(_COSTS.split(), 1) | {
        "solar_resource_file": str(weather),
        "q_design": plant.megawatts,
        "h_tower": plant.tower_height,
        "helio_width": plant.heliostat_size,
        "helio_height": plant.heliostat_size,
        "helio_optical_error": plant.optical_error / 2,  # a slope, which reflection doubles
        "helio_reflectance": 0.9,
        "c_atm_2": -0.017,  # its own default and SAM's, which this module's differs from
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
    model = Solarpilot.new()
    model.SolarPILOT.assign(inputs | others)
    model.execute(0)
    return model.Outputs.export()
