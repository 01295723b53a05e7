"""Fit the property polynomials of physics/air.py and physics/fluids.py to CoolProp, and print them.

Lowest power first, in x = T / 1000 K. Air's heat capacity is in 1 / (1 + x), and a liquid's
viscosity in 1 / x.
"""

import numpy as np
from CoolProp.CoolProp import PropsSI
from numpy.polynomial import polynomial

FLUID_PRESSURE = 5e6
# name: CoolProp's name and the range to fit, K
FLUIDS = {
    "solar_salt": ("INCOMP::NaK", 573.15, 873.15),
    "sodium": ("INCOMP::LiqNa", 400.0, 1150.0),
    "thermal_oil": ("INCOMP::TVP1", 285.15, 670.15),
    "water": ("Water", 274.0, 523.15),
}


def show(name: str, T: np.ndarray, values: np.ndarray, degree: int, relative: bool = True) -> None:
    weights = 1 / values if relative else np.ones_like(values)
    fitted = polynomial.polyfit(T / 1000, values, degree, w=weights)
    fitted[np.abs(fitted) < 1e-9 * np.abs(fitted).max()] = 0
    rounded = tuple(float(f"{coefficient:.9g}") for coefficient in fitted)
    worst = np.abs((polynomial.polyval(T / 1000, rounded) - values) * weights).max()
    print(f"    {name}={rounded},  # worst {worst:.2%}")


def main() -> None:
    print("air")
    T = np.geomspace(170, 2000, 300)
    mu, k, cp = (PropsSI(key, "T", T, "P", 101325, "Air") for key in "VLC")
    sutherland = T**1.5 / (T + 100)
    show("viscosity", T, mu / sutherland, 3)
    show("conductivity", T, k / sutherland, 3)
    show("heat_capacity", 1000 / (1 + T / 1000), cp, 4)
    for name, (fluid, low, high) in FLUIDS.items():
        print(name)
        T = np.linspace(low, high, 200)
        rho, cp, k, mu = (PropsSI(key, "T", T, "P", FLUID_PRESSURE, fluid) for key in "DCLV")
        show("density", T, rho, 2)
        show("heat_capacity", T, cp, 3)
        show("conductivity", T, k, 3)
        show("log_viscosity", 1e6 / T, np.log(mu), 5, relative=False)


if __name__ == "__main__":
    main()
