"""A worm gear case with its cover and a shift fork, as a designer would describe them."""

import math

from generators.parts.built import Bore, Built, Cylinder, Prism, Vertex, rectangle
from generators.parts.holes import BoltCircle, Hole, Holes, Spots, evenly
from generators.parts.outline import Chamfer
from generators.parts.part import Part
from generators.parts.space import Axis
from generators.parts.surfaces import AS_CAST, PLAIN, Characteristic, Surface, Tolerance, run_out
from generators.parts.turned import Groove, Step
from generators.standards.materials import Material
from generators.standards.threads import Thread

IRON = Material("EN-GJL-250", "HT250", 7.2e-6, "#8090a0")
STEEL = Material("C45", "45", 7.85e-6, "#b0b0b0")
M6, M8, M12 = Thread("M6", 6, 1, 5), Thread("M8", 8, 1.25, 6.8), Thread("M12", 12, 1.75, 10.2)
PORT = Thread("G1/4", 13.157, 1.337, 11.8)
CAST = (AS_CAST, AS_CAST)
FACED = Surface(roughness=1.6)


def tapped(thread: Thread) -> Hole:
    return Hole(thread.drill, 2.5 * thread.major, thread=thread, thread_depth=2 * thread.major)


def _tolerance(kind: Characteristic, zone: float, datums: str = "") -> tuple[Tolerance, ...]:
    return (Tolerance(kind, zone, datums),)


def housing() -> Part:
    base = Surface(roughness=1.6, datum="A", tolerances=_tolerance(Characteristic.FLATNESS, 0.02))
    top = Surface(roughness=1.6, tolerances=_tolerance(Characteristic.PARALLELISM, 0.02, "A"))
    seat = Surface("H7", roughness=0.8, datum="B", tolerances=_tolerance(Characteristic.PERPENDICULARITY, 0.015, "A"))
    second = Surface("H7", roughness=0.8, tolerances=run_out(0.01, "B"))
    cup = Surface("H7", roughness=1.6, datum="C", tolerances=_tolerance(Characteristic.PARALLELISM, 0.02, "A"))
    far = Surface("H7", roughness=1.6, tolerances=_tolerance(Characteristic.COAXIALITY, 0.015, "C"))
    solids = (
        Prism(
            "foot",
            axis=Axis.Z,
            vertices=rectangle((-205, 205), (-165, 150), 12),
            start=0,
            end=28,
            cut=False,
            sides=AS_CAST,
            ends=(base, AS_CAST),
            fillet=(0, 4),
        ),
        Prism(
            "body",
            axis=Axis.Z,
            vertices=rectangle((-165, 165), (-165, 200), 25),
            start=0,
            end=160,
            cut=False,
            sides=AS_CAST,
            ends=(base, top),
        ),
        Cylinder(
            "worm boss",
            axis=Axis.X,
            centre=(141.4, 85),
            diameter=130,
            start=-180,
            end=175,
            cut=False,
            sides=AS_CAST,
            ends=(FACED, FACED),
        ),
        Prism(
            "gear case",
            axis=Axis.X,
            vertices=rectangle((20, 205), (15, 155), 30),
            start=-225,
            end=-160,
            cut=False,
            sides=AS_CAST,
            ends=(FACED, AS_CAST),
        ),
        Cylinder(
            "wheel chamber",
            axis=Axis.Z,
            centre=(0, 0),
            diameter=280,
            start=55,
            end=160,
            cut=True,
            sides=AS_CAST,
            ends=CAST,
            fillet=(8, 0),
        ),
        Cylinder(
            "spindle boss",
            axis=Axis.Z,
            centre=(0, 0),
            diameter=150,
            start=50,
            end=66,
            cut=False,
            sides=AS_CAST,
            ends=(AS_CAST, FACED),
        ),
        Prism(
            "gear chamber",
            axis=Axis.X,
            vertices=rectangle((34, 191), (29, 141), 18),
            start=-225,
            end=-180,
            cut=True,
            sides=AS_CAST,
            ends=CAST,
            fillet=(0, 5),
        ),
        Prism(
            "guide slot",
            axis=Axis.Y,
            vertices=rectangle((-9, 9), (0, 6)),
            start=-165,
            end=-100,
            cut=True,
            sides=Surface("H8", roughness=1.6),
        ),
        Prism("bolt slot", axis=Axis.Z, vertices=rectangle((172, 225), (-9, 9), 9), start=0, end=28, cut=True),
        Prism("bolt slot", axis=Axis.Z, vertices=rectangle((-225, -172), (-9, 9), 9), start=0, end=28, cut=True),
        Prism(
            "rib",
            axis=Axis.Y,
            vertices=(Vertex(165, 28), Vertex(200, 28), Vertex(165, 110)),
            start=-86,
            end=-74,
            cut=False,
            sides=AS_CAST,
            ends=CAST,
        ),
        Prism(
            "lightening core",
            axis=Axis.Z,
            vertices=rectangle((-140, 140), (85, 130), 10),
            start=0,
            end=30,
            cut=True,
            sides=AS_CAST,
            ends=CAST,
            fillet=(0, 6),
        ),
    )
    spindle = (
        Step(130, 6, Surface("H8", roughness=1.6)),
        Step(110, 24, seat, face=FACED),
        Step(98, 12),
        Step(110, 24, second, end=Chamfer(1), face=Surface(roughness=1.6, tolerances=run_out(0.01, "B"))),
    )
    worm = Step(80, 70, cup, start=Chamfer(1.5)), Step(66, 235), Step(62, 50, far, end=Chamfer(1))
    rim = Step(290, 12, Surface("H8", roughness=1.6), face=FACED)
    corners = tuple((x, y) for x in (-187, 187) for y in (-130, 110))
    lid = tuple((y, z) for y in (60, 112.5, 165) for z in (22, 148))
    features = (
        Bore("spindle bore", axis=Axis.Z, centre=(0, 0), start=0, steps=spindle),
        Bore("clamp seat", axis=Axis.Z, centre=(0, 0), start=148, steps=(rim,)),
        Bore(
            "worm bore",
            axis=Axis.X,
            centre=(141.4, 85),
            start=-180,
            steps=worm,
            grooves=(Groove(62, 65, 165, 2.15, Surface("H12")),),
            limits=(0.03, None),
        ),
        Bore(
            "pinion bore",
            axis=Axis.X,
            centre=(66.4, 85),
            start=-180,
            steps=(Step(35, 14, Surface("H7", roughness=1.6)),),
            grooves=(),
            limits=(0.02, None),
        ),
        Holes("foot bolts", Hole(13.5, 28, through=True, counterbore=(24, 2)), Spots(corners, 28, -1)),
        Holes("clamp screws", tapped(M8), BoltCircle(308, evenly(12, math.radians(15)), 160, -1)),
        Holes("dowels", Hole(8, 16, fit="H7", roughness=0.8), Spots(((-140, -140), (140, 175)), 160, -1)),
        Holes("bottom cover screws", tapped(M6), BoltCircle(148, evenly(6), 0, 1)),
        Holes("cup screws", tapped(M6), BoltCircle(92, evenly(6, math.radians(30)), -180, 1, Axis.X, (141.4, 85))),
        Holes("end cover screws", tapped(M8), BoltCircle(96, evenly(4, math.pi / 4), 175, -1, Axis.X, (141.4, 85))),
        Holes("gear cover screws", tapped(M6), Spots(lid, -225, 1, Axis.X)),
        Holes("oil port", Hole(11.8, 16, thread=PORT, thread_depth=12), Spots(((60, 120),), -165, 1, Axis.Y)),
        Holes("oil passage", Hole(5, 42, through=True), Spots(((60, 120),), -165, 1, Axis.Y)),
        Holes("eye bolts", tapped(M12), Spots(((-100, 100),), 165, -1, Axis.X)),
    )
    return Part("housing", "Housing", IRON, Built(solids), features, treatment="Stress relieve before machining")


