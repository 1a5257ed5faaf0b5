"""The attachment put together, at any swivel and any setting of its dresser."""

import math
from dataclasses import dataclass, replace

from generators.calc.remedies import decrease
from generators.calc.sheet import Sheet
from generators.language import Verbatim, phrase
from generators.machines.worm_grinder import dresser
from generators.machines.worm_grinder.cartridge import build_cartridge
from generators.machines.worm_grinder.drive import build_belt_drive, mount_motor, spindle_pulley
from generators.machines.worm_grinder.housing import build_housing
from generators.machines.worm_grinder.proportions import Grinder
from generators.machines.worm_grinder.rating import SHOP_TEMPERATURE, SLEEVE_RISE, SPINDLE_RISE
from generators.machines.worm_grinder.rule import build_rule
from generators.machines.worm_grinder.sizing import SizedGrinder
from generators.machines.worm_grinder.spindle import FRONT_FLOAT
from generators.machines.worm_grinder.stand import build_stand
from generators.machines.worm_grinder.wheel import build_guard, mount_wheel
from generators.parts.assembly import Assembly, Callout, View
from generators.parts.fitting import AcceptanceTest
from generators.parts.oilways import Labyrinth
from generators.parts.space import ORIGIN, Frame, Vector, X, Y, Z
from generators.standards import fits
from generators.standards.preferred import round_up
from generators.standards.widths import bearing_tolerances
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.lubrication.lubricants import SPINDLE_GREASE
from generators.subassemblies.lubrication.plan import Lubrication
from generators.subassemblies.sealing import keep_dry

NOTES = (
    "Hold the head while the locks are loose: its pulley end is heavy. For a right-hand worm, raise that end.",
    "Ring each new wheel, balance it, and run it for a minute behind the closed guard. It runs down at the work.",
    "To dress: hold the rule on one pair of rollers and slide it; turn it over for the other. Feed 0.02 a pass.",
    "Take the rule out and close the shutter before grinding.",
)


@dataclass(frozen=True)
class Setting:
    """`swivel` raises the pulley end. `worn` is what the wheel has lost of its radius, which the dresser follows.

    The diamond is on the right (1) or left (-1) `flank`, a share `stroke` of the way down the thread's depth.
    """

    swivel: float = 0.0
    worn: float = 0.0
    flank: int = 1
    stroke: float = 0.5


AS_DRAWN = Setting()


def lay_out(sized: SizedGrinder, sheet: Sheet, setting: Setting = AS_DRAWN) -> Assembly:
    grinder = sized.grinder
    sine, cosine = math.sin(setting.swivel), math.cos(setting.swivel)
    fixed = AssemblyBuilder()
    turning = fixed.at(Frame(ORIGIN, z=Vector(-sine, 0, cosine), x=Vector(cosine, 0, sine)))
    on_spindle = turning.at(Frame(ORIGIN, z=X, x=Y))

    plate = build_stand(fixed, turning, grinder)
    housing, clamp_screws = build_housing(turning, grinder, plate)
    dresser.build_base(turning, grinder, plate)
    mount_motor(turning, grinder, plate)
    pulley = on_spindle.place(spindle_pulley(grinder), Frame().advanced(grinder.spindle.pulley_start))
    cartridge = build_cartridge(on_spindle, grinder.spindle, pulley)
    turning.fit(cartridge.unit, way_out=X)
    turning.fit(*clamp_screws)
    build_belt_drive(turning, grinder, plate, cartridge.pulley_parts)
    guard_lid = build_guard(turning, grinder, housing.workpiece)
    mount_wheel(on_spindle, sized.rule, setting.worn, sized.marked_speed)
    turning.fit(*guard_lid)
    dresser.build_slide(turning, grinder, setting.worn)
    fed = turning.at(Frame(Vector(z=-setting.worn)))
    build_rule(fed, sized.rule, setting.flank, setting.stroke * grinder.wheel.depth)
    fixed.adjust("Set the spindle level, and mark the scale's zero.")

    sheet.section("Housing")
    housing.check(sheet, decrease("head.bearing_bore"))
    assembly = _lubricated(fixed.finish(sheet), sized, on_spindle.frame, sheet)
    return replace(
        assembly,
        views=_views(grinder),
        data=_rated_data(sized),
        notes=(*assembly.notes, *NOTES),
        acceptance=_acceptance(grinder),
    )


