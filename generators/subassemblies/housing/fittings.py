"""What a housing stands on and is closed with: feet, lids, and the ports for oil."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from generators.parts.bought.fittings import Fitting
from generators.parts.bought.nuts import nut_size
from generators.parts.bought.screws import Joint, screw_joint
from generators.parts.built import Prism, Vertex, rectangle
from generators.parts.holes import Hole, Holes, Spots
from generators.parts.outline import Point
from generators.parts.space import Axis, Vector
from generators.parts.surfaces import Surface, ground_face
from generators.standards import fits
from generators.standards.fasteners import cap_screw_size
from generators.standards.materials import Material
from generators.standards.preferred import round_up
from generators.subassemblies.components import Component
from generators.subassemblies.housing.body import FACED, PAD_HEIGHT, PAD_MARGIN, Housing, Layer, Shell, facing
from generators.subassemblies.housing.outlines import Span, between, round_the_edge, spans_of, widened
from generators.subassemblies.joints import fasten

FOOT_WALLS = 1.75  # the thickness of a foot
SPOT_FACE_DEPTH = 1.0
SPOT_FACE_MARGIN = 2.0  # on the diameter
RIM_SCREWS = 2.75  # the width of the rim under a lid, in diameters of its screws
LID_PITCH = 20.0  # screw diameters, at which a stiff lid stays oil-tight
LID_RECESS = 4.0
METAL_UNDER_HOLE = 3.0


@dataclass(frozen=True)
class Lid:
    """`opening` is what the rim leaves free in u and v, and `rim` is its span along the shell's axis.

    `level` is that of the lid's outer face, whose plate is as thick as the wall of its `body`.
    """

    body: Housing
    screws: list[Component]
    opening: tuple[Span, Span]
    rim: Span
    level: float


def foot_thickness(wall: float) -> float:
    return round_up(FOOT_WALLS * wall)


def sole(length: float, datum: str = "A", grade: int = 6) -> Surface:
    """The face that a housing stands on, flat within one tolerance grade of its length."""
    return ground_face(fits.tolerance(length, grade), datum=datum, roughness=1.6)


def foot(
    housing: Housing, u: Span, v: Span, level: float, face: Surface, *, axis: Axis = Axis.Z, upwards: int = 1
) -> float:
    """A plate or strip that stands with its `face` on the plane `level` across `axis`. Gives the level of its top."""
    top = level + upwards * foot_thickness(housing.wall)
    outline = rectangle(u, v, 2 * housing.fillet)
    housing.prism("Foot", Layer.OUTSIDE, axis, outline, between(level, top), facing(face, -upwards))
    return top


def bolt_holes(housing: Housing, size: float, places: Spots, thickness: float, name: str = "Foot bolts") -> None:
    """Clearance holes through a foot, spot faced for their washers."""
    seat = spot_face(size), SPOT_FACE_DEPTH
    hole = Hole(cap_screw_size(size).clearance, thickness, through=True, counterbore=seat)
    housing.workpiece.add(Holes(name, hole, places))


def bolt_slots(housing: Housing, size: float, places: Spots, thickness: float, mouths: Sequence[Point]) -> None:
    """Spot-faced slots through a foot. Each runs along u or v from its bolt to its mouth in the foot's edge."""
    half = round_up(cap_screw_size(size).clearance) / 2
    start, end = between(places.level, places.level + places.sense * thickness)
    housing.workpiece.add(Holes("Spot faces", Hole(spot_face(size), SPOT_FACE_DEPTH, flat=True), places))
    for bolt, mouth in zip(places.points, mouths, strict=True):
        centre = complex(*bolt)
        way = (complex(*mouth) - centre) / abs(complex(*mouth) - centre) * half
        opened = complex(*mouth) + way
        closed = centre - way
        corners = (opened + 1j * way, 0), (closed + 1j * way, half), (closed - 1j * way, half), (opened - 1j * way, 0)
        outline = tuple(Vertex(point.real, point.imag, radius) for point, radius in corners)
        housing.workpiece.add(Prism("Bolt slot", axis=places.axis, vertices=outline, start=start, end=end, cut=True))


def spot_faced_joint(size: float, clamped: float, into: Material) -> Joint:
    """A cap screw whose head stands on a spot face, since the face round it stays as it is cast."""
    joint = screw_joint(size, clamped - SPOT_FACE_DEPTH, into, counterbored=False)
    seat = cap_screw_size(size).counterbore + SPOT_FACE_MARGIN, SPOT_FACE_DEPTH
    hole = replace(joint.clamped_hole, depth=clamped, counterbore=seat)
    return replace(joint, clamped_hole=hole, seat=SPOT_FACE_DEPTH, proud=size - SPOT_FACE_DEPTH)


