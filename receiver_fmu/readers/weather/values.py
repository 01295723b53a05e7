"""The measured columns in SI, with missing-value codes taken out."""

import numpy as np

from ...errors import InputError
from ..reading import surest
from ..statements.values import wind_turn
from ..tables import Table
from ..tables.meanings import stated_unit
from ..unit_names import to_si
from .columns import MEASURED
from .draft import Draft
from .weather import wrap_direction

# In SI, the limits beyond which a value cannot be weather; assumed.
_LIMITS: dict[str, tuple[float, float]] = {"dni": (-50, 1500), "ghi": (-50, 2000)}
_LIMITS |= {"dhi": (-50, 1500), "p_amb": (40e3, 115e3)}
_LIMITS |= {"T_amb": (183.15, 338.15), "T_dew": (183.15, 313.15), "wind_speed": (-0.5, 90)}
_LIMITS |= {"wind_direction": (-2 * np.pi, 4 * np.pi)}
# Formats whose definitions fix the units that `usual_unit` finds.
_WITH_FIXED_UNITS = ("EPW", "TMY2", "Buildings mos", "SAM CSV", "NSRDB CSV", "PVGIS", "pvlib")
_CODES = (-9999, -9900, -999, -99, -99.9, 9999, 9999.9, 999.9, 999)
_POINTS = "n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw".split()  # noqa: SIM905
_SPELT_OUT = str.maketrans({"n": "north", "e": "east", "s": "south", "w": "west"})
_COMPASS = {
    spelling: 22.5 * index
    for index, point in enumerate(_POINTS)
    for spelling in (point, point.translate(_SPELT_OUT))
} | dict.fromkeys(("calm", "c", "vrb", "var", "variable"), np.nan)


def raw_values(table: Table, name: str, position: int) -> np.ndarray:
    advice = f"correct it, or leave it out with `columns={{'{name}': 'none'}}`"
    advice *= name not in ("dni", "T_amb", "wind_speed", "T_dew")
    words = _COMPASS if name == "wind_direction" else None
    return table.numbers(position, allow_missing=True, words=words, advice=advice)


def in_si(draft: Draft, name: str, position: int, raw: np.ndarray) -> np.ndarray:
    """At each step, and NaN where it cannot be weather."""
    table, quantity, rows = draft.table, MEASURED[name], draft.timeline.rows
    # Buildings' directions are unwrapped, so that any number can be true.
    is_unwrapped = name == "wind_direction" and draft.format == "Buildings mos"
    raw = raw % 360 if is_unwrapped else _without_codes(raw, name)
    given = draft.options.get("units", {}).get(name)
    unit, basis = surest(stated=stated_unit(table, position, quantity) or None, given=given)
    if not unit:
        unit = usual_unit(table, raw, name, quantity.si_unit)
        basis = "format" if draft.format in _WITH_FIXED_UNITS else basis
    table.record(name, position, draft.basis_of(name), unit, basis)
    where, advice = f", column {table.names[position]}", f"give `units={{'{name}': UNIT}}`"
    try:
        factor, offset = (
            (1, 0) if np.isnan(raw).all() else to_si(unit, quantity.si_unit, draft.timeline.step)
        )
    except InputError as error:
        raise draft.findings.error(f"{where}: {error}", advice) from None
    values = raw * factor + offset
    impossible = (values < _LIMITS[name][0]) | (values > _LIMITS[name][1])
    # Codes repeat one value; a wrong unit gives many.
    if impossible.sum() > 0.1 * np.isfinite(raw).sum() and len(np.unique(raw[impossible])) > 3:
        value = f"{raw[impossible][0]:g} {unit}{' (assumed)' * (basis == 'assumed')}"
        raise draft.findings.error(f"{where}: {value} cannot be weather", advice)
    values[impossible] = np.nan
    values = np.append(values, np.nan)[rows]
    if name != "wind_direction":
        return np.maximum(values, 0) + 0.0
    return wrap_direction(values + stated_turn(table, position))


def stated_turn(table: Table, position: int) -> float:
    """What to add to a column of the wind's direction, so that it is where the wind comes from."""
    if turn := table.statements_on(position, "wind direction").one("wind direction", wind_turn):
        table.findings.fact("wind_direction", "where the wind blows to", "stated")
    return turn or 0.0


def _without_codes(raw: np.ndarray, quantity: str) -> np.ndarray:
    """NaN for the usual codes, and for a lone negative number where none can be."""
    is_code = np.isin(raw, _CODES)
    si_unit = MEASURED[quantity].si_unit
    if si_unit in ("W/m2", "Pa") and is_code.any():
        # 999 is also a fair irradiance or pressure, if the other readings come near it.
        near = 100 if si_unit == "W/m2" else 10
        if (np.abs(raw[~is_code] - 999) <= near).any():
            is_code &= (raw != 999) & (raw != 999.9)
    negative = raw[(raw < 0) & ~is_code]
    if si_unit != "K" and len(negative) and (negative == -9).all():
        is_code |= raw == -9
    return np.where(is_code, np.nan, raw)


def usual_unit(table: Table, raw: np.ndarray, quantity: str, si_unit: str) -> str:
    """The unit that the values suggest, with a warning where they leave it in doubt."""
    readings = raw[~np.isnan(raw)]
    median = float(np.median(readings[:: len(readings) // 5000 + 1])) if len(readings) else 0.0

    def doubt(text: str, unit: str) -> None:
        advice = f"if not, give `units={{'{quantity}': '{unit}'}}`"
        table.findings.warn(f"{quantity} has no stated unit, and {text}", advice)

    if si_unit == "K":
        if quantity == "T_amb" and 40 < median < 150:
            doubt(f"was taken as °C although it is typically {median:.3g}", "F")
        return "K" if median > 150 else "C"
    if si_unit == "Pa":
        return "Pa" if median > 2e4 else "hPa" if median > 200 else "kPa" if median > 35 else "bar"
    if si_unit == "m/s" and median > 10:
        doubt(f"was taken as m/s although it is typically {median:.3g}", "km/h")
    if si_unit == "rad" and len(readings):
        if np.abs(readings).max() < 6.3 and (readings % 1).any():
            doubt("was taken as radians, since it stays under 2π", "deg")
            return "rad"
        if 0 < readings.max() <= 36 and len(readings) > 100:
            table.findings.warn(f"{quantity} never passes 36°: is it in tens of degrees?")
    return "deg" if si_unit == "rad" else si_unit
