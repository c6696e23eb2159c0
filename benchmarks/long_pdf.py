"""The PDF of 200 connections: cores, growth, memory, and that its page numbers hold."""

import os
import re
import sys
import tempfile
from pathlib import Path

from common import STEELCHECK, Targets, Usage, run
from projects import make_project
from pypdf import PdfReader


def write_pdf(folder: Path, connections: int) -> Usage:
    job = make_project(folder, connections, 20)
    return run(*STEELCHECK, "check", job, "--pdf", folder / "sheet.pdf")


def misplaced(pdf: Path, connections: int) -> int:
    """How many pages, lines of the contents and bookmarks are wrong or missing."""
    reader = PdfReader(pdf)
    texts = [page.extract_text() for page in reader.pages]
    wrong = sum(f"Page {n} of {len(texts)}" not in text for n, text in enumerate(texts, start=1))
    listed = dict(re.findall(r"(J\d+: bolt group) (\d+)", "\n".join(texts[:10])))
    marks = {m.title: m for m in reader.outline if not isinstance(m, list)}
    for title in (f"J{index + 1}: bolt group" for index in range(connections)):
        page = int(listed[title]) - 1
        wrong += title not in texts[page] or "Drawing" not in texts[page]
        wrong += reader.get_destination_page_number(marks[title]) != page
    print(f"{len(texts)} pages, {pdf.stat().st_size / 1e6:.1f} MB")
    return wrong


def main() -> int:
    targets, cores = Targets(), min(os.cpu_count() or 1, 16)
    with tempfile.TemporaryDirectory() as folder:
        small, large = (write_pdf(Path(folder), count) for count in (20, 200))
        print(f"20 connections {small.seconds:.0f} s, 200 connections {large.seconds:.0f} s")
        targets.at_least(f"cores busy, of {cores}", large.cpu_seconds / large.seconds, 0.8 * cores)
        targets.at_most("time for ten times the connections", large.seconds / small.seconds, 12)
        targets.at_most("peak memory of all processes, MB", large.peak_mb, 1500)
        targets.at_most("wrong numbers and bookmarks", misplaced(Path(folder, "sheet.pdf"), 200), 0)
    return int(targets.missed)


if __name__ == "__main__":
    sys.exit(main())
