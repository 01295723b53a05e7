"""Tables as people, loggers and spreadsheets save them."""

from .parsing import parse_table, read_table, read_table_text
from .table import Table

__all__ = ["Table", "parse_table", "read_table", "read_table_text"]
