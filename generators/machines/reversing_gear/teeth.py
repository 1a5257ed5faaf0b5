"""The three meshes of the one pinion, and the flanks that must be eased at the joints."""

import math
from dataclasses import dataclass, replace

import numpy as np

from generators.calc.records import CheckKind
from generators.calc.remedies import Remedy, change, increase
from generators.calc.search import search, try_out
from generators.calc.sheet import Sheet
from generators.elements.gears import involute
from generators.elements.gears.geometry import gear_geometry
from generators.elements.gears.pair import Cut, GearPair, PairSpec, Subjects
from generators.errors import InputError, refusal
from generators.language import Verbatim, phrase
from generators.machines.reversing_gear.params import TrackKeys
from generators.parts.flanks.involute import half_tooth
from generators.parts.gearing.rows import number
from generators.parts.teeth import InvoluteTeeth
from generators.parts.tracks import Easing
from generators.standards.gear_tables import RACKS

USUAL_SHIFT = 0.3  # keeps the tips of the half rings off the pinion's fillet, at little cost in contact
LEAST_WIDTH = 4  # modules
HALF_RING = "half_ring"
LEAST_CONTACT_RATIO = 1.2  # above the usual 1.1, since an eased flank comes into play late
GREATEST_BACKLASH = 0.25  # modules
EASING_MARGIN = math.radians(2)
RACK = RACKS["A"]


@dataclass(frozen=True)
class Meshes:
    internal: GearPair
    external: GearPair
    half_ring: GearPair


def cut_of(keys: TrackKeys, backlash: float, internal: bool = False) -> Cut:
    grades = keys.grade, keys.grade
    racks = (replace(RACK, root_radius=min(RACK.root_radius, RACK.full_radius(keys.pressure_angle) - 0.01)),) * 2
    return Cut(pressure_angle=keys.pressure_angle, internal=internal, racks=racks, grades=grades, backlash=backlash)


def choose_shift(keys: TrackKeys) -> float:
    """The pinion's shift as given, or else the nearest to the usual one with which all three meshes pass."""
    if keys.profile_shift is not None:
        return keys.profile_shift
    alpha = keys.pressure_angle
    least = involute.least_shift(RACK.dedendum, RACK.root_radius, alpha, keys.pinion_teeth, alpha, 0)
    usual = max(USUAL_SHIFT, math.ceil(100 * least) / 100)
    others = sorted((hundredths / 100 for hundredths in range(0, 61, 2)), key=lambda shift: abs(shift - usual))

    def build(shift: float, sheet: Sheet) -> float:
        size_teeth(keys, LEAST_WIDTH * keys.module, shift, sheet)
        return shift

    return search([usual, *others], lambda shift: try_out(build, shift)).layout


