"""Our settings for a case from SAM. What its inputs mean was read in the source of SSC."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import pi, radians, sqrt
from pathlib import Path
from typing import Any, NamedTuple

from ...errors import InputError
from ...receivers.receiver import Receiver
from ...units import ZERO_CELSIUS
from .inputs import SamInputs, SamSource

SAM_CONVECTION_FACTOR = 2.0  # on Siebers and Kraabel's correlation, for an external receiver
_FLUIDS = {17: "solar_salt", 18: "solar_salt", 21: "thermal_oil", 31: "water"}
# By `mat_tube`, from SAM's formulas at 700 K: conductivity in W/(m K), and heat capacity in
# J/(m3 K). They are AISI 316, T91, and the alloys N06230 and N07740.
_METALS = {2: (17.3, 4.56e6), 28: (29.1, 4.78e6), 32: (16.9, 4.67e6), 33: (16.3, 4.03e6)}
_ATTENUATION = (0.006789, 0.1046, -0.0107, 0.002845)  # what SAM takes if a case has none
# Setting: SAM's input, and its factor to SI.
_COMMON = {
    "mounting_height": ("h_tower", 1.0),
    "emissivity": ("epsilon", 1.0),
    "absorptance": ("rec_absorptance", 1.0),
    "tube_thickness": ("th_tube", 1e-3),
    "reflectance": ("helio_reflectance", 1.0),
    "optical_error": ("helio_optical_error_mrad", 2e-3),  # a slope, which reflection doubles
    "least_sun_elevation": ("hel_stow_deploy", radians(1)),
    "stow_wind_speed": ("v_wind_max", 1.0),
    "start_up_time": ("rec_su_delay", 3600.0),
    "start_up_heat": ("rec_qf_delay", 3600.0),
    "least_flow": ("f_rec_min", 1.0),
    "greatest_flow": ("csp_pt_rec_max_oper_frac", 1.0),
    "pump_efficiency": ("eta_pump", 1.0),
}
_OF_THE_PRESET = {
    "external_cylinder": {
        "diameter": ("D_rec", 1.0),
        "height": ("rec_height", 1.0),
        "tube_diameter": ("d_tube_out", 1e-3),
    },
    "panel_cavity": {
        "width": ("cav_rec_width", 1.0),
        "height": ("cav_rec_height", 1.0),
        "span": ("cav_rec_span", radians(1)),
        "panels": ("n_cav_rec_panels", 1.0),
        "passive_absorptance": ("cav_rec_passive_abs", 1.0),
        "passive_emissivity": ("cav_rec_passive_eps", 1.0),
    },
}
# SAM's `field_model_type`: it chooses the tower and the field, or the field; it takes the user's
# positions, those and an efficiency map, or only a map.
_OPTIMISED, _LAID_OUT, _POSITIONS, _MAP, _ONLY_MAP = range(5)


class Taken(NamedTuple):
    value: Any  # in SI
    origin: str


class FieldDesign(NamedTuple):
    """What SAM lays a field out for, beside the rating."""

    dni: float  # W/m2, on the reflecting part of the mirrors
    loss_flux: float  # W/m2 of absorber area


@dataclass(frozen=True)
class SamCase:
    """`rating` is the design's useful heat in W. `field_design` is None if the area is known."""

    name: str
    preset: str
    rating: Taken
    settings: dict[str, Taken]
    not_taken: tuple[str, ...]
    field_design: FieldDesign | None
    weather_file: str


def read_sam_case(source: SamSource) -> SamCase:
    sam = SamInputs(source)
    rating = _rating(sam)
    presets = dict(enumerate(_OF_THE_PRESET))
    preset = presets[_code(sam, "receiver_type", presets, default=0)]
    field_type = _code(sam, "field_model_type", range(5))
    settings = {}
    for name, (key, factor) in (_OF_THE_PRESET[preset] | _COMMON).items():
        # An export after a run also has the sizes that SAM chose.
        key = f"{key}_calc" if field_type == _OPTIMISED and f"{key}_calc" in sam else key
        settings[name] = Taken(factor * sam.number(key), key)
    for name, key in (("T_in", "T_htf_cold_des"), ("T_out", "T_htf_hot_des")):
        settings[name] = Taken(sam.number(key) + ZERO_CELSIUS, key)
    if fluid := _FLUIDS.get(int(sam.number("rec_htf"))):
        settings["fluid"] = Taken(fluid, "rec_htf")
    settings |= _tubes(sam, _checked(sam, preset, settings)) | _field(sam, field_type)
    settings |= _losses(sam, preset)
    _checked(sam, preset, settings)

    design = None
    if "collector_area" not in settings:
        dni = sam.positive("dni_des") * sam.positive("helio_active_fraction")
        design = FieldDesign(dni, 1e3 * sam.number("rec_hl_perm2"))
    name = " ".join(filter(str.isprintable, Path(sam.file).stem.split()))[:200] or "SAM case"
    not_taken = tuple(_not_taken(sam, preset, field_type))
    return SamCase(
        name, preset, rating, settings, not_taken, design, sam.text("solar_resource_file")
    )


def _checked(sam: SamInputs, preset: str, settings: dict[str, Taken]) -> Receiver:
    """An error names the input that the user can find in SAM."""
    try:
        return Receiver(preset, {name: each.value for name, each in settings.items()})
    except InputError as error:
        taken = settings.get(str(error).split()[0])
        raise sam.error(f"{error}" + (f" (from {taken.origin})" if taken else "")) from None


def _code(sam: SamInputs, name: str, known: Any, default: int | None = None) -> int:
    if (code := sam.number(name, default)) not in known:
        raise sam.error(f"{name} = {code:g} must be one of {', '.join(map(str, known))}")
    return int(code)


