"""Pairing a series of power with the weather's rows: by its times if it has any."""

import re
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..errors import InputError
from .reading import Basis
from .tables import Table
from .tables.meanings import Quantity, column_record, columns_of
from .times.spellings import COMMON_YEAR, DAY, LEAP_YEAR, read_clock
from .times.stamps import TIME_OF_DAY, read_stamps, time_headings
from .times.timeline import build_timeline, year_of
from .times.zones import STAMPS, as_utc, clock_facts, parse_timezone
from .weather import Weather

IGNORE = "ignore"
_COUNTER = Quantity("time t hour hr hours hourofyear minute timestep step")
_WIDEST_ZONE_S = 15 * 3600


def by_position(power: np.ndarray, weather: Weather) -> np.ndarray:
    rows = len(weather.data)
    if power.ndim == 1 and len(power) >= rows and len(power) % rows == 0:
        return power.reshape(rows, -1).mean(axis=1)
    if power.ndim == 1 and len(power) and rows % len(power) == 0:
        repeats = rows // len(power)
        if repeats * weather.step_s <= 3600:
            return np.repeat(power, repeats)
    raise InputError(
        f"the incident power has {power.size:,} values, but the weather has {rows:,} rows: "
        "give one series over the same period"
    )


@dataclass(frozen=True)
class _Series:
    """Evenly stamped power from `start`, in the site's standard time; NaN where a row is absent."""

    start: float
    step: float
    power: np.ndarray

    def means(self, instants: np.ndarray, width: float, shift: float) -> np.ndarray:
        """Over `width` around each instant, if a stamp plus `shift` is the middle of its row."""
        count = len(self.power)
        places = (instants - self.start - shift) / self.step
        is_whole_year = count * self.step in (365 * DAY, 366 * DAY)  # then its ends meet
        if width <= self.step:
            rows = np.floor(places + 0.5).astype(int)
            if is_whole_year:
                return self.power[rows % count]
            return np.append(self.power, np.nan)[np.clip(rows, -1, count)]
        many = round(width / self.step)
        offsets = (np.arange(many) - (many - 1) / 2) * width / many
        parts = self.means((instants[:, None] + offsets).ravel(), self.step, shift)
        return parts.reshape(-1, many).mean(axis=1)


def on_weather_rows(
    table: Table,
    power: np.ndarray,
    columns: dict[str, int],
    weather: Weather,
    stamp: str | None,
    zone: str | float | None,
    date_order: str | None,
) -> np.ndarray:
    findings = table.findings
    if stamp == IGNORE or not _has_dates(table, columns):
        if stamp != IGNORE:
            _refuse_uneven_counter(table)
        findings.fact("paired", "by position", "given" if stamp == IGNORE else "assumed")
        return by_position(power, weather)
    try:
        times = read_stamps(table, columns, date_order)
    except InputError as error:
        advice = findings.advice("or pair the rows by position with --power-times ignore")
        raise InputError(f"{error}{advice.replace(':', ';')}") from None
    if not np.ptp(times.seconds):
        findings.warn("every row of the power has the same time: paired them by position")
        findings.fact("paired", "by position", "assumed")
        return by_position(power, weather)
    findings.columns += [column_record(table, name, at, "stated") for name, at in columns.items()]

    index = pd.DatetimeIndex(weather.data.index)
    site_offset = index[0].utcoffset().total_seconds()
    stated = clock_facts(time_headings(table, columns), "\n".join(table.notes))
    seconds, has_zone = times.seconds, True
    if times.utc_offset_s is not None:
        seconds = seconds - times.utc_offset_s + site_offset
        findings.fact("time zone", "in each row", "stated")
    elif zone is not None or "timezone" in stated:
        parsed = parse_timezone(stated["timezone"] if zone is None else zone)
        seconds = as_utc(table, seconds, parsed, "--power-timezone") + site_offset
        findings.fact("time zone", str(parsed), "stated" if zone is None else "given")
    else:
        has_zone = False
        findings.fact("time zone", "the site's standard time", "assumed")
    known = len(findings.warnings)
    timeline = build_timeline(table, seconds, [power], "--power-timezone")
    if (absent := timeline.rows < 0).any():
        advice = findings.advice("if its clock follows daylight saving, give --power-timezone NAME")
        findings.warn(f"{absent.sum()} row(s) are missing, which only the night may be{advice}")
    findings.warnings[known:] = [f"in the power, {text}" for text in findings.warnings[known:]]

    series = _Series(timeline.start, timeline.step, np.append(power, np.nan)[timeline.rows])
    instants = _in_years_of(series, index.as_unit("ns").asi8 / 1e9 + site_offset, table)
    basis: Basis = "given" if stamp else "stated"
    stamp = stamp or stated.get("stamp") or times.stamp
    return _best_fit(table, series, instants, weather, stamp, basis, has_zone)


