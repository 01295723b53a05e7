"""A DataFrame as a `Table`, so that it is understood and checked as a file is."""

import re
from collections.abc import Mapping
from datetime import timezone
from typing import Any

import numpy as np
import pandas as pd

from ..reading import Findings
from ..statements import labelled
from .layout import Layout
from .table import MAX_ROWS, Table


class FrameTable(Table):
    """Its index is the first column, unless that only numbers the rows. `attrs` are its notes."""

    noun = "row"

    def __init__(self, frame: pd.DataFrame, findings: Findings) -> None:
        if frame.empty or len(frame) > MAX_ROWS:
            raise findings.error(f" must have a column, and 1 to {MAX_ROWS:,} rows")
        notes, index, labels = _notes(frame.attrs), frame.index, list(frame.columns)
        self.is_indexed_by_time = isinstance(index, pd.DatetimeIndex)
        has_header = labels != list(range(len(labels))) or self.is_indexed_by_time
        is_grid = has_header and all(re.fullmatch(r"[-\d.]+", str(label)) for label in labels)
        self._columns = [column for _, column in frame.items()]
        if any(index.names) or index.dtype.kind not in "iu" or is_grid:
            labels[:0] = [name or "" for name in index.names]
            self._columns[:0] = [pd.Series(index.get_level_values(n)) for n in range(index.nlevels)]
        # Labels on two levels are names over units.
        pairs = [(*label, "") if isinstance(label, tuple) else (label, "") for label in labels]
        names, units = ([re.sub("^Unnamed: .*", "", str(p[n])) for p in pairs] for n in (0, 1))
        layout = Layout(
            "\t", 0 if has_header else None, 0, names * has_header, units, len(names), notes
        )
        sample = [_texts(column.iloc[:: len(frame) // 500 + 1]) for column in self._columns]
        super().__init__(layout, np.arange(len(frame)), np.transpose(sample).tolist(), findings)

    def _parse(self, **options: Any) -> Any:
        columns = {at: self._columns[at] for at in options["usecols"]}
        return columns | {
            at: _texts(columns[at], kind is not object) for at, kind in options["dtype"].items()
        }


def _texts(column: pd.Series, as_bytes: bool = False) -> np.ndarray:
    if column.dtype.kind != "M":
        texts = np.where(column.isna(), "", np.asarray(column).astype(str))
        return np.strings.encode(texts) if as_bytes else texts
    times, ending = pd.DatetimeIndex(column), b""
    if times.tz is not None:  # as a file in standard time would have them
        offset = (times.tz_localize(None) - times.tz_convert(None)).min()
        times = times.tz_convert(timezone(offset))
        ending = times.dropna()[0].strftime("%z").encode()
    texts = np.strings.add(times.tz_localize(None).to_numpy("M8[s]").astype("S19"), ending)
    return texts if as_bytes else texts.astype(str)


def _notes(facts: Mapping[Any, Any]) -> list[str]:
    """Also of a dictionary within, as pvlib has for PVGIS."""
    plain = {key: value for key, value in facts.items() if np.isscalar(value)}
    inner = (value for value in facts.values() if isinstance(value, Mapping))
    return labelled(plain, plain.values()) + [note for each in inner for note in _notes(each)]
