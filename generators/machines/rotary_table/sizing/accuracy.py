"""The indexing error: a budget of what each part adds, and the grades that keep it within what is asked.

Each error is peak to peak. They are independent, so they add as squares.
"""

import math
from dataclasses import dataclass

from generators.calc.figures import Table
from generators.calc.formula import formula
from generators.calc.maths import Real, cos, degrees
from generators.calc.records import CheckKind
from generators.calc.remedies import change, decrease, increase
from generators.calc.sheet import Sheet
from generators.machines.rotary_table.layout.input_case import BeltDrive, HelicalDrive
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.layout.support import RingSupport, Support
from generators.machines.rotary_table.params import RotaryTableParams
from generators.machines.rotary_table.practice import USUAL_GRADE, run_out_grade
from generators.standards import fits
from generators.standards.gear_tables import flank_tolerances
from generators.standards.widths import bearing_tolerances
from generators.standards.worm_tables import TOLERANCE_SOURCE, TOLERANCES_VERIFIED, thread_tolerances, wheel_tolerances

GRADES = 6, 5, 4, 3  # the last is the finest that a good gear shop cuts
ENCODER_ERRORS = 10.0, 5.0, 2.0  # arc seconds: the usual classes of ±5″, ±2.5″ and ±1″
ENCODER_MOUNTING = 0.4  # of its own error: what its coupling adds
UNCORRECTED = 0.2  # of an error that comes once a turn, after the control has been given a table of it
MEASURING_ERROR = 2.0  # arc seconds, of the polygon or calibrator by which that table is taken
SERVO_ERROR = 120.0  # arc seconds at the motor
STEPPER_ERROR = 650.0  # the same: ±5 % of a step of 1.8°
PULLEY_RUN_OUT = 0.05  # mm, of each
ANGLE = "arcsecond"


@dataclass(frozen=True)
class Accuracy:
    """How the table is made and used. `encoder_error` is in arc seconds, or 0 for a table with no encoder."""

    grade: int
    compensated: bool
    encoder_error: float


@formula(ANGLE, "phi")
def angle_at_wheel(f: Real, d_2: Real) -> Real:
    return 3600 * degrees(2 * f / d_2)


@formula(ANGLE, "phi", "a wheel that runs out by f gains and loses on its worm")
def eccentricity_error(f_b: Real, f_s: Real, d_2: Real, alpha: Real) -> Real:
    return 3600 * degrees(2 * (f_b**2 + f_s**2) ** 0.5 / (d_2 * cos(alpha)))


@formula(ANGLE, "phi")
def input_error(f: Real, d: Real, u: Real) -> Real:
    return 3600 * degrees(2 * f / (d * u))


@formula(ANGLE, "phi")
def motor_error(phi_m: Real, i: Real) -> Real:
    return phi_m / i


def choose_accuracy(params: RotaryTableParams, plan: Plan, ratio: float) -> Accuracy:
    """The coarsest grade that does it by its own; failing that, the coarsest with compensation; or else the best."""
    table = params.table
    grades = [params.worm.grade] if params.worm.grade else GRADES
    if table.encoder:
        offered = [Accuracy(grades[0], False, error) for error in ENCODER_ERRORS]
    else:
        ways = [False, True] if table.compensation is None else [table.compensation]
        offered = [Accuracy(grade, compensated, 0.0) for compensated in ways for grade in grades]
    if not table.accuracy:
        return offered[0]
    return next((each for each in offered if _budget(plan, ratio, each, Sheet()) <= table.accuracy), offered[-1])


def rate_accuracy(params: RotaryTableParams, plan: Plan, ratio: float, accuracy: Accuracy, sheet: Sheet) -> float:
    """Gives the indexing error in arc seconds."""
    sheet.section("Indexing accuracy")
    sheet.choose("worm.grade", accuracy.grade, "", "the coarsest that is accurate enough")
    if not accuracy.encoder_error:
        sheet.choose("table.compensation", accuracy.compensated, "", "only where no grade is fine enough")
    error = _budget(plan, ratio, accuracy, sheet)
    if accuracy.compensated:
        sheet.note("This accuracy needs the pitch error to be measured at each tooth, and entered in the control.")
    if params.table.accuracy:
        cure = (
            change("table.encoder", to="true"),
            decrease("worm.grade"),
            change("table.compensation", to="true"),
            increase("table.accuracy"),
        )
        remedies = cure[-1:] if accuracy.encoder_error else cure
        sheet.check("table.accuracy", error, "<=", params.table.accuracy, ANGLE, remedies, CheckKind.ACCURACY)
    return error


