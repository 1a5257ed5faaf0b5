"""The reversing gear put together, with the pinion in the middle of the internal arc. The disc's axis is z."""

from dataclasses import replace

from generators.calc.sheet import Sheet
from generators.language import Verbatim, phrase
from generators.machines.reversing_gear import formulas as f
from generators.machines.reversing_gear.disc import build_disc, segment_teeth
from generators.machines.reversing_gear.proportions import ReversingGear
from generators.machines.reversing_gear.slide import END_FLOAT, SLIDE_PLAY, build_slide
from generators.parts.assembly import Assembly, Callout, View
from generators.parts.fitting import AcceptanceTest
from generators.parts.gearing.rows import angle, number
from generators.parts.meshing import Placed
from generators.parts.space import ORIGIN, Vector, X, Y, Z
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.lubrication.plan import Lubrication


def lay_out(gear: ReversingGear, rated_torque: float, sheet: Sheet) -> Assembly:
    builder = AssemblyBuilder()
    arc = build_disc(builder, gear)
    teeth = segment_teeth(gear, gear.meshes.internal, gear.track.sector)
    build_slide(builder, gear, Placed(teeth, arc.frame, arc.name))
    builder.adjust("Turn through a whole circuit by hand: there must be backlash everywhere, and no knock at a joint.")
    assembly = _lubrication().applied(builder.finish(sheet), sheet)
    return replace(assembly, views=_views(gear), data=_rated_data(gear, rated_torque), acceptance=_acceptance(gear))


def _lubrication() -> Lubrication:
    """The gear stands open inside its machine, whose oil feed may take the place of the oil can."""
    lubrication = Lubrication()
    lubrication.require("roller", "bush", "slide")
    lubrication.oil_by_hand("pinion", "roller", "bush", "slide", interval="Every shift, or from the machine's oil feed")
    return lubrication


def _views(gear: ReversingGear) -> tuple[View, ...]:
    track = gear.track
    pinion = Vector(track.centre_radius + track.orbit)
    guide = Vector(track.centre_radius, 0, gear.slideway.mounting_level)
    mounting = Callout(Vector(guide.x), guide, Z), Callout(ORIGIN, pinion, X)
    return (
        View("Along the axis", -Z, X, callouts=(Callout(ORIGIN, guide, X),)),
        View("Section along the slide", Y, X, (ORIGIN,), mounting),
        View("Section across the slide", -X, Y, (pinion,)),
    )


def _rated_data(gear: ReversingGear, rated_torque: float) -> tuple[tuple[str, str], ...]:
    track = gear.track
    return (
        ("Turns of the pinion for one circuit", Verbatim(track.turns)),
        ("Working ratio", Verbatim(f"1:{number(track.internal / track.pinion)}")),
        ("Return ratio", Verbatim(f"1:{number(track.external / track.pinion)}")),
        ("Swing of the disc", angle(f.swing(track.sector, f.overrun(track.orbit, track.centre_radius)))),
        ("Stroke of the slide", Verbatim(f"{number(2 * track.orbit)} mm")),
        ("Rated torque on the disc", Verbatim(f"{rated_torque / 1000:g} N·m")),
    )


def _acceptance(gear: ReversingGear) -> tuple[AcceptanceTest, ...]:
    def between(limits: tuple[float, float]) -> str:
        return phrase("{least:g} to {most:g} mm", least=limits[0], most=limits[1])

    least_backlash = phrase("at least {least:.2f} mm", least=gear.least_backlash)
    return (
        AcceptanceTest("Normal backlash, on each segment and at each joint", least_backlash),
        AcceptanceTest("End float of the pinion", between(END_FLOAT)),
        AcceptanceTest("Play of the slide under its strips", between(SLIDE_PLAY)),
        AcceptanceTest("Offset of the slide's path from the disc's axis", Verbatim(f"≤ {gear.guide_zone:g} mm")),
    )
