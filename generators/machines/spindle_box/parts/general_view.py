"""What the assembly drawing shows and says: its views, rated figures, notes and acceptance tests."""

import itertools

from generators.calc.sheet import Sheet
from generators.language import Verbatim, phrase
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.kinematics.flow import Setting
from generators.machines.spindle_box.kinematics.series import rounded_speed
from generators.machines.spindle_box.parts.drive import motor_rating
from generators.machines.spindle_box.parts.housing import foot_bolts, height_deviation
from generators.machines.spindle_box.parts.noses import NOSE_RUN_OUT, nose_name
from generators.machines.spindle_box.parts.spindle_line import spindle_seats
from generators.machines.spindle_box.sizing.input_drive import BeltInput
from generators.machines.spindle_box.sizing.mounting import BedFoot
from generators.machines.spindle_box.sizing.plan import Plan
from generators.machines.spindle_box.sizing.spans import distance_to_line
from generators.machines.spindle_box.sizing.speeds import reverse_settings, spindle_speed
from generators.machines.spindle_box.sizing.spindle import nose_run_out
from generators.parts.assembly import Callout, View
from generators.parts.fitting import AcceptanceTest
from generators.parts.space import ORIGIN, Vector, X, Y, Z
from generators.standards import fits
from generators.standards.preferred import round_up
from generators.standards.widths import bearing_tolerances

LID_ROOM = 4.0  # by which the lid is thicker than the walls, with its recess
TEST_BAR = 300.0
BEARING_RISE = 40.0  # K


def shown_speeds(plan: Plan) -> list[tuple[str, Setting]]:
    """Each speed with its label, for the review page."""
    forwards = [
        (f"{nominal:g} rpm", each) for nominal, each in zip(plan.task.speeds.nominal, plan.flow.listed, strict=True)
    ]
    return forwards + [(f"−{rounded_speed(spindle_speed(plan, each)):g} rpm", each) for each in reverse_settings(plan)]


def views(plan: Plan, setting: Setting) -> tuple[View, ...]:
    train = plan.train
    seats = spindle_seats(plan)
    sole = Z * -plan.sump.height
    axes = [Vector(0, centre.real, centre.imag) for centre in plan.section.centres]
    chain = axes[: train.spindle + 1]
    right = X * plan.stacks.length
    along = (
        *(Callout(a + right, b + right, b - a) for a, b in itertools.pairwise(chain)),
        Callout(X * seats.rear.middle, X * seats.front.middle, X),
    )
    # The idler is shown before the first shaft, and the take-off after the spindle.
    before = [axes[train.reverse.driver]] if train.reverse else []
    after = [axes[train.take_off.driven]] if train.take_off else []
    shafts = [*before, *chain, *after]
    path = (shafts[0] + _way_out(plan, shafts[0]), *shafts, shafts[-1] + _way_out(plan, shafts[-1]) if after else sole)
    first, last = (Vector(*bolt, -plan.sump.height) for bolt in (foot_bolts(plan)[0], foot_bolts(plan)[-1]))
    across = Callout(sole, ORIGIN, Z), Callout(first, last, Y)
    return (
        View("Developed section through the shafts", Y, X, path, along),
        *_cross_sections(plan, setting, across),
        View("Front view", Y, X, callouts=(Callout(first, last, X),)),
    )


def _cross_sections(plan: Plan, setting: Setting, callouts: tuple[Callout, ...]) -> list[View]:
    """Through the first and the last lever, each towards its fork. With none, towards the spindle's gear."""
    stacks = plan.stacks
    by_room = {stacks.walls_about(stacks.groups[lever.group].span): lever for lever in plan.section.levers}
    levers = list(by_room.values())
    cuts = [(lever.x, lever.angle(setting.route.position[lever.group]) > 0) for lever in levers[:-1][:1] + levers[-1:]]
    cuts = cuts or [(stacks.fixed_gear(plan.train.groups[-1][0].name).teeth.middle, False)]
    return [
        View("Cross-section", sight, sight.cross(Z), (X * x,), () if number else callouts)
        for number, (x, forwards) in enumerate(cuts)
        for sight in [X if forwards else -X]
    ]


def _way_out(plan: Plan, axis: Vector) -> Vector:
    """From a shaft squarely through the lid or a side wall, past as little of the other shafts as it can."""
    section = plan.section
    wall = plan.task.wall
    start = complex(axis.y, axis.z)
    radii = {shaft: unit.flange.diameter / 2 for shaft, unit in plan.sizes.shafts.items()}
    radii[plan.train.spindle] = plan.sizes.spindle.front_flange.diameter / 2
    ways = (
        1j * (section.top + wall + LID_ROOM - start.imag),
        complex(section.rear + wall - start.real),
        complex(section.front - wall - start.real),
    )

    def grazed(way: complex) -> float:
        gaps = {shaft: float(distance_to_line(section.centres[shaft], start, start + way)) for shaft in radii}
        return sum(max(radii[shaft] - gap, 0) for shaft, gap in gaps.items() if section.centres[shaft] != start)

    best = min(ways, key=grazed)
    return Vector(0, best.real, best.imag)


