"""A bracket's plate as a cantilever: shear, bending, net section and buckling."""

from dataclasses import dataclass

import numpy as np

from steelcheck.analysis.inertia import Inertia
from steelcheck.analysis.plate_sections import (
    Cuts,
    cuts_through,
    elastic_shares,
    free_edges,
    net_sections,
)
from steelcheck.analysis.polygon import TOLERANCE
from steelcheck.analysis.statics import moved
from steelcheck.analysis.tear_paths import least_net_path
from steelcheck.analysis.weld_lines import integration_points, split_at
from steelcheck.arrays import Floats
from steelcheck.connections.assembly import Assembly, Focus, Part
from steelcheck.connections.plies import Ply
from steelcheck.connections.tearing import plate_book, stagger_gain
from steelcheck.drawing import Outline, View
from steelcheck.errors import FieldError
from steelcheck.loads.cases import Cases
from steelcheck.rules.scope import Given, Scope, Source, rows_of

_LOAD_POSITIONS = 100
_ACTIONS = ("N_s", "V_s", "M_s", "V_o", "M_o", "M_t")
_IN_PLANE = [0, 1, 5]


@dataclass(frozen=True)
class Fixing:
    """What holds the plate, in its own plane: holes or weld lines. With neither, the face x = 0."""

    inertia: Inertia | None = None
    holes: Floats | None = None
    weights: Floats | None = None
    diameters: Floats | None = None
    welds: Floats | None = None

    @property
    def positions(self) -> Floats:
        held = self.holes if self.holes is not None else self.welds
        return np.zeros(1) if held is None else held[..., 0].ravel()


