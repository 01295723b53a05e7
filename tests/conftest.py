import os
from pathlib import Path

import pytest

from receiver_fmu import load_receiver
from receiver_fmu.export import build_fmu


@pytest.fixture(scope="session")
def fmu(tmp_path_factory):
    """Gives the path of a preset's FMU, built once for all tests and workers.

    Runs of one and the same code share them too, if RECEIVER_FMU_TEST_FMUS names a folder.
    """
    folder = tmp_path_factory.getbasetemp()
    folder = (folder.parent if "PYTEST_XDIST_WORKER" in os.environ else folder) / "fmus"
    folder = Path(os.environ.get("RECEIVER_FMU_TEST_FMUS") or folder).absolute()

    def built(preset, runtime="python", fmi=2, model="loss", platform="host"):
        path = folder / f"{preset}_{model}_{runtime}{fmi}_{platform}.fmu"
        if not path.exists():
            options = {"runtime": runtime, "fmi": fmi, "model": model, "platform": platform}
            build_fmu(load_receiver(preset), path, **options)
        return str(path)

    return built


@pytest.fixture
def write(tmp_path):
    """Writes lines to a table's file, and gives its path."""

    def to_file(*lines):
        (tmp_path / "table.csv").write_text("\n".join(lines))
        return tmp_path / "table.csv"

    return to_file
