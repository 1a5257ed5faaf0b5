"""The choice of each pair, and its rating."""

import math
from dataclasses import dataclass, replace

from generators.calc.records import CheckKind
from generators.calc.remedies import Remedy, decrease, increase
from generators.calc.search import Trial, search, try_out
from generators.calc.sheet import Sheet
from generators.elements.bevels.geometry import bevel_geometry
from generators.elements.bevels.load_factors import BevelConditions
from generators.elements.bevels.mesh import BevelMesh, bevel_mesh
from generators.elements.bevels.pair import BevelSpec
from generators.elements.bevels.rating import rate_bevel_pair
from generators.elements.bevels.search import search_bevel_pair, with_sound_teeth
from generators.elements.gears.duty import Conditions, Duty, HelixModification, Mounting, pitch_line_speed
from generators.elements.gears.estimate import first_estimate
from generators.elements.gears.geometry import gear_geometry
from generators.elements.gears.pair import Cut, GearPair, PairSpec, Subjects
from generators.elements.gears.rating import rate_gear_pair
from generators.elements.gears.search import Brief, search_gear_pair
from generators.elements.worms.geometry import worm_geometry
from generators.elements.worms.pair import WormCut, WormPair, WormSpec
from generators.elements.worms.rating import WormConditions, WormDuty, rate_worm_pair
from generators.elements.worms.search import WormBrief, search_worm_pair
from generators.errors import refusal
from generators.language import phrase
from generators.machines.pairs import usual_roughness
from generators.machines.reducer.params import ReducerParams
from generators.parts.gearing.bevel import bevel_teeth
from generators.parts.gearing.bevel_blanks import rim_of
from generators.parts.gearing.worm import check_wheel_corners
from generators.standards.catalogue import catalogue_cache
from generators.standards.gear_materials import GEAR_STEELS, GearSteel
from generators.standards.gear_tables import MODULES
from generators.standards.materials import material
from generators.standards.worm_tables import RIMS
from generators.subassemblies.lubrication.checks import FASTEST_DIP

# The R20 series, with the 150 that is also usual.
CENTRE_DISTANCES = (
    *(50, 56, 63, 71, 80, 90, 100, 112, 125, 140, 150, 160, 180),
    *(200, 225, 250, 280, 315, 355, 400, 450, 500, 560, 630, 710, 800),
)
LEAST_MODULE = 0.011  # of the centre distance, so that a tooth survives a slight misalignment
UNDER_ESTIMATE = 0.6  # of the textbook's first size, from which the search starts
SEARCH_VISCOSITY = 220.0  # mm²/s, before the oil is chosen
SEARCH_MARGIN = 1.07  # on the torque, since the real span is not yet known
SPAN_OVER_FACES = 60.0  # by which a span exceeds the faces between its bearings, before it is laid out
SPIRAL_ANGLE = math.radians(35)
GROUND_GRADE, HOBBED_GRADE = 6, 7
RELIEF_PER_MODULE, LEAST_RELIEF = 8, 10  # µm
HARD_WORM = 430.0  # HB, which is 45 HRC
WORM_GRADE = 7
SLENDEREST = 6.5  # a wheel's diameter over its worm's, which bends
FATTEST = 12.8  # a worm's diameter in modules; a fatter one rubs faster, and needs larger bores to pass
LARGEST_WORM = 500.0
FIRST = Subjects("first_stage", "first_pinion", "first_wheel")
SECOND = Subjects("second_stage", "second_pinion", "second_wheel")

LIGHTER_DUTY = decrease("duty.torque"), decrease("conveyor.pull")

Pair = GearPair | BevelMesh | WormPair


@dataclass(frozen=True)
class Room:
    """What the shafts ask of a pair: its least centre distance, and the least root diameters of pinion and wheel."""

    centre_distance: float
    pinion_root: float
    wheel_root: float


def steels(params: ReducerParams) -> tuple[GearSteel, GearSteel]:
    return pinion_steel(params), GEAR_STEELS[params.gears.wheel_material]


def pinion_steel(params: ReducerParams) -> GearSteel:
    steel = GEAR_STEELS[params.gears.pinion_material]
    if not material(steel.stock).is_steel:
        raise refusal("gears.pinion_material", "a pinion is cut on its shaft, which cannot be iron", "Use a steel.")
    return steel


def grade_of(params: ReducerParams) -> int:
    """Hardened teeth are ground, and others are hobbed."""
    return params.gears.grade or (
        GROUND_GRADE if all(steel.kind.hardened for steel in steels(params)) else HOBBED_GRADE
    )


