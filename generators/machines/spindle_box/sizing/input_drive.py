"""From the motor to the first shaft: belts with a pulley on a sleeve, or a flanged motor on a bell; and the brake."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from generators.elements import belts, clutches
from generators.elements.belts import BeltDuty, Pulleys
from generators.elements.clutches import PlatePack
from generators.elements.flanges import Flange, pick_flange
from generators.errors import refusal
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.kinematics.flow import Flow
from generators.machines.spindle_box.kinematics.task import Task
from generators.machines.spindle_box.params import SpindleBoxParams
from generators.machines.spindle_box.sizing.gears import Gears
from generators.machines.spindle_box.sizing.spans import Span, distance_to_line
from generators.machines.spindle_box.sizing.spindle_unit import SpindleUnit
from generators.machines.spindle_box.sizing.units import ShaftUnit, cover_flange, stock_bearing
from generators.parts.bought.retainers import Circlip
from generators.parts.pulleys import keyed_hub_diameter
from generators.standards.bearings import Bearing
from generators.standards.belts import BELT_SECTIONS, MotorFrame, motor_frame
from generators.standards.catalogue import own_motor
from generators.standards.flanged_motors import JawCoupling, MotorFlange, jaw_coupling, motor_flange
from generators.standards.materials import C45, SCREW_8_8
from generators.standards.preferred import round_up
from generators.subassemblies.covers import CoverFlange

PULLEY_STANDOFF = 24.0
SLEEVE_WALL, SHAFT_PLAY = 6.0, 3.0
PULLEY_SHOULDER, SHORTEST_SPACER = 4.0, 6.0
DRIVING_HUB = 1.8  # of its shaft, where a plain flange takes the place of the clutch
COUPLING_FACTOR = 2.5  # over the rated torque, for starts and an interrupted cut
COUPLING_ROOM, BELL_WALL = 5.0, 8.0
BELL_FOOT = 18.0  # the least thickness that holds the seal
BELL_SCREWS = (45.0, 8.0), (145.0, 10.0), (math.inf, 12.0)  # the heaviest motor for each size
TOP_BELT_SPEED = 30.0  # m/s, which classical belts stand for part of the time
USUAL_STOP = 5.0  # s
MOTOR_GAP = 25.0
STEEPEST_BELT = 60  # degrees from the horizontal
CHUCK_DIAMETER, CHUCK_LENGTH = 0.55, 0.17  # of the swing, as a solid disc
TOOL_SOLIDITY = 0.5  # of the cylinder about a tool and its holder
SPINDLE_LENGTH = 8.0  # journals


@dataclass(frozen=True, kw_only=True)
class BeltInput:
    """The pulley runs on two `bearing`s on a fixed sleeve. It drives the first shaft through a clutch or a flange."""

    motor: MotorFrame
    pulleys: Pulleys
    speed: float
    bearing: Bearing
    clutch: PlatePack | None
    screws: CoverFlange

    def hub(self, belts: int) -> Span:
        """The pulley's, along x. It holds a shoulder, both bearings, a spacer and a circlip."""
        least = PULLEY_SHOULDER + 2 * self.bearing.width + SHORTEST_SPACER + self.end_room
        return Span(-max(self.pulleys.section.rim_width(belts), least), 0).moved(-PULLEY_STANDOFF)

    def bearing_spans(self, belts: int) -> tuple[Span, Span]:
        """The outer one first."""
        hub = self.hub(belts)
        width = self.bearing.width
        return Span(0, width).moved(hub.start + self.end_room), Span(-width, 0).moved(hub.end - PULLEY_SHOULDER)

    @property
    def end_room(self) -> float:
        return round_up(max(Circlip(self.bearing.outside, True).room, Circlip(self.bearing.bore).room + 2))

    @property
    def radius(self) -> float:
        """That of the room that the belts take."""
        return max(self.pulleys.driver, self.pulleys.driven) / 2 + self.pulleys.section.above_datum + 5


@dataclass(frozen=True, kw_only=True)
class FlangeInput:
    """The motor hangs on a bell, which is screwed to the rear wall and holds a jaw coupling."""

    motor: MotorFrame
    flange: MotorFlange
    coupling: JawCoupling
    speed: float
    screws: CoverFlange

    @property
    def foot(self) -> float:
        """The thickness of the bell's flange on the housing."""
        return round_up(max(1.5 * self.screws.screw + 3, BELL_FOOT))

    @property
    def coupling_span(self) -> Span:
        return Span(-self.coupling.length, 0).moved(-self.foot - COUPLING_ROOM)

    @property
    def face(self) -> float:
        """The x of the motor's flange, which is also that of its shaft's shoulder."""
        return (
            self.coupling_span.start + self.coupling.hub_length - max(self.motor.shaft_length, self.coupling.hub_length)
        )

    @property
    def plate(self) -> float:
        """The thickness of the bell's flange under the motor."""
        return round_up(1.5 * self.flange.screw)


