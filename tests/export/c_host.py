"""Compiling and running the plain C hosts in c/."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import fmpy
import pytest

from receiver_fmu.export.compiler import PLATFORMS, fmi_headers, host_platform

C_FOLDER = Path(__file__).parent / "c"


def tool(*candidates):
    """A program's path. CI installs them all, so only there is a missing one a failure."""
    path = next(filter(None, map(shutil.which, candidates)), None)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{candidates[0]} is not installed")
    return path


def compile_host(source, output, fmi, *flags, platform=None):
    target = PLATFORMS[platform or host_platform()].zig_target
    command = [sys.executable, "-m", "ziglang", "cc", "-target", target, "-O2", "-s", "-w", *flags]
    command += [f"-DFMI={fmi}", f"-I{fmi_headers()}", f"-I{C_FOLDER}", source, "-o", output]
    # From a folder above its own, zig misses its cache and builds Windows' C runtime again.
    subprocess.run(command, cwd=Path(output).parent, check=True)
    return output


def unpack(path, folder, platform=None):
    """The path of the FMU's library for this platform, and its GUID."""
    description = fmpy.read_model_description(fmpy.extract(path, str(folder)))
    target = PLATFORMS[platform or host_platform()]
    name = description.coSimulation.modelIdentifier + target.suffix
    fmi = int(description.fmiVersion[0])
    return str(Path(folder) / "binaries" / target.folder(fmi) / name), description.guid


def run(command, text="", environment=None):
    """Runs with an empty environment, so that nothing of Python's can help."""
    result = subprocess.run(
        command, input=text, env=environment or {}, capture_output=True, text=True, timeout=240
    )
    assert result.returncode == 0, result.stderr
    return result


def allocations(valgrind, command):
    report = run([valgrind, "--error-exitcode=9", "--leak-check=full", *command]).stderr
    return int(re.search(r"total heap usage: ([\d,]+) allocs", report)[1].replace(",", ""))
