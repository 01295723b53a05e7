"""The external cylinder against NREL's SAM."""

import numpy as np

from receiver_fmu import load_receiver

from ...sam_isolated import run_isolated
from ..checks import REPRODUCTION, Check, Section, agrees

_SIZES = ((5.1, 6.2, 0.021), (10.0, 12.0, 0.03), (17.65, 21.6, 0.04))  # diameter, height, tube
_WIND = np.arange(0.0, 15.1, 1.0)
_INLET, _OUTLET, _AIR = 773.15, 783.15, 293.15


def _size(diameter: float, height: float, tube: float) -> list[Check]:
    size = {"diameter": diameter, "height": height, "tube_diameter": tube}
    cylinder = load_receiver("external_cylinder", convection_factor=2, **size)
    ours = cylinder.losses(T_wall=_OUTLET, T_amb=_AIR, wind_speed=_WIND)
    sam = run_isolated(
        flux=100e3,
        T_in=_INLET,
        T_out=_OUTLET,
        T_amb=_AIR,
        wind_speed=_WIND,
        emissivity=cylinder.settings["emissivity"],
        **size,
    )
    name = f"{diameter:g} m across, {height:g} m high, {1e3 * tube:g} mm tubes"
    return [
        agrees(f"{name}: convection", "SAM", sam.Q_conv, ours.Q_conv, 0.05, REPRODUCTION),
        agrees(f"{name}: radiation", "SAM", sam.Q_rad, ours.Q_rad, 0.05, REPRODUCTION),
    ]


def section() -> Section:
    return Section(
        "SAM: external cylinder",
        "`external_cylinder` with `convection_factor = 2` against `MsptSfAndRecIsolated` of "
        "`nrel-pysam`, at 0 to 15 m/s in steps of 1 m/s. SAM reports no wall temperature, so it "
        "runs nearly isothermal: salt from 500 to 510 °C at 100 kW/m², against our wall at 510 "
        "°C. We read the correlation in SAM and the factor is SAM's, so this checks our code, not "
        "the physics.",
        [check for size in _SIZES for check in _size(*size)],
    )
