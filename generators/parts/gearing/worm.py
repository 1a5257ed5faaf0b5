"""The thread of a worm and the teeth of its wheel, with the data tables of their drawings."""

import math
from dataclasses import replace

from generators.calc.records import CheckKind
from generators.calc.remedies import decrease
from generators.calc.sheet import Sheet
from generators.elements.worms.measuring import over_wires
from generators.elements.worms.pair import WormForm, WormPair
from generators.errors import refusal
from generators.language import Verbatim
from generators.parts.flanks.wheel import least_tip_thickness
from generators.parts.flanks.worm import closed_gap, has_room_for_fillets
from generators.parts.gearing.rows import (
    UNVERIFIED,
    angle,
    between,
    centre_distance,
    either_side,
    hand,
    microns,
    number,
    unverified,
)
from generators.parts.gearing.tolerances import tip_fit
from generators.parts.teeth import DataRow, WheelTeeth, WormMesh, WormThread
from generators.standards.gear_tables import flank_finish
from generators.standards.inches import threads_per_inch
from generators.standards.worm_tables import WormTolerances, axis_tolerances, thread_tolerances, wheel_tolerances

POINTED, LEAST_CORNER_LAND = 0.03, 0.1  # modules


def worm_mesh(pair: WormPair) -> WormMesh:
    spec, cut = pair.spec, pair.spec.cut
    return WormMesh(
        form=cut.form,
        module=spec.module,
        starts=spec.starts,
        wheel_teeth=spec.teeth,
        worm_diameter=spec.diameter,
        centre_distance=pair.centre_distance,
        pressure_angle=cut.pressure_angle,
        right_hand=cut.right_hand,
        gradient=cut.gradient,
        axial_backlash=pair.axial_backlash,
        dedendum=1 + cut.clearance,
        grinding_wheel=spec.grinding_wheel,
    )


def worm_thread(pair: WormPair, reference: float, mate: str = "") -> WormThread:
    """The thread whose reference section lies at z = `reference`. Its thick end is towards +z."""
    worm, spec = pair.worm, pair.spec
    rows = [
        *_shared(pair),
        ("Reference diameter", "d1", number(pair.spec.diameter)),
        ("Thread depth", "h", number((worm.tip_diameter - worm.root_diameter) / 2)),
        ("Root diameter", "df1", number(worm.root_diameter)),
        ("Roughness of the flanks", "Ra", number(flank_finish(pair.spec.cut.grade - 1))),
        ("Normal thickness", "sn", between(worm.chord, worm.chord - worm.thickness_tolerance)),
        ("Measured below the tip", "hn", number(worm.chord_height)),
    ]
    if wires := over_wires(pair):
        rows += [
            ("Wire diameter", "DM", number(wires.wire)),
            ("Size over three wires", "M", between(wires.thickest, wires.thinnest)),
        ]
    if worm.flanks:
        rows += [
            ("Measured from the thin end", "", number(worm.reference)),
            ("Thick end", "", "right, as drawn"),
            ("Adjustment travel", "", number(worm.travel, 1)),
        ]
    tolerances = thread_tolerances(spec.cut.grade, spec.module, spec.diameter, spec.starts)
    rows += [
        ("Teeth of the wheel", "z2", number(spec.teeth)),
        *_mating(pair, mate),
        *_accuracy(spec.cut.grade, tolerances, ("Lead tolerance", Verbatim("Fpz"))),
    ]
    tips = tip_fit(worm.tip_diameter, worm.thickness_tolerance, math.tan(worm.normal_angle))
    return WormThread(worm_mesh(pair), reference - worm.reference, worm.length, reference, tuple(rows), tips)


def wheel_teeth(pair: WormPair, middle: float, mate: str = "") -> WheelTeeth:
    """The teeth whose mid-plane lies at z = `middle`."""
    wheel, grade = pair.wheel, pair.spec.cut.grade
    tolerances = wheel_tolerances(grade, pair.spec.module, wheel.reference_diameter)
    _, mid_plane = axis_tolerances(grade, pair.centre_distance)
    rows = [
        ("Teeth", "z2", number(pair.spec.teeth)),
        ("Reference diameter", "d2", number(wheel.reference_diameter)),
        ("Profile shift", "x2", number(wheel.shift, 4)),
        *_shared(pair),
        ("Reference diameter of the worm", "d1", number(pair.spec.diameter)),
        ("Root diameter", "df2", number(wheel.root_diameter)),
        ("Roughness of the flanks", "Ra", number(flank_finish(max(pair.spec.cut.grade, 7)))),
        ("Axial thickness of the hob", "sx0", number(_half_pitch(pair))),
        *_mating(pair, mate),
        ("Mid-plane from the worm's axis", "fx", unverified(either_side(0, mid_plane))),
        *_accuracy(grade, tolerances, ("Total pitch tolerance", Verbatim("Fp"))),
    ]
    return replace(_bare_teeth(pair, middle), data=tuple(rows))


