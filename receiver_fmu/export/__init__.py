"""A receiver's models as FMUs and as a Modelica library."""

from .fmu import build_fmu

__all__ = ["build_fmu"]
