"""Finding the statements in comments. A phrase inside other prose is never one."""

import re
from collections.abc import Callable, Iterable
from math import isclose
from typing import Any, NamedTuple

from ..cells import is_blank
from ..reading import Findings
from .grammar import PATTERNS

_MOST_CLAUSES = 40  # of one line
_BETWEEN = re.compile(r'(?:[\s,;|"#!%*)]|\((?=lat)|\.(?!\d)|/+(?=\s)|^/+|^- )*')
_LABEL = re.compile(r"((?:[^\s:=,;|]+ ){0,3}?[^\s:=,;|]+?)\s?(?:[:=]| - | – | {2})\s*")
# Labels that announce statements, and are not themselves what those are about.
_ANNOUNCES = r"(?i)notes?|units?|col(?:umn)?s?(?: \d+)?|time|date"
_PLACES = "(?i)location|site|station"  # which a name or a position may follow
_CLAUSE = re.compile(
    r'(?:(?!\(lat)[(\[][^()[\]]*[)\]]|, ?in |(?<=\d),\d|(?<=deg)\.|(?!\. | / |\(lat)[^,;|\t"])*'
)
_ENDS_IN_A_UNIT = re.compile(r" in \S*[/°]\S*$|[)\]]$")


class Statement(NamedTuple):
    fact: str  # "" for a clause that may be the legend of a column
    label: str  # that opens its sentence, as WS does in "WS - wind speed, -9 marks a gap"
    head: str  # the subject with its tag
    value: str  # empty if it was not understood
    text: str


def labelled(labels: Iterable[object], values: Iterable[object]) -> list[str]:
    """As notes: `label: value`."""
    return [f"{k}: {v}" for k, v in zip(labels, values, strict=False) if k and not is_blank(str(v))]


class Statements(list[Statement]):
    def __init__(self, notes: Iterable[str], findings: Findings | None = None) -> None:
        super().__init__(statement for note in notes for statement in _scan(note))
        self._findings = findings or Findings()

    def one(self, fact: str, meaning: Callable[[Statement], Any], option: str = "") -> Any:
        """What is stated of a fact, or None. It must be clear, unless `option` is given."""
        found = [
            (each.text[:99], meaning(each) if each.value else None)
            for each in self
            if each.fact == fact
        ]
        for text, value in found:
            is_near = isinstance(value, float) and isclose(
                value, found[0][1] or 0, abs_tol=0.01, rel_tol=0.01
            )
            if value is None or not (is_near or value == found[0][1]):
                if option in self._findings.options:
                    return None
                problem = "cannot be followed" if value is None else f"contradicts {found[0][0]!r}"
                advice = f"give `{option}`" if option else "reword it"
                raise self._findings.error(f": {text!r} {problem}", advice)
        return found[0][1] if found else None


def _scan(note: str) -> Iterable[Statement]:
    """A clause is looked at if it opens a sentence, or follows a statement or a label."""
    text = re.sub(r"(/\w+)|[_\xa0\u202f]", lambda m: m[1] or " ", re.sub(" {3,}", "  ", note))
    at, label, is_open = 0, "", True
    for _ in range(_MOST_CLAUSES):
        gap = _BETWEEN.match(text, at)
        assert gap
        if (at := gap.end()) == len(text):
            return
        if re.search(r'[;|\t./]|,"', gap[0]):
            label, is_open = "", True
        opening = is_open and _LABEL.match(text, at)
        if is_open and (found := _statement_at(text, at, label)):
            yield found
            at += len(found.text)
        elif opening and re.fullmatch(_ANNOUNCES, opening[1]):
            at = opening.end()
        else:
            label, at = (opening[1], opening.end()) if opening else (label, at)
            if opening and re.fullmatch(_PLACES, label) and _statement_at(text, at, label):
                continue
            clause = (_CLAUSE.match(text, at) or [""])[0]
            yield from [Statement("", label, "", clause, clause)] * is_open
            is_open &= bool(label or _ENDS_IN_A_UNIT.search(clause))
            at += len(clause)


def _statement_at(text: str, at: int, label: str) -> Statement | None:
    for fact, pattern in PATTERNS:
        if match := re.compile(pattern).match(text, at):
            return Statement(fact, label, match["head"].lower(), match["value"], match[0])
    return None
