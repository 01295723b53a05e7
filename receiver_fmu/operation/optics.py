"""From the sun's beam to the power on the aperture."""

from dataclasses import dataclass
from math import pi, radians
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.interpolate import LinearNDInterpolator
from scipy.spatial import KDTree, QhullError

from ..errors import InputError
from ..receivers.receiver import Receiver
from .tables import Table, read_table

MAX_TABLE_ROWS = 100_000
_MAX_TABLE_BYTES = 10_000_000
# Calibrated to the field of SAM's default molten-salt tower.
_FIELD_ELEVATION_SCALE = radians(12)
_NAMES = {
    "azimuth": ("azimuth", "sun_azimuth", "solar_azimuth", "az"),
    "elevation": ("elevation", "sun_elevation", "solar_elevation", "altitude", "el"),
    "zenith": ("zenith", "sun_zenith", "solar_zenith", "zen"),
    "efficiency": ("efficiency", "field_efficiency", "optical_efficiency", "eta", "eta_field"),
}


@dataclass(frozen=True, eq=False)
class FieldTable:
    """Efficiency at scattered sun positions, in radians. `azimuth` is None if it plays no part."""

    elevation: np.ndarray
    azimuth: np.ndarray | None
    efficiency: np.ndarray

    def at(self, elevation: np.ndarray, azimuth: np.ndarray) -> np.ndarray:
        """Linear between the points, held above them, and falling to zero at the horizon."""
        lowest, highest = self.elevation.min(), self.elevation.max()
        fade = np.clip(elevation / lowest, 0, 1) if lowest > 0 else 1.0
        # Kept just inside, where rounding cannot put a point outside every triangle.
        inside = np.clip(elevation, lowest + 1e-9, highest - 1e-9)
        if self.azimuth is None:
            order = np.argsort(self.elevation)
            return fade * np.interp(inside, self.elevation[order], self.efficiency[order])
        turns = np.concatenate([self.azimuth + turn for turn in (-2 * pi, 0, 2 * pi)])
        points = np.column_stack([turns, np.tile(self.elevation, 3)])
        return fade * LinearNDInterpolator(points, np.tile(self.efficiency, 3))(azimuth, inside)

    def misfit(self, sky: pd.DataFrame) -> str | None:
        """A warning if the table seems made for another sky than this site's."""
        lit = sky[(sky["dni"] > 0) & (sky["sun_elevation"] > 0)]
        if self.azimuth is None or lit.empty:
            return None
        tree = KDTree(_directions(self.elevation, self.azimuth))
        sun = _directions(lit["sun_elevation"].to_numpy(), lit["sun_azimuth"].to_numpy())
        share = np.average(tree.query(sun)[0] > 2 * np.sin(radians(25) / 2), weights=lit["dni"])
        if share < 0.05:
            return None
        return (
            f"{share:.0%} of the DNI comes from over 25° off every point of the field table: is "
            "the table for this site, with azimuth clockwise from north?"
        )


def _directions(elevation: np.ndarray, azimuth: np.ndarray) -> np.ndarray:
    level = np.cos(elevation)
    return np.column_stack([level * np.sin(azimuth), level * np.cos(azimuth), np.sin(elevation)])


def read_field_table(path: str | Path) -> FieldTable:
    table = read_table(path, max_bytes=_MAX_TABLE_BYTES)
    if len(table) > MAX_TABLE_ROWS:
        raise InputError(f"{path} has more than the limit of {MAX_TABLE_ROWS:,} rows")
    found = {key: at for key, names in _NAMES.items() if (at := table.find(*names)) is not None}
    if not table.has_header and len(table.names) == 3:
        found = {"azimuth": 0, "zenith": 1, "efficiency": 2}  # as in SAM's eta_map_out
    if "efficiency" not in found or not found.keys() & {"elevation", "zenith"}:
        raise InputError(
            f"{path} needs the columns azimuth, elevation or zenith, and efficiency, "
            "with a row for each position of the sun"
        )
    if "elevation" in found:
        elevation = _angles(table, found["elevation"], 90, "")
    else:
        elevation = pi / 2 - _angles(table, found["zenith"], 90, "")
    azimuth = None
    if "azimuth" in found:
        hint = ", clockwise from north: add 180 if it counts from south"
        azimuth = _angles(table, found["azimuth"], 360, hint)
    efficiency = table.numbers(found["efficiency"], "1")
    _refuse_outside(
        table, found["efficiency"], efficiency, 1, ": for per cent, add [%] to its name"
    )
    if np.ptp(elevation) < radians(1):
        raise InputError(f"{path} needs two or more elevations of the sun")
    field = FieldTable(elevation, azimuth, efficiency)
    try:
        field.at(elevation[:1], np.zeros(1))
    except QhullError:
        raise InputError(f"{path}: cannot interpolate between these sun positions") from None
    return field


def _angles(table: Table, column: int, most: float, hint: str) -> np.ndarray:
    values = table.numbers(column, "rad")
    in_degrees = np.degrees(values) if table.unit(column) else values
    _refuse_outside(table, column, in_degrees, most, f" degrees{hint}")
    return np.radians(in_degrees)


def _refuse_outside(table: Table, column: int, values: np.ndarray, most: float, hint: str) -> None:
    wrong = (values < 0) | (values > most * 1.0001)
    if wrong.any():
        row = int(wrong.argmax())
        name = table.names[column] if table.has_header else f"column {column + 1}"
        raise table.error(row, f"{name} is {values[row]:g}, not within 0 to {most}{hint}")


def collector_area(receiver: Receiver) -> float:
    if "collector_area" in receiver.settings:
        return receiver.settings["collector_area"]
    return pi / 4 * receiver.settings["dish_diameter"] ** 2


def default_field_share(elevation: np.ndarray) -> np.ndarray:
    """A heliostat field's efficiency over its peak: shading and cosine losses of a low sun."""
    return 1 - np.exp(-np.maximum(elevation, 0.0) / _FIELD_ELEVATION_SCALE)


def solar_power(receiver: Receiver, sky: pd.DataFrame, field: FieldTable | None) -> np.ndarray:
    """W onto the aperture while the mirrors are on the sun. `sky` is from `surroundings`."""
    up = sky["sun_elevation"].to_numpy() > 0
    elevation, azimuth = (sky[name].to_numpy()[up] for name in ("sun_elevation", "sun_azimuth"))
    efficiency = np.zeros(len(sky))
    if field is not None:
        efficiency[up] = field.at(elevation, azimuth)
    elif receiver.kind.tracks_sun or receiver.kind.name == "scheffler":  # one mirror, no field
        efficiency[up] = receiver.settings["optical_efficiency"]
    else:
        efficiency[up] = receiver.settings["optical_efficiency"] * default_field_share(elevation)
    return sky["dni"].to_numpy() * collector_area(receiver) * efficiency
