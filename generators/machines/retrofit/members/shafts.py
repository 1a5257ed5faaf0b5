"""Shafts by their torque, and splines by the pressure that wears them."""

from generators.calc.sheet import Sheet
from generators.elements import keys
from generators.elements.shafts import estimates
from generators.machines.retrofit import formulas as f
from generators.machines.retrofit.drive import Drive
from generators.machines.retrofit.members.limits import Limits, Passes, changed, first_passing, referred
from generators.machines.retrofit.params import Shaft, Spline
from generators.standards.handbook import cite
from generators.standards.keys import SplineSize
from generators.standards.materials import C45, material
from generators.standards.preferred import round_up

GAINS = {"normalised": 1.0, "tempered": 1.25, "hardened": 1.5}
PROVEN_GROWTH = 1.2  # of its torque, that a sound shaft takes without a check
SOFT_FLANKS = 0.6  # of the pressure on hardened ones
USEFUL_HUB = 2.0  # diameters; a longer one does not bear evenly


def rate_shaft(name: str, id: str, shaft: Shaft, drive: Drive, sheet: Sheet) -> Limits:
    number = int(name.partition("_")[2])
    duty, factor = drive.heaviest(number), estimates.material_factor(material("E295"))
    torque = sheet.solved(f"{id}.torque", duty.torque(drive.power), "N*mm", "on the hardest step", "T")
    gain = cite(sheet, f"{id}.treatment_gain", GAINS[shaft.treatment], "", "k")
    rated = sheet.derive(
        f"{id}.rated_power", f.shaft_power, k=gain, n=duty.speed, d=shaft.diameter, d_i=shaft.bore, A_0=factor
    )
    limit = referred(id, rated, duty, sheet)
    if not shaft.proven:
        return Limits(limit)
    today = drive.today.heaviest(number).torque(drive.today.power)
    proven = sheet.solved(f"{id}.proven_torque", PROVEN_GROWTH * today, "N*mm", "a fifth over today's")
    by_service = sheet.derive(
        f"{id}.motor_power_by_service", f.power_at_limit, P=drive.power, limit=proven, load=torque
    )
    return Limits(max(limit, by_service))


def remedy_shaft(shaft: Shaft, drive: Drive, passes: Passes[Shaft]) -> Shaft | None:
    """Only the steel is changed: a thicker shaft would take new gears and bearings too."""
    better = (each for each, gain in GAINS.items() if gain > GAINS[shaft.treatment])
    return first_passing((changed(shaft, treatment=each) for each in better), passes)


def rate_spline(name: str, id: str, spline: Spline, drive: Drive, sheet: Sheet) -> Limits:
    torque = drive.heaviest(spline.shaft).torque(drive.power)
    chamfer = SplineSize("medium", spline.count, spline.minor, spline.major, 0).chamfer
    flanks = (
        keys.SPLINE_SHARE,
        spline.count,
        spline.major,
        spline.minor,
        min(chamfer, (spline.major - spline.minor) / 8),
    )
    length = min(spline.length, USEFUL_HUB * spline.major)
    pressure = sheet.derive(f"{id}.flank_pressure", keys.spline_pressure, torque, *flanks, length)
    allowed = keys.SLIDING_PRESSURE if spline.sliding else keys.allowable_pressure(C45)
    allowed *= 1 if spline.hardened else SOFT_FLANKS
    sheet.look_up(f"{id}.allowable_pressure", allowed, "MPa", keys.SOURCE, "[p]", verified=False)
    return Limits(
        sheet.derive(f"{id}.limiting_motor_power", f.power_at_limit, P=drive.power, limit=allowed, load=pressure)
    )


def remedy_spline(spline: Spline, drive: Drive, passes: Passes[Spline]) -> Spline | None:
    longer = (round_up(share * spline.major) for share in (1.0, 1.25, 1.5, USEFUL_HUB))
    lengths = spline.length, *(each for each in longer if each > spline.length)
    return first_passing((changed(spline, hardened=True, length=each) for each in lengths), passes)
