"""The inputs of the prying rules (10.4.7)."""

from collections.abc import Sequence
from typing import Literal

from steelcheck.analysis.layout import Layout
from steelcheck.connections.assembly import Assembly
from steelcheck.connections.plies import Ply, steel_givens
from steelcheck.errors import FieldError, excerpt, suggestion
from steelcheck.job.plates import Prying
from steelcheck.rules.book import book
from steelcheck.rules.scope import Given, Least, Scope, Source


def prying_plate(material: dict[str, Source], name: str) -> dict[str, Source]:
    return {"t_p": material["t"], "f_y_p": Least([Scope(book(), material, name)], "f_y")}


def stated_prying(
    prying: Prying | Literal["none"] | None, plies: Sequence[Ply]
) -> dict[str, Source] | Literal["none"] | None:
    if not isinstance(prying, Prying):
        return prying
    if prying.plate is None:
        material = {"t": Given(prying.thickness), **steel_givens(prying.steel, "prying.steel")}
    else:
        named = [ply for ply in plies if ply.name.casefold() == prying.plate.casefold()]
        if not named:
            advice = suggestion(prying.plate, [ply.name for ply in plies])
            raise FieldError(
                f"no plate is named {excerpt(prying.plate)}; {advice}", "prying", "plate"
            )
        material = named[0].material()
    return prying_plate(material, prying.plate or "plate that pries") | {
        "l_v": Given(prying.toe_distance),
        "e_p": Given(prying.end_distance),
        "b_e": Given(prying.width),
    }


def warn_of_shared_width(assembly: Assembly, prying: dict[str, Source], layout: Layout) -> None:
    width = prying["b_e"]
    if not isinstance(width, Given) or width.origin != "input" or len(layout) <= 2:
        return
    if width.value > layout.nearest.min() + 1e-6:
        assembly.warnings.append(
            "prying.width is more than the spacing of the bolts. It must be the width of plate "
            "that serves one bolt, not the whole plate."
        )
