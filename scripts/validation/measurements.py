"""Measurements of parts of the same physics. We found none of a solar receiver's own watts."""

from itertools import product
from math import pi, sqrt

import numpy as np
from numpy.typing import ArrayLike

from receiver_fmu import load_receiver
from receiver_fmu.correlations import flat_plate
from receiver_fmu.physics.air import air_at
from receiver_fmu.physics.cavity import Cavity
from receiver_fmu.receivers.kinds import ventilated_cavity_2 as default
from receiver_fmu.receivers.kinds.cavity_correlations import SIEBERS_KRAABEL
from receiver_fmu.receivers.kinds.tower_cavity import CLAUSING_1987
from receiver_fmu.receivers.schema.conditions import Conditions
from receiver_fmu.receivers.schema.correlation import Correlation

from ..cfd.level import MODELS
from ..cfd_results import measured_rigs
from .checks import CALIBRATION, INDEPENDENT, Check, Evidence, Section, between, for_information

_PRESSURE, _AIR = 101325.0, 293.15
# Tests 14, 410 and 610 of Steckler, Quintiere and Rinkinen (1982), from NIST's firemodels/exp: the
# air outside and the air that leaves in K, and the heat through the door in W. The last two are our
# sums over their 112 probes. The heat reads high: the burner gave 62.9 kW, and the walls took some.
_DOOR_WIDTH, _DOOR_HEIGHT = 0.74, 1.83
_STECKLER = ((302.7, 390.5, 59.2e3), (294.5, 399.3, 56.4e3), (291.6, 390.7, 58.5e3))
# Stack flow through a round opening, over Cd a sqrt(g d dT/T): the integral of Bernoulli's speed.
_ROUND_OPENING = 0.305
# The air through an open window over its area and the wind's speed, as AixLib has these forms.
_WARREN, _DE_GIDS = 0.025, 0.5 * sqrt(0.001)
_ANGLES = np.radians([0, 45, 90, 135, 180])
_LARSEN = np.sqrt([0.0015, 0.0015, 0.001, 0.005, 0.005]) * [0.2, 0.53, 0.56, 0.28, 0.09]


def _over(case: str, source: str, ratios: ArrayLike, evidence: Evidence = INDEPENDENT) -> Check:
    return between(case, source, ratios, evidence, low=0.75, high=1.25)


def _solver(case: str, source: str, chosen: str) -> Check:
    rows = measured_rigs().query(f"refinement == 1 and {chosen}")
    return _over(case, source, rows["nusselt"] / rows["measured"])


def over_tested_form(form: Correlation, size: ArrayLike, opening: ArrayLike) -> np.ndarray:
    """Calm, level and as deep as wide, with walls of 600, 800 and 1000 K."""
    sizes, openings, walls = np.transpose(
        list(product(np.ravel(size), np.ravel(opening), (600, 800, 1000)))
    )
    point = Cavity(sizes, sizes, openings * sizes), Conditions(walls, _AIR, 0, 0, 0, _PRESSURE)
    return default.ventilated_cavity_2(*point).h / form.convection(*point).h


def _ends(values: np.ndarray) -> list[float]:
    return [values.min(), values.max()]


def level_section() -> Section:
    tall, cube = "Betts and Bokhari (2000)", "Siebers and Kraabel's form"
    name = "`ventilated_cavity_2`"
    # fmt: off
    rows = [
        *(_solver(f"Tall cavity at both Ra, our solver with {model}", tall,
                  f"rig == 'tall' and model == '{model}'") for model in MODELS),
        _solver("Cube of 0.05, 0.1, 0.2 and 0.5 m at 700 K, laminar", cube, "model == 'laminar'"),
        *(_solver(f"Cube of 0.2, 0.5, 1, 2.2 and 6 m at 700 K, {model}", cube,
                  f"rig == 'cube' and model == '{model}' and T_wall == 700") for model in MODELS),
        *(_solver(f"Cube of 2.2 m at 400 and 1000 K, {model}", cube,
                  f"rig == 'cube' and model == '{model}' and T_wall != 700") for model in MODELS),
        *(_over(f"{name}, open, {size} m, at 600, 800 and 1000 K", cube,
                over_tested_form(SIEBERS_KRAABEL, size, 1), CALIBRATION) for size in (2.2, 6)),
        _over(f"{name}, 2 to 6 m, d/D of 0.5 to 1: lowest and highest", "`clausing_1987`",
              _ends(over_tested_form(CLAUSING_1987, (2, 4, 6), (0.5, 0.75, 1))), CALIBRATION),
    ]
    # fmt: on
    return Section(
        "Measurements: two test rigs",
        "Each figure is our heat over the measured one, in calm air. Both sources were read at "
        "second hand, and the cube's tests only as the form that was fitted to them. "
        "[The CFD study](cfd.md#comparison-with-measurements) says what follows from these rows.",
        for_information(*rows),
    )


