"""The bodies that carry bevel teeth: on a bore, as a bolted ring, or overhung on their own shaft.

The mounting face is at z = 0. All metal but the teeth lies within the root cone, so the cutter runs out freely.
"""

import math
from dataclasses import dataclass, replace

from generators.parts.bought.keys import Key
from generators.parts.bought.retainers import tab_slot
from generators.parts.gearing.blanks import DEBURR, edge_chamfer, run_out_zone, wall_under_root
from generators.parts.gearing.spindles import Journals
from generators.parts.holes import Holes, evenly
from generators.parts.outline import Chamfer, Fillet
from generators.parts.part import Feature, Part, SectionStyle
from generators.parts.seats import centre_holes, grinding_relief
from generators.parts.surfaces import Surface, run_out
from generators.parts.teeth import BevelTeeth
from generators.parts.turned import Corner, Turned
from generators.standards.fasteners import LOCK_NUTS, LockNutSize, lock_nut_size
from generators.standards.gear_materials import GearSteel
from generators.standards.materials import material
from generators.standards.preferred import round_up

# In tooth depths at that end: how far the front and back cones run on below the roots.
TOE_LAND, HEEL_LAND, LEAST_LAND = 0.25, 1.0, 0.1
WEB_TO_CONE_DISTANCE = 0.12
STEPS = 1.0, 0.5, 0.1, 0.05, 0.01, 0.001  # mm, to which the faces of a blank are rounded
# A larger face angle and a smaller crown both add to the tip clearance.
CONE_LIMITS = "Face angle +8'/0, back angle ±15'."


@dataclass(frozen=True)
class Rim:
    """The room that the teeth take. `front`, `back` and the two limits are distances from the apex, along the axis.

    No front face lies before `foremost`, and no mounting face before `least_mounting`.
    """

    front: float
    back: float
    foremost: float
    least_mounting: float
    toe_root_diameter: float
    heel_root_diameter: float
    toe_depth: float
    recess_diameter: float


@dataclass(frozen=True)
class BevelHub:
    """`length` runs from the mounting face to the front face. With no `diameter` the back is flat."""

    bore: float
    length: float
    diameter: float | None = None
    keyed: bool = True
    screws: Holes | None = None


@dataclass(frozen=True)
class BevelShaft:
    """Two bearing seats `span` apart behind the teeth, the thread of their nut, and a keyed `end`."""

    journal: float
    span: float
    end: Journals

    @property
    def seat_length(self) -> float:
        return Journals(self.journal, 0).length


def rim_of(teeth: BevelTeeth) -> Rim:
    heel, toe = teeth.ends
    depths = [teeth.tip_height(end) - teeth.root_height(end) for end in (heel, toe)]

    def behind_apex(end: float, under_root: float) -> float:
        return teeth.apex - teeth.point(end, teeth.root_height(end) - under_root)[1]

    step = next((each for each in STEPS if each <= TOE_LAND * depths[1] * math.sin(teeth.pitch_angle)), STEPS[-1])
    front = round(round_up(behind_apex(toe, TOE_LAND * depths[1]), step), 3)
    web = max(depths[0], WEB_TO_CONE_DISTANCE * heel * math.sin(teeth.pitch_angle))
    back = round(round_up(max(behind_apex(heel, HEEL_LAND * depths[0]), front + web), step), 3)
    return Rim(
        front,
        back,
        behind_apex(toe, LEAST_LAND * depths[1]),
        max(behind_apex(heel, LEAST_LAND * depths[0]), front + depths[1] / 2),
        2 * teeth.zone[3][0],
        2 * teeth.zone[0][0],
        depths[1],
        _diameter_on(teeth, toe, teeth.apex - front),
    )


def nut_of(journal: float) -> LockNutSize | None:
    return lock_nut_size(journal) if journal >= LOCK_NUTS[0].diameter else None


def bored_bevel(id: str, title: str, teeth: BevelTeeth, steel: GearSteel, hub: BevelHub, grade: int) -> Part:
    """The bore is datum A."""
    rim = rim_of(teeth)
    wall = wall_under_root(min(rim.recess_diameter, hub.diameter or math.inf), hub.bore, keyed=False)
    edge = Chamfer(math.floor(10 * min(edge_chamfer(hub.bore), wall / 3, hub.length / 6)) / 10)
    bore = Surface("H6" if grade <= 5 else "H7", roughness=0.8 if grade <= 6 else 1.6, datum="A")
    zone = run_out_zone(hub.diameter or rim.heel_root_diameter, grade)
    corners = [
        Corner(hub.bore, 0, edge, Surface(roughness=1.6, tolerances=run_out(zone, "A"))),
        *_back(teeth, rim, hub.diameter),
        *_cones(teeth, grade, "A"),
        *_front(teeth, rim, hub.length),
        Corner(hub.bore, hub.length, edge, bore),
    ]
    features: list[Feature] = [teeth]
    notes = [CONE_LIMITS, DEBURR]
    if hub.keyed:
        features.append(Key(hub.bore, hub.length).hub_keyway(0, hub.length))
    if hub.screws:
        features.append(hub.screws)
        notes += ["Keep the threads soft."] * steel.kind.hardened
    body = Turned(tuple(corners))
    treatment = steel.treatment_for(teeth.mean_normal_module)
    return Part(id, title, material(steel.stock), body, tuple(features), treatment=treatment, notes=tuple(notes))


