"""Which column holds which quantity of the weather."""

from collections.abc import Mapping
from typing import Any

from ...errors import unknown_name
from ..cells import plain_name
from ..statements.grammar import BEARING, TOWARDS
from ..tables import Table
from ..tables.meanings import Quantity, columns_of, only_one, stated_height
from ..times.stamps import TIME_QUANTITIES, with_time_columns
from .draft import Draft
from .formats import STATION_WIND_HEIGHT

SEA_LEVEL_NAMES = "pressuremsl sealevelpressure meansealevelpressure mslp slp qnh qff"
_NAMES = {
    "dni": "dni dn beam gbn bni directnormal directnormalirradiance directnormalradiation"
    " beamnormal beamirradiance beamnormalirradiance dirnorrad allskysfcswdni | swdir direct",
    "ghi": "ghi gh ggh global globalhorizontal globalhorizontalirradiance globalhorizontalradiation"
    " shortwaveradiation globalhoriz",
    "dhi": "dhi df dif gdh diffuse diffusehorizontal diffusehorizontalirradiance diffuseradiation"
    " diffusehorizontalradiation diffuseirradiance diffusehoriz",
    "T_amb": "tamb tdry drybulb drybulbtemperature drybulbtemp dry tempair airtemp airtemperature"
    " ambienttemperature ambienttemp tair airt t2m temperature temp ambient | ta t",
    "wind_speed": "windspeed wspd ws windspd windvelocity windvel wspeed vwind | ff wind",
    "wind_direction": "winddirection wdir wd winddir windfromdirection | direction dd",
    "p_amb": "pamb surfacepressure stationpressure | pressure pres press airpressure patm baro bp"
    f" atmosphericpressure barometricpressure | ap sp ps p | {SEA_LEVEL_NAMES}",
    "T_dew": "tdew dewpoint dewpointtemperature dewpointtemp tempdew dew t2mdew | td",
}
_UNITS = ("W/m2", "W/m2", "W/m2", "K", "m/s", "rad", "Pa", "K")
_FILLERS = {"dni": "pyrheliometer", "wind_speed": "horizontal|scalar", "p_amb": r"qfe|\babs\w*"}
_FILLERS["wind_direction"] = f"{TOWARDS}|{BEARING}"
MEASURED = {
    name: Quantity(_NAMES[name], unit, _FILLERS.get(name, "(?!)"))
    for name, unit in zip(_NAMES, _UNITS, strict=True)
}
QUANTITIES = (*MEASURED, *TIME_QUANTITIES)
_NEEDED = {
    "dni": "direct normal irradiance",
    "T_amb": "air temperature",
    "wind_speed": "wind speed",
}


def by_quantity(given: Mapping[str, Any] | None) -> dict[str, Any]:
    known = {plain_name(name): name for name in QUANTITIES}
    for name in (name for name in given or () if plain_name(name) not in known):
        raise unknown_name("quantity", name, QUANTITIES)
    return {known[plain_name(name)]: value for name, value in (given or {}).items()}


def find_columns(draft: Draft) -> None:
    """The option `columns` comes first: names, positions from 1, or "none"."""
    table, chosen = draft.table, draft.options["columns"]
    left_out = {name for name, column in chosen.items() if str(column).lower() == "none"}
    columns = {name: table.position(at) for name, at in draft.fixed_columns.items()}
    columns |= {name: table.chosen(str(chosen[name])) for name in chosen.keys() - left_out}
    for name, quantity in MEASURED.items():
        if name in left_out:
            columns.pop(name, None)
        elif name not in columns and (found := columns_of(table, quantity, columns.values())):
            height = (
                2.0 if name == "T_amb" else draft.options.get("wind_height", STATION_WIND_HEIGHT)
            )
            if name == "wind_direction" and "wind_speed" in columns:
                height = (
                    stated_height(table, columns["wind_speed"], MEASURED["wind_speed"]) or height
                )
            columns[name] = _one_of(table, name, found, height)
    for name, meaning in _NEEDED.items():
        if name not in columns:
            among = ", ".join(table.headings)[:200] if table.has_header else "columns with no names"
            advice = f"name it with `columns={{'{name}': NAME}}`"
            raise table.findings.error(f" has no column of {meaning} among {among}", advice)
    draft.columns = with_time_columns(table, columns)


def _one_of(table: Table, name: str, found: list[int], height: float) -> int:
    """Of columns at several stated heights, the nearest to `height`."""
    if name in ("ghi", "dhi"):  # they only check the beam
        return found[0]
    by_height = {h: at for at in found if (h := stated_height(table, at, MEASURED[name]))}
    if len(by_height) == len(found) > 1:
        nearest = min(by_height, key=lambda each: abs(each - height))
        if name == "wind_speed":
            choices = " or ".join(f"{table.headings[at]!r} (column {at + 1})" for at in found)
            advice = "choose with `columns={'wind_speed': NUMBER}`"
            table.findings.warn(f"took the wind at {nearest:g} m, of {choices}", advice)
        found = [by_height[nearest]]
    advice = f"choose with `columns={{'{name}': {min(found) + 1}}}`"
    return only_one(table, name, found, MEASURED[name], advice)
