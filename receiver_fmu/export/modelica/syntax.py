"""Modelica's numbers, strings and names. Everything written is ASCII."""

import html
import re
import unicodedata
from collections.abc import Iterable
from math import isclose, isfinite

# The keywords and predefined names of the specification, then the names that the library looks up.
RESERVED = """
    algorithm and annotation block break class connect connector constant constrainedby der discrete
    each else elseif elsewhen encapsulated end enumeration equation expandable extends external
    false final flow for function if import impure in initial inner input loop model not operator or
    outer output package parameter partial protected public pure record redeclare replaceable return
    stream then true type when while within
    Real Integer Boolean String Clock StateSelect AssertionLevel ExternalObject Connections
    FillPattern LinePattern Smooth Arrow TextAlignment Text Line Polygon Rectangle Ellipse
    quantity min max start fixed time abs sign sqrt exp log sin cos tan asin acos atan
    Modelica SI ReceiverLosses Custom Loss Thermal Correlation SegmentedLoss FluidReceiver Mirrors
""".split()  # noqa: SIM905
_SIGNS = {"°C": "degC", "°": " deg", "±": "+/-", "–": "-", "ß": "ss"}
_MAX_NAME_LENGTH = 60
SI_TYPES = {
    "m": "SI.Length",
    "m2": "SI.Area",
    "m3": "SI.Volume",
    "rad": "SI.Angle",
    "K": "SI.Temperature",
    "K/s": "SI.TemperatureSlope",
    "Pa": "SI.Pressure",
    "Pa.s": "SI.DynamicViscosity",
    "W": "SI.Power",
    "J": "SI.Energy",
    "J/K": "SI.HeatCapacity",
    "W/K": "SI.ThermalConductance",
    "m/s": "SI.Velocity",
    "kg": "SI.Mass",
    "kg/m3": "SI.Density",
    "J/kg": "SI.SpecificEnthalpy",
    "kg/s": "SI.MassFlowRate",
    "J/(kg.K)": "SI.SpecificHeatCapacity",
    "W/(m.K)": "SI.ThermalConductivity",
    "W/(m2.K)": "SI.CoefficientOfHeatTransfer",
}


def number(value: float) -> str:
    """A Real literal, short of the last digits, in which platforms' mathematics differ.

    >>> number(2), number(0.1 + 0.2), number(-1e-7)
    ('2.0', '0.3', '-1e-07')
    """
    if not isfinite(value):
        raise ValueError(f"Modelica has no literal for {value}")
    rounded = float(f"{value:.14g}")
    if rounded.is_integer() and not isclose(rounded, value, rel_tol=1e-15):
        return repr(float(value))  # such as 1 - 1e-14, which keeps a formula off a singularity
    return repr(rounded + 0.0)


def declaration(name: str, unit: str, *attributes: str) -> str:
    """
    >>> declaration("T", "K", "min=150"), declaration("share", "1")
    ('SI.Temperature T(min=150)', 'Real share(unit="1")')
    """
    if unit not in SI_TYPES:
        attributes = (f'unit="{unit}"', *attributes)
    listed = f"({', '.join(attributes)})" if attributes else ""
    return f"{SI_TYPES.get(unit, 'Real')} {name}{listed}"


def unit_constant(unit: str) -> str:
    """The name of the constant that is 1 of this unit.

    >>> unit_constant("W/(m2.K)")
    'one_W_m2_K'
    """
    return "_".join(["one", *re.findall(r"\w+", unit)])


def _ascii(text: str) -> str:
    for sign, spelling in _SIGNS.items():
        text = text.replace(sign, spelling)
    letters = (c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return "".join(c if " " <= c <= "~" else "?" for c in letters)


def string(text: object) -> str:
    r"""A string literal.

    >>> print(string('20 °C "à" C:\\'))
    "20 degC \"a\" C:\\"
    """
    return '"' + re.sub(r'["\\]', r"\\\g<0>", _ascii(str(text))) + '"'


def html_text(text: object) -> str:
    """Text for the HTML inside a Documentation string."""
    escaped = html.escape(str(text)).replace("\\", "&#92;")
    return escaped.encode("ascii", "xmlcharrefreplace").decode()


def class_name(text: str, taken: Iterable[str] = ()) -> str:
    """
    >>> class_name("dish_cavity"), class_name("20 m² dish"), class_name("real")
    ('DishCavity', 'Receiver20M2Dish', 'Real_2')
    """
    name = "".join(word[0].upper() + word[1:] for word in re.findall("[A-Za-z0-9]+", _ascii(text)))
    return identifier(name if name[:1].isalpha() else f"Receiver{name}", taken)


def function_name(name: str) -> str:
    """
    >>> function_name("smooth_step")
    'smoothStep'
    """
    return re.sub(r"_(\w)", lambda match: match[1].upper(), name.lower())


def identifier(text: str, taken: Iterable[str] = ()) -> str:
    """A name that differs from the reserved and the taken ones by more than case."""
    stem = re.sub(r"^(?![A-Za-z])", "x", re.sub(r"\W", "_", _ascii(text)))[:_MAX_NAME_LENGTH]
    used = {name.lower() for name in (*RESERVED, *taken)}
    name, count = stem, 1
    while name.lower() in used:
        count += 1
        name = f"{stem}_{count}"
    return name
