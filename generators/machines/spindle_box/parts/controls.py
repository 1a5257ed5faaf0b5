"""The forks with their rods and plungers, and the levers with their shafts and cranks."""

import math
from dataclasses import dataclass, replace

from generators.language import Verbatim, phrase
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.parts.forks import fork_part, plunger, plunger_seat
from generators.machines.spindle_box.parts.housing import point
from generators.machines.spindle_box.sizing import linkage
from generators.machines.spindle_box.sizing.linkage import (
    CRANK_END,
    CRANK_HUB,
    CRANK_THICKNESS,
    KNOB,
    LEVER_BOSS,
    LEVER_BOSS_HEIGHT,
    LEVER_HEAD,
    LEVER_SHAFT,
    PIN,
    Fork,
    Lever,
)
from generators.machines.spindle_box.sizing.plan import Plan
from generators.machines.spindle_box.sizing.spans import Span
from generators.machines.spindle_box.sizing.stacks import BOSS_HEIGHT
from generators.parts.bought.fittings import plug
from generators.parts.bought.screws import dowel
from generators.parts.bought.seals import radial_seal
from generators.parts.built import Bore, Built, Cylinder, Prism, Solid, Vertex
from generators.parts.holes import Hole, Holes, Radial, Spots
from generators.parts.outline import Chamfer, Fillet
from generators.parts.part import Part, SectionStyle
from generators.parts.space import Axis, Frame, Vector, X, Y, Z
from generators.parts.surfaces import Surface
from generators.parts.turned import Groove, Step, Turned, stepped
from generators.standards.materials import C45
from generators.standards.preferred import length_series, round_up
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.chains.links import Adjustment
from generators.subassemblies.components import Component
from generators.subassemblies.housing.body import FACED, Housing, Layer, facing
from generators.subassemblies.housing.outlines import between

ROD_PLUGS = {20.0: "G3/4", 25.0: "G1"}
PLUG_SHANK = 0.2, -0.2  # the deviations of its length
ROD_SEAT = 18.0  # its length in each wall
ROD_PLAY = 0.02, 0.3
DETENT_GROOVE = 3.0, 1.0  # its width and depth
HEAD_HEIGHT = 26.0
HANDLE, HANDLE_SEAT, HANDLE_DEPTH = 12.0, 10.0, 12.0
COLLAR, COLLAR_LENGTH = 32.0, 12.0
CROSS_PIN = 5.0
PIN_LIFT = 45.0  # along its hole, before a cross pin is free to be lifted out
RUNNING = Surface("H8", roughness=1.6)
EDGE, SMALL_EDGE = Chamfer(1), Chamfer(0.5)


@dataclass(frozen=True, kw_only=True)
class FittedFork:
    """`fork` and `plunger` slide with their cluster."""

    fork: Component
    plunger: Component
    rod: Component
    plug: Component


@dataclass(frozen=True, kw_only=True)
class FittedLever:
    """`outside` is the shaft with what goes on it on the bench. Each of `cranks` is a crank and its driving pin.

    `pins` go in along `lift` once the shaft is through the cranks and the `collar`.
    """

    outside: list[Component]
    cranks: list[list[Component]]
    collar: list[Component]
    pins: list[Component]
    lift: Vector

    @property
    def components(self) -> list[Component]:
        return [*self.outside, *(each for crank in self.cranks for each in crank), *self.collar, *self.pins]


def mount_fork(housing: Housing, plan: Plan, lever: Lever, fork: Fork, position: int) -> FittedFork:
    builder = housing.builder
    towards = fork.centre - fork.rod
    origin = Vector(fork.cluster.groove.start + lever.shifts[position], *point(fork.rod))
    frame = Frame(origin, X, Vector(0, *point(towards)).unit())
    placed = builder.place(fork_part(plan, fork), frame)
    detent = builder.place(plunger(), frame.carry(plunger_seat(fork)), way_out=-frame.x)
    rod, stop = _mount_rod(housing, plan, lever, fork)
    return FittedFork(fork=placed, plunger=detent, rod=rod, plug=stop)