def data(plan: Plan) -> tuple[tuple[str, str], ...]:
    task = plan.task
    nominal = task.speeds.nominal
    unit = plan.sizes.spindle
    rows: list[tuple[str, str]] = [("Motor", Verbatim(motor_rating(plan)))]
    if isinstance(plan.drive, BeltInput):
        pulleys = plan.drive.pulleys
        rows.append(
            (
                "Belts",
                Verbatim(f"{plan.belts.count} × {plan.belts.designation}, Ø{pulleys.driver:g}/Ø{pulleys.driven:g}"),
            )
        )
    sets = [(index, plan.gears.forward(index)) for index in range(plan.train.spindle)]
    if plan.train.back_gear:
        sets.append((plan.gears.group(-1)[1].pair.driver, plan.gears.group(-1)[1:]))
    for shaft, pairs in sets:
        names = (Verbatim(practice.SHAFT_NAMES[each]) for each in (shaft, pairs[0].pair.driven))
        texts = [
            f"m {module:g}: " + ", ".join("{}/{}".format(*each.teeth) for each in alike)
            for module, alike in itertools.groupby(pairs, lambda each: each.module)
        ]
        rows.append((phrase("Shaft {a} to {b}", a=next(names), b=next(names)), Verbatim("; ".join(texts))))
    if plan.train.reverse:
        to_idler, from_idler = plan.gears.pairs["r1"], plan.gears.pairs["r2"]
        rows.append(
            ("Reverse", Verbatim("m {:g}: {}/{}/{}".format(to_idler.module, *to_idler.teeth, from_idler.teeth[1])))
        )
    if plan.train.take_off:
        take_off = plan.gears.pairs["t1"]
        rows.append(("Feed take-off", Verbatim("m {:g}: {}/{}".format(take_off.module, *take_off.teeth))))
    if task.motor.kind == "inverter":
        speeds = "; ".join(f"{each:g} … {each * task.motor.overspeed:.0f}" for each in nominal)
        rows.append(("Ranges at full power", Verbatim(f"{speeds} rpm")))
    else:
        speeds = ", ".join(f"{each:g}" for each in nominal)
        rows.append(
            (
                "Speeds",
                Verbatim(
                    f"{speeds} rpm" if len(nominal) <= 4 else f"{len(nominal)}: {nominal[0]:g} … {nominal[-1]:g} rpm"
                ),
            )
        )
        rows.append(("Full power from", Verbatim(f"{nominal[task.full_power_step]:g} rpm")))
    rows.append(("Rated torque", Verbatim(f"{plan.flow.peak_torque(plan.train.spindle) / 1000:.0f} N·m")))
    rows.append(("Spindle nose", nose_name(unit)))
    if unit.bore:
        rows.append(("Spindle bore", Verbatim(f"Ø{unit.bore:g}")))
    return tuple(rows)


def notes(plan: Plan) -> tuple[str, ...]:
    foot = plan.sump.foot
    found = ["The spindle's bearings are of class P5, the angular contact ones a matched set with light preload."]
    if plan.section.levers:
        found.append("Shown with the lowest speed engaged. Shift only with the spindle at rest.")
    found.append("Start the oil pump before the main motor. Oil must show in the flow sight on the lid.")
    if plan.brake and isinstance(plan.drive, BeltInput):
        found.append("Interlock clutch and brake, so that they are never on together.")
    elif plan.brake:
        found.append("Interlock motor and brake, so that they are never on together.")
    found.append("Lift the box in slings round the housing, and never by the spindle.")
    if isinstance(foot, BedFoot):
        found.append(
            phrase(
                "Scrape the sole to the bed's ways, and bolt it down from below with four M{size:g}.", size=foot.bolt
            )
        )
    else:
        found.append(
            phrase("Bolt down with four M{size:g}, align the spindle with the ways, and dowel.", size=foot.bolt)
        )
    return tuple(found)


def acceptance(plan: Plan, sheet: Sheet) -> tuple[AcceptanceTest, ...]:
    """The limits follow from the tolerances on the drawings and from those of bearings of class P5."""
    unit = plan.sizes.spindle
    seats = spindle_seats(plan)
    sheet.section("Acceptance")

    def run_out(id: str, reach: float) -> str:
        found = sheet.derive(
            id,
            nose_run_out,
            e_A=bearing_tolerances(unit.rear).precise_run_out,
            e_B=bearing_tolerances(unit.front).precise_run_out,
            e_n=NOSE_RUN_OUT * (1 + reach / TEST_BAR),
            L=seats.span,
            c=seats.face - seats.front.middle + reach,
        )
        return Verbatim(f"≤ {round_up(found, 0.001):.3f} mm")

    slip = round_up(fits.tolerance(unit.neck, 3) + bearing_tolerances(unit.thrust).precise_run_out, 0.001)
    parallel = round_up(fits.tolerance(seats.span, 5) * TEST_BAR / seats.span, 0.001)
    tests = [
        AcceptanceTest("Run-out of the nose and its socket", run_out("spindle.nose_run_out", 0.0)),
        AcceptanceTest("Run-out of a test bar, 300 mm from the nose", run_out("spindle.bar_run_out", TEST_BAR)),
        AcceptanceTest("Periodic axial slip of the spindle", Verbatim(f"≤ {slip:.3f} mm")),
        AcceptanceTest("Spindle parallel to the sole, over 300 mm", Verbatim(f"≤ {parallel:.3f} mm")),
        AcceptanceTest("Centre height", Verbatim(f"{plan.sump.height:g} ±{height_deviation(plan):g} mm")),
        AcceptanceTest("Error of each speed, under load", Verbatim(f"≤ {100 * plan.task.tolerance:.2g} %")),
        AcceptanceTest("Warming of the front bearing after an hour at top speed", Verbatim(f"≤ {BEARING_RISE:g} K")),
    ]
    if plan.brake:
        tests.append(AcceptanceTest("Time to stop from top speed", Verbatim(f"≤ {plan.brake.time:g} s")))
    return tuple(tests)