def stronger(subjects: Subjects) -> tuple[Remedy, ...]:
    sizes = (increase(f"{subjects.pair}.{key}") for key in ("face_width", "centre_distance", "module"))
    return *sizes, *LIGHTER_DUTY


def tip_relief(params: ReducerParams, module: float) -> float:
    """In µm, about the teeth's deflection. Only ground teeth get it."""
    return float(max(round(RELIEF_PER_MODULE * module), LEAST_RELIEF)) if grade_of(params) <= GROUND_GRADE else 0.0


def flank_notes(params: ReducerParams, module: float) -> tuple[str, ...]:
    relief = tip_relief(params, module)
    return (phrase("Tip relief {relief:g} µm.", relief=relief),) if relief else ()


def helical_conditions(
    params: ReducerParams, subjects: Subjects, module: float, mounting: Mounting, viscosity: float
) -> Conditions:
    roughness = usual_roughness(grade_of(params))
    return Conditions(
        steels=steels(params),
        contact_safety=params.gears.contact_safety,
        root_safety=params.gears.root_safety,
        viscosity=viscosity,
        flank_roughness=(roughness, roughness),
        tip_relief=tip_relief(params, module),
        helix_modification=HelixModification.CROWNING,
        # Soft flanks run in, and their first pits close again.
        pitting_permitted=not any(steel.kind.hardened for steel in steels(params)),
        mounting=mounting,
        cure=stronger(subjects),
    )


def bevel_conditions(params: ReducerParams, viscosity: float) -> BevelConditions:
    return BevelConditions(
        steels=steels(params),
        grade=bevel_grade(params),
        contact_safety=params.gears.contact_safety,
        root_safety=params.gears.root_safety,
        viscosity=viscosity,
    )


def bevel_grade(params: ReducerParams) -> int:
    """Bevels are lapped where helical gears are ground."""
    return max(grade_of(params), 7)


def worm_conditions(params: ReducerParams) -> WormConditions:
    return WormConditions(
        rim=RIMS[params.worm.wheel_material],
        hard_worm=pinion_steel(params).hardness >= HARD_WORM,
        other_losses=0.97 * params.efficiency.bearings,  # with the churning of a worm that dips
        cure=(increase("worm.centre_distance"), increase("worm.module"), *LIGHTER_DUTY),
    )


@catalogue_cache
def choose_helical(
    params: ReducerParams, subjects: Subjects, ratio: float, duty: Duty, room: Room, faces: int
) -> GearPair:
    """On the least round centre distance that passes. `faces` is the number of gears that lie between its bearings."""
    given = params.first_stage if subjects is FIRST else params.second_stage
    grade = grade_of(params)
    # The wheel and the pinion of a middle shaft have the same hand, so that their thrusts oppose.
    cut = Cut(helix=params.gears.helix_angle * (1 if subjects is FIRST else -1), grades=(grade, grade))

    with_margin = replace(duty, torque=SEARCH_MARGIN * duty.torque)

    def judge(pair: GearPair, sheet: Sheet) -> None:
        span = faces * pair.face_width + SPAN_OVER_FACES
        mounting = Mounting(span, offset=(faces - 1) * pair.face_width / 2, shaft_diameter=pair.pinion.root_diameter)
        conditions = helical_conditions(params, subjects, pair.spec.module, mounting, SEARCH_VISCOSITY)
        rate_gear_pair(pair, with_margin, conditions, sheet)

    def rated(spec: PairSpec, sheet: Sheet) -> GearPair:
        pair = gear_geometry(spec, sheet, subjects)
        judge(pair, sheet)
        return pair

    def on_distance(distance: float) -> Trial[GearPair]:
        brief = Brief(
            ratio=given.teeth[1] / given.teeth[0] if given.teeth else ratio,
            cut=cut,
            teeth=given.teeth,
            module=given.module,
            face_width=given.face_width,
            centre_distance=distance or None,
            least_root_diameter=0.0 if given.centre_distance or not distance else room.pinion_root,
            ratio_tolerance=params.duty.speed_tolerance * 2 / 3,
            least_module=max(LEAST_MODULE * distance, 1.0),
        )
        return try_out(rated, search_gear_pair(brief, judge, subjects))

    if given.centre_distance or (given.module and given.teeth):
        return on_distance(given.centre_distance or 0.0).layout
    conditions = helical_conditions(params, subjects, 1.0, Mounting(), SEARCH_VISCOSITY)
    estimate = first_estimate(ratio, duty, cut, conditions, 1.0, Sheet()).diameter * (1 + ratio) / 2
    return search(_round_distances(max(UNDER_ESTIMATE * estimate, room.centre_distance)), on_distance).layout


