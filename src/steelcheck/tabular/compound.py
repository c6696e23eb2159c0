"""Takes the streams out of a compound file, the container of .xls workbooks ([MS-CFB])."""

import struct
from collections.abc import Sequence

SIGNATURE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"

_END_OF_CHAIN = 0xFFFFFFFE
_FIRST_MARKER = 0xFFFFFFFA
_SMALL_STREAM = 4096
_SMALL_SECTOR = 64
_ENTRY = struct.Struct("<64sHB49xII4x")
_STREAM = 2


def read_stream(data: bytes, names: Sequence[str]) -> bytes | None:
    """The first stream that has one of `names`. A damaged container raises an exception."""
    (shift,) = struct.unpack_from("<H", data, 30)
    if shift not in (9, 12):
        raise ValueError("unknown sector size")
    size = 1 << shift
    sectors = data[size:]
    table = _allocation_table(data, size)
    directory_start, small_table_start = struct.unpack_from("<I8xI", data, 48)
    entries = list(_ENTRY.iter_unpack(_follow(sectors, size, table, directory_start)))
    # These two are followed even when they are not needed, to be sure that they end.
    small_sectors = _follow(sectors, size, table, entries[0][3]) if entries[0][4] else b""
    small_table = _numbers(_follow(sectors, size, table, small_table_start))
    for raw_name, name_size, kind, start, length in entries:
        name = raw_name[: max(name_size - 2, 0)].decode("utf-16-le", errors="replace")
        if kind == _STREAM and name in names:
            if length < _SMALL_STREAM:
                stream = _follow(small_sectors, _SMALL_SECTOR, small_table, start)
            else:
                stream = _follow(sectors, size, table, start)
            if len(stream) < length:
                raise ValueError("the stream is cut short")
            return stream[:length]
    return None


def _numbers(data: bytes) -> tuple[int, ...]:
    return struct.unpack(f"<{len(data) // 4}I", data)


def _allocation_table(data: bytes, size: int) -> tuple[int, ...]:
    """For each sector, the one that follows it."""

    def sector(index: int) -> bytes:
        if (index + 1) * size >= len(data):
            raise ValueError("a sector lies outside the file")
        return data[(index + 1) * size : (index + 2) * size]

    sector_count = len(data) // size
    table_size, small_table_size, more, more_size = struct.unpack_from("<I16xIII", data, 44)
    if max(table_size, small_table_size, more_size) > sector_count:
        raise ValueError("the header counts more sectors than there are")
    listed = list(_numbers(data[76:512]))
    while more < _FIRST_MARKER:
        *places, more = _numbers(sector(more))
        listed += places
        if len(listed) > sector_count + size:
            raise ValueError("the list of tables does not end")
    return _numbers(b"".join(sector(index) for index in listed if index < _FIRST_MARKER))


def _follow(sectors: bytes, size: int, table: Sequence[int], index: int) -> bytes:
    pieces: list[bytes] = []
    while index < _END_OF_CHAIN:
        if len(pieces) * size > len(sectors) or index * size >= len(sectors):
            raise ValueError("a chain of sectors does not end")
        pieces.append(sectors[index * size : (index + 1) * size])
        index = table[index]
    return b"".join(pieces)
