"""Losses, the steady balance, the thermal model and its linearisation."""
