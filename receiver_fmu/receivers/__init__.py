"""Receivers: the published formulas joined into models that a solver can live with."""
