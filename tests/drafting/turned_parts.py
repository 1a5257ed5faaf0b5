"""Turned parts that between them have every feature, from a Ø12 piston to a Ø1000 platter."""

import math

from generators.calc.sheet import Sheet
from generators.design import Design, Imprint
from generators.drafting.page import Page
from generators.drafting.turned.sheet import turned_pages
from generators.parts.built import Cylinder, Prism, rectangle
from generators.parts.holes import BoltCircle, Hole, Holes, Radial, Spots, evenly
from generators.parts.outline import Chamfer, Fillet, Relief
from generators.parts.part import Feature, Part
from generators.parts.slots import CentreHoles, Keyway, Spline, TSlots
from generators.parts.space import Axis
from generators.parts.surfaces import Characteristic, Surface, Tolerance, run_out
from generators.parts.teeth import BevelTeeth, InvoluteTeeth, WheelTeeth, WormForm, WormMesh, WormThread
from generators.parts.turned import Corner, Groove, Step, Turned, stepped
from generators.standards.materials import Material
from generators.standards.threads import Thread

STEEL = Material("C45E", "45", 7.85e-6, "#888888")
M8, M16, M45 = Thread("M8", 8, 1.25, 6.8), Thread("M16", 16, 2, 14), Thread("M45×1.5", 45, 1.5, 43.5)
C1, C2, RELIEF = Chamfer(1), Chamfer(2), Relief(0.8, 0.3, 2.5)
MESH = WormMesh(WormForm.ZA, 8, 1, 72, 80, 328, math.radians(20), gradient=0.02)
SHOULDER = Surface(roughness=1.6, tolerances=run_out(0.012, "A-B"))
BORE = Surface("H7", roughness=1.6, datum="A")


def _part(name: str, body: Turned, *features: Feature) -> Part:
    return Part(name, name.capitalize(), STEEL, body, features, treatment="Quench and temper to 220 to 250 HBW.")


def _journal(datum: str) -> Surface:
    return Surface("k6", roughness=0.8, datum=datum, tolerances=(Tolerance(Characteristic.CYLINDRICITY, 0.004),))


_SEAT = Surface("k6", roughness=1.6, tolerances=run_out(0.015, "A-B"))

