"""Broken-out sections (ISO 128-3): a patch of a view that is cut on a plane of its own, to show one hidden part.

The plane is either parallel to the view, or revolved into it about a shaft, as for a screw of a cover or for a key.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from generators.drafting.projected_view import ProjectedView, parallel, square_to
from generators.parts.assembly import Instance
from generators.parts.part import SectionStyle
from generators.parts.space import Vector
from generators.parts.turned import Turned
from generators.solids.projection.body import body_of
from generators.solids.projection.camera import Camera
from generators.solids.projection.facets import Array
from generators.solids.projection.scene import Picture

# On the paper.
_MARGIN = 4.0
_WAVE_LENGTH = 11.0
_WAVE_HEIGHT = 0.5
_WAVE_STEP = 1.0

_FAR_BEHIND = 1e4


@dataclass(frozen=True, eq=False)
class Opening:
    """`camera` cuts through the hidden part, and its picture takes the place of the view's own within `region`."""

    camera: Camera
    region: shapely.Polygon
    revolved: bool = False


@dataclass(frozen=True, eq=False)
class OpenedView(ProjectedView):
    """A view whose last pictures are those of its `openings`. `break_lines` bound them."""

    openings: tuple[Opening, ...] = ()
    break_lines: tuple[shapely.Geometry, ...] = ()

    def cutting(self, point: Vector) -> Camera | None:
        own = self.pictures[: len(self.pictures) - len(self.openings)]
        if own and (camera := ProjectedView(own, self.path).cutting(point)):
            return camera
        for each in self.openings:
            if abs(each.camera.depth(point)) < 1e-3 and shapely.contains_xy(each.region, *each.camera.flat(point)):
                return each.camera
        return None

    def opened(self, opening: Opening, picture: Picture) -> "OpenedView":
        """`picture` is what the opening's camera sees."""
        inside = _clipped(picture, opening.region, inside=True)
        outside = tuple(_clipped(each, opening.region, inside=False) for each in self.pictures)
        ring = opening.region.exterior
        if opening.revolved or not self.pictures:
            faces = [face for each in (picture, *self.pictures) for face in each.faces.values()]
            near = [face for face in faces if face.intersects(ring)]
            break_line = ring & shapely.union_all(near) if near else shapely.LineString()
        else:
            break_line = _over_parts(self.pictures[0], shapely.get_coordinates(ring))
        return replace(
            self,
            pictures=(*outside, inside),
            openings=(*self.openings, opening),
            break_lines=(*self.break_lines, break_line),
        )


def opening_at(
    camera: Camera, instance: Instance, scale: float, margin: float = 0.0, revolved: bool = False
) -> Opening:
    """A freehand outline round the part as this camera sees it."""
    points = camera.seen(corners_of(instance))[:, :2]
    margin = max(margin, _MARGIN / scale, 0.45 * float(np.ptp(points, axis=0).min()))
    return freehand(camera, shapely.convex_hull(shapely.multipoints(points)), margin, scale, revolved)


