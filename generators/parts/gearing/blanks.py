"""The bodies that carry teeth: discs with bore, keyway, hub and web, and rings."""

import math
from dataclasses import dataclass

from generators.errors import refusal
from generators.language import phrase
from generators.parts.bought.keys import Key
from generators.parts.gearing.worm import orientation_notes
from generators.parts.holes import BoltCircle, Hole, Holes, evenly
from generators.parts.outline import Chamfer, Fillet
from generators.parts.part import Feature, Part
from generators.parts.seats import edge_chamfer, spline
from generators.parts.surfaces import Surface, run_out
from generators.parts.teeth import InvoluteTeeth, WheelTeeth
from generators.parts.turned import Corner, Step, Turned, stepped
from generators.standards import fits
from generators.standards.fasteners import cap_screw_size
from generators.standards.gear_materials import GearSteel
from generators.standards.inches import in_inches, is_inch_size
from generators.standards.keys import KeySize, SplineFit, SplineSize, key_size
from generators.standards.materials import material
from generators.standards.preferred import round_up
from generators.standards.worm_tables import Rim

HUB_TO_BORE = 1.6
RIM_IN_MODULES = 3.5  # ISO 6336-3 takes nothing off for a rim this thick
LEAST_WALL_IN_MODULES = 1.0  # between keyway and root
WEB_FROM = 160.0  # mm of tip diameter
LEAST_RECESS = 12.0  # mm of radial room that makes a web worth turning
WEB_HOLES = 6
CHAMFERS = 0.1, 0.2, 0.3, 0.5, 1.0, 1.5, 2.0
DEBURR = "Deburr the ends of the teeth."


@dataclass(frozen=True)
class Hub:
    """From `start` over `length` in the part's z, which must take in the teeth. Whatever is None follows a rule.

    `section` replaces the usual metric key. A hub with a `spline` has no key, and its `bore` is the minor diameter.
    """

    bore: float
    start: float
    length: float
    diameter: float | None = None
    keyed: bool = True
    web: bool | None = None
    section: KeySize | None = None
    spline: SplineSize | None = None

    @property
    def key(self) -> KeySize | None:
        return (self.section or key_size(self.bore)) if self.keyed else None

    def wall_under(self, diameter: float) -> float:
        """The least metal between a circle and the bore, its splines or its keyway's corners."""
        return wall_under_root(diameter, self.spline.major if self.spline else self.bore, self.keyed, self.section)


@dataclass(frozen=True, kw_only=True)
class Ring:
    """The body of an internal gear, with `count` holes for screws of size `screw` on a `circle`."""

    outside: float
    circle: float
    screw: float
    count: int

    def rim_under(self, root_diameter: float) -> float:
        """The metal between the roots and the holes."""
        return (self.circle - cap_screw_size(self.screw).clearance - root_diameter) / 2


@dataclass(frozen=True)
class _Toothed:
    """The ring that the teeth take up."""

    tip: float
    root: float
    start: float
    end: float
    module: float
    tip_fit: str


def wall_under_root(root_diameter: float, bore: float, keyed: bool = True, section: KeySize | None = None) -> float:
    """The least metal between the roots and the bore, or its keyway's corners."""
    if not keyed:
        return (root_diameter - bore) / 2
    key = section or key_size(bore)
    return root_diameter / 2 - math.hypot(bore / 2 + key.hub_depth, key.width / 2)


def gear_blank(id: str, title: str, teeth: InvoluteTeeth, steel: GearSteel, hub: Hub, grade: int) -> Part:
    """An external gear on a bore, which is datum A. A bore that does not fit is refused under `<id>.bore`."""
    ring = _Toothed(
        teeth.tip_diameter, teeth.root_diameter, teeth.start, teeth.start + teeth.width, teeth.module, teeth.tip_fit
    )
    body, features = _disc(id, ring, hub, grade, steel.kind.hardened)
    notes = (*inch_notes(hub.bore, hub.key), DEBURR)
    treatment = steel.treatment_for(teeth.module)
    return Part(id, title, material(steel.stock), body, (teeth, *features), treatment=treatment, notes=notes)


