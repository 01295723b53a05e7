"""The site: what the options say, else the headings, the notes, the format, or an assumption."""

import re
from functools import partial
from pathlib import Path

from ..cells import to_number
from ..reading import surest
from ..statements.values import degrees, halves, metres
from ..tables.meanings import stated_height
from .columns import MEASURED
from .draft import Draft
from .formats import STATION_WIND_HEIGHT

_LIMITS = {
    "latitude": (-90, 90, "°"),
    "longitude": (-180, 360, "°"),
    "elevation": (-500, 9000, " m"),
    "wind_height": (0.1, 1000, " m"),
}
_NAMES = (
    "city",
    "(?:(?:site|station|location)[ _])?name",
    "site|station",
    "(?:requested )?location",
)
_NAME = (
    r'(?im)^\W*(?:{})"?\s*[:=,;\t][ \t",;]*(\w.*?|\S.*?)(?:[,; \t(]*\blat(?:itude)?\b.*|[,;\t ]*)$'
)


def find_site(draft: Draft) -> None:
    table, findings, said = draft.table, draft.findings, draft.table.statements
    said += [half for each in said if each.fact == "position" for half in halves(each)]
    in_heading = stated_height(table, draft.columns["wind_speed"], MEASURED["wind_speed"])
    for name, (low, high, unit) in _LIMITS.items():
        doubts: list[str] = []
        meaning = degrees if unit == "°" else partial(metres, decimal=table.decimal)
        is_height = name == "wind_height"
        value, basis = surest(
            assumed=STATION_WIND_HEIGHT if is_height else None,
            format=draft.defaults.get(name),
            stated=(is_height and in_heading) or said.one(name, partial(meaning, doubts), name),
            given=draft.options.get(name),
        )
        if value is None:
            continue
        if (number := to_number(str(value), ".")) is None or not low <= number <= high:
            raise findings.error(f": {name} is {value}, outside {low} to {high}", f"give `{name}`")
        draft.site[name] = number - 360 * (name == "longitude" and number > 180)
        findings.fact(name, f"{number:g}{unit}", basis)
        if basis == "assumed" or (doubts and basis == "stated"):
            doubt = doubts[0] if doubts else "the wind's height is not stated"
            findings.warn(f"{doubt}: took {number:g}{unit} (set it with `{name}`)")
    if absent := [name for name in ("latitude", "longitude") if name not in draft.site]:
        wanted = (
            "`" + "` and `".join(absent) + "`" + " to Weather.from_frame" * (table.noun == "row")
        )
        raise findings.error(f" does not state its {' or '.join(absent)}: give {wanted}")
    names = (n for label in _NAMES for n in re.findall(_NAME.format(label), "\n".join(table.notes)))
    name = next(names, Path(table.source).stem)
    draft.site["name"] = name.removesuffix('"') if name.count('"') % 2 else name
