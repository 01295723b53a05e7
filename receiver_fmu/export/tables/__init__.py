"""Steady-state heat loss and efficiency as tables, for tools that cannot load a model."""

from .files import write_loss_table
from .grid import loss_table

__all__ = ["loss_table", "write_loss_table"]
