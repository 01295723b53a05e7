"""From a file or a DataFrame to a `Table`: which lines are its rows."""

import os
import re
from itertools import pairwise, takewhile
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
import pandas as pd

from ...files import read_text
from ..cells import is_value, to_number
from ..reading import Findings
from .frame_table import FrameTable
from .layout import COMMENT, SPACES, Layout, find_layout, split
from .lines import Lines
from .table import MAX_BYTES, MAX_ROWS, Table
from .text_table import TextTable, listed
from .workbook import workbook_text

TableSource: TypeAlias = str | os.PathLike[str] | pd.DataFrame
_MAX_NOTES, _MAX_NOTE_LENGTH = 300, 1000
_FILLER = ' \t\x0b\x0c\xa0\u202f\u3000\ufeff,;|"\x1a=`-'  # of empty rows and of rules
_OPEN_QUOTE = re.compile(r'(?:^|[,;\t|])"[^"]*$')
_TOTALS = re.compile(r'[\s"]*(?:totals?|sum|mean|average)[:"\s]*[,;\t|]', re.IGNORECASE)
_LABELS = r"(?i)\W*|(?:(?:run|case|test|point|sample|trial|exp\w*|row|sim\w*|label|name|index|id|no"
_LABELS += r"|nr|n|num\w*)[\W_]*)+"
_NAME = re.compile(r"(?i)(?!nan?\b)[a-z]{2}")
_DATE_THEN_TIME = re.compile(r"(\d[-/.]\d\d?[-/.]\d+) (?=\d\d?:\d\d)")


def read_table_text(findings: Findings, max_bytes: int = MAX_BYTES) -> str:
    """A text file's content, or a workbook's sheet with tabs between its cells."""
    text = workbook_text(Path(findings.source), max_bytes, findings)
    return read_text(Path(findings.source), max_bytes) if text is None else text


def read_table(source: TableSource, max_bytes: int = MAX_BYTES, **options: Any) -> Table:
    """`options` are the reader's. `decimal` is needed only where the numbers do not show it."""
    source = source.to_frame() if isinstance(source, pd.Series) else source
    findings = Findings(source, options)
    if isinstance(source, pd.DataFrame):
        return FrameTable(source, findings)
    return parse_table(read_table_text(findings, max_bytes), findings)


def parse_table(text: str, findings: Findings, *, header: bool = True) -> Table:
    """The table among titles, comments and empty rows. With `header=False` it has no names."""
    lines, unusual = _filled_lines(text, findings)
    layout = find_layout(lines, header, findings.options.get("decimal"))
    if layout and layout.separator == SPACES and 0 < len(layout.headings) < layout.width:
        lines, unusual = _filled_lines(_DATE_THEN_TIME.sub(r"\1T", text), findings)
        layout = find_layout(lines, header, None)
    if layout is None:
        raise findings.error(" has no rows of numbers" if lines else " is empty")

    numbers, is_heading = lines.numbers, np.zeros(len(lines), bool)
    own = range(layout.start if layout.header is None else layout.header, layout.start)
    headings = {lines[at] for at in own if at == layout.header or not COMMENT.match(lines[at])}
    # Files that were joined end to end repeat their headings.
    is_heading[[at for at in (*own, *unusual) if lines[at] in headings]] = True
    is_row = (np.arange(len(lines)) >= layout.start) & ~is_heading
    marked = [at for at in unusual if is_row[at] and lines[at].lstrip(_FILLER)[0] in "#/!%"]
    is_row[_comments(marked, lines, layout, findings)] = False
    for at in np.flatnonzero(is_row[1:-1] & (np.diff(numbers[:-1]) > 1))[:_MAX_NOTES] + 1:
        names, below = (split(line, layout.separator) for line in lines[at : at + 2])
        is_named = len(names) == len(below) > 1 and all(map(_NAME.match, names))
        if is_named and is_value(below[0]) and at > layout.start:
            findings.warn(f"left out the second table, from line {numbers[at]} on")
            is_row[at:], is_heading[at:] = False, True
            break
    for at in takewhile(lambda at: _is_footer(lines[at], layout), np.flatnonzero(is_row)[:0:-1]):
        is_row[at] = False
        if _TOTALS.match(lines[at]):
            findings.fact("left out", f"the totals in line {numbers[at]}", "stated")
    if not len(rows := np.flatnonzero(is_row)):
        raise findings.error(" has no rows of numbers")
    # In a single column an empty line is a lost value, unless one follows every row.
    steps = np.diff(numbers[rows[0] : rows[-1] + 1])
    if layout.width == 1 and len(steps) and steps.max() > (steps.min() if len(steps) > 1 else 1):
        raise findings.error(f", line {numbers[rows[0] + steps.argmax()] + 1}: the cell is empty")
    below_header = numbers[rows[0]] - numbers[layout.start - 1] - (rows[0] - layout.start)
    if layout.width == 1 and layout.headings and below_header > steps.max(initial=1):
        findings.warn(f"took the empty line {numbers[rows[0]] - 1} for a gap, not a lost value")
    notes = np.flatnonzero(~is_row & ~is_heading)[:_MAX_NOTES]
    layout.notes = [lines[at][:_MAX_NOTE_LENGTH] for at in notes]
    return TextTable(layout, lines.where(is_row), findings)


def _filled_lines(text: str, findings: Findings) -> tuple[Lines, list[int]]:
    """The lines that hold something, and which of them do not start as a row of numbers does."""
    data = text.encode(errors="replace") or b" "
    if np.count_nonzero(np.frombuffer(data, np.uint8) == ord("\n")) > MAX_ROWS:
        raise findings.error(f" has more than the limit of {MAX_ROWS:,} lines")
    lines = Lines.of(data)
    if '"' in text and len(odd := np.flatnonzero(lines.count_of('"') % 2)) > 1:
        # A quoted cell's later lines move onto its first, so that line numbers stay true.
        texts = text.split("\n")
        for first, last in pairwise(odd.tolist()):
            if last < first + 20 and _OPEN_QUOTE.search(texts[first]) and texts[first][0] != "#":
                texts[first : last + 1] = [" ".join(texts[first : last + 1])] + [""] * (
                    last - first
                )
        lines = Lines.of("\n".join(texts).encode(errors="replace"))
    is_filled = (is_usual := lines.start_with_digits()).copy()
    is_filled[~is_usual] = [bool(line.lstrip(_FILLER)) for line in lines.where(~is_usual)[:]]
    return lines.where(is_filled), np.flatnonzero(~is_usual[is_filled]).tolist()


def _comments(marked: list[int], lines: Lines, layout: Layout, findings: Findings) -> list[int]:
    """Those of the marked lines that are no rows. Under a heading such as `run`, #1 is a label."""
    has_labels = layout.width > 1 and re.fullmatch(_LABELS, [*layout.headings, "x"][0][:20])
    comments, hidden, labelled = [], [], []
    for at in marked:
        cells = split(lines[at], layout.separator)
        values = cells[1:] if layout.width > 1 else [cells[0].lstrip("# ")]
        is_like_row = 2 * sum(map(is_value, values)) >= max(layout.width - 1, 1)
        if is_like_row and has_labels and re.match(r"#\w", cells[0]):
            labelled.append(at)
        elif COMMENT.match(lines[at]) or re.match(r"#\d", cells[0]):
            comments.append(at)
            hidden += [at] * is_like_row
    if hidden:
        findings.warn(
            f"left out {listed(lines.numbers[hidden])}: marked as comments, but like rows"
        )
    if labelled:
        findings.warn(f"took the # in {listed(lines.numbers[labelled])} for a label, not a comment")
    return comments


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
