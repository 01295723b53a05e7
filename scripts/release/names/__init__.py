"""The names that users' programs and plant models rely on, as pairs of owner and member.

What follows a member's colons are its properties. `needs=a,b` lists what a caller must give.
"""

from collections.abc import Callable, Iterator

from ..name_lists import Name
from . import commands, fmus, modelica, python, results, settings

TOPICS: dict[str, Callable[[], Iterator[Name]]] = {
    "python": python.names,
    "commands": commands.names,
    "results": results.names,
    "settings": settings.names,
    "fmus": fmus.names,
    "modelica": modelica.names,
}
