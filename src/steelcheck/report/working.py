"""Lays a connection's steps out as a calculation: the inputs first, and each step printed once."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from steelcheck.report.display import Display
from steelcheck.report.typeset import Line, typeset
from steelcheck.results import CheckResult, ConnectionResult
from steelcheck.rules.trace import Step

_LISTED = ("input", "default", "table")
_FOUND = ("geometry", "analysis")


@dataclass(frozen=True)
class Block:
    """Values taken from the geometry or the analysis, then the lines worked from them."""

    values: tuple[Step, ...]
    lines: tuple[tuple[Step, Line | None], ...]


@dataclass(frozen=True)
class Working:
    inputs: tuple[Step, ...]
    analysis: Block
    strength: tuple[tuple[CheckResult, tuple[tuple[CheckResult, Block], ...]], ...]
    detailing: tuple[tuple[CheckResult, Block], ...]
    figures: Block


class _Pad:
    """A symbol stands for its latest value, so a step is printed again only when that changes."""

    def __init__(self, display: Display) -> None:
        self._display = display
        self._latest: dict[str, float | str] = {}
        self.inputs: dict[tuple[str, str, float | str], Step] = {}

    def block(self, steps: Sequence[Step]) -> Block:
        fresh = []
        for step in steps:
            if step.origin in _LISTED:
                self.inputs.setdefault((step.part, step.symbol, step.value), step)
            elif self._latest.get(step.symbol) != step.value:
                self._latest[step.symbol] = step.value
                fresh.append(step)
        return Block(
            tuple(step for step in fresh if step.origin in _FOUND),
            tuple(
                (step, typeset(step, self._display) if step.expression else None)
                for step in fresh
                if step.origin not in _FOUND
            ),
        )

    def blocks(self, checks: Iterable[CheckResult]) -> tuple[tuple[CheckResult, Block], ...]:
        return tuple((part, self.block(part.steps)) for c in checks for part in c.parts or (c,))


def lay_out(connection: ConnectionResult, display: Display) -> Working:
    pad = _Pad(display)
    analysis = pad.block(connection.detail.analysis)
    strength = tuple((c, pad.blocks([c])) for c in connection.checks if not c.detailing)
    detailing = pad.blocks(c for c in connection.checks if c.detailing)
    figures = pad.block(connection.detail.figures)
    parts = list(dict.fromkeys(["", *(step.part for step in pad.inputs.values())]))
    inputs = sorted(pad.inputs.values(), key=lambda s: (parts.index(s.part), s.origin == "table"))
    return Working(tuple(inputs), analysis, strength, detailing, figures)