def worm_wheel_blank(id: str, title: str, teeth: WheelTeeth, rim: Rim, hub: Hub, grade: int) -> Part:
    """A worm wheel in one piece."""
    start, end = teeth.middle - teeth.width / 2, teeth.middle + teeth.width / 2
    ring = _Toothed(teeth.outside_diameter, teeth.mesh.wheel_root_diameter, start, end, teeth.mesh.module, "h11")
    body, features = _disc(id, ring, hub, grade)
    notes = ("Cut with a hob that copies the worm.", *orientation_notes(teeth), *inch_notes(hub.bore, hub.key), DEBURR)
    return Part(id, title, material(rim.stock), body, (teeth, *features), treatment=rim.treatment, notes=notes)


def ring_blank(id: str, title: str, teeth: InvoluteTeeth, steel: GearSteel, ring: Ring, grade: int) -> Part:
    """An internal gear, centred on its outside, which is datum A."""
    outside = ring.outside
    zone = run_out_zone(outside, grade)
    face = Surface(roughness=1.6, tolerances=run_out(zone, "A"))
    edge = small_chamfer(edge_chamfer(outside), teeth.width / 8, (outside - ring.circle - ring.screw) / 4)
    body = stepped(
        [Step(outside, teeth.width, Surface("h6", roughness=1.6, datum="A"), edge, edge, face)],
        [Step(teeth.tip_diameter, teeth.width, Surface("H9", tolerances=run_out(zone, "A")))],
        teeth.start,
        top=face,
    )
    pattern = BoltCircle(ring.circle, evenly(ring.count), teeth.start, 1)
    holes = Holes("Fixing holes", Hole(cap_screw_size(ring.screw).clearance, teeth.width, through=True), pattern)
    notes = (DEBURR,)
    treatment = steel.treatment_for(teeth.module)
    return Part(id, title, material(steel.stock), body, (teeth, holes), treatment=treatment, notes=notes)


def inch_notes(bore: float, key: KeySize | None) -> tuple[str, ...]:
    """The sheet is in millimetres, and the shop picks its reamer and its broach by these names."""
    notes = []
    if is_inch_size(bore):
        notes.append(phrase("The bore is {size}.", size=in_inches(bore)))
    if key and key.square and is_inch_size(key.width):
        notes.append(phrase("The keyway is for a square key of {size}, to ASME B17.1.", size=in_inches(key.width)))
    return tuple(notes)


def tip_surface(fit: str, zone: float, datums: str) -> Surface:
    """The tips of a blank, which run true within `zone`. Those that a caliper rests on are ground."""
    grade = int(fit[1:])
    return Surface(fit, roughness=0.8 if grade <= 6 else 1.6 if grade <= 8 else None, tolerances=run_out(zone, datums))


def small_chamfer(*sizes: float) -> Chamfer | None:
    """The largest that a shop would write and that is no larger than any of `sizes`."""
    size = max((each for each in CHAMFERS if each <= min(sizes) + 1e-9), default=0.0)
    return Chamfer(size) if size else None


def run_out_zone(diameter: float, grade: int) -> float:
    """The run-out of a blank's reference faces: the IT grade below the teeth's own."""
    return fits.tolerance(min(diameter, 3150), min(max(grade - 1, 4), 8))


