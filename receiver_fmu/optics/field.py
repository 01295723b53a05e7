"""A heliostat field's efficiency from the user's table."""

import hashlib
from math import pi, radians
from typing import TypeAlias

import numpy as np
import pandas as pd
from scipy.interpolate import LinearNDInterpolator
from scipy.spatial import KDTree, QhullError

from ..errors import InputError
from ..readers.field_table import FieldTable, read_field_table
from ..readers.tables import TableSource
from .heliostats import unit_vector

FieldSource: TypeAlias = FieldTable | TableSource | None


class TabulatedField(FieldTable):
    """A field table, extended to any position of the sun."""

    def at(self, elevation: np.ndarray, azimuth: np.ndarray) -> np.ndarray:
        """Linear between the points, clamped above them, and falling to zero at the horizon."""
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

    @property
    def digest(self) -> str:
        """Changes with anything in the table that affects a year."""
        net = self.is_net_of_absorptance, self.unless_cavity
        parts = (self.elevation, self.azimuth, self.efficiency, net)
        content = (np.asarray(part).tobytes() for part in parts if part is not None)
        return hashlib.sha256(b"".join(content) + repr(self.warnings).encode()).hexdigest()

    def misfits(self, sky: pd.DataFrame) -> list[str]:
        """A warning if the table seems made for another sky than this site's."""
        lit = sky[(sky["dni"] > 0) & (sky["sun_elevation"] > 0)]
        if self.azimuth is None or lit.empty:
            return []
        tree = KDTree(unit_vector(self.elevation, self.azimuth))
        sun = unit_vector(lit["sun_elevation"].to_numpy(), lit["sun_azimuth"].to_numpy())
        share = np.average(tree.query(sun)[0] > 2 * np.sin(radians(25) / 2), weights=lit["dni"])
        if share < 0.05:
            return []
        return [
            f"{share:.0%} of the DNI comes from over 25° off every point of the field table: is "
            "the table for this site, with azimuth clockwise from north?"
        ]


def load_field(source: FieldSource) -> TabulatedField | None:
    if source is None:
        return None
    table = source if isinstance(source, FieldTable) else read_field_table(source)
    field = TabulatedField(**vars(table))
    try:
        field.at(field.elevation[:1], np.zeros(1))
    except QhullError:
        name = table.reading.file if table.reading else "the field table"
        raise InputError(f"{name}: cannot interpolate between these sun positions") from None
    return field
