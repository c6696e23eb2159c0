"""`bracket`: a plate cantilevered from a support, in the plane of its fixing or out of it."""

import numpy as np

from steelcheck.analysis.polygon import convex_outline
from steelcheck.connections.assembly import Assembly
from steelcheck.connections.bracket.frame import Frame
from steelcheck.connections.bracket.in_plane import add_in_plane
from steelcheck.connections.bracket.out_of_plane import add_out_of_plane
from steelcheck.connections.plies import Ply
from steelcheck.connections.whole_joint import FAR, rectangle, thickness_of
from steelcheck.errors import FieldError
from steelcheck.job.connections import Bracket
from steelcheck.loads.gather import Loading


def assemble(bracket: Bracket, loading: Loading) -> Assembly:
    assembly, plate, support = Assembly(), bracket.plate, bracket.support
    thickness_of(plate, "plate")
    try:
        outline = convex_outline(
            np.array(plate.outline.corners if plate.outline else plate.corners)
        )
    except ValueError as error:
        raise FieldError(str(error), "plate", "outline" if plate.outline else "corners") from None
    bottom = -FAR if support.bottom is None else support.bottom
    face = rectangle(
        support.left, support.right, bottom, FAR if support.top is None else support.top
    )
    frame = Frame(
        bracket,
        Ply(plate.name or "bracket plate", "plate", plate),
        outline,
        Ply(support.name or "support", "support", support),
        face,
    )
    assembly.fact("Bracket loaded", bracket.plane, default=not bracket.states("plane"))
    frame.plate.state(assembly)
    frame.support.state(assembly, width=support.right - support.left)
    (add_in_plane if bracket.plane == "in_plane" else add_out_of_plane)(assembly, frame, loading)
    assembly.assumptions.append(
        "The plate is a cantilever, semi-compact in bending. Section 10 has no rule for its free "
        "edge; as is the practice, the edge is checked as a strut of buckling class c."
    )
    assembly.assumptions.append(
        "Sections are tried at every hole, weld end, corner and load, and along the overhang. Each "
        "carries the loads beyond it, less what the fixing beyond it takes."
    )
    assembly.not_checked += [
        "The supporting member: its net section, flange bending, web and stability (10.1.2).",
        "Local bearing where the load enters the plate, and any seat or stiffener.",
    ]
    return assembly
