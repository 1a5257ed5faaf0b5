"""The attachment put together, at any setting of its bar and any place of the carriage."""

import math
from dataclasses import replace

from generators.calc.sheet import Sheet
from generators.language import Verbatim, phrase
from generators.machines.taper_attachment.bed import PIVOT, build_support
from generators.machines.taper_attachment.cross_screw import build_front_bearing
from generators.machines.taper_attachment.guide import SLOT_FLATNESS, build_guide, slider
from generators.machines.taper_attachment.proportions import BAR_FLOOR, LINK_GAP, Attachment
from generators.machines.taper_attachment.screw_end import ALONG_SCREW, SCREW_END_FLOAT, build_screw_end
from generators.machines.taper_attachment.sizing import lost_motion
from generators.machines.taper_attachment.sleeve_bracket import nipple_place
from generators.parts.assembly import Assembly, Callout, View
from generators.parts.bought.bearings import bearing_part
from generators.parts.fitting import AcceptanceTest
from generators.parts.space import ORIGIN, Frame, Vector, X, Y, Z
from generators.standards.preferred import round_up
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.lubrication.plan import Lubrication

FASTEST_FEED = 200.0  # rpm of the cross screw, in rapid traverse
NOTES = (
    "To turn a taper: free the clamp, screw the link plate to the housing, set the bar, and lock the eccentric screws.",
    "To turn parallel: set the bar to zero, lock the clamp and take out the link's screws.",
    "Then run the carriage clear of the link plate, and lift the plate off.",
    "Never feed past the ends of the bar while the link plate is screwed on.",
)


def lay_out(attachment: Attachment, sheet: Sheet, angle: float = 0.0, carriage_place: float = 0.0) -> Assembly:
    """With the bar at `angle`, and the carriage moved by `carriage_place` along the bed."""
    on_bed = AssemblyBuilder()
    carriage = on_bed.at(Frame(Vector(carriage_place)))
    follower = carriage.at(Frame(Vector(y=carriage_place * math.tan(angle))))
    in_slot = follower.at(Frame(Vector(0, attachment.bar_distance, attachment.table_top + BAR_FLOOR)).turned(angle))

    build_support(on_bed, attachment)
    build_guide(on_bed, attachment, angle)
    on_bed.fit(slider(in_slot, attachment), way_out=Z)
    build_screw_end(carriage, follower, attachment)
    build_front_bearing(carriage.at(ALONG_SCREW.advanced(-attachment.lathe.carriage_depth)), attachment)
    on_bed.adjust("Mark the scale's zero where a dial gauge on the slide stays still over the whole travel.")

    assembly = _lubrication(attachment, carriage.frame).applied(on_bed.finish(sheet), sheet)
    return replace(
        assembly,
        views=_views(attachment),
        data=_rated_data(attachment),
        notes=(*assembly.notes, *NOTES),
        acceptance=_acceptance(attachment),
    )


def _lubrication(attachment: Attachment, carriage: Frame) -> Lubrication:
    radius = attachment.sleeve_diameter / 2
    from_nipple = [carriage.point(Vector(radius + out, round(nipple_place(attachment)))) for out in (6, 1.5)]
    lubrication = Lubrication()
    lubrication.require("slider", "sleeve", "bush", "cross-nut")
    lubrication.grease(bearing_part(attachment.bearing).id, speed=FASTEST_FEED)
    lubrication.grease("sleeve", speed=0, route=from_nipple)
    lubrication.oil_by_hand(
        "slider", "swivel-pin", "guide-pin", "bush", "cross-nut", interval="Every shift, after clearing off the chips"
    )
    lubrication.oil_by_hand("pivot", "pinion-shaft", interval="Monthly")
    return lubrication


def _views(attachment: Attachment) -> tuple[View, ...]:
    lathe = attachment.lathe
    pivot = Vector(0, attachment.bar_distance, attachment.table_top)
    pad = Vector(0, -lathe.pad_set_back, -lathe.pad_drop)

    def seat(diameter: float, centre: Vector, across: Vector) -> Callout:
        radius = across * (diameter / 2)
        return Callout(centre - radius, centre + radius, across, diameter=True, fit="H7/g6")

    across = (
        seat(attachment.sleeve_diameter, Vector(y=attachment.bracket_length - 10), Z),
        Callout(ORIGIN, pivot, Y),
        Callout(Vector(y=-lathe.carriage_depth), ORIGIN, Y),
        Callout(ORIGIN, pad, Z),
        Callout(pad, ORIGIN, Y),
    )
    return (
        View("Section through the cross screw", -X, Y, (ORIGIN,), across),
        View("From above", -Z, Y),
        View("Section along the bar", -Y, -X, (Vector(y=pivot.y),), (seat(PIVOT, pivot + Z * 9, X),)),
    )


def _rated_data(attachment: Attachment) -> tuple[tuple[str, str], ...]:
    return (
        ("Longest taper", Verbatim(f"{attachment.travel:g} mm")),
        ("Swivel of the bar", Verbatim(f"±{math.degrees(attachment.swivel):.4g}°")),
        ("Stroke of the screw", Verbatim(f"±{attachment.stroke:g} mm")),
    )


def _acceptance(attachment: Attachment) -> tuple[AcceptanceTest, ...]:
    def at_most(limit: float) -> str:
        return Verbatim(f"≤ {round_up(limit, 0.01):g} mm")

    gap = phrase("{least:g} to {most:g} mm", least=LINK_GAP - 0.5, most=LINK_GAP + 0.5)
    return (
        AcceptanceTest("Gap between link plate and bar, over the whole travel", gap),
        AcceptanceTest("End float of the screw in its sleeve", at_most(SCREW_END_FLOAT)),
        AcceptanceTest("Lost motion from the bar to the screw", at_most(lost_motion(attachment) + SCREW_END_FLOAT)),
        AcceptanceTest("Straightness of the slide's path, feeding one way", at_most(2 * SLOT_FLATNESS)),
    )
