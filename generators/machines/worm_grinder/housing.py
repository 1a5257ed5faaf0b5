"""The head's housing: a slit barrel that clamps the sleeve, on a web and two ribs that rise from its foot."""

from dataclasses import replace

from generators.language import phrase
from generators.machines.worm_grinder.proportions import HOUSING_FOOT, HOUSING_WALL, Grinder
from generators.parts.bought.screws import dowel_joint, screw_joint
from generators.parts.built import Bore, Vertex, rectangle
from generators.parts.holes import Holes, Spots
from generators.parts.milling import grid
from generators.parts.space import Axis, Vector, Y
from generators.parts.surfaces import Characteristic, Surface, Tolerance
from generators.parts.turned import Step
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.components import Component, Workpiece
from generators.subassemblies.housing.body import FACED, Housing, Layer
from generators.subassemblies.housing.fittings import sole, spot_faced_joint
from generators.subassemblies.housing.outlines import about
from generators.subassemblies.joints import beyond, fasten

FRONT_FLANGE = 16.0  # its thickness; the guard is screwed to it
RIB_INSET = 6.0  # by which a rib is narrower than the barrel, on each side, where it meets it
SLIT = 2.0
LUG_MARGIN = 11.0  # round the clamp screws
CLAMP_SCREW_PITCH = 32.0
LUG_REACH = 18.0  # each side of the slit
CLAMP_SCREW = 8
CLAMP_TORQUE = 6.0  # N·m; more would squeeze the bearings' seats
FOOT_SCREW = 10
FOOT_DOWEL = 8
AXIS_LIMIT = 0.02  # of the bore from the foot, which keeps the spindle's axis in the plane of the dresser's rule


def build_housing(builder: AssemblyBuilder, grinder: Grinder, plate: Workpiece) -> tuple[Housing, list[Component]]:
    """Screw and dowel it to the swivel plate. Gives it, and the clamp screws that are fitted with the sleeve."""
    start, end = grinder.housing_span
    face = grinder.plate_face
    barrel = grinder.barrel_radius
    half_foot = -grinder.plate_bottom
    foot_top = face + HOUSING_FOOT
    housing = Housing(
        builder,
        grinder.iron,
        wall=HOUSING_WALL,
        size=max(end - start, barrel - face),
        origin=Vector(start, face, 0),
        title="Head housing",
        holds_oil=False,
        notes=("Slit after boring.",),
    )
    foot = rectangle((start, end), (-half_foot, half_foot), 6)
    housing.prism("Foot", Layer.OUTSIDE, Axis.Y, foot, (face, foot_top), (sole(end - start), None))
    housing.cylinder(
        "Barrel", Layer.OUTSIDE, Axis.X, (0, 0), 2 * barrel - 2, (start + FRONT_FLANGE, end), (None, FACED)
    )
    square = rectangle(about(0, 2 * barrel), about(0, 2 * barrel), 6)
    housing.prism("Flange", Layer.OUTSIDE, Axis.X, square, (start, start + FRONT_FLANGE), (FACED, None))
    web = rectangle((start + 6, end - 6), (foot_top - 2, 4 - barrel))
    housing.prism("Web", Layer.OUTSIDE, Axis.Z, web, about(0, HOUSING_WALL))

    # The screws stand outside the boss on the plate's back. Lug, dowels and one rib lie between their two columns.
    columns = max(grinder.boss_radius + 10, start + FRONT_FLANGE + 20), end - 14
    middle = round(sum(columns) / 2)
    for x in start + 8, middle:
        housing.rib("Rib", Axis.X, x, _rib(grinder))
    clamp_screws = _clamp(builder, grinder, housing, middle)

    parallel = Surface("H6", roughness=0.8, tolerances=(Tolerance(Characteristic.PARALLELISM, 0.01, "A"),))
    bore = Step(grinder.spindle.sleeve_diameter, end - start, parallel)
    housing.workpiece.add(Bore("Sleeve bore", axis=Axis.X, centre=(0, 0), start=start, steps=(bore,)))
    housing.shaft_distance(Axis.Y, face, 0, AXIS_LIMIT)

    row = half_foot - 11
    joint = spot_faced_joint(FOOT_SCREW, HOUSING_FOOT, grinder.iron)
    tapped = screw_joint(FOOT_SCREW, HOUSING_FOOT, grinder.iron, through=grinder.plate_thickness).base_hole
    places = Spots(grid(columns, (-row, row)), foot_top, -1, Axis.Y)
    screws = fasten(
        builder, "Head screws", replace(joint, base_hole=tapped), places, clamped=housing.workpiece, base=plate
    )
    places = Spots(grid((columns[0] + 19, columns[1] - 19), (-row,)), foot_top, -1, Axis.Y)
    joint = dowel_joint(FOOT_DOWEL, HOUSING_FOOT)
    joint = replace(joint, base_hole=replace(joint.base_hole, depth=grinder.plate_thickness, through=True))
    dowels = fasten(builder, "Head dowels", joint, places, clamped=housing.workpiece, base=plate)
    note = "With a test bar in its bore, set the housing so that its axis meets the pivot's within 0.05."
    builder.fit(housing.workpiece, way_out=Y, note=note)
    builder.fit(*screws, *dowels)
    return housing, clamp_screws


def _rib(grinder: Grinder) -> tuple[Vertex, ...]:
    """Its outline in y and z, from the foot to the barrel."""
    in_foot = grinder.plate_face + HOUSING_FOOT - 2
    at_foot = -grinder.plate_bottom - 8
    at_barrel = grinder.barrel_radius - RIB_INSET
    side = (in_foot, at_foot), (in_foot + 8, at_foot), (-8.0, at_barrel)
    return tuple(Vertex(y, z) for y, z in (*((y, -z) for y, z in side), *reversed(side)))


def _clamp(builder: AssemblyBuilder, grinder: Grinder, housing: Housing, middle: float) -> list[Component]:
    """A lug across the slit, between the pairs of bearings, where the sleeve's wall is thickest."""
    start, end = grinder.housing_span
    level = grinder.barrel_radius + 4
    top = level + LUG_MARGIN
    places = about(middle, CLAMP_SCREW_PITCH)
    left, right = about(middle, CLAMP_SCREW_PITCH + 2 * LUG_MARGIN)
    root = grinder.spindle.sleeve_diameter / 2 - 4
    outline = Vertex(left, root), Vertex(right, root), Vertex(right, top, 8), Vertex(left, top, 8)
    housing.prism("Lug", Layer.OUTSIDE, Axis.Y, outline, (-LUG_REACH, LUG_REACH))
    housing.workpiece.block("Slit", x=(start, end), y=about(0, SLIT), z=(0, top), axis=Axis.X, cut=True)

    cheek = LUG_REACH - SLIT / 2
    joint = spot_faced_joint(CLAMP_SCREW, cheek + SLIT, grinder.iron)
    tapped = screw_joint(CLAMP_SCREW, cheek + SLIT, grinder.iron, through=cheek).base_hole
    spots = Spots(grid(places, (level,)), LUG_REACH, -1, Axis.Y)
    screws = fasten(builder, "Clamp screws", joint, spots, clamped=housing.workpiece, base=None)
    housing.workpiece.add(Holes("Clamp threads", tapped, beyond(spots, cheek + SLIT)))
    for screw in screws:
        screw.note = phrase(
            "Bring the wheel's mid-plane on to the pivot's axis. Tighten the clamp screws to only {torque:g} N·m.",
            torque=CLAMP_TORQUE,
        )
    return screws
