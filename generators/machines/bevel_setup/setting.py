"""The settings and the change gears for one gear of the pair."""

from dataclasses import dataclass
from fractions import Fraction

from generators.calc.records import CheckKind
from generators.calc.remedies import change, decrease, increase
from generators.calc.sheet import Sheet
from generators.elements.bevels.pair import Bevel, BevelPair
from generators.elements.change_gears import Train, record_train
from generators.language import Verbatim, phrase
from generators.machines.bevel_setup import formulas as f
from generators.machines.bevel_setup.machine import GearGenerator
from generators.machines.bevel_setup.params import Job
from generators.machines.bevel_setup.trains import Rack, Timing, choose_timing, index_ratio

# Half of the step of 1.26 between the maker's own speeds and feeds.
SPEED_TOLERANCE = 0.12


@dataclass(frozen=True)
class Passage:
    """What both gears' rolls share: the roll across the face, and the pressure angle at the heel."""

    face_roll: float
    outer_pressure_angle: float


@dataclass(frozen=True)
class Setting:
    """Times are in seconds."""

    gear: Bevel
    timing: Timing
    working_roll: float
    cutter: Train
    cutter_speed: float
    feed: Train
    stroke_time: float


def set_up(
    gear: Bevel, pair: BevelPair, passage: Passage, job: Job, machine: GearGenerator, rack: Rack, sheet: Sheet
) -> Setting:
    name = gear.name
    sheet.derive(f"{name}.generating_cone_angle", f.generating_cone_angle, gear.dedendum_angle)
    sheet.derive(f"{name}.angle_between_axes", f.angle_between_axes, gear.root_angle)
    i_m = sheet.derive(f"{name}.ratio_of_roll", f.ratio_of_roll, theta_f=gear.dedendum_angle, delta=gear.pitch_angle)
    z_0 = sheet.derive(f"{name}.generating_teeth", f.generating_teeth, z=gear.teeth, i_m=i_m)
    required = job.required_roll or _required_roll(gear, pair, passage, sheet)
    least = sheet.derive(f"{name}.least_skip", f.least_skip, theta=required, z_0=z_0, psi_w=machine.working_angle)

    timing = choose_timing(gear.teeth, z_0, least, job, machine, rack)
    sheet.choose(
        f"{name}.skip",
        timing.skip,
        "",
        "the least that shares no factor with the teeth and that the gears can give",
        "z_i",
    )
    working = sheet.derive(f"{name}.working_roll", f.cradle_roll, psi=machine.working_angle, z_i=timing.skip, z_0=z_0)
    sheet.check(f"{name}.roll", working, ">=", required, "rad", increase(f"{name}.skip"), CheckKind.GEOMETRY)
    swing = sheet.derive(f"{name}.cradle_swing", f.cradle_roll, psi=machine.swing_angle, z_i=timing.skip, z_0=z_0)
    if machine.greatest_swing:
        cure = decrease("pair.face_width"), decrease("pair.spiral_angle"), decrease(f"{name}.skip")
        sheet.check(f"{name}.swing", swing, "<=", machine.greatest_swing, "rad", cure, CheckKind.GEOMETRY)

    _index_and_roll(gear, z_0, timing, machine, rack, sheet)
    mounted = {"index": timing.index, "roll": timing.roll}
    cutter, speed = _cutter(2 * (pair.line.cutter_radius or 0), job, machine, rack, mounted, sheet)
    feed, stroke = _feed(job, machine, rack, mounted | {"cutter": cutter}, sheet)
    cycle = sheet.derive(f"{name}.cycle_time", f.cycle_time, t_w=stroke, t_idle=machine.idle_time)
    sheet.derive(f"{name}.time_for_one_pass", f.time_for_one_pass, z=gear.teeth, t_c=cycle)
    return Setting(gear, timing, working, cutter, speed, feed, stroke)


def _required_roll(gear: Bevel, pair: BevelPair, passage: Passage, sheet: Sheet) -> float:
    sizes = gear.addendum, gear.dedendum, pair.spec.module, passage.outer_pressure_angle, pair.cones.outer_distance
    profile = sheet.derive(f"{gear.name}.profile_roll", f.profile_roll, *sizes)
    return sheet.derive(f"{gear.name}.required_roll", f.required_roll, theta_b=passage.face_roll, theta_h=profile)


