"""The validation page, as Markdown."""

from functools import cache
from pathlib import Path

from jinja2 import Environment, StrictUndefined

from . import dong, flesch, formulas, paitoonsurikarn, patil, properties, sam, uzair
from .checks import Evidence, Section

PAGE = Path(__file__).parents[2] / "docs" / "validation.md"


@cache
def sections() -> dict[str, Section]:
    modules = (dong, paitoonsurikarn, uzair, flesch, patil, sam, properties, formulas)
    return {module.__name__.rpartition(".")[2]: module.section() for module in modules}


def render() -> str:
    environment = Environment(
        undefined=StrictUndefined, trim_blocks=True, keep_trailing_newline=True
    )
    template = Path(__file__).with_name("page.md.jinja").read_text(encoding="utf-8")
    return environment.from_string(template).render(sections=sections().values(), kinds=Evidence)
