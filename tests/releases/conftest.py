import pytest

from scripts.release.fmu_states import fmus_in


@pytest.fixture(scope="session")
def fmus(fmu, tmp_path_factory):
    """The FMUs of the recorded states. The presets' are those that other tests build too."""
    own = fmus_in(tmp_path_factory.mktemp("fitted"))

    def built(receiver, runtime, model):
        if receiver == "fitted_dish":
            return own(receiver, runtime, model)
        return fmu(receiver, runtime, model=model)

    return built
