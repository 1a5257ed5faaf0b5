"""Choose all that lies between the worm and the motor, and the motor."""

import math
from dataclasses import dataclass

from generators.calc.sheet import Sheet
from generators.elements.worms.pair import WormPair
from generators.elements.worms.rating import sliding_speed
from generators.errors import refusal
from generators.machines.rotary_table.kinds import InputKind
from generators.machines.rotary_table.layout.centre import Centre
from generators.machines.rotary_table.layout.input_case import (
    PINION_SHIMS,
    BeltDrive,
    DirectDrive,
    Drive,
    HelicalDrive,
    lantern_spigot,
    pinion_end,
    shaft_end_below,
)
from generators.machines.rotary_table.layout.lantern import Lantern
from generators.machines.rotary_table.layout.worm import neck_diameter, worm_seal
from generators.machines.rotary_table.params import RotaryTableParams
from generators.machines.rotary_table.practice import METAL
from generators.machines.rotary_table.sizing import catalogue
from generators.machines.rotary_table.sizing.belt import choose_belt
from generators.machines.rotary_table.sizing.helical import (
    GearBrief,
    choose_gear_pair,
    choose_keys,
    choose_pinion_bearing,
)
from generators.machines.rotary_table.sizing.loads import Loads
from generators.machines.rotary_table.sizing.motor import Inertias, pick_coupling, pick_motor
from generators.machines.rotary_table.sizing.train import Train, input_ratio, trace_train
from generators.machines.rotary_table.sizing.worm import WormBrief
from generators.standards.bearings import Bearing
from generators.standards.gear_materials import GEAR_STEELS
from generators.standards.materials import ALUMINIUM, C45, Material
from generators.standards.preferred import round_up
from generators.standards.servo import MotorSize
from generators.subassemblies.lubrication.lubricants import Oil, oil_for_worm

LEAD_IN_STEP = 1.5  # in diameter, from the worm's end up to its seal's track
END_SHEAR = 25.0  # MPa: a first guess for the worm's plain end, which its rating then confirms


@dataclass(frozen=True)
class InputStage:
    drive: Drive
    inertias: Inertias


def oil_of(brief: WormBrief, pair: WormPair) -> Oil:
    """One oil serves both pairs and their bearings. It suits the worm at top speed."""
    return oil_for_worm(float(sliding_speed(pair.spec.diameter, brief.duty.speed * pair.ratio, pair.worm.lead_angle)))


def drive_teeth(drive: Drive) -> tuple[int, int]:
    if isinstance(drive, HelicalDrive):
        return drive.pair.spec.teeth
    return drive.belt.teeth if isinstance(drive, BeltDrive) else (1, 1)


def choose_input(brief: WormBrief, loads: Loads, centre: Centre, least_needle: float, least_ball: float) -> InputStage:
    """`least_needle` and `least_ball` are the dynamic ratings that the two kinds of bearing must reach."""
    params, pair = brief.params, centre.pair
    ratio = input_ratio(params, brief.input, pair.spec, brief.greatest_ratio)
    train = trace_train(brief.duty, brief.input, (1, ratio), pair, brief.conditions, Sheet())
    needles = catalogue.floating_bearings(params.bearings, neck_diameter(pair))
    needle = next((each for each in needles if each.dynamic_rating >= least_needle), needles[-1])
    bare = Inertias(_table_inertia(loads, centre), _worm_inertia(pair) / ratio**2)
    motor = pick_motor(params, loads, train, bare)
    if brief.input is InputKind.HELICAL:
        gears = GearBrief(params, brief.duty, train, oil_of(brief, pair).grade)
        return _helical(gears, loads, centre, needle, motor, bare, least_ball)
    if brief.input is InputKind.BELT:
        return _belt(brief, loads, centre, train, needle, motor, bare)
    return _direct(brief, loads, centre, train, needle, motor, bare)


