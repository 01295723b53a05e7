"""Whether a field table or a power series already has the receiver's reflection taken off."""

import re

from .reading import Basis, Findings

_SUBJECT = r"[^\n,;]{0,25}?(?:absorp|(?<!mirror )(?<!heliostat )refl(?!ectiv|ectance))"
_BEFORE = re.compile(rf"\b(?:before|without|excl|not incl|gross){_SUBJECT}", re.IGNORECASE)
_AFTER = re.compile(rf"\b(?:after|net of|less|incl|with\b){_SUBJECT}|\babsorbed\b", re.IGNORECASE)


def is_net(findings: Findings, given: bool | None, about: str, is_sams: bool, what: str) -> bool:
    """`about` is what the file says of it, and `is_sams` whether it looks like SAM's, which is."""
    basis: Basis
    if given is not None:
        net, basis = given, "given"
    elif _BEFORE.search(about) or _AFTER.search(about):
        net, basis = not _BEFORE.search(about), "stated"
    else:
        net, basis = is_sams, "assumed"
    findings.fact("net of absorptance", "yes" if net else "no", basis)
    if net and basis != "given":
        why = "as the file says" if basis == "stated" else "like SAM's for an external receiver"
        findings.warn(
            f"took the {what} as net of the receiver's reflection, {why}, and so ran with "
            "absorptance=1: if it is not, give --net-of-absorptance no"
        )
    return net
