"""Replacing a generated folder whole, without loss of anything that a user put in it."""

import hashlib
import json
import shutil
import uuid
from collections.abc import Mapping
from pathlib import Path

from ...errors import InputError
from ...files import read_text

RECORD = "checksums.json"  # of the files that we wrote
_FORMAT_VERSION = 1
_MAX_BYTES = 20_000_000


def write_folder(folder: Path, files: Mapping[str, str]) -> None:
    """Other files in the folder stay. One of ours that was edited stops the writing."""
    sums = {name: _checksum(text) for name, text in sorted(files.items())}
    record = json.dumps({"format_version": _FORMAT_VERSION, "sha256": sums}, indent=1) + "\n"
    if folder.exists() and not folder.is_dir():
        raise InputError(f"cannot write {folder}: it is a file")
    outdated = _replaceable(folder, sums) if folder.exists() else []

    folder = folder.resolve()
    new, old = (folder.with_name(f".{uuid.uuid4().hex[:12]}") for _ in range(2))
    try:
        if folder.exists():
            shutil.copytree(folder, new, symlinks=True)
        new.mkdir(parents=True, exist_ok=True)
        for name in (*outdated, RECORD):
            (new / name).unlink(missing_ok=True)
        for name, text in {**files, RECORD: record}.items():
            (new / name).parent.mkdir(parents=True, exist_ok=True)
            (new / name).write_text(text, encoding="ascii", newline="\n")
        if folder.exists():
            folder.rename(old)
        new.rename(folder)
    finally:
        if old.exists() and not folder.exists():
            old.rename(folder)
        for scratch in (new, old):
            shutil.rmtree(scratch, ignore_errors=True)


def _replaceable(folder: Path, sums: Mapping[str, str]) -> list[str]:
    """The files there that we wrote before or are about to write, if none of them would be lost."""
    written = _recorded(folder / RECORD)
    # Windows and macOS take custom.mo and Custom.mo for one file.
    ours = {name.lower() for name in (*written, *sums)}
    there = (path.relative_to(folder).as_posix() for path in folder.rglob("*"))
    names = sorted(name for name in there if name.lower() in ours)
    for name in names:
        if _checksum(read_text(folder / name, _MAX_BYTES)) not in (
            written.get(name),
            sums.get(name),
        ):
            raise _not_ours(folder / name)
    return names


def _recorded(path: Path) -> dict[str, str]:
    if not path.exists():
        return {}
    try:
        record = json.loads(read_text(path, _MAX_BYTES))
        if record["format_version"] == _FORMAT_VERSION:
            return {**record["sha256"]}
    except (ValueError, KeyError, TypeError, RecursionError):
        pass
    raise _not_ours(path)


def _not_ours(path: Path) -> InputError:
    return InputError(
        f"{path} was edited or is not from receiver-fmu, so nothing was written: "
        "move it away or choose another folder"
    )


def _checksum(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()
