"""The calculation of the reversing gear, in the order of its sheet."""

import math
from dataclasses import dataclass

from generators.calc.sheet import Sheet
from generators.elements.gears.geometry import gear_geometry
from generators.elements.gears.pair import GearPair, PairSpec
from generators.errors import refusal
from generators.machines.gear_pair.hubs import BORES
from generators.machines.reversing_gear import formulas as f
from generators.machines.reversing_gear.fixing import Fixing, fixing_of, half_ring_places
from generators.machines.reversing_gear.motion import trace_motion
from generators.machines.reversing_gear.params import ReversingGearParams
from generators.machines.reversing_gear.teeth import RACK, Meshes, cut_of, size_teeth
from generators.machines.reversing_gear.track import Track, choose_track, refuse_open_track, trace_track
from generators.parts.gearing.blanks import wall_under_root
from generators.parts.gearing.spindles import collar_diameter
from generators.standards.fasteners import SHAFT_CIRCLIPS
from generators.standards.preferred import round_up

# In modules.
LEAST_RIM = 2.25  # behind the roots of a half ring, or of the disc: one tooth depth
LIP, LEAST_ISLAND, GREATEST_ROLLER, GREATEST_JOURNAL = 1.5, 4, 14, 14
GROOVE_DEPTH, DISC_THICKNESS = 5, 10
THICKEST_JOURNAL = 80.0  # mm
Y225_RIM_TO_INTERNAL = 252 / 224
SEATS = tuple(each.seat for each in SHAFT_CIRCLIPS if each.seat in BORES)
LEAST_FIXINGS = 4  # of a half ring: two screws and two dowels


@dataclass(frozen=True)
class Sizes:
    """`rim` is the disc's outer gear with a stand-in for its mate. `gap` lies between pinion and disc."""

    track: Track
    meshes: Meshes
    fixing: Fixing
    rim: GearPair
    bore: float
    thickness: float
    groove_depth: float
    roller: float
    journal: float
    gap: float

    @property
    def width(self) -> float:
        return self.meshes.internal.face_width


def size(params: ReversingGearParams, sheet: Sheet) -> Sizes:
    refuse_open_track(params.track)
    meshes = size_teeth(params.track, Sheet())
    fixing, m, root = fixing_of(meshes), params.track.module, meshes.half_ring.wheel.root_diameter

    def has_room(track: Track) -> bool:
        rim = f.rim_between_half_rings(track.centre_radius, track.sector, root)
        return rim >= LEAST_RIM * m and len(half_ring_places(track, fixing)) >= LEAST_FIXINGS

    sheet.section("The closed track")
    track = choose_track(params.track, params.drive, has_room)
    trace_track(track, sheet)
    sheet.derive(
        "half_ring.least_rim", f.rim_between_half_rings, R_h=track.centre_radius, Sigma_s=track.sector, d_f=root
    )
    sheet.section("Motion")
    trace_motion(track, params.drive, sheet)
    sheet.section("Teeth")
    size_teeth(params.track, sheet)
    sheet.note("The teeth are not rated for strength.")

    sheet.section("Disc, roller and slide")
    sheet.solved("segments.screw_size", fixing.screw, "mm", "2.2 modules, rounded up", "d")
    thickness = sheet.solved("disc.thickness", round_up(DISC_THICKNESS * m), "mm", "ten modules", "t")
    rim, bore = _rim(params, meshes, fixing, thickness, sheet), _bore(params, fixing, sheet)
    roller = math.floor(min(0.85 * m * track.pinion, 2 * track.orbit - LEAST_ISLAND * m, GREATEST_ROLLER * m))
    sheet.solved("roller.diameter", float(roller), "mm", "within the pinion's roots, and leaving an island", "d_r")
    depth = sheet.solved("disc.groove_depth", round_up(GROOVE_DEPTH * m), "mm", "five modules", "t_g")
    return Sizes(
        track, meshes, fixing, rim, bore, thickness, depth, roller, _journal(meshes, sheet), round_up(m / 4, 0.5)
    )


def _rim(params: ReversingGearParams, meshes: Meshes, fixing: Fixing, thickness: float, sheet: Sheet) -> GearPair:
    keys, m = params.track, params.track.module
    least = math.ceil(fixing.outer_register / m + 2 * (LEAST_RIM + RACK.dedendum))
    teeth = params.disc.teeth or max(round(Y225_RIM_TO_INTERNAL * keys.internal_teeth), least)
    if teeth < least:
        raise refusal("disc.teeth", "their roots would cut into the seat of the track", f"Use at least {least}.")
    sheet.choose("disc.teeth", teeth, "", "in the proportion of the Y225, or what the track needs", "z")
    spec = PairSpec(m, (teeth, teeth), thickness, cut_of(keys, meshes.internal.backlash))
    return gear_geometry(spec, Sheet())


def _bore(params: ReversingGearParams, fixing: Fixing, sheet: Sheet) -> float:
    m, boss = params.track.module, fixing.inner_register
    roomy = [seat for seat in SEATS if boss > 0 and wall_under_root(boss, seat) >= 2 * m]
    if not roomy:
        raise refusal("track.external_teeth", "the external arc leaves no room for a spindle", "Use more teeth.")
    bore = params.disc.bore or min(roomy, key=lambda seat: abs(seat - params.track.internal_teeth * m / 9))
    if wall_under_root(boss, bore) < 2 * m:
        raise refusal("disc.bore", "its keyway breaks into the seat of the track", f"Use at most {roomy[-1]:g} mm.")
    return sheet.choose("disc.bore", bore, "mm", "a ninth of the track's diameter", "d_i")


def _journal(meshes: Meshes, sheet: Sheet) -> float:
    pinion, m = meshes.internal.pinion, meshes.internal.section.module
    collar = collar_diameter(pinion.root_diameter)
    room = min(collar - max(1, m // 1), GREATEST_JOURNAL * m, THICKEST_JOURNAL)
    if not (seats := [seat for seat in SEATS if seat <= room]):
        problem = f"a root of {pinion.root_diameter:.1f} mm is too thin for the pinion's shaft"
        raise refusal("track.pinion_teeth", problem, "Use more teeth or a larger module.")
    return sheet.solved("pinion.journal_diameter", seats[-1], "mm", "the largest that has a shoulder", "d_j")
