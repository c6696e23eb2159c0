"""Net sections and blocks, against hand calculation and enumeration of every route."""

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise

import numpy as np
import pytest

from steelcheck.analysis.tear_paths import Block, least_net_path, tear_blocks
from steelcheck.arrays import Floats

DOWN = (0, -1)
Corners = Sequence[tuple[float, float]]
Hole = tuple[float, float, float]  # x, y, diameter


def stagger(s: Floats, g: Floats) -> Floats:
    return s**2 / (4 * g)


def plate(width: float, height: float = 600) -> Corners:
    return [(0, 0), (width, 0), (width, height), (0, height)]


def blocks_of(
    outline: Corners | Floats,
    holes: Corners | Floats,
    diameters: float | Floats,
    direction: tuple[float, float] = DOWN,
) -> dict[str, Block]:
    sizes = np.broadcast_to(diameters, len(holes))
    found = tear_blocks(np.array(outline), np.array(holes), sizes, np.array(direction), stagger)
    assert len({block.name for block in found}) == len(found)
    return {block.name: block for block in found}


def lengths(block: Block) -> tuple[float, float, float, float]:
    return block.shear_gross, block.shear_net, block.tension_gross, block.tension_net


def subsets(items: Sequence[Hole]) -> Iterator[tuple[Hole, ...]]:
    for size in range(len(items) + 1):
        yield from combinations(items, size)


def gain(route: Sequence[Hole]) -> float:
    return sum((b[1] - a[1]) ** 2 / (4 * (b[0] - a[0])) for a, b in pairwise(route))


def test_zigzag_through_three_holes() -> None:
    holes = np.array([(160, 0), (40, 0), (100, 40)])
    path = least_net_path(0, 200, holes, np.full(3, 22), stagger)
    assert path.net_width * 10 == pytest.approx(1473.3, abs=0.05)
    assert (path.holes, path.deducted, path.legs) == ((1, 2, 0), 66, ((40, 60), (40, 60)))
    assert path.gained == pytest.approx(40 / 3)
    assert path.line.tolist() == [[0, 0], [40, 0], [100, 40], [160, 0], [200, 0]]


def test_a_wide_stagger_leaves_the_straight_path() -> None:
    holes = np.array([(40, 0), (100, 80), (160, 0)])
    path = least_net_path(0, 200, holes, np.full(3, 22), stagger)
    assert (path.holes, path.legs, path.net_width) == ((0, 2), (), 156)


def test_published_path_across_an_unfolded_angle() -> None:
    holes = np.array([(1.5, 0), (4, 2), (8.125, 0)])
    assert round(least_net_path(0, 9.625, holes, np.ones(3), stagger).net_width, 2) == 7.27


def test_a_plate_without_holes() -> None:
    assert least_net_path(-50, 50, np.zeros((0, 2)), np.zeros(0), stagger).net_width == 100
    assert blocks_of(plate(100), np.zeros((0, 2)), 22) == {}


def test_net_path_is_the_least_of_all_paths() -> None:
    rng = np.random.default_rng(1)
    for trial in range(200):
        count = int(rng.integers(1, 10))
        holes = rng.uniform(30, (370, 150), (count, 2))
        if trial % 2:
            holes = (holes / 50).round() * 50
        diameters = rng.choice([14.0, 22.0, 33.0], count)
        least = min(
            400 - sum(hole[2] for hole in route) + gain(route)
            for route in subsets(sorted(map(tuple, np.column_stack([holes, diameters]).tolist())))
            if all(a[0] < b[0] for a, b in pairwise(route))
        )
        path = least_net_path(0, 400, holes, diameters, stagger)
        assert path.net_width == pytest.approx(least)
        legs = sum(s * s / (4 * g) for s, g in path.legs)
        assert 400 - diameters[list(path.holes)].sum() + legs == pytest.approx(least)


def test_published_block_between_two_lines_and_its_fellows() -> None:
    holes = [(x, y) for x in (50, 110) for y in (42, 102, 162)]
    blocks = blocks_of(plate(180), holes, 18)
    assert [8 * n for n in lengths(blocks["between lines 1 and 2"])] == [2592, 1872, 480, 336]
    assert {name: (*lengths(block), block.holes) for name, block in blocks.items()} == {
        "between lines 1 and 2": (324, 234, 60, 42, (0, 1, 2, 3, 4, 5)),
        "from line 1 to the left edge": (162, 117, 50, 41, (0, 1, 2)),
        "from line 2 to the left edge": (162, 117, 110, 83, (0, 1, 2, 3, 4, 5)),
        "from line 1 to the right edge": (162, 117, 130, 103, (0, 1, 2, 3, 4, 5)),
        "from line 2 to the right edge": (162, 117, 70, 61, (3, 4, 5)),
        "outside lines 1 and 2": (324, 234, 120, 102, (0, 1, 2, 3, 4, 5)),
        "along both sides of line 1": (324, 234, 0, 0, (0, 1, 2)),
        "along both sides of line 2": (324, 234, 0, 0, (3, 4, 5)),
    }
    assert [line.tolist() for line in blocks["outside lines 1 and 2"].lines] == [
        [[50, 0], [50, 162], [0, 162]],
        [[110, 0], [110, 162], [180, 162]],
    ]


def test_published_block_of_one_line_of_eight() -> None:
    holes = [(35 + 45 * i, 39.75) for i in range(8)]
    block = blocks_of(plate(500, 100), holes, 18, (-1, 0))["from line 1 to the bottom edge"]
    assert lengths(block) == (350, 215, 39.75, 30.75)
    rupture = 12 * (0.9 * block.shear_net * 410 / 3**0.5 / 1.25 + block.tension_gross * 250 / 1.1)
    assert rupture == pytest.approx(548_130, abs=5)


