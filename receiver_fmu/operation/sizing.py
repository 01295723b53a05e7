"""A preset scaled to a rating or to its mirrors, with geometry, tubes and heat capacities to match.

Every rule and constant here is assumed: the result is a start for a design.
"""

from collections.abc import Mapping
from contextlib import suppress
from math import sqrt
from typing import Any, NamedTuple

import numpy as np
from scipy.optimize import brentq

from ..errors import InputError, issue_warnings
from ..optics.mirrors import DESIGN_LATITUDE, Optics, collector_area, design_share, field_warnings
from ..optics.power import SPILLAGE_SETTINGS
from ..physics.fluids import FLUIDS
from ..receivers.automatic import has_spillage
from ..receivers.plausibility import outlet_velocity
from ..receivers.receiver import Receiver
from ..receivers.schema.kind import Concentrator, Outline
from ..receivers.schema.variables import VARIABLES, Validity, Variable
from ..receivers.settings import parse_setting
from ..receivers.temperature_limits import least_margins
from ..units import describe_power

DESIGN_DNI = 900.0  # W/m2
_RATING = Variable("power", 0, "W", "Useful heat at the design point", 100, 2e9)
_MIRROR_SIZES = ("collector_area", "dish_diameter")
_OPTICS = ("dish_diameter", "focal_length", "heliostat_size")
_ITERATIONS = 30


class _Usual(NamedTuple):
    flux: float  # W/m2: the most onto the absorber area
    velocity: float  # m/s at the outlet
    T_in: float  # these two stand in where the preset's do not suit the fluid
    T_out: float
    p_fluid: float | None = None


_USUAL = {
    "solar_salt": _Usual(600e3, 3.0, 563.15, 838.15),
    "sodium": _Usual(1000e3, 2.0, 543.15, 833.15),
    "thermal_oil": _Usual(200e3, 2.0, 473.15, 653.15),
    "water": _Usual(400e3, 1.5, 353.15, 453.15),
    "air": _Usual(120e3, 50.0, 563.15, 838.15, 1e6),
    "co2": _Usual(400e3, 15.0, 563.15, 838.15, 2e7),
    "helium": _Usual(400e3, 100.0, 563.15, 838.15, 7e6),
}
_USUAL_RATINGS = {
    Concentrator.DISH: (1e3, 500e3),
    Concentrator.SCHEFFLER_REFLECTOR: (500.0, 50e3),
    Concentrator.POLAR_FIELD: (100e3, 400e6),
    Concentrator.SURROUNDING_FIELD: (5e6, 1000e6),
}
# Mirror area over the tower's height squared, beyond which the field reaches too far.
_MOST_FIELD = {Concentrator.POLAR_FIELD: 8.0, Concentrator.SURROUNDING_FIELD: 25.0}
_LARGEST_HELIOSTAT = 12.0
_BORES = (0.002, 0.05)
_SLOWEST = 0.1  # of the usual velocity, in a receiver so small that one tube is too many
_ENOUGH_CAUGHT = 0.95
# For a receiver that runs too hot: each multiplies the absorber area, and its root the velocity.
_RELIEFS = [1.1**n for n in range(1, 13)]
_MOST_OVERLOAD = 1.5  # of the design sun, however high `greatest_flow` is
_SPARE_MARGIN = 1.0  # K, for other weather than the design point's


