"""What the sheet says about force tables."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class TableUse:
    """One entry of a connection's `load_tables`."""

    file: str
    sha256: str
    kind: str
    selection: str
    preset: str | None
    mapping: tuple[str, ...]
    rows: int


@dataclass(frozen=True)
class TableAccount:
    """Every row of a file is either used or left out for a reason."""

    file: str
    sha256: str
    rows_read: int
    rows_used: int
    left_out: Mapping[str, int]
    skipped: tuple[str, ...]  # parts of the file that are not force rows
