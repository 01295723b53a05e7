"""The running solver, which takes steps on request."""

import os
import signal
import subprocess
from contextlib import suppress
from pathlib import Path
from types import TracebackType

import numpy as np

_ENVIRONMENT = {"WM_PROJECT_DIR": "/usr/share/openfoam", "FOAM_SIGFPE": "true"}


class Diverged(Exception):
    """The solver stopped on its own. The file `log` in the case's folder says why."""


class Solver:
    """Leaving the `with` block writes the fields. The solver also ends if this process does."""

    def __init__(self, program: Path, folder: Path) -> None:
        self._log = (folder / "log").open("w")
        self._process = subprocess.Popen(
            [program],
            cwd=folder,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._log,
            text=True,
            env=os.environ | _ENVIRONMENT | {"PWD": str(folder.resolve())},
        )

    def advance(self, steps: int, haste: float = 1.0) -> np.ndarray:
        """For each step: the wall's heat and the aperture's in W, and the outflow in kg/s."""
        requests, answers = self._process.stdin, self._process.stdout
        assert requests and answers
        with suppress(BrokenPipeError):
            print(steps, haste, file=requests, flush=True)
        rows = []
        for line in answers:
            self._log.write(line)
            if line.startswith("heat "):
                rows.append(line.split()[1:])
                if len(rows) == steps:
                    return np.array(rows, float)
        if -self._process.wait() in (signal.SIGINT, signal.SIGTERM, signal.SIGKILL):
            raise KeyboardInterrupt  # not the case's fault
        raise Diverged

    def __enter__(self) -> "Solver":
        return self

    def __exit__(
        self, kind: type | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        if error:
            self._process.kill()
        self._process.communicate()
        self._log.close()
