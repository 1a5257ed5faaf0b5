"""Guideways, and the rack or screw that feeds a slide along them. Their forces are taken to grow with the power."""

import math

from generators.calc.sheet import Sheet
from generators.elements.gear_duty.tables import STEELS, form_factor
from generators.machines.retrofit import formulas as f
from generators.machines.retrofit import tables as t
from generators.machines.retrofit.drive import Drive
from generators.machines.retrofit.members.gears import allowable_stress
from generators.machines.retrofit.members.limits import Limits, Passes, changed, first_passing, rim_limit
from generators.machines.retrofit.params import Guideway, Rack, Screw
from generators.standards.handbook import cite
from generators.standards.preferred import round_up
from generators.standards.threads import trapezoidal_core

GRAVITY = 9.80665
MODULUS = 2.1e5  # MPa
NUT_PRESSURES = {"bronze": 11.0, "cast iron": 5.0}  # MPa
END_FACTORS = 1, 2, 4  # by the number of fixed ends
SCREWS = 10, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52, 60, 70, 80, 90, 100, 120
LONGEST_NUT = 3.5  # diameters


def rate_guideway(name: str, id: str, way: Guideway, drive: Drive, sheet: Sheet) -> Limits:
    area = sheet.derive(f"{id}.area", f.way_area, b=way.width, L=way.length or math.pi * (way.diameter or 0))
    weight = GRAVITY * way.mass
    sheet.derive(f"{id}.pressure", f.way_pressure, F_z=way.cutting_force, G=weight, A=area)
    allowed = cite(sheet, f"{id}.allowable_pressure", t.WAY_PRESSURES[way.use], "MPa", "[p]")
    force = sheet.derive(f"{id}.allowable_cutting_force", f.way_force, p=allowed, G=weight, A=area)
    power = sheet.derive(
        f"{id}.limiting_motor_power", f.power_at_limit, P=drive.power, limit=force, load=way.cutting_force
    )
    if not way.diameter:
        return Limits(power)
    speed = rim_limit(id, way.diameter + way.width, drive.top_speed, t.WAY_SPEEDS[way.material], drive, sheet)
    return Limits(power, speed)


def remedy_guideway(way: Guideway, drive: Drive, passes: Passes[Guideway]) -> Guideway | None:
    return first_passing([changed(way, material="laminate")], passes)


def feed_force(id: str, traction: float, drive: Drive, sheet: Sheet) -> float:
    """What is left for the tool of a pull on the slide."""
    feed = drive.params.feed
    slide = t.SLIDES[feed.slide]
    if feed.slide == "quill":
        torque = drive.heaviest(len(drive.params.shaft)).torque(drive.power)
        return sheet.derive(id, f.quill_force, F=traction, T=torque, d=feed.quill_diameter, f=slide.f)
    down, across = t.CUTS[feed.cut]
    return sheet.derive(
        id, f.slide_force, F=traction, G=GRAVITY * feed.mass, K=slide.K, f=slide.f, K_z=down, i=slide.side, K_y=across
    )


def traction(id: str, member: Rack | Screw, sheet: Sheet) -> float:
    if isinstance(member, Rack):
        stress = cite(sheet, f"{id}.allowable_stress", allowable_stress(member.material, member.module), "MPa")
        form = cite(sheet, f"{id}.form_factor", form_factor(member.teeth, member.profile_shift), "", "y")
        return sheet.derive(
            f"{id}.traction", f.rack_traction, sigma=stress, y=form, m=member.module, b=member.face_width
        )
    pitch = member.pitch
    core = trapezoidal_core(member.diameter, pitch)
    inertia = sheet.derive(f"{id}.second_moment_of_area", f.screw_inertia, d=member.diameter, d_1=core)
    column = END_FACTORS[member.fixed_ends], MODULUS, inertia, 3 if member.vertical else 4, member.length
    buckling = sheet.derive(f"{id}.buckling_force", f.buckling_force, *column)
    pressure = cite(sheet, f"{id}.allowable_pressure", NUT_PRESSURES[member.nut_material], "MPa", "[p]")
    thread = member.nut_length, member.diameter - pitch / 2, pitch / 2, pitch
    nut = sheet.derive(f"{id}.nut_force", f.nut_force, pressure, *thread)
    return sheet.solved(f"{id}.traction", min(buckling, nut), "N", "the lesser of the two", "F")


def rate_feed(name: str, id: str, member: Rack | Screw, drive: Drive, sheet: Sheet) -> Limits:
    force = feed_force(f"{id}.feed_force", traction(id, member, sheet), drive, sheet)
    if wanted := drive.params.feed.force:
        return Limits(
            sheet.derive(f"{id}.limiting_motor_power", f.power_at_limit, P=drive.power, limit=force, load=wanted)
        )
    return Limits()


def remedy_rack(rack: Rack, drive: Drive, passes: Passes[Rack]) -> Rack | None:
    """Module and shift stay, since the rack and the apron's bore do."""
    steels = [name for name, each in STEELS.items() if each.bending >= STEELS[rack.material].bending]
    widths = rack.face_width, rack.room or rack.face_width
    return first_passing(
        (changed(rack, material=each, face_width=width) for each in steels for width in widths), passes
    )


def remedy_screw(screw: Screw, drive: Drive, passes: Passes[Screw]) -> Screw | None:
    """A bronze nut, a longer one, and then a thicker screw of the same pitch."""
    diameters = screw.diameter, *(float(each) for each in SCREWS if screw.diameter < each <= 1.5 * screw.diameter)
    options = (
        changed(
            screw,
            diameter=diameter,
            nut_material="bronze",
            nut_length=max(round_up(share * diameter), screw.nut_length),
        )
        for diameter in diameters
        for share in (0, 1.5, 2, 2.5, 3, LONGEST_NUT)
    )
    return first_passing(options, passes)
