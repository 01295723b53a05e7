"""One steady hour of the cavity receiver in NREL's SAM. Needs `nrel-pysam`.

SAM runs a cavity only inside its whole plant, so the plant is sized never to hold it back.
"""

from math import degrees
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from PySAM import TcsmoltenSalt

from receiver_fmu import Receiver
from receiver_fmu.units import ZERO_CELSIUS

TUBE_DIAMETER = 0.04
_DNI, _EFFICIENCY, _HOUR = 950.0, 0.5, 11


class SamCavity(NamedTuple):
    """In W."""

    Q_solar: float
    Q_loss: float
    Q_reflected: float


def parallel_tubes(receiver: Receiver) -> int:
    """SAM has two flow paths, each a panel wide."""
    settings = receiver.settings
    panel_width = receiver.geometry.hot_area / (settings["height"] * settings["panels"])
    return 2 * int(panel_width / TUBE_DIAMETER)


def _steady_weather(T_amb: float) -> dict[str, object]:
    hours = np.arange("2001-01", "2002-01", dtype="datetime64[h]").tolist()
    clock = {name: [getattr(t, name) for t in hours] for name in ("year", "month", "day", "hour")}
    constant = {"minute": 30, "dn": _DNI, "df": 0, "gh": 0, "wspd": 0, "wdir": 0, "pres": 1013.25}
    constant |= {"tdry": T_amb - ZERO_CELSIUS, "tdew": 0, "rhum": 30}
    site = {"lat": 0.0, "lon": 0.0, "tz": 0.0, "elev": 0.0}
    return site | clock | {name: [value] * len(hours) for name, value in constant.items()}


def run_cavity(receiver: Receiver, fluxes: ArrayLike = 1.0) -> SamCavity:
    """A `panel_cavity` of solar salt at its design point, with these `fluxes` across its panels.

    The salt enters at the middle panels.
    """
    settings, panels = receiver.settings, int(receiver.settings["panels"])
    shares = np.full(panels, fluxes, dtype=float)
    model = TcsmoltenSalt.default("MSPTSingleOwner")
    model.SolarResource.solar_resource_data = _steady_weather(settings["T_amb"])
    suns = [(azimuth, zenith) for azimuth in range(-150, 151, 60) for zenith in (5, 45, 85)]
    model.HeliostatField.assign(
        {
            "receiver_type": 1,
            "field_model_type": 4,
            "eta_map": [[*sun, _EFFICIENCY] for sun in suns],
            "eta_map_aod_format": 0,
            "flux_maps": [(shares / shares.sum()).tolist() for _ in suns],
            "A_sf_in": settings["Q_solar"] / (_DNI * _EFFICIENCY),
            "total_land_area_before_rad_cooling_in": 1,
            "N_hel": 1,
        }
    )
    model.TowerAndReceiver.assign(
        {
            "cav_rec_width": settings["width"],
            "cav_rec_height": settings["height"],
            "cav_rec_span": degrees(settings["span"]),
            "n_cav_rec_panels": panels,
            "cav_rec_passive_abs": settings["passive_absorptance"],
            "cav_rec_passive_eps": settings["passive_emissivity"],
            "rec_absorptance": settings["absorptance"],
            "epsilon": settings["emissivity"],
            "d_tube_out": TUBE_DIAMETER * 1e3,
            "th_tube": (TUBE_DIAMETER - settings["bore_diameter"]) / 2 * 1e3,
            "piping_loss_coefficient": 0,
        }
    )
    design = model.SystemDesign
    design.T_htf_cold_des = settings["T_in"] - ZERO_CELSIUS
    design.T_htf_hot_des = settings["T_out"] - ZERO_CELSIUS
    design.P_ref = settings["Q_solar"] / 1e6 * design.design_eff / design.solarm
    design.tshours = 20
    model.PowerCycle.startup_time, model.PowerCycle.startup_frac = 0, 0
    model.SystemControl.time_stop = 3600 * (_HOUR + 1)
    model.execute(0)
    names = ("q_dot_rec_inc", "q_thermal_loss", "q_dot_reflection_loss")
    return SamCavity(*(1e6 * getattr(model.Outputs, name)[_HOUR] for name in names))
