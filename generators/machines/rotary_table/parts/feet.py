"""The feet of the housing with their locating keys, and its lifting lugs."""

from dataclasses import replace

from generators.machines.rotary_table.layout.feet import (
    CENTRE_HEIGHT_LIMIT,
    KEY_DEPTH,
    KEY_LENGTH,
    KEY_SCREW,
    Feet,
    Lifting,
    LyingFeet,
    StandingFoot,
)
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.parts.casting import ON_THE_SOLE, spindle_boss, wall_top
from generators.machines.rotary_table.practice import METAL, even, half_chord
from generators.parts.bought.fittings import eye_bolt
from generators.parts.bought.screws import Joint, screw_joint
from generators.parts.built import Built, Prism, rectangle
from generators.parts.holes import Holes, Spots
from generators.parts.part import Part
from generators.parts.space import Axis, Frame, Vector, X, Z
from generators.parts.surfaces import Characteristic, Surface, Tolerance
from generators.standards import fits
from generators.standards.keys import TSlotSize
from generators.standards.materials import C45, Material
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.components import Component
from generators.subassemblies.housing.body import Housing, Layer, Make
from generators.subassemblies.housing.fittings import bolt_slots
from generators.subassemblies.joints import fasten

KEY_BOSS = 14.0
KEY_SYMMETRY = 0.02
GROOVE = Surface("H7", roughness=1.6)


def add_feet(housing: Housing, plan: Plan, feet: Feet) -> list[Component]:
    """Gives the locating keys with their screws, and the eye bolts.

    A table for both positions comes with its keys in the standing foot.
    """
    parts: list[Component] = []
    if feet.lying:
        _lying(housing, plan, feet, feet.lying)
        joint = key_joint(feet.slot, housing.material, through=feet.thickness - KEY_DEPTH)
        places = Spots(feet.lying.keys, -KEY_DEPTH, 1)
        if feet.standing:
            housing.workpiece.add(Holes("Key screws", joint.base_hole, replace(places, level=KEY_DEPTH)))
        else:
            parts += place_keys(housing.builder, feet.slot, housing.workpiece, joint, places, along=X)
    if feet.standing:
        _standing(housing, plan, feet, feet.standing)
        places = Spots(feet.standing.keys, -feet.standing.centre_height - KEY_DEPTH, 1, Axis.Y)
        parts += place_keys(
            housing.builder, feet.slot, housing.workpiece, key_joint(feet.slot, housing.material), places, along=Z
        )
    if feet.lifting:
        parts += _lugs(housing, plan, feet.lifting)
    return parts


def key_joint(slot: TSlotSize, base: Material, through: float | None = None) -> Joint:
    return screw_joint(KEY_SCREW if slot.throat >= 14 else KEY_SCREW - 1, 2 * KEY_DEPTH, base, through=through)


def place_keys(
    builder: AssemblyBuilder, slot: TSlotSize, base: Component, joint: Joint, places: Spots, along: Vector
) -> list[Component]:
    """`places` lie on the keys' outer faces, and each key lies `along` its groove."""
    outline = rectangle((-KEY_LENGTH / 2, KEY_LENGTH / 2), (-slot.throat / 2, slot.throat / 2))
    block = Prism("Key", axis=Axis.Z, vertices=outline, start=0, end=2 * KEY_DEPTH, sides=Surface("h6", roughness=0.8))
    hole = Holes("Key screw", joint.clamped_hole, Spots(((0.0, 0.0),), 0, 1))
    part = Part("locating-key", "Locating key", C45, Built((block,)), (hole,), treatment="Hardened to 40–45 HRC")
    keys = [builder.place(part, Frame(mouth.origin, mouth.z, along), way_out=-mouth.z) for mouth in places.mouths()]
    return [*keys, *fasten(builder, "Key screws", joint, places, clamped=(), base=base)]


