"""The fast way through delimited text: many regular rows at once, as arrays.

A block is either read exactly as its rows would be one by one, or not read at all. Whatever is
irregular is left to the row-by-row reader, which also words every error.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from steelcheck.arrays import Floats, Ints
from steelcheck.tabular.cells import strip
from steelcheck.tabular.delimited import DelimitedText
from steelcheck.tabular.numbers import DecimalMark

_Bytes = NDArray[np.uint8]

_SMALLEST_BLOCK = 2**13
_LARGEST_BLOCK = 2**21
_ROWS_BETWEEN_TRIES = 50
_LONGEST_TEXT = 256
_NEWLINE, _QUOTE, _POINT, _COMMA = b'\n".,'
_LOW_BYTES = np.array([2 ** (8 * count) - 1 for count in range(9)], dtype=np.uint64)
_HASH_MULTIPLIER = np.uint64(0x9E3779B97F4A7C15)


@dataclass(frozen=True)
class Shape:
    """What a regular row is, and which of its cells are wanted."""

    # A row has `width` cells, then only empty ones up to `widest` in all.
    width: int
    widest: int
    number_columns: Sequence[int]
    text_columns: Sequence[int]


@dataclass(frozen=True)
class Block:
    """Rows as arrays. Each text column is codes into its texts, in order of first appearance."""

    lines: Ints
    numbers: Floats
    texts: list[tuple[Ints, list[str]]]


class BlockReader:
    """Takes blocks from a text: larger while rows are regular, smaller near one that is not."""

    def __init__(self, source: DelimitedText) -> None:
        self._source = source
        self._size = _SMALLEST_BLOCK
        self._next_try = 0

    def take(self, shape: Shape, mark: DecimalMark | None) -> Block | None:
        """The next rows, or None when the next few must be read one by one."""
        source = self._source
        while source.lines_read >= self._next_try:
            end = source.text.rfind(b"\n", source.offset, source.offset + self._size) + 1
            chunk = source.text[source.offset : end]
            block = _read_block(chunk, source.delimiter, shape, mark, source.lines_read + 1)
            if block is not None:
                source.advance(len(chunk), chunk.count(b"\n"))
                self._size = min(2 * self._size, _LARGEST_BLOCK)
                return block
            if self._size == _SMALLEST_BLOCK:
                self._next_try = source.lines_read + _ROWS_BETWEEN_TRIES
            self._size = max(self._size // 4, _SMALLEST_BLOCK)
        return None


def _read_block(
    chunk: bytes, delimiter: str, shape: Shape, mark: DecimalMark | None, first_line: int
) -> Block | None:
    if not chunk or b"\0" in chunk or (mark == "comma" and delimiter == ","):
        return None
    # The padding lets the last cell be read eight bytes at a time like any other.
    data = np.frombuffer(chunk + bytes(_LONGEST_TEXT + 8), dtype=np.uint8)
    bounds = _cell_bounds(data, ord(delimiter), b'"' in chunk)
    if bounds is None:
        return None
    starts, ends, rows = bounds
    if not shape.width <= ends.shape[1] <= shape.widest:
        return None
    if (ends[:, shape.width :] > starts[:, shape.width :]).any():
        return None
    foreign_marks = {"point": [], "comma": [_POINT], None: [_POINT, _COMMA]}[mark]
    for foreign in foreign_marks:
        if foreign != ord(delimiter) or b'"' in chunk:
            places = np.flatnonzero(data == foreign)
            cells = np.searchsorted(ends.ravel(), places)
            inside = cells[ends.ravel()[cells] != places]
            if np.isin(inside % ends.shape[1], shape.number_columns).any():
                return None
    pointed = chunk.replace(b",", b".") if mark == "comma" else chunk
    numbers = _read_numbers(pointed, delimiter, shape.number_columns)
    if numbers is None or len(numbers) != len(rows):
        return None
    texts = []
    for column in shape.text_columns:
        distinct = _distinct_texts(chunk, data, starts[:, column], ends[:, column])
        if distinct is None:
            return None
        texts.append(distinct)
    return Block(rows + first_line, numbers, texts)


def _cell_bounds(data: _Bytes, delimiter: int, has_quotes: bool) -> tuple[Ints, Ints, Ints] | None:
    """Where each cell starts and ends, as (rows, columns), and each row's line within the block."""
    ends = np.flatnonzero((data == delimiter) | (data == _NEWLINE))
    if has_quotes:
        quotes = np.flatnonzero(data == _QUOTE)
        is_quoted = np.searchsorted(quotes, ends) % 2 == 1
        beside = np.concatenate([quotes[0::2] - 1, quotes[1::2] + 1])
        encloses_cells = np.isin(data[beside[beside >= 0]], (delimiter, _NEWLINE)).all()
        if not encloses_cells or (data[ends[is_quoted]] == _NEWLINE).any():
            return None
        ends = ends[~is_quoted]
    starts = np.concatenate([[0], ends[:-1] + 1])
    line_ends = np.flatnonzero(data[ends] == _NEWLINE)
    widths = np.diff(line_ends, prepend=-1)
    is_blank = (widths == 1) & (starts[line_ends] == ends[line_ends])
    rows = np.flatnonzero(~is_blank)
    if not len(rows) or (widths[rows] != widths[rows[0]]).any():
        return None
    if is_blank.any():
        starts, ends = (np.delete(edges, line_ends[is_blank]) for edges in (starts, ends))
    return starts.reshape(len(rows), -1), ends.reshape(len(rows), -1), rows


