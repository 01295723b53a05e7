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


def write_library(folder: str | os.PathLike[str], receivers: Sequence[Receiver] = ()) -> list[str]:
    """Write `folder`/ReceiverLosses, and return the Modelica package of each of `receivers`.

    The library always has the presets. `receivers` are added under ReceiverLosses.Custom.
    """
    if len(receivers) > MAX_RECEIVERS:
        raise InputError(f"a library takes at most {MAX_RECEIVERS} receivers, not {len(receivers)}")
    if not find_spec("casadi"):
        raise InputError(NATIVE_HINT)
    from .library import Library

    library = Library(receivers)
    write_folder(Path(folder) / "ReceiverLosses", library.files())
    return [f"ReceiverLosses.Custom.{package.name}" for package in library.custom]
