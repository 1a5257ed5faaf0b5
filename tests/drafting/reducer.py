"""A two-stage spur reducer whose three shafts stand in no line."""

import math
from dataclasses import replace

from generators.calc.sheet import Sheet
from generators.parts.assembly import Assembly, Callout, View
from generators.parts.bought.bearings import bearing_part
from generators.parts.bought.keys import Key
from generators.parts.bought.screws import screw_joint
from generators.parts.built import Bore, Built, Cylinder, Prism, rectangle
from generators.parts.holes import BoltCircle, Holes, evenly
from generators.parts.meshing import Placed, mesh_of
from generators.parts.part import Part, SectionStyle
from generators.parts.space import Axis, Frame, Vector, X, Y, Z
from generators.parts.surfaces import AS_CAST, Surface
from generators.parts.teeth import InvoluteTeeth
from generators.parts.turned import Step, stepped
from generators.standards.bearings import bearing
from generators.subassemblies.builder import AssemblyBuilder
from tests.drafting.castings import CAST, FACED, IRON, STEEL

CENTRES = (0.0, 90.0), (96.0, 162.0), (192.0, 90.0)  # 120 apart
BEARINGS = "6206", "30206", "NU206"
LENGTH, WALL = 160.0, 30.0
JOINT = screw_joint(6, 8, IRON, counterbored=False)


def case() -> Part:
    solids = [
        Prism(
            "box",
            axis=Axis.X,
            vertices=rectangle((-70, 300), (0, 270), 16),
            start=6,
            end=LENGTH - 6,
            cut=False,
            sides=AS_CAST,
            ends=CAST,
        ),
        Prism(
            "core",
            axis=Axis.X,
            vertices=rectangle((-58, 288), (-10, 258), 8),
            start=18,
            end=LENGTH - 18,
            cut=True,
            sides=AS_CAST,
            ends=CAST,
        ),
    ]
    features = []
    seat = Step(62, WALL, Surface("H7", roughness=1.6))
    for centre in CENTRES:
        solids += [
            Cylinder(
                "boss",
                axis=Axis.X,
                centre=centre,
                diameter=100,
                start=0,
                end=WALL,
                cut=False,
                sides=AS_CAST,
                ends=(FACED, AS_CAST),
            ),
            Cylinder(
                "boss",
                axis=Axis.X,
                centre=centre,
                diameter=100,
                start=LENGTH - WALL,
                end=LENGTH,
                cut=False,
                sides=AS_CAST,
                ends=(AS_CAST, FACED),
            ),
        ]
        features += [
            Bore(
                "bore",
                axis=Axis.X,
                centre=centre,
                start=0,
                steps=(seat, Step(50, LENGTH - 2 * WALL), seat),
                limits=(0.02, 0.02),
            ),
            Holes("screws", JOINT.base_hole, BoltCircle(80, evenly(4, math.pi / 4), 0, 1, Axis.X, centre)),
        ]
    return Part("case", "Case", IRON, Built(tuple(solids)), tuple(features))


def reducer() -> Assembly:
    builder, key = AssemblyBuilder(), Key(36, 25)
    builder.place(case(), Frame())
    screws = BoltCircle(80, evenly(4, math.pi / 4), -8, 1)
    lid = stepped([Step(96, 8), Step(62, 10)], [Step(0, 8), Step(52, 10)], start=-8)
    cover = Part("cover", "Cover", IRON, lid, (Holes("screws", JOINT.clamped_hole, screws),))
    frames = [Frame(Vector(0, *centre), X, Y) for centre in CENTRES]
    for frame, number in zip(frames, BEARINGS, strict=True):
        row = bearing(number)
        steps = [Step(30, row.width), Step(36, LENGTH - 20 - 2 * row.width), Step(30, row.width)]
        keyways = key.shaft_keyway(45, 1), key.shaft_keyway(90, 1)
        builder.place(
            Part(
                f"shaft-{number}", "Shaft", STEEL, stepped(steps, start=10), keyways, section_style=SectionStyle.UNCUT
            ),
            frame,
        )
        builder.place(bearing_part(row), frame.advanced(10 + row.width).flipped())
        builder.place(bearing_part(row), frame.advanced(LENGTH - 10 - row.width))
        builder.place(cover, frame)
        builder.place_each(JOINT.part, JOINT.frames(screws, frame))

    def gear(teeth: int, shaft: int, start: float) -> Placed:
        feature = InvoluteTeeth(3, teeth, math.radians(20), 0, 0, 3 * teeth + 6, 0, 30)
        body = stepped([Step(feature.tip_diameter, 30)], [Step(36, 30)])
        part = Part(f"gear-{teeth}", "Gear", STEEL, body, (feature, key.hub_keyway(0, 30, 1)))
        frame = frames[shaft].advanced(start)
        builder.place(key.part, key.frame(frame, 2.5, 1))
        return Placed(feature, frame, builder.place(part, frame).name)

    meshes = mesh_of(gear(24, 0, 42.5), gear(56, 1, 42.5)), mesh_of(gear(22, 1, 87.5), gear(58, 2, 87.5))
    return replace(builder.finish(Sheet()), meshes=meshes)


def with_views(assembly: Assembly) -> Assembly:
    first, second, third = (Vector(0, *centre) for centre in CENTRES)
    callouts = (
        Callout(first, second, second - first),
        Callout(first, first + X * LENGTH, X),
        Callout(third + X * 100 - Z * 18, third + X * 100 + Z * 18, Z, diameter=True, fit="H7/k6"),
    )
    views = (
        View("Developed section", Y, X, (first, second, third), callouts),
        View("Cover side", X, -Y, callouts=(Callout(first, third, Y),)),
    )
    return replace(assembly, views=views, data=(("Ratio", "6.15"),), notes=("Fill with oil.",))
