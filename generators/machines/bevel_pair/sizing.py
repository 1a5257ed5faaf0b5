"""The calculation of a single bevel pair, in the order of its sheet."""

from dataclasses import dataclass, replace

from generators.calc.formula import formula
from generators.calc.maths import Real, minimum
from generators.calc.remedies import Remedy, change
from generators.calc.sheet import Sheet
from generators.elements.bevels.geometry import bevel_geometry
from generators.elements.bevels.load_factors import BevelConditions
from generators.elements.bevels.measuring import Chord, measure_bevel
from generators.elements.bevels.mesh import BevelMesh, bevel_mesh
from generators.elements.bevels.pair import BevelSpec
from generators.elements.bevels.rating import BevelRating, rate_bevel_pair
from generators.elements.bevels.search import search_bevel_pair, with_sound_teeth
from generators.elements.gears.duty import Duty
from generators.errors import refusal
from generators.language import Verbatim, phrase
from generators.machines.bevel_pair.mounting import Mounting, mount
from generators.machines.bevel_pair.params import GREATEST_MODULE, BevelPairParams, Member, Pair
from generators.machines.pairs import pinion_duty, refuse_other_ratio, usual_roughness
from generators.standards.gear_materials import GEAR_STEELS, GearSteel
from generators.standards.gear_tables import MODULES

BLANK_SIZES = "mounting_distance", "hub_diameter", "hub_length", "bolt_circle", "bearing_span"
SAMPLE_MODULE = 2.0


@dataclass(frozen=True)
class SizedBevelPair:
    mesh: BevelMesh
    crowning: float
    chords: tuple[Chord, Chord]
    mountings: tuple[Mounting, Mounting]
    duty: Duty | None
    rating: BevelRating | None


@formula("mm", "C_beta", "customary for cut teeth")
def usual_crowning(b: Real) -> Real:
    return minimum(b / 1500, 0.03)


def size(params: BevelPairParams, sheet: Sheet) -> SizedBevelPair:
    duty = pinion_duty(params.duty, sheet) if params.duty else None
    if not params.pair.ratio:
        sheet.unused("pair.ratio_tolerance", "No ratio is given.")
    if not (params.pair.spiral_angle or params.pair.cutter_diameter):
        sheet.unused("pair.hand", "Straight teeth have no hand.")
    return _trace(params, _spec(params, duty), duty, sheet)


def _trace(params: BevelPairParams, spec: BevelSpec, duty: Duty | None, sheet: Sheet) -> SizedBevelPair:
    sheet.section("Geometry")
    sheet.choose("pair.module", spec.module, "mm", "the smallest that passes", "m_et")
    sheet.choose("pair.teeth", spec.teeth, "", "usual for this ratio", "z")
    pair = bevel_geometry(spec, sheet)
    sheet.section("Contact, tips and roots")
    mesh = bevel_mesh(pair, sheet)

    sheet.section("Measuring sizes")
    crowning = params.pair.crowning
    if crowning is None:
        crowning = round(float(usual_crowning(pair.cones.face_width)), 3) if pair.line.cutter_radius else 0.0
    sheet.choose("pair.crowning", crowning, "mm", "customary for curved teeth; straight ones have none", "C_beta")
    first, second = (measure_bevel(pair, index, params.pair.grade, bool(crowning), sheet) for index in (0, 1))

    rating = rate_bevel_pair(mesh, duty, _conditions(params), sheet, titled=True) if duty else None
    sheet.section("Blanks and their mounting")
    peak = duty.torque * duty.application_factor if duty else 0.0
    mountings = (
        mount(params.pinion, mesh, 0, peak, sheet),
        mount(params.wheel, mesh, 1, peak * pair.cones.ratio, sheet),
    )
    return SizedBevelPair(mesh, crowning, (first, second), mountings, duty, rating)


