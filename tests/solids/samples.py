"""Parts and a small machine that use every kind of feature."""

import math

import cadquery as cq

from generators.calc.sheet import Sheet
from generators.parts.assembly import Assembly, Spin
from generators.parts.built import Bore, Built, Cylinder, Prism, rectangle
from generators.parts.holes import BoltCircle, Hole, Holes, Spots, evenly
from generators.parts.outline import Chamfer
from generators.parts.part import Feature, Part
from generators.parts.slots import Keyway
from generators.parts.space import ORIGIN, Axis, Frame, Vector, Z
from generators.parts.turned import Step, stepped
from generators.solids.part import build_part
from generators.standards.materials import Material
from generators.subassemblies.builder import AssemblyBuilder

STEEL = Material("C45", "45", 7.85e-6, "#a8b0b8")
IRON = Material("EN-GJL-250", "HT250", 7.2e-6, "#5f8a7a")


def solid_of(part, build=build_part):
    """With cadquery's means of measuring it."""
    return cq.Solid(build(part))


def disc(diameter: float, length: float, *features: Feature, bore: float = 0.0, id: str = "disc") -> Part:
    return Part(id, "Disc", STEEL, stepped([Step(diameter, length)], [Step(bore, length)]), features)


def housing() -> Part:
    solids = (
        Prism("walls", axis=Axis.Z, vertices=rectangle((-100, 100), (-70, 70), 16), start=0, end=120, fillet=(0, 8)),
        Prism(
            "core", axis=Axis.Z, vertices=rectangle((-90, 90), (-60, 60), 8), start=-1, end=110, cut=True, fillet=(0, 8)
        ),
        Prism("foot", axis=Axis.Z, vertices=rectangle((-130, -90), (-70, 70), 5), start=0, end=18),
        Prism("other foot", axis=Axis.Z, vertices=rectangle((90, 130), (-70, 70), 5), start=0, end=18),
        Prism("rib", axis=Axis.Y, vertices=rectangle((-5, 5), (90, 110)), start=-60, end=60),
        Cylinder("boss", axis=Axis.Z, centre=(0, 0), diameter=80, start=80, end=130, fillet=(3, 0)),
        Cylinder("side boss", axis=Axis.X, centre=(0, 50), diameter=60, start=85, end=112),
    )
    features = (
        Bore("main bore", axis=Axis.Z, centre=(0, 0), start=80, steps=(Step(40, 20), Step(50, 30))),
        Bore("side bore", axis=Axis.X, centre=(0, 50), start=85, steps=(Step(30, 27),)),
        Holes("cover screws", Hole(5, 14), BoltCircle(65, evenly(6), 130, -1)),
        Holes("side screws", Hole(5, 12), BoltCircle(45, evenly(4, math.pi / 4), 112, -1, Axis.X, (0, 50))),
        Holes(
            "foot bolts",
            Hole(11, 18, through=True, counterbore=(18, 2)),
            Spots(((-116, -50), (-116, 50), (116, -50), (116, 50)), 18, -1),
        ),
    )
    return Part("housing", "Housing", IRON, Built(solids), features)


def machine(bush_level: float = 100.0) -> Assembly:
    """A shaft in a bush in the housing, and six pins in the cover's screw holes."""
    body = stepped([Step(30, 90, start=Chamfer(1), end=Chamfer(1))])
    shaft = Part("shaft", "Shaft", STEEL, body, (Keyway(30, 8, 4, 60, 25),))
    pin = Part("pin-5x20", "Pin", STEEL, stepped([Step(5, 20)]), designation="ISO 8734 - 5 × 20")
    builder = AssemblyBuilder()
    builder.place(housing(), Frame())
    builder.place(disc(50, 30, bore=30, id="bush"), Frame(Vector(z=bush_level)))
    builder.place(shaft, Frame(Vector(z=75)), Spin(ORIGIN, Z, 1.0))
    builder.place_each(pin, (mouth.advanced(-8) for mouth in BoltCircle(65, evenly(6), 130, -1).mouths()))
    return builder.finish(Sheet())
