"""The library's files, from its templates."""

import re
import textwrap
from collections.abc import Sequence
from math import isfinite
from pathlib import Path
from typing import NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from ...receivers.checks import requirement
from ...receivers.kinds import KINDS
from ...receivers.receiver import Receiver
from ...receivers.registry import Correlation
from ...receivers.variables import VARIABLES, WEATHER_INPUTS, Alarm, Validity
from ...version import __version__
from ..model import Model
from . import functions, syntax
from .functions import Function

# Parameters, unless the user switches their connector on: many plant models have no such signal.
_OPTIONAL_INPUTS = ("tilt", "azimuth", "wind_direction", "p_amb")
_SI_TYPES = {
    "1": "Real",
    "m": "SI.Length",
    "m2": "SI.Area",
    "m3": "SI.Volume",
    "rad": "SI.Angle",
    "K": "SI.Temperature",
    "Pa": "SI.Pressure",
    "W": "SI.Power",
    "J/K": "SI.HeatCapacity",
    "m/s": "SI.Velocity",
    "kg/s": "SI.MassFlowRate",
    "W/(m2.K)": "SI.CoefficientOfHeatTransfer",
}
_LINE_LENGTH = 100


class Choice(NamedTuple):
    """A correlation, with its enumeration literal and the name of its two functions."""

    correlation: Correlation
    literal: str
    function: str


class Package(NamedTuple):
    """One receiver's part of the library."""

    name: str
    receiver: Receiver
    loss: Model
    thermal: Model
    areas: Function
    choices: list[Choice]


class Library:
    def __init__(self, receivers: Sequence[Receiver]) -> None:
        self.correlations: dict[str, tuple[Function, Function]] = {}
        self.presets = self._packages([Receiver(name) for name in KINDS])
        self.custom = self._packages(receivers)

    def files(self) -> dict[str, str]:
        """The text of each file, by its name."""
        first, environment = self.presets[0], _environment()
        environment.globals |= {
            "library": self,
            "presets": {package.receiver.kind.name: package for package in self.presets},
            "loss": first.loss,
            "thermal": first.thermal,
            "shared": functions.shared_functions(first.loss, first.thermal),
        }

        def render(template: str, **context: object) -> str:
            return _wrapped(environment.get_template(f"{template}.mo.j2").render(context))

        classes = {"Examples": render("Examples")}
        classes |= {package.name: render("Preset", package=package) for package in self.presets}
        others = ["Custom"] * bool(self.custom) + ["Types", "BaseClasses", "Internal"]
        classes |= {name: render(name) for name in others}
        files = {"package.mo": render("package"), "package.order": "\n".join(classes) + "\n"}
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
        loader=FileSystemLoader(Path(__file__).parent / "templates"),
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
    }
    environment.tests["finite"] = isfinite
    environment.globals |= {
        "version": __version__,
        "variables": VARIABLES,
        "weather": [VARIABLES[name] for name in WEATHER_INPUTS],
        "optional": [VARIABLES[name] for name in _OPTIONAL_INPUTS],
        "si_types": _SI_TYPES,
        "requirement": requirement,
        "Validity": Validity,
        "Alarm": Alarm,
        "areas": functions.AREAS,
        "coefficients": functions.COEFFICIENTS,
    }
    return environment


def _wrapped(text: str) -> str:
    """Long lines of code broken at spaces. A line with a string in it, or of HTML, stays."""
    lines = []
    for line in re.sub(r"\n{3,}", "\n\n", text).strip().splitlines():
        code = line.lstrip()
        if len(line) > _LINE_LENGTH and '"' not in code and not code.startswith(("<", "//")):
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
