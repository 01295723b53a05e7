"""The documentation page inside an FMU."""

from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from ...version import __version__
from ..model import Model
from .reference_files import FOLDER
from .reference_runs import ReferenceRuns


def documentation_page(
    model: Model, runtime: str, fixed_parameters: bool, runs: ReferenceRuns | None
) -> bytes:
    templates = FileSystemLoader(Path(__file__).parent)
    environment = Environment(loader=templates, autoescape=True, undefined=StrictUndefined)
    page = environment.get_template("documentation.html")
    return page.render(
        model=model,
        runtime=runtime,
        fixed_parameters=fixed_parameters,
        runs=runs,
        folder=FOLDER,
        version=__version__,
    ).encode()
