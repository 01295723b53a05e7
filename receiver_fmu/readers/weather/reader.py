"""From a file to `Weather`."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import timedelta
from datetime import timezone as fixed_zone
from pathlib import Path

import numpy as np
import pandas as pd
import pvlib

from ...errors import InputError, unknown_name
from ..reading import Basis, Findings
from ..tables import read_table_text
from ..tables.meanings import column_record, stated_unit
from ..tables.table import MAX_BYTES
from ..times.stamps import load_with_times, read_stamps
from ..times.timeline import Timeline
from ..times.zones import STAMPS
from .checks import check_irradiance, check_known_faults, pressure_at_site
from .clock import calendar_roll, place_rows, shift_to_sun, sun_over
from .columns import MEASURED, column_legends, find_columns, known_quantity
from .formats import Source, recognise
from .gaps import assume_absent, drop_coded_dni, fill_gaps, usable_dew_point
from .site import Site, find_site
from .sun import Sun
from .values import in_si, raw_values, usual_unit, without_codes
from .weather import COLUMNS, Weather

DEFAULT_WEATHER = Path(pvlib.__file__).parent / "data" / "723170TYA.CSV"
DEFAULT_MAX_GAP_H = 3.0
# Formats whose definitions fix the units that `usual_unit` finds.
_WITH_FIXED_UNITS = ("EPW", "TMY2", "Buildings mos", "SAM CSV", "NSRDB CSV", "PVGIS")


def read_weather(
    path: str | Path | None = None,
    *,
    latitude: float | None = None,
    longitude: float | None = None,
    elevation: float | None = None,
    timezone: str | float | None = None,
    wind_height: float | None = None,
    stamp: str | None = None,
    time_shift: float | str | None = None,
    date_order: str | None = None,
    decimal: str | None = None,
    columns: Mapping[str, str | int] | None = None,
    units: Mapping[str, str] | None = None,
    max_gap: float | None = None,
) -> Weather:
    """Reads a weather file of any known format; with no path, pvlib's year for Greensboro.

    Options override the file, and are needed only for what it does not state:

    latitude, longitude: degrees north and east. elevation, wind_height: metres.
    timezone: of the stamps, as hours east of UTC, or a name if they follow daylight saving.
    stamp: whether a stamp is the "start", "middle" or "end" of its row's interval.
    time_shift: minutes to add to every time, or "auto" to line the irradiance up with the sun.
    date_order: "dmy", "mdy" or "ymd". decimal: "." or ",".
    columns, units: by quantity, as in {"T_amb": "Temp2"} and {"wind_speed": "km/h"}; the column
    "none" leaves a quantity out.
    max_gap: the longest gap to fill, in hours; 3 by default.
    """
    _check_options(stamp, time_shift, max_gap)
    path = DEFAULT_WEATHER if path is None else Path(path)
    columns = {known_quantity(name): column for name, column in (columns or {}).items()}
    units = {known_quantity(name): unit for name, unit in (units or {}).items()}
    facts = {"latitude": latitude, "longitude": longitude, "elevation": elevation}
    options = {**facts, "timezone": timezone, "wind_height": wind_height, "stamp": stamp}
    scalars = {**options, "time_shift": time_shift, "max_gap": max_gap}
    findings = Findings(
        [f"--{name.replace('_', '-')}" for name, value in scalars.items() if value is not None]
        + [f"--column {name}" for name in columns]
        + [f"--unit {name}" for name in units]
    )

    source = recognise(read_table_text(path, MAX_BYTES, findings), str(path), decimal, findings)
    table = source.table
    positions = find_columns(source, columns, wind_height)
    load_with_times(table, positions)
    dew_position = positions.pop("T_dew", None)
    times = read_stamps(table, positions, date_order, hours_from_one=source.format == "EPW")
    site = find_site(source, positions, options)
    raw = {name: raw_values(table, name, positions[name]) for name in MEASURED if name in positions}
    timeline, utc_offset = place_rows(source, site, times, list(raw.values()))
    values = _measured(source, positions, raw, units, timeline)
    timeline, sun = _lined_up_with_sun(source, site, timeline, utc_offset, values, time_shift)

    check_known_faults(source, positions)
    if "p_amb" in values:
        heading = table.headings[positions["p_amb"]]
        values["p_amb"] = pressure_at_site(values["p_amb"], heading, site, timeline.step, findings)
    assume_absent(values, site.elevation, findings)
    max_gap = DEFAULT_MAX_GAP_H if max_gap is None else max_gap
    fill_gaps(table, timeline, values, sun, max_gap)
    dew = _dew_point(source, dew_position, units, timeline, values["T_amb"], max_gap)
    if not values["dni"].any():
        if len(timeline.rows) * timeline.step > 7 * 86400 and not sun.is_down(0).all():
            advice = findings.advice("is --column dni=NAME needed?")
            raise InputError(f"{path}: DNI is zero in every row{advice}")
        findings.warn("DNI is zero in every row")

    has_no_real_ends = timeline.is_typical or "elapsed" in positions
    start, roll = calendar_roll(timeline) if has_no_real_ends else (timeline.start, 0)
    index = pd.date_range(
        pd.Timestamp(round(start * 1000), unit="ms"),
        periods=len(timeline.rows),
        freq=pd.Timedelta(seconds=timeline.step),
        tz=fixed_zone(timedelta(seconds=utc_offset)),
        name="time",
        unit="ns",
    )
    if site.elevation is None:
        elevation = float(round(pvlib.atmosphere.pres2alt(values["p_amb"].mean())))
        findings.fact("elevation", f"{elevation:g} m, from the pressure", "assumed")
    else:
        elevation = site.elevation
    return Weather(
        data=pd.DataFrame({name: np.roll(values[name], roll) for name in COLUMNS}, index=index),
        step_s=timeline.step,
        name=site.name,
        format=source.format,
        latitude=site.latitude,
        longitude=site.longitude,
        elevation=elevation,
        wind_height=site.wind_height,
        warnings=tuple(findings.warnings),
        reading=findings.reading("weather", str(path), source.format),
        dew_point=None if dew is None else pd.Series(np.roll(dew, roll), index, name="T_dew"),
    )


def _measured(
    source: Source,
    positions: dict[str, int],
    raw: dict[str, np.ndarray],
    units: dict[str, str],
    timeline: Timeline,
) -> dict[str, np.ndarray]:
    """Each quantity in SI at each step, or NaN. Records every column that was taken."""
    table, legends, values = source.table, column_legends(source, positions), {}
    for name in sorted(positions, key=lambda name: name in raw and list(raw).index(name)):
        at = positions[name]
        basis: Basis = "format" if name in source.columns else "stated"
        basis = "given" if f"--column {name}" in table.findings.given else basis
        if name not in raw:
            table.findings.columns.append(column_record(table, name, at, basis))
            continue
        # Buildings' directions are unwrapped, so that any number can be true.
        is_unwrapped = name == "wind_direction" and source.format == "Buildings mos"
        column = raw[name] % 360 if is_unwrapped else without_codes(raw[name], name)
        unit_basis: Basis = "given" if name in units else "stated"
        unit = units.get(name) or stated_unit(table, at, MEASURED[name], legends[at])
        if not unit:
            unit = usual_unit(table, column, name)
            unit_basis = "format" if source.format in _WITH_FIXED_UNITS else "assumed"
        table.findings.columns.append(column_record(table, name, at, basis, unit, unit_basis))
        where = f"{table.source}, column {table.names[at]}"
        si = in_si(table, column, name, where, unit, unit_basis, timeline.step)
        values[name] = np.where(timeline.rows < 0, np.nan, si[timeline.rows])
    return values


def _dew_point(
    source: Source,
    position: int | None,
    units: dict[str, str],
    timeline: Timeline,
    air: np.ndarray,
    max_gap: float,
) -> np.ndarray | None:
    """Few results need it, so a fault in it only leaves it out."""
    if position is None:
        return None
    findings = source.table.findings
    try:
        raw = {"T_dew": source.table.numbers(position, allow_missing=True)}
        dew = _measured(source, {"T_dew": position}, raw, units, timeline)["T_dew"]
        return usable_dew_point(dew, air, max_gap * 3600 / timeline.step)
    except InputError as error:
        findings.columns = [column for column in findings.columns if column.meaning != "T_dew"]
        cause = str(error).removeprefix(f"{source.table.source}, ")
        findings.fact("T_dew", f"column {position + 1} left out: {cause}", "assumed")
        if "--column T_dew" in findings.given:
            findings.warn(f"left out the dew point: {cause}")
        return None


def _lined_up_with_sun(
    source: Source,
    site: Site,
    timeline: Timeline,
    utc_offset: float,
    values: dict[str, np.ndarray],
    time_shift: float | str | None,
) -> tuple[Timeline, Sun]:
    """Moves the times if that is asked for or due, and checks the irradiance against the sun."""
    findings, sun = source.table.findings, sun_over(timeline, utc_offset, site)
    # Global irradiance shows dawn and dusk through cloud, which the beam does not.
    daylight = values["ghi"] if (values.get("ghi", np.zeros(1)) > 0).any() else values["dni"]
    lag = sun.lag(daylight, timeline.step)
    if time_shift is None or time_shift == "auto":
        shift = shift_to_sun(source, lag, time_shift == "auto")
    else:
        shift = 60 * float(time_shift)
    if shift:
        basis: Basis = "assumed" if time_shift in (None, "auto") else "given"
        findings.fact("time shift", f"{shift / 60:+g} min", basis)
        timeline = replace(timeline, start=timeline.start + shift)
        sun = sun_over(timeline, utc_offset, site)
        lag = sun.lag(daylight, timeline.step)
    drop_coded_dni(values, sun, timeline.step)
    check_irradiance(values, sun, timeline.step, lag, shift, site, findings)
    return timeline, sun


def _check_options(
    stamp: str | None, time_shift: float | str | None, max_gap: float | None
) -> None:
    if stamp is not None and stamp not in STAMPS:
        raise unknown_name("stamp", stamp, STAMPS)
    if time_shift not in (None, "auto") and (
        isinstance(time_shift, str) or not abs(time_shift or 0) <= 1440
    ):
        raise InputError(f"the time shift is {time_shift!r}: give minutes within a day, or auto")
    if max_gap is not None and not max_gap >= 0:
        raise InputError(f"the longest gap to fill is {max_gap:g} h: give 0 or more")
