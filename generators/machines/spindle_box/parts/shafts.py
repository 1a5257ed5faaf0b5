"""The splined shafts as shaft lines, and their bushes, bearings and covers in the housing."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from generators.elements.keys import key_length
from generators.language import Verbatim, phrase
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.kinematics.drivetrain import Drivetrain
from generators.machines.spindle_box.sizing.input_drive import BeltInput
from generators.machines.spindle_box.sizing.plan import Plan
from generators.machines.spindle_box.sizing.spans import Span, joined
from generators.machines.spindle_box.sizing.stacks import BearingPlace, shaft_subject
from generators.machines.spindle_box.sizing.units import BUSH_COLLAR, SPIGOT, ShaftUnit
from generators.parts.assembly import Spin
from generators.parts.bought.keys import Key
from generators.parts.bought.retainers import Circlip
from generators.parts.bought.shapes import part_id
from generators.parts.outline import Chamfer
from generators.parts.part import Part
from generators.parts.seats import bearing_seat_fit, grinding_relief, spline
from generators.parts.space import X, Z
from generators.parts.surfaces import Surface, bearing_seat, locating_shoulder
from generators.parts.turned import Step, stepped
from generators.standards import fits
from generators.standards.keys import SplineFit
from generators.standards.materials import C45, material
from generators.standards.preferred import round_up
from generators.standards.widths import circlip_deviations, ring_width_deviations
from generators.subassemblies.bearings.arrangements import LocatingAndFloating
from generators.subassemblies.bearings.housing import HousedLine
from generators.subassemblies.bearings.stops import BearingBore, BoreCirclip, Stop
from generators.subassemblies.builder import HERE, AssemblyBuilder
from generators.subassemblies.components import Component
from generators.subassemblies.covers import Cover
from generators.subassemblies.shaft_line.line import ShaftLine
from generators.subassemblies.shaft_line.mounting import MountedLine
from generators.subassemblies.shaft_line.stations import (
    RING_PLAY,
    AnyStation,
    BearingSeat,
    CirclipSeat,
    HubSeat,
    SealTrack,
    Splined,
)

CENTRE_TOLERANCE = 0.02  # of each coordinate, which keeps two bores within the play of a grade 7 pair
COVER_RECESS = 3.0
KEY_LIFT = 12.0  # out of its keyway
KEY_MARGIN = 2.0  # of hub beyond each end of its key
GEAR_PLAY = 0.05, 0.6  # of a row of gears between its circlips
FLOATING_PLAY = 0.02, 0.6  # of a bearing in an inner wall, which locates nothing
CHANGE_GEAR_STANDOFF = 26.0
SMALL_EDGE = Chamfer(0.5)


@dataclass(frozen=True)
class OuterEnd:
    """The keyed end of a shaft behind the housing. `name` is that of what sits on it."""

    name: str
    span: Span
    key: Key


def shaft_title(train: Drivetrain, shaft: int) -> str:
    if shaft < train.spindle:
        return phrase("Shaft {name}", name=Verbatim(practice.SHAFT_NAMES[shaft]))
    if shaft == train.spindle:
        return "Spindle"
    return "Shaft of the reversing idler" if shaft_subject(train, shaft) == "idler_shaft" else "Feed take-off shaft"


def outer_end(plan: Plan, shaft: int) -> OuterEnd | None:
    """The first shaft and the feed take-off have one."""
    take_off = plan.train.take_off
    if shaft and not (take_off and shaft == take_off.driven):
        return None
    drive = plan.drive
    neck = plan.sizes.shafts[shaft].neck.shaft
    torque = plan.flow.peak_torque(shaft)
    if shaft == 0 and not isinstance(drive, BeltInput):
        span = Span(-drive.coupling.hub_length, 0).moved(drive.coupling_span.end)
        return OuterEnd("coupling", span, Key(neck, key_length(neck, torque, 0.0, span.length - 2 * KEY_MARGIN)))
    key = Key(neck, key_length(neck, torque, practice.HUB_PRESSURE, 3 * neck))
    length = max(key.length + 2 * KEY_MARGIN, 1.5 * neck // 1)
    if shaft or not isinstance(drive, BeltInput):
        return OuterEnd("change_gear", Span(-length, 0).moved(-CHANGE_GEAR_STANDOFF), key)
    length = max(length, drive.clutch.length if drive.clutch else 0)
    return OuterEnd("clutch", Span(-length, 0).moved(drive.hub(plan.belts.count).start), key)


def shaft_line(plan: Plan, shaft: int) -> ShaftLine:
    """Its z is the machine's x."""
    unit = plan.sizes.shafts[shaft]
    size = unit.spline
    first, *middles, last = plan.stacks.bearings[shaft]
    retainer = CirclipSeat(unit.bearing.bore)
    start = first.span.start - retainer.length
    stations: list[AnyStation] = [retainer, BearingSeat(first.name, first.bearing)]
    if end := outer_end(plan, shaft):
        keyed = HubSeat(end.name, end.key.seat, end.span.length, fit="h6", key=end.key)
        stations[:0] = [keyed, SealTrack(end.key.seat, until=start)]
        start = end.span.start

    on_splines: dict[float, list[AnyStation]] = {
        each.span.start: [BearingSeat(each.name, each.bearing, journal=(size.major, each.span.length))]
        for each in middles
    }
    circlip = CirclipSeat(size.major, play=GEAR_PLAY)
    for row in plan.stacks.rows(shaft):
        hubs = [HubSeat(f"gear_{gear.name}", size.major, gear.hub.length, spline=size) for gear in row]
        on_splines[joined(gear.hub for gear in row).start - circlip.length] = [circlip, *hubs, circlip]
    on_splines[last.span.start] = [BearingSeat(last.name, last.bearing), retainer]
    for place in sorted(on_splines):
        stations += [Splined(size.major, until=place, size=size, fit=SplineFit.CENTRED), *on_splines[place]]
    subject = shaft_subject(plan.train, shaft)
    return ShaftLine(
        name=subject,
        id=subject.replace("_", "-"),
        title=shaft_title(plan.train, shaft),
        material=material(plan.params.shafts.material),
        stations=tuple(stations),
        arrangement=LocatingAndFloating(first.name if first.locates else last.name),
        start=start,
        treatment="Quenched and tempered, 240 to 280 HB; splines induction hardened, 45 to 50 HRC",
        notes=(
            phrase("The splines' minor diameter runs true to A-B within {zone:g}.", zone=fits.tolerance(size.minor, 6)),
        ),
    )


