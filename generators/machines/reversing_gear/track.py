"""The pitch line of the track, and the conditions under which it closes.

The disc's axis is the origin. Both arcs are centred on +x, and the half rings bulge into the gap about -x.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction

from generators.calc.sheet import Sheet
from generators.errors import refusal
from generators.machines.reversing_gear import formulas as f
from generators.machines.reversing_gear.params import Drive, TrackKeys

LEAST_ORBIT = 10  # teeth that a half ring's circle has more than the pinion
LEAST_SECTOR = 1 / 4  # of a turn


@dataclass(frozen=True)
class Track:
    """Teeth are those of the full circles, but for the `kept` ones of the internal arc."""

    module: float
    internal: int
    external: int
    pinion: int
    kept: int

    @property
    def half_ring(self) -> int:
        return (self.internal - self.external) // 2

    @property
    def sector(self) -> float:
        return f.sector_angle(self.kept, self.internal)

    @property
    def centre_radius(self) -> float:
        return f.centre_radius(self.module, self.internal, self.external)

    @property
    def orbit(self) -> float:
        return f.orbit_radius(self.module, self.half_ring, self.pinion)

    @property
    def turns(self) -> Fraction:
        """Of the pinion, in one circuit."""
        return Fraction(self.kept + self.kept * self.external // self.internal + self.half_ring, self.pinion) - 1


def refuse_open_track(keys: TrackKeys) -> None:
    z_a, z_b, least = keys.internal_teeth, keys.external_teeth, 2 * (keys.pinion_teeth + LEAST_ORBIT)
    if z_a - z_b < least:
        problem = f"the pinion cannot turn round between circles of {z_a} and {z_b} teeth"
        raise refusal("track.internal_teeth", problem, f"Make them differ by at least {4 * math.ceil(least / 4)}.")
    if (z_a - z_b) % 4:
        problem = f"circles of {z_a} and {z_b} teeth leave each half ring {(z_a - z_b) / 4:g} teeth"
        cure = "Give the teeth of the full circles, such as 224 and 112. They must differ by a multiple of 4."
        raise refusal("track.external_teeth", problem, cure)


def choose_track(keys: TrackKeys, drive: Drive, has_room: Callable[[Track], bool]) -> Track:
    """The longest arcs that leave room for the half rings; or, given a train, those that it turns just once round."""
    z_a, z_b = keys.internal_teeth, keys.external_teeth
    step = z_a // math.gcd(z_a, z_b)
    counts = [kept for kept in range(z_a - step, 0, -step) if kept >= LEAST_SECTOR * z_a]
    tracks = [Track(keys.module, z_a, z_b, keys.pinion_teeth, kept) for kept in counts]
    if not (tracks := list(filter(has_room, tracks))):
        problem = f"no sector holds whole teeth of both {z_a} and {z_b}, and leaves room for the half rings"
        raise refusal("track.external_teeth", problem, "Use numbers with a large common factor, such as 224 and 112.")
    if (kept := keys.internal_arc_teeth) is None:
        return next((track for track in tracks if drive.train and track.turns == train_turns(drive)), tracks[0])
    if pinned := next((track for track in tracks if track.kept == kept), None):
        return pinned
    problem = "the half rings have no room" if kept > tracks[0].kept else "the arcs are too short"
    if kept % step:
        problem = f"the external arc would keep {kept * z_b / z_a:.4g} teeth"
    nearest = min(tracks, key=lambda track: abs(track.kept - kept))
    raise refusal("track.internal_arc_teeth", f"with {kept}, {problem}", f"The nearest that closes is {nearest.kept}.")


def train_turns(drive: Drive) -> Fraction:
    return math.prod((Fraction(driver, driven) for driver, driven in drive.train or ()), start=Fraction(1))


def trace_track(track: Track, sheet: Sheet) -> None:
    m, z_a, z_b, z_p = track.module, track.internal, track.external, track.pinion
    k_a = sheet.choose("track.internal_arc_teeth", track.kept, "", "the most that close the track", "k_a")
    k_b = sheet.derive("track.external_arc_teeth", f.external_arc_teeth, k_a=k_a, z_a=z_a, z_b=z_b)
    z_h = sheet.derive("track.half_ring_circle_teeth", f.half_ring_teeth, z_a=z_a, z_b=z_b)
    sheet.derive("track.total_teeth", f.track_teeth, k_a=k_a, k_b=k_b, z_h=z_h)
    sheet.note("Every segment holds whole pitches, and begins and ends in the middle of a tooth space.")
    sector = sheet.derive("track.sector_angle", f.sector_angle, k_a=k_a, z_a=z_a)
    for name, teeth in ("internal_arc", z_a), ("external_arc", z_b), ("half_ring", z_h), ("pinion", z_p):
        sheet.derive(f"{name}.pitch_radius", f.pitch_radius, m=m, z=teeth)
    R_h = sheet.derive("half_ring.centre_radius", f.centre_radius, m=m, z_a=z_a, z_b=z_b)
    sheet.derive("half_ring.centre_spacing", f.centre_spacing, R_h=R_h, Sigma_s=sector)
    r_o = sheet.derive("pinion.orbit_radius", f.orbit_radius, m=m, z_h=z_h, z_p=z_p)
    sheet.derive("slide.working_radius", f.slide_radius, R_h=R_h, r_o=r_o, psi=0.0)
    sheet.derive("slide.return_radius", f.slide_radius, R_h=R_h, r_o=r_o, psi=math.pi)
    sheet.derive("slide.stroke", f.slide_stroke, r_o)
