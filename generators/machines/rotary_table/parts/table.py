"""Platter and spindle, with the spindle's bearings, spacers, nut and seals."""

import math

from generators.language import phrase
from generators.machines.rotary_table.layout.heights import SPINDLE_SHOULDER, platter_joints
from generators.machines.rotary_table.layout.opening import OFF_THE_FOOT
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.layout.spindle import LIP_DEPTH, Platter
from generators.machines.rotary_table.layout.wheel import KEY_END
from generators.machines.rotary_table.parts import seats
from generators.machines.rotary_table.parts.seats import BACK, FITTED_FACE, FRONT, GROUND_FACE, SEAL_TRACK
from generators.machines.rotary_table.practice import edge, even, true_to
from generators.parts.assembly import Bench, Spin
from generators.parts.bought.bearings import bearing_part
from generators.parts.bought.retainers import place_lock_nut
from generators.parts.bought.seals import lip_seal
from generators.parts.holes import BoltCircle, Holes, evenly
from generators.parts.outline import Chamfer
from generators.parts.part import Feature, Part
from generators.parts.seats import grinding_relief, t_slots
from generators.parts.space import Frame
from generators.parts.surfaces import Characteristic, Surface, Tolerance
from generators.parts.turned import Corner, Step, Turned, stepped
from generators.standards import fits
from generators.standards.materials import C45, STEEL_41CR4
from generators.standards.preferred import round_up

SPACER_NOSE = 3.0  # lets the bearing's cage pass
LEAST_LIP = 6.0
COLLAR_GAP = 1.0


def collar_diameter(plan: Plan) -> float:
    """Of the housing's collar, which stands up inside the platter's lip."""
    platter, wall = plan.centre.platter, plan.centre.opening.wall
    return min(even(platter.seal.outside + 4 * wall), math.floor(platter.diameter - 2 * (LEAST_LIP + COLLAR_GAP)))


def seal_level(plan: Plan) -> float:
    """Where the platter's seal sits in the collar."""
    return plan.levels.platter_seat - COLLAR_GAP - 1 - plan.centre.platter.seal.width


def key_angles(plan: Plan) -> tuple[float, ...]:
    return (BACK, FRONT)[: plan.centre.hub.keys]


def spindle(plan: Plan) -> Part:
    journals, platter, hub, levels = plan.centre.journals, plan.centre.platter, plan.centre.hub, plan.levels
    upper, lower, nut, tail = journals.upper, journals.lower, journals.nut, journals.tail_seal.shaft
    start, thread = OFF_THE_FOOT + 1, math.floor(levels.lower_bearing - nut.stack - 2)
    seat = levels.lower_bearing + seats.undercut_width(nut)
    flange, spigot = platter.seal.shaft, round_up(platter.thickness / 5)
    bearing_face, platter_face = (true_to("A-B", size, roughness=0.8, grade=4) for size in (upper.bore, flange))
    outside = [
        Step(tail, thread - start, SEAL_TRACK, edge(tail)),
        *seats.nut_end(nut, levels.lower_bearing - thread, first=True),
        Step(lower.bore, levels.hub_bottom + 1 - seat, Surface("js5", roughness=0.4, datum="B")),
        Step(journals.hub_seat, hub.length, true_to("A-B", journals.hub_seat, "k5", 0.8, 4), Chamfer(0.5)),
        Step(
            upper.bore,
            levels.upper_bearing - levels.hub_top - 1,
            Surface("k5", roughness=0.4, datum="A"),
            Chamfer(0.5),
            grinding_relief(upper.bore),
        ),
        Step(upper.shaft_shoulder, SPINDLE_SHOULDER, face=bearing_face),
        seats.chamfered(flange, levels.platter_seat - levels.upper_bearing - SPINDLE_SHOULDER, SEAL_TRACK),
        Step(platter.spigot, spigot, true_to("A-B", platter.spigot, "h5", 0.8, 4), end=Chamfer(0.5), face=platter_face),
    ]
    body = stepped(outside, [seats.chamfered(journals.bore, levels.platter_seat + spigot - start)], start)
    screws, dowels = platter_joints(platter)
    features: tuple[Feature, ...] = (
        *(hub.key.shaft_keyway(levels.hub_bottom + 1 + KEY_END, angle) for angle in key_angles(plan)),
        seats.washer_slot(nut, thread, levels.lower_bearing, 0),
        Holes("Platter screws", screws.base_hole, _screw_circle(platter, levels.platter_seat)),
        Holes("Platter dowels", dowels.base_hole, _dowel_circle(platter, levels.platter_seat)),
    )
    treatment = "Quenched and tempered to 28–32 HRC; seal tracks induction hardened to 48–53 HRC"
    return Part("spindle", "Spindle", STEEL_41CR4, body, features, treatment=treatment)


