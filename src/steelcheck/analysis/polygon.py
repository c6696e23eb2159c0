"""Plane geometry of convex outlines, given as (k, 2) anticlockwise corners in mm."""

import numpy as np

from steelcheck.arrays import Floats

TOLERANCE = 1e-6  # mm: points closer than this are the same point
_PARALLEL = 1e-12  # the sine of an angle that is only rounding


def convex_outline(corners: Floats) -> Floats:
    """The corners anticlockwise, without repeated ones or those on a straight edge.

    Raises ValueError, with a reason fit for a user, unless they bound a convex area.
    """
    outline = np.array(corners, dtype=np.float64)
    if outline.ndim != 2 or outline.shape[1] != 2 or len(outline) < 3:
        raise ValueError("an outline needs at least three corners, each with an x and a y")
    if not np.isfinite(outline).all():
        raise ValueError("every corner of the outline must be a pair of finite numbers")
    outline = outline[_length(_edges(outline)) > TOLERANCE]
    if len(outline) < 3 or _on_one_line(outline):
        raise ValueError("the outline has no area: its corners lie on one straight line")
    outline = _without_straight_corners(outline)

    leaving = _edges(outline)
    arriving = np.roll(leaving, 1, axis=0)
    turns = np.arctan2(_cross(arriving, leaving), (arriving * leaving).sum(axis=1))
    doubles_back = np.abs(turns) > np.pi - 1e-9
    revolutions = round(float(turns.sum()) / (2 * np.pi))
    if doubles_back.any() or abs(revolutions) != 1:
        raise ValueError("the outline crosses itself: list the corners in order around the edge")
    inward = turns * revolutions < 0
    if inward.any():
        x, y = outline[inward][0]
        raise ValueError(f"the outline is not convex: it turns inwards at ({x:g}, {y:g}) mm")
    return outline if revolutions > 0 else np.roll(outline[::-1], 1, axis=0)


def outward_normals(outline: Floats) -> Floats:
    """(k, 2): the unit normal of the edge that leaves each corner."""
    edges = _edges(outline)
    normals: Floats = edges[:, ::-1] * (1.0, -1.0) / _length(edges)[:, None]
    return normals


def nearest_on_edges(outline: Floats, points: Floats) -> Floats:
    """(n, k, 2): the point of each edge that is nearest to each of the points."""
    edges = _edges(outline)
    along = ((points[:, None] - outline) * edges).sum(axis=2) / (edges * edges).sum(axis=1)
    nearest: Floats = outline + np.clip(along, 0.0, 1.0)[:, :, None] * edges
    return nearest


def clearance(outline: Floats, points: Floats) -> Floats:
    """(n,): the least distance from each point to the boundary, negative outside."""
    inside = _depths(outline, outward_normals(outline), points).min(axis=1)
    # Beyond a corner the nearest point is the corner, not the foot on an edge's line.
    outside = _length(nearest_on_edges(outline, points) - points[:, None]).min(axis=1)
    signed: Floats = np.where(inside >= 0, inside, -outside)
    return signed


def reach_to_edges(outline: Floats, points: Floats, direction: Floats) -> Floats:
    """(n, k): the distance along a unit direction to each edge's line; inf if not facing it."""
    normals = outward_normals(outline)
    approach = normals @ np.asarray(direction, dtype=np.float64)
    depths = np.maximum(_depths(outline, normals, points), 0.0)
    distances = np.full(depths.shape, np.inf)
    np.divide(depths, approach, out=distances, where=approach > _PARALLEL)
    return distances


def reach(outline: Floats, points: Floats, direction: Floats) -> Floats:
    """(n,): the distance from each inside point to the boundary along a unit direction."""
    distances: Floats = reach_to_edges(outline, points, direction).min(axis=1)
    return distances


def chord(outline: Floats, point: Floats, direction: Floats) -> tuple[float, float] | None:
    """The interval of t for which point + t * direction is inside or on the boundary."""
    direction = np.asarray(direction, dtype=np.float64)
    length = float(_length(direction))
    if length == 0:
        raise ValueError("a line needs a direction")
    relative = outline - np.asarray(point, dtype=np.float64)
    along = relative @ direction / length**2
    aside = _cross(direction, relative) / length
    aside[np.abs(aside) <= TOLERANCE] = 0.0
    next_along, next_aside = np.roll(along, -1), np.roll(aside, -1)
    crossed = aside * next_aside < 0
    share = aside[crossed] / (aside - next_aside)[crossed]
    hits = np.concatenate(
        [along[aside == 0], along[crossed] + share * (next_along - along)[crossed]]
    )
    return (float(hits.min()), float(hits.max())) if len(hits) else None


def _edges(outline: Floats) -> Floats:
    return np.concatenate([outline[1:], outline[:1]]) - outline


def _length(vectors: Floats) -> Floats:
    return np.hypot(vectors[..., 0], vectors[..., 1])


def _cross(first: Floats, second: Floats) -> Floats:
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


def _depths(outline: Floats, normals: Floats, points: Floats) -> Floats:
    """(n, k): how far each point lies on the inner side of each edge's line."""
    depths: Floats = ((outline - points[:, None]) * normals).sum(axis=2)
    return depths


def _on_one_line(corners: Floats) -> bool:
    relative = corners - corners[0]
    longest = relative[_length(relative).argmax()]
    return bool(np.abs(_cross(longest, relative)).max() <= 2 * TOLERANCE * _length(longest))


def _without_straight_corners(outline: Floats) -> Floats:
    # One at a time: dropping a corner changes how straight its neighbours are.
    while len(outline) > 3:
        leaving = _edges(outline)
        arriving = np.roll(leaving, 1, axis=0)
        flat = np.abs(_cross(arriving, leaving)) <= TOLERANCE * _length(arriving + leaving)
        straight = flat & ((arriving * leaving).sum(axis=1) > 0)
        if not straight.any():
            break
        outline = np.delete(outline, straight.argmax(), axis=0)
    return outline
