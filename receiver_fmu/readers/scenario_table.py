"""The inputs of a controller's trial over time, from a user's table."""

from collections.abc import Mapping
from dataclasses import dataclass
from math import inf

import numpy as np
import pandas as pd

from ..errors import InputError, nearest_names, unknown_name
from ..receivers.schema.checks import complaint
from ..receivers.schema.variables import FLUXES, VARIABLES, WEATHER_INPUTS, Variable
from ..units import UNITS
from .cells import plain_name, to_number
from .power_series import POWER
from .reading import Reading, surest
from .tables import Table, TableSource, read_table
from .tables.meanings import Quantity, columns_of, only_one, stated_unit
from .times.spellings import DAY, read_clock
from .times.stamps import TIME_OF_DAY, TIME_QUANTITIES, read_stamps, with_time_columns
from .unit_names import to_si
from .weather.columns import MEASURED
from .weather.values import stated_turn, usual_unit

# What a trial passes to the FMU as it is.
DISTURBANCES = ("T_in", *WEATHER_INPUTS, "sky_emissivity", *FLUXES, "drained", "Q_trace")
_OF_A_TRIAL = (
    Variable("Q_solar", 0, "W", "Solar power on the aperture at full focus", 0, 1e10),
    Variable("dni", 0, "W/m2", "Direct normal irradiance, in place of Q_solar", 0, 1500),
    Variable("set_point", 0, "K", "The outlet temperature to hold", 150, 2500),
    Variable("pump", 0, "1", "Fraction of the commanded flow that the pump delivers", 0, 1),
    Variable("manual", 0, "1", "Above 0.5, the next two take the controller's place", 0, 1),
    Variable("manual_flow", 0, "kg/s", "The operator's flow", 0, 1e5),
    Variable("manual_focus", 0, "1", "The operator's focus", 0, 1),
)
COLUMNS = {v.name: v for v in (*_OF_A_TRIAL, *(VARIABLES[name] for name in DISTURBANCES))}
_QUANTITIES = {name: Quantity(plain_name(name), v.unit) for name, v in COLUMNS.items()}
_QUANTITIES |= {name: MEASURED[name] for name in MEASURED if name in COLUMNS} | {
    "Q_solar": POWER._replace(names=f"qavailable | {POWER.names}"),
    "T_in": Quantity("tin tinlet inlettemperature inlettemp", "K"),
    "T_amb": MEASURED["T_amb"]._replace(names=MEASURED["T_amb"].names.partition("|")[0]),
}
_ELAPSED = Quantity("time elapsed elapsedtime seconds second sec t", "s")
_LONGEST_ELAPSED = 1e8  # s. A greater number is a date, or counts from 1970.
_SERIAL_DAYS = (25_569, 73_051)  # 1970 to 2100, as a spreadsheet counts
_NIGHT_OFFSET = 0.05  # of the most sun: how far below zero a sensor may read; assumed


@dataclass(frozen=True, eq=False, repr=False)
class ScenarioTable:
    """Your own scenario for `run_trial`, from `read_scenario`.

    - `frame`: a DataFrame that is indexed by seconds, with a column in SI for each input that
      changes.
    - `reading`: the `Reading` of the file.
    """

    frame: pd.DataFrame
    reading: Reading

    def __repr__(self) -> str:
        return f"<ScenarioTable of {', '.join(self.frame)} over {np.ptp(self.frame.index):g} s>"