def _lubricated(assembly: Assembly, sized: SizedGrinder, spindle_frame: Frame, sheet: Sheet) -> Assembly:
    """The bearings are greased for life in a space that grit cannot reach."""
    spindle = sized.grinder.spindle
    speed = sized.running.no_load_speed
    lubrication = Lubrication()
    warm = SHOP_TEMPERATURE + SPINDLE_RISE
    lubrication.grease(spindle.bearing_part.id, speed=speed, grease=SPINDLE_GREASE, temperature=warm)
    lubrication.oil_by_hand("dresser-slide", "infeed-screw", "pivot", interval="Weekly, after wiping off the grit")
    assembly = lubrication.applied(assembly, sheet)
    gaps = (
        (spindle.sleeve_start - spindle.front_cover.thickness + 1, spindle.front_cover.opening),
        (spindle.sleeve_end + spindle.rear_cover.thickness - 1, spindle.rear_cover.opening),
    )
    labyrinths = [Labyrinth(spindle_frame.point(Z * level), spindle_frame.z, diameter) for level, diameter in gaps]
    behind_cover = spindle_frame.point(Vector(spindle.collar_diameter / 2 + 2, 0, spindle.front_pair - 2 * FRONT_FLOAT))
    covers = spindle.front_cover.id, spindle.rear_cover.id
    return keep_dry(assembly, "bearings", inside=behind_cover, sealant=covers, labyrinths=labyrinths)


def _views(grinder: Grinder) -> tuple[View, ...]:
    post = Vector(0, grinder.slide_edge - grinder.lathe.slide_reach, -grinder.lathe.centre_height)
    mounting = Callout(post, ORIGIN, Z), Callout(post, ORIGIN, Y)
    return (
        View("Section through the spindle and the dresser", -Y, -X, (ORIGIN,)),
        View("Section through the swivel's axis", X, -Y, (ORIGIN,), mounting),
        View("From the operator's side", Y, X),
    )


def _rated_data(sized: SizedGrinder) -> tuple[tuple[str, str], ...]:
    grinder = sized.grinder
    running = sized.running
    diameter = grinder.wheel.diameter
    return (
        ("Wheel, new and worn", Verbatim(f"Ø{diameter:g} / Ø{diameter - 2 * grinder.wear:g} mm")),
        ("Spindle speed, and with no load", Verbatim(f"{running.speed:.0f} / {running.no_load_speed:.0f} rpm")),
        ("Wheel marked for at least", Verbatim(f"{sized.marked_speed:g} m/s")),
        ("Swivel of the head", Verbatim(f"±{math.degrees(grinder.swivel):.4g}°")),
        ("Motor", Verbatim(f"{grinder.drive.power:g} kW, {grinder.drive.speed:g} rpm")),
    )


def _acceptance(grinder: Grinder) -> tuple[AcceptanceTest, ...]:
    """Each limit is the sum of the tolerances drawn for the faces that it depends on."""

    def at_most(limit: float) -> str:
        return Verbatim(f"≤ {round_up(limit, 0.001):g} mm")

    spindle = grinder.spindle
    nose = fits.tolerance(spindle.nose, 4)
    in_bearings = bearing_tolerances(spindle.bearing).precise_run_out
    return (
        AcceptanceTest("Run-out of the spindle's nose", at_most(nose + in_bearings)),
        AcceptanceTest("Axial run-out of the spindle's collar", at_most(nose + in_bearings)),
        AcceptanceTest("Spindle's axis from the lathe's centre height, at both ends of the swivel", at_most(0.1)),
        AcceptanceTest("Rows of rollers parallel to the spindle, in 100 mm", at_most(0.02)),
        AcceptanceTest("Lower rollers symmetric about the wheel", at_most(0.05)),
        AcceptanceTest("Warming of the sleeve after an hour's running", phrase("at most {rise:g} K", rise=SLEEVE_RISE)),
    )
