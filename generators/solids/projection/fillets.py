"""Fillets in the inside corners of a casting, constructed as solids that are added to it.

A kernel's own fillets fail on the junctions of a real housing. Here each straight or circular corner gets a strip of
metal of its own, as long as both faces have room for it. Its arc sinks a little into each face, because booleans are
sure of faces that cross, and unsure of faces that touch. The faceted body and the exact solid get the same strips.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from manifold3d import Manifold
from numpy.typing import NDArray

from generators.parts.built import Built
from generators.parts.holes import Holes
from generators.parts.outline import Edge
from generators.parts.space import Frame, Vector
from generators.parts.sweeps import Extruded, Revolved, Sweep
from generators.solids.projection.cast_faces import CastCylinder, CastFace, CastPlane, inside_corners
from generators.solids.projection.facets import Array
from generators.solids.projection.mesh import Body
from generators.standards.castings import SMALLER_FILLETS

SINK = 0.012  # of the radius, so that a fillet meets its faces at 9°, which no drawing shows as an edge
UNDER_FACETS = 0.05  # the least that it sinks into a cylinder, whose facets lie below its true face
ROOT = 0.6  # the depth to which a strip reaches into the metal
MARGIN = 0.3  # of face that must be left beyond a fillet
PITCH = 1.5  # of the places along a corner at which its room is tried
MOST_PLACES = 300
MOST_FILLETS = 64  # of one casting, since each costs the kernel as much as three holes do
JOINED_LENGTH = 40.0  # that a fillet counts for more, if it runs smoothly on into another
SHORTEST, SHORTEST_JOINED = 3.0, 0.5  # radii
GAP = 0.3  # between edges that count as one corner
HEAD = 0.95  # the radius of a screw's washer, in diameters of its hole
FULLER = 1.25  # how much longer a smaller fillet must be, to be taken

Span = tuple[float, float]


@dataclass(frozen=True)
class _Track:
    """The line along the z axis of `frame`, or with a `radius` the circle about it, in which two faces meet.

    Places on it are lengths. A section across it is given in the frame's (x, y), or for a circle in (radius, z).
    """

    faces: tuple[CastFace, CastFace]
    frame: Frame
    radius: float = 0.0

    def points(self, section: Array, places: Array) -> Array:
        """The points of a section at each place."""
        first, second = section.T[:, None]
        if self.radius:
            angles = places[:, None] / self.radius
            local = first * np.cos(angles), first * np.sin(angles), second + 0 * angles
        else:
            local = first + 0 * places[:, None], second + 0 * places[:, None], places[:, None] + 0 * first
        return np.stack(local, axis=2) @ self._axes + self.frame.origin

    def places(self, points: Array) -> Array:
        x, y, z = np.moveaxis((points - self.frame.origin) @ self._axes.T, -1, 0)
        return np.arctan2(y, x) * self.radius if self.radius else z

    def section(self, points: Array) -> Array:
        x, y, z = np.moveaxis((points - self.frame.origin) @ self._axes.T, -1, 0)
        return np.stack((np.hypot(x, y), z) if self.radius else (x, y), axis=-1)

    @property
    def corner(self) -> Array:
        return np.array((self.radius, 0.0))

    def off_both(self, distance: float) -> tuple[Array, Array] | None:
        """The point of the section that lies this far out from both faces, and their normals there."""
        plane = self._axes[[0, 2 if self.radius else 1]]
        point = self.corner
        for _ in range(12):
            (one, first), (other, second) = (face.distance(point @ plane + self.frame.origin) for face in self.faces)
            normals, errors = np.array((plane @ first, plane @ second)), np.array((one, other)) - distance
            if np.abs(errors).max() < 1e-9:
                return point, normals
            if abs(np.linalg.det(normals)) < 1e-3:
                break
            point = point - np.linalg.solve(normals, errors)
        return None

    def sweep(self, edges: tuple[Edge, ...], span: Span) -> Sweep:
        if not self.radius:
            return Extruded(edges, self.frame.advanced(span[0]), span[1] - span[0], cut=False)
        angle = (span[1] - span[0]) / self.radius
        if angle > math.tau - 1e-6:
            return Revolved(edges, self.frame, cut=False)
        return Revolved(edges, self.frame.turned(span[0] / self.radius), cut=False, angle=angle)

    @property
    def _axes(self) -> Array:
        return np.array((self.frame.x, self.frame.y, self.frame.z), float)


@dataclass(frozen=True)
class _Strip:
    """The section of a fillet. It has room where all its `footing` is in metal, and is buried where its `skin` is."""

    radius: float
    reach: float
    edges: tuple[Edge, ...]
    footing: Array
    skin: Array


class _Site:
    """The raw casting, and the seats of screws and plugs that must stay clear."""

    def __init__(self, solid: Manifold, holes: Sequence[Holes]) -> None:
        self._solid = solid
        seats = []
        for each in holes:
            hole = each.hole
            plain = hole.through and not hole.thread and not hole.fit
            radius = hole.counterbore[0] / 2 if hole.counterbore else hole.diameter * (HEAD if plain else 0.5)
            for mouth in each.pattern.mouths():
                seats.append((*mouth.origin, *-mouth.z, radius + MARGIN))
                if plain and not hole.counterbore:
                    seats.append((*mouth.advanced(hole.depth).origin, *mouth.z, radius + MARGIN))
        self._seats = np.array(seats, float).reshape(-1, 7)

    def in_metal(self, points: Array) -> NDArray[np.bool_]:
        """For each place, whether all its points are."""
        inside = np.array(self._solid.winding_number(points.reshape(-1, 3)), bool)
        return np.asarray(inside.reshape(points.shape[:2]).all(axis=1))

    def on_a_seat(self, points: Array, height: float) -> NDArray[np.bool_]:
        reach = self._seats[:, 6:] + height
        low, high = points.min(axis=(0, 1)), points.max(axis=(0, 1))
        seats = self._seats[((self._seats[:, :3] > low - reach) & (self._seats[:, :3] < high + reach)).all(axis=1)]
        apart = points[:, :, None] - seats[:, :3]
        over = (apart * seats[:, 3:6]).sum(axis=3)
        within = (apart * apart).sum(axis=3) - over * over < seats[:, 6] ** 2
        return np.asarray((within & (over > -MARGIN) & (over < height)).any(axis=(1, 2)))


@dataclass(frozen=True)
class Fillet:
    """A strip along a span of its track. It is `joined` if it runs smoothly on into another."""

    track: _Track
    strip: _Strip
    span: Span
    joined: bool

    @property
    def length(self) -> float:
        return self.span[1] - self.span[0]

    @property
    def sweep(self) -> Sweep:
        return self.track.sweep(self.strip.edges, self.span)

    def covers(self, points: Array, margin: float = MARGIN) -> NDArray[np.bool_]:
        """Whether each point lies in its corner, within `margin` of its reach."""
        track = self.track
        onward = track.places(points) - self.span[0]
        if track.radius:
            onward %= math.tau * track.radius
        near = np.linalg.norm(track.section(points) - track.corner, axis=-1) < self.strip.reach + margin
        return np.asarray(near & (onward > 0) & (onward < self.length))


def fillets(casting: Built, body: Body, holes: Sequence[Holes]) -> list[Fillet]:
    """Those of a raw casting, whose faceted `body` is given, and which is to get these `holes`."""
    site = _Site(body.solid, holes)
    corners = [each for faces, edges in inside_corners(casting, body).items() for each in _corners(faces, edges)]
    radii = casting.fillet_radius, *(each for each in SMALLER_FILLETS if each < casting.fillet_radius)
    joined = _joined_ends(corners)
    found = []
    for number, (track, spans) in enumerate(corners):
        strips = [strip for radius in radii if (strip := _strip(track, radius))]
        runs: dict[int, list[Span]] = defaultdict(list)
        fixed = [at for span in spans for at in span if (number, at) in joined]
        for span in spans:
            index, own = _best_runs(track, strips, span, site)
            for run in own:
                if run[1] - run[0] > strips[index].radius * (SHORTEST_JOINED if set(run) & set(fixed) else SHORTEST):
                    runs[index].append(_into_metal(track, strips[index], run, span, fixed, site))
        for index, own in runs.items():
            merged = _merged(own, math.tau * track.radius)
            found += [Fillet(track, strips[index], span, bool(set(span) & set(fixed))) for span in merged]
    return _most_seen(_kept_apart(found))


def _most_seen(wanted: Sequence[Fillet]) -> list[Fillet]:
    """The longest. Those of one length are kept or left together, so that a symmetrical casting stays so."""
    lengths = [round(each.length) + JOINED_LENGTH * each.joined for each in wanted]
    too_short = max(sorted(lengths, reverse=True)[MOST_FILLETS:], default=-1)
    return [each for each, length in zip(wanted, lengths, strict=True) if length > too_short]


def without_seams(body: Body, made: Sequence[Fillet]) -> Body:
    """The same body, whose views do not show where its fillets run out or into each other."""
    ends = body.points[body.edges]
    hollow = ((body.centroids[body.beside[:, 1]] - ends[:, 0]) * body.normals[body.beside[:, 0]]).sum(axis=1) > 1e-6
    seams = np.flatnonzero(body.creased & hollow)
    middles = ends[seams].mean(axis=1)
    creased, unseen = body.creased.copy(), np.zeros(len(body.triangles), bool)
    for fillet in made:
        track, strip = fillet.track, fillet.strip
        creased[seams[fillet.covers(middles, 0.0)]] = False
        for at, way in zip(fillet.span, (-1, 1), strict=True):
            corner, beyond = track.points(track.corner[None], np.array((at, at + way * 1e-3)))[:, 0]
            facing = np.flatnonzero(body.normals @ (beyond - corner) > 0.999e-3)
            own = facing[np.linalg.norm(body.centroids[facing] - corner, axis=1) < strip.reach]
            if len(own) and all(
                body.solid.winding_number(track.points(strip.footing, np.array([at + way * MARGIN]))[0])
            ):
                unseen[own[np.abs((body.centroids[own] - corner) @ (beyond - corner)) < 1e-5]] = True
    straight = [each for each in made if not each.track.radius]
    lines = [each.track.points(each.strip.skin[-1:], np.array(each.span))[:, 0] for each in straight]
    normals = [
        [face.distance(line[0])[1] for face in each.track.faces] for each, line in zip(straight, lines, strict=True)
    ]
    return replace(
        body,
        creased=creased & ~unseen[body.beside].any(axis=1),
        unseen=unseen,
        corner_lines=np.reshape(lines, (-1, 2, 3)),
        corner_normals=np.reshape(normals, (-1, 2, 3)),
    )


def _kept_apart(wanted: Sequence[Fillet]) -> list[Fillet]:
    """Where a straight fillet would cross a round one, the shorter stops short. A kernel is slow to find that seam."""
    kept: list[Fillet] = []
    boxes = np.empty((0, 2, 3))
    for fillet in sorted(wanted, key=lambda each: -round(each.length, 3)):
        track, strip = fillet.track, fillet.strip
        places = _places(fillet.span, PITCH / 2)
        points = track.points(np.vstack((strip.skin, track.corner)), places)
        box = np.array((points.min(axis=(0, 1)) - ROOT, points.max(axis=(0, 1)) + ROOT))
        clear = np.ones(len(places), bool)
        for index in np.flatnonzero(((boxes[:, 0] < box[1]) & (boxes[:, 1] > box[0])).all(axis=1)):
            if bool(kept[index].track.radius) != bool(track.radius):
                clear &= ~kept[index].covers(points).any(axis=1)
        runs = _runs(fillet.span, places, clear)
        for run in _merged(runs, math.tau * track.radius) if runs else []:
            if clear.all() or run[1] - run[0] > SHORTEST * strip.radius:
                kept.append(replace(fillet, span=run))
                boxes = np.concatenate((boxes, box[None]))
    return kept


def _corners(faces: tuple[CastFace, CastFace], edges: Array) -> Iterator[tuple[_Track, list[Span]]]:
    """The straight and circular corners of two faces, with the spans that exist. Other curves get no fillet."""
    cylinders = [face for face in faces if isinstance(face, CastCylinder)]
    normals = [face.normal for face in faces if isinstance(face, CastPlane)]
    way = cylinders[0].axis.direction if cylinders else normals[0].cross(normals[1]).unit()
    if cylinders and normals and abs(normals[0].dot(way)) > 1 - 1e-9:
        centre = cylinders[0].axis.point(*cylinders[0].centre, round(float(edges[0, 0] @ way), 7))
        track = _Track(faces, Frame.along(centre, way), cylinders[0].radius)
        round_ = math.tau * track.radius
        spans = [(low, high) if high - low < round_ / 2 else (high, low + round_) for low, high in _spans(track, edges)]
        yield track, _merged(spans, round_)
    elif all(abs(each.dot(way)) < 1e-9 for each in normals) and len({each.axis for each in cylinders}) < 2:
        feet = edges[:, 0] - np.outer(edges[:, 0] @ way, way)
        while len(edges):
            own = np.linalg.norm(feet - feet[0], axis=1) < GAP
            rough = _Track(faces, Frame.along(Vector(*feet[0].tolist()), way))
            if exact := rough.off_both(0.0):
                origin = Vector(*(round(each, 9) for each in rough.frame.point(Vector(*exact[0].tolist()))))
                track = _Track(faces, Frame.along(origin, way))
                yield track, _merged(_spans(track, edges[own]), 0.0)
            edges, feet = edges[~own], feet[~own]


def _spans(track: _Track, edges: Array) -> list[Span]:
    return [(low, high) for low, high in np.sort(track.places(edges), axis=1).tolist()]


def _merged(spans: Sequence[Span], period: float) -> list[Span]:
    """Spans that touch become one. With a `period` they lie on a circle."""
    found: list[Span] = []
    for low, high in sorted(spans):
        if found and low < found[-1][1] + GAP:
            found[-1] = found[-1][0], max(found[-1][1], high)
        else:
            found.append((low, high))
    while period and len(found) > 1 and found[0][0] + period < found[-1][1] + GAP:
        found[-1] = found[-1][0], max(found[-1][1], found.pop(0)[1] + period)
    return [(0.0, period)] if period and found[-1][1] - found[-1][0] > period - GAP else found


def _joined_ends(corners: Sequence[tuple[_Track, list[Span]]]) -> set[tuple[int, float]]:
    """The ends at which a corner runs smoothly on into another, by its number and their place."""
    ends = [(number, at) for number, (_, spans) in enumerate(corners) for span in spans for at in span]
    if not ends:
        return set()
    steps = [(corners[number][0], np.array((at, at + 1e-3))) for number, at in ends]
    pairs = np.array([track.points(track.corner[None], places)[:, 0] for track, places in steps])
    points, ways = pairs[:, 0], (pairs[:, 1] - pairs[:, 0]) / 1e-3
    smooth = (np.linalg.norm(points[:, None] - points, axis=2) < 0.02) & (np.abs(ways @ ways.T) > 0.999)
    return {end for end, count in zip(ends, smooth.sum(axis=1), strict=True) if count > 1}


def _strip(track: _Track, radius: float) -> _Strip | None:
    on_facets = any(isinstance(face, CastCylinder) for face in track.faces)
    sink = max(SINK * radius, UNDER_FACETS * on_facets)
    centre, root = track.off_both(radius - sink), track.off_both(-ROOT)
    if centre is None or root is None:
        return None
    middle, normals = centre
    toes = middle - radius * normals
    inward = -normals.sum(axis=0) / np.linalg.norm(normals.sum(axis=0))
    heels = toes - normals * (ROOT - sink)
    # A straight back from the toe to the root would cut across a hollow face.
    hollow = [isinstance(face, CastCylinder) and face.sense < 0 and not track.radius for face in track.faces]
    corners = np.array((toes[0], toes[1], *heels[1:][: hollow[1]], root[0], *heels[: hollow[0]]))
    if track.radius and min(corners[:, 0].min(), middle[0] - radius) < MARGIN:
        return None
    onward = toes - track.corner
    beyond = toes + MARGIN * onward / np.linalg.norm(onward, axis=1, keepdims=True)
    slack = np.array([[face.slack if isinstance(face, CastCylinder) else 0.0] for face in track.faces])
    footing = np.vstack((beyond - normals * (0.05 + slack), root[0] + inward * 0.1))
    crown = middle + radius * inward
    skin = np.vstack((toes + normals * MARGIN, crown - inward * 0.1))
    points = [(round(x, 10), round(y, 10)) for x, y in corners.tolist()]
    arc = round(float(crown[0]), 10), round(float(crown[1]), 10)
    sides = enumerate(zip(points, (*points[1:], points[0]), strict=True))
    edges = tuple(Edge(start, end, None if index else arc, index, False) for index, (start, end) in sides)
    return _Strip(radius, float(np.linalg.norm(onward, axis=1).max()), edges, footing, skin)


def _best_runs(track: _Track, strips: Sequence[_Strip], span: Span, site: _Site) -> tuple[int, list[Span]]:
    """The largest strip that has room along most of the span, by its index, and where it has."""
    if span[1] - span[0] < GAP:
        return 0, []
    places = _places(span, PITCH)
    best, room = 0, np.zeros(len(places), bool)
    for index, strip in enumerate(strips):
        if FULLER * room.sum() >= len(places):
            break
        own = site.in_metal(track.points(strip.footing, places))
        own &= ~site.on_a_seat(track.points(strip.skin, places), 2 * strip.radius)
        if own.sum() > FULLER * room.sum():
            best, room = index, own
    return best, _runs(span, places, room)


def _places(span: Span, pitch: float) -> Array:
    """From just within one end to just within the other."""
    count = min(math.ceil((span[1] - span[0]) / pitch), MOST_PLACES) + 2
    return np.linspace(span[0] + 0.05, span[1] - 0.05, count)


def _runs(span: Span, places: Array, good: NDArray[np.bool_]) -> list[Span]:
    levels = [span[0], *places[1:-1].tolist(), span[1]]
    changes = np.flatnonzero(np.diff(np.concatenate(([0], good, [0])))).reshape(-1, 2)
    return [(levels[first], levels[after - 1]) for first, after in changes]


def _into_metal(track: _Track, strip: _Strip, run: Span, span: Span, fixed: Sequence[float], site: _Site) -> Span:
    """A fillet that runs up against a third face goes on until it is buried, so that no crack is left there."""
    ends = list(run)
    steps = np.arange(0.7, 2.5 * strip.radius, 0.7)
    for index, way in enumerate((-1, 1)):
        if run[index] == span[index] and run[index] not in fixed:
            places = run[index] + way * steps
            footed = np.logical_and.accumulate(site.in_metal(track.points(strip.footing, places)))
            buried = np.flatnonzero(footed & site.in_metal(track.points(strip.skin, places)))
            ends[index] = float(places[buried[0]]) if len(buried) else run[index]
    return ends[0], ends[1]
