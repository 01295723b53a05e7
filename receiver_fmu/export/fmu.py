"""Building an FMU file."""

import os
import re
import zipfile
from collections.abc import Sequence
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path

from ..errors import InputError, unknown_name
from ..files import replacing
from ..receivers.receiver_file import ReceiverSource, as_receiver
from .extras import extra_files
from .model import Model
from .model_description import Description, guid_of
from .python_fmu import python_files

RUNTIMES = ("python", "native")
NATIVE_HINT = (
    "native FMUs and Modelica need the 'native' extra: "
    'run pip install ".[native]" in the project\'s folder, or pip install casadi ziglang'
)
SLOW_FIRST_BUILD = "The first build for a platform prepares its C library, which can take minutes."


def has_native_extra() -> bool:
    return all(find_spec(name) for name in ("casadi", "ziglang"))


def default_file_name(stem: str, model: str, runtime: str, fmi: int) -> str:
    """
    >>> default_file_name("billboard", "loss", "python", 2)
    'billboard.fmu'
    >>> default_file_name("billboard", "thermal", "native", 3)
    'billboard_thermal_native_fmi3.fmu'
    """
    marks = [
        mark for mark in (model, runtime, f"fmi{fmi}") if mark not in ("loss", "python", "fmi2")
    ]
    return "_".join([stem, *marks]) + ".fmu"


def build_fmu(
    receiver: ReceiverSource,
    path: str | os.PathLike[str],
    *,
    runtime: str = "python",
    fmi: int = 2,
    model: str = "loss",
    platform: str | Sequence[str] = "host",
    inputs: Sequence[str] = (),
    fixed_parameters: bool = False,
) -> Path:
    """Write the receiver's `loss` or `thermal` model as an FMU that starts at its settings.

    A `python` FMU is FMI 2.0 co-simulation. A `native` one is FMI 2.0 or 3.0, of both kinds, for
    `platform`: "host", "all", or names from `compiler.PLATFORMS`. `inputs` names tunable parameters
    that a host is to drive as signals, such as `drained`. `fixed_parameters` declares the others
    fixed, which OpenModelica needs: it imports a tunable parameter as an unknown.

    >>> build_fmu("billboard", "billboard.fmu", model="thermal", inputs=["drained"]).name
    'billboard.fmu'
    """
    path, block = Path(path), Model(as_receiver(receiver), model, inputs)
    if path.suffix.lower() != ".fmu":
        raise InputError(f"the FMU's file name must end in .fmu, which {path} does not")
    if runtime not in RUNTIMES:
        raise unknown_name("runtime", runtime, RUNTIMES)
    if fmi not in (2, 3):
        raise InputError(f"fmi must be 2 or 3, not {fmi!r}")
    # Hosts name classes and libraries after the identifier, and some expect the file's name.
    identifier = re.sub(r"^(?=[^A-Za-z])", "fmu_", re.sub(r"[^A-Za-z0-9_]", "_", path.stem))

    if runtime == "python":
        if fmi != 2 or platform != "host":
            raise InputError(
                "a Python FMU is FMI 2.0 for pythonfmu's platforms: use the native runtime"
            )
        files = python_files(block, identifier)
        description = Description(block, 2, identifier, guid_of(files))
    elif has_native_extra():
        from .native_fmu import native_files

        files, description = native_files(block, fmi, identifier, platform)
    else:
        raise InputError(NATIVE_HINT)
    description = replace(description, fixed_parameters=fixed_parameters)
    files |= extra_files(block, runtime, fmi, fixed_parameters)
    with replacing(path) as scratch, zipfile.ZipFile(scratch, "w") as archive:
        for name, data in ({"modelDescription.xml": description.xml()} | files).items():
            entry = zipfile.ZipInfo(name)  # undated, so that the same build gives the same file
            entry.external_attr = 0o100755 << 16 if name.startswith("binaries/") else 0o100644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return path
