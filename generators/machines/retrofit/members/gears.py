"""Spur, helical and bevel pairs, by the bending strength of their teeth."""

import math
from dataclasses import dataclass

from generators.calc.sheet import Sheet
from generators.elements.belt_pull import power_of_force, rim_speed
from generators.elements.gear_duty.tables import LARGE_MODULE, STEELS, form_factor
from generators.machines.retrofit import formulas as f
from generators.machines.retrofit import tables as t
from generators.machines.retrofit.drive import Drive, Duty
from generators.machines.retrofit.members.limits import Limits, on_worst, referred, rim_limit
from generators.machines.retrofit.params import Bevel, Gear, Toothed
from generators.machines.retrofit.stages import pitch_angles
from generators.standards.handbook import cite

ROLES = "driver", "driven"
LARGE_TEETH = 300 / 320  # of the allowable stress
SMOOTHER = 1.15  # the speed that shifted or helical teeth may have
LEAST_SHIFT = 0.1  # that counts for it


@dataclass(frozen=True)
class _Mesh:
    """`diameter` is the driver's, where the force acts. `cone` is a bevel's outer cone distance."""

    diameter: float
    cone: float | None
    helix_gain: float
    spread: float
    hardened: bool
    roots: tuple[tuple[float, float], ...]  # each gear's allowable stress and form factor


def allowable_stress(material: str, module: float) -> float:
    return STEELS[material].bending * (LARGE_TEETH if module > LARGE_MODULE else 1.0)


def rate(name: str, id: str, pair: Toothed, drive: Drive, sheet: Sheet) -> Limits:
    mesh, helix = _mesh(id, pair, sheet), abs(pair.helix_angle)
    # A bevel pair runs as roughly as a cylindrical one of the next grade.
    grade, duties = pair.grade + isinstance(pair, Bevel), drive.duties(pair.shafts[0], name)

    def dynamics(speed: float) -> float:
        return t.dynamic_factor(speed, grade, mesh.hardened, mesh.helix_gain > 1.3)

    def bending(duty: Duty, sheet: Sheet) -> float:
        sheet.solved(f"{id}.rated_at", duty.speed, "rpm", "the driver's speed on the hardest step", "n")
        speed = sheet.derive(f"{id}.pitch_line_speed", rim_speed, d=mesh.diameter, n=duty.speed)
        factors = mesh.helix_gain, mesh.spread, cite(sheet, f"{id}.dynamic_factor", dynamics(speed), "", "K_2")
        forces = []
        for role, (stress, form) in zip(ROLES, mesh.roots, strict=True):
            tooth, force = (stress, pair.face_width, pair.module, form), f"{id}.{role}_tooth_force"
            if mesh.cone:
                forces.append(sheet.derive(force, f.bevel_force, *tooth, mesh.cone, helix, *factors))
            else:
                forces.append(sheet.derive(force, f.tooth_force, *tooth, *factors))
        return referred(id, sheet.derive(f"{id}.rated_power", power_of_force, F=min(forces), v=speed), duty, sheet)

    def pitting(duty: Duty, sheet: Sheet) -> float:
        speed, (few, many) = float(rim_speed(mesh.diameter, duty.speed)), sorted(pair.teeth)
        stress = cite(sheet, f"{id}.contact_limit", min(STEELS[each].contact for each in pair.material), "MPa")
        sizes = pair.face_width, mesh.diameter * few / pair.teeth[0], many / few
        force = sheet.derive(f"{id}.pitting_force", f.surface_force, stress, *sizes, mesh.spread, dynamics(speed))
        power = float(power_of_force(force, speed))
        return sheet.derive(f"{id}.motor_power_for_pitting", f.motor_power, P=power, eta=duty.share)

    power = on_worst(duties, bending, sheet)
    flanks = math.inf
    if isinstance(pair, Gear):
        flanks = on_worst(duties, pitting, sheet)
        if pair.surface:
            power = min(power, flanks)
            flanks = math.inf
        elif flanks < drive.power:
            sheet.note("Long runs at full load would pit these flanks. To count that, set this pair's surface to true.")
    smooth = helix or (isinstance(pair, Gear) and max(map(abs, pair.profile_shift)) >= LEAST_SHIFT)
    allowed = t.GEAR_SPEEDS[pair.grade] * (SMOOTHER if smooth else 1.0)
    speed = rim_limit(id, mesh.diameter, drive.fastest(pair.shafts[0], name), allowed, drive, sheet)
    return Limits(power, speed, pitting=flanks)


def _mesh(id: str, pair: Toothed, sheet: Sheet) -> _Mesh:
    helix, width, cone, angles = abs(pair.helix_angle), pair.face_width, None, (0.0, 0.0)
    if isinstance(pair, Bevel):
        cone, angles = pair.module * math.hypot(*pair.teeth) / 2, pitch_angles(pair)
        diameter = sheet.derive(f"{id}.mean_diameter", f.mean_diameter, d=pair.module * pair.teeth[0], b=width, R=cone)
    else:
        diameter = pair.module * pair.teeth[0] / math.cos(helix)
    gain = sheet.derive(f"{id}.helix_gain", f.helix_gain, b=width, beta=helix, m=pair.module) if helix else 1.0
    roots = []
    for role, teeth, shift, material, angle in zip(
        ROLES, pair.teeth, pair.profile_shift, pair.material, angles, strict=True
    ):
        stress = cite(sheet, f"{id}.{role}_allowable_stress", allowable_stress(material, pair.module), "MPa")
        form = form_factor(teeth / (math.cos(helix) ** 3 * math.cos(angle)), shift)
        roots.append((stress, cite(sheet, f"{id}.{role}_form_factor", form, "", "y")))
    hardened = all(STEELS[each].hardened for each in pair.material)
    spread = t.spread_factor(width * pair.teeth[0] / (diameter * min(pair.teeth)), pair.mounting, hardened)
    return _Mesh(diameter, cone, gain, cite(sheet, f"{id}.spread_factor", spread, "", "K_1"), hardened, tuple(roots))