def _door(outside: float, room: float) -> float:
    """The heat in W. A vast cavity leaves the aperture as the only resistance."""
    cavity = Cavity(300 * _DOOR_HEIGHT, 300 * _DOOR_HEIGHT, _DOOR_HEIGHT)
    h = default.ventilated_cavity_2(cavity, Conditions(room, outside, 0, 0, 0, _PRESSURE)).h
    share = _DOOR_WIDTH * _DOOR_HEIGHT / cavity.aperture_area
    return h * cavity.hot_area * share * (room - outside)


def _aperture() -> list[Check]:
    # Assumed: a window of 1.2 m in a room of 3.5 m, in wind with an intensity of 0.2.
    wind = default.Wind.undisturbed(Conditions(_AIR, _AIR, 0, 5, _ANGLES, _PRESSURE, 0.2))
    stanton = default.stanton_number(
        Cavity(3.5, 3.5, 1.2), 0.0, wind, air_at(_AIR).reynolds(5, 3.5)
    )
    window = "Air through a window, wind 0°, 45°, 90°, 135° and 180° off head-on"
    # fmt: off
    return [
        _over("Heat through the door of three burning rooms", "Steckler et al. (1982)",
              [_door(outside, room) / heat for outside, room, heat in _STECKLER]),
        _over("Discharge coefficient of the stack flow", "0.69: Bryant (2011), abstract",
              default.CALIBRATED.discharge / _ROUND_OPENING / 0.69),
        _over(window, "Larsen and Heiselberg (2008)", stanton / _LARSEN),
        _over("The same", "de Gids and Phaff (1982)", stanton / _DE_GIDS),
        _over("The same", "Warren and Parkins (1984)", stanton / _WARREN),
    ]
    # fmt: on


def _disc() -> list[Check]:
    disc = load_receiver("scheffler", skirt_length=0.0, tilt=0.0, wind_speed=5.0)
    diameter, wall, ambient = (disc.settings[name] for name in ("diameter", "T_wall", "T_amb"))
    air, chord = air_at((wall + ambient) / 2), 0.807 * diameter  # the fit's length for a circle
    laminar = flat_plate.nusselt_laminar(air.reynolds(5.0, chord), air.prandtl)
    thin_plates = 1.161 * np.array([1.226, 1.0]) * laminar * air.conductivity / chord
    sparrow = 2.537 * sqrt(4 / diameter * 5.0)  # smooth and windward, as EnergyPlus has it

    rows = []
    for name in ("flat_disc", "patil"):
        h = disc.replace(correlation=name).losses(wind_direction=[0, pi / 2]).h_conv
        case = f"`{name}`, a bare disc in 5 m/s, head-on"
        rows.append(_over(f"{case} and side-on", "a fit to 815 thin plates", h / thin_plates))
        rows.append(_over(case, "Sparrow, Ramsey and Mass (1979)", h[0] / sparrow))
    side = diameter * sqrt(pi / 4)
    square = {"width": side, "height": side, "tilt": 0.0, "T_wall": wall, "T_amb": ambient}
    plate = load_receiver("billboard", correlation="bare_plate", **square)
    ours = plate.losses(wind_speed=5).h_conv
    return [
        *rows,
        _over("`bare_plate` of that area, head-on", "the same", ours / sparrow),
    ]


def _plate() -> list[Check]:
    walls = np.array([500.0, 750.0, 1000.0])
    billboard = load_receiver("billboard", tilt=0.0, T_amb=_AIR)
    height, air = billboard.settings["height"], air_at((walls + _AIR) / 2)
    nusselt = flat_plate.nusselt_natural(air.rayleigh(walls - _AIR, height), air.prandtl)
    shape = {"cavity_diameter": height, "aperture_diameter": height, "cavity_length": height / 50}
    receivers = {
        "`dong`, which has wings and an overhang": billboard,
        "`bare_plate`, which follows tests of a hot plate": billboard.replace(
            correlation="bare_plate"
        ),
        "`ventilated_cavity_2` with L/D = 0.02": load_receiver("tower_cavity", tilt=0.0, **shape),
    }
    return [
        _over(
            f"Calm, {height:g} m high, at 500, 750 and 1000 K: {name}",
            "Churchill and Chu (1975)",
            each.losses(T_wall=walls, T_amb=_AIR).h_conv * height / (nusselt * air.conductivity),
        )
        for name, each in receivers.items()
    ]


def parts_section() -> Section:
    return Section(
        "Measurements: apertures and plates",
        "Each figure is ours over the source's. The first five rows are single terms of "
        "`ventilated_cavity_2`, and check little of its total. Only Steckler's "
        "readings are first-hand: the window forms were read in AixLib, Sparrow's in EnergyPlus, "
        "the fit to thin plates in Code4Plants/Leaf-Boundary-Layer, and Churchill and Chu in `ht`.",
        for_information(*_aperture(), *_disc(), *_plate()),
    )