def bevel_shaft(id: str, title: str, teeth: BevelTeeth, steel: GearSteel, shaft: BevelShaft, grade: int) -> Part:
    """The seats are datums A and B, and the shoulder of the first is the mounting face. The shaft lies below z = 0."""
    rim, diameter, length, end = rim_of(teeth), shaft.journal, shaft.seat_length, shaft.end.drive_end
    zone, nut = run_out(run_out_zone(diameter, grade), "A-B"), nut_of(diameter)
    # The nut's thread starts under the bearing, so that it can always be drawn up.
    seats_end = -(shaft.span + length) + bool(nut)
    threaded = round_up(nut.stack + 1 + 2 * nut.pitch) if nut else 0.0
    shoulder, waist = seats_end - threaded, round(diameter - min(1.0, diameter / 20), 1)
    start = shoulder - shaft.end.drive_length
    corners = [
        Corner(0, start),
        Corner(end, start, Chamfer(min(edge_chamfer(end), end / 8)), Surface("k6", roughness=1.6, tolerances=zone)),
        Corner(end, shoulder),
    ]
    features: list[Feature] = [teeth]
    if nut:
        corners.append(Corner(nut.diameter, shoulder, surface=Surface(thread=nut.thread)))
        corners += [Corner(nut.diameter, seats_end)] * (nut.diameter < diameter)
        width = tab_slot(nut, 0, threaded).width
        features.append(tab_slot(nut, shoulder - width / 2, threaded + width, math.pi / 2))
    relief = grinding_relief(diameter) if diameter >= 10 else None
    corners += [
        Corner(diameter, seats_end, surface=Surface("h6", roughness=0.8, datum="B")),
        Corner(diameter, -shaft.span),
        Corner(waist, -shaft.span),
        Corner(waist, -length),
        Corner(diameter, -length, surface=Surface("k6", roughness=0.8, datum="A")),
        Corner(diameter, 0, relief, Surface(roughness=0.8, tolerances=zone)),
        *_back(teeth, rim, math.floor(10 * rim.heel_root_diameter * 0.97) / 10),
        *_cones(teeth, grade, "A-B"),
        *_front(teeth, rim, front := round(teeth.apex - rim.front, 6)),
        Corner(0, front),
    ]
    if key := shaft.end.key:
        at = start + math.floor((shaft.end.drive_length - key.length) / 2)
        features += [*(key.shaft_keyway(at, angle) for angle in evenly(shaft.end.keys)), centre_holes(end)]
    notes = (CONE_LIMITS, DEBURR, *["Keep the threads soft."] * bool(nut and steel.kind.hardened))
    part = Part(
        id, title, material(steel.stock), Turned(tuple(corners)), tuple(features), section_style=SectionStyle.UNCUT
    )
    return replace(part, treatment=steel.treatment_for(teeth.mean_normal_module), notes=notes)


def _diameter_on(teeth: BevelTeeth, end: float, z: float) -> float:
    """Where the back or the front cone, at the cone distance `end`, passes a level."""
    return 2 * teeth.point(end, (z - teeth.point(end)[1]) / math.sin(teeth.pitch_angle))[0]


def _back(teeth: BevelTeeth, rim: Rim, hub: float | None) -> list[Corner]:
    """From the edge of the mounting face to the foot of the back cone."""
    heel = teeth.cone_distance
    level = max(round(teeth.apex - rim.back, 6), 0.0) if hub else 0.0
    foot = _diameter_on(teeth, heel, level)
    if hub is None:
        edge = _diameter_on(teeth, heel, teeth.apex - rim.back)
        if foot >= edge - 1e-6:
            return [Corner(foot, 0)]
        hub = math.ceil(edge)  # a thick ring ends in a cylinder
    if foot > hub + 0.2 * teeth.module:
        if not level:
            return [Corner(foot, 0)]
        fillet = Fillet(math.floor(min(teeth.module / 2, level / 2, (foot - hub) / 4)))
        return [Corner(hub, 0), Corner(hub, level, fillet if fillet.radius else None), Corner(foot, level)]
    radius, z = teeth.point(heel)
    meeting = z + (hub / 2 - radius) * math.tan(teeth.pitch_angle)
    return [Corner(hub, 0), Corner(hub, meeting)] if meeting > 0.01 else [Corner(_diameter_on(teeth, heel, 0), 0)]


def _cones(teeth: BevelTeeth, grade: int, datum: str) -> list[Corner]:
    _, crown, tip, _ = teeth.zone
    face = Surface("h8" if teeth.module < 2 else "h9", tolerances=run_out(run_out_zone(2 * crown[0], grade + 1), datum))
    return [Corner(2 * crown[0], crown[1], surface=face), Corner(2 * tip[0], tip[1])]


def _front(teeth: BevelTeeth, rim: Rim, level: float) -> list[Corner]:
    """From the foot of the front cone to the edge of the front face. A deeper face lies in a recess."""
    toe = teeth.ends[1]
    if level > teeth.apex - rim.front - 1e-6:
        return [Corner(_diameter_on(teeth, toe, level), level)]
    return [Corner(rim.recess_diameter, teeth.apex - rim.front), Corner(rim.recess_diameter, level)]
