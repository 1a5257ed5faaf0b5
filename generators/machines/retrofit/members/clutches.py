"""Pin couplings and friction clutches, by their torque."""

import math

from generators.calc.sheet import Sheet
from generators.elements.belt_pull import rim_speed
from generators.elements.shafts.estimates import shaft_power
from generators.errors import refusal
from generators.machines.retrofit import formulas as f
from generators.machines.retrofit import tables as t
from generators.machines.retrofit.drive import Drive, Duty
from generators.machines.retrofit.members.limits import (
    Limits,
    Passes,
    changed,
    first_passing,
    on_worst,
    referred,
    rim_limit,
)
from generators.machines.retrofit.params import MOST_DISCS, MOST_PINS, Clutch, Coupled, Coupling
from generators.standards.handbook import cite

BUSH_PRESSURES = {"soft": 2.0, "hard": 4.0}  # MPa
PIN_STRESS, FLANGE_GAP = 100.0, 4.0  # MPa, mm
IRON_RIM_SPEED = 30.0  # m/s
RIM_BEYOND_PINS = 3.5  # pin diameters, on the diameter
TABLE_END = 15.0  # m/s: the handbook rates no faster discs
FREE_ENGAGEMENTS = {True: 50, False: 100}
GREATEST_LOSS = 0.5


def _stage(name: str, member: Coupled) -> str:
    """One that joins two shafts carries power only on the steps that go through it."""
    return "" if member.joins in (None, member.shaft) else name


def rate_coupling(name: str, id: str, coupling: Coupling, drive: Drive, sheet: Sheet) -> Limits:
    pins = coupling.pins, coupling.pin_circle, coupling.pin_diameter, coupling.bush_length
    pressure = cite(sheet, f"{id}.allowable_pressure", BUSH_PRESSURES[coupling.rubber], "MPa", "[p]")
    torque = sheet.derive(f"{id}.bush_torque", f.coupling_torque, pressure, *pins)
    if coupling.rubber == "hard":
        # Soft bushes need no check of the pins, so hard ones on the same pins carry at least as much.
        bending = sheet.derive(f"{id}.pin_torque", f.pin_torque, PIN_STRESS, *pins, FLANGE_GAP)
        torque = max(min(torque, bending), float(f.coupling_torque(BUSH_PRESSURES["soft"], *pins)))
    duty = drive.heaviest(coupling.shaft, _stage(name, coupling))
    power = sheet.derive(f"{id}.rated_power", shaft_power, T=torque / coupling.peak_factor, n=duty.speed)
    rim = coupling.diameter or coupling.pin_circle + RIM_BEYOND_PINS * coupling.pin_diameter
    speed = rim_limit(id, rim, drive.fastest(coupling.shaft), IRON_RIM_SPEED, drive, sheet)
    return Limits(referred(id, power, duty, sheet), speed)


def remedy_coupling(coupling: Coupling, drive: Drive, passes: Passes[Coupling]) -> Coupling | None:
    """Hard bushes, and then more pins in the old flanges."""
    most = math.floor(math.pi * coupling.pin_circle / (2.5 * coupling.pin_diameter))
    counts = range(coupling.pins, max(min(most, MOST_PINS), coupling.pins) + 1)
    options = (changed(coupling, pins=pins, rubber=rubber) for pins in counts for rubber in (coupling.rubber, "hard"))
    return first_passing(options, passes)


def rate_clutch(name: str, id: str, clutch: Clutch, drive: Drive, sheet: Sheet) -> Limits:
    lining, mean, stage = t.LININGS[clutch.lining], sum(clutch.diameters) / 2, _stage(name, clutch)
    friction = cite(sheet, f"{id}.friction", lining.friction, "", "f")
    pressure = (clutch.cone_length and lining.cone) or lining.pressure
    cite(sheet, f"{id}.allowable_pressure", pressure, "MPa", "p")
    if clutch.cone_length:
        torque = sheet.derive(f"{id}.torque", f.cone_torque, R_m=mean / 2, b=clutch.cone_length, p=pressure, f=friction)
        pack = 1.0
    else:
        outer, inner = (each / 2 for each in clutch.diameters)
        torque = sheet.derive(
            f"{id}.torque", f.disc_torque, R=outer, r=inner, i=2 * clutch.outer_discs, p=pressure, f=friction
        )
        pack = sheet.derive(f"{id}.pack_factor", f.pack_factor, clutch.outer_discs)
    loss = sheet.derive(
        f"{id}.engagement_loss", f.engagement_loss, N=clutch.engagements, N_0=FREE_ENGAGEMENTS[clutch.heavy]
    )
    if clutch.engagements <= min(FREE_ENGAGEMENTS.values()):
        sheet.unused(f"{name}.heavy", "It matters only above 50 engagements an hour.")
    if loss > GREATEST_LOSS + 1e-9:
        cure = f"The method holds up to {FREE_ENGAGEMENTS[clutch.heavy] + 500 * GREATEST_LOSS:g} an hour."
        raise refusal(f"{name}.engagements", "a clutch engaged so often needs a thermal calculation", cure)

    def power(duty: Duty, sheet: Sheet) -> float:
        speed = sheet.derive(f"{id}.mean_speed", rim_speed, d=mean, n=duty.speed)
        factor = cite(sheet, f"{id}.speed_factor", t.clutch_speed_factor(speed), "", "K_v")
        usable = sheet.derive(f"{id}.usable_torque", f.derated_torque, T=torque, K_m=pack, K_v=factor, K_n=loss)
        return referred(id, sheet.derive(f"{id}.rated_power", shaft_power, T=usable, n=duty.speed), duty, sheet)

    limit = on_worst(drive.duties(clutch.shaft, stage), power, sheet)
    return Limits(limit, rim_limit(id, mean, drive.fastest(clutch.shaft, stage), TABLE_END, drive, sheet))


def remedy_clutch(clutch: Clutch, drive: Drive, passes: Passes[Clutch]) -> Clutch | None:
    """Another lining in the same pack, and then more discs. A wet clutch stays wet."""
    dry = t.LININGS[clutch.lining].dry
    linings = dict.fromkeys([clutch.lining, *(name for name, each in t.LININGS.items() if each.dry == dry)])
    counts = range(clutch.outer_discs, (clutch.outer_discs if clutch.cone_length else MOST_DISCS) + 1)
    return first_passing((changed(clutch, outer_discs=n, lining=each) for n in counts for each in linings), passes)
