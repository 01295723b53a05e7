"""What a run takes over from the user's weather, field table and power series."""

from ..readers import FieldTable, PowerSeries, Reading, Weather
from ..receivers.receiver import Receiver

Source = Weather | FieldTable | PowerSeries | None


def warnings_of(*sources: Source) -> list[str]:
    return [warning for source in sources if source for warning in source.warnings]


def readings_of(*sources: Source) -> tuple[Reading, ...]:
    return tuple(source.reading for source in sources if source and source.reading)


def reflecting_once(receiver: Receiver, source: FieldTable | PowerSeries | None) -> Receiver:
    """A black receiver, if the source has its reflection taken off already."""
    is_net = source is not None and source.is_net_of_absorptance
    return receiver.replace(absorptance=1.0) if is_net else receiver
