"""Finding a table in a text: its separator, its header and its first row."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from statistics import median_high, median_low
from unicodedata import normalize

from ..cells import is_blank, is_value, to_number
from ..unit_names import is_unit_name

SPACES = " "
ONE_COLUMN = "\x1f"  # a separator that no text holds
# A spreadsheet's error, such as #N/A or #DIV/0!, starts no comment; nor does a row's label, as #1.
COMMENT = re.compile(
    r'\s*"?(?:#(?!N/A|NV\b|[A-Z/0]+[!?]|\d+"?[\s,;|"]+[-+.]?\d)|//|!|%\s)', re.IGNORECASE
)
_HEAD_LINES = 1000
_MAX_LINE = 100_000
_PERFECT = 2  # the score of a separator that splits every row as it does the header
# Loggers put a row under the units that says how each column was sampled.
_SAMPLING = frozenset(("avg", "smp", "min", "max", "tot", "std", "wvc", "smm", "tmx", "tmn"))
# A comment is the header only if it names such a thing, so that a remark cannot become one.
_A_NAME = re.compile(
    r"(?i)(?:\S+ ){0,2}\S*(?:azim|elev|zenith|effic|power|flux|time|date|dni|\w_\w)\S*"
)
_UNIT_IN_NAME = re.compile(r"(.*\S)\s*(?:\[([^\[]*)\]|\(((?:[^()]|\([^()]*\))*)\))")
_SPACED_CELL = re.compile(r'"[^"]*"|\S+(?:\s+\[[^\]]*\]|\s+\([^)]*\))?')
_FAULTY_CELL = re.compile(r"(?i)^\W*(?:#\S+|inf\w*|(?:\w+ )?\d[\d.,]*(?: ?\S+)?)\W*$")
_NOTE_BESIDE = re.compile(r"[-+]?\d+[.,]?\d*\t+[^\W\d]")  # a single column


@dataclass
class Layout:
    separator: str
    header: int | None  # index of the line of names
    start: int  # index of the first line after the names and units
    headings: list[str]
    units: list[str]
    width: int
    notes: list[str] = field(default_factory=list)  # the lines around the table


def split(line: str, separator: str) -> list[str]:
    """The line's cells, trimmed and unquoted."""
    line = line[:_MAX_LINE]
    if separator == SPACES:
        return [cell.strip('"') for cell in _SPACED_CELL.findall(line)]
    cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
    return [cell.strip() for cell in cells]


def name_and_unit(heading: str) -> tuple[str, str]:
    heading = normalize("NFKC", heading.replace("º", "°"))  # full-width brackets and letters
    match = _UNIT_IN_NAME.fullmatch(heading) if len(heading) < 200 else None
    if not match:
        return heading, ""
    return match[1], (match[2] or match[3] or "").strip()


