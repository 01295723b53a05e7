"""From a file to a `Table`: which lines are its rows."""

import re
from pathlib import Path

import numpy as np

from ...errors import InputError
from ...files import read_text
from ..reading import Findings
from .cells import is_value, to_number
from .layout import COMMENT, SPACES, Layout, find_layout, join_date_and_time, split
from .legend import MAX_NOTE_LENGTH, MAX_NOTES
from .lines import UNKNOWN, Lines
from .table import MAX_BYTES, MAX_ROWS, Table
from .workbook import workbook_text

_CONTENT = re.compile(r'[^\s,;|"\x1a=`\ufeff-]')
_OPEN_QUOTE = re.compile(r'(?:^|[,;\t|])"[^"]*$')
_TOTALS = re.compile(r'[\s"]*(?:totals?|sum|mean|average)[:"\s]*[,;\t|]', re.IGNORECASE)
_LABEL_HEADING = re.compile(
    r"\W*|(?:(?:run|case|test|point|sample|trial|exp\w*|row|sim\w*|label|name|index|id|no|nr|n"
    r"|num\w*)[\W_]*)+",
    re.IGNORECASE,
)


def read_table_text(path: str | Path, max_bytes: int, findings: Findings) -> str:
    """A text file's content, or a workbook's sheet with tabs between its cells."""
    text = workbook_text(Path(path), max_bytes, findings)
    return read_text(Path(path), max_bytes) if text is None else text


def read_table(
    path: str | Path,
    *,
    decimal: str | None = None,
    max_bytes: int = MAX_BYTES,
    findings: Findings | None = None,
) -> Table:
    """Reads a table in any usual encoding and separator, past titles, comments and empty rows.

    `decimal` ("." or ",") is needed only where the numbers do not show it.
    """
    findings = findings or Findings()
    text = read_table_text(path, max_bytes, findings)
    return parse_table(text, str(path), decimal=decimal, findings=findings)


def parse_table(
    text: str,
    source: str,
    *,
    decimal: str | None = None,
    header: bool = True,
    findings: Findings | None = None,
) -> Table:
    """As `read_table`, for the text of the file that messages call `source`.

    With `header=False` no line is taken for names.
    """
    findings = findings or Findings()
    if decimal not in (None, ".", ","):
        raise InputError(f"decimal must be '.' or ',', not {decimal!r}")
    if text.count("\n") > MAX_ROWS:
        raise InputError(f"{source} has more than the limit of {MAX_ROWS:,} lines")
    lines, initials = _filled_lines(text)
    layout = find_layout(lines, header)
    if layout and layout.separator == SPACES and 0 < len(layout.headings) < layout.width:
        lines, initials = _filled_lines(join_date_and_time(text))
        layout = find_layout(lines, header)
    if layout is None:
        raise InputError(f"{source} has no rows of numbers" if lines else f"{source} is empty")

    end = len(lines)
    while end > layout.start + 1 and _is_footer(lines[end - 1], layout):
        end -= 1
        if _TOTALS.match(lines[end]):
            findings.fact("left out", f"the totals in line {lines.numbers[end]}", "stated")
    is_row = np.zeros(len(lines), dtype=bool)
    is_row[layout.start : end] = True
    is_note = ~is_row
    first_heading = layout.start if layout.header is None else layout.header
    is_note[first_heading : layout.start] = list(
        map(COMMENT.match, lines[first_heading : layout.start])
    )
    is_note[first_heading] &= layout.header is None
    lengths = lines.lengths()
    for index in range(first_heading, layout.start):  # again, in files that were joined end to end
        for again in np.flatnonzero((lengths == lengths[index]) & (initials == initials[index])):
            is_row[again] &= lines[again] != lines[index]
    marked = np.flatnonzero(is_row & np.isin(initials, list(b"#/!%")))
    comments = _comments_among(marked.tolist(), lines, layout, findings)
    is_row[comments], is_note[comments] = False, True
    if not is_row.any():
        raise InputError(f"{source} has no rows of numbers")
    notes = [note[:MAX_NOTE_LENGTH] for note in lines.where(is_note)[:MAX_NOTES]]
    return Table(source, layout, lines.where(is_row), notes, decimal, findings)


def _filled_lines(text: str) -> tuple[Lines, np.ndarray]:
    """The lines that hold something, and the first byte of it."""
    lines = Lines.of(text)
    if '"' in text and (lines.count_of('"') % 2).any():
        lines = Lines.of(_join_quoted_lines(text))
    initials = lines.initials()
    for index in np.flatnonzero(initials > 127):  # unknown, or perhaps a space of another kind
        content = _CONTENT.search(lines[index])
        initials[index] = min(ord(content[0] if content else "\n"), UNKNOWN)
    is_filled = initials != ord("\n")
    return lines.where(is_filled), initials[is_filled]


def _comments_among(
    marked: list[int], lines: Lines, layout: Layout, findings: Findings
) -> list[int]:
    """Those of the marked lines that are no rows. Under a heading such as `run`, #1 is a label."""
    has_labels = bool(layout.headings and _LABEL_HEADING.fullmatch(layout.headings[0][:50]))
    comments, hidden, labelled = [], [], []
    for index in marked:
        cells = split(lines[index], layout.separator)
        is_like_row = 2 * sum(map(is_value, cells[1:])) >= max(layout.width - 1, 1)
        if is_like_row and has_labels and re.match(r"#\w", cells[0]):
            labelled.append(index)
        elif COMMENT.match(lines[index]) or re.match(r"#\d", cells[0]):
            comments.append(index)
            hidden += [index] * is_like_row
    if hidden:
        findings.warn(f"left out {_listed(lines, hidden)}: marked as comments, but like rows")
    if labelled:
        findings.warn(f"took the # in {_listed(lines, labelled)} for a label, not a comment")
    return comments


def _listed(lines: Lines, indices: list[int]) -> str:
    more = f" and {len(indices) - 5} more" if indices[5:] else ""
    return f"line(s) {', '.join(map(str, lines.numbers[indices[:5]]))}{more}"


def _is_footer(line: str, layout: Layout) -> bool:
    cells = [cell for cell in split(line, layout.separator) if cell]
    if _TOTALS.match(line):
        return True
    if layout.separator == SPACES:
        return bool(cells) and not is_value(cells[0]) and len(cells) != layout.width
    if any(to_number(cell, ".") is not None for cell in cells) or all(map(is_value, cells)):
        return False
    # In a narrow table, a single word is more likely a faulty row.
    return 2 * len(cells) <= layout.width and (layout.width > 3 or " " in cells[0])


def _join_quoted_lines(text: str) -> str:
    """Moves a quoted cell's later lines onto its first, so that line numbers stay true."""
    lines = text.split("\n")
    for first, line in enumerate(lines):
        if line.count('"') % 2 and _OPEN_QUOTE.search(line):
            for last in range(first + 1, min(first + 20, len(lines))):
                if lines[last].count('"') % 2:
                    lines[first] = " ".join(lines[first : last + 1])
                    lines[first + 1 : last + 1] = [""] * (last - first)
                    break
    return "\n".join(lines)
