"""Surveys an .xlsx workbook as a stream, without unpacking it into memory."""

import io
import posixpath
import zipfile
from collections.abc import Callable
from functools import lru_cache
from xml.parsers import expat

from steelcheck.tabular import limits
from steelcheck.tabular.cells import UNCALCULATED, error_cell
from steelcheck.tabular.survey import SheetSurvey, WorkbookError, next_survey

_Attributes = dict[str, str]
_WORKBOOK = "xl/workbook.xml"
_SHORT_TEXT = 100


def survey_xlsx(data: bytes) -> list[SheetSurvey]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        _check_size(archive)
        parts = {name.replace("\\", "/").lower(): name for name in archive.namelist()}
        if _WORKBOOK not in parts:
            raise WorkbookError("is not an .xlsx or .xls workbook; save it as .xlsx or CSV")
        workbook = _elements(archive, parts[_WORKBOOK])
        targets = {
            link["Id"]: posixpath.normpath(posixpath.join("/xl", link["Target"])).lstrip("/")
            for tag, link in _elements(archive, parts["xl/_rels/workbook.xml.rels"])
            if tag == "Relationship"
        }
        never_calculated = any(
            found.get("fullCalcOnLoad") in ("1", "true") for _, found in workbook
        )
        surveys: list[SheetSurvey] = []
        unread = set(parts.values())
        texts = _SharedTexts()
        for name, part in parts.items():
            if name.endswith("sharedstrings.xml"):
                texts.measure(archive, part)
        for sheet in (found for tag, found in workbook if tag == "sheet"):
            link = next(value for key, value in sheet.items() if _local(key) == "id")
            part = parts[targets[link].lower()]
            unread.remove(part)
            survey = next_survey(sheet["name"], surveys)
            _SheetScanner(survey, texts, never_calculated).scan(archive, part)
        for part in unread:
            _verify(archive, part)
        return surveys


def _check_size(archive: zipfile.ZipFile) -> None:
    parts = archive.infolist()
    if len(parts) > limits.WORKBOOK_PARTS:
        raise WorkbookError(f"has more than the limit of {limits.WORKBOOK_PARTS:,} parts; split it")
    _check_unpacked(sum(part.file_size for part in parts))


def _check_unpacked(size: int) -> None:
    if size > limits.UNPACKED_BYTES:
        raise WorkbookError(
            f"unpacks to more than the limit of {limits.UNPACKED_BYTES // limits.MEGABYTE} MB; "
            "save the table as CSV"
        )


def _verify(archive: zipfile.ZipFile, part: str) -> None:
    """zipfile stops at a part's declared size and then checks it, which exposes a false size."""
    with archive.open(part) as stream:
        while stream.read(limits.MEGABYTE):
            pass


def _local(name: str) -> str:
    return name.rpartition(":")[2]


def _parser(on_element: Callable[[str, _Attributes], None]) -> expat.XMLParserType:
    def refuse_entities(*_: object) -> None:
        raise ValueError("a workbook has no document type declaration")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = refuse_entities
    parser.StartElementHandler = on_element
    return parser


def _elements(archive: zipfile.ZipFile, part: str) -> list[tuple[str, _Attributes]]:
    found: list[tuple[str, _Attributes]] = []

    def keep(tag: str, attributes: _Attributes) -> None:
        if _local(tag) in ("sheet", "calcPr", "Relationship"):
            found.append((_local(tag), attributes))
        if len(found) > limits.WORKBOOK_PARTS:
            raise ValueError("more sheets than parts")

    with archive.open(part) as stream:
        _parser(keep).ParseFile(stream)
    return found


@lru_cache(maxsize=1024)
def _column_index(letters: str) -> int:
    if not (letters.isascii() and letters.isalpha() and len(letters) <= 3):
        raise ValueError("not a cell address")
    number = 0
    for letter in letters.upper():
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1


class _SharedTexts:
    """A text is stored once but copied into each cell that shows it, so long ones are counted."""

    def __init__(self) -> None:
        self.long_lengths: dict[int, int] = {}
        self._copied = 0

    def measure(self, archive: zipfile.ZipFile, part: str) -> None:
        index, length = -1, 0

        def start(tag: str, _: _Attributes) -> None:
            nonlocal index, length
            if _local(tag) == "si":
                index, length = index + 1, 0

        def add(text: str) -> None:
            nonlocal length
            length += len(text)
            if length > _SHORT_TEXT:
                self.long_lengths[index] = length

        parser = _parser(start)
        parser.CharacterDataHandler = add
        with archive.open(part) as stream:
            parser.ParseFile(stream)

    def count_use(self, index: int) -> None:
        self._copied += self.long_lengths.get(index, 0)
        _check_unpacked(self._copied)


class _SheetScanner:
    """Follows a sheet's cells, and looks into those with a formula, an error or a long text."""

    def __init__(self, survey: SheetSurvey, texts: _SharedTexts, never_calculated: bool) -> None:
        self._texts = texts
        self._survey = survey
        self._never_calculated = never_calculated
        self._parser = _parser(self._start)
        self._row = self._column = -1
        self._type: str | None = None
        self._is_watching = False
        self._value: list[str] | None = None

    def scan(self, archive: zipfile.ZipFile, part: str) -> None:
        with archive.open(part) as stream:
            while chunk := stream.read(limits.MEGABYTE):
                self._parser.Parse(chunk)
            self._parser.Parse(b"", True)

    def _start(self, tag: str, attributes: _Attributes) -> None:
        if ":" in tag:
            tag = _local(tag)
        if tag == "c":
            self._type = attributes.get("t")
            if address := attributes.get("r"):
                letters = address.rstrip("0123456789")
                self._row, self._column = int(address[len(letters) :]) - 1, _column_index(letters)
            else:
                self._column += 1
            if self._type == "e" or (self._type == "s" and self._texts.long_lengths):
                self._watch()
        elif tag in ("v", "is"):
            self._survey.include(self._row, self._column)
            if self._is_watching:
                self._value = []
                self._parser.CharacterDataHandler = self._value.append
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
        elif tag == "f":
            self._watch()

    def _watch(self) -> None:
        self._is_watching, self._value = True, None
        self._parser.EndElementHandler = self._end

    def _end(self, tag: str) -> None:
        if _local(tag) != "c":
            return
        self._is_watching = False
        self._parser.EndElementHandler = self._parser.CharacterDataHandler = None
        value = "".join(self._value or ()).strip()
        if self._type == "s":
            self._texts.count_use(int(value or -1))
            return
        is_empty_text = self._type == "str" and self._value is not None
        if self._type == "e":
            fault = error_cell(value[:20] or "#VALUE!")
        # Libraries that write formulas without working them out save 0 as the result.
        elif (not value and not is_empty_text) or (self._never_calculated and value == "0"):
            fault = UNCALCULATED
        else:
            return
        self._survey.include(self._row, self._column)
        self._survey.faults[self._row, self._column] = fault
