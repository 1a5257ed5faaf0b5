"""Teeth cut on their own shaft: two journals, and a keyed end that takes the drive."""

import math
from dataclasses import dataclass

from generators.parts.bought.keys import Key
from generators.parts.gearing.blanks import DEBURR, edge_chamfer, run_out_zone
from generators.parts.holes import evenly
from generators.parts.outline import Blend, Chamfer
from generators.parts.part import Feature, Part, SectionStyle
from generators.parts.seats import centre_holes, grinding_relief
from generators.parts.surfaces import PLAIN, Surface, run_out
from generators.parts.teeth import InvoluteTeeth, WormThread
from generators.parts.turned import Step, stepped
from generators.standards.gear_materials import GearSteel
from generators.standards.keys import KEYS, key_size
from generators.standards.materials import material

SMALL_BORES = 3, 4, 5, 6, 8, 10, 12, 15, 17  # of rolling bearings; from 20 on they rise in fives
SHOULDER = 1.15  # its diameter over the journal's


@dataclass(frozen=True)
class Journals:
    """Two journals whose middles lie `span` apart, one on each side of the teeth.

    The drive end is `reach` of its diameters long, and has one key or two opposite.
    """

    diameter: float
    span: float
    reach: float = 1.8
    keys: int = 1

    @property
    def length(self) -> float:
        return float(math.ceil(max(0.6 * self.diameter, 4)))

    @property
    def drive_end(self) -> float:
        """Its diameter, which lets a bearing pass."""
        step = (
            0.1 * self.diameter if self.diameter < 5 else 1 if self.diameter <= 17 else 2 if self.diameter < 60 else 5
        )
        return round(self.diameter - step, 1)

    @property
    def drive_length(self) -> float:
        return float(math.ceil(max(self.reach * self.drive_end, 6)))

    @property
    def key(self) -> Key | None:
        if not KEYS[0].over < self.drive_end <= KEYS[-1].up_to:
            return None
        size = key_size(self.drive_end)
        return Key(self.drive_end, size.longest_within(self.drive_length - max(4, size.width / 2)))


def greatest_journal(root_diameter: float) -> float:
    """The largest bearing bore that leaves a shoulder under the roots."""
    room = min(collar_diameter(root_diameter) / SHOULDER, KEYS[-1].up_to)
    if room >= 20:
        return 5.0 * math.floor(room / 5)
    return float(max((bore for bore in SMALL_BORES if bore <= room), default=math.floor(10 * room) / 10))


def collar_diameter(root_diameter: float) -> float:
    """The shaft beside the teeth, which the cutter must clear."""
    return float(math.floor(root_diameter - 0.3)) if root_diameter > 8 else math.floor(9 * root_diameter) / 10


def toothed_shaft(
    id: str, title: str, teeth: InvoluteTeeth | WormThread, steel: GearSteel, journals: Journals, grade: int
) -> Part:
    """The journals are datums A and B. The drive end lies at the low z."""
    if isinstance(teeth, WormThread):
        mesh, length = teeth.mesh, teeth.length
        tip, root, module = mesh.worm_diameter + 2 * mesh.module, mesh.worm_root_diameter, mesh.module
        notes = ("Remove incomplete threads.",)
    else:
        tip, root, module, length = teeth.tip_diameter, teeth.root_diameter, teeth.module, teeth.width
        notes = (DEBURR,)
    diameter, end = journals.diameter, journals.drive_end
    collar, beside = collar_diameter(root), (journals.span - journals.length - length) / 2
    zone = run_out(run_out_zone(diameter, grade), "A-B")
    edge = Chamfer(min(edge_chamfer(end), end / 8, (diameter - end) / 4))
    outer_edge = Chamfer(min(edge_chamfer(diameter), diameter / 8))
    relief: Blend = grinding_relief(diameter) if diameter >= 10 else None
    shoulder = Surface(roughness=1.6, tolerances=zone)
    tips = Surface(teeth.tip_fit, tolerances=run_out(run_out_zone(tip, grade), "A-B"))
    steps = (
        Step(end, journals.drive_length, Surface("k6", roughness=1.6, tolerances=zone), outer_edge),
        Step(diameter, journals.length, Surface("k6", roughness=0.8, datum="A"), edge, relief),
        Step(collar, beside, PLAIN, face=shoulder),
        Step(tip, length, tips),
        Step(collar, beside),
        Step(diameter, journals.length, Surface("k6", roughness=0.8, datum="B"), relief, outer_edge, shoulder),
    )
    start = teeth.start - beside - journals.length - journals.drive_length
    features: list[Feature] = [teeth]
    if key := journals.key:
        at = start + math.floor((journals.drive_length - key.length) / 2)
        features += [*(key.shaft_keyway(at, angle) for angle in evenly(journals.keys)), centre_holes(end)]
    body = stepped(steps, start=start)
    treatment = steel.treatment_for(module)
    return Part(
        id,
        title,
        material(steel.stock),
        body,
        tuple(features),
        section_style=SectionStyle.UNCUT,
        treatment=treatment,
        notes=notes,
    )
