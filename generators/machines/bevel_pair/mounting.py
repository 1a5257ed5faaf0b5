"""How one gear is held: keyed on a bore, bolted as a ring, or cut on its own shaft."""

import math
from dataclasses import dataclass

from generators.calc.records import CheckKind
from generators.calc.remedies import decrease, increase
from generators.calc.sheet import Sheet
from generators.elements import flanges
from generators.elements.bevels.mesh import BevelMesh
from generators.errors import refusal
from generators.language import phrase
from generators.machines.bevel_pair.params import Member
from generators.machines.gear_pair.hubs import Carried, choose_hub
from generators.machines.gear_pair.journals import pinned_drive_end, size_drive_end
from generators.machines.gear_pair.seat_keys import HubKeys
from generators.parts.gearing.bevel import bevel_teeth
from generators.parts.gearing.bevel_blanks import SHOULDER_TO_ROOT, BevelHub, Rim, rim_of
from generators.parts.gearing.blanks import HUB_TO_BORE, Hub
from generators.parts.gearing.spindles import SHOULDER, Journals, greatest_journal
from generators.parts.holes import BoltCircle, Hole, Holes, evenly
from generators.standards import threads
from generators.standards.gear_materials import GEAR_STEELS
from generators.standards.inches import is_inch_pitch
from generators.standards.keys import KEYS
from generators.standards.materials import SCREW_12_9, material
from generators.standards.preferred import round_up
from generators.subassemblies.gear_shafts import BevelShaft, nut_of

LEAST_WALL_AT_KEYWAY, LEAST_WALL = 1 / 3, 0.5  # in tooth depths at the toe, under a key's corner and under plain metal
SPAN_TO_JOURNAL = 2.0
LARGEST_ON_SHAFT = 400.0  # mm of root diameter at the heel
SCREW_EDGE, SCREW_SPACING = 1.0, 2.2  # in screw diameters: from a centre to an edge, and to the next centre


@dataclass(frozen=True)
class Mounting:
    distance: float
    seat: BevelHub | BevelShaft


@dataclass(frozen=True)
class _Gear:
    """`torque` is 0 where there is no duty."""

    name: str
    keys: Member
    rim: Rim
    module: float  # at the toe
    torque: float
    inch: bool

    def refuse_unless_open(self, *keys: str, because: str) -> None:
        for key in keys:
            if getattr(self.keys, key) is not None:
                raise refusal(f"{self.name}.{key}", f"has no meaning for {because}", "Leave it out.")


def mount(keys: Member, mesh: BevelMesh, index: int, torque: float, sheet: Sheet) -> Mounting:
    pair = mesh.pair
    module = pair.spec.module * pair.cones.inner_distance / pair.cones.outer_distance
    gear = _Gear(
        pair.spec.names[index],
        keys,
        rim_of(bevel_teeth(mesh, index, 0.0)),
        module,
        torque,
        is_inch_pitch(pair.spec.module),
    )
    if gear.rim.recess_diameter < module:
        raise refusal("pair.face_width", f"the roots of the {gear.name} meet at its toe", "Narrow it, or add teeth.")
    if keys.mounting_distance and keys.mounting_distance < gear.rim.least_mounting:
        problem, least = "it puts the mounting face into the teeth", round_up(gear.rim.least_mounting, 0.1)
        raise refusal(f"{gear.name}.mounting_distance", problem, f"Use at least {least:g} mm.")
    if keys.screws:
        return _ring(gear, keys.screws, sheet)
    gear.refuse_unless_open("screw_size", "bolt_circle", because=f"a gear without {gear.name}.screws")
    if (keys.bore or 0) > KEYS[-1].up_to:
        raise refusal(f"{gear.name}.bore", "is too large for a hub", f"Give {gear.name}.screws to make it a ring.")
    if usual := _hub(gear, keys.bore, None, Sheet()):
        return _bored(gear, usual, sheet)
    return _on_shaft(gear, sheet)


def _hub(gear: _Gear, bore: float | None, length: float | None, sheet: Sheet) -> Hub | None:
    rim, keys = gear.rim, gear.keys
    stock, width = material(GEAR_STEELS[keys.material].stock), length or rim.back - rim.front
    teeth = Carried(gear.name, stock, rim.toe_root_diameter, gear.module, width, gear.torque or None, gear.inch)
    wants_hub = bool(keys.hub_length or keys.hub_diameter) or rim.heel_root_diameter > LARGEST_ON_SHAFT
    given = HubKeys.model_construct(bore=bore, keyway=keys.keyway, keyway_width=keys.keyway_width, hub_length=length)
    return choose_hub(given, teeth, not wants_hub, sheet)


