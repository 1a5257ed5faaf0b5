"""Item numbers in rows round a view, on leaders that do not cross (ISO 6433)."""

import itertools
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from generators.drafting.assembly.conventions import cut_faces
from generators.drafting.lettering import plain
from generators.drafting.marks import HEADING_HEIGHT, Arc, Box, Line, Mark, step
from generators.drafting.projected_view import ProjectedView
from generators.drafting.symbols import PEN, spot
from generators.parts.assembly import Instance
from generators.parts.outline import Point, towards
from generators.parts.part import SectionStyle
from generators.solids.projection.body import body_of
from generators.solids.projection.facets import Array

RADIUS = 4.5
PITCH = 2 * RADIUS + 2.5
ROOMY = 1.2  # mm of paper round a dot, beyond which more room is no better
PLAINLY_SEEN = 0.35  # mm of paper round a dot
_THIN = 2.5  # on the paper
_OVER_TEXT = 500.0
_SQUARE_ON = 12.0  # a level or plumb leader passes for a line of the drawing


@dataclass(frozen=True)
class Balloon:
    """Its middle and the dot of its leader, on the paper."""

    part: str
    seat: Point
    dot: Point

    def marks(self, item: int) -> list[Mark]:
        leader = Line((step(self.seat, towards(self.seat, self.dot), RADIUS), self.dot), PEN)
        figure = plain(str(item), (self.seat[0], self.seat[1] - HEADING_HEIGHT / 2), HEADING_HEIGHT, align=0)
        return [Arc(self.seat, RADIUS, PEN), figure, leader, spot(self.dot)]


def landing_places(
    projected: ProjectedView, instances: Sequence[Instance], scale: float
) -> dict[str, tuple[float, Array]]:
    """For each part that the view shows: how well it does so, and points for the dot of a leader."""
    found: dict[str, list[Sequence[float]]] = {}
    tree = shapely.STRtree(shapely.linestrings(projected.lines))
    for index, face in cut_faces(projected).items():
        for polygon in shapely.get_parts(face):
            if polygon.area > 1e-2:
                radius = shapely.maximum_inscribed_circle(polygon, math.sqrt(polygon.area) / 20)
                found.setdefault(instances[index].part.id, []).append(
                    (1 + min(radius.length * scale, ROOMY), *radius.coords[0])
                )
    for picture in projected.pictures:
        for index, spots in picture.spots.items():
            room = tree.query_nearest(shapely.points(spots), return_distance=True, all_matches=False)[1] * scale
            in_cut = index in picture.faces or projected.cutting(instances[index].frame.origin) is not None
            if index in picture.faces and instances[index].part.section_style is not SectionStyle.UNCUT:
                on_face = shapely.contains_xy(picture.faces[index], *spots.T)
                spots, room = spots[on_face], room[on_face]
            scores = np.minimum(room, ROOMY) + (in_cut & (room > 0.2))
            if np.ptp(body_of(instances[index].part).corners, axis=0).min() * scale < _THIN:
                # A washer seen edge on has no more room to offer anywhere.
                scores = np.where(room > 0.03, np.maximum(scores, PLAINLY_SEEN), scores)
            found.setdefault(instances[index].part.id, []).extend(np.column_stack((scores, spots)).tolist())
    places = {}
    for name, rows in found.items():
        if rows:
            scores, points = np.array(rows)[:, 0], np.array(rows)[:, 1:]
            places[name] = float(scores.max()), points[scores > scores.max() - 0.15]
    return places


def seated(dots: Mapping[str, Array], ring: Box, keep_off: Sequence[Box]) -> tuple[Balloon, ...]:
    """Each part's balloon stands on `ring`, with a leader to one of its `dots`. They run clockwise from lower left."""
    if not dots:
        return ()
    while len(seats := _seats(ring, keep_off)) < 1.3 * len(dots):
        ring = ring.grown(PITCH / 2)
    texts = shapely.union_all([shapely.box(*box) for box in keep_off])
    shapely.prepare(texts)
    costs = [_costs(points, seats, texts) for points in dots.values()]
    taken = _assigned(np.array([each.min(axis=0) for each in costs]))
    ends = np.array([its[cost[:, at].argmin()] for its, cost, at in zip(dots.values(), costs, taken, strict=True)])
    rows = zip(dots, _uncrossed(ends, seats[taken]).tolist(), ends.tolist(), strict=True)
    balloons = {(x, y): Balloon(part, (x, y), (u, v)) for part, (x, y), (u, v) in rows}
    return tuple(balloons[x, y] for x, y in seats[::-1].tolist() if (x, y) in balloons)


def _seats(ring: Box, keep_off: Sequence[Box]) -> Array:
    sides = itertools.pairwise((*ring.corners, ring.corners[0]))
    seats = np.concatenate([np.linspace(a, b, max(int(math.dist(a, b) / PITCH), 1), endpoint=False) for a, b in sides])
    return seats[[not any(box.meets(Box(x, y, x, y).grown(RADIUS + 1)) for box in keep_off) for x, y in seats]]


def _costs(points: Array, seats: Array, texts: shapely.Geometry) -> Array:
    """Of the leader from each point to each seat."""
    leaders = np.stack(np.broadcast_arrays(points[:, None], seats[None]), axis=2)
    run = np.abs(leaders[:, :, 1] - leaders[:, :, 0])
    lengths = np.linalg.norm(run, axis=2)
    costs = lengths + _SQUARE_ON * (run.min(axis=2) < 0.1 * lengths)
    likely = lengths < lengths.min() + 12 * PITCH
    costs[likely] += _OVER_TEXT * shapely.intersects(texts, shapely.linestrings(leaders[likely]))
    return np.where(likely, costs, costs + _OVER_TEXT / 2)


def _assigned(costs: Array) -> list[int]:
    """A seat for each row, such that no move and no exchange lowers the cost."""
    count, seats = costs.shape
    costs = np.vstack((costs, np.zeros((seats - count, seats))))
    taken = np.arange(seats)
    improved = True
    while improved:
        improved = False
        for row in range(count):
            gains = costs[row, taken[row]] + costs[np.arange(seats), taken] - costs[row, taken] - costs[:, taken[row]]
            if gains.max() > 1e-6:
                other, improved = gains.argmax(), True
                taken[[row, other]] = taken[[other, row]]
    return taken[:count].tolist()


def _uncrossed(ends: Array, seats: Array) -> Array:
    """Two leaders that cross get shorter by exchanging their balloons, so this ends."""
    while True:
        leaders = shapely.linestrings(np.stack((ends, seats), axis=1))
        crossings = shapely.STRtree(leaders).query(leaders, "crosses")
        if not crossings.size:
            return seats
        seats[crossings[:, 0]] = seats[crossings[::-1, 0]]
