"""The Modelica library ReceiverLosses, printed from the traced equations."""

import os
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path

from ...errors import InputError
from ...receivers.receiver import Receiver
from ..fmu import NATIVE_HINT
from .folder import write_folder

__all__ = ["write_library"]

MAX_RECEIVERS = 100
MSL_VERSIONS = (3, 4)


def write_library(
    folder: str | os.PathLike[str], receivers: Sequence[Receiver] = (), *, msl: int = 4
) -> list[str]:
    """Write the Modelica library ReceiverLosses. This needs the `native` extra.

    - `folder`: the library is written to ReceiverLosses in this folder.
    - `receivers`: up to 100 `Receiver` objects to add under ReceiverLosses.Custom. The library
      always has the presets.
    - `msl`: the version of the Modelica Standard Library: 4, or 3 for 3.2.3.

    Returns the name of the Modelica package of each of `receivers`.

    >>> from receiver_fmu import Receiver
    >>> from receiver_fmu.export.modelica import write_library
    >>> write_library("modelica", [Receiver("billboard", name="Ours")])  # doctest: +SKIP
    ['ReceiverLosses.Custom.Ours']
    """
    if msl not in MSL_VERSIONS:
        raise InputError(f"msl must be 4, or 3 for the Standard Library 3.2.3, not {msl!r}")
    if len(receivers) > MAX_RECEIVERS:
        raise InputError(f"a library takes at most {MAX_RECEIVERS} receivers, not {len(receivers)}")
    if not find_spec("casadi"):
        raise InputError(NATIVE_HINT)
    from .library import Library

    library = Library(receivers)
    write_folder(Path(folder) / "ReceiverLosses", library.files(msl))
    return [f"ReceiverLosses.Custom.{package.name}" for package in library.custom]