def _distance_and_length(gear: _Gear, usual_length: float, sheet: Sheet) -> tuple[float, float]:
    """Either follows from the other. Given both, the front face moves to suit."""
    rim, keys, key = gear.rim, gear.keys, f"{gear.name}.hub_length"
    if keys.hub_length:
        distance = keys.mounting_distance or round(max(rim.front + keys.hub_length, rim.back), 6)
    else:
        distance = keys.mounting_distance or round_up(max(rim.front + usual_length, rim.back))
    length = keys.hub_length or round(distance - rim.front, 6)
    if distance - length < rim.foremost:
        problem, most = "the hub would stand in the cutter's way at the toe", math.floor(10 * (distance - rim.foremost))
        raise refusal(key, problem, f"Use at most {most / 10:g} mm, or raise {gear.name}.mounting_distance.")
    web = min(rim.back, distance) - (distance - length)
    if web < rim.toe_depth / 2 - 1e-6:
        problem, least = "the recess in front cuts the rim off", round_up(length - web + rim.toe_depth / 2, 0.1)
        raise refusal(key, problem, f"Use at least {least:g} mm, or lower {gear.name}.mounting_distance.")
    sheet.choose(f"{gear.name}.mounting_distance", distance, "mm", "the teeth and their seat, rounded up", "A")
    return distance, length


def _check_wall(gear: _Gear, hub: Hub, sheet: Sheet) -> None:
    rim, name = gear.rim, gear.name
    bore, keyed = hub.bore, hub.keyed
    cure = "Use a smaller bore or more teeth, or a bore of 0 for teeth on their own shaft."
    wall = hub.wall_under(rim.toe_root_diameter)
    if min(wall, (rim.recess_diameter - bore) / 2) < 0.05 * gear.module:
        raise refusal(f"{name}.bore", "with its keyway, " * keyed + "it leaves no metal under the toe", cure)
    sheet.solved(f"{name}.wall_under_the_toe", wall, "mm", "from the root to the bore or its keyway", "s_R")
    least = rim.toe_depth * (LEAST_WALL_AT_KEYWAY if keyed else LEAST_WALL)
    thicker = decrease(f"{name}.bore"), increase("pair.module")
    sheet.check(f"{name}.wall", wall, ">=", least, "mm", thicker, CheckKind.STRENGTH)


def _bored(gear: _Gear, usual: Hub, sheet: Sheet) -> Mounting:
    gear.refuse_unless_open("journal_diameter", "bearing_span", because="a gear with a bore")
    distance, length = _distance_and_length(gear, usual.length, sheet)
    _hub(gear, usual.bore, length, sheet)
    _check_wall(gear, usual, sheet)
    widest = math.floor(10 * (gear.rim.heel_root_diameter - 0.3 * gear.module)) / 10
    wanted = max(round_up(HUB_TO_BORE * usual.bore), round(gear.rim.heel_root_diameter / 3))
    diameter = gear.keys.hub_diameter or min(wanted, math.floor(widest) if widest > 15 else widest)
    if diameter > widest or usual.wall_under(diameter) < 0.05 * gear.module:
        problem = f"a hub of {diameter:g} mm does not lie between the keyway and the roots"
        raise refusal(f"{gear.name}.hub_diameter", problem, f"Keep it over the keyway, and at most {widest:g} mm.")
    sheet.choose(f"{gear.name}.hub_diameter", diameter, "mm", "1.6 bores, or a third of the gear", "d_h")
    return Mounting(distance, BevelHub(usual.bore, length, diameter, usual.keyed, section=usual.section))


def _on_shaft(gear: _Gear, sheet: Sheet) -> Mounting:
    rim, keys, name = gear.rim, gear.keys, gear.name
    gear.refuse_unless_open("hub_length", "hub_diameter", because="teeth on their own shaft")
    for key in "keyway", "keyway_width":
        sheet.unused(f"{name}.{key}", "Teeth on their own shaft have no bore.")
    sheet.choose(f"{name}.bore", 0.0, "mm", "no keyed bore fits under the toe", "d_i")
    distance = keys.mounting_distance or round_up(rim.back)
    sheet.choose(f"{name}.mounting_distance", distance, "mm", "the teeth and their seat, rounded up", "A")
    greatest = greatest_journal(SHOULDER_TO_ROOT * rim.heel_root_diameter)
    journal = keys.journal_diameter or greatest
    if not 0.4 <= journal <= SHOULDER_TO_ROOT * rim.heel_root_diameter / SHOULDER:
        problem = f"a seat of {journal:g} mm has no shoulder under roots of {rim.heel_root_diameter:.1f} mm"
        raise refusal(f"{name}.journal_diameter", problem, f"Use at most {greatest:g} mm, or more teeth.")
    sheet.choose(f"{name}.journal_diameter", journal, "mm", "the largest bearing bore that has a shoulder", "d_j")
    least = Journals(journal, 0).length + 1
    span = keys.bearing_span or max(round_up(SPAN_TO_JOURNAL * journal), least)
    if span < least:
        raise refusal(f"{name}.bearing_span", "the two seats run into each other", f"Use at least {least:g} mm.")
    sheet.choose(f"{name}.bearing_span", span, "mm", "two diameters", "L")
    # The nut passes over the drive end, and its washer's tab too. Couplings have no odd bores.
    nut = nut_of(journal)
    end = Journals(math.floor(nut.diameter - 2 * (nut.tab_depth or nut.pitch)) if nut else journal, span)
    if end.drive_end > 20 and end.drive_end % 2 and end.drive_end % 5:
        end = Journals(end.diameter - 1, span)
    end = pinned_drive_end(name, keys, end)
    if gear.torque:
        cure = increase(f"{name}.journal_diameter" if journal < greatest else "pair.module")
        end = size_drive_end(name, keys, end, gear.torque, GEAR_STEELS[keys.material], sheet, cure)
    return Mounting(distance, BevelShaft(journal, span, end))


