"""The clusters and the fixed gears, named as on the speed chart."""

import math
from dataclasses import replace

from generators.language import Verbatim, phrase
from generators.machines.spindle_box.parts.spindle_line import spindle_key
from generators.machines.spindle_box.sizing.clusters import Cluster, FixedGear, GroupLayout
from generators.machines.spindle_box.sizing.discs import flywheel_diameter, hub_diameter
from generators.machines.spindle_box.sizing.plan import Plan
from generators.machines.spindle_box.sizing.spans import Span, joined
from generators.parts.gearing.blanks import Hub, gear_blank
from generators.parts.gearing.cylindrical import gear_teeth
from generators.parts.outline import Chamfer
from generators.parts.part import Part
from generators.parts.seats import spline
from generators.parts.surfaces import Surface, true_to
from generators.parts.teeth import InvoluteTeeth
from generators.parts.turned import Groove, Step, Turned, stepped
from generators.standards.gear_materials import GEAR_STEELS
from generators.standards.keys import SplineFit
from generators.standards.materials import material
from generators.standards.preferred import round_up

PLAIN_DISC = 240.0  # the largest splined gear that is not worth a web
SLIDING_BORE = "F7"  # on the h6 of the splines, which the fixed gears need
SMALL_EDGE = Chamfer(0.5)
ROUNDED_ENDS = "Round the teeth at the chamfered ends, where they slide into mesh, to half their thickness."


def cluster_id(cluster: Cluster) -> str:
    return f"cluster-{cluster.name}"


def fixed_id(gear: FixedGear) -> str:
    return f"driving-gear-{gear.pair[0]}" if gear.drives else f"gear-{gear.pair}"


def driver_id(layout: GroupLayout, pair: str) -> str:
    """That of the part which has the driving gear of a pair."""
    if pair == "r2":
        return "gear-r1"
    sliding = (cluster_id(each) for each in layout.clusters if pair in each.gears)
    return next(sliding, f"driving-gear-{pair[0]}")


def teeth_of(part: Part) -> list[InvoluteTeeth]:
    return [feature for feature in part.features if isinstance(feature, InvoluteTeeth)]


def _entering_ends(plan: Plan, layout: GroupLayout, pair: str) -> tuple[bool, bool]:
    """Whether the rear and the front end of a sliding gear run into mesh. Those of its mate are the other way round."""
    if not layout.clusters or pair == "r2":
        return False, False
    group = plan.train.groups[plan.stacks.groups.index(layout)]
    shift = layout.shifts[[each.name for each in group].index(pair)]
    return shift < layout.travel, shift > 0


def _lead_in(module: float) -> Chamfer:
    return Chamfer(round_up(module / 2, 0.5))


def cluster_part(plan: Plan, layout: GroupLayout, cluster: Cluster) -> Part:
    """From z = 0, with its teeth in the order of its pairs."""
    size = plan.sizes.shafts[cluster.shaft].spline
    steel = GEAR_STEELS[plan.params.gears.steel]
    body = cluster.body
    collar = joined(cluster.collars)
    rings = {collar: Step(cluster.collar_diameter, collar.length)}
    teeth = []
    for name, span in cluster.gears.items():
        cut = plan.gears.pairs[name]
        teeth.append(gear_teeth(cut.geometry, cut.driver_index, span.start - body.start, span.length, f"gear-{name}"))
        tip = teeth[-1].tip_diameter
        rear, front = (_lead_in(cut.module) if enters else None for enters in _entering_ends(plan, layout, name))
        rings[span] = Step(tip, span.length, true_to("A", tip, "h11", 3.2, grade=6), rear, front)
    steps: list[Step] = []
    reached = body.start
    for span in sorted(rings):
        steps += [Step(cluster.neck_diameter, span.start - reached), rings[span]]
        reached = span.end
    steps = [each for each in (*steps, Step(cluster.neck_diameter, body.end - reached)) if each.length]
    steps[0] = replace(steps[0], face=true_to("A", steps[0].diameter, grade=6))
    groove = cluster.groove.moved(-body.start)
    floor = Surface("h11", roughness=1.6)
    bore = Step(size.minor, body.length, Surface(SLIDING_BORE, roughness=0.8, datum="A"), SMALL_EDGE, SMALL_EDGE)
    splines = spline(size, 0, body.length, SplineFit.HARDENED_HUB)
    counts = Verbatim(", ".join(str(each.teeth) for each in teeth))
    title = "Sliding cluster {name}, z = {teeth}" if len(teeth) > 1 else "Sliding gear {name}, z = {teeth}"
    return Part(
        cluster_id(cluster),
        phrase(title, name=Verbatim(cluster.name), teeth=counts),
        material(steel.stock),
        stepped(
            steps,
            [bore],
            grooves=[Groove(cluster.collar_diameter, cluster.neck_diameter, groove.start, groove.length, floor)],
        ),
        (*teeth, replace(splines, fits=(SLIDING_BORE, *splines.fits[1:]))),
        treatment=steel.treatment_for(teeth[0].module),
        notes=(
            ROUNDED_ENDS,
            "Shape and shave the teeth before hardening, and hone them after it.",
            "Harden the sides of the fork's groove to 45 to 50 HRC, and finish them to Ra 1.6.",
        ),
    )