def plate() -> Part:
    body = Prism("plate", axis=Axis.Z, vertices=rectangle((0, 90), (0, 50), 6), start=0, end=8, ends=(FACED, PLAIN))
    features = (
        Bore("spigot bore", axis=Axis.Z, centre=(45, 25), start=0, steps=(Step(22, 8, Surface("H7", roughness=1.6)),)),
        Holes("screws", Hole(6.6, 8, through=True), Spots(((10, 10), (80, 10), (80, 40), (10, 40)), 8, -1)),
    )
    return Part("plate", "Plate", STEEL, Built((body,)), features)


def fork() -> Part:
    jaw = Surface(limits=(-0.1, -0.2), roughness=1.6, tolerances=_tolerance(Characteristic.PERPENDICULARITY, 0.05, "A"))
    blade = (Vertex(-14, 0), Vertex(14, 0), Vertex(36, 60, 10), Vertex(36, 88, 3), Vertex(-36, 88, 3))
    solids = (
        Cylinder("hub", axis=Axis.Z, centre=(0, 0), diameter=32, start=0, end=45, sides=AS_CAST),
        Prism(
            "blade",
            axis=Axis.Z,
            vertices=(*blade, Vertex(-36, 60, 10)),
            start=0,
            end=10,
            sides=AS_CAST,
            ends=(FACED, jaw),
        ),
        Cylinder("throat", axis=Axis.Z, centre=(0, 80), diameter=51, start=0, end=10, cut=True),
    )
    features = (
        Bore(
            "rod bore",
            axis=Axis.Z,
            centre=(0, 0),
            start=0,
            steps=(Step(16, 45, Surface("H8", roughness=1.6, datum="A")),),
        ),
        Holes("pin", Hole(5, 32, through=True, fit="H7"), Spots(((0, 28),), 16, -1, Axis.X)),
    )
    return Part("fork", "Fork", IRON, Built(solids), features)
