"""Modelica's numbers, strings and names. Everything written is ASCII."""

import html
import re
import unicodedata
from collections.abc import Iterable
from math import isclose, isfinite

# The keywords and predefined names of the specification, then the names that the library looks up.
_RESERVED = """
    algorithm and annotation block break class connect connector constant constrainedby der discrete
    each else elseif elsewhen encapsulated end enumeration equation expandable extends external
    false final flow for function if import impure in initial inner input loop model not operator or
    outer output package parameter partial protected public pure record redeclare replaceable return
    stream then true type when while within
    Real Integer Boolean String Clock StateSelect AssertionLevel ExternalObject Connections
    FillPattern LinePattern Smooth Arrow TextAlignment Text Line Polygon Rectangle Ellipse
    quantity min max start fixed time abs sign sqrt exp log sin cos tan asin acos atan
    Modelica SI ReceiverLosses Custom Loss Thermal Correlation
"""
_SIGNS = {"°C": "degC", "°": " deg", "±": "+/-", "–": "-", "ß": "ss"}
_MAX_NAME_LENGTH = 60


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


def identifier(text: str, taken: Iterable[str] = ()) -> str:
    """A name that differs from the reserved and the taken ones by more than case."""
    stem = re.sub(r"^(?![A-Za-z])", "x", re.sub(r"\W", "_", _ascii(text)))[:_MAX_NAME_LENGTH]
    used = {name.lower() for name in (*_RESERVED.split(), *taken)}
    name, count = stem, 1
    while name.lower() in used:
        count += 1
        name = f"{stem}_{count}"
    return name
