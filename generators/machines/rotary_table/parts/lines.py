"""The three shaft lines: the spindle in a taper pair, the worm, and the pinion shaft."""

import functools
import math
from dataclasses import replace

from generators.language import Verbatim, phrase
from generators.machines.rotary_table.layout.heights import SPINDLE_SHOULDER
from generators.machines.rotary_table.layout.input_case import HelicalDrive, pinion_end
from generators.machines.rotary_table.layout.opening import OFF_THE_FOOT
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.layout.preload import (
    running_preload,
    spindle_gap,
    spindle_pair,
    worm_gap,
    worm_pair,
)
from generators.machines.rotary_table.layout.support import TaperPair
from generators.machines.rotary_table.layout.worm import COLLAR, neck_diameter
from generators.machines.rotary_table.practice import WORM_STEEL, edge, run_out_grade
from generators.parts.bought.bearings import bearing_part
from generators.parts.bought.seals import GASKET_THICKNESS
from generators.parts.gearing.cylindrical import gear_teeth
from generators.parts.gearing.worm import worm_thread
from generators.parts.meshing import Placed, phased_teeth
from generators.parts.outline import Chamfer, Fillet
from generators.parts.part import Part
from generators.parts.surfaces import bearing_seat, locating_shoulder, true_to
from generators.parts.teeth import InvoluteTeeth, WormThread
from generators.parts.turned import Step
from generators.standards.bearings import Bearing
from generators.standards.materials import material
from generators.standards.preferred import round_up
from generators.subassemblies.bearings.arrangements import Opposed
from generators.subassemblies.chains.links import Adjustment
from generators.subassemblies.shaft_line.line import ShaftLine
from generators.subassemblies.shaft_line.stations import (
    AnyStation,
    BearingSeat,
    HubSeat,
    NutSeat,
    Plain,
    SealTrack,
    SpacerSeat,
    Toothed,
)

WORM = "worm"
RIM = "wheel-rim"
PINION = "pinion-shaft"
GEAR = "helical-gear"
PINION_END_FLOAT = 0.05, 0.2
BACK = math.pi / 2  # the side of the spindle that lies towards the worm, in the main section
SPINDLE_TREATMENT = "Quenched and tempered to 28–32 HRC; seal tracks induction hardened to 48–53 HRC"
SEAL_LEAD_IN = Chamfer(1.5)


@functools.lru_cache(maxsize=2)
def spindle_line(plan: Plan, pair: TaperPair) -> ShaftLine:
    """One spacer is ground for the preload. The wheel's height is set elsewhere, and so does not upset it."""
    centre, levels = plan.centre, plan.levels
    platter, keys, upper, lower = centre.platter, centre.hub.keys, pair.upper, pair.lower
    assert keys
    grade = run_out_grade(centre.pair.spec.cut.grade)
    thread = levels.lower_bearing - math.floor(levels.lower_bearing - pair.nut.stack - 2)
    spigot = round_up(platter.thickness / 5)
    stations = (
        SealTrack(pair.tail_seal.shaft, until=levels.lower_bearing - thread, blends=(SEAL_LEAD_IN, None)),
        NutSeat(pair.nut, thread_length=thread),
        BearingSeat("lower_bearing", lower, fit="js5", precise=True, part=_precise(lower)),
        SpacerSeat(
            lower.bore,
            levels.hub_bottom - levels.lower_bearing - lower.cone_width,
            outside=max(lower.shaft_shoulder, pair.hub_seat + 4),
            id="preload-spacer",
            title="Preload spacer",
            precise=True,
            adjustment=Adjustment.GROUND,
        ),
        HubSeat(
            "wheel_hub",
            pair.hub_seat,
            keys.length,
            key=keys.key,
            keys=keys.count,
            key_angle=BACK,
            surface=true_to("A-B", pair.hub_seat, "k5", 0.8, grade),
        ),
        SpacerSeat(
            upper.bore,
            levels.bearing_top - upper.cone_width - levels.hub_top,
            outside=upper.shaft_shoulder,
            id="hub-spacer",
            title="Hub spacer",
            precise=True,
            adjustment=Adjustment.NONE,
        ),
        BearingSeat("upper_bearing", upper, fit="k5", precise=True, part=_precise(upper)),
        Plain(upper.shaft_shoulder, SPINDLE_SHOULDER),
        SealTrack(platter.seal.shaft, until=levels.platter_seat, blends=(edge(platter.seal.shaft), SEAL_LEAD_IN)),
        Plain(
            platter.spigot,
            spigot,
            surface=true_to("A-B", platter.spigot, "h5", 0.8, 4),
            face=locating_shoulder("A-B", platter.seal.shaft, 4),
            blends=(Fillet(0.8), edge(platter.spigot)),  # under the chamfer of the platter's bore
        ),
    )
    start = OFF_THE_FOOT + 1
    gap = spindle_gap(pair)
    return ShaftLine(
        name="spindle",
        id="spindle",
        title="Spindle",
        material=centre.spindle_steel,
        stations=stations,
        arrangement=Opposed(gap, back_to_back=True, preload=running_preload(spindle_pair(plan, pair), gap)),
        start=start,
        bore=(Step(pair.bore, levels.platter_seat + spigot - start, start=Chamfer(0.5), end=Chamfer(0.5)),),
        treatment=SPINDLE_TREATMENT,
        elastic=True,
        grade=4,
    )


