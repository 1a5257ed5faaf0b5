"""The spindle from tail to nose, as a shaft line."""

import math
from dataclasses import dataclass, replace

from generators.language import Verbatim
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.parts.noses import nose_shape, ring_shoulder
from generators.machines.spindle_box.sizing.plan import Plan
from generators.machines.spindle_box.sizing.spans import Span, joined
from generators.machines.spindle_box.sizing.spindle_unit import (
    BEARING_SPACER,
    COVER_GAP,
    GEAR_STOP,
    JOURNAL_TAPER,
    SPINDLE_COVER,
    TAPER_RUN_ON,
)
from generators.machines.spindle_box.sizing.stacks import MIDDLE_BEARING
from generators.machines.spindle_box.sizing.units import SPIGOT
from generators.parts.bought.bearings import bearing_part
from generators.parts.bought.keys import Key
from generators.parts.bought.shapes import ring
from generators.parts.outline import Chamfer
from generators.parts.part import Part
from generators.parts.surfaces import Surface, gauged_taper, true_to
from generators.parts.turned import Corner, Step, Turned
from generators.standards.bearings import Bearing
from generators.standards.keys import key_size
from generators.standards.materials import material
from generators.subassemblies.bearings.arrangements import LocatingAndFloating
from generators.subassemblies.shaft_line.line import ShaftLine
from generators.subassemblies.shaft_line.stations import (
    AnyStation,
    BearingSeat,
    CirclipSeat,
    HubSeat,
    NutSeat,
    Plain,
    SpacerSeat,
)

REAR, MIDDLE, FRONT = "spindle_rear_bearing", MIDDLE_BEARING, "spindle_front_bearing"
TAIL = 20.0
OUTSIDE = SPINDLE_COVER + COVER_GAP  # from a face of the housing to the end of its labyrinth ring
KEY_MARGIN = 2.0  # of hub beyond each end of its key
GEAR_STOP_HEIGHT = 3.0
GEAR_PLAY = 0.05, 0.5
TAPER_POSITION = 0.1  # by which the gauge plane of the front journal may stray


@dataclass(frozen=True)
class SpindleSeats:
    """`thrust` runs over all the angular contact bearings. `back` and `face` are those of the nose."""

    rear: Span
    middle: Span | None
    thrust: Span
    front: Span
    back: float
    face: float

    @property
    def span(self) -> float:
        return self.front.middle - self.rear.middle