def find_layout(lines: Sequence[str], header: bool, decimal: str | None) -> Layout | None:
    """The layout of these non-empty lines, or None if they hold no rows of values."""
    sample = [line for line in lines[:: len(lines) // 60 + 1] if not COMMENT.match(line)]
    sample = sample[len(sample) // 2 :]  # past any preamble
    best, best_score, has_note_beside = None, 0.0, any(map(_NOTE_BESIDE.match, lines[:_HEAD_LINES]))
    for separator in ("\t", ";", "|", ",", SPACES, ONE_COLUMN):
        rows = [split(line, separator) for line in sample]
        rows = [row for row in rows if any(map(is_value, row))]
        may_be_one = separator == ONE_COLUMN or (separator == "\t" and has_note_beside)
        if not rows or (median_high(map(len, rows)) < 2 and not may_be_one):
            continue
        layout = _layout(lines, rows, separator, header)
        if layout is None or (separator == decimal and layout.width == 2 and not layout.headings):
            continue
        # Only commas and spaces can be part of a value, and hardly twice.
        if separator in "\t;|" or (layout.width > 2 and best_score < _PERFECT):
            return layout
        # A decimal comma or a date's space splits the rows, but not the header.
        spare = abs(len(layout.headings) - layout.width) if layout.headings else 0.5
        if layout.width < len(layout.headings) == median_high(map(len, rows)):  # an empty column
            spare = 0
        score = len(rows) / len(sample) + 1 / (1 + spare)
        if score > best_score:
            best, best_score = layout, score
    return best


def filled_width(cells: list[str]) -> int:
    return max((i + 1 for i, cell in enumerate(cells) if cell), default=0)


def _layout(
    lines: Sequence[str], rows: list[list[str]], separator: str, header: bool
) -> Layout | None:
    median = median_low if separator == "\t" else median_high  # a sheet may have notes beside it
    width = median(map(filled_width, rows))
    first = _first_row(lines, rows, separator, width)
    if first is None:
        return None
    if not header:
        return Layout(separator, None, first, [], [], width)

    units: list[str] = []
    start = None
    for index in _header_candidates(lines, first):
        cells = split(COMMENT.sub("", lines[index], count=1), separator)
        words = _words(cells)
        if COMMENT.match(lines[index]) and not (
            filled_width(cells) == width and any(map(_is_a_name, cells))
        ):
            continue
        if index > 0 and not units and _are_units(words, lines[index - 1], separator, width):
            units = [cell.strip("[]()") if cell[:1] in ("[", "(") else cell for cell in cells]
            start = start or index + 1
        elif width == 1 and index and _FAULTY_CELL.search(lines[index]):
            continue
        elif words and all(word.lower() in _SAMPLING for word in words):
            start = start or index + 1
        elif 2 * len(words) > width or (2 * len(words) == width > 2 and words == cells):
            names = cells[: filled_width(cells)]
            return Layout(separator, index, start or index + 1, names, units, width)
    above = split(lines[first - 1], separator) if first else []
    if filled_width(above) == width and not COMMENT.match(lines[first - 1]):  # numbers as names
        return Layout(separator, first - 1, first, above[:width], [], width)
    return Layout(separator, None, first, [], [], width)


def _is_a_name(cell: str) -> bool:
    name, unit = name_and_unit(cell[:100])
    return is_unit_name(unit or name) or _A_NAME.fullmatch(name) is not None


def _first_row(
    lines: Sequence[str], rows: list[list[str]], separator: str, width: int
) -> int | None:
    """The first line with values where the sample's rows have them."""
    counts = Counter(i for row in rows for i, cell in enumerate(row) if is_value(cell))
    numeric = sorted(i for i, count in counts.items() if 2 * count >= max(counts.values()))
    for index, line in enumerate(lines[:_HEAD_LINES]):
        cells = split(line, separator)
        values = [i for i in numeric if i < len(cells) and is_value(cells[i])]
        if values[:1] != numeric[:1] or 2 * len(values) <= len(numeric) or COMMENT.match(line):
            continue
        is_unlike_rows = index == 0 or _kinds(cells) != _kinds(rows[-1])
        below = (split(line, separator) for line in lines[index + 1 : index + 10])
        if not (is_unlike_rows and _lead_to_names(below, width)):  # else it holds site facts
            return index
    return None


def _lead_to_names(rows: Iterable[list[str]], width: int) -> bool:
    """Whether a line of names comes before any line that is mostly values."""
    for cells in rows:
        if filled_width(cells) >= width and len(_words(cells)) >= width - (width > 3):
            return True
        if 2 * sum(map(is_value, cells)) >= width:
            break
    return False


def _kinds(cells: list[str]) -> list[tuple[bool, bool]]:
    """Tells words, numbers and dates apart."""
    return [(is_value(cell), to_number(cell, ".") is None) for cell in cells[: filled_width(cells)]]


def _words(cells: list[str]) -> list[str]:
    return [cell for cell in cells if not is_blank(cell) and not is_value(cell)]


def _header_candidates(lines: Sequence[str], first: int) -> list[int]:
    """The lines above the first row, nearest first; comments only after all the others."""
    return sorted(range(first - 1, -1, -1), key=lambda index: bool(COMMENT.match(lines[index])))


def _are_units(words: list[str], line_above: str, separator: str, width: int) -> bool:
    """Under a full line of names two known units are enough; elsewhere half must be."""
    if words[:1] == ["TS"]:  # a Campbell logger's, which may leave all others blank
        return True
    known = sum(word[0] in "[(" or is_unit_name(word) for word in words)
    if known > 1 and len(_words(split(line_above, separator))) == width:
        return True
    return 2 * known >= len(words) > 0 and (known > 1 or len(words) == 1)
