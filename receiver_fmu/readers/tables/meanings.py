"""Which column holds a quantity, in which unit and from which height, as every reader finds them.

A heading is one of the quantity's names with qualifiers. Each must be understood, or we ask.
"""

import re
from collections.abc import Collection
from functools import lru_cache, partial
from typing import NamedTuple
from unicodedata import normalize

from ..cells import METRES, is_blank, plain_name
from ..statements import Statements
from ..unit_names import plain_unit, unit_named
from .table import Table

_HEIGHT = re.compile(
    r"(?:\bat|@)?[\s_]*(\d+(?:[.,]\d+)?)[\s_-]*(m|cm|ft|feet|foot)(?:et(?:er|re)s?)?(?![a-z/²2])"
    r"(?: (?:agl|height|above ground))?",
    re.IGNORECASE,
)
_BRACKETS = re.compile(r"\[([^\]]*)\]|\(((?:[^()]|\([^()]*\))*)\)")
# Words that leave the meaning as it is; that make it another quantity; and that tell twins apart.
_NEUTRAL = (
    r"avg|mean|average|instant\w*|hourly|\d+[ -]?(?:min\w*|h)|measured|observed|units?|is|are|was"
    r"|(?:[sd]1? )?wvt|d1|local|lst|in(?= +[^\sh]| h[^g])|(?:utc|gmt)(?: ?[-+][\d:.]+)?"
)
OTHER = re.compile(
    r"\b(?:std\w*|sd|max\w*|min(?:imum)?|peak|gusts?|flag|qc|uncert\w*|clear[ -]?sky|horizontal"
    r"|tilted|module|cell|soil|cos(?:ine)?)\b",
    re.IGNORECASE,
)
_TWIN = re.compile(
    r"(?i)\b(?:corr(?:ected)?|raw|filtered|modell?ed|calc\w*|satellite|backup)\b"
    r"|(?<![\d^/m-])(?<!m )\d$"
)


class Quantity(NamedTuple):
    names: str  # as `plain_name` gives them. Those after a | count only if none before it is there
    si_unit: str = ""
    fillers: str = "(?!)"  # a pattern of more words that leave its meaning as it is
    near: str = "(?!)"  # a pattern of headings that may hold it, but that we would ask about


class Heading(NamedTuple):
    rank: tuple[int, int] | None  # of its name among the quantity's, None if it has none of them
    unit: str  # as written, if it is not known
    doubt: str  # a qualifier that is not understood


def words_of(heading: str) -> str:
    """Such as "Period End" for PeriodEnd, and "wind speed" for wind_speed."""
    heading = normalize("NFKC", heading[:200].replace("º", "°"))
    return re.sub(r"_|(?<=[a-z])(?=[A-Z][a-z]|[A-Z]{3}|[CFK]\b)", " ", heading)


def _bare(text: str, quantity: Quantity) -> str:
    text = re.sub(rf"(?i)\b(?:{_NEUTRAL})\b", " ", _HEIGHT.sub(" ", text))
    return re.sub(f"(?i){quantity.fillers}", " ", text).strip(" ,;:")


@lru_cache(maxsize=10_000)
def understood(heading: str, quantity: Quantity, unit_row: str = "") -> Heading:
    names, unit_in = quantity.names.split(), partial(unit_named, si_unit=quantity.si_unit)
    brackets = ["".join(each) for each in _BRACKETS.findall(normalize("NFKC", heading[:200]))]
    remarks = [_bare(text, quantity) for text in (unit_row, *brackets)]
    remarks = [p.strip() for r in remarks for p in ([r] if unit_in(r) else re.split("[,;]", r))]
    outside = _bare(_BRACKETS.sub(" ", words_of(heading)), quantity)
    stem, words = plain_unit(outside), outside.split()

    def readings(remark: str) -> set[str]:
        """A remark may complete the name, as in "Direct (normal)"."""
        return {stem + plain_name(remark), plain_name(remark) + stem}

    endings = {name: unit_in(stem[len(name) :]) for name in names if stem.startswith(name)}
    forms = {stem, plain_name(heading)}.union(*map(readings, remarks))
    found = [at for at, name in enumerate(names) if name in forms or endings.get(name)]
    if not found and (twin := _TWIN.search(outside)):
        alone = understood(
            f"{_TWIN.sub(' ', outside)} ({') ('.join(brackets)})", quantity, unit_row
        )
        if alone.rank:
            return alone._replace(doubt=twin[0])
    last_words = (" ".join(words[at:]) for at in range(1, len(words)))
    units = [*map(unit_in, remarks[::-1]), *endings.values(), *map(unit_in, last_words)]
    known = (
        r for r in remarks if is_blank(r) or unit_in(r) or {plain_name(r), *readings(r)} & {*names}
    )
    unknown = [r for r in {*remarks} - {*known} if all(s.fact != "code" for s in Statements([r]))]
    unit = next(filter(None, units), "")
    if not unit and len(unknown) == 1 and not (OTHER.search(unknown[0]) or _TWIN.match(unknown[0])):
        unit = unknown.pop()
    rank = (names[: found[0]].count("|"), found[0]) if found else None
    return Heading(rank, unit, ", ".join(sorted(unknown)) * (plain_name(heading) not in names))


