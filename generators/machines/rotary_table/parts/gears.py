"""The helical pair, the pinion's bearings and seal, and the gear cover."""

from dataclasses import replace

from generators.calc.remedies import advise
from generators.language import phrase
from generators.machines.rotary_table.layout.input_case import LANTERN_NOSE, HelicalDrive, lantern_spigot, pinion_end
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.parts.input import MountedInput
from generators.machines.rotary_table.parts.lines import GEAR, PINION_END_FLOAT, helical_teeth, pinion_line
from generators.machines.rotary_table.parts.motor import (
    CENTRE,
    MountedLantern,
    place_coupling,
    place_lantern,
    place_motor,
)
from generators.machines.rotary_table.parts.worm import MountedWorm
from generators.machines.rotary_table.practice import USUAL_GRADE
from generators.parts.assembly import Spin
from generators.parts.bought.seals import GASKET_THICKNESS, gasket, lip_seal, radial_seal
from generators.parts.built import Bore, Cylinder, Prism
from generators.parts.gearing.blanks import Hub, gear_blank
from generators.parts.holes import Hole, Holes, Spots
from generators.parts.outline import Chamfer
from generators.parts.space import Axis, Frame, Vector, Z
from generators.parts.surfaces import PLAIN, Characteristic, Surface, Tolerance, bearing_bore, ground_face, true_to
from generators.parts.turned import Step
from generators.standards import fits
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.chains.links import Adjustment, backwards
from generators.subassemblies.components import Component
from generators.subassemblies.joints import fasten
from generators.subassemblies.shaft_line.mounting import MountedLine
from generators.subassemblies.spacers import shim_set

BEARINGS = "pinion_inner_bearing", "pinion_outer_bearing"
GASKET_SQUEEZE = 0.0, -0.1
KEY_LIFT = 0.5  # beyond its keyway's depth, as a key is put in
FACE_FLATNESS = 0.02


def place_gear(machine: AssemblyBuilder, plan: Plan, drive: HelicalDrive, spin: Spin) -> Component:
    hub = Hub(drive.nut.diameter, plan.case.hub_start, drive.gear_width)
    gear = gear_blank(GEAR, "Helical gear", helical_teeth(plan, drive)[1].teeth, drive.steel, hub, USUAL_GRADE)
    return machine.at(plan.case_frame).place(gear, spin=spin, way_out=Z)


def mount_helical_drive(
    machine: AssemblyBuilder,
    plan: Plan,
    drive: HelicalDrive,
    housing: Component,
    worm: MountedWorm,
    sealed: bool,
    spin: Spin,
) -> MountedInput:
    """`sealed` bearings are greased for life."""
    case, lantern = plan.case, drive.lantern
    on_worm, builder = machine.at(plan.case_frame), machine.at(plan.motor_frame)
    keyway = drive.coupling_key.hub_keyway(0, lantern.coupling.hub_length)
    coupling = place_coupling(
        builder, lantern, case.cover_face + lantern.coupling_start, pinion_end(drive.bearing), keyway, spin
    )
    line = MountedLine(builder, pinion_line(plan, drive, sealed), spin, hubs={"coupling": coupling})
    inner, outer = map(line.bearing, BEARINGS)

    cover_start = case.face + GASKET_THICKNESS
    sheet, cover, fasteners = _place_cover(on_worm.at(Frame().advanced(cover_start)), plan, drive, housing)
    shims = builder.place(
        shim_set(lantern_spigot(drive.bearing), lantern.foot_diameter, lantern.shims),
        Frame().advanced(case.cover_face),
        way_out=Z,
    )
    flange, seals = _place_flange(builder, plan, drive, cover, shims)
    motor = place_motor(builder, drive.motor, case.motor_face, flange.body, lantern.plate_thickness)

    bearing = drive.bearing
    foot = case.cover_face + lantern.shims
    through_shaft = [line.across(BEARINGS[0], -1), *line.between(*BEARINGS), *backwards([line.across(BEARINGS[1], 1)])]
    links = [
        builder.link(housing, case.wall.floor - bearing.width, case.face),
        builder.link(sheet, case.face, cover_start, GASKET_SQUEEZE),
        builder.link(cover, cover_start, case.cover_face),
        builder.link(shims, case.cover_face, foot, adjustment=Adjustment.SHIMS),
        builder.link(flange.body, foot, cover_start + bearing.width),
        *backwards(through_shaft),
    ]
    builder.chain("pinion_shaft.end_float", PINION_END_FLOAT, links, cure=advise("Choose other shims."))

    def fit() -> None:
        key, gear = worm.line.at("helical_gear")
        from_thin_end = worm.line.parts_from(-1)
        builder.fit(inner, way_out=Z)
        machine.fit(key, via=[key.frame.x * (drive.gear_key.size.shaft_depth + KEY_LIFT)], way_out=plan.case_frame.z)
        builder.fit(
            *from_thin_end[from_thin_end.index(gear) :], line.shaft, sheet, cover, *fasteners, outer, shims, way_out=Z
        )
        builder.fit(*seals, flange.body, way_out=Z)
        flange.fit_screws(builder)
        template = "Choose the shims for an end float of the pinion shaft of {least:g} to {most:g} mm."
        builder.adjust(phrase(template, least=PINION_END_FLOAT[0], most=PINION_END_FLOAT[1]))
        key = line.at("coupling")[0]
        machine.fit(
            key, via=[key.frame.x * (drive.coupling_key.size.shaft_depth + KEY_LIFT)], way_out=plan.case_frame.z
        )
        builder.fit(coupling, *motor)
        builder.fit(*flange.caps, note="Clamp both hubs of the coupling through the key holes, and cap them.")

    dry = builder.frame.point(Vector(lantern.bore / 2 - 0.5, 0, case.cover_face + lantern.coupling_start + 1))
    return MountedInput(fit=fit, dry=dry, sealant=motor, pinion_bearings=[inner, outer])


