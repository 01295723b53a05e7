"""The `[fit]` table of a receiver file. Whatever passes here gives finite formulas."""

from collections.abc import Collection, Mapping
from dataclasses import MISSING, fields, replace
from itertools import pairwise
from math import pi, prod, radians
from typing import Any

from ...errors import InputError, unknown_name
from ..kinds import KINDS
from ..schema.kind import Kind, Lengths
from ..schema.variables import VARIABLES
from ..settings import check_together
from . import anfis, laws
from .correlation import FORMS
from .record import UNKNOWN_LENGTHS, Fit, Membership

FORMAT_VERSION = 2  # 1 had no lengths
MAX_SECTOR_EDGES = 6
MAX_SOURCE_LENGTH = 200
_LEAST_SECTOR = radians(10) - 1e-9
_RANGE_BOUNDS = {
    **{n: (VARIABLES[n].minimum, VARIABLES[n].maximum) for n in ("T_wall", "tilt")},
    "wind_speed": (0.0, VARIABLES["wind_speed"].maximum),
    "wind_angle": (0.0, pi),
    "temperature_ratio": (1.0, 20.0),
    "log_gain": (-30.0, 30.0),
}


def to_table(fit: Fit) -> dict[str, Any]:
    """Of plain types that TOML and JSON share."""
    table = {"format_version": FORMAT_VERSION, **vars(fit)} | {
        "geometry": dict(fit.geometry),
        "ranges": {name: list(ends) for name, ends in fit.ranges.items()},
        "coefficients": dict(fit.coefficients),
        "sectors": list(fit.sectors),
        "lengths": fit.lengths._asdict(),
        # A list, because their order numbers the rules and a table's keys have none.
        "memberships": [
            {"input": name, "centres": list(each.centres), "widths": list(each.widths)}
            for name, each in fit.memberships.items()
        ],
    }
    unused = [key for key in ("sectors", "forced_alone_from", "memberships") if not table[key]]
    return {key: value for key, value in table.items() if key not in unused}


def from_table(table: object, kind: Kind) -> Fit:
    if not isinstance(table, Mapping):
        raise InputError("fit must be a table, as 'receiver-fmu fit' writes it")
    version = table.get("format_version")
    if type(version) is not int or not 1 <= version <= FORMAT_VERSION:
        raise InputError(
            f"fit.format_version {version!r:.40} is not known: this release reads up to "
            f"{FORMAT_VERSION}, so a higher one needs a newer receiver-fmu"
        )
    required = [f.name for f in fields(Fit) if f.default is f.default_factory is MISSING]
    required += ["format_version", "uncertainty", "coefficients", *["lengths"] * (version > 1)]
    _keys("fit", table, required, [field.name for field in fields(Fit)])
    form = _choice("fit.form", table["form"], FORMS)
    source = table["source"]
    if not isinstance(source, str) or len(source) > MAX_SOURCE_LENGTH or not source.isprintable():
        raise InputError(f"fit.source must be one line of at most {MAX_SOURCE_LENGTH} characters")
    if type(table["points"]) is not int or not 0 < table["points"] < 1e9:
        raise InputError("fit.points must be a whole number above 0")
    own_keys = {"scale": (), "anfis": ("memberships",)}.get(form, ("sectors", "forced_alone_from"))
    for key in ("sectors", "forced_alone_from", "memberships"):
        if key in table and key not in own_keys:
            raise InputError(f"fit.{key} does not belong to the form {form!r}")
    alone_from = table.get("forced_alone_from")
    fit = Fit(
        form=form,
        base=_choice("fit.base", table["base"], [each.name for each in kind.correlations]),
        base_factor=_number("fit.base_factor", table["base_factor"], 1e-4, 1e4),
        geometry=_geometry(table["geometry"], kind),
        ranges=_ranges(table["ranges"], form),
        source=source,
        points=table["points"],
        uncertainty=_number("fit.uncertainty", table["uncertainty"], 0, 1),
        sectors=checked_sectors("fit.sectors", table.get("sectors", [])),
        forced_alone_from=(
            0.0
            if alone_from is None
            else _number("fit.forced_alone_from", alone_from, laws.CALM_BELOW, 150)
        ),
    )
    if form == "anfis":
        fit = replace(fit, memberships=_memberships(table.get("memberships"), fit))
    if "lengths" in table:
        given = _keys("fit.lengths", table["lengths"], Lengths._fields, ())
        sizes = (_number(f"fit.lengths.{name}", given[name], 1e-4, 1e4) for name in Lengths._fields)
        fit = replace(fit, lengths=Lengths(*sizes))
    return migrated(replace(fit, coefficients=_coefficients(table["coefficients"], fit)), kind)


def migrated(fit: Fit, kind: Kind) -> Fit:
    """With the lengths that a fit of format 1 was made on: for a panel cavity, a billboard's."""
    if fit.lengths != UNKNOWN_LENGTHS:
        return fit
    lender = KINDS["billboard"] if kind.name == "panel_cavity" else kind
    return replace(fit, lengths=lender.fit_lengths(kind.geometry(**fit.geometry), fit.form))


