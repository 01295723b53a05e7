"""Whether a field table or a power series already has the receiver's reflection taken off."""

import re

from .reading import surest
from .statements import Statements
from .statements.grammar import BEFORE, REFLECTION
from .tables import Table

_OPTION = "net_of_absorptance"


def is_net(table: Table, headings: str, is_sams: bool, what: str) -> tuple[bool, bool]:
    """Whether it is, and whether that holds only for an external receiver.

    `is_sams` says that it looks like SAM's, which leaves a cavity's reflection to the receiver.
    """
    in_heading = re.search(f"(?i){REFLECTION}", headings)
    said = Statements([in_heading[0]]) if in_heading else table.statements
    stated = said.one("net", lambda s: not re.match(f"(?i){BEFORE}|no$|false", s.value), _OPTION)
    net, basis = surest(assumed=is_sams, stated=stated, given=table.findings.options.get(_OPTION))
    as_sams = net and basis == "assumed"
    answer = "yes, unless the receiver is a cavity" if as_sams else "yes" if net else "no"
    table.findings.fact("net of absorptance", answer, basis)
    if as_sams:
        table.findings.warn(
            f"took the {what} as SAM's, so an external receiver runs with absorptance=1 and a "
            "cavity with its own: if it is not net of reflection, give `net_of_absorptance=False`"
        )
    elif net and basis == "stated":
        table.findings.warn(
            f"took the {what} as net of the receiver's reflection, as the file says, and so ran "
            "with absorptance=1: if it is not, give `net_of_absorptance=False`"
        )
    return net, as_sams
