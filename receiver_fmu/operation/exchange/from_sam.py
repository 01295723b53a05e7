"""A receiver for a case from SAM."""

from math import pi, radians

import numpy as np

from ...errors import InputError, issue_warnings
from ...optics.mirrors import DESIGN_LATITUDE, Optics
from ...readers.sam import SamCase, SamSource, read_sam_case
from ...receivers.receiver import Receiver
from ...units import describe_power
from ..sizing import rounded, start_values, sun_needed

# SolarPILOT lays a field out for noon on the longest day.
_SOLSTICE = np.array([radians(90 - DESIGN_LATITUDE + 23.44)]), np.array([pi])
_ITERATIONS = 12


def receiver_from_sam(case: SamSource, /, **settings: object) -> Receiver:
    """Make a receiver, with its field, from a molten-salt tower in SAM, external or cavity.

    - `case`: the path of a JSON file of SAM's inputs, or the dictionary from PySAM's `export()`.
    - `settings`: as for `load_receiver`. They replace the case's.

    Returns a `Receiver`. A warning lists what could not be taken over; see docs/exchange.md.

    >>> from PySAM import TcsmoltenSalt
    >>> from receiver_fmu.operation import receiver_from_sam
    >>> case = TcsmoltenSalt.default("MSPTSingleOwner").export()
    >>> round(receiver_from_sam(case).balance().Q_useful / 1e6)  # MW
    670
    """
    read = read_sam_case(case)
    receiver = receiver_of(read, **settings)
    issue_warnings([f"not taken from SAM: {'; '.join(read.not_taken)}", *receiver.warnings()])
    return receiver


def receiver_of(case: SamCase, /, **settings: object) -> Receiver:
    """`Q_solar` gives the case's rating, which is what start-ups and the flow's limits go by."""
    taken = {name: each.value for name, each in case.settings.items()}
    receiver, rating = (
        Receiver(case.preset, taken, case.name).replace(**settings),
        case.rating.value,
    )
    if case.field_design and "collector_area" not in settings:
        wanted = rating + case.field_design.loss_flux * receiver.geometry.hot_area
        receiver = _with_field(receiver, wanted / case.field_design.dni)
    if "Q_solar" not in settings:
        receiver = receiver.replace(Q_solar=rating)
        for _ in range(_ITERATIONS):
            receiver = receiver.replace(Q_solar=rounded(sun_needed(receiver, rating), 5))
        if receiver.balance().Q_useful < 0.99 * rating:
            raise InputError(f"this receiver loses too much to give {describe_power(rating)}")
    return receiver.replace(**start_values(receiver) | settings)


def _with_field(receiver: Receiver, perfect_area: float) -> Receiver:
    """With the mirrors that give as much as this area would without any loss."""
    absorptance = 1.0 if receiver.kind.is_cavity else receiver.settings["absorptance"]
    area = perfect_area
    for _ in range(2 * _ITERATIONS):
        optics = Optics.of(receiver := receiver.replace(collector_area=rounded(area, 4)))
        efficiency = absorptance * optics.sent(*_SOLSTICE)[0] * optics.share_caught(*_SOLSTICE)[0]
        if efficiency < 0.1:
            raise InputError(
                "no field gives the case's rating on this tower and receiver: lay the field out "
                "in SAM before you export it, or set collector_area"
            )
        area = perfect_area / efficiency
    return receiver
