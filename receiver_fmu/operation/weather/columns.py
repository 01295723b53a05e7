"""Which column holds which quantity."""

import re
from collections.abc import Mapping

from ...errors import InputError, unknown_name
from ...units import is_unit
from ..tables import Table
from ..tables.table import plain_name
from .source import Source

# Names as `plain_name` gives them, the surest first.
_NAMES = {
    "dni": "dni dn beam gbn bni directnormal directnormalirradiance directnormalradiation direct "
    "beamnormal beamirradiance swdir dirnorrad",
    "ghi": "ghi gh global globalhorizontal globalhorizontalirradiance globalhorizontalradiation "
    "shortwaveradiation",
    "dhi": "dhi df dif gdh diffuse diffusehorizontal diffusehorizontalirradiance diffuseradiation "
    "diffusehorizontalradiation",
    "T_amb": "tamb tdry drybulb drybulbtemperature drybulbtemp dry tempair airtemp airtemperature "
    "ambienttemperature ambienttemp tair airt airtc t2m temperature temp ambient ta t",
    "wind_speed": "windspeed wspd ws windspd windvelocity windvel wspeed vwind ff wind",
    "wind_direction": "winddirection wdir wd winddir windfromdirection direction dd",
    "p_amb": "pamb pressure pres press airpressure surfacepressure stationpressure "
    "atmosphericpressure barometricpressure patm baro bp ap sp p",
    "time": "timestamp datetime time periodend periodstart localtime stamp dateandtime utc hhmm",
    "date": "date",
    "year": "year yr yyyy",
    "month": "month mo mon",
    "day": "day dy",
    "day_of_year": "doy dayofyear",
    "hour": "hour hr hourending",
    "minute": "minute min",
}
QUANTITIES = tuple(_NAMES)
_NEEDED = {
    "dni": "direct normal irradiance",
    "T_amb": "air temperature",
    "wind_speed": "wind speed",
}
_HEIGHT = re.compile(r"(?:at|@)?[\s_]*(\d+(?:\.\d+)?)[\s_]*m(?![a-z/])", re.IGNORECASE)
_QUALIFIERS = re.compile(r"[\s_.-]+(avg|mean|average|wvt|d1|utc|local|lst)\b", re.IGNORECASE)
# Units as they are spelt at the end of a name, where a slash is not allowed.
_SUFFIXES = {"wm2": "W/m2", "whm2": "Wh/m2", "kwm2": "kW/m2", "kmh": "km/h"} | dict.fromkeys(
    ("ms", "mps"), "m/s"
)


def find_columns(source: Source, chosen: Mapping[str, str | int]) -> dict[str, int]:
    """Each quantity's position. `chosen` gives names, or positions from 1, and comes first."""
    table, columns = source.table, dict(source.columns)
    for quantity, column in chosen.items():
        columns[known_quantity(quantity)] = table.chosen(str(column))
    stems = [_stem_and_unit(name)[0] for name in table.names]
    for quantity, names in _NAMES.items():
        if quantity not in columns:
            position = _guess(table, stems, quantity, names.split(), set(columns.values()))
            if position is not None:
                columns[quantity] = position
    for quantity, meaning in _NEEDED.items():
        if quantity not in columns:
            found = ", ".join(table.headings)[:200] if table.has_header else "columns with no names"
            raise InputError(
                f"{table.source} has no column of {meaning} among {found}: "
                f"name it with --column {quantity}=NAME"
            )
    return columns


def _guess(
    table: Table, stems: list[str], quantity: str, names: list[str], taken: set[int]
) -> int | None:
    for name in names:
        for spellings in (map(plain_name, table.headings), stems):
            found = [i for i, text in enumerate(spellings) if text == name and i not in taken]
            if len(found) > 1:
                choices = " or ".join(f"{table.headings[i]!r} (column {i + 1})" for i in found)
                raise InputError(
                    f"{table.source}: {quantity} could be {choices}: "
                    f"choose with --column {quantity}={found[0] + 1}"
                )
            if found:
                return found[0]
    return None


def known_quantity(name: str) -> str:
    for quantity in QUANTITIES:
        if plain_name(name) == plain_name(quantity):
            return quantity
    raise unknown_name("quantity", name, QUANTITIES)


def stated_unit(table: Table, position: int) -> str:
    """The unit in brackets, in a units row or at the end of the name."""
    unit = table.units[position]
    if unit.lower() in ("", "-", "n/a", "n", "h") or _HEIGHT.fullmatch(unit):  # Gb(n), WS (10 m)
        return _stem_and_unit(table.names[position])[1]
    return unit


def stated_height(heading: str) -> float | None:
    """
    >>> stated_height("WS10m"), stated_height("wind (m/s)")
    (10.0, None)
    """
    match = _HEIGHT.search(heading)
    return float(match[1]) if match else None


def _stem_and_unit(name: str) -> tuple[str, str]:
    """
    >>> _stem_and_unit("Wind_Speed_10m_kmh_Avg")
    ('windspeed', 'km/h')
    """
    words = _QUALIFIERS.sub("", _HEIGHT.sub(" ", name[:200]).replace("_", " ")).split()
    for start in range(1, len(words)):
        ending = "".join(words[start:])
        unit = _SUFFIXES.get(plain_name(ending), ending)
        if is_unit(unit):
            return plain_name("".join(words[:start])), unit
    return plain_name("".join(words)), ""
