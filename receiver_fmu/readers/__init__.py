"""Readers of weather, field tables, flux tables, power series and scenarios.

Each takes the path of a text file or an .xlsx workbook, or a DataFrame. docs/tables.md has the
rules that they share. Each result has a `Reading`, which records what was stated and what assumed.
"""

from .field_table import FieldTable, read_field_table
from .flux_table import FluxTable, read_flux_table
from .power_series import PowerSeries, array_series, read_power_series
from .reading import Reading
from .scenario_table import ScenarioTable, read_scenario
from .weather import Weather, read_weather

__all__ = [
    "FieldTable",
    "FluxTable",
    "PowerSeries",
    "Reading",
    "ScenarioTable",
    "Weather",
    "array_series",
    "read_field_table",
    "read_flux_table",
    "read_power_series",
    "read_scenario",
    "read_weather",
]
