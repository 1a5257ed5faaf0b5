"""The helical pair, the pinion's bearings and seal, and the gear cover."""

import math
from dataclasses import replace

from generators.machines.rotary_table.layout.gear_case import GASKET, SPIGOT, Gearing, pinion_end
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.parts.seats import SEAL_TRACK
from generators.machines.rotary_table.parts.worm import gear_key_start
from generators.machines.rotary_table.practice import GEAR_STEEL, GRADE, HOUSING_IRON, true_to
from generators.parts.assembly import Bench, Spin
from generators.parts.bought.bearings import bearing_part
from generators.parts.bought.retainers import place_lock_nut
from generators.parts.bought.seals import lip_seal
from generators.parts.built import Bore, Built, Prism
from generators.parts.gearing.blanks import Hub, gear_blank
from generators.parts.gearing.cylindrical import gear_teeth
from generators.parts.holes import BoltCircle, Hole, Holes, Spots, evenly
from generators.parts.meshing import Placed, phased_teeth
from generators.parts.outline import Chamfer, Fillet
from generators.parts.part import Part, SectionStyle
from generators.parts.seats import centre_holes, grinding_relief
from generators.parts.space import Axis
from generators.parts.surfaces import Characteristic, Surface, Tolerance
from generators.parts.teeth import InvoluteTeeth
from generators.parts.turned import Step, stepped
from generators.standards import fits
from generators.standards.materials import NBR, material

PINION, GEAR = "pinion-shaft", "helical-gear"
END_PLAY = -0.1, -0.2  # of the pinion shaft between its bearings
FLANGE_SCREWS = evenly(4)


def teeth_of(plan: Plan) -> tuple[Placed[InvoluteTeeth], Placed[InvoluteTeeth]]:
    """Pinion and gear, in mesh."""
    case, pair = plan.case, plan.case.gearing.pair
    gear = Placed(gear_teeth(pair, 1, case.gear_start, case.gearing.width, PINION), plan.case_frame, f"{GEAR}:1")
    pinion = Placed(gear_teeth(pair, 0, case.pinion_start, pair.face_width, GEAR), plan.pinion_frame, f"{PINION}:1")
    return replace(pinion, teeth=phased_teeth(pinion, gear)), gear


def coupling_key_start(plan: Plan) -> float:
    return plan.case.coupling_start + 1


def pinion_shaft(plan: Plan) -> Part:
    case, gearing, teeth = plan.case, plan.case.gearing, teeth_of(plan)[0].teeth
    bearing, end, floor = gearing.bearing, pinion_end(gearing.bearing), case.wall.floor
    relief, shoulder = grinding_relief(bearing.bore), true_to("A-B", bearing.shaft_shoulder)
    steps = [
        Step(bearing.bore, bearing.width, Surface("k5", roughness=0.8, datum="A"), Chamfer(0.5), relief),
        Step(bearing.shaft_shoulder, teeth.start - floor, face=shoulder),
        Step(teeth.tip_diameter, teeth.width, true_to("A-B", teeth.tip_diameter, "h9")),
        Step(bearing.shaft_shoulder, case.cover_start - teeth.start - teeth.width),
        Step(
            bearing.bore,
            bearing.width,
            Surface("k5", roughness=0.8, datum="B"),
            relief,
            face=replace(shoulder, limits=END_PLAY),
        ),
        Step(gearing.seal.shaft, case.coupling_start - case.cover_start - bearing.width, SEAL_TRACK),
        Step(end, gearing.lantern.coupling.hub_length, true_to("A-B", end, "h6", 0.8), end=Chamfer(0.5)),
    ]
    features = teeth, gearing.coupling_key.shaft_keyway(coupling_key_start(plan)), centre_holes(end)
    body, steel = stepped(steps, start=floor - bearing.width), material(GEAR_STEEL.stock)
    notes = ("Deburr the ends of the teeth.",)
    treatment = GEAR_STEEL.treatment_for(teeth.module)
    return Part(
        PINION,
        "Pinion shaft",
        steel,
        body,
        features,
        section_style=SectionStyle.UNCUT,
        treatment=treatment,
        notes=notes,
    )


