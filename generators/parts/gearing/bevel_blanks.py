"""The bodies that carry bevel teeth: on a bore, as a bolted ring, or overhung on their own shaft.

The mounting face is at z = 0. All metal but the teeth lies within the root cone, so the cutter runs out freely.
"""

import math
from dataclasses import dataclass

from generators.parts.bought.keys import Key
from generators.parts.gearing.blanks import (
    DEBURR,
    inch_notes,
    run_out_zone,
    small_chamfer,
    tip_surface,
    wall_under_root,
)
from generators.parts.holes import Holes
from generators.parts.outline import Fillet
from generators.parts.part import Feature, Part
from generators.parts.seats import edge_chamfer
from generators.parts.surfaces import Surface, run_out
from generators.parts.teeth import BevelTeeth
from generators.parts.turned import Corner, Turned
from generators.standards.gear_materials import GearSteel
from generators.standards.keys import KeySize
from generators.standards.materials import material
from generators.standards.preferred import round_up

# In tooth depths at that end: how far the front and back cones run on below the roots.
TOE_LAND, HEEL_LAND, LEAST_LAND = 0.25, 1.0, 0.1
WEB_TO_CONE_DISTANCE = 0.12
STEPS = 1.0, 0.5, 0.1, 0.05, 0.01, 0.001  # mm, to which the faces of a blank are rounded
# A larger face angle and a smaller crown both add to the tip clearance.
CONE_LIMITS = "Face angle +8'/0, back angle ±15'."
# A crown is an edge, and cannot be held as closely as the thickness that is measured from it.
CALIPER_HEIGHT = "Lessen the chordal height by as much as the face cone lies below its nominal size."
KEEP_THREADS_SOFT = "Keep the threads soft."
SHOULDER_TO_ROOT = 0.97  # the mounting face of a shaft stays just within the roots at the heel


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
    section: KeySize | None = None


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


def bored_bevel(id: str, title: str, teeth: BevelTeeth, steel: GearSteel, hub: BevelHub, grade: int) -> Part:
    """The bore is datum A."""
    rim = rim_of(teeth)
    wall = wall_under_root(min(rim.recess_diameter, hub.diameter or math.inf), hub.bore, keyed=False)
    edge = small_chamfer(edge_chamfer(hub.bore), wall / 3, hub.length / 6)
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
    notes = [CONE_LIMITS, CALIPER_HEIGHT, *inch_notes(hub.bore, hub.section), DEBURR]
    if hub.keyed:
        features.append(Key(hub.bore, hub.length, hub.section).hub_keyway(0, hub.length))
    if hub.screws:
        features.append(hub.screws)
        if steel.kind.hardened:
            notes.append(KEEP_THREADS_SOFT)
    body = Turned(tuple(corners))
    treatment = steel.treatment_for(teeth.mean_normal_module)
    return Part(id, title, material(steel.stock), body, tuple(features), treatment=treatment, notes=tuple(notes))


def head_of_shaft(teeth: BevelTeeth, grade: int, datum: str) -> list[Corner]:
    """The corners of teeth on the end of their own shaft, from the edge of the mounting face to the axis."""
    rim = rim_of(teeth)
    front = round(teeth.apex - rim.front, 6)
    return [
        *_back(teeth, rim, math.floor(10 * rim.heel_root_diameter * SHOULDER_TO_ROOT) / 10),
        *_cones(teeth, grade, datum),
        *_front(teeth, rim, front),
        Corner(0, front),
    ]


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
    face = tip_surface(teeth.tip_fit, run_out_zone(2 * crown[0], grade + 1), datum)
    return [Corner(2 * crown[0], crown[1], surface=face), Corner(2 * tip[0], tip[1])]


def _front(teeth: BevelTeeth, rim: Rim, level: float) -> list[Corner]:
    """From the foot of the front cone to the edge of the front face. A deeper face lies in a recess."""
    toe = teeth.ends[1]
    if level > teeth.apex - rim.front - 1e-6:
        return [Corner(_diameter_on(teeth, toe, level), level)]
    return [Corner(rim.recess_diameter, teeth.apex - rim.front), Corner(rim.recess_diameter, level)]
