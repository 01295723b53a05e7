"""Which column holds a quantity, in which unit and from which height, as every reader finds them.

An option comes first, then the column's own heading, then a legend in the lines around the table.
"""

import re
from collections.abc import Collection
from dataclasses import dataclass
from unicodedata import normalize

from ..reading import Basis, Column
from .cells import is_blank, plain_name
from .legend import unit_in_legend
from .table import Table
from .unit_names import plain_unit, unit_named

METRES = {"m": 1.0, "cm": 0.01, "km": 1e3, "ft": 0.3048, "feet": 0.3048, "foot": 0.3048}
HEIGHT = r"(\d+(?:[.,]\d+)?)[\s_-]*(m|cm|ft|feet|foot)(?:et(?:er|re)s?)?(?![a-z/²2])"
_HEIGHT = re.compile(rf"(?:\bat|@)?[\s_]*{HEIGHT}(?: (?:agl|height|above ground))?", re.IGNORECASE)
_BRACKETS = re.compile(r"\[([^\]]*)\]|\(((?:[^()]|\([^()]*\))*)\)")
_QUALIFIERS = re.compile(
    r"\b(?:avg|mean|average|instant|wvt|d1|local|lst|in(?= +\S)|(?:utc|gmt)(?: ?[-+][\d:.]+)?)\b",
    re.IGNORECASE,
)
_NOT_THE_VALUE = re.compile(r"\b(?:std\w*|sd|max\w*|min\w*|peak|gusts?|flag|qc)\b", re.IGNORECASE)


@dataclass(frozen=True)
class Quantity:
    """`names` are as `plain_name` gives them, apart by spaces, the surest first."""

    names: str
    si_unit: str = ""


def words_of(heading: str) -> str:
    """
    >>> words_of("PeriodEnd"), words_of("wind_speed")
    ('Period End', 'wind speed')
    """
    heading = normalize("NFKC", heading[:200].replace("º", "°"))
    return re.sub(r"_|(?<=[a-z])(?=[A-Z][a-z]|[A-Z]{3}|[CFK]\b)", " ", heading)


def _bare(heading: str) -> str:
    """Without brackets, a height, and words that leave its meaning as it is."""
    return _QUALIFIERS.sub(" ", _HEIGHT.sub(" ", _BRACKETS.sub(" ", words_of(heading))))


def columns_of(table: Table, quantity: Quantity, taken: Collection[int] = ()) -> list[int]:
    """The columns that have the surest of the quantity's names."""
    stems = {
        position: (plain_unit(_bare(heading)), plain_name(heading))
        for position, heading in enumerate(table.headings)
        if position not in taken and not (quantity.si_unit and _NOT_THE_VALUE.search(heading))
    }
    for name in quantity.names.split():
        found = [
            position
            for position, (stem, whole) in stems.items()
            if name in (stem, whole)
            or (stem.startswith(name) and unit_named(stem[len(name) :], quantity.si_unit))
        ]
        if found:
            return found
    return []


def stated_unit(table: Table, position: int, quantity: Quantity, legend: str | None = None) -> str:
    """The unit in brackets, in a row of units, at the end of the name or in the legend, or "".

    One that the heading states but we do not know comes back as written, to be refused.
    """
    heading, si_unit = table.headings[position], quantity.si_unit
    brackets = ["".join(groups) for groups in _BRACKETS.findall(words_of(heading))]
    marked = [_HEIGHT.sub("", text) for text in (*brackets[::-1], table.unit_row[position])]
    words = _bare(heading).split()
    stem = plain_unit("".join(words))
    for text in (
        *marked,
        *(part for each in marked for part in re.split("[,;]", _QUALIFIERS.sub("", each))),
        *(stem[len(name) :] for name in quantity.names.split() if stem.startswith(name)),
        *("".join(words[start:]) for start in range(1, len(words))),
    ):
        if unit := unit_named(text, si_unit):
            return unit
    unknown = _QUALIFIERS.sub("", _HEIGHT.sub("", table.units[position])).strip(" ,;")
    # Not the n and h of PVGIS's Gb(n) and G(h), nor a name as in "Beam (DNI)".
    if not is_blank(unknown) and unknown.lower() not in ("n", "h", *quantity.names.split()):
        return table.units[position]
    return unit_in_legend(table.legends[position] if legend is None else legend, si_unit)


def stated_height(text: str) -> float | None:
    """In metres.

    >>> stated_height("WS10m"), stated_height("Wind @ 100 ft"), stated_height("wind (m/s)")
    (10.0, 30.48, None)
    """
    match = _HEIGHT.search(words_of(text))
    return float(match[1].replace(",", ".")) * METRES[match[2].lower()] if match else None


def column_record(
    table: Table,
    meaning: str,
    position: int,
    basis: Basis,
    unit: str | None = None,
    unit_basis: Basis | None = None,
) -> Column:
    heading = table.headings[position] if table.has_header else ""
    return Column(meaning, heading, position + 1, basis, unit, unit_basis)