def _helical(
    brief: GearBrief, loads: Loads, centre: Centre, needle: Bearing, motor: MotorSize, bare: Inertias, least_ball: float
) -> InputStage:
    params = brief.params
    ball = choose_pinion_bearing(brief, needle, pick_coupling(params, motor, 0), least_ball)
    pair = choose_gear_pair(brief, needle, ball)
    travel = centre.pair.worm.travel
    gears = _cylinder(pair.wheel.reference_diameter, pair.face_width + travel) / pair.ratio**2
    gears += _cylinder(pair.pinion.reference_diameter, pair.face_width)
    motor, inertias = _with_coupling(
        params, loads, brief.train, motor, Inertias(bare.table, bare.gears + gears), pinion_end(ball)
    )
    coupling = pick_coupling(params, motor, pinion_end(ball))
    if coupling.diameter + 1 > motor.spigot:
        problem = f"a coupling of {coupling.diameter:g} mm does not pass the motor's spigot of {motor.spigot:g} mm"
        raise refusal("drive.input", problem, 'Set it to "belt" or "direct", or lower coupling.torque.')
    material = centre.opening.material
    lantern = Lantern(
        motor=motor,
        coupling=coupling,
        material=material,
        base=material,
        seat=lantern_spigot(ball),
        shims=PINION_SHIMS,
        floor=METAL + 1,
    )
    gear_key, coupling_key = choose_keys(brief, needle, ball, coupling)
    drive = HelicalDrive(
        needle=needle,
        pair=pair,
        steel=GEAR_STEELS[params.gear.material],
        bearing=ball,
        gear_key=gear_key,
        coupling_key=coupling_key,
        travel=round_up(travel),
        lantern=lantern,
    )
    return InputStage(drive, inertias)


def _belt(
    brief: WormBrief, loads: Loads, centre: Centre, train: Train, needle: Bearing, motor: MotorSize, bare: Inertias
) -> InputStage:
    end = shaft_end_below(worm_seal(needle).shaft - LEAD_IN_STEP)
    while True:
        belt = choose_belt(brief.params.belt, train, (motor.shaft, end))
        small, large = (_cylinder(each, 2 * belt.width, ALUMINIUM) for each in belt.pitch_diameters)
        inertias = Inertias(bare.table, bare.gears + small + large / belt.ratio**2)
        earlier = motor
        motor = pick_motor(brief.params, loads, train, inertias)
        if motor.shaft <= earlier.shaft:
            travel = round_up(centre.pair.worm.travel)
            return InputStage(BeltDrive(needle=needle, belt=belt, motor=motor, end=end, travel=travel), inertias)


def _direct(
    brief: WormBrief, loads: Loads, centre: Centre, train: Train, needle: Bearing, motor: MotorSize, bare: Inertias
) -> InputStage:
    """The worm's end is as thick as the motor's coupling takes."""
    params = brief.params
    seal = worm_seal(needle)
    least = min(math.cbrt(16 * train.worm_torque / (math.pi * END_SHEAR)), shaft_end_below(seal.shaft - LEAD_IN_STEP))
    motor, inertias = _with_coupling(params, loads, train, motor, bare, least)
    coupling = pick_coupling(params, motor, least)
    travel = round_up(centre.pair.worm.travel)
    if travel + 2 > (bellows := coupling.length - 2 * coupling.hub_length):
        problem = f"the worm's travel of {travel:g} mm does not fit in a coupling's bellows of {bellows:g} mm"
        raise refusal("worm.wear_allowance", problem, "Lower it, or raise coupling.torque.")
    lantern = Lantern(
        motor=motor,
        coupling=coupling,
        material=centre.opening.material,
        base=centre.opening.material,
        seat=seal.outside + 2 * METAL,
        clearance=travel,
    )
    end = shaft_end_below(min(seal.shaft - LEAD_IN_STEP, coupling.greatest_bore + 0.5))
    return InputStage(DirectDrive(needle=needle, lantern=lantern, end=end), inertias)


def _with_coupling(
    params: RotaryTableParams, loads: Loads, train: Train, motor: MotorSize, without: Inertias, shaft: float
) -> tuple[MotorSize, Inertias]:
    """A larger motor may need a heavier coupling, and that a larger motor."""
    while True:
        inertias = Inertias(without.table, without.gears + pick_coupling(params, motor, shaft).inertia)
        needed = pick_motor(params, loads, train, inertias)
        if needed.torque <= motor.torque:
            return motor, inertias
        motor = needed


def _cylinder(diameter: float, length: float, material: Material = C45) -> float:
    return material.density * math.pi / 32 * diameter**4 * length


def _table_inertia(loads: Loads, centre: Centre) -> float:
    platter, wheel = centre.platter, centre.pair.wheel
    own = _cylinder(platter.diameter, platter.thickness)
    return loads.inertia + own + _cylinder(wheel.reference_diameter, wheel.face_width + centre.hub.depth)


def _worm_inertia(pair: WormPair) -> float:
    return _cylinder(pair.spec.diameter, pair.worm.length) + _cylinder(neck_diameter(pair), pair.wheel.root_diameter)
