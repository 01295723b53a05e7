"""The points of a field table, from a list of the sun's positions or from a grid."""

import re
from math import pi

import numpy as np

from ..errors import InputError
from .reading import Basis, Column
from .tables import Table
from .tables.cells import to_number
from .tables.meanings import Quantity, column_record, columns_of, stated_unit, words_of

MAX_POINTS = 100_000
# Each quantity's own names, and failing those, what a heading of it contains.
_QUANTITIES = {
    "efficiency": (
        Quantity(
            "efficiency fieldefficiency opticalefficiency totalefficiency eta etafield eff", "1"
        ),
        r"\beff|\beta\b|η",
    ),
    "azimuth": (Quantity("azimuth sunazimuth solarazimuth az", "rad"), r"azim|\bazi?\b"),
    "elevation": (
        Quantity("elevation sunelevation solarelevation altitude el", "rad"),
        r"elev|\balt|\bel\b|(?:sun|solar) height",
    ),
    "zenith": (Quantity("zenith sunzenith solarzenith zen", "rad"), r"\bzen|\bsza\b"),
}
# Brackets that hold more than a unit, as in "azimuth (deg from south)".
_WITH_ORIGIN = re.compile(r"north|south|\b[ns]\b|clockwise", re.IGNORECASE)


def is_grid(table: Table) -> bool:
    return len(table.names) > 3 and table.has_header and None not in _heading_numbers(table)


def read_points(table: Table) -> dict[str, np.ndarray]:
    """Degrees and fractions by quantity; "angle" is a zenith or an elevation with no name."""
    if len(table) * (len(table.names) - 1 if is_grid(table) else 1) > MAX_POINTS:
        raise InputError(f"{table.source} has more than the limit of {MAX_POINTS:,} points")
    return _grid_points(table) if is_grid(table) else _listed_points(table)


def _heading_numbers(table: Table) -> list[float | None]:
    return [to_number(name.rstrip("° "), table.decimal or ".") for name in table.names[1:]]


def _listed_points(table: Table) -> dict[str, np.ndarray]:
    found: dict[str, int] = {}
    if not table.has_header and len(table.names) in (2, 3):
        order = ("azimuth", "angle", "efficiency")[-len(table.names) :]  # as in SAM's eta_map_out
        found = {name: position for position, name in enumerate(order)}
    for name, (quantity, pattern) in _QUANTITIES.items():
        likely = columns_of(table, quantity, found.values()) or [
            position
            for position, heading in enumerate(table.headings)
            if position not in found.values() and re.search(pattern, words_of(heading).lower())
        ]
        if len(likely) > 1:
            choices = " or ".join(repr(table.headings[position]) for position in likely)
            raise InputError(f"{table.source}: {name} could be {choices:.200}: name one {name!r}")
        if likely:
            found[name] = likely[0]
    if "elevation" in found:
        found.pop("zenith", None)
    if "efficiency" not in found or not found.keys() & {"elevation", "zenith", "angle"}:
        raise InputError(
            f"{table.source} needs the columns azimuth, elevation or zenith, and efficiency, "
            "with a row for each position of the sun"
        )
    if unused := [name for at, name in enumerate(table.names) if name and at not in found.values()]:
        table.findings.fact("not used", f"{', '.join(unused):.200}", "assumed")
    efficiency = found.pop("efficiency")
    height = next(at for name, at in found.items() if name != "azimuth")
    is_small = bool(np.abs(table.numbers(height)).max() < pi / 2 + 0.01)
    angles = {name: _angle(table, name, at, is_small) for name, at in found.items()}
    return angles | {"efficiency": _efficiency(table, efficiency)}


def _grid_points(table: Table) -> dict[str, np.ndarray]:
    """A row for each zenith or elevation and a column for each azimuth, or the other way round."""
    corner, down = table.headings[0].lower(), table.numbers(0)
    across = np.array(_heading_numbers(table), dtype=float)
    named = (name for name in ("zenith", "elevation") if re.search(_QUANTITIES[name][1], corner))
    name = next(named, "angle")
    # Only azimuth can span more than 90°.
    is_turned = np.ptp(across) <= 90 and (np.ptp(down) > 90 or corner.startswith("az"))
    names = ("azimuth", name) if is_turned else (name, "azimuth")
    first = Column(names[0], table.headings[0], 1, "assumed", "deg", "assumed")
    table.findings.columns.append(first)
    table.findings.fact(names[1], "the other columns' headings, in deg", "assumed")
    unit = "%" if "%" in corner + table.unit_row[1] else "1"
    cells = [_fractions(table, at, unit) for at in range(1, len(table.names))]
    points = {names[0]: np.tile(down, len(across)), names[1]: np.repeat(across, len(down))}
    if not 0 <= points[name].min() <= points[name].max() <= 90:
        raise InputError(f"{table.source}: neither the rows nor the columns lie within 0 to 90°")
    return points | {"efficiency": np.concatenate(cells)}


def _record(table: Table, name: str, position: int, unit: str, usual_unit: str) -> str:
    basis: Basis = "stated" if table.has_header else "assumed"
    unit_basis: Basis = "stated" if unit else "assumed"
    unit = unit or usual_unit
    table.findings.columns.append(column_record(table, name, position, basis, unit, unit_basis))
    return unit


def _angle(table: Table, name: str, position: int, is_small: bool) -> np.ndarray:
    """`is_small` says that the sun's height never passes π/2, and so is no number of degrees."""
    stated = stated_unit(table, position, _QUANTITIES.get(name, _QUANTITIES["zenith"])[0])
    if _WITH_ORIGIN.search(stated):
        stated = next((unit for unit in ("deg", "rad") if unit in stated.lower()), "")
    is_in_radians = is_small and np.abs(table.numbers(position)).max() < 2 * pi + 0.01
    unit = _record(table, name, position, stated, "rad" if is_in_radians else "deg")
    if is_in_radians and unit == "deg" and name != "azimuth":
        raise InputError(
            f"{table.source}: {table.label(position)} says degrees, but looks like radians"
        )
    if is_in_radians and not stated:
        table.findings.warn(
            f"took {table.label(position)} as radians, since its values are so small"
        )
    degrees = np.degrees(table.numbers(position, "rad", unit=unit)).round(9)
    low, high = (-180, 360) if name == "azimuth" else (0, 90)
    _refuse_outside(table, position, degrees, low, high, " degrees")
    return degrees


def _efficiency(table: Table, position: int) -> np.ndarray:
    stated = stated_unit(table, position, _QUANTITIES["efficiency"][0])
    fractions = _fractions(table, position, _record(table, "efficiency", position, stated, "1"))
    if stated == "%" and fractions.max() <= 0.01:
        raise InputError(f"{table.source}: {table.label(position)} says %, but never passes 1%")
    return fractions


def _fractions(table: Table, position: int, unit: str) -> np.ndarray:
    fractions = table.numbers(position, "1", unit=unit)
    hint = "" if unit == "%" else ": for per cent, head it 'efficiency [%]'"
    _refuse_outside(table, position, fractions, 0, 1, hint)
    return fractions


def _refuse_outside(
    table: Table, position: int, values: np.ndarray, low: float, high: float, hint: str
) -> None:
    wrong = (values < low * 1.001) | (values > high * 1.001)
    if wrong.any():
        row = int(wrong.argmax())
        problem = f"is {values[row]:g}, not within {low} to {high}{hint}"
        raise table.error(row, f"{table.label(position)} {problem}")
