"""Pairing a series of power with the weather's rows: by its times if it has any."""

import re
from datetime import timezone

import numpy as np
import pandas as pd

from ..errors import InputError
from .reading import surest
from .tables import Table
from .tables.meanings import Quantity, columns_of
from .times.clock import STAMPS, Clock
from .times.spellings import COMMON_YEAR, DAY, LEAP_YEAR, read_clock
from .times.stamps import TIME_OF_DAY, read_stamps, with_time_columns
from .times.timeline import Timeline, year_of
from .weather import Weather

IGNORE = "ignore"
_COUNTER = Quantity("time t hour hr hours hourofyear minute timestep step")
_UNDATED = re.compile(rf"(?i)\d{{1,4}}([.,]\d+)?(e.?\d+)?|{TIME_OF_DAY.pattern}")
_WIDEST_ZONE_S = 15 * 3600
_PAIR_BY_POSITION = "pair the rows by position with `read_power_series(times='ignore')`"
_ZONE_OPTION = "`read_power_series(timezone=ZONE)`"


def by_position(power: np.ndarray, weather: Weather) -> np.ndarray:
    rows, count = len(weather.data), len(power) if power.ndim == 1 else 0
    if count and count % rows == 0:
        return power.reshape(rows, -1).mean(axis=1)
    if count and rows % count == 0 and rows // count * weather.step_s <= 3600:
        return np.repeat(power, rows // count)
    problem = f"the incident power has {power.size:,} values, but the weather has {rows:,} rows"
    raise InputError(f"{problem}: give one series over the same period")


def on_weather_rows(table: Table, power: np.ndarray, position: int, weather: Weather) -> np.ndarray:
    findings, given = table.findings, table.findings.options.get("times")
    columns = with_time_columns(table, {"power": position})
    del columns["power"]
    # Dates are more than a count of hours or seconds, or a time of day.
    is_undated = set(columns) == {"time"} and _UNDATED.fullmatch(table.first_cell(columns["time"]))
    try:
        times = (
            None if given == IGNORE or is_undated or not columns else read_stamps(table, columns)
        )
    except InputError as error:
        raise InputError(f"{error}; or {_PAIR_BY_POSITION}") from None
    if times is None or not np.ptp(times.seconds):
        if times:
            findings.warn("every row of the power has the same time: paired them by position")
        elif given != IGNORE:
            _refuse_uneven_counter(table)
        findings.fact("paired", "by position", "given" if given == IGNORE else "assumed")
        return by_position(power, weather)
    for name, at in columns.items():
        table.record(name, at, "stated")

    index, known = pd.DatetimeIndex(weather.data.index), len(findings.warnings)
    site_offset = index[0].utcoffset().total_seconds()
    clock = Clock(table, columns, weather.longitude, _ZONE_OPTION, {})
    timeline, offset = clock.timeline(times, [power], timezone(index[0].utcoffset()))
    timeline.start += site_offset - offset
    if (absent := timeline.rows < 0).any():
        advice = f"if its clock follows daylight saving, give {_ZONE_OPTION}"
        findings.warn(f"{absent.sum()} row(s) are missing, which only the night may be", advice)
    findings.warnings[known:] = [f"in the power, {text}" for text in findings.warnings[known:]]
    instants = _in_years_of(timeline, index.as_unit("ns").asi8 / 1e9 + site_offset, table)
    stamp, basis = surest(stated=clock.stamp or times.stamp, given=given)

    # Of the ways to read the stamps that are left open, the one that fits the weather is taken.
    dni, width, step = weather.data["dni"].to_numpy(), weather.step_s, timeline.step
    flush = instants[0] - width / 2 + step / 2 - timeline.start  # makes the two start together
    shifts = {
        name: STAMPS[name] * step for name in ([stamp] if stamp else ("middle", "start", "end"))
    }
    is_as_long = step * len(timeline.rows) == width * len(dni)
    nearest = min(shifts, key=lambda name: abs(shifts[name] - flush))
    distance = abs(shifts[nearest] - flush)
    if is_as_long and distance < 1:
        shifts = {nearest: flush}
    elif is_as_long and clock.zone_basis == "assumed" and step / 2 < distance < _WIDEST_ZONE_S:
        shifts["weather"] = flush  # it may keep the clock of the weather's file, such as UTC
    power = np.append(power, np.nan)[timeline.rows]
    means = {name: _means(power, timeline, instants - shifts[name], width) for name in shifts}

    def fit(name: str) -> tuple[float, float]:
        """How like the DNI it is, and then how well its rows meet the weather's."""
        power = np.nan_to_num(means[name])
        likeness = np.dot(power, dni) / (np.linalg.norm(power) * np.linalg.norm(dni) or 1)
        return round(likeness, 9), np.cos(2 * np.pi * (shifts[name] - flush) / step)

    best = max(means, key=fit)
    if (lacking := np.isnan(means[best]) & (dni > 0)).any():
        own = pd.to_datetime([timeline.start, timeline.start + step * (len(power) - 1)], unit="s")
        raise findings.error(
            f" has no power for {lacking.sum():,} sunlit row(s) of the weather, the first at "
            f"{index[lacking.argmax()]:%Y-%m-%d %H:%M}; its own times run from {own[0]} to {own[1]}"
        )
    how = f"{flush / 60:+g} min" if best == "weather" else f"at the {best} of each step"
    findings.fact("paired", f"by time, {how}", "assumed" if best == "weather" else basis)
    if best == "weather":
        moved = f"moved the power's times by {how}, so that it starts with the weather"
        findings.warn(f"{moved} and follows its sun", f"to state their zone, give {_ZONE_OPTION}")
    return np.nan_to_num(means[best])


def _means(power: np.ndarray, timeline: Timeline, instants: np.ndarray, width: float) -> np.ndarray:
    """Over `width` around each instant, if the stamps are the middles of the rows."""
    count, many = len(power), max(round(width / timeline.step), 1)
    samples = instants[:, None] + (np.arange(many) - (many - 1) / 2) * width / many
    rows = np.floor((samples - timeline.start) / timeline.step + 0.5).astype(int)
    is_whole_year = count * timeline.step in (365 * DAY, 366 * DAY)  # then its ends meet
    return np.append(power, np.nan)[rows % count if is_whole_year else rows.clip(-1, count)].mean(1)


def _refuse_uneven_counter(table: Table) -> None:
    """Pairing by position needs the rows in order and evenly spaced."""
    for position in columns_of(table, _COUNTER)[:1] if len(table) > 2 else ():
        if ":" in table.first_cell(position):
            counts, _ = read_clock(table, table.time_cells(position))
        else:
            counts = table.numbers(position)
        steps = np.diff(counts)
        usual = np.median(steps)
        starts_anew = np.isclose(counts[1:], counts.min()) & np.isclose(counts[:-1], counts.max())
        uneven = ~np.isclose(steps, usual, rtol=0.05) & ~starts_anew
        if usual < 0 or (usual > 0 and uneven.any()):
            problem = f"{table.label(position)} does not rise evenly, and there are no dates"
            raise table.error(int(uneven.argmax()) + 1, problem, _PAIR_BY_POSITION)


def _in_years_of(timeline: Timeline, instants: np.ndarray, table: Table) -> np.ndarray:
    """The weather's instants, moved by whole years to the series if it is dated otherwise."""
    half = timeline.step * len(timeline.rows) / 2
    apart = timeline.start + half - instants.mean()
    if abs(apart) < half + DAY or not (years := round(apart / (365.25 * DAY))):
        return instants
    if (theirs := year_of(timeline.start + half)) not in (COMMON_YEAR, LEAP_YEAR):  # or undated
        dated = f"the power is dated {theirs} and the weather {year_of(instants.mean())}"
        table.findings.warn(f"{dated}: paired them by date and time")
    moved = pd.to_datetime(instants, unit="s") + pd.DateOffset(years=years)
    return moved.as_unit("ns").asi8 / 1e9
