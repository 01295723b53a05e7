"""Made-up campaigns, with laws written out here and not taken from the code under test."""

from functools import cache
from math import hypot, pi, radians
from pathlib import Path

import numpy as np

from receiver_fmu import load_receiver
from receiver_fmu.fitting import fit_receiver
from receiver_fmu.physics.air import air_at

EXAMPLES = Path(__file__).parents[2] / "examples"
TABLE_3_1, TABLE_4_2 = (EXAMPLES / "data" / f"dong_table_{n}.csv" for n in ("3_1", "4_2"))
HEIGHT, HEAD_ON_LENGTH = 1.56, hypot(1.56, 1.67 / 2)
POWER = {
    "natural_coefficient": 0.9,
    "natural_exponent": 0.24,
    "forced_coefficient": 0.12,
    "forced_exponent": 0.66,
    "mixing_exponent": 2.5,
}


def campaign(count, seed=0, angles=False):
    """A quarter of the points are calm."""
    rng = np.random.default_rng(seed)
    inputs = {
        "T_wall": rng.uniform(450, 1100, count),
        "T_amb": rng.uniform(270, 310, count),
        "wind_speed": rng.uniform(1, 15, count) * (np.arange(count) % 4 > 0),
    }
    if angles:
        inputs["tilt"] = rng.uniform(0.1, pi / 2, count)
        inputs["wind_direction"] = rng.uniform(0, 2 * pi, count)
    return inputs


def measured(inputs, h, scatter=0.0, seed=0):
    noise = np.random.default_rng(seed + 1000).normal(0, scatter, len(h))
    return inputs | {"h_conv": h * np.exp(noise)}


def film(inputs):
    return air_at((inputs["T_wall"] + inputs["T_amb"]) / 2)


def natural_h(inputs, level, exponent):
    air = film(inputs)
    rayleigh = air.rayleigh(inputs["T_wall"] - inputs["T_amb"], HEIGHT)
    return level * rayleigh**exponent * air.conductivity / HEIGHT


def forced_h(inputs, level, exponent):
    air = film(inputs)
    reynolds = air.reynolds(inputs["wind_speed"], HEAD_ON_LENGTH)
    return level * reynolds**exponent * air.prandtl ** (1 / 3) * air.conductivity / HEAD_ON_LENGTH


def power_h(inputs):
    natural, m, forced, n, mixing = POWER.values()
    parts = natural_h(inputs, natural, m), forced_h(inputs, forced, n)
    return sum(part**mixing for part in parts) ** (1 / mixing)


def dip(inputs):
    """Wind of about 4 m/s acts as a curtain."""
    return 1 - 0.4 * np.exp(-(((inputs["wind_speed"] - 4) / 1.8) ** 2))


# name: preset, form, options, and which points of the campaign are used
CASES = {
    "scale": ("tower_cavity", "scale", {}, "all"),
    "power": ("billboard", "power", {"temperature_ratio": True, "sectors": [radians(75)]}, "all"),
    "power_calm": ("scheffler", "power", {}, "calm"),
    "power_windy": ("external_cylinder", "power", {"forced_only": True}, "windy"),
    "angular": ("dish_cavity", "angular", {}, "all"),
    "anfis": ("dish_cavity", "anfis", {}, "all"),
}


@cache
def fitted(case):
    """The result, and the inputs of its points."""
    preset, form, options, which = CASES[case]
    inputs = campaign(120, angles=True)
    windy = inputs["wind_speed"] > 0
    rows = {"all": windy | ~windy, "calm": ~windy, "windy": windy}[which]
    inputs = {name: values[rows] for name, values in inputs.items()}
    h = 1.3 * load_receiver(preset).losses(**inputs).h_conv * dip(inputs) ** (form == "anfis")
    return fit_receiver(preset, measured(inputs, h, 0.02), form, **options), inputs
