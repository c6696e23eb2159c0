"""What the input echoed in a STAAD output file says about its load cases."""

import re
from dataclasses import dataclass, field

from steelcheck.loads.tables.labels import listed

_CASE = re.compile(
    r"LOAD(?:ING)?\s+(?P<combination>COMB\w*\s+(?:(?P<unsigned>SRSS|ABS)\s+)?)?(?P<number>\d+)\b"
    r"\s*(?:LOADTYPE\s+(?:.*?\bTITLE\b|.*))?(?:TITLE\b)?(?P<title>.*)",
    re.IGNORECASE,
)


@dataclass
class EchoedInput:
    # Both by case number.
    titles: dict[str, str] = field(default_factory=dict)
    types: dict[str, str] = field(default_factory=dict)
    _unsigned: set[str] = field(default_factory=set)
    _is_z_up: bool = False
    _current: str = ""

    def add(self, command: str) -> None:
        words = command.upper().split()
        if case := _CASE.fullmatch(command):
            self._current = case["number"].lstrip("0")
            self.titles[self._current] = case["title"].strip()
            self.types[self._current] = "Combination" if case["combination"] else "Primary"
            if case["unsigned"]:
                self._unsigned.add(self._current)
        elif words[:2] == ["REPEAT", "LOAD"] and self._current:
            self.types[self._current] = "Repeat Load"
        elif words[0].startswith("SPEC") and self._current:
            self._unsigned.add(self._current)
        elif words[:3] == ["SET", "Z", "UP"]:
            self._is_z_up = True

    def notes(self, printed_cases: tuple[str, ...]) -> list[str]:
        """What the user of a table that holds these cases must know."""
        notes = []
        printed = set(printed_cases)
        hidden = [
            f"{case} {self.titles[case]}".strip()
            for case, kind in self.types.items()
            if kind != "Primary" and case not in printed
        ]
        if hidden:
            notes.append(
                f"the input defines combinations that this table lacks (see its LOAD LIST): "
                f"{listed(hidden)}"
            )
        if unsigned := [case for case in printed_cases if case in self._unsigned]:
            notes.append(f"spectrum, SRSS and ABS results have no sign: cases {listed(unsigned)}")
        if self._is_z_up:
            notes.append("the model has SET Z UP, so global Z is the vertical")
        return notes