def read_scenario(
    path: TableSource,
    *,
    columns: Mapping[str, str | int] | None = None,
    units: Mapping[str, str] | None = None,
    decimal: str | None = None,
    date_order: str | None = None,
) -> ScenarioTable:
    """Read a scenario for `run_trial`: a table of inputs over time.

    - `path`: a file or a DataFrame. It has a column of seconds, times of day or dates, for which a
      frame's index serves, and a column for each input that changes; see docs/trials.md. A frame's
      columns are in SI, unless their names give a unit.
    - `columns`: for an input or "time", the heading of its column, its number from 1, or "none". By
      default they are found from the headings.
    - `units`: for an input or "time", its unit, in place of the one stated or assumed.
    - `decimal`, `date_order`: as for `read_weather`.

    Returns a `ScenarioTable`.

    >>> import pandas as pd
    >>> from receiver_fmu.readers import read_scenario
    >>> dip = read_scenario(pd.DataFrame({"DNI [kW/m2]": [0.9, 0.3]}, index=[0, 20]))
    >>> dip.frame["dni"].tolist()
    [900.0, 300.0]
    """
    known = (*COLUMNS, *TIME_QUANTITIES)
    for name in (name for name in (*(columns or ()), *(units or ())) if name not in known):
        raise unknown_name("quantity", name, known)
    source = _indexed_by_seconds(path) if isinstance(path, pd.DataFrame) else path
    table = read_table(source, columns=columns, units=units, decimal=decimal, date_order=date_order)
    found = _find_columns(table, {name: str(at) for name, at in (columns or {}).items()})
    seconds = _seconds(table, found)
    if len(table) < 2 or not np.ptp(seconds):
        raise table.findings.error(" needs rows at two or more times")
    table.refuse(np.diff(seconds, prepend=-inf) < 0, lambda _: "the time goes back")
    is_frame = source is not path
    values = {n: _in_si(table, n, at, seconds, is_frame) for n, at in found.items() if n in COLUMNS}
    _refuse_misspelt(table, bool(values))
    frame = pd.DataFrame(values, pd.Index(seconds, name="time"))
    return ScenarioTable(frame, table.reading("scenario", "table"))


def _indexed_by_seconds(frame: pd.DataFrame) -> pd.DataFrame:
    """Other readers take an index of whole numbers for the rows' numbers."""
    index = frame.index
    if isinstance(index, pd.DatetimeIndex) and len(index):
        index = index - index[0]
    if isinstance(index, pd.TimedeltaIndex):
        return frame.set_axis(pd.Index(index.total_seconds(), name="time [s]"))
    names = {"time", "timestamp", "datetime", "date", "t", "seconds"}
    has_times = any(plain_name(str(label).partition(" ")[0]) in names for label in frame.columns)
    return frame.copy(deep=False) if has_times or any(index.names) else frame.rename_axis("time")


def _find_columns(table: Table, chosen: Mapping[str, str]) -> dict[str, int]:
    found = {name: table.chosen(at) for name, at in chosen.items() if at.lower() != "none"}
    for name, quantity in _QUANTITIES.items():
        is_open = name not in chosen and not (name == "dni" and "Q_solar" in found)
        if is_open and (likely := columns_of(table, quantity, found.values())):
            advice = f"choose with `columns={{'{name}': {min(likely) + 1}}}`"
            found[name] = only_one(table, name, likely, quantity, advice)
    if "dni" in chosen.keys() & found.keys() and "Q_solar" not in chosen:
        found.pop("Q_solar", None)
    if "time" not in found:
        elapsed = columns_of(table, _ELAPSED, found.values())
        if "date" in table or not (elapsed and _is_elapsed(table, elapsed[0])):
            return with_time_columns(table, found)
        found["time"] = elapsed[0]
    return found


def _is_elapsed(table: Table, position: int) -> bool:
    first = to_number(table.first_cell(position), table.decimal or ".")
    if first is None:
        return stated_unit(table, position, _ELAPSED) in UNITS["s"]
    return abs(first) < _LONGEST_ELAPSED