def _rating(sam: SamInputs) -> Taken:
    if sam.number("is_calc_sm", 0):
        return Taken(1e6 * sam.positive("q_dot_rec_des_target"), "q_dot_rec_des_target")
    if "q_pb_design" in sam and "P_ref" not in sam:  # a tower for process heat
        sink, origin = sam.positive("q_pb_design"), "q_pb_design"
    else:
        sink, origin = sam.positive("P_ref") / sam.positive("design_eff"), "P_ref / design_eff"
    return Taken(1e6 * sink * sam.positive("solarm"), f"solarm * {origin}")


def _tubes(sam: SamInputs, shape: Receiver) -> dict[str, Taken]:
    outer, wall = 1e-3 * sam.positive("d_tube_out"), shape.settings["tube_thickness"]
    bore, area = outer - 2 * wall, shape.geometry.hot_area
    if shape.kind.is_cavity:
        panels, paths, origin = shape.settings["panels"], 2.0, "n_cav_rec_panels, in two paths"
    else:
        panels, pattern = sam.positive("N_panels"), _code(sam, "Flow_type", range(1, 10))
        paths = 2.0 if pattern < 5 else 1.0 if pattern < 9 else panels // 2
        origin = "N_panels and Flow_type"
    abreast = int(area / (shape.settings["height"] * panels * outer))
    length = abreast * panels * shape.settings["height"]
    conductivity, capacity = _METALS[_code(sam, "mat_tube", _METALS)]
    return {
        "bore_diameter": Taken(bore, "d_tube_out and th_tube"),
        "parallel_tubes": Taken(paths * abreast, origin),
        "U_tube": Taken(round(conductivity / wall), "mat_tube and th_tube"),
        "wall_heat_capacity": Taken(
            round(capacity * length * pi * (outer - wall) * wall), "the tubes"
        ),
        "fluid_volume": Taken(round(length * pi / 4 * bore**2, 5), "the tubes"),
    }


def _field(sam: SamInputs, field_type: int) -> dict[str, Taken]:
    attenuation = sum(sam.number(f"c_atm_{n}", usual) for n, usual in enumerate(_ATTENUATION))
    unavailable = sam.number("sf_adjust_constant", 0) / 100
    settings = {
        "attenuation": Taken(attenuation, "c_atm_0 to c_atm_3, at 1 km"),
        "availability": Taken(1 - unavailable, "sf_adjust_constant"),
    }
    if field_type != _ONLY_MAP or "helio_width" in sam:
        face = sam.positive("helio_width") * sam.positive("helio_height")
        settings["heliostat_size"] = Taken(sqrt(face), "helio_width and helio_height")
    if field_type in (_POSITIONS, _MAP):
        count = sam.rows("helio_positions")
        area = round(count * face * sam.positive("dens_mirror"), 2)
        settings["collector_area"] = Taken(area, f"{count:,} helio_positions, and dens_mirror")
    elif field_type == _ONLY_MAP or "A_sf" in sam:
        key = "A_sf_in" if field_type == _ONLY_MAP else "A_sf"
        settings["collector_area"] = Taken(sam.number(key), key)
    return settings


def _losses(sam: SamInputs, preset: str) -> dict[str, Taken]:
    settings = {"U_insulation": Taken(0.0, "SAM, which has no conduction")}
    if preset == "external_cylinder":
        factor, origin = sam.number("hl_ffact"), f"hl_ffact, times SAM's {SAM_CONVECTION_FACTOR:g}"
        settings["convection_factor"] = Taken(SAM_CONVECTION_FACTOR * factor, origin)
        emissivity = min(factor * sam.number("epsilon"), 1.0)
        settings["emissivity"] = Taken(emissivity, "epsilon * hl_ffact")
    return settings


def _not_taken(sam: SamInputs, preset: str, field_type: int) -> Iterator[str]:
    """What bears on the receiver's heat in SAM, and is different here."""
    if field_type >= _MAP:
        yield "eta_map: we lay the field out ourselves, unless a run gets it as a field table"
    elif field_type == _POSITIONS or "A_sf" in sam:
        yield "the heliostats' positions: we lay out the same area of mirrors ourselves"
    else:
        yield "the mirror area, which SAM finds only as it runs: we size the field by the same rule"
    if field_type == _OPTIMISED and "h_tower_calc" not in sam:
        yield "the sizes of tower and receiver that SAM will choose: these are only its first guess"
    if sam.number("focus_type", 1) != 1 or sam.number("cant_type", 1) != 1:
        yield "focus_type and cant_type: our heliostats are focused and canted at their own range"
    if any(sam.number(f"sf_adjust_en_{form}", 0) for form in ("hourly", "timeindex", "periods")):
        yield "the field's losses that change with time: availability has only the constant one"
    if (fluid := int(sam.number("rec_htf"))) not in _FLUIDS:
        yield f"the fluid rec_htf = {fluid}, which we lack: it is solar_salt unless you set it"
    if preset == "panel_cavity":
        yield "SAM's convection, which ignores wind: we keep our default correlation"
    elif sam.number("hl_ffact") * sam.number("epsilon") > 1:
        yield "the part of hl_ffact that would take the emissivity above 1: we radiate less"
    if sam.number("is_rec_model_trans", 0) or sam.number("is_rec_startup_trans", 0):
        yield "the transient receiver: a year takes start-ups from rec_su_delay and rec_qf_delay"
    if sam.number("rec_clearsky_fraction", 0):
        yield "rec_clearsky_fraction: our flow follows the actual DNI, not the clear-sky DNI"
    yield "the flux map: our flux is uniform unless you set flux_profile and peak_flux_ratio"
    yield "the heat loss of the riser and the downcomer, which SAM takes off the receiver's heat"
    yield "thermal storage and the power block: a year never defocuses because storage is full"
