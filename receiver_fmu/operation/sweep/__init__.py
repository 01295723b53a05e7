"""Many years at once, on local processes or a cluster."""

from .cases import run_sweep

__all__ = ["run_sweep"]
