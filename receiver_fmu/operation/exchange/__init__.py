"""To and from other tools: a receiver from SAM, and our loss in SAM's and SolarPILOT's terms."""

from .equivalents import loss_equivalents
from .from_sam import receiver_from_sam

__all__ = ["loss_equivalents", "receiver_from_sam"]
