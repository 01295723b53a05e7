"""Running OpenModelica's compiler, for the tests that skip unless `omc` is on the PATH."""

import json
import shutil
import subprocess

import pandas as pd
import pytest

from tests.export.modelica.simulation import MODELS

needs_omc = pytest.mark.skipif(not shutil.which("omc"), reason="omc is not on the PATH")
_MISSING = "a library is missing"


def run_script(folder, script, library=MODELS, msl="4.0.0", more=()):
    """What the script prints, after the Standard Library, `more` and our library are loaded."""
    wanted = [f'Modelica, {{"{msl}"}}, requireExactVersion=true', *more]
    loading = "".join(
        f'if not loadModel({each}) then print("{_MISSING}"); exit(0); end if;\n' for each in wanted
    )
    package = json.dumps(str(library / "ReceiverLosses" / "package.mo"))
    (folder / "script.mos").write_text(
        f"echo(false);\n{loading}getErrorString();\nloadFile({package});\n"
        f"print(getErrorString());\n{script}\nprint(getErrorString());\n"
    )
    printed = _run(["omc", "script.mos"], folder)
    (folder / "omc.log").write_text(printed)
    if _MISSING in printed:
        pytest.skip(f"omc finds no Standard Library {msl}" + "".join(f" or no {n}" for n in more))
    return printed


def _run(command, folder):
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=1200)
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

    def run(self, overrides=None):
        flags = (
            [f"-override={','.join(f'{k}={v}' for k, v in overrides.items())}"] if overrides else []
        )
        self.log = _run([self._program, "-noEventEmit", *flags], self.folder)
        return pd.read_csv(self.folder / "Trial_res.csv")
