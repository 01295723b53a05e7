"""A heliostat field's efficiency over the sun's position, as SAM or SolarPILOT gives."""

import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..errors import InputError, unknown_name
from .absorptance import is_net
from .field_points import is_grid, read_points
from .reading import Basis, Findings, Reading
from .tables import Table, read_table

AZIMUTH_ORIGINS = ("north", "south")
_MAX_TABLE_BYTES = 10_000_000
_ORIGIN = re.compile(
    r"(?:from|of|origin|(?<![\d.])0\W*(?:deg\w*)?\W*(?:is|at)?)"
    r"\W*(?:due |the )?(north|south|[ns]\b)|\b(north|south|[ns])\W*(?:is\W*)?\b0(?![.,]?\d)",
    re.IGNORECASE,
)
_COUNTERCLOCKWISE = re.compile(r"(?:counter|anti)\W?clockwise|\bccw\b", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class FieldTable:
    """Efficiency at scattered sun positions, in radians. `azimuth` is None if it plays no part."""

    elevation: np.ndarray
    azimuth: np.ndarray | None
    efficiency: np.ndarray
    is_net_of_absorptance: bool = False
    reading: Reading | None = None

    @property
    def warnings(self) -> tuple[str, ...]:
        return self.reading.warnings if self.reading else ()


def read_field_table(
    path: str | Path,
    *,
    azimuth_origin: str | None = None,
    net_of_absorptance: bool | None = None,
    decimal: str | None = None,
) -> FieldTable:
    """The options override the file. Azimuth counts clockwise from `azimuth_origin`."""
    if azimuth_origin not in (None, *AZIMUTH_ORIGINS):
        raise unknown_name("origin of azimuth", azimuth_origin, AZIMUTH_ORIGINS)
    findings = Findings(["--azimuth-origin"] if azimuth_origin else [])
    table = read_table(path, decimal=decimal, max_bytes=_MAX_TABLE_BYTES, findings=findings)
    points = read_points(table)
    elevation, is_zenith_assumed = _elevation(table, points)
    if np.ptp(elevation) < 1:
        raise InputError(f"{path} needs two or more elevations of the sun")
    azimuth = points.get("azimuth")
    if azimuth is not None:
        azimuth = np.radians(_from_north(table, azimuth, azimuth_origin))
    _refuse_clashes(table, elevation, azimuth, points["efficiency"])

    is_sams = is_zenith_assumed and azimuth is not None
    about = "\n".join([*table.headings, *table.notes])
    net = is_net(findings, net_of_absorptance, about, is_sams or "eta_map" in about, "efficiency")
    layout = "grid" if is_grid(table) else "SAM or SolarPILOT" if is_sams else "table"
    reading = findings.reading("field table", str(path), layout)
    return FieldTable(np.radians(elevation), azimuth, points["efficiency"], net, reading)


def _elevation(table: Table, points: dict[str, np.ndarray]) -> tuple[np.ndarray, bool]:
    """In degrees, and whether an angle with no name was taken as the zenith."""
    findings, efficiency = table.findings, points["efficiency"]
    name = next(name for name in ("elevation", "zenith", "angle") if name in points)
    elevation = points[name] if name == "elevation" else 90 - points[name]
    # Shading and the cosine make every field worse under a low sun.
    falls = np.dot(elevation - elevation.mean(), efficiency - efficiency.mean()) < -1e-9
    if name != "angle":
        if falls:
            other = "zenith" if name == "elevation" else "elevation"
            findings.warn(f"the efficiency falls as the sun rises: is its {name} the {other}?")
        return elevation, False
    taken = "elevation" if falls else "zenith"
    findings.columns = [
        c._replace(meaning=taken) if c.meaning == name else c for c in findings.columns
    ]
    findings.facts = [f._replace(meaning=taken) if f.meaning == name else f for f in findings.facts]
    if falls:
        findings.warn(
            "took the field table's unnamed angle as the sun's elevation: as its zenith, the "
            "efficiency would fall as the sun rises"
        )
    return (90 - elevation, False) if falls else (elevation, True)


def _from_north(table: Table, azimuth: np.ndarray, origin: str | None) -> np.ndarray:
    findings = table.findings
    basis: Basis = "given"
    texts = (*table.headings, *table.notes)
    said = " ".join(text for text in texts if re.search(r"(?i)\baz", text)).replace("_", " ")
    if origin is None and (match := _ORIGIN.search(said[:2000])):
        origin, basis = "north" if (match[1] or match[2])[0] in "nN" else "south", "stated"
    if origin is None:
        origin, basis = "south" if azimuth.min() < 0 else "north", "assumed"
        if origin == "south" and table.has_header and not is_grid(table):
            raise table.error(
                int((azimuth < 0).argmax()),
                "the azimuth is negative, so it may count from south: give --azimuth-origin south "
                "to add 180, or --azimuth-origin north",
            )
        if origin == "south" or is_grid(table):
            other = AZIMUTH_ORIGINS[origin == "north"]
            findings.warn(
                f"took the field table's azimuth as clockwise from {origin}: if it is from "
                f"{other}, give --azimuth-origin {other}"
            )
    sense = "counterclockwise" if _COUNTERCLOCKWISE.search(said) else "clockwise"
    findings.fact("azimuth from", f"{origin}, {sense}", basis)
    turned = (azimuth if sense == "clockwise" else -azimuth) + (180 if origin == "south" else 0)
    return np.where((turned < 0) | (turned > 360), turned % 360, turned)


def _refuse_clashes(
    table: Table, elevation: np.ndarray, azimuth: np.ndarray | None, efficiency: np.ndarray
) -> None:
    """Two efficiencies for one position of the sun show that a column was not understood."""
    place = (elevation, np.zeros(len(elevation)) if azimuth is None else azimuth)
    order = np.lexsort(place)
    is_repeat = np.all([np.diff(each[order]) == 0 for each in place], axis=0)
    clashes = is_repeat & (np.abs(np.diff(efficiency[order])) > 0.005)
    if clashes.any():
        first, second = order[clashes.argmax() :][:2] % len(table)
        hint = ": if a column holds the azimuth, name it so" if azimuth is None else ""
        problem = f"the sun stands as in line {table.lines[first]}, but the efficiency differs"
        raise table.error(second, problem + hint)
