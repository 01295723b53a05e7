"""The one table of variables, which feeds Python, the FMUs, Modelica, the command line and docs.

A variable's `reference` is its FMU value reference in every model, and never changes.
"""

import re
from dataclasses import dataclass
from enum import IntFlag
from math import inf, pi, radians
from typing import TypeVar

from ...physics.fluids import FLUIDS

SEGMENTS = 6  # of the flow path, each with a flux of its own and a whole number of cells
MAX_CELLS = 300  # a native FMU keeps its cells on the host's stack
FLUXES = tuple(f"flux_{n}" for n in range(1, SEGMENTS + 1))
FITTED = "fitted"  # the correlation that a user's fit adds
NEEDS_FIT = "needs a receiver file with the [fit] table that 'receiver-fmu fit' writes"


class Validity(IntFlag):
    """The bits of the output `validity`, which is 0 inside the correlation's range.

    - `TEMPERATURE` (1): the wall or air temperature is outside the range.
    - `WIND` (2): the wind's speed, direction or turbulence is outside it.
    - `TILT` (4): the tilt is outside it.
    - `SHAPE` (8): the receiver's size or proportions are outside it.
    - `INCONSISTENT_SOURCE` (16): the published equation disagrees with its source's own results.
    - `CLAMPED` (32): an input was clamped to the nearest possible value.

    >>> from receiver_fmu import Validity, load_receiver
    >>> validity = load_receiver("tower_cavity").losses(T_wall=1500).validity
    >>> validity, bool(validity & Validity.TEMPERATURE)
    (1, True)
    """

    TEMPERATURE = 1
    WIND = 2
    TILT = 4
    SHAPE = 8
    INCONSISTENT_SOURCE = 16
    CLAMPED = 32


class Alarm(IntFlag):
    """The bits of the thermal model's output `alarm`. Each is set while it holds in any cell.

    - `FREEZING` (1): the fluid or the wall is below the fluid's usable range.
    - `OVERHEATING` (2): the fluid is above that range, the film is above `T_film_limit`, or the
      crown is above `T_crown_limit`.
    """

    FREEZING = 1
    OVERHEATING = 2


@dataclass(frozen=True)
class Variable:
    name: str
    reference: int  # 0 for a setting that is in no FMU
    unit: str
    description: str
    minimum: float = -inf
    maximum: float = inf
    type: str = "Real"  # or Integer, Boolean, Enumeration
    choices: tuple[str, ...] = ()  # of an enumeration, numbered from 1
    at_most: str | None = None  # another parameter that bounds this one
    at_least: str | None = None
    missing_fit: int = 0  # the number of `fitted`, which is refused, on a receiver with no fit

    @property
    def offered(self) -> dict[int, str]:
        """The choices that can be taken, by their numbers."""
        return {n: name for n, name in enumerate(self.choices, 1) if n != self.missing_fit}

    @property
    def is_fine_angle(self) -> bool:
        """Whether people give it in mrad rather than in degrees."""
        return self.unit == "rad" and self.maximum <= 0.1

    @property
    def display_unit(self) -> str | None:
        return {"K": "degC", "rad": "deg", "W": "kW", "J": "kWh", "Pa": "bar"}.get(self.unit)


def _length(name: str, reference: int, description: str, at_most: str | None = None) -> Variable:
    return Variable(name, reference, "m", description, 0.001, 1000, at_most=at_most)


def _temperature(name: str, reference: int, description: str) -> Variable:
    return Variable(name, reference, "K", description, 150, 2500)


# The lower bounds of wind and sun, and the tilt's, leave room for rounding and for a host's
# interpolation, because hosts enforce them.
_MAX_TILT = pi / 2 + 1e-3

