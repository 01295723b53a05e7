"""The lines of a long text, as offsets into its bytes, so that no Python loop visits them all."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

_NEWLINE = ord("\n")
_FILLER = list(b' \t\x0b\x0c,;|"\x1a=`-')  # of empty rows and of rules
_BYTES_AT_ONCE = 1 << 20
UNKNOWN = 255


def _edges(data: bytes) -> np.ndarray:
    """Where each line starts, and where one after the last would."""
    letters = np.frombuffer(data, np.uint8)
    starts = (
        np.flatnonzero(letters[at : at + _BYTES_AT_ONCE] == _NEWLINE) + at + 1
        for at in range(0, len(data), _BYTES_AT_ONCE)
    )
    return np.concatenate(([0], *starts, [len(data) + 1]))


@dataclass(frozen=True, eq=False)
class Lines(Sequence[str]):
    """Some lines of UTF-8 `data`, by their `numbers` from 1."""

    data: bytes
    edges: np.ndarray
    numbers: np.ndarray

    @classmethod
    def of(cls, text: str) -> "Lines":
        data = text.encode(errors="replace")
        edges = _edges(data)
        return cls(data, edges, np.arange(1, len(edges)))

    def __len__(self) -> int:
        return len(self.numbers)

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return [self[each] for each in range(*index.indices(len(self)))]
        number = self.numbers[index]
        return self.data[self.edges[number - 1] : self.edges[number] - 1].decode()

    def where(self, is_kept: np.ndarray) -> "Lines":
        return Lines(self.data, self.edges, self.numbers[is_kept])

    def count_of(self, character: str) -> np.ndarray:
        others = bytes(set(range(256)) - {ord(character), _NEWLINE})
        return np.diff(_edges(self.data.translate(None, others)))[self.numbers - 1] - 1

    def initials(self) -> np.ndarray:
        """The first byte of each line's content: a newline if it has none, UNKNOWN if it is far."""
        letters, places = np.frombuffer(self.data, np.uint8), self.edges[self.numbers - 1]
        initials, rows = np.full(len(self), _NEWLINE, np.uint8), np.arange(len(self))
        for step in range(16):
            rows = rows[places[rows] + step < len(letters)]
            found = letters[places[rows] + step]
            is_filler = np.isin(found, _FILLER)
            initials[rows] = np.where(is_filler, _NEWLINE, found)
            rows = rows[is_filler]
        initials[rows] = UNKNOWN
        return initials

    def lengths(self) -> np.ndarray:
        return np.diff(self.edges)[self.numbers - 1] - 1

    def cell_counts(self, separator: str, width: int) -> np.ndarray:
        """Without the empty cells that end a line past `width`. Quotes are not heeded."""
        counts, ends = self.count_of(separator) + 1, self.edges[self.numbers] - 1
        data, rows = np.frombuffer(self.data, np.uint8), np.flatnonzero(counts > width)
        for back in range(1, 200):
            rows = rows[(data[ends[rows] - back] == ord(separator)) & (counts[rows] > width)]
            counts[rows] -= 1
        return counts

    def word_counts(self) -> np.ndarray:
        counts = map(len, map(bytes.split, self.data.split(b"\n")))
        return np.fromiter(counts, int)[self.numbers - 1]

    def joined(self, first_line: str) -> bytes:
        firsts = self.numbers[np.diff(self.numbers, prepend=-1) > 1]  # of each run of lines
        lasts = self.numbers[np.diff(self.numbers, append=-1) != 1]
        view = memoryview(self.data)
        runs = map(slice, self.edges[firsts - 1].tolist(), (self.edges[lasts] - 1).tolist())
        return b"\n".join([first_line.encode(), *(view[run] for run in runs)])
