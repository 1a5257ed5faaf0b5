"""Spacers and sets of shims. Their chains give them their limits and their stock."""

from generators.parts.bought.shapes import part_id
from generators.parts.outline import Chamfer
from generators.parts.part import Part
from generators.parts.seats import edge_chamfer
from generators.parts.surfaces import Surface, ground_face
from generators.parts.turned import Step, stepped
from generators.standards import fits
from generators.standards.bearings import Bearing
from generators.standards.materials import C45, S235

SHIM_CLEARANCE = 1.0  # on the diameter of the spigot that it goes over
LEAST_CHAMFER = 0.2
BAFFLE_NOSE = 3.0  # keeps the rim clear of the bearing's cage
BAFFLE_GAP = 1.0  # on the diameter


def spacer(bore: float, outside: float, length: float, *, precise: bool = False, in_bore: bool = False) -> Part:
    """From z = 0. It is centred on its bore, or else `in_bore`. A `precise` one lies between precision bearings."""
    zone = fits.tolerance(bore, 3 if precise else 5)
    roughness = 0.4 if precise else 0.8
    edge = min(edge_chamfer(bore), (outside - bore) / 8, length / 4)
    chamfer = Chamfer(round(edge, 1)) if edge >= LEAST_CHAMFER else None
    first_face = Surface(roughness=roughness, datum="A")
    body = stepped(
        [Step(outside, length, Surface("d9" if in_bore else ""), face=first_face)],
        [Step(bore, length, Surface("" if in_bore else "E9"), chamfer, chamfer)],
        top=ground_face(zone, parallel_to="A", roughness=roughness),
    )
    kind = "ground-spacer" if precise else "spacer"
    return Part(part_id(kind, f"{bore:g}x{outside:g}x{length:g}"), "Spacer", C45, body)


def oil_baffle(bearing: Bearing, length: float) -> Part:
    """A spacer whose rim all but fills the bore, to keep the grease in and the oil out. Its nose starts at z = 0."""
    nose = min(BAFFLE_NOSE, round(length / 3))
    zone = fits.tolerance(bearing.bore, 5)
    outside = [
        Step(bearing.shaft_shoulder, nose, face=Surface(roughness=0.8, datum="A")),
        Step(bearing.outside - BAFFLE_GAP, length - nose, Surface("h11")),
    ]
    chamfer = Chamfer(min(edge_chamfer(bearing.bore), nose / 2))
    bore = Step(bearing.bore, length, Surface("E9"), chamfer, chamfer)
    body = stepped(outside, [bore], top=ground_face(zone, parallel_to="A"))
    return Part(part_id("oil-baffle", bearing.number, length), "Oil baffle", C45, body)


def shim_set(spigot: float, outside: float, thickness: float) -> Part:
    """From z = 0, as thick as the set is when every part has its nominal size."""
    body = stepped([Step(outside, thickness)], [Step(spigot + SHIM_CLEARANCE, thickness)])
    id = part_id("shims", f"{spigot:g}x{outside:g}x{thickness:g}")
    return Part(
        id, "Set of shims", S235, body, notes=("Cut from cold-rolled steel foil. Keep flat and free of burrs.",)
    )