def size_receiver(preset: str, power: float | str | None = None, /, **settings: object) -> Receiver:
    """Scale a preset to a thermal power or to a size of mirrors, as the command `new` does.

    - `preset`: a preset's name.
    - `power` (W): the useful heat at the design point, from 100 W to 2 GW, as a number or a text
      with its unit. Leave it out to start from the mirrors instead, with `collector_area` or
      `dish_diameter` among the settings.
    - `settings`: as for `load_receiver`. They are kept, and the rest is sized around them.

    Returns a `Receiver`. If the usual flux and fluid velocity would exceed a temperature limit at
    the maximum flow, the receiver is made larger and its flow faster. If it outgrows a correlation
    that holds for only one size, it gets a general one.

    >>> from receiver_fmu.operation import size_receiver
    >>> tower = size_receiver("tower_cavity", "20 MW")
    >>> round(tower.settings["aperture_diameter"], 1), round(tower.balance().Q_useful / 1e6, 1)
    (5.8, 20.0)
    >>> round(size_receiver("dish_cavity", dish_diameter="10 m").balance().Q_useful / 1e3)  # kW
    54
    """
    rating = None if power is None else parse_setting(_RATING, power)
    model = Receiver(preset)
    given = model.parse(settings)
    [mirrors] = (name for name in _MIRROR_SIZES if name in model.settings)
    if rating is None and mirrors not in given:
        raise InputError(f"give the power, or the mirrors' size as {mirrors}")
    for name in ("Q_solar", *[mirrors] * (rating is not None)):
        if name in given:
            raise InputError(
                f"{name} follows from the {'power' if rating else 'mirrors'}: leave it out"
            )
    fixed = _design_point(model, given) | given
    receiver = _within_limits(model, rating, fixed)
    general = model.kind.general_correlation
    has_outgrown = int(receiver.balance().validity) & (Validity.SHAPE | Validity.TILT)
    if general and has_outgrown and "correlation" not in fixed:
        receiver = _within_limits(model, rating, fixed | {"correlation": general})
    issue_warnings(sizing_warnings(receiver))
    return receiver


def _within_limits(model: Receiver, rating: float | None, fixed: Mapping[str, Any]) -> Receiver:
    usual = _sized(model, rating, fixed, relief=1.0)
    if _keeps_its_limits(usual):
        return usual
    with suppress(InputError):  # it has grown until it loses too much
        for relief in _RELIEFS:
            if _keeps_its_limits(relieved := _sized(model, rating, fixed, relief)):
                return relieved
    return usual  # which warns of the limit


def _keeps_its_limits(receiver: Receiver) -> bool:
    settings = receiver.settings
    loads = np.linspace(0.2, np.clip(settings["greatest_flow"], 1.0, _MOST_OVERLOAD), 6)
    balance = receiver.balance(Q_solar=loads * settings["Q_solar"])
    return min(least_margins(settings, vars(balance)).values()) >= _SPARE_MARGIN


def _sized(
    model: Receiver, rating: float | None, fixed: Mapping[str, Any], relief: float
) -> Receiver:
    """With no `rating`, the mirrors' size is among the `fixed`."""

    def sun(receiver: Receiver) -> float:
        if rating is None:
            return DESIGN_DNI * collector_area(receiver) * _design_efficiency(receiver)
        return sun_needed(receiver, rating)

    preset = model.kind.name
    mirrors = model.replace(**{name: fixed[name] for name in _MIRROR_SIZES if name in fixed})
    solar = rating or model.settings["Q_solar"] * collector_area(mirrors) / collector_area(model)
    for _ in range(_ITERATIONS):
        receiver = _scaled(model, solar, fixed, relief)
        solar, before = sun(receiver), solar
        if abs(solar / before - 1) < 0.005:  # rounded sizes move it by about as much
            break
    for _ in range(3):
        receiver = receiver.replace(Q_solar=rounded(sun(receiver), 4))
    useful = receiver.balance().Q_useful
    if abs(solar / before - 1) > 0.02 or useful <= 0.99 * (rating or 0):
        wanted = describe_power(rating) if rating else "heat from these mirrors"
        raise InputError(
            f"this {preset} loses too much to give {wanted}: lower T_out, or choose a cavity"
        )
    for _ in range(3):
        receiver = _with_mirrors(receiver, model, _design_efficiency(receiver), fixed)
    name = f"{receiver.kind.title}, {describe_power(rating or useful)}"
    return Receiver(preset, {**receiver.overrides, **start_values(receiver), **fixed}, name)