InputDrive = BeltInput | FlangeInput


def bell_diameter(coupling: JawCoupling) -> float:
    return coupling.diameter + 2 * (COUPLING_ROOM + BELL_WALL)


def belt_duty(params: SpindleBoxParams, task: Task) -> BeltDuty:
    """At the winding with the greater torque."""
    winding = max(task.motor.windings, key=lambda each: each.power / each.speed)
    return BeltDuty(winding.power, winding.speed, params.belt.service_factor)


def input_drive(params: SpindleBoxParams, task: Task, shaft: ShaftUnit, wanted_speed: float) -> InputDrive:
    """`wanted_speed` is that of the first shaft, with the motor at its rated speed."""
    winding = max(task.motor.windings, key=lambda each: each.power / each.speed)
    motor = motor_frame(winding.power, winding.speed)
    if own := own_motor(params.motor.model):
        motor = own.laid_over(motor)
    motor_torque = practice.torque(winding.power, winding.speed)
    if task.belted:
        return _belt_input(params, task, motor, motor_torque, shaft, wanted_speed)
    coupling = jaw_coupling(COUPLING_FACTOR * motor_torque, max(motor.shaft, shaft.neck.shaft))
    screw = next(size for mass, size in BELL_SCREWS if motor.mass <= mass)
    inside = max(bell_diameter(coupling) + 4, shaft.flange.diameter * task.switched)
    screws = replace(cover_flange(shaft.bearing.outside, inside, screw), count=6)
    return FlangeInput(
        motor=motor, flange=motor_flange(motor), coupling=coupling, speed=task.motor.speed, screws=screws
    )


def _belt_input(
    params: SpindleBoxParams, task: Task, motor: MotorFrame, motor_torque: float, shaft: ShaftUnit, wanted_speed: float
) -> BeltInput:
    duty = belt_duty(params, task)
    pinned = params.belt
    neck = shaft.neck.shaft
    bearing = stock_bearing("60", round_up(neck + SHAFT_PLAY + 2 * SLEEVE_WALL, 5))

    def clutch(speed: float, plates: float | None) -> PlatePack:
        torque = motor_torque * practice.BELT_EFFICIENCY * task.motor.speed / speed
        return clutches.choose_pack(torque, neck, clutches.DRY_LINING, plates)

    pack = clutch(0.99 * wanted_speed, params.clutch.plate_diameter) if task.switched else None
    peak = practice.STARTING_PEAK * motor_torque * task.motor.speed / wanted_speed
    screws = _pulley_screws(bearing, pack.diameter if pack else round_up(DRIVING_HUB * neck), peak)
    hubs = keyed_hub_diameter(motor.shaft), screws.diameter
    if pinned.pulleys:
        pulleys = belts.given_pulleys(duty, pinned.pulleys, hubs, BELT_SECTIONS.get(pinned.section or ""))
    else:
        exact = belts.choose_pulleys(duty, wanted_speed / task.motor.speed, hubs, pinned.section)
        least = round_up(belts.least_pulley(exact.section, hubs[1]))
        largest = math.floor(60_000 * TOP_BELT_SPEED / (math.pi * task.motor.top_speed))
        if exact.driver > largest >= belts.least_pulley(exact.section, hubs[0]):
            exact = replace(exact, driver=float(largest), driven=exact.driven * largest / exact.driver)
        pulleys = replace(exact, driven=max(float(round(exact.driven)), least))
    speed = belts.driven_speed(task.motor.speed, pulleys.driver, pulleys.driven, belts.SLIP)
    return BeltInput(
        motor=motor,
        pulleys=pulleys,
        speed=speed,
        bearing=bearing,
        clutch=clutch(speed, pack.outside) if pack else None,
        screws=screws,
    )


def _pulley_screws(bearing: Bearing, inside: float, torque: float) -> CoverFlange:
    """Those of a cover of that size, or larger ones where they would slip. They clear the diameter `inside`."""

    def of_size(size: float) -> Flange:
        flange = cover_flange(bearing.outside, inside, size)
        return Flange(size, flange.count, flange.circle, SCREW_8_8)

    usual = cover_flange(bearing.outside, inside).screw
    return cover_flange(bearing.outside, inside, pick_flange(of_size, (usual, 2 * usual), torque).size)