def _disc(id: str, ring: _Toothed, hub: Hub, grade: int, hardened: bool = False) -> tuple[Turned, tuple[Feature, ...]]:
    wall = hub.wall_under(ring.root)
    if wall < LEAST_WALL_IN_MODULES * ring.module:
        what = "the bore with its keyway" if hub.keyed else "the bore"
        problem = f"{what} breaks through the root" if wall <= 0 else f"{what} leaves only {wall:.1f} mm under the root"
        raise refusal(
            f"{id}.{'spline' if hub.spline else 'bore'}",
            problem,
            "Use a smaller bore or more teeth, or cut the teeth on the shaft.",
        )
    boss = hub.diameter or min(
        round_up(HUB_TO_BORE * (hub.spline.major if hub.spline else hub.bore), 1), math.floor(ring.root - ring.module)
    )
    low, high = hub.start, hub.start + hub.length
    proud = low < ring.start - 1e-9, high > ring.end + 1e-9
    hub_wall = hub.wall_under(boss)
    if any(proud) and (boss >= ring.root or hub_wall < 0.05 * hub.bore):
        problem = f"a hub of {boss:g} mm does not lie between the keyway and the root of {ring.root:.1f} mm"
        raise refusal(f"{id}.hub_diameter", problem, "Change it or the bore, or make the hub as long as the face.")

    width = ring.end - ring.start
    rim = math.floor(ring.root - 2 * max(RIM_IN_MODULES * ring.module, 8))
    room = (rim - boss) / 2
    thickness = round_up(max(0.3 * width, 2.5 * ring.module, 6), 1)
    depth = math.floor((width - thickness) / 2)
    possible = room >= LEAST_RECESS and depth >= 2 and hub_wall >= 0.05 * hub.bore
    if hub.web and not possible:
        raise refusal(f"{id}.web", "there is no room for a web between hub and rim", "Leave the web out.")
    webbed = possible and (ring.tip > WEB_FROM if hub.web is None else hub.web)

    zone = run_out_zone(ring.tip, grade)
    bore_edge = small_chamfer(edge_chamfer(hub.bore), width / 4, wall / 3, max(hub_wall / 3, 0.1))
    seat = Surface(roughness=1.6, tolerances=run_out(run_out_zone(boss, grade), "A"))

    def side(face: float, end: float, stands_proud: bool, inward: int) -> list[Corner]:
        """From the bore to the tips."""
        corners = [Corner(hub.bore, end, bore_edge)]
        fillet = Fillet(min(math.floor(depth / 2), round_up(room / 15, 1), 8)) if webbed else None
        if webbed:
            floor = face + inward * depth
            corners += [Corner(boss, end), Corner(boss, floor, fillet), Corner(rim, floor, fillet), Corner(rim, face)]
        elif stands_proud:
            corners += [Corner(boss, end), Corner(boss, face)]
        return [*corners, Corner(ring.tip, face)]

    lower, upper = side(ring.start, low, proud[0], 1), side(ring.end, high, proud[1], -1)
    tips = tip_surface(ring.tip_fit, zone, "A")
    bore = Surface("H6" if grade <= 5 else "H7", roughness=0.8 if grade <= 6 else 1.6, datum="A")
    surfaces = {0: seat, len(lower) - 1: tips, len(lower) + len(upper) - 2: seat, len(lower) + len(upper) - 1: bore}
    corners = tuple(
        Corner(corner.diameter, corner.z, corner.blend, surfaces.get(index, corner.surface))
        for index, corner in enumerate(lower + upper[::-1])
    )
    features: list[Feature] = []
    if hub.spline:
        features.append(spline(hub.spline, low, hub.length, SplineFit.HARDENED_HUB if hardened else SplineFit.HUB))
    elif hub.keyed:
        features.append(Key(hub.bore, hub.length, hub.section).hub_keyway(low, hub.length))
    if webbed and room >= 2.5 * LEAST_RECESS:
        circle = round((rim + boss) / 2)
        hole = Hole(math.floor(min(0.5 * room, 0.3 * circle)), width - 2 * depth, through=True)
        pattern = BoltCircle(circle, evenly(WEB_HOLES, math.pi / 2), ring.start + depth, 1)
        features.append(Holes("Lightening holes", hole, pattern))
    return Turned(corners), tuple(features)
