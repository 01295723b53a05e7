"""The user's own series of power onto the aperture, on the rows of the weather."""

import re
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from ..errors import InputError, issue_warnings, unknown_name
from ..receivers.schema.checks import checked_input
from ..receivers.schema.variables import VARIABLES
from .absorptance import is_net
from .cells import is_value
from .power_times import IGNORE, by_position, on_weather_rows
from .reading import Basis, Reading, surest
from .statements.grammar import REFLECTION
from .tables import Table, TableSource, read_table
from .tables.meanings import OTHER, Quantity, only_one, stated_unit, words_of
from .times.clock import STAMPS
from .times.spellings import DAY
from .times.stamps import with_time_columns
from .unit_names import to_si
from .weather import Weather

POWER_TIMES = (*STAMPS, IGNORE)
_FILLERS = rf"{REFLECTION}|\b(?:aperture|receiver|thermal)\b"
POWER = Quantity("qsolar power incidentpower incident", "W", _FILLERS)
# What a heading contains, the surest first.
_SIGNS = (
    r"\bq ?solar\b",
    r"aperture|\brec(?:eiver)?\b.*\b(?:inc|in\b|input|delivered)|\b(?:inc\w*|on|onto|to|into)\b.*\brec",
    r"incident|power",
)
# SAM's name for the series, and its labels.
_SAMS = re.compile(
    r"q dot rec inc|^rec\. incident thermal power|^receiver incident power after refl and defocus"
)
_MOST_MW = VARIABLES["Q_solar"].maximum / 1e6
_ON_THE_MIRRORS = re.compile(
    r"(?!.*\b(?:from|out|output|delivered|(?:to|on|onto) (?:the )?(?:rec|ap)\w*)\b)"
    r".*\b(?:field|sf|heliostats?|mirrors?|collectors?|dish|concentrator)\b"
)
_OTHER_POWER = re.compile(
    rf"loss|useful|htf|fluid|pump|start|elec|cycle|\b[km]we\b|temp|flow|flux|{OTHER.pattern}"
)


@dataclass(frozen=True, eq=False, repr=False)
class PowerSeries:
    """The solar power on the aperture over time, from `read_power_series` or `array_series`.

    - `power` (W): an array with one value for each row of the weather.
    - `is_net_of_absorptance`: whether the receiver's reflection is already subtracted.
    - `unless_cavity`: if true, that holds only for an external receiver, as in SAM's series.
    - `is_net_of_start_ups`: whether the energy lost to start-ups and to the minimum and maximum
      flow is already subtracted.
    - `reading`, `warnings`: the `Reading` of the file if there was one, and the warnings.
    """

    power: np.ndarray
    is_net_of_absorptance: bool = False
    warnings: tuple[str, ...] = ()
    reading: Reading | None = None
    unless_cavity: bool = False
    is_net_of_start_ups: bool = False

    def __repr__(self) -> str:
        return f"<PowerSeries of {len(self.power):,} rows, up to {self.power.max():.4g} W>"


def array_series(power: ArrayLike, weather: Weather) -> PowerSeries:
    """Pair an array of incident power with the rows of the weather.

    - `power` (W): values that cover the weather's period. A Series with an index of times is paired
      by time, and anything else by position.
    - `weather`: a `Weather`.

    Returns a `PowerSeries`.

    >>> from receiver_fmu.readers import array_series, read_weather
    >>> weather = read_weather()
    >>> array_series(1000 * weather.data["dni"], weather)
    <PowerSeries of 8,760 rows, up to 9.84e+05 W>
    """
    values = np.maximum(checked_input("Q_solar", power), 0.0)
    if isinstance(power, pd.Series) and isinstance(power.index, pd.DatetimeIndex):
        return read_power_series(pd.DataFrame({"Q_solar [W]": values}, power.index), weather)
    values = by_position(values, weather)
    issue_warnings(warnings := _in_the_dark(values, weather))
    return PowerSeries(values, warnings=tuple(warnings))


