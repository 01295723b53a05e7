"""Drive the external tower receiver of NREL's SAM on its own. Needs `nrel-pysam`."""

from dataclasses import dataclass
from math import log, pi

import numpy as np
from numpy.typing import ArrayLike
from PySAM import MsptSfAndRecIsolated

from receiver_fmu.units import ZERO_CELSIUS

_TOWER_HEIGHT = 100.0
_ROUGHNESS_LENGTH = 0.003  # SAM scales wind from 10 m to the receiver's middle with this


@dataclass(frozen=True)
class SamResult:
    """One value for each point, in SI. All are zero where SAM leaves the receiver off."""

    Q_conv: np.ndarray
    Q_rad: np.ndarray
    Q_useful: np.ndarray
    m_flow: np.ndarray
    T_out: np.ndarray


def run_isolated(
    diameter: float,
    height: float,
    *,
    flux: ArrayLike,
    T_in: ArrayLike,
    T_out: float,
    T_amb: ArrayLike,
    wind_speed: ArrayLike,
    p_amb: ArrayLike = 101325.0,
    tube_diameter: float = 0.021,
    emissivity: float = 0.88,
    profile: ArrayLike = (1,) * 10,
) -> SamResult:
    """Steady states of a solar-salt receiver, in SI. The arrays broadcast to one dimension.

    `flux` is absorbed, in W/m2 of envelope, and shared by `profile` among the panels of each of two
    flow paths, inlet first. `wind_speed` is at the receiver. The sky is at air temperature, and the
    pipes lose nothing.
    """
    points = np.atleast_1d(flux, T_in, T_amb, wind_speed, p_amb)
    # SAM spends its first step on starting up, so the first point is run twice.
    fluxes, inlet, air, wind, pressure = (
        np.concatenate([each[:1], each]).astype(float) for each in np.broadcast_arrays(*points)
    )
    path = np.asarray(profile) / np.asarray(profile).mean()
    panels = np.concatenate([path[::-1], path])  # both paths start at the middle of the list
    model = MsptSfAndRecIsolated.new()
    model.TowerAndReceiver.assign(
        {
            "D_rec": diameter,
            "rec_height": height,
            "h_tower": _TOWER_HEIGHT,
            "N_panels": len(panels),
            "Flow_type": 1,
            "d_tube_out": tube_diameter * 1e3,
            "th_tube": 1.25,
            "mat_tube": 2,
            "epsilon": emissivity,
            "hl_ffact": 1,
            "rec_htf": 17,
            "field_fl_props": [[0]],
            "T_htf_cold_des": inlet.min() - ZERO_CELSIUS,
            "T_htf_hot_des": T_out - ZERO_CELSIUS,
            "q_dot_rec_des": fluxes.max() * pi * diameter * height / 1e6,
            # Wide limits, so that SAM neither defocuses nor shuts down.
            "csp_pt_rec_max_oper_frac": 10,
            "f_rec_min": 0.001,
            "rec_qf_delay": 0,
            "rec_su_delay": 0,
            "eta_pump": 0.85,
            "piping_length_const": 0,
            "piping_length_mult": 0,
            "piping_loss_coefficient": 0,
        }
    )
    shear = log((_TOWER_HEIGHT + height / 2) / _ROUGHNESS_LENGTH) / log(10 / _ROUGHNESS_LENGTH)
    model.Timeseries.timestep_od = [3600.0] * len(fluxes)
    model.Flux.flux_map_od = np.outer(fluxes / 1e3, panels).tolist()  # it reads kW/m2
    model.ReceiverControl.T_htf_cold_in_od = (inlet - ZERO_CELSIUS).tolist()
    model.ReceiverControl.plant_defocus_od = [1.0] * len(fluxes)
    model.Weather.P_amb_od = (pressure / 100).tolist()
    model.Weather.T_amb_od = (air - ZERO_CELSIUS).tolist()
    model.Weather.deltaT_sky_od = [0.0] * len(fluxes)
    model.Weather.v_wind_10_od = (wind / shear).tolist()
    model.execute(0)

    def output(name: str) -> np.ndarray:
        return np.array(getattr(model.Outputs, name)[1:])

    # The losses are labelled kg/s, but are MW.
    return SamResult(
        Q_conv=output("q_dot_rec_conv_loss") * 1e6,
        Q_rad=output("q_dot_rec_rad_loss") * 1e6,
        Q_useful=output("q_dot_htf_od") * 1e6,
        m_flow=output("m_dot_rec_od"),
        T_out=output("T_htf_rec_out_od") + ZERO_CELSIUS,
    )
