"""What one cell holds: nothing, a number in some spelling, or a date."""

import re
from collections.abc import Iterable
from unicodedata import normalize

BLANKS = frozenset(
    ("", "-", "--", "---", "?", "na", "n/a", "nan", "-nan", "null", "none", "#n/a", "#nv")
)
METRES = {"m": 1.0, "cm": 0.01, "km": 1e3} | dict.fromkeys(("ft", "feet", "foot", "'"), 0.3048)
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_VALUE = re.compile(
    rf"[-+−#]?[.,]?\d[\d\s.,:/'’+\-tze]*(?:[ap]\.?m\.?|utc|gmt|%)?"
    rf"|(?:[a-z]+,? )?(?:\d\d?(?:st|nd|rd|th)?[-. /]*{_MONTH}|{_MONTH}\.? \d\d?)[-., /]+\d\d.*",
    re.IGNORECASE,
)
_AMBIGUOUS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_WITH_DECIMALS = re.compile(r"[-+]?(?:\d*|\d{1,3}(?:[.,\s'’]\d{3})+)([.,])\d+(?:[eE][-+]?\d+)?")
_GROUPED = {
    ".": re.compile(r"[-+]?[1-9]\d{0,2}(?:[,\s'’]\d{3})+(?:\.\d*)?"),
    ",": re.compile(r"[-+]?[1-9]\d{0,2}(?:[.\s'’]\d{3})+(?:,\d*)?"),
}
_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?")


def plain_name(name: str) -> str:
    """The form in which names are compared: without case, spaces or punctuation."""
    return re.sub(r"[\W_]", "", normalize("NFKC", name).casefold())


def is_blank(cell: str) -> bool:
    return cell.lower() in BLANKS


def is_value(cell: str) -> bool:
    """Whether the cell looks like a number, a date or a time, rather than a word."""
    return len(cell) < 60 and _VALUE.fullmatch(normalize("NFKC", cell)) is not None


def is_ambiguous(cell: str) -> bool:
    """Whether its one mark could group thousands or start the decimals, as in 1,234."""
    return _AMBIGUOUS.fullmatch(cell) is not None


def decimal_mark(cells: Iterable[str]) -> str | None:
    """The decimal mark that the cells prove, or None if they prove neither or both.

    >>> decimal_mark(["1,234", "0,5"]), decimal_mark(["1,234", "7"])
    (',', None)
    """
    marks = set()
    for cell in cells:
        match = _WITH_DECIMALS.fullmatch(cell)
        if match and cell.count(match[1]) == 1 and not is_ambiguous(cell):
            marks.add(match[1])
    return marks.pop() if len(marks) == 1 else None


def to_number(cell: str, decimal: str) -> float | None:
    """The cell's number, or None if it holds none.

    >>> to_number("1.234,5", ",")
    1234.5
    """
    cell = normalize("NFKC", cell).replace("−", "-")
    if _GROUPED[decimal].fullmatch(cell):
        cell = re.sub(rf"[^-\d{decimal}]", "", cell)
    cell = cell.replace(",", ".")
    return float(cell) if _NUMBER.fullmatch(cell) else None
