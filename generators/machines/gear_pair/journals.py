"""The bearing seats and the keyed end of a shaft that has its teeth cut on it."""

import math
from dataclasses import replace

from generators.calc.records import CheckKind
from generators.calc.remedies import Cure, increase, remedies_of
from generators.calc.sheet import Sheet
from generators.elements.keys import allowable_pressure, rate_key
from generators.elements.shafts.estimates import shear_stress
from generators.errors import refusal
from generators.machines.gear_pair.hubs import SHAFT_SHEAR, Carried, proportioned_shaft, shaft_for_torque
from generators.machines.gear_pair.seat_keys import DriveEndKeys, SeatKeys
from generators.parts.gearing.spindles import Journals, collar_diameter, greatest_journal
from generators.standards.gear_materials import GearSteel
from generators.standards.materials import material
from generators.standards.preferred import round_up

LEAST_SHOULDER = 0.93  # a seat's diameter over that of the collar beside it, at the most
GREATEST_JOURNAL = 2.0  # over the diameter that carries the torque
DRIVE_ENDS = (1.8, 1), (2.3, 1), (2.3, 2), (3.0, 2)  # length in diameters, and keys
SHEAR_TO_YIELD = 0.1  # at a keyed shaft end, as the textbooks' allowable stresses run


def journals_beside(keys: SeatKeys, teeth: Carried, sheet: Sheet, widest: float = 0.0) -> Journals:
    """Of teeth cut on their shaft. They stand clear of a mate whose teeth are `widest`."""
    name, greatest = teeth.name, greatest_journal(teeth.root_diameter)
    ample = (
        GREATEST_JOURNAL * shaft_for_torque(teeth.torque, SHAFT_SHEAR) if teeth.torque else proportioned_shaft(teeth)
    )
    diameter = keys.journal_diameter or min(greatest, float(round_up(max(ample, 20), 5)))
    if diameter > max(greatest, LEAST_SHOULDER * collar_diameter(teeth.root_diameter)):
        problem = f"a seat of {diameter:g} mm has no shoulder under roots of {teeth.root_diameter:.1f} mm"
        raise refusal(f"{name}.journal_diameter", problem, f"Use at most {greatest:g} mm.")
    sheet.choose(f"{name}.journal_diameter", diameter, "mm", "ample, where the roots leave a shoulder", "d_j")
    seat_length = Journals(diameter, 0.0).length
    beside = math.ceil(max(widest - teeth.width, 0) / 2 + max(2 * teeth.module, 0.2 * diameter))
    span = keys.bearing_span or teeth.width + 2 * beside + seat_length
    if span < (least := max(widest, teeth.width) + seat_length + 2 * min(teeth.module, 1.0)):
        raise refusal(f"{name}.bearing_span", "the bearings would touch the teeth", f"Use at least {least:g} mm.")
    sheet.choose(f"{name}.bearing_span", span, "mm", "close beside the teeth", "L")
    return pinned_drive_end(name, keys, Journals(diameter, span))


def pinned_drive_end(name: str, pinned: DriveEndKeys, journals: Journals) -> Journals:
    """The same journals, with whatever the file says of their drive end."""
    end = replace(journals, keys=pinned.drive_end_keys or journals.keys, end_length=pinned.drive_end_length)
    if end.key and end.key.length + 2 > end.drive_length:
        cure = f"Use at least {end.key.length + 2:g} mm."
        raise refusal(f"{name}.drive_end_length", "it is too short for a key", cure)
    return end


def size_drive_end(
    name: str,
    pinned: DriveEndKeys,
    journals: Journals,
    torque: float,
    steel: GearSteel,
    sheet: Sheet,
    cure: Cure,
    given_yield: float | None = None,
) -> Journals:
    """Of teeth cut on their shaft and driven through a coupling: the plainest end whose keys hold.

    `given_yield` is the user's yield strength, in place of the steel's.
    """
    allowed = allowable_pressure(material(steel.stock))

    def holds(end: Journals, sheet: Sheet) -> bool:
        key = end.key
        longer = [increase(f"{name}.drive_end_length")] if pinned.drive_end_length else []
        remedies = (*longer, *remedies_of(cure))
        return (
            not key
            or rate_key(f"{name}_key", key.seat, key.length, torque, allowed, sheet, remedies, end.keys) <= allowed
        )

    ends = [pinned_drive_end(name, pinned, replace(journals, reach=reach, keys=keys)) for reach, keys in DRIVE_ENDS]
    end = next((end for end in ends if holds(end, Sheet())), ends[-1])
    sheet.choose(f"{name}.drive_end_length", end.drive_length, "mm", "the plainest end whose keys hold", "l")
    sheet.choose(f"{name}.drive_end_keys", end.keys, "", "the plainest end whose keys hold")
    stress = sheet.derive(f"{name}.drive_end_shear_stress", shear_stress, T=torque, d=end.drive_end)
    strength = given_yield or sheet.look_up(
        f"{name}.drive_end_yield_strength", steel.yield_strength, "MPa", steel.source, "R_p", steel.verified
    )
    limit = SHEAR_TO_YIELD * strength
    sheet.check(f"{name}.drive_end", stress, "<=", limit, "MPa", cure, CheckKind.STRENGTH)
    holds(end, sheet)
    return end
