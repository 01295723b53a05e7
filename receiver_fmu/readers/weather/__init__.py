"""One reader for the weather files that users have. docs/weather.md describes the formats."""

from .reader import read_weather
from .weather import Weather

__all__ = ["Weather", "read_weather"]
