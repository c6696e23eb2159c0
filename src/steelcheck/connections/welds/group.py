"""`weld_group`: fillet or butt welds, given as their effective lines, and their detailing."""

from collections import Counter

from steelcheck.analysis.weld_lines import WeldLines, overlapping
from steelcheck.connections.applied import ELEVATION
from steelcheck.connections.assembly import Assembly
from steelcheck.connections.minimum_action import with_minimum_action
from steelcheck.connections.plies import listed_plies
from steelcheck.connections.welds.checks import Joined, WeldChecks
from steelcheck.connections.welds.lines import stitched
from steelcheck.errors import FieldError
from steelcheck.job.connections import WeldGroup
from steelcheck.loads.gather import Loading


def assemble(group: WeldGroup, loading: Loading) -> Assembly:
    assembly, welds = Assembly(), group.welds
    if not welds.lines and not welds.circles:
        raise FieldError("needs lines, each {from: [x, y], to: [x, y]}, or circles", "welds")
    segments, circles = stitched(welds), [(*each.centre, each.radius) for each in welds.circles]
    if overlapping(segments) or len(set(circles)) < len(circles):
        if welds.kind == "butt":
            raise FieldError("two butt welds lie along each other; give each once", "welds")
        drawn = [*map(sorted, segments.round(3).tolist()), *circles]
        if max(Counter(map(str, drawn)).values()) > 2:
            raise FieldError("a weld is given more than twice; a plate has two faces", "welds")
        assembly.warnings.append(
            "Two welds lie along each other. Both are counted, as if on the two faces of a plate."
        )
    lines, plies = WeldLines(segments, circles), listed_plies(group.plates)
    if group.method != "permissible_stress":
        loading = with_minimum_action(
            assembly, loading, group.minimum_action, lines.inertia.centroid
        )
    for ply in plies:
        ply.state(assembly)
    joined = Joined(plies, plies, group.member)
    WeldChecks(assembly, group, welds, lines, joined, loading.strength).describe(ELEVATION)
    assembly.assumptions.append(
        "The lines are effective lengths: nothing is deducted at their ends."
    )
    assembly.not_checked += [
        "The plates and members themselves: yield, rupture, block shear, bending and buckling.",
        "The lap, end returns and packing (10.5.1, 10.5.11).",
    ]
    if len(plies) == 1:
        assembly.not_checked.append("The size of the weld against the part that is not listed.")
    return assembly
