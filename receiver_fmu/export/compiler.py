"""Compiling C into a shared library for any platform, with the `ziglang` package."""

import platform as machine
import subprocess
import sys
import tempfile
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from importlib.util import find_spec
from os import cpu_count
from pathlib import Path

from ..errors import InputError, unknown_name


@dataclass(frozen=True)
class Platform:
    """`name` is FMI 3.0's. FMI 2.0 has a folder of its own for some platforms only."""

    name: str
    zig_target: str
    suffix: str
    fmi2_folder: str | None = None


PLATFORMS = {
    platform.name: platform
    for platform in (
        Platform("x86_64-windows", "x86_64-windows-gnu", ".dll", "win64"),
        Platform("x86_64-linux", "x86_64-linux-gnu.2.17", ".so", "linux64"),
        Platform("aarch64-linux", "aarch64-linux-gnu.2.17", ".so"),
        Platform("x86_64-darwin", "x86_64-macos", ".dylib", "darwin64"),
        Platform("aarch64-darwin", "aarch64-macos", ".dylib"),
    )
}
