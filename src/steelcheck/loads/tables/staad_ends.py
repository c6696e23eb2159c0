"""Tells a member's start from its end in a STAAD grid, where only the order of the rows says it."""

import numpy as np

from steelcheck.arrays import Bools, Floats, Ints
from steelcheck.loads.tables import labels
from steelcheck.loads.tables.body import Body, Meaning
from steelcheck.loads.tables.table import Labels

# A shear and the sum of its end moments have the same sign about z, and opposite signs about y.
_PLANES = (("FY", "MZ", 1), ("FZ", "MY", -1))
# Grids print three decimals, so smaller values may be mere rounding.
_NOISE = 0.005


def find_ends(body: Body, meaning: Meaning) -> Labels:
    found = meaning.labels
    if "node" not in found:
        meaning.notes.append("the grid has no Node column, so start and end cannot be told apart")
        return labels.blank(len(body.lines))
    beams, cases, nodes = (found[role].codes for role in ("id", "case", "node"))
    is_first = np.concatenate([[True], (np.diff(beams) != 0) | (np.diff(cases) != 0)])
    firsts = np.flatnonzero(is_first)
    is_paired = _paired_beams(beams, nodes, firsts)
    is_known = is_paired[beams]
    # Blank cells under a load case pin the order; without them a sort leaves no trace.
    if "" not in body.labels["case"].names:
        if not is_paired.all():
            is_known[:] = False
        elif _is_in_node_order(found["node"], firsts):
            is_known = _unreversed_beams(body, meaning, firsts)[beams]
    if not is_known.all():
        meaning.notes.append(
            "the grid was sorted or filtered, so start and end (and with them the sign of the "
            f"axial force) cannot be told for beams {labels.names_at(found['id'], ~is_known)}"
        )
    return labels.ends(
        np.where(is_known, np.where(is_first, labels.START, labels.END), labels.NO_END)
    )


def _paired_beams(beams: Ints, nodes: Ints, firsts: Ints) -> Bools:
    """For each beam, whether every case has two rows with the same two nodes in the same order."""
    owners = beams[firsts]
    starts, ends = nodes[firsts], nodes[np.minimum(firsts + 1, len(nodes) - 1)]
    is_odd = (np.diff(firsts, append=len(beams)) != 2) | (starts == ends)
    for at_one_end in (starts, ends):
        usual = np.zeros(int(beams.max()) + 1, dtype=np.intp)
        usual[owners] = at_one_end
        is_odd |= at_one_end != usual[owners]
    is_paired: Bools = np.bincount(owners, is_odd) == 0
    return is_paired


def _is_in_node_order(nodes: Labels, firsts: Ints) -> bool:
    """Whether every pair rises, or every pair falls, as it would after a sort on Node."""
    as_text = np.array(nodes.names)
    for names in (as_text, np.strings.zfill(as_text, 12)):
        ranks = np.argsort(np.argsort(names))[nodes.codes]
        rises = ranks[firsts] < ranks[firsts + 1]
        if rises.all() or not rises.any():
            return True
    return False


def _unreversed_beams(body: Body, meaning: Meaning, firsts: Ints) -> Bools:
    """For each beam, whether its pairs can be trusted in a grid that may be sorted on Node.

    With no load along a member, its end moments add up to the start shear times its length. A
    length that comes out negative shows that the rows have changed places.
    """
    ids = meaning.labels["id"]
    columns = {part.standard_name: index for index, part in enumerate(body.plan.components)}
    votes: Floats = np.zeros(len(ids.names))
    for shear, moment, sign in _PLANES:
        if shear in columns and moment in columns:
            start, end = (body.numbers[firsts + row, columns[shear]] for row in (0, 1))
            couple = sum(body.numbers[firsts + row, columns[moment]] for row in (0, 1))
            is_unloaded = np.abs(start + end) <= 0.01 * np.abs(start)
            counts = is_unloaded & (np.abs(start) > _NOISE) & (np.abs(couple) > _NOISE)
            votes += np.bincount(
                ids.codes[firsts], counts * sign * np.sign(start) * np.sign(couple)
            )
    if (votes < 0).any():
        return votes > 0
    if (is_unproven := votes == 0).any():
        meaning.notes.append(
            "the first row of each pair is taken as the start, which is wrong if the grid was "
            f"sorted on Node, for beams {labels.names_at(ids, is_unproven[ids.codes])}"
        )
    return votes >= 0
