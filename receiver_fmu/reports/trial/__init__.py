"""The HTML report of a controller's trials."""

from .report import trial_report

__all__ = ["trial_report"]
