"""The guide rod and its forks, and for each fork a crank, a lever with its handle, and a detent."""

import math

from generators.language import Verbatim, phrase
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.parts.shop import EDGE, SMALL_EDGE, TEMPERED, Shop
from generators.machines.spindle_box.sizing import levers
from generators.machines.spindle_box.sizing.levers import CRANK_THICKNESS, KNOB, PIN, ROD, Lever
from generators.machines.spindle_box.sizing.plan import Plan
from generators.machines.spindle_box.sizing.stacks import BOSS_HEIGHT, FORK_GROOVE
from generators.parts.bought.fittings import plug
from generators.parts.bought.screws import dowel
from generators.parts.bought.seals import radial_seal
from generators.parts.bought.shapes import part_id
from generators.parts.bought.springs import ball, compression_spring
from generators.parts.built import Bore, Built, Cylinder, Prism, Solid, Vertex, rectangle
from generators.parts.holes import BoltCircle, Hole, Holes, Radial, Spots
from generators.parts.outline import Fillet
from generators.parts.part import Part, SectionStyle
from generators.parts.space import Axis, Frame, Vector, X, Y
from generators.parts.surfaces import AS_CAST, PLAIN, Characteristic, Surface, Tolerance
from generators.parts.turned import Step, stepped
from generators.standards.materials import C45, NODULAR_IRON
from generators.standards.preferred import length_series, round_up

ROD_BOSS, ROD_BOSS_DEPTH, PLUG_SHANK = 36.0, 44.0, 14.0
STEM, HEAD, HEAD_HEIGHT, OUTER_BOSS = 16.0, 56.0, 26.0, 10.0
HANDLE, HANDLE_SEAT, HANDLE_DEPTH, HANDLE_LEVEL = 12.0, 10.0, 16.0, -15.0
CRANK_HUB, CRANK_END, CROSS_PIN = 28.0, 20.0, 5.0
BALL, DIMPLE, DETENT_RADIUS, SPRING_HOLE = 6.0, 4.0, 21.0, 18.0
JAW_PLAY = 2.0  # on the diameter of the groove's floor, since the mouth is left as cast
HUB_END = 8.0  # of a fork's hub beyond the pin's groove
RUNNING = Surface("H8", roughness=1.6)


def add_controls(shop: Shop) -> None:
    _add_rod(shop)
    for lever in shop.plan.linkage.levers:
        plan, pair = shop.plan, shop.position[lever.group]
        cluster, rod = plan.stacks.clusters[lever.group], plan.fold.rod
        assert cluster.groove
        reach = plan.fold.centres[lever.group] - rod
        origin = Vector(cluster.groove.start + cluster.shifts[pair], rod.real, rod.imag)
        shop.bench.place(_fork(plan, lever.group), Frame(origin, X, Vector(0, reach.real, reach.imag).unit()))
        _add_lever(shop, lever, lever.angles[pair])


def _add_rod(shop: Shop) -> None:
    """It lies between two plugs, and every wall bears it."""
    plan, housing, centre = shop.plan, shop.housing, (shop.plan.fold.rod.real, shop.plan.fold.rod.imag)
    length, stop = plan.length, plug("G1/2", spot_faced=False)
    body = stepped([Step(ROD, length - 2 * PLUG_SHANK - 0.2, Surface("f7", roughness=0.8), EDGE, EDGE)])
    rod = Part(
        "guide-rod",
        "Guide rod",
        C45,
        body,
        section_style=SectionStyle.UNCUT,
        treatment="Induction hardened, 45 to 50 HRC",
    )
    shop.bench.place(rod, Frame(Vector(PLUG_SHANK + 0.1, *centre), X, Y))
    for start, end in (plan.wall, ROD_BOSS_DEPTH), (length - ROD_BOSS_DEPTH, length - plan.wall):
        housing.add(
            Cylinder(
                "Rod boss",
                axis=Axis.X,
                centre=centre,
                diameter=ROD_BOSS,
                start=start,
                end=end,
                sides=AS_CAST,
                ends=(AS_CAST, AS_CAST),
            )
        )
    housing.add(
        Bore("Guide rod", axis=Axis.X, centre=centre, start=0, steps=(Step(ROD, length, RUNNING),), limits=(0.1, 0.1))
    )
    for mouth in Spots((centre,), 0, 1, Axis.X), Spots((centre,), length, -1, Axis.X):
        housing.add(Holes("Rod plug", stop.hole, mouth))
        shop.bench.place_each(stop.part, stop.frames(mouth))


