"""What the comments of a file state. docs/tables.md has the grammar in words."""

from .clauses import Statement, Statements, labelled

__all__ = ["Statement", "Statements", "labelled"]
