"""The user's weather, field table and power series, in any of the forms that a run takes."""

import os
from collections.abc import Iterable, Mapping
from typing import Any, TypeAlias

import pandas as pd
from numpy.typing import ArrayLike

from ..errors import InputError, issue_warnings
from ..readers import (
    FieldTable,
    PowerSeries,
    Reading,
    Weather,
    array_series,
    read_power_series,
    read_weather,
)
from ..readers.tables import TableSource

# pvlib's readers give a frame and a dictionary of the site.
WeatherSource: TypeAlias = Weather | TableSource | tuple[pd.DataFrame, Mapping[str, Any]] | None
PowerSource: TypeAlias = PowerSeries | TableSource | ArrayLike | None
Source = Weather | FieldTable | PowerSeries | None


def is_pvlib_pair(source: object) -> bool:
    return isinstance(source, tuple) and len(source) == 2 and isinstance(source[1], Mapping)


def as_weather(source: Any, options: Mapping[str, Any] | None = None) -> Weather:
    if isinstance(source, Weather):
        if options:
            raise InputError("the weather is read already, so its options would have no effect")
        return source
    if is_pvlib_pair(source):
        source, site = source[0].copy(deep=False), source[1]
        source.attrs = dict(site)
    return read_weather(source, **options or {})


def as_power(
    source: PowerSource, weather: Weather, column: str | None = None, unit: str | None = None
) -> PowerSeries | None:
    if isinstance(source, str | os.PathLike | pd.DataFrame):
        return read_power_series(source, weather, column=column, unit=unit)
    if column or unit:
        raise InputError("a column or unit of power needs a table as `incident_power`")
    if source is None or isinstance(source, PowerSeries):
        return source
    return array_series(source, weather)


def check_power(weather: Weather, field: FieldTable | None, series: PowerSeries | None) -> None:
    if field is not None and series is not None:
        raise InputError("give the incident power or the field's efficiency, not both")
    if series is not None and len(series.power) != len(weather.data):
        raise InputError("the power series was read for another weather file")


def warnings_of(*sources: Source) -> list[str]:
    return [warning for source in sources if source for warning in source.warnings]


def issue_own_warnings(warnings: Iterable[str], *sources: Source) -> None:
    """The sources' own were issued when they were read."""
    issued = warnings_of(*sources)
    issue_warnings(text for text in warnings if text not in issued)


def readings_of(*sources: Source) -> tuple[Reading, ...]:
    return tuple(source.reading for source in sources if source and source.reading)