def orientation_notes(teeth: WheelTeeth) -> tuple[str, ...]:
    """The teeth of a dual-lead wheel are not symmetric, so its drawing must say which way round they are."""
    if not teeth.mesh.gradient:
        return ()
    if teeth.turned_over:
        return (
            "Seen from the face that is drawn on the right, with the hob on top, the hob's thick end is on the left.",
        )
    return ("Seen from the face that is drawn on the right, with the hob on top, the hob's thick end is on the right.",)


def has_sound_corners(pair: WormPair) -> bool:
    return least_tip_thickness(_bare_teeth(pair, 0.0)) >= LEAST_CORNER_LAND * pair.spec.module


def check_wheel_corners(pair: WormPair, sheet: Sheet) -> None:
    """Towards the faces a hobbed tooth runs out sooner than it does in the mid-plane."""
    if not has_room_for_fillets(thread := _bare_thread(pair)):
        raise closed_gap(thread.mesh)
    land = least_tip_thickness(_bare_teeth(pair, 0.0))
    sheet.solved("wheel.least_tip_land", land, "mm", "envelope of the hob, over the whole face", "s_e2")
    if land <= POINTED * pair.spec.module:
        problem = "the wheel's teeth come to a point at their corners"
        raise refusal("wheel.outside_diameter", problem, "Lessen it, wheel.face_width or the centre distance.")
    cure = decrease("wheel.outside_diameter"), decrease("wheel.face_width"), decrease("worm.centre_distance")
    sheet.check("wheel.corners", land, ">=", LEAST_CORNER_LAND * pair.spec.module, "mm", cure, CheckKind.GEOMETRY)


def _bare_thread(pair: WormPair) -> WormThread:
    return WormThread(worm_mesh(pair), -pair.worm.reference, pair.worm.length, 0.0)


def _bare_teeth(pair: WormPair, middle: float) -> WheelTeeth:
    wheel = pair.wheel
    return WheelTeeth(worm_mesh(pair), middle, wheel.face_width, wheel.throat_diameter, wheel.outside_diameter)


def _half_pitch(pair: WormPair) -> float:
    return pair.worm.lead / pair.spec.starts / 2


def _shared(pair: WormPair) -> list[DataRow]:
    spec, cut, worm = pair.spec, pair.spec.cut, pair.worm
    axial = cut.form == WormForm.ZA
    rows: list[DataRow] = [
        ("Worm form", "", Verbatim(cut.form)),
        ("Axial module", "mx", number(spec.module, 4)),
        ("Starts", "z1", number(spec.starts)),
        ("Pressure angle", "αx" if axial else "αn", angle(cut.pressure_angle)),
        ("Lead angle", "γ", angle(worm.lead_angle)),
        ("Hand", "", hand(cut.right_hand)),
    ]
    if threads := threads_per_inch(spec.module):
        rows.insert(2, ("Threads per inch", "", number(threads)))
    if spec.grinding_wheel:
        rows.insert(1, ("Diameter of the grinding wheel", "d0", number(spec.grinding_wheel)))
    if not worm.flanks:
        return [*rows, ("Lead", "pz", number(worm.lead, 4))]
    longer, shorter = worm.flanks
    return [
        *rows,
        ("Module, flank facing the thick end", "ma", number(longer.module, 5)),
        ("Lead, flank facing the thick end", "pza", number(longer.lead, 4)),
        ("Module, flank facing the thin end", "mb", number(shorter.module, 5)),
        ("Lead, flank facing the thin end", "pzb", number(shorter.lead, 4)),
    ]


def _mating(pair: WormPair, mate: str) -> list[DataRow]:
    tolerance, _ = axis_tolerances(pair.spec.cut.grade, pair.centre_distance)
    # A dual-lead worm is moved along until its backlash is right, whatever the distance.
    backlash = math.inf if pair.worm.flanks else pair.backlash
    limits = centre_distance(pair.centre_distance, tolerance, backlash, pair.worm.normal_angle)
    return [
        *([("Mating part", "", Verbatim(mate))] if mate else []),
        ("Centre distance", "a", unverified(limits)),
        ("Normal backlash", "jn", number(pair.backlash)),
    ]


def _accuracy(grade: int, tolerances: WormTolerances, total: tuple[str, str]) -> list[DataRow]:
    """`total` is the name and symbol of the tolerance over many pitches."""
    return [
        ("Accuracy grade", "", Verbatim(f"{grade} GB/T 10089")),
        ("Single pitch tolerance", "fp", unverified(microns(tolerances.pitch))),
        (*total, unverified(microns(tolerances.total_pitch))),
        ("Total profile tolerance", "Fα", unverified(microns(tolerances.profile))),
        ("Run-out tolerance", Verbatim("Fr"), unverified(microns(tolerances.run_out))),
        UNVERIFIED,
    ]