def _spec(params: BevelPairParams, duty: Duty | None) -> BevelSpec:
    pair = params.pair
    if pair.teeth and pair.ratio:
        refuse_other_ratio(pair.teeth, pair.ratio, pair.ratio_tolerance)
    if pair.module and pair.teeth:
        return with_sound_teeth(_cut(pair, pair.module, pair.teeth))
    if duty is None or not (pair.ratio or pair.teeth):
        cure = "Give module and teeth to check a pair, or a ratio and a [duty] to design one."
        raise refusal("pair.module" if pair.teeth else "pair.teeth", "is missing", cure)
    # Proportions hardly depend on the module, so they are found once.
    sound = None
    if pair.teeth:
        sample = _cut(pair, SAMPLE_MODULE, pair.teeth)
        sound = with_sound_teeth(replace(sample, face_width=None, backlash=None, edge_radii=None))

    def cut(module: float, teeth: tuple[int, int]) -> BevelSpec:
        spec = _cut(pair, module, teeth)
        return replace(spec, shift=sound.shift, addendum=sound.addendum) if sound else spec

    return search_bevel_pair(
        cut,
        [pair.module] if pair.module else [each for each in MODULES if 0.5 <= each <= GREATEST_MODULE],
        pair.teeth or (pair.ratio or 1.0),
        pair.ratio_tolerance,
        lambda spec, sheet: _trace(params, spec, duty, sheet),
    )


def _cut(pair: Pair, module: float, teeth: tuple[int, int]) -> BevelSpec:
    return BevelSpec(
        module,
        teeth,
        face_width=pair.face_width,
        spiral_angle=pair.spiral_angle,
        shaft_angle=pair.shaft_angle,
        pressure_angle=pair.pressure_angle,
        cutter_diameter=pair.cutter_diameter,
        right_hand=pair.hand == "right",
        system=pair.system,
        taper=pair.taper,
        parallel_clearance=pair.parallel_clearance,
        addendum=pair.addendum,
        clearance=pair.clearance,
        shift=pair.profile_shift,
        thickness_shift=pair.thickness_shift,
        backlash=pair.backlash,
        edge_radii=pair.edge_radius,
    )


def _conditions(params: BevelPairParams) -> BevelConditions:
    rating, pinion, wheel = params.rating, params.pinion, params.wheel
    usual = usual_roughness(params.pair.grade)
    return BevelConditions(
        steels=(_steel(pinion), _steel(wheel)),
        grade=params.pair.grade,
        overhung=rating.overhung,
        pattern=rating.pattern,
        contact_safety=rating.contact_safety,
        root_safety=rating.root_safety,
        viscosity=rating.viscosity,
        flank_roughness=(pinion.flank_roughness or usual, wheel.flank_roughness or usual),
        root_roughness=(pinion.root_roughness, wheel.root_roughness),
        pitting_permitted=rating.pitting_permitted,
        optimum_life=rating.optimum_life,
        pitch_deviation=rating.pitch_deviation,
        dynamic_factor=rating.dynamic_factor,
        face_load_factor=rating.face_load_factor,
        transverse_load_factor=rating.transverse_load_factor,
        mean_stress=(pinion.mean_stress_factor, wheel.mean_stress_factor),
        cure=() if params.pair.module else _freer_search(params),
    )


def _freer_search(params: BevelPairParams) -> tuple[Remedy, ...]:
    """A pinned size of a blank keeps the search from larger teeth."""
    members = {"pinion": params.pinion, "wheel": params.wheel}
    keys = [f"{name}.{key}" for name, member in members.items() for key in BLANK_SIZES if getattr(member, key)]
    return tuple(change(key, advice=phrase("Leave {key} out.", key=Verbatim(key))) for key in keys)


def _steel(member: Member) -> GearSteel:
    steel = GEAR_STEELS[member.material]
    if member.contact_limit and member.root_limit:
        steel = replace(steel, source="given", verified=True)
    return replace(
        steel,
        contact_limit=member.contact_limit or steel.contact_limit,
        root_limit=member.root_limit or steel.root_limit,
    )