def start_values(receiver: Receiver) -> dict[str, object]:
    """The design point's wall in whole degrees Celsius, and a tube as cold as its inlet."""
    cold = dict.fromkeys(("T_wall_start", "T_fluid_start"), receiver.settings["T_in"])
    return {"T_wall": round(receiver.balance().T_wall) + 0.15, **cold}


def sizing_warnings(receiver: Receiver) -> list[str]:
    """What is unlikely about a receiver that `size_receiver` gave."""
    balance, (low, high) = receiver.balance(), _USUAL_RATINGS[receiver.kind.concentrator]
    warnings = receiver.warnings() + field_warnings(receiver, DESIGN_LATITUDE)
    if not 0.99 * low <= balance.Q_useful <= 1.01 * high:
        span, kind = f"{describe_power(low)} to {describe_power(high)}", receiver.kind.name
        warnings.insert(0, f"the rating is outside the {span} that is plausible for a {kind}")
    if int(balance.validity) & Validity.SHAPE:
        warnings.append(
            f"this size or shape is outside the range of {receiver.correlation.name}: "
            "compare it with the other correlations"
        )
    return warnings


def _design_point(model: Receiver, given: Mapping[str, Any]) -> dict[str, Any]:
    """The fluid with temperatures and a pressure that suit it. A boiler or an engine has none."""
    point = {name: given.get(name, model.settings[name]) for name in ("fluid", "T_in", "T_out")}
    if point["T_in"] == point["T_out"]:
        return {"T_in": point["T_in"], "T_out": point["T_out"]}
    usual, (low, high) = _USUAL[point["fluid"]], FLUIDS[point["fluid"]].usable_range
    free = [name for name in ("T_in", "T_out") if name not in given]
    if not all(low <= point[name] <= high for name in free):
        point |= {name: getattr(usual, name) for name in free}
    return point | ({"p_fluid": usual.p_fluid} if usual.p_fluid else {})


def sun_needed(receiver: Receiver, rating: float) -> float:
    """The `Q_solar` for this useful heat, with the losses of the present one."""
    balance = receiver.balance()
    absorbed_share = 1 - balance.Q_reflected / receiver.settings["Q_solar"]
    return (rating + balance.Q_loss) / max(absorbed_share, 0.01)


def _scaled(model: Receiver, solar: float, fixed: Mapping[str, Any], relief: float) -> Receiver:
    """Sized for this much sun in the aperture."""
    scale = sqrt(solar / model.settings["Q_solar"])
    target = min(design_share(model), _ENOUGH_CAUGHT)
    own_sizes = [name for name in model.kind.geometry_parameters if name not in _OPTICS]

    # A field's efficiency and its size depend on each other.
    of_mirrors = {name: value for name, value in fixed.items() if name not in own_sizes}
    sample, efficiency = model.replace(Q_solar=solar, **of_mirrors), 1.0
    for _ in range(3):
        sample = _with_mirrors(sample, model, efficiency, fixed)
        efficiency = _design_efficiency(sample, target)

    def with_lengths(factor: float) -> Receiver:
        sizes = {
            name: model.settings[name] * factor
            for name in own_sizes
            if VARIABLES[name].unit == "m" and name != "tube_diameter"
        }
        receiver = model.replace(**{**sizes, "Q_solar": solar, **fixed})
        return _with_mirrors(receiver, model, efficiency, fixed)

    def shortfall(factor: float) -> float:
        return target - design_share(with_lengths(factor))

    # The preset's flux, unless the fluid cannot take it or the mirrors cannot focus so well.
    flux = _USUAL[fixed.get("fluid", model.settings["fluid"])].flux
    factor = max(scale, sqrt(solar / flux / model.geometry.hot_area)) * sqrt(relief)
    if shortfall(factor) > 0 and not fixed.keys() & set(own_sizes):
        widest = 3 * factor
        factor = widest if shortfall(widest) > 0 else brentq(shortfall, factor, widest, rtol=1e-3)
    receiver = with_lengths(factor)
    sizes = {name: rounded(v) for name, v in receiver.overrides.items() if name not in fixed}
    receiver = receiver.replace(**sizes | {"Q_solar": solar})
    return _with_tubes(receiver, model, scale, fixed, sqrt(relief))


