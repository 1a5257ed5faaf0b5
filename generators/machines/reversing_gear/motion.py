"""How disc and slide move while the pinion turns steadily, and whether the drum keeps step."""

import math
from typing import NamedTuple

import numpy as np

from generators.calc.figures import Curve, Plot
from generators.calc.records import CheckKind
from generators.calc.remedies import advise, change, decrease
from generators.calc.sheet import Sheet
from generators.language import phrase
from generators.machines.reversing_gear import formulas as f
from generators.machines.reversing_gear.params import Drive
from generators.machines.reversing_gear.track import Track, train_turns

PLOTTED_STEPS = 24  # on each segment


class Pose(NamedTuple):
    """The pinion's centre is at `slide` on +x. `disc` is 0 with the pinion in the middle of either arc.

    `pinion` counts from the start of the internal arc, and `ratio` is the disc's speed over the pinion's.
    """

    pinion: float
    disc: float
    slide: float
    ratio: float


def pose(track: Track, way: float) -> Pose:
    """`way` runs from 0 to 4, by one for each segment: internal arc, half ring, external arc, half ring."""
    segment = min(int(way), 3)
    share, R_h, r_o, sector, z_p = way - segment, track.centre_radius, track.orbit, track.sector, track.pinion
    on_half_ring = (0, share, 1, 1 + share)[segment] * math.pi
    on_internal, on_external = min(way, 1) * sector, min(max(way - 2, 0), 1) * sector
    overrun, slide = f.disc_overrun(R_h, r_o, on_half_ring), f.slide_radius(R_h, r_o, on_half_ring)
    rolled = (on_internal * track.internal + on_external * track.external) / z_p
    if segment % 2:
        swinging = r_o * (r_o + R_h * math.cos(on_half_ring)) / slide**2
        ratio = swinging / f.pinion_angle(track.half_ring, z_p, 1, swinging)
    else:
        ratio = -z_p / track.external if segment else z_p / track.internal
    pinion = rolled + f.pinion_angle(track.half_ring, z_p, on_half_ring, overrun)
    return Pose(float(pinion), float(on_internal - on_external - sector / 2 + overrun), float(slide), float(ratio))


def trace_motion(track: Track, drive: Drive, sheet: Sheet) -> None:
    z_p, k_b = track.pinion, f.external_arc_teeth(track.kept, track.internal, track.external)
    internal = sheet.derive("pinion.turns_on_internal_arc", f.turns_on_arc, k=track.kept, z_p=z_p)
    external = sheet.derive("pinion.turns_on_external_arc", f.turns_on_arc, k=k_b, z_p=z_p)
    rings = sheet.derive("pinion.turns_in_both_half_rings", f.turns_round, k=track.half_ring, z_p=z_p)
    total = f.track_teeth(track.kept, k_b, track.half_ring)
    turns = sheet.derive("pinion.turns_for_one_circuit", f.turns_round, k=total, z_p=z_p)
    ratio = sheet.derive("disc.working_ratio", f.speed_ratio, z_p=z_p, z=track.internal)
    sheet.derive("disc.return_ratio", f.speed_ratio, z_p=z_p, z=track.external)
    overrun = sheet.derive("disc.overrun", f.overrun, r_o=track.orbit, R_h=track.centre_radius)
    sheet.derive("disc.swing", f.swing, Sigma_s=track.sector, theta_o=overrun)
    for name, share in ("internal_arc", internal), ("each_reversal", rings / 2), ("external_arc", external):
        sheet.derive(f"feed_drum.angle_for_{name}", f.drum_angle, n=share, n_c=turns)
    _check_drive(track, drive, internal, ratio, sheet)

    poses = [pose(track, way) for way in np.linspace(0, 4, 4 * PLOTTED_STEPS + 1)]
    for title, label, values in (
        ("Angle of the disc", "Disc, degrees", [math.degrees(each.disc) for each in poses]),
        ("Speed of the disc", "Disc speed over pinion speed", [each.ratio for each in poses]),
        ("Place of the slide", "Pinion from the disc's axis, mm", [each.slide for each in poses]),
    ):
        points = tuple(zip((each.pinion / math.tau for each in poses), values, strict=True))
        sheet.show(Plot(title, "Turns of the pinion", label, (Curve(title, points),)))


def _check_drive(track: Track, drive: Drive, internal: float, ratio: float, sheet: Sheet) -> None:
    if drive.train:
        given = train_turns(drive)
        sheet.solved("drive.pinion_turns", float(given), "", "product of its pairs", "n_d")
        advice = phrase("Make drive.train give exactly {turns}, or change the track's teeth.", turns=track.turns)
        closing = change("drive.train", to=f"[[{track.turns.numerator}, {track.turns.denominator}]]", advice=advice)
        sheet.check("drive.closure", float(abs(given - track.turns)), "<=", 0, "", closing, CheckKind.REQUIREMENT)
    else:
        sheet.note(phrase("For one turn of the drum the pinion must turn exactly {turns} times.", turns=track.turns))
    if drive.working_angle:
        turns = sheet.derive("pinion.working_turns", f.working_turns, psi_w=drive.working_angle, n_c=float(track.turns))
        sheet.derive("disc.working_roll", f.working_roll, n_w=turns, i=ratio)
        cure = decrease("drive.working_angle"), advise("Give the internal arc a larger share of the teeth.")
        sheet.check("drive.even_roll", turns, "<=", internal, "", cure, CheckKind.REQUIREMENT)
