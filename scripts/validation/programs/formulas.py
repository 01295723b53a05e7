"""Each receiver's smoothed, explicit form against the plain equations of reference.py."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import product
from math import radians

from receiver_fmu import load_receiver

from ..checks import REPRODUCTION, Check, Section, agrees, for_information
from . import reference
from .reference import Case

DISH = Case(D=0.37, L=0.35, d=0.2, Tw=873.15, Ta=293.15)
TOWER = Case(D=2.1, L=2.268, d=1.26, Tw=988, Ta=293)
SHALLOW = Case(D=15, L=7.5, d=4, Tw=750, Ta=270)
DEEP = Case(D=0.07, L=0.14, d=0.07, Tw=500, Ta=310)
# With these, Ra of `clausing_1987` lies below, inside and above its transition.
MEDIUM = Case(D=0.5, L=0.6, d=0.25, Tw=650, Ta=293)
_ALL = (DISH, TOWER, SHALLOW, DEEP, MEDIUM)
_TILTS = (0, 15, 30, 45, 60, 75)
_TOLERANCE = 0.02


def _ours(correlation: str, c: Case) -> float:
    preset = "tower_cavity" if correlation == "clausing_1987" else "dish_cavity"
    size = {"cavity_diameter": c.D, "cavity_length": c.L, "aperture_diameter": c.d}
    receiver = load_receiver(preset, correlation=correlation, **size)
    return receiver.losses(T_wall=c.Tw, T_amb=c.Ta, tilt=c.t, wind_speed=c.V).Q_conv


def _cavity(
    correlation: str,
    model: Callable[[Case], float],
    cavities: Iterable[Case] = _ALL,
    tilts: tuple[float, ...] = _TILTS,
    speeds: tuple[float, ...] = (0,),
    note: str = "",
) -> Check:
    cases = [replace(c, t=radians(t), V=V) for c, t, V in product(cavities, tilts, speeds)]
    span = " to ".join(dict.fromkeys(f"{tilt}°" for tilt in (tilts[0], tilts[-1])))
    wind = f"to {speeds[-1]} m/s" if any(speeds) else "calm"
    case = f"`{correlation}`{note}, tilt {span}, {wind}"
    ours = [_ours(correlation, c) for c in cases]
    return agrees(case, "plain form", [model(c) for c in cases], ours, _TOLERANCE, REPRODUCTION)


def _plate() -> Check:
    theirs, ours = [], []
    for (width, height), wall, speed in product(((1.67, 1.56), (8, 12)), (500, 1000), (0, 3, 15)):
        plate = load_receiver(
            "billboard", correlation="siebers_kraabel", width=width, height=height
        )
        ours.append(plate.losses(T_wall=wall, T_amb=293, wind_speed=speed).Q_conv)
        theirs.append(reference.siebers_kraabel_plate(width, height, wall, 293, speed))
    case = "`siebers_kraabel` on two billboards, to 15 m/s"
    return agrees(case, "plain form", theirs, ours, _TOLERANCE, REPRODUCTION)


def section() -> Section:
    not_deep = [cavity for cavity in _ALL if cavity is not DEEP]
    windy = (0, 2, 10)
    return Section(
        "The formulas, solved a second way",
        "`scripts/validation/programs/reference.py` shares no code with the package: it takes air "
        "from CoolProp, integrates areas numerically, uses a root finder and smooths nothing. The "
        "five cavities are 0.07 to 15 m across, with L/D 0.5 to 2 and walls of 500 to 988 K. The "
        "last rows show the price of our smoothing where it is highest; see [Errata](#errata).",
        [
            _cavity("clausing", reference.clausing, speeds=windy),
            _cavity("clausing_1987", reference.clausing_1987, tilts=(0,)),
            _cavity("siebers_kraabel", reference.siebers_kraabel, speeds=windy),
            _cavity("stine_mcdonald", reference.stine_mcdonald, speeds=windy),
            _cavity(
                "leibfried_ortjohann", reference.leibfried_ortjohann, tilts=(-90, -45, *_TILTS)
            ),
            _cavity("uzair", reference.uzair_calm, tilts=(*_TILTS, 90)),
            _cavity("paitoonsurikarn", reference.paitoonsurikarn, not_deep, note=", L/D to 1.2"),
            _cavity(
                "sheltered_dish", reference.paitoonsurikarn, [DISH], note=" as Paitoonsurikarn"
            ),
            _plate(),
            *for_information(
                _cavity("paitoonsurikarn", reference.paitoonsurikarn, [DEEP], note=", L/D 2"),
                _cavity("siebers_kraabel", reference.siebers_kraabel, tilts=(31, 33, 35)),
                _cavity("clausing", reference.clausing, tilts=(80, 85, 88)),
            ),
        ],
    )