def _seconds(table: Table, found: Mapping[str, int]) -> np.ndarray:
    """A count of seconds stays as it is. Dates and times of day count from the first row."""
    times = {name: at for name, at in found.items() if name not in COLUMNS}
    if set(times) == {"time"} and _is_elapsed(table, at := times["time"]):
        given = table.findings.options.get("units", {}).get("time")
        stated = stated_unit(table, at, _ELAPSED) or None
        unit, basis = surest(assumed="s", stated=stated, given=given)
        counts = table.numbers(at, "s", unit=unit)
        is_serial = (
            _SERIAL_DAYS[0] < counts[0] < _SERIAL_DAYS[1] and np.ptp(counts) < len(counts) / 20
        )
        if basis == "assumed" and is_serial:
            advice = "if not, give `units={'time': 's'}`"
            table.findings.warn("took the times for a spreadsheet's count of days", advice)
            unit, counts = "days", np.round((counts - counts[0]) * DAY, 2)
        table.record("time", at, "stated", unit, basis)
        return counts
    for name, at in times.items():
        table.record(name, at, "stated")
    if set(times) == {"time"} and TIME_OF_DAY.fullmatch(table.first_cell(at)):
        seconds = np.unwrap(read_clock(table, table.time_cells(at))[0], period=DAY)
    else:
        stamps = read_stamps(table, times)
        seconds = stamps.seconds - (0 if stamps.utc_offset_s is None else stamps.utc_offset_s)
    return seconds - seconds[0]


def _in_si(table: Table, name: str, at: int, seconds: np.ndarray, is_frame: bool) -> np.ndarray:
    findings, variable = table.findings, COLUMNS[name]
    raw = table.numbers(at, allow_missing=True)
    given = findings.options.get("units", {}).get(name)
    unit, basis = surest(stated=stated_unit(table, at, _QUANTITIES[name]) or None, given=given)
    if not unit and is_frame and table.headings[at] == name:
        unit, basis = variable.unit, "format"
        if unit == "rad" and np.nanmax(np.abs(raw), initial=0) > 4 * np.pi:
            findings.warn(f"took {name} as radians: if it is in degrees, name it '{name} [deg]'")
    unit = unit or usual_unit(table, raw, name, variable.unit)
    table.record(
        name, at, "given" if name in findings.options.get("columns", ()) else "stated", unit, basis
    )
    try:
        factor, offset = (1, 0) if name in FLUXES else to_si(unit, variable.unit)
    except InputError as error:
        advice = f"give `units={{'{name}': UNIT}}`"
        raise findings.error(f", column {table.names[at]}: {error}", advice) from None
    values, is_known = raw * factor + offset, ~np.isnan(raw)
    if not is_known.any():
        raise findings.error(f": {table.label(at)} is empty")
    if name in ("Q_solar", "dni"):
        values[(values < 0) & (values > -_NIGHT_OFFSET * np.nanmax(values))] = 0.0
    is_impossible = (values < variable.minimum) | (values > variable.maximum)
    table.refuse(is_impossible, lambda row: str(complaint(variable, values[row])))
    if name == "wind_direction":
        values += stated_turn(table, at)
    if name in ("wind_direction", "azimuth"):  # the short way round
        values[is_known] = np.unwrap(values[is_known])
    if missing := int((~is_known).sum()):
        findings.warn(f"{name} has no value in {missing} row(s), and is linear across them")
        values[~is_known] = np.interp(seconds[~is_known], seconds[is_known], values[is_known])
    return values


def _refuse_misspelt(table: Table, has_input: bool) -> None:
    """A controller would pass a trial whose cloud was dropped for a misspelt name."""
    used = {column.meaning for column in table.findings.columns}
    if not has_input:
        among = f"{', '.join(table.headings):.200}" if table.has_header else "columns with no names"
        advice = "name one with `columns={'dni': NAME}`, or another of " + ", ".join(COLUMNS)
        near = [name for label in table.unused() for name in nearest_names(label, COLUMNS)]
        raise table.findings.error(
            f" has no input among {among}", f"did you mean {near[0]}?" if near else advice
        )
    for label in table.unused():
        near = [name for name in nearest_names(label, COLUMNS) if name not in used]
        if plain_name(label) in ("mflow", "focus"):
            table.findings.warn(f"{label} is not used, since the controller sets it")
        elif near and plain_name(label) not in map(plain_name, (*COLUMNS, *VARIABLES)):
            table.findings.warn(f"the column {label!r} is not used: did you mean {near[0]}?")
