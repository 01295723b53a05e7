"""The layout that CONTRIBUTING.md describes."""

import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[1]
LIGHT_IMPORTS = """
import importlib, pkgutil, sys
import numpy

before = set(sys.modules)
for part in ("physics", "correlations", "receivers"):
    package = importlib.import_module(f"receiver_fmu.{part}")
    for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
        importlib.import_module(module.name)
print(*{name.partition(".")[0] for name in set(sys.modules) - before} - sys.stdlib_module_names)
"""


def python(script):
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_imports_point_up_the_list():
    script = "from importlinter.cli import lint_imports; exit(lint_imports(no_cache=True))"
    assert "1 kept, 0 broken" in python(script)


def test_the_models_import_nothing_heavier_than_numpy():
    assert set(python(LIGHT_IMPORTS).split()) - {"numpy"} == {"receiver_fmu"}
