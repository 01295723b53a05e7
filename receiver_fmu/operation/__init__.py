"""Weather, sun tracking, days, years, sweeps and optima."""

from .day import run_day
from .design import Optimum, optimize
from .duty import STEADY
from .sizing import size_receiver
from .sweep import run_sweep
from .totals import year_totals
from .weather import Weather, read_weather
from .year import run_year

__all__ = [
    "STEADY",
    "Optimum",
    "Weather",
    "optimize",
    "read_weather",
    "run_day",
    "run_sweep",
    "run_year",
    "size_receiver",
    "year_totals",
]
