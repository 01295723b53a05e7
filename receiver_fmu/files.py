"""Reading users' text files, and writing files whole or not at all."""

import codecs
import unicodedata
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from .errors import InputError

# The UTF-32 marks come first because one of them starts with a UTF-16 mark.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_STRAY_BYTES = {0xDC00 + b: bytes([b]).decode("cp1252", errors="replace") for b in range(128, 256)}


def read_bytes(path: str | Path, max_bytes: int) -> bytes:
    too_large = InputError(f"{path} is larger than the limit of {max_bytes / 1e6:g} MB")
    try:
        if Path(path).stat().st_size > max_bytes:
            raise too_large
        with Path(path).open("rb") as file:
            data = file.read(max_bytes + 1)  # a pipe has no size to check
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None
    if len(data) > max_bytes:
        raise too_large
    return data


def read_text(path: Path, max_bytes: int) -> str:
    """The file's text with plain newlines: Unicode in any usual form, or else Windows-1252."""
    text = _decode(read_bytes(path, max_bytes))
    if "\0" in text[:4096]:
        raise InputError(f"{path} is not a text file")
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def _decode(data: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return data.decode(encoding, errors="replace")
    start = data[:200]
    for zeros, encoding in ((start[1::2], "utf-16-le"), (start[::2], "utf-16-be")):
        if zeros.count(0) > 0.8 * len(zeros):  # UTF-16 without a mark
            return data.decode(encoding, errors="replace")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        # Byte by byte, since a file edited on two systems holds both encodings.
        return data.decode("utf-8-sig", errors="surrogateescape").translate(_STRAY_BYTES)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A scratch path beside `path`, which takes its place only if the block succeeds."""
    if path.is_dir():
        raise InputError(f"cannot write {path}: it is a folder")
    path.parent.mkdir(parents=True, exist_ok=True)
    scratch = path.with_name(f".{uuid.uuid4().hex[:12]}{path.suffix}")
    try:
        yield scratch
        scratch.replace(path)
    finally:
        scratch.unlink(missing_ok=True)


def write_text(path: Path, text: str) -> None:
    with replacing(path) as scratch:
        scratch.write_text(text, encoding="utf-8", newline="\n")


def ascii_line(text: str) -> str:
    """A user's text, safe in a one-line comment."""
    letters = unicodedata.normalize("NFKD", " ".join(text.split()))
    return "".join(letter for letter in letters if " " <= letter <= "~")[:200]