def _fork(plan: Plan, index: int) -> Part:
    """About the rod, with its jaw on +x and from z = 0."""
    cluster, hub, half = plan.stacks.clusters[index], plan.linkage.hub_diameter, levers.ARM_WIDTH / 2
    reach = round(abs(plan.fold.centres[index] - plan.fold.rod), 1)
    groove, rib, jaw = levers.PIN_OFFSET - PIN / 2, levers.ARM_RIB, cluster.jaw_diameter
    end, mouth, axis = groove + PIN + HUB_END, (cluster.neck_diameter + JAW_PLAY) / 2, (0.0, 0.0)
    ribbed = reach - round_up(plan.groups[index].driver(-1).tip_diameter / 2 + practice.GEAR_GAP)
    square = (Tolerance(Characteristic.PERPENDICULARITY, 0.05, "A"),)
    faces = Surface(roughness=1.6, tolerances=square), Surface(limits=(-0.1, -0.2), roughness=1.6)
    flanks = Surface(limits=(0, -0.1)), Surface(limits=(0.2, 0.1))
    cast, tips = (AS_CAST, AS_CAST), reach + round(0.6 * mouth)
    solids: list[Solid] = [
        Cylinder(
            "Hub",
            axis=Axis.Z,
            centre=axis,
            diameter=hub,
            start=-rib,
            end=groove,
            sides=AS_CAST,
            ends=(AS_CAST, flanks[0]),
        ),
        Cylinder("Groove", axis=Axis.Z, centre=axis, diameter=levers.PIN_GROOVE, start=groove, end=groove + PIN),
        Cylinder(
            "Collar",
            axis=Axis.Z,
            centre=axis,
            diameter=hub,
            start=groove + PIN,
            end=end,
            sides=AS_CAST,
            ends=(flanks[1], AS_CAST),
        ),
        Prism(
            "Arm", axis=Axis.Z, vertices=rectangle((0, reach), (-half, half)), start=0, end=FORK_GROOVE, sides=AS_CAST
        ),
        Cylinder(
            "Jaw", axis=Axis.Z, centre=(reach, 0), diameter=jaw, start=0, end=FORK_GROOVE, sides=AS_CAST, ends=faces
        ),
    ]
    if ribbed > hub / 2 + 2:
        solids.append(
            Prism(
                "Rib",
                axis=Axis.Z,
                vertices=rectangle((0, ribbed), (-half, half)),
                start=-rib,
                end=groove,
                sides=AS_CAST,
                ends=cast,
            )
        )
    near, far = reach - mouth, reach + jaw
    opening = Vertex(near, -mouth, mouth), Vertex(far, -mouth), Vertex(far, mouth), Vertex(near, mouth, mouth)
    solids += [
        Prism("Mouth", axis=Axis.Z, vertices=opening, start=0, end=FORK_GROOVE, cut=True, sides=AS_CAST),
        Prism(
            "Tips",
            axis=Axis.Z,
            vertices=rectangle((tips, far), (-jaw, jaw)),
            start=0,
            end=FORK_GROOVE,
            cut=True,
            sides=AS_CAST,
        ),
    ]
    bore = Bore(
        "Rod",
        axis=Axis.Z,
        centre=axis,
        start=-rib,
        steps=(Step(ROD, end + rib, Surface("H8", roughness=1.6, datum="A")),),
    )
    name = practice.GROUP_NAMES[index]
    return Part(f"fork-{name}", phrase("Fork {name}", name=Verbatim(name)), NODULAR_IRON, Built(tuple(solids)), (bore,))


