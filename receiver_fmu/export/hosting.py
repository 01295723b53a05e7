"""Running an FMU in FMPy, from any folder and safely under Ctrl-C."""

import os
import re
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import ExitStack, chdir, contextmanager
from ctypes import byref
from pathlib import Path
from tempfile import TemporaryDirectory
from types import FrameType
from typing import Any

import fmpy
from fmpy import fmi2

from ..errors import InputError

__all__ = ["co_simulation"]


@contextmanager
def co_simulation(path: str | os.PathLike[str], description: Any = None) -> Iterator[Any]:
    """A context manager that gives an FMPy co-simulation instance of an FMU, and then frees it.

    - `path`: the FMU's file. It is unpacked into a temporary folder.
    - `description`: the result of `fmpy.read_model_description` for it, if you have that already.
      By default it is read.

    The instance is ready to be initialised. docs/reference.md has the value references.

    >>> from receiver_fmu.export import build_fmu
    >>> from receiver_fmu.export.hosting import co_simulation
    >>> with co_simulation(build_fmu("billboard", "billboard.fmu")) as fmu:
    ...     _ = fmu.setupExperiment(), fmu.enterInitializationMode(), fmu.exitInitializationMode()
    ...     fmu.setReal([5], [10.0])  # wind_speed
    ...     fmu.doStep(0.0, 60.0)
    ...     [Q_loss] = fmu.getReal([20])
    >>> round(Q_loss / 1e3)  # kW
    70
    """
    with ExitStack() as stack:
        # Windows will not delete a library that is still loaded.
        folder = stack.enter_context(TemporaryDirectory(ignore_cleanup_errors=True))
        stack.enter_context(_interrupts_passed_on())
        instance = _instantiate(Path(path), Path(folder).absolute(), description)
        stack.callback(instance.freeInstance)
        yield instance


def _instantiate(path: Path, folder: Path, description: Any) -> Any:
    working_folder = Path.cwd()
    try:
        if fmpy.platform not in (platforms := fmpy.supported_platforms(path)):
            raise InputError(f"it has binaries only for {', '.join(platforms) or 'no platform'}")
        description = description or fmpy.read_model_description(path, validate=False)
        fmpy.extract(path, folder)
        is_pythonfmu = (folder / "resources" / "slavemodule.txt").exists()
        if is_pythonfmu and re.search("%(?!20)", folder.as_uri()):
            return _instantiate_from_within(folder, description)
        return fmpy.instantiate_fmu(str(folder), description, "CoSimulation")
    except Exception as error:  # FMPy raises plain Exceptions
        raise InputError(f"{path} does not load on this machine: {error}") from None
    finally:
        os.chdir(working_folder)  # FMPy leaves it changed when a library fails to load


def _instantiate_from_within(folder: Path, description: Any) -> Any:
    """pythonfmu's binary crashes on an address with any escape but %20, as Müller or R&D needs.

    It takes a relative path as it is, and that holds no part of the folder's name.
    """
    name, resources = description.coSimulation.modelIdentifier, "resources"
    instance = fmi2.FMU2Slave(guid=description.guid, modelIdentifier=name, unzipDirectory=folder)
    instance.callbacks = fmi2.defaultCallbacks
    try:
        with chdir(folder):
            texts = (name.encode(), fmi2.fmi2CoSimulation, description.guid.encode())
            instance.component = instance.fmi2Instantiate(
                *texts, resources.encode(), byref(instance.callbacks), False, False
            )
    finally:
        # The binary has put the path on sys.path, where it would mislead later imports.
        sys.path[:] = [str(folder / entry) if entry == resources else entry for entry in sys.path]
        sys.path_importer_cache.pop(resources, None)
    if instance.component is None:
        raise InputError("it could not be instantiated")
    return instance


@contextmanager
def _interrupts_passed_on() -> Iterator[None]:
    """A Python FMU turns Ctrl-C into a failed call. This turns that back into Ctrl-C."""
    usual, interrupted = signal.getsignal(signal.SIGINT), False
    if not callable(usual) or threading.current_thread() is not threading.main_thread():
        yield
        return

    def note(number: int, frame: FrameType | None) -> None:
        nonlocal interrupted
        interrupted = True
        usual(number, frame)

    signal.signal(signal.SIGINT, note)
    try:
        yield
    except Exception:
        if interrupted:
            raise KeyboardInterrupt from None
        raise
    finally:
        signal.signal(signal.SIGINT, usual)