def read_power_series(
    path: TableSource,
    weather: Weather,
    *,
    column: str | None = None,
    unit: str | None = None,
    times: str | None = None,
    timezone: str | float | None = None,
    net_of_absorptance: bool | None = None,
    decimal: str | None = None,
    date_order: str | None = None,
    net_of_start_ups: bool | None = None,
) -> PowerSeries:
    """Read a time series of the solar power on the aperture, and pair it with the weather.

    - `path`: a file or a DataFrame.
    - `weather`: the `Weather` whose period it covers.
    - `column`: the column of power, by its heading or its number from 1. By default it is found
      from the headings.
    - `unit`: "W", "kW" or "MW". By default it is as the file states, or else W; SAM's series is
      in MW.
    - `times`: whether a timestamp marks the "start", "middle" or "end" of its row's interval;
      "ignore" pairs the rows with the weather's by position. By default it is as the file states,
      or else what fits the weather best.
    - `timezone`: as for `read_weather`. By default it is as the file states, or else the site's
      standard time.
    - `net_of_absorptance`: whether the receiver's reflection is already subtracted. By default it
      is as the file states. SAM's series is taken as net, except for a cavity.
    - `net_of_start_ups`: whether the energy lost to start-ups and to the minimum and maximum flow
      is already subtracted. By default that is true only of SAM's series.
    - `decimal`, `date_order`: as for `read_weather`.

    Returns a `PowerSeries`, for the `incident_power` of `run_year`.

    >>> from receiver_fmu.readers import read_power_series, read_weather
    >>> weather = read_weather()
    >>> read_power_series(weather.data, weather, column="dni", unit="kW")
    <PowerSeries of 8,760 rows, up to 9.84e+05 W>
    """
    if times not in (None, *POWER_TIMES):
        raise unknown_name("use of the power's times", times, POWER_TIMES)
    options: dict[str, Any] = {"column": column, "unit": unit, "stamp": times, "timezone": timezone}
    options |= {"net_of_absorptance": net_of_absorptance, "decimal": decimal}
    table = read_table(path, date_order=date_order, times=times, **options)
    position, basis = _power_column(table, column)
    heading = words_of(table.headings[position])
    is_sams = bool(_SAMS.search(heading.lower()))
    power = on_weather_rows(table, _watts(table, position, basis, unit, is_sams), position, weather)
    table.findings.warnings += _in_the_dark(power, weather)

    # SAM's label says "after refl" of a cavity too, where that is not so.
    net, unless_cavity = is_net(table, "" if is_sams else heading, is_sams, "power")
    is_started = _is_net_of_start_ups(table, is_sams, net_of_start_ups)
    reading = table.reading("power series", "table")
    return PowerSeries(power, net, reading.warnings, reading, unless_cavity, is_started)


def _is_net_of_start_ups(table: Table, is_sams: bool, given: bool | None) -> bool:
    net, basis = surest(assumed=is_sams, given=given)
    if is_sams or net:
        table.findings.fact("net of start-ups", "yes" if net else "no", basis)
    if net and basis == "assumed":
        table.findings.warn(
            "SAM's series is already net of start-ups and the flow limits, so the run adds none: "
            "if this one is not, give `net_of_start_ups=False`"
        )
    return net


def _power_column(table: Table, column: str | None) -> tuple[int, Basis]:
    headings = [words_of(heading).lower() for heading in table.headings]
    mirrors = [at for at, heading in enumerate(headings) if _ON_THE_MIRRORS.match(heading)]
    too_much = "names the solar power on the mirrors, which is more than that on the aperture"
    if column is not None:
        if (position := table.chosen(str(column))) in mirrors:
            table.findings.warn(f"{table.headings[position]!r} {too_much}")
        return position, "given"
    others = sorted(set(range(len(headings))) - {*with_time_columns(table, {}).values()})
    fitting = [at for at in others if at not in mirrors and not _OTHER_POWER.search(headings[at])]
    advice = "name the column of power onto the aperture with `read_power_series(column=NAME)`"
    for sign in _SIGNS:
        if likely := [at for at in fitting if re.search(sign, headings[at])]:
            return only_one(table, "the power", likely, POWER, advice), "stated"
    if len(others) == len(fitting) == 1 and is_value(table.first_cell(others[0]) or "0"):
        return only_one(table, "the power", others, POWER, advice), "assumed"
    why = f"; {table.headings[mirrors[0]]!r} {too_much}" if mirrors else ""
    raise table.findings.error(f" has the column(s) {', '.join(table.names):.200}{why}", advice)


def _watts(
    table: Table, position: int, basis: Basis, given_unit: str | None, is_sams: bool
) -> np.ndarray:
    findings, stated = table.findings, stated_unit(table, position, POWER)
    numbers = table.numbers(position)
    # SAM writes MW. Numbers too large for that were converted by the user.
    usual = "MW" if is_sams and numbers.max() < _MOST_MW else "W"
    unit, unit_basis = surest(assumed=usual, stated=stated or None, given=given_unit or None)
    table.record("Q_solar", position, basis, unit, unit_basis)
    advice = "give `read_power_series(unit=UNIT)`"
    try:
        factor, _ = to_si(unit, "W")
    except InputError as error:
        raise findings.error(f", {table.label(position)}: {error}", advice) from None
    power = numbers * factor
    # A sensor reads a little below zero at night.
    table.refuse(power < -0.01 * power.max(), lambda _: "the power onto the aperture is negative")
    if unit_basis == "assumed" and 0 < power.max() < 2000:  # less than a small dish gives
        findings.warn(f"took the power as W, though it never passes {power.max():.4g}", advice)
    return np.asarray(checked_input("Q_solar", np.maximum(power, 0.0)))


def _in_the_dark(power: np.ndarray, weather: Weather) -> list[str]:
    lit = power > 0
    elevation, _ = weather.sun_position(weather.data.index[lit])
    in_the_dark = power[lit][elevation < -np.pi * weather.step_s / DAY - 0.02].sum()  # all the step
    share, advice = in_the_dark / (power.sum() or 1), "check its times and their zone"
    if share > 0.01:
        return [f"{share:.0%} of the incident power comes while the sun is down: {advice}"]
    return []
