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
    """Build an FMU whose parameters and inputs start at the receiver's settings.

    - `receiver`: a `Receiver`, a preset's name or a receiver file.
    - `path`: the file to write, which must end in .fmu.
    - `runtime`: "python" gives FMI 2.0 co-simulation, and needs Python on the host. "native" is
      compiled, has both co-simulation and model exchange, and needs the `native` extra to build.
    - `fmi`: the FMI version, 2 or 3. Version 3 needs the native runtime.
    - `model`: "loss" for the heat loss at a given wall temperature, or "thermal" for the transient
      model of wall and fluid.
    - `platform`: for a native FMU, "host" (this machine), "all", or any of "x86_64-windows",
      "x86_64-linux", "aarch64-linux", "x86_64-darwin" and "aarch64-darwin".
    - `inputs`: names of tunable parameters to turn into inputs, such as `drained` or `flux_1`.
    - `fixed_parameters`: whether to declare the other parameters as fixed instead of tunable.
      OpenModelica needs this, because it imports a tunable parameter as an unknown.

    Returns the FMU's `Path`. docs/reference.md lists its variables.

    >>> from receiver_fmu.export import build_fmu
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
