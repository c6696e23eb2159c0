"""Bad input, reported with its file, line and field."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Problem:
    """One thing wrong with the input, and what to do about it."""

    message: str
    file: str | None = None
    line: int | None = None
    field: str | None = None

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.file and self.line else self.file
        return ": ".join(part for part in (place, self.field, self.message) if part)


class InputError(ValueError):
    """The input cannot be used. `problems` lists everything that was found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = tuple(dict.fromkeys(problems))

    def __str__(self) -> str:
        return "\n".join(str(problem) for problem in self.problems)


class FieldError(ValueError):
    """A fault in a part of a job, by its path there; the caller adds the file and line."""

    def __init__(self, message: str, *path: str | int) -> None:
        super().__init__(message)
        self.path = path


def excerpt(value: object, length: int = 60) -> str:
    """A user's value, quoted and cut short, for a message."""
    text = str(value)
    return repr(text if len(text) <= length else text[:length] + "…")


def nearest(word: str, choices: Iterable[str], count: int = 3, cutoff: float = 0.6) -> list[str]:
    """The choices most like `word`, ignoring letter case."""
    by_folded = {choice.casefold(): choice for choice in choices}
    found = difflib.get_close_matches(word.casefold()[:100], by_folded, count, cutoff)
    return [by_folded[match] for match in found]


def suggestion(word: str, choices: Iterable[str]) -> str:
    """What to type instead of `word`: the near choice, or else all of them."""
    choices = list(dict.fromkeys(choices))
    if near := nearest(word, choices, 1):
        return f"did you mean '{near[0]}'?"
    if not choices:
        return "none is defined"
    return "use one of: " + ", ".join(choices[:30]) + (", …" if len(choices) > 30 else "")
