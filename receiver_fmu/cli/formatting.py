"""Flags as the command line prints them."""

from ..receivers.schema.variables import Validity

_MEANINGS = {
    Validity.TEMPERATURE: "temperature out of range",
    Validity.WIND: "wind out of range",
    Validity.TILT: "tilt out of range",
    Validity.SHAPE: "size or shape out of range",
    Validity.INCONSISTENT_SOURCE: "the published form disagrees with its own source",
    Validity.CLAMPED: "an input was clamped",
}


def describe_validity(validity: int) -> str:
    meanings = [meaning for bit, meaning in _MEANINGS.items() if validity & bit]
    return "; ".join(meanings) or "inside the source's range"