@dataclass(frozen=True)
class FittedShaft:
    """`bushes` has, by the name of each bearing in an inner wall, its bush and that bush's circlip."""

    mounted: MountedLine
    housed: HousedLine
    bushes: Mapping[str, tuple[Component, Component]]


def mount_shaft(
    axis: AssemblyBuilder,
    plan: Plan,
    shaft: int,
    housing: Component,
    *,
    hubs: Mapping[str, Component],
    turn: float,
    spin: Spin,
    rear_cover: Cover | None = None,
) -> FittedShaft:
    """The bores run straight through, so that all those of a shaft are made in line from one end."""
    unit = plan.sizes.shafts[shaft]
    mounted = MountedLine(axis, shaft_line(plan, shaft), spin, hubs, turn)
    cover = Cover.for_bearing(
        unit.bearing,
        SPIGOT,
        id=part_id("cover", unit.bearing.number),
        material=material(plan.params.housing.material),
        screws=unit.flange,
        sunk_screws=True,
        recess=COVER_RECESS,
    )
    if shaft and outer_end(plan, shaft):
        rear_cover = replace(cover, id="take-off-cover", title="Cover of the feed take-off", seal=unit.neck)
    bores = {}
    bushes = {}
    for place in plan.stacks.bearings[shaft]:
        stops: dict[int, Stop] = {}
        if not place.side:
            stops = {-1: BoreCirclip(), 1: BoreCirclip()}
            bushes[place.name] = _mount_bush(mounted, unit, place, turn, spin)
        elif plan.stacks.is_outer(place.wall):
            stops[place.side] = rear_cover if rear_cover and place.side < 0 else cover
            if place.locates:
                stops[-place.side] = BoreCirclip()
        bores[place.name] = BearingBore(
            housing,
            place.bore,
            low=stops.get(-1),
            high=stops.get(1),
            name=phrase("{shaft} in wall {wall}", shaft=mounted.line.title, wall=place.wall + 1),
            limits=(CENTRE_TOLERANCE, CENTRE_TOLERANCE),
            play=RING_PLAY if place.side else FLOATING_PLAY,
        )
    return FittedShaft(mounted, HousedLine(mounted, bores), bushes)


def _mount_bush(
    mounted: MountedLine, unit: ShaftUnit, place: BearingPlace, turn: float, spin: Spin
) -> tuple[Component, Component]:
    axis = mounted.builder
    bearing = place.bearing
    circlip = Circlip(bearing.bore)
    start, end = place.span
    bush = axis.place(_bush(unit), HERE.turned(turn).advanced(start), spin)
    ring = axis.place(circlip.part, circlip.frame(HERE, end), spin, way_out=Z)
    thickness = circlip.size.thickness
    links = [
        axis.link(ring, end, end + thickness, circlip_deviations(thickness)),
        axis.link(bush, round(end + circlip.size.groove_width, 9), start),
        axis.link(mounted.bearing(place.name), start, end, ring_width_deviations(bearing)),
    ]
    axis.chain(f"{place.name}.play_on_bush", RING_PLAY, links, axis=-Z)
    return bush, ring


def _bush(unit: ShaftUnit) -> Part:
    """Its bearing starts at z = 0."""
    bearing = unit.middle_bearing
    circlip = Circlip(bearing.bore)
    length = round_up(bearing.width + circlip.room)
    seat = bearing_seat(bearing.bore, bearing_seat_fit(bearing), datums="A")
    outside = [
        Step(bearing.shaft_shoulder, BUSH_COLLAR),
        Step(
            bearing.bore, length, seat, grinding_relief(bearing.bore), SMALL_EDGE, locating_shoulder("A", bearing.bore)
        ),
    ]
    bore = Step(unit.spline.minor, BUSH_COLLAR + length, Surface("H7", roughness=0.8, datum="A"))
    return Part(
        part_id("splined-bush", unit.spline.minor, bearing.number),
        "Splined bush",
        C45,
        stepped(outside, [bore], -BUSH_COLLAR, grooves=[circlip.groove(bearing.width)]),
        (spline(unit.spline, -BUSH_COLLAR, bore.length, SplineFit.HUB),),
        treatment="Quenched and tempered, 220 to 250 HB",
    )


def fit_outer_key(builder: AssemblyBuilder, fitted: FittedShaft, end: OuterEnd) -> None:
    """It comes along the shaft from the rear, and drops into its keyway wherever that points."""
    (key,) = fitted.mounted.at(end.name)
    builder.fit(key, via=(key.frame.x * KEY_LIFT,), way_out=-X)
