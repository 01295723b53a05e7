"""Running OpenModelica's compiler, for the tests that `pytest -m omc` selects."""

import json
import os
import re
import shutil
import subprocess
from pathlib import Path

import pandas as pd
import pytest

from tests.export.modelica.simulation import HERE, MODELS

needs_omc = [
    pytest.mark.omc,
    pytest.mark.skipif(not shutil.which("omc"), reason="omc is not on the PATH"),
]


def has_library(name):
    folders = filter(None, os.environ.get("OPENMODELICALIBRARY", "").split(os.pathsep))
    return any((Path(folder) / name).is_dir() for folder in folders)


def skip_without(*names):
    if missing := [name for name in names if not has_library(name)]:
        pytest.skip(f"OPENMODELICALIBRARY has no {missing[0]}")


HAS_REAL_LIBRARY = has_library("Modelica 4.0.0")
needs_real_library = pytest.mark.skipif(not HAS_REAL_LIBRARY, reason="the stand-in lacks a class")


def run_script(folder, script, library=MODELS, msl="4.0.0", more=()):
    """What the script prints, after the Standard Library, `more` and our library are loaded.

    Our stand-in takes the place of version 4.0.0 if that is not there.
    """
    loading = f'loadModel(Modelica, {{"{msl}"}}, requireExactVersion=true);\n'
    if msl == "4.0.0" and not HAS_REAL_LIBRARY:
        loading = f"loadFile({json.dumps(str(HERE / 'standin/Modelica/package.mo'))});\n"
    else:
        skip_without(f"Modelica {msl}", *more)
    loading += "".join(f"loadModel({name});\n" for name in more)
    package = json.dumps(str(library / "ReceiverLosses" / "package.mo"))
    (folder / "script.mos").write_text(
        f"echo(false);\n{loading}getErrorString();\nloadFile({package});\n"
        f"print(getErrorString());\n{script}\nprint(getErrorString());\n"
    )
    printed = _run(["omc", "script.mos"], folder)
    (folder / "omc.log").write_text(printed)
    return printed


def _run(command, folder):
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=600)
    if done.returncode:
        raise SimulationError(done.stdout + done.stderr)
    return done.stdout


class SimulationError(Exception):
    pass


class Simulation:
    """A model that is translated once, and then run with any parameters.

    `messages` is what the translation printed, and `log` what the last run did.
    """

    def __init__(self, folder, body, stop=1, rows=2, before="", variables=".*", **libraries):
        self.folder, self.log = folder, ""
        (folder / "Trial.mo").write_text(f"model Trial\n{body}\nend Trial;\n")
        self.messages = run_script(
            folder,
            f'{before}\nloadFile("Trial.mo");\nbuildModel(Trial, stopTime={stop}, '
            f'numberOfIntervals={rows}, outputFormat="csv", variableFilter="{variables}");',
            **libraries,
        )
        self._program = shutil.which("Trial", path=folder)
        assert self._program and "Error" not in self.messages, self.messages[-4000:]

    def run(self, overrides=None, flags=()):
        if overrides:
            flags = [*flags, f"-override={','.join(f'{k}={v}' for k, v in overrides.items())}"]
        self.log = _run([self._program, "-noEventEmit", "-lv=LOG_STATS", *flags], self.folder)
        return pd.read_csv(self.folder / "Trial_res.csv")

    @property
    def warned(self):
        """A warning that falls on an event is logged as mere information."""
        return bool(re.search(r"LOG_(?!STDOUT).*warning|violated", self.log))

    @property
    def state_events(self):
        return int(re.search(r"(\d+) state events", self.log)[1])
