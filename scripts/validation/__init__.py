"""Our models against the publications and our CFD: the content of docs/validation.md."""
