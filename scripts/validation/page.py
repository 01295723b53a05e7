"""The validation page, as Markdown."""

from functools import cache
from pathlib import Path

from jinja2 import Environment, StrictUndefined

from . import dong, flesch, held_out, measurements, paitoonsurikarn, patil, uzair
from .checks import Evidence, Section
from .programs import formulas, properties, sam, sam_towers

PAGE = Path(__file__).parents[2] / "docs" / "validation.md"


@cache
def sections() -> list[Section]:
    of_the_default = [held_out.section(), held_out.dish_section()]
    of_the_default += [measurements.level_section(), measurements.parts_section()]
    of_the_default += [flesch.default_section(), uzair.default_section()]
    others = (paitoonsurikarn, flesch, uzair, dong, patil, sam, sam_towers, properties, formulas)
    return [*of_the_default, *(module.section() for module in others)]


def page() -> str:
    environment = Environment(
        undefined=StrictUndefined, trim_blocks=True, keep_trailing_newline=True
    )
    template = Path(__file__).with_name("page.md.jinja").read_text(encoding="utf-8")
    return environment.from_string(template).render(
        sections=sections(), kinds=Evidence, groups=held_out.groups(), scores=held_out.scores()
    )