# fmt: off
_TABLE = [
    # Inputs
    _temperature("T_wall", 1, "Mean temperature of the absorber surface"),
    Variable("T_amb", 2, "K", "Air temperature", 150, 400),
    Variable("tilt", 3, "rad",
             "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down",
             -_MAX_TILT, _MAX_TILT),
    Variable("azimuth", 4, "rad", "Where the aperture faces, clockwise from north"),
    Variable("wind_speed", 5, "m/s", "Free-stream wind speed at the receiver's height", -0.5, 150),
    Variable("wind_direction", 6, "rad", "Where the wind comes from, clockwise from north"),
    Variable("p_amb", 7, "Pa", "Air pressure", 1e4, 2e5),
    Variable("Q_solar", 8, "W", "Solar power incident on the aperture", -1, 1e10),
    Variable("m_flow", 9, "kg/s", "Mass flow of the fluid; a negative value is no flow", -1e5, 1e5),
    _temperature("T_in", 10, "Temperature of the fluid at the inlet"),
    # Outputs
    Variable("Q_loss", 20, "W", "Heat loss: convection, radiation and conduction"),
    Variable("Q_conv", 21, "W", "Loss by convection"),
    Variable("Q_rad", 22, "W", "Loss by thermal radiation"),
    Variable("Q_cond", 23, "W", "Loss by conduction through the insulation"),
    Variable("Q_conv_calm", 24, "W", "Loss by convection if there were no wind"),
    Variable("Q_conv_low", 25, "W", "Lower bound of the uncertainty band of Q_conv"),
    Variable("Q_conv_high", 26, "W", "Upper bound of the uncertainty band of Q_conv"),
    Variable("h_conv", 27, "W/(m2.K)",
             "Convection coefficient: Q_conv / (absorber area x (T_wall - T_amb))"),
    Variable("E_loss", 28, "J", "Q_loss integrated since the start"),
    Variable("validity", 29, "1", "0 inside the correlation's range, else the sum of what is "
             "outside it: 1 temperature, 2 wind, 4 tilt, 8 size or shape; and 16 inconsistent "
             "source, 32 input clamped", type="Integer"),
    _temperature("T_out", 30, "Temperature of the fluid at the outlet"),
    Variable("Q_useful", 31, "W", "Useful heat, carried off by the fluid"),
    Variable("Q_reflected", 32, "W", "Solar power reflected; not part of Q_loss"),
    Variable("E_useful", 33, "J", "Q_useful integrated since the start, plus the heat removed by "
             "draining, minus the heat added by filling"),
    Variable("E_stored", 34, "J", "Heat stored in the wall and the fluid, relative to 25 degC"),
    Variable("alarm", 35, "1", "Sum of the alarms: 1 the fluid or its wall is below the fluid's "
             "range (freezing); 2 the fluid, the film or the crown is above its limit",
             type="Integer"),
    _temperature("T_wall_max", 36, "Maximum wall temperature along the flow path"),
    _temperature("T_crown_max", 37,
                 "Maximum crown temperature: a tube's outer surface, where it faces the sun"),
    _temperature("T_film_max", 38,
                 "Maximum film temperature: a tube's inner surface, which the fluid touches"),
    Variable("dp", 39, "Pa", "Pressure drop by friction in the tubes"),
    # Parameters of the loss model
    Variable("correlation", 50, "1", "Convection correlation", type="Enumeration"),
    Variable("convection_factor", 51, "1", "Multiplier on the convective loss", 0, 100),
    Variable("emissivity", 52, "1", "Thermal emissivity of the absorber surface", 0, 1),
    Variable("U_insulation", 53, "W/(m2.K)",
             "Conductance of the insulation, per unit of absorber area", 0, 1000),
    _length("cavity_diameter", 54, "Inner diameter of the cavity"),
    _length("cavity_length", 55, "Depth from the aperture to the back wall"),
    _length("aperture_diameter", 56, "Diameter of the aperture", at_most="cavity_diameter"),
    _length("dish_diameter", 57, "Diameter of the mirror"),
    _length("width", 58, "Width of the absorber, or of the aperture in front of it"),
    _length("height", 59, "Height of the absorber"),
    _length("diameter", 60, "Diameter of the absorber"),
    Variable("skirt_angle", 61, "rad", "Angle of the wind skirt from the axis", 0, _MAX_TILT),
    Variable("skirt_length", 62, "m", "Slant length of the wind skirt; 0 for none", 0, 1000),
    Variable("tube_diameter", 63, "m", "Outer diameter of the tubes; 0 for a smooth cylinder",
             0, 1000, at_most="diameter"),
    Variable("span", 64, "rad", "Angle of the arc of panels, seen from its centre",
             radians(30) - 1e-3, radians(270) + 1e-3),
    Variable("panels", 65, "1", "Number of flat panels along the arc", 2, 100),
    Variable("passive_emissivity", 66, "1", "Thermal emissivity of the floor and roof", 0, 1),
    Variable("passive_absorptance", 67, "1", "Solar absorptance of the floor and roof", 0, 1),
    Variable("sky_emissivity", 68, "1",
             "Effective emissivity of the sky, relative to a black body at T_amb", 0.3, 1),
    _length("focal_length", 69, "Focal length of the mirror"),
    Variable("turbulence_intensity", 93, "1", "Standard deviation of the wind speed divided by "
             "its mean; only ventilated_cavity_2 uses it", 0, 1),
    # Parameters of the balance and the thermal model
    Variable("fluid", 70, "1", "Heat transfer fluid", type="Enumeration", choices=tuple(FLUIDS)),
    Variable("absorptance", 71, "1", "Solar absorptance of the absorber surface", 0, 1),
    Variable("bore_diameter", 72, "m", "Inner diameter of the tubes", 1e-4, 1),
    Variable("parallel_tubes", 73, "1", "Number of tubes in parallel, which divide the flow",
             1, 1e5),
    Variable("U_tube", 74, "W/(m2.K)", "Conductance of the tube wall: conductivity / thickness",
             1, 1e7),
    Variable("wall_heat_capacity", 75, "J/K", "Heat capacity of the whole wall", 1, 1e10),
    Variable("fluid_volume", 76, "m3", "Volume of fluid in the receiver", 1e-6, 1e4),
    _temperature("T_wall_start", 77, "Temperature of the wall at the start"),
    _temperature("T_fluid_start", 78, "Temperature of the fluid at the start"),
    Variable("steady_start", 79, "1",
             "Start at the steady state of the first inputs, not at the start temperatures",
             0, 1, type="Boolean"),
    Variable("p_fluid", 80, "Pa", "Pressure of the fluid, if it is a gas", 5e4, 3e7),
    *(Variable(name, 80 + n, "1", f"Relative flux on segment {n} of the flow path, from the inlet",
               0, 1e9) for n, name in enumerate(FLUXES, 1)),
    Variable("tube_thickness", 87, "m", "Thickness of the tube wall", 1e-5, 0.1),
    Variable("peak_flux_ratio", 88, "1", "Ratio of the peak flux on a segment to its mean flux",
             1, 100),
    _temperature("T_film_limit", 89, "Maximum allowed film temperature (a tube's inner surface)"),
    _temperature("T_crown_limit", 90, "Maximum allowed crown temperature (a tube's outer surface)"),
    Variable("drained", 91, "1", "Fraction of the fluid to drain: 0 is full, 1 empty", 0, 1),
    Variable("Q_trace", 92, "W", "Trace heating, spread evenly over the wall", 0, 1e10),
    Variable("cells", 0, "1",
             "Number of cells along the flow path in the thermal model, a multiple of 6",
             SEGMENTS, MAX_CELLS, type="Integer"),
    # States. `cell_states` has the others.
    Variable("emptied", 160, "1", "Fraction of the fluid that has left the tubes"),
    # Settings of days and years
    Variable("mounting_height", 0, "m", "Height of the receiver above the ground", 0.5, 500),
    Variable("roughness_length", 0, "m", "Roughness length of the ground, for wind shear",
             1e-5, 0.4),
    Variable("collector_area", 0, "m2", "Area of the mirrors", 1e-3, 1e8),
    Variable("mirror_efficiency", 0, "1", "Peak optical efficiency before spillage: power sent to "
             "the receiver / (DNI x mirror area)", 0, 1),
    Variable("reflectance", 0, "1",
             "Solar reflectance of the mirrors, including soiling and a dish's shading", 0, 1),
    Variable("attenuation", 0, "1",
             "Atmospheric attenuation: fraction of a heliostat's light lost over 1 km", 0, 1),
    Variable("availability", 0, "1", "Fraction of the mirrors in service", 0, 1),
    Variable("least_sun_elevation", 0, "rad", "Minimum sun elevation at which the mirrors collect",
             0, pi / 2),
    Variable("optical_error", 0, "rad", "Total error of the reflected ray: standard deviation per "
             "axis, excluding the sunshape", 0, 0.1),
    Variable("heliostat_size", 0, "m", "Side length of a square heliostat", 0.01, 100),
    Variable("field_azimuth", 0, "rad",
             "Direction from the tower to the heliostats, clockwise from north"),
    Variable("optical_efficiency", 0, "1", "Peak optical efficiency after spillage; if set, it "
             "replaces mirror_efficiency and the spillage model", 0, 1),
    Variable("stow_wind_speed", 0, "m/s", "Wind speed at 10 m above which the mirrors stow",
             0, 150),
    Variable("start_up_time", 0, "s", "Minimum duration of a cold start", 0, 36e3),
    Variable("start_up_heat", 0, "s",
             "Heat that a cold start needs, as time at the rated useful heat", 0, 36e3),
    Variable("least_flow", 0, "1", "Minimum flow (turndown limit) as a fraction of the rated "
             "flow; below it the receiver stops", 0, 1, at_most="greatest_flow"),
    Variable("least_start_flow", 0, "1", "Solar power to begin a start-up, as the fraction of the "
             "rated flow that it would sustain; least_flow applies if it is lower", 0, 1),
    Variable("greatest_flow", 0, "1",
             "Maximum flow as a fraction of the rated flow; above it mirrors defocus", 0.01, 1000),
    Variable("pump_efficiency", 0, "1", "Pump efficiency: hydraulic power / electric power",
             0.01, 1),
]
# fmt: on
VARIABLES = {variable.name: variable for variable in _TABLE}