def _read_numbers(chunk: bytes, delimiter: str, columns: Sequence[int]) -> Floats | None:
    # Latin-1 is the cheapest decoding, and no byte of a longer character reads as a digit in it.
    lines = chunk.decode("latin-1").split("\n")
    try:
        numbers = np.loadtxt(
            lines, delimiter=delimiter, usecols=columns, comments=None, quotechar='"', ndmin=2
        )
    except ValueError:
        return None
    return numbers if np.isfinite(numbers).all() else None


def _distinct_texts(
    chunk: bytes, data: _Bytes, starts: Ints, ends: Ints
) -> tuple[Ints, list[str]] | None:
    """Codes and texts of one column, found by hashing its bytes eight at a time."""
    starts = np.ascontiguousarray(starts)
    lengths = ends - starts
    longest = int(lengths.max())
    if longest > _LONGEST_TEXT:
        return None
    eight_bytes_at = np.ndarray((len(data) - 7,), dtype="<u8", buffer=data, strides=(1,))
    words = [
        eight_bytes_at[starts + skip] & _LOW_BYTES[np.clip(lengths - skip, 0, 8)]
        for skip in range(0, max(longest, 1), 8)
    ]
    hashes = words[0]
    for word in words[1:]:
        hashes = (hashes ^ (hashes >> np.uint64(29))) * _HASH_MULTIPLIER + word
    # Tables repeat a label for many rows, so only the first row of each run is sorted.
    runs = np.flatnonzero(np.concatenate([[True], hashes[1:] != hashes[:-1]]))
    distinct, run_codes = np.unique(hashes[runs], return_inverse=True)
    firsts = np.full(len(distinct), len(starts))
    np.minimum.at(firsts, run_codes, runs)
    order = np.argsort(firsts)
    firsts = firsts[order]
    codes = np.repeat(np.argsort(order)[run_codes], np.diff(runs, append=len(starts)))
    # Two texts with one hash must never pass for the same label.
    if len(words) > 1 and any((word != word[firsts][codes]).any() for word in words):
        return None
    spans = zip(starts[firsts].tolist(), ends[firsts].tolist(), strict=True)
    return codes, [strip(chunk[start:end].strip(b'"').decode()) for start, end in spans]
