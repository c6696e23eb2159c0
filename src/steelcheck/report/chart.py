"""The project's utilisation chart: a bar for each connection, in the order of the job."""

from collections.abc import Sequence

from markupsafe import Markup

from steelcheck.report.svg import INK, Paper, stroke, width_of
from steelcheck.results import ConnectionResult

_PER_CHART = 50
_WIDTH, _UNIT, _CEILING = 160.0, 32.0, 1.5
_BARS = {
    "pass": stroke(INK, 0.15, fill="#c5ced8"),
    "fail": stroke(INK, 0.15, fill=INK),
    "incomplete": stroke(INK, 0.35, "0.9 0.6", fill="#fff"),
}
_MARKS = {"pass": "", "fail": "FAIL", "incomplete": "?"}


def charts(connections: Sequence[ConnectionResult]) -> list[Markup]:
    step = min(_WIDTH / min(len(connections), _PER_CHART), 14.0)
    starts = range(0, len(connections), _PER_CHART)
    return [_chart(connections[start : start + _PER_CHART], step) for start in starts]


def _chart(connections: Sequence[ConnectionResult], step: float) -> Markup:
    paper = Paper()
    for level in (0.0, 0.5, 1.0, _CEILING):
        style = stroke(INK, 0.4) if level == 1 else stroke("#999", 0.12)
        paper.path([(0, level * _UNIT), (step * len(connections), level * _UNIT)], style)
        paper.text(-4, level * _UNIT, f"{level:.1f}")
    for index, connection in enumerate(connections):
        middle, half = (index + 0.5) * step, 0.35 * step
        top = min(connection.utilisation or 0.0, _CEILING) * _UNIT
        bar = [(middle - half, 0), (middle + half, 0), (middle + half, top), (middle - half, top)]
        paper.path(bar, _BARS[connection.status], closed=True)
        name = connection.id if len(connection.id) <= 16 else connection.id[:15] + "…"
        paper.text(middle, -1 - width_of(name, 2.2) / 2, name, size=2.2, upright=False)
        if mark := _MARKS[connection.status]:
            paper.text(middle, top + 1 + width_of(mark, 2.2) / 2, mark, size=2.2, upright=False)
    return paper.svg("Utilisation of each connection")