def spindle_seats(plan: Plan) -> SpindleSeats:
    unit = plan.sizes.spindle
    snout = plan.stacks.snout
    front = Span(-unit.front.width, 0).moved(snout - SPIGOT)
    thrust = Span(-unit.thrust_bearings * unit.thrust.width, 0).moved(front.start - BEARING_SPACER)
    middle = None
    if unit.supports > 2:
        wall = plan.stacks.walls[-2]
        middle = Span(0, unit.middle.width).moved(wall.start + (wall.length - unit.middle.width) // 2)
    return SpindleSeats(
        Span(0, unit.rear.width).moved(SPIGOT), middle, thrust, front, snout + OUTSIDE, snout + unit.overhang
    )


@dataclass(frozen=True)
class Keyed:
    """One key, or two opposite."""

    key: Key
    start: float
    count: int = 1

    def engaged(self, hub: Span) -> float:
        """The length of flank that lies in a hub."""
        half = self.key.size.width / 2
        return min(hub.end, self.start + self.key.length - half) - max(hub.start, self.start + half)


def spindle_key(plan: Plan) -> Keyed:
    """It runs through the hubs of all the gears."""
    seat = plan.sizes.spindle.seat
    row = plan.stacks.groups[-1].row(plan.train.spindle)
    hubs = joined(gear.hub for gear in row)
    room = hubs.length - 2 * KEY_MARGIN
    size = key_size(seat)
    length = size.longest_within(room)
    if room > length + 2 * size.width:
        length = math.floor(room)  # cut from key steel, so that it reaches into every hub
    one = Keyed(Key(seat, length), hubs.start + KEY_MARGIN + (room - length) // 2)
    needs = (4 * spindle_torque(plan, gear.pair) / (seat * size.height * practice.HUB_PRESSURE) for gear in row)
    enough = all(one.engaged(gear.hub) >= needed for gear, needed in zip(row, needs, strict=True))
    return replace(one, count=1 if enough else 2)


def spindle_torque(plan: Plan, pair: str) -> float:
    return max(each.torques[plan.train.spindle] for each in plan.flow.through(plan.gears.pairs[pair].pair))


def spindle_line(plan: Plan) -> ShaftLine:
    """Its z is the machine's x."""
    unit = plan.sizes.spindle
    at = spindle_seats(plan)
    nose = nose_shape(unit, at.face)
    rear_nut = NutSeat(unit.rear_nut, slot_angle=math.pi / 2)
    start = -OUTSIDE - rear_nut.length - TAIL
    stations = (
        Plain(unit.tail, TAIL),
        rear_nut,
        *_rear_stations(plan, at),
        *_middle_stations(plan, at),
        *_front_stations(plan, at),
        *nose.stations,
    )
    plain_bore = nose.end - start - sum(step.length for step in nose.socket)
    through = Step(unit.bore, plain_bore, Surface(roughness=6.3), Chamfer(1)) if unit.bore else Step(0, plain_bore)
    return ShaftLine(
        name="spindle",
        id="spindle",
        title="Spindle",
        material=material(plan.params.shafts.material),
        stations=stations,
        arrangement=LocatingAndFloating(FRONT),
        start=start,
        bore=(through, *nose.socket),
        top=nose.top,
        features=nose.features,
        treatment="Quenched and tempered, 240 to 280 HB; nose, socket and journals induction hardened, 50 to 55 HRC",
        notes=(*nose.notes, "Grind the nose last, with the spindle running on A-B."),
        grade=3,
    )


def _bearing_seat(plan: Plan, name: str, bearing: Bearing) -> BearingSeat:
    stiffness = 1000 * plan.params.spindle.bearing_stiffness * bearing.bore
    return BearingSeat(name, bearing, fit="k5", precise=True, stiffness=stiffness, slope_limit=practice.SPINDLE_SLOPE)


def _rear_stations(plan: Plan, at: SpindleSeats) -> list[AnyStation]:
    """The rear nut clamps the labyrinth ring, the bearing and the take-off's gear."""
    unit = plan.sizes.spindle
    journal = unit.rear.bore
    stations: list[AnyStation] = [
        HubSeat("rear_labyrinth", journal, OUTSIDE + SPIGOT, fit="h6"),
        _bearing_seat(plan, REAR, unit.rear),
    ]
    if plan.stacks.take_off:
        (gear,) = plan.stacks.take_off.row(plan.train.spindle)
        size = key_size(journal)
        room = gear.hub.length - 2 * KEY_MARGIN
        key = Key(journal, min(size.longest_within(room), math.floor(room)))
        stations += [
            SpacerSeat(journal, gear.hub.start - at.rear.end, outside=unit.rear.shaft_shoulder, precise=True),
            HubSeat(
                f"gear_{gear.name}", journal, gear.hub.length, surface=true_to("A-B", journal, "k5", 0.4, 4), key=key
            ),
        ]
    return stations


def _middle_stations(plan: Plan, at: SpindleSeats) -> list[AnyStation]:
    unit = plan.sizes.spindle
    row = plan.stacks.groups[-1].row(plan.train.spindle)
    keyed = spindle_key(plan)
    stations: list[AnyStation] = []
    if at.middle:
        retainer = CirclipSeat(unit.middle.bore, play=GEAR_PLAY)
        stations += [
            Plain(unit.waist, until=at.middle.start - retainer.length),
            retainer,
            _bearing_seat(plan, MIDDLE, unit.middle),
        ]
    retainer = CirclipSeat(unit.seat, play=GEAR_PLAY)
    stations += [Plain(unit.body, until=row[0].hub.start - retainer.length), retainer]
    for gear in row:
        seat = HubSeat(f"gear_{gear.name}", unit.seat, gear.hub.length)
        stations.append(
            replace(seat, key=keyed.key, keys=keyed.count, key_start=keyed.start) if gear is row[0] else seat
        )
    return [*stations, Plain(unit.seat + 2 * GEAR_STOP_HEIGHT, GEAR_STOP)]


def _front_stations(plan: Plan, at: SpindleSeats) -> list[AnyStation]:
    """The nut drives the roller bearing up its taper, through the angular contact bearings and their spacers."""
    unit = plan.sizes.spindle
    gears_end = plan.stacks.groups[-1].row(plan.train.spindle)[-1].hub.end
    journal = true_to("A-B", unit.journal, "h5", 0.4, 3)
    taper = unit.front.width + TAPER_RUN_ON
    thread = at.thrust.start - BEARING_SPACER - gears_end - GEAR_STOP
    stations: list[AnyStation] = [
        NutSeat(unit.front_nut, thread_length=thread, slot_angle=math.pi / 2),
        SpacerSeat(unit.journal, BEARING_SPACER, outside=unit.thrust.shaft_shoulder, precise=True),
        Plain(unit.journal, until=at.front.start, surface=journal, blends=(None, None)),
        replace(
            _bearing_seat(plan, FRONT, unit.front),
            journal=(unit.journal, taper),
            taper_to=unit.journal + taper / JOURNAL_TAPER,
            surface=gauged_taper(at.front.start, TAPER_POSITION),
            blends=(None, None),
            part=_with_taper_bore(unit.front),
        ),
        Plain(unit.neck, until=at.back, surface=Surface("h6", roughness=0.8)),
    ]
    if unit.collar_length:
        stations.append(Plain(unit.collar, unit.collar_length, face=ring_shoulder(unit)))
    return stations


def _with_taper_bore(bearing: Bearing) -> Part:
    """The bore widens from z = 0."""
    plain = bearing_part(bearing)
    wide = bearing.bore + bearing.width / JOURNAL_TAPER
    outside = ring(bearing.bore, bearing.outside, 0, bearing.width).corners[:2]
    return replace(
        plain,
        id=f"{plain.id}K",
        body=Turned((*outside, Corner(wide, bearing.width), Corner(bearing.bore, 0))),
        designation=Verbatim(f"{plain.designation}K"),
        gb_designation=Verbatim(f"{plain.gb_designation}K"),
    )
