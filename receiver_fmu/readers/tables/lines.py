"""The lines of a long text, as offsets into its bytes, so that no Python loop visits them all."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np


def _edges(data: bytes) -> np.ndarray:
    """Where each line starts, and where one after the last would."""
    return np.r_[0, np.flatnonzero(np.frombuffer(data, np.uint8) == ord("\n")) + 1, len(data) + 1]


@dataclass(frozen=True, eq=False)
class Lines(Sequence[str]):
    """Some lines of UTF-8 `data`, by their `numbers` from 1."""

    data: bytes
    edges: np.ndarray
    numbers: np.ndarray

    @classmethod
    def of(cls, data: bytes) -> "Lines":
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
        others = bytes(set(range(256)) - {ord(character), ord("\n")})
        return np.diff(_edges(self.data.translate(None, others)))[self.numbers - 1] - 1

    def start_with_digits(self) -> np.ndarray:
        """As nearly all rows do, perhaps after a quotation mark."""
        letters, starts = np.frombuffer(self.data, np.uint8), self.edges[self.numbers - 1]
        first, second = (letters.take(starts + n, mode="clip") for n in (0, 1))
        initials = np.where(first == ord('"'), second, first)
        return (initials >= ord("0")) & (initials <= ord("9"))

    def cell_counts(self, separator: str, width: int) -> np.ndarray:
        """Without the empty cells that end a line past `width`. Quotes are not heeded."""
        counts, ends = self.count_of(separator) + 1, self.edges[self.numbers] - 1
        data, rows = np.frombuffer(self.data, np.uint8), np.flatnonzero(counts > width)
        for back in range(1, 200):
            rows = rows[(data[ends[rows] - back] == ord(separator)) & (counts[rows] > width)]
            counts[rows] -= 1
        return counts

    def joined(self, first_line: str) -> bytes:
        firsts = self.numbers[np.diff(self.numbers, prepend=-1) > 1]  # of each run of lines
        lasts = self.numbers[np.diff(self.numbers, append=-1) != 1]
        runs = map(slice, self.edges[firsts - 1].tolist(), (self.edges[lasts] - 1).tolist())
        return b"\n".join([first_line.encode(), *map(memoryview(self.data).__getitem__, runs)])
