"""Building and combining columns of labels without a Python loop over their rows."""

from collections.abc import Callable, Iterable, Sequence

import numpy as np

from steelcheck.arrays import Bools, Ints
from steelcheck.loads.tables.table import Labels

# The codes of the "end" column.
NO_END, START, END = 0, 1, 2


def from_texts(texts: Iterable[str]) -> Labels:
    known: dict[str, int] = {}
    codes = np.array([known.setdefault(text, len(known)) for text in texts], dtype=np.intp)
    return Labels(codes, tuple(known))


def from_codes(codes: Ints, names: Sequence[str]) -> Labels:
    """Labels in which equal names are merged, and names that no row has are dropped."""
    used = np.flatnonzero(np.bincount(codes, minlength=len(names)))
    merged = from_texts(names[code] for code in used.tolist())
    if len(merged.names) == len(names):
        return Labels(codes, merged.names)
    new_codes = np.zeros(len(names), dtype=np.intp)
    new_codes[used] = merged.codes
    return Labels(new_codes[codes], merged.names)


def blank(rows: int) -> Labels:
    return Labels(np.zeros(rows, dtype=np.intp), ("",))


def ends(codes: Ints) -> Labels:
    return from_codes(codes, ("", "start", "end"))


def renamed(labels: Labels, rename: Callable[[str], str]) -> Labels:
    return from_codes(labels.codes, [rename(name) for name in labels.names])


def where(labels: Labels, test: Callable[[str], object]) -> Bools:
    """The rows whose label passes the test."""
    return np.array([bool(test(name)) for name in labels.names], dtype=np.bool_)[labels.codes]


def is_blank(labels: Labels) -> Bools:
    return where(labels, lambda name: not name)


def joined(first: Labels, second: Labels) -> Labels:
    """Both labels of each row, with a space between."""
    width = len(second.names)
    pairs, codes = _compact(first.codes * width + second.codes, len(first.names) * width)
    names = [f"{first.names[pair // width]} {second.names[pair % width]}" for pair in pairs]
    return from_codes(codes, [name.strip() for name in names])


def groups(*columns: Labels) -> Ints:
    """A number from 0 for each row, shared by the rows that agree in every column."""
    codes = columns[0].codes
    for column in columns[1:]:
        width = len(column.names)
        codes = _compact(codes * width + column.codes, (int(codes.max()) + 1) * width)[1]
    return codes


def _compact(keys: Ints, size: int) -> tuple[Ints, Ints]:
    """The distinct keys, all below `size`, and each row's place among them."""
    if size > 4 * len(keys):
        return np.unique(keys, return_inverse=True)
    is_used = np.zeros(size, dtype=np.bool_)
    is_used[keys] = True
    return np.flatnonzero(is_used), (np.cumsum(is_used) - 1)[keys]


def listed(names: Sequence[str], most: int = 8) -> str:
    """Names for a message, cut short."""
    rest = f" and {len(names) - most:,} more" if len(names) > most else ""
    return ", ".join(name[:60] for name in names[:most]) + rest


def names_at(labels: Labels, rows: Bools) -> str:
    """The labels of some rows, for a message."""
    return listed([labels.names[code] for code in np.unique(labels.codes[rows])])
