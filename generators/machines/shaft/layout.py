"""The shaft with its bearings, keys and retainers."""

from dataclasses import replace

from generators.calc.sheet import Sheet
from generators.language import Verbatim, phrase
from generators.machines.shaft.params import SizedParams
from generators.machines.shaft.places import step_ends
from generators.machines.shaft.supports import WAYS, Seated
from generators.machines.shaft.turning import Fittings
from generators.parts.assembly import Assembly, Callout, View
from generators.parts.space import Frame, Vector, X, Y, Z
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.shaft_line.line import ShaftLine
from generators.subassemblies.shaft_line.mounting import MountedLine

# Lying along x, with its keyways up.
LYING = Frame(z=X, x=Z)

_HOLDS = {
    "none": "The bearing at {z:g} mm floats.",
    "left": "The bearing at {z:g} mm stops the shaft moving left.",
    "right": "The bearing at {z:g} mm stops the shaft moving right.",
    "both": "The bearing at {z:g} mm locates the shaft both ways.",
}


def assemble(params: SizedParams, line: ShaftLine, fittings: Fittings, torque: float, sheet: Sheet) -> Assembly:
    builder = AssemblyBuilder()
    MountedLine(builder.at(LYING), line)
    data = [("Speed", Verbatim(f"{params.duty.speed:g} rpm")), ("Bearing life", Verbatim(f"{params.duty.life:g} h"))]
    data += [("Torque", Verbatim(f"{torque / 1000:.5g} N·m"))] if torque else []
    view = View("Section through the axis", Y, X, (Vector(),), _callouts(params, fittings))
    # The chains set the shaft's limits. With no housing and no hubs they are not the whole set, and are not listed.
    return replace(builder.finish(sheet), chains=(), views=(view,), data=tuple(data), notes=_notes(fittings))


def _callouts(params: SizedParams, fittings: Fittings) -> tuple[Callout, ...]:
    by_place = sorted(fittings.bearings, key=lambda each: each.at.start)
    first, last = by_place[0], by_place[-1]

    def top(seated: Seated, z: float) -> Vector:
        return Vector(z, 0, seated.bearing.outside / 2)

    callouts = [
        Callout(Vector(), X * step_ends(params.step)[-1], X),
        Callout(top(first, first.at.start), top(last, last.at.end), X),
    ]
    for each in {each.bearing.outside: each for each in by_place}.values():
        rim = top(each, each.at.middle)
        callouts.append(Callout(rim._replace(z=-rim.z), rim, Z, diameter=True))
    return tuple(callouts)


def _notes(fittings: Fittings) -> tuple[str, ...]:
    by_place = sorted(fittings.bearings, key=lambda each: each.at.start)
    notes: list[str] = [phrase(_HOLDS[each.holds], z=each.at.middle) for each in by_place]
    if any(each.bearing.kind.is_angular for each in by_place):
        notes.append("Set the opposed bearings against each other, to the maker's end play.")
    for each in by_place:
        # To stop the shaft moving one way, the inner ring must be backed on the other side.
        backed = {way for way in (1, -1) if (each.at.abuts if way == each.at.free else each.at.retainer)}
        if not backed >= set(WAYS[each.holds].value) or not backed:
            notes.append(phrase("Back the inner ring at {z:g} mm with a spacer or a hub.", z=each.at.middle))
    return (*notes, "Bore the housings H7. Hubs are not shown.")
