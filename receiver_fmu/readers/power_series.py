"""The user's own series of power onto the aperture, on the rows of the weather."""

import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError, unknown_name
from ..receivers.schema.checks import checked_input
from .absorptance import is_net
from .power_times import IGNORE, by_position, on_weather_rows
from .reading import Basis, Findings, Reading
from .tables import Table, read_table
from .tables.cells import is_value
from .tables.meanings import Quantity, column_record, stated_unit, words_of
from .tables.unit_names import to_si
from .times.spellings import DAY
from .times.stamps import add_time_columns, load_with_times
from .times.zones import STAMPS
from .weather import Weather

POWER_TIMES = (*STAMPS, IGNORE)
_POWER = Quantity("qsolar power", "W")
# What a heading contains, the surest first.
_SIGNS = (
    r"\bq ?solar\b",
    r"aperture|\brec(?:eiver)?\b.*\b(?:inc|in\b|input|delivered)|\b(?:inc\w*|on|onto|to|into)\b.*\brec",
    r"incident|power",
)
_ON_THE_MIRRORS = re.compile(r"\b(?:field|sf|heliostats?|mirrors?|collectors?|dish|concentrator)\b")
_FROM_THE_MIRRORS = re.compile(
    r"\b(?:from|out|output|delivered|(?:to|on|onto) (?:the )?(?:rec|ap)\w*)\b"
)
_OTHER_POWER = re.compile(r"loss|useful|htf|fluid|pump|start|elec|cycle|\b[km]we\b|temp|flow|flux")


@dataclass(frozen=True, eq=False)
class PowerSeries:
    """`power` is in W, one value for each row of the weather."""

    power: np.ndarray
    is_net_of_absorptance: bool = False
    warnings: tuple[str, ...] = ()
    reading: Reading | None = None


def array_series(power: ArrayLike, weather: Weather) -> PowerSeries:
    """W over the same period as the weather, averaged or repeated to the weather's step."""
    values = by_position(np.maximum(checked_input("Q_solar", power), 0.0), weather)
    return PowerSeries(values, warnings=tuple(_in_the_dark(values, weather)))


def read_power_series(
    path: str | Path,
    weather: Weather,
    *,
    column: str | None = None,
    unit: str | None = None,
    times: str | None = None,
    timezone: str | float | None = None,
    net_of_absorptance: bool | None = None,
    decimal: str | None = None,
    date_order: str | None = None,
) -> PowerSeries:
    """The options override the file.

    column: a name, or a number from 1. unit: W, kW or MW.
    times: whether they mark the "start", "middle" or "end" of a row's interval; "ignore" pairs the
    rows with the weather's by position.
    timezone: of the times, if not the site's standard time.
    """
    if times not in (None, *POWER_TIMES):
        raise unknown_name("use of the power's times", times, POWER_TIMES)
    options = {"column": column, "unit": unit, "times": times, "timezone": timezone}
    findings = Findings(f"--power-{name}" for name, value in options.items() if value is not None)
    table = read_table(path, decimal=decimal, findings=findings)
    position, basis = _power_column(table, column)
    time_columns: dict[str, int] = {}
    add_time_columns(table, time_columns, [position])
    load_with_times(table, time_columns | {"power": position})
    power = _watts(table, position, basis, unit)
    power = on_weather_rows(table, power, time_columns, weather, times, timezone, date_order)
    findings.warnings += _in_the_dark(power, weather)

    heading = words_of(table.headings[position])
    about = f"{heading}\n{table.legends[position]}{table.legends[None]}"
    # SAM's name for it, and its label before that said "after refl".
    is_sams = bool(re.search(r"q dot rec inc|^rec\. incident thermal power", heading.lower()))
    net = is_net(findings, net_of_absorptance, about, is_sams, "power")
    reading = findings.reading("power series", str(path), "table")
    return PowerSeries(power, net, reading.warnings, reading)


def _is_on_the_mirrors(heading: str) -> bool:
    return bool(_ON_THE_MIRRORS.search(heading)) and not _FROM_THE_MIRRORS.search(heading)


def _power_column(table: Table, column: str | None) -> tuple[int, Basis]:
    headings = [words_of(heading).lower() for heading in table.headings]
    mirrors = "names the sun on the mirrors, which is more than that on the aperture"
    if column is not None:
        position = table.chosen(column)
        if _is_on_the_mirrors(headings[position]):
            table.findings.warn(f"{table.headings[position]!r} {mirrors}")
        return position, "given"
    times: dict[str, int] = {}
    add_time_columns(table, times)
    others = [at for at in range(len(headings)) if at not in times.values()]
    if not others:
        raise InputError(f"{table.source} has times, but no column of power")
    fitting = [
        at
        for at in others
        if not (_is_on_the_mirrors(headings[at]) or _OTHER_POWER.search(headings[at]))
    ]
    for sign in _SIGNS:
        if likely := [at for at in fitting if re.search(sign, headings[at])]:
            break
    if len(likely) == 1:
        return likely[0], "stated"
    if len(others) == len(fitting) == 1 and is_value(table.first_cell(others[0]) or "0"):
        return others[0], "assumed"
    wrong = [table.headings[at] for at in others if _is_on_the_mirrors(headings[at])]
    raise InputError(
        f"{table.source}: {f'{wrong[0]!r} {mirrors}; ' if wrong else ''}name the column of power "
        f"onto the aperture with --power-column: {', '.join(table.names):.200}"
    )


def _watts(table: Table, position: int, basis: Basis, given_unit: str | None) -> np.ndarray:
    findings, stated = table.findings, stated_unit(table, position, _POWER)
    unit = given_unit or stated or "W"
    unit_basis: Basis = "given" if given_unit else "stated" if stated else "assumed"
    findings.columns.append(column_record(table, "Q_solar", position, basis, unit, unit_basis))
    try:
        factor, _ = to_si(unit, "W")
    except InputError as error:
        advice = findings.advice("give --power-unit")
        raise InputError(f"{table.source}, {table.label(position)}: {error}{advice}") from None
    power = table.numbers(position) * factor
    # A sensor reads a little below zero at night.
    if (wrong := power < -0.01 * power.max()).any():
        raise table.error(int(wrong.argmax()), "the power onto the aperture is negative")
    if unit_basis == "assumed" and 0 < power.max() < 2000:  # less than a small dish gives
        findings.warn(
            f"took the power as W, though it never passes {power.max():.4g}: if it is in kW or MW, "
            "give --power-unit"
        )
    return np.asarray(checked_input("Q_solar", np.maximum(power, 0.0)))


def _in_the_dark(power: np.ndarray, weather: Weather) -> list[str]:
    lit = power > 0
    elevation, _ = weather.sun_position(weather.data.index[lit])
    in_the_dark = power[lit][elevation < -np.pi * weather.step_s / DAY - 0.02].sum()  # all the step
    if in_the_dark <= 0.01 * power.sum():
        return []
    return [
        f"{in_the_dark / power.sum():.0%} of the incident power comes while the sun is down: "
        "check its times, which without a stated zone are the site's standard time"
    ]