def add_gears(bench: Bench, plan: Plan, pinion_part: Part, pinion_spin: Spin, worm_spin: Spin) -> None:
    case, gearing, pinion = plan.case, plan.case.gearing, plan.pinion_frame
    hub = Hub(gearing.nut.diameter, case.gear_start, gearing.width)
    gear = gear_blank(GEAR, "Helical gear", teeth_of(plan)[1].teeth, GEAR_STEEL, hub, GRADE)
    bench.place(gear, plan.case_frame, worm_spin)
    bench.place(
        gearing.gear_key.part, gearing.gear_key.frame(plan.worm_frame, gear_key_start(plan), math.pi), worm_spin
    )
    place_lock_nut(bench, gearing.nut, plan.case_frame.advanced(case.gear_start + gearing.width), worm_spin)
    bench.place(pinion_part, pinion, pinion_spin)
    seats = case.wall.floor - gearing.bearing.width, case.cover_start
    bench.place_each(bearing_part(gearing.bearing), map(pinion.advanced, seats))

    cover = plan.case_frame.advanced(case.cover_start)
    bench.place(_gasket(gearing), plan.case_frame.advanced(case.face))
    bench.place(_cover(gearing), cover)
    bench.place(lip_seal(gearing.seal), pinion.advanced(case.cover_face - SPIGOT).flipped())
    for joint, points in (gearing.joint, gearing.screw_points), (gearing.dowels, gearing.dowel_points):
        bench.place_each(joint.part, joint.frames(Spots(points, gearing.cover, -1), cover))


def _gasket(gearing: Gearing) -> Part:
    solids = (
        Prism("Sheet", axis=Axis.Z, vertices=gearing.outline(gearing.land), start=0, end=GASKET),
        Prism("Opening", axis=Axis.Z, vertices=gearing.outline(0), start=0, end=GASKET, cut=True),
    )
    hole = Hole(
        max(gearing.joint.clamped_hole.diameter, gearing.dowels.clamped_hole.diameter + 0.5), GASKET, through=True
    )
    holes = Holes("Screws and dowels", hole, Spots(gearing.screw_points + gearing.dowel_points, GASKET, -1))
    notes = ("Cut from fibre-reinforced jointing sheet.",)
    return Part(
        "gear-gasket", "Gear cover gasket", NBR, Built(solids), (holes,), section_style=SectionStyle.RUBBER, notes=notes
    )


def _cover(gearing: Gearing) -> Part:
    """Its origin is on the worm's axis, in the joint face."""
    bearing, seal, lantern, thickness = gearing.bearing, gearing.seal, gearing.lantern, gearing.cover
    centre = gearing.pair.centre_distance, 0.0
    flat = Tolerance(Characteristic.FLATNESS, 0.02), Tolerance(Characteristic.PARALLELISM, 0.02, "A")
    faces = Surface(roughness=1.6, datum="A", tolerances=flat[:1]), Surface(roughness=1.6, tolerances=flat[1:])
    square = Tolerance(Characteristic.PERPENDICULARITY, fits.tolerance(bearing.outside, 5), "A")
    seat = Surface("H6", roughness=0.8, datum="B", tolerances=(square,))
    between = min(bearing.housing_shoulder, seal.outside - 4)
    steps = (
        Step(bearing.outside, bearing.width, seat, end=Fillet(bearing.fillet)),
        Step(bearing.housing_shoulder, 1),
        Step(between, thickness - bearing.width - 1 - seal.width - SPIGOT),
        Step(seal.outside, seal.width, Surface("H8", roughness=1.6)),
        Step(lantern.tube, SPIGOT, true_to("B", lantern.tube, "H7")),
    )
    flange_screws = BoltCircle(lantern.circle, FLANGE_SCREWS, thickness, -1, centre=centre)
    features = (
        Bore("Pinion bore", axis=Axis.Z, centre=centre, start=0, steps=steps),
        Holes(
            "Fixing screws",
            replace(gearing.joint.clamped_hole, depth=thickness),
            Spots(gearing.screw_points, thickness, -1),
        ),
        Holes(
            "Dowels", replace(gearing.dowels.clamped_hole, depth=thickness), Spots(gearing.dowel_points, thickness, -1)
        ),
        Holes("Motor flange screws", lantern.joint.base_hole, flange_screws),
    )
    body = Built(
        (Prism("Plate", axis=Axis.Z, vertices=gearing.outline(gearing.land), start=0, end=thickness, ends=faces),)
    )
    notes = ("Finish the bearing bore in line with the housing's, with the cover screwed and dowelled to it.",)
    return Part("gear-cover", "Gear cover", HOUSING_IRON, body, features, notes=notes)
