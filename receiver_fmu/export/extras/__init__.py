"""What an FMU carries for its user: a page of documentation, an icon and runs to compare with."""

from ..model import Model
from .documentation import documentation_page
from .icon import icon_files
from .reference_files import reference_files
from .reference_runs import reference_runs


def extra_files(model: Model, runtime: str, fmi: int, fixed_parameters: bool) -> dict[str, bytes]:
    """By their path in the FMU."""
    runs = reference_runs(model)
    page = documentation_page(model, runtime, fixed_parameters, runs)
    files = {"documentation/index.html": page} | icon_files(model.receiver.kind.name, fmi)
    return files | (reference_files(runs) if runs else {})
