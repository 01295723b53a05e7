"""The FMUs' variables, as `name:reference:causality:type`, and `:tunable` where that holds."""

from collections.abc import Iterator
from itertools import product
from xml.etree import ElementTree

from receiver_fmu import load_receiver
from receiver_fmu.export.model import MODELS, Model
from receiver_fmu.export.model_description import Description
from receiver_fmu.receivers.kinds import KINDS

from ..name_lists import Name

# By FMI 2.0's names, so that the two standards share their lists. An Enumeration is set with the
# calls of an Integer.
_TYPES = {"Float64": "Real", "Int32": "Integer", "Enumeration": "Integer"}


def names() -> Iterator[Name]:
    for preset, name in product(KINDS, MODELS):
        model = Model(load_receiver(preset), name)
        for fmi in (2, 3):
            # Both runtimes take their variables from this, so nothing needs compiling.
            root = ElementTree.fromstring(Description(model, fmi, preset, "").xml())
            for variable in root.iterfind("ModelVariables/*"):
                kind = variable[0].tag if fmi == 2 else variable.tag
                parts = [variable.attrib[key] for key in ("name", "valueReference", "causality")]
                parts.append(_TYPES.get(kind, kind))
                if variable.get("variability") == "tunable":
                    parts.append("tunable")
                yield f"{preset} {name} FMI {fmi}", ":".join(parts)
