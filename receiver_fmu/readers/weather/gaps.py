"""Gaps in the measured columns."""

import numpy as np

from ...errors import InputError
from .draft import Draft
from .weather import COLUMNS, interpolated

_DEFAULT_MAX_GAP_H = 3.0
_DEW_OVER_AIR_K, _DEW_OVER_AIR_SHARE = 2.0, 0.02  # more than sensors disagree by; assumed


def usable_dew_point(draft: Draft, dew: np.ndarray) -> np.ndarray:
    """Without gaps, and no warmer than the air."""
    if np.isnan(dew).all() or _longest(np.isnan(dew)) > _most_steps(draft):
        raise InputError("it has long gaps")
    if (dew > draft.values["T_amb"] + _DEW_OVER_AIR_K).mean() > _DEW_OVER_AIR_SHARE:
        raise InputError("it is often above the air's temperature")
    return np.minimum(_filled(dew, "T_dew"), draft.values["T_amb"])


def drop_coded_dni(draft: Draft) -> None:
    """Takes out a DNI of 999 that is a code: one at night, for hours on end, or far above GHI."""
    dni, sun, step = draft.values["dni"], draft.sun, draft.timeline.step
    is_999 = np.isin(dni, (999, 999.9))
    if (is_999 & sun.is_down(step)).any() or _longest(is_999) * step > 2 * 3600:
        dni[is_999] = np.nan
    elif "ghi" in draft.values:
        dni[is_999 & (dni * sun.cos_zenith > draft.values["ghi"] + 200)] = np.nan


def fill_gaps(draft: Draft) -> None:
    table, values, rows, step = draft.table, draft.values, draft.timeline.rows, draft.timeline.step
    if np.isnan(values.get("wind_direction", np.nan)).all():
        values["wind_direction"] = np.zeros(len(rows))
        draft.findings.warn("no wind direction in the file: took all wind as from the north")
        draft.findings.fact("wind_direction", "north", "assumed")
    absent, is_dark = rows < 0, draft.sun.is_down(step)
    _refuse_long_gaps(draft, "rows are", absent, absent)
    if absent.any():
        draft.findings.warn(f"filled {absent.sum()} missing row(s) by interpolation")
    for name in (name for name in COLUMNS if np.isnan(values[name]).any()):
        missing = np.isnan(values[name])
        if missing.all():
            raise draft.findings.error(f": {name} is missing in every row")
        # A gap is no reason to refuse in the beam at night, the direction or the pressure.
        is_needed = ~is_dark if name == "dni" else name in ("T_amb", "wind_speed")
        _refuse_long_gaps(draft, f"{name} is", missing, missing & is_needed)
        values[name] = _filled(np.where(missing & is_dark & (name == "dni"), 0, values[name]), name)
        if len(filled := rows[missing & ~absent]):
            first = table.place(filled[0])
            text = f"filled {len(filled)} missing value(s) of {name}, the first in {first}"
            unknown = missing & (values["wind_speed"] > 0)
            if name == "wind_direction" and _longest(unknown) > _most_steps(draft):
                text += f": it is interpolated in {unknown.mean():.1%} of the rows, for up to "
                text += f"{_longest(unknown) * step / 3600:.3g} h in a row, so it is less certain"
            draft.findings.warn(text)


def _most_steps(draft: Draft) -> float:
    return draft.options.get("max_gap", _DEFAULT_MAX_GAP_H) * 3600 / draft.timeline.step


def _runs(flags: np.ndarray) -> np.ndarray:
    """Where each run of true flags starts, and where it has ended."""
    return np.flatnonzero(np.diff(flags, prepend=False, append=False)).reshape(-1, 2)


def _longest(flags: np.ndarray) -> int:
    return np.diff(_runs(flags)).max(initial=0)


def _refuse_long_gaps(draft: Draft, what: str, missing: np.ndarray, needed: np.ndarray) -> None:
    """Raises for the first run of `missing` steps that has too many `needed` ones."""
    table, rows, runs, limit = draft.table, draft.timeline.rows, _runs(missing), _most_steps(draft)
    for start, end in runs[np.diff(np.cumsum(np.r_[0, needed])[runs])[:, 0] > limit]:
        inside = table.lines[rows[start:end][rows[start:end] >= 0]]
        ends = inside[[0, -1]] if len(inside) else table.lines[rows[[start - 1, end]]]
        place = ("in {}s {} to {}" if len(inside) else "between {}s {} and {}").format(
            table.noun, *ends
        )
        problem = f": {what} missing for {end - start} steps {place}, and {limit:g} may be filled"
        raise table.findings.error(problem, "correct it, or allow longer gaps with `max_gap=HOURS`")


def _filled(values: np.ndarray, name: str) -> np.ndarray:
    known = np.flatnonzero(~np.isnan(values))
    between = interpolated(name, np.arange(len(values)), known, values[known])
    return np.where(np.isnan(values), between, values)
