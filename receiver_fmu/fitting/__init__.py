"""Correlations from a user's test or CFD data."""

from .procedure import fit_receiver
from .result import FitResult

__all__ = ["FitResult", "fit_receiver"]
