"""Whether a field table or a power series already has the receiver's reflection taken off."""

import re

from .reading import surest
from .statements import Statements
from .statements.grammar import BEFORE, REFLECTION
from .tables import Table

_OPTION = "net_of_absorptance"


def is_net(table: Table, headings: str, is_sams: bool, what: str) -> bool:
    """`is_sams` says that it looks like SAM's, which is."""
    in_heading = re.search(f"(?i){REFLECTION}", headings)
    said = Statements([in_heading[0]]) if in_heading else table.statements
    stated = said.one("net", lambda s: not re.match(f"(?i){BEFORE}|no$|false", s.value), _OPTION)
    net, basis = surest(assumed=is_sams, stated=stated, given=table.findings.options.get(_OPTION))
    table.findings.fact("net of absorptance", "yes" if net else "no", basis)
    if net and basis != "given":
        why = "as the file says" if basis == "stated" else "like SAM's for an external receiver"
        table.findings.warn(
            f"took the {what} as net of the receiver's reflection, {why}, and so ran with "
            "absorptance=1: if it is not, give `net_of_absorptance=False`"
        )
    return net
