"""What pythonfmu's binary calls, and the ways round its faults.

pythonfmu's own base class is not used. All FMUs in a host share one `pythonfmu` package, the first
to be loaded, and a binary fails with the package of another release.
"""

import atexit
import ctypes
import json
import os
import sys
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple, NoReturn

from ...errors import InputError

_FMI2_WARNING = 1
_SPARE_REFERENCES = 8  # each failed call uses one up, though a host should stop at the first
_libraries_seen: set[str] = set()


class _Message(NamedTuple):
    status: int
    category: str
    msg: str


def keep_alive(*objects: object) -> None:
    """Add references to objects that the binary releases too often, which would crash the host.

    It does so with the entry module's globals at each instantiation, and with the class, the
    instance and its log after any exception.
    """
    for each in objects * _SPARE_REFERENCES:
        ctypes.pythonapi.Py_IncRef(ctypes.py_object(each))


def _prepare_for_exit(resources: str) -> None:
    """At exit, the Linux binary lets go of the interpreter twice, unless it has done so before."""
    for library in map(str, Path(resources).absolute().parent.glob("binaries/linux64/*.so")):
        if library not in _libraries_seen:
            _libraries_seen.add(library)
            if sys.orig_argv:  # Python is the host, and is free to unload the binary until it exits
                atexit.register(_let_go_at_exit, library)
            else:
                _let_go_at_exit(library)


def _let_go_at_exit(library: str) -> None:
    """This keeps the binary loaded. Exit handlers run last first, so ours runs before its own."""
    with suppress(OSError, AttributeError):  # it is not loaded any more
        let_go = ctypes.CDLL(library, os.RTLD_NOLOAD).finalizePythonInterpreter
        ctypes.CDLL(None)["__cxa_atexit"](let_go, None, None)


class Fmi2Slave:
    """The binary knows a slave by a base class of this name."""

    def __init__(self, instance_name: str, resources: str, **_: object) -> None:
        self._instance_name = instance_name
        self._log: list[_Message] = []
        # Now, because Ctrl-C raises an exception where no handler of ours could see it.
        keep_alive(type(self), self, self._log)
        if sys.platform == "linux":
            _prepare_for_exit(resources)

    def warn(self, message: str) -> None:
        self._log.append(_Message(_FMI2_WARNING, "logStatusWarning", _as_format(message)))

    def fail(self, message: str) -> NoReturn:
        """End the call with fmi2Fatal, the only failure that the binary can report."""
        if sys.stderr:  # it logs nothing unless the host has switched logging on
            print(f"{self._instance_name}: {message}", file=sys.stderr)
        keep_alive(type(self), self, self._log)
        raise InputError(_as_format(message))

    def enter_initialization_mode(self) -> None:
        pass

    def terminate(self) -> None:
        pass

    def get_string(self, references: list[int]) -> list[str]:
        if references:
            self.fail("the model has no variable of this type")
        return []

    def set_string(self, references: list[int], values: list[str]) -> None:
        self.get_string(references)

    def _get_log_queue(self) -> list[_Message]:
        return self._log

    @staticmethod
    def _fmu_state_to_bytes(state: object) -> bytes:
        return json.dumps(state).encode()

    @staticmethod
    def _fmu_state_from_bytes(state: bytes) -> object:
        try:
            return json.loads(state)
        except (ValueError, RecursionError):
            return {}  # refused when it is set, where the instance can say why


def _as_format(message: str) -> str:
    """The host takes a message as a format string."""
    return message.replace("%", "%%")