def size_teeth(keys: TrackKeys, face_width: float, shift: float, sheet: Sheet) -> Meshes:
    """The track has the opposite of the pinion's `shift`, which leaves its pitch line where it is."""
    m = keys.module
    sheet.choose("track.face_width", face_width, "mm", "ten modules, or what the duty needs", "b")
    if face_width < LEAST_WIDTH * m:
        raise refusal("track.face_width", "is too narrow to hold the screws", f"Use at least {LEAST_WIDTH * m:g} mm.")
    sheet.choose("track.profile_shift", shift, "", "clear of undercut, and of the half rings' tips", "x")
    centre_distance = m * (keys.internal_teeth - keys.pinion_teeth) / 2
    usual = round(float(involute.recommended_backlash(centre_distance, m)), 2)
    backlash = sheet.choose("track.backlash", keys.backlash or usual, "mm", "ISO/TR 10064-2", "j_bn")
    if backlash > GREATEST_BACKLASH * m:
        raise refusal("track.backlash", "thins the teeth too much", f"Use at most {GREATEST_BACKLASH * m:g} mm.")

    def mesh(segment: str, teeth: int, internal: bool) -> GearPair:
        cut = cut_of(keys, backlash, internal)
        spec = PairSpec(m, (keys.pinion_teeth, teeth), face_width, cut, shifts=(shift, -shift))
        return _trace_mesh(segment, spec, _cure(keys), sheet)

    return Meshes(
        half_ring=mesh(HALF_RING, (keys.internal_teeth - keys.external_teeth) // 2, internal=True),
        internal=mesh("internal_arc", keys.internal_teeth, internal=True),
        external=mesh("external_arc", keys.external_teeth, internal=False),
    )


def _cure(keys: TrackKeys) -> list[Remedy]:
    """A pinned shift or backlash is the likeliest cause, since an open shift is searched for."""
    pinned = [name for name in ("profile_shift", "backlash") if getattr(keys, name) is not None]
    freed = [change(f"track.{name}", to="auto") for name in pinned]
    return [*freed, increase("track.pinion_teeth"), change("track.pressure_angle")]


def _trace_mesh(segment: str, spec: PairSpec, cure: list[Remedy], sheet: Sheet) -> GearPair:
    """Put the sizes and checks of one mesh on the sheet. The pinion's own come once, with its tightest mate."""
    try:
        pair = gear_geometry(spec, trial := Sheet(), Subjects("track", "pinion", segment))
    except InputError as error:
        advice = "Change track.profile_shift, or use more track.pinion_teeth and a wider track."
        raise refusal("track.profile_shift", error.faults[0].problem.replace("_", " "), advice) from None
    gears = pair.gears if segment == HALF_RING else (pair.wheel,)
    for gear in gears:
        source = "ISO 21771, clear of the mate's fillet"
        sheet.solved(f"{gear.name}.tip_diameter", gear.tip_diameter, "mm", source, "d_a")
        sheet.solved(f"{gear.name}.root_diameter", gear.root_diameter, "mm", "ISO 21771", "d_f")
    renamed = {"pinion.root_interference": f"pinion.fillet_in_{segment}"}
    for check in trial.checks:
        if check.id in renamed or check.subject in (gear.name for gear in gears):
            id = renamed.get(check.id, check.id)
            sheet.check(id, check.actual, check.relation, check.limit, check.unit, cure, check.kind)
    sheet.check(f"{segment}.contact_ratio", pair.contact_ratio, ">=", LEAST_CONTACT_RATIO, "", cure, CheckKind.GEOMETRY)
    return pair


def joint_easing(ring: InvoluteTeeth, arc: InvoluteTeeth, reach: float) -> Easing:
    """The half ring's first flank, cut back to clear a pinion that still rolls on the arc.

    That pinion fits the arc's own next tooth, which is thinner at its foot than the half ring's. The two flanks touch
    where their normal meets the joint, and a flat from there clears the arc's. `reach` is the pinion's addendum.
    Points are worked out as (along the pitch line, into the metal) from the pitch point of the joint.
    """
    m, alpha = ring.module, ring.pressure_angle
    half_gap = (math.pi / ring.teeth - ring.half_thickness(alpha)) * ring.reference_radius
    along, deep = half_gap * math.cos(alpha) ** 2, half_gap * math.cos(alpha) * math.sin(alpha)
    radii, angles = half_tooth(arc).T
    flank = radii * np.exp(1j * (math.pi / arc.teeth - angles))
    depths = arc.side * (arc.reference_radius - flank.real)
    worked = (depths > deep + 0.05 * m) & (depths < reach)
    leans = np.arctan2(along - flank.imag[worked], depths[worked] - deep)
    lean = math.radians(math.floor(2 * math.degrees(leans.min(initial=alpha) - EASING_MARGIN)) / 2)

    def on_flat(depth: float) -> tuple[float, float]:
        return along - (depth - deep) * math.tan(lean), depth

    top, floor = deep - 0.15 * m, ring.root_diameter / 2 - ring.reference_radius + 0.02 * m
    outline = (-0.2 * m, top), on_flat(top), on_flat(floor), (-0.2 * m, floor)
    radius, side = round(0.2 * m, 2), arc.side  # the outer joint is at -y
    sizes = {
        "width": number(on_flat(floor)[0], 2),
        "depth": number(ring.reference_radius + floor, 2),
        "angle": Verbatim(f"{number(math.degrees(lean))}°"),
    }
    lines = (
        phrase("Ease this flank: a flat at {angle} to the joint face,", **sizes),
        phrase("{width} from that face at its foot, which is", **sizes),
        phrase("{depth} from the axis; corner R{radius:g}", radius=radius, **sizes),
    )
    return Easing(tuple((x, side * (ring.reference_radius + depth)) for x, depth in outline), radius, lines)