def _has_dates(table: Table, columns: dict[str, int]) -> bool:
    """Not just a count of hours or seconds, or a time of day."""
    if set(columns) != {"time"}:
        return bool(columns)
    first = table.first_cell(columns["time"])
    return not (
        re.fullmatch(r"(?i)\d{1,4}([.,]\d+)?(e.?\d+)?", first) or TIME_OF_DAY.fullmatch(first)
    )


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
            raise table.error(
                int(uneven.argmax()) + 1,
                f"{table.label(position)} does not rise evenly, and there are no dates to go by"
                + table.findings.advice("--power-times ignore pairs the rows by position"),
            )


def _in_years_of(series: _Series, instants: np.ndarray, table: Table) -> np.ndarray:
    """The weather's instants, moved by whole years to the series if it is dated otherwise."""
    middle = series.start + series.step * len(series.power) / 2
    is_inside = abs(instants.mean() - middle) < series.step * len(series.power) / 2 + DAY
    years = 0 if is_inside else round((middle - instants.mean()) / (365.25 * DAY))
    if not years:
        return instants
    theirs, ours = year_of(middle), year_of(instants.mean())
    if theirs not in (COMMON_YEAR, LEAP_YEAR):  # which stand for no year at all
        dated = f"the power is dated {theirs} and the weather {ours}"
        table.findings.warn(f"{dated}: paired them by date and time")
    moved = pd.to_datetime(instants, unit="s") + pd.DateOffset(years=years)
    return moved.as_unit("ns").asi8 / 1e9


def _best_fit(
    table: Table,
    series: _Series,
    instants: np.ndarray,
    weather: Weather,
    stamp: str | None,
    basis: Basis,
    has_zone: bool,
) -> np.ndarray:
    """Of the ways to read the stamps that the file leaves open, the one that fits the weather."""
    findings, dni, width = table.findings, weather.data["dni"].to_numpy(), weather.step_s
    # The shift that would make the two start together.
    flush = instants[0] - width / 2 + series.step / 2 - series.start
    shifts = {
        name: STAMPS[name] * series.step
        for name in ([stamp] if stamp else ("middle", "start", "end"))
    }
    is_as_long = series.step * len(series.power) == width * len(dni)
    nearest = min(shifts, key=lambda name: abs(shifts[name] - flush))
    distance = abs(shifts[nearest] - flush)
    if is_as_long and distance < 1:
        shifts = {nearest: flush}
    elif is_as_long and not has_zone and series.step / 2 < distance < _WIDEST_ZONE_S:
        shifts["weather"] = flush  # it may keep the clock of the weather's file, such as UTC
    means = {name: series.means(instants, width, shift) for name, shift in shifts.items()}

    def fit(name: str) -> tuple[float, float]:
        """How like the DNI it is, and then how well its rows meet the weather's."""
        power = np.nan_to_num(means[name])
        likeness = np.dot(power, dni) / (np.linalg.norm(power) * np.linalg.norm(dni) or 1)
        return round(likeness, 9), np.cos(2 * np.pi * (shifts[name] - flush) / series.step)

    best = max(means, key=fit)
    if (lacking := np.isnan(means[best]) & (dni > 0)).any():
        first, last = (
            pd.Timestamp(series.start + series.step * row, unit="s")
            for row in (0, len(series.power) - 1)
        )
        raise InputError(
            f"{table.source} has no power for {lacking.sum():,} sunlit row(s) of the weather, "
            f"the first at {weather.data.index[lacking.argmax()]:%Y-%m-%d %H:%M}; its own times "
            f"run from {first:%Y-%m-%d %H:%M} to {last:%Y-%m-%d %H:%M}"
        )
    if best == "weather":
        findings.fact("paired", f"by time, {flush / 60:+g} min", "assumed")
        findings.warn(
            f"moved the power's times by {flush / 60:+g} min, so that it starts with the weather "
            "and follows its sun: to state their zone, give --power-timezone"
        )
    else:
        findings.fact(
            "paired", f"by time, at the {best} of each step", basis if stamp else "assumed"
        )
    return np.nan_to_num(means[best])
