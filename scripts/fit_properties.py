"""Fit the property polynomials of physics/air.py and physics/fluids.py to CoolProp, and print them.

Lowest power first, in x = T / 1000 K. Air's heat capacity is in 1 / (1 + x), and a fluid's
viscosity in 1 / x. `Fluid` describes a gas's terms in pressure.
"""

import numpy as np
from CoolProp.CoolProp import PropsSI
from numpy.polynomial import polynomial

LIQUID_PRESSURE = 5e6
# name: CoolProp's name and the range to fit, K
LIQUIDS = {
    "solar_salt": ("INCOMP::NaK", 573.15, 873.15),
    "sodium": ("INCOMP::LiqNa", 400.0, 1150.0),
    "thermal_oil": ("INCOMP::TVP1", 285.15, 670.15),
    "water": ("Water", 274.0, 523.15),
}
GASES = {
    "air": ("Air", 250.0, 1500.0),
    "co2": ("CO2", 423.15, 1300.0),  # lower, the critical point's ridge spoils a polynomial
    "helium": ("Helium", 250.0, 1500.0),
}
GAS_PRESSURES = (5e4, 3e7)


def show(name: str, T: np.ndarray, values: np.ndarray, degree: int, relative: bool = True) -> None:
    weights = 1 / values if relative else np.ones_like(values)
    fitted = polynomial.polyfit(T / 1000, values, degree, w=weights)
    fitted[np.abs(fitted) < 1e-9 * np.abs(fitted).max()] = 0
    rounded = tuple(float(f"{coefficient:.9g}") for coefficient in fitted)
    worst = np.abs((polynomial.polyval(T / 1000, rounded) - values) * weights).max()
    print(f"    {name}={rounded},  # worst {worst:.2%}")


def show_gas(fluid: str, low: float, high: float) -> None:
    grid = np.meshgrid(np.geomspace(low, high, 40), np.linspace(*GAS_PRESSURES, 16))
    T, p = (axis.ravel() for axis in grid)
    x, gas_constant = T / 1000, PropsSI("GAS_CONSTANT", fluid) / PropsSI("M", fluid)
    rho, cp, k, mu = (PropsSI(key, "T", T, "P", p, fluid) for key in "DCLV")
    z = p / (rho * gas_constant * T)
    dense = [(p / 1e7) ** j / x**i for i in (2, 4, 6) for j in (1, 2, 3)]
    cubic = [x**i for i in range(4)]
    print(f"    inverse_gas_constant={1 / gas_constant:.7g},")
    for name, dilute, values, weights in (
        ("compressibility", [], (z - 1) / x, x / z),
        ("heat_capacity", cubic, cp, 1 / cp),
        ("conductivity", cubic, k, 1 / k),
        ("log_viscosity", [x**-i for i in range(6)], np.log(mu), np.ones_like(mu)),
    ):
        terms = np.column_stack(dilute + dense) * weights[:, None]
        fitted = np.linalg.lstsq(terms, values * weights, rcond=None)[0]
        rounded = [float(f"{coefficient:.7g}") for coefficient in fitted]
        if dilute:
            print(f"    {name}_fit={tuple(rounded[: len(dilute)])},")
        rows = tuple(map(tuple, np.reshape(rounded[len(dilute) :], (3, 3)).tolist()))
        worst = np.abs(terms @ rounded - values * weights).max()
        print(f"    dense_{name}={rows},  # worst {worst:.2%}")


def main() -> None:
    print("air")
    T = np.geomspace(170, 2000, 300)
    mu, k, cp = (PropsSI(key, "T", T, "P", 101325, "Air") for key in "VLC")
    sutherland = T**1.5 / (T + 100)
    show("viscosity", T, mu / sutherland, 3)
    show("conductivity", T, k / sutherland, 3)
    show("heat_capacity", 1000 / (1 + T / 1000), cp, 4)
    for name, (fluid, low, high) in LIQUIDS.items():
        print(name)
        T = np.linspace(low, high, 200)
        rho, cp, k, mu = (PropsSI(key, "T", T, "P", LIQUID_PRESSURE, fluid) for key in "DCLV")
        show("density", T, rho, 2)
        show("heat_capacity", T, cp, 3)
        show("conductivity", T, k, 3)
        show("log_viscosity", 1e6 / T, np.log(mu), 5, relative=False)
    for name, gas in GASES.items():
        print(name)
        show_gas(*gas)


if __name__ == "__main__":
    main()
