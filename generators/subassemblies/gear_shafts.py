"""Teeth cut on their own shaft, for bearings that the user chooses. The two bearing seats are datums A and B."""

import math
from dataclasses import dataclass, replace

from generators.parts.gearing.bevel_blanks import CALIPER_HEIGHT, CONE_LIMITS, KEEP_THREADS_SOFT, head_of_shaft
from generators.parts.gearing.blanks import DEBURR, run_out_zone, tip_surface
from generators.parts.gearing.spindles import Journals, collar_diameter
from generators.parts.part import Part
from generators.parts.slots import CentreHoles
from generators.parts.surfaces import PLAIN, bearing_seat, locating_shoulder, true_to
from generators.parts.teeth import BevelTeeth, InvoluteTeeth, WormThread
from generators.standards.fasteners import LOCK_NUTS, LockNutSize, lock_nut_size
from generators.standards.gear_materials import GearSteel
from generators.standards.materials import material
from generators.standards.preferred import round_up
from generators.subassemblies.bearings.arrangements import AsGiven
from generators.subassemblies.shaft_line.line import ShaftLine
from generators.subassemblies.shaft_line.stations import AnyStation, Custom, Head, HubSeat, NutSeat, Plain, Toothed

AXIS = "A-B"
GREATEST_COLLAR = 1.4  # over the journal, beside the teeth of a gear
WAIST_RELIEF = 1.0  # mm off the diameter between two seats, so that the inner bearing slides over it


@dataclass(frozen=True)
class BevelShaft:
    """Two bearing seats `span` apart behind the teeth, the thread of their nut, and a keyed `end`."""

    journal: float
    span: float
    end: Journals

    @property
    def seat_length(self) -> float:
        return Journals(self.journal, 0).length


def nut_of(journal: float) -> LockNutSize | None:
    return lock_nut_size(journal) if journal >= LOCK_NUTS[0].diameter else None


def toothed_shaft(
    id: str, title: str, teeth: InvoluteTeeth | WormThread, steel: GearSteel, journals: Journals, grade: int
) -> Part:
    """The teeth lie between the bearings, and the drive end at the low z."""
    diameter = journals.diameter
    if isinstance(teeth, WormThread):
        module, length = teeth.mesh.module, teeth.length
        tip = teeth.mesh.worm_diameter + 2 * module
        collar = collar_diameter(teeth.mesh.worm_root_diameter)
        note = "Remove incomplete threads."
    else:
        module, length = teeth.module, teeth.width
        tip = teeth.tip_diameter
        collar = min(collar_diameter(teeth.root_diameter), round_up(GREATEST_COLLAR * diameter))
        note = DEBURR
    beside = (journals.span - journals.length - length) / 2
    shoulder = locating_shoulder(AXIS, diameter, _blank_grade(grade))
    stations = (
        _drive_end(journals, grade),
        Plain(diameter, journals.length, surface=bearing_seat(diameter, "k6", datum="A"), face=PLAIN),
        # A fillet beside the teeth would stand in the cutter's way.
        Plain(collar, until=teeth.start, face=shoulder, blends=(Custom.BLEND, None)),
        Toothed(teeth, tip, surface=tip_surface(teeth.tip_fit, run_out_zone(tip, grade), AXIS)),
        Plain(collar, beside, blends=(None, Custom.BLEND)),
        Plain(diameter, journals.length, surface=bearing_seat(diameter, "k6", datum="B"), face=shoulder),
    )
    start = teeth.start - beside - journals.length - journals.drive_length
    part = _turned(id, title, steel, stations, start, journals)
    return replace(part, treatment=steel.treatment_for(module), notes=(note,))


def bevel_shaft(id: str, title: str, teeth: BevelTeeth, steel: GearSteel, shaft: BevelShaft, grade: int) -> Part:
    """The teeth are overhung. The shoulder of the inner seat is the mounting face, and the shaft lies below z = 0."""
    diameter, length = shaft.journal, shaft.seat_length
    nut = nut_of(diameter)
    outer_seat = bearing_seat(diameter, "h6", datum="B")
    behind: list[AnyStation] = [_drive_end(shaft.end, grade)]
    if nut:
        behind += [
            NutSeat(nut, slot_angle=math.pi / 2, face=PLAIN),
            HubSeat("outer_bearing", diameter, length, surface=outer_seat),
        ]
    else:
        behind.append(Plain(diameter, length, surface=outer_seat))
    stations = (
        *behind,
        Plain(round(diameter - min(WAIST_RELIEF, diameter / 20), 1), until=-length),
        Plain(diameter, length, surface=bearing_seat(diameter, "k6", datum="A")),
        Head(
            teeth, tuple(head_of_shaft(teeth, grade, AXIS)), face=locating_shoulder(AXIS, diameter, _blank_grade(grade))
        ),
    )
    start = -shaft.span - sum(station.length for station in behind)
    part = _turned(id, title, steel, stations, start, shaft.end)
    notes = [CONE_LIMITS, CALIPER_HEIGHT, DEBURR]
    if nut and steel.kind.hardened:
        notes.append(KEEP_THREADS_SOFT)
    treatment = steel.treatment_for(teeth.mean_normal_module)
    return replace(part, treatment=treatment, notes=tuple(notes))


def _blank_grade(grade: int) -> int:
    """The IT grade of the run-out of a blank's reference faces, for teeth of this grade."""
    return min(max(grade - 1, 4), 8)


def _drive_end(journals: Journals, grade: int) -> HubSeat:
    surface = true_to(AXIS, journals.drive_end, "k6", grade=_blank_grade(grade))
    return HubSeat(
        "coupling", journals.drive_end, journals.drive_length, key=journals.key, keys=journals.keys, surface=surface
    )


def _turned(
    id: str, title: str, steel: GearSteel, stations: tuple[AnyStation, ...], start: float, end: Journals
) -> Part:
    line = ShaftLine(
        name=id,
        id=id,
        title=title,
        material=material(steel.stock),
        stations=stations,
        arrangement=AsGiven(()),
        start=start,
    )
    # A shaft too thin for a key is too thin for centre holes.
    features = [each for each in line.part.features if end.key or not isinstance(each, CentreHoles)]
    features.sort(key=lambda each: not isinstance(each, InvoluteTeeth | WormThread | BevelTeeth))
    return replace(line.part, features=tuple(features))
