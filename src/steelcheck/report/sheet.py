"""The calculation sheet as HTML: whole, or in the pieces that a long PDF is rendered in."""

import hashlib
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from steelcheck.report.basis import design_basis
from steelcheck.report.case_tables import case_table, load_rows
from steelcheck.report.chart import charts
from steelcheck.report.display import Display
from steelcheck.report.figures import draw
from steelcheck.report.options import SheetOptions, date_of, logo_of
from steelcheck.report.templating import render
from steelcheck.report.working import lay_out
from steelcheck.results import Results
from steelcheck.rules.registry import registry

_NOT_WORDS = re.compile(r"<[^>]*>|&nbsp;|&#8201;")
_LONG_WORD = re.compile(r"\S{24}")


class Sheet:
    def __init__(self, results: Results, options: SheetOptions) -> None:
        job = results.job
        self.results = results
        self.is_project = len(results.connections) > 1 or options.summary
        self.detailed = range(0 if options.summary else len(results.connections))
        self._templates = Path(options.templates) if options.templates else None
        self._display = Display(options.units or job.units)
        methods = {connection.method for connection in results.connections}
        self._context: dict[str, Any] = {
            "results": results,
            "project": job.project,
            "office": job.office.name if options.office is None else options.office,
            "logo": logo_of(job, options),
            "date": date_of(job, options),
            "fingerprint": fingerprint(results),
            "edition": registry().edition,
            "to_standard": methods != {"permissible_stress"},
            "display": self._display,
            "is_project": self.is_project,
            "summary_only": options.summary,
        }

    def whole(self) -> str:
        front = self._front({}) if self.is_project else None
        return self._render(front=front, connections=self._connections(self.detailed))

    def front_part(self, pages: Mapping[str, int], sections: Sequence[str]) -> str:
        """Some of the cover, contents, basis and summary. `pages` are by anchor."""
        return self._render(front=self._front(pages, sections), in_parts=True)

    def connections_part(self, indices: range) -> str:
        return self._render(connections=self._connections(indices), in_parts=True)

    def page_numbers(self, count: int) -> str:
        return render("page_numbers.html", self._templates, count=count)

    def _render(self, **parts: Any) -> str:
        defaults = {"front": None, "connections": (), "in_parts": False}
        html = render("sheet.html", self._templates, **self._context | defaults | parts)
        if _LONG_WORD.search(_NOT_WORDS.sub(" ", html.partition("<body>")[2])):
            return html.replace("<body>", '<body class="long-words">', 1)
        return html

    def _front(
        self, pages: Mapping[str, int], sections: Sequence[str] = ("contents", "summary")
    ) -> dict[str, Any]:
        front: dict[str, Any] = {"pages": pages, "sections": sections}
        if "summary" in sections:
            front |= {
                "basis": design_basis(self.results),
                "charts": charts(self.results.connections),
            }
        return front

    def _connections(self, indices: range) -> Iterator[dict[str, Any]]:
        for index in indices:
            result = self.results.connections[index]
            loads, load_count = load_rows(result)
            yield {
                "anchor": f"c{index}",
                "result": result,
                "working": lay_out(result, self._display),
                "figures": draw(result.detail.views, self._display),
                "loads": loads,
                "load_count": load_count,
                "case_tables": [case_table(each, result) for each in result.case_sets],
            }


def fingerprint(results: Results) -> str:
    """Of the job as understood, and of its tables: comments and encoding do not change it."""
    digest = hashlib.sha256(results.job.model_dump_json(exclude_unset=True).encode())
    for table in results.tables:
        digest.update(table.sha256.encode())
    return digest.hexdigest()[:12]