def _mount_rod(housing: Housing, plan: Plan, lever: Lever, fork: Fork) -> tuple[Component, Component]:
    """It goes in through an end wall and ends in a blind seat. A plug holds it there, so that its grooves stay put."""
    builder = housing.builder
    stacks = plan.stacks
    wall = plan.task.wall
    centre = point(fork.rod)
    first, last = fork.walls
    inwards = 1 if first == 0 else -1
    face = 0.0 if first == 0 else stacks.length
    stop = plug(ROD_PLUGS[fork.rod_diameter], spot_faced=False)
    assert isinstance(stop.part.body, Turned)
    shank = stop.part.body.span[1]
    boss = round_up(stop.head + 4, 2)
    entry = between(face, face + inwards * (stop.hole.depth + ROD_SEAT / 2))
    entry = between(face, face + inwards * min(entry[1] - entry[0], stacks.walls[first].length))
    housing.cylinder("Rod boss", Layer.INSIDE, Axis.X, centre, boss, entry, facing(FACED, -inwards))

    if stacks.is_outer(last):
        far_face = stacks.length - face
        mouth = far_face - inwards * (BOSS_HEIGHT + wall / 2 + ROD_SEAT)
        seat = between(mouth, far_face - inwards * (BOSS_HEIGHT + wall / 2))
    else:
        seat = Span(0, 0).widened(ROD_SEAT / 2 + 3).moved(round(stacks.walls[last].middle))
        mouth = seat[inwards < 0]
    housing.cylinder("Rod boss", Layer.INSIDE, Axis.X, centre, fork.rod_diameter + 16, seat)
    bottom = mouth + inwards * (ROD_SEAT - 2)
    start, end = between(face, bottom)
    step = Step(fork.rod_diameter, end - start, RUNNING)
    name = phrase("Rod {name}", name=Verbatim(fork.cluster.name))
    housing.workpiece.add(Bore(name, axis=Axis.X, centre=centre, start=start, steps=(step,), limits=(0.1, 0.1)))
    mouths = Spots((centre,), face, inwards, Axis.X)
    housing.workpiece.add(
        Holes("Rod plug", replace(stop.hole, depth=shank + 3, thread_depth=shank + 1, flat=True), mouths)
    )

    outer_end = face + inwards * shank
    span = Span(*between(outer_end, bottom))
    rod = builder.place(_rod(lever, fork, span), Frame(Vector(span.start, *centre), X, Y), way_out=X * -inwards)
    closing = builder.place(stop.part, stop.frames(mouths)[0], way_out=X * -inwards)
    links = [
        builder.link(closing, outer_end, face, PLUG_SHANK, axis=X),
        builder.link(housing.workpiece, face, bottom, axis=X),
        builder.link(rod, bottom, outer_end, adjustment=Adjustment.GROUND, axis=X),
    ]
    builder.chain(f"fork_{fork.cluster.name}.play_of_rod", ROD_PLAY, links, axis=X * inwards)
    return rod, closing


def _rod(lever: Lever, fork: Fork, span: Span) -> Part:
    diameter = fork.rod_diameter
    width, depth = DETENT_GROOVE
    first = fork.cluster.groove.middle - span.start - width / 2
    grooves = [Groove(diameter, diameter - 2 * depth, first + stop, width) for stop in lever.stops]
    return Part(
        f"rod-{fork.cluster.name}",
        phrase("Rod {name}", name=Verbatim(fork.cluster.name)),
        C45,
        stepped([Step(diameter, span.length, Surface("f7", roughness=0.8), EDGE, EDGE)], grooves=grooves),
        section_style=SectionStyle.UNCUT,
        treatment="Induction hardened, 45 to 50 HRC",
        notes=("Round the edges of the grooves to R0.5. They are the detents of each pair and of each neutral.",),
    )