def holder_size(task: Task) -> tuple[float, float]:
    """Diameter and length of the steel cylinder that weighs as much as the chuck, or the tool in its holder."""
    if task.kind == "lathe":
        return CHUCK_DIAMETER * task.size, CHUCK_LENGTH * task.size
    tool = practice.trial_cut(task.kind, task.size)
    return tool.diameter, TOOL_SOLIDITY * tool.arm


def holder_mass(task: Task) -> float:
    diameter, length = holder_size(task)
    return C45.density * math.pi / 4 * diameter**2 * length


def disc_inertia(diameter: float, length: float) -> float:
    return C45.density * math.pi * diameter**4 * length / 32


def referred_inertia(task: Task, flow: Flow, gears: Gears, spindle: SpindleUnit) -> float:
    """At the first shaft in top speed, of the gears as solid discs, the spindle and a chuck or tool."""
    speeds = flow.listed[-1].speeds
    inertias = [0.0] * len(speeds)
    inertias[gears.train.spindle] = disc_inertia(*holder_size(task))
    inertias[gears.train.spindle] += disc_inertia(spindle.seat, SPINDLE_LENGTH * spindle.journal)
    for each in gears.pairs.values():
        if each.pair != gears.train.reverse:
            inertias[each.pair.driver] += disc_inertia(each.driver.reference_diameter, each.face_width)
        inertias[each.pair.driven] += disc_inertia(each.driven.reference_diameter, each.face_width)
    return sum(inertia * (speed / speeds[0]) ** 2 for inertia, speed in zip(inertias, speeds, strict=True))


@dataclass(frozen=True)
class Brake:
    """It stops `inertia` on the first shaft within `time`. `diameter` is that over its screws."""

    pack: PlatePack
    inertia: float
    time: float
    diameter: float


def brake_for(params: SpindleBoxParams, inertia: float, flow: Flow, shaft: ShaftUnit) -> Brake:
    """It takes the usual time, unless it would then load the gears more than the motor does."""
    speed = flow.top_speed(0)
    least = clutches.braking_torque(inertia, speed, 1) / flow.peak_torque(0)
    time = params.brake.stopping_time or round_up(max(USUAL_STOP, least))
    needed = clutches.braking_torque(inertia, speed, time)
    pack = clutches.choose_pack(needed, shaft.spline.major, clutches.STEEL_IN_OIL, params.brake.plate_diameter)
    return Brake(pack, inertia, time, max(pack.diameter, shaft.flange.diameter))


@dataclass(frozen=True, kw_only=True)
class MotorPlace:
    """An `outboard` motor points away from the box, on the far side of the belts."""

    belt_length: float
    axis: complex
    outboard: bool


def motor_place(
    params: SpindleBoxParams, drive: BeltInput, first: complex, rear: float, in_the_way: Sequence[tuple[complex, float]]
) -> MotorPlace:
    """Behind `rear` if the belts reach so far, and as low as keeps them clear of some circles."""
    pulleys = drive.pulleys
    motor = drive.motor
    half_width = max(motor.diameter / 2, motor.foot_across / 2 + 1.5 * motor.foot_hole)
    behind = rear + half_width + MOTOR_GAP - first.real
    diameters = pulleys.driver, pulleys.driven
    wanted = params.belt.centre_distance or max(1.25 * sum(diameters), 1.4 * behind)
    length = params.belt.length or belts.choose_length(pulleys, wanted, behind)
    shortest = belts.belt_length(max(min(behind, half_width + drive.radius), sum(diameters) / 2), *diameters)
    if length < shortest:
        raise refusal("belt.length", "the motor would touch the driven pulley", f"Use {shortest:.0f} mm or more.")
    distance = float(belts.centre_distance(length, *diameters))
    outboard = distance < behind - 1e-6
    slopes = range(STEEPEST_BELT, -STEEPEST_BELT - 1, -5)
    places = [first + cmath.rect(distance, -math.radians(slope)) for slope in slopes]

    def lacking(place: complex) -> float:
        gaps = (float(distance_to_line(centre, first, place)) - drive.radius - radius for centre, radius in in_the_way)
        return -min(0.0, *gaps)

    if outboard:
        clear = [each for each in places if all(abs(each - at) >= half_width + radius for at, radius in in_the_way)]
    else:
        clear = [each for each in places if each.real - first.real >= behind - 1e-6]
    return MotorPlace(belt_length=length, axis=min(clear or places, key=lacking), outboard=outboard)