def _index_and_roll(gear: Bevel, z_0: float, timing: Timing, machine: GearGenerator, rack: Rack, sheet: Sheet) -> None:
    name, reason = gear.name, "leaves the change gears near 1:1"
    r_i = sheet.choose(f"{name}.index_reducer", timing.index_reducer, "", reason, "r")
    sheet.derive(
        f"{name}_index.wanted_ratio", f.change_ratio, C=machine.index_constant, z_i=timing.skip, r=r_i, z=gear.teeth
    )
    _record("index", timing.index, index_ratio(machine, timing.skip, gear.teeth) * r_i, 0, rack, sheet)
    r_r = sheet.choose(f"{name}.roll_reducer", timing.roll_reducer, "", reason, "r")
    wanted = sheet.derive(
        f"{name}_roll.wanted_ratio", f.change_ratio, C=machine.roll_constant, z_i=timing.skip, r=r_r, z=z_0
    )
    _record("roll", timing.roll, Fraction(wanted), rack.gears.roll_tolerance, rack, sheet)


def _cutter(
    diameter: float, job: Job, machine: GearGenerator, rack: Rack, mounted: dict[str, Train], sheet: Sheet
) -> tuple[Train, float]:
    subject = f"{rack.subject}_cutter"
    speed = sheet.derive(f"{subject}.wanted_speed", f.cutter_speed, v=job.cutting_speed, d_c=diameter)
    _check_range(subject, speed, machine.cutter_speeds, "rpm", f"{rack.subject}.cutting_speed", sheet)
    wanted = sheet.derive(f"{subject}.wanted_ratio", f.cutter_ratio, n_c=speed, C_v=machine.cutter_constant)
    train = rack.nearest("cutter", wanted, mounted)
    actual = _record("cutter", train, Fraction(wanted), SPEED_TOLERANCE, rack, sheet)
    return train, sheet.derive(f"{subject}.speed", f.geared_speed, n=machine.cutter_constant, i=actual)


def _feed(job: Job, machine: GearGenerator, rack: Rack, mounted: dict[str, Train], sheet: Sheet) -> tuple[Train, float]:
    subject = f"{rack.subject}_feed"
    _check_range(subject, job.stroke_time, machine.stroke_times, "s", f"{rack.subject}.stroke_time", sheet)
    wanted = sheet.derive(f"{subject}.wanted_ratio", f.feed_ratio, C_s=machine.feed_constant, t=job.stroke_time)
    train = rack.nearest("feed", wanted, mounted)
    actual = _record("feed", train, Fraction(wanted), SPEED_TOLERANCE, rack, sheet)
    return train, sheet.derive(f"{subject}.stroke_time", f.stroke_time, C_s=machine.feed_constant, i=actual)


def _check_range(subject: str, actual: float, limits: tuple[float, float], unit: str, key: str, sheet: Sheet) -> None:
    sheet.check(f"{subject}.lower_limit", actual, ">=", min(limits), unit, increase(key), CheckKind.SPEED)
    sheet.check(f"{subject}.upper_limit", actual, "<=", max(limits), unit, decrease(key), CheckKind.SPEED)


def _record(chain: str, train: Train, wanted: Fraction, tolerance: float, rack: Rack, sheet: Sheet) -> float:
    """An index train has no tolerance: one that is not exact has been refused."""
    key, subject = Verbatim(f"{rack.subject}.{chain}_gears"), f"{rack.subject}_{chain}"
    sheet.choose(str(key), train.gears, "", "nearest of the gears at hand" if tolerance else "exact")
    if rack.is_pinned(chain):
        cure = change(key, advice=phrase("Leave {key} out.", key=key))
    else:
        cure = change(rack.key(chain), advice=phrase("Add gears to {set}.", set=Verbatim(rack.key(chain))))
    actual = record_train(subject, train, wanted, rack.gears.clearance, cure, sheet)
    if tolerance:
        sheet.check(f"{subject}.error", abs(float(train.error(wanted))), "<=", tolerance, "", cure, CheckKind.ACCURACY)
    return actual
