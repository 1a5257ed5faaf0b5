"""What the assembly drawing shows and says: sections, mounting sizes, rated data and the acceptance tests."""

from generators.language import Verbatim
from generators.machines.rotary_table.layout.feet import CENTRE_HEIGHT_LIMIT, Feet
from generators.machines.rotary_table.layout.input_case import DirectDrive, HelicalDrive
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.parts.lines import pinion_start
from generators.machines.rotary_table.sizing.accuracy import bearing_run_out
from generators.machines.rotary_table.sizing.loads import Loads
from generators.machines.rotary_table.sizing.rating import Machine, Rated
from generators.parts.assembly import Callout, View
from generators.parts.fitting import AcceptanceTest
from generators.parts.gearing.rows import number
from generators.parts.space import ORIGIN, Vector, X, Y, Z
from generators.standards import fits
from generators.standards.preferred import round_up

REPEATABILITY = 0.25  # of the indexing error, from one side
LEAST_REPEATABILITY = 2.0  # arc seconds

AROUND_CASE = 10.0  # how much of the housing is shown round the gear case


def views(plan: Plan, feet: Feet) -> tuple[View, ...]:
    levels, case = plan.levels, plan.case
    radius, bore = plan.centre.platter.diameter / 2, plan.centre.support.bore / 2
    worm, motor = plan.worm_frame.origin, plan.motor_frame.origin
    skirt = plan.centre.opening.skirt / 2
    main = [
        Callout(Vector(0, -radius, levels.face), Vector(0, radius, levels.face), Y, diameter=True),
        Callout(Vector(0, -bore, levels.worm), Vector(0, bore, levels.worm), Y, diameter=True),
        Callout(Vector(0, -skirt, 0), Vector(0, -radius, levels.face), Z),
        Callout(Vector(0, skirt, 0), worm, Z),
        Callout(ORIGIN, worm, Y),
    ]
    mounting = []
    if feet.lying:
        front_left, front_right, rear_left, rear_right = (
            Vector(x, y, feet.thickness) for x, y in (*feet.lying.front_bolts, *feet.lying.rear_bolts)
        )
        mounting += [
            Callout(front_left, front_right, X),
            Callout(rear_left, rear_right, X),
            Callout(front_right, ORIGIN, Y),
            Callout(ORIGIN, rear_right, Y),
        ]
    if feet.standing:
        sole = -feet.standing.centre_height
        (left, level), (right, _) = feet.standing.bolts[0], feet.standing.bolts[-1]
        mounting += [
            Callout(Vector(left, sole, level), Vector(right, sole, level), X),
            Callout(Vector(left, sole, 0), ORIGIN, Y),
        ]
    found = [
        View("Section through the table's axis", -X, Y, (ORIGIN,), tuple(main)),
        View("Section through the worm and the input stage", -Z, X, (worm,)),
        View("View on the platter", -Z, X, (), tuple(mounting)),
    ]
    if not isinstance(drive := case.drive, DirectDrive):
        helical = isinstance(drive, HelicalDrive)
        plane = (
            pinion_start(plan, drive) + drive.pair.face_width / 2
            if isinstance(drive, HelicalDrive)
            else case.hub_end - drive.pulley_width / 2
        )
        shift = Vector(-plane)
        title = "Section through the helical pair" if helical else "Section through the belt"
        around = max(case.half_height, case.around_motor) + AROUND_CASE
        corners = (
            worm + shift - Vector(0, case.near_side + AROUND_CASE, around),
            motor + shift + Vector(0, around, around),
        )
        found.append(View(title, X, -Y, (worm + shift,), (Callout(worm + shift, motor + shift, Y),), extent=corners))
    return tuple(found)


def rated_data(plan: Plan, loads: Loads, rated: Rated, mass: float) -> tuple[tuple[str, str], ...]:
    clamp = plan.centre.clamp
    rows = [
        ("Drive torque", with_unit(loads.duty.torque / 1000, "N·m")),
        ("Top speed", with_unit(loads.duty.speed, "rpm")),
        ("Total ratio", number(rated.train.ratio, 4)),
        ("Table angle per motor turn", Verbatim(f"{number(360 / rated.train.ratio, 5)}°")),
    ]
    if not plan.case.drive.motor.is_stepper:
        rows.append(("Torque limit of the motor", with_unit(rated.torque_limit / 1000, "N·m")))
    if clamp:
        rows += [
            ("Clamp pressure", with_unit(clamp.pressure, "MPa")),
            ("Holding torque", with_unit(rated.holding_torque // 1000, "N·m")),
        ]
    return (
        *rows,
        ("Load on the platter", with_unit(round(loads.mass), "kg")),
        ("Backlash at the table", arc_seconds(rated.backlash)),
        ("Through bore", with_unit(plan.centre.support.bore, "mm")),
        ("Mass", with_unit(round(mass), "kg")),
    )


def run_outs(plan: Plan) -> tuple[float, float]:
    """Those of the platter's centring bore and of its face: the bearing's, and what the part sheets allow."""
    platter, bearing = plan.centre.platter, bearing_run_out(plan.centre.support)
    return bearing + fits.tolerance(platter.spigot, 4), bearing + fits.tolerance(platter.diameter, 4)


def acceptance(machine: Machine, feet: Feet, rated: Rated, tailstock: bool) -> tuple[AcceptanceTest, ...]:
    """Each limit is the sum of the tolerances that the part sheets allow."""
    centre, levels = machine.plan.centre, machine.plan.levels
    bore, face = run_outs(machine.plan)
    parallel = face + fits.tolerance(centre.opening.skirt, 4)
    tests = [
        ("Run-out of the centring bore", _millimetres(bore)),
        ("Axial run-out of the platter's face", _millimetres(face)),
    ]
    if feet.lying:
        tests.append(("Platter's face parallel to the sole", _millimetres(parallel)))
    if feet.standing:
        square = parallel + fits.tolerance(levels.deck, 5)
        tests.append(("Platter's face square to the standing foot", _millimetres(square)))
    if tailstock:
        tests.append(("Tailstock's centre level with the table's axis", _millimetres(2 * CENTRE_HEIGHT_LIMIT + bore)))
    if machine.accuracy.compensated:
        tests.append(("Indexing error over one turn, with compensation", arc_seconds(rated.indexing_error)))
    else:
        tests.append(("Indexing error over one turn", arc_seconds(rated.indexing_error)))
    tests += [
        ("Repeatability from one side", arc_seconds(max(REPEATABILITY * rated.indexing_error, LEAST_REPEATABILITY))),
        ("Backlash at the tightest place, cold", arc_seconds(rated.backlash)),
        ("Rise of the oil's temperature at the rated duty", with_unit(round_up(rated.temperature_rise), "K")),
    ]
    if centre.clamp:
        tests.append(("Torque held without slip, at least", with_unit(rated.holding_torque // 1000, "N·m")))
    return tuple(AcceptanceTest(what, limit) for what, limit in tests)


def with_unit(value: float, unit: str) -> Verbatim:
    return Verbatim(f"{number(value, 2)} {unit}")


def arc_seconds(angle: float) -> Verbatim:
    return Verbatim(f"{round_up(angle):.0f}″")


def _millimetres(limit: float) -> Verbatim:
    return Verbatim(f"{round_up(limit, 0.001):.3f} mm")
