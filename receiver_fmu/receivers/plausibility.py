"""Designs that the models will compute, but that nobody could build or run."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from math import pi
from typing import Any

import numpy as np

from ..physics.fluids import FLUIDS, fluid_by_number
from ..physics.ops import Value
from ..units import ZERO_CELSIUS
from .heat.balance import Balance
from .schema.kind import Kind
from .settings import PRESETS
from .temperature_limits import least_margins


@dataclass(frozen=True)
class Practice:
    """What is plausible with a fluid. Every value is assumed."""

    most_flux: float  # W/m2, absorbed, as a mean over the absorber area
    velocities: tuple[float, float]  # m/s at the outlet, at full power


_LIQUID_VELOCITIES = (0.1, 6.0)
PRACTICE = {
    "solar_salt": Practice(1e6, _LIQUID_VELOCITIES),
    "sodium": Practice(2e6, (0.1, 10.0)),
    "thermal_oil": Practice(0.3e6, _LIQUID_VELOCITIES),
    "water": Practice(0.7e6, _LIQUID_VELOCITIES),
    "air": Practice(0.3e6, (1.0, 100.0)),
    "co2": Practice(0.7e6, (1.0, 60.0)),
    "helium": Practice(0.7e6, (3.0, 250.0)),
}
# Assumed, like the table.
_MOST_APERTURE_FLUX = 10e6  # W/m2: ten thousand suns
_MOST_WALL_FLUX = 2e6  # W/m2, at one temperature
_MOST_WALL_EXCESS = 300.0  # K, of the mean wall over the mean fluid
_MOST_GAS_DROP = 0.3  # of p_fluid
_MOST_RESIZING = 1.5  # of the absorber area, either way
_FOLLOW_THE_SIZE = ("parallel_tubes", "wall_heat_capacity", "fluid_volume")


def design_warnings(kind: Kind, values: Mapping[str, Any], balance: Balance) -> list[str]:
    """`values` has the settings and the inputs of `balance`."""
    if not np.size(balance.Q_useful):
        return []
    geometry = kind.geometry(*(values[name] for name in kind.geometry_parameters))
    flows = bool(np.any(values["T_out"] > values["T_in"]))
    return [
        # A boiler or an engine's head has no use for the preset's fluid.
        *(_fluid_range(values) if flows or values["fluid"] != PRESETS[kind.name]["fluid"] else ()),
        *_limits(values, balance),
        *_flux(values, geometry, balance, flows),
        *(_tubes(values, balance) if flows else ()),
        *_resizing(kind, geometry, values, flows),
    ]


def outlet_velocity(values: Mapping[str, Any], m_flow: Value) -> Value:
    """In the tubes, m/s."""
    fluid = fluid_by_number(list(FLUIDS).index(values["fluid"]) + 1, values["p_fluid"])
    section = values["parallel_tubes"] * pi / 4 * values["bore_diameter"] ** 2
    return m_flow / (fluid.density(values["T_out"]) * section)


def _celsius(temperature: float) -> str:
    return f"{temperature - ZERO_CELSIUS:.0f} °C"


def _fluid_range(values: Mapping[str, Any]) -> Iterator[str]:
    name = values["fluid"]
    low, high = FLUIDS[name].usable_range
    coldest, hottest = np.min(values["T_in"]), np.max(values["T_out"])
    suitable = [n for n, f in FLUIDS.items() if _holds(f.usable_range, coldest, hottest)]
    advice = f" (in range: {', '.join(suitable)})" if suitable else ""
    for end, T in (("T_in", coldest), ("T_out", hottest)):
        if not _holds((low, high), T, T):
            yield (
                f"{end} = {_celsius(T)} is outside the usable range of {name}, "
                f"{_celsius(low)} to {_celsius(high)}{advice}"
            )


def _holds(bounds: Sequence[float], least: float, most: float) -> bool:
    return bounds[0] - 0.5 <= least and most <= bounds[1] + 0.5  # as the messages round them


def _limits(values: Mapping[str, Any], balance: Balance) -> Iterator[str]:
    places = {"T_film_limit": "the film inside the tubes", "T_crown_limit": "the tubes' crown"}
    for limit, margin in least_margins(values, vars(balance)).items():
        if margin < 0:
            yield (
                f"{places[limit]} reaches {_celsius(values[limit] - margin)}, above {limit} = "
                f"{_celsius(values[limit])}: lower the flux or T_out, or use fewer or narrower "
                "tubes, or set the limit of your own materials"
            )


def _flux(values: Mapping[str, Any], geometry: Any, balance: Balance, flows: bool) -> Iterator[str]:
    solar = np.max(values["Q_solar"])
    if (entering := np.max(values["Q_solar"] / geometry.aperture_area)) > _MOST_APERTURE_FLUX:
        yield (
            f"the flux in the aperture reaches {entering / 1e3:,.0f} kW/m², and mirrors hardly "
            f"give over {_MOST_APERTURE_FLUX / 1e3:,.0f}: is the aperture too small for the power?"
        )
    absorbed = np.max((values["Q_solar"] - balance.Q_reflected) / geometry.hot_area)
    most = PRACTICE[values["fluid"]].most_flux if flows else _MOST_WALL_FLUX
    if absorbed > most:
        yield (
            f"the mean flux on the wall reaches {absorbed / 1e3:,.0f} kW/m², above the "
            f"{most / 1e3:,.0f} that is plausible{' for ' + values['fluid'] if flows else ''}: "
            "enlarge the receiver, or lower the power"
        )
    if solar > 0 and not np.any(balance.Q_useful):
        yield (
            f"a flux of {entering / 1e3:,.3g} kW/m² in the aperture is too weak to reach T_out, "
            "so there is no useful heat: is the receiver too large for the power?"
        )


def _tubes(values: Mapping[str, Any], balance: Balance) -> Iterator[str]:
    low, high = PRACTICE[values["fluid"]].velocities
    velocity = np.max(outlet_velocity(values, balance.m_flow))
    if velocity and not low <= velocity <= high:
        remedy = "lower" if velocity < low else "raise"
        levers = "parallel_tubes or bore_diameter"
        if FLUIDS[values["fluid"]].inverse_gas_constant:
            levers = "parallel_tubes, bore_diameter or p_fluid"
        yield (
            f"the velocity in the tubes peaks at {velocity:.3g} m/s, outside the {low:g} to "
            f"{high:g} that is plausible for {values['fluid']}: {remedy} {levers}"
        )
    drop = np.max(balance.dp) / values["p_fluid"]
    if FLUIDS[values["fluid"]].inverse_gas_constant and drop > _MOST_GAS_DROP:
        yield (
            f"the pressure drop reaches {drop:.0%} of p_fluid, but the gas is taken to keep its "
            "pressure: raise parallel_tubes, bore_diameter or p_fluid"
        )
    excess = np.max(balance.T_wall - (values["T_in"] + values["T_out"]) / 2)
    if velocity and excess > _MOST_WALL_EXCESS:
        yield (
            f"the wall runs {excess:.0f} K above the fluid, so it is poorly cooled: enlarge "
            "the receiver, or use narrower or fewer tubes"
        )


def _resizing(kind: Kind, geometry: Any, values: Mapping[str, Any], flows: bool) -> Iterator[str]:
    preset = kind.geometry(*(PRESETS[kind.name][name] for name in kind.geometry_parameters))
    growth = np.median(geometry.hot_area) / preset.hot_area
    kept = [name for name in _FOLLOW_THE_SIZE if np.all(values[name] == PRESETS[kind.name][name])]
    if not flows:
        kept = [name for name in kept if name == "wall_heat_capacity"]
    # The same number of tubes may be right at another size, and the velocity tells if it is not.
    if set(kept) - {"parallel_tubes"} and not 1 / _MOST_RESIZING <= growth <= _MOST_RESIZING:
        yield (
            f"the absorber area is {growth:.3g} times the preset's, but it keeps the preset's "
            f"{', '.join(kept)}: set them, or start from `size_receiver`"
        )
