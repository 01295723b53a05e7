"""The one error that the user can mend, and the one warning.

A message names an argument in backticks, as Python spells it: "give `stamp='end'`".
`reports.flags` turns that into the command line's flag.
"""

import inspect
import warnings
from collections.abc import Iterable
from difflib import get_close_matches


class InputError(ValueError):
    """Raised for a value, name or file that cannot be used. It is a `ValueError`.

    The message is one line, and names the cause.
    """


class ReceiverWarning(UserWarning):
    """Issued when something was assumed, corrected or found implausible.

    The result keeps the same text, in `weather.warnings`, `frame.attrs["warnings"]` or
    `optimum.warnings`. `warnings.simplefilter("ignore", ReceiverWarning)` silences it.
    """


def issue_warnings(texts: Iterable[str]) -> None:
    """Each points at the line of the user's program that called us."""
    level, frame = 1, inspect.currentframe()
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] == __package__:
        level, frame = level + 1, frame.f_back
    for text in texts:
        warnings.warn(text, ReceiverWarning, stacklevel=level)


def nearest_names(name: object, known: Iterable[str]) -> list[str]:
    """Up to five that it may be a misspelling or a part of.

    >>> nearest_names("diameter", ["aperture_diameter", "cavity_diameter", "tilt"])
    ['aperture_diameter', 'cavity_diameter']
    """
    typed, by_lower_case = str(name).lower(), {each.lower(): each for each in known}
    close = get_close_matches(typed, by_lower_case, cutoff=0.85)
    if not close:
        wholes = [each for each in by_lower_case if len(typed) > 2 and typed in each]
        close = wholes or get_close_matches(typed, by_lower_case)
    return [by_lower_case[each] for each in close[:5]]


def unknown_name(what: str, name: object, known: Iterable[str]) -> InputError:
    """An error for a misspelt name, with the nearest right ones or else all of them."""
    known = list(known)
    if close := nearest_names(name, known):
        return InputError(f"unknown {what} {name!r}: did you mean {' or '.join(map(repr, close))}?")
    return InputError(f"unknown {what} {name!r}: choose from {', '.join(known)}")
