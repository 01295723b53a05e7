"""The record of a release: the names that it offered, files that it wrote, and their values."""
