"""Delimited tables as people, loggers and spreadsheets save them."""

from .table import Table, parse_table, read_table
from .times import read_times

__all__ = ["Table", "parse_table", "read_table", "read_times"]
