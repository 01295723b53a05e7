import pytest

from receiver_fmu.export.modelica import write_library
from tests.export.modelica.omc.compiler import skip_without
from tests.export.modelica.simulation import MODELS


@pytest.fixture(scope="session", params=["3.2.3", "4.0.0"])
def libraries(request, tmp_path_factory):
    """A `Simulation`'s arguments for each Standard Library."""
    folder = MODELS
    if request.param == "3.2.3":
        skip_without("Modelica 3.2.3")
        write_library(folder := tmp_path_factory.mktemp("library"), msl=3)
    return {"library": folder, "msl": request.param}


@pytest.fixture(autouse=True)
def _optimisation(monkeypatch):
    """None: optimising a model's C takes longer than the short runs that it would speed up."""
    monkeypatch.setenv("MAKEFLAGS", "OMC_CFLAGS_OPTIMIZATION=-O0")
