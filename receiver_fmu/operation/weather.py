"""The public name of the weather reader, which lives in `readers.weather`."""

import sys

from ..readers.weather import Weather, read_weather

__all__ = ["Weather", "read_weather"]

# Where a stored pickle of a `Weather` may look for its class.
sys.modules[f"{__name__}.weather"] = sys.modules[Weather.__module__]
