"""Putting each row at its true instant in the site's standard time."""

import re
from datetime import timedelta, timezone

import numpy as np

from ..reading import surest
from ..times.clock import STAMPS, Clock
from ..times.spellings import Times
from ..times.timeline import year_of
from ..times.zones import standard_offset
from .draft import Draft
from .sun import Lag, Sun

# All assumed: how far the irradiance may lie off the sun, and the clear days that show it.
_LAG_LIMIT_S, _LIMIT_IN_ASSUMED_ZONE_S, _LIMIT_ON_DOUBTFUL_CLOCK_S = 40 * 60, 20 * 60, 15 * 60
_SOME_DAYS, _MANY_DAYS = 3, 30
# Longitudes at which UTC can be a site's own standard time, from Iceland to the Greenwich zone.
_UTC_LONGITUDES = (-25, 7.5)


def place_rows(draft: Draft, times: Times, values: list[np.ndarray]) -> None:
    findings, longitude = draft.findings, draft.site["longitude"]
    clock = Clock(draft.table, draft.columns, longitude, "`timezone`", draft.defaults)
    by_longitude = timezone(timedelta(hours=round(longitude / 15)))
    if clock.zone is None and times.utc_offset_s is None:
        findings.warn(f"the time zone is not stated: took {by_longitude} (set it with `timezone`)")
    timeline, clock_offset = clock.timeline(times, values, by_longitude)
    zone = (times.utc_offset_s is not None and clock.zone) or clock.local_zone
    offset = standard_offset(zone, year_of(timeline.start)) if zone else clock_offset
    if offset == 0 and not _UTC_LONGITUDES[0] < longitude < _UTC_LONGITUDES[1]:
        offset = standard_offset(by_longitude, 2000)

    # Hours that run to 24 say more than a format's habit, but PVGIS's EPW has an offset instead.
    stated = clock.stamp or (None if draft.offset_s else times.stamp)
    if re.search("(?i)instant", draft.table.headings[draft.columns["dni"]]):
        stated = "middle"
    stamp, basis = surest(
        format=draft.defaults.get("stamp"), stated=stated, given=draft.options.get("stamp")
    )
    findings.fact("stamp", f"the {stamp or 'middle'} of each step", basis)
    if stamp is None and timeline.step > 900 and timeline.start % timeline.step == 0:
        findings.warn(
            "took each time as the instant of its row: if rows are means over the interval "
            "before or after, give `stamp='end'` or `stamp='start'`"
        )
    timeline.start += draft.offset_s + STAMPS[stamp or "middle"] * timeline.step
    timeline.start, timeline.utc_offset = timeline.start + offset - clock_offset, offset
    draft.timeline, draft.has_assumed_zone = timeline, bool(stamp) and clock.zone is None


def follow_the_sun(draft: Draft) -> str | None:
    """Moves the times if that is asked for or due. Gives a warning if they still do not fit."""
    findings, asked, lag = draft.findings, draft.options.get("time_shift"), _lag(draft)
    minutes = 0.0 if asked in (None, "auto") else float(asked)
    is_far = lag and lag.days >= _MANY_DAYS and abs(lag.seconds) > _LIMIT_ON_DOUBTFUL_CLOCK_S
    if lag and (asked == "auto" or (asked is None and draft.has_doubtful_clock and is_far)):
        minutes = -round(lag.seconds / 60)
        moved = f"moved the times by {minutes:+d} min so that the irradiance follows the sun"
        findings.warn(moved, "`time_shift=0` keeps the file's own")
    elif asked == "auto":
        findings.warn("no day is clear enough to find the time shift: times are unchanged")
    if minutes:
        findings.fact("time shift", f"{minutes:+g} min", "given" if minutes == asked else "assumed")
        draft.timeline.start += 60 * minutes
        lag = _lag(draft)
    return _lag_warning(draft, lag, minutes) if lag else None


def _lag(draft: Draft) -> Lag | None:
    timeline, values = draft.timeline, draft.values
    utc = timeline.start - timeline.utc_offset + timeline.step * np.arange(len(timeline.rows))
    draft.sun = Sun(utc, draft.site["latitude"], draft.site["longitude"], np.float32)
    # Global irradiance shows dawn and dusk through cloud, which the beam does not.
    has_global = "ghi" in values and (values["ghi"] > 0).any()
    return draft.sun.lag(values["ghi" if has_global else "dni"], timeline.step)


def _lag_warning(draft: Draft, lag: Lag, applied: float) -> str | None:
    off, cause = lag.seconds / 60, "so check the time zone and the longitude's sign"
    limit = (
        _LIMIT_IN_ASSUMED_ZONE_S
        if draft.has_assumed_zone and lag.days >= _MANY_DAYS
        else _LAG_LIMIT_S
    )
    is_on_the_hour = draft.timeline.step == 3600 and draft.timeline.start % 3600 == 0
    if is_on_the_hour and lag.days >= _SOME_DAYS and abs(abs(off) - 30) < 10:
        off, cause = np.copysign(30, off), "as it does in hourly means with timestamps on the hour"
    elif lag.could_be_cloud or abs(lag.seconds) <= limit:
        return None
    right = f"{applied - off:.0f}"
    advice = (
        draft.findings.advice(f"correct it with `time_shift={right}`") or f": {right} min would fit"
    )
    way = "lags" if off > 0 else "leads"
    return f"the irradiance {way} the sun by about {abs(off):.0f} min, {cause}{advice}"