def mount_lever(housing: Housing, plan: Plan, lever: Lever, position: int) -> FittedLever:
    """Its own z runs into the box from the face of its boss, and its x along the cranks."""
    front = plan.section.front
    face = front - plan.task.wall - BOSS_HEIGHT
    inner_face = front + LEVER_BOSS_HEIGHT - face
    pivot = lever.x, lever.z
    housing.cylinder("Lever boss", Layer.INSIDE, Axis.Y, pivot, LEVER_BOSS, (face, face + inner_face), (FACED, FACED))
    step = Step(LEVER_SHAFT, inner_face, RUNNING, EDGE)
    housing.workpiece.add(Bore("Lever", axis=Axis.Y, centre=pivot, start=face, steps=(step,)))

    angle = lever.angle(position)
    own = housing.builder.at(Frame(Vector(lever.x, face, lever.z), Y, Vector(math.sin(angle), 0, -math.cos(angle))))
    forks = sorted(lever.forks, key=lambda each: each.crank.start)
    gap = forks[0].crank.start - face - inner_face
    has_collar = gap >= COLLAR_LENGTH + 2
    cranks = []
    pinned = [(inner_face + COLLAR_LENGTH / 2, COLLAR)] if has_collar else []
    for fork in forks:
        neck = gap if fork is forks[0] and not has_collar else 0.0
        cranks.append(_mount_crank(own, lever, fork, fork.crank.start - face, neck))
        pinned.append((fork.crank.middle - face, CRANK_HUB))
    collar = [own.place(_collar(), Frame(Vector(z=inner_face)))] if has_collar else []
    pins = [_cross_pin(own, level, diameter, X) for level, diameter in pinned]

    seal = radial_seal(LEVER_SHAFT)
    shaft = _lever_shaft(lever, forks[-1].crank.end - face, inner_face / 2, [level for level, _ in pinned])
    handle = Frame(Vector(-lever.up * LEVER_HEAD / 2, 0, -HEAD_HEIGHT / 2), X * -lever.up, Y)
    outside = [
        own.place(shaft),
        own.place(seal.part, Frame(Vector(z=inner_face / 2)), way_out=Z),
        own.place(_head(), Frame().turned(math.pi if lever.up > 0 else 0), way_out=-Z),
        _cross_pin(own, -HEAD_HEIGHT / 2, LEVER_HEAD, Y),
        own.place(_handle(lever.handle), handle, way_out=handle.z),
    ]
    return FittedLever(outside=outside, cranks=cranks, collar=collar, pins=pins, lift=own.frame.x * -PIN_LIFT)


def _cross_pin(own: AssemblyBuilder, level: float, across: float, along: Vector) -> Component:
    length = max(each for each in length_series("dowel") if each <= across - 1)
    frame = Frame(along * (-length / 2) + Vector(z=level), along, Z)
    return own.place(dowel(CROSS_PIN, length), frame, way_out=-along)


def _pin_hole(depth: float) -> Hole:
    return Hole(CROSS_PIN, depth, through=True, fit="H7", note=phrase("Ream in assembly"))


def _mount_crank(own: AssemblyBuilder, lever: Lever, fork: Fork, start: float, neck: float) -> list[Component]:
    crank = own.place(_crank(fork.cluster.name, lever.radius, neck), Frame(Vector(z=start)))
    to_rod = linkage.crank_offset(fork.hub_diameter)
    proud = to_rod - CRANK_THICKNESS / 2 - linkage.pin_offset(fork.rod_diameter)
    length = max(each for each in length_series("dowel") if each <= proud + CRANK_THICKNESS)
    low = start + CRANK_THICKNESS + proud - length if fork.side < 0 else start - proud
    return [crank, own.place(dowel(PIN, length), Frame(Vector(lever.radius, 0, low)), way_out=Z * -fork.side)]