def thread_of(plan: Plan) -> WormThread:
    return worm_thread(plan.centre.pair, 0, RIM)


@functools.lru_cache(maxsize=2)
def worm_line(plan: Plan) -> ShaftLine:
    """All on the thin side of the thread is below its root, so that it passes the wheel's throat."""
    pair, cup, wall = plan.centre.pair, plan.cup, plan.case.wall
    bearing, needle = cup.bearing, wall.bearing
    thread, neck = thread_of(plan), neck_diameter(pair)
    thin_end, raceway_start = _thin_end(plan)
    raceway = needle.raceway, -math.floor(wall.tunnel_end - cup.travel - 2) - raceway_start
    hard_and_smooth = replace(bearing_seat(needle.raceway, "h5"), roughness=0.2, note="Needle raceway")
    inner_ring = bearing.cone_width or bearing.width
    grade = run_out_grade(pair.spec.cut.grade)
    stations = (
        *thin_end,
        BearingSeat(
            "floating_bearing",
            needle,
            journal=raceway,
            offset=-wall.bearing_end - raceway_start,
            surface=hard_and_smooth,
            blends=(Chamfer(0.5), Fillet(min(1, (neck - needle.raceway) / 4))),
        ),
        Plain(neck, until=thread.start),
        Toothed(thread, pair.worm.tip_diameter, surface=true_to("A-B", pair.worm.tip_diameter, thread.tip_fit)),
        Plain(neck, until=cup.nose - COLLAR),
        Plain(bearing.shaft_shoulder, COLLAR),
        BearingSeat("inner_locating_bearing", bearing, fit="k5", precise=True, part=_precise(bearing)),
        SpacerSeat(
            bearing.bore,
            round(cup.pair_end - cup.nose - 2 * inner_ring, 6),
            outside=bearing.shaft_shoulder,
            id="worm-spacer",
            title="Worm bearing spacer",
            precise=True,
            adjustment=Adjustment.GROUND,
        ),
        BearingSeat("outer_locating_bearing", bearing, fit="k5", precise=True, part=_precise(bearing)),
        NutSeat(cup.nut, thread_length=round(cup.shaft_end - cup.pair_end, 6)),
    )
    gap = worm_gap(cup)
    notes = (
        "Grind each flank to its own lead.",
        "Remove incomplete threads.",
        phrase("Keep the nut threads soft. The needle raceway must have at least {hardness} HRC.", hardness=58),
    )
    return ShaftLine(
        name="worm_shaft",
        id=WORM,
        title="Dual-lead worm",
        material=material(WORM_STEEL.stock),
        stations=stations,
        arrangement=Opposed(
            gap,
            back_to_back=True,
            pair=("inner_locating_bearing", "outer_locating_bearing"),
            preload=running_preload(worm_pair(cup), gap),
        ),
        start=-plan.case.shaft_end,
        treatment=WORM_STEEL.treatment_for(pair.spec.module),
        notes=notes,
        elastic=True,
        grade=grade,
    )


