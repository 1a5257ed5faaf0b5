"""Steps that several shafts and bores share."""

import math

from generators.machines.rotary_table.practice import edge
from generators.parts.bought.retainers import tab_slot
from generators.parts.outline import Chamfer
from generators.parts.slots import Keyway
from generators.parts.surfaces import PLAIN, Characteristic, Surface, Tolerance
from generators.parts.turned import Step
from generators.standards.fasteners import LockNutSize
from generators.standards.preferred import round_up

FRONT = 1.5 * math.pi  # the side with the oil port, in the plane of the main section
BACK = 0.5 * math.pi
FIT_ON_ASSEMBLY = 0.3  # mm left on a spacer for grinding it to size
SEAL_TRACK = Surface("h9", roughness=0.4, note="Plunge-ground, no lead")
SEALED_FACE = Surface(roughness=1.6)
GROUND_FACE = Surface(roughness=0.8, datum="A")
FITTED_FACE = Surface(
    limits=(FIT_ON_ASSEMBLY + 0.1, FIT_ON_ASSEMBLY),
    roughness=0.8,
    tolerances=(Tolerance(Characteristic.PARALLELISM, 0.005, "A"),),
)


def undercut_width(nut: LockNutSize) -> float:
    return round_up(1.5 * nut.pitch)


def nut_end(nut: LockNutSize, length: float, first: bool) -> list[Step]:
    """A thread of `length` and its undercut, which lies under the part that the nut clamps.

    They are the `first` steps of their shaft, or else the last.
    """
    lead_in = Chamfer(1.0 if nut.pitch > 1 else 0.5)
    ends = (lead_in, None) if first else (None, lead_in)
    thread = Step(nut.diameter, length, Surface(thread=nut.thread), *ends)
    undercut = Step(round(nut.diameter - 1.5 * nut.pitch, 1), undercut_width(nut))
    return [thread, undercut] if first else [undercut, thread]


def washer_slot(nut: LockNutSize, end: float, face: float, angle: float) -> Keyway:
    """From the thread's free `end`, where the tab slides in, to just past the `face` that the washer lies on."""
    half = tab_slot(nut, 0, 1).width / 2
    if abs(half - undercut_width(nut)) < 0.25:  # its tip would only graze the seat beyond the undercut
        face += math.copysign(0.5, face - end)
    low, high = sorted((end, face))
    return tab_slot(nut, low - half, high - low + 2 * half, angle)


def chamfered(diameter: float, length: float, surface: Surface = PLAIN, face: Surface = PLAIN) -> Step:
    """A step with both edges chamfered."""
    chamfer = Chamfer(min(edge(diameter).size, length / 4))
    return Step(diameter, length, surface, chamfer, chamfer, face)
