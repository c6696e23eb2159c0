"""Matching names as users type them: any letter case, and * for any run of characters."""

import fnmatch
import re
from collections.abc import Sequence


def name_form(name: str) -> str:
    return " ".join(name.split()).casefold()


def matching(pattern: str, names: Sequence[str]) -> list[int]:
    # Only * is special: the names of load cases hold brackets and question marks.
    regex = re.compile(fnmatch.translate(re.sub(r"([\[?])", r"[\1]", name_form(pattern))))
    return [index for index, name in enumerate(names) if regex.match(name_form(name))]
