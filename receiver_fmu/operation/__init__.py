"""Weather, sun tracking, days, years and sweeps."""

from .day import run_day
from .weather import Weather, read_weather

__all__ = ["Weather", "read_weather", "run_day"]
