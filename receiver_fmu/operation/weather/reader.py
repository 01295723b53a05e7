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
from ...files import read_text
from ..tables.table import MAX_BYTES
from .clock import calendar_roll, lag_warning, place_rows, shift_to_sun, sun_over
from .columns import find_columns, known_quantity, stated_unit
from .formats import recognise
from .gaps import assume_absent, drop_coded_dni, fill_gaps
from .site import find_site
from .source import STAMPS
from .stamps import read_stamps
from .sun import Sun
from .values import MEASURED, to_si
from .weather import COLUMNS, Weather

DEFAULT_WEATHER = Path(pvlib.__file__).parent / "data" / "723170TYA.CSV"
DEFAULT_MAX_GAP_H = 3.0
_CLOSURE_LIMIT = 0.15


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
    max_gap: float = DEFAULT_MAX_GAP_H,
) -> Weather:
    """Reads a weather file of any known format; with no path, pvlib's year for Greensboro.

    Options override the file, and are needed only for what it does not state:

    latitude, longitude: degrees north and east. elevation, wind_height: metres.
    timezone: of the stamps, as hours east of UTC, or a name if they follow daylight saving.
    stamp: whether a stamp is the "start", "middle" or "end" of its row's interval.
    time_shift: minutes to add to every time, or "auto" to line the irradiance up with the sun.
    date_order: "dmy", "mdy" or "ymd". decimal: "." or ",".
    columns, units: by quantity, as in {"T_amb": "Temp2"} and {"wind_speed": "km/h"}.
    max_gap: the longest gap to fill, in hours.
    """
    _check_options(stamp, time_shift, max_gap)
    path = DEFAULT_WEATHER if path is None else Path(path)
    source = recognise(read_text(path, MAX_BYTES), str(path), decimal)
    table = source.table
    warnings: list[str] = []
    positions = find_columns(source, columns or {})
    times = read_stamps(table, positions, date_order)
    stated = {"latitude": latitude, "longitude": longitude, "elevation": elevation}
    site = find_site(
        source,
        positions,
        {**stated, "timezone": timezone, "wind_height": wind_height, "stamp": stamp},
        warnings,
    )
    raw = {
        quantity: table.numbers(positions[quantity], allow_missing=True)
        for quantity in MEASURED
        if quantity in positions
    }
    timeline, utc_offset = place_rows(source, site, times, np.array([*raw.values()]).T, warnings)

    given_units = {known_quantity(name): unit for name, unit in (units or {}).items()}
    values = {}
    for quantity, column in raw.items():
        position = positions[quantity]
        si = to_si(
            column,
            quantity,
            given_units.get(quantity) or stated_unit(table, position),
            timeline.step,
            f"{path}, column {table.names[position]}",
            unwrapped=quantity == "wind_direction" and source.format == "Buildings mos",
        )
        values[quantity] = np.where(timeline.rows < 0, np.nan, si[timeline.rows])

    sun = sun_over(timeline, utc_offset, site)
    # Global irradiance shows dawn and dusk through cloud, which the beam does not.
    daylight = values["ghi"] if (values.get("ghi", np.zeros(1)) > 0).any() else values["dni"]
    lag = sun.lag(daylight, timeline.step)
    if time_shift is None or time_shift == "auto":
        shift = shift_to_sun(source, lag, time_shift == "auto", warnings)
    else:
        shift = 60 * float(time_shift)
    if shift:
        timeline = replace(timeline, start=timeline.start + shift)
        sun = sun_over(timeline, utc_offset, site)
        lag = sun.lag(daylight, timeline.step)
    drop_coded_dni(values, sun, timeline.step)
    if doubt := lag_warning(lag, shift) or _irradiance_warning(values, sun, timeline.step):
        warnings.append(doubt)

    assume_absent(values, site.elevation, warnings)
    fill_gaps(table, timeline, values, sun, max_gap, warnings)
    if not values["dni"].any():
        if len(timeline.rows) * timeline.step > 7 * 86400 and not sun.is_down(0).all():
            raise InputError(f"{path}: DNI is zero in every row; is --column dni=NAME needed?")
        warnings.append("DNI is zero in every row")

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
        warnings=tuple(warnings),
    )


def _check_options(stamp: str | None, time_shift: float | str | None, max_gap: float) -> None:
    if stamp is not None and stamp not in STAMPS:
        raise unknown_name("stamp", stamp, STAMPS)
    if time_shift not in (None, "auto") and (
        isinstance(time_shift, str) or not abs(time_shift or 0) <= 1440
    ):
        raise InputError(f"the time shift is {time_shift!r}: give minutes within a day, or auto")
    if not max_gap >= 0:
        raise InputError(f"the longest gap to fill is {max_gap:g} h: give 0 or more")


def _irradiance_warning(values: dict[str, np.ndarray], sun: Sun, step: float) -> str | None:
    dni = values["dni"]
    if "ghi" in values:
        error = sun.closure_error(dni, values["ghi"], values.get("dhi"))
        if error > _CLOSURE_LIMIT:
            return (
                f"the columns contradict GHI = DNI cos z + DHI by {error:.0%} of GHI: check for "
                "swapped columns (--column), their units (--unit) and the site"
            )
    in_the_dark = np.nansum(dni[sun.is_down(step)])
    if in_the_dark > 0.02 * np.nansum(dni):
        share = in_the_dark / np.nansum(dni)
        return f"{share:.0%} of the DNI comes while the sun is down: check the site and time zone"
    if 0 < np.nanmax(dni, initial=0) < 2:
        return "DNI never reaches 2 W/m²: if it is in kW/m², give --unit dni=kW/m2"
    return None
