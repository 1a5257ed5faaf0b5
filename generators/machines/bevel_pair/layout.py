"""The two gears as parts, set in mesh. The apex is the origin, the pinion lies along x, and the wheel's axis in xz."""

import math
from dataclasses import replace

from generators.calc.sheet import Sheet
from generators.language import Verbatim, phrase
from generators.machines.bevel_pair.params import BevelPairParams
from generators.machines.bevel_pair.sizing import SizedBevelPair
from generators.parts.assembly import Assembly, Callout, Spin, View
from generators.parts.gearing.bevel import bevel_table, bevel_teeth
from generators.parts.gearing.bevel_blanks import BevelHub, bored_bevel
from generators.parts.gearing.rows import angle, number
from generators.parts.meshing import Placed, driven_spin, mesh_of, phased_teeth
from generators.parts.part import Part
from generators.parts.space import ORIGIN, Frame, Vector, X, Y, Z
from generators.parts.teeth import BevelTeeth
from generators.standards.gear_materials import GEAR_STEELS
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.gear_shafts import bevel_shaft


def lay_out(params: BevelPairParams, sized: SizedBevelPair, sheet: Sheet) -> Assembly:
    shaft_angle = sized.mesh.pair.spec.shaft_angle
    towards_apex = Vector(round(math.cos(shaft_angle), 15), 0, math.sin(shaft_angle))
    first, second = (_teeth(params, sized, index) for index in (0, 1))
    driver = Placed(first, Frame(X * -first.apex, X, Z), "pinion:1")
    frame = Frame(towards_apex * -second.apex, towards_apex, Y.cross(towards_apex))
    driven = Placed(phased_teeth(Placed(second, frame), driver), frame, "wheel:1")

    mesh, spin = mesh_of(driver, driven), Spin(ORIGIN, X, 1.0)
    builder = AssemblyBuilder()
    builder.mesh(mesh)
    builder.place(_part(params, sized, 0, driver.teeth), driver.frame, spin)
    builder.place(_part(params, sized, 1, driven.teeth), frame, driven_spin(mesh, spin))
    distances = tuple(Callout(each.frame.origin, ORIGIN, each.frame.z) for each in (driver, driven))
    views = (View("Section through both axes", Y, X, (ORIGIN,), distances),)
    return replace(builder.finish(sheet), views=views, data=_data(params, sized), notes=_notes(sized))


def _teeth(params: BevelPairParams, sized: SizedBevelPair, index: int) -> BevelTeeth:
    crowning, distance = 0.0 if index else sized.crowning, sized.mountings[index].distance
    mate = sized.mesh.pair.spec.names[1 - index]
    table = bevel_table(sized.mesh, index, sized.chords, crowning, params.pair.grade, mate, distance)
    return bevel_teeth(sized.mesh, index, distance, crowning, table)


def _part(params: BevelPairParams, sized: SizedBevelPair, index: int, teeth: BevelTeeth) -> Part:
    keys, seat, id = (
        (params.pinion, params.wheel)[index],
        sized.mountings[index].seat,
        sized.mesh.pair.spec.names[index],
    )
    steel, grade = GEAR_STEELS[keys.material], params.pair.grade
    if isinstance(seat, BevelHub):
        part = bored_bevel(id, ("Bevel pinion", "Bevel wheel")[index], teeth, steel, seat, grade)
    else:
        part = bevel_shaft(id, ("Bevel pinion shaft", "Bevel wheel shaft")[index], teeth, steel, seat, grade)
    notes = ["Test with its mate. Mark both with the number of the set, and each with its mounting distance as found."]
    if keys.flank_roughness:
        notes.append(phrase("The rating needs flanks of Rz {roughness:g} or finer.", roughness=keys.flank_roughness))
    return replace(part, notes=(*part.notes, *notes))


def _data(params: BevelPairParams, sized: SizedBevelPair) -> tuple[tuple[str, str], ...]:
    pair = sized.mesh.pair
    data = [
        ("Ratio", number(pair.cones.ratio, 4)),
        ("Shaft angle", angle(pair.spec.shaft_angle)),
        ("Least normal backlash at the heel", Verbatim(f"{pair.backlash:.3f} mm")),
    ]
    if sized.duty and sized.rating:
        forces = sized.rating.forces
        data += [
            ("Pinion torque", Verbatim(f"{sized.duty.torque / 1000:.5g} N·m")),
            ("Pinion speed", Verbatim(f"{sized.duty.speed:g} rpm")),
            ("Oil", Verbatim(f"ISO VG {params.rating.viscosity:g}")),
        ]
        for index, title in enumerate(("Pinion thrust, forward / reverse", "Wheel thrust, forward / reverse")):
            thrusts = (
                number(side.axial[index], 0 if forces.tangential > 100 else 2) for side in (forces.drive, forces.coast)
            )
            data.append((title, Verbatim(" / ".join(thrusts) + " N")))
    return tuple(data)


def _notes(sized: SizedBevelPair) -> tuple[str, ...]:
    notes = [
        "Shim the pinion to the mounting distance marked on it. Then shim the wheel until the backlash is right.",
        "Under light load the contact must lie at mid-face or a little towards the toe, clear of tips and ends.",
    ]
    spec = sized.mesh.pair.spec
    if spec.spiral_angle:
        notes.append(
            "Forward is the pinion driving anticlockwise, seen from its back."
            if spec.right_hand
            else "Forward is the pinion driving clockwise, seen from its back."
        )
        notes.append("The thrust may draw a gear into the mesh: its bearings must hold it both ways.")
    return tuple(notes)