def fixed_part(plan: Plan, layout: GroupLayout, gear: FixedGear) -> Part:
    """Its teeth start at z = 0."""
    cut = plan.gears.pairs[gear.pair]
    index = cut.driver_index if gear.drives else 1 - cut.driver_index
    mate = f"gear-{gear.pair}" if gear.drives else driver_id(layout, gear.pair)
    teeth = gear_teeth(cut.geometry, index, 0, gear.teeth.length, mate)
    span = gear.hub.moved(-gear.teeth.start)
    on_spindle = gear.shaft == plan.train.spindle
    diameter = min(hub_diameter(plan.gears, plan.sizes, gear.shaft, gear.pair), math.floor(teeth.root_diameter - 1))
    if on_spindle:
        unit = plan.sizes.spindle
        bore = unit.rear.bore if gear.drives else unit.seat
        hub = Hub(bore, span.start, span.length, diameter, web=False if gear.flywheel else None)
    else:
        size = plan.sizes.shafts[gear.shaft].spline
        web = None if teeth.tip_diameter > PLAIN_DISC else False
        hub = Hub(size.minor, span.start, span.length, diameter, keyed=False, web=web)
    title = phrase(_title(gear), name=Verbatim(gear.pair), teeth=teeth.teeth)
    part = gear_blank(fixed_id(gear), title, teeth, GEAR_STEELS[plan.params.gears.steel], hub, max(cut.grade, 6))
    if not on_spindle:
        part = replace(part, features=(*part.features, spline(size, span.start, span.length, SplineFit.HARDENED_HUB)))
    elif not gear.drives and (keyed := spindle_key(plan)).count > 1:
        part = replace(part, features=(*part.features, keyed.key.hub_keyway(span.start, span.length, math.pi)))
    if gear.flywheel:
        part = _with_flywheel(
            part, diameter, flywheel_diameter(plan.gears, gear.pair), gear.flywheel.moved(-gear.teeth.start)
        )
    front, rear = _entering_ends(plan, layout, gear.pair)
    if not front and not rear:
        return part
    ends = {0.0: rear, teeth.width: front}
    assert isinstance(part.body, Turned)
    corners = tuple(
        replace(each, blend=_lead_in(cut.module)) if each.diameter == teeth.tip_diameter and ends[each.z] else each
        for each in part.body.corners
    )
    return replace(part, body=Turned(corners), notes=(ROUNDED_ENDS, *part.notes[1:]))


def _title(gear: FixedGear) -> str:
    if gear.drives:
        return "Driving gear {name}, z = {teeth}"
    if gear.flywheel:
        return "Flywheel gear {name}, z = {teeth}"
    return "Reversing idler {name}, z = {teeth}" if gear.pair == "r1" else "Gear {name}, z = {teeth}"


def _with_flywheel(part: Part, hub: float, rim: float, span: Span) -> Part:
    """The hub before the teeth is drawn out to the diameter of the `rim`."""
    assert isinstance(part.body, Turned)
    corners = (
        replace(each, diameter=rim) if each.diameter == hub and each.z >= span.start else each
        for each in part.body.corners
    )
    return replace(part, body=Turned(tuple(corners)), notes=(*part.notes, "Balance to ISO 21940-11, grade G 2.5."))
