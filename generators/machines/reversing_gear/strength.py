"""What the torque on the disc does to each part that carries it, and the most torque that all of them bear.

The slide is free along a radius of the disc, so the disc pushes pinion and roller together across that radius. The
teeth take the part of this force that runs along the track, and the roller takes the rest.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from generators.calc.figures import Table
from generators.calc.records import Check, CheckKind
from generators.calc.remedies import decrease, increase
from generators.calc.sheet import Sheet
from generators.elements.gears.duty import Conditions, Duty, Factors
from generators.elements.gears.pair import GearPair
from generators.elements.gears.rating import rate_gear_pair
from generators.elements.keys import allowable_pressure, rate_key
from generators.language import phrase, subject
from generators.machines.reversing_gear import formulas as f
from generators.machines.reversing_gear.proportions import ReversingGear
from generators.standards.materials import material

APPLICATION_FACTOR = 1.25  # the disc and the cradle are stopped and started twice in each circuit
OIL_VISCOSITY = 68.0  # mm²/s at 40 °C
# MPa. All are customary figures for slow, oiled parts.
BUSH_PRESSURE = 15.0
PIN_PRESSURE = 25.0
DOWEL_SHEAR = 150.0
BENDING_SHARE = 0.25  # of the tensile strength, in a turning shaft at a shoulder
STEPS_ROUND_A_HALF_RING = 91
CUSTOMARY = "Customary practice"
CURE = increase("track.module"), decrease("duty.torque"), decrease("duty.return_torque")


@dataclass(frozen=True, kw_only=True)
class Load:
    """The torques are those on the disc, and `speed` is the pinion's."""

    working_torque: float
    return_torque: float
    speed: float
    life: float


def rate_parts(gear: ReversingGear, load: Load, sheet: Sheet) -> None:
    track = gear.track
    sheet.section("Forces")
    sheet.look_up("duty.application_factor", APPLICATION_FACTOR, "", CUSTOMARY, "K_A", verified=False)
    working = sheet.derive(
        "internal_arc.tooth_force", f.tooth_force, T=load.working_torque, m=track.module, z=track.internal
    )
    returning = sheet.derive(
        "external_arc.tooth_force", f.tooth_force, T=load.return_torque, m=track.module, z=track.external
    )
    # Each half ring meets both arcs, so its end teeth carry the force of either.
    greatest = max(working, returning)
    roller = sheet.solved("roller.force", _roller_force(gear, load), "N", "the greatest round a half ring", "F_N")
    for title, pair, force in (
        ("Teeth of the internal arc", gear.meshes.internal, working),
        ("Teeth of the external arc", gear.meshes.external, returning),
        ("Teeth of the half rings", gear.meshes.half_ring, greatest),
    ):
        sheet.section(title)
        _rate_teeth(gear, pair, force, load, sheet)
    sheet.section("Roller, bush and shaft")
    _rate_roller(gear, APPLICATION_FACTOR * roller, sheet)
    _rate_pinion_shaft(gear, APPLICATION_FACTOR * greatest, APPLICATION_FACTOR * roller, sheet)
    sheet.section("Dowels and keys")
    _rate_fixings(gear, APPLICATION_FACTOR * greatest, load, sheet)


def show_rated_torque(gear: ReversingGear, load: Load, sheet: Sheet) -> float:
    """Find the most working torque that passes, with the return torque in the proportion of `load`."""

    def checks_at(torque: float) -> list[Check]:
        share = torque / load.working_torque
        rate_parts(
            gear, replace(load, working_torque=torque, return_torque=share * load.return_torque), trial := Sheet()
        )
        return trial.checks

    # Utilisation grows as the torque, or as its root: dividing by it closes in from one side.
    torque = load.working_torque
    for _ in range(40):
        utilisation = max(check.utilisation for check in checks_at(torque))
        torque /= utilisation
        if abs(utilisation - 1) < 1e-3:
            break
    step = 10 ** (math.floor(math.log10(torque)) - 1)
    torque = math.floor(0.997 * torque / step) * step

    sheet.section("Rated torque")
    method = phrase("the most that every part bears, at {speed:g} rpm for {life:g} h", speed=load.speed, life=load.life)
    sheet.solved("disc.rated_torque", torque, "N*mm", method, "T")
    checks = sorted(checks_at(torque), key=lambda check: -check.utilisation)
    rows = tuple((subject(check.subject), check.kind.value, round(100 * check.utilisation)) for check in checks)
    sheet.show(Table("Each part at the rated torque", ("Part", "Limited by", "Utilisation, %"), rows))
    return torque


def _roller_force(gear: ReversingGear, load: Load) -> float:
    track = gear.track
    torque = max(load.working_torque, load.return_torque)
    pitch_radius = track.module * track.pinion / 2
    way = np.linspace(0, math.pi, STEPS_ROUND_A_HALF_RING)
    radius = f.slide_radius(track.centre_radius, track.orbit, way)
    slant = way - f.disc_overrun(track.centre_radius, track.orbit, way)  # of the track, from across the slide
    across = torque / (radius + pitch_radius * np.cos(slant))
    parting = np.abs(np.cos(slant)) * math.tan(gear.meshes.internal.section.pressure_angle)
    return float(np.max(across * (np.abs(np.sin(slant)) + parting)))