def add_table(bench: Bench, plan: Plan, spindle_part: Part, spin: Spin) -> None:
    journals, platter, hub, levels = plan.centre.journals, plan.centre.platter, plan.centre.hub, plan.levels
    here = Frame()
    bench.place(_platter(plan), here, spin)
    bench.place(spindle_part, here, spin)
    bench.place(_upper_spacer(plan), here, spin)
    bench.place(_lower_spacer(plan), here, spin)
    screws, dowels = platter_joints(platter)
    bench.place_each(screws.part, screws.frames(_screw_circle(platter, levels.face)), spin)
    bench.place_each(dowels.part, dowels.frames(_dowel_circle(platter, levels.face)), spin)
    bench.place(lip_seal(platter.seal), here.advanced(seal_level(plan)))
    bench.place(bearing_part(journals.upper), here.advanced(levels.upper_bearing).flipped())
    bench.place(bearing_part(journals.lower), here.advanced(levels.lower_bearing))
    place_lock_nut(bench, journals.nut, here.advanced(levels.lower_bearing).flipped(), spin)
    for angle in key_angles(plan):
        bench.place(hub.key.part, hub.key.frame(here, levels.hub_bottom + 1 + KEY_END, angle), spin)


def _screw_circle(platter: Platter, level: float) -> BoltCircle:
    return BoltCircle(platter.screws.circle, evenly(platter.slots, math.pi / platter.slots), level, -1)


def _dowel_circle(platter: Platter, level: float) -> BoltCircle:
    """They are reamed through the floors of two slots."""
    slots = evenly(platter.slots)
    return BoltCircle(platter.screws.circle, (slots[0], slots[platter.slots // 2]), level, -1)


def _platter(plan: Plan) -> Part:
    platter, seat, face = plan.centre.platter, plan.levels.platter_seat, plan.levels.face
    recess, rim = collar_diameter(plan) + 2 * COLLAR_GAP, seat - LIP_DEPTH
    level = Tolerance(Characteristic.PARALLELISM, fits.tolerance(platter.diameter, 4), "A")
    corners = (
        Corner(platter.spigot, seat, Chamfer(1), GROUND_FACE),
        Corner(recess, seat),
        Corner(recess, rim),
        Corner(platter.diameter, rim, edge(platter.diameter), true_to("B", platter.diameter, "h9", grade=6)),
        Corner(platter.diameter, face, edge(platter.diameter), Surface(roughness=0.8, tolerances=(level,))),
        Corner(platter.spigot, face, Chamfer(1), Surface("H6", roughness=0.8, datum="B")),
    )
    screws, dowels = platter_joints(platter)
    features = (
        t_slots(platter.slot.throat, face, platter.slot_start, evenly(platter.slots)),
        Holes("Fixing screws", screws.clamped_hole, _screw_circle(platter, face)),
        Holes("Dowels", dowels.clamped_hole, _dowel_circle(platter, face)),
    )
    notes = ("Give the top face its last grinding on the assembled table.",)
    treatment = "Quenched and tempered to 220–250 HB"
    return Part("platter", "Platter", C45, Turned(corners), features, treatment=treatment, notes=notes)


def _upper_spacer(plan: Plan) -> Part:
    """It fills the housing's shoulder, and so keeps the upper bearing's grease in."""
    bearing, start = plan.centre.journals.upper, plan.levels.hub_top
    length = plan.levels.upper_bearing - bearing.cone_width - start
    outside = [
        Step(bearing.housing_shoulder - 1, length - SPACER_NOSE, face=GROUND_FACE),
        Step(bearing.shaft_shoulder, SPACER_NOSE),
    ]
    body = stepped(outside, [Step(bearing.bore, length, Surface("F8"))], start, FITTED_FACE)
    note = phrase(
        "Grind on assembly, until the wheel's mid-plane lies within {limit:g} mm of the worm's axis.", limit=0.02
    )
    return Part("height-spacer", "Height spacer", C45, body, notes=(note,))


def _lower_spacer(plan: Plan) -> Part:
    journals = plan.centre.journals
    bearing, start = journals.lower, plan.levels.lower_bearing + journals.lower.cone_width
    length, diameter = plan.levels.hub_bottom - start, min(journals.hub_seat + 12, bearing.housing_shoulder - 2)
    outside = [Step(bearing.shaft_shoulder, SPACER_NOSE, face=GROUND_FACE), Step(diameter, length - SPACER_NOSE)]
    body = stepped(outside, [Step(bearing.bore, length, Surface("F8"))], start, FITTED_FACE)
    note = "Grind on assembly, to 0.02 to 0.04 mm less than leaves the spindle's bearings without play."
    return Part("preload-spacer", "Preload spacer", C45, body, notes=(note,))
