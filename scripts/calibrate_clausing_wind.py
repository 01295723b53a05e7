"""Fit the four constants of `clausing_wind` to what Flesch et al. (2014) report, and print them."""

from math import radians, sqrt

import numpy as np
from scipy.optimize import least_squares

from receiver_fmu import load_receiver
from receiver_fmu.physics.air import GRAVITY
from receiver_fmu.receivers.kinds.tower_cavity import WindEffects, clausing_wind
from receiver_fmu.receivers.schema.conditions import Conditions

T_WALL, T_AMB = 988.0, 293.0
CAVITY = load_receiver("tower_cavity").geometry
# Tilt, wind angle, Re²/Gr, loss over calm loss, weight. The first two ratios are printed in the
# paper's section 3.1. The others are assumed: its text gives them only as above or below 1.
TARGETS = [
    (60, 0, 3.9, 3.0, 1.0),
    (90, 0, 3.9, 9.5, 1.0),
    (0, 0, 3.9, 1.12, 0.3),
    (30, 0, 1.4, 0.93, 1.0),
    (0, 90, 1.4, 0.8, 0.3),
    (30, 90, 1.4, 0.88, 0.3),
    (60, 90, 1.4, 1.15, 0.5),
]


def ratio(effects: WindEffects, tilt: float, wind_angle: float, x: float) -> float:
    speed = sqrt(x * GRAVITY * CAVITY.cavity_diameter * 2 * (T_WALL - T_AMB) / (T_WALL + T_AMB))
    conditions = Conditions(T_WALL, T_AMB, radians(tilt), speed, radians(wind_angle), 101325.0)
    h, h_calm = clausing_wind(CAVITY, conditions, effects)
    return h / h_calm


def residuals(constants: np.ndarray) -> list[float]:
    effects = WindEffects(*constants.tolist())
    return [weight * np.log(ratio(effects, *row[:3]) / row[3]) for *row, weight in TARGETS]


def main() -> None:
    bounds = ([1e-4, 0.1, 0.5, 0.0], [0.2, 0.95, 10.0, 0.95])
    fit = least_squares(residuals, [0.02, 0.6, 2.5, 0.7], bounds=bounds)
    effects = WindEffects(*(float(f"{constant:.3g}") for constant in fit.x))
    print(effects)
    for tilt, angle, x, target, _ in TARGETS:
        fitted = ratio(effects, tilt, angle, x)
        print(f"tilt {tilt:2}°, wind {angle:2}°, Re²/Gr {x}: {fitted:5.2f} for {target}")


if __name__ == "__main__":
    main()
