"""What a draughtsman adds to the bare projection: hatching, bearings, pitch lines, threads and centre lines."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np
import shapely
from shapely import affinity

from generators.drafting.assembly.bearings import bearing_insides
from generators.drafting.assembly.hatches import BLACKENED, HatchStyle, mean_width
from generators.drafting.assembly.threads import root_lines
from generators.drafting.built.drilling import THREAD_GAP, mark_cut_hole
from generators.drafting.built.faces import runs
from generators.drafting.clearings import loops_of
from generators.drafting.marks import Layer, dot, step
from generators.drafting.projected_view import ProjectedView, ViewCanvas, parallel, square_to
from generators.parts.assembly import Instance
from generators.parts.holes import Holes
from generators.parts.outline import Point
from generators.parts.part import SectionStyle
from generators.parts.teeth import BevelTeeth, InvoluteTeeth, Teeth, WheelTeeth, WormThread
from generators.parts.tracks import Sector
from generators.parts.turned import Turned
from generators.solids.projection.facets import Array
from generators.solids.projection.scene import Picture

SMALLEST_CROSSED = 2.5  # diameter on the paper of a part that gets a centre cross
_PITCH_OVERSHOOT = 1.5


def cut_faces(projected: ProjectedView) -> dict[int, shapely.Geometry]:
    """By instance. The strips of a developed section are joined."""
    strips: dict[int, list[shapely.Geometry]] = defaultdict(list)
    for picture in projected.pictures:
        for index, face in picture.faces.items():
            strips[index].append(face)
    return {
        index: faces[0] if len(faces) == 1 else shapely.union_all(faces, grid_size=1e-3)
        for index, faces in strips.items()
    }


def draw_cut_faces(canvas: ViewCanvas, instances: Sequence[Instance], styles: Mapping[str, HatchStyle]) -> None:
    for index, face in cut_faces(canvas.view).items():
        part, frame = instances[index].part, instances[index].frame
        angle, spacing = styles[part.id]
        if (insides := bearing_insides(part)) and _lies_in_cut(canvas.view, instances[index]):
            elements, gap = (_both_sides(each, canvas.view, instances[index]) for each in insides)
            rings = face - gap - elements
            canvas.trace((rings.boundary | (elements & face).boundary) - face.boundary.buffer(1e-2))
            canvas.hatch_region(rings, angle, 1.0 if mean_width(rings) * canvas.scale < 5 else 1.5)
            canvas.cover(loops_of(face))
        elif part.section_style is SectionStyle.ENVELOPE:
            for polygon in shapely.get_parts(face):
                left, bottom, right, top = polygon.bounds
                diagonals = shapely.MultiLineString([((left, bottom), (right, top)), ((left, top), (right, bottom))])
                canvas.trace(diagonals & polygon, Layer.THIN)
        elif mean_width(face) * canvas.scale < BLACKENED * (2 if part.section_style is SectionStyle.RUBBER else 1):
            canvas.hatch_region(face, angle, 0)
        elif part.section_style is SectionStyle.RUBBER:
            canvas.hatch_region(face, angle, 0.9)
            canvas.hatch_region(face, -angle, 0.9)
        else:
            canvas.hatch_region(face, angle, spacing)
        for holes in (each for each in part.features if isinstance(each, Holes)):
            for mouth in map(frame.carry, holes.pattern.mouths()):
                if canvas.view.cutting(mouth.origin) and canvas.view.shows_length(mouth.z):
                    mark_cut_hole(canvas, holes.hole, mouth, within=face)


def _lies_in_cut(projected: ProjectedView, instance: Instance) -> bool:
    return projected.shows_length(instance.frame.z) and projected.cutting(instance.frame.origin) is not None


def _both_sides(half: shapely.Geometry, projected: ProjectedView, instance: Instance) -> shapely.Geometry:
    """A figure in (radius, z), on either side of the part's axis."""
    origin, (x, y) = projected.flat(instance.frame.origin), projected.camera.heading(instance.frame.z)
    return shapely.union_all(
        [affinity.affine_transform(half, (-side * y, x, side * x, y, *origin)) for side in (1, -1)]
    )


def draw_axes(canvas: ViewCanvas, instances: Sequence[Instance]) -> None:
    """Centre lines of the turned parts, joined where they share an axis, and crosses on those seen end on."""
    projected = canvas.view
    owners = np.concatenate([picture.owners for picture in projected.pictures])
    lines: dict[tuple[float, float, float], list[tuple[Point, Point]]] = defaultdict(list)
    crosses: dict[tuple[float, float], float] = defaultdict(float)
    for index in np.unique(owners).tolist():
        instance, points = instances[index], projected.lines[owners == index].reshape(-1, 2)
        if not isinstance(instance.part.body, Turned):
            continue
        centre = projected.flat(instance.frame.origin)
        if projected.looks_along(instance.frame.z) and not (np.ptp(np.sign(points - centre), axis=0) < 2).any():
            key = round(centre[0], 2), round(centre[1], 2)
            crosses[key] = max(crosses[key], float(np.linalg.norm(points - centre, axis=1).max()))
        elif projected.shows_length(instance.frame.z) and (
            not projected.path or projected.cutting(instance.frame.origin)
        ):
            way = max(projected.camera.heading(instance.frame.z * sign) for sign in (1, -1))
            normal = (-way[1], way[0])
            offsets, levels = (points - centre) @ normal, (points - centre) @ way
            if offsets.min() < 0 < offsets.max():
                reach = 2 / canvas.scale
                ends = step(centre, way, levels.min() - reach), step(centre, way, levels.max() + reach)
                lines[round(normal[0], 6), round(normal[1], 6), round(dot(centre, normal), 2)].append(ends)
    for (x, y, _), pieces in lines.items():
        for start, end in runs(np.array(pieces), (x, y)):
            canvas.centre_line(start, end, 1)
    for centre, radius in crosses.items():
        if 2 * radius * canvas.scale >= SMALLEST_CROSSED:
            canvas.centre_cross(centre, radius)


