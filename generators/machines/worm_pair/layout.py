"""The worm and the wheel as parts, set in mesh. The wheel's axis is z, and the worm lies along x."""

from dataclasses import replace

from generators.calc.sheet import Sheet
from generators.language import Verbatim, phrase
from generators.machines.worm_pair.params import WormPairParams
from generators.machines.worm_pair.sizing import SizedWormPair
from generators.parts.assembly import Assembly, Callout, Spin, View
from generators.parts.gearing.acceptance import worm_pair_tests
from generators.parts.gearing.blanks import worm_wheel_blank
from generators.parts.gearing.rows import number
from generators.parts.gearing.worm import wheel_teeth, worm_thread
from generators.parts.meshing import Placed, driven_spin, mesh_of, phased_teeth
from generators.parts.space import ORIGIN, Frame, Vector, X, Y, Z
from generators.standards.gear_materials import GEAR_STEELS
from generators.standards.worm_tables import RIMS
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.gear_shafts import toothed_shaft


def lay_out(params: WormPairParams, sized: SizedWormPair, sheet: Sheet) -> Assembly:
    pair = sized.pair
    grade = params.worm.grade
    thread = worm_thread(pair, 0.0, "wheel")
    worm = toothed_shaft("worm", "Worm", thread, GEAR_STEELS[params.worm.material], sized.journals, grade)
    centre = Vector(y=pair.centre_distance)
    driver = Placed(thread, Frame(centre, X, -Y), "worm:1")

    width = pair.wheel.face_width
    frame = Frame(Vector(z=-width / 2))
    teeth = phased_teeth(Placed(wheel_teeth(pair, width / 2, "worm"), frame), driver)
    wheel = worm_wheel_blank("wheel", "Worm wheel", teeth, RIMS[params.wheel.material], sized.hub, grade)

    mesh, spin = mesh_of(driver, Placed(teeth, frame, "wheel:1")), Spin(centre, X, 1.0)
    builder = AssemblyBuilder()
    builder.mesh(mesh)
    builder.place(worm, driver.frame, spin)
    builder.place(wheel, frame, driven_spin(mesh, spin))
    views = (
        View("Section through the worm's axis", -Z, X, (ORIGIN,)),
        View("Section through the wheel's axis", X, Z, (ORIGIN,), (Callout(ORIGIN, centre, Y),)),
    )
    return replace(
        builder.finish(sheet), views=views, data=_data(sized), notes=_notes(sized), acceptance=worm_pair_tests(pair)
    )


def _data(sized: SizedWormPair) -> tuple[tuple[str, str], ...]:
    pair = sized.pair
    data: list[tuple[str, str]] = [
        ("Ratio", number(pair.ratio, 4)),
    ]
    if sized.duty and sized.rating:
        data += [
            ("Wheel torque", Verbatim(f"{sized.duty.torque / 1000:.5g} N·m")),
            ("Worm speed", Verbatim(f"{sized.rating.worm_speed:.5g} rpm")),
            ("Input power", Verbatim(f"{sized.rating.power:.3g} kW")),
            ("Efficiency", number(sized.rating.efficiency.forward, 2)),
        ]
    return tuple(data)


def _notes(sized: SizedWormPair) -> tuple[str, ...]:
    notes = ["Shim the wheel until its mid-plane holds the worm's axis: the contact must lie towards the leaving side."]
    if gradient := sized.pair.spec.cut.gradient:
        notes += [
            "The wheel fits one way round only. Screw the worm in thin end first.",
            phrase(
                "Each mm that the worm moves towards its thin end, up to {travel:g}, takes up {change:g} of backlash.",
                change=gradient,
                travel=round(sized.pair.worm.travel, 1),
            ),
        ]
    return tuple(notes)
