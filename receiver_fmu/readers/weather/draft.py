"""The weather while it is being read. Each step of `read_weather` adds to it."""

import re
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..reading import Basis
from ..tables import Table
from ..times.timeline import Timeline
from .sun import Sun


@dataclass
class Draft:
    format: str
    table: Table
    # What holds in this format unless the file says otherwise: wind_height, stamp or timezone.
    defaults: dict[str, Any] = field(default_factory=dict)
    fixed_columns: dict[str, int] = field(default_factory=dict)
    offset_s: float = 0.0  # from a row's stamp to its instant, where the file states it
    has_doubtful_clock: bool = False  # so that the sun may overrule it
    columns: dict[str, int] = field(default_factory=dict)
    site: dict[str, Any] = field(default_factory=dict)  # as `Weather` names its facts
    values: dict[str, np.ndarray] = field(default_factory=dict)  # in SI at each step, or NaN
    timeline: Timeline = field(init=False)  # of true instants, in the site's standard time
    has_assumed_zone: bool = False  # though the stamps are known
    sun: Sun = field(init=False)

    def __post_init__(self) -> None:
        self.findings, self.options = self.table.findings, self.table.findings.options

    def basis_of(self, column: str) -> Basis:
        is_given = column in self.options.get("columns", ())
        return "given" if is_given else "format" if column in self.fixed_columns else "stated"

    def says(self, pattern: str) -> bool:
        return re.search(f"(?im){pattern}", "\n".join(self.table.notes)) is not None