def draw_threads(canvas: ViewCanvas, instances: Sequence[Instance]) -> None:
    """The roots of the outside threads whose axes lie in the cutting plane."""
    projected = canvas.view
    for index in np.unique(np.concatenate([picture.owners for picture in projected.pictures])).tolist():
        instance = instances[index]
        for line, crest in root_lines(instance.part) if _lies_in_cut(projected, instance) else ():
            line[:, 0] = max(min(line[0, 0], crest - THREAD_GAP / canvas.scale), crest / 2)
            canvas.trace(_both_sides(shapely.LineString(line), projected, instance), Layer.THIN)


def draw_teeth(canvas: ViewCanvas, instances: Sequence[Instance]) -> None:
    """Pitch lines and circles after ISO 2203, and the root line of teeth that are cut in an uncut shaft."""
    for picture in canvas.view.pictures:
        for index in np.unique(picture.owners).tolist():
            for teeth in instances[index].part.features:
                if isinstance(teeth, Teeth):
                    _draw_pitch(canvas, picture, instances[index], teeth)


def _draw_pitch(canvas: ViewCanvas, picture: Picture, instance: Instance, teeth: Teeth) -> None:
    camera, frame = picture.camera, instance.frame
    pitch, root, tip = _tooth_lines(teeth, _PITCH_OVERSHOOT / canvas.scale)
    kept = next((each for each in instance.part.features if isinstance(each, Sector)), Sector(math.tau))
    if parallel(camera.sight, frame.z):
        radius, angles = pitch[len(pitch) // 2, 0], np.linspace(*kept.angles, 129)
        front = min((frame.advanced(level).origin for level in root[:, 1]), key=camera.depth)
        ring = np.column_stack((np.cos(angles), np.sin(angles), 0 * angles)) * radius @ np.array(frame.matrix)[:, :3].T
        if camera.cuts and camera.depth(front) < 0:
            if max(camera.depth(frame.advanced(level).origin) for level in root[:, 1]) > 0:
                canvas.trace(
                    shapely.LineString(camera.seen(ring + front)[:, :2]) & shapely.box(*camera.window), Layer.CENTRE
                )
        else:
            canvas.trace(_seen(picture, ring + front - camera.sight * 0.1), Layer.CENTRE)
    elif square_to(camera.sight, frame.z):
        across = frame.z.cross(camera.sight)
        in_plane = camera.cuts and abs(camera.depth(frame.origin)) < 1e-3
        for line, layer in ((pitch, Layer.CENTRE), (root, Layer.THIN))[
            : 1 + (in_plane and instance.part.section_style is SectionStyle.UNCUT)
        ]:
            for side in (across, -across):
                if not kept.holds(math.atan2(side.dot(frame.y), side.dot(frame.x))):
                    continue
                points = line @ np.array((side, frame.z)) + frame.origin
                if in_plane:
                    canvas.trace(shapely.LineString(camera.seen(points)[:, :2]) & shapely.box(*camera.window), layer)
                else:
                    # Lifted onto the blank, where it is seen unless something else is in the way.
                    lift = math.sqrt(max(tip**2 - line[:, 0].min() ** 2, 0)) + 0.1
                    canvas.trace(_seen(picture, points - camera.sight * lift) & shapely.box(*camera.window), layer)


def _seen(picture: Picture, polyline: Array) -> shapely.Geometry:
    return shapely.multilinestrings(
        shapely.linestrings(picture.visible(np.stack((polyline[:-1], polyline[1:]), axis=1))[:, :, :2])
    )


def _tooth_lines(teeth: Teeth, overshoot: float) -> tuple[Array, Array, float]:
    """The pitch line and the root line in (radius, z), and the radius of the tips."""
    match teeth:
        case InvoluteTeeth():
            start, end = teeth.start, teeth.start + teeth.width
            pitch, root, tip = teeth.reference_radius, teeth.root_diameter / 2, teeth.tip_diameter / 2
        case WormThread(mesh=mesh):
            start, end = teeth.start, teeth.start + teeth.length
            pitch, root, tip = mesh.worm_diameter / 2, mesh.worm_root_diameter / 2, mesh.worm_diameter / 2 + mesh.module
        case BevelTeeth():
            heel = teeth.point(teeth.cone_distance)
            return np.array(((0, teeth.apex), heel)), np.array(teeth.zone)[[3, 0]], teeth.zone[1][0]
        case WheelTeeth(mesh=mesh):
            radius = mesh.worm_diameter / 2
            angles = np.linspace(-1, 1, 17) * math.asin(min(teeth.width / 2 / radius, 0.9))
            arc = np.column_stack(
                (mesh.centre_distance - radius * np.cos(angles), teeth.middle + radius * np.sin(angles))
            )
            ends = [(mesh.wheel_root_diameter / 2, teeth.middle + side * teeth.width / 2) for side in (-1, 1)]
            return arc, np.array(ends), teeth.outside_diameter / 2
    return np.array(((pitch, start - overshoot), (pitch, end + overshoot))), np.array(((root, start), (root, end))), tip
