"""The library's files, from its templates."""

import inspect
import re
import textwrap
from collections.abc import Sequence
from math import isfinite
from pathlib import Path
from typing import NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from ...readers.weather.sun import REFRACTION_DEG, SUNRISE_DEG
from ...receivers.heat.thermal import T_DATUM
from ...receivers.kinds import KINDS
from ...receivers.receiver import Receiver
from ...receivers.schema.checks import requirement
from ...receivers.schema.correlation import Correlation
from ...receivers.schema.variables import (
    FITTED,
    FLUXES,
    NEEDS_FIT,
    VARIABLES,
    WEATHER_INPUTS,
    Alarm,
    Validity,
)
from ...version import EARLIER_VERSIONS, __version__
from ..model import Model, missing_fit_complaint
from . import functions, icons, media, syntax
from .functions import Function
from .surroundings import Mirrors, surroundings_functions
from .tube_functions import QUANTITIES, tube_functions

# Parameters, unless the user switches their connector on: many plant models have no such signal.
_OPTIONAL_INPUTS = ("tilt", "azimuth", "wind_direction", "p_amb", "sky_emissivity")
_OPTIONAL_IN_TUBES = ("drained", "Q_trace")
# SegmentedLoss has one h, at its mean wall. With that alone, a cold inlet would lower the hot end's
# loss. So a segment's h rises with its excess by this power, which no preset's correlation exceeds.
STEEPEST = 0.6
# The thermal model's parameters that FluidReceiver lacks. It has a Medium and flux_fractions.
_ONLY_IN_THERMAL = ("fluid", "p_fluid", *FLUXES)
_TEMPLATES = Path(__file__).parent / "templates"
_LINE_LENGTH = 100


class Choice(NamedTuple):
    """A correlation, with its enumeration literal and the name of its two functions."""

    correlation: Correlation
    literal: str
    function: str

    @property
    def equation(self) -> str:
        return inspect.getdoc(self.correlation.convection) or ""


class Item(NamedTuple):
    """An item of a receiver's enumeration. `fitted` may be one only to hold its number."""

    literal: str
    summary: str


class Package(NamedTuple):
    """One receiver's part of the library."""

    name: str
    receiver: Receiver
    loss: Model
    thermal: Model
    areas: Function
    choices: list[Choice]

    @property
    def mirrors(self) -> Mirrors:
        return Mirrors.of(self.receiver)

    @property
    def items(self) -> list[Item]:
        """One for each number, from 1."""
        items = {c.number: Item(name, c.summary) for c, name, _ in self.choices}
        return [items.get(n, Item(FITTED, NEEDS_FIT)) for n in range(1, max(items) + 1)]


class Library:
    def __init__(self, receivers: Sequence[Receiver]) -> None:
        self.correlations: dict[str, tuple[Function, Function]] = {}
        self.presets = self._packages([Receiver(name) for name in KINDS])
        self.custom = self._packages(receivers)

    def files(self, msl: int) -> dict[str, str]:
        """The text of each file, by its name, for this version of the Standard Library."""
        first, environment = self.presets[0], _environment()
        environment.globals |= {
            "library": self,
            "msl": msl,
            "presets": {package.receiver.kind.name: package for package in self.presets},
            "loss": first.loss,
            "thermal": first.thermal,
            "shared": functions.loss_functions(first.loss)
            | tube_functions(first.thermal)
            | surroundings_functions()
            | functions.helper_functions(),
        }

        def render(template: str, **context: object) -> str:
            return _wrapped(environment.get_template(f"{template}.mo.j2").render(context))

        classes = {name: render(name) for name in ("UsersGuide", "Examples")}
        classes |= {package.name: render("Preset", package=package) for package in self.presets}
        others = ["Custom"] * bool(self.custom)
        others += ["WeatherTable", "Blocks", "Media", "Types", "BaseClasses", "Internal"]
        classes |= {name: render(name) for name in others}
        files = {"package.mo": render("package"), "package.order": "\n".join(classes) + "\n"}
        for path in sorted(_TEMPLATES.glob("images/*.svg")):
            files[f"Resources/Images/{path.name}"] = path.read_text(encoding="ascii")
        return files | {f"{name}.mo": text for name, text in classes.items()}

    def _packages(self, receivers: Sequence[Receiver]) -> list[Package]:
        packages: list[Package] = []
        for receiver in receivers:
            name = syntax.class_name(receiver.name, (package.name for package in packages))
            loss, thermal = Model(receiver, "loss"), Model(receiver, "thermal")
            choices: list[Choice] = []
            for each in loss.correlations:
                literal = syntax.identifier(each.name, (choice.literal for choice in choices))
                choices.append(Choice(each, literal, self._function_name(loss, each)))
            packages.append(Package(name, receiver, loss, thermal, functions.areas(loss), choices))
        return packages

    def _function_name(self, loss: Model, correlation: Correlation) -> str:
        """Adds the correlation's functions, unless another receiver has brought the same."""
        traced = functions.correlation_functions(loss, correlation)
        for name, known in self.correlations.items():
            if known == traced:
                return name
        suffix = f"_{loss.receiver.kind.name}" if correlation.name in self.correlations else ""
        name = syntax.identifier(correlation.name + suffix, self.correlations)
        self.correlations[name] = traced
        return name


