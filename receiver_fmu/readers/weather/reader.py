"""From a file to `Weather`."""

from collections.abc import Mapping
from datetime import timedelta
from datetime import timezone as fixed_zone
from pathlib import Path

import numpy as np
import pandas as pd
import pvlib

from ...errors import InputError, unknown_name
from ..reading import Findings
from ..tables import FrameTable, TableSource, read_table_text
from ..times.clock import STAMPS
from ..times.stamps import read_stamps
from .checks import irradiance_warning, settle_pressure
from .columns import MEASURED, by_quantity, find_columns
from .draft import Draft
from .formats import heed_the_source, recognise, with_header
from .gaps import drop_coded_dni, fill_gaps, usable_dew_point
from .instants import follow_the_sun, place_rows
from .site import find_site
from .values import in_si, raw_values
from .weather import COLUMNS, Weather

DEFAULT_WEATHER = Path(pvlib.__file__).parent / "data" / "723170TYA.CSV"


def read_weather(
    path: TableSource | None = None,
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
    """Read a weather file. The format is recognised from the content; see docs/weather.md.

    - `path`: a file or a DataFrame. By default it is pvlib's typical year for Greensboro, North
      Carolina.

    Each option defaults to what the file states, and overrides it if given:

    - `latitude`, `longitude` (degrees north and east): needed if the file states none.
    - `elevation` (m): the site's height above sea level.
    - `timezone`: the zone of the timestamps, as hours east of UTC, or as a name such as
      "Europe/Madrid" if they follow daylight saving. If none is stated, it is the longitude's.
    - `wind_height` (m): the height above ground at which the wind was measured. If none is stated,
      it is 10, or 2 for the NSRDB.
    - `stamp`: whether a timestamp marks the "start", "middle" or "end" of its row's interval. If
      none is stated, the format's rule applies, or else "middle".
    - `time_shift` (minutes): added to every time. "auto" aligns the irradiance with the sun's
      position. By default only motab and PVGIS EPW files that are clearly off are shifted, which 0
      prevents.
    - `date_order`: "dmy", "mdy" or "ymd", for dates such as 01/02/2024 that could be read either
      way.
    - `decimal`: "." or ",", for numbers such as 1,234 that could be read either way.
    - `columns`: the column of each quantity, by its heading or its number from 1, as in
      `{"T_amb": "Temp2"}`. "none" leaves a quantity out. The quantities are `time`, `date`, `year`,
      `month`, `day`, `day_of_year`, `hour`, `minute`, `dni`, `ghi`, `dhi`, `T_amb`, `wind_speed`,
      `wind_direction`, `p_amb` and `T_dew`.
    - `units`: the unit of each quantity, as in `{"wind_speed": "km/h"}`. Irradiance may also be an
      energy per row, in "Wh/m2" or "kJ/m2".
    - `max_gap` (hours): the longest gap to fill by interpolation; 3 by default.

    Returns a `Weather`.

    >>> from receiver_fmu.readers import read_weather
    >>> weather = read_weather()
    >>> weather
    <Weather at GREENSBORO PIEDMONT TRIAD INT (36.1, -79.95): 8,760 rows of 60 min>
    >>> round(weather.data["dni"].sum() * weather.step_s / 3.6e6)  # kWh/m²
    1477
    """
    options = locals() | {"columns": by_quantity(columns), "units": by_quantity(units)}
    if stamp not in (None, *STAMPS):
        raise unknown_name("stamp", stamp, STAMPS)
    if time_shift != "auto" and (isinstance(time_shift, str) or not abs(time_shift or 0) <= 1440):
        raise InputError(f"the time shift is {time_shift!r}: give minutes within a day, or auto")
    if not (max_gap or 0) >= 0:
        raise InputError(f"the longest gap to fill is {max_gap:g} h: give 0 or more")
    findings = Findings(DEFAULT_WEATHER if path is None else path, options)
    if isinstance(path, pd.DataFrame):
        return _weather(with_header(FrameTable(path, findings)))
    return _weather(recognise(read_table_text(findings), findings))


def _weather(draft: Draft) -> Weather:
    table, findings = draft.table, draft.findings
    find_columns(draft)
    heed_the_source(draft)
    times = read_stamps(table, draft.columns, hours_from_one=draft.format == "EPW")
    find_site(draft)
    for name in (name for name in draft.columns if name not in MEASURED):
        table.record(name, draft.columns[name], draft.basis_of(name))
    measured = [name for name in MEASURED if name in draft.columns and name != "T_dew"]
    raw = {name: raw_values(table, name, draft.columns[name]) for name in measured}
    place_rows(draft, times, list(raw.values()))
    draft.values = {name: in_si(draft, name, draft.columns[name], raw[name]) for name in measured}
    off_the_sun = follow_the_sun(draft)
    drop_coded_dni(draft)
    findings.warnings += filter(None, [off_the_sun or irradiance_warning(draft)])
    settle_pressure(draft)
    fill_gaps(draft)
    timeline, dew = draft.timeline, _dew_point(draft)
    if not draft.values["dni"].any():
        if len(timeline.rows) * timeline.step > 7 * 86400 and not draft.sun.is_down(0).all():
            raise findings.error(": DNI is zero in every row", "is `columns={'dni': NAME}` needed?")
        findings.warn("DNI is zero in every row")

    roll = timeline.steps_into_year() if timeline.is_typical or "elapsed" in draft.columns else 0
    start = pd.Timestamp(round((timeline.start - roll * timeline.step) * 1000), unit="ms")
    step, zone = f"{timeline.step:.0f}s", fixed_zone(timedelta(seconds=timeline.utc_offset))
    index = pd.date_range(start, None, len(timeline.rows), step, zone, name="time", unit="ns")
    data = pd.DataFrame({name: np.roll(draft.values[name], roll) for name in COLUMNS}, index)
    dew_point = None if dew is None else pd.Series(np.roll(dew, roll), index, name="T_dew")
    reading = table.reading("weather", draft.format)
    draft.site |= {"format": draft.format, "warnings": reading.warnings, "reading": reading}
    return Weather(data, timeline.step, **draft.site, dew_point=dew_point)


def _dew_point(draft: Draft) -> np.ndarray | None:
    """Few results need it, so a fault in it only leaves it out."""
    if (at := draft.columns.get("T_dew")) is None:
        return None
    findings = draft.findings
    try:
        return usable_dew_point(
            draft, in_si(draft, "T_dew", at, raw_values(draft.table, "T_dew", at))
        )
    except InputError as error:
        findings.columns = [column for column in findings.columns if column.meaning != "T_dew"]
        cause = str(error).removeprefix(f"{findings.source}, ")
        findings.fact("T_dew", f"column {at + 1} left out: {cause}", "assumed")
        if draft.basis_of("T_dew") == "given":
            findings.warn(f"left out the dew point: {cause}")
        return None
