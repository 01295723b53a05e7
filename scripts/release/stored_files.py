"""Every kind of file that users store."""

from pathlib import Path

from . import fmu_states, receiver_files
from .fmu_states import Fmus
from .records import Values


def write(folder: Path, fmus: Fmus) -> None:
    receiver_files.write(folder)
    fmu_states.write(folder, fmus)


def read(file: Path, fmus: Fmus) -> Values:
    is_state = file.name.startswith("state-")
    values = fmu_states.read(file, fmus) if is_state else receiver_files.read(file)
    return {key: _rounded(value) for key, value in values.items()}


def _rounded(value: object) -> object:
    """So that the last bits, which differ between machines, count as no new value."""
    if isinstance(value, list):
        return [_rounded(each) for each in value]
    return float(f"{value:.9g}") if isinstance(value, float) else value