def test_tension_plane_goes_round_a_further_hole_and_is_capped() -> None:
    block = blocks_of(plate(200), [(40, 40), (100, 80), (160, 40)], 22)["between lines 1 and 3"]
    assert lengths(block) == pytest.approx((80, 58, 120, 120 - 44 + 40 / 3))
    block = blocks_of(plate(200), [(40, 40), (100, 240), (160, 40)], 22)["between lines 1 and 3"]
    assert lengths(block) == (80, 58, 120, 120)


def test_tapered_plate_tears_by_the_shortest_way() -> None:
    # The right side is 4 x + 3 y = 1200: from (150, 100), 75 across but 60 square to it.
    blocks = blocks_of([(0, 0), (300, 0), (0, 400)], [(150, 40), (150, 100)], 20)
    assert lengths(blocks["from line 1 to the right edge"]) == pytest.approx((100, 70, 60, 50))
    assert lengths(blocks["from line 1 to the left edge"]) == pytest.approx((100, 70, 150, 140))
    # Pushed up, the line leaves through that side at y = 200.
    blocks = blocks_of([(0, 0), (300, 0), (0, 400)], [(150, 40), (150, 100)], 20, (0, 1))
    assert lengths(blocks["from line 1 to the right edge"]) == pytest.approx((160, 130, 96, 86))


def test_a_shear_plane_loses_the_holes_of_a_line_it_touches() -> None:
    blocks = blocks_of(plate(200), [(90, 40), (90, 160), (105, 100)], 22)
    assert lengths(blocks["from line 1 to the left edge"]) == (160, 105, 90, 79)
    assert lengths(blocks["from line 2 to the right edge"]) == (100, 67, 95, 84)


def test_a_hole_slightly_out_of_line_does_not_strengthen_the_block() -> None:
    holes = np.array([(x, y) for x in (50, 110, 170) for y in (40, 100, 160)], dtype=float)
    holes[2, 0] += 0.01
    block = blocks_of(plate(220), holes, 22)["between lines 1 and 4"]
    assert len(block.holes) == 9
    assert (np.array(lengths(block)) <= np.array([320, 210, 120, 76]) + 1e-9).all()


def test_a_slanting_push_is_refused() -> None:
    with pytest.raises(ValueError, match="only"):
        blocks_of(plate(100), [(50, 50)], 22, (0.6, 0.8))


def least_tension(heads: Sequence[Hole], left: float | None, right: float | None) -> float:
    """The least net width over every route round these heads, from and to an edge if given."""
    widths = []
    for route in subsets(heads):
        if not route or (left is None and route[0] != heads[0]):
            continue
        if right is None and route[-1] != heads[-1]:
            continue
        x, y, diameters = np.array(route).T
        if any(head[1] > np.interp(head[0], x, y) + 1e-9 for head in heads):
            continue
        gross = (x[-1] if right is None else right) - (x[0] if left is None else left)
        halves = (left is None) * diameters[0] / 2 + (right is None) * diameters[-1] / 2
        widths.append(min(gross, gross - diameters.sum() + halves + gain(route)))
    return float(min(widths))


def test_blocks_take_the_least_of_all_routes_in_every_direction() -> None:
    rng = np.random.default_rng(2)
    for _ in range(40):
        count = int(rng.integers(1, 7))
        gauges = np.cumsum(rng.uniform(35, 90, count))
        width = gauges[-1] + 45
        lines = []
        for x in gauges:
            end, size = rng.choice([40.0, 70.0, rng.uniform(40, 100)]), rng.choice([18.0, 26.0])
            lines.append([(x, end + 60 * row, size) for row in range(rng.integers(1, 4))])
        heads = [line[-1] for line in lines]
        shear = [
            np.array([y, y - (len(line) - 0.5) * d]) for line in lines for _, y, d in line[-1:]
        ]

        expected, low, high = {}, [], []
        for i in range(count):
            low.append(np.array([*shear[i], gauges[i], least_tension(heads[: i + 1], 0, None)]))
            high.append(
                np.array([*shear[i], width - gauges[i], least_tension(heads[i:], None, width)])
            )
            expected[f"from line {i + 1} to the left edge"] = low[i]
            expected[f"from line {i + 1} to the right edge"] = high[i]
            expected[f"along both sides of line {i + 1}"] = np.array([*2 * shear[i], 0, 0])
        for i, j in combinations(range(count), 2):
            tension = gauges[j] - gauges[i], least_tension(heads[i : j + 1], None, None)
            expected[f"between lines {i + 1} and {j + 1}"] = np.r_[shear[i] + shear[j], tension]
            expected[f"outside lines {i + 1} and {j + 1}"] = low[i] + high[j]

        holes = rng.permutation([hole for line in lines for hole in line])
        found = blocks_of(plate(width), holes[:, :2], holes[:, 2])
        assert found.keys() == expected.keys()
        for name, block in found.items():
            assert lengths(block) == pytest.approx(expected[name]), name

        wanted = np.array(sorted(np.round(list(expected.values()), 8).tolist()))
        for cos, sin in ((0, 1), (-1, 0), (0, -1)):
            turn = np.array([(cos, sin), (-sin, cos)])
            turned = blocks_of(plate(width) @ turn, holes[:, :2] @ turn, holes[:, 2], (sin, -cos))
            got = sorted(np.round([lengths(block) for block in turned.values()], 8).tolist())
            assert np.array(got) == pytest.approx(wanted)
