"""Air and the heat transfer fluids against CoolProp."""

import numpy as np
from CoolProp.CoolProp import PropsSI

from receiver_fmu.physics.air import air_at
from receiver_fmu.physics.fluids import FLUIDS, fluid_by_number

from ...fit_properties import GAS_PRESSURES, GASES, LIQUID_PRESSURE, LIQUIDS
from ..checks import CALIBRATION, INDEPENDENT, Check, Evidence, Section, agrees


def _air(pressure: float, evidence: Evidence) -> Check:
    T = np.linspace(220, 1400, 60)
    rho, cp, k, mu = (PropsSI(key, "T", T, "P", pressure, "Air") for key in "DCLV")
    air = air_at(T, pressure)
    ours = (air.density, air.heat_capacity, air.conductivity, air.kinematic_viscosity, air.prandtl)
    case = f"Air at {pressure / 1e3:.0f} kPa, 220 to 1400 K: ρ, cp, k, ν, Pr"
    return agrees(case, "CoolProp", (rho, cp, k, mu / rho, mu * cp / k), ours, 0.01, evidence)


def _fluid(name: str, source: str, T: np.ndarray, p: np.ndarray | float, case: str) -> Check:
    fluid = fluid_by_number(list(FLUIDS).index(name) + 1, p)
    theirs = [PropsSI(key, "T", T, "P", p, source) for key in "DCLV"]
    ours = (fluid.density(T), fluid.heat_capacity(T), fluid.conductivity(T), fluid.viscosity(T))
    case = f"`{name}`, {T.min():.0f} to {T.max():.0f} K{case}: ρ, cp, k, μ"
    return agrees(case, f"CoolProp `{source}`", theirs, ours, 0.02, CALIBRATION)


def _liquid(name: str) -> Check:
    source, low, high = LIQUIDS[name]
    return _fluid(name, source, np.linspace(low, high, 60), LIQUID_PRESSURE, "")


def _gas(name: str) -> Check:
    """On another grid than the fit's."""
    source, low, high = GASES[name]
    T, p = np.meshgrid(np.geomspace(low, high, 33), np.linspace(*GAS_PRESSURES, 23))
    case = f", {p.min() / 1e5:g} to {p.max() / 1e5:g} bar"
    return _fluid(name, source, T.ravel(), p.ravel(), case)


def section() -> Section:
    return Section(
        "CoolProp: air and fluids",
        "Our polynomials were fitted to CoolProp by `scripts/fit_properties.py`: the ambient air "
        "at sea level, the liquids at 50 bar, and the gases over their pressures. Ambient air at "
        "another pressure was not fitted.",
        [
            _air(101325, CALIBRATION),
            _air(60e3, INDEPENDENT),
            *map(_liquid, LIQUIDS),
            *map(_gas, GASES),
        ],
    )
