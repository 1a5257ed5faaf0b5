"""The calculation of the reversing gear, in the order of its sheet."""

import math

from generators.calc.records import CheckKind
from generators.calc.remedies import increase
from generators.calc.search import search, try_out
from generators.calc.sheet import Sheet
from generators.elements.gears.geometry import gear_geometry
from generators.elements.gears.pair import GearPair, PairSpec
from generators.errors import refusal
from generators.machines.gear_pair.hubs import BORES
from generators.machines.reversing_gear import formulas as f
from generators.machines.reversing_gear.fixing import Fixing, fixing_of, half_ring_places
from generators.machines.reversing_gear.motion import trace_motion
from generators.machines.reversing_gear.params import USUAL_LIFE, USUAL_SPEED, Duty, ReversingGearParams
from generators.machines.reversing_gear.proportions import Disc, ReversingGear
from generators.machines.reversing_gear.strength import Load, rate_parts, show_rated_torque
from generators.machines.reversing_gear.teeth import RACK, Meshes, choose_shift, cut_of, size_teeth
from generators.machines.reversing_gear.track import Track, choose_track, refuse_open_track, trace_track
from generators.parts.gearing.blanks import wall_under_root
from generators.parts.gearing.spindles import collar_diameter
from generators.standards.fasteners import SHAFT_CIRCLIPS
from generators.standards.gear_materials import GEAR_STEELS
from generators.standards.preferred import round_up

# In modules.
FACE_WIDTHS = 10, 12, 14  # the first is usual, and the others are for a duty that needs them
LEAST_RIM = 2.25  # behind the roots of a half ring, or of the disc: one tooth depth
LEAST_ISLAND = 4  # that the groove leaves standing in its middle
LEAST_HUB_WALL = 2
GREATEST_ROLLER = 14
GREATEST_JOURNAL = 14
GROOVE_DEPTH = 5
DISC_THICKNESS = 10

THICKEST_JOURNAL = 80.0  # mm
ROLLER_TO_PINION = 0.85  # keeps the roller within the pinion's roots
Y225_RIM_TO_INTERNAL = 252 / 224
SEATS = tuple(each.seat for each in SHAFT_CIRCLIPS if each.seat in BORES)
LEAST_FIXINGS = 4  # of a half ring: two screws and two dowels


def size(params: ReversingGearParams, sheet: Sheet) -> tuple[ReversingGear, float]:
    """The gear, and the most torque that its disc may carry."""
    keys = params.track
    refuse_open_track(keys)
    shift = choose_shift(keys)
    widths = [keys.face_width] if keys.face_width else [modules * keys.module for modules in FACE_WIDTHS]

    def build(face_width: float, sheet: Sheet) -> ReversingGear:
        gear = _proportion(params, face_width, shift, sheet)
        if params.duty:
            rate_parts(gear, _load(params.duty), sheet)
        return gear

    best = search(widths if params.duty else widths[:1], lambda width: try_out(build, width))
    gear = build(best.layout.face_width, sheet)
    # With no duty the torque to start from does not matter.
    load = _load(params.duty or Duty(torque=100, speed=USUAL_SPEED, life=USUAL_LIFE))
    rated_torque = show_rated_torque(gear, load, sheet)
    if not params.duty:
        sheet.note("Give [duty] to have these parts checked against the torque of your own machine.")
    return gear, rated_torque


def _load(duty: Duty) -> Load:
    return_torque = duty.return_torque or duty.torque
    return Load(working_torque=duty.torque, return_torque=return_torque, speed=duty.speed, life=duty.life)