def bearing_run_out(support: Support) -> float:
    """That of the spindle's bearings. A taper pair is of class P5."""
    if isinstance(support, RingSupport):
        return support.bearing.run_out
    return max(bearing_tolerances(each).precise_run_out for each in (support.lower, support.upper))


def _budget(plan: Plan, ratio: float, accuracy: Accuracy, sheet: Sheet) -> float:
    once_a_turn, quicker = _errors_of_the_drive(plan, ratio, accuracy.grade, sheet)
    errors = once_a_turn | quicker
    if accuracy.encoder_error:
        sheet.solved("drive.transmission_error", math.hypot(*errors.values()), ANGLE, "root of the sum of squares")
        own = sheet.choose("encoder.error", accuracy.encoder_error, ANGLE, "the coarsest class that will do")
        errors = {"Encoder": own, "Mounting of the encoder": ENCODER_MOUNTING * own}
    elif accuracy.compensated:
        errors = {name: UNCORRECTED * error for name, error in once_a_turn.items()} | quicker
        errors["Measuring the table of corrections"] = MEASURING_ERROR
    total = math.hypot(*errors.values())
    rows = tuple((name, round(error, 1), round(100 * (error / total) ** 2)) for name, error in errors.items())
    sheet.show(Table("Budget of the indexing error", ("Cause", "Error, ″", "Share, %"), rows))
    return sheet.solved("table.indexing_error", total, ANGLE, "root of the sum of squares", "phi")


def _errors_of_the_drive(
    plan: Plan, ratio: float, grade: int, sheet: Sheet
) -> tuple[dict[str, float], dict[str, float]]:
    """Those that come once in a turn of the table, which a control can correct, and the quicker ones."""
    pair, support, drive = plan.centre.pair, plan.centre.support, plan.case.drive
    spec, wheel_diameter = pair.spec, pair.wheel.reference_diameter
    wheel = wheel_tolerances(grade, spec.module, wheel_diameter)
    thread = thread_tolerances(grade, spec.module, spec.diameter, spec.starts)

    def from_tolerance(name: str, microns: float) -> float:
        limit = sheet.look_up(f"{name}_tolerance", microns / 1000, "mm", TOLERANCE_SOURCE, "f", TOLERANCES_VERIFIED)
        return sheet.derive(f"{name}_error", angle_at_wheel, f=limit, d_2=wheel_diameter)

    # With a ring bearing the teeth are cut on the spindle itself, so only half a seat's run-out is left.
    seat = support.bearing.bore if isinstance(support, RingSupport) else support.hub_seat
    seat_run_out = fits.tolerance(seat, run_out_grade(grade)) / (2 if isinstance(support, RingSupport) else 1)
    once_a_turn = {
        "Total pitch deviation of the wheel": from_tolerance("wheel.total_pitch", wheel.total_pitch),
        "Run-out of bearings and seats": sheet.derive(
            "wheel.eccentricity_error",
            eccentricity_error,
            f_b=bearing_run_out(support),
            f_s=seat_run_out,
            d_2=wheel_diameter,
            alpha=pair.worm.axial_angle,
        ),
    }
    # The two bearings of the pair share the camming of each other and of their shoulders.
    camming = fits.tolerance(plan.cup.bearing.bore, run_out_grade(grade)) / math.sqrt(2)
    quicker = {
        "Single pitch deviation of the wheel": from_tolerance("wheel.single_pitch", wheel.pitch),
        "Lead error of the worm": from_tolerance("worm.lead", thread.total_pitch),
        "Axial run-out of the worm": sheet.derive("worm.camming_error", angle_at_wheel, f=camming, d_2=wheel_diameter),
    }
    if isinstance(drive, HelicalDrive):
        gears = drive.pair
        both = [
            flank_tolerances(USUAL_GRADE, gears.spec.module, each.reference_diameter, gears.face_width).total_pitch
            for each in (gears.pinion, gears.wheel)
        ]
        quicker["Helical pair"] = sheet.derive(
            "gear.pitch_error", input_error, f=sum(both) / 1000, d=gears.wheel.reference_diameter, u=pair.ratio
        )
    elif isinstance(drive, BeltDrive):
        quicker["Toothed belt"] = sheet.derive(
            "belt.pitch_error", input_error, f=2 * PULLEY_RUN_OUT, d=drive.belt.pitch_diameters[1], u=pair.ratio
        )
    at_motor = STEPPER_ERROR if drive.motor.is_stepper else SERVO_ERROR
    quicker["Motor"] = sheet.derive("motor.position_error", motor_error, phi_m=at_motor, i=ratio)
    return once_a_turn, quicker
