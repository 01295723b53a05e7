"""The cavity of panels, and an uneven flux, against NREL's SAM."""

from itertools import product, starmap
from math import pi, radians

import numpy as np

from receiver_fmu import Receiver, load_receiver

from ...sam_cavity import parallel_tubes, run_cavity
from ...sam_isolated import run_isolated
from ..checks import INDEPENDENT, Check, Section, between, for_information

_SHAPES = ((4, 4), (10, 10), (20, 20), (14, 7))  # of the aperture, m
_ARCS = ((120, 4), (120, 8), (180, 6), (240, 4), (240, 8))  # degrees, panels
_APERTURE_FLUX = 1e6
_CYLINDERS = ((5.1, 6.2, 0.021), (16.9, 20.5, 0.04))  # our preset and SAM's, with their tubes
_PROFILES = {
    "even": (1,) * 10,
    "1:2:3:3:2:1": (1, 2, 3, 3, 2, 1),
    "falling from 10 to 1": tuple(range(10, 0, -1)),
    "rising from 1 to 10": tuple(range(1, 11)),
}


def _cavity(width: float, height: float, span: float, panels: int, **settings: float) -> Receiver:
    shape = {"width": width, "height": height, "span": radians(span), "panels": panels}
    cavity = load_receiver(
        "panel_cavity", correlation="siebers_kraabel", U_insulation=0, **shape, **settings
    )
    solar = _APERTURE_FLUX * width * height
    return cavity.replace(parallel_tubes=parallel_tubes(cavity), Q_solar=solar)


def _excess(cavity: Receiver) -> tuple[float, float]:
    """Of our loss and our reflection over SAM's, in per cent."""
    sam = run_cavity(cavity)
    ours = cavity.balance(Q_solar=sam.Q_solar)
    return 100 * (ours.Q_loss / sam.Q_loss - 1), 100 * (ours.Q_reflected / sam.Q_reflected - 1)


def _within(case: str, excess: np.ndarray | float, limit: float) -> Check:
    ends = np.unique([np.min(excess), np.max(excess)])
    return between(
        f"{case}: % over SAM's", "0", ends, INDEPENDENT, low=-limit, high=limit, form=".0f"
    )


def _cavities() -> list[Check]:
    cases = [(*shape, *arc) for shape, arc in product(_SHAPES, _ARCS)]
    loss, reflection = np.transpose(
        [_excess(_cavity(*c, T_in=773.15, T_out=793.15)) for c in cases]
    )
    in_a_plant = [
        _within(
            f"10 m, 180°, {n} panels, 290 to 565 °C: loss", _excess(_cavity(10, 10, 180, n))[0], 7
        )
        for n in (4, 6, 8, 16)
    ]
    many = f"{len(cases)} cavities, 500 to 520 °C"
    return [
        _within(f"{many}: reflection", reflection, 7),
        _within(f"{many}: loss", loss, 7),
        *for_information(*in_a_plant[:-1]),
        in_a_plant[-1],
    ]


def _uneven_cylinder(dimensions: tuple[float, float, float], name: str) -> Check:
    (diameter, height, tube), profile, flux = dimensions, _PROFILES[name], 5e5
    size = {"diameter": diameter, "height": height, "tube_diameter": tube}
    cylinder = load_receiver(
        "external_cylinder",
        bore_diameter=tube - 0.0025,
        parallel_tubes=2 * int(pi * diameter / (2 * len(profile)) / tube),
        convection_factor=2,
        absorptance=1,
        U_insulation=0,
        flux_profile=profile,
        **size,
    )
    point = {"T_in": 563.15, "T_out": 838.15, "T_amb": 293.15, "wind_speed": [0, 5, 10]}
    sam = run_isolated(flux=flux, profile=profile, **size, **point)  # type: ignore[arg-type]
    ours = cylinder.balance(Q_solar=flux * cylinder.geometry.hot_area, **point).Q_loss
    case = f"Cylinder of {diameter} m, flux {name}: loss"
    return _within(case, 100 * (ours / (sam.Q_conv + sam.Q_rad) - 1), 5)


def section() -> Section:
    return Section(
        "SAM: cavity of panels, and uneven flux",
        "`panel_cavity` with `siebers_kraabel`, with no tilt or wind, against the cavity of "
        "`TcsmoltenSalt`, with SAM's tubes and 1 MW/m² in the aperture. The 20 cavities have "
        "apertures of 4 to 20 m, spans of 120° to 240° and 4 to 8 panels. With a small rise in "
        "temperature they compare radiation and convection. **At a plant's rise our loss is below "
        "SAM's.** SAM puts each panel at its outlet's temperature, which errs high by less the "
        "more panels there are, and we do not follow it in that. The cylinder is set up as for "
        "SAM's tower receiver, in 0 to 10 m/s and at a mean 500 kW/m², with the flux given along "
        "the flow. Our wall is hotter than SAM's even under an even flux: we take the tubes as "
        "smooth, and SAM as rough.",
        [
            *_cavities(),
            *for_information(*starmap(_uneven_cylinder, product(_CYLINDERS, _PROFILES))),
        ],
    )