def _add_lever(shop: Shop, lever: Lever, angle: float) -> None:
    plan, bench = shop.plan, shop.bench
    face, stem = plan.fold.front - plan.wall - OUTER_BOSS, OUTER_BOSS + plan.wall + BOSS_HEIGHT
    pivot, seal = (lever.x, plan.fold.rod.imag - lever.drop), radial_seal(STEM)
    frame = Frame(Vector(pivot[0], face, pivot[1]), Y, Vector(math.sin(angle), 0, math.cos(angle)))
    bench.place(_hub(stem), frame)
    bench.place(seal.part, frame.advanced(stem / 2))
    bench.place(_handle(plan.linkage.handle), frame.carry(Frame(Vector(HEAD / 2, 0, HANDLE_LEVEL), X, Y)))

    crank = frame.advanced(stem)
    bench.place(_crank(lever.radius), crank)
    bench.place(dowel(CROSS_PIN, CRANK_HUB), crank.carry(Frame(Vector(0, -CRANK_HUB / 2, CRANK_THICKNESS / 2), Y, X)))
    tip = plan.linkage.rod_from_wall - BOSS_HEIGHT - levers.PIN_GROOVE / 2 - 1
    length = max(each for each in length_series("dowel") if each <= tip)
    bench.place(dowel(PIN, length), crank.carry(Frame(Vector(lever.radius, 0, tip - length))))

    # The ball rests on the rim of its dimple.
    lift = math.sqrt(BALL**2 - DIMPLE**2) / 2
    detent = frame.carry(Frame(Vector(-DETENT_RADIUS)))
    bench.place(ball(BALL), detent.advanced(-lift))
    bench.place(compression_spring(0.8, 5.6, 20, SPRING_HOLE - lift - BALL / 2, 8.5), detent.advanced(-SPRING_HOLE))
    dimples = tuple(
        (round(pivot[0] - DETENT_RADIUS * math.sin(each), 2), round(pivot[1] - DETENT_RADIUS * math.cos(each), 2))
        for each in sorted(lever.angles)
    )
    dimple = Hole(DIMPLE, 2, note=phrase("Spot in assembly"))
    shop.housing.add(
        Cylinder(
            "Lever boss",
            axis=Axis.Y,
            centre=pivot,
            diameter=levers.LEVER_BOSS,
            start=face,
            end=face + stem,
            sides=AS_CAST,
            ends=(PLAIN, PLAIN),
        ),
        Bore("Lever", axis=Axis.Y, centre=pivot, start=face, steps=(Step(STEM, stem, RUNNING, EDGE),)),
        Holes("Detent", dimple, Spots(dimples, face, 1, Axis.Y)),
    )


def _hub(stem: float) -> Part:
    """The head bears on the housing at z = 0, and the handle stands on +x."""
    steps = [
        Step(HEAD, HEAD_HEIGHT, start=Fillet(3)),
        Step(STEM, stem + CRANK_THICKNESS, Surface("f7", roughness=0.8), end=SMALL_EDGE, face=Surface(roughness=1.6)),
    ]
    holes = (
        Holes("Handle", Hole(HANDLE_SEAT, HANDLE_DEPTH + 1, fit="H7"), Radial(HEAD, (0.0,), HANDLE_LEVEL)),
        Holes(
            "Detent", Hole(BALL, SPRING_HOLE, flat=True, fit="D10"), BoltCircle(2 * DETENT_RADIUS, (math.pi,), 0, -1)
        ),
        Holes("Pin", _pin_hole(STEM), Radial(STEM, (math.pi / 2,), stem + CRANK_THICKNESS / 2)),
    )
    body = stepped(steps, start=-HEAD_HEIGHT, grooves=[radial_seal(STEM).groove(stem / 2)])
    return Part("lever", "Lever", C45, body, holes, treatment=TEMPERED)


def _pin_hole(depth: float) -> Hole:
    return Hole(CROSS_PIN, depth, through=True, fit="H7", note=phrase("Ream in assembly"))


def _handle(reach: float) -> Part:
    """It leaves the lever's head at z = 0."""
    steps = [
        Step(HANDLE_SEAT, HANDLE_DEPTH, Surface("s6", roughness=0.8), SMALL_EDGE),
        Step(HANDLE, reach - HEAD / 2 - KNOB / 2),
        Step(KNOB, KNOB, start=Fillet(6), end=Fillet(10)),
    ]
    return Part(
        "handle", "Handle", C45, stepped(steps, start=-HANDLE_DEPTH), notes=("Polish and blacken.",), roughness=1.6
    )


def _crank(radius: float) -> Part:
    """About the lever's stem, from z = 0, with its pin on +x."""
    hub, end = CRANK_HUB / 2, CRANK_END / 2
    side = Vertex(-hub, -hub, 6), Vertex(hub, -hub), Vertex(radius + end, -end, 6)
    outline = (*side, *(Vertex(each.u, -each.v, each.radius) for each in reversed(side)))
    features = (
        Bore(
            "Stem",
            axis=Axis.Z,
            centre=(0, 0),
            start=0,
            steps=(Step(STEM, CRANK_THICKNESS, Surface("H7", roughness=1.6)),),
        ),
        Holes("Pin", Hole(PIN, CRANK_THICKNESS, through=True, fit="P7", roughness=1.6), Spots(((radius, 0),), 0, 1)),
        Holes("Cross pin", _pin_hole(CRANK_HUB), Spots(((0, CRANK_THICKNESS / 2),), -hub, 1, Axis.Y)),
    )
    return Part(
        part_id("crank", radius),
        "Crank",
        C45,
        Built((Prism("Crank", axis=Axis.Z, vertices=outline, start=0, end=CRANK_THICKNESS),)),
        features,
    )