def rim_width(screw: float, wall: float) -> float:
    """From the outside of the wall to the opening under a lid."""
    return max(round_up(RIM_SCREWS * screw, 2), wall + 4)


def lid(
    housing: Housing, shell: Shell, *, screw: float = 8.0, outwards: int = 1, id: str = "lid", title: str = "Lid"
) -> Lid:
    """Close the open end of a box with a lid, which is screwed to a rim inside the walls."""
    outside = shell.outside
    assert isinstance(outside, Prism)
    axis = outside.axis
    joint_face = outside.end if outwards > 0 else outside.start
    u, v = spans_of(outside.vertices)
    width = rim_width(screw, housing.wall)
    plate = housing.wall - 2
    level = joint_face + outwards * (plate + LID_RECESS)
    joint = spot_faced_joint(screw, plate + LID_RECESS, housing.material)
    rim = between(joint_face, joint_face - outwards * round_up(joint.reach + METAL_UNDER_HOLE))
    opening = widened(u, -width), widened(v, -width)
    window = rectangle(*opening, 2 * housing.fillet)
    faces = facing(outside.ends[outwards > 0], outwards)
    into_walls = rectangle(widened(u, -housing.wall / 2), widened(v, -housing.wall / 2), outside.vertices[0].radius)
    housing.prism("Rim", Layer.INSIDE, axis, into_walls, rim, faces)
    housing.prism("Opening", Layer.WINDOW, axis, window, rim)

    origin = axis.point(u[0], v[0], joint_face)
    body = Housing(
        housing.builder,
        housing.material,
        wall=plate,
        size=housing.size,
        origin=origin,
        make=housing.make,
        id=id,
        title=title,
    )
    flat = ground_face(fits.tolerance(max(u[1] - u[0], v[1] - v[0]), 8), roughness=1.6)
    edge = (0.0, 2.0) if outwards > 0 else (2.0, 0.0)
    body.prism(
        "Plate", Layer.OUTSIDE, axis, outside.vertices, between(joint_face, level), facing(flat, -outwards), edge
    )
    recess = between(joint_face - outwards, joint_face + outwards * LID_RECESS)
    body.prism("Recess", Layer.CORE, axis, window, recess, fillet=(edge[0] * 1.5, edge[1] * 1.5))
    body.workpiece.way_out = housing.builder.frame.direction(axis.direction * outwards)
    places = Spots(_lid_screws(u, v, width / 2, outside.vertices[0].radius, LID_PITCH * screw), level, -outwards, axis)
    screws = fasten(housing.builder, "Lid screws", joint, places, clamped=body.workpiece, base=housing.workpiece)
    return Lid(body, screws, opening, rim, level)


def port(
    housing: Housing,
    name: str,
    kind: Callable[[str, float, bool], Fitting],
    thread: str,
    place: Spots,
    *,
    through: float = 0.0,
) -> list[Component]:
    """A plug, sight glass or filler on a round pad. `place` is on the outside of the wall, and leads into it.

    `through` is the metal from there to the cavity, where that is more than the wall, as on a curved one.
    """
    depth = PAD_HEIGHT + (through or housing.wall)
    fitting = kind(thread, depth, False)
    mouths = replace(place, level=place.level - place.sense * PAD_HEIGHT)
    span = between(mouths.level, mouths.level + place.sense * depth)
    for centre in place.points:
        faces = facing(FACED, -place.sense)
        housing.cylinder(name, Layer.OUTSIDE, place.axis, centre, pad_diameter(fitting), span, faces)
    housing.workpiece.add(Holes(name, fitting.hole, mouths))
    outwards: Vector = place.axis.direction * -place.sense
    return housing.builder.place_each(fitting.part, fitting.frames(mouths), way_out=outwards)


def pad_diameter(fitting: Fitting) -> float:
    return round_up(fitting.head + 2 * PAD_MARGIN, 2)


def spot_face(size: float) -> float:
    return round_up(nut_size(size).washer_outside + SPOT_FACE_MARGIN, 2)


def _lid_screws(u: Span, v: Span, inset: float, corner_radius: float, pitch: float) -> tuple[Point, ...]:
    """Those in the corners move in, to keep their distance from the rounded edge."""
    u, v = widened(u, -inset), widened(v, -inset)
    shift = round_up(0.3 * max(corner_radius - inset, 0))
    inwards = {u[0]: shift, u[1]: -shift}, {v[0]: shift, v[1]: -shift}
    return tuple(
        (a + inwards[0][a], b + inwards[1][b]) if a in u and b in v else (a, b) for a, b in round_the_edge(u, v, pitch)
    )
