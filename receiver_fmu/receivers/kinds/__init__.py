"""Every kind of receiver, by its name. Each preset has a module here, which defines `KIND`."""

from importlib import import_module
from pathlib import Path

from ..schema.kind import Kind

PRESET_FOLDER = Path(__file__).parents[1] / "presets"

_found = [import_module(f".{file.stem}", __name__).KIND for file in PRESET_FOLDER.glob("*.toml")]
KINDS: dict[str, Kind] = {kind.name: kind for kind in sorted(_found, key=lambda k: k.position)}
