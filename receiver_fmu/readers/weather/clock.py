"""Putting each row at its true instant in the site's standard time."""

from dataclasses import replace

import numpy as np

from ..times.spellings import DAY, Times
from ..times.stamps import year_start
from ..times.timeline import Timeline, build_timeline, year_of
from ..times.zones import STAMPS, as_utc, standard_offset
from .formats import Source
from .site import Site
from .sun import Lag, Sun

_DOUBTFUL_LAG_LIMIT_S = 15 * 60
# Longitudes at which UTC can be a site's own standard time, from Iceland to the Greenwich zone.
_UTC_LONGITUDES = (-25, 7.5)


def place_rows(
    source: Source, site: Site, times: Times, values: list[np.ndarray]
) -> tuple[Timeline, float]:
    """The timeline of true instants in standard time, and that time's seconds east of UTC."""
    table, seconds, zone = source.table, times.seconds, site.clock_zone
    findings = table.findings
    year = year_of(float(np.clip(seconds[0], 0, 4e9)))
    if times.utc_offset_s is not None:
        clock_offset = float(times.utc_offset_s.min())
        seconds = seconds - times.utc_offset_s + clock_offset
        local_zone = zone or site.local_zone
        findings.fact("time zone", "in each row", "stated")
    else:
        if zone is None:
            zone = site.zone_by_longitude
            findings.warn(f"the time zone is not stated: took {zone} (set it with --timezone)")
        clock_offset = standard_offset(zone, year)
        seconds = as_utc(table, seconds, zone, "--timezone") + clock_offset
        findings.fact("time zone", str(zone), site.bases.get("timezone", "assumed"))
        local_zone = site.local_zone
    local_offset = standard_offset(local_zone, year) if local_zone else clock_offset
    if local_offset == 0 and not _UTC_LONGITUDES[0] < site.longitude < _UTC_LONGITUDES[1]:
        local_offset = standard_offset(site.zone_by_longitude, year)

    timeline = build_timeline(table, seconds, values, "--timezone")
    stamp, basis = site.stamp, site.bases.get("stamp", "assumed")
    # Hours that run to 24 say more than a format's habit, but PVGIS's EPW has an offset instead.
    if times.stamp and basis in ("format", "assumed") and not source.offset_s:
        stamp, basis = times.stamp, "stated"
    findings.fact("stamp", f"the {stamp or 'middle'} of each step", basis)
    if stamp is None and timeline.step > 900 and timeline.start % timeline.step == 0:
        findings.warn(
            "took each time as the instant of its row: if rows are means over the interval "
            "before or after, give --stamp end or --stamp start"
        )
    shift = source.offset_s + STAMPS[stamp or "middle"] * timeline.step
    return replace(
        timeline, start=timeline.start + shift + local_offset - clock_offset
    ), local_offset


def sun_over(timeline: Timeline, utc_offset: float, site: Site) -> Sun:
    utc = timeline.start - utc_offset + timeline.step * np.arange(len(timeline.rows))
    return Sun(utc, site.latitude, site.longitude)


def shift_to_sun(source: Source, lag: Lag | None, is_asked: bool) -> float:
    """Seconds to add to the times so that the irradiance follows the sun, or 0 to leave them."""
    warnings = source.table.findings.warnings
    if lag is None:
        if is_asked:
            warnings.append("no day is clear enough to find the time shift: times are unchanged")
        return 0.0
    minutes = -round(lag.seconds / 60)
    overrules = source.has_doubtful_clock and lag.days >= 30
    if is_asked or (overrules and abs(lag.seconds) > _DOUBTFUL_LAG_LIMIT_S):
        warnings.append(
            f"moved the times by {minutes:+d} min so that the irradiance follows the sun"
            + source.table.findings.advice("--time-shift 0 keeps the file's own")
        )
        return 60.0 * minutes
    return 0.0


def calendar_roll(timeline: Timeline) -> tuple[float, int]:
    """The start, and the steps to roll by, that fit a whole typical year in one calendar year.

    Such a year has no real ends, so hours that spill over New Year go to its other end.
    """
    span = len(timeline.rows) * timeline.step
    year = year_of(timeline.start + span / 2)
    first, last = year_start(year), year_start(year + 1)
    if span != last - first or abs(timeline.start - first) > DAY:
        return timeline.start, 0
    steps = int((timeline.start - first) // timeline.step)
    return timeline.start - steps * timeline.step, steps
