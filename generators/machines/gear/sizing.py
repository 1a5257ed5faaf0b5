"""The calculation of a single gear, in the order of its sheet."""

import math
from dataclasses import dataclass
from typing import Any

from generators.calc.records import CheckKind
from generators.calc.remedies import advise
from generators.calc.sheet import Sheet
from generators.elements.gears import involute
from generators.elements.gears.geometry import lone_gear
from generators.elements.gears.measuring import measure_gear
from generators.elements.gears.pair import STOCK_UNDERCUT, Cut, CutGears, PairSpec
from generators.errors import refusal
from generators.machines.gear.finding import ToothData, tooth_data
from generators.machines.gear.params import GearParams, Measured
from generators.machines.gear_pair.hubs import Carried, choose_hub
from generators.machines.gear_pair.journals import journals_beside
from generators.parts.gearing.blanks import Hub
from generators.parts.gearing.spindles import Journals
from generators.standards.gear_materials import GEAR_STEELS, GearSteel
from generators.standards.gear_tables import RACKS
from generators.standards.inches import is_inch_pitch, pitch_name
from generators.standards.materials import material

# The shifts that a mate can have and still be a sound gear.
MATE_SHIFTS = -1.0, 1.5


@dataclass(frozen=True, kw_only=True)
class SizedGear:
    """`mate` has the teeth of the mating gear and the centre distance, where they are known."""

    cut: CutGears
    steel: GearSteel
    seat: Hub | Journals
    mate: tuple[int, float] | None
    candidates: tuple[dict[str, Any], ...]


def size(params: GearParams, sheet: Sheet) -> SizedGear:
    keys, measured = params.gear, params.measured
    data = tooth_data(params, sheet)
    if not data.helix:
        sheet.unused("gear.hand", "Spur teeth have no hand.")
    sheet.section("Geometry")
    sheet.choose("gear.module", data.module, "mm", "the likeliest", "m_n")
    if is_inch_pitch(data.module):
        sheet.solved("gear.pitch", pitch_name(data.module), "", "from the module")
    reason = "the likeliest" if measured else "usual"
    sheet.choose("gear.pressure_angle", round(math.degrees(data.pressure_angle), 9), "deg", reason, "alpha_n")
    sheet.choose("gear.helix_angle", round(math.degrees(data.helix), 9), "deg", reason, "beta")
    sheet.choose("gear.profile_shift", data.shift, "", reason, "x")
    sheet.choose("gear.rack", data.rack, "", reason)
    cut = lone_gear(_spec(params, data), sheet, "gear")
    mate = _mate(cut, measured, sheet) if measured else None

    sheet.section("Measuring sizes")
    measure_gear(cut, 0, sheet)
    sheet.section("Hub")
    steel, root = GEAR_STEELS[keys.material], cut.gears[0].root_diameter
    teeth = Carried("gear", material(steel.stock), root, data.module, keys.face_width, None, is_inch_pitch(data.module))
    seat = choose_hub(keys, teeth, True, sheet) or journals_beside(keys, teeth, sheet)
    return SizedGear(cut=cut, steel=steel, seat=seat, mate=mate, candidates=data.candidates)


def _spec(params: GearParams, data: ToothData) -> PairSpec:
    """Of the gear with a mate just like it, which only settles the usual backlash."""
    keys, tip, allowance = params.gear, data.tip_diameter, params.gear.thickness_allowance
    if not RACKS[data.rack].fits(data.pressure_angle):
        problem = f"at {math.degrees(data.pressure_angle):g}° the cutter of so deep a rack comes to a point"
        raise refusal("gear.rack", problem, "Leave it out, or use a shallower one.")
    rack = RACKS[data.rack].fitted_to(data.pressure_angle)
    cut = Cut(
        helix=-data.helix if data.helix and keys.hand == "left" else data.helix,
        pressure_angle=data.pressure_angle,
        racks=(rack, rack),
        grades=(keys.grade, keys.grade),
        allowances=None if allowance is None else (allowance, allowance),
        tip_diameters=(tip, tip) if tip else None,
        undercut_limit=STOCK_UNDERCUT,
        cutter_teeth=(keys.cutter_teeth, None),
    )
    return PairSpec(data.module, (keys.teeth, keys.teeth), keys.face_width, cut, shifts=(data.shift, data.shift))


def _mate(cut: CutGears, measured: Measured, sheet: Sheet) -> tuple[int, float] | None:
    """The shift that the mate must have, for the new gear to run with it at the measured distance."""
    teeth, distance = measured.mate_teeth, measured.centre_distance
    if not (teeth and distance):
        return None
    gear, section = cut.gears[0], cut.section
    unshifted = sheet.derive(
        "mate.reference_centre_distance",
        involute.reference_centre_distance,
        m_n=section.module,
        z_1=gear.teeth,
        z_2=teeth,
        beta=section.helix,
        s=1,
    )
    shift = (distance - unshifted) / section.module - gear.shift
    if distance > unshifted * math.cos(section.transverse_angle):
        working = involute.working_angle(unshifted, distance, section.transverse_angle)
        total = involute.shift_sum(gear.teeth, teeth, 1, working, section.transverse_angle, section.pressure_angle)
        shift = float(total) - gear.shift
    sheet.solved("mate.profile_shift", shift, "", "what the centre distance leaves for it", "x_2")
    beyond = max(MATE_SHIFTS[0] - shift, shift - MATE_SHIFTS[1], 0)
    cure = advise("Measure the centre distance and count the mate's teeth again.")
    sheet.check("mate.shift_out_of_range", beyond, "<=", 0, "", cure, CheckKind.GEOMETRY)
    return teeth, distance
