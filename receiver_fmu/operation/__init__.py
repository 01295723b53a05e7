"""Weather, sun tracking, days, years and sweeps."""

from .day import run_day
from .sweep import run_sweep
from .totals import year_totals
from .weather import Weather, read_weather
from .year import run_year

__all__ = ["Weather", "read_weather", "run_day", "run_sweep", "run_year", "year_totals"]
