"""The two gears as parts, set in mesh. The pinion's axis is z, and the middle of the face is at z = 0."""

from dataclasses import replace

from generators.calc.sheet import Sheet
from generators.elements.gears.duty import Edition, HelixModification
from generators.language import Verbatim, phrase
from generators.machines.gear_pair.params import GearPairParams
from generators.machines.gear_pair.sizing import SizedPair
from generators.parts.assembly import Assembly, Callout, Spin, View
from generators.parts.gearing.acceptance import gear_pair_tests
from generators.parts.gearing.blanks import Hub, Ring, gear_blank, ring_blank
from generators.parts.gearing.cylindrical import gear_teeth
from generators.parts.gearing.rows import number
from generators.parts.meshing import Placed, driven_spin, mesh_of, turned_frame
from generators.parts.part import Part
from generators.parts.space import ORIGIN, Frame, Vector, X, Y, Z
from generators.parts.teeth import InvoluteTeeth
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.gear_shafts import toothed_shaft


def lay_out(params: GearPairParams, sized: SizedPair, sheet: Sheet) -> Assembly:
    pair = sized.pair
    (pinion, first), (wheel, second) = (_member(params, sized, index) for index in (0, 1))

    centre = Vector(pair.centre_distance)
    driver = Placed(first, Frame(Vector(z=-first.middle)), "pinion:1")
    frame = turned_frame(Placed(second, Frame(centre + Vector(z=-second.middle))), driver)
    mesh = mesh_of(driver, Placed(second, frame, "wheel:1"))
    spin = Spin(ORIGIN, Z, 1.0)
    builder = AssemblyBuilder()
    builder.mesh(mesh)
    builder.place(pinion, driver.frame, spin)
    builder.place(wheel, frame, driven_spin(mesh, spin))

    views = (
        View("Section through both axes", Y, X, (ORIGIN,)),
        View("Along the axes", -Z, X, callouts=(Callout(ORIGIN, centre, X),)),
    )
    data: list[tuple[str, str]] = [
        ("Ratio", number(pair.ratio, 4)),
    ]
    if duty := sized.duty:
        data += [
            ("Pinion torque", Verbatim(f"{duty.torque / 1000:.5g} N·m")),
            ("Pinion speed", Verbatim(f"{duty.speed:g} rpm")),
        ]
    if sized.duty and not params.variable_duty:
        data.append(("Oil", Verbatim(f"ISO VG {params.rating.viscosity:g}")))
    notes = ("Check the backlash at four places round the wheel, and the contact pattern under light load.",)
    return replace(builder.finish(sheet), views=views, data=tuple(data), notes=notes, acceptance=gear_pair_tests(pair))


def _member(params: GearPairParams, sized: SizedPair, index: int) -> tuple[Part, InvoluteTeeth]:
    pair, seat, steel = sized.pair, sized.seats[index], sized.steels[index]
    id, grade = pair.gears[index].name, pair.spec.cut.grades[index]
    width = (params.pinion, params.wheel)[index].width or pair.face_width
    teeth = gear_teeth(pair, index, 0.0, width, pair.gears[1 - index].name)
    if isinstance(seat, Hub):
        part = gear_blank(id, ("Pinion", "Wheel")[index], teeth, steel, seat, grade)
    elif isinstance(seat, Ring):
        part = ring_blank(id, "Internal gear", teeth, steel, seat, grade)
    else:
        part = toothed_shaft(id, ("Pinion shaft", "Wheel shaft")[index], teeth, steel, seat, grade)
    return replace(part, notes=part.notes + _modifications(params, index)), teeth


def _modifications(params: GearPairParams, index: int) -> tuple[str, ...]:
    """What the rating counts on and the solid does not show."""
    rating, notes = params.rating, []
    if rating.tip_relief and rating.edition is not Edition.DIN_3990:
        notes.append(phrase("Tip relief {relief:g} µm.", relief=rating.tip_relief))
    if rating.helix_modification is not HelixModification.NONE and index == 0:
        notes.append(phrase("Modify the flank line: {kind}.", kind=rating.helix_modification.value))
    if params.duty and not params.variable_duty and (roughness := (params.pinion, params.wheel)[index].flank_roughness):
        notes.append(phrase("The rating needs flanks of Rz {roughness:g} or finer.", roughness=roughness))
    return tuple(notes)