def _is_another(text: str, quantity: Quantity) -> bool:
    words = OTHER.findall(_bare(words_of(text), quantity))
    return any(len(word) < 4 or plain_name(word) not in quantity.names for word in words)


def columns_of(table: Table, quantity: Quantity, taken: Collection[int] = ()) -> list[int]:
    """The columns that may hold the quantity, the likeliest first."""
    free = {at: text for at, text in enumerate(table.headings) if at not in taken}
    ranks = {
        at: rank
        for at, text in free.items()
        if (rank := understood(text, quantity, table.unit_row[at]).rank)
        and not (quantity.si_unit and _is_another(text, quantity))
    }
    best = [at for at in ranks if ranks[at][0] == min(ranks.values())[0]]
    near = (at for at, text in free.items() if re.search(quantity.near, words_of(text).lower()))
    return sorted(best, key=ranks.__getitem__) or list(near)


def only_one(table: Table, meaning: str, found: list[int], quantity: Quantity, advice: str) -> int:
    """The one column that was found, if there is no doubt about it."""
    if len(found) > 1:
        choices = " or ".join(f"{table.headings[at]!r} (column {at + 1})" for at in sorted(found))
        raise table.findings.error(f": {meaning} could be {choices:.300}", advice)
    at, text = found[0], table.headings[found[0]]
    heading = understood(text, quantity, table.unit_row[at])
    legends = _bare(" ".join(_legends(table, at, quantity)), quantity)
    others = re.findall("(?i)clear.?sky|horizontal", legends)
    is_only_near = heading.rank is None and re.search(quantity.near, words_of(text).lower())
    if doubt := heading.doubt or "".join(others[:1]) or (is_only_near and text):
        problem = f": {text!r} may not be {meaning}, since {doubt!r} is not understood"
        raise table.findings.error(problem, advice)
    return at


def stated_unit(table: Table, position: int, quantity: Quantity) -> str:
    """That of the heading, the row of units or a legend, or "". An unknown one is as written."""
    own = understood(table.headings[position], quantity, table.unit_row[position]).unit
    legends = (understood(each, quantity).unit for each in _legends(table, position, quantity))
    return own or next(filter(None, legends), "")


def stated_height(table: Table, position: int, quantity: Quantity) -> float | None:
    """In metres, as in WS10m or "Wind @ 100 ft"."""
    heading = f"{table.headings[position]} {table.unit_row[position]}"
    for text in (heading, *_legends(table, position, quantity)):
        if match := _HEIGHT.search(words_of(text)):
            return float(match[1].replace(",", ".")) * METRES[match[2].lower()]
    return None


def _legends(table: Table, position: int, quantity: Quantity) -> list[str]:
    """Clauses that could be the column's heading, or that follow its name and end in its unit."""
    own, legends = plain_name(table.names[position]), []
    others = {plain_name(name) for name in table.names} - {own}
    named = quantity._replace(names=f"{own} {quantity.names}")

    def is_heading(text: str) -> bool:
        rank, unit, doubt = understood(text, named)
        is_unit = not unit or unit_named(unit, quantity.si_unit) or text.endswith("]")
        return bool(rank and is_unit and not doubt)

    for said in (said for said in table.statements if not said.fact):
        label, clause = said.label, re.sub("(speed|ure)s", r"\1", said.text.strip())
        end = re.search(r"(?:\[|\((?:in )?|, in )([^][()]*)[])]?(?: at .*)?$", clause)
        if plain_name(label or clause) in others:
            continue
        if is_heading(f"{label} {clause}"):
            legends.append(f"{label} {clause}")
        elif is_heading(label) and (
            is_heading(clause) or (end and unit_named(end[1], named.si_unit))
        ):
            legends.append(clause)
    return legends
