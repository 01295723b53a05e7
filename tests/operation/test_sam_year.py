"""A year of SAM's default molten-salt tower."""

import os
from pathlib import Path

import numpy as np
import pvlib
import pytest

from receiver_fmu import load_receiver
from receiver_fmu.operation import read_weather, run_year, year_totals
from receiver_fmu.optics.field import default_field_share
from receiver_fmu.readers import FieldTable

tower_model = pytest.importorskip("PySAM.TcsmoltenSalt")

FOLDER = os.environ.get("RECEIVER_FMU_WEATHER_DIR")
SITES = {"Greensboro": Path(pvlib.__file__).parent / "data" / "723170TYA.CSV"}
if FOLDER:
    SITES["Daggett"] = Path(FOLDER, "sam_psm3_daggett_tmy.csv")
    SITES["Tucson"] = Path(FOLDER, "sam_tmy2_tucson.csv")


def our_year(sam, weather_file):
    """With SAM's field, but our own start-ups and limits."""
    design, outputs = sam.TowerAndReceiver, sam.Outputs
    tube = design.d_tube_out / 1e3
    receiver = load_receiver(
        "external_cylinder",
        diameter=design.D_rec,
        height=design.rec_height,
        tube_diameter=tube,
        bore_diameter=tube - 2 * design.th_tube / 1e3,
        parallel_tubes=2 * int(np.pi * design.D_rec / design.N_panels / tube),  # two flow paths
        emissivity=design.epsilon,
        mounting_height=design.h_tower + design.rec_height / 2,
        T_in=f"{sam.SystemDesign.T_htf_cold_des} C",
        T_out=f"{sam.SystemDesign.T_htf_hot_des} C",
        collector_area=outputs.A_sf,
        Q_solar=1e6 * outputs.q_dot_rec_des / outputs.eta_rec_thermal_des,
        convection_factor=2,
        absorptance=1,  # SAM's incident power is after reflection
        U_insulation=0,  # and its thermal loss is convection and radiation
    )
    weather = read_weather(weather_file, wind_height=10)  # as SAM takes every file
    azimuth, zenith, efficiency = np.array(outputs.eta_map_out).T
    available = efficiency * outputs.sf_adjust_out[0]
    field = FieldTable(np.radians(90 - zenith), np.radians(azimuth), available)
    return run_year(receiver, weather, field_efficiency=field)


@pytest.mark.parametrize("site", SITES)
def test_against_sam(site):
    sam = tower_model.default("MSPTSingleOwner")
    sam.SolarResource.solar_resource_file = str(SITES[site])
    sam.execute(0)
    outputs, totals = sam.Outputs, year_totals(our_year(sam, SITES[site]))

    _, zenith, efficiency = np.array(outputs.eta_map_out).T
    miss = default_field_share(np.radians(90 - zenith)) - efficiency / efficiency.max()
    print(f"default field: at most {np.abs(miss).max():.3f} of the peak off SAM's")
    assert np.abs(miss).max() < 0.05

    theirs = {"loss": outputs.q_thermal_loss, "start_up": outputs.q_startup}
    theirs["useful"] = outputs.Q_thermal
    excess = {name: totals[f"{name}_kwh"] / (1e3 * sum(mw)) - 1 for name, mw in theirs.items()}
    print(f"{site}, against SAM:", *(f"{name} {each:+.1%}" for name, each in excess.items()))
    assert abs(excess["loss"]) < 0.06
