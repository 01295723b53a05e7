"""Air and the heat transfer fluids against CoolProp."""

import numpy as np
from CoolProp.CoolProp import PropsSI

from receiver_fmu.physics.air import air_at
from receiver_fmu.physics.fluids import FLUIDS

from ..fit_properties import FLUID_PRESSURE
from ..fit_properties import FLUIDS as COOLPROP_FLUIDS
from .checks import CALIBRATION, INDEPENDENT, Check, Evidence, Section, agrees


def _air(pressure: float, evidence: Evidence) -> Check:
    T = np.linspace(220, 1400, 60)
    rho, cp, k, mu = (PropsSI(key, "T", T, "P", pressure, "Air") for key in "DCLV")
    air = air_at(T, pressure)
    ours = (air.density, air.heat_capacity, air.conductivity, air.kinematic_viscosity, air.prandtl)
    case = f"Air at {pressure / 1e3:.0f} kPa, 220 to 1400 K: ρ, cp, k, ν, Pr"
    return agrees(case, "CoolProp", (rho, cp, k, mu / rho, mu * cp / k), ours, 0.01, evidence)


def _fluid(name: str) -> Check:
    fluid, (coolprop_name, low, high) = FLUIDS[name], COOLPROP_FLUIDS[name]
    T = np.linspace(low, high, 60)
    theirs = [PropsSI(key, "T", T, "P", FLUID_PRESSURE, coolprop_name) for key in "DCLV"]
    ours = (fluid.density(T), fluid.heat_capacity(T), fluid.conductivity(T), fluid.viscosity(T))
    case = f"`{name}`, {low:.0f} to {high:.0f} K: ρ, cp, k, μ"
    return agrees(case, f"CoolProp `{coolprop_name}`", theirs, ours, 0.02, CALIBRATION)


def section() -> Section:
    return Section(
        "CoolProp: air and fluids",
        "Our polynomials were fitted to CoolProp by `scripts/fit_properties.py`: air at sea level, "
        "and the liquids at 50 bar. Air at another pressure was not fitted.",
        [_air(101325, CALIBRATION), _air(60e3, INDEPENDENT), *map(_fluid, FLUIDS)],
    )