WEATHER_INPUTS = ("T_amb", "tilt", "azimuth", "wind_speed", "wind_direction", "p_amb")
LOSS_INPUTS = ("T_wall", *WEATHER_INPUTS)
THERMAL_INPUTS = ("Q_solar", "m_flow", "T_in", *WEATHER_INPUTS)
LOSS_PARAMETERS = (
    "correlation",
    "convection_factor",
    "emissivity",
    "U_insulation",
    "sky_emissivity",
    "turbulence_intensity",
)
BALANCE_PARAMETERS = (
    "fluid",
    "p_fluid",
    "absorptance",
    "bore_diameter",
    "parallel_tubes",
    "U_tube",
    "tube_thickness",
    *FLUXES,
    "peak_flux_ratio",
    "T_film_limit",
    "T_crown_limit",
)
START_PARAMETERS = ("T_wall_start", "T_fluid_start", "steady_start")
THERMAL_PARAMETERS = ("wall_heat_capacity", "fluid_volume", *START_PARAMETERS, "drained", "Q_trace")


_Documented = TypeVar("_Documented")


def lists_variables(documented: _Documented) -> _Documented:
    """Replace a docstring line `{variables: NAME ...}` with a list of units and descriptions."""

    def listed(line: re.Match[str]) -> str:
        items = []
        for variable in (VARIABLES[name] for name in line[2].split()):
            unit = "" if variable.unit == "1" else f" ({variable.unit})"
            items.append(f"{line[1]}- `{variable.name}`{unit}: {variable.description}.")
        return "\n".join(items)

    documented.__doc__ = re.sub(r"(?m)^( *)\{variables: (.*)\}$", listed, documented.__doc__ or "")
    return documented


def cell_states(cells: int) -> tuple[Variable, ...]:
    """The walls, the fluids and the crowns. `cell_reference` in export/c/slots.c is the twin.

    >>> [(state.name, state.reference) for state in cell_states(12)[:2]]
    [('T_wall_cell_1', 10001), ('T_wall_1', 101)]
    """

    def state(row: int, part: str, cell: int) -> Variable:
        about = f"{part.title()} temperature in cell {cell}"
        segment, rest = divmod(cell * SEGMENTS, cells)
        if rest or part == "crown":
            return Variable(f"T_{part}_cell_{cell}", 10_000 * (row + 1) + cell, "K", about)
        about += f", the last of segment {segment}"
        return Variable(f"T_{part}_{segment}", 100 + 50 * row + segment, "K", about)

    parts = enumerate(("wall", "fluid", "crown"))
    return tuple(state(row, part, cell) for row, part in parts for cell in range(1, cells + 1))