class PlateSections:
    """The loads are (6, k) with their (3, k) points, in the plate's axes: x along it, y up."""

    def __init__(
        self,
        assembly: Assembly,
        method: str,
        plate: tuple[Ply, Floats],
        fixing: Fixing,
        loads: tuple[Cases, Floats, Floats],
    ) -> None:
        self._assembly, self._method, self._fixing = assembly, method, fixing
        self.ply, self.outline = plate
        self._cases, values, points = loads
        self._positions, self._group_of = np.unique(points[0].round(7), return_inverse=True)
        if len(self._positions) > _LOAD_POSITIONS:
            raise FieldError(f"act at more than the limit of {_LOAD_POSITIONS} places", "loads")
        about_origin = moved(values, points)
        # (positions, 6, cases): the loads at each place along the plate, about the origin.
        self._totals = np.array(
            [
                self._cases.combine(about_origin * (self._group_of == g))
                for g in range(len(self._positions))
            ]
        )
        self.cuts: Cuts = cuts_through(self.outline, fixing.positions, self._positions)
        self._beyond = self.cuts.beyond(self._positions).astype(np.float64)
        self._held = self._held_beyond()
        self._across = bool(np.abs(self._totals[:, 2:5]).max() > 1e-6)
        sets = () if self._across else ("loaded_in_its_plane",)
        given = self.ply.material() | rows_of(self._actions, _ACTIONS, "analysis")
        given["h"] = Given((self.cuts.top - self.cuts.bottom)[:, None], "geometry")
        self.scope = Scope(
            plate_book(method, *sets, "plate_sections", "plate_struts"), given, self.ply.name
        )
        self.parts = self._add(self.scope, "plate_shear", "plate_bending", "plate_interaction")
        if fixing.holes is not None and fixing.diameters is not None:
            self._add_net(fixing.holes, fixing.diameters)

    def _add(self, scope: Scope, *checks: str) -> list[Part]:
        return self._assembly.add(
            *(Part(c, scope, self._cases, locate=self._locate) for c in checks)
        )

    def _locate(self, item: int, _: int) -> str:
        return f"section at {self.cuts.x[item]:.6g} mm"

    def _held_beyond(self) -> Floats | None:
        """(cuts, 3, 3): what the fixing beyond each cut takes of the load about its centroid."""
        fixing = self._fixing
        if fixing.inertia is None:
            return None
        points, weights = fixing.holes, fixing.weights
        if fixing.welds is not None:
            points, weights = integration_points(split_at(fixing.welds, self.cuts.x))
        assert points is not None and weights is not None
        return elastic_shares(points, weights, fixing.inertia, self.cuts.beyond(points[:, 0]))

    def _actions(self, cases: slice) -> Floats:
        """(6, cuts, cases): the loads beyond each cut, less the fixing's forces beyond it."""
        totals, cuts = self._totals[:, :, cases], self.cuts
        x, y = cuts.x[:, None], (cuts.top + cuts.bottom)[:, None] / 2
        beyond = np.einsum("cp,pim->icm", self._beyond, totals)
        if self._fixing.inertia is not None and self._held is not None:
            whole, (cx, cy) = totals.sum(axis=0), self._fixing.inertia.centroid
            at_centroid = moved(whole, np.array([[-cx], [-cy], [0.0]]))[_IN_PLANE]
            fx, fy, mz = np.einsum("cij,jm->icm", self._held, at_centroid)
            beyond[_IN_PLANE] -= np.array([fx, fy, mz + cx * fy - cy * fx])
            beyond[2:5] = self._across_overhangs(beyond[2:5], whole[2:5])
        fx, fy, fz, mx, my, mz = beyond
        sizes = np.abs([fy, mz - x * fy + y * fx, fz, my + x * fz, mx - y * fz])
        return np.concatenate([fx[None], sizes])

    def _across_overhangs(self, beyond: Floats, whole: Floats) -> Floats:
        """Between its fixings the plate lies on its support, so only overhangs bend across."""
        held = self.cuts.beyond(self._fixing.positions)
        return np.where(held.any(axis=1, keepdims=True), 0.0, beyond) + np.where(
            held.all(axis=1, keepdims=True), beyond - whole[:, None], 0.0
        )

    def _add_net(self, holes: Floats, diameters: Floats) -> None:
        thickness = self.ply.source.thickness or 0.0
        depth = self.cuts.top - self.cuts.bottom
        net, modulus = net_sections(self.cuts, holes, diameters, thickness)
        # A zigzag through staggered holes can lose more than any straight section does.
        low, high = self.outline[:, 1].min(), self.outline[:, 1].max()
        zigzag = least_net_path(low, high, holes[:, ::-1], diameters, stagger_gain)
        extra = max(zigzag.deducted - zigzag.gained - float((depth - net).max()), 0.0)
        least = np.maximum(np.where(net < depth, net - extra, net), TOLERANCE)
        given = {
            "h_n": Given(least[:, None], "geometry"),
            "Z_n": Given((modulus * least / net)[:, None], "geometry"),
        }
        self.parts += self._add(self.scope.child(given, self.ply.name), "net_shear", "net_rupture")

    def add_buckling(self, tip: Source) -> None:
        """Lateral buckling of each overhang that is loaded, and of its free edges as struts."""
        held = self._fixing.positions
        first, last = float(held.min()), float(held.max())
        reach = {1: self._positions.max() - last, -1: first - self._positions.min()}
        x = self.cuts.x
        length = np.where(x >= last - TOLERANCE, reach[1], 0.0)
        length = np.maximum(length, np.where(x <= first + TOLERANCE, reach[-1], 0.0))
        if length.max() <= TOLERANCE:
            return
        self.scope.given["tip"] = tip
        given = {"L_c": Given(np.maximum(length, 1.0)[:, None], "geometry")}
        self._add(self.scope.child(given, self.ply.name), "lateral_buckling")
        for side, root in ((1, last), (-1, first)):
            if reach[side] > TOLERANCE:
                self._add_free_edges(side, root)

    def _add_free_edges(self, side: int, root: float) -> None:
        mirrored = (self.outline * (side, 1))[::side]
        edges = free_edges(mirrored, side * root)
        fx, fy, mz = self._totals[side * (self._positions - root) > 0].sum(axis=0)[_IN_PLANE]
        loads = np.array([side * fx, fy, side * mz])
        per_load = []
        for edge in edges:
            # A moment compresses the edge that it turns towards.
            turn = edge.along[0] * edge.outward[1] - edge.along[1] * edge.outward[0]
            moment = turn * np.array([edge.middle[1], -edge.middle[0], 1.0])
            per_load.append([[*-edge.along, 0.0], moment])
        factors = np.array(per_load).transpose(1, 0, 2)
        given = rows_of(lambda cases: factors @ loads[:, cases], ("N_f", "M_f"), "analysis")
        given["h_f"] = Given(np.array([[edge.depth] for edge in edges]), "geometry")
        given["L_f"] = Given(np.array([[edge.free_length] for edge in edges]), "geometry")
        scope = self.scope.child(given, self.ply.name)
        self._assembly.add(
            Part("free_edge_buckling", scope, self._cases, locate=lambda item, _: edges[item].name)
        )

    def draw(self, focus: Focus, view: View) -> None:
        if worst := focus.worst(self.parts):
            x, low, high = (
                each[worst.item] for each in (self.cuts.x, self.cuts.bottom, self.cuts.top)
            )
            view.outlines.append(
                Outline("section", np.array([(x, low), (x, high)]), "worst section")
            )
