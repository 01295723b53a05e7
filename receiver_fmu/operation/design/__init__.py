"""The settings that give the most useful heat in a site's year."""

from .optimum import Optimum, optimize

__all__ = ["Optimum", "optimize"]