def _crank(name: str, radius: float, neck: float) -> Part:
    """About the lever's shaft, from z = 0, with its pin on +x. A `neck` behind it reaches to the wall's boss."""
    hub, end = CRANK_HUB / 2, CRANK_END / 2
    side = Vertex(-hub, -hub, hub - 4), Vertex(hub, -hub), Vertex(radius + end, -end, end - 2)
    outline = (*side, *(Vertex(each.u, -each.v, each.radius) for each in reversed(side)))
    solids: list[Solid] = [Prism("Crank", axis=Axis.Z, vertices=outline, start=0, end=CRANK_THICKNESS)]
    if neck:
        solids.append(Cylinder("Neck", axis=Axis.Z, centre=(0, 0), diameter=COLLAR, start=-neck, end=0))
    bore = Step(LEVER_SHAFT, neck + CRANK_THICKNESS, Surface("H7", roughness=1.6))
    cross = replace(_pin_hole(CRANK_HUB + 2), through=False)
    features = (
        Bore("Shaft", axis=Axis.Z, centre=(0, 0), start=-neck, steps=(bore,)),
        Holes("Pin", Hole(PIN, CRANK_THICKNESS, through=True, fit="P7", roughness=1.6), Spots(((radius, 0),), 0, 1)),
        Holes("Cross pin", cross, Spots(((0, CRANK_THICKNESS / 2),), -hub, 1, Axis.X)),
    )
    return Part(f"crank-{name}", phrase("Crank {name}", name=Verbatim(name)), C45, Built(tuple(solids)), features)


def _lever_shaft(lever: Lever, length: float, seal: float, pins: list[float]) -> Part:
    name = practice.GROUP_NAMES[lever.group]
    step = Step(LEVER_SHAFT, HEAD_HEIGHT + length, Surface("f7", roughness=0.8), SMALL_EDGE, EDGE)
    holes = [Holes("Pin", _pin_hole(LEVER_SHAFT), Radial(LEVER_SHAFT, (0.0,), level)) for level in pins]
    holes.append(Holes("Pin", _pin_hole(LEVER_SHAFT), Radial(LEVER_SHAFT, (math.pi / 2,), -HEAD_HEIGHT / 2)))
    return Part(
        f"lever-shaft-{name}",
        phrase("Shaft of lever {name}", name=Verbatim(name)),
        C45,
        stepped([step], start=-HEAD_HEIGHT, grooves=[radial_seal(LEVER_SHAFT).groove(seal)]),
        tuple(holes),
        section_style=SectionStyle.UNCUT,
        treatment="Quenched and tempered, 240 to 280 HB",
    )


def _head() -> Part:
    """It bears on the housing at z = 0, and its handle stands on +x."""
    level = -HEAD_HEIGHT / 2
    holes = (
        Holes(
            "Handle",
            Hole(HANDLE_SEAT, (LEVER_HEAD - LEVER_SHAFT) / 2, through=True, fit="H7"),
            Radial(LEVER_HEAD, (0.0,), level),
        ),
        Holes("Pin", _pin_hole(LEVER_HEAD), Radial(LEVER_HEAD, (math.pi / 2,), level)),
    )
    bore = Step(LEVER_SHAFT, HEAD_HEIGHT, Surface("H7", roughness=1.6), SMALL_EDGE, SMALL_EDGE)
    body = stepped([Step(LEVER_HEAD, HEAD_HEIGHT, start=Fillet(3), end=SMALL_EDGE)], [bore], -HEAD_HEIGHT)
    return Part("lever", "Lever head", C45, body, holes)


def _collar() -> Part:
    bore = Step(LEVER_SHAFT, COLLAR_LENGTH, Surface("H7", roughness=1.6), SMALL_EDGE, SMALL_EDGE)
    hole = Holes("Pin", _pin_hole(COLLAR), Radial(COLLAR, (0.0,), COLLAR_LENGTH / 2))
    return Part("lever-collar", "Collar", C45, stepped([Step(COLLAR, COLLAR_LENGTH)], [bore]), (hole,))


def _handle(reach: float) -> Part:
    """It leaves the lever's head at z = 0."""
    steps = [
        Step(HANDLE_SEAT, HANDLE_DEPTH, Surface("s6", roughness=0.8), SMALL_EDGE),
        Step(HANDLE, reach - LEVER_HEAD / 2 - KNOB // 2),
        Step(KNOB, KNOB, start=Fillet(6), end=Fillet(10)),
    ]
    body = stepped(steps, start=-HANDLE_DEPTH)
    return Part("handle", "Handle", C45, body, notes=("Polish and blacken.",), roughness=1.6)
