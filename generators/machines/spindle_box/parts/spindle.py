"""The spindle in its housing: bearings, labyrinths, covers, the ways for its oil, and its chains."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

from generators.machines.spindle_box.parts.noses import mount_drivers
from generators.machines.spindle_box.parts.shafts import FLOATING_PLAY
from generators.machines.spindle_box.parts.spindle_line import (
    FRONT,
    MIDDLE,
    OUTSIDE,
    REAR,
    SpindleSeats,
    spindle_line,
    spindle_seats,
)
from generators.machines.spindle_box.sizing.plan import Plan
from generators.machines.spindle_box.sizing.spindle_unit import (
    BEARING_SPACER,
    FRONT_SHOULDER,
    SPINDLE_COVER,
    SpindleUnit,
)
from generators.machines.spindle_box.sizing.units import SPIGOT
from generators.parts.assembly import Spin
from generators.parts.bought.bearings import bearing_part
from generators.parts.built import Bore, Prism, rectangle
from generators.parts.holes import Hole, Holes, Radial, evenly
from generators.parts.outline import Chamfer, Fillet
from generators.parts.part import Part
from generators.parts.space import Axis, Z
from generators.parts.surfaces import Surface, bearing_bore, ground_face, locating_shoulder
from generators.parts.turned import Groove, Step, Turned, stepped
from generators.standards.bearings import Bearing
from generators.standards.materials import C45, material
from generators.standards.preferred import round_up
from generators.standards.widths import ring_width_deviations
from generators.subassemblies.bearings.housing import HousedLine
from generators.subassemblies.bearings.stops import BearingBore, BoreCirclip, Shoulder
from generators.subassemblies.builder import HERE, AssemblyBuilder
from generators.subassemblies.chains.links import Adjustment
from generators.subassemblies.components import Component
from generators.subassemblies.covers import Cover, CoverFlange, FittedCover
from generators.subassemblies.shaft_line.mounting import LEAST_OVERHANG, MountedLine
from generators.subassemblies.shaft_line.turning import undercut_width
from generators.subassemblies.spacers import spacer

LABYRINTH_GAP = 0.3
CHAMBER = 7.0  # the depth of the room in a cover that the ring throws its oil into
RETURN_HOLE, RETURN_OFFSET = 5.0, 6.5
DRAIN_SLOT = 8.0, 4.0  # its width, and its depth in the cover's joint face
RELIEF = 0.5  # on the diameter of the bore round the angular contact bearings
NIP = -0.03, -0.01  # of an outer ring under its cover
SETTING = -0.01, 0.01  # within which the ring must stop the roller bearing on its taper
TAPER_SEATING = 0.4, -0.4  # where a new bearing may come to its right clearance, from its width and its bore
OIL_HOLE = 3.0
SEATS = "B-C"
EDGE = Chamfer(1)


@dataclass(frozen=True, kw_only=True)
class FittedSpindle:
    """`front_stack` is what goes on the spindle on the bench, in order, and `rear_stack` what goes on in the box."""

    mounted: MountedLine
    housed: HousedLine
    front_stack: list[Component]
    rear_stack: list[Component]
    front_cover: FittedCover
    thrust_bearings: list[Component]


def labyrinth_diameter(bearing: Bearing, bore: float) -> float:
    return round_up(max(bearing.shaft_shoulder, bore + 10), 2)


def mount_spindle(
    axis: AssemblyBuilder, plan: Plan, housing: Component, *, hubs: Mapping[str, Component], turn: float, spin: Spin
) -> FittedSpindle:
    """The x of `axis` points up."""
    unit = plan.sizes.spindle
    stacks = plan.stacks
    at = spindle_seats(plan)
    rear_ring = axis.place(_labyrinth_ring("rear", unit.rear, unit.rear.bore), spin=spin, way_out=-Z)
    mounted = MountedLine(axis, spindle_line(plan), spin, {**hubs, "rear_labyrinth": rear_ring}, turn)
    bores = {
        REAR: BearingBore(
            housing,
            (0, unit.rear_depth),
            low=_cover(plan, "rear", unit.rear, unit.rear.bore, unit.rear_flange),
            high=Shoulder(),
            name="Rear spindle bore",
            fit="K6",
            datum="B",
            play=NIP,
        )
    }
    if at.middle:
        clip = BoreCirclip()
        wall = stacks.walls[-2]
        bores[MIDDLE] = BearingBore(
            housing, wall, low=clip, high=clip, name="Middle spindle bore", fit="K6", datums=SEATS, play=FLOATING_PLAY
        )
    housed = HousedLine(mounted, bores)
    axis.machine(housing, _front_bore(plan))
    cover = _cover(plan, "front", unit.front, unit.neck, unit.front_flange).mount(axis, housing, stacks.snout, 1)

    on_snout = HERE.advanced(stacks.snout).flipped()
    ring = axis.place(_labyrinth_ring("front", unit.front, unit.neck), on_snout, spin)
    inner_part = spacer(unit.journal, unit.thrust.shaft_shoulder, BEARING_SPACER, precise=True)
    inner = axis.place(inner_part, HERE.advanced(at.thrust.end), spin)
    outer = axis.place(_oil_spacer(unit.thrust), HERE.advanced(at.thrust.end))
    angulars = _place_angular_bearings(axis, unit, at)
    behind = mounted.parts_from(-1)
    gears_end = stacks.groups[-1].row(plan.train.spindle)[-1].hub.end
    under_nut, *nut = (each for each in behind if gears_end < each.frame.origin.x < at.thrust.start)
    roller = mounted.bearing(FRONT)
    _chain_front(axis, plan, mounted, housing, cover, [ring, roller, inner, *angulars, under_nut], outer)

    keys = [each for each in mounted.components if each.blank.id.startswith("key")]
    drivers = mount_drivers(axis.at(HERE.turned(turn)), unit, at.face, mounted.shaft, spin)
    threaded = [ring, cover.cover, roller, inner, outer, *angulars, under_nut, *nut]
    for each in threaded:
        each.way_out = axis.frame.direction(-Z)
    return FittedSpindle(
        mounted=mounted,
        housed=housed,
        front_stack=[*threaded, *keys, *drivers],
        rear_stack=[each for each in behind if each.frame.origin.x <= at.rear.end],
        front_cover=cover,
        thrust_bearings=angulars,
    )


def _place_angular_bearings(axis: AssemblyBuilder, unit: SpindleUnit, at: SpindleSeats) -> list[Component]:
    """From the nose back. Back to back, each inner ring takes its thrust on the outer face; the last holds forwards."""
    part = bearing_part(unit.thrust)
    width = unit.thrust.width
    frames = [HERE.advanced(at.thrust.end - width * each).flipped() for each in range(unit.thrust_bearings - 1)]
    return axis.place_each(part, [*frames, HERE.advanced(at.thrust.start)])


def _chain_front(
    axis: AssemblyBuilder,
    plan: Plan,
    mounted: MountedLine,
    housing: Component,
    cover: FittedCover,
    inner_stack: list[Component],
    outer_spacer: Component,
) -> None:
    """`inner_stack` runs from the labyrinth ring back to the spacer under the nut."""
    unit = plan.sizes.spindle
    at = spindle_seats(plan)
    ring, roller, inner_spacer, *angulars, under_nut = inner_stack
    width = unit.thrust.width
    through_roller = axis.link(roller, at.front.end, at.front.start, ring_width_deviations(unit.front, precise=True))
    through_angulars = [
        axis.link(each, end, end - width, ring_width_deviations(unit.thrust, precise=True))
        for index, each in enumerate(angulars)
        for end in [at.thrust.end - index * width]
    ]
    outer_rings = [through_roller, axis.link(outer_spacer, at.front.start, at.thrust.end), *through_angulars]
    in_housing = axis.link(housing, at.thrust.start, plan.stacks.snout)
    axis.chain(f"{FRONT}.nip_under_cover", NIP, [in_housing, *cover.links, *outer_rings])

    on_taper = [
        axis.link(mounted.shaft, at.front.start, at.back, cone=True),
        axis.link(ring, at.back, at.front.end, adjustment=Adjustment.GROUND),
        replace(through_roller, deviations=TAPER_SEATING),
    ]
    axis.chain(f"{FRONT}.place_on_taper", SETTING, on_taper)

    undercut = undercut_width(unit.front_nut)
    nut_face = at.thrust.start - BEARING_SPACER
    clamped = [
        axis.link(mounted.shaft, nut_face + undercut, at.back),
        axis.link(ring, at.back, at.front.end),
        through_roller,
        axis.link(inner_spacer, at.front.start, at.thrust.end),
        *through_angulars,
        axis.link(under_nut, at.thrust.start, nut_face),
    ]
    axis.chain(f"{FRONT}.overhang_at_nut", (LEAST_OVERHANG, 2 * undercut - LEAST_OVERHANG), clamped, axis=-Z)


def _front_bore(plan: Plan) -> Bore:
    """It is relieved round the angular contact bearings, so that the roller bearing takes all the radial load."""
    unit = plan.sizes.spindle
    at = spindle_seats(plan)
    outside = unit.front.outside
    square = locating_shoulder(SEATS, outside, grade=4)
    steps = (
        Step(unit.thrust.housing_shoulder, FRONT_SHOULDER),
        Step(outside + RELIEF, at.thrust.length, start=Fillet(unit.thrust.fillet), face=square),
        Step(outside, plan.stacks.snout - at.thrust.end, bearing_bore(outside, "K6", datum="C")),
    )
    return Bore("Front spindle bore", axis=Axis.Z, centre=(0, 0), start=at.thrust.start - FRONT_SHOULDER, steps=steps)


def _oil_spacer(bearing: Bearing) -> Part:
    """It lies between the outer rings, and lets the oil in through a groove and four holes."""
    plain = spacer(bearing.housing_shoulder, bearing.outside, BEARING_SPACER, precise=True, in_bore=True)
    assert isinstance(plain.body, Turned)
    groove = Groove(bearing.outside, bearing.outside - 3, 2, BEARING_SPACER - 4)
    wall = (bearing.outside - bearing.housing_shoulder) / 2
    holes = Holes(
        "Oil holes", Hole(OIL_HOLE, wall, through=True), Radial(bearing.outside, evenly(4), BEARING_SPACER / 2)
    )
    return replace(plain, body=replace(plain.body, grooves=(groove,)), features=(holes,))


def _cover(plan: Plan, end: str, bearing: Bearing, bore: float, flange: CoverFlange) -> Cover:
    """Its ring throws the oil into a chamber, from which a slot leads down to a hole through the housing."""
    close = labyrinth_diameter(bearing, bore) + 2 * LABYRINTH_GAP
    width, depth = DRAIN_SLOT
    reach = -math.ceil(bearing.outside / 2 + RETURN_OFFSET + RETURN_HOLE / 2), -math.ceil(close / 2 + 3)
    outline = rectangle(reach, (-width / 2, width / 2))
    return Cover.for_bearing(
        bearing,
        SPIGOT,
        id=f"spindle-{end}-cover",
        title="Front cover of the spindle" if end == "front" else "Rear cover of the spindle",
        material=material(plan.params.housing.material),
        screws=flange,
        sunk_screws=True,
        least_thickness=SPINDLE_COVER,
        opening=close,
        recess=CHAMBER,
        grooves=tuple(Groove(close, close + 5, start - SPINDLE_COVER, 2) for start in (3, 8)),
        features=(Prism("Drain slot", axis=Axis.Z, vertices=outline, start=-depth, end=SPIGOT, cut=True),),
    )


def _labyrinth_ring(end: str, bearing: Bearing, bore: float) -> Part:
    """The housing's face lies at z = 0, and the bearing beyond it."""
    diameter = labyrinth_diameter(bearing, bore)
    length = OUTSIDE + SPIGOT
    body = stepped(
        [Step(diameter, length, Surface("h9"), face=Surface(roughness=0.4, datum="A"))],
        [Step(bore, length, Surface("H7", roughness=1.6), EDGE, EDGE)],
        -OUTSIDE,
        ground_face(0.003, parallel_to="A", roughness=0.4),
        [Groove(diameter, diameter - 4, start, 2) for start in (-5.5, -1)],
    )
    return Part(f"labyrinth-ring-{end}", "Labyrinth ring", C45, body)
