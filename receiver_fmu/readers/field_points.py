"""The points of a field table, from a list of the sun's positions or from a grid."""

import re
from math import pi

import numpy as np

from .cells import to_number
from .statements.grammar import BEARING, REFLECTION
from .tables import Table
from .tables.meanings import Quantity, columns_of, only_one, stated_unit

MAX_POINTS = 100_000
_SUN = r"\b(?:sun|solar|angle|position|apparent|(?:from|above) (?:the )?horizon)\b"
_WHOLE = rf"{REFLECTION}|\b(?:total|overall|opt(?:ical)?|solar|heliostat|field|sf|map|out)\b"
_EFFICIENCY = "efficiency fieldefficiency opticalefficiency totalefficiency etafield eta eff η"
_ELEVATION = "elevation sunelevation solarelevation altitude sunheight solarheight elev alt el"
_AZIMUTH = "azimuth sunazimuth solarazimuth azim azi az"
_QUANTITIES = {
    "efficiency": Quantity(_EFFICIENCY, "1", _WHOLE, r"\beff|\beta\b|η"),
    "azimuth": Quantity(_AZIMUTH, "rad", f"{_SUN}|{BEARING}", r"azim|\bazi?\b"),
    "elevation": Quantity(_ELEVATION, "rad", _SUN, r"elev|\balt|\bel\b"),
    "zenith": Quantity("zenith sunzenith solarzenith zen sza", "rad", _SUN, r"\bzen"),
}


def read_points(table: Table) -> tuple[dict[str, np.ndarray], bool]:
    """Degrees and fractions by quantity, and whether it is a grid. "angle" is an unnamed one."""
    is_grid = len(table.names) > 3 and (not table.has_header or None not in _heading_numbers(table))
    if len(table) * (len(table.names) - 1 if is_grid else 1) > MAX_POINTS:
        raise table.findings.error(f" has more than the limit of {MAX_POINTS:,} points")
    return (_grid_points if is_grid else _listed_points)(table), is_grid


def _heading_numbers(table: Table) -> list[float | None]:
    return [to_number(name.rstrip("° "), table.decimal or ".") for name in table.names[1:]]


def _listed_points(table: Table) -> dict[str, np.ndarray]:
    found: dict[str, int] = {}
    if not table.has_header and len(table.names) in (2, 3):
        order = ("azimuth", "angle", "efficiency")[-len(table.names) :]  # as in SAM's eta_map_out
        found = {name: position for position, name in enumerate(order)}
    for name, quantity in _QUANTITIES.items():
        likely = columns_of(table, quantity, found.values())
        if likely and not (name == "zenith" and "elevation" in found):
            found[name] = only_one(table, name, likely, quantity, f"name its column just {name!r}")
    if "efficiency" not in found or not found.keys() & {"elevation", "zenith", "angle"}:
        raise table.findings.error(
            " needs the columns azimuth, elevation or zenith, and efficiency"
        )
    efficiency = found.pop("efficiency")
    height = next(at for name, at in found.items() if name != "azimuth")
    is_small = bool(np.abs(table.numbers(height)).max() < pi / 2 + 0.01)
    angles = {name: _angle(table, name, at, is_small) for name, at in found.items()}
    unit, _ = _record(table, "efficiency", efficiency, "1")
    if (fractions := _fractions(table, efficiency, unit)).max() <= 0.01 and unit == "%":
        raise table.findings.error(f": {table.label(efficiency)} says %, but never passes 1%")
    return angles | {"efficiency": fractions}


def _grid_points(table: Table) -> dict[str, np.ndarray]:
    """A row for each zenith or elevation and a column for each azimuth, or the other way round."""
    corner, columns = table.headings[0].lower(), range(1, len(table.names))
    # In a table for Modelica, the corner is a number and the first row has the headings.
    skipped = int(not table.has_header)
    first_row = [table.numbers(at)[0] for at in columns] * skipped
    across = np.array(first_row or _heading_numbers(table))
    down = table.numbers(0)[skipped:]
    if not len(down) or np.abs(across).max() <= 1 or len({*across}) < len(across):
        raise table.findings.error(" needs a header, or a first row of angles")
    named = (name for name in ("zenith", "elevation") if re.search(_QUANTITIES[name].near, corner))
    name = next(named, "angle")
    # Only azimuth can span more than 90°.
    is_turned = np.ptp(across) <= 90 and (np.ptp(down) > 90 or corner.startswith("az"))
    names = ("azimuth", name) if is_turned else (name, "azimuth")
    table.record(names[0], 0, "assumed", "deg", "assumed")
    table.findings.fact(names[1], "the other columns' headings, in deg", "assumed")
    unit = "%" if "%" in corner + table.unit_row[1] else "1"
    cells = [_fractions(table, at, unit, skipped) for at in columns]
    points = {names[0]: np.tile(down, len(across)), names[1]: np.repeat(across, len(down))}
    if not 0 <= points[name].min() <= points[name].max() <= 90:
        raise table.findings.error(": neither the rows nor the columns lie within 0 to 90°")
    return points | {"efficiency": np.concatenate(cells)}


def _record(table: Table, name: str, position: int, usual_unit: str) -> tuple[str, bool]:
    """The column's unit, and whether that is stated."""
    stated = stated_unit(table, position, _QUANTITIES.get(name, _QUANTITIES["zenith"]))
    unit = stated or usual_unit, "stated" if stated else "assumed"
    table.record(name, position, "stated" if table.has_header else "assumed", *unit)
    return unit[0], bool(stated)


def _angle(table: Table, name: str, position: int, is_small: bool) -> np.ndarray:
    """`is_small` says that the sun's height never passes π/2, and so is no number of degrees."""
    label = table.label(position)
    is_in_radians = is_small and np.abs(table.numbers(position)).max() < 2 * pi + 0.01
    unit, is_stated = _record(table, name, position, "rad" if is_in_radians else "deg")
    if is_in_radians and unit == "deg" and name != "azimuth":
        raise table.findings.error(f": {label} says degrees, but looks like radians")
    if is_in_radians and not is_stated:
        table.findings.warn(f"took {label} as radians, since its values are so small")
    degrees = np.degrees(table.numbers(position, "rad", unit=unit)).round(9)
    low, high = (-180, 360) if name == "azimuth" else (0, 90)
    is_wrong = (degrees < low * 1.001) | (degrees > high * 1.001)
    limits = f"{low} to {high} degrees"
    table.refuse(is_wrong, lambda row: f"{label} is {degrees[row]:g}, not within {limits}")
    return degrees


def _fractions(table: Table, at: int, unit: str, skipped: int = 0) -> np.ndarray:
    shares, label = table.numbers(at, "1", unit=unit), table.label(at)
    is_wrong = ((shares < 0) | (shares > 1.001)) & (np.arange(len(table)) >= skipped)
    advice = "for per cent, name it 'efficiency [%]'" * (unit != "%")
    table.refuse(is_wrong, lambda row: f"{label} is {shares[row]:g}, not within 0 to 1", advice)
    return shares[skipped:]