def _proportion(params: ReversingGearParams, face_width: float, shift: float, sheet: Sheet) -> ReversingGear:
    keys = params.track
    module = keys.module
    meshes = size_teeth(keys, face_width, shift, Sheet())
    fixing = fixing_of(meshes)
    ring_root = meshes.half_ring.wheel.root_diameter

    def has_room(track: Track) -> bool:
        rim = f.rim_between_half_rings(track.centre_radius, track.sector, ring_root)
        return rim >= LEAST_RIM * module and len(half_ring_places(track, fixing)) >= LEAST_FIXINGS

    sheet.section("The closed track")
    track = choose_track(keys, params.drive, has_room)
    trace_track(track, sheet)
    sheet.derive(
        "half_ring.least_rim", f.rim_between_half_rings, R_h=track.centre_radius, Sigma_s=track.sector, d_f=ring_root
    )
    sheet.section("Motion")
    trace_motion(track, params.drive, sheet)
    sheet.section("Teeth")
    size_teeth(keys, face_width, shift, sheet)

    sheet.section("Disc, roller and slide")
    sheet.solved("segments.screw_size", fixing.screw, "mm", "2.2 modules, rounded up", "d")
    thickness = sheet.solved("disc.thickness", round_up(DISC_THICKNESS * module), "mm", "ten modules", "t")
    disc = Disc(
        steel=GEAR_STEELS[params.disc.material],
        rim=_rim(params, meshes, fixing, thickness, sheet),
        bore=_bore(params, fixing, sheet),
        thickness=thickness,
        groove_depth=sheet.solved("disc.groove_depth", round_up(GROOVE_DEPTH * module), "mm", "five modules", "t_g"),
    )
    gear = ReversingGear(
        track=track,
        meshes=meshes,
        fixing=fixing,
        disc=disc,
        track_steel=GEAR_STEELS[keys.material],
        pinion_steel=GEAR_STEELS[keys.pinion_material],
        grade=keys.grade,
        roller_diameter=_roller(track, sheet),
        journal=_journal(meshes, sheet),
        pinion_gap=round_up(module / 4, 0.5),
    )
    method = "with the groove at the edge of its zone, and the roller's play all taken up"
    left = sheet.solved("track.least_backlash", gear.least_backlash, "mm", method)
    sheet.check("track.binding", left, ">=", 0, "mm", increase("track.backlash"), CheckKind.GEOMETRY)
    return gear


def _rim(params: ReversingGearParams, meshes: Meshes, fixing: Fixing, thickness: float, sheet: Sheet) -> GearPair:
    keys = params.track
    least = math.ceil(fixing.outer_register / keys.module + 2 * (LEAST_RIM + RACK.dedendum))
    teeth = params.disc.teeth or max(round(Y225_RIM_TO_INTERNAL * keys.internal_teeth), least)
    if teeth < least:
        raise refusal("disc.teeth", "their roots would cut into the seat of the track", f"Use at least {least}.")
    sheet.choose("disc.teeth", teeth, "", "in the proportion of the Y225, or what the track needs", "z")
    spec = PairSpec(keys.module, (teeth, teeth), thickness, cut_of(keys, meshes.internal.backlash))
    return gear_geometry(spec, Sheet())


def _bore(params: ReversingGearParams, fixing: Fixing, sheet: Sheet) -> float:
    module = params.track.module
    boss = fixing.inner_register
    roomy = [seat for seat in SEATS if boss > 0 and wall_under_root(boss, seat) >= LEAST_HUB_WALL * module]
    if not roomy:
        raise refusal("track.external_teeth", "the external arc leaves no room for a spindle", "Use more teeth.")
    usual = params.track.internal_teeth * module / 9
    bore = params.disc.bore or min(roomy, key=lambda seat: abs(seat - usual))
    if wall_under_root(boss, bore) < LEAST_HUB_WALL * module:
        raise refusal("disc.bore", "its keyway breaks into the seat of the track", f"Use at most {roomy[-1]:g} mm.")
    return sheet.choose("disc.bore", bore, "mm", "a ninth of the track's diameter", "d_i")


def _roller(track: Track, sheet: Sheet) -> float:
    within_roots = ROLLER_TO_PINION * track.module * track.pinion
    round_island = 2 * track.orbit - LEAST_ISLAND * track.module
    diameter = float(math.floor(min(within_roots, round_island, GREATEST_ROLLER * track.module)))
    return sheet.solved("roller.diameter", diameter, "mm", "within the pinion's roots, and leaving an island", "d_r")


def _journal(meshes: Meshes, sheet: Sheet) -> float:
    pinion = meshes.internal.pinion
    module = meshes.internal.section.module
    shoulder = max(1, math.floor(module))
    room = min(collar_diameter(pinion.root_diameter) - shoulder, GREATEST_JOURNAL * module, THICKEST_JOURNAL)
    seats = [seat for seat in SEATS if seat <= room]
    if not seats:
        problem = f"a root of {pinion.root_diameter:.1f} mm is too thin for the pinion's shaft"
        raise refusal("track.pinion_teeth", problem, "Use more teeth or a larger module.")
    return sheet.solved("pinion.journal_diameter", seats[-1], "mm", "the largest that has a shoulder", "d_j")