def checked_sectors(place: str, given: object) -> tuple[float, ...]:
    edges = _numbers(place, given, range(MAX_SECTOR_EDGES + 1), -1e3, 1e3)
    if any(end - start < _LEAST_SECTOR for start, end in pairwise((0, *edges, pi))):
        raise InputError(f"{place} must rise, and leave each sector at least 10° of the 180°")
    return edges


def _geometry(given: object, kind: Kind) -> dict[str, float]:
    required = [name for name in kind.geometry_parameters if name not in kind.later_parameters]
    table = _keys("fit.geometry", given, required, kind.later_parameters)
    sizes = {
        n: _number(f"fit.geometry.{n}", table[n], VARIABLES[n].minimum, VARIABLES[n].maximum)
        for n in kind.geometry_parameters
        if n in table
    }
    try:
        check_together(sizes)
    except InputError as error:
        raise InputError(f"fit.geometry: {error}") from None
    return sizes


def _ranges(given: object, form: str) -> dict[str, tuple[float, float]]:
    required = ["T_wall", "wind_speed", "temperature_ratio", *["log_gain"] * (form == "anfis")]
    ranges = {}
    for name, ends in _keys("fit.ranges", given, required, ("tilt", "wind_angle")).items():
        low, high = _numbers(f"fit.ranges.{name}", ends, range(2, 3), *_RANGE_BOUNDS[name])
        if low > high:
            raise InputError(f"fit.ranges.{name} must have its lower end first")
        ranges[name] = (low, high)
    return ranges


def _memberships(given: object, fit: Fit) -> dict[str, Membership]:
    place = "fit.memberships"
    if not isinstance(given, list) or not 0 < len(given) <= len(anfis.INPUTS):
        raise InputError(f"{place} must be a list of 1 to {len(anfis.INPUTS)} tables")
    memberships: dict[str, Membership] = {}
    for entry in given:
        table = _keys(place, entry, ("input", "centres", "widths"))
        name = _choice(f"{place}.input", table["input"], anfis.INPUTS)
        low, high = fit.ranges.get(name, (0.0, 0.0))
        if name in memberships or high - low < 1e-3:
            raise InputError(f"{place}: {name} must stand once, and have a span in fit.ranges")
        counts = range(1, anfis.MAX_MEMBERSHIPS + 1)
        centres = _numbers(f"{place}.centres", table["centres"], counts, *anfis.CENTRE_BOUNDS)
        as_many = range(len(centres), len(centres) + 1)
        widths = _numbers(f"{place}.widths", table["widths"], as_many, *anfis.WIDTH_BOUNDS)
        memberships[name] = Membership(centres, widths)
    if prod(len(each.centres) for each in memberships.values()) > anfis.MAX_RULES:
        raise InputError(f"{place} make more than the limit of {anfis.MAX_RULES} rules")
    return memberships


def _coefficients(given: object, fit: Fit) -> dict[str, float]:
    if fit.form == "scale":
        names = ["calm_factor", "wind_factor"]
    elif fit.form == "anfis":
        names = anfis.coefficient_names(fit.memberships)
    else:  # either law may be missing as a whole
        keys = [str(key) for key in given] if isinstance(given, Mapping) else []
        names = []
        if any(key.startswith(("forced", "mixing")) for key in keys):
            names = laws.forced_names(fit, "forced_ratio_exponent" in keys)
        if not names or any(key.startswith("natural") for key in keys):
            names = laws.natural_names(fit, "natural_ratio_exponent" in keys) + names
    table = _keys("fit.coefficients", given, names)
    return {
        n: _number(f"fit.coefficients.{n}", table[n], *laws.BOUNDS.get(laws.family(n), (-1e4, 1e4)))
        for n in names
    }


def _keys(
    place: str, given: object, required: Collection[str], optional: Collection[str] = ()
) -> Mapping[str, Any]:
    if not isinstance(given, Mapping):
        raise InputError(f"{place} must be a table")
    for key in given:
        if key not in required and key not in optional:
            if key in VARIABLES and key not in _RANGE_BOUNDS:
                raise InputError(f"{key} stands under [{place}]: settings go above [fit]")
            raise unknown_name(f"key in [{place}]", str(key)[:60], [*required, *optional][:20])
    for key in required:
        if key not in given:
            raise InputError(f"{place}.{key} is missing")
    return given


def _choice(place: str, given: object, known: Collection[str]) -> str:
    if not isinstance(given, str) or given not in known:
        raise unknown_name(place, str(given)[:60], known)
    return given


def _number(place: str, given: object, low: float, high: float) -> float:
    if isinstance(given, bool) or not isinstance(given, int | float) or not low <= given <= high:
        raise InputError(
            f"{place} must be a number from {low:.4g} to {high:.4g}, not {given!r:.40}"
        )
    return float(given)


def _numbers(place: str, given: object, count: range, low: float, high: float) -> tuple[float, ...]:
    if not isinstance(given, list | tuple) or len(given) not in count:
        size = f"{count[0]}" if len(count) == 1 else f"{count[0]} to {count[-1]}"
        raise InputError(f"{place} must be a list of {size} numbers")
    return tuple(_number(place, each, low, high) for each in given)
