"""Which column holds which quantity of the weather."""

import re
from collections.abc import Mapping

from ...errors import InputError, unknown_name
from ..tables import Table
from ..tables.cells import plain_name
from ..tables.legend import legends
from ..tables.meanings import HEIGHT, Quantity, columns_of, stated_height
from ..times.stamps import TIME_QUANTITIES, add_time_columns
from .formats import STATION_WIND_HEIGHT, Source

SEA_LEVEL_NAMES = "pressuremsl sealevelpressure meansealevelpressure mslp slp qnh qff"
MEASURED = {
    "dni": Quantity(
        "dni dn beam gbn bni directnormal directnormalirradiance directnormalradiation direct "
        "beamnormal beamirradiance beamnormalirradiance swdir dirnorrad allskysfcswdni",
        "W/m2",
    ),
    "ghi": Quantity(
        "ghi gh global globalhorizontal globalhorizontalirradiance globalhorizontalradiation "
        "shortwaveradiation globalhoriz",
        "W/m2",
    ),
    "dhi": Quantity(
        "dhi df dif gdh diffuse diffusehorizontal diffusehorizontalirradiance diffuseradiation "
        "diffusehorizontalradiation diffuseirradiance diffusehoriz",
        "W/m2",
    ),
    "T_amb": Quantity(
        "tamb tdry drybulb drybulbtemperature drybulbtemp dry tempair airtemp airtemperature "
        "ambienttemperature ambienttemp tair airt t2m temperature temp ambient ta t",
        "K",
    ),
    "wind_speed": Quantity(
        "windspeed wspd ws windspd windvelocity windvel wspeed vwind ff wind", "m/s"
    ),
    "wind_direction": Quantity(
        "winddirection wdir wd winddir windfromdirection direction dd", "rad"
    ),
    "p_amb": Quantity(
        "pamb surfacepressure stationpressure pressure pres press airpressure atmosphericpressure "
        f"barometricpressure patm baro bp ap sp ps p {SEA_LEVEL_NAMES}",
        "Pa",
    ),
    "T_dew": Quantity("tdew dewpoint dewpointtemperature dewpointtemp tempdew dew t2mdew td", "K"),
}
QUANTITIES = (*MEASURED, *TIME_QUANTITIES)
_NEEDED = {
    "dni": "direct normal irradiance",
    "T_amb": "air temperature",
    "wind_speed": "wind speed",
}
_OF_THE_GROUND = re.compile(
    r"^.*(?:elev|altitude|sea level|a\.?s\.?l\b).*", re.IGNORECASE | re.MULTILINE
)
_HEIGHT_IN_LEGEND = re.compile(
    rf"(?:\bat|@|height\D{{0,6}}?|[(\[])\s*{HEIGHT}"
    rf"|{HEIGHT} (?:above|agl|height|mast|(?:\w+ )?wind)",
    re.IGNORECASE,
)


def known_quantity(name: str) -> str:
    for quantity in QUANTITIES:
        if plain_name(name) == plain_name(quantity):
            return quantity
    raise unknown_name("quantity", name, QUANTITIES)


def find_columns(
    source: Source, chosen: Mapping[str, str | int], wind_height: float | None
) -> dict[str, int]:
    """Each quantity's position. `chosen` comes first: names, positions from 1, or "none"."""
    table = source.table
    left_out = {name for name, column in chosen.items() if str(column).lower() == "none"}
    columns = {name: table.position(at) for name, at in source.columns.items()}
    columns |= {name: table.chosen(str(chosen[name])) for name in chosen.keys() - left_out}
    for name, quantity in MEASURED.items():
        if name in left_out:
            columns.pop(name, None)
        elif name not in columns and (found := columns_of(table, quantity, columns.values())):
            height = 2.0 if name == "T_amb" else wind_height or STATION_WIND_HEIGHT
            if name == "wind_direction" and "wind_speed" in columns:
                height = column_height(table, columns["wind_speed"]) or height
            columns[name] = _one_of(table, name, found, height)
    for name, meaning in _NEEDED.items():
        if name not in columns:
            among = ", ".join(table.headings)[:200] if table.has_header else "columns with no names"
            advice = table.findings.advice(f"name it with --column {name}=NAME")
            raise InputError(f"{table.source} has no column of {meaning} among {among}{advice}")
    add_time_columns(table, columns)
    return columns


def _one_of(table: Table, name: str, found: list[int], height: float) -> int:
    """Of columns at several stated heights, the nearest to `height`."""
    if len(found) == 1 or name in ("ghi", "dhi", "T_dew"):  # not worth a refusal
        return found[0]
    by_height = {h: position for position in found if (h := column_height(table, position))}
    choices = " or ".join(f"{table.headings[i]!r} (column {i + 1})" for i in found)
    if len(by_height) < len(found):
        advice = f"choose with --column {name}={found[0] + 1}"
        raise InputError(f"{table.source}: {name} could be {choices}: {advice}")
    nearest = min(by_height, key=lambda each: abs(each - height))
    if name == "wind_speed":
        table.findings.warn(
            f"took the wind at {nearest:g} m, of {choices}: choose with --column {name}=NUMBER"
        )
    return by_height[nearest]


def column_height(table: Table, position: int, legend: str | None = None) -> float | None:
    """The height that the column's heading states, or else its legend."""
    legend = table.legends[position] if legend is None else legend
    in_legend = _HEIGHT_IN_LEGEND.search(_OF_THE_GROUND.sub("", legend))
    heading = f"{table.headings[position]} {table.unit_row[position]}"
    return stated_height(heading) or (in_legend and stated_height(in_legend[0]))


def column_legends(source: Source, columns: dict[str, int]) -> dict[int | None, str]:
    """As the table's own, but a note may call a column by any of its quantity's names."""
    usual = {
        name: columns[quantity]
        for quantity in MEASURED.keys() & columns.keys()
        for name in MEASURED[quantity].names.split()
        if len(name) > 2
    }
    return legends(source.notes, usual | source.table.positions_by_name(), len(source.table.names))