def _thin_end(plan: Plan) -> tuple[list[AnyStation], float]:
    """What lies outside the needle raceway, and where that starts."""
    case = plan.case
    drive, wall = case.drive, case.wall
    if isinstance(drive, HelicalDrive):
        nut = NutSeat(drive.nut, thread_length=case.shaft_end - case.hub_end)
        gear = HubSeat("helical_gear", drive.nut.diameter, drive.gear_width, key=drive.gear_key, key_angle=math.pi)
        return [nut, gear], -case.hub_start
    assert wall.seal
    end = Plain(drive.end, until=-wall.floor - 1, surface=true_to("A-B", drive.end, "h6", 0.8))
    if wall.seal.shaft == wall.bearing.raceway:
        return [end], -wall.floor - 1
    return [end, SealTrack(wall.seal.shaft, until=-wall.bearing_end - 1)], -wall.bearing_end - 1


def pinion_start(plan: Plan, drive: HelicalDrive) -> float:
    """Where its teeth start, along the motor's frame. The gear moves out under them as the worm is adjusted."""
    return plan.case.hub_start + drive.travel + 1


def helical_teeth(plan: Plan, drive: HelicalDrive) -> tuple[Placed[InvoluteTeeth], Placed[InvoluteTeeth]]:
    """Pinion and gear, in mesh."""
    pair = drive.pair
    gear_ring = gear_teeth(pair, 1, plan.case.hub_start, drive.gear_width, PINION)
    gear = Placed(gear_ring, plan.case_frame, f"{GEAR}:1")
    pinion_ring = gear_teeth(pair, 0, pinion_start(plan, drive), pair.face_width, GEAR)
    pinion = Placed(pinion_ring, plan.motor_frame, f"{PINION}:1")
    return replace(pinion, teeth=phased_teeth(pinion, gear)), gear


@functools.lru_cache(maxsize=2)
def pinion_line(plan: Plan, drive: HelicalDrive, sealed: bool = False) -> ShaftLine:
    """`sealed` bearings are greased for life, for a table that stands with its pinion over the oil."""
    case, bearing = plan.case, drive.bearing
    teeth = helical_teeth(plan, drive)[0].teeth
    part = _sealed(bearing) if sealed else None
    coupling_start = case.cover_face + drive.lantern.coupling_start
    hub = drive.lantern.coupling.hub_length
    stations = (
        BearingSeat("pinion_inner_bearing", bearing, fit="k5", part=part),
        Plain(bearing.shaft_shoulder, until=teeth.start),
        Toothed(teeth, teeth.tip_diameter),
        Plain(bearing.shaft_shoulder, until=case.face + GASKET_THICKNESS),
        BearingSeat("pinion_outer_bearing", bearing, fit="k5", part=part),
        SealTrack(drive.seal.shaft, until=coupling_start),
        HubSeat("coupling", pinion_end(bearing), hub, fit="h6", key=drive.coupling_key),
    )
    return ShaftLine(
        name="pinion_shaft",
        id=PINION,
        title="Pinion shaft",
        material=material(drive.steel.stock),
        stations=stations,
        arrangement=Opposed(PINION_END_FLOAT),
        start=case.wall.floor - bearing.width,
        treatment=drive.steel.treatment_for(teeth.module),
        notes=("Deburr the ends of the teeth.",),
        elastic=True,
    )


def _precise(bearing: Bearing) -> Part:
    return _with_suffix(bearing, "/P5")


def _sealed(bearing: Bearing) -> Part:
    return _with_suffix(bearing, "-2RS")


def _with_suffix(bearing: Bearing, suffix: str) -> Part:
    part = bearing_part(bearing)
    if bearing.own:
        return part
    return replace(
        part, designation=Verbatim(part.designation + suffix), gb_designation=Verbatim(part.gb_designation + suffix)
    )
