"""What the lines around a table say about its columns."""

import re
from collections.abc import Iterable, Mapping

from .cells import plain_name
from .unit_names import unit_named

MAX_NOTES, MAX_NOTE_LENGTH = 300, 1000
_MOST_CLAUSES = 40  # of one line
# Not before a number, nor inside brackets.
_CLAUSE_END = re.compile(r'[,;\t|]+(?![,;|\s"]{0,4}[-+−]?\d)(?![^(\[]{0,60}[)\]])')
_LEAD_IN = re.compile(r"^[\W_]*(?:(?:units?|col(?:umn)?s?)\b\W*)?(?:c?\d+\b\W*)?", re.IGNORECASE)
_MISSING = re.compile(
    r"missing|no[ _-]?(?:data|value)|invalid|fill[ _]?value|not available|unavailable|\bnan\b"
    r"|error (?:code|value)|\bgaps?\b",
    re.IGNORECASE,
)
# Negative, a run of one high digit, or defined as a code: any other number is more likely a count.
_CODE = re.compile(
    r"(?<![\w.:/+-])(?:-\d+|9{2,}|8{3,}|7{3,}|[67]999|(?:(?<==)|(?<== ))\d+"
    r"|\d+(?=[.\d]* *(?:=|marks|means|denotes|indicates)))(?:\.\d+)?(?![\d:%]| %)"
)


def legends(notes: Iterable[str], names: Mapping[str, int], width: int) -> dict[int | None, str]:
    """The clauses about each column, by its position, and all the others under None.

    A clause that starts with one of the plain `names` is about that column, and so is the rest of
    its line, up to a clause that starts with another.

    >>> legends(["# Mast 2", "# WS - wind speed, in km/h; T: air"], {"ws": 0, "t": 1}, 2)[0]
    '# WS - wind speed\\n in km/h\\n'
    """
    texts: dict[int | None, str] = dict.fromkeys((None, *range(width)), "")
    for note in notes:
        about = None
        for clause in _CLAUSE_END.split(note, maxsplit=_MOST_CLAUSES):
            words = re.findall(r"[^\W_]+", _LEAD_IN.sub("", clause))[:8]
            starts = (plain_name("".join(words[:count])) for count in range(len(words), 0, -1))
            about = next((names[start] for start in starts if start in names), about)
            texts[about] += clause + "\n"
    return texts


def missing_codes(text: str) -> list[float]:
    """
    >>> missing_codes("beam [Wh/m2], -9 marks a missing value"), missing_codes("3 missing rows")
    ([-9.0], [])
    """
    clauses = filter(_MISSING.search, text.replace("−", "-").split("\n"))
    return [float(match[0]) for clause in clauses for match in _CODE.finditer(clause)]


def unit_in_legend(legend: str, si_unit: str) -> str:
    """A unit in brackets, or else the first and longest run of words that spells one.

    >>> unit_in_legend("WS: wind at 10 m, in 0.1 m/s", "m/s")
    '0.1 m/s'
    """
    words = re.findall(r"[^\s:=,;()\[\]]+", legend)[1:200]  # the first is the column's name
    runs = (" ".join(words[at : at + count]) for at in range(len(words)) for count in (4, 3, 2, 1))
    for text in (*re.findall(r"[(\[]([^)\]]*)", legend), *runs):
        if unit := unit_named(text, si_unit):
            return unit
    return ""
