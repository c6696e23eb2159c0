"""A schedule of connections as a spreadsheet: a row each, under headings such as bolts.size."""

import re
from collections.abc import Sequence
from itertools import zip_longest
from pathlib import Path

from steelcheck import limits
from steelcheck.errors import InputError, Problem, excerpt
from steelcheck.job.definitions import Patch
from steelcheck.job.fields import key_form
from steelcheck.job.source import MarkedDict, MarkedList, Place
from steelcheck.tabular import Sheet, cell_fault, cell_name, cell_text, read_sheets, split_heading

# Without an index, a heading under one of these changes every item of the list.
_LISTS = ("plates", "flats", "loads", "load_tables")
_LOAD_KEYS = ("fx", "fy", "fz", "mx", "my", "mz", "kind")


def read_schedule(path: Path) -> MarkedList:
    connections = MarkedList()
    for sheet in read_sheets(path):
        _read_sheet(sheet, str(path), connections)
    if not connections:
        message = "has no connections; it needs a row of headings with `id`, then a row for each"
        raise InputError(Problem(message, str(path), 1))
    return connections


def _read_sheet(sheet: Sheet, file: str, connections: MarkedList) -> None:
    headings: list[str] = []
    for line, cells in sheet.rows:
        texts = [cell_text(cell) for cell in cells]
        if not headings or texts == headings:
            headings = texts if "id" in map(key_form, texts) else []
        elif len(connections) == limits.CONNECTIONS:
            message = f"has more than the limit of {limits.CONNECTIONS} connections"
            raise InputError(Problem(message, file, line))
        else:
            connections.add(_read_row(headings, cells, (file, line)), (file, line))
    if not headings and any(len([c for c in cells if c != ""]) > 2 for _, cells in sheet.rows):
        where = f"the sheet {excerpt(sheet.name)}" if sheet.name else "the schedule"
        message = f"{where} holds a table without an `id` heading; add one, or remove the table"
        raise InputError(Problem(message, file, 1))


def _read_row(headings: Sequence[str], cells: Sequence[str | float], place: Place) -> MarkedDict:
    connection = MarkedDict()
    for column, (heading, cell) in enumerate(zip_longest(headings, cells, fillvalue="")):
        name, unit = split_heading(str(heading))
        path, text = _path(name), cell_text(cell)
        try:
            if fault := cell_fault(cell):
                raise ValueError(fault)
            if text and not path:
                raise ValueError("has a value but no heading")
            if text:
                _put(connection, path, _value(path, text, unit), place)
            elif path and path[-1] in _LOAD_KEYS[:6]:
                raise ValueError(f"{name} is empty; write 0 if there is no such force")
        except ValueError as error:
            raise InputError(Problem(str(error), *place, cell_name(column, place[1]))) from None
    return connection


def _path(heading: str) -> list[str]:
    """'plates[0].thickness', 'plates.thickness' (every plate), and short forms for loads."""
    parts = [key_form(part) for part in re.split(r"[.\[\]]+", heading) if part.strip()]
    if parts and parts[0] == "select":
        parts.insert(0, "load_tables")
    elif len(parts) == 1 and parts[0] in _LOAD_KEYS:
        parts = ["loads", "0", *parts]
    if parts and parts[0] in _LISTS and not (parts[1:] and parts[1].isdecimal()):
        parts.insert(1, "*")
    return parts


def _value(path: Sequence[str], text: str, unit: str | None) -> str | list[str]:
    if "select" in path and ";" in text:
        return [part.strip() for part in text.split(";") if part.strip()]
    return f"{text} {unit}" if unit and text[-1].isdigit() else text


def _put(node: MarkedDict, path: Sequence[str], value: object, place: Place) -> None:
    for position, key in enumerate(path[:-1]):
        following = path[position + 1]
        is_list = following == "*" or following.isdecimal()
        if position > 8 or (following.isdecimal() and int(following) >= limits.LOAD_TABLES):
            raise ValueError("its heading is nested too deeply, or has too large an index")
        if key not in node:
            node.put(key, Patch() if is_list else MarkedDict(), place)
        node = node[key]
        if not isinstance(node, MarkedDict) or isinstance(node, Patch) != is_list:
            raise ValueError("its heading clashes with another column's")
    if path[-1] in node:
        raise ValueError("its heading repeats another column's")
    node.put(path[-1], value, place)
