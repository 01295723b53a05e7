"""Messages in the command line's words. They are written in Python's, as `errors.py` says."""

import re

_COMMANDS = {"size_receiver": "'receiver-fmu new'"}
_OPTIONS = (
    "azimuth_origin|columns|date_order|decimal|elevation|incident_power|latitude|longitude"
    "|max_gap|model|net_of_absorptance|net_of_start_ups|stamp|steady|time_shift|timezone|units"
    "|wind_height|date|delay|focus_lag|noise|pump_lag|pump_rate|sensor_lag|step"
)
_MENTION = re.compile(
    rf"`(?:({_OPTIONS}|{'|'.join(_COMMANDS)})(?:=([^`]*))?|read_power_series\((\w+)=([^`]*)\))`"
)
_VALUES = {"True": "", "False": "no", "'.'": "point", "','": "comma"}


def as_flags(message: str) -> str:
    """
    >>> as_flags("give `stamp='end'`, `columns={'dni': 3}` or `read_power_series(unit=UNIT)`")
    'give --stamp end, --column dni=3 or --power-unit UNIT'
    """
    return _MENTION.sub(_flag, message)


def _flag(match: re.Match[str]) -> str:
    name, value = match[1] or f"power_{match[3]}", match[2] or match[4] or ""
    if name in ("columns", "units"):
        name, value = name[:-1], value.replace(": ", "=")
    value = _VALUES.get(value, re.sub("[{}']", "", value))
    return _COMMANDS.get(name) or f"--{name.replace('_', '-')} {value}".rstrip()