def _rate_teeth(gear: ReversingGear, pair: GearPair, force: float, load: Load, sheet: Sheet) -> None:
    """The pinion's whole life is counted against each segment, which errs on the safe side."""
    name = pair.wheel.name
    pinion = replace(pair.pinion, name=f"pinion_on_{name}")
    duty = Duty(force * pinion.reference_diameter / 2, load.speed, load.life, APPLICATION_FACTOR)
    spread = sheet.derive(
        f"{name}.spread_factor", f.overhung_face_factor, b=pair.face_width, d_1=pinion.reference_diameter
    )
    conditions = Conditions(
        steels=(gear.pinion_steel, gear.track_steel),
        viscosity=OIL_VISCOSITY,
        factors=Factors(face_contact=spread, face_root=spread),
        cure=CURE,
    )
    rate_gear_pair(replace(pair, name=f"{name}_mesh", gears=(pinion, pair.wheel)), duty, conditions, sheet)


def _rate_roller(gear: ReversingGear, force: float, sheet: Sheet) -> None:
    """The roller presses hardest on the island's end, which curves away from it."""
    length = gear.disc.groove_depth - gear.pinion_gap
    radius = gear.roller_diameter / 2
    contact = sheet.derive(
        "groove.contact_stress", f.roller_contact, F=force, b=length, r_1=radius, r_2=gear.track.orbit - radius
    )
    cure = (*CURE, increase("disc.material", advice="Choose a harder disc.material."))
    sheet.check("groove.contact", contact, "<=", gear.disc.steel.contact_limit, "MPa", cure, CheckKind.WEAR)
    pressure = sheet.derive("roller_pin.pressure", f.pin_pressure, F=force, d=gear.roller_pin, b=length)
    sheet.look_up("roller_pin.allowable_pressure", PIN_PRESSURE, "MPa", CUSTOMARY, "[p]", verified=False)
    sheet.check("roller_pin.pressure", pressure, "<=", PIN_PRESSURE, "MPa", CURE, CheckKind.WEAR)
    arm = gear.pinion_gap + length / 2
    stress = sheet.derive("roller_pin.stress", f.shaft_stress, M=force * arm, T=0.0, d=gear.roller_pin)
    allowable = _allowable_bending("roller_pin", gear, sheet)
    sheet.check("roller_pin.bending", stress, "<=", allowable, "MPa", CURE, CheckKind.STRENGTH)


def _rate_pinion_shaft(gear: ReversingGear, tooth_force: float, roller_force: float, sheet: Sheet) -> None:
    """The tooth force and the roller's are taken to peak together, at right angles."""
    way = gear.slideway
    tooth_arm = way.flange_level - gear.pinion_gap - gear.face_width / 2
    roller_arm = way.flange_level + gear.disc.groove_depth / 2
    moment = math.hypot(tooth_force * tooth_arm, roller_force * roller_arm)
    sheet.solved("pinion_shaft.moment", moment, "N*mm", "of both forces, at the bush's flange", "M")
    torque = tooth_force * gear.meshes.internal.pinion.reference_diameter / 2
    stress = sheet.derive("pinion_shaft.stress", f.shaft_stress, M=moment, T=torque, d=way.journal)
    allowable = _allowable_bending("pinion_shaft", gear, sheet)
    sheet.check("pinion_shaft.bending", stress, "<=", allowable, "MPa", CURE, CheckKind.STRENGTH)
    force = math.hypot(tooth_force, roller_force)
    pressure = sheet.derive("bush.edge_pressure", f.edge_pressure, F=force, M=moment, d=way.journal, L=way.bush_length)
    sheet.look_up("bush.allowable_pressure", BUSH_PRESSURE, "MPa", CUSTOMARY, "[p]", verified=False)
    sheet.check("bush.pressure", pressure, "<=", BUSH_PRESSURE, "MPa", CURE, CheckKind.WEAR)


def _rate_fixings(gear: ReversingGear, tooth_force: float, load: Load, sheet: Sheet) -> None:
    """One dowel is taken to carry a segment's whole tooth force. The friction under its screws is not counted."""
    shear = sheet.derive("segment_dowel.shear_stress", f.dowel_shear, F=tooth_force, d=gear.fixing.dowel)
    sheet.look_up("segment_dowel.allowable_stress", DOWEL_SHEAR, "MPa", CUSTOMARY, "[tau]", verified=False)
    sheet.check("segment_dowel.shear", shear, "<=", DOWEL_SHEAR, "MPa", CURE, CheckKind.STRENGTH)
    if key := gear.slideway.drive_end.key:
        torque = tooth_force * gear.meshes.internal.pinion.reference_diameter / 2
        allowable = allowable_pressure(material(gear.pinion_steel.stock))
        rate_key("pinion_key", key.seat, key.length, torque, allowable, sheet, CURE)
    torque = APPLICATION_FACTOR * max(load.working_torque, load.return_torque)
    key = gear.disc.key
    allowable = allowable_pressure(material(gear.disc.steel.stock))
    rate_key("disc_key", key.seat, key.length, torque, allowable, sheet, (increase("disc.bore"), *CURE))


def _allowable_bending(name: str, gear: ReversingGear, sheet: Sheet) -> float:
    steel = material(gear.pinion_steel.stock)
    strength = sheet.look_up(
        f"{name}.tensile_strength", steel.tensile_strength, "MPa", steel.source, "R_m", steel.verified
    )
    return BENDING_SHARE * strength