def _environment() -> Environment:
    # Jinja's own double braces are Modelica's matrices.
    environment = Environment(
        loader=FileSystemLoader(_TEMPLATES),
        variable_start_string="${",
        variable_end_string="}",
        line_statement_prefix="%",
        line_comment_prefix="##",
        undefined=StrictUndefined,
        keep_trailing_newline=True,
    )
    environment.filters |= {
        "number": syntax.number,
        "string": syntax.string,
        "html": syntax.html_text,
        "code": lambda text: re.sub(r"`([^`]*)`", r"<code>\1</code>", text),
        "class_name": syntax.class_name,
        "connector_name": lambda optional: f"{optional.name}_in",
    }
    environment.tests["finite"] = isfinite
    environment.globals |= {
        "version": __version__,
        "variables": VARIABLES,
        "earlier_versions": EARLIER_VERSIONS,
        "weather": [VARIABLES[name] for name in (*WEATHER_INPUTS, "sky_emissivity")],
        "optional": [VARIABLES[name] for name in _OPTIONAL_INPUTS],
        "tube_optional": [VARIABLES[name] for name in _OPTIONAL_IN_TUBES],
        "quantities": QUANTITIES,
        "only_in_thermal": _ONLY_IN_THERMAL,
        "T_datum": T_DATUM,
        "refraction_deg": REFRACTION_DEG,
        "sunrise_deg": SUNRISE_DEG,
        "declaration": syntax.declaration,
        "unit_constant": syntax.unit_constant,
        "media": media,
        "icons": icons,
        "steepest": STEEPEST,
        "requirement": requirement,
        "missing_fit_complaint": missing_fit_complaint,
        "Validity": Validity,
        "Alarm": Alarm,
        "areas": functions.AREAS,
        "views": functions.VIEWS,
        "reradiated": functions.RERADIATED,
        "fluxes": FLUXES,
        "h": functions.H,
        "details": functions.DETAILS,
    }
    return environment


def _wrapped(text: str) -> str:
    """Long lines of code broken at spaces. A line with a string in it, or of HTML, stays."""
    lines, in_html = [], False
    for line in re.sub(r"\n{3,}", "\n\n", text).strip().splitlines():
        code = line.lstrip()
        in_html = (in_html or code.endswith("<html>")) and not code.startswith("</html>")
        if len(line) > _LINE_LENGTH and not (in_html or '"' in code or code.startswith("//")):
            indent = " " * (len(line) - len(code) + 2)
            lines += textwrap.wrap(
                line,
                _LINE_LENGTH,
                subsequent_indent=indent,
                break_long_words=False,
                break_on_hyphens=False,
            )
        else:
            lines.append(line.rstrip())
    return "\n".join(lines) + "\n"