def freehand(camera: Camera, shape: shapely.Geometry, margin: float, scale: float, revolved: bool = False) -> Opening:
    """A wavy outline that keeps about that margin round a shape on the paper."""
    ring = shape.buffer(margin, quad_segs=6).exterior
    waves = max(round(ring.length * scale / _WAVE_LENGTH), 3)
    shares = np.linspace(0, 1, max(round(ring.length * scale / _WAVE_STEP), 24), endpoint=False)
    smooth = shapely.get_coordinates(shapely.line_interpolate_point(ring, shares, normalized=True))
    along = np.roll(smooth, -1, axis=0) - np.roll(smooth, 1, axis=0)
    normals = along[:, ::-1] * (1, -1) / np.linalg.norm(along, axis=1, keepdims=True)
    heights = np.sin(math.tau * waves * shares) + 0.6 * np.sin(math.tau * (waves // 2 + 1) * shares + 1)
    region = shapely.Polygon(smooth + normals * (heights * _WAVE_HEIGHT / scale)[:, None])
    region = region if region.is_valid else shapely.Polygon(ring)
    return Opening(replace(camera, window=region.buffer(0.5).bounds), region, revolved)


def possible_openings(
    view: OpenedView, instance: Instance, instances: Sequence[Instance], scale: float
) -> Iterator[Opening]:
    """Each cuts the part lengthwise, or a key across."""
    centre, axis = centre_of(instance), instance.frame.z
    camera = view.camera
    is_turned = isinstance(instance.part.body, Turned)
    if not view.path and (square_to(camera.sight, axis) or (parallel(camera.sight, axis) and not is_turned)):
        shifted = replace(camera, origin=camera.origin + camera.sight * camera.depth(centre), cuts=True)
        yield opening_at(shifted, instance, scale)
    hub = _hub_of(instance, instances)
    plane = view.cutting(hub.frame.origin) if hub and view.shows_length(axis) else None
    if hub and plane:
        for revolved in _revolved(plane, hub.frame.origin, axis, centre):
            yield opening_at(revolved, instance, scale, revolved=True)


def corners_of(instance: Instance) -> Array:
    matrix = np.array(instance.frame.matrix)
    return body_of(instance.part).corners @ matrix[:, :3].T + matrix[:, 3]


def centre_of(instance: Instance) -> Vector:
    """The middle of the part, and on its axis if it is turned."""
    frame, middle = instance.frame, Vector(*corners_of(instance).mean(axis=0).tolist())
    if isinstance(instance.part.body, Turned):
        return frame.origin + frame.z * frame.z.dot(middle - frame.origin)
    return middle


def _hub_of(instance: Instance, instances: Sequence[Instance]) -> Instance | None:
    """The smallest turned part that holds this one off its axis, as a cover does a screw, or a hub a key."""
    centre, axis = centre_of(instance), instance.frame.z
    levels = corners_of(instance) @ axis
    hubs = []
    for other in instances:
        body, frame = other.part.body, other.frame
        if isinstance(body, Turned) and other.part.section_style is not SectionStyle.UNCUT and parallel(frame.z, axis):
            low, high = sorted(frame.advanced(z).origin.dot(axis) for z in body.span)
            offset = math.hypot(*(centre - frame.origin).cross(axis))
            if 1e-3 < offset < body.diameter / 2 and low < levels.max() and levels.min() < high:
                hubs.append((body.diameter, other))
    return min(hubs, key=lambda each: each[0])[1] if hubs else None


def _revolved(camera: Camera, pivot: Vector, axis: Vector, target: Vector) -> Iterator[Camera]:
    """The camera turned about the axis until its plane holds the target, on either side of the axis."""
    out = ((target - pivot) - axis * axis.dot(target - pivot)).unit()
    for side in (1, -1):
        start = axis.cross(camera.sight) * side
        angle = math.atan2(start.cross(out).dot(axis), start.dot(out))
        sight, right, offset = (
            _turned(each, axis, angle) for each in (camera.sight, camera.right, camera.origin - pivot)
        )
        yield replace(camera, sight=sight, right=right, origin=pivot + offset)


def _turned(vector: Vector, axis: Vector, angle: float) -> Vector:
    along = axis * axis.dot(vector)
    return along + (vector - along) * math.cos(angle) + axis.cross(vector) * math.sin(angle)


def _clipped(picture: Picture, region: shapely.Polygon, inside: bool) -> Picture:
    """What lies inside the region, or outside it."""
    clip = shapely.intersection if inside else shapely.difference
    left, bottom, right, top = region.bounds
    flat = picture.lines[:, :, :2]
    near = (flat.max(axis=1) >= (left, bottom)).all(axis=1) & (flat.min(axis=1) <= (right, top)).all(axis=1)
    pieces, source = shapely.get_parts(clip(shapely.linestrings(flat[near]), region), return_index=True)
    real = shapely.length(pieces) > 1e-6
    ends = [shapely.get_coordinates(shapely.get_point(pieces[real], at)) for at in (0, -1)]
    cut = np.concatenate((np.stack(ends, axis=1), np.zeros((real.sum(), 2, 1))), axis=2)
    whole = ~near & (not inside)
    faces = {
        index: clip(face, region) if inside or face.intersects(region) else face
        for index, face in picture.faces.items()
    }
    spots = {index: each[shapely.contains_xy(region, *each.T) == inside] for index, each in picture.spots.items()}
    return replace(
        picture,
        lines=np.concatenate((picture.lines[whole], cut)),
        owners=np.concatenate((picture.owners[whole], picture.owners[near][source[real]])),
        faces={index: face for index, face in faces.items() if face.area > 1e-2},
        spots={index: each for index, each in spots.items() if len(each)},
    )


def _over_parts(picture: Picture, points: Array) -> shapely.Geometry:
    """The stretches of a line on the paper that have something behind them, and not empty air."""
    behind = picture.camera.unseen(np.column_stack((points, np.full(len(points), -_FAR_BEHIND))))
    in_air = picture.sees(behind)
    segments = np.stack((points[:-1], points[1:]), axis=1)[~(in_air[:-1] & in_air[1:])]
    return shapely.multilinestrings(shapely.linestrings(segments))
