"""Receiver TOML files: a preset's name, the settings that differ from it, and perhaps a fit."""

import os
import re
import tomllib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..errors import InputError, unknown_name
from ..files import read_text, write_text
from .fitted.table import from_table, to_table
from .flux_profile import FLUX_PROFILE
from .kinds import KINDS
from .receiver import Receiver
from .settings import PRESETS

FORMAT_VERSION = 1
MAX_BYTES = 1_000_000
ReceiverSource = Receiver | str | os.PathLike[str]
_BARE_UNIT = re.compile(r"= *[-+]?[\d.]+ *[A-DF-Za-df-z°]")
_OWN_KEYS = ("format_version", "preset", "name", "fit")


def load_receiver(source: str | os.PathLike[str], /, **overrides: object) -> Receiver:
    """Load a preset or a receiver file, and replace some of its settings.

    - `source`: the path of a receiver file (TOML), or a preset's name: "dish_cavity",
      "tower_cavity", "billboard", "scheffler", "external_cylinder" or "panel_cavity".
    - `overrides`: settings by name, as listed in docs/reference.md. A value is a number in SI, a
      text with its unit such as "18 cm" or "565 C", or "auto".

    Returns a `Receiver`. An unknown name or an impossible value raises `InputError`.

    >>> from receiver_fmu import load_receiver
    >>> dish = load_receiver("dish_cavity", aperture_diameter="18 cm", T_out="550 C")
    >>> dish.settings["aperture_diameter"], dish.settings["T_out"]
    (0.18, 823.15)
    """
    if isinstance(source, str) and source in KINDS:
        return Receiver(source, overrides)
    path = Path(source)
    if not path.suffix and not path.is_file():
        raise unknown_name("receiver", str(source), KINDS)
    text = read_text(path, MAX_BYTES)
    try:
        receiver = from_document({"name": path.stem} | tomllib.loads(text))
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    except (ValueError, RecursionError) as error:
        hint = '; a value with a unit needs quotes, like "18 cm"' if _BARE_UNIT.search(text) else ""
        raise InputError(f"{path} is not valid TOML: {error}{hint}") from None
    return receiver.replace(**overrides)


def as_receiver(source: ReceiverSource) -> Receiver:
    return source if isinstance(source, Receiver) else load_receiver(source)


def save_receiver(receiver: Receiver, path: str | os.PathLike[str]) -> None:
    """Write a receiver file that `load_receiver` and every command can read.

    - `receiver`: a `Receiver`. The file holds its preset, its name, the settings that were given,
      and its fit if it has one.
    - `path`: the TOML file to write. An existing file is replaced.

    >>> from receiver_fmu import load_receiver, save_receiver
    >>> tower = load_receiver("tower_cavity", tilt="45 deg")
    >>> save_receiver(tower, "tower.toml")
    >>> load_receiver("tower.toml") == tower
    True
    """
    import tomli_w  # not on a Python FMU's host

    write_text(Path(path), tomli_w.dumps(to_document(receiver)))


def to_document(receiver: Receiver) -> dict[str, Any]:
    header = {"format_version": FORMAT_VERSION, "preset": receiver.kind.name, "name": receiver.name}
    fit = {} if receiver.fit is None else {"fit": to_table(receiver.fit)}
    return header | dict(receiver.overrides) | fit


def from_document(document: Mapping[str, Any]) -> Receiver:
    version = document.get("format_version", 1)
    if str(version) != str(FORMAT_VERSION):
        raise InputError(
            f"format_version {version!r} is not known: this release reads {FORMAT_VERSION}, "
            "so a higher one needs a newer receiver-fmu"
        )
    known = [
        *_OWN_KEYS,
        FLUX_PROFILE,
        *dict.fromkeys(key for preset in PRESETS.values() for key in preset),
    ]
    for key, value in document.items():
        if key not in known and isinstance(value, dict):
            raise InputError(f"[{key}] is not known: settings stand at the top, under no heading")
        if key not in known:
            raise unknown_name("key", key, known)
    if "preset" not in document:
        raise InputError(f"the key 'preset' is missing: choose from {', '.join(KINDS)}")
    settings = {key: value for key, value in document.items() if key not in _OWN_KEYS}
    preset, fit = document["preset"], None
    if "fit" in document:
        fit = from_table(document["fit"], Receiver(preset).kind)
    return Receiver(preset, settings, document.get("name"), fit)