@catalogue_cache
def choose_bevel(params: ReducerParams, ratio: float, duty: Duty, room: Room) -> BevelMesh:
    """Here the least centre distance of `room` stands for the least cone distance."""
    given = params.first_stage

    def cut(module: float, teeth: tuple[int, int]) -> BevelSpec:
        return with_sound_teeth(BevelSpec(module, teeth, given.face_width, SPIRAL_ANGLE, subjects=FIRST))

    def judge(spec: BevelSpec, sheet: Sheet) -> None:
        mesh = bevel_mesh(bevel_geometry(spec, sheet), sheet)
        pinion, wheel = (rim_of(bevel_teeth(mesh, index, 0.0)) for index in (0, 1))
        sizes = mesh.pair.cones.outer_distance, pinion.heel_root_diameter, wheel.recess_diameter
        _check_room(sizes, room, sheet)
        if sheet.ok or given.module:
            rate_bevel_pair(mesh, duty, bevel_conditions(params, SEARCH_VISCOSITY), sheet)

    modules = [given.module] if given.module else [each for each in MODULES if 1.5 <= each <= 20]
    spec = search_bevel_pair(cut, modules, given.teeth or ratio, params.duty.speed_tolerance, judge)
    return bevel_mesh(bevel_geometry(spec, Sheet()), Sheet())


@catalogue_cache
def choose_worm(params: ReducerParams, ratio: float, duty: WormDuty, room: Room) -> WormPair:
    """On the least round centre distance that passes, with a worm that is neither slender nor fat."""
    given = params.worm

    def judge(pair: WormPair, sheet: Sheet) -> None:
        if not (given.diameter or given.module):
            slimness = pair.spec.teeth * pair.spec.module / pair.spec.diameter
            sheet.check("room.slimness", slimness, "<=", max(SLENDEREST, ratio / 16), "", (), CheckKind.GEOMETRY)
            factor = pair.spec.diameter / pair.spec.module
            sheet.check("room.fatness", factor, "<=", max(FATTEST, pair.spec.teeth / 3), "", (), CheckKind.GEOMETRY)
            rim_speed = pitch_line_speed(pair.worm.tip_diameter, duty.speed * pair.ratio)
            sheet.check("room.rim_speed", rim_speed, "<=", 0.97 * FASTEST_DIP, "m/s", (), CheckKind.GEOMETRY)
        _check_room((pair.centre_distance, pair.worm.root_diameter, pair.wheel.root_diameter), room, sheet)
        rate_worm_pair(pair, duty, worm_conditions(params), sheet)
        if sheet.ok:
            check_wheel_corners(pair, sheet)

    def rated(spec: WormSpec, sheet: Sheet) -> WormPair:
        pair = worm_geometry(spec, sheet)
        judge(pair, sheet)
        return pair

    def on_distance(distance: float | None) -> Trial[WormPair]:
        brief = WormBrief(
            None if given.starts and given.teeth else ratio,
            WormCut(grade=WORM_GRADE),
            module=given.module,
            starts=given.starts,
            teeth=given.teeth,
            diameter=given.diameter,
            centre_distance=distance,
            ratio_tolerance=params.duty.speed_tolerance * 0.95,
        )
        return try_out(rated, search_worm_pair(brief, judge))

    if given.centre_distance or given.module or given.diameter:
        return on_distance(given.centre_distance).layout
    return search(_round_distances(room.centre_distance, LARGEST_WORM), on_distance).layout


def _round_distances(least: float, most: float = CENTRE_DISTANCES[-1]) -> list[float]:
    return [float(each) for each in CENTRE_DISTANCES if min(least, most) <= each <= most]


def ratio_of(pair: Pair) -> float:
    return pair.pair.cones.ratio if isinstance(pair, BevelMesh) else pair.ratio


def size_of(pair: Pair) -> float:
    """The centre distance, or the cone distance."""
    return pair.pair.cones.outer_distance if isinstance(pair, BevelMesh) else pair.centre_distance


def _check_room(sizes: tuple[float, float, float], room: Room, sheet: Sheet) -> None:
    least = room.centre_distance, room.pinion_root, room.wheel_root
    for name, size, wanted in zip(("size", "pinion", "wheel"), sizes, least, strict=True):
        sheet.check(f"room.{name}", size, ">=", wanted, "mm", (), CheckKind.GEOMETRY)
