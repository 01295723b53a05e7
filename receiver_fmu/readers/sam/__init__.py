"""A molten-salt tower from NREL's System Advisor Model."""

from .case import SamCase, read_sam_case
from .inputs import SamSource

__all__ = ["SamCase", "SamSource", "read_sam_case"]