def _ring(gear: _Gear, count: int, sheet: Sheet) -> Mounting:
    rim, keys, name = gear.rim, gear.keys, gear.name
    gear.refuse_unless_open("hub_diameter", "journal_diameter", "bearing_span", because="a ring")

    def flange(size: float) -> flanges.Flange:
        circle = keys.bolt_circle or math.floor(rim.recess_diameter - 2 * SCREW_EDGE * size)
        return flanges.Flange(size, count, circle, SCREW_12_9)

    sizes = (
        [keys.screw_size] if keys.screw_size else [it for it in flanges.SCREW_SIZES if it >= min(2 * gear.module, 16)]
    )
    joint = flanges.pick_flange(flange, (sizes[0], sizes[-1]), gear.torque)
    size, circle = joint.size, joint.circle
    inside = circle - 2 * SCREW_EDGE * size
    bore = keys.bore if keys.bore is not None else math.floor(inside - size / 2)
    if circle + 2 * SCREW_EDGE * size > rim.recess_diameter:
        most = math.floor(rim.recess_diameter - 2 * SCREW_EDGE * size)
        raise refusal(f"{name}.bolt_circle", "the holes run into the toes of the teeth", f"Use at most {most} mm.")
    if circle * math.sin(math.pi / count) < SCREW_SPACING * size or inside < 2 * size:
        problem = f"there is no room for {count} screws M{size:g} within the toes"
        raise refusal(f"{name}.screws", problem, "Use fewer or smaller ones, or leave them out for a keyed hub.")
    if not 0 < bore <= inside:
        raise refusal(f"{name}.bore", "a ring is centred on a bore within its holes", f"Use at most {inside:g} mm.")
    distance, length = _distance_and_length(gear, 1.2 * size, sheet)
    sheet.choose(f"{name}.bore", bore, "mm", "just within the holes", "d_i")
    sheet.choose(f"{name}.hub_length", length, "mm", "the rim, or what the screws need", "l_h")
    sheet.choose(f"{name}.screw_size", round(size), "mm", "the smallest that holds", "d")
    sheet.choose(f"{name}.bolt_circle", circle, "mm", "just within the toes", "D_c")
    cure = increase(f"{name}.mounting_distance"), decrease(f"{name}.screw_size")
    sheet.check(f"{name}.thread_length", length, ">=", size, "mm", cure, CheckKind.STRENGTH)
    if gear.torque:
        _rate_screws(name, joint, gear.torque, sheet)
    thread = threads.coarse(size)
    hole = Hole(thread.drill, length, through=True, thread=thread, thread_depth=length)
    screws = Holes("Fixing holes", hole, BoltCircle(circle, evenly(count), 0.0, 1))
    return Mounting(distance, BevelHub(bore, length, keyed=False, screws=screws))


def _rate_screws(name: str, joint: flanges.Flange, torque: float, sheet: Sheet) -> None:
    area = threads.coarse(joint.size).stress_area
    steel = joint.material
    R_p = sheet.look_up(
        f"{name}_screws.yield_strength", steel.yield_strength, "MPa", steel.source, "R_p", steel.verified
    )
    force = sheet.derive(f"{name}_screws.preload", flanges.preload, nu=flanges.PRELOAD, R_p=R_p, A_s=area)
    slips = sheet.derive(
        f"{name}_screws.slip_torque",
        flanges.slip_torque,
        n=joint.count,
        F_V=force,
        mu=flanges.FRICTION,
        D_c=joint.circle,
    )
    safety = sheet.derive(f"{name}_screws.slip_safety", flanges.slip_safety, T_s=slips, T=torque)
    cure = increase(f"{name}.screws"), increase(f"{name}.screw_size")
    sheet.check(f"{name}_screws.slip", safety, ">=", flanges.SLIP_SAFETY, "", cure, CheckKind.SLIP)
    sheet.note(phrase("Screws of class 12.9, tightened to {torque:.3g} N·m.", torque=joint.tightening_torque / 1000))
