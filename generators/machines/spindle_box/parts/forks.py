"""A shifting fork as a casting, and the spring plunger that holds it on its rod."""

from generators.language import Verbatim, phrase
from generators.machines.spindle_box.sizing import linkage
from generators.machines.spindle_box.sizing.clusters import FORK_GROOVE
from generators.machines.spindle_box.sizing.controls import ARM_THICKNESS, RIB_HEIGHT, RIB_WIDTH, plain_arm
from generators.machines.spindle_box.sizing.linkage import PIN, Fork
from generators.machines.spindle_box.sizing.plan import Plan
from generators.parts.bought.shapes import hexagon_socket
from generators.parts.built import Bore, Built, Cylinder, Prism, Solid, Vertex, rectangle
from generators.parts.holes import Hole, Holes, Spots
from generators.parts.outline import Chamfer
from generators.parts.part import Part, SectionStyle
from generators.parts.space import Axis, Frame, Vector, X, Z
from generators.parts.surfaces import AS_CAST, Characteristic, Surface, Tolerance
from generators.parts.turned import Step, stepped
from generators.standards import threads
from generators.standards.materials import NODULAR_IRON, SPRING_STEEL

JAW_PLAY = 2.0  # on the diameter of the groove's floor, since the mouth is left as cast
JAW_REACH = 0.6  # of the mouth's radius, by which the tips go past the cluster's axis
SHORTEST_RIB = 12.0
PLUNGER = threads.coarse(8)
PLUNGER_LENGTH = 14.0
PLUNGER_NOSE = 2.0, 1.0  # the diameter and the height of what shows of its ball
PLUNGER_GAP = 0.2  # between its body and the rod
CAST = AS_CAST, AS_CAST


def fork_part(plan: Plan, fork: Fork) -> Part:
    """About its rod, with its jaw on +x and from z = 0."""
    cluster = fork.cluster
    reach = round(fork.reach, 1)
    hub = fork.hub.moved(-cluster.groove.start)
    pin = fork.pin - cluster.groove.start
    axis = 0.0, 0.0
    half_hub, half_end = fork.hub_diameter / 2 - 2, linkage.ARM_END / 2
    thinner = (FORK_GROOVE - ARM_THICKNESS) / 2
    arm = Vertex(0, -half_hub), Vertex(reach, -half_end), Vertex(reach, half_end), Vertex(0, half_hub)
    square = (Tolerance(Characteristic.PERPENDICULARITY, 0.05, "A"),)
    faces = Surface(roughness=1.6, tolerances=square), Surface(limits=(-0.1, -0.2), roughness=1.6)
    flanks = Surface(limits=(0, -0.1)), Surface(limits=(0.2, 0.1))
    diameter = fork.hub_diameter
    floor = fork.rod_diameter + 2 * linkage.GROOVE_FLOOR
    low, high = pin - PIN / 2, pin + PIN / 2
    solids: list[Solid] = [
        Cylinder(
            "Hub",
            axis=Axis.Z,
            centre=axis,
            diameter=diameter,
            start=hub.start,
            end=low,
            sides=AS_CAST,
            ends=(AS_CAST, flanks[0]),
        ),
        Cylinder("Groove", axis=Axis.Z, centre=axis, diameter=floor, start=low, end=high),
        Cylinder(
            "Hub",
            axis=Axis.Z,
            centre=axis,
            diameter=diameter,
            start=high,
            end=hub.end,
            sides=AS_CAST,
            ends=(flanks[1], AS_CAST),
        ),
        Prism("Arm", axis=Axis.Z, vertices=arm, start=thinner, end=FORK_GROOVE - thinner, sides=AS_CAST, ends=CAST),
        Cylinder(
            "Jaw",
            axis=Axis.Z,
            centre=(reach, 0),
            diameter=cluster.jaw_diameter,
            start=0,
            end=FORK_GROOVE,
            sides=AS_CAST,
            ends=faces,
        ),
        *_rib(plan, fork, reach),
        *_mouth(fork, reach),
    ]
    bore = Step(fork.rod_diameter, hub.length, Surface("H8", roughness=1.6, datum="A"))
    wall = (diameter - fork.rod_diameter) / 2 + 1
    tapped = Hole(PLUNGER.drill, wall, through=True, thread=PLUNGER, thread_depth=wall)
    features = (
        Bore("Rod", axis=Axis.Z, centre=axis, start=hub.start, steps=(bore,)),
        Holes("Plunger", tapped, Spots(((0, FORK_GROOVE / 2),), -diameter / 2, 1, Axis.X)),
    )
    title = phrase("Fork {name}", name=Verbatim(cluster.name))
    return Part(f"fork-{cluster.name}", title, NODULAR_IRON, Built(tuple(solids)), features)


def _rib(plan: Plan, fork: Fork, reach: float) -> list[Solid]:
    """On both sides of the arm, from the hub to where the gears' tips pass."""
    end = reach - plain_arm(plan, fork)
    if end < fork.hub_diameter / 2 + SHORTEST_RIB:
        return []
    outline = rectangle((0, round(end)), ((FORK_GROOVE - RIB_HEIGHT) / 2, (FORK_GROOVE + RIB_HEIGHT) / 2))
    half = RIB_WIDTH / 2
    return [Prism("Rib", axis=Axis.Y, vertices=outline, start=-half, end=half, sides=AS_CAST, ends=CAST, rib=True)]


def _mouth(fork: Fork, reach: float) -> list[Solid]:
    mouth = (fork.cluster.neck_diameter + JAW_PLAY) / 2
    jaw = fork.cluster.jaw_diameter
    near, far = reach - mouth, reach + jaw
    opening = Vertex(near, -mouth, mouth), Vertex(far, -mouth), Vertex(far, mouth), Vertex(near, mouth, mouth)
    tips = rectangle((reach + round(JAW_REACH * mouth), far), (-jaw, jaw))
    return [
        Prism(name, axis=Axis.Z, vertices=outline, start=0, end=FORK_GROOVE, cut=True, sides=AS_CAST)
        for name, outline in (("Mouth", opening), ("Tips", tips))
    ]


def plunger() -> Part:
    """Its body ends at z = 0, and its ball stands out beyond."""
    steps = [
        Step(PLUNGER.drill, PLUNGER_LENGTH, Surface(thread=PLUNGER), Chamfer(0.5)),
        Step(PLUNGER_NOSE[0], PLUNGER_NOSE[1], end=Chamfer(0.5)),
    ]
    name = phrase("{thread}, ball Ø4.5, 30 to 60 N", thread=Verbatim(PLUNGER.designation))
    socket = hexagon_socket(4, -PLUNGER_LENGTH, 4)
    body = stepped(steps, start=-PLUNGER_LENGTH)
    return Part("spring-plunger-M8", "Spring plunger", SPRING_STEEL, body, (socket,), name, name, SectionStyle.ENVELOPE)


def plunger_seat(fork: Fork) -> Frame:
    """In the fork's own coordinates: across from the arm."""
    return Frame(Vector(-fork.rod_diameter / 2 - PLUNGER_GAP, 0, FORK_GROOVE / 2), X, Z)