def _place_cover(
    builder: AssemblyBuilder, plan: Plan, drive: HelicalDrive, housing: Component
) -> tuple[Component, Component, list[Component]]:
    """Gives gasket, cover and fasteners. The builder's origin is on the worm's axis, in the cover's inner face.

    The bore grows outwards, so that it can be finished in line with the housing's.
    """
    chamber, bearing, thickness = drive.chamber, drive.bearing, drive.cover_thickness
    screws, dowels = drive.joints(plan.centre.opening.material)
    hole = Hole(max(screws.clamped_hole.diameter, dowels.clamped_hole.diameter + 0.5), GASKET_THICKNESS, through=True)
    holes = Holes("Screws and dowels", hole, Spots(chamber.screw_points + chamber.dowel_points, GASKET_THICKNESS, -1))
    part = gasket("gear", chamber.outline(chamber.land), chamber.outline(0), [holes])
    sheet = builder.place(part, Frame().advanced(-GASKET_THICKNESS), way_out=Z)

    notes = ("Finish the bore in line with the housing's, with the cover screwed and dowelled to it.",)
    cover = builder.workpiece("gear-cover", "Gear cover", drive.lantern.base, notes=notes)
    faces = (
        ground_face(FACE_FLATNESS, datum="A", roughness=1.6),
        ground_face(FACE_FLATNESS, parallel_to="A", roughness=1.6),
    )
    seat = bearing_bore(bearing.outside, "H6", datum="B")
    square = Tolerance(Characteristic.PERPENDICULARITY, fits.tolerance(bearing.outside, 5), "A")
    spigot = lantern_spigot(bearing)
    steps = (
        Step(bearing.outside, bearing.width + LANTERN_NOSE, replace(seat, tolerances=(*seat.tolerances, square))),
        Step(spigot, thickness - bearing.width - LANTERN_NOSE, true_to("B", spigot, "H7"), end=Chamfer(1)),
    )
    cover.add(
        Prism("Plate", axis=Axis.Z, vertices=chamber.outline(chamber.land), start=0, end=thickness, ends=faces),
        Bore("Pinion bore", axis=Axis.Z, centre=(drive.offset, 0.0), start=0, steps=steps),
    )
    plies = [(cover, thickness)]
    fasteners = [
        *fasten(
            builder,
            "Gear cover screws",
            screws,
            Spots(chamber.screw_points, thickness, -1),
            clamped=plies,
            base=housing,
        ),
        *fasten(
            builder,
            "Gear cover dowels",
            dowels,
            Spots(chamber.dowel_points, thickness, -1),
            clamped=plies,
            base=housing,
        ),
    ]
    return sheet, cover, fasteners


def _place_flange(
    builder: AssemblyBuilder, plan: Plan, drive: HelicalDrive, cover: Component, shims: Component
) -> tuple[MountedLantern, list[Component]]:
    """Its nose holds the outer bearing, and its spigot the seals, which are given with it."""
    bearing, seal, lantern = drive.bearing, drive.seal, drive.lantern
    diameter = lantern_spigot(bearing)
    o_ring = radial_seal(diameter, cord=2.65)
    nose = -(drive.cover_thickness + lantern.shims - bearing.width)
    start = nose + LANTERN_NOSE + 1
    groove = start + 1.5, start + 1.5 + o_ring.width

    def band(name: str, size: float, low: float, high: float, surface: Surface = PLAIN) -> Cylinder:
        return Cylinder(name, axis=Axis.Z, centre=CENTRE, diameter=size, start=low, end=high, sides=surface)

    holding_face = ground_face(fits.tolerance(bearing.outside, 5), parallel_to="B", roughness=1.6)
    spigot = (
        replace(band("Nose", bearing.outside - 1, nose, start), ends=(holding_face, PLAIN)),
        band("Spigot", diameter, start, groove[0], Surface("h6", roughness=1.6)),
        band("O-ring groove", o_ring.floor, *groove, Surface("h9", roughness=1.6)),
        band("Spigot", diameter, groove[1], 0, Surface("h6", roughness=1.6, datum="A")),
    )
    in_spigot = (
        Step(bearing.housing_shoulder, LANTERN_NOSE),
        Step(min(seal.outside - 4, bearing.housing_shoulder - 1), -nose - LANTERN_NOSE - seal.width),
        Step(seal.outside, seal.width, true_to("A", seal.outside, "H8", grade=7)),
    )
    flange = place_lantern(builder, lantern, plan.case.cover_face, spigot, in_spigot, cover, shims)
    foot = Frame().advanced(plan.case.cover_face + lantern.shims)
    seals = [
        builder.place(o_ring.part, foot.advanced(sum(groove) / 2), way_out=Z),
        builder.place(lip_seal(seal), foot.flipped(), way_out=Z),
    ]
    return flange, seals
