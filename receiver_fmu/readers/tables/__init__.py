"""Tables as people, loggers, spreadsheets and pandas hold them."""

from .frame_table import FrameTable
from .parsing import TableSource, parse_table, read_table, read_table_text
from .table import Table

__all__ = ["FrameTable", "Table", "TableSource", "parse_table", "read_table", "read_table_text"]
