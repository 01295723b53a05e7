"""Each preset's settings, and the numbers of its correlations and fluids."""

from collections.abc import Iterator

from receiver_fmu import load_receiver
from receiver_fmu.fitting import fit_receiver
from receiver_fmu.receivers.kinds import KINDS

from ..name_lists import Name

_DATA = {"T_wall": [600, 700, 800, 900], "h_conv": [5.0, 5.4, 5.7, 5.9]}


def names() -> Iterator[Name]:
    for preset in KINDS:
        receiver = fit_receiver(load_receiver(preset), _DATA).receiver  # `fitted` has a number too
        yield from ((preset, name) for name in receiver.settings)
        for name in ("correlation", "fluid"):
            for choice in receiver.variable(name).choices:
                number = receiver.replace(**{name: choice}).numbers()[name]
                yield f"{preset} {name}", f"{choice}:{number:.0f}"
