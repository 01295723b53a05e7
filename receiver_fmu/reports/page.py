"""Self-contained HTML pages: every text is escaped, and every plot is inside the file."""

import base64
import io
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup
from matplotlib.figure import Figure

from ..version import __version__
from .flags import as_flags


def render_page(template: str, **context: Any) -> str:
    """`template` is a file in templates/ that extends base.html."""
    loader = FileSystemLoader(Path(__file__).parent / "templates")
    environment = Environment(loader=loader, autoescape=True, undefined=StrictUndefined)
    environment.filters["as_flags"] = as_flags
    return environment.get_template(template).render(version=__version__, **context)


def figure_svg(figure: Figure, alt: str) -> Markup:
    """An <img> element that holds the figure."""
    svg = io.BytesIO()
    figure.savefig(svg, format="svg", dpi=120, metadata={"Date": None})
    data = base64.b64encode(svg.getvalue()).decode()
    return Markup('<img alt="{}" src="data:image/svg+xml;base64,{}">').format(alt, data)