def _design_efficiency(receiver: Receiver, share: float | None = None) -> float:
    """Power into the aperture over DNI and mirror area. A `share` replaces the intercept factor."""
    sent, caught = Optics.of(receiver).at_design()
    if share is not None and has_spillage(receiver.settings):
        caught = share
    if (efficiency := sent * caught * receiver.settings["availability"]) < 0.01:
        raise InputError("the mirrors put almost no light into the aperture: check the optics")
    return efficiency


def _with_mirrors(
    receiver: Receiver, model: Receiver, efficiency: float, fixed: Mapping[str, Any]
) -> Receiver:
    """Those that put `Q_solar` into the aperture at this efficiency, unless their size is fixed."""
    area = receiver.settings["Q_solar"] / (DESIGN_DNI * efficiency)
    if fixed.keys() & set(_MIRROR_SIZES):
        area = collector_area(receiver)
    concentrator, scale = model.kind.concentrator, sqrt(area / collector_area(model))
    sizes = {name: model.settings[name] * scale for name in _OPTICS if name in model.settings}
    if not model.kind.tracks_sun:  # a dish's area follows from its diameter
        sizes["collector_area"] = area
    height = model.settings["mounting_height"] * scale
    if concentrator.is_field:
        sizes["heliostat_size"] = min(sizes["heliostat_size"], _LARGEST_HELIOSTAT)
        # Large fields spread out, because a tower grows dear.
        height = max(height / max(scale, 1) ** 0.3, sqrt(area / _MOST_FIELD[concentrator]))
    bounds = VARIABLES["mounting_height"]
    sizes["mounting_height"] = min(max(height, bounds.minimum), bounds.maximum)
    unused = SPILLAGE_SETTINGS if "optical_efficiency" in fixed else ()
    return receiver.replace(
        **{name: rounded(size) for name, size in sizes.items() if name not in (*fixed, *unused)}
    )


def _with_tubes(
    receiver: Receiver, model: Receiver, scale: float, fixed: Mapping[str, Any], haste: float
) -> Receiver:
    """Tubes of the preset's wall thickness, which cover the absorber area."""
    preset = model.settings
    one_wide_tube = {**receiver.settings, "parallel_tubes": 1, "bore_diameter": 1.0}
    flow = receiver.replace(parallel_tubes=1, bore_diameter=_BORES[0]).balance().m_flow
    velocity = haste * _USUAL[receiver.settings["fluid"]].velocity
    section = outlet_velocity(one_wide_tube, flow) / velocity  # the tubes times their bore squared

    bore = min(preset["bore_diameter"] * sqrt(scale), _BORES[1])
    if section and "parallel_tubes" in fixed:
        bore = sqrt(section / fixed["parallel_tubes"])
    elif section:
        bore = min(bore, sqrt(section / _SLOWEST))
    shows_its_tubes = model.kind.outline is Outline.CYLINDER
    walls = preset["tube_diameter"] - preset["bore_diameter"] if shows_its_tubes else 0.0
    if fixed.get("tube_diameter"):
        bore = fixed["tube_diameter"] - walls
    bore = fixed.get("bore_diameter", rounded(max(bore, _BORES[0])))

    growth = receiver.geometry.hot_area / model.geometry.hot_area
    sizes = {
        "bore_diameter": bore,
        "parallel_tubes": max(1, round(section / bore**2)),
        "wall_heat_capacity": rounded(preset["wall_heat_capacity"] * growth),
        "fluid_volume": rounded(preset["fluid_volume"] * growth * bore / preset["bore_diameter"]),
    }
    if shows_its_tubes:
        sizes["tube_diameter"] = rounded(bore + walls)
    return receiver.replace(**{**sizes, **fixed})


def rounded(value: float, digits: int = 3) -> float:
    return float(f"{value:.{digits}g}")
