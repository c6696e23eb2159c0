"""Readers of the force tables that analysis programs export."""

from steelcheck.loads.tables.reader import read_force_file
from steelcheck.loads.tables.table import ForceFile, ForceTable, Labels

__all__ = ["ForceFile", "ForceTable", "Labels", "read_force_file"]
