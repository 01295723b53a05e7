"""The one error that the user can mend."""

from collections.abc import Iterable
from difflib import get_close_matches


class InputError(ValueError):
    """A value, name or file that cannot be used. The message is one line and names the cause."""


def unknown_name(what: str, name: object, known: Iterable[str]) -> InputError:
    """An error for a misspelt name, with the nearest right one or else all of them."""
    by_lower_case = {candidate.lower(): candidate for candidate in known}
    close = get_close_matches(str(name).lower(), by_lower_case, n=1)
    if close:
        return InputError(f"unknown {what} {name!r}: did you mean {by_lower_case[close[0]]!r}?")
    return InputError(f"unknown {what} {name!r}: choose from {', '.join(by_lower_case.values())}")