def _lying(housing: Housing, plan: Plan, feet: Feet, lying: LyingFeet) -> None:
    margin, span, faces = feet.margin, (0.0, feet.thickness), (ON_THE_SOLE, None)
    corner = 2 * housing.fillet
    (_, front), (across, _) = lying.front_bolts
    lugs = rectangle((-across - margin, across + margin), (front - margin - METAL, front + margin + METAL), corner)
    housing.prism("Front foot", Layer.OUTSIDE, Axis.Z, lugs, span, faces)
    mouths = (-across - margin, front), (across + margin, front)
    bolt_slots(housing, feet.bolt, Spots(lying.front_bolts, feet.thickness, -1), feet.thickness, mouths)

    (left, rear), (right, _) = lying.rear_bolts
    strip = rectangle((left - margin - METAL, right + margin + METAL), (0, rear + margin), corner)
    housing.prism("Rear foot", Layer.OUTSIDE, Axis.Z, strip, span, faces)
    mouths = (left, rear + margin), (right, rear + margin)
    bolt_slots(housing, feet.bolt, Spots(lying.rear_bolts, feet.thickness, -1), feet.thickness, mouths)
    if housing.make is Make.CAST:
        distance, height = plan.worm_axis
        web = rectangle((0, distance + plan.cup.tunnel // 4), (feet.thickness - 1, height))
        for x in left, right:
            housing.rib("Barrel rib", Axis.X, x, web)
    groove = rectangle((rear - feet.slot.throat / 2, rear + feet.slot.throat / 2), (0, KEY_DEPTH))
    ends = left - margin - METAL, right + margin + METAL
    housing.workpiece.add(
        Prism("Key groove", axis=Axis.X, vertices=groove, start=ends[0], end=ends[1], cut=True, sides=GROOVE)
    )


def _standing(housing: Housing, plan: Plan, feet: Feet, foot: StandingFoot) -> None:
    deck, sole, half_key = plan.levels.deck, -foot.centre_height, feet.slot.throat / 2
    half_width = foot.bolts[-1][0] + feet.margin
    square = Tolerance(Characteristic.PERPENDICULARITY, fits.tolerance(deck, 5), "A")
    face = Surface(limits=(CENTRE_HEIGHT_LIMIT, -CENTRE_HEIGHT_LIMIT), roughness=1.6, tolerances=(square,))
    plate = rectangle((-half_width, half_width), (0, deck))
    housing.prism("Standing foot", Layer.OUTSIDE, Axis.Y, plate, (sole, sole + foot.thickness), (face, None))
    top = sole + foot.thickness - 1
    if housing.make is Make.CAST:
        to_body = top, -half_chord(plan.centre.opening.chamber / 2, foot.buttress + housing.wall) // 1
        for x in -foot.buttress, foot.buttress:
            housing.rib("Buttress", Axis.X, x, rectangle(to_body, (0, wall_top(plan) - housing.fillet - 1)))
        to_boss = top, -min(plan.centre.opening.chamber, spindle_boss(plan)) / 2 + METAL
        for key in foot.keys:
            housing.cylinder("Key boss", Layer.OUTSIDE, Axis.Y, key, KEY_BOSS, to_boss)
    else:
        spine = rectangle((-foot.buttress, foot.buttress), (0, deck))
        housing.prism("Spine", Layer.OUTSIDE, Axis.Y, spine, (top, 0))
    mouths = tuple((half_width if x > 0 else -half_width, z) for x, z in foot.bolts)
    bolt_slots(housing, feet.bolt, Spots(foot.bolts, sole + foot.thickness, -1, Axis.Y), foot.thickness, mouths)
    central = replace(GROOVE, tolerances=(Tolerance(Characteristic.SYMMETRY, KEY_SYMMETRY, "B"),))
    groove = rectangle((-half_key, half_key), (sole, sole + KEY_DEPTH))
    housing.workpiece.add(Prism("Key groove", axis=Axis.Z, vertices=groove, start=0, end=deck, cut=True, sides=central))


def _lugs(housing: Housing, plan: Plan, lifting: Lifting) -> list[Component]:
    """Each is tapped right through."""
    fitting = eye_bolt(lifting.size.load)
    thickness = float(round(lifting.size.shank + METAL))
    half = even(lifting.size.collar + 2 * METAL) / 2
    body = plan.centre.opening.chamber if wall_top(plan) >= lifting.level else spindle_boss(plan)
    for x, y in lifting.eyes:
        inner = half_chord(body / 2, abs(y) + half) // 1 - half
        along = (inner, x + half) if x > 0 else (x - half, -inner)
        outline = rectangle(along, (y - half, y + half), half - 1)
        housing.prism("Lifting lug", Layer.OUTSIDE, Axis.Z, outline, (lifting.level - thickness, lifting.level))
    places = Spots(lifting.eyes, lifting.level, -1)
    housing.workpiece.add(
        Holes("Eye bolts", replace(fitting.hole, depth=thickness, thread_depth=thickness, through=True), places)
    )
    return housing.builder.place_each(fitting.part, fitting.frames(places), way_out=Z)
