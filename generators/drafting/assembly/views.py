"""The views of an assembly: those asked for, or sensible ones, and local sections for whatever they leave unseen."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from generators.drafting.assembly.broken_out import OpenedView, Opening, centre_of, corners_of, freehand, opening_at
from generators.drafting.projected_view import ProjectedView, parallel, square_to
from generators.parts.assembly import Assembly, Instance, View
from generators.parts.part import Part, SectionStyle
from generators.parts.slots import Keyway, Spline
from generators.parts.space import Vector, X, Y, Z
from generators.parts.turned import Turned
from generators.solids.projection.body import body_of
from generators.solids.projection.camera import FAR, Camera, developed
from generators.solids.projection.scene import Cut, Picture, PlacedPart, project

ON_AXIS = 1e-3
SURROUNDINGS = 14.0  # mm of paper round its subject that a local section shows
_TOUCHING = 2.0  # mm
_ROUNDING = 6.0  # of the corners of a partial view
_WAVE_SCALE = 0.7  # for which its outline is drawn, before its scale is known
FEWEST_IN_A_MACHINE = 15  # items
Line = tuple[Vector, Vector]  # a point and a direction


@dataclass(frozen=True, eq=False)
class AssemblyView:
    """A view as projected. Its pictures count pieces as `Assembly.instances` does. A local one has a `subject`."""

    definition: View
    projected: ProjectedView
    subject: Instance | None = None


def project_view(assembly: Assembly, view: View) -> AssemblyView:
    if len(view.through) < 2:
        origin = view.sight * view.sight.dot(view.through[0]) if view.through else Vector()
        camera = Camera(view.sight.unit(), view.right.unit(), origin, cuts=bool(view.through))
        if view.extent:
            (left, bottom), (right, top) = np.sort([camera.flat(corner) for corner in view.extent], axis=0).tolist()
            opening = freehand(camera, shapely.box(left, bottom, right, top), _ROUNDING, _WAVE_SCALE)
            return AssemblyView(view, OpenedView(()).opened(opening, project_opening(assembly, opening)))
        pieces = _without_detached_units(assembly, _pieces(assembly, camera), camera)
        return AssemblyView(view, ProjectedView((project(pieces, camera),)))
    shafts = [_shaft_of(each, view) for each in assembly.instances]
    pictures, overhangs = [], []
    for strip, camera in enumerate(developed(view.through, view.right)):
        pieces = _pieces(assembly, camera)
        for index, (piece, shaft) in enumerate(zip(pieces, shafts, strict=True)):
            # Behind the planes only the two shafts that they join would appear true.
            if shaft is not None and shaft not in (strip, strip + 1):
                pieces[index] = replace(piece, cut=Cut.LEFT_OUT)
            elif piece.cut is Cut.THROUGH and (shaft is None or not isinstance(piece.part.body, Turned)):
                pieces[index] = replace(piece, cut=Cut.SLICE)
        pictures.append(project(pieces, camera))
        # A large wheel reaches beyond the next shaft, and so out of its strip.
        left, bottom, right, top = camera.window
        for own, window in (strip, (left, -FAR, right, bottom)), (strip + 1, (left, top, right, FAR)):
            alone = [it if on == own else replace(it, cut=Cut.LEFT_OUT) for it, on in zip(pieces, shafts, strict=True)]
            alone = [it if isinstance(it.part.body, Turned) else replace(it, cut=Cut.LEFT_OUT) for it in alone]
            if window[1] < window[3] and len((picture := project(alone, replace(camera, window=window))).lines):
                overhangs.append(picture)
    strips = _without_loose_slices(assembly, (*pictures[:-1], *overhangs, pictures[-1]), shafts)
    return AssemblyView(view, ProjectedView(strips, view.through))


def _largest(assembly: Assembly) -> int:
    """The index of the housing, or of whatever else takes most room."""
    return int(np.argmax([np.ptp(body_of(each.part).corners, axis=0).prod() for each in assembly.instances]))


def _without_detached_units(assembly: Assembly, pieces: list[PlacedPart], camera: Camera) -> list[PlacedPart]:
    """A motor that stands apart from the housing is left out of a section that would cut across it."""
    if not camera.cuts or all(view.through for view in assembly.views):
        return pieces

    def box(instance: Instance) -> shapely.Geometry:
        return shapely.envelope(shapely.multipoints(camera.seen(corners_of(instance))[:, :2]))

    housing = box(assembly.instances[_largest(assembly)])
    kept = []
    for piece, instance in zip(pieces, assembly.instances, strict=True):
        is_cut_unit = instance.part.section_style is SectionStyle.ENVELOPE and piece.cut is Cut.THROUGH
        is_across = is_cut_unit and parallel(instance.frame.z, camera.sight)
        kept.append(
            replace(piece, cut=Cut.LEFT_OUT) if is_across and box(instance).distance(housing) > _TOUCHING else piece
        )
    return kept


def _without_loose_slices(
    assembly: Assembly, pictures: Sequence[Picture], shafts: Sequence[int | None]
) -> tuple[Picture, ...]:
    """The planes of a developed section may slice a lever or a pipe that hangs on nothing which they show."""
    held = {index for index, shaft in enumerate(shafts) if shaft is not None} | {_largest(assembly)}
    faces = [(index, face) for picture in pictures for index, face in picture.faces.items()]
    if not faces:
        return tuple(pictures)
    owners, regions = zip(*faces, strict=True)
    touching = shapely.STRtree(regions).query(regions, "dwithin", _TOUCHING).T.tolist()
    while more := {owners[other] for one, other in touching if owners[one] in held} - held:
        held |= more
    loose = list(set(owners) - held)
    return tuple(
        replace(
            each.only(~np.isin(each.owners, loose)),
            faces={index: face for index, face in each.faces.items() if index not in loose},
            spots={index: spots for index, spots in each.spots.items() if index not in loose},
        )
        for each in pictures
    )


def project_opening(assembly: Assembly, opening: Opening) -> Picture:
    return project(_pieces(assembly, opening.camera), opening.camera)


def project_local_section(assembly: Assembly, instance: Instance, scale: float) -> tuple[AssemblyView, OpenedView]:
    """A section through one part and its nearest neighbours: along its axis, or across a key."""
    frame, centre = instance.frame, centre_of(instance)
    if isinstance(instance.part.body, Turned):
        sight = next((each for each in (Y, X, -Z) if square_to(each, frame.z)), frame.y)
    elif instance.part.section_style is SectionStyle.UNCUT:
        sight = frame.z
    else:
        sight = (frame.x, frame.y, frame.z)[int(np.argmin(_middle_and_size(instance.part)[1]))]
    opening = opening_at(Camera(sight, _right_of(sight), centre, cuts=True), instance, scale, SURROUNDINGS / scale)
    pieces = _pieces(assembly, opening.camera)
    index = assembly.instances.index(instance)
    picture = project(pieces, opening.camera)
    if index not in picture.faces and index not in picture.spots:
        # It lies inside something that is shown uncut, or beside the plane.
        pieces = [replace(each, cut=Cut.AROUND if at == index else Cut.THROUGH) for at, each in enumerate(pieces)]
        picture = project(pieces, opening.camera)
    drawn = OpenedView(()).opened(opening, picture)
    return AssemblyView(View("", sight, opening.camera.right, (centre,)), drawn, instance), drawn


def with_outside_view(views: Sequence[View], items: int) -> Sequence[View]:
    """A machine is shown from outside too. That view looks the way that one of the sections does, and best down."""
    if items < FEWEST_IN_A_MACHINE or any(not view.through for view in views):
        return views
    plane = [view for view in views if len(view.through) == 1 and not view.extent]
    model = max(plane, key=lambda view: (parallel(view.sight, Z), len(view.callouts)), default=None)
    sight, right = (model.sight, model.right) if model else (views[0].right, _right_of(views[0].right))
    return (*views, View("Outside view", sight, right))


def default_views(assembly: Assembly) -> tuple[View, ...]:
    """Sections that hold the axes of the gears, or else of the turned parts, and a view from outside."""
    lines = [(each.origin, each.axis) for mesh in assembly.meshes for each in (mesh.driver, mesh.driven)]
    turned = [each for each in assembly.instances if isinstance(each.part.body, Turned) and each.part.made]
    largest = sorted(turned, key=lambda each: -body_of(each.part).solid.volume())[:1]
    axes = _distinct(lines or [(each.frame.origin, each.frame.z) for each in largest])
    if not axes:
        first = assembly.instances[0]
        return View("", Y, X, (first.frame.point(_middle_and_size(first.part)[0]),)), View("", -Z, X)
    (point, way), others = axes[0], axes[1:]
    if all(parallel(way, other) for _, other in others):
        if len(axes) > 2:
            return View("", way, way, tuple(point for point, _ in axes)), View("", way, _right_of(way))
        sight = _upright(way.cross(others[0][0] - point).unit()) if others else _upright(_right_of(way))
        return View("", sight, way, (point,)), View("", way, -sight)
    views: list[View] = []
    for (point, way), (other_point, other_way) in itertools.permutations(axes, 2):
        if parallel(way, other_way):
            continue
        common = way.cross(other_way).unit()
        meeting = abs(common.dot(other_point - point)) < ON_AXIS
        sight = _upright(common if meeting else way.cross(common))
        if not any(
            square_to(each.sight, way) and abs(each.sight.dot(each.through[0] - point)) < ON_AXIS for each in views
        ):
            views.append(View("", sight, _right_of(sight), (point,)))
    return tuple(views) if len(views) > 1 else (*views, View("", -views[0].right.cross(views[0].sight), views[0].right))


def _upright(sight: Vector) -> Vector:
    """Of the two ways to look at a plane, that from the front, the left or above."""
    return sight if sight.dot(Vector(0.5, 1, -0.25)) > 0 else -sight


def _right_of(sight: Vector) -> Vector:
    """The z axis points up wherever it is seen."""
    return X if parallel(sight, Z) else sight.cross(Z).unit()


def _distinct(lines: Sequence[Line]) -> list[Line]:
    found: list[Line] = []
    for point, way in lines:
        if not any(_on_line(point, way, each) for each in found):
            found.append((point, way))
    return found


def _on_line(point: Vector, way: Vector, line: Line) -> bool:
    return parallel(way, line[1]) and math.hypot(*(point - line[0]).cross(way)) < ON_AXIS


def _shaft_of(instance: Instance, view: View) -> int | None:
    """The point of a developed section on whose axis the part turns, or about which a belt is laid."""
    lines = enumerate((point, view.right) for point in view.through)
    own = (index for index, line in lines if _on_line(instance.frame.origin, instance.frame.z, line))
    return (
        next(own, None)
        if isinstance(instance.part.body, Turned) or instance.part.section_style is SectionStyle.RUBBER
        else None
    )


def _pieces(assembly: Assembly, camera: Camera) -> list[PlacedPart]:
    """The teeth of a driver lie in front of those that it drives."""
    ranks: dict[str, int] = {}
    for mesh in reversed(assembly.meshes):
        ranks[mesh.driver.instance] = ranks.get(mesh.driven.instance, 0) + 1
    return [
        PlacedPart(
            _drawn(each, camera), each.frame, _cut(each, camera), ranks.get(each.name, 0), _broken_out(each, camera)
        )
        for each in assembly.instances
    ]


def _drawn(instance: Instance, camera: Camera) -> Part:
    """Along an uncut shaft, splines are shown by ISO 6413: as their blank, with a thin line at the roots."""
    part = instance.part
    if any(isinstance(each, Spline) for each in part.features) and _cut(instance, camera) is Cut.AROUND:
        return replace(part, features=tuple(each for each in part.features if not isinstance(each, Spline)))
    return part


def _broken_out(instance: Instance, camera: Camera) -> shapely.Geometry | None:
    """A shaft is opened round each keyway that lies in the plane, so that its key shows."""
    regions = []
    for keyway in instance.part.features:
        if isinstance(keyway, Keyway) and not keyway.in_hub:
            frame, floor = instance.frame.turned(keyway.angle), keyway.seat / 2 - keyway.depth
            ends = [frame.point(Vector(floor, 0, keyway.start + share * keyway.length)) for share in (0, 1)]
            if max(abs(camera.depth(end)) for end in ends) < keyway.width / 4 and abs(frame.x.dot(camera.sight)) < 0.3:
                reach = frame.x * keyway.seat
                outline = [camera.flat(point) for point in (*ends, ends[1] + reach, ends[0] + reach)]
                regions.append(shapely.Polygon(outline).buffer(0.7 * keyway.depth, quad_segs=8))
    return shapely.union_all(regions) if regions else None


def _cut(instance: Instance, camera: Camera) -> Cut:
    part, frame = instance.part, instance.frame
    hollow = isinstance(part.body, Turned) and min(corner.diameter for corner in part.body.corners) > 0
    if not (part.section_style is SectionStyle.UNCUT or (part.section_style is SectionStyle.ENVELOPE and not hollow)):
        return Cut.THROUGH
    if abs(frame.z.dot(camera.sight)) >= 0.1:
        return Cut.THROUGH
    centre, size = _middle_and_size(part)
    return Cut.AROUND if abs(camera.depth(frame.point(centre))) < 0.3 * min(size[:2]) else Cut.THROUGH


def _middle_and_size(part: Part) -> tuple[Vector, Vector]:
    corners = body_of(part).corners
    return Vector(*corners.mean(axis=0).tolist()), Vector(*np.ptp(corners, axis=0).tolist())
