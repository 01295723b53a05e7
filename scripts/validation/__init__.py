"""Our models against the publications. `python -m scripts.validation` writes docs/validation.md."""