WORM = _part(
    "worm",
    stepped(
        [
            Step(38, 80, _SEAT, C1, Fillet(1)),
            Step(42, 60, Surface("h11", roughness=0.4), C1),
            Step(45, 25, Surface("6g", thread=M45), C1),
            Step(50, 90, _journal("A"), C1, RELIEF),
            Step(62, 20, face=SHOULDER),
            Step(58, 150, start=Fillet(1), end=Fillet(1)),
            Step(96, 170, Surface("h8", roughness=1.6, tolerances=run_out(0.02, "A-B")), C2, C2),
            Step(58, 170, start=Fillet(1), end=Fillet(1)),
            Step(62, 15),
            Step(50, 50, _journal("B"), RELIEF, C1, SHOULDER),
            Step(40, 40, taper_to=36),
            Step(30, 30, end=C1),
        ],
        grooves=[Groove(45, 42.7, 161, 4), Groove(50, 47, 822, 2.15, Surface("h12"))],
    ),
    WormThread(MESH, 425, 170, 500),
    Keyway(38, 10, 5, 8, 63),
    CentreHoles("ISO 6411-B2.5/8"),
)
PINION = _part(
    "pinion",
    stepped(
        [
            Step(25, 40, _journal("A"), C1, RELIEF),
            Step(44, 30, start=C1, end=C1, face=SHOULDER),
            Step(25, 25, _journal("B"), RELIEF),
            Step(22, 50, end=C1),
        ]
    ),
    InvoluteTeeth(2, 20, math.radians(20), 0, 0, 44, 40, 30),
    Spline(6, 18, 22, 5, 105, 40, False, ("f7", "a11", "d10")),
    Holes("end hole", Hole(6.8, 22, thread=M8, thread_depth=16), Spots(((0, 0),), 0, 1)),
    Holes("pin hole", Hole(4, 25, through=True, fit="H7"), Radial(25, (0.0,), 85)),
)
RIM = _part(
    "rim",
    stepped(
        [Step(604, 64, start=C2, end=C2, face=Surface(roughness=1.6, datum="B"))],
        [Step(500, 20, BORE, C1), Step(440, 24), Step(520, 20, start=Fillet(3))],
    ),
    WheelTeeth(MESH, 32, 64, 592, 604),
    Holes("screws", Hole(13.5, 24, through=True, counterbore=(20, 8)), BoltCircle(470, evenly(8), 44, -1)),
    Holes("dowels", Hole(12, 24, through=True, fit="H7"), BoltCircle(470, evenly(2, math.pi / 8), 44, -1)),
)
PLATTER = _part(
    "platter",
    stepped(
        [Step(1000, 110, Surface(tolerances=run_out(0.03, "A")), C2, C2, Surface(roughness=1.6, datum="B"))],
        [Step(300, 15, BORE, C1), Step(180, 70), Step(200, 25, Surface("H6", roughness=0.8), end=C1)],
        top=Surface(
            limits=(0.05, -0.05), roughness=0.8, tolerances=(Tolerance(Characteristic.PARALLELISM, 0.02, "B"),)
        ),
    ),
    TSlots(22, 37, 16, 38, 110, 160, evenly(8)),
    Holes("screws", Hole(14, 45, thread=M16, thread_depth=32), BoltCircle(380, evenly(12, math.pi / 12), 0, 1)),
)
GEAR = _part(
    "gear",
    stepped(
        [Step(124, 24, start=C1, end=C1, face=Surface(tolerances=run_out(0.02, "A"))), Step(56, 16, start=Fillet(2))],
        [Step(32, 40, BORE, C1, C1)],
    ),
    InvoluteTeeth(2, 60, math.radians(20), 0, 0, 124, 0, 24),
    Keyway(32, 10, 3.3, 0, 40, in_hub=True, fit="JS9"),
)
PISTON = _part(
    "piston",
    stepped(
        [Step(12, 18, Surface("f7", roughness=0.4), Chamfer(0.5), Chamfer(0.5))],
        [Step(0, 10), Step(6, 8)],
        grooves=[Groove(12, 9.2, 3, 2.4, Surface("h9", roughness=1.6))],
    ),
)
SHIM = _part(
    "shim",
    stepped([Step(120, 2, face=Surface(roughness=0.8))], [Step(81, 2)], top=Surface(limits=(0, -0.01), roughness=0.8)),
    Holes("screws", Hole(9, 2, through=True), BoltCircle(100, (0.0, 1.0, math.pi, math.pi + 1), 0, 1)),
    Prism("gap", axis=Axis.Z, vertices=rectangle((-0.5, 0.5), (-61, 61)), start=-1, end=3, cut=True),
)
RING = _part(
    "ring",
    stepped(
        [Step(200, 12, start=C1), Step(160, 40, Surface("g6", roughness=0.8), RELIEF, C1)],
        [Step(110, 52, BORE, C1, C1)],
        grooves=[Groove(110, 116, 28, 8)],
    ),
    Holes("cylinders", Hole(16, 18, flat=True, fit="H8", roughness=0.4), Radial(160, evenly(6), 32)),
    Holes("screws", Hole(9, 12, through=True), BoltCircle(182, evenly(6, math.pi / 6), 0, 1)),
    Holes("ports", Hole(5, 20), Spots(((62, 20), (-62, 20)), 0, 1)),
)
ARBOR = _part(
    "arbor",
    stepped([Step(20, 30, start=C1), Step(30, 70, Surface("h6", roughness=0.8), end=C1)]),
    Prism("flat", axis=Axis.Z, vertices=rectangle((8.5, 12), (-12, 12)), start=-1, end=20, cut=True),
    Prism("flat", axis=Axis.Z, vertices=rectangle((-12, -8.5), (-12, 12)), start=-1, end=20, cut=True),
    Prism("slot", axis=Axis.Y, vertices=rectangle((-3, 3), (50, 80), 3), start=-20, end=20, cut=True),
    Cylinder("seat", axis=Axis.X, centre=(0, 90), diameter=8, start=12, end=20, cut=True),
)
PULLEY = _part(
    "pulley",
    Turned(
        (
            Corner(146, 0, C1),
            *(
                Corner(diameter, z + 15 * groove, surface=Surface(roughness=1.6 if z == 3.5 else None))
                for groove in range(3)
                for diameter, z in ((146, 3.5), (118, 8), (118, 12), (146, 16.5))
            ),
            Corner(146, 50, C1),
            Corner(28, 50, C1, BORE),
            Corner(28, 0, C1),
        )
    ),
    Spline(6, 28, 34, 7, 0, 50, True, ("H7", "H10", "H11")),
)


def _bevel() -> Part:
    """Module 4, 20 teeth on 40, with a tooth 1 module high and 1.25 deep at the heel."""
    pitch, distance = math.atan(0.5), math.hypot(40, 80)
    face, root = pitch + math.atan(5 / distance), pitch - math.atan(5 / distance)
    teeth = BevelTeeth(20, pitch, distance, 26, 105, 4, 5, face, root, math.radians(20), 5.3, 1)
    _, crown, tip, _ = teeth.zone
    heel, toe = teeth.point(distance, -9), teeth.point(distance - 26, -7)
    corners = (
        Corner(50, 0, C1),
        Corner(50, heel[1]),
        Corner(2 * heel[0], heel[1]),
        Corner(2 * crown[0], crown[1], surface=Surface("h9", tolerances=run_out(0.03, "A"))),
        Corner(2 * tip[0], tip[1]),
        Corner(2 * toe[0], toe[1]),
        Corner(25, toe[1], C1, BORE),
        Corner(25, 0, C1, Surface(roughness=1.6, datum="B")),
    )
    return _part("bevel", Turned(corners), teeth, Keyway(25, 8, 3.3, 0, toe[1], in_hub=True, fit="JS9"))


BEVEL = _bevel()
PARTS = (BEVEL, WORM, PINION, RIM, PLATTER, GEAR, PISTON, SHIM, RING, ARBOR, PULLEY)


def design_of(part: Part) -> Design:
    return Design("Sample", Sheet().close(), loose_parts=(part,))


def page_of(part: Part, **imprint: object) -> Page:
    (page,) = turned_pages(design_of(part), part, Imprint("sample", "test", **imprint))
    return page
