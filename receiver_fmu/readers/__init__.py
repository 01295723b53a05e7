"""Users' files: tables, weather, field tables, flux tables and power series."""

from .field_table import FieldTable, read_field_table
from .flux_table import FluxTable, read_flux_table
from .power_series import PowerSeries, array_series, read_power_series
from .reading import Reading
from .weather import Weather, read_weather

__all__ = [
    "FieldTable",
    "FluxTable",
    "PowerSeries",
    "Reading",
    "Weather",
    "array_series",
    "read_field_table",
    "read_flux_table",
    "read_power_series",
    "read_weather",
]
