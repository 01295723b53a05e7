"""A heliostat field's efficiency over the sun's position, as SAM or SolarPILOT gives."""

import re
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..errors import unknown_name
from .absorptance import is_net
from .field_points import read_points
from .reading import Reading, surest
from .statements.values import bearing
from .tables import Table, TableSource, read_table
from .tables.meanings import words_of

AZIMUTH_ORIGINS = ("north", "south")
_COMPASS: dict[Any, str] = {0: "north", 90: "east", 180: "south", 270: "west"}
_MAX_TABLE_BYTES = 10_000_000


@dataclass(frozen=True, eq=False, repr=False)
class FieldTable:
    """A field's optical efficiency at scattered sun positions, from `read_field_table`.

    - `elevation`, `azimuth` (rad): arrays of the sun's position, with the azimuth clockwise from
      north. `azimuth` is None if the table has none.
    - `efficiency`: the optical efficiency at each position, from 0 to 1.
    - `is_net_of_absorptance`: whether the receiver's reflection is already subtracted.
    - `unless_cavity`: if true, that holds only for an external receiver, as in SAM's tables.
    - `reading`, `warnings`: the `Reading` of the file, and its warnings.
    """

    elevation: np.ndarray
    azimuth: np.ndarray | None
    efficiency: np.ndarray
    is_net_of_absorptance: bool = False
    reading: Reading | None = None
    unless_cavity: bool = False

    def __repr__(self) -> str:
        return f"<FieldTable of {len(self.efficiency)} positions of the sun>"

    @property
    def warnings(self) -> tuple[str, ...]:
        return self.reading.warnings if self.reading else ()


def read_field_table(
    path: TableSource,
    *,
    azimuth_origin: str | None = None,
    net_of_absorptance: bool | None = None,
    decimal: str | None = None,
) -> FieldTable:
    """Read a field's optical efficiency against the sun's position, for `run_year`.

    - `path`: a file or a DataFrame. It has the efficiency, the sun's elevation or zenith in
      degrees, and optionally its azimuth, as columns or as a grid.
    - `azimuth_origin`: "north" or "south", the direction from which the azimuth is counted. By
      default it is as the file states, or else north.
    - `net_of_absorptance`: whether the receiver's reflection is already subtracted. By default it
      is as the file states. SAM's tables are taken as net, except for a cavity.
    - `decimal`: "." or ",", for numbers that could be read either way.

    Returns a `FieldTable`.

    >>> import pandas as pd
    >>> from receiver_fmu.readers import read_field_table
    >>> read_field_table(pd.DataFrame({"zenith": [80, 20], "efficiency [%]": [35, 60]})).efficiency
    array([0.35, 0.6 ])
    """
    if azimuth_origin not in (None, *AZIMUTH_ORIGINS):
        raise unknown_name("origin of azimuth", azimuth_origin, AZIMUTH_ORIGINS)
    options = {"azimuth_origin": azimuth_origin, "net_of_absorptance": net_of_absorptance}
    table = read_table(path, _MAX_TABLE_BYTES, decimal=decimal, **options)
    points, is_grid = read_points(table)
    elevation, is_zenith_assumed = _elevation(table, points)
    if np.ptp(elevation) < 1:
        raise table.findings.error(" needs two or more elevations of the sun")
    azimuth = points.get("azimuth")
    if azimuth is not None:
        azimuth = np.radians(_from_north(table, azimuth, is_grid))
    _refuse_clashes(table, elevation, azimuth, points["efficiency"])

    is_sams = is_zenith_assumed and azimuth is not None and (table.has_header or not is_grid)
    headings = "\n".join(words_of(column.heading) for column in table.findings.columns)
    is_named_so = any(re.fullmatch(r"\W*eta_map\w*\W*", t) for t in (*table.headings, *table.notes))
    net, unless_cavity = is_net(table, headings, is_sams or is_named_so, "efficiency")
    layout = "grid" if is_grid else "SAM or SolarPILOT" if is_sams else "table"
    reading = table.reading("field table", layout)
    return FieldTable(
        np.radians(elevation), azimuth, points["efficiency"], net, reading, unless_cavity
    )


def _elevation(table: Table, points: dict[str, np.ndarray]) -> tuple[np.ndarray, bool]:
    """In degrees, and whether an angle with no name was taken as the zenith."""
    findings, efficiency = table.findings, points["efficiency"]
    name = next(name for name in ("elevation", "zenith", "angle") if name in points)
    elevation = points[name] if name == "elevation" else 90 - points[name]
    # Shading and the cosine make every field worse under a low sun.
    falls = np.dot(elevation - elevation.mean(), efficiency - efficiency.mean()) < -1e-9
    if name == "angle":
        findings.fact("angle", f"the sun's {'elevation' if falls else 'zenith'}", "assumed")
    if falls and name == "angle":
        findings.warn(
            "took the unnamed angle as the sun's elevation, since the efficiency rises with it"
        )
        return 90 - elevation, False
    if falls:
        other = "zenith" if name == "elevation" else "elevation"
        findings.warn(f"the efficiency falls as the sun rises: is its {name} the {other}?")
    return elevation, name == "angle"


def _from_north(table: Table, azimuth: np.ndarray, is_grid: bool) -> np.ndarray:
    findings, given = table.findings, table.findings.options.get("azimuth_origin")
    at = next((column.number - 1 for column in findings.columns if column.meaning == "azimuth"), 0)
    stated, sense = table.statements_on(at, "azimuth").one(
        "azimuth", bearing, "azimuth_origin"
    ) or (None, 1)
    usual = "south" if azimuth.min() < 0 else "north"
    origin, basis = surest(assumed=usual, stated=_COMPASS.get(stated), given=given)
    way = "clockwise" if sense > 0 else "counterclockwise"
    if basis == "assumed" and table.has_header and not is_grid:
        advice = "give `azimuth_origin='south'` to add 180, or `azimuth_origin='north'`"
        table.refuse(azimuth < 0, lambda _: "a negative azimuth may count from south", advice)
    elif basis == "assumed" and (origin == "south" or is_grid):
        advice = f"if not, give `azimuth_origin='{AZIMUTH_ORIGINS[origin == 'north']}'`"
        findings.warn(f"took the field table's azimuth as {way} from {origin}", advice)
    findings.fact("azimuth from", f"{origin}, {way}", basis)
    turned = sense * azimuth + 90 * list(_COMPASS.values()).index(origin)
    return np.where((turned < 0) | (turned > 360), turned % 360, turned)


def _refuse_clashes(table: Table, elevation: np.ndarray, azimuth: Any, efficiency: Any) -> None:
    """Two efficiencies for one position of the sun show that a column was not understood."""
    place = (elevation, np.zeros(len(elevation)) if azimuth is None else azimuth)
    order = np.lexsort(place)
    is_repeat = np.all([np.diff(each[order]) == 0 for each in place], axis=0)
    clashes = is_repeat & (np.abs(np.diff(efficiency[order])) > 0.005)
    if clashes.any():
        first, second = order[clashes.argmax() :][:2] % len(table)
        hint = ": if a column holds the azimuth, name it so" if azimuth is None else ""
        problem = (
            f"the sun's position is the same as in {table.place(first)}, but the efficiency differs"
        )
        raise table.error(second, problem + hint)
