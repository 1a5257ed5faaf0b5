"""The sized belts on their pulleys, with the notes for fitting them."""

from dataclasses import replace

from generators.calc.sheet import Sheet
from generators.design import Design
from generators.elements.belts import BeltDrive
from generators.language import Verbatim, phrase
from generators.machines.belt_drive.params import BeltDriveParams
from generators.machines.belt_drive.sizing import SizedDrive, size
from generators.parts.assembly import Assembly, Callout, Spin, View
from generators.parts.pulleys import KeyedPulley, place_belts
from generators.parts.space import ORIGIN, Frame, X, Y, Z
from generators.subassemblies.builder import AssemblyBuilder

HEADLINES = "belt.section", "belt.count", "belt.length", "belt.pulleys", "belt.working_centre_distance"


def design(params: BeltDriveParams, sheet: Sheet) -> Design:
    assembly = _assembly(params, size(params, sheet), sheet)
    return Design("V-belt drive", sheet.close(), assembly, headlines=HEADLINES)


def _assembly(params: BeltDriveParams, sized: SizedDrive, sheet: Sheet) -> Assembly:
    drive = sized.drive
    bores = sized.bores
    builder = AssemblyBuilder()
    pulleys = drive.pulleys
    centre = X * drive.centre_distance
    section = pulleys.section
    driver = KeyedPulley("motor-pulley", "Motor pulley", section, pulleys.driver, drive.count, bores[0])
    driven = KeyedPulley(
        "driven-pulley", "Driven pulley", section, pulleys.driven, drive.count, bores[1], sized.key_length
    )
    driver.place(builder, Frame(), Spin(ORIGIN, Z, 1))
    driven.place(builder, Frame(centre), Spin(centre, Z, pulleys.driver / pulleys.driven))
    place_belts(builder, drive, Frame(), centre)
    views = (
        View("Front view", -Z, X, callouts=(Callout(ORIGIN, centre, X),)),
        View("Section through both shafts", Y, X, (ORIGIN,)),
    )
    data = (
        ("Power", Verbatim(f"{params.motor.power:g} kW")),
        ("Speeds", Verbatim(f"{params.motor.speed:g} / {drive.driven_speed:.0f} rpm")),
        ("Belts", Verbatim(f"{drive.count} × {drive.designation}")),
        ("Load on each shaft", Verbatim(f"{drive.shaft_load:.0f} N")),
    )
    return replace(builder.finish(sheet), views=views, data=data, notes=tensioning_notes(drive))


def tensioning_notes(drive: BeltDrive) -> tuple[str, ...]:
    return (
        phrase(
            "Fit the belts as a matched set, with the grooves in line within 0.5°. Tension each to {force:.0f} N, "
            "and again after a day's running.",
            force=drive.pretension,
        ),
        phrase(
            "The motor must slide {slack:.0f} mm inwards for fitting and {taut:.0f} mm outwards for tensioning. "
            "Guard the belts.",
            slack=0.015 * drive.length,
            taut=0.03 * drive.length,
        ),
    )
